// The commands of the shapes, made from their rows.

import { UsageError } from "../base/errors.js";
import { boundsOf, type Size } from "../base/geometry.js";
import { parseCoordinate, parseExtent } from "../base/numbers.js";
import { type Figure, shapeIn, widthFor } from "../primitives/figures/figure.js";
import {
  pathOf,
  SHAPE_KINDS,
  SHAPES,
  type ShapeFigure,
  type ShapeKind,
  type ShapeWord,
} from "../primitives/figures/shapes.js";
import {
  formatNumber,
  formatPlace,
  formatPoint,
  type ScriptCommand,
  type ShapeRequest,
  type Spelling,
} from "./command.js";
import { FLAGS, PEN_FLAGS, type ShapeFlags } from "./flags.js";

export const POINTS = ["<X,Y...>", "the points"] as const;

function ofSize(
  kind: ShapeKind,
  { width, height }: Size,
  { title, label, align, turn, points: tips }: ShapeFlags,
): ShapeFigure {
  const { points } = shapeIn(kind, { x: 0, y: 0, width, height });
  return {
    kind,
    points,
    exact: !Number.isInteger(width) || !Number.isInteger(height),
    title,
    label,
    align,
    turn,
    tips,
  };
}

export function through(kind: ShapeFigure["kind"], words: readonly string[], { turn }: ShapeFlags): ShapeRequest {
  const places = words.map(parseCoordinate);
  const points = places.map(({ x, y }) => ({ x, y }));
  return { figure: { kind, points, turn, exact: places.some(({ exact }) => exact) } };
}

function readPoints(
  kind: ShapeKind,
  { name, takes }: ShapeWord,
  words: readonly string[],
  flags: ShapeFlags,
): ShapeRequest {
  const request = through(kind, words, flags);
  if (takes.rows && words.length !== takes.points)
    throw new UsageError(`a ${name} has three corners, not ${words.length}; write them as X,Y X,Y X,Y`);
  if (flags.size !== undefined) throw new UsageError(`give a ${name} either --size or three corners, not both`);
  if (words.length >= (takes.points ?? 0)) return request;
  const [count, example] = takes.points === 3 ? ["three", "0,0 9,0 4,3"] : ["two", "0,0 9,3"];
  throw new UsageError(`this needs at least ${count} points, as in "draw ${name} ${example}"`);
}

function read(kind: ShapeKind, word: ShapeWord, operands: readonly string[], flags: ShapeFlags): ShapeRequest {
  const { rows, sides, points } = word.takes;
  const [first] = operands;
  const isSides = sides && first !== undefined && (!points || (operands.length === 1 && /[x×]/i.test(first)));
  if (first !== undefined && !isSides) return readPoints(kind, word, operands, flags);
  if (first !== undefined && flags.size !== undefined)
    throw new UsageError(`give a ${word.name} either --size or WxH, not both`);
  const size = first === undefined ? sides : parseExtent(first);
  if (typeof size === "object") return { figure: ofSize(kind, size, flags), centered: true };
  // Without a size, the playground makes it half the screen high.
  const figure = (height: number): Figure =>
    ofSize(kind, { width: widthFor({ kind, tips: flags.points }, height), height }, flags);
  return {
    figure: figure(flags.size ?? rows ?? 1),
    centered: true,
    ofRows: flags.size === undefined ? figure : undefined,
  };
}

export const writePoints = (shape: ShapeFigure): string[] =>
  pathOf(shape).map((at, index) => formatPoint(at, shape.exact && (index === 0 || at.x % 1 !== 0 || at.y % 1 !== 0)));

function write(kind: ShapeKind, { takes }: ShapeWord, figure: Figure): Spelling | undefined {
  if (figure.kind !== kind) return undefined;
  const { points, exact, title, label, align, tips } = figure;
  const turn = figure.turn ? formatNumber(figure.turn) : undefined;
  const rest = { points: tips?.toString(), turn, title, label, align: label && align !== "center" ? align : undefined };
  // A turned shape without `--at` would be moved into sight.
  const origin = turn && "0,0";
  if (takes.points && (points.length !== 2 || !takes.rows)) {
    // A polygon that was given up after its first side is drawn as that side.
    const operands = writePoints(figure);
    while (operands.length < takes.points) operands.push(operands.at(-1) as string);
    return { operands, flags: { at: origin, ...rest } };
  }
  const bounds = boundsOf(points);
  const [width, height] = [formatNumber(bounds.width), formatNumber(bounds.height)];
  const isExact = exact && (bounds.x % 1 !== 0 || bounds.y % 1 !== 0 || !(width + height).includes("."));
  const at = formatPlace(bounds, isExact) ?? origin;
  if (takes.rows && formatNumber(widthFor(figure, Number(height))) === width)
    return { operands: [], flags: { size: height, at, ...rest } };
  return takes.sides && { operands: [`${width}x${height}`], flags: { at, ...rest } };
}

function operandsOf({ rows, sides, points }: ShapeWord["takes"]): ScriptCommand["operands"] {
  if (points) return rows ? ["[X,Y...]", "three corners, or its size as WxH"] : POINTS;
  return sides && ["[WxH]", `its size in cells${sides === true ? "" : ` (default: ${sides.width}x${sides.height})`}`];
}

export const SHAPE_COMMANDS: readonly ScriptCommand[] = SHAPE_KINDS.flatMap((kind) =>
  SHAPES[kind].words.map((word) => ({
    ...word,
    operands: operandsOf(word.takes),
    flags: [
      ...PEN_FLAGS,
      ...(word.takes.rows ? [FLAGS.size] : []),
      FLAGS.turn,
      ...(word.flags ?? []).map((name) => FLAGS[name]),
    ],
    read: (operands, flags) => read(kind, word, operands, flags),
    write: (figure) => write(kind, word, figure),
  })),
);
