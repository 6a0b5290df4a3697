import * as escapes from "ansi-escapes";
import type { Point, Size } from "../base/geometry.js";
import { printable } from "../base/printable.js";
import { styledText } from "../grid/ansi/ansi-text.js";
import type { ColorDepth } from "../grid/ansi/color-depth.js";
import type { Grid } from "../grid/grid.js";
import type { Style } from "../grid/style.js";
import { splitLines } from "../grid/text-width.js";
import { type Dialect, dialectOf } from "./dialect.js";
import { BarePastes } from "./input/bare-pastes.js";
import { EventQueue } from "./input/event-queue.js";
import type { TerminalEvent } from "./input/events.js";
import { colorDepthOf } from "./output/color-support.js";
import { Cursor, parameter } from "./output/cursor.js";
import { type Modes, NORMAL, transition } from "./output/modes.js";
import { Renderer } from "./output/renderer.js";
import { requestSize, setClipboard, throughGnuScreen } from "./output/sequences.js";
import { raise, stopProcess, watchSignals } from "./signals.js";
import { sizeOf } from "./size.js";
import { controllingStreams, refreshSize, type TerminalInput, type TerminalOutput } from "./streams.js";

const SIGNAL_DELAY_MS = 10;

const ERASE = {
  all: escapes.eraseScreen,
  line: escapes.eraseLine,
  up: escapes.eraseUp,
  down: escapes.eraseDown,
  right: escapes.eraseEndLine,
} as const;

/** The streams default to stdin and stdout, and `colors` to what the environment says. */
export interface TerminalOptions {
  readonly input?: TerminalInput;
  readonly output?: TerminalOutput;
  readonly colors?: ColorDepth;
}

/** Moments in a terminal's life. */
interface Observer {
  /** Its modes are about to be put back, for good or for a suspend. */
  readonly leaving?: () => void;
  readonly resized?: () => void;
  readonly closing?: () => void;
  readonly closed?: (() => void) | undefined;
}

/**
 * A terminal's output, modes and events. Output is queued until `flush`. Whatever was changed is put back by `close`,
 * and also on exit, an uncaught error, a signal or a suspend.
 */
export class Terminal implements AsyncIterable<TerminalEvent> {
  readonly cursor: Cursor = new Cursor(this);
  readonly colors: ColorDepth;
  /** Called just before a signal, a crash or a closed terminal ends the process: the place to save work, at once. */
  onInterrupt: (() => void) | undefined;
  /** @internal */ readonly queue: EventQueue;
  /** @internal */ readonly dialect: Dialect = dialectOf();
  private readonly observers = new Set<Observer>();
  private readonly input: TerminalInput;
  private readonly output: TerminalOutput;
  private readonly renderer: Renderer;
  private current: Modes = NORMAL;
  private pending: Uint8Array[] = [];
  private readonly unwatch: () => void;
  /** While suspended: the modes to come back to. */
  private suspendedModes: Modes | undefined;
  private closed = false;
  /** Its reader has gone, and another write would only be another error. */
  #isBroken = false;
  /** Streams of its own, which would keep the process alive. */
  private opened: (TerminalInput | TerminalOutput)[] = [];

  constructor({ input = process.stdin, output = process.stdout, colors }: TerminalOptions = {}) {
    this.input = input;
    this.output = output;
    this.colors = colors ?? colorDepthOf(output.isTTY === true);
    this.renderer = new Renderer({ colors: this.colors });
    this.queue = new EventQueue(input);
    this.queue.decoder.isSt = this.dialect.isSt;
    this.unwatch = this.watch();
  }

  /** The terminal that the user is at, also when stdin or stdout is a pipe. Throws `InputError` if there is none. */
  static controlling(): Terminal {
    const streams = controllingStreams();
    const terminal = new Terminal(streams);
    terminal.opened = [streams.input, streams.output].filter(
      (stream) => stream !== process.stdin && stream !== process.stdout,
    );
    return terminal;
  }

