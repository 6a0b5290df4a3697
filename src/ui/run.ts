import { runLoop } from "../terminal/loop.js";
import { Terminal } from "../terminal/terminal.js";
import type { View, ViewResult } from "./view.js";

/**
 * Shows a view on the whole screen until it ends. By default that is the controlling terminal, so that stdout stays
 * free for the answer; with none, it throws `InputError`.
 */
export async function run(view: View, { terminal: given }: { readonly terminal?: Terminal } = {}): Promise<ViewResult> {
  const terminal = given ?? Terminal.controlling();
  const { onInterrupt } = terminal;
  view.result = undefined;
  view.terminal = terminal;
  terminal.onInterrupt = (): void => {
    view.interrupted();
    onInterrupt?.();
  };
  try {
    await runLoop(terminal, {
      handle: (event, now) => view.handle(event, now).kind === "changed",
      resize: (size) => view.resize(size),
      tick: (now) => view.tick(now),
      draw: (grid) => view.draw(grid),
      deadline: () => view.deadline,
      done: () => view.result !== undefined,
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
