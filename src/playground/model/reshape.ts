// The changes that a floating figure can go through.

import { boundsOf, type Point, type Rect, type Size } from "../../base/geometry.js";
import { HEAD_SETS } from "../../diagram/line-styles.js";
import { opposite, SIDES, type Side, step } from "../../diagram/sides.js";
import { formatColor } from "../../grid/color.js";
import { Grid } from "../../grid/grid.js";
import { armsOf } from "../../grid/line-glyphs.js";
import type { CellStyle } from "../../grid/style.js";
import {
  type Brush,
  boundsOfFigure,
  type Clip,
  drawFigure,
  type Figure,
  moved,
  shapeIn,
  widthFor,
} from "../../primitives/figures/figure.js";
import {
  cornersOf,
  fillsItsBounds,
  isChain,
  isPath,
  type ShapeFigure,
  type ShapeKind,
} from "../../primitives/figures/shapes.js";
import { type Axis, flip } from "../../primitives/flip.js";
import { STAR_POINTS } from "../../primitives/star.js";
import { onlyColorOf } from "../../script/clip-commands.js";
import { completed, endingAt } from "./chain.js";

const MOST_TIPS = 12;

const isRegular = (kind: string): boolean => kind === "square" || kind === "star";

/** The shape that a drag makes. A square or a star keeps its proportions, and a triangle an odd width, so that it is even. */
export function dragged(kind: ShapeKind, from: Point, to: Point, inPixels = false): ShapeFigure {
  if (isPath(kind)) return { kind, points: [from, to] };
  const bounds = boundsOf([from, to]);
  const height = isRegular(kind)
    ? Math.max(bounds.height, Math.ceil(bounds.width / (inPixels ? 1 : 2)))
    : bounds.height;
  const width = isRegular(kind)
    ? widthFor({ kind, inPixels }, height)
    : kind === "triangle"
      ? bounds.width | 1
      : bounds.width;
  const x = to.x < from.x ? from.x - width + 1 : from.x;
  return shapeIn(kind, { x, y: to.y < from.y ? from.y - height + 1 : from.y, width, height });
}

/** The way that an arrowhead in a cell points. A `>` or a `v` is one only with a line behind it. */
function headAt(grid: Grid, at: Point): Side | undefined {
  const char = grid.getChar(at.x, at.y);
  const side = SIDES.find((way) => HEAD_SETS.some((heads) => heads.charAt(way) === char));
  if (side === undefined || char > "~") return side;
  const behind = step(at, opposite(side));
  return armsOf(grid.getChar(behind.x, behind.y))?.[side] ? side : undefined;
}

/** Where a new box goes: with its corner at the cursor, or, if that is on an arrowhead, where this points. */
export function boxAt({ x, y }: Point, { width, height }: Size, grid: Grid): Rect {
  const beside = y - ((height - 1) >> 1);
  const below = x - (width >> 1);
  const places = [
    { x: below, y: y - height },
    { x: x + 1, y: beside },
    { x: below, y: y + 1 },
    { x: x - width, y: beside },
  ];
  const place = places[headAt(grid, { x, y }) ?? -1] ?? { x, y };
  return { x: Math.max(0, place.x), y: Math.max(0, place.y), width, height };
}

export function endMoved(shape: ShapeFigure, dx: number, dy: number): ShapeFigure {
  const { x, y } = shape.points.at(-1) as Point;
  return endingAt(shape, { x: Math.max(0, x + dx), y: Math.max(0, y + dy) });
}

/** Points keep their fractions, so that growing and shrinking again leaves the shape as it was. */
export function stretched(shape: ShapeFigure, dx: number, dy: number): ShapeFigure {
  const bounds = boundsOf(shape.points);
  const along = (at: number, start: number, length: number, more: number): number =>
    length > 0 ? start + Math.round(((at - start) * Math.max(1, length + more) * 1e9) / length) / 1e9 : at;
  const points = shape.points.map(({ x, y }) => ({
    x: along(x, bounds.x, bounds.width - 1, dx),
    y: along(y, bounds.y, bounds.height - 1, dy),
  }));
  return { ...shape, points };
}

/** A square and a star keep their proportions. */
export function resized(shape: ShapeFigure, dx: number, dy: number): ShapeFigure {
  const { kind, points } = shape;
  if (isChain(kind) || kind === "stroke") return stretched(shape, dx, dy);
  if (isPath(kind) || kind === "point" || points.length !== 2) return endMoved(shape, dx, dy);
  const bounds = boundsOf(points);
  const height = Math.max(1, bounds.height + dy + (isRegular(kind) ? dx : 0));
  const width = isRegular(kind)
    ? widthFor(shape, height)
    : Math.max(1, bounds.width + (kind === "triangle" ? 2 * dx : dx));
  return { ...shape, points: shapeIn("box", { ...bounds, width, height }).points };
}

export const turnedBy = (shape: ShapeFigure, degrees: number): ShapeFigure => ({
  ...completed(shape),
  turn: ((shape.turn ?? 0) + degrees) % 360,
});

/** The star with one more point, or after the last with the fewest. */
export function withNextTips(star: ShapeFigure): ShapeFigure {
  const { tips = STAR_POINTS.usual } = star;
  return resized({ ...star, tips: tips < MOST_TIPS ? tips + 1 : STAR_POINTS.least }, 0, 0);
}

export function flipped(figure: Figure, axis: Axis, brush: Brush): Figure {
  if (figure.kind === "clip") return { ...figure, grid: flip(figure.grid, axis), of: undefined };
  if (figure.kind === "text") {
    const { x, y, width, height } = boundsOfFigure(figure, brush);
    const grid = new Grid(width, height);
    drawFigure(grid, moved(figure, -x, -y), brush);
    return { kind: "clip", at: { x, y }, grid: flip(grid, axis) };
  }
  const turn = figure.turn && -figure.turn;
  if (fillsItsBounds(figure.kind)) return turn ? { ...figure, turn } : figure;
  if (figure.kind === "star") return { ...figure, turn: axis === "horizontal" ? turn : 180 + (turn ?? 0) };
  const { x, y, width, height } = boundsOf(figure.points);
  const mirror = (at: Point): Point =>
    axis === "horizontal" ? { x: 2 * x + width - 1 - at.x, y: at.y } : { x: at.x, y: 2 * y + height - 1 - at.y };
  return { ...figure, turn, points: cornersOf(figure).map(mirror) };
}

/** A sprite that had no colours of its own can still be named, with the colour beside it. */
export function recolored(clip: Clip, change: Brush): Clip {
  const fg = change.fg === "default" ? undefined : change.fg;
  const colors: CellStyle = { ...("fg" in change && { fg }), ...("bg" in change && { bg: change.bg }) };
  if (Object.keys(colors).length === 0) return clip;
  const own = onlyColorOf(clip.grid);
  const isPlain =
    !("bg" in change) && (own === "default" || (own !== undefined && clip.of?.flags.color === formatColor(own)));
  const of =
    isPlain && clip.of
      ? { ...clip.of, flags: { ...clip.of.flags, color: fg === undefined ? undefined : formatColor(fg) } }
      : undefined;
  const grid = clip.grid.clone();
  for (let y = 0; y < grid.height; y++) {
    for (let x = 0; x < grid.width; x++)
      if (!grid.isBlank(x, y)) grid.setStyle(x, y, { ...grid.getStyle(x, y), ...colors });
  }
  return { ...clip, grid, of };
}
