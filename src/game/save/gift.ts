// A look without its pet, as one JSON file to give to a friend.

import { InputError } from "../../base/errors.js";
import { attempt } from "../../files/system.js";
import type { PetFiles } from "../packs/install.js";
import { isPlainFileName } from "../rules/state.js";
import { parseJson } from "./read-save.js";
import { checkVersion, isRecord } from "./save-format.js";

export const [PET_FORMAT, LOOK_FORMAT] = ["doodlebuddy-pet", "doodlebuddy-look"];
export const EXPORT_VERSION = 1;

/** A shipped look has no files. */
export interface Look {
  readonly name: string;
  readonly files: PetFiles;
}

export const packArt = (files: PetFiles): Record<string, string> =>
  Object.fromEntries([...files].map(([name, bytes]) => [name, Buffer.from(bytes).toString("base64")]));

export const unpackArt = (art: unknown): PetFiles =>
  new Map(
    Object.entries(isRecord(art) ? art : {}).map(([name, content]) => [name, Buffer.from(String(content), "base64")]),
  );

export const formatLook = ({ name, files }: Look): string =>
  `${JSON.stringify({ format: LOOK_FORMAT, version: EXPORT_VERSION, name, art: packArt(files) }, null, 2)}\n`;

export function isLookFile(bytes: Uint8Array): boolean {
  const json = attempt(() => parseJson(bytes, ""));
  return isRecord(json) && json.format === LOOK_FORMAT;
}

/** The look in an export of either kind, or in a save; undefined for anything else, such as art. Throws `InputError`. */
export function lookIn(bytes: Uint8Array, file: string): Look | undefined {
  // Without the zeros of UTF-16, this sees through most encodings.
  const start = Buffer.from(bytes.subarray(0, 400)).toString("latin1").replaceAll("\0", "");
  const isOurs = /"doodlebuddy-(pet|look)"/.test(start);
  if (!isOurs && !/^\W{0,8}\{\s*"/.test(start)) return undefined;
  const json = isOurs ? parseJson(bytes, file) : attempt(() => parseJson(bytes, file));
  if (!isRecord(json) || !([PET_FORMAT, LOOK_FORMAT].includes(String(json.format)) || "bornAt" in json))
    return undefined;
  checkVersion(json.version, EXPORT_VERSION, file);
  const name = json.format === LOOK_FORMAT ? json.name : (isRecord(json.save) ? json.save : json).pet;
  if (typeof name !== "string" || !isPlainFileName(name)) throw new InputError("it does not name a look", { file });
  return { name, files: unpackArt(json.art) };
}
