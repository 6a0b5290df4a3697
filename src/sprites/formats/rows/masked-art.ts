// Frames that are typed as rows of art with rows of colour letters under them.
import { InputError, quote } from "../../../base/errors.js";
import type { Size } from "../../../base/geometry.js";
import { BLANK, TAIL } from "../../../grid/glyph.js";
import type { Grid } from "../../../grid/grid.js";
import { type CellStyle, COLOR_MASK, packColor, packInk } from "../../../grid/style.js";
import { checkSize } from "../../limits.js";
import type { Frame, Range } from "../../sprite.js";
import { measure, paint, ROWS, showsOnSpace } from "./virtual-terminal.js";

/** One frame, as typed. */
export interface MaskedArt {
  readonly art: readonly string[];
  /** A letter for each column. A space or a dot leaves a cell as it is. */
  readonly mask: readonly string[];
  /** The line in the file of the mask's first row. */
  readonly maskLine: number;
  readonly duration: Range;
}

/** What a mask's letters mean. */
export interface Palette {
  readonly inks: Readonly<Record<string, CellStyle>>;
  /** For cells that no letter colours. */
  readonly color?: CellStyle | undefined;
  /** What to do about a letter that has no ink. */
  readonly mend: (letter: string) => string;
}

type PackedInks = readonly (readonly [ink: number, paper: number] | undefined)[];

/** Calls `visit` for each letter of a mask. */
function eachLetter(
  { mask, maskLine }: MaskedArt,
  inks: PackedInks,
  { mend }: Palette,
  visit: (x: number, y: number, ink: number, paper: number) => void,
): void {
  mask.forEach((row, y) => {
    for (let index = 0, x = 0; index < row.length; index++, x++) {
      const unit = row.charCodeAt(index);
      const style = inks[unit];
      if (style) visit(x, y, style[0], style[1]);
      else if (unit === 0x09) x += 7 - (x % 8);
      else if (unit !== 0x20 && unit !== 0x2e && unit !== 0xa0) {
        const letter = String.fromCodePoint(row.codePointAt(index) as number);
        throw new InputError(`undefined ink ${quote(letter)}; ${mend(letter)}`, { line: maskLine + y });
      }
    }
  });
}

/** Gives what is still unset in each cell, from a row's first glyph to its last, the default style. */
function applyDefault({ cells, width, height }: Grid, color: CellStyle): void {
  const { words } = cells;
  const ink = packInk(color);
  const paper = packColor(color.bg);
  for (let y = 0; y < height; y++) {
    let at = cells.at(0, y);
    let end = cells.at(width, y);
    while (at < end && cells.isBlank(at)) at += 3;
    while (at < end && cells.isBlank(end - 3)) end -= 3;
    for (; at < end; at += 3) {
      const own = words[at + 1] as number;
      const merged = own | (own & COLOR_MASK ? ink & ~COLOR_MASK : ink);
      words[at + 2] ||= paper;
      if (words[at] !== BLANK || showsOnSpace(merged, words[at + 2] as number)) words[at + 1] = merged;
    }
  }
}

function restyle(grid: Grid, x: number, y: number, ink: number, paper: number): void {
  const at = grid.indexOf(x, y);
  if (at < 0) return;
  const { words } = grid.cells;
  // A letter under either half of a wide character colours all of it.
  const back = words[at] === TAIL ? 1 : 0;
  const glyph = words[at - 3 * back] as number;
  grid.putPacked(x - back, y, glyph, glyph !== BLANK || showsOnSpace(ink, paper) ? ink : 0, paper);
}

/** The frames in their final colours, all as large as the largest. */
export function buildFrames(sources: readonly MaskedArt[], palette: Palette): Frame[] {
  const inks: (readonly [number, number])[] = [];
  for (const [letter, style] of Object.entries(palette.inks)) {
    inks[letter.charCodeAt(0)] = [packInk(style), packColor(style.bg)];
  }
  const size = { width: 0, height: 0 };
  const reach = ({ width, height }: Size): void => {
    size.width = Math.max(size.width, width);
    size.height = Math.max(size.height, height);
    checkSize(size, sources.length);
  };
  for (const source of sources) {
    reach(measure(source.art, ROWS));
    eachLetter(source, inks, palette, (x, y, ink, paper) => {
      if ((x >= size.width || y >= size.height) && showsOnSpace(ink, paper)) reach({ width: x + 1, height: y + 1 });
    });
  }
  return sources.map((source) => {
    const grid = paint(source.art, ROWS, size);
    if (palette.color) applyDefault(grid, palette.color);
    eachLetter(source, inks, palette, (x, y, ink, paper) => restyle(grid, x, y, ink, paper));
    return { grid, duration: source.duration };
  });
}
