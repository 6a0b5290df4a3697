/** One line of the log. */
export interface LogEntry {
  /** On the wall clock. */
  readonly time: number;
  readonly text: string;
}

const LOG_LENGTH = 30;

/** Long enough for a slow reader who looks over late. */
const readingTime = (text: string): number => 3000 + 90 * text.length;

/** What the pet is saying, what it will say next, and a short log of what it has said. */
export class SpeechQueue {
  readonly log: LogEntry[] = [];
  /** What is in the bubble. */
  text: string | undefined;
  deadline = Infinity;
  private queue: string[] = [];

  /** Says the first line now, in place of anything else, and the others after it. */
  say(lines: readonly (string | undefined)[], now: number, time: number): void {
    const said = lines.filter((line) => line !== undefined);
    if (said.length === 0) return;
    this.queue = said;
    for (const text of said) this.note(text, time);
    this.next(now);
  }

  note(text: string, time: number): void {
    this.log.push({ time, text });
    if (this.log.length > LOG_LENGTH) this.log.shift();
  }

  clear(): void {
    this.queue = [];
    this.next(0);
  }

  /** Returns whether the bubble changed. */
  advance(now: number): boolean {
    if (now < this.deadline) return false;
    this.next(now);
    return true;
  }

  private next(now: number): void {
    this.text = this.queue.shift();
    this.deadline = this.text === undefined ? Infinity : now + readingTime(this.text);
  }
}
