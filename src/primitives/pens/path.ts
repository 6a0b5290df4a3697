// Lines from corner to corner, which is what most shapes are made of.

import { boundsOf, type Point, type Rect, wholePoint } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { isSketch, type ShapeOptions, scaleOf } from "./pen.js";
import { rasterize } from "./rasterize.js";
import { Segment } from "./segment.js";
import { sketch } from "./sketch.js";
import { CURVED, dotAt, dotOf, eachRow, INSIDE, type Surface } from "./surface.js";
import { Winding } from "./winding.js";

/** Where points are, to a fraction of a cell. One that only names a cell is on the dot that `point` marks there. */
export function placesOf(points: readonly Point[], options: ShapeOptions): readonly Point[] {
  if (options.exact) return points;
  const { width, height } = scaleOf(options);
  const middle = (dots: number): number => (((dots - 1) >> 1) + 0.5) / dots;
  return points.map(({ x, y }) => ({ x: Math.floor(x) + middle(width), y: Math.floor(y) + middle(height) }));
}

/** The box through the middles of the outermost dots of `rect`. It is an odd number of dots wide, to have an axis. */
export function innerBox({ x, y, width, height }: Rect, options: ShapeOptions): Rect {
  const scale = scaleOf(options);
  const across = Math.max(0, Math.round(width * scale.width) - 1);
  return {
    x: x + 0.5 / scale.width,
    y: y + 0.5 / scale.height,
    width: (across - (across % 2)) / scale.width,
    height: Math.max(0, height - 1 / scale.height),
  };
}

/** The cells that hold these places. */
export const cellsAround = (places: readonly Point[]): Rect =>
  boundsOf(places.map((place) => dotAt({ width: 1, height: 1 }, place)));

/** The segments, in dots, that link points one after another. A lone point gives a segment of one dot. */
function segmentsThrough(surface: Surface, points: readonly Point[], { exact }: ShapeOptions): Segment[] {
  const cells = points.map(wholePoint);
  const bounds = boundsOf(cells);
  const dot = (index: number, toward: number): Point =>
    exact
      ? dotAt(surface.scale, points[index] as Point)
      : dotOf(surface, cells[index] as Point, bounds, cells[toward] as Point);
  return points.slice(points.length > 1 ? 1 : 0).map((_, index) => {
    const next = Math.min(index + 1, points.length - 1);
    return new Segment(dot(index, next), dot(next, index));
  });
}

/** A triangle is one stretch in each row, corners included, which keeps a wide pen's characters in step. */
function fillTriangle(surface: Surface, edges: readonly Segment[]): void {
  const top = Math.min(...edges.map((edge) => edge.top.y));
  eachRow(surface, top, Math.max(...edges.map((edge) => edge.bottom.y)), (y) => {
    let [left, right] = [Infinity, -Infinity];
    for (const edge of edges) {
      if (y < edge.top.y || y > edge.bottom.y) continue;
      const [from, to] = edge.run(y);
      left = Math.min(left, from);
      right = Math.max(right, to);
    }
    if (left <= right) surface.span(y, left, right, INSIDE);
  });
}

/** Inks what segments enclose. */
export function fillWithin(surface: Surface, edges: readonly Segment[]): void {
  const winding = new Winding();
  for (const edge of edges)
    eachRow(surface, edge.top.y, edge.bottom.y - 1, (y) => winding.cross(y, ...edge.run(y), edge.descends));
  winding.eachSpan((y, from, to) => surface.span(y, from, to, INSIDE));
}

/** Draws straight lines through `points`. A closed path goes back to the first, and can be filled. */
export function drawPath(grid: Grid, points: readonly Point[], closed: boolean, options: ShapeOptions): void {
  if (isSketch(options)) {
    sketch(grid, { points: placesOf(points, options), closed }, options);
    return;
  }
  rasterize(grid, cellsAround(points), options, (surface) => {
    const edges = segmentsThrough(surface, closed ? [...points, ...points.slice(0, 1)] : points, options);
    if (closed && options.fill) (edges.length === 3 ? fillTriangle : fillWithin)(surface, edges);
    for (const edge of edges) edge.trace(surface);
  });
}

/** Links dots along rows and columns, with round corners, as a line pen draws a curve. */
export function traceRounded(surface: Surface, dots: readonly Point[]): void {
  dots.forEach((dot, index) => {
    new Segment(dots[index - 1] ?? dot, dot).trace(surface);
    if (index > 0 && index < dots.length - 1)
      eachRow(surface, dot.y, dot.y, (y) => surface.span(y, dot.x, dot.x, CURVED));
  });
}
