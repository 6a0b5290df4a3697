import { constants } from "node:os";

const FATAL: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
const HAS_JOB_CONTROL = process.platform !== "win32";

/** What a terminal does when the process is told to end, stop or go on. */
export interface SignalHandlers {
  /** The process is about to end. This must call the function that `watchSignals` returned. */
  end(): void;
  stop(): void;
  resume(): void;
}

/** Listens for every way in which the process can end or stop. Returns the function that ends the listening. */
export function watchSignals({ end, stop, resume }: SignalHandlers): () => void {
  const fatal = (signal: NodeJS.Signals): void => {
    end();
    // A program's own listener for the signal runs next, and decides.
    if (process.listenerCount(signal) === 0) raise(signal);
  };
  const listeners: [event: string, listener: (signal: NodeJS.Signals) => void][] = [
    // Node emits this before it prints an uncaught error, which so lands on the main screen.
    ["exit", end],
    ...FATAL.map((signal): [string, typeof fatal] => [signal, fatal]),
  ];
  if (HAS_JOB_CONTROL) listeners.push(["SIGTSTP", stop], ["SIGCONT", resume]);
  const emitter: NodeJS.EventEmitter = process;
  for (const [event, listener] of listeners) emitter.prependListener(event, listener);
  return () => {
    for (const [event, listener] of listeners) emitter.off(event, listener);
  };
}

/** Ends the process by a signal, so that its parent sees why. `process.exit()` aborts Node 20 on a closed terminal. */
export function raise(signal: NodeJS.Signals): void {
  process.exitCode = 128 + constants.signals[signal];
  // Signal listeners do not keep Node alive, and one may still have to run.
  setTimeout(() => {}, 500);
  process.kill(process.pid, HAS_JOB_CONTROL ? signal : "SIGTERM");
}

/** Stops the process, or its whole group as Ctrl-Z would, and returns when it is continued. */
export function stopProcess(whom: "self" | "group"): void {
  if (!HAS_JOB_CONTROL) return;
  // Only a signal that no one listens for stops the process.
  const listeners = process.listeners("SIGTSTP");
  process.removeAllListeners("SIGTSTP");
  process.kill(whom === "group" ? 0 : process.pid, "SIGTSTP");
  for (const listener of listeners) process.on("SIGTSTP", listener);
}
