import type { Rect } from "./geometry.js";
import type { Grid } from "./grid.js";
import type { ShapeOptions } from "./pen.js";
import { rasterizeIn } from "./rasterize.js";
import {
  EAST,
  eachRow,
  INSIDE,
  NORTH,
  NORTH_EAST,
  NORTH_WEST,
  SOUTH,
  SOUTH_EAST,
  SOUTH_WEST,
  WEST,
} from "./surface.js";

const ACROSS = EAST | WEST;
const RISING = NORTH_EAST | SOUTH_WEST;
const FALLING = NORTH_WEST | SOUTH_EAST;

/** Draws the ellipse that touches all four sides of `rect`. Twice as wide as high, it looks like a circle. */
export function ellipse(grid: Grid, rect: Rect, options: ShapeOptions = {}): void {
  rasterizeIn(grid, rect, options, (surface, { x, y, width, height }) => {
    const middle = Math.floor((height - 1) / 2);
    /** The dots left out at each end of the row that is `depth` rows from the top or the bottom. */
    const indent = (depth: number): number => {
      if (depth >= middle) return 0;
      const rise = (height - 1 - 2 * depth) / height;
      return Math.min(Math.floor((width - 1) / 2), Math.round((width / 2) * (1 - Math.sqrt(1 - rise * rise))));
    };
    eachRow(surface, y, y + height - 1, (row) => {
      const depth = Math.min(row - y, y + height - 1 - row);
      const own = indent(depth);
      const left = x + own;
      const right = x + width - 1 - own;
      if (options.fill) surface.span(row, left, right, INSIDE);
      const [leftEnd, rightEnd] = row - y <= middle ? [RISING, FALLING] : [FALLING, RISING];
      if (depth === 0) {
        // Where the sides go straight on from here, this row's ends are all the curve there is.
        const curves = height > 1 && left < right && indent(1) === 0 && own <= 1;
        const mark = left === right ? NORTH | SOUTH : ACROSS;
        return surface.span(row, left, right, mark, curves ? leftEnd : mark, curves ? rightEnd : mark);
      }
      // The outline reaches in until it meets the row outside it.
      const reach = Math.max(0, indent(depth - 1) - own - 1);
      const upright = own === indent(depth + 1) && reach === 0;
      const level = upright || 2 * depth === height - 1;
      surface.span(row, left, left + reach, ACROSS, level ? NORTH | SOUTH : leftEnd);
      const end = level ? NORTH | SOUTH : rightEnd;
      surface.span(row, right - reach, right, ACROSS, reach === 0 ? end : ACROSS, end);
    });
  });
}
