import type { Rect } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import type { Style } from "../../grid/style.js";
import { textWidth } from "../../grid/text-width.js";
import { cellWriter, type Surface } from "./surface.js";

/** Draws every dot as one character. A wide one takes every other column. */
export function charSurface(grid: Grid, char: string, style: Style, bounds: Rect): Surface {
  const step = Math.max(1, textWidth(char));
  const { visible } = grid;
  const paint = cellWriter(grid, style);
  return {
    scale: { width: 1, height: 1 },
    visible,
    span(y, from, to) {
      // A span of even length has a column to spare, which goes to the inner side so that both halves match.
      const spare = step === 2 && from + to > 2 * bounds.x + bounds.width - 1 ? (to - from) % 2 : 0;
      const start = from + spare;
      const hidden = Math.max(0, Math.floor((visible.x - start) / step));
      const last = Math.min(to, visible.x + visible.width - 1);
      for (let x = start + hidden * step; x <= last; x += step) paint(x, y, char);
    },
    finish() {},
  };
}
