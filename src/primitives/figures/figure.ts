import {
  boundsOf,
  inset,
  intersect,
  type Point,
  type Rect,
  type Size,
  wholePoint,
  wholeRect,
} from "../../base/geometry.js";
import type { Grid, Spaces } from "../../grid/grid.js";
import { armsOf } from "../../grid/line-glyphs.js";
import { putPixelArt } from "../../grid/pixels.js";
import { box } from "../box.js";
import { drawLettering, type Lettering, measureLettering } from "../lettering/lettering.js";
import { type Pen, type ShapeOptions, solidOf } from "../pens/pen.js";
import { cellsOf, overhang } from "../pens/rasterize.js";
import { starWidth } from "../star.js";
import { type Align, measureText, text as putText, textGrid } from "../text.js";
import { isMark, MARKS } from "./marks.js";
import { cellsOfShape, SHAPES, type ShapeFigure, type ShapeKind } from "./shapes.js";

export interface TextFigure {
  readonly kind: "text";
  readonly at: Point;
  readonly text: string;
  readonly align?: Align | undefined;
  /** Where typing goes on, as an index into `text`. Default: its end. */
  readonly caret?: number | undefined;
  /** The size of a box round it, which grows to keep it inside. */
  readonly box?: Size | undefined;
  /** For big letters, which a pen draws. */
  readonly letters?: Lettering | undefined;
  /** Big letters begin at the very dot that `at` names. */
  readonly exact?: boolean | undefined;
}

/** Ready cells: a paste, a sprite, or a selection that was lifted. */
export interface Clip {
  readonly kind: "clip";
  readonly at: Point;
  readonly grid: Grid;
  readonly spaces?: Spaces | undefined;
  /** Its clear halves of cells show the halves that are behind them. */
  readonly isPixelArt?: boolean | undefined;
  /** The sprite that it is a frame of, for as long as it is unchanged. */
  readonly of?: StampedSprite | undefined;
}

export interface StampedSprite {
  /** A file, or the name of a shipped sprite. */
  readonly name: string;
  /** Where a file is, whatever folder it is named from. */
  readonly path: string | undefined;
  /** The frame that shows, counted from 0, and how many it has. */
  readonly frame: number;
  readonly frames: number;
  /** The flags that it was read and tinted with, as a script has them. */
  readonly flags: Readonly<Record<string, string | true | undefined>>;
}

/** Something that can be drawn, and moved until it is. */
export type Figure = ShapeFigure | TextFigure | Clip;

/** What figures are drawn with. A pen or a colour that is left out is each figure's own default. */
export interface Brush {
  readonly pen?: Pen | undefined;
  readonly fg?: number | "default" | undefined;
  readonly bg?: number | undefined;
  readonly fill?: boolean | undefined;
  /** What `*` has for want of an `fg`. */
  readonly starColor?: number | undefined;
}

/** A figure in its place, and what it is drawn with. */
export interface Placed {
  readonly figure: Figure;
  readonly brush: Brush;
}

/** The colour of `*` when none is chosen: blue in print, and on a screen the brighter one that shows on black too. */
export const STAR_COLORS = { printed: 4, shown: 12 } as const;

const OWN_PENS: Partial<Record<string, Pen>> = { box: "single", letters: "half" };

/** The kind of a figure, with big letters as one of their own. */
export const kindOf = (figure: Figure): string => (figure.kind === "text" && figure.letters ? "letters" : figure.kind);

/** How a brush draws a kind of figure. */
export function optionsOf(brush: Brush, kind: string, exact = false): ShapeOptions & { readonly pen: Pen } {
  const pen = brush.pen ?? OWN_PENS[kind] ?? "*";
  const fg = brush.fg ?? (pen === "*" && kind !== "text" ? (brush.starColor ?? STAR_COLORS.printed) : undefined);
  return { pen, exact, fill: brush.fill, style: { fg: fg === "default" ? undefined : fg, bg: brush.bg } };
}

/** Where a label begins in a box of this size. */
export const labelOffset = ({ height }: Size): Point => ({ x: 2, y: Math.max(1, (height - 1) >> 1) });

function boxAround({ at, text }: TextFigure, least: Size): Rect {
  const offset = labelOffset(least);
  const { width, height } = measureText(text);
  const size = {
    width: Math.max(least.width, width + 2 * offset.x),
    height: Math.max(least.height, offset.y + height + 1),
  };
  return { x: at.x - offset.x, y: at.y - offset.y, ...size };
}

/** The cells that a figure covers. */
export function boundsOfFigure(figure: Figure, brush: Brush = {}): Rect {
  if (figure.kind === "clip") return { ...figure.grid.area, ...figure.at };
  if (figure.kind !== "text") {
    const { x, y, width, height } = cellsOfShape(figure, optionsOf(brush, figure.kind, figure.exact));
    return { x, y, width: width + (figure.kind === "fill" ? 0 : overhang(brush)), height };
  }
  const { at, text, letters, exact } = figure;
  if (!letters) return figure.box ? boxAround(figure, figure.box) : { ...measureText(text), ...wholePoint(at) };
  const options = optionsOf(brush, "letters", exact);
  return cellsOf({ ...measureLettering(text, letters, options), ...at }, options);
}

