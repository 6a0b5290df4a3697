import type { Grid } from "../../grid/grid.js";
import { PackedStyle } from "../../grid/packed-style.js";
import type { Style } from "../../grid/style.js";
import { CellBits, cellWriter, dotsOf, type Surface } from "./surface.js";

const BRAILLE = 0x2800;
/** For each row of dots in a cell, the bits of its left and right dot. */
const DOT_BITS = {
  half: [
    [1, 0],
    [2, 0],
  ],
  braille: [
    [1, 8],
    [2, 16],
    [4, 32],
    [64, 128],
  ],
} as const;
const HALVES = " ▀▄█";

/** Draws with several dots a cell, adding to the dots that are there. */
export function dotSurface(grid: Grid, pen: "half" | "braille", style: Style): Surface {
  const scale = pen === "half" ? { width: 1, height: 2 } : { width: 2, height: 4 };
  const dots = new CellBits(grid.visible);
  const paint = cellWriter(grid, style);

  function putBraille(x: number, y: number, bits: number): void {
    const old = bits === 255 ? 0 : grid.getChar(x, y).charCodeAt(0) - BRAILLE;
    paint(x, y, String.fromCharCode(BRAILLE + (bits | (old >= 0 && old < 256 ? old : 0))));
  }

  /** Where the other half has another colour, that colour becomes the cell's background. */
  function putHalves(x: number, y: number, bits: number): void {
    const half = HALVES.charAt(bits);
    const otherIsInked = bits !== 3 && (Math.max(0, HALVES.indexOf(grid.getChar(x, y))) & ~bits) !== 0;
    const { fg } = otherIsInked ? grid.getStyle(x, y) : {};
    if (!otherIsInked) paint(x, y, half);
    else if (style.fg === undefined || PackedStyle.of({ fg }).equals(PackedStyle.of({ fg: style.fg })))
      paint(x, y, "█");
    else if (fg === undefined) grid.putChar(x, y, HALVES.charAt(3 - bits), { bg: style.fg });
    else grid.putChar(x, y, half, { ...style, bg: fg });
  }

  return {
    scale,
    visible: dotsOf({ scale }, grid.visible),
    span(y, from, to) {
      const row = Math.floor(y / scale.height);
      DOT_BITS[pen][y % scale.height]?.forEach((bit, side) => {
        if (bit) dots.add(row, Math.ceil((from - side) / scale.width), Math.floor((to - side) / scale.width), bit);
      });
    },
    finish: () => dots.each(pen === "half" ? putHalves : putBraille),
  };
}
