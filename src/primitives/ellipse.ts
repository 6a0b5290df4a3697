import type { Point, Rect } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import { box } from "./box.js";
import { isSketch, type ShapeOptions } from "./pens/pen.js";
import { cellsOf, rasterizeIn } from "./pens/rasterize.js";
import { sketch } from "./pens/sketch.js";
import { CURVED, EAST, eachRow, INSIDE, NORTH, SOUTH, WEST } from "./pens/surface.js";

/** How far inside its box a sketched ellipse runs. The bottom of a large one is lower, where `_` rounds it. */
const RIM = { side: 0.5, top: 0.45, bottom: 0.15 } as const;

/** Draws the ellipse that touches all four sides of `rect`. Twice as wide as high, it looks like a circle. */
export function ellipse(grid: Grid, rect: Rect, options: ShapeOptions = {}): void {
  if (isSketch(options)) sketchEllipse(grid, cellsOf(rect, options), options);
  else traceEllipse(grid, rect, options);
}

function sketchEllipse(grid: Grid, { x, y, width, height }: Rect, options: ShapeOptions): void {
  // So low or so narrow, there is no room to be rounder than a box is.
  if (!(width > 2 && height > 2)) {
    box(grid, { x, y, width, height }, options);
    return;
  }
  const count = 4 * Math.min(1_000, Math.ceil((width + height) / 2));
  const points: Point[] = [];
  for (let index = 0; index < count; index++) {
    const [sin, cos] = [Math.sin((2 * Math.PI * index) / count), Math.cos((2 * Math.PI * index) / count)];
    const rim = cos > 0 || height < 6 ? RIM.top : RIM.bottom;
    points.push({ x: x + width / 2 + (width / 2 - RIM.side) * sin, y: y + height / 2 - (height / 2 - rim) * cos });
  }
  sketch(grid, { points, closed: true, smooth: true }, options);
}

function traceEllipse(grid: Grid, rect: Rect, options: ShapeOptions): void {
  rasterizeIn(grid, rect, options, (surface, { x, y, width, height }) => {
    // A line that joins needs two rows of full width to turn round in; dots need one.
    const widestFrom = Math.floor((height - (surface.joins ? 2 : 1)) / 2);
    /** The dots left out at each end of the row that is `depth` rows from the top or the bottom. */
    const indent = (depth: number): number => {
      if (depth >= widestFrom) return 0;
      const rise = (height - 1 - 2 * depth) / height;
      return Math.min(Math.floor((width - 1) / 2), Math.round((width / 2) * (1 - Math.sqrt(1 - rise * rise))));
    };
    eachRow(surface, y, y + height - 1, (row) => {
      const depth = Math.min(row - y, y + height - 1 - row);
      const own = indent(depth);
      const left = x + own;
      const right = x + width - 1 - own;
      const [inward, outward] = depth === row - y ? [SOUTH, NORTH] : [NORTH, SOUTH];
      const turn = (arms: number): number => arms | CURVED;
      if (options.fill) surface.span(row, left, right, INSIDE);
      if (depth === 0) {
        const down = height > 1 ? inward : 0;
        return surface.span(row, left, right, EAST | WEST, turn(down | (left < right ? EAST : 0)), turn(down | WEST));
      }
      // The outline reaches in until it meets the row outside it: corner to corner for dots, edge to edge for lines.
      const reach = Math.max(0, indent(depth - 1) - own - (surface.joins ? 0 : 1));
      if (reach === 0) for (const side of [left, right]) surface.span(row, side, side, NORTH | SOUTH);
      else {
        surface.span(row, left, left + reach, EAST | WEST, turn(inward | EAST), turn(outward | WEST));
        surface.span(row, right - reach, right, EAST | WEST, turn(outward | EAST), turn(inward | WEST));
      }
    });
  });
}
