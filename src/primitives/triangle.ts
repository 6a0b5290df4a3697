import { boundsOf, type Point, type Rect, wholePoint } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import { segmentsThrough } from "./line.js";
import type { ShapeOptions } from "./pens/pen.js";
import { rasterize } from "./pens/rasterize.js";
import { dotsOf, eachRow, INSIDE } from "./pens/surface.js";

/** Draws a triangle with any three corners. */
export function triangle(grid: Grid, a: Point, b: Point, c: Point, options: ShapeOptions = {}): void {
  const corners = [a, b, c, a].map(wholePoint);
  const bounds = boundsOf(corners);
  rasterize(grid, bounds, options, (surface) => {
    const edges = segmentsThrough(surface, corners, bounds);
    const dots = dotsOf(surface, bounds);
    if (options.fill) {
      eachRow(surface, dots.y, dots.y + dots.height - 1, (y) => {
        const ends = edges.filter((edge) => edge.top.y <= y && y <= edge.bottom.y).flatMap((edge) => edge.run(y));
        if (ends.length > 0) surface.span(y, Math.min(...ends), Math.max(...ends), INSIDE);
      });
    }
    for (const edge of edges) edge.trace(surface);
  });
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
