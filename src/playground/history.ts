/** A change that has been made, and can be taken back and made again. */
export interface Edit {
  undo(): void;
  redo(): void;
}

/** Edits in steps, one step for each undo. A step stays open, as for a brush stroke, until `commit`. */
export class History {
  private readonly done: Edit[][] = [];
  private undone: Edit[][] = [];
  private open: Edit[] = [];
  private saved: Edit[] | undefined;

  get isSaved(): boolean {
    return this.open.length === 0 && this.done.at(-1) === this.saved;
  }

  markSaved(): void {
    this.commit();
    this.saved = this.done.at(-1);
  }

  add(edit: Edit): void {
    this.open.push(edit);
  }

  commit(): void {
    if (this.open.length === 0) return;
    this.done.push(this.open);
    this.open = [];
    this.undone = [];
  }

  /** Takes back the open step, as if it had not begun. */
  rollBack(): void {
    for (const edit of this.open.splice(0).reverse()) edit.undo();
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
}
