// The shapes that can float in the playground or be asked for by a command.

import { boundsOf, type Point, type Rect, type Size } from "../../base/geometry.js";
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
import type { Align } from "../text.js";
import { uprightCorners } from "../triangle.js";
import type { MarkKind } from "./marks.js";

/** A box, square, ellipse, star or upright triangle has two opposite corners; the others have their own points. */
export interface ShapeFigure extends ShapeGeometry {
  readonly kind: ShapeKind | MarkKind;
}

interface ShapeGeometry {
  readonly kind: string;
  readonly points: readonly Point[];
  /** Its points are places within cells, as they are for `ShapeOptions`. */
  readonly exact?: boolean | undefined;
  readonly title?: string | undefined;
  /** Words in the middle of a box, a square or an ellipse. */
  readonly label?: string | undefined;
  readonly align?: Align | undefined;
  /** For a line or an arrow that turns a corner: the way that it goes first. */
  readonly bend?: "across" | "down" | undefined;
  /** Degrees clockwise. */
  readonly turn?: number | undefined;
  /** How many points a star has. */
  readonly tips?: number | undefined;
  /** Its points are square pixels, and not cells, which are twice as tall as wide. */
  readonly inPixels?: boolean | undefined;
}

const BENDS = [undefined, "across", "down"] as const;

export const nextBend = (bend: ShapeGeometry["bend"]): ShapeGeometry["bend"] =>
  BENDS[(BENDS.indexOf(bend) + 1) % BENDS.length];

/** A shape as a command, of the shell and of scripts. */
export interface ShapeWord {
  readonly name: string;
  readonly about: string;
  /** It is given `--size` in rows, `WxH`, or at least so many points. */
  readonly takes: { readonly rows?: number; readonly sides?: Size | true; readonly points?: 2 | 3 };
  readonly flags?: readonly ("title" | "label" | "align" | "points")[];
  readonly examples: readonly string[];
}

interface ShapeSpec {
  /** Its key in the playground. */
  readonly key: string;
  readonly words: readonly ShapeWord[];
  /** Its points are the ends of a `path`, the `bounds` that it fills, a `chain` of any length, or they give `corners`. */
  readonly points: "path" | "bounds" | "chain" | "corners";
  draw(grid: Grid, shape: ShapeGeometry, options: ShapeOptions): void;
  /** The cells that it covers, where those are not just the ones that hold its points. */
  cells?(shape: ShapeGeometry, options: ShapeOptions): Rect;
}

/** The corners of a triangle or a polygon, before any turn. */
export function cornersOf({ kind, points }: ShapeGeometry): readonly Point[] {
  return kind === "triangle" && points.length === 2 ? uprightCorners(boundsOf(points)) : points;
}

/** The corners of a triangle, a polygon or a star as they are drawn, and whether they are exact. */
function outlineOf(shape: ShapeGeometry, options: ShapeOptions): [corners: readonly Point[], exact: boolean] {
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

const OUTLINE: Pick<ShapeSpec, "draw" | "cells"> = {
  draw(grid, shape, options) {
    const [corners, exact] = outlineOf(shape, options);
    polygon(grid, corners, withExact(options, exact));
  },
  cells: (shape, options) => cellsAround(outlineOf(shape, options)[0]),
};

/** Where a line that bends turns its corner. */
export const cornerOfBend = (from: Point, to: Point, bend: ShapeGeometry["bend"]): Point =>
  bend === "across" ? { x: to.x, y: from.y } : { x: from.x, y: to.y };

/** The points of a line, with the corner that it bends at. */
export function pathOf({ points, bend }: ShapeGeometry): readonly Point[] {
  const [from, to, ...more] = points;
  if (!bend || !from || !to || more.length > 0) return points;
  return [from, cornerOfBend(from, to, bend), to];
}

/** A line through the points of a shape, which turns round their middle. */
function lineOf(
  draw: typeof polyline,
  through = (points: readonly Point[], _: ShapeOptions) => points,
): Pick<ShapeSpec, "draw" | "cells"> {
  const laid = (shape: ShapeGeometry, options: ShapeOptions): [readonly Point[], ShapeOptions] => {
    if (!shape.turn) return [pathOf(shape), options];
    const places = placesOf(pathOf(shape), options);
    return [turned(places, centerOf(places), shape.turn, shape.inPixels ? 1 : 2), withExact(options, true)];
  };
  return {
    draw: (grid, shape, options) => draw(grid, ...laid(shape, options)),
    cells: (shape, options) => cellsAround(through(...laid(shape, options))),
  };
}

/** A shape that fills its bounds. Once it is turned, it is a polygon through these places of them, from -1 to 1. */
function filling(draw: ShapeSpec["draw"], rim: readonly Point[]): Pick<ShapeSpec, "points" | "draw" | "cells"> {
  const cornersIn = (shape: ShapeGeometry, options: ShapeOptions): Point[] => {
    const { x, y, width, height } = innerBox(boundsOf(shape.points), options);
    const middle = { x: x + width / 2, y: y + height / 2 };
    const places = rim.map((at) => ({ x: middle.x + (at.x * width) / 2, y: middle.y + (at.y * height) / 2 }));
    return turned(places, middle, shape.turn ?? 0, shape.inPixels ? 1 : 2);
  };
  return {
    points: "bounds",
    draw: (grid, shape, options) =>
      shape.turn ? polygon(grid, cornersIn(shape, options), withExact(options, true)) : draw(grid, shape, options),
    cells: (shape, options) =>
      shape.turn ? cellsAround(cornersIn(shape, options)) : cellsOf(boundsOf(shape.points), options),
  };
}

const round = (count: number, radius: number): Point[] =>
  Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * (index + 0.5)) / count;
    return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
  });

