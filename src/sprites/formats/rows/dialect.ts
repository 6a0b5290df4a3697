// Tells the kinds of still art apart. They share one reader, and differ in a few of its rules.

import type { Origin } from "../../sprite.js";
import type { Sauce } from "./sauce.js";
import type { Dialect } from "./virtual-terminal.js";

/** What is known about a text beside its characters. */
export interface Clues {
  readonly encoding: string;
  readonly sauce: Sauce | undefined;
  /** Whether it has CRLF line ends, a Ctrl-Z, or the name of a classic art file. */
  readonly fromDos: boolean;
  readonly fastfetch: boolean;
}

const DOS_COLUMNS = 80;
const NEOFETCH_MARK = /\$\{c[1-9]\}/;
const CURSOR_MOVE = /\x1b\[[\d;]{0,16}[A-DHf]/;
const BLINK = /\x1b\[(\d{1,2};){0,8}5[;m]/;
/** Non-ASCII text, 256 or 24-bit colours, bright colours by number, or a reset of one colour alone. */
const MODERN = /[^\0-\x7f]|\x1b\[(\d{1,3};){0,8}([34][89]|9\d|10\d)[;:m]/;

/** Whether text that is saved with no header would be taken for a logo. */
export function hasLogoMarks(text: string): boolean {
  return NEOFETCH_MARK.test(text);
}

export function dialectOf(text: string, clues: Clues): Dialect & Pick<Origin, "format"> {
  const { encoding, sauce, fromDos, fastfetch } = clues;
  const hasEscapes = text.includes("\x1b[");
  // ASCII could be from anywhere. Our own `ansi` output neither moves the cursor nor blinks.
  const mayBeDos = hasEscapes && (encoding === "cp437" || !MODERN.test(text));
  if (sauce || (mayBeDos && (encoding === "cp437" || (fromDos && CURSOR_MOVE.test(text))))) {
    return { format: "ansi-art", colors: sauce?.ice ? "ice" : "dos", cursor: true, wrap: sauce?.width ?? DOS_COLUMNS };
  }
  if (mayBeDos && BLINK.test(text)) return { format: "ansi-art", colors: "dos", cursor: true };
  const logo = fastfetch ? "fastfetch" : hasLogoMarks(text) ? "neofetch" : undefined;
  return { format: logo ? "logo" : hasEscapes ? "escapes" : "plain", colors: "terminal", cursor: true, logo };
}
