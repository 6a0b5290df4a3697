import { boundsOf, clamp, isSamePoint, type Point } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import { cellsAround, fillWithin, placesOf, traceRounded } from "./pens/path.js";
import { isSketch, type ShapeOptions, scaleOf } from "./pens/pen.js";
import { rasterize } from "./pens/rasterize.js";
import { Segment } from "./pens/segment.js";
import { sketch } from "./pens/sketch.js";
import { dotAt } from "./pens/surface.js";

const STEPS_IN_DOT = 2;
const MOST_STEPS = 4_000;

const lengthOf = (a: Point, b: Point): number => Math.hypot(b.x - a.x, 2 * (b.y - a.y));
const isClosed = (points: readonly Point[]): boolean => points.length > 3 && isSamePoint(points[0], points.at(-1));

/**
 * How the curve heads at a point, for each unit of length. It is level at a point that is higher or lower than both of
 * its neighbours, so that the peak of a plot is where the data has it; and upright likewise.
 */
function headingAt(before: Point, at: Point, after: Point): Point {
  const [back, ahead] = [lengthOf(before, at), lengthOf(at, after)];
  const along = (axis: "x" | "y"): number => {
    const [came, goes] = [(at[axis] - before[axis]) / back, (after[axis] - at[axis]) / ahead];
    return came * goes < 0 ? 0 : (came + goes) / 2;
  };
  const heading = { x: along("x"), y: along("y") };
  // Where it turns sharply, the mean of two ways is short, and would make a corner.
  const length = Math.max(0.5, lengthOf({ x: 0, y: 0 }, heading));
  return { x: heading.x / length, y: heading.y / length };
}

/** An open end has no neighbour to go by, and is straight there. */
function headingAtEnd(from: Point, to: Point, other: Point | undefined): Point {
  const length = lengthOf(from, to);
  const chord = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
  return other ? { x: (3 * chord.x - other.x) / 2, y: (3 * chord.y - other.y) / 2 } : chord;
}

/** For each two neighbouring points, the cubic arc between them in small steps, with both ends. */
function arcsThrough(given: readonly Point[], options: ShapeOptions): Point[][] {
  const points = placesOf(given, options).filter((point, index, all) => !isSamePoint(point, all[index - 1]));
  const closed = isClosed(points);
  const bounds = boundsOf(points);
  // It flattens against the top and the left of the picture, where a bulge would be lost.
  const least = { x: bounds.x < 0 ? -Infinity : 0, y: bounds.y < 0 ? -Infinity : 0 };
  const headings = points.map((at, index) => {
    const before = points[index - 1] ?? (closed ? points.at(-2) : undefined);
    const after = points[index + 1] ?? (closed ? points[1] : undefined);
    return before && after && headingAt(before, at, after);
  });
  const density = STEPS_IN_DOT * scaleOf(options).width;
  if (points.length === 1) return [points];
  return points.slice(1).map((to, index) => {
    const from = points[index] as Point;
    const start = headings[index] ?? headingAtEnd(from, to, headings[index + 1]);
    const end = headings[index + 1] ?? headingAtEnd(from, to, headings[index]);
    const length = lengthOf(from, to);
    const steps = clamp(Math.ceil(length * density), 1, MOST_STEPS);
    const arc = [from];
    for (let step = 1; step < steps; step++) {
      const t = step / steps;
      const [share, early, late] = [t * t * (3 - 2 * t), length * t * (1 - t) ** 2, length * t * t * (1 - t)];
      arc.push({
        x: Math.max(least.x, from.x + (to.x - from.x) * share + start.x * early - end.x * late),
        y: Math.max(least.y, from.y + (to.y - from.y) * share + start.y * early - end.y * late),
      });
    }
    arc.push(to);
    return arc;
  });
}

/** All steps of the curve through `points`. */
export const curveThrough = (points: readonly Point[], options: ShapeOptions): Point[] =>
  joined(arcsThrough(points, options));

/** Much quicker than `flat`. */
function joined(parts: readonly (readonly Point[])[]): Point[] {
  const all: Point[] = [];
  for (const part of parts) for (const point of part) all.push(point);
  return all;
}

/** Leaves out each dot that its neighbours do not need to touch corner to corner. */
function thinned(dots: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const dot of dots) {
    const before = kept.at(-2);
    if (isSamePoint(dot, kept.at(-1))) continue;
    if (before && Math.abs(before.x - dot.x) === 1 && Math.abs(before.y - dot.y) === 1) kept.pop();
    kept.push(dot);
  }
  return kept;
}

/** Puts a corner into each slanted step, for the pens whose lines join only side by side. */
function squared(dots: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const dot of dots) {
    const last = kept.at(-1);
    if (last && last.x !== dot.x && last.y !== dot.y) kept.push({ x: dot.x, y: last.y });
    if (!isSamePoint(last, dot)) kept.push(dot);
  }
  return kept;
}

/** Draws a smooth line through `points`. If the last is the first again, it is a loop, and can be filled. */
export function curve(grid: Grid, points: readonly Point[], options: ShapeOptions = {}): void {
  const arcs = arcsThrough(points, options);
  const places = joined(arcs);
  const closed = arcs.length > 2 && isSamePoint(places[0], places.at(-1));
  if (isSketch(options)) {
    sketch(grid, { points: places, closed, smooth: true }, options);
    return;
  }
  rasterize(grid, cellsAround(places), options, (surface) => {
    const dotsOf = (arc: readonly Point[]): Point[] => arc.map((place) => dotAt(surface.scale, place));
    // A cell that was named stays on the curve, even where the line would be thinner without it.
    const thin = (): Point[] =>
      options.exact ? thinned(dotsOf(places)) : joined(arcs.map((arc) => thinned(dotsOf(arc))));
    const dots = surface.joins ? squared(dotsOf(places)) : thin();
    const edges = dots.map((dot, index) => new Segment(dots[index - 1] ?? dot, dot));
    if (closed && options.fill) fillWithin(surface, edges);
    if (surface.joins) traceRounded(surface, dots);
    else for (const edge of edges) edge.trace(surface);
  });
}
