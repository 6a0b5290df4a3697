import { extname } from "node:path";
import type { Script } from "../../script/read.js";
import { isScriptName } from "../../sprites/formats/draw.js";
import type { ReadOptions } from "../../sprites/formats/source.js";
import type { Sprite } from "../../sprites/sprite.js";
import { DrawingFile } from "./drawing-file.js";
import { ScriptFile } from "./script-file.js";

/** A file to edit, with its picture or its script. One that is not there yet has no picture. */
export interface OpenedFile {
  readonly file: DrawingFile;
  readonly sprite?: Sprite;
  readonly script?: Script;
}

/** Throws `InputError`. */
export const openFile = (path: string, options?: ReadOptions): OpenedFile =>
  isScriptName(path) ? ScriptFile.openScript(path, options) : DrawingFile.open(path, options);

/** A file to save to, in place of `old` or as a copy of it. A name without an extension is a sprite's. */
export function fileToSaveAs(typed: string, old: DrawingFile | undefined): DrawingFile {
  // A copy of a Makefile has no extension either.
  const isBareLikeOwn = old !== undefined && !old.needsNewName && extname(old.path) === "";
  const path = extname(typed) || isBareLikeOwn ? typed : `${typed}.sprite`;
  if (old && !old.needsNewName && (old.is(typed) || old.is(path))) return old;
  return isScriptName(path) ? new ScriptFile(path) : (old?.saveAs(path) ?? new DrawingFile(path));
}
