import { realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../base/errors.js";
import { BusyError, lock } from "./lock.js";
import { attempt, withFile } from "./system.js";
import { Replacement } from "./write-file.js";

const LOCK_PATIENCE = 15_000;
const MOST_TRIES = 5;

/** Not `NAME.lock`, which may be a file of the user's, as `Gemfile.lock` is. */
function lockBeside(path: string): () => void {
  const real = attempt(() => realpathSync(path)) ?? path;
  try {
    return lock(join(dirname(real), `.${basename(real).slice(0, 48)}.draw`), LOCK_PATIENCE);
  } catch (error) {
    throw error instanceof BusyError
      ? new InputError("another command is writing it; try again", { file: path })
      : error;
  }
}

/**
 * Reads, changes and replaces a user's file, as one step among our processes. Other programs take no lock, so the file
 * is read once more when the new content is on the disk, just before that takes its place. Throws `InputError`.
 */
export function updateFile(
  path: string,
  read: (path: string) => Uint8Array,
  change: (bytes: Uint8Array) => Uint8Array,
): void {
  withFile(path, "write", () => {
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
      throw new InputError("cannot write: it is not a plain file", { file: path });
    const unlock = lockBeside(path);
    try {
      for (let tries = 0; tries < MOST_TRIES; tries++) {
        const old = Buffer.from(read(path));
        const bytes = change(old);
        const replacement = new Replacement(path);
        try {
          replacement.write(bytes);
          if (replacement.commit(() => old.equals(read(path)))) return;
        } finally {
          replacement.close();
        }
      }
      throw new InputError("another program keeps changing it; try again", { file: path });
    } finally {
      unlock();
    }
  });
}
