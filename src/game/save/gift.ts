// What both kinds of export share, and the one that is a look without its pet, to give to a friend.

import { InputError, quote } from "../../base/errors.js";
import { MOST_EXPORT_BYTES, tooManyBytes } from "../../base/limits.js";
import { asBuffer } from "../../files/encoding/decode.js";
import { artLimit, readBytes } from "../../files/read-file.js";
import { attempt } from "../../files/system.js";
import { type PetFiles, whyBroken } from "../packs/install.js";
import { findPet } from "../packs/pets.js";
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

export const unpackArt = (art: unknown): PetFiles =>
  new Map(
    Object.entries(isRecord(art) ? art : {}).map(([name, content]) => [name, Buffer.from(String(content), "base64")]),
  );

/** Without the zeros of UTF-16, this sees through most encodings. */
const startOf = (bytes: Uint8Array): string =>
  Buffer.from(bytes.subarray(0, 400)).toString("latin1").replaceAll("\0", "");

const beginsAsExport = (bytes: Uint8Array): boolean => /"doodlebuddy-(pet|look)"/.test(startOf(bytes));

/** Reads a file that may be an export, which holds many pictures and so may be larger than any one. */
export const readExportOrArt = (path: string): Uint8Array =>
  readBytes(path, (start) => (beginsAsExport(start) ? MOST_EXPORT_BYTES : artLimit(start)));

/** The text of an export, with each of `folders` in base64. Throws `InputError` if it could not be read back. */
export function formatExport(format: string, fields: object, folders: Readonly<Record<string, PetFiles>>): string {
  const textWith = (contentOf: (bytes: Uint8Array) => string): string => {
    const packed = Object.entries(folders).map(([key, files]) => [
      key,
      Object.fromEntries([...files].map(([name, bytes]) => [name, contentOf(bytes)])),
    ]);
    return `${JSON.stringify({ format, version: EXPORT_VERSION, ...fields, ...Object.fromEntries(packed) }, null, 2)}\n`;
  };
  const files = Object.values(folders).flatMap((each) => [...each]);
  const packedBytes = files.reduce((sum, [, bytes]) => sum + 4 * Math.ceil(bytes.length / 3), 0);
  if (Buffer.byteLength(textWith(() => "")) + packedBytes > MOST_EXPORT_BYTES) {
    const [name, { length }] = files.reduce((most, file) => (file[1].length > most[1].length ? file : most));
    const largest = `the largest of its files is ${quote(name)}, at ${Math.round(length / 1e6)} MB`;
    throw new InputError(`the export would be ${tooManyBytes(MOST_EXPORT_BYTES).reason}; ${largest}`);
  }
  return textWith((bytes) => asBuffer(bytes).toString("base64"));
}

/** Throws `InputError` for a look that could not be adopted. */
export function formatLook({ name, files }: Look): string {
  const fault = files.size > 0 ? whyBroken(files) : findPet(name)?.shipped ? undefined : "its art is gone";
  if (fault) throw new InputError(`the look ${quote(name)} does not load (${fault}), so nothing was written`);
  return formatExport(LOOK_FORMAT, { name }, { art: files });
}

export function isLookFile(bytes: Uint8Array): boolean {
  const json = attempt(() => parseJson(bytes, ""));
  return isRecord(json) && json.format === LOOK_FORMAT;
}

/** The look in an export of either kind, or in a save; undefined for anything else, such as art. Throws `InputError`. */
export function lookIn(bytes: Uint8Array, file: string): Look | undefined {
  const isOurs = beginsAsExport(bytes);
  if (!isOurs && !/^\W{0,8}\{\s*"/.test(startOf(bytes))) return undefined;
  const json = isOurs ? parseJson(bytes, file) : attempt(() => parseJson(bytes, file));
  if (!isRecord(json) || !([PET_FORMAT, LOOK_FORMAT].includes(String(json.format)) || "bornAt" in json))
    return undefined;
  checkVersion(json.version, EXPORT_VERSION, file);
  const name = json.format === LOOK_FORMAT ? json.name : (isRecord(json.save) ? json.save : json).pet;
  if (typeof name !== "string" || !isPlainFileName(name)) throw new InputError("it does not name a look", { file });
  return { name, files: unpackArt(json.art) };
}
