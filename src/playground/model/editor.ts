import { boundsOf, centered, clamp, type Point, type Rect, type Size } from "../../base/geometry.js";
import { PICTURE_LIMITS } from "../../base/limits.js";
import type { Grid } from "../../grid/grid.js";
import { inkedArea } from "../../grid/inked-area.js";
import {
  type Block,
  type Brush,
  boundsOfFigure,
  drawFigure,
  type Figure,
  moved,
  optionsOf,
  type ShapeKind,
  STAR_COLOR,
  shapeIn,
  widthFor,
} from "../../primitives/figure.js";
import type { Axis } from "../../primitives/flip.js";
import { floodFill } from "../../primitives/flood-fill.js";
import { Segment } from "../../primitives/pens/segment.js";
import type { Frame } from "../../sprites/sprite.js";
import type { Document } from "./document.js";
import { boxAt, flipped, handleOf, isShape, isStroke, recolored, resized } from "./reshape.js";
import { Viewport } from "./viewport.js";

export type Tool = ShapeKind | "brush" | "eraser" | "fill" | "text" | "eyedropper" | "select";

const LAST_CELL = PICTURE_LIMITS.side - 1;

/** The state of the playground and what can be done to it, apart from any screen, key or file. */
export class Editor {
  readonly document: Document;
  readonly viewport = new Viewport();
  cursor: Point = { x: 0, y: 0 };
  tool: Tool = "brush";
  /** Whether anything was drawn in a blue that the user chose, as opposed to the one that `*` has by default. */
  blueWasChosen = false;
  /** What has been placed, and can be changed until it is stamped down. */
  floating: Figure | undefined;
  /** Moves size the floating shape instead of moving it; for text, letters are being typed. */
  sizing = false;
  /** Moves draw or erase. */
  penDown = false;
  /** The corner of the selection that is not the cursor. */
  anchor: Point | undefined;
  clipboard: Block | undefined;
  private currentBrush: Brush = {};
  /** The next box or ellipse is as large as the last. */
  private lastSize: Partial<Record<string, Size>> = {
    box: { width: 12, height: 3 },
    ellipse: { width: 14, height: 7 },
  };

  constructor(document: Document) {
    this.document = document;
  }

  get brush(): Brush {
    return this.currentBrush;
  }

  /** Throws `InputError` if a wider pen would take the floating figure past the size limit. */
  set brush(brush: Brush) {
    if (this.floating) this.document.sizeWith(boundsOfFigure(this.floating, brush));
    this.currentBrush = brush;
  }

  get selection(): Rect | undefined {
    return this.anchor && boundsOf([this.anchor, this.cursor]);
  }

  /** The height of a new square or triangle: half of the screen, of which the bars take four rows. */
  get shapeRows(): number {
    const { width, height } = this.viewport;
    return Math.max(1, Math.min((height >> 1) + 2, height, width >> 1));
  }

  get typing(): boolean {
    return this.sizing && this.floating?.kind === "text";
  }

  /** The brush for a figure or tool. In the playground, lines and arrows default to the pen that joins boxes. */
  brushFor(kind: string): Brush {
    return { ...this.brush, pen: this.brush.pen ?? (isStroke(kind) ? "single" : undefined) };
  }

  /** The frames as they would be with the floating figure stamped down. */
  get frames(): readonly Frame[] {
    const { floating, document } = this;
    if (!floating) return document.frames;
    const brush = this.brushFor(floating.kind);
    const size = document.sizeWith(boundsOfFigure(floating, brush));
    const grid = document.grid.view({ x: 0, y: 0, ...size }).clone();
    drawFigure(grid, floating, brush);
    return document.frames.with(document.index, { ...document.frame, grid });
  }

  goTo({ x, y }: Point): void {
    this.cursor = { x: clamp(x, 0, LAST_CELL), y: clamp(y, 0, LAST_CELL) };
    this.viewport.reveal(this.cursor);
  }

  /** Throws `InputError` for a figure past the size limit, so that whatever floats can always be stamped down. */
  float(figure: Figure, sizing = this.sizing): void {
    this.document.sizeWith(boundsOfFigure(figure, this.brush));
    this.floating = figure;
    this.sizing = sizing;
    this.goTo(handleOf(figure, sizing));
  }

  /** Stamps down what floats, lifts the pen and drops the selection: the end of whatever was under way. */
  settle(): void {
    const { floating, document } = this;
    if (floating) {
      const brush = this.brushFor(floating.kind);
      this.paint(boundsOfFigure(floating, brush), (grid) => drawFigure(grid, floating, brush));
      if (floating.kind in this.lastSize) this.lastSize[floating.kind] = boundsOfFigure(floating);
      if (floating.kind === "text" && floating.box) this.lastSize.box = floating.box;
    }
    document.history.commit();
    this.cancel();
  }

  /** Drops what floats; a selection that was lifted goes back. A stroke stays. */
  cancel(): void {
    if (this.floating) this.document.history.rollBack();
    else this.document.history.commit();
    this.floating = undefined;
    this.anchor = undefined;
    this.sizing = false;
    this.penDown = false;
  }

  choose(tool: Tool): void {
    this.settle();
    this.tool = tool;
  }

