import type { Point } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import { drawPath } from "./pens/path.js";
import type { ShapeOptions } from "./pens/pen.js";

/** Draws a straight line, with both ends. */
export function line(grid: Grid, from: Point, to: Point, options: ShapeOptions = {}): void {
  polyline(grid, [from, to], options);
}

/** Draws lines from each point to the next. */
export function polyline(grid: Grid, points: readonly Point[], options: ShapeOptions = {}): void {
  drawPath(grid, points, false, options);
}
