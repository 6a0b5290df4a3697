import type { Change } from "../rules/care.js";
import { newborn, type PetState } from "../rules/state.js";
import { advance, type Moment } from "../rules/vitals.js";

/** Where an open screen keeps its pet. */
export interface PetStore {
  readonly state: PetState;
  /** Why the pet cannot be saved just now. */
  readonly error: string | undefined;
  /** Whether changes are waiting to be saved. */
  readonly behind: boolean;
  /** What the user must be told, such as that the save was restored. */
  readonly notices: string[];
  apply(change: Change, moment: Moment): void;
  /** Saves what is waiting, and takes in what other processes have saved. */
  sync(moment: Moment, patience?: number): void;
}

/** Brings a pet up to the moment, or into the world, and then changes it. */
export function applyChange(state: PetState | undefined, change: Change, moment: Moment): PetState {
  return change(advance(state ?? newborn(moment.now), moment), moment);
}

/** A store that saves nothing, for trying a look on. */
export class MemoryStore implements PetStore {
  state: PetState;
  readonly error = undefined;
  readonly behind = false;
  readonly notices: string[] = [];

  constructor(state: PetState) {
    this.state = state;
  }

  apply(change: Change, moment: Moment): void {
    this.state = applyChange(this.state, change, moment);
  }

  sync(moment: Moment): void {
    this.state = advance(this.state, moment);
  }
}
