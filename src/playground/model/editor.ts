import { boundsOf, clamp, isSamePoint, type Point, type Rect } from "../../base/geometry.js";
import { inkedArea } from "../../grid/inked-area.js";
import {
  type Brush,
  type Clip,
  type Figure,
  isShape,
  kindOf,
  moved,
  STAR_COLORS,
  shapeIn,
} from "../../primitives/figures/figure.js";
import { isChain, isPath, type ShapeKind } from "../../primitives/figures/shapes.js";
import type { Axis } from "../../primitives/flip.js";
import { Segment } from "../../primitives/pens/segment.js";
import type { Frame } from "../../sprites/sprite.js";
import type { Document } from "./document.js";
import { ArrowGrab } from "./grab.js";
import { CellMedium } from "./media/cell-medium.js";
import type { Imprint, Medium } from "./media/medium.js";
import { PixelMedium } from "./media/pixel-medium.js";
import { changing, type FloatingMode, handleOf, IDLE, type LiveMode, type Mode, moving } from "./mode.js";
import { endMoved, flipped, recolored, resized } from "./reshape.js";
import { Viewport } from "./viewport.js";

export type Tool = ShapeKind | "brush" | "eraser" | "fill" | "text" | "letters" | "eyedropper" | "select" | "move";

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
  private readonly media: { readonly cells: CellMedium; readonly pixels: PixelMedium };
  private currentMedium: Medium;
  private currentMode: Mode = IDLE;
  private currentBrush: Brush = {};
  /** The points of the floating shape when it first appeared. */
  private firstPoints: readonly Point[] | undefined;
  /** The round shape that was stamped last. That leaves the cursor in a corner which is outside it. */
  private lastRound: Rect | undefined;

  constructor(document: Document) {
    this.document = document;
    this.media = { cells: new CellMedium(document), pixels: new PixelMedium(document) };
    this.currentMedium = this.media.cells;
    if (this.media.cells.ownPens.box) this.tool = "move";
    if (document.source?.pixels) this.usePixels(true);
  }

  get medium(): Medium {
    return this.currentMedium;
  }

  /** Present in pixel mode. */
  get pixels(): PixelMedium | undefined {
    return this.medium === this.media.pixels ? this.media.pixels : undefined;
  }

  get mode(): Mode {
    return this.currentMode;
  }

  get floating(): Figure | undefined {
    return "figure" in this.mode ? this.mode.figure : undefined;
  }

  /** Whether a shape floats that was neither moved nor sized, so that nothing is lost if another takes its place. */
  get isReplaceable(): boolean {
    return isShape(this.floating) && this.floating.points === this.firstPoints;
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
    if (this.floating && !this.pixels) this.document.sizeWith(this.medium.boundsOf(this.floating, brush));
    this.currentBrush = brush;
    if ("edit" in this.mode && this.mode.edit instanceof ArrowGrab) this.mode.edit.useBrush(brush);
  }

  /** The brush for a figure or tool. */
  brushFor(what: Figure | Tool): Brush {
    return this.medium.brushFor(this.brush, typeof what === "string" ? what : kindOf(what));
  }

  boundsOf(figure: Figure): Rect {
    return this.medium.boundsOf(figure, this.brushFor(figure));
  }

  /** What stamping the floating figure down would do. */
  get imprint(): Imprint | undefined {
    const { floating } = this;
    return floating && this.medium.imprintOf(floating, this.brushFor(floating));
  }

  /** The frames as they would be with the floating figure stamped down. */
  get frames(): readonly Frame[] {
    const { imprint, document } = this;
    if (!imprint) return document.frames;
    const grid = document.grid.view({ x: 0, y: 0, ...document.sizeWith(imprint.cells) }).clone();
    imprint.draw(grid);
    return document.frames.with(document.index, { ...document.frame, grid });
  }

  /** Goes into pixel mode, or out of it. The cursor and the clipboard stay what they were. */
  usePixels(isOn: boolean): void {
    const { medium: old, cursor, clipboard } = this;
    const medium = isOn ? this.media.pixels : this.media.cells;
    if (medium === old) return;
    this.finish();
    if (isOn) this.media.pixels.enter();
    this.currentMedium = medium;
    this.clipboard = clipboard && { ...clipboard, grid: medium.fromCells(old.toCells(clipboard.grid)) };
    if (isOn && (this.tool === "move" || this.tool === "arrow")) this.tool = "brush";
    this.goTo({ x: cursor.x, y: isOn ? 2 * cursor.y : cursor.y >> 1 });
  }

  goTo({ x, y }: Point): void {
    const { size } = this.medium;
    this.cursor = { x: clamp(x, 0, size.width - 1), y: clamp(y, 0, size.height - 1) };
    this.viewport.reveal(this.cursor, size);
  }

  /** Throws `InputError` for a figure past the size limit, so that whatever floats can always be stamped down. */
  float(mode: FloatingMode): void {
    const { figure } = mode;
    this.document.sizeWith(this.medium.cellsOf(this.boundsOf(figure)));
    if (!this.floating && isShape(figure)) this.firstPoints = figure.points;
    this.currentMode =
      this.pixels && isShape(figure) ? ({ ...mode, figure: { ...figure, inPixels: true } } as Mode) : mode;
    this.goTo(this.medium.handleOf(mode, this.brushFor(figure)));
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
      const { lastSize } = this.medium;
      this.stamp(floating, this.brushFor(floating));
      if (floating.kind in lastSize) lastSize[floating.kind] = this.medium.boundsOf(floating, {});
      const isRound = floating.kind === "ellipse" || floating.kind === "star";
      this.lastRound = isRound ? this.medium.boundsOf(floating, {}) : undefined;
      if (floating.kind === "text" && floating.box) lastSize.box = floating.box;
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
    const { lastRound: round, cursor } = this;
    if (tool === "fill" && round && isSamePoint(round, cursor))
      this.goTo({ x: round.x + (round.width >> 1), y: round.y + (round.height >> 1) });
  }

  /** Floats a new shape, in place of one that is replaceable. */
  newShape(kind: ShapeKind): void {
    if (this.floating && this.isReplaceable) {
      this.goTo(handleOf(moving(this.floating)));
      this.cancel();
    }
    this.choose(kind);
    const { cursor } = this;
    this.float(
      isPath(kind) || isChain(kind)
        ? changing({ kind, points: [cursor, cursor] })
        : moving(shapeIn(kind, this.medium.boundsForNew(kind, cursor, this.viewport.rect))),
    );
  }

  /** Floats a figure, after stamping down any other. */
  place(mode: FloatingMode): void {
    this.finish();
    this.float(mode);
  }

  /** Floats a clip at the cursor, or as near as lets it be on the canvas. */
  placeClip(clip: Omit<Clip, "kind" | "at">): void {
    const { cursor, medium } = this;
    // A transparent margin would keep it from the edges of a canvas.
    const ink = this.pixels && inkedArea(clip.grid);
    const grid = ink ? clip.grid.view(ink).clone() : clip.grid;
    const x = clamp(cursor.x, 0, medium.size.width - grid.width);
    const y = clamp(cursor.y, 0, medium.size.height - grid.height);
    this.place(moving({ ...clip, grid, kind: "clip", at: { x, y } }));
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
      const { x, y, width, height } = this.boundsOf(mode.figure);
      const { size } = this.medium;
      const within = (step: number, from: number, room: number): number =>
        clamp(step, Math.min(0, -from), Math.max(0, room - from));
      this.replaceFloating(moved(mode.figure, within(dx, x, size.width - width), within(dy, y, size.height - height)));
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
      this.viewport.reveal(handleOf(changing(shape)), this.medium.size);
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
        this.medium.rub({ x, y, width: last - x + 1, height: 1 });
      }
      return;
    }
    this.stamp({ kind: "line", points: [from, to] }, this.brushFor("brush"));
  }

  flood(): void {
    this.medium.flood(this.cursor, this.brushFor("fill"), this.viewport.rect);
    this.noteColor();
    this.finish();
  }

  /** Takes what is under the cursor for the brush. */
  sample(): void {
    this.brush = this.medium.sample(this.cursor, this.brush);
    this.tool = "brush";
  }

  setColor(layer: "fg" | "bg", color: number | undefined): void {
    this.brush = { ...this.brush, [layer]: color ?? (layer === "fg" ? "default" : undefined) };
    this.media.pixels.isClear = false;
    this.lift();
    if (this.floating?.kind === "clip") this.replaceFloating(recolored(this.floating, { [layer]: color }));
  }

  select(anchor: Point, cursor: Point): void {
    this.finish();
    const { width, height } = this.medium.size;
    this.currentMode = {
      kind: "selecting",
      anchor: { x: Math.min(anchor.x, width - 1), y: Math.min(anchor.y, height - 1) },
    };
    this.goTo(cursor);
  }

  selectAll(area?: Rect): void {
    this.finish();
    const all = area ?? this.medium.inked;
    if (all) this.select({ x: all.x + all.width - 1, y: all.y + all.height - 1 }, all);
  }

  /** Makes the selection float, if there is one. Erasing it stays in the open step, so that the move is one undo. */
  lift(): void {
    const { selection, medium } = this;
    if (!selection) return;
    this.document.sizeWith(medium.cellsOf(selection));
    const grid = medium.read(selection);
    medium.erase(selection);
    this.float(moving({ kind: "clip", at: { x: selection.x, y: selection.y }, grid }));
  }

  /** Deletes the selection or what floats, or else what is under the cursor. */
  remove(): void {
    if (this.selection) this.medium.erase(this.selection);
    else if (!this.floating) this.medium.rub(boundsOf([this.cursor]));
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
    if (isWhole) this.selectAll(this.pixels?.whole);
    this.lift();
    const { floating, pixels } = this;
    const figure =
      floating?.kind === "text" && pixels ? pixels.clipOfText(floating, this.brushFor(floating)) : floating;
    if (figure) this.replaceFloating(flipped(figure, axis, this.brushFor(figure)));
    if (isWhole) this.finish();
  }

  private stamp(figure: Figure, brush: Brush): void {
    this.medium.stamp(figure, brush);
    this.noteColor();
  }

  private noteColor(): void {
    this.blueWasChosen ||= Object.values(STAR_COLORS).some((blue) => blue === this.brush.fg);
  }
}
