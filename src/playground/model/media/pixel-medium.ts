import {
  centered,
  clamp,
  grownToHold,
  intersect,
  type Point,
  type Rect,
  type Size,
  shifted,
  unionOf,
} from "../../../base/geometry.js";
import { Grid } from "../../../grid/grid.js";
import { inkedArea } from "../../../grid/inked-area.js";
import { CLEAR, colorOfPixel, hasText, type Pixel, PLAIN, paintPixel, pixelAt } from "../../../grid/pixels.js";
import {
  type Brush,
  boundsOfFigure,
  type Clip,
  drawFigure,
  type Figure,
  isShape,
  moved,
  type Placed,
  STAR_COLORS,
  type TextFigure,
  widthFor,
} from "../../../primitives/figures/figure.js";
import { eachStretch } from "../../../primitives/figures/marks.js";
import type { ShapeKind } from "../../../primitives/figures/shapes.js";
import { spansFrom } from "../../../primitives/flood-fill.js";
import { checkSize } from "../../../sprites/limits.js";
import { canvasOf, cellsFor } from "../../../sprites/sprite.js";
import { toSprite } from "../as-sprite.js";
import type { Document } from "../document.js";
import { paintCells } from "../objects/cell-edits.js";
import type { Tool } from "../tool.js";
import { caretOf } from "../typing.js";
import type { Imprint, Medium } from "./medium.js";
import { Palette } from "./palette.js";
import { cellsOfClip, clipOf, putClip, removeText } from "./pixel-clip.js";

/** The canvas of a picture that has none yet is at least this. */
const USUAL_SIZE = { x: 0, y: 0, width: 16, height: 16 } as const;

const pixelsIn = ({ x, y, width, height }: Rect): Rect => ({ x, y: 2 * y, width, height: 2 * height });

function forEachIn({ x: left, y: top, width, height }: Rect, visit: (x: number, y: number) => void): void {
  for (let y = top; y < top + height; y++) for (let x = left; x < left + width; x++) visit(x, y);
}

/**
 * Drawing by halves of cells, on a canvas of a set size. Shapes and strokes end at its edges; text and clips make it
 * larger instead, so that nothing of them is lost.
 */
export class PixelMedium implements Medium {
  readonly columns = 2;
  readonly keepsThings = false;
  readonly lastSize: Medium["lastSize"] = { box: { width: 8, height: 6 }, ellipse: { width: 10, height: 10 } };
  readonly palette = new Palette();
  /** Whether what is drawn on one side of the canvas is drawn on the other too. */
  mirrors = false;
  /** Whether the colour in use is none at all. */
  isClear = false;
  private readonly document: Document;
  /** The canvas until one is set, which the first change does. */
  private assumed: Size = USUAL_SIZE;
  private measured: { readonly revision: number; readonly size: Size } | undefined;

  constructor(document: Document) {
    this.document = document;
  }

  /** Catches up with what was done to the picture in cells. */
  enter(): void {
    const { frames, area } = this.document;
    this.assumed = grownToHold(canvasOf(toSprite(frames, undefined, false)), USUAL_SIZE);
    this.measured = undefined;
    this.palette.learn(
      frames.map(({ grid }) => grid),
      area,
    );
  }

  /** The canvas, with anything that was drawn beyond it. */
  get size(): Size {
    const { source, frames, area, revision } = this.document;
    const pixels = source?.pixels ?? this.assumed;
    if (area.width <= pixels.width && area.height <= cellsFor(pixels).height) return pixels;
    if (this.measured?.revision !== revision)
      this.measured = { revision, size: canvasOf({ ...toSprite(frames, undefined, false), pixels }) };
    return this.measured.size;
  }

  get whole(): Rect {
    return { x: 0, y: 0, ...this.size };
  }

  get inked(): Rect | undefined {
    return inkedArea(this.read(this.whole));
  }

  pixelOf({ fg = this.palette.colors[0] ?? STAR_COLORS.shown }: Brush): Pixel {
    return this.isClear ? CLEAR : fg === "default" ? PLAIN : fg;
  }

  /** The brush that draws a pixel, which for a clear one is the brush as it was. */
  withPixel(brush: Brush, pixel: Pixel): Brush {
    this.isClear = pixel === CLEAR;
    return this.isClear ? brush : { ...brush, fg: colorOfPixel(pixel) ?? "default" };
  }

  hasTool(tool: Tool): boolean {
    return tool !== "move" && tool !== "arrow";
  }