  get isTty(): boolean {
    return this.input.isTTY === true && this.output.isTTY === true;
  }

  /** @internal */
  get canMoveCursor(): boolean {
    return this.output.isTTY === true && process.env.TERM !== "dumb";
  }

  /** @internal Neither suspended nor closed. */
  get isActive(): boolean {
    return !this.suspendedModes && !this.closed;
  }

  /** 80×24 where the terminal does not say. */
  get size(): Size {
    return sizeOf(this.output);
  }

  get modes(): Modes {
    return this.suspendedModes ?? this.current;
  }

  /** Changes some modes. Raw mode changes at once; the rest are queued. */
  setModes(changes: Partial<Modes>): void {
    if (this.suspendedModes) this.suspendedModes = { ...this.suspendedModes, ...changes };
    else if (!this.closed) this.switchTo({ ...this.current, ...changes });
  }

  private switchTo(to: Modes): void {
    const from = this.current;
    this.current = to;
    this.renderer.wraps = to.wrap;
    if (from.alternateScreen !== to.alternateScreen) this.renderer.reset();
    if (from.raw !== to.raw) this.input.setRawMode?.(to.raw);
    if (from.paste !== to.paste && this.dialect.hasBarePastes)
      this.queue.barePastes = to.paste ? new BarePastes() : undefined;
    this.write(transition(from, to, this.dialect));
  }

  /** Queues text or bytes as they are, escapes included. For a user's text, use `print`. */
  write(data: string | Uint8Array): void {
    if (data.length > 0) this.pending.push(typeof data === "string" ? Buffer.from(data) : data);
  }

  /** Queues text in a style, reduced to the terminal's colours. New lines work in raw mode; other controls show as `?`. */
  print(text: string, style: Style = {}): void {
    this.writeUntracked(styledText(splitLines(text).map(printable).join("\r\n"), style, this.colors));
  }

  /** Erases the screen, the cursor's line, what is above or below the cursor, or the rest of its line. */
  clear(what: keyof typeof ERASE = "all"): void {
    this.writeUntracked(ERASE[what]);
  }

  /** Moves the contents up by `rows`, or down if negative. */
  scroll(rows: number): void {
    this.writeUntracked((rows > 0 ? escapes.scrollUp : escapes.scrollDown).repeat(parameter(Math.abs(rows))));
  }

  /** Asks for a size. Many terminals decline; one that agrees sends a `resize` event. */
  requestSize(width: number, height: number): void {
    this.write(requestSize(parameter(width, 1), parameter(height, 1)));
  }

  /** Offers text to the system clipboard (OSC 52). There is no telling whether the terminal took it. */
  copy(text: string): void {
    const { gnuScreen } = this.dialect;
    this.write(gnuScreen === "yes" ? throughGnuScreen(setClipboard(text)) : setClipboard(text));
    // If it is GNU screen after all, the end of a long text has spilled on the screen.
    if (gnuScreen === "maybe") this.repaint();
  }

  /** @internal Makes the next `draw` send the whole screen, as is needed after something else has written on it. */
  repaint(): void {
    this.renderer.reset();
  }

  /** @internal Returns the function that ends it. */
  observe(observer: Observer): () => void {
    this.observers.add(observer);
    return () => void this.observers.delete(observer);
  }

  private tell(moment: keyof Observer): void {
    for (const observer of this.observers) observer[moment]?.();
  }

  /** Sends what differs from the last grid, with all that is queued, in one write. The cursor shows at `caret`. */
  draw(grid: Grid, caret?: Point): void {
    if (!this.isActive) return;
    const frame = this.renderer.render(grid);
    if (frame.length > 0) {
      this.write(escapes.beginSynchronizedOutput);
      this.write(frame);
    }
    if (caret) this.cursor.moveTo(caret.x, caret.y);
    if (this.current.cursor !== (caret !== undefined)) this.setModes({ cursor: caret !== undefined });
    if (frame.length > 0) this.write(escapes.endSynchronizedOutput);
    this.flush();
  }

