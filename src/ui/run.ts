import { PassThrough } from "node:stream";
import { runLoop } from "../terminal/loop.js";
import { Terminal } from "../terminal/terminal.js";
import type { View, ViewResult } from "./view.js";

/** Where `run` shows a view. */
export interface RunOptions {
  /** Default: the controlling terminal, so that stdout stays free for the answer. */
  readonly terminal?: Terminal | undefined;
  /** Shows it below the prompt, in the rows that it needs, and leaves its last frame there. */
  readonly inline?: boolean | undefined;
}

/** A view that asks nothing, such as a progress bar, is part of a program's output, and goes where that goes. */
function terminalFor(view: View, isInline: boolean): Terminal {
  const isPlain = isInline && !view.hasFields && (!process.stdout.isTTY || process.env.TERM === "dumb");
  return isPlain ? new Terminal({ input: new PassThrough() }) : Terminal.controlling();
}

/**
 * Shows a view until it ends. What `console` prints meanwhile goes above an inline view, and otherwise waits until
 * the screen is closed. Throws `InputError` if there is no terminal.
 */
export async function run(view: View, { terminal: given, inline = false }: RunOptions = {}): Promise<ViewResult> {
  const terminal = given ?? terminalFor(view, inline);
  const { onInterrupt } = terminal;
  view.result = undefined;
  view.failure = undefined;
  view.terminal = terminal;
  terminal.onInterrupt = (): void => {
    view.interrupted();
    onInterrupt?.();
  };
  try {
    await runLoop(terminal, {
      handle: (event, now) => view.handle(event, now).kind === "changed",
      resize: (size) => view.resize(size),
      tick(now) {
        if (view.failure) throw view.failure.error;
        return view.tick(now);
      },
      draw: (grid) => view.draw(grid),
      deadline: () => view.deadline,
      done: () => view.result !== undefined,
      inlineHeight: inline ? (width) => view.heightFor(width) : undefined,
    });
  } catch (error) {
    view.interrupted();
    throw error;
  } finally {
    view.terminal = undefined;
    terminal.onInterrupt = onInterrupt;
    if (!given) terminal.close();
  }
  return view.result ?? { action: undefined, values: view.values() };
}
