import { InputError } from "../../base/errors.js";
import { BusyError } from "../../files/lock.js";
import type { Change } from "../rules/care.js";
import { newborn, type PetState } from "../rules/state.js";
import { advance, type Moment } from "../rules/vitals.js";
import { readSave } from "./read-save.js";
import { applyChange, type PetStore } from "./store.js";
import { updateSave } from "./write-save.js";

/**
 * The save file as a `PetStore`. It never waits for the lock, and never fails: a change that cannot be saved shows at
 * once, and is made again on top of the save when that can be written.
 */
export class FileStore implements PetStore {
  state: PetState;
  error: string | undefined;
  readonly notices: string[] = [];
  private readonly file: string;
  private waiting: [Change, Moment][] = [];

  /** Throws `InputError` for a save that must not be touched. */
  constructor(file: string, moment: Moment) {
    this.file = file;
    this.state = advance(readSave(file).state ?? newborn(moment.now), moment);
  }

  get behind(): boolean {
    return this.waiting.length > 0;
  }

  apply(change: Change, moment: Moment): void {
    this.state = applyChange(this.state, change, moment);
    this.waiting.push([change, moment]);
    this.sync(moment);
  }

  sync(moment: Moment, patience = 0): void {
    try {
      const saved = this.behind ? this.save(patience) : readSave(this.file).state;
      this.state = advance(saved ?? this.state, moment);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!(error instanceof BusyError)) this.error = `Not saved: ${error.reason}`;
    }
  }

  private save(patience: number): PetState {
    const replay = (old: PetState | undefined): PetState =>
      old === undefined
        ? this.state
        : this.waiting.reduce((state, [change, moment]) => applyChange(state, change, moment), old);
    const { state, notice } = updateSave(this.file, replay, patience);
    if (notice) this.notices.push(notice);
    this.waiting = [];
    this.error = undefined;
    return state;
  }
}