  adopted<Own extends Figure>(figure: Own): Own {
    return isShape(figure) ? { ...figure, inPixels: true } : figure;
  }

  flippable(figure: Figure, brush: Brush): Figure {
    return figure.kind === "text" ? this.clipOfText(figure, brush) : figure;
  }

  /** A transparent margin would keep it from the edges of the canvas. */
  trimmed(clip: Grid): Grid {
    const ink = inkedArea(clip);
    return ink ? clip.view(ink).clone() : clip;
  }

  brushFor(brush: Brush, kind: string): Brush {
    return {
      pen: kind === "letters" ? "half" : "█",
      fg: colorOfPixel(this.pixelOf(brush)) ?? "default",
      fill: brush.fill,
    };
  }

  boundsForNew(kind: ShapeKind, _cursor: Point, sight: Rect): Rect {
    const room = intersect(this.whole, sight);
    const rows = Math.min(room.width, room.height, 2 * Math.round(Math.min(room.width, room.height) / 3));
    const size = this.lastSize[kind] ?? { width: widthFor({ kind, inPixels: true }, rows), height: rows };
    return centered(room, grownToHold(size, { x: 0, y: 0, width: 1, height: 1 }));
  }

  boundsOf(figure: Figure, brush: Brush): Rect {
    return figure.kind === "text" ? pixelsIn(boundsOfFigure(inCells(figure), brush)) : boundsOfFigure(figure);
  }

  caretOf(figure: TextFigure, brush: Brush): Point {
    const { x, y } = caretOf(inCells(figure), brush);
    return { x, y: 2 * y };
  }

  cellsOf({ x, y, width, height }: Rect): Rect {
    return { x, y: y >> 1, width, height: height > 0 ? ((y + height + 1) >> 1) - (y >> 1) : 0 };
  }

  imprintOf(figure: Figure, brush: Brush): Imprint {
    if (!isShape(figure)) {
      const { at, grid } = figure.kind === "clip" ? figure : this.clipOfText(figure, brush);
      return { cells: this.cellsOf({ ...grid.area, ...at }), draw: (cells) => putClip(cells, at, grid) };
    }
    const area = intersect(boundsOfFigure(figure), this.whole);
    const shape = new Grid(area.width, area.height);
    drawFigure(shape, moved(figure, -area.x, -area.y), brush);
    const pixel = this.pixelOf(brush);
    return this.mirrored(area, (cells, x, y, from) => {
      if (!shape.isBlank(from - area.x, y - area.y)) paintPixel(cells, x, y, pixel);
    });
  }

  stamp(figure: Figure, brush: Brush): undefined {
    const imprint = this.imprintOf(figure, brush);
    this.paint(imprint, isShape(figure) ? this.size : grownToHold(this.size, this.boundsOf(figure, brush)));
    if (isShape(figure)) this.palette.add(this.pixelOf(brush));
    else this.palette.learn([this.document.grid], imprint.cells);
  }

  trace({ figure, brush }: Placed): void {
    if (figure.kind === "erase") eachStretch(figure.points, (x, y, width) => this.rub({ x, y, width, height: 1 }));
    else this.stamp(figure, brush);
  }

  endStroke(): void {}

  eraseTextBefore({ x, y }: Point): Point | undefined {
    if (!hasText(this.document.grid, x - 1, y >> 1)) return undefined;
    this.rub({ x: x - 1, y, width: 1, height: 1 });
    return { x: x - 1, y };
  }

  flood(start: Point, brush: Brush): void {
    const { whole, document } = this;
    const seeds = this.mirrors ? [start, { ...start, x: whole.width - 1 - start.x }] : [start];
    const spans = seeds.flatMap((seed) => {
      const old = pixelAt(document.grid, seed.x, seed.y);
      return spansFrom(seed, whole, (x, y) => pixelAt(document.grid, x, y) === old);
    });
    const pixel = this.pixelOf(brush);
    const draw = (cells: Grid): void => {
      for (const [y, from, to] of spans) for (let x = from; x <= to; x++) paintPixel(cells, x, y, pixel);
    };
    this.paint({ cells: this.cellsOf(whole), draw });
    this.palette.add(pixel);
  }

  /** Text goes first, so that a face can be changed without a hole in the head. */
  rub(area: Rect): void {
    const rubbed = this.mirrored(intersect(area, this.whole), (cells, x, y) => {
      if (!removeText(cells, x, y >> 1)) paintPixel(cells, x, y, CLEAR);
    });
    this.paint(rubbed);
  }

