import type { Point, Rect } from "../../base/geometry.js";
import type { Brush, Figure, Placed, TextFigure } from "../../primitives/figures/figure.js";

/** A command may have a few words for the user. */
// biome-ignore lint/suspicious/noConfusingVoidType: most commands have nothing to say.
export type Said = string | void;

/** A few words, and the actions that they tell of. */
export type StateHint = readonly [label: string, ...actions: string[]];

export interface CanvasPress {
  readonly at: Point;
  readonly isRight: boolean;
  readonly isShift: boolean;
  readonly isDouble: boolean;
}

/** What a drag does at each cell that it reaches, and when it ends. */
export interface Gesture {
  drag(to: Point): void;
  release?(): void;
}

/** `pass` gives the press to the state that has taken over. `type` goes on typing there, unless it becomes a drag. */
export type PressAnswer = Gesture | "pass" | "type" | undefined;

/** What the canvas shows of a state, beside the picture. */
export interface StateMarks {
  readonly outline?: Rect | undefined;
  readonly handles?: readonly { readonly at: Point; readonly kind: string; readonly isHeld?: boolean }[] | undefined;
}

/** What the editor is in the middle of. Each key and each press of the mouse goes to the state that it is in. */
export abstract class EditorState {
  /** What floats above the picture, until it is stamped down. */
  get floating(): Figure | undefined {
    return undefined;
  }

  get selection(): Rect | undefined {
    return undefined;
  }

  /** What shows in the picture, or above it, and would become objects if this ended now. */
  get pending(): readonly Placed[] {
    return [];
  }

  /** The object whose pen and colours the bars show. */
  get subject(): Placed | undefined {
    return undefined;
  }

  /** Where it puts the cursor. */
  get cursor(): Point | undefined {
    return undefined;
  }

  get isTyping(): boolean {
    return false;
  }

  /** Why the latest step cannot be done. */
  get refusal(): string | undefined {
    return undefined;
  }

  get marks(): StateMarks {
    return {};
  }

  /** What it works on, for the status line. */
  abstract get activity(): readonly [name: string, area?: Rect | undefined];

  /** The keys that matter most. */
  abstract get hints(): readonly StateHint[];

  /** The actions that it has a way of its own for. */
  get actions(): Partial<Record<string, () => Said>> {
    return {};
  }

  /** The arrows, and the same with Shift. */
  abstract move(dx: number, dy: number): void;
  abstract stretch(dx: number, dy: number): void;

  /** Enter. */
  abstract confirm(): Said;

  abstract press(press: CanvasPress): PressAnswer;

  /** Makes its work final, before the editor rests. */
  finish(): void {}

  /** Before its work is taken back. */
  cancel(): void {}

  /** Hears that the user has chosen another pen, colour or fill. Throws `InputError` to refuse that. */
  restyle(_change: Brush): void {}

  /** Changes the text that is being typed, if there is any. */
  retype(_change: (typed: TextFigure) => TextFigure): void {}
}
