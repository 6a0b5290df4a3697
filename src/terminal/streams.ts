import { openSync } from "node:fs";
import type { Readable, Writable } from "node:stream";
import { ReadStream, WriteStream } from "node:tty";
import { InputError } from "../base/errors.js";

/** Where a terminal's input comes from: `process.stdin`, or a stream like it. */
export interface TerminalInput extends Readable {
  readonly isTTY?: boolean;
  setRawMode?(raw: boolean): unknown;
}

/** Where a terminal's output goes: `process.stdout`, or a stream like it. */
export interface TerminalOutput extends Writable {
  readonly isTTY?: boolean;
  readonly columns?: number;
  readonly rows?: number;
}

/** Stdin and stdout where they are a terminal, and the controlling terminal in place of each that is not. */
export function controllingStreams(): { input: TerminalInput; output: TerminalOutput } {
  if (process.env.TERM === "dumb")
    throw new InputError("this needs a terminal that can move its cursor, but TERM is dumb");
  const windows = process.platform === "win32";
  try {
    return {
      input: process.stdin.isTTY
        ? process.stdin
        : new ReadStream(openSync(windows ? "\\\\.\\CONIN$" : "/dev/tty", "r+")),
      output: process.stdout.isTTY
        ? process.stdout
        : new WriteStream(openSync(windows ? "\\\\.\\CONOUT$" : "/dev/tty", "r+")),
    };
  } catch {
    throw new InputError("this needs a terminal, and there is none");
  }
}

/**
 * Reads the size again, and emits `resize` if it changed. Node does so by itself only for stdout and stderr, misses a
 * resize while the process is stopped, and has no public way to ask.
 */
export function refreshSize(output: TerminalOutput): void {
  if ("_refreshSize" in output && typeof output._refreshSize === "function") output._refreshSize();
}
