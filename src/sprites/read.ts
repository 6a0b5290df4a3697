import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError, locate } from "../base/errors.js";
import type { Size } from "../base/geometry.js";
import { tooManyBytes } from "../base/limits.js";
import type { Progress } from "../base/progress.js";
import { imageKindOf } from "../files/image-kind.js";
import { artLimit, displayName, readBytes } from "../files/read-file.js";
import { isFolder, withFile } from "../files/system.js";
import { isScratchFile } from "../files/watch.js";
import type { FileFormat } from "./formats/format.js";
import { checkImageEscapes } from "./formats/imported/unreadable.js";
import { type ReadOptions, Source } from "./formats/source.js";
import { recognize } from "./formats/table.js";
import { checkSize } from "./limits.js";
import { shippedPath } from "./shipped.js";
import { type Frame, type Sprite, spriteOf } from "./sprite.js";

const NOT_A_FRAME = /^(readme|licen[cs]e|copying)\b|\.(md|toml|json|ini|db)$/i;

/** @internal Throws `InputError`. */
export function readSource(source: Source, format: FileFormat = recognize(source)): Sprite {
  if (!format.read) throw new InputError(`this is ${format.label}, which cannot be read`);
  const sprite = format.read(source, loadSprite);
  if (format.open || sprite.header) return sprite;
  const isBlank = sprite.frames.every(({ grid }) => grid.width === 0);
  if (format.edit) checkImageEscapes(source, isBlank);
  if (isBlank && (!format.edit || /[^\s\0]/.test(source.text)))
    source.warn("nothing in it shows, so its picture is empty");
  if (format.name === "text" && /^\s*<(\?xml|svg|!doctype html|html)\b/i.test(source.text.slice(0, 100)))
    source.warn("this is markup, and is shown as it is typed; to see its picture, save that as a PNG");
  return sprite;
}

/** Reads art of any supported kind, told apart by content. `file` names it in errors. Throws `InputError`. */
export function parseSprite(
  input: string | Uint8Array,
  options: ReadOptions & { readonly file?: string | undefined } = {},
): Sprite {
  const { file } = options;
  const isText = typeof input === "string";
  const bytes = isText ? Buffer.from(input) : input;
  return locate({ file }, () =>
    readSource(new Source(bytes, file, isText ? { ...options, encoding: "utf-8" } : options)),
  );
}

/** A folder's files in the order of their numbers, so that 2 comes before 10. */
function frameFiles(folder: string): string[] {
  const keyOf = (name: string): string => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  return readdirSync(folder)
    .filter((name) => !isScratchFile(name) && !NOT_A_FRAME.test(name))
    .map((name) => ({ key: keyOf(name), path: join(folder, name) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ path }) => path)
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

function loadFolder(folder: string, options: ReadOptions): Sprite {
  const files = withFile(folder, "read", () => frameFiles(folder));
  if (files.length === 0) throw new InputError("no frames; put a text file or an image for each in this folder");
  const frames: Frame[] = [];
  const size = { width: 0, height: 0 };
  const canvases: (Size | undefined)[] = [];
  let total = 0;
  for (const [index, file] of files.entries()) {
    const bytes = readBytes(file, artLimit);
    total += bytes.length;
    if (total > artLimit(bytes)) throw tooManyBytes(artLimit(bytes));
    const isImage = imageKindOf(bytes) !== undefined;
    const onProgress: Progress = (done, all) => options.onProgress?.(index * all + done, files.length * all);
    const part = parseSprite(bytes, { ...options, file, onProgress });
    canvases.push(isImage ? part.pixels : undefined);
    size.width = Math.max(size.width, part.frames[0].grid.width);
    size.height = Math.max(size.height, part.frames[0].grid.height);
    frames.push(...part.frames);
    checkSize(size, frames.length + files.length - index - 1);
  }
  for (const { grid } of frames) {
    if (grid.width !== size.width || grid.height !== size.height) grid.resize(size.width, size.height);
  }
  if (!canvases.every((canvas) => canvas !== undefined)) return spriteOf(frames);
  const pixels = { width: size.width, height: Math.max(...canvases.map(({ height }) => height)) };
  return { ...spriteOf(frames), pixels, spaces: "clear" };
}

/** Reads a file, a folder with a file for each frame, or standard input for `-`. Throws `InputError`. */
export function loadSprite(path: string, options: ReadOptions = {}): Sprite {
  const file = displayName(path);
  return path !== "-" && isFolder(path)
    ? locate({ file }, () => loadFolder(path, options))
    : parseSprite(readBytes(path, artLimit), { ...options, file });
}

/** A sprite that comes with the package, by its path in `sprites/` or the end of that: `inch/happy`. Throws `InputError`. */
export function shippedSprite(name: string): Sprite {
  return loadSprite(shippedPath(name));
}
