// What bytes are, judged by their content alone: file extensions say nothing about encodings.
import { isUtf8 } from "node:buffer";
import { InputError } from "../../base/errors.js";
import { armsOf } from "../../grid/line-glyphs.js";
import { imageKindOf, SIGNATURE_BYTES } from "../image-kind.js";
import { type CodePage, charOfByte } from "./code-pages.js";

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

const COLOR_ESCAPE = /\x1b\[[\d;]*m/;

const sampleOf = (bytes: Buffer, from = 0): string => bytes.toString("latin1", from, from + SAMPLE_BYTES);
const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** The encoding that a byte-order mark names. */
export function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("latin1", 0, 4);
  return BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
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
export function guessEncoding(bytes: Buffer): string {
  const sample = sampleOf(bytes);
  const valid = isUtf8(bytes);
  const wide = sample.includes("\0") ? guessUtf16(bytes, valid) : undefined;
  if (wide) return wide;
  if (looksBinary(sample, valid)) throw new InputError("not a text file: it holds binary data");
  if (valid) return "utf-8";
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(sample)?.[1];
  if (declared && !/^utf/i.test(declared)) return declared;
  let firstHigh = 0;
  while ((bytes[firstHigh] as number) < 0x80) firstHigh++;
  const from = bytes.lastIndexOf(0x0a, firstHigh) + 1;
  return guessLegacy(sampleOf(bytes, Math.max(from, firstHigh - SAMPLE_BYTES / 2)));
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
  if (COLOR_ESCAPE.test(sample)) return false;
  const controls = sample.match(/[\0-\x06\x0e-\x19\x1c-\x1f]/g) ?? [];
  if (sample.includes("\0")) return controls.length >= 3 && controls.length > sample.length / 100;
  return !validUtf8 && new Set(controls).size >= 8 && controls.length > sample.length / 20;
}

function guessLegacy(sample: string): string {
  const high = count(sample, /[\x80-\xff]/g);
  // A file that was cut short, or has one bad byte, is still UTF-8.
  const sequences = sample.match(/[\xc3\xd0\xd1][\x80-\xbf]|[\xe2-\xef][\x80-\xbf]{2}|\xf0\x9f[\x80-\xbf]{2}/g) ?? [];
  if (sequences.join("").length > 0.65 * high) return "utf-8";
  return isJapanese(sample) ? "shift_jis" : guessCodePage(sample);
}

/** Whether it is valid Shift-JIS with kana side by side, which neither Western code page gives by chance. */
function isJapanese(sample: string): boolean {
  if (!/(\x82[\x9f-\xf1]|\x83[\x40-\x96]){2}/.test(sample)) return false;
  const text = new TextDecoder("shift_jis").decode(Buffer.from(sample, "latin1"));
  return !text.slice(0, -1).includes("\ufffd");
}

const BLOCK = /[\xb0-\xb2\xdb-\xdf]/;
const LETTER = /[a-z]/i;

/** Whether, read as CP437, `next` carries on the shading or the line of `char`. Sides count clockwise from north. */
function continues(char: string, next: string | undefined, side: number): boolean {
  if (next === undefined) return false;
  if (BLOCK.test(char)) return BLOCK.test(next);
  const arm = (from: string, towards: number): number =>
    from < "\x80" ? 0 : (armsOf(charOfByte(from.charCodeAt(0), "cp437"))?.[towards] ?? 0);
  return arm(char, side) > 0 && arm(char, side) === arm(next, (side + 2) % 4);
}

/** CP437 if its boxes and blocks would join up; Windows-1252 if the same bytes sit in words or stand alone. */
function guessCodePage(sample: string): CodePage {
  const lines = sample.replace(/\x1b\[[\d;]*m/g, "").split(/\r\n?|\n/);
  // Among escapes, a lone symbol is more likely from DOS than not.
  const loneSymbol = sample.includes("\x1b[") ? 0.1 : -0.5;
  let lead = 0;
  lines.forEach((line, y) => {
    for (const { 0: char, index: x } of line.matchAll(/[\x80-\xff]/g)) {
      const around = [lines[y - 1]?.[x], line[x + 1], lines[y + 1]?.[x], line[x - 1]];
      const letters = Number(LETTER.test(line.charAt(x - 1))) + Number(LETTER.test(line.charAt(x + 1)));
      // One ° above or beside another is as likely a pair of eyes as a patch of ░.
      const joins = around.filter((next, side) => continues(char, next, side)).length;
      if (joins > (char === "\xb0" ? 1 : 0)) lead += char === "\xb0" ? 1.5 : 1;
      else if (letters > 0 && /[\x81-\x84\x86-\x89\x8d\x8f\x90]/.test(char)) lead += 1;
      else if (letters > 0 && /[\x92\xc0-\xda\xdc-\xff]/.test(char)) lead -= 1;
      else lead += /[\xdb-\xde]/.test(char) ? 1 : loneSymbol;
    }
  });
  return lead > 0 ? "cp437" : "windows-1252";
}
