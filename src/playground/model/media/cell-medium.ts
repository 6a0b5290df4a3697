import { centered, grownToHold, intersect, type Point, type Rect, type Size } from "../../../base/geometry.js";
import { PICTURE_LIMITS } from "../../../base/limits.js";
import { habitsOf } from "../../../diagram/habits.js";
import type { Grid } from "../../../grid/grid.js";
import { inkedArea } from "../../../grid/inked-area.js";
import { armsOf, type LinePen } from "../../../grid/line-glyphs.js";
import {
  type Brush,
  boundsOfFigure,
  drawFigure,
  type Figure,
  type Placed,
  STAR_COLORS,
  widthFor,
} from "../../../primitives/figures/figure.js";
import { isLine, type ShapeKind } from "../../../primitives/figures/shapes.js";
import type { Pen } from "../../../primitives/pens/pen.js";
import type { Document } from "../document.js";
import { addFigure, addFill, addStroke, eraseArea } from "../objects/adding.js";
import { paintCells } from "../objects/cell-edits.js";
import { besideOthers } from "../objects/free-place.js";
import { boxAt } from "../reshape.js";
import type { SceneItem } from "../scene.js";
import { caretOf } from "../typing.js";
import type { Imprint, Medium } from "./medium.js";
import { usualPenOf } from "./usual-pen.js";

/** The height of a new square or triangle: half of the screen, of which the bars take four rows. */
export const shapeRowsIn = ({ width, height }: Size): number =>
  Math.max(1, Math.min((height >> 1) + 2, height, width >> 1));

const same = <Value>(value: Value): Value => value;

/** Drawing with characters, on a picture that grows with what is drawn. */
export class CellMedium implements Medium {
  readonly columns = 1;
  readonly keepsThings = true;
  readonly whole = undefined;
  readonly size = { width: PICTURE_LIMITS.side, height: PICTURE_LIMITS.side };
  readonly lastSize: Medium["lastSize"] = { box: { width: 12, height: 3 }, ellipse: { width: 14, height: 7 } };
  /** The pens of the boxes and the lines in the file that was opened, if it has any. */
  readonly ownPens: Partial<Record<"box" | "line", LinePen>>;
  readonly boundsOf = boundsOfFigure;
  readonly caretOf = caretOf;
  readonly adopted = same;
  readonly flippable = same;
  readonly trimmed = same;
  readonly cellsOf = same;
  readonly fromCells = same;
  readonly toCells = same;
  /** The pen of the other shapes in it. */
  private readonly usualPen: Pen | undefined;
  private readonly document: Document;

  constructor(document: Document) {
    const { boxPen, wireStyle } = habitsOf(document.drawing);
    this.document = document;
    this.usualPen = usualPenOf(document.scene);
    this.ownPens = boxPen ? { box: boxPen, line: wireStyle.pen } : {};
  }

  get inked(): Rect | undefined {
    return inkedArea(this.document.grid);
  }

  hasTool(): boolean {
    return true;
  }

  /** Each kind defaults to the file's own pen for it. Boxes, lines, arrows and curves are otherwise `single`. */
  brushFor(brush: Brush, kind: string): Brush {
    const { box, line = "single" } = this.ownPens;
    return {
      ...brush,
      starColor: STAR_COLORS.shown,
      pen:
        brush.pen ??
        (isLine(kind)
          ? line
          : kind === "box" || kind === "text"
            ? box
            : kind === "letters"
              ? undefined
              : this.usualPen),
    };
  }

  /** A shape that remembers its size begins at the cursor. Any other begins in the middle, or beside what is there. */
  boundsForNew(kind: ShapeKind, cursor: Point, sight: Rect, isTaken: boolean): Rect {
    const { scene } = this.document;
    const [size, rows] = [this.lastSize[kind], shapeRowsIn(sight)];
    if (size) return (isTaken && besideOthers(scene, sight, [size], cursor)) || boxAt(cursor, size, scene.grid);
    const sizes = [rows, (3 * rows) >> 2, rows >> 1].map((height) => ({
      width: widthFor({ kind }, Math.max(1, height)),
      height: Math.max(1, height),
    }));
    const middle = centered(sight, sizes[0] as Size);
    return besideOthers(scene, sight, sizes, middle) ?? middle;
  }

  imprintOf(figure: Figure, brush: Brush): Imprint {
    return { cells: boundsOfFigure(figure, brush), draw: (grid) => drawFigure(grid, figure, brush) };
  }

  stamp(figure: Figure, brush: Brush): SceneItem | undefined {
    return addFigure(this.document, { figure, brush });
  }

  trace({ figure, brush }: Placed): void {
    const { cells, draw } = this.imprintOf(figure, brush);
    this.document.sketch(figure.kind === "erase" ? intersect(cells, this.document.area) : cells, draw);
  }

  endStroke(strokes: readonly Placed[]): void {
    this.document.history.rollBack();
    for (const stroke of strokes) addStroke(this.document, stroke);
  }

  /** Fills as far as the picture or the screen goes, whichever is farther. */
  flood(start: Point, brush: Brush, sight: Rect): void {
    addFill(this.document, start, brush, { x: 0, y: 0, ...grownToHold(this.document.area, sight) });
  }

  rub(cells: Rect): void {
    this.erase(cells);
  }

  erase(cells: Rect): void {
    eraseArea(this.document, cells);
  }

  eraseTextBefore({ x, y }: Point): Point | undefined {
    const { grid } = this.document;
    const isText = (column: number): boolean => {
      const char = grid.getChar(column, y);
      const isRule =
        armsOf(char) !== undefined && (char > "~" || char === "|" || armsOf(grid.getChar(column - 1, y)) !== undefined);
      return !grid.isBlank(column, y) && !isRule;
    };
    if (!isText(x - 1) && !(grid.isBlank(x - 1, y) && isText(x - 2))) return undefined;
    const start = grid.getChar(x - 1, y) === "" && !grid.isBlank(x - 1, y) ? x - 2 : x - 1;
    const cells = intersect({ x: start, y, width: x - start, height: 1 }, this.document.area);
    paintCells(this.document, cells, (picture) => picture.clear(cells));
    return { x: start, y };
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
