// The pen of ASCII artists. A steep line gets one glyph for each row, and a shallow one a glyph for each column, chosen
// by how high the line is in that cell.

import { boundsOf, inset, isSamePoint, type Point, type Rect } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { type ShapeOptions, solidOf } from "./pen.js";
import { cellWriter } from "./surface.js";
import { Winding } from "./winding.js";

/** A path, to a fraction of a cell. A smooth one has no corners: its points only stand for a curve. */
export interface Outline {
  readonly points: readonly Point[];
  readonly closed: boolean;
  readonly smooth?: boolean | undefined;
}

interface Mark extends Point {
  char: string;
}

/** Rows for each column, from which a line is steep. */
const STEEP = 0.66;
const HAIR = 0.05;
/** Where lines share a cell, the later of these shows. */
const RANKS = "_.'-|/\\()";

/** Takes the noise of arithmetic off, which would make two halves of a shape differ. */
const settled = (value: number): number => Math.round(value * 1e6) / 1e6;
const between = (a: Point, b: Point): Point => ({ x: b.x - a.x, y: b.y - a.y });
const isSteep = ({ x, y }: Point): boolean => y !== 0 && settled(Math.abs(y) - STEEP * Math.abs(x)) >= 0;
const isUpright = (char: string): boolean => char === "|" || char === "/" || char === "\\";
const touches = (a: Point, b: Point): boolean => Math.abs(a.x - b.x) <= 1 && Math.abs(a.y - b.y) <= 1;

/** The first and the last row or column, from `least` to `most`, whose middle lies between `a` and `b`. */
const firstMiddle = (a: number, b: number, least: number): number => Math.max(least, Math.ceil(Math.min(a, b) - 0.5));
const lastMiddle = (a: number, b: number, most: number): number => Math.min(most, Math.floor(Math.max(a, b) - 0.5));

function levelGlyph(y: number): string {
  const depth = settled(y - Math.floor(y));
  if (depth < 0.6) return depth < 0.3 ? "'" : "-";
  return depth < 0.82 ? "." : "_";
}

/** A line that is nearly upright slants only in the rows where it changes column. */
function steepGlyph(x: number, way: Point, mostLean = 0.5): string {
  const lean = way.x / way.y;
  const isInOneColumn = settled(Math.abs(x - Math.floor(x) - 0.5) + Math.abs(lean) / 2) <= 0.5;
  if (isInOneColumn && settled(Math.abs(lean)) < mostLean) return "|";
  return lean > 0 ? "\\" : "/";
}

/** Where shallow lines meet, or one ends. */
function shallowCorner(at: Point, a: Point, b: Point | undefined): string {
  const level = levelGlyph(at.y);
  if (!b) return level === "-" && -a.y >= Math.abs(a.x) * (STEEP / 2) ? "'" : level;
  if (Math.min(Math.abs(a.y / a.x), Math.abs(b.y / b.x)) < STEEP / 2) return level;
  if (a.y * b.y < 0) return a.x * b.x < 0 ? level : a.x > 0 ? "(" : ")";
  return level !== "-" ? level : a.y > 0 ? "." : "'";
}

/** The glyph where a path ends or turns. Its arms are the ways that lead off from there. */
function cornerGlyph(at: Point, arms: readonly Point[]): string {
  const [steep, second] = arms.filter(isSteep);
  const flat = arms.find((arm) => !isSteep(arm));
  if (!steep) return flat ? shallowCorner(at, flat, arms[1]) : ".";
  const tip = steep.y > 0 ? "." : "'";
  if (second && second.y * steep.y > 0) return tip;
  if (second && second.x * steep.x > 0) return steep.x > 0 ? "(" : ")";
  const slant = steepGlyph(Math.floor(at.x) + 0.5, steep);
  return !flat || (steep.y < 0 && slant !== "|" && flat.x * steep.x > 0) ? slant : tip;
}

/** The glyph for a mark that leads to its two neighbours. */
function leadingGlyph({ x, y, char }: Mark, before: Mark, after: Mark): string {
  if ((before.y - y) * (after.y - y) < 0) {
    if ((before.x - x) * (after.x - x) > 0) return before.x > x ? "(" : ")";
    if (isUpright(char)) return char;
    return (after.x - before.x) * (after.y - y) > 0 ? "\\" : "/";
  }
  const fall = before.y + after.y - 2 * y;
  if (fall <= 0) return fall < 0 ? "'" : char;
  const beside = (before.y === y ? before : after).char;
  return char === "_" && (beside === "." || beside === "_") ? char : ".";
}

/** The marks of one edge, or of a whole curve, in their order and one for each cell. */
class Stroke {
  private readonly marks: Mark[] = [];
  private readonly sight: Rect;
  private readonly axis: number;
  private readonly top: number;

  constructor(sight: Rect, bounds: Rect) {
    this.sight = sight;
    this.axis = bounds.x + (bounds.width - 1) / 2;
    this.top = Math.floor(bounds.y);
  }

  add(mark: Mark): void {
    const last = this.marks.at(-1);
    if (last && isSamePoint(last, mark)) {
      if (isUpright(mark.char)) last.char = mark.char;
      return;
    }
    // Where a curve goes from steep to shallow, it can skip a cell.
    const link = last &&
      !touches(last, mark) && { x: this.column((last.x + mark.x + 1) / 2), y: (last.y + mark.y) >> 1 };
    if (link && touches(link, last) && touches(link, mark)) this.marks.push({ x: link.x, y: link.y, char: "-" });
    this.marks.push(mark);
  }

