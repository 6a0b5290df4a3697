import { type Point, type Rect, wholeRect } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import type { Style } from "../grid/style.js";
import { textWidth, truncate } from "../grid/text-width.js";
import { isSketch, type ShapeOptions, withExact } from "./pens/pen.js";
import { cellsOf, rasterizeIn } from "./pens/rasterize.js";
import { Segment } from "./pens/segment.js";
import { eachRow, INSIDE } from "./pens/surface.js";
import { polygon } from "./polygon.js";

/** Draws a box, by default with the `single` pen. A title is centred in its top edge. */
export function box(
  grid: Grid,
  rect: Rect,
  options: ShapeOptions & { readonly title?: string | undefined } = {},
): void {
  if (isSketch(options)) sketchBox(grid, cellsOf(rect, options), options);
  else traceBox(grid, rect, options.pen === undefined ? { ...options, pen: "single" } : options);
  if (options.title && rect.height >= 1) putTitle(grid, wholeRect(rect), options.title, options.style);
}

function sketchBox(grid: Grid, { x, y, width, height }: Rect, options: ShapeOptions): void {
  const [right, bottom] = [x + width - 1, y + height - 1];
  const corners = [
    { x, y },
    { x: right, y },
    { x: right, y: bottom },
    { x, y: bottom },
  ];
  if (width > 0 && height > 0) polygon(grid, corners, withExact(options, false));
}

function traceBox(grid: Grid, rect: Rect, options: ShapeOptions): void {
  rasterizeIn(grid, rect, options, (surface, { x, y, width, height }) => {
    const right = x + width - 1;
    const bottom = y + height - 1;
    if (options.fill) eachRow(surface, y, bottom, (row) => surface.span(row, x, right, INSIDE));
    for (const row of [y, bottom]) new Segment({ x, y: row }, { x: right, y: row }).trace(surface);
    for (const column of [x, right]) new Segment({ x: column, y }, { x: column, y: bottom }).trace(surface);
  });
}

/** Draws a box of `size` rows by twice as many columns, which looks square. The default pen is `*`. */
export function square(grid: Grid, topLeft: Point, size: number, options: ShapeOptions = {}): void {
  box(grid, { ...topLeft, width: 2 * size, height: size }, { ...options, pen: options.pen ?? "*" });
}

/** Writes a title in the middle of a box's top edge, shortened so that it leaves the corners alone. */
export function putTitle(grid: Grid, { x, y, width }: Rect, title: string, style?: Style): void {
  const label = textWidth(title) + 4 <= width ? ` ${title} ` : truncate(title, width - 2);
  grid.putString(x + Math.floor((width - textWidth(label)) / 2), y, label, style);
}
