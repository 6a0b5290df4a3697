// What the brush, the eraser and the fill leave. Like shapes they are made of points, but they have no tool to size them.

import { boundsOf, type Point, wholePoint } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { floodFill } from "../flood-fill.js";
import { polyline } from "../line.js";
import type { ShapeOptions } from "../pens/pen.js";
import { Segment } from "../pens/segment.js";
import { point } from "../point.js";

/** Each point with the one before it. A lone point is its own. */
const stepsOf = (points: readonly Point[]): [Point, Point][] =>
  points.slice(points.length > 1 ? 1 : 0).map((to, index) => [points[index] as Point, to]);

/** Calls `visit` with each stretch of cells, a row at a time, that a path of the eraser covers. */
export function eachStretch(points: readonly Point[], visit: (x: number, y: number, width: number) => void): void {
  for (const [from, to] of stepsOf(points.map(wholePoint))) {
    const segment = new Segment(from, to);
    for (let y = segment.top.y; y <= segment.bottom.y; y++) {
      const [x, last] = segment.run(y);
      visit(x, y, last - x + 1);
    }
  }
}

export const MARKS = {
  point(grid, points, options) {
    for (const at of points) point(grid, at, options);
  },
  /** Unlike a line, it is drawn a step at a time, as the brush drew it. */
  stroke(grid, points, options) {
    for (const step of stepsOf(points)) polyline(grid, step, options);
  },
  erase(grid, points) {
    eachStretch(points, (x, y, width) => grid.clear({ x, y, width, height: 1 }));
  },
  /** Two opposite corners. */
  clear(grid, points) {
    grid.clear(boundsOf(points));
  },
  /** Where it begins, and two opposite corners of the box that it stays in. */
  fill(grid, [seed, ...corners], options) {
    const within = boundsOf(corners.map(wholePoint));
    if (seed) floodFill(grid.view(within), { x: seed.x - within.x, y: seed.y - within.y }, options);
  },
} satisfies Record<string, (grid: Grid, points: readonly Point[], options: ShapeOptions) => void>;

export type MarkKind = keyof typeof MARKS;

export const isMark = (kind: string): kind is MarkKind => Object.hasOwn(MARKS, kind);

/** These only take away, and so make no picture larger. */
export const isErasure = (kind: string): boolean => kind === "erase" || kind === "clear";