  /** Marks where a line passes the middles of rows or of columns. An edge leaves the rows of its ends to its corners. */
  addLine(a: Point, b: Point, isEdge: boolean): void {
    const way = between(a, b);
    const steep = isSteep(way);
    const { x: left, y: top, width, height } = this.sight;
    const first = steep ? firstMiddle(a.y, b.y, top) : firstMiddle(a.x, b.x, left);
    const last = steep ? lastMiddle(a.y, b.y, top + height) : lastMiddle(a.x, b.x, left + width);
    for (let step = 0; step <= last - first; step++) {
      const at = (steep ? way.y : way.x) > 0 ? first + step : last - step;
      if (!steep) {
        const y = settled(a.y + ((at + 0.5 - a.x) * way.y) / way.x);
        // What runs along the very top of a cell is the `_` of the one above.
        const shown = isEdge && y - HAIR >= this.top ? y - HAIR : y;
        this.add({ x: at, y: Math.floor(shown), char: Math.floor(shown) < Math.floor(y) ? "_" : levelGlyph(y) });
      } else if (!isEdge || (at !== Math.floor(a.y) && at !== Math.floor(b.y))) {
        const x = settled(a.x + ((at + 0.5 - a.y) * way.x) / way.y);
        this.add({ x: this.column(x), y: at, char: steepGlyph(x, way, isEdge ? 0.5 : 0.6) });
      }
    }
  }

  /** The marks, each made to lead to its neighbours. */
  finish(): Mark[] {
    return this.marks.map((mark, index, marks) => {
      const [before, after] = [marks[index - 1], marks[index + 1]];
      return { x: mark.x, y: mark.y, char: before && after ? leadingGlyph(mark, before, after) : mark.char };
    });
  }

  /** On the border of two cells it takes the one nearer the axis, as its mirror image does. */
  private column(x: number): number {
    return x > this.axis ? Math.ceil(x) - 1 : Math.floor(x);
  }
}

function shade(path: readonly Point[], sight: Rect, paint: (x: number, y: number) => void): void {
  const winding = new Winding();
  path.forEach((b, index) => {
    const a = path[index - 1] ?? b;
    for (let y = firstMiddle(a.y, b.y, sight.y); y <= lastMiddle(a.y, b.y, sight.y + sight.height); y++) {
      const x = settled(a.x + ((y + 0.5 - a.y) * (b.x - a.x)) / (b.y - a.y));
      if (y + 0.5 < Math.max(a.y, b.y)) winding.cross(y, x, x, b.y > a.y);
    }
  });
  winding.eachSpan((y, from, to) => {
    for (let x = firstMiddle(from, to, sight.x); x <= lastMiddle(from, to, sight.x + sight.width); x++) paint(x, y);
  });
}

/** The points of a path, without any that is where the last one is. */
function distinct({ points, closed }: Outline): Point[] {
  const path: Point[] = [];
  for (const { x, y } of closed ? points.concat(points.slice(0, 1)) : points) {
    const point = { x: settled(x), y: settled(y) };
    if (!isSamePoint(point, path.at(-1))) path.push(point);
  }
  return path;
}

function cornerAt(path: readonly Point[], index: number, closed: boolean): Mark {
  const at = path[index] as Point;
  const beside = [path[index - 1] ?? (closed && path.at(-2)), path[index + 1] ?? (closed && path[1])];
  const arms = beside.filter(Boolean).map((other) => between(at, other as Point));
  return { x: Math.floor(at.x), y: Math.floor(at.y), char: cornerGlyph(at, arms) };
}

function marksOfCurve(path: readonly Point[], closed: boolean, stroke: Stroke): Mark[] {
  if (!closed) stroke.add(cornerAt(path, 0, false));
  for (let index = 1; index < path.length; index++)
    stroke.addLine(path[index - 1] as Point, path[index] as Point, false);
  if (!closed) stroke.add(cornerAt(path, path.length - 1, false));
  return stroke.finish();
}

function marksOfEdges(path: readonly Point[], closed: boolean, newStroke: () => Stroke): Mark[] {
  const corners = path.map((_, index) => cornerAt(path, index, closed));
  const marks: Mark[] = [];
  for (let index = 1; index < path.length; index++) {
    const [a, b] = [path[index - 1] as Point, path[index] as Point];
    const [from, to] = [corners[index - 1] as Mark, corners[index] as Mark];
    const stroke = newStroke();
    stroke.add({ ...from });
    stroke.addLine(a, b, true);
    stroke.add({ ...to });
    // The base of a triangle lies low, as in `/__\`.
    const isBase = a.y === b.y && isUpright(from.char) && isUpright(to.char);
    for (const mark of stroke.finish()) marks.push(isBase ? { x: mark.x, y: mark.y, char: "_" } : mark);
  }
  return marks.sort((a, b) => RANKS.indexOf(a.char) - RANKS.indexOf(b.char)).concat(corners);
}

export function sketch(grid: Grid, outline: Outline, options: ShapeOptions): void {
  const path = distinct(outline);
  const bounds = boundsOf(path);
  if (path.length === 0 || !Number.isFinite(bounds.x + bounds.y + bounds.width + bounds.height)) return;
  const { closed, smooth } = outline;
  const sight = inset(grid.visible, -2);
  const newStroke = (): Stroke => new Stroke(sight, bounds);
  const paint = cellWriter(grid, options.style ?? {});
  const solid = solidOf(options);
  if (closed && options.fill) shade(path, sight, (x, y) => paint(x, y, solid));
  const marks = smooth ? marksOfCurve(path, closed, newStroke()) : marksOfEdges(path, closed, newStroke);
  for (const { x, y, char } of marks) paint(x, y, char);
}
