import type { Point, Size } from "../base/geometry.js";
import { Grid } from "../grid/grid.js";
import type { TerminalEvent } from "./input/events.js";
import type { Terminal } from "./terminal.js";

/** What the event loop runs. Times are milliseconds on the clock of `performance.now()`. */
export interface Program {
  /** Returns whether the screen must be drawn again. */
  handle(event: TerminalEvent, now: number): boolean;
  /** Called with the terminal's size before the first tick, and whenever it changes. */
  resize(size: Size): void;
  /** Called whenever the loop wakes. Returns whether the screen must be drawn again. */
  tick(now: number): boolean;
  /** Draws the whole screen on a blank grid, and returns where the cursor shows. */
  draw(grid: Grid): Point | undefined;
  /** When `tick` next has work; `Infinity` sleeps until input comes. */
  deadline(): number;
  done(): boolean;
}

/** Runs a program on the alternate screen until it is done. All input that is waiting is handled before each frame. */
export async function runLoop(terminal: Terminal, program: Program): Promise<void> {
  const { queue } = terminal;
  const before = terminal.modes;
  terminal.setModes({
    raw: true,
    alternateScreen: true,
    mouse: true,
    paste: true,
    keyboard: true,
    wrap: false,
    cursor: false,
  });
  let grid = new Grid(0, 0);
  let stale = true;
  try {
    while (!program.done() && !queue.ended) {
      const { width, height } = terminal.size;
      if (width !== grid.width || height !== grid.height) {
        grid = new Grid(width, height);
        program.resize({ width, height });
        stale = true;
      }
      stale = program.tick(performance.now()) || stale;
      if (program.done()) break;
      if (stale) {
        grid.clear();
        terminal.draw(grid, program.draw(grid));
        stale = false;
      }
      await queue.wait(Math.ceil(program.deadline() - performance.now()));
      while (!program.done()) {
        const event = queue.take();
        if (!event) break;
        stale = program.handle(event, performance.now()) || event.type === "resize" || stale;
      }
    }
  } finally {
    terminal.setModes(before);
    terminal.flush();
  }
}
