import type { Point } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import { polyline } from "./line.js";
import type { ShapeOptions } from "./pens/pen.js";
import { cellWriter } from "./pens/surface.js";

/** Draws lines through `points`, with an arrowhead on the last. */
export function arrow(grid: Grid, points: readonly Point[], options: ShapeOptions = {}): void {
  const tip = points.at(-1);
  if (!tip) return;
  polyline(grid, points, options);
  const before = points.findLast(({ x, y }) => x !== tip.x || y !== tip.y) ?? tip;
  const dx = tip.x - before.x;
  const dy = tip.y - before.y;
  const { pen = "*", style = {} } = options;
  const heads = pen === "ascii" || /^[ -~]$/.test(pen) ? "><v^" : "►◄▼▲";
  // A cell is twice as tall as it is wide.
  const index = Math.abs(dx) >= 2 * Math.abs(dy) ? (dx >= 0 ? 0 : 1) : dy > 0 ? 2 : 3;
  cellWriter(grid, style)(tip.x, tip.y, heads.charAt(index));
}
