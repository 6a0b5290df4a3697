import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../base/errors.js";
import { decodeText } from "../../files/encoding/decode.js";
import { userFolder } from "../../files/folders.js";
import { readBytes } from "../../files/read-file.js";
import type { PetState } from "../rules/state.js";
import { fromSave, NewerSaveError } from "./save-format.js";

/** What is on the disk. */
export interface Reading {
  /** Undefined if there is no pet to be had. */
  readonly state: PetState | undefined;
  /** What is wrong with the save, if `state` does not come from it. */
  readonly damage?: string | undefined;
}

export const saveFile = (): string => join(userFolder("data"), "save.json");
export const backupOf = (file: string): string => `${file}.bak`;

export function parseJson(bytes: Uint8Array, file: string): unknown {
  try {
    return JSON.parse(decodeText(bytes));
  } catch {
    throw new InputError(bytes.length === 0 ? "it is empty" : "it is not valid JSON", { file });
  }
}

/** A file that cannot be read at all, or is from a newer version, is not damaged: those throw. */
function readOne(file: string): Reading {
  if (!existsSync(file)) return { state: undefined };
  const bytes = readBytes(file);
  try {
    return { state: fromSave(parseJson(bytes, file), file) };
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof NewerSaveError) throw error;
    return { state: undefined, damage: error.reason };
  }
}

/** Reads the save, or else its last good copy. It changes nothing and needs no lock, as saves are replaced whole. */
export function readSave(file: string): Reading {
  const main = readOne(file);
  if (main.state) return main;
  const backup = readOne(backupOf(file));
  const hasBackup = backup.state !== undefined || backup.damage !== undefined;
  return { state: backup.state, damage: main.damage ?? (hasBackup ? "it is missing" : undefined) };
}
