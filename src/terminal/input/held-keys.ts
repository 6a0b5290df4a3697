import { eventOf, parseKeys } from "./chord.js";
import type { TerminalEvent } from "./events.js";
import { latinKey } from "./stand-ins.js";

/** Milliseconds that a key stays down after a repeat, where no release will come. Keys repeat every 30 to 90. */
const REPEAT_GAP = 110;
/** The same after a first press. The keyboard's pause before it repeats is longer, but so long a tap is hard to aim. */
const TAP = 150;

/** Which keys are down. Where the terminal reports no releases, a key is down for as long as it repeats. */
export class HeldKeys {
  /** When each key counts as released. */
  private readonly until = new Map<string, number>();
  /** Pressed since the last `advance`: down for one step, however short the tap. */
  private fresh = new Set<string>();
  private down = new Set<string>();
  private hearsReleases = false;

  handle(event: TerminalEvent, now: number): void {
    // The release goes to another window.
    if (event.type === "focus" && !event.focused) this.until.clear();
    if (event.type !== "key") return;
    const key = latinKey(event.key) ?? event.key;
    if (event.kind !== "press") this.hearsReleases = true;
    if (event.kind === "release") {
      this.release(key);
      return;
    }
    const isRepeat = this.until.has(key);
    // A terminal repeats only the last key, so the others will not be heard of again.
    if (!this.hearsReleases) this.until.clear();
    this.until.set(key, this.hearsReleases ? Infinity : now + (isRepeat ? REPEAT_GAP : TAP));
    this.fresh.add(key);
  }

  /** With Shift pressed or let go meanwhile, a key goes down as `1` and comes up as `!`. */
  private release(key: string): void {
    if (this.until.delete(key) || key.length > 1) return;
    for (const other of this.until.keys()) if (/^[^a-z]$/.test(other)) this.until.delete(other);
  }

  /** Settles what `isDown` says for the next step. */
  advance(now: number): void {
    for (const [key, until] of this.until) if (until <= now) this.until.delete(key);
    this.down = new Set([...this.fresh, ...this.until.keys()]);
    this.fresh = new Set();
  }

  /** Takes a keymap's spellings, and does not mind modifiers. Throws `InputError` for what is no key. */
  isDown(key: string): boolean {
    return parseKeys(key).every((chord) => this.down.has(eventOf(chord).key));
  }
}
