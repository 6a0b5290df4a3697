// The shapes that can float in the playground or be asked for by a command.

import { boundsOf, type Point, type Rect } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { arrow } from "../arrow.js";
import { box } from "../box.js";
import { curve, curveThrough } from "../curve.js";
import { ellipse } from "../ellipse.js";
import { polyline } from "../line.js";
import { cellsAround, innerBox, placesOf } from "../pens/path.js";
import { type ShapeOptions, withExact } from "../pens/pen.js";
import { cellsOf } from "../pens/rasterize.js";
import { centerOf, polygon, turned } from "../polygon.js";
import { starCorners } from "../star.js";
import { uprightCorners } from "../triangle.js";

/** A box, square, ellipse, star or upright triangle has two opposite corners; the others have their own points. */
export interface ShapeFigure {
  readonly kind: ShapeKind | "point";
  readonly points: readonly Point[];
  /** Its points are places within cells, as they are for `ShapeOptions`. */
  readonly exact?: boolean | undefined;
  readonly title?: string | undefined;
  /** For a line or an arrow that turns a corner: the way that it goes first. */
  readonly bend?: "across" | "down" | undefined;
  /** For a triangle, a polygon or a star: degrees clockwise. */
  readonly turn?: number | undefined;
  /** How many points a star has. */
  readonly tips?: number | undefined;
  /** Its points are square pixels, and not cells, which are twice as tall as wide. */
  readonly inPixels?: boolean | undefined;
}

const BENDS = [undefined, "across", "down"] as const;

export const nextBend = (bend: ShapeFigure["bend"]): ShapeFigure["bend"] =>
  BENDS[(BENDS.indexOf(bend) + 1) % BENDS.length];

interface ShapeSpec {
  /** Its points are the ends of a `path`, the `bounds` that it fills, a `chain` of any length, or they give `corners`. */
  readonly points: "path" | "bounds" | "chain" | "corners";
  draw(grid: Grid, shape: ShapeFigure, options: ShapeOptions): void;
  /** The cells that it covers, where those are not just the ones that hold its points. */
  cells?(shape: ShapeFigure, options: ShapeOptions): Rect;
}

/** The corners of a triangle or a polygon, before any turn. */
export function cornersOf({ kind, points }: ShapeFigure): readonly Point[] {
  return kind === "triangle" && points.length === 2 ? uprightCorners(boundsOf(points)) : points;
}

/** The corners of a triangle, a polygon or a star as they are drawn, and whether they are exact. */
function outlineOf(shape: ShapeFigure, options: ShapeOptions): [corners: readonly Point[], exact: boolean] {
  const { kind, points, turn, tips, exact = false } = shape;
  if (kind !== "star" && !turn && !exact) return [cornersOf(shape), false];
  let corners =
    kind === "star" ? starCorners(boundsOf(points), { pen: options.pen, points: tips }) : placesOf(points, options);
  if (kind === "triangle" && points.length === 2) {
    const { x, y, width, height } = innerBox(boundsOf(points), options);
    corners = [
      { x: x + width / 2, y },
      { x, y: y + height },
      { x: x + width, y: y + height },
    ];
  }
  return [turn ? turned(corners, centerOf(corners), turn, shape.inPixels ? 1 : 2) : corners, true];
}

const OUTLINE: Omit<ShapeSpec, "points"> = {
  draw(grid, shape, options) {
    const [corners, exact] = outlineOf(shape, options);
    polygon(grid, corners, withExact(options, exact));
  },
  cells: (shape, options) => cellsAround(outlineOf(shape, options)[0]),
};

/** Where a line that bends turns its corner. */
export const cornerOfBend = (from: Point, to: Point, bend: ShapeFigure["bend"]): Point =>
  bend === "across" ? { x: to.x, y: from.y } : { x: from.x, y: to.y };

function pathOf({ points, bend }: ShapeFigure): readonly Point[] {
  const [from, to, ...more] = points;
  if (!bend || !from || !to || more.length > 0) return points;
  return [from, cornerOfBend(from, to, bend), to];
}

const BOX: ShapeSpec = {
  points: "bounds",
  draw: (grid, { points, title }, options) => box(grid, boundsOf(points), title ? { ...options, title } : options),
  cells: ({ points }, options) => cellsOf(boundsOf(points), options),
};

export type ShapeKind = "line" | "arrow" | "curve" | "box" | "square" | "ellipse" | "triangle" | "star" | "polygon";

export const SHAPES: Readonly<Record<ShapeKind, ShapeSpec>> = {
  line: { points: "path", draw: (grid, shape, options) => polyline(grid, pathOf(shape), options) },
  arrow: { points: "path", draw: (grid, shape, options) => arrow(grid, pathOf(shape), options) },
  curve: {
    points: "chain",
    draw: (grid, { points }, options) => curve(grid, points, options),
    cells: ({ points }, options) => cellsAround(curveThrough(points, options)),
  },
  box: BOX,
  square: BOX,
  ellipse: { ...BOX, draw: (grid, { points }, options) => ellipse(grid, boundsOf(points), options) },
  triangle: { points: "corners", ...OUTLINE },
  star: { points: "corners", ...OUTLINE },
  polygon: { points: "chain", ...OUTLINE },
};

/** The shape that a tool or a figure's kind names, if it names one. */
export const shapeKindOf = (name: string): ShapeKind | undefined =>
  Object.hasOwn(SHAPES, name) ? (name as ShapeKind) : undefined;

function specOf(name: string): ShapeSpec | undefined {
  const kind = shapeKindOf(name);
  return kind && SHAPES[kind];
}

export const cellsOfShape = (shape: ShapeFigure, options: ShapeOptions): Rect =>
  specOf(shape.kind)?.cells?.(shape, options) ?? cellsAround(shape.points);

export const isPath = (kind: string): boolean => specOf(kind)?.points === "path";

export const isLine = (kind: string): boolean => isPath(kind) || kind === "curve";

/** These are made a point at a time. */
export const isChain = (kind: string): boolean => specOf(kind)?.points === "chain";

export const canTurn = (kind: string): boolean => specOf(kind)?.draw === OUTLINE.draw;

/** These look the same in any mirror, and have room for a label. */
export const fillsItsBounds = (kind: string): boolean => specOf(kind)?.points === "bounds";