  flush(): void {
    const pending = this.pending.splice(0);
    if (pending.length > 0 && !this.#isBroken) this.output.write(Buffer.concat(pending));
  }

  /** The next event, or undefined if none comes within `timeout` milliseconds or the input has ended. */
  async poll(timeout: number): Promise<TerminalEvent | undefined> {
    const deadline = performance.now() + timeout;
    for (;;) {
      await this.queue.wait(deadline - performance.now());
      const event = this.queue.take();
      if (event || this.queue.ended || !(performance.now() < deadline)) return event;
    }
  }

  /** The next event; undefined once the input has ended. */
  read(): Promise<TerminalEvent | undefined> {
    return this.poll(Infinity);
  }

  async *[Symbol.asyncIterator](): AsyncIterator<TerminalEvent> {
    for (let event = await this.read(); event; event = await this.read()) yield event;
  }

  /** Does what Ctrl-Z does outside raw mode. On `fg` the modes return, and a `resize` event asks for a new frame. */
  suspend(): void {
    this.whileRestored(() => stopProcess("group"));
  }

  /** Puts the terminal back as it was found and stops reading, so that the process can exit. */
  close(): void {
    if (this.closed) return;
    this.release();
    this.unwatch();
  }

  private release(): void {
    this.tell("closing");
    this.closed = true;
    this.restore();
    this.tell("closed");
    this.queue.end();
    for (const stream of this.opened) stream.destroy();
  }

  /** Output that the renderer does not know of, after which it must draw the whole screen. */
  private writeUntracked(data: string | Uint8Array): void {
    this.write(data);
    this.renderer.reset();
  }

  private restore(): void {
    this.tell("leaving");
    this.switchTo({ ...NORMAL, raw: this.current.raw });
    this.flush();
    this.switchTo(NORMAL);
  }

  private whileRestored(action: () => void): void {
    if (this.suspendedModes) return;
    this.suspendedModes = this.current;
    this.restore();
    action();
    // A stopped job that is killed is continued first. Raw mode would stop it again, before it saw the signal.
    setTimeout(() => {
      const modes = this.modes;
      this.suspendedModes = undefined;
      this.setModes(modes);
      this.flush();
      refreshSize(this.output);
      this.resized();
    }, SIGNAL_DELAY_MS);
  }

  private readonly resized = (): void => {
    this.renderer.reset();
    this.tell("resized");
    this.queue.add([{ type: "resize", ...this.size }]);
  };

  private interrupt(): void {
    if (this.closed) return;
    try {
      this.release();
    } finally {
      try {
        this.onInterrupt?.();
      } finally {
        // Not sooner: signals come in pairs, and one that nobody listens for would end the process in mid-save.
        this.unwatch();
      }
    }
  }

  private watch(): () => void {
    const { input, output } = this;
    const refresh = (): void => refreshSize(output);
    const hangUp = (): void => {
      if (this.closed) return;
      // Nothing can be restored, and trying would only raise more errors.
      this.observers.clear();
      this.current = NORMAL;
      this.pending = [];
      this.interrupt();
      raise("SIGHUP");
    };
    const failed = (): void => (this.isTty ? hangUp() : this.close());
    const writeFailed = (): void => {
      this.#isBroken = true;
      failed();
    };
    const unwatchSignals = watchSignals({
      end: () => this.interrupt(),
      stop: () => this.whileRestored(() => stopProcess("self")),
      resume: () => this.whileRestored(() => {}),
    });
    if (input.isTTY) input.prependListener("end", hangUp);
    input.on("error", failed);
    output.on("error", writeFailed).on("resize", this.resized);
    process.on("SIGWINCH", refresh);
    return () => {
      unwatchSignals();
      process.off("SIGWINCH", refresh);
      input.off("end", hangUp).off("error", failed);
      output.off("resize", this.resized);
      // A write that failed reports so on a later turn.
      setImmediate(() => output.off("error", writeFailed));
    };
  }
}
