import { cursorGetPosition, cursorLeft, cursorMove, cursorTo } from "ansi-escapes";
import { clamp, type Point } from "../../base/geometry.js";
import type { EventQueue } from "../input/event-queue.js";
import type { Modes } from "./modes.js";
import { askAttributes, restoreCursor, saveCursor } from "./sequences.js";

/** A whole number that is safe in a control sequence; ansi-escapes checks nothing. */
export const parameter = (value: number, min = 0): number => clamp(Math.trunc(value) || 0, min, 9999);

/** What a cursor needs of its terminal. */
interface CursorHost {
  readonly modes: Modes;
  readonly queue: EventQueue;
  setModes(changes: Partial<Modes>): void;
  write(data: string): void;
  flush(): void;
}

/** Moves a terminal's cursor. Like all output, moves are queued until `flush`. Its look is among the `Modes`. */
export class Cursor {
  private readonly terminal: CursorHost;
  private asking: Promise<Point | undefined> | undefined;

  /** @internal */
  constructor(terminal: CursorHost) {
    this.terminal = terminal;
  }

  moveTo(x: number, y: number): void {
    this.terminal.write(cursorTo(parameter(x), parameter(y)));
  }

  moveBy(columns: number, rows: number): void {
    this.terminal.write(cursorMove(parameter(columns, -9999), parameter(rows, -9999)));
  }

  /** To the start of the line that is `lines` lower, or higher if negative. */
  moveByLines(lines: number): void {
    this.moveBy(0, lines);
    this.terminal.write(cursorLeft);
  }

  moveToColumn(x: number): void {
    this.terminal.write(cursorTo(parameter(x)));
  }

  save(): void {
    this.terminal.write(saveCursor);
  }

  restore(): void {
    this.terminal.write(restoreCursor);
  }

  hide(): void {
    this.terminal.setModes({ cursor: false });
  }

  show(): void {
    this.terminal.setModes({ cursor: true });
  }

  /** Flushes, and asks the terminal where the cursor is. Undefined if it does not say within `timeout` ms. */
  position(timeout = 1000): Promise<Point | undefined> {
    this.asking ??= this.ask(timeout).finally(() => {
      this.asking = undefined;
    });
    return this.asking;
  }

  private async ask(timeout: number): Promise<Point | undefined> {
    const { terminal } = this;
    const { raw } = terminal.modes;
    const { decoder } = terminal.queue;
    let found: Point | undefined;
    terminal.setModes({ raw: true });
    terminal.queue.listen();
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, timeout);
      decoder.replies = {
        position(at) {
          found = at;
        },
        attributes() {
          clearTimeout(timer);
          resolve();
        },
      };
      terminal.write(cursorGetPosition + askAttributes);
      terminal.flush();
    });
    decoder.replies = undefined;
    terminal.setModes({ raw });
    return found;
  }
}
