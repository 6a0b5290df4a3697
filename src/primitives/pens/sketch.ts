// The pen of ASCII artists. A steep line gets one glyph for each row, and a shallow one a glyph for each column, chosen
// by how high the line is in that cell.

import { boundsOf, inset, type Point, type Rect, wholePoint } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { type ShapeOptions, solidOf } from "./pen.js";
import { cellWriter } from "./surface.js";
import { fillInside } from "./winding.js";

/** A path, to a fraction of a cell. A smooth one has no corners: its points only stand for a curve. */
export interface Outline {
  readonly points: readonly Point[];
  readonly closed: boolean;
  readonly smooth?: boolean | undefined;
}

/** A glyph that the path could have. One that is not `needed` is used only to close a gap. */
interface Mark extends Point {
  readonly char: string;
  readonly needed: boolean;
}

/** Rows for each column, from which a line is steep. */
const STEEP = 0.66;
/** Where lines share a cell, the later of these shows. */
const RANKS = "_.'-|/\\()";
/** Each glyph of a shallow line, and how far down its cell it is used. */
const LEVELS = [
  ["'", 0.3],
  ["-", 0.6],
  [".", 0.82],
  ["_", 1],
] as const;

/** Takes the noise of arithmetic off, which would make two halves of a shape differ. */
const settled = (value: number): number => Math.round(value * 1e6) / 1e6;
const between = (a: Point, b: Point): Point => ({ x: b.x - a.x, y: b.y - a.y });
const isSteep = ({ x, y }: Point): boolean => y !== 0 && settled(Math.abs(y) - STEEP * Math.abs(x)) >= 0;
const touches = (a: Point, b: Point): boolean => Math.abs(a.x - b.x) <= 1 && Math.abs(a.y - b.y) <= 1;
const levelGlyph = (y: number): string => LEVELS.find(([, end]) => settled(y - Math.floor(y)) < end)?.[0] ?? "_";

/** A line that is nearly upright slants only in the rows where it changes column. */
function steepGlyph(x: number, way: Point): string {
  const lean = way.x / way.y;
  const isInOneColumn = settled(Math.abs(x - Math.floor(x) - 0.5) + Math.abs(lean) / 2) <= 0.5;
  if (isInOneColumn && settled(Math.abs(lean)) < 0.45) return "|";
  return lean > 0 ? "\\" : "/";
}

/** The middles of the rows or columns that lie from `a` to `b`, as far as they are in sight. */
function middles(a: number, b: number, first: number, count: number): number[] {
  const from = Math.max(first, Math.ceil(settled(Math.min(a, b) - 0.5)));
  const to = Math.min(first + count - 1, Math.floor(settled(Math.max(a, b) - 0.5)));
  return a === b ? [] : Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index + 0.5);
}

/** The marks where an edge passes the middle of a row or of a column, in its own order. */
function marksAlong(a: Point, b: Point, sight: Rect, axis: number): Mark[] {
  const way = between(a, b);
  const steep = isSteep(way);
  const inRows = middles(a.y, b.y, sight.y, sight.height).map((y) => {
    const x = settled(a.x + ((y - a.y) * way.x) / way.y);
    // On the border of two cells it takes the one nearer the axis, as its mirror image does.
    const column = x > axis ? Math.ceil(x) - 1 : Math.floor(x);
    return { x: column, y: y - 0.5, char: steepGlyph(x, way), needed: steep, along: (y - a.y) / way.y };
  });
  const inColumns = middles(a.x, b.x, sight.x, sight.width).map((x) => {
    const y = settled(a.y + ((x - a.x) * way.y) / way.x);
    return { x: x - 0.5, y: Math.floor(y), char: levelGlyph(y), needed: !steep, along: (x - a.x) / way.x };
  });
  return [...inRows, ...inColumns].sort((first, second) => first.along - second.along);
}

/** The glyph where a path ends or turns. Its arms are the ways that lead off from there. */
function cornerGlyph(at: Point, arms: readonly Point[]): string {
  const [steep, second] = arms.filter(isSteep);
  const flat = arms.find((arm) => !isSteep(arm));
  if (!steep) return flat ? levelGlyph(at.y) : ".";
  const tip = steep.y > 0 ? "." : "'";
  if (second && second.y * steep.y > 0) return tip;
  if (second && second.x * steep.x > 0) return steep.x > 0 ? "(" : ")";
  const slant = steepGlyph(Math.floor(at.x) + 0.5, steep);
  return !flat || (steep.y < 0 && slant !== "|" && flat.x * steep.x > 0) ? slant : tip;
}

