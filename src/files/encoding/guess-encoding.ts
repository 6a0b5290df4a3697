// What bytes are, judged by their content.
import { isUtf8 } from "node:buffer";
import { InputError } from "../../base/errors.js";
import { imageKindOf, SIGNATURE_BYTES } from "../image-kind.js";
import { count, type Guess, guessLegacy } from "./guess-legacy.js";

const SAMPLE_BYTES = 16_384;

const BYTE_ORDER_MARKS = [
  ["\xff\xfe\0\0", "utf-32le"],
  ["\0\0\xfe\xff", "utf-32be"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
  ["\xef\xbb\xbf", "utf-8"],
] as const;

const SIGNATURES = [
  [/^%PDF-\d\.\d\s+(%[\x80-\xff]|\d+ \d+ obj)/, "a PDF document"],
  [/^PK\x03\x04/, "a zip archive"],
  [/^\x1f\x8b/, "a gzip archive"],
  [/^\x7fELF/, "a program"],
] as const;

/** Colours and moves, and the colour codes of IRC. */
const ESCAPES = /\x1b\[[\d;]*m|(\x1b\[[\d;]*[A-K][\s\S]*?){2}|\x03\d\d?,\d[^\0]*\x03\d/;

const sampleOf = (bytes: Buffer, from = 0): string => bytes.toString("latin1", from, from + SAMPLE_BYTES);

/** The encoding that a byte-order mark names. */
export function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("latin1", 0, 4);
  return BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/** The encoding that a file says it has, as Python, Ruby, Emacs, Vim, XML and HTML each read it. */
export function declaredEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("latin1", 0, 1024);
  const [, inComment, inMarkup] =
    /^(?:.*\r?\n)?[ \t]*(?:[#;%]|\/[/*]|--|\.\.|<!--).*?coding[:=][ \t]*([\w.-]+)|<(?:\?xml|meta)\b[^>]*(?:encoding|charset) *= *["']?([\w.:-]+)/i.exec(
      start,
    ) ?? [];
  return inComment?.replace(/-(unix|dos|mac)$/, "").replace(/^iso-latin/, "latin") ?? inMarkup;
}

/** Throws for the kinds of binary file that people mistake for art. */
export function refuseKnownBinary(bytes: Buffer): void {
  const image = imageKindOf(bytes);
  if (image && !["PNG", "GIF", "JPEG"].includes(image))
    throw new InputError(`${image} images cannot be read; save it as PNG or JPEG first, as with: magick FILE out.png`);
  const start = bytes.toString("latin1", 0, SIGNATURE_BYTES);
  const kind = image ? `a ${image} image` : SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  if (kind) throw new InputError(`not a text file: it is ${kind}`);
}

/** The encoding of bytes that have no byte-order mark. Throws if they are not text. */
export function guessEncoding(bytes: Buffer, file = ""): Guess {
  const sample = sampleOf(bytes);
  const valid = isUtf8(bytes);
  // Zeros between escapes are padding, which gave a slow terminal time.
  const wide = sample.includes("\0") && !/\x1b\[[\d;]*[A-Km]/.test(sample) ? guessUtf16(bytes, valid) : undefined;
  if (wide) return { encoding: wide };
  if (looksBinary(sample, valid)) throw new InputError("not a text file: it holds binary data");
  if (valid) return { encoding: "utf-8" };
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(sample)?.[1];
  if (declared && !/^utf/i.test(declared)) return { encoding: declared };
  let firstHigh = 0;
  while ((bytes[firstHigh] as number) < 0x80) firstHigh++;
  const from = bytes.lastIndexOf(0x0a, firstHigh) + 1;
  return guessLegacy(sampleOf(bytes, Math.max(from, firstHigh - SAMPLE_BYTES / 2)), file);
}

/** How many units are ASCII, boxes, blocks or braille when read this way round; 0 if they cannot be text. */
function utf16Score(units: Buffer, mustHaveLines: boolean): number {
  const text = units.toString("utf16le");
  if (/[\0-\x06\x0e-\x19\ud800-\udfff]/u.test(text.slice(0, -1))) return 0;
  const hasLines = /[\n\r]/.test(text);
  if (mustHaveLines && !hasLines) return 0;
  return count(text, /[\t-~\u2500-\u28ff]/g) / text.length + (hasLines ? 0.2 : 0);
}

function guessUtf16(bytes: Buffer, validUtf8: boolean): string | undefined {
  if (bytes.length % 2 === 1) return undefined;
  const units = Buffer.from(bytes.subarray(0, SAMPLE_BYTES));
  const mustHaveLines = validUtf8 && units.includes(0x0a);
  const little = utf16Score(units, mustHaveLines);
  const big = utf16Score(units.swap16(), mustHaveLines);
  if (Math.max(little, big) < 0.25) return undefined;
  return little >= big ? "utf-16le" : "utf-16be";
}

/** ANSI art uses control bytes as glyphs, and text may hold a stray one, so no single byte decides. */
function looksBinary(sample: string, validUtf8: boolean): boolean {
  if (ESCAPES.test(sample)) return false;
  const controls = sample.match(/[\0-\x06\x0e-\x19\x1c-\x1f]/g) ?? [];
  if (sample.includes("\0")) return controls.length >= 3 && controls.length > sample.length / 100;
  return !validUtf8 && new Set(controls).size >= 8 && controls.length > sample.length / 20;
}
