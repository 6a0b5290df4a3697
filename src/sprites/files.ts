import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../primitives/errors.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder",
  EEXIST: "it already exists",
  EACCES: "permission denied",
  EPERM: "permission denied",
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

/**
 * Replaces a file whole or not at all, keeping its mode and any link to it.
 *
 * write-file-atomic 7 and atomically 2 both ignore a short write: under `ulimit -f`, as on a disk that fills up, they
 * rename a truncated file over the good one and report success.
 */
export function writeAtomic(file: string, data: string | Uint8Array): void {
  withFile(file, "write", () => {
    const old = statSync(file, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, must be written to rather than replaced.
    if (old && !old.isFile()) return writeFileSync(file, data);
    if (old) accessSync(file, constants.W_OK);
    const target = old ? realpathSync(file) : file;
    const temporary = join(dirname(target), `.${basename(target).slice(0, 48)}.${process.pid}.tmp`);
    try {
      rmSync(temporary, { force: true });
      const descriptor = openSync(temporary, "wx");
      try {
        if (old) fchmodSync(descriptor, old.mode);
        writeFileSync(descriptor, data);
        fsyncSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
      renameSync(temporary, target);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  });
}