/** Keeps the marks that are needed, one for each cell, and any that closes a gap between two of them. */
function joinedUp(marks: readonly Mark[]): Mark[] {
  const kept: Mark[] = [];
  let spare: Mark[] = [];
  for (const mark of marks) {
    const last = kept.at(-1);
    if (!mark.needed) spare.push(mark);
    else if (last?.x === mark.x && last.y === mark.y) {
      if ("/\\|".includes(mark.char)) kept[kept.length - 1] = mark;
    } else {
      const link = last && !touches(last, mark) && spare.find((other) => touches(other, last) && touches(other, mark));
      kept.push(...(link ? [link, mark] : [mark]));
      spare = [];
    }
  }
  return kept;
}

/** Makes each glyph lead to its neighbours, which are given as steps from it. */
function leadingGlyph(char: string, before: Mark, after: Mark): string {
  if (before.y * after.y < 0) {
    if (before.x * after.x > 0) return before.x > 0 ? "(" : ")";
    return "/\\|".includes(char) ? char : (after.x - before.x) * after.y > 0 ? "\\" : "/";
  }
  const rise = before.y + after.y;
  if (rise === 0) return char;
  const inRow = before.y === 0 ? before : after;
  return rise < 0 ? "'" : char === "_" && "._".includes(inRow.char) ? char : ".";
}

const leading = (marks: readonly Mark[]): Mark[] =>
  marks.map((mark, index) => {
    const [before, after] = [marks[index - 1], marks[index + 1]].map(
      (other) => other && { ...other, ...between(mark, other) },
    );
    return before && after ? { ...mark, char: leadingGlyph(mark.char, before, after) } : mark;
  });

function shade(edges: readonly (readonly [Point, Point])[], sight: Rect, paint: (x: number, y: number) => void): void {
  fillInside(
    edges.map(([a, b]) => (cross) => {
      for (const y of middles(a.y, b.y, sight.y, sight.height)) {
        const x = settled(a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y));
        if (y < settled(Math.max(a.y, b.y))) cross(y - 0.5, x, x, b.y > a.y);
      }
    }),
    (y, from, to) => {
      for (const x of middles(from, to, sight.x, sight.width)) paint(x - 0.5, y);
    },
  );
}

/** The points of a path, without any that is where the last one is. */
function distinct({ points, closed }: Outline): Point[] {
  const all = points.map(({ x, y }) => ({ x: settled(x), y: settled(y) }));
  const path = closed ? [...all, ...all.slice(0, 1)] : all;
  return path.filter(({ x, y }, index) => x !== path[index - 1]?.x || y !== path[index - 1]?.y);
}

export function sketch(grid: Grid, outline: Outline, options: ShapeOptions): void {
  const path = distinct(outline);
  const bounds = boundsOf(path);
  if (!Number.isFinite(bounds.x + bounds.y + bounds.width + bounds.height)) return;
  const { closed, smooth } = outline;
  const sight = inset(grid.visible, -2);
  const axis = bounds.x + (bounds.width - 1) / 2;
  const edges = path.slice(1).map((to, index) => [path[index] as Point, to] as const);
  const corners = path.flatMap((at, index): Mark[] => {
    const beside = [path[index - 1] ?? (closed ? path.at(-2) : undefined), path[index + 1] ?? (closed && path[1])];
    const arms = beside.flatMap((other) => (other ? [between(at, other)] : []));
    return smooth && arms.length === 2 ? [] : [{ ...wholePoint(at), char: cornerGlyph(at, arms), needed: true }];
  });
  const marksOf = ([a, b]: readonly [Point, Point]): Mark[] => marksAlong(a, b, sight, axis);
  const strokes = smooth
    ? leading(joinedUp([...corners.slice(0, 1), ...edges.flatMap(marksOf), ...corners.slice(1)]))
    : edges.flatMap((edge, index) => {
        const [from, to] = corners.slice(index, index + 2) as [Mark, Mark];
        // The base of a triangle lies low, as in `/__\`.
        const isBase = edge[0].y === edge[1].y && [from, to].every(({ char }) => "/\\".includes(char));
        // A corner stands for a steep line in its row.
        const along = marksOf(edge).filter(({ y }) => !isSteep(between(...edge)) || (y !== from.y && y !== to.y));
        return leading(joinedUp([from, ...along, to])).map((mark) => (isBase ? { ...mark, char: "_" } : mark));
      });
  const paint = cellWriter(grid, options.style ?? {});
  const solid = solidOf(options);
  if (closed && options.fill) shade(edges, sight, (x, y) => paint(x, y, solid));
  strokes.sort((a, b) => RANKS.indexOf(a.char) - RANKS.indexOf(b.char));
  for (const { x, y, char } of [...strokes, ...corners]) paint(x, y, char);
}
