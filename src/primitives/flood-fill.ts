import { contains, type Point, type Rect, wholePoint } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import { textWidth } from "../grid/text-width.js";
import { dotSurface } from "./pens/dot-surface.js";
import { DOTS_IN_CELL, type DotPen, readDot } from "./pens/dots.js";
import { dotPenOf, type ShapeOptions, solidOf } from "./pens/pen.js";
import { cellWriter, dotAt, dotsOf, INSIDE } from "./pens/surface.js";

type Span = readonly [y: number, from: number, to: number];

/** The places in `area` that match and are joined to `start`, side by side or one above the other. */
export function spansFrom(start: Point, area: Rect, matches: (x: number, y: number) => boolean): Span[] {
  const taken = new Uint8Array(area.width * area.height);
  const indexOf = (x: number, y: number): number => (y - area.y) * area.width + x - area.x;
  const open = (x: number, y: number): boolean => contains(area, { x, y }) && !taken[indexOf(x, y)] && matches(x, y);
  const spans: Span[] = [];
  const pending = [start];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { x, y } = next;
    if (!open(x, y)) continue;
    let from = x;
    let to = x;
    while (open(from - 1, y)) from--;
    while (open(to + 1, y)) to++;
    taken.fill(1, indexOf(from, y), indexOf(to, y) + 1);
    spans.push([y, from, to]);
    for (const row of [y - 1, y + 1]) {
      for (let column = from, wasOpen = false; column <= to; column++) {
        const isOpen = open(column, row);
        if (isOpen && !wasOpen) pending.push({ x: column, y: row });
        wasOpen = isOpen;
      }
    }
  }
  return spans;
}

function fillCells(grid: Grid, origin: Point, options: ShapeOptions): void {
  const charAt = (x: number, y: number): string => grid.getChar(x, y) || grid.getChar(x - 1, y);
  const isSeedBlank = grid.isBlank(origin.x, origin.y);
  const seedChar = charAt(origin.x, origin.y);
  const seedStyle = grid.getPackedStyle(origin.x, origin.y);
  const spans = spansFrom(origin, grid.visible, (x, y) =>
    isSeedBlank ? grid.isBlank(x, y) : grid.getPackedStyle(x, y).equals(seedStyle) && charAt(x, y) === seedChar,
  );
  const char = solidOf(options);
  const paint = cellWriter(grid, options.style ?? {});
  const step = textWidth(char);
  for (const [y, from, to] of spans) {
    for (let x = from; x + step - 1 <= to; x += step) paint(x, y, char);
  }
}

/** The dot that a whole cell stands for: one that is inked, if it has any. */
function seedIn(grid: Grid, pen: DotPen, cell: Point): Point {
  const { x, y, width, height } = dotsOf({ scale: DOTS_IN_CELL[pen] }, { ...cell, width: 1, height: 1 });
  const dots = Array.from({ length: width * height }, (_, index) => ({
    x: x + (index % width),
    y: y + Math.floor(index / width),
  }));
  return dots.find((dot) => readDot(grid, pen, dot) !== "empty") ?? { x, y };
}

function fillDots(grid: Grid, pen: DotPen, seed: Point, { style = {} }: ShapeOptions): void {
  const lookOf = (x: number, y: number): string | number | undefined => {
    const dot = readDot(grid, pen, { x, y });
    return typeof dot === "string" ? dot : dot.fg;
  };
  const look = lookOf(seed.x, seed.y);
  const surface = dotSurface(grid, pen, grid.visible, { style, exact: true, keepsColors: look === "empty" });
  for (const span of spansFrom(seed, surface.visible, (x, y) => lookOf(x, y) === look)) surface.span(...span, INSIDE);
  surface.finish();
}

/**
 * Repaints the cells that look like the one at `start` and are joined to it side by side or one above the other.
 * The `half` and `braille` pens go dot by dot, unless they start on something else, such as text.
 */
export function floodFill(grid: Grid, start: Point, options: ShapeOptions = {}): void {
  const cell = wholePoint(start);
  if (!contains(grid.visible, cell)) return;
  const pen = dotPenOf(options);
  const seed = pen && (options.exact ? dotAt(DOTS_IN_CELL[pen], start) : seedIn(grid, pen, cell));
  if (seed && readDot(grid, pen, seed) !== "other") fillDots(grid, pen, seed, options);
  else fillCells(grid, cell, options);
}
