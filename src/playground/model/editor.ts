import { clamp, type Point, type Rect } from "../../base/geometry.js";
import { type Brush, type Clip, type Figure, kindOf, STAR_COLORS } from "../../primitives/figures/figure.js";
import type { Frame } from "../../sprites/sprite.js";
import type { Document } from "./document.js";
import { CellMedium } from "./media/cell-medium.js";
import type { Imprint, Medium } from "./media/medium.js";
import { PixelMedium } from "./media/pixel-medium.js";
import type { SceneItem } from "./scene.js";
import type { EditorState } from "./state.js";
import type { Tool } from "./tool.js";
import { Viewport } from "./viewport.js";

/** What the playground holds, apart from any screen, key or file. What it does is up to its state. */
export class Editor {
  readonly document: Document;
  readonly viewport = new Viewport();
  cursor: Point = { x: 0, y: 0 };
  tool: Tool = "brush";
  brush: Brush = {};
  /** Copied cells, and the objects that they show if those were copied whole. */
  clipboard: { readonly clip: Clip; readonly items?: readonly SceneItem[] } | undefined;
  /** The next big letters are as high as the last. */
  letterRows = 5;
  /** Whether anything was drawn in a blue that the user chose, as opposed to the one that `*` has by default. */
  blueWasChosen = false;
  /** What the user should be told about a change that has just ended. */
  notice: string | undefined;
  /** The figure that was stamped last, and where that left the cursor. */
  lastStamp:
    | { readonly kind: string; readonly area: Rect; readonly cursor: Point; readonly item?: SceneItem | undefined }
    | undefined;
  private readonly media: { readonly cells: CellMedium; readonly pixels: PixelMedium };
  private readonly idle: EditorState;
  private currentMedium: Medium;
  private currentState: EditorState;

  constructor(document: Document, idleOf: (editor: Editor) => EditorState) {
    this.document = document;
    this.media = { cells: new CellMedium(document), pixels: new PixelMedium(document) };
    this.currentMedium = this.media.cells;
    this.currentState = this.idle = idleOf(this);
    if (this.media.cells.ownPens.box || document.scene.items.length > 0) this.tool = "move";
    if (document.source?.pixels) this.usePixels(true);
  }

  get medium(): Medium {
    return this.currentMedium;
  }

  /** Present in pixel mode, for its own commands and its panel. */
  get pixels(): PixelMedium | undefined {
    return this.medium === this.media.pixels ? this.media.pixels : undefined;
  }

  get state(): EditorState {
    return this.currentState;
  }

  get isIdle(): boolean {
    return this.state === this.idle;
  }

  get floating(): Figure | undefined {
    return this.state.floating;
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
    return (document.frames as readonly Frame[]).with(document.index, { ...document.frame, grid });
  }

  /** Goes into pixel mode, or out of it. The cursor and the clipboard stay what they were. */
  usePixels(isOn: boolean): void {
    const { medium: old, cursor } = this;
    const medium = isOn ? this.media.pixels : this.media.cells;
    if (medium === old) return;
    this.finish();
    if (isOn) this.media.pixels.enter();
    this.currentMedium = medium;
    const clip = this.clipboard?.clip;
    this.clipboard = clip && { clip: { ...clip, of: undefined, grid: medium.fromCells(old.toCells(clip.grid)) } };
    if (!medium.hasTool(this.tool)) this.tool = "brush";
    this.goTo({ x: cursor.x, y: isOn ? 2 * cursor.y : cursor.y >> 1 });
  }

  goTo({ x, y }: Point): void {
    const { size } = this.medium;
    this.cursor = { x: clamp(x, 0, size.width - 1), y: clamp(y, 0, size.height - 1) };
    this.viewport.reveal(this.cursor, size);
  }

  /** Goes into a state, or shows that the one it is in has gone on. */
  enter(state: EditorState): void {
    this.currentState = state;
    this.goTo(state.cursor ?? this.cursor);
  }

  /** Ends whatever was under way, as one step: stamps down what floats, lifts the pen, or lets go of what was chosen. */
  finish(): void {
    this.state.finish();
    this.rest();
  }

  /** Takes back whatever was under way. */
  cancel(): void {
    this.state.cancel();
    this.document.history.rollBack();
    this.rest();
  }

  /** Leaves the state, and keeps what it has done to the picture so far. */
  rest(): void {
    this.document.history.commit();
    this.currentState = this.idle;
  }

  /** Changes the brush, and what floats or is chosen. */
  restyle(change: Brush): void {
    this.state.restyle(change);
    this.brush = { ...this.brush, ...change };
    if ("fg" in change || "bg" in change) this.media.pixels.isClear = false;
  }

  /** After anything is drawn with the brush. */
  noteColor(): void {
    this.blueWasChosen ||= Object.values(STAR_COLORS).some((blue) => blue === this.brush.fg);
  }
}
