import { InputError } from "../base/errors.js";
import type { Size } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import { chordOf, type TerminalEvent } from "./input/events.js";
import { HeldKeys } from "./input/held-keys.js";
import { runLoop } from "./loop.js";
import { Terminal } from "./terminal.js";

/** What one step of a frame loop is told. */
export interface Step {
  /** How much time it stands for. It is the same for every step. */
  readonly seconds: number;
  readonly size: Size;
  /** What happened since the last step. */
  readonly events: readonly TerminalEvent[];
  /** Whether any of these keys, in a keymap's spelling, is held down. */
  isDown(...keys: string[]): boolean;
}

/** What `runFrames` runs. */
export interface FrameOptions {
  /** Moves the world on by one step. `"quit"` ends the loop. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` must be valid.
  update(step: Step): "quit" | undefined | void;
  /** Draws it on a blank grid. */
  draw(grid: Grid): void;
  /** Steps a second. Default: 30. */
  readonly rate?: number | undefined;
  /** Default: the controlling terminal. */
  readonly terminal?: Terminal | undefined;
}

/** After a longer stall, such as a suspend, the world has paused instead of racing to catch up. */
const LONGEST_LAG = 250;

/** Runs a game on the whole screen, in steps of a fixed length, until it quits or Ctrl-C is pressed. */
export async function runFrames(options: FrameOptions): Promise<void> {
  const { rate = 30, terminal: given } = options;
  if (!(rate > 0 && rate <= 1000)) throw new InputError(`rate must be above 0 and at most 1000, not ${rate}`);
  const terminal = given ?? Terminal.controlling();
  const held = new HeldKeys();
  const isDown = (...keys: string[]): boolean => keys.some((key) => held.isDown(key));
  const events: TerminalEvent[] = [];
  let size = terminal.size;
  let due = performance.now();
  let done = false;
  try {
    await runLoop(terminal, {
      modes: { keyboard: "releases", focus: true },
      resize(to) {
        size = to;
      },
      handle(event, now) {
        const chord = chordOf(event);
        if (chord === "Ctrl-c") done = true;
        else if (chord === "Ctrl-z") terminal.suspend();
        else events.push(event);
        held.handle(chord === "Ctrl-z" ? { type: "focus", focused: false } : event, now);
        return false;
      },
      tick(now) {
        if (now - due > LONGEST_LAG) due = now;
        const steps = due <= now;
        for (; due <= now && !done; due += 1000 / rate) {
          held.advance(due);
          done = options.update({ seconds: 1 / rate, size, events: events.splice(0), isDown }) === "quit";
        }
        return steps;
      },
      draw: (grid) => void options.draw(grid),
      deadline: () => due,
      done: () => done,
    });
  } finally {
    if (!given) terminal.close();
  }
}
