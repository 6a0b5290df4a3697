import { boundsOf, type Point, type Rect, wholePoint } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import type { ShapeOptions } from "./pens/pen.js";
import { rasterize } from "./pens/rasterize.js";
import { Segment } from "./pens/segment.js";
import { dotOf, type Surface } from "./pens/surface.js";

/** Draws a straight line, with both ends. */
export function line(grid: Grid, from: Point, to: Point, options: ShapeOptions = {}): void {
  polyline(grid, [from, to], options);
}

/** Draws lines from each point to the next. */
export function polyline(grid: Grid, points: readonly Point[], options: ShapeOptions = {}): void {
  const corners = points.map(wholePoint);
  const bounds = boundsOf(corners);
  rasterize(grid, bounds, options, (surface) => {
    for (const segment of segmentsThrough(surface, corners, bounds)) segment.trace(surface);
  });
}

/** The segments, in dots, that link cells one after another. A lone cell gives a segment of one dot. */
export function segmentsThrough(surface: Surface, corners: readonly Point[], bounds: Rect): Segment[] {
  return corners.slice(corners.length > 1 ? 1 : 0).map((to, index) => {
    const from = corners[index] as Point;
    return new Segment(dotOf(surface, from, bounds, to), dotOf(surface, to, bounds, from));
  });
}
