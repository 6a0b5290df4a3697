import { boundsOf, centered, clamp, grownToHold, type Point, type Rect, type Size } from "../../base/geometry.js";
import { PICTURE_LIMITS } from "../../base/limits.js";
import { habitsOf } from "../../diagram/habits.js";
import type { Grid } from "../../grid/grid.js";
import { inkedArea } from "../../grid/inked-area.js";
import type { LinePen } from "../../grid/line-glyphs.js";
import {
  type Brush,
  boundsOfFigure,
  type Clip,
  drawFigure,
  type Figure,
  isShape,
  kindOf,
  moved,
  optionsOf,
  STAR_COLORS,
  shapeIn,
  widthFor,
} from "../../primitives/figures/figure.js";
import { isChain, isLine, isPath, type ShapeKind } from "../../primitives/figures/shapes.js";
import type { Axis } from "../../primitives/flip.js";
import { floodFill } from "../../primitives/flood-fill.js";
import { Segment } from "../../primitives/pens/segment.js";
import type { Frame } from "../../sprites/sprite.js";
import type { Document } from "./document.js";
import { ArrowGrab } from "./grab.js";
import { changing, type FloatingMode, handleOf, IDLE, type LiveMode, type Mode, moving } from "./mode.js";
import { boxAt, endMoved, flipped, recolored, resized } from "./reshape.js";
import { Viewport } from "./viewport.js";

export type Tool = ShapeKind | "brush" | "eraser" | "fill" | "text" | "letters" | "eyedropper" | "select" | "move";

const LAST_CELL = PICTURE_LIMITS.side - 1;

/** The state of the playground and what can be done to it, apart from any screen, key or file. */
export class Editor {
  readonly document: Document;
  readonly viewport = new Viewport();
  cursor: Point = { x: 0, y: 0 };
  tool: Tool = "brush";
  clipboard: Clip | undefined;
  /** The next big letters are as high as the last. */
  letterRows = 5;
  /** Whether anything was drawn in a blue that the user chose, as opposed to the one that `*` has by default. */
  blueWasChosen = false;
  /** What the user should be told about the change to a diagram that has just ended. */
  notice: string | undefined;
  /** The pens of the boxes and the lines in the file that was opened. */
  private readonly ownPens: Partial<Record<"box" | "line", LinePen>> = {};
  private currentMode: Mode = IDLE;
  private currentBrush: Brush = {};
  /** The next box or ellipse is as large as the last. */
  private readonly lastSize: Partial<Record<string, Size>> = {
    box: { width: 12, height: 3 },
    ellipse: { width: 14, height: 7 },
  };

  constructor(document: Document) {
    const habits = habitsOf(document.drawing);
    this.document = document;
    if (!habits.boxPen) return;
    this.tool = "move";
    this.ownPens = { box: habits.boxPen, line: habits.wireStyle.pen };
  }

  get mode(): Mode {
    return this.currentMode;
  }

  get floating(): Figure | undefined {
    return "figure" in this.mode ? this.mode.figure : undefined;
  }

  get isTyping(): boolean {
    return this.mode.kind === "typing" || this.mode.kind === "labelling";
  }

  get selection(): Rect | undefined {
    return this.mode.kind === "selecting" ? boundsOf([this.mode.anchor, this.cursor]) : undefined;
  }

  get brush(): Brush {
    return this.currentBrush;
  }

  /** Throws `InputError` if a wider pen would take the floating figure past the size limit. */
  set brush(brush: Brush) {
    if (this.floating) this.document.sizeWith(boundsOfFigure(this.floating, brush));
    this.currentBrush = brush;
    if ("edit" in this.mode && this.mode.edit instanceof ArrowGrab) this.mode.edit.useBrush(brush);
  }

  /** The height of a new square or triangle: half of the screen, of which the bars take four rows. */
  get shapeRows(): number {
    const { width, height } = this.viewport;
    return Math.max(1, Math.min((height >> 1) + 2, height, width >> 1));
  }

