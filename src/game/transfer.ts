// A pet with its art as one JSON file, to carry to another machine.
import { InputError } from "../primitives/errors.js";
import { displayName, readBytes } from "../sprites/read-file.js";
import { filesOf, installPet } from "./install.js";
import { findPet } from "./pets.js";
import { parseJson, readSave } from "./read-save.js";
import { checkVersion, fromSave, isRecord, toSave } from "./save-format.js";
import type { PetState } from "./state.js";
import { setAside, updateSave } from "./write-save.js";

const FORMAT = "doodlebuddy-pet";
const VERSION = 1;

export function exportPet(state: PetState): string {
  const pet = findPet(state.pet);
  const files = pet && !pet.shipped ? [...filesOf(pet.path)] : [];
  const art = Object.fromEntries(files.map(([name, bytes]) => [name, Buffer.from(bytes).toString("base64")]));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, save: toSave(state), art }, null, 2)}\n`;
}

export const isExport = (file: string): boolean => Buffer.from(readBytes(file)).subarray(0, 64).includes(FORMAT);

/** Makes the pet in `path` the user's pet. The one before it is first exported, to the file `replaced`. */
export function importPet(path: string, saveFile: string): { state: PetState; replaced?: string; notice?: string } {
  const file = displayName(path);
  const json = parseJson(readBytes(path), file);
  // A bare save is a pet without its art.
  const data = isRecord(json) && "bornAt" in json ? { format: FORMAT, version: VERSION, save: json } : json;
  if (!isRecord(data) || data.format !== FORMAT)
    throw new InputError('this is not a file from "buddy export"', { file });
  checkVersion(data.version, VERSION, file);
  const incoming = fromSave(data.save, file);
  const art = Object.entries(isRecord(data.art) ? data.art : {});
  const files = new Map(art.map(([name, content]) => [name, Buffer.from(String(content), "base64")]));
  const old = readSave(saveFile).state;
  const replaced = old && setAside(saveFile, "replaced", exportPet(old));
  const pet = files.size > 0 ? installPet(incoming.pet, files).name : incoming.pet;
  return { ...updateSave(saveFile, () => ({ ...incoming, pet })), replaced };
}
