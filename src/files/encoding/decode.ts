// The one way from bytes to text, for every file that users write.
import { isAscii } from "node:buffer";
import { InputError, quote } from "../../base/errors.js";
import { attempt } from "../system.js";
import { decodeCodePage, decodeEveryByte, decoderOf, isCodePage } from "./code-pages.js";
import { declaredEncoding, guessEncoding, markedEncoding, refuseKnownBinary } from "./guess-encoding.js";
import type { Guess } from "./guess-legacy.js";

export interface DecodeOptions {
  /** Default: what the bytes look like. A byte-order mark overrules it. */
  readonly encoding?: string | undefined;
  /** Its name, whose extension counts where the bytes leave it open. */
  readonly file?: string | undefined;
  /** Whether it will be written back, so that what its first lines declare counts too. */
  readonly toEdit?: boolean | undefined;
}

const LF = 0x0a;
const CR = 0x0d;

/** Names that people use and `TextDecoder` does not know, without their punctuation. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^dos$/, "cp437"],
  [/^((cp|win|windows)?1252|latin1|amiga|cp819)$/, "windows-1252"],
  [/^(cp932|shiftjis)$/, "shift_jis"],
  [/^utf8(bom|sig)?$/, "utf-8"],
  [/^utf16(le)?$/, "utf-16le"],
  [/^utf16be$/, "utf-16be"],
  [/^utf32(le)?$/, "utf-32le"],
  [/^utf32be$/, "utf-32be"],
  [/^macroman$/, "macintosh"],
  [/^cp936$/, "gbk"],
  [/^(cp949|ms949|uhc)$/, "euc-kr"],
  [/^cp950$/, "big5"],
];

/** The one name of an encoding. Throws `InputError`. */
export function encodingNamed(name: string): string {
  const bare = name.toLowerCase().replace(/[\s_-]/g, "");
  const page = `cp${bare.replace(/^(cp|ibm|oem)/, "")}`;
  if (isCodePage(page)) return page;
  try {
    return ALIASES.find(([pattern]) => pattern.test(bare))?.[1] ?? new TextDecoder(name).encoding;
  } catch {
    throw new InputError(`unknown encoding ${quote(name)}; try utf-8, utf-16, cp437, windows-1252 or shift_jis`);
  }
}

/** The same bytes, not a copy. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The encoding to read these bytes in. Throws `InputError` if they are not text. */
export function guessOf(bytes: Buffer, { encoding, file, toEdit }: DecodeOptions = {}): Guess {
  const asked = encoding === undefined ? undefined : encodingNamed(encoding);
  refuseKnownBinary(bytes);
  const known = markedEncoding(bytes) ?? asked;
  if (known) return { encoding: known };
  const guess = guessEncoding(bytes, file);
  const declared = toEdit && (guess.isGuessed || isAscii(bytes)) ? declaredEncoding(bytes) : undefined;
  // What says that it is ASCII can take nothing else. What says that it is UTF-8, and is not, says nothing.
  if (declared && /^(us-?)?ascii$/i.test(declared)) return { ...guess, isGuessed: true };
  const named = declared && attempt(() => encodingNamed(declared));
  if (named && !named.startsWith("utf")) return { encoding: named };
  return { ...guess, encoding: encodingNamed(guess.encoding) };
}

/**
 * Turns CR, CRLF and the CR CR LF of a double conversion into LF, in place, and returns the new length. A regular
 * expression would need hundreds of megabytes for a file of nothing but line ends.
 */
function unifyLineEnds(units: Uint8Array | Uint16Array, dropCr = false): number {
  let length = 0;
  for (let index = 0; index < units.length; index++) {
    const unit = units[index] as number;
    const endsLater =
      unit === CR && (dropCr || units[index + 1] === LF || (units[index + 1] === CR && units[index + 2] === LF));
    if (!endsLater) units[length++] = unit === CR ? LF : unit;
  }
  return length;
}

function decodeUtf16(bytes: Buffer, bigEndian: boolean): string {
  const units = new Uint16Array(bytes.length >> 1);
  const copy = Buffer.from(units.buffer);
  bytes.copy(copy);
  if (bigEndian) copy.swap16();
  return copy.toString("utf16le", 0, 2 * unifyLineEnds(units));
}

function decodeUtf32(bytes: Buffer, bigEndian: boolean): string {
  const units = new Uint16Array(bytes.length >> 1);
  let length = 0;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = bigEndian ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at);
    if (code > 0xffff && code <= 0x10ffff) {
      units[length++] = 0xd7c0 + (code >> 10);
      units[length++] = 0xdc00 + (code & 0x3ff);
    } else units[length++] = code > 0xffff ? 0xfffd : code;
  }
  return Buffer.from(units.buffer).toString("utf16le", 0, 2 * unifyLineEnds(units.subarray(0, length)));
}

interface Decoding {
  /** Whether a CR on its own is no line end. */
  readonly dropCr?: boolean;
  /** Whether bytes that Windows-1252 does not show get stand-ins, so that they can be written back. */
  readonly everyByte?: boolean | undefined;
}

function decodeNarrow(original: Buffer, encoding: string, { dropCr, everyByte }: Decoding): string {
  let bytes = original;
  if (bytes.includes(CR)) {
    bytes = Buffer.from(original);
    bytes = bytes.subarray(0, unifyLineEnds(bytes, dropCr));
  }
  if (encoding === "utf-8") return bytes.toString("utf8");
  if (everyByte && encoding === "windows-1252") return decodeEveryByte(bytes);
  return isCodePage(encoding) ? decodeCodePage(bytes, encoding) : decoderOf(encoding)(bytes);
}

/** Text in an encoding that `guessOf` named. */
export function decodeAs(bytes: Buffer, encoding: string, how: Decoding = {}): string {
  const bigEndian = encoding.endsWith("be");
  let text: string;
  if (encoding.startsWith("utf-16")) text = decodeUtf16(bytes, bigEndian);
  else if (encoding.startsWith("utf-32")) text = decodeUtf32(bytes, bigEndian);
  else text = decodeNarrow(bytes, encoding, how);
  let start = 0;
  while (text[start] === "\ufeff") start++;
  // DOS editors end a file with Ctrl-Z.
  return text.slice(start, text.endsWith("\x1a") ? -1 : text.length);
}

/** The same with its line ends and controls as they are. */
export function decodeStream(bytes: Buffer, encoding: string): string {
  if (isCodePage(encoding)) return decodeCodePage(bytes, encoding, true);
  return encoding.startsWith("utf-32") ? decodeAs(bytes, encoding) : decoderOf(encoding)(bytes);
}

/**
 * The text that bytes hold, without a byte-order mark and with LF line ends. Throws `InputError` for binary data.
 * `onDoubt` hears if its encoding may have been guessed wrongly.
 */
export function decodeText(
  bytes: Uint8Array,
  options: DecodeOptions & { readonly onDoubt?: ((reason: string) => void) | undefined } = {},
): string {
  const buffer = asBuffer(bytes);
  const { encoding, doubt } = guessOf(buffer, options);
  if (doubt) options.onDoubt?.(`it was read as ${encoding}, but may be ${doubt}; save it as UTF-8`);
  return decodeAs(buffer, encoding);
}
