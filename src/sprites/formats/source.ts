import { isAscii } from "node:buffer";
import { InputError } from "../../base/errors.js";
import { MOST_BYTES, PICTURE_LIMITS, tooManyBytes } from "../../base/limits.js";
import { asBuffer, decodeAs, encodingOf } from "../../files/encoding/decode.js";
import { linesOf } from "../limits.js";
import { type Sauce, splitSauce } from "./rows/sauce.js";

/** How to read art where the file itself cannot say. */
export interface ReadOptions {
  /** Such as `cp437` or `shift_jis`. Default: what the bytes look like. */
  readonly encoding?: string | undefined;
  /** The column at which rows wrap. Default: none, but for classic ANSI art its SAUCE width or 80. */
  readonly width?: number | undefined;
  /** Read `$1` to `$9` as colours and `$$` as a dollar, as in fastfetch's logos. */
  readonly fastfetch?: boolean | undefined;
}

/** A file of art as text, with what it takes to write that back. */
export interface Decoded {
  /** The file without its trailer: a Ctrl-Z and a SAUCE record. */
  readonly bytes: Buffer;
  readonly sauce: Sauce | undefined;
  readonly encoding: string;
  /** Whether a CR on its own is no line end. */
  readonly dropCr: boolean;
  readonly text: string;
}

const END_OF_FILE = 0x1a;

/** Classic art ends at its first Ctrl-Z, after which anything may follow. In other text, that is a stray control. */
function beforeEndOfFile(bytes: Buffer, hasSauce: boolean): Buffer {
  const end = bytes.indexOf(END_OF_FILE);
  if (end < 0) return bytes;
  const art = bytes.subarray(0, end);
  // In UTF-16 the same byte is half of many characters.
  const isClassic = hasSauce || art.includes("\x1b[") || bytes.includes("SAUCE00", end);
  return isClassic ? art : bytes;
}

function decode(file: Buffer, options: ReadOptions): Decoded {
  const { art, sauce } = splitSauce(file);
  const bytes = beforeEndOfFile(art, sauce !== undefined);
  const guess = encodingOf(bytes, options);
  // A record or a Ctrl-Z settles what statistics cannot, such as whether byte 3 is a heart.
  const hasDosTrailer = bytes.length < file.length;
  const isUnicode = guess.startsWith("utf") && !isAscii(bytes);
  const encoding = hasDosTrailer && !isUnicode && options.encoding === undefined ? "cp437" : guess;
  // Viewers of classic art end rows at LF alone, and some art has a CR in the middle of one.
  const dropCr = (sauce !== undefined || encoding === "cp437") && bytes.includes("\x1b[") && bytes.includes("\n");
  return { bytes, sauce, encoding, dropCr, text: decodeAs(bytes, encoding, dropCr) };
}

/** A file to be read. It is decoded only when a format asks for its text, which binary data does not have. */
export class Source {
  readonly bytes: Buffer;
  /** Its name, which may be empty. */
  readonly file: string;
  readonly options: ReadOptions;
  private decodedOnce: Decoded | undefined;
  private linesOnce: readonly string[] | undefined;

  /** This and each getter throw `InputError`. */
  constructor(bytes: Uint8Array, file = "", options: ReadOptions = {}) {
    const { encoding, width, fastfetch } = options;
    if (width !== undefined && !(Number.isInteger(width) && width >= 1 && width <= PICTURE_LIMITS.side)) {
      throw new InputError(`bad width ${width}; use a whole number from 1 to ${PICTURE_LIMITS.side}`);
    }
    if (bytes.length > MOST_BYTES) throw tooManyBytes(MOST_BYTES);
    this.bytes = asBuffer(bytes);
    this.file = file;
    this.options = { encoding, width, fastfetch };
  }

  get decoded(): Decoded {
    this.decodedOnce ??= decode(this.bytes, this.options);
    return this.decodedOnce;
  }

  /** With LF line ends, and without a byte-order mark. */
  get text(): string {
    return this.decoded.text;
  }

  get lines(): readonly string[] {
    this.linesOnce ??= linesOf(this.text);
    return this.linesOnce;
  }
}
