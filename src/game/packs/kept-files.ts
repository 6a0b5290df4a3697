// What pets and drawings share as copies in the user's folder: their names, and that none is ever just overwritten.

import { readdirSync, rmdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { makeUserFolder } from "../../files/folders.js";
import { pruneCopies, TIME_STAMP, timeStampOf, unusedCopyPath } from "../../files/old-copies.js";
import { foldedName, portableName, twinOf } from "../../files/portable-name.js";
import { attempt } from "../../files/system.js";
import { renameWithRetry } from "../../files/write-file.js";
import { clusters } from "../../grid/text-width.js";
import { plainText } from "../rules/state.js";

/** File systems allow 255 bytes; this leaves room for an extension. */
const LONGEST_NAME_BYTES = 200;

function shortened(name: string, bytes: number): string {
  const characters = clusters(name);
  while (Buffer.byteLength(characters.join("")) > bytes) characters.pop();
  return characters.join("");
}

/** A name that every file system takes. It may be empty. Doing this twice gives the same as once. */
export function storableName(wanted: string): string {
  const name = portableName(shortened(plainText(wanted).replace(/^\./, "-"), LONGEST_NAME_BYTES));
  return name === wanted ? name : storableName(name);
}

/** `name`, or else `name-2` and so on. */
export function firstFree(name: string, isFree: (name: string) => boolean): string {
  for (let number = 1; ; number++) {
    const suffix = `-${number}`;
    const numbered = number === 1 ? name : shortened(name, LONGEST_NAME_BYTES - suffix.length) + suffix;
    if (isFree(numbered)) return numbered;
  }
}

/** A number goes where a pet's sprite may have one, as in `happy-2.large.txt`. */
const NUMBERED_FILE = /^(.+?)(?:[-_ ]?\d+)?((?:\.large)?\.[^.]*)?$/is;

/**
 * The names under which files can be in one folder on every system, by their own. A file that the folder has `already`
 * keeps its name, and one that is a path or hidden is left for its writer to refuse.
 */
export function storedNames(files: readonly string[], already: readonly string[] = []): Map<string, string> {
  const names = new Map(
    files.filter((file) => already.includes(file) || /^\.|\//.test(file)).map((file) => [file, file]),
  );
  const taken = new Set([...names.keys()].map(foldedName));
  const isFree = (name: string): boolean => !taken.has(foldedName(name)) && !twinOf(name, already);
  // A name that needs no change has the first claim, and of those, one in lower case such as `pet.toml`.
  const rankOf = (file: string): number => (portableName(file) !== file ? 2 : file !== file.toLowerCase() ? 1 : 0);
  for (const file of files.toSorted().sort((a, b) => rankOf(a) - rankOf(b))) {
    if (names.has(file)) continue;
    const plain = portableName(file) || "-";
    const [, stem = plain, ending = ""] = NUMBERED_FILE.exec(plain) ?? [];
    const name = isFree(plain) ? plain : firstFree(stem, (each) => each !== stem && isFree(each + ending)) + ending;
    names.set(file, name);
    taken.add(foldedName(name));
  }
  return names;
}

/** Moves a file or a folder out of the way, and returns where it is now. */
export function retire(path: string): string {
  const copy = unusedCopyPath((time) => join(dirname(path), ".replaced", time, basename(path)));
  makeUserFolder(dirname(copy));
  renameWithRetry(path, copy);
  return copy;
}

/**
 * Copies made `since` this command started stay for now: they are those of commands that run beside it, which are just
 * telling their users where to find them.
 */
export function pruneRetired(latest: string, since?: number): void {
  const root = dirname(dirname(latest));
  const folders = readdirSync(root).flatMap((name) => (TIME_STAMP.test(name) ? [join(root, name)] : []));
  const copies = folders.flatMap(
    (folder) => attempt(() => readdirSync(folder).map((name) => join(folder, name))) ?? [],
  );
  const isSpared = (copy: string): boolean => since !== undefined && basename(dirname(copy)) >= timeStampOf(since);
  pruneCopies(copies, latest, (copy) => basename(copy), isSpared);
  // Only the folders that are now empty go.
  for (const folder of folders) attempt(() => rmdirSync(folder));
}
