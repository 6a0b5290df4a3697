// The copies of the user's drawings, in the garden's folder.

import { existsSync, readdirSync } from "node:fs";
import { extname, join, parse } from "node:path";
import { InputError } from "../../base/errors.js";
import { makeUserFolder, userFolder } from "../../files/folders.js";
import { foldedName } from "../../files/portable-name.js";
import { artLimit, displayName, readBytes } from "../../files/read-file.js";
import { attempt, isFolder, withFile } from "../../files/system.js";
import { isScratchFile } from "../../files/watch.js";
import { writeAtomic } from "../../files/write-file.js";
import { inkedArea } from "../../grid/inked-area.js";
import { isNamedAs } from "../../sprites/formats/table.js";
import { loadSprite } from "../../sprites/read.js";
import type { Sprite } from "../../sprites/sprite.js";
import { formatSprite } from "../../sprites/write.js";
import { firstFree, pruneRetired, retire, storableName } from "../packs/kept-files.js";
import { isKeptAsSprite, type LookOptions, readLook, widthFor } from "../packs/look.js";
import { type Drawing, isPlainFileName } from "../rules/state.js";

/** What is to be kept of a drawing. */
export interface Copy {
  readonly extension: string;
  readonly bytes: Uint8Array;
}

export const gardenFolder = (): string => join(userFolder("data"), "garden");
export const drawingPath = (file: string): string => join(gardenFolder(), file);
export const nameOfDrawing = (file: string): string => parse(file).name;

const BLANK = "the picture is blank";

const isBlank = ({ frames }: Sprite): boolean => !frames.some(({ grid }) => inkedArea(grid));

export function copyOfSprite(sprite: Sprite, file?: string): Copy {
  if (isBlank(sprite)) throw new InputError(BLANK, { file });
  return { extension: ".sprite", bytes: Buffer.from(formatSprite(sprite, "sprite")) };
}

/** Text is kept as it is. An image, a script or a folder becomes a sprite of a size for the garden, which its owner can edit. */
export function copyOfFile(path: string, options: LookOptions): Copy {
  const file = displayName(path);
  if (path !== "-" && isFolder(path))
    return copyOfSprite(loadSprite(path, { ...options, fit: { trims: false, widthFor } }), file);
  const bytes = readBytes(path, artLimit);
  const sprite = readLook(bytes, file, true, options);
  if (isKeptAsSprite(bytes, file)) return copyOfSprite(sprite, file);
  if (isBlank(sprite)) throw new InputError(BLANK, { file });
  return { extension: isNamedAs("art", path) ? extname(path) : ".txt", bytes };
}

export const gardenFiles = (): string[] =>
  (attempt(() => readdirSync(gardenFolder())) ?? []).filter((file) => !isScratchFile(file));

const goesBy = (file: string, name: string): boolean => foldedName(nameOfDrawing(file)) === foldedName(name);

/** The copy that goes by a name, whatever its extension. Some file systems take no heed of case. */
function fileNamed(name: string): string | undefined {
  const files = gardenFiles();
  return files.find((file) => nameOfDrawing(file) === name) ?? files.find((file) => goesBy(file, name));
}

export const UNNAMED = "doodle";

const newName = (wanted: string): string => storableName(wanted).replace(/^#/, "-") || UNNAMED;

/** A drawing keeps the name that it has, even one that a new drawing would not get. */
export const drawingName = (wanted: string): string => (fileNamed(wanted) ? wanted : newName(wanted));

/** A name that no drawing has, even one whose file is gone. */
export const freeDrawingName = (wanted: string, taken: readonly Drawing[]): string =>
  firstFree(newName(wanted), (name) => !fileNamed(name) && !taken.some(({ file }) => goesBy(file, name)));

/** Writes one file of the garden. Returns where the other picture that it held is kept, if there was one. */
export function writeDrawing(file: string, bytes: Uint8Array): string | undefined {
  if (!isPlainFileName(file)) throw new InputError("a drawing may not have this name", { file });
  const path = drawingPath(file);
  return withFile(path, "write", () => {
    makeUserFolder(gardenFolder());
    if (attempt(() => Buffer.from(bytes).equals(readBytes(path, artLimit)))) return undefined;
    const replaced = existsSync(path) ? retire(path) : undefined;
    writeAtomic(path, bytes, { ownedLikeFolder: true });
    if (replaced) pruneRetired(replaced, performance.timeOrigin);
    return replaced;
  });
}

/** A drawing that has the same name is replaced, and its file's name stays, as art is told by its content. */
export function keepDrawing(
  wanted: string,
  { extension, bytes }: Copy,
): { file: string; replaced: string | undefined } {
  const name = drawingName(wanted);
  const file = fileNamed(name) ?? name + extension;
  return { file, replaced: writeDrawing(file, bytes) };
}
