import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError, locate } from "../base/errors.js";
import { tooManyBytes } from "../base/limits.js";
import { displayName, readBytes } from "../files/read-file.js";
import { isFolder, withFile } from "../files/system.js";
import { isScratchFile } from "../files/watch.js";
import type { FileFormat } from "./formats/format.js";
import { type ReadOptions, Source } from "./formats/source.js";
import { recognize } from "./formats/table.js";
import { checkSize, SPRITE_LIMITS } from "./limits.js";
import { type Frame, type Sprite, spriteOf } from "./sprite.js";

const NOT_A_FRAME = /^(readme|licen[cs]e|copying)\b|\.(md|toml|json|ini|db)$/i;

/** @internal Throws `InputError`. */
export function readSource(source: Source, format: FileFormat = recognize(source)): Sprite {
  if (!format.read) throw new InputError(`this is ${format.label}, which cannot be read`);
  return format.read(source);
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
  if (files.length === 0) throw new InputError("no frames; put a text file for each in this folder");
  const frames: Frame[] = [];
  const size = { width: 0, height: 0 };
  let total = 0;
  for (const [index, file] of files.entries()) {
    const bytes = readBytes(file);
    total += bytes.length;
    if (total > SPRITE_LIMITS.bytes) throw tooManyBytes(SPRITE_LIMITS.bytes);
    const part = parseSprite(bytes, { ...options, file });
    size.width = Math.max(size.width, part.frames[0].grid.width);
    size.height = Math.max(size.height, part.frames[0].grid.height);
    frames.push(...part.frames);
    checkSize(size, frames.length + files.length - index - 1);
  }
  for (const { grid } of frames) {
    if (grid.width !== size.width || grid.height !== size.height) grid.resize(size.width, size.height);
  }
  return spriteOf(frames);
}

/** Reads a file, a folder with a file for each frame, or standard input for `-`. Throws `InputError`. */
export function loadSprite(path: string, options: ReadOptions = {}): Sprite {
  const file = displayName(path);
  return path !== "-" && isFolder(path)
    ? locate({ file }, () => loadFolder(path, options))
    : parseSprite(readBytes(path), { ...options, file });
}
