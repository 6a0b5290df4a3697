import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { makeUserFolder } from "../../files/folders.js";
import { lock } from "../../files/lock.js";
import { pruneCopies, TIME_STAMP, unusedCopyPath } from "../../files/old-copies.js";
import { attempt, withFile } from "../../files/system.js";
import { writeAtomic } from "../../files/write-file.js";
import type { PetState } from "../rules/state.js";
import { backupOf, readSave } from "./read-save.js";
import { toSave } from "./save-format.js";

/** How long a command waits for the lock. */
const LOCK_PATIENCE = 15_000;
const USER_DATA = { ownedLikeFolder: true } as const;

/** Which pet a copy is of, so that no number of imports drops the last copy of any. */
const petIn = (copy: string): unknown => attempt(() => JSON.parse(readFileSync(copy, "utf8")).save.bornAt);

/** Keeps `content` beside a save, under a name that nothing else will write to, and returns that name. */
export function setAside(file: string, why: "damaged" | "replaced", content: string | Uint8Array): string {
  const prefix = `${file}.${why}-`;
  const copy = unusedCopyPath((time) => prefix + time);
  writeAtomic(copy, content, USER_DATA);
  const beside = readdirSync(dirname(file)).map((name) => join(dirname(file), name));
  const copies = beside.filter((path) => path.startsWith(prefix) && TIME_STAMP.test(path));
  pruneCopies(copies, copy, petIn);
  return copy;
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
    makeUserFolder(dirname(file));
    const unlock = lock(file, patience);
    try {
      const { state: old, damage } = readSave(file);
      const state = change(old);
      const text = `${JSON.stringify(toSave(state), null, 2)}\n`;
      const damaged = damage === undefined ? [] : [file, ...(old ? [] : [backupOf(file)])].filter(existsSync);
      const kept = damaged.map((path) => setAside(path, "damaged", readFileSync(path)));
      writeAtomic(file, text, USER_DATA);
      // The change is saved, and must not be reported as lost; the older copy is still a good one.
      attempt(() => writeAtomic(backupOf(file), text, USER_DATA));
      const outcome = old ? "The last good copy was restored." : "There was no good copy, so this is a new pet.";
      const where = kept.length > 0 ? ` The damaged file is kept as ${kept[0]}.` : "";
      return { state, notice: damage && `The save was damaged: ${damage}. ${outcome}${where}` };
    } finally {
      unlock();
    }
  });
}
