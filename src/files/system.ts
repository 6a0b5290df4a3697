import { statSync } from "node:fs";
import { InputError } from "../base/errors.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder",
  EEXIST: "it already exists",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  ELOOP: "its links go round in a circle",
  ENAMETOOLONG: "the name is too long",
};

/** The `code` of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** Waits without giving way to the event loop, before trying a busy file again. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Runs `action`, turning a system error into an `InputError` such as `a.txt: cannot read: permission denied`. */
export function withFile<T>(file: string, verb: "read" | "write", action: () => T): T {
  try {
    return action();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    const cause = code === "ENOENT" && verb === "write" ? "its folder does not exist" : (CAUSES[code] ?? code);
    throw new InputError(`cannot ${verb}: ${cause}`, { file });
  }
}

export const isFolder = (path: string): boolean => withFile(path, "read", () => statSync(path).isDirectory());

/** The result of a look at files that may be unreadable, or vanish at any moment. */
export function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => attempt(() => statSync(path, { bigint: true })));
  return first?.isFile() === true && first.dev === second?.dev && first.ino === second.ino;
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== "ESRCH";
  }
}
