import { isAscii } from "node:buffer";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError, locate } from "../base/errors.js";
import { PICTURE_LIMITS, tooManyBytes } from "../base/limits.js";
import { asBuffer, decodeAs, encodingOf } from "../files/encoding/decode.js";
import { displayName, readBytes } from "../files/read-file.js";
import { isFolder, withFile } from "../files/system.js";
import { isScratchFile } from "../files/watch.js";
import { is3aFile, read3a } from "./formats/3a.js";
import { dialectOf } from "./formats/rows/dialect.js";
import { splitSauce } from "./formats/rows/sauce.js";
import { type Dialect, paint, ROWS } from "./formats/rows/virtual-terminal.js";
import { isSpriteFile, readSpriteFile } from "./formats/sprite-file/read.js";
import { checkSize, linesOf, SPRITE_LIMITS } from "./limits.js";
import { type Frame, type Origin, type Sprite, spriteOf, stillSprite } from "./sprite.js";

/** How to read art where the file itself cannot say. */
export interface ReadOptions {
  /** Such as `cp437` or `shift_jis`. Default: what the bytes look like. */
  readonly encoding?: string | undefined;
  /** The column at which rows wrap. Default: none, but for classic ANSI art its SAUCE width or 80. */
  readonly width?: number | undefined;
  /** Read `$1` to `$9` as colours and `$$` as a dollar, as in fastfetch's logos. */
  readonly fastfetch?: boolean | undefined;
}

const END_OF_FILE = 0x1a;
const NOT_A_FRAME = /^(readme|licen[cs]e|copying)\b|\.(md|toml|json|ini|db)$/i;

/** Classic art ends at its first Ctrl-Z, after which anything may follow. In other text, that is a stray control. */
function beforeEndOfFile(bytes: Buffer, hasSauce: boolean): Buffer {
  const end = bytes.indexOf(END_OF_FILE);
  if (end < 0) return bytes;
  const art = bytes.subarray(0, end);
  // In UTF-16 the same byte is half of many characters.
  const isClassic = hasSauce || art.includes("\x1b[") || bytes.includes("SAUCE00", end);
  return isClassic ? art : bytes;
}

/** @internal A file of art as text, with what it takes to read that and to write it back. */
export interface ArtText {
  /** The file without its trailer: a Ctrl-Z and a SAUCE record. */
  readonly bytes: Buffer;
  readonly encoding: string;
  readonly dropCr: boolean;
  readonly text: string;
  readonly format: Origin["format"];
  readonly dialect: Dialect;
}

/** @internal Throws `InputError`. */
export function decodeArt(bytes: Buffer, options: ReadOptions, file: string): ArtText {
  const { width, fastfetch = false } = options;
  if (width !== undefined && !(Number.isInteger(width) && width >= 1 && width <= PICTURE_LIMITS.side)) {
    throw new InputError(`bad width ${width}; use a whole number from 1 to ${PICTURE_LIMITS.side}`);
  }
  if (bytes.length > SPRITE_LIMITS.bytes) throw tooManyBytes(SPRITE_LIMITS.bytes);
  const { art: unsigned, sauce } = splitSauce(bytes);
  const art = beforeEndOfFile(unsigned, sauce !== undefined);
  const guess = encodingOf(art, options);
  // A record or a Ctrl-Z settles what statistics cannot, such as whether byte 3 is a heart.
  const hasDosTrailer = art.length < bytes.length;
  const isUnicode = guess.startsWith("utf") && !isAscii(art);
  const encoding = hasDosTrailer && !isUnicode && options.encoding === undefined ? "cp437" : guess;
  // Viewers of classic art end rows at LF alone, and some art has a CR in the middle of one.
  const dropCr = (sauce !== undefined || encoding === "cp437") && art.includes("\x1b[") && art.includes("\n");
  const decoded = { bytes: art, encoding, dropCr, text: decodeAs(art, encoding, dropCr) };
  if (isSpriteFile(decoded.text)) return { ...decoded, format: "sprite", dialect: ROWS };
  if (is3aFile(decoded.text)) return { ...decoded, format: "3a", dialect: ROWS };
  const fromDos = hasDosTrailer || art.includes("\r\n") || /\.(ans|nfo|diz|ice)$/i.test(file);
  const { format, ...dialect } = dialectOf(decoded.text, { encoding, sauce, fromDos, fastfetch });
  return { ...decoded, format, dialect: { ...dialect, wrap: width ?? dialect.wrap } };
}

/** @internal Throws `InputError`. */
export function readArt({ text, format, encoding, dialect }: ArtText): Sprite {
  const origin = { format, encoding };
  if (format === "sprite") return { ...readSpriteFile(text).sprite, origin };
  if (format === "3a") return { ...read3a(text), origin };
  return { ...stillSprite(paint(linesOf(text), dialect)), origin };
}

/** Reads art of any supported kind, told apart by content. `file` names it in errors. Throws `InputError`. */
export function parseSprite(
  input: string | Uint8Array,
  options: ReadOptions & { readonly file?: string | undefined } = {},
): Sprite {
  const { file } = options;
  const isText = typeof input === "string";
  const bytes = isText ? Buffer.from(input) : asBuffer(input);
  const encoding = isText ? "utf-8" : options.encoding;
  return locate({ file }, () => readArt(decodeArt(bytes, { ...options, encoding }, file ?? "")));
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
  let encoding = "utf-8";
  let total = 0;
  for (const [index, file] of files.entries()) {
    const bytes = readBytes(file);
    total += bytes.length;
    if (total > SPRITE_LIMITS.bytes) throw tooManyBytes(SPRITE_LIMITS.bytes);
    const part = parseSprite(bytes, { ...options, file });
    if (encoding === "utf-8") encoding = part.origin?.encoding ?? encoding;
    size.width = Math.max(size.width, part.frames[0].grid.width);
    size.height = Math.max(size.height, part.frames[0].grid.height);
    frames.push(...part.frames);
    checkSize(size, frames.length + files.length - index - 1);
  }
  for (const { grid } of frames) {
    if (grid.width !== size.width || grid.height !== size.height) grid.resize(size.width, size.height);
  }
  return { ...spriteOf(frames), origin: { format: "frames", encoding } };
}

/** Reads a file, a folder with a file for each frame, or standard input for `-`. Throws `InputError`. */
export function loadSprite(path: string, options: ReadOptions = {}): Sprite {
  const file = displayName(path);
  return path !== "-" && isFolder(path)
    ? locate({ file }, () => loadFolder(path, options))
    : parseSprite(readBytes(path), { ...options, file });
}
