// The shapes that can float in the playground or be asked for by a command.

import { boundsOf, type Point } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import { arrow } from "./arrow.js";
import { box } from "./box.js";
import { ellipse } from "./ellipse.js";
import { polyline } from "./line.js";
import type { ShapeOptions } from "./pens/pen.js";
import { triangle, uprightCorners } from "./triangle.js";

/** A box, square, ellipse or upright triangle has two opposite corners; the others have their own points. */
export interface ShapeFigure {
  readonly kind: ShapeKind | "point";
  readonly points: readonly Point[];
  readonly title?: string | undefined;
  /** For a line or an arrow that turns a corner: the way that it goes first. */
  readonly bend?: "across" | "down" | undefined;
}

const BENDS = [undefined, "across", "down"] as const;

export const nextBend = (bend: ShapeFigure["bend"]): ShapeFigure["bend"] =>
  BENDS[(BENDS.indexOf(bend) + 1) % BENDS.length];

type Points = Omit<ShapeFigure, "kind">;

interface ShapeSpec {
  /** What its points are: a `path` with two ends, the `bounds` that it fills, or its `corners`. */
  readonly points: "path" | "bounds" | "corners";
  draw(grid: Grid, shape: Points, options: ShapeOptions): void;
}

export function cornersOf({ points }: Points): [Point, Point, Point] {
  return points.length === 3 ? (points as [Point, Point, Point]) : uprightCorners(boundsOf(points));
}

function pathOf({ points, bend }: Points): readonly Point[] {
  const [from, to, ...more] = points;
  if (!bend || !from || !to || more.length > 0) return points;
  return [from, bend === "across" ? { x: to.x, y: from.y } : { x: from.x, y: to.y }, to];
}

const drawBox: ShapeSpec["draw"] = (grid, { points, title }, options) =>
  box(grid, boundsOf(points), { ...options, title });

export const SHAPES = {
  line: { points: "path", draw: (grid, shape, options) => polyline(grid, pathOf(shape), options) },
  arrow: { points: "path", draw: (grid, shape, options) => arrow(grid, pathOf(shape), options) },
  box: { points: "bounds", draw: drawBox },
  square: { points: "bounds", draw: drawBox },
  triangle: { points: "corners", draw: (grid, shape, options) => triangle(grid, ...cornersOf(shape), options) },
  ellipse: { points: "bounds", draw: (grid, { points }, options) => ellipse(grid, boundsOf(points), options) },
} as const satisfies Record<string, ShapeSpec>;

export type ShapeKind = keyof typeof SHAPES;

/** The shape that a tool or a figure's kind names, if it names one. */
export const shapeKindOf = (name: string): ShapeKind | undefined =>
  Object.hasOwn(SHAPES, name) ? (name as ShapeKind) : undefined;

const pointsOf = (name: string): ShapeSpec["points"] | undefined => {
  const kind = shapeKindOf(name);
  return kind && SHAPES[kind].points;
};

export const isPath = (kind: string): boolean => pointsOf(kind) === "path";

/** These look the same in any mirror, and have room for a label. */
export const fillsItsBounds = (kind: string): boolean => pointsOf(kind) === "bounds";
