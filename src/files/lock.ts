// A lock is a folder beside the file, since making one either succeeds or fails as a whole. proper-lockfile works the
// same way, but loading it takes a quarter of a start of Node.
import { mkdirSync, readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../base/errors.js";
import { attempt, errorCode, isRunning, sleep } from "./system.js";

/** A lock is mostly held for milliseconds, so one this old was left by a process that was killed. */
const STALE_MS = 2500;
/** Its holder is named in it, and keeps it this long if it still runs. After that, its number may be another's. */
const LONGEST_MS = 60_000;

/** Another process has the file just now. */
export class BusyError extends InputError {}

const free = (folder: string): void => attempt(() => rmSync(folder, { recursive: true }));

function tryToTake(folder: string): boolean {
  try {
    mkdirSync(folder);
    attempt(() => mkdirSync(join(folder, String(process.pid))));
    return true;
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
    return false;
  }
}

/** Returns whether it could; only a lock's owner may date it. */
function redate(folder: string): boolean {
  try {
    utimesSync(folder, new Date(), new Date());
    return true;
  } catch {
    return false;
  }
}

/** Returns whether the lock may now be free. */
function removeIfStale(folder: string): boolean {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return true;
  const age = Date.now() - stats.mtimeMs;
  if (Math.abs(age) < STALE_MS) return false;
  // After the clock went back, a lock is dated in the future and would never grow old. Its time starts again.
  if (age < 0 && redate(folder)) return false;
  const holders = attempt(() => readdirSync(folder)) ?? [];
  if (age < LONGEST_MS && holders.some((pid) => /^\d+$/.test(pid) && isRunning(Number(pid)))) return false;
  free(folder);
  return true;
}

/** Takes the lock on a file, waiting up to `patience` milliseconds, and returns the function that frees it. */
export function lock(file: string, patience: number): () => void {
  const folder = `${file}.lock`;
  let waited = 0;
  while (!tryToTake(folder)) {
    if (removeIfStale(folder) && tryToTake(folder)) break;
    if (waited >= patience) throw new BusyError("another buddy holds it; try again", { file });
    const pause = 5 + 20 * Math.random();
    sleep(pause);
    waited += pause;
  }
  return () => free(folder);
}
