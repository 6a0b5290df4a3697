// How the dots of the `half` and `braille` pens are kept in cells.

import type { Point, Size } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { HALVES } from "../../grid/pixels.js";
import type { CellStyle } from "../../grid/style.js";

export type DotPen = "half" | "braille";

export const BRAILLE = 0x2800;

export const DOTS_IN_CELL: Readonly<Record<DotPen, Size>> = {
  half: { width: 1, height: 2 },
  braille: { width: 2, height: 4 },
};

/** For each row of dots in a cell, the bits of its dots from the left. */
export const DOT_BITS = {
  half: [[1], [2]],
  braille: [
    [1, 8],
    [2, 16],
    [4, 32],
    [64, 128],
  ],
} as const;

/** The bits of the dots that a character inks; undefined if it is not one of the pen's, nor a space. */
export function bitsOf(char: string, pen: DotPen): number | undefined {
  if (char === " ") return 0;
  const bits = pen === "half" ? HALVES.indexOf(char || "?") : char.charCodeAt(0) - BRAILLE;
  return bits >= 0 && bits < 256 ? bits : undefined;
}

/**
 * The colour of a dot, as a style with at most an `fg`. It is `"empty"` where there is none, and `"other"` in a cell
 * that holds text or a line. To the `half` pen, a background is the colour of the dots that are not inked.
 */
export function readDot(grid: Grid, pen: DotPen, dot: Point): CellStyle | "empty" | "other" {
  const { width, height } = DOTS_IN_CELL[pen];
  const [x, y] = [Math.floor(dot.x / width), Math.floor(dot.y / height)];
  const bits = bitsOf(grid.getChar(x, y), pen);
  if (bits === undefined) return "other";
  const isInked = bits & (DOT_BITS[pen][dot.y - y * height]?.[dot.x - x * width] ?? 0);
  if (!isInked && (pen === "braille" || grid.isBlank(x, y))) return "empty";
  const { fg, bg } = grid.getStyle(x, y);
  if (isInked) return fg === undefined ? {} : { fg };
  return bg === undefined ? "empty" : { fg: bg };
}
