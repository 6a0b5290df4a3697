import { InputError } from "../base/errors.js";
import type { Point, Rect } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import type { CellStyle, Style } from "../grid/style.js";
import { arrow } from "./arrow.js";
import { box } from "./box.js";
import { curve } from "./curve.js";
import { ellipse } from "./ellipse.js";
import { floodFill } from "./flood-fill.js";
import { polyline } from "./line.js";
import { DOTS_IN_CELL, readDot } from "./pens/dots.js";
import { dotPenOf, type ShapeOptions } from "./pens/pen.js";
import { dotAt } from "./pens/surface.js";
import { polygon } from "./polygon.js";
import { type StarOptions, star } from "./star.js";

type Ends = readonly [number, number];

/** The pen of a `Canvas`, and what its coordinates count. */
export interface CanvasOptions {
  /** Default: `braille`. */
  readonly pen?: "half" | "braille" | undefined;
  /** The x of the leftmost dot and of the rightmost. Default: x counts cells from the left edge. */
  readonly xRange?: readonly [left: number, right: number] | undefined;
  /** The y of the lowest dot and of the highest. Default: y counts cells down from the top edge. */
  readonly yRange?: readonly [bottom: number, top: number] | undefined;
}

type Paint = Pick<ShapeOptions, "fill" | "style">;

function checked(name: string, range: Ends | undefined): Ends | undefined {
  if (!range || (Number.isFinite(range[1] - range[0]) && range[0] !== range[1])) return range;
  throw new InputError(`bad ${name} [${range.join(", ")}]; give two different numbers`);
}

/** Where a value of a range is, in cells, if the ends of the range are the middles of the outermost dots. */
function inCells(value: number, [first, last]: Ends, cells: number, dots: number): number {
  return (((value - first) / (last - first)) * (cells * dots - 1) + 0.5) / dots;
}

function finiteRuns(points: readonly Point[]): Point[][] {
  const runs: Point[][] = [[]];
  for (const point of points) {
    if (Number.isFinite(point.x + point.y)) runs.at(-1)?.push(point);
    else runs.push([]);
  }
  return runs;
}

/** Draws on a grid to the nearest dot, where the functions of the same names draw to the nearest cell. */
export class Canvas {
  private readonly grid: Grid;
  private readonly pen: "half" | "braille";
  private readonly across: Ends | undefined;
  private readonly down: Ends | undefined;

  /** Throws `InputError` for another pen, or a range without a length. */
  constructor(grid: Grid, { pen = "braille", xRange, yRange }: CanvasOptions = {}) {
    const dotPen = dotPenOf({ pen });
    if (!dotPen) throw new InputError(`a canvas draws with half or braille, not with ${pen}`);
    const up = checked("yRange", yRange);
    this.grid = grid;
    this.pen = dotPen;
    this.across = checked("xRange", xRange);
    this.down = up && [up[1], up[0]];
  }

  point(at: Point, paint: Paint = {}): void {
    this.polyline([at], paint);
  }

  line(from: Point, to: Point, paint: Paint = {}): void {
    this.polyline([from, to], paint);
  }

  /** A point that is not finite leaves a gap, here and in a curve. */
  polyline(points: readonly Point[], paint: Paint = {}): void {
    for (const run of finiteRuns(this.places(points))) polyline(this.grid, run, this.options(paint));
  }

  arrow(points: readonly Point[], paint: Paint = {}): void {
    arrow(this.grid, this.places(points), this.options(paint));
  }

  curve(points: readonly Point[], paint: Paint = {}): void {
    for (const run of finiteRuns(this.places(points))) curve(this.grid, run, this.options(paint));
  }

  triangle(a: Point, b: Point, c: Point, paint: Paint = {}): void {
    this.polygon([a, b, c], paint);
  }

  polygon(corners: readonly Point[], paint: Paint = {}): void {
    polygon(this.grid, this.places(corners), this.options(paint));
  }

  /** A box has its least x and y, and its size, in the canvas's own units. */
  box(rect: Rect, paint: Paint = {}): void {
    box(this.grid, this.area(rect), this.options(paint));
  }

  ellipse(rect: Rect, paint: Paint = {}): void {
    ellipse(this.grid, this.area(rect), this.options(paint));
  }

  star(rect: Rect, paint: Omit<StarOptions, "pen"> = {}): void {
    star(this.grid, this.area(rect), this.options(paint));
  }

  /** Writes a line of text, from the cell that holds `at`. */
  text(at: Point, content: string, style?: Style): void {
    const { x, y } = this.place(at);
    this.grid.putString(x, Math.floor(y), content, style);
  }

  /** Repaints the dots that have the colour of the one at `start`, or are as empty, and are joined to it. */
  floodFill(start: Point, paint: Paint = {}): void {
    floodFill(this.grid, this.place(start), this.options(paint));
  }

  /** The colour of the dot at a place, as a style with at most an `fg`; undefined where there is no dot. */
  getDot(at: Point): CellStyle | undefined {
    const dot = readDot(this.grid, this.pen, dotAt(DOTS_IN_CELL[this.pen], this.place(at)));
    return typeof dot === "string" ? undefined : dot;
  }

  private options(paint: Paint): ShapeOptions {
    return { ...paint, pen: this.pen, exact: true };
  }

  private place({ x, y }: Point): Point {
    const { grid, across, down } = this;
    const dots = DOTS_IN_CELL[this.pen];
    return {
      x: across ? inCells(x, across, grid.width, dots.width) : x,
      y: down ? inCells(y, down, grid.height, dots.height) : y,
    };
  }

  private places(points: readonly Point[]): Point[] {
    return points.map((point) => this.place(point));
  }

  /** In a range, a box has the dots of both of its ends. */
  private area(rect: Rect): Rect {
    const [a, b] = [this.place(rect), this.place({ x: rect.x + rect.width, y: rect.y + rect.height })];
    const dots = DOTS_IN_CELL[this.pen];
    const between = (from: number, to: number, scale: number): Ends => {
      const [first, last] = [Math.floor(Math.min(from, to) * scale), Math.floor(Math.max(from, to) * scale)];
      return [first / scale, (last - first + 1) / scale];
    };
    const [x, width] = this.across ? between(a.x, b.x, dots.width) : [rect.x, rect.width];
    const [y, height] = this.down ? between(a.y, b.y, dots.height) : [rect.y, rect.height];
    return { x, y, width, height };
  }
}
