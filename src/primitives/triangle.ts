import type { Point, Rect } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import type { ShapeOptions } from "./pens/pen.js";
import { polygon } from "./polygon.js";

/** Draws a triangle with any three corners. */
export function triangle(grid: Grid, a: Point, b: Point, c: Point, options: ShapeOptions = {}): void {
  polygon(grid, [a, b, c], options);
}

/** The corners of the triangle that fills `rect` with its apex up. It is symmetric when the width is odd. */
export function uprightCorners({ x, y, width, height }: Rect): [Point, Point, Point] {
  const bottom = y + height - 1;
  return [
    { x: x + Math.floor((width - 1) / 2), y },
    { x, y: bottom },
    { x: x + width - 1, y: bottom },
  ];
}
