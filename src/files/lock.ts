import { rmdirSync, statSync, utimesSync } from "node:fs";
import lockfile from "proper-lockfile";
import { InputError } from "../base/errors.js";
import { attempt, errorCode, sleep } from "./system.js";

/** A lock is held for milliseconds, so one this old was left by a process that was killed. */
const STALE_MS = 2500;

// Node ignores this signal, so that a write past a size limit fails as on a full disk. proper-lockfile makes it fatal
// again, unless someone else listens too.
if (process.platform !== "win32") process.on("SIGXFSZ", () => {});

/** Another process has the file just now. */
export class BusyError extends InputError {}

/** After the clock went back, a lock is dated in the future and would never grow old. This starts its time again. */
function redate(lockFolder: string): void {
  const time = statSync(lockFolder, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  // proper-lockfile itself dates a lock up to a second ahead.
  if (time < Date.now() + STALE_MS) return;
  try {
    utimesSync(lockFolder, new Date(), new Date());
  } catch {
    // Only its owner may date it.
    attempt(() => rmdirSync(lockFolder));
  }
}

/** Takes the lock on a file, waiting up to `patience` milliseconds, and returns the function that frees it. */
export function lock(file: string, patience: number): () => void {
  const giveUp = performance.now() + patience;
  for (;;) {
    try {
      return lockfile.lockSync(file, { realpath: false, stale: STALE_MS, onCompromised: () => {} });
    } catch (error) {
      if (errorCode(error) !== "ELOCKED") throw error;
      redate(`${file}.lock`);
      if (performance.now() >= giveUp) throw new BusyError("another buddy holds it; try again", { file });
      sleep(5 + 20 * Math.random());
    }
  }
}
