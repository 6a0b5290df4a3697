const AT_ONCE = 5;
const AFTER_THAT_MS = 15_000;

/** Lets a few things happen as they come, and after those one now and then. */
export class Pace {
  /** When all that has happened would be over, had each waited for its turn. */
  private calmAt = -Infinity;

  /** When the next may happen. */
  get readyAt(): number {
    return this.calmAt - (AT_ONCE - 1) * AFTER_THAT_MS;
  }

  take(now: number): void {
    this.calmAt = Math.max(this.calmAt, now) + AFTER_THAT_MS;
  }
}
