import type { Point } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import { line } from "./line.js";
import type { ShapeOptions } from "./pens/pen.js";

/** Marks one cell; with `half` or `braille`, one dot of it. */
export function point(grid: Grid, at: Point, options: ShapeOptions = {}): void {
  line(grid, at, at, options);
}
