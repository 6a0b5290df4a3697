// Which of the encodings from before Unicode some bytes are in. Samples are Latin-1, a character for each byte.

import { listed } from "../../base/errors.js";
import { armsOf } from "../../grid/line-glyphs.js";
import { charOfByte } from "./code-pages.js";

export interface Guess {
  readonly encoding: string;
  /** The others that it may well be, in words. */
  readonly doubt?: string | undefined;
  /** Whether it is only the likeliest, so that no new text past ASCII may be written in it. */
  readonly isGuessed?: boolean | undefined;
}

/** For each, the pairs of bytes of its common characters and signs. */
const TWO_BYTE = {
  "euc-kr": /[\xa1-\xa6\xb0-\xc8][\xa1-\xfe]/g,
  "euc-jp": /[\xa1-\xa5\xa8\xb0-\xcf][\xa1-\xfe]/g,
  gbk: /[\xa1-\xa9\xb0-\xd7][\xa1-\xfe]|[\xa8\xa9][\x40-\x96]/g,
  big5: /[\xa1-\xc6\xf9][\x40-\x7e\xa1-\xfe]/g,
  shift_jis: /[\x81-\x84\x88-\x98][\x40-\x7e\x80-\xfc]/g,
};

export const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** The sample may end in the middle of a character. */
const isValid = (sample: string, encoding: string): boolean =>
  !new TextDecoder(encoding).decode(Buffer.from(sample, "latin1")).slice(0, -1).includes("\ufffd");

/** The encodings of two bytes a character in which it would be valid, and mostly common characters of several kinds. */
function twoByteCandidates(sample: string): string[] {
  const high = count(sample, /[\x80-\xff]/g);
  // An accent in a Western word makes a pair with the next letter, but there is seldom a second pair after it.
  // One sign that is repeated makes a line.
  if (!/[\x81-\xfe][\x40-\xfe][\x81-\xfe][\x40-\xfe]/.test(sample.replace(/([\x80-\xff])\1{2,}/g, " "))) return [];
  return Object.entries(TWO_BYTE).flatMap(([encoding, pattern]) => {
    const pairs = sample.match(pattern) ?? [];
    const isVaried = new Set(pairs.filter((pair) => pair[0] !== pair[1])).size >= 2;
    return isVaried && count(pairs.join(""), /[\x80-\xff]/g) >= 0.85 * high && isValid(sample, encoding)
      ? encoding
      : [];
  });
}

/** A word that is all accented letters is from another alphabet. */
function alphabetCandidates(sample: string, page: string): string[] {
  const words =
    sample.match(page === "cp437" ? /[\x80-\xaf\xe0-\xef]{4,}/g : /[\xc0-\xff]{4,}|[\x80-\xaf\xe0-\xef]{5,}/g) ?? [];
  const varied = words.filter((word) => new Set(word).size >= 4).join("");
  if (varied.length < 0.5 * count(sample, /[\x80-\xaf\xe0-\xff]/g)) return [];
  return varied === "" ? [] : /[\xa0-\xaf]/.test(varied) ? ["cp866"] : ["windows-1251", "koi8-r"];
}

/** The name of a PC's art decides, unless its bytes are in words, or are the overlines of art for an Amiga. */
const suitsDosName = (sample: string): boolean =>
  !/\xaf{3}/.test(sample) &&
  2 * count(sample, /[a-z][\x92\xe0-\xfc](?=[a-z])|[a-z]{2}[\xe0-\xfc](?=[\s.,])/g) < count(sample, /[\x80-\xff]/g);

/** The smallest box with an inside. Fewer bytes may join up by chance. */
const LEAST_BOX_BYTES = 8;

export function guessLegacy(sample: string, file: string): Guess {
  const high = count(sample, /[\x80-\xff]/g);
  // A file that was cut short, or has one bad byte, is still UTF-8.
  const sequences = sample.match(/[\xc3\xd0\xd1][\x80-\xbf]|[\xe2-\xef][\x80-\xbf]{2}|\xf0\x9f[\x80-\xbf]{2}/g) ?? [];
  if (sequences.join("").length > 0.65 * high) return { encoding: "utf-8" };
  // Kana side by side, or its wide space, are more than either Western code page gives by chance.
  const isJapanese =
    /(\x82[\x9f-\xf1]|\x83[\x40-\x96]){2}|\x81\x40[\s\S]*\x81/.test(sample) || /\.(sjis|aa|ast|mlt)$/i.test(file);
  if (isJapanese && isValid(sample, "shift_jis")) return { encoding: "shift_jis" };
  const lead = leadOfCp437(sample);
  const isNamed = /\.(ans|nfo|diz|ice|asc)$/i.test(file) && suitsDosName(sample);
  const encoding = lead > 0 || isNamed ? "cp437" : "windows-1252";
  const others = lead >= 0.8 * high ? [] : [...twoByteCandidates(sample), ...alphabetCandidates(sample, encoding)];
  const isGuessed = !isNamed && !(high >= LEAST_BOX_BYTES && lead >= 0.8 * high);
  return { encoding, doubt: others.length > 0 ? listed(others, "or") : undefined, isGuessed };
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

/** Above 0 if its boxes and blocks would join up in CP437; below if the same bytes sit in words or stand alone. */
function leadOfCp437(sample: string): number {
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
  return lead;
}
