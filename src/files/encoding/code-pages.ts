// TextDecoder lacks CP437 and most of CP949, and Node 20 reads Windows-1252 as Latin-1, which loses its quotes, dashes and euro sign.

import { createRequire } from "node:module";
import { packagePath } from "../folders.js";

/** What an IBM PC shows for each byte below 0x20. Tab, LF, CR, the end-of-file mark and Esc keep their meaning. */
const CP437_LOW = " ☺☻♥♦♣♠•◘\t\n♂♀\r♫☼►◄↕‼¶§▬↨↑↓\x1a\x1b∟↔▲▼";
/** From 0x7F. */
const CP437_HIGH =
  "⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";
/** From 0x80. The rest is Latin-1. */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

/** The code pages that a SAUCE record can name. */
export const IBM_PAGES = "437 720 737 775 850 852 855 857 858 860 861 862 863 864 865 866 869".split(" ");

/** Whether an encoding is read by a table here. */
export const isCodePage = (encoding: string): boolean =>
  encoding === "windows-1252" || encoding === "cpmik" || IBM_PAGES.some((page) => encoding === `cp${page}`);

/** The library is loaded only for an encoding that is seldom met. */
const iconv = (): typeof import("iconv-lite") => createRequire(packagePath("package.json"))("iconv-lite");

/** For an encoding that is no code page. What people call EUC-KR is CP949, which has 8,822 more syllables. */
export function decoderOf(encoding: string): (bytes: Uint8Array) => string {
  if (encoding !== "euc-kr") {
    const decoder = new TextDecoder(encoding);
    return (bytes) => decoder.decode(bytes);
  }
  const { decode } = iconv();
  return (bytes) => decode(Buffer.from(bytes), "cp949");
}

/** The bytes that Windows-1252 leaves out, and its two blanks that take no column or are not kept. */
export const UNSEEN_BYTES = [0x81, 0x8d, 0x8f, 0x90, 0x9d, 0xa0, 0xad];

/** A character of private use, which takes one column and is written back as that byte. */
export const standInFor = (byte: number): string => String.fromCharCode(0xf700 + byte);

/**
 * Text that is only guessed to be Windows-1252 may be Shift-JIS or GBK, where a character is two bytes and two columns.
 * With a column for every byte of those, its boxes still line up, and its words are written back whole.
 */
export function decodeEveryByte(bytes: Buffer): string {
  return bytes
    .toString("latin1")
    .replace(/[\x80-\x9f]|(?<=[\x81-\x9f\xa1-\xfe])[\xa0\xad]/g, (char) =>
      UNSEEN_BYTES.includes(char.charCodeAt(0))
        ? standInFor(char.charCodeAt(0))
        : charOfByte(char.charCodeAt(0), "windows-1252"),
    );
}

const upperHalves = new Map([["cp437", CP437_HIGH]]);

/** From 0x7F. */
function upperHalfOf(page: string): string {
  const known = upperHalves.get(page);
  if (known) return known;
  const half = `⌂${iconv().decode(Buffer.from(Array.from({ length: 128 }, (_, index) => 128 + index)), page === "cpmik" ? "mik" : page)}`;
  upperHalves.set(page, half);
  return half;
}

/** The character for one byte. */
export function charOfByte(byte: number, page: string): string {
  const special =
    page === "windows-1252" ? WINDOWS_1252[byte - 0x80] : (CP437_LOW[byte] ?? upperHalfOf(page)[byte - 0x7f]);
  return special ?? String.fromCharCode(byte);
}

/** With `keepsControls`, the bytes below 0x20 are not the pictures that a PC has for them. */
export function decodeCodePage(bytes: Uint8Array, page: string, keepsControls = false): string {
  const table = Uint16Array.from({ length: 256 }, (_, byte) =>
    keepsControls && byte < 0x20 ? byte : charOfByte(byte, page).charCodeAt(0),
  );
  const units = new Uint16Array(bytes.length);
  for (let index = 0; index < bytes.length; index++) units[index] = table[bytes[index] as number] as number;
  // The bell that ends a link or a title is no picture.
  return Buffer.from(units.buffer)
    .toString("utf16le")
    .replace(/(\x1b\]\d+;[^\x1b\n•]*)•/g, "$1\x07");
}
