import { centered, grownToHold, type Point, type Rect, type Size } from "../../../base/geometry.js";
import { PICTURE_LIMITS } from "../../../base/limits.js";
import { habitsOf } from "../../../diagram/habits.js";
import type { Grid } from "../../../grid/grid.js";
import { inkedArea } from "../../../grid/inked-area.js";
import type { LinePen } from "../../../grid/line-glyphs.js";
import {
  type Brush,
  boundsOfFigure,
  drawFigure,
  type Figure,
  optionsOf,
  STAR_COLORS,
  widthFor,
} from "../../../primitives/figures/figure.js";
import { isLine, type ShapeKind } from "../../../primitives/figures/shapes.js";
import { floodFill } from "../../../primitives/flood-fill.js";
import type { Document } from "../document.js";
import { handleOf } from "../mode.js";
import { boxAt } from "../reshape.js";
import type { Imprint, Medium } from "./medium.js";

/** The height of a new square or triangle: half of the screen, of which the bars take four rows. */
export const shapeRowsIn = ({ width, height }: Size): number =>
  Math.max(1, Math.min((height >> 1) + 2, height, width >> 1));

const same = <Value>(value: Value): Value => value;

/** Drawing with characters, on a picture that grows with what is drawn. */
export class CellMedium implements Medium {
  readonly columns = 1;
  readonly size = { width: PICTURE_LIMITS.side, height: PICTURE_LIMITS.side };
  readonly lastSize: Medium["lastSize"] = { box: { width: 12, height: 3 }, ellipse: { width: 14, height: 7 } };
  /** The pens of the boxes and the lines in the file that was opened, if it has any. */
  readonly ownPens: Partial<Record<"box" | "line", LinePen>>;
  readonly boundsOf = boundsOfFigure;
  readonly handleOf = handleOf;
  readonly cellsOf = same;
  readonly fromCells = same;
  readonly toCells = same;
  private readonly document: Document;

  constructor(document: Document) {
    const { boxPen, wireStyle } = habitsOf(document.drawing);
    this.document = document;
    this.ownPens = boxPen ? { box: boxPen, line: wireStyle.pen } : {};
  }

  get inked(): Rect | undefined {
    return inkedArea(this.document.grid);
  }

  /** Boxes, lines, arrows and curves default to the file's own pen, or else to `single`. */
  brushFor(brush: Brush, kind: string): Brush {
    const { box, line = "single" } = this.ownPens;
    return {
      ...brush,
      starColor: STAR_COLORS.shown,
      pen: brush.pen ?? (isLine(kind) ? line : kind === "box" || kind === "text" ? box : undefined),
    };
  }

  /** A shape that remembers its size begins at the cursor, and any other in the middle of the screen. */
  boundsForNew(kind: ShapeKind, cursor: Point, sight: Rect): Rect {
    const [size, rows] = [this.lastSize[kind], shapeRowsIn(sight)];
    return size
      ? boxAt(cursor, size, this.document.grid)
      : centered(sight, { width: widthFor({ kind }, rows), height: rows });
  }

  imprintOf(figure: Figure, brush: Brush): Imprint {
    return { cells: boundsOfFigure(figure, brush), draw: (grid) => drawFigure(grid, figure, brush) };
  }

  stamp(figure: Figure, brush: Brush): void {
    const { cells, draw } = this.imprintOf(figure, brush);
    this.document.paint(cells, draw);
  }

  /** Fills as far as the picture or the screen goes, whichever is farther. */
  flood(start: Point, brush: Brush, sight: Rect): void {
    const within = { x: 0, y: 0, ...grownToHold(this.document.area, sight) };
    this.document.paint(within, (grid) => floodFill(grid.view(within), start, optionsOf(brush, "fill")));
  }

  rub(cells: Rect): void {
    this.erase(cells);
  }

  erase(cells: Rect): void {
    this.document.erase(cells);
  }

  sample({ x, y }: Point, brush: Brush): Brush {
    const { grid } = this.document;
    const { fg = "default", bg } = grid.getStyle(x, y);
    return grid.isBlank(x, y) ? brush : { ...brush, pen: grid.getChar(x, y) || grid.getChar(x - 1, y), fg, bg };
  }

  read(cells: Rect): Grid {
    return this.document.grid.view(cells).clone();
  }
}