  /** The brush for a figure or tool. Boxes, lines, arrows and curves default to the file's own pen, or else to `single`. */
  brushFor(what: Figure | Tool): Brush {
    const kind = typeof what === "string" ? what : kindOf(what);
    const { box, line = "single" } = this.ownPens;
    return {
      ...this.brush,
      starColor: STAR_COLORS.shown,
      pen: this.brush.pen ?? (isLine(kind) ? line : kind === "box" || kind === "text" ? box : undefined),
    };
  }

  /** The frames as they would be with the floating figure stamped down. */
  get frames(): readonly Frame[] {
    const { floating, document } = this;
    if (!floating) return document.frames;
    const brush = this.brushFor(floating);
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
  float(mode: FloatingMode): void {
    this.document.sizeWith(boundsOfFigure(mode.figure, this.brush));
    this.currentMode = mode;
    this.goTo(handleOf(mode, this.brush));
  }

  /** Begins a change to a diagram, or shows that it has gone on. */
  begin(mode: LiveMode): void {
    this.currentMode = mode;
    this.goTo(mode.edit.cursor);
  }

  /** Puts another figure in the place of the floating one, and goes on moving or changing it. */
  replaceFloating(figure: Figure): void {
    const isChanging = this.mode.kind === "sizing" || this.mode.kind === "typing";
    this.float(isChanging ? changing(figure) : moving(figure));
  }

  /** Ends whatever was under way: stamps down what floats, lifts the pen, or drops the selection. */
  finish(): void {
    const { floating, mode } = this;
    if ("edit" in mode) {
      this.notice = mode.edit.settle();
      if (mode.kind === "grabbing") this.goTo(mode.edit.cursor);
    } else if (floating) {
      const brush = this.brushFor(floating);
      this.paint(boundsOfFigure(floating, brush), (grid) => drawFigure(grid, floating, brush));
      if (floating.kind in this.lastSize) this.lastSize[floating.kind] = boundsOfFigure(floating);
      if (floating.kind === "text" && floating.box) this.lastSize.box = floating.box;
      if (floating.kind === "text" && floating.letters) this.letterRows = floating.letters.rows;
    }
    this.document.history.commit();
    this.currentMode = IDLE;
  }

  /** Drops what floats; a selection that was lifted goes back. A stroke stays. */
  cancel(): void {
    const { mode } = this;
    if (mode.kind === "grabbing") this.goTo(mode.edit.start);
    if (this.floating || "edit" in mode) this.document.history.rollBack();
    else this.document.history.commit();
    this.currentMode = IDLE;
  }

  choose(tool: Tool): void {
    this.finish();
    this.tool = tool;
  }

  /** Floats a new shape, in place of a floating one. */
  newShape(kind: ShapeKind): void {
    if (isShape(this.floating)) {
      this.goTo(handleOf(moving(this.floating)));
      this.cancel();
    }
    this.choose(kind);
    const { cursor } = this;
    this.float(
      isPath(kind) || isChain(kind)
        ? changing({ kind, points: [cursor, cursor] })
        : moving(shapeIn(kind, this.boundsForNew(kind))),
    );
  }

  /** Floats a figure, after stamping down any other. */
  place(mode: FloatingMode): void {
    this.finish();
    this.float(mode);
  }

  /** What the arrows do: size or move what floats, draw, or move the cursor. */
  move(dx: number, dy: number): void {
    const { mode, cursor } = this;
    if (mode.kind === "labelling") return;
    if (mode.kind === "grabbing") {
      mode.edit.carry(dx, dy);
      this.begin(mode);
    } else if (mode.kind === "sizing")
      this.replaceFloating(isChain(mode.figure.kind) ? endMoved(mode.figure, dx, dy) : resized(mode.figure, dx, dy));
    else if ("figure" in mode) {
      // It stops at the edges, beyond which its cells would be lost.
      const { x, y } = boundsOfFigure(mode.figure, this.brush);
      const within = (step: number, from: number): number => clamp(step, Math.min(0, -from), LAST_CELL - from);
      this.replaceFloating(moved(mode.figure, within(dx, x), within(dy, y)));
    } else {
      this.goTo({ x: cursor.x + dx, y: cursor.y + dy });
      if (mode.kind === "drawing") this.stroke(cursor, this.cursor, this.tool === "eraser");
    }
  }

  /** What Shift and the arrows do: size the floating shape, move what else floats, or select. */
  stretch(dx: number, dy: number): void {
    const { mode } = this;
    if ("edit" in mode) {
      if (mode.kind === "grabbing") mode.edit.stretch(dx, dy);
      this.begin(mode);
      return;
    }
    if (isShape(this.floating)) {
      const shape = resized(this.floating, dx, dy);
      this.replaceFloating(shape);
      this.viewport.reveal(handleOf(changing(shape)));
      return;
    }
    if (mode.kind === "moving" && mode.figure.kind === "text" && mode.figure.letters) {
      const { letters } = mode.figure;
      this.replaceFloating({ ...mode.figure, letters: { ...letters, rows: Math.max(1, letters.rows + dx + dy) } });
      return;
    }
    if (!this.floating && !this.selection) this.select(this.cursor, this.cursor);
    this.move(dx, dy);
  }

  /** Puts the brush or the eraser down, so that moves draw until `finish`. */
  putPenDown(): void {
    this.stroke(this.cursor, this.cursor, this.tool === "eraser");
    this.currentMode = { kind: "drawing" };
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
    this.paint(boundsOfFigure(piece, this.brush), (grid) => drawFigure(grid, piece, this.brushFor("brush")));
  }

  /** Fills as far as the picture or the screen goes, whichever is farther. */
  flood(): void {
    const { area } = this.document;
    const within = { x: 0, y: 0, ...grownToHold(area, this.viewport.rect) };
    this.paint(within, (grid) => floodFill(grid.view(within), this.cursor, optionsOf(this.brushFor("fill"), "fill")));
    this.finish();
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
    this.lift();
    if (this.floating?.kind === "clip") this.replaceFloating(recolored(this.floating, { [layer]: color }));
  }

  select(anchor: Point, cursor: Point): void {
    this.finish();
    this.currentMode = { kind: "selecting", anchor };
    this.goTo(cursor);
  }

  selectAll(): void {
    this.finish();
    const ink = inkedArea(this.document.grid);
    if (ink) this.select({ x: ink.x + ink.width - 1, y: ink.y + ink.height - 1 }, ink);
  }

  /** Makes the selection float, if there is one. Erasing it stays in the open step, so that the move is one undo. */
  lift(): void {
    const { selection, document } = this;
    if (!selection) return;
    document.sizeWith(selection);
    const grid = document.grid.view(selection).clone();
    document.erase(selection);
    this.float(moving({ kind: "clip", at: { x: selection.x, y: selection.y }, grid }));
  }

  /** Deletes the selection or what floats, or else the cell under the cursor. */
  remove(): void {
    if (!this.floating) this.document.erase(this.selection ?? boundsOf([this.cursor]));
    this.currentMode = IDLE;
    this.finish();
  }

  /** Returns whether there was a selection or a floating clip to copy. */
  copy(cut: boolean): boolean {
    const wasSelected = this.mode.kind === "selecting";
    this.lift();
    if (this.floating?.kind !== "clip") return false;
    this.clipboard = this.floating;
    if (cut) this.remove();
    else if (wasSelected) this.cancel();
    return true;
  }

  /** Mirrors what floats, or the selection, or else the whole frame. */
  flip(axis: Axis): void {
    const isWhole = !this.floating && !this.selection;
    if (isWhole) this.selectAll();
    this.lift();
    if (this.floating) this.replaceFloating(flipped(this.floating, axis, this.brushFor(this.floating)));
    if (isWhole) this.finish();
  }

  /** A shape that remembers its size begins at the cursor, and any other in the middle of the screen. */
  private boundsForNew(kind: ShapeKind): Rect {
    const { cursor, shapeRows: rows } = this;
    const size = this.lastSize[kind];
    if (size) return boxAt(cursor, size, this.document.grid);
    return centered(this.viewport.rect, { width: widthFor(kind, rows), height: rows });
  }

  private paint(bounds: Rect, paint: (grid: Grid) => void): void {
    this.document.paint(bounds, paint);
    this.blueWasChosen ||= Object.values(STAR_COLORS).some((blue) => blue === this.brush.fg);
  }
}
