import type { Point, Rect, Size } from "../../../base/geometry.js";
import type { Grid } from "../../../grid/grid.js";
import type { Brush, Figure, Placed, TextFigure } from "../../../primitives/figures/figure.js";
import type { ShapeKind } from "../../../primitives/figures/shapes.js";
import type { SceneItem } from "../scene.js";
import type { Tool } from "../tool.js";

/** What drawing a figure does to a frame. */
export interface Imprint {
  /** The cells that it may change. */
  readonly cells: Rect;
  draw(grid: Grid): void;
}

/**
 * What the editor draws in: cells or pixels. The cursor, the selection and figures are all measured in its places, and a
 * clip has a cell for each place.
 */
export interface Medium {
  /** The columns of the screen that one place takes. Each takes one row. */
  readonly columns: 1 | 2;
  /** Whether what is drawn can be picked up again, as an object or as a part of a diagram. */
  readonly keepsThings: boolean;
  /** Its canvas, if that has a set size. A stroke may leave it, and a new shape covers most of it. */
  readonly whole: Rect | undefined;
  /** As far as the cursor goes. */
  readonly size: Size;
  /** The places of the current frame that have something in them. */
  readonly inked: Rect | undefined;
  /** The size of the next new shape of each kind that is as large as the last. */
  readonly lastSize: Partial<Record<string, Size>>;

  hasTool(tool: Tool): boolean;
  /** The user's brush as it draws a kind of figure, or works as a tool. */
  brushFor(brush: Brush, kind: string): Brush;
  /** `sight` is the part of the picture that is on the screen. With `isTaken`, the cursor is still on the last shape. */
  boundsForNew(kind: ShapeKind, cursor: Point, sight: Rect, isTaken: boolean): Rect;
  /** A figure as it floats here, and as it is mirrored. */
  adopted<Own extends Figure>(figure: Own): Own;
  flippable(figure: Figure, brush: Brush): Figure;
  /** The grid of a clip as it is placed. */
  trimmed(clip: Grid): Grid;
  boundsOf(figure: Figure, brush: Brush): Rect;
  caretOf(figure: TextFigure, brush: Brush): Point;
  cellsOf(places: Rect): Rect;
  imprintOf(figure: Figure, brush: Brush): Imprint;

  /** These change the current frame, and throw `InputError` if it would be too large. */
  stamp(figure: Figure, brush: Brush): SceneItem | undefined;
  /** One step of a stroke of the brush or the eraser, and then all of it once the pen is lifted. */
  trace(step: Placed): void;
  endStroke(strokes: readonly Placed[]): void;
  flood(start: Point, brush: Brush, sight: Rect): void;
  /** `rub` is the eraser's way, and `erase` leaves nothing. */
  rub(places: Rect): void;
  erase(places: Rect): void;
  /** Erases the character of older text that is left of `at`, and returns where that was. Lines are left alone. */
  eraseTextBefore(at: Point): Point | undefined;

  /** The brush that draws what is there. */
  sample(at: Point, brush: Brush): Brush;
  /** A copy of some places, for a clip. */
  read(places: Rect): Grid;
  /** Between cells and the grid of a clip. */
  fromCells(cells: Grid): Grid;
  toCells(clip: Grid): Grid;
}
