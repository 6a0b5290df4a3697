import type { Grid } from "./grid.js";
import { packColor, type Style } from "./style.js";
import { dotsOf, paint, type Surface } from "./surface.js";

const BRAILLE = 0x2800;
/** The bit of each dot, row by row. */
const DOT_BITS = { half: [1, 2], braille: [1, 8, 2, 16, 4, 32, 64, 128] } as const;
const HALVES = " ▀▄█";

/** Draws with several dots a cell, adding to the dots that are there. */
export function dotSurface(grid: Grid, pen: "half" | "braille", style: Style): Surface {
  const scale = pen === "half" ? { width: 1, height: 2 } : { width: 2, height: 4 };
  const visible = dotsOf({ scale }, grid.visible);
  const put = pen === "half" ? putHalves : putBraille;
  return {
    scale,
    visible,
    span(y, from, to) {
      const last = Math.min(to, visible.x + visible.width - 1);
      for (let x = Math.max(from, visible.x); x <= last; x++) {
        const bit = DOT_BITS[pen][(y % scale.height) * scale.width + (x % scale.width)] as number;
        put(grid, Math.floor(x / scale.width), Math.floor(y / scale.height), bit, style);
      }
    },
    finish() {},
  };
}

function putBraille(grid: Grid, x: number, y: number, bit: number, style: Style): void {
  const old = grid.getChar(x, y).charCodeAt(0) - BRAILLE;
  paint(grid, x, y, String.fromCharCode(BRAILLE + (bit | (old >= 0 && old < 256 ? old : 0))), style);
}

/** Where the other half has another colour, that colour becomes the cell's background. */
function putHalves(grid: Grid, x: number, y: number, bit: number, style: Style): void {
  const old = Math.max(0, HALVES.indexOf(grid.getChar(x, y)));
  const { fg } = grid.getStyle(x, y);
  const half = HALVES.charAt(bit);
  if (!(old & ~bit)) paint(grid, x, y, half, style);
  else if (packColor(fg) === packColor(style.fg) || style.fg === undefined) paint(grid, x, y, "█", style);
  else if (fg === undefined) grid.putChar(x, y, HALVES.charAt(3 - bit), { bg: style.fg });
  else grid.putChar(x, y, half, { ...style, bg: fg });
}