  /** Floats a new shape, in place of a floating one. */
  newShape(kind: ShapeKind): void {
    const { viewport } = this;
    if (isShape(this.floating)) {
      this.goTo(handleOf(this.floating, false));
      this.cancel();
    }
    this.choose(kind);
    const { cursor, shapeRows: rows } = this;
    const size = this.lastSize[kind];
    if (isStroke(kind)) this.float({ kind, points: [cursor, cursor] }, true);
    else if (size) this.float(shapeIn(kind, boxAt(cursor, size, this.document.grid.getChar(cursor.x, cursor.y))));
    else this.float(shapeIn(kind, centered(viewport.rect, { width: widthFor(kind, rows), height: rows })));
  }

  place(figure: Figure, sizing = false): void {
    this.settle();
    this.float(figure, sizing);
  }

  /** What the arrows do: size or move what floats, draw, or move the cursor. */
  move(dx: number, dy: number): void {
    const { floating, cursor } = this;
    if (isShape(floating) && this.sizing) this.float(resized(floating, dx, dy));
    else if (floating) {
      // It stops at the edges, beyond which its cells would be lost.
      const { x, y } = boundsOfFigure(floating);
      this.float(moved(floating, clamp(dx, Math.min(0, -x), LAST_CELL - x), clamp(dy, Math.min(0, -y), LAST_CELL - y)));
    } else {
      this.goTo({ x: cursor.x + dx, y: cursor.y + dy });
      if (this.penDown) this.stroke(cursor, this.cursor, this.tool === "eraser");
    }
  }

  /** What Shift and the arrows do: size the floating shape, move what else floats, or select. */
  stretch(dx: number, dy: number): void {
    if (isShape(this.floating)) {
      const shape = resized(this.floating, dx, dy);
      this.float(shape);
      this.viewport.reveal(handleOf(shape, true));
      return;
    }
    if (!this.floating && !this.anchor) this.select(this.cursor, this.cursor);
    this.move(dx, dy);
  }

  /** One piece of a stroke, which stays one step of the history until the pen is lifted. */
  stroke(from: Point, to: Point, erasing: boolean): void {
    if (erasing) {
      const segment = new Segment(from, to);
      for (let y = segment.top.y; y <= segment.bottom.y; y++) {
        const [x, last] = segment.run(y);
        this.document.erase({ x, y, width: last - x + 1, height: 1 });
      }
      return;
    }
    const piece: Figure = { kind: "line", points: [from, to] };
    this.paint(boundsOfFigure(piece, this.brush), (grid) => drawFigure(grid, piece, this.brush));
  }

  /** Fills as far as the picture or the screen goes, whichever is farther. */
  flood(): void {
    const { area } = this.document;
    const { x, y, width, height } = this.viewport;
    const within = { x: 0, y: 0, width: Math.max(area.width, x + width), height: Math.max(area.height, y + height) };
    this.paint(within, (grid) => floodFill(grid.view(within), this.cursor, optionsOf(this.brush, "fill")));
    this.settle();
  }

  /** Takes the character and colours under the cursor for the brush. */
  sample(): void {
    const { grid } = this.document;
    const { x, y } = this.cursor;
    const { fg = "default", bg } = grid.getStyle(x, y);
    if (!grid.isBlank(x, y)) this.brush = { ...this.brush, pen: grid.getChar(x, y) || grid.getChar(x - 1, y), fg, bg };
    this.tool = "brush";
  }

  setColor(layer: "fg" | "bg", color: number | undefined): void {
    this.brush = { ...this.brush, [layer]: color ?? (layer === "fg" ? "default" : undefined) };
    if (this.anchor) this.lift();
    if (this.floating?.kind === "block") this.floating = recolored(this.floating, { [layer]: color });
  }

  select(anchor: Point, cursor: Point): void {
    this.settle();
    this.anchor = anchor;
    this.goTo(cursor);
  }

  selectAll(): void {
    this.settle();
    const ink = inkedArea(this.document.grid);
    if (ink) this.select({ x: ink.x + ink.width - 1, y: ink.y + ink.height - 1 }, ink);
  }

  /** Makes the selection float. Erasing it stays in the open step, so that the whole move is one undo. */
  lift(): void {
    const { selection, document } = this;
    if (!selection) return;
    document.sizeWith(selection);
    const grid = document.grid.view(selection).clone();
    document.erase(selection);
    this.anchor = undefined;
    this.float({ kind: "block", at: { x: selection.x, y: selection.y }, grid }, false);
  }

  /** Deletes the selection or what floats, or else the cell under the cursor. */
  remove(): void {
    if (!this.floating) this.document.erase(this.selection ?? boundsOf([this.cursor]));
    this.floating = undefined;
    this.settle();
  }

  /** Returns whether there was a selection or a floating block to copy. */
  copy(cut: boolean): boolean {
    const selected = this.anchor !== undefined;
    this.lift();
    if (this.floating?.kind !== "block") return false;
    this.clipboard = this.floating;
    if (cut) this.remove();
    else if (selected) this.cancel();
    return true;
  }

  /** Mirrors what floats, or the selection, or else the whole frame. */
  flip(axis: Axis): void {
    const whole = !this.floating && !this.anchor;
    if (whole) this.selectAll();
    this.lift();
    if (this.floating) this.float(flipped(this.floating, axis, this.brush), this.sizing && !this.typing);
    if (whole) this.settle();
  }

  private paint(bounds: Rect, paint: (grid: Grid) => void): void {
    this.document.paint(bounds, paint);
    this.blueWasChosen ||= this.brush.fg === STAR_COLOR;
  }
}