  erase(area: Rect): void {
    const inside = intersect(area, this.whole);
    const draw = (cells: Grid): void =>
      forEachIn(inside, (x, y) => {
        removeText(cells, x, y >> 1);
        paintPixel(cells, x, y, CLEAR);
      });
    this.paint({ cells: this.cellsOf(inside), draw });
  }

  sample({ x, y }: Point, brush: Brush): Brush {
    return this.withPixel(brush, pixelAt(this.document.grid, x, y));
  }

  read(area: Rect): Grid {
    return clipOf(this.document.grid, area);
  }

  fromCells(cells: Grid): Grid {
    return clipOf(cells, pixelsIn(cells.area));
  }

  toCells(clip: Grid): Grid {
    return cellsOfClip(clip);
  }

  /** Gives every frame another size, and cuts off what is then outside. */
  resize(size: Size): void {
    this.remake(size, (old) => old.view({ x: 0, y: 0, ...size }).clone());
  }

  /** Inserts a clear column or row into every frame, or with -1 deletes one. The last one stays. */
  changeLane(axis: "x" | "y", at: number, by: 1 | -1): void {
    const { whole } = this;
    const side = axis === "x" ? "width" : "height";
    const size = { ...this.size, [side]: clamp(whole[side] + by, 1, Infinity) };
    const rest = { ...whole, [axis]: at + Number(by < 0) };
    if (size[side] === whole[side]) return;
    this.remake(size, (old) => {
      const clip = new Grid(size.width, size.height);
      clip.putGrid(0, 0, old.view({ ...whole, [side]: at }));
      const to = shifted(rest, { x: 0, y: 0, [axis]: by });
      clip.putGrid(to.x, to.y, old.view(rest));
      return clip;
    });
  }

  /** In every frame, the colour that is at a place becomes the brush's. */
  replaceColor({ x, y }: Point, brush: Brush): void {
    const { whole, document } = this;
    const [old, pixel] = [pixelAt(document.grid, x, y), this.pixelOf(brush)];
    const draw = (cells: Grid): void =>
      forEachIn(whole, (column, row) => {
        if (pixelAt(cells, column, row) === old) paintPixel(cells, column, row, pixel);
      });
    document.inEveryFrame(() => this.paint({ cells: this.cellsOf(whole), draw }));
    this.palette.add(pixel);
  }

  private remake(size: Size, change: (old: Grid) => Grid): void {
    const { document, whole } = this;
    checkSize(cellsFor(size), document.frames.length);
    const cells = { x: 0, y: 0, ...grownToHold(cellsFor(size), document.area) };
    document.inEveryFrame(() => {
      const picture = cellsOfClip(change(this.read(whole)));
      paintCells(document, cells, (grid) => {
        grid.clear(cells);
        grid.putGrid(0, 0, picture, { spaces: "solid" });
      });
    });
    document.setCanvas(size);
  }

  /** Visits each pixel of an area, and its mirror image too. `from` is its column in the area itself. */
  private mirrored(area: Rect, visit: (cells: Grid, x: number, y: number, from: number) => void): Imprint {
    const { mirrors } = this;
    const { width } = this.size;
    const draw = (cells: Grid): void =>
      forEachIn(area, (x, y) => {
        visit(cells, x, y, x);
        if (mirrors && 2 * x !== width - 1) visit(cells, width - 1 - x, y, x);
      });
    const both =
      mirrors && area.width * area.height > 0 ? unionOf([area, { ...area, x: width - area.x - area.width }]) : area;
    return { cells: this.cellsOf(both), draw };
  }

  private clipOfText(figure: TextFigure, brush: Brush): Clip {
    const text = inCells(figure);
    const bounds = boundsOfFigure(text, brush);
    const cells = new Grid(bounds.width, bounds.height);
    drawFigure(cells, moved(text, -bounds.x, -bounds.y), brush);
    return { kind: "clip", at: { x: bounds.x, y: 2 * bounds.y }, grid: this.fromCells(cells) };
  }

  private paint({ cells, draw }: Imprint, size: Size = this.size): void {
    const { document } = this;
    const { revision } = document;
    if (cells.width > 0 && cells.height > 0) paintCells(document, cells, draw);
    if (document.revision !== revision) document.setCanvas(size);
  }
}

/** Text stands in whole cells, and big letters begin at the very pixel. */
function inCells(figure: TextFigure): TextFigure {
  const { x, y } = figure.at;
  return { ...figure, at: { x, y: figure.letters ? y / 2 : y >> 1 }, exact: true };
}