/** Blanks the lines that pass behind a labelled box. One that is drawn round words or another box is a frame, and hides nothing. */
function hideLines(grid: Grid, inside: Rect): void {
  const { x: left, y: top, width, height } = intersect(inside, grid.visible);
  let corners = 0;
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++) {
      const char = grid.getChar(x, y);
      if (grid.isBlank(x, y) || "►◄▲▼<>^v".includes(char || "?")) continue;
      const [north, east, south, west] = armsOf(char) ?? [];
      if (north === undefined) return;
      if ((north || south) && (east || west)) corners++;
    }
  }
  if (corners < 4) grid.clear(inside);
}

/** Words on a solid shape get its colour behind them, unless they have that colour themselves. */
function putWords(grid: Grid, at: Point, words: Grid): void {
  const blocks: (Point & { readonly bg: number | undefined })[] = [];
  for (let y = at.y; y < at.y + words.height; y++) {
    for (let x = at.x; x < at.x + words.width; x++)
      if (grid.getChar(x, y) === "█") blocks.push({ x, y, bg: grid.getStyle(x, y).fg });
  }
  grid.putGrid(at.x, at.y, words, { spaces: "edges" });
  for (const { x, y, bg } of blocks) {
    const style = grid.getStyle(x, y);
    if (bg !== undefined && style.bg === undefined && style.fg !== bg) grid.setStyle(x, y, { ...style, bg });
  }
}

export function drawFigure(grid: Grid, figure: Figure, brush: Brush): void {
  const options = optionsOf(brush, kindOf(figure), figure.kind !== "clip" && figure.exact);
  if (figure.kind === "clip" && figure.isPixelArt) putPixelArt(grid, figure.at, figure.grid);
  else if (figure.kind === "clip")
    grid.putGrid(figure.at.x, figure.at.y, figure.grid, { spaces: figure.spaces ?? "edges" });
  else if (figure.kind === "text" && figure.letters)
    drawLettering(grid, figure.at, figure.text, figure.letters, { ...options, align: figure.align });
  else if (figure.kind === "text") {
    if (figure.box) {
      const rect = boxAround(figure, figure.box);
      hideLines(grid, inset(rect, 1));
      box(grid, rect, optionsOf(brush, "box"));
    }
    putWords(grid, wholePoint(figure.at), textGrid(figure.text, { style: options.style, align: figure.align }));
  } else if (isMark(figure.kind)) MARKS[figure.kind](grid, figure.points, options);
  else {
    SHAPES[figure.kind].draw(grid, figure, options);
    if (figure.label) drawLabel(grid, figure, brush);
  }
}

/** The cells of a shape that its label may take: inside its walls, and a column clear of them if there is room. */
export function labelArea({ points, label = "" }: ShapeFigure): Rect {
  const bounds = wholeRect(boundsOf(points));
  const { width, height } = measureText(label);
  const inside = inset(bounds, bounds.width >= width + 4 ? 2 : 1, bounds.height > 2 ? 1 : 0);
  return {
    ...inside,
    y: inside.y + Math.max(0, (inside.height - height) >> 1),
    height: Math.min(height, inside.height),
  };
}

/** On a solid shape, the letters are cut out of its colour. */
function drawLabel(grid: Grid, shape: ShapeFigure, brush: Brush): void {
  const { pen, style } = optionsOf(brush, shape.kind);
  const isCutOut = brush.fill && brush.bg === undefined && solidOf({ pen }) === "█";
  const own = isCutOut ? { ...style, reverse: true } : style;
  putText(grid, labelArea(shape), shape.label ?? "", { align: shape.align ?? "center", style: own });
}

/** Draws some figures, each on top of those before it. */
export function drawAll(grid: Grid, all: Iterable<Placed>): void {
  for (const { figure, brush } of all) drawFigure(grid, figure, brush);
}

export const isShape = (figure: Figure | undefined): figure is ShapeFigure =>
  figure !== undefined && "points" in figure;

/** A shape that fills a box. */
export function shapeIn(kind: ShapeKind, { x, y, width, height }: Rect): ShapeFigure {
  return {
    kind,
    points: [
      { x, y },
      { x: x + width - 1, y: y + height - 1 },
    ],
  };
}

/** The columns of a square, circle, triangle or star of so many rows. */
export function widthFor(
  { kind, tips, inPixels }: Pick<ShapeFigure, "kind" | "tips" | "inPixels">,
  rows: number,
): number {
  if (inPixels) return kind === "star" ? (starWidth(rows, tips) >> 1) | 1 : kind === "triangle" ? rows | 1 : rows;
  return kind === "star" ? starWidth(rows, tips) : 2 * rows - (kind === "triangle" ? 1 : 0);
}

export function moved<Moved extends Figure>(figure: Moved, dx: number, dy: number): Moved {
  const shift = ({ x, y }: Point): Point => ({ x: x + dx, y: y + dy });
  return "at" in figure ? { ...figure, at: shift(figure.at) } : { ...figure, points: figure.points.map(shift) };
}

/** The figure, moved right and down if some of it is outside the picture. */
export function movedIntoSight<Moved extends Figure>(figure: Moved, brush: Brush): Moved {
  const { x, y } = boundsOfFigure(figure, brush);
  return moved(figure, Math.max(0, -x), Math.max(0, -y));
}
