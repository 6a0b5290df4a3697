import type { Point, Rect, Size } from "../../../base/geometry.js";
import type { Grid } from "../../../grid/grid.js";
import type { Brush, Figure } from "../../../primitives/figures/figure.js";
import type { ShapeKind } from "../../../primitives/figures/shapes.js";
import type { FloatingMode } from "../mode.js";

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
  /** As far as the cursor goes. */
  readonly size: Size;
  /** The places of the current frame that have something in them. */
  readonly inked: Rect | undefined;
  /** The size of the next new shape of each kind that is as large as the last. */
  readonly lastSize: Partial<Record<string, Size>>;

  /** The user's brush as it draws a kind of figure, or works as a tool. */
  brushFor(brush: Brush, kind: string): Brush;
  /** `sight` is the part of the picture that is on the screen. */
  boundsForNew(kind: ShapeKind, cursor: Point, sight: Rect): Rect;
  boundsOf(figure: Figure, brush: Brush): Rect;
  handleOf(mode: FloatingMode, brush: Brush): Point;
  cellsOf(places: Rect): Rect;
  imprintOf(figure: Figure, brush: Brush): Imprint;

  /** These change the current frame, and throw `InputError` if it would be too large. */
  stamp(figure: Figure, brush: Brush): void;
  flood(start: Point, brush: Brush, sight: Rect): void;
  /** `rub` is the eraser's way, and `erase` leaves nothing. */
  rub(places: Rect): void;
  erase(places: Rect): void;

  /** The brush that draws what is there. */
  sample(at: Point, brush: Brush): Brush;
  /** A copy of some places, for a clip. */
  read(places: Rect): Grid;
  /** Between cells and the grid of a clip. */
  fromCells(cells: Grid): Grid;
  toCells(clip: Grid): Grid;
}