const BOX = filling(
  (grid, { points, title }, options) => box(grid, boundsOf(points), title ? { ...options, title } : options),
  round(4, Math.SQRT2),
);

const LABELLED = ["label", "align"] as const;

/** Each shape's commands, its lines in scripts, and its key and button in the playground all follow from its row. */
// biome-ignore format: a row for each command.
const ROWS = {
  square: { ...BOX, key: "s", words: [
    { name: "square", about: "a square: N rows by 2N columns", takes: { rows: 5 }, flags: LABELLED, examples: ["draw square", "draw square --size 3 --pen rounded -p"] },
  ] },
  triangle: { points: "corners", ...OUTLINE, key: "t", words: [
    { name: "triangle", about: "a triangle with its apex up, or with any three corners", takes: { rows: 5, sides: true, points: 3 }, examples: ["draw triangle --size 8 --fill --color green", "draw triangle 0,0 20,3 6,9 --pen braille -p"] },
  ] },
  box: { ...BOX, key: "b", words: [
    { name: "box", about: "a box, with a title or a label if you like", takes: { sides: { width: 20, height: 5 } }, flags: ["title", ...LABELLED], examples: ["draw box 24x5 --title Notes --pen double -p", "draw box 12x3 --label API -p"] },
  ] },
  ellipse: { ...filling((grid, { points }, options) => ellipse(grid, boundsOf(points), options), round(48, 1)), key: "o", words: [
    { name: "circle", about: "a circle: N rows by 2N columns", takes: { rows: 5 }, flags: LABELLED, examples: ["draw circle --size 9 --pen half --fill --color '#f80' -p"] },
    { name: "ellipse", about: "an ellipse of any width and height", takes: { sides: { width: 20, height: 5 } }, flags: LABELLED, examples: ["draw ellipse 30x7 --pen braille --label Hello -p"] },
  ] },
  star: { points: "corners", ...OUTLINE, key: "@", words: [
    { name: "star", about: "a star", takes: { rows: 9, sides: true }, flags: ["points"], examples: ["draw star --size 12 --pen braille --fill --color yellow -p"] },
  ] },
  polygon: { points: "chain", ...OUTLINE, key: "#", words: [
    { name: "polygon", about: "a shape with any corners", takes: { points: 3 }, examples: ["draw polygon 3,0 12,0 15,3 12,6 3,6 0,3 --pen sketch -p"] },
  ] },
  line: { points: "path", ...lineOf(polyline), key: "/", words: [
    { name: "line", about: "a line through two or more points", takes: { points: 2 }, examples: ["draw box 9x5 | draw line 0,2 8,2 --pen single --on - -p", "draw line 0,0.5 9.5,2.25 --pen braille -p"] },
  ] },
  arrow: { points: "path", ...lineOf(arrow), key: "a", words: [
    { name: "arrow", about: "a line with an arrowhead at its last point", takes: { points: 2 }, examples: ["draw arrow 0,0 8,0 8,3 --pen rounded -p"] },
  ] },
  curve: { points: "chain", ...lineOf(curve, curveThrough), key: "~", words: [
    { name: "curve", about: "a smooth line through points; a loop, if it ends at the first", takes: { points: 2 }, examples: ["draw curve 0,6 10,0 20,5 30,2 40,6 --pen braille -p"] },
  ] },
} as const;

export type ShapeKind = keyof typeof ROWS;

export const SHAPES: Readonly<Record<ShapeKind, ShapeSpec>> = ROWS;

export const SHAPE_KINDS = Object.keys(SHAPES) as ShapeKind[];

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

/** These are drawn from corner to corner. */
export const hasCorners = (kind: string): boolean => specOf(kind)?.draw === OUTLINE.draw;

/** These have an inside. */
export const isClosed = (kind: string): boolean => hasCorners(kind) || fillsItsBounds(kind);

/** These look the same in any mirror, and have room for a label. */
export const fillsItsBounds = (kind: string): boolean => specOf(kind)?.points === "bounds";
