import { printable } from "./printable.js";

/** Where in a user's file something went wrong. Lines count from 1. */
export interface Place {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

/** A fault in what a user gave us, as opposed to a bug. Its message is one safe line: `FILE:LINE: cause`. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The cause alone, without the place. */
  readonly reason: string;
  readonly file: string | undefined;
  readonly line: number | undefined;

  constructor(reason: string, { file, line }: Place = {}) {
    const where = [file, line].filter((part) => part !== undefined).join(":");
    super(printable(where ? `${where}: ${reason}` : reason));
    this.reason = reason;
    this.file = file;
    this.line = line;
  }
}

/** A fault in what was typed as a command. On the command line, it has the exit code 2. */
export class UsageError extends InputError {}

/** Runs `action`, giving this place to any `InputError` that names no file of its own. */
export function locate<T>(place: Place, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError) || error.file !== undefined) throw error;
    throw new InputError(error.reason, { file: place.file, line: error.line ?? place.line });
  }
}

/** A user's word in quotes, cut short so that a message stays one line. */
export function quote(word: string): string {
  return `"${word.length > 40 ? `${word.slice(0, 39)}…` : word}"`;
}

/** `a, b and c`. */
export function listed(items: readonly string[], conjunction: "and" | "or" = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** Hears of something that may be wrong, and does not stop the work. */
export type OnWarning = (warning: string) => void;
