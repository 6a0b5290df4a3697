import { intersect, type Rect, wholeRect } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { textWidth } from "../../grid/text-width.js";
import { charSurface } from "./char-surface.js";
import { dotSurface } from "./dot-surface.js";
import { lineSurface } from "./line-surface.js";
import { dotPenOf, isSketch, linePenOf, parsePen, type ShapeOptions, scaleOf } from "./pen.js";
import { dotAt, dotsOf, type Surface } from "./surface.js";

/** A surface has only the cells that the shape can reach, so that a small shape is quick on a large picture. */
function surfaceFor(grid: Grid, bounds: Rect, options: ShapeOptions): Surface {
  const { pen = "*", style = {} } = options;
  const area = intersect(grid.visible, bounds);
  const dotPen = dotPenOf(options);
  if (dotPen) return dotSurface(grid, dotPen, area, options);
  const linePen = isSketch(options) ? "sketch" : linePenOf(options);
  return linePen ? lineSurface(grid, linePen, area, style) : charSurface(grid, parsePen(pen), style, bounds);
}

/** Runs a rasteriser with the pen of `options`. A shape with no cells, or with no finite bounds, draws nothing. */
export function rasterize(grid: Grid, bounds: Rect, options: ShapeOptions, trace: (surface: Surface) => void): void {
  if (!(bounds.width > 0 && bounds.height > 0 && Number.isFinite(bounds.x + bounds.y + bounds.width + bounds.height))) {
    return;
  }
  const surface = surfaceFor(grid, bounds, options);
  trace(surface);
  surface.finish();
}

/** The dots of a box. An exact one keeps its size in dots wherever it is, so that it does not throb as it moves. */
function dotsIn(rect: Rect, options: ShapeOptions): Rect {
  const scale = scaleOf(options);
  if (!options.exact) return dotsOf({ scale }, wholeRect(rect));
  const count = (cells: number, dots: number): number => (cells > 0 ? Math.max(1, Math.round(cells * dots)) : 0);
  return { ...dotAt(scale, rect), width: count(rect.width, scale.width), height: count(rect.height, scale.height) };
}

/** The cells that a pen touches when it draws in a box. */
export function cellsOf(rect: Rect, options: ShapeOptions): Rect {
  const dots = dotsIn(rect, options);
  const scale = scaleOf(options);
  const x = Math.floor(dots.x / scale.width);
  const y = Math.floor(dots.y / scale.height);
  const width = dots.width > 0 ? Math.ceil((dots.x + dots.width) / scale.width) - x : 0;
  return { x, y, width, height: dots.height > 0 ? Math.ceil((dots.y + dots.height) / scale.height) - y : 0 };
}

/** Runs the rasteriser of a shape that fills a box, and gives it that box in dots. */
export function rasterizeIn(
  grid: Grid,
  rect: Rect,
  options: ShapeOptions,
  trace: (surface: Surface, dots: Rect) => void,
): void {
  const narrowed = { x: rect.x, y: rect.y, width: rect.width - overhang(options), height: rect.height };
  rasterize(grid, cellsOf(narrowed, options), options, (surface) => trace(surface, dotsIn(narrowed, options)));
}

/** The columns that the pen reaches past the cell that it is on: 1 for a wide character. */
export function overhang({ pen = "*" }: ShapeOptions): number {
  return textWidth(pen) === 2 ? 1 : 0;
}
