import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import lockfile from "proper-lockfile";
import { InputError } from "../primitives/errors.js";
import { errorCode, sleep, withFile, writeAtomic } from "../sprites/files.js";
import { backupOf, readSave } from "./read-save.js";
import { toSave } from "./save-format.js";
import { type PetState, timeStamp } from "./state.js";

/** A lock is held for milliseconds, so one this old was left by a process that was killed. */
const STALE_MS = 2500;
/** How long a command waits for the lock. */
const LOCK_PATIENCE = 15_000;

// Node ignores this signal, so that a write past a size limit fails as on a full disk. proper-lockfile makes it fatal
// again, unless someone else listens too.
if (process.platform !== "win32") process.on("SIGXFSZ", () => {});

/** Another process has the save just now. */
export class BusyError extends InputError {}

function lock(file: string, patience: number): () => void {
  const giveUp = performance.now() + patience;
  for (;;) {
    try {
      return lockfile.lockSync(file, { realpath: false, stale: STALE_MS, onCompromised: () => {} });
    } catch (error) {
      if (errorCode(error) !== "ELOCKED") throw error;
      if (performance.now() >= giveUp) throw new BusyError("another buddy holds it; try again", { file });
      sleep(5 + 20 * Math.random());
    }
  }
}

/** Keeps `content` beside a save, under a name that nothing else will write to, and returns that name. */
export function setAside(file: string, why: "damaged" | "replaced", content: string | Uint8Array): string {
  const copy = `${file}.${why}-${timeStamp()}`;
  writeAtomic(copy, content);
  return copy;
}

/** Removes what a killed process left half-written. Only the holder of the lock writes such files. */
function sweep(file: string): void {
  const folder = dirname(file);
  for (const name of readdirSync(folder)) {
    if (name.startsWith(`.${basename(file)}`) && name.endsWith(".tmp")) rmSync(join(folder, name), { force: true });
  }
}

/**
 * Reads, changes and writes the save, as one step among all processes. `change` gets undefined if there is no pet yet.
 * A damaged save is set aside, and `notice` says so.
 */
export function updateSave(
  file: string,
  change: (state: PetState | undefined) => PetState,
  patience: number = LOCK_PATIENCE,
): { state: PetState; notice: string | undefined } {
  return withFile(file, "write", () => {
    mkdirSync(dirname(file), { recursive: true });
    const unlock = lock(file, patience);
    try {
      const { state: old, damage } = readSave(file);
      const state = change(old);
      const damaged = damage === undefined ? [] : [file, ...(old ? [] : [backupOf(file)])].filter(existsSync);
      const kept = damaged.map((path) => setAside(path, "damaged", readFileSync(path)));
      const text = `${JSON.stringify(toSave(state), null, 2)}\n`;
      sweep(file);
      writeAtomic(file, text);
      try {
        writeAtomic(backupOf(file), text);
      } catch {
        // The change is saved, and must not be reported as lost; the older copy is still a good one.
      }
      const outcome = old ? "The last good copy was restored." : "There was no good copy, so this is a new pet.";
      const where = kept.length > 0 ? ` The damaged file is kept as ${kept[0]}.` : "";
      return { state, notice: damage && `The save was damaged: ${damage}. ${outcome}${where}` };
    } finally {
      unlock();
    }
  });
}
