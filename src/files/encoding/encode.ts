// The way back from text to bytes, for saving a file in the encoding that it has.
import { charOfByte, decoderOf, isCodePage, standInFor, UNSEEN_BYTES } from "./code-pages.js";

/** For each legacy encoding so far: the bytes of each character, as a Latin-1 string. */
const tables = new Map<string, Map<string, string>>();

/** The table is made by asking the decoder, so that what is written always reads back as the same text. */
function makeTable(encoding: string): Map<string, string> {
  const table = new Map<string, string>();
  const add = (char: string, ...bytes: number[]): void => {
    const isOneCharacter = [...char].length === 1 && char !== "\ufffd";
    if (isOneCharacter && !table.has(char)) table.set(char, String.fromCharCode(...bytes));
  };
  // CP437 shows byte 0 as a space too.
  add(" ", 0x20);
  if (isCodePage(encoding)) {
    for (let byte = 0; byte < 256; byte++) add(charOfByte(byte, encoding), byte);
    add("\x07", 0x07);
    if (encoding === "windows-1252") for (const byte of UNSEEN_BYTES) add(standInFor(byte), byte);
    return table;
  }
  const decode = decoderOf(encoding);
  for (let first = 0; first < 256; first++) {
    const alone = decode(Uint8Array.of(first));
    add(alone, first);
    if (alone !== "\ufffd") continue;
    for (let second = 0x40; second < 0xff; second++) add(decode(Uint8Array.of(first, second)), first, second);
  }
  return table;
}

function tableOf(encoding: string): Map<string, string> {
  const table = tables.get(encoding) ?? makeTable(encoding);
  tables.set(encoding, table);
  return table;
}

/** The first character of `text` that an encoding lacks, if there is one. */
export function firstUnencodable(text: string, encoding: string): string | undefined {
  if (encoding.startsWith("utf")) return undefined;
  const table = tableOf(encoding);
  return [...text].find((char) => !table.has(char));
}

function encodeUtf32(text: string): Buffer {
  const bytes = Buffer.alloc(4 * text.length);
  let length = 0;
  for (const char of text) length = bytes.writeUInt32LE(char.codePointAt(0) as number, length);
  return bytes.subarray(0, length);
}

/** Text as bytes, without a byte-order mark. The caller has checked that the encoding has all of its characters. */
export function encodeAs(text: string, encoding: string): Buffer {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  if (encoding === "utf-32le") return encodeUtf32(text);
  if (encoding === "utf-32be") return encodeUtf32(text).swap32();
  const table = tableOf(encoding);
  return Buffer.from(Array.from(text, (char) => table.get(char)).join(""), "latin1");
}
