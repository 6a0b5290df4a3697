/** A change that has been made, and can be taken back and made again. */
export interface Edit {
  /** The memory that it holds on to. */
  readonly bytes: number;
  undo(): void;
  redo(): void;
}

/** Past this much memory, the oldest steps are forgotten. The latest is always kept. */
export const HISTORY_BYTES = 64_000_000;

/** What an edit takes beside its own data: its closures, and its place in a step. */
const EDIT_OVERHEAD = 500;

type Step = readonly Edit[];

const bytesOf = (step: Step): number => step.reduce((sum, { bytes }) => sum + bytes + EDIT_OVERHEAD, 0);

/** Edits in steps, one step for each undo. A step stays open, as for a brush stroke, until `commit`. */
export class History {
  /** Whether steps were dropped to keep within the budget. */
  hasForgotten = false;
  private readonly budget: number;
  private readonly done: Step[] = [];
  private undone: Step[] = [];
  private open: Edit[] = [];
  private bytes = 0;
  /** How many of the steps in `done` lead to what was saved; undefined once no undo or redo can get there. */
  private savedDepth: number | undefined = 0;

  constructor(budget: number = HISTORY_BYTES) {
    this.budget = budget;
  }

  get isSaved(): boolean {
    return this.open.length === 0 && this.done.length === this.savedDepth;
  }

  /** Whether a step is under way, as a stroke of the mouse is. */
  get isOpen(): boolean {
    return this.open.length > 0;
  }

  markSaved(): void {
    this.commit();
    this.savedDepth = this.done.length;
  }

  add(edit: Edit): void {
    this.open.push(edit);
  }

  commit(): void {
    if (this.open.length === 0) return;
    if (this.savedDepth !== undefined && this.savedDepth > this.done.length) this.savedDepth = undefined;
    for (const step of this.undone) this.bytes -= bytesOf(step);
    this.undone = [];
    this.bytes += bytesOf(this.open);
    this.done.push(this.open);
    this.open = [];
    while (this.bytes > this.budget && this.done.length > 1) this.forgetOldest();
  }

  /** How many edits the open step has. */
  get openLength(): number {
    return this.open.length;
  }

  /** Takes back the open step, as if it had not begun; or all but its first few edits. */
  rollBack(kept = 0): void {
    for (const edit of this.open.splice(kept).reverse()) edit.undo();
  }

  /** Returns whether there was anything to undo. */
  undo(): boolean {
    this.commit();
    const step = this.done.pop();
    if (!step) return false;
    for (const edit of step.toReversed()) edit.undo();
    this.undone.push(step);
    return true;
  }

  redo(): boolean {
    this.commit();
    const step = this.undone.pop();
    if (!step) return false;
    for (const edit of step) edit.redo();
    this.done.push(step);
    return true;
  }

  private forgetOldest(): void {
    this.bytes -= bytesOf(this.done.shift() as Step);
    this.savedDepth = this.savedDepth ? this.savedDepth - 1 : undefined;
    this.hasForgotten = true;
  }
}
