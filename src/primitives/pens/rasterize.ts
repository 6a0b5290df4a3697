import { type Rect, wholeRect } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { LINE_PENS } from "../../grid/line-glyphs.js";
import { textWidth } from "../../grid/text-width.js";
import { charSurface } from "./char-surface.js";
import { dotSurface } from "./dot-surface.js";
import { lineSurface } from "./line-surface.js";
import { parsePen, type ShapeOptions } from "./pen.js";
import { dotsOf, type Surface } from "./surface.js";

function surfaceFor(grid: Grid, bounds: Rect, { pen: name = "*", style = {} }: ShapeOptions): Surface {
  const pen = parsePen(name);
  if (pen === "half") return dotSurface(grid, "half", style);
  if (pen === "braille") return dotSurface(grid, "braille", style);
  const linePen = LINE_PENS.find((candidate) => candidate === pen);
  return linePen ? lineSurface(grid, linePen, style) : charSurface(grid, pen, style, bounds);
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

/** Runs the rasteriser of a shape that fills a box, and gives it that box in dots. */
export function rasterizeIn(
  grid: Grid,
  rect: Rect,
  options: ShapeOptions,
  trace: (surface: Surface, dots: Rect) => void,
): void {
  const whole = wholeRect(rect);
  const bounds = { ...whole, width: whole.width - overhang(options) };
  rasterize(grid, bounds, options, (surface) => trace(surface, dotsOf(surface, bounds)));
}

/** The columns that the pen reaches past the cell that it is on: 1 for a wide character. */
export function overhang({ pen = "*" }: ShapeOptions): number {
  return textWidth(pen) === 2 ? 1 : 0;
}
