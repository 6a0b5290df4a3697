// Classic ANSI art, by the rules of DOS: bold is bright, and rows wrap.

import type { FileFormat } from "./format.js";
import { rowFormat } from "./rows/row-format.js";
import { type Dialect, TERMINAL } from "./rows/virtual-terminal.js";
import type { Source } from "./source.js";

const COLUMNS = 80;
const EXTENSIONS = [".ans", ".nfo", ".diz", ".ice"];
const CURSOR_MOVE = /\x1b\[[\d;]{0,16}[A-DHf]/;
const BLINK = /\x1b\[(\d{1,2};){0,8}5[;m]/;
/** Non-ASCII text, 256 or 24-bit colours, bright colours by number, or a reset of one colour alone. */
const MODERN = /[^\0-\x7f]|\x1b\[(\d{1,3};){0,8}([34][89]|9\d|10\d)[;:m]/;

/** Whether it has a Ctrl-Z, CRLF line ends, or the name of a classic art file. */
function comesFromDos({ bytes, decoded, file }: Source): boolean {
  const hasName = EXTENSIONS.some((extension) => file.toLowerCase().endsWith(extension));
  return decoded.bytes.length < bytes.length || bytes.includes("\r\n") || hasName;
}

/** Undefined if it is not classic art. */
function dialectOf(source: Source): Dialect | undefined {
  const { text, encoding, sauce } = source.decoded;
  const wrapping: Dialect = { colors: sauce?.ice ? "ice" : "dos", cursor: true, wrap: sauce?.width ?? COLUMNS };
  if (sauce) return wrapping;
  if (!text.includes("\x1b[")) return undefined;
  if (encoding === "cp437") return wrapping;
  // ASCII could be from anywhere. Our own `ansi` output neither moves the cursor nor blinks.
  if (MODERN.test(text)) return undefined;
  if (comesFromDos(source) && CURSOR_MOVE.test(text)) return wrapping;
  return BLINK.test(text) ? { colors: "dos", cursor: true } : undefined;
}

export const dos = {
  name: "dos",
  label: "classic ANSI art",
  extensions: EXTENSIONS,
  holds: ["colors"],
  encoding: "cp437",
  recognizes: (source: Source): boolean => dialectOf(source) !== undefined,
  ...rowFormat((source) => dialectOf(source) ?? TERMINAL),
} as const satisfies FileFormat;
