import type { Rect } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { PackedStyle } from "../../grid/packed-style.js";
import { HALVES } from "../../grid/pixels.js";
import { BRAILLE, bitsOf, DOT_BITS, DOTS_IN_CELL, type DotPen } from "./dots.js";
import type { ShapeOptions } from "./pen.js";
import { CellBits, cellWriter, dotsOf, type Surface } from "./surface.js";

interface DotOptions extends ShapeOptions {
  /** A braille cell has one colour. With this, a cell that has dots already keeps theirs. */
  readonly keepsColors?: boolean;
}

/** Draws in the cells of `area` with several dots a cell, adding to the dots that are there. */
export function dotSurface(grid: Grid, pen: DotPen, area: Rect, options: DotOptions): Surface {
  const { style = {}, exact, keepsColors } = options;
  const scale = DOTS_IN_CELL[pen];
  const dots = new CellBits(area);
  const paint = cellWriter(grid, style);

  function putBraille(x: number, y: number, bits: number): void {
    const old = bits === 255 ? 0 : (bitsOf(grid.getChar(x, y), pen) ?? 0);
    const char = String.fromCharCode(BRAILLE + (bits | old));
    if (keepsColors && old) grid.putChar(x, y, char, grid.getStyle(x, y));
    else paint(x, y, char);
  }

  /** Where the other half has another colour, one of the two becomes the cell's background. */
  function putHalves(x: number, y: number, bits: number): void {
    const half = HALVES.charAt(bits);
    const otherIsInked = bits !== 3 && ((bitsOf(grid.getChar(x, y), pen) ?? 0) & ~bits) !== 0;
    const { fg } = otherIsInked ? grid.getStyle(x, y) : {};
    if (!otherIsInked) paint(x, y, half);
    // Whole-cell drawing without a colour takes the cell, so that it is complete as plain text too.
    else if ((style.fg === undefined && !exact) || PackedStyle.of({ fg }).equals(PackedStyle.of({ fg: style.fg })))
      paint(x, y, "█");
    else if (fg === undefined) grid.putChar(x, y, HALVES.charAt(3 - bits), { bg: style.fg });
    else grid.putChar(x, y, half, { ...style, bg: fg });
  }

  return {
    scale,
    visible: dotsOf({ scale }, area),
    span(y, from, to) {
      const row = Math.floor(y / scale.height);
      DOT_BITS[pen][y % scale.height]?.forEach((bit, side) => {
        dots.add(row, Math.ceil((from - side) / scale.width), Math.floor((to - side) / scale.width), bit);
      });
    },
    finish: () => dots.each(pen === "half" ? putHalves : putBraille),
  };
}
