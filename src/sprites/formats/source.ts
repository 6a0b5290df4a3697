import { isAscii } from "node:buffer";
import { InputError } from "../../base/errors.js";
import type { Size } from "../../base/geometry.js";
import { PICTURE_LIMITS, tooManyBytes } from "../../base/limits.js";
import type { Progress } from "../../base/progress.js";
import { asBuffer, decodeAs, decodeStream, guessOf } from "../../files/encoding/decode.js";
import type { Guess } from "../../files/encoding/guess-legacy.js";
import { imageKindOf } from "../../files/image-kind.js";
import { artLimit } from "../../files/read-file.js";
import { linesOf } from "../limits.js";
import { type Sauce, splitSauce } from "./rows/sauce.js";

/** How to read art where the file itself cannot say. */
export interface ReadOptions {
  /** Such as `cp437` or `shift_jis`. Default: what the bytes look like. */
  readonly encoding?: string | undefined;
  /**
   * For text, the column at which rows wrap. Default: none, but for classic ANSI art its SAUCE width or 80. For an image,
   * the columns to scale it to. Default: its true size, or 80 if it is wider and not pixel art.
   */
  readonly width?: number | undefined;
  /** Read `$1` to `$9` as colours and `$$` as a dollar, as in fastfetch's logos. */
  readonly fastfetch?: boolean | undefined;
  /** For an image that is a sprite sheet: the size of one frame, in the image's own pixels. */
  readonly sheet?: Size | undefined;
  /** Hears of what may have been read wrongly or left out, such as a doubtful encoding. It names the file. */
  readonly onWarning?: ((warning: string) => void) | undefined;
  /** @internal For an image that is to stand somewhere. */
  readonly fit?: Fit | undefined;
  /** @internal It will be written pixel for pixel, so that its owner does not expect it to be scaled. */
  readonly pixels?: boolean | undefined;
  /** @internal */
  readonly onProgress?: Progress | undefined;
  /** @internal It will be written back, so each of its bytes must be kept, even if its encoding is guessed wrongly. */
  readonly toEdit?: boolean | undefined;
  /** @internal For a script: how many others are drawing it, and whether it may draw only files of its own folder. */
  readonly depth?: number | undefined;
  /** @internal */
  readonly staysInFolder?: boolean | undefined;
}

/** @internal */
export interface Fit {
  /** Whether its transparent margin is cut off first. */
  readonly trims: boolean;
  widthFor(trueSize: Size): number;
}

/** A file of art as text, with what it takes to write that back. */
export interface Decoded {
  /** The file without its trailer: a Ctrl-Z and a SAUCE record. */
  readonly bytes: Buffer;
  readonly sauce: Sauce | undefined;
  readonly encoding: string;
  /** The other encodings that it may well be in. */
  readonly doubt?: string | undefined;
  /** Whether the encoding is only the likeliest. */
  readonly isGuessed?: boolean | undefined;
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

function decode(file: Buffer, name: string, options: ReadOptions): Decoded {
  const { art, sauce } = splitSauce(file);
  const bytes = beforeEndOfFile(art, sauce !== undefined);
  const guess = guessOf(bytes, { ...options, file: name });
  // A record or a Ctrl-Z settles what statistics cannot, such as whether byte 3 is a heart.
  const hasDosTrailer = bytes.length < file.length && options.encoding === undefined;
  const isUnicode = guess.encoding.startsWith("utf") && !isAscii(bytes);
  const isOfDos = hasDosTrailer && !isUnicode;
  const { encoding, doubt, isGuessed }: Guess = isOfDos ? { encoding: sauce?.encoding ?? "cp437" } : guess;
  // Viewers of classic art end rows at LF alone, and some art has a CR in the middle of one.
  const dropCr = (sauce !== undefined || encoding.startsWith("cp")) && bytes.includes("\x1b[") && bytes.includes("\n");
  const text = decodeAs(bytes, encoding, { dropCr, everyByte: options.toEdit });
  return { bytes, sauce, encoding, doubt, isGuessed, dropCr, text };
}

/** A file to be read. It is decoded only when a format asks for its text, which binary data does not have. */
export class Source {
  readonly bytes: Buffer;
  /** Its name, which may be empty. */
  readonly file: string;
  readonly options: ReadOptions;
  private decodedOnce: Decoded | undefined;
  private streamOnce: string | undefined;
  private linesOnce: readonly string[] | undefined;

  /** This and each getter throw `InputError`. */
  constructor(bytes: Uint8Array, file = "", options: ReadOptions = {}) {
    const { encoding, width, fastfetch, sheet, fit, pixels, onProgress, onWarning, toEdit, depth, staysInFolder } =
      options;
    if (width !== undefined && !(Number.isInteger(width) && width >= 1 && width <= PICTURE_LIMITS.side)) {
      throw new InputError(`bad width ${width}; use a whole number from 1 to ${PICTURE_LIMITS.side}`);
    }
    if (sheet && ![sheet.width, sheet.height].every((side) => Number.isInteger(side) && side >= 1))
      throw new InputError(`bad sheet ${sheet.width}x${sheet.height}; a frame's sides are whole numbers of pixels`);
    if (sheet && !imageKindOf(bytes) && bytes.length > 0)
      throw new InputError("this is not an image, so it cannot be cut as a sheet");
    if (bytes.length > artLimit(bytes)) throw tooManyBytes(artLimit(bytes));
    this.bytes = asBuffer(bytes);
    this.file = file;
    this.options = {
      encoding,
      width,
      fastfetch,
      sheet,
      fit,
      pixels,
      onProgress,
      onWarning,
      toEdit,
      depth,
      staysInFolder,
    };
  }

  get decoded(): Decoded {
    if (this.decodedOnce) return this.decodedOnce;
    this.decodedOnce = decode(this.bytes, this.file, this.options);
    const { encoding, doubt } = this.decodedOnce;
    if (doubt) this.warn(`it was read as ${encoding}, but may be ${doubt}; if it looks wrong, use --encoding`);
    return this.decodedOnce;
  }

  /** With LF line ends, and without a byte-order mark. */
  get text(): string {
    return this.decoded.text;
  }

  /** With every control as it is, as a terminal would get it. */
  get stream(): string {
    this.streamOnce ??= decodeStream(this.decoded.bytes, this.decoded.encoding);
    return this.streamOnce;
  }

  warn(reason: string, line?: number): void {
    this.options.onWarning?.(new InputError(reason, { file: this.file || undefined, line }).message);
  }

  get lines(): readonly string[] {
    this.linesOnce ??= linesOf(this.text);
    return this.linesOnce;
  }
}
