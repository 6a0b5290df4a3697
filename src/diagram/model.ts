// What is found in a picture. Every edit begins from one of these and ends with the next.

import { isSamePoint, type Point, type Rect } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import type { LineStyle } from "./line-styles.js";
import type { Plane } from "./plane.js";
import type { Sheet } from "./sheet.js";
import type { Side } from "./sides.js";

/** Text in one row, with no more than one space at a time in it. */
export interface Run extends Rect {
  readonly text: string;
}

export interface Box extends Rect {
  /** The innermost box that it stands in. */
  parent: Box | undefined;
  /** Whether boxes stand in it. */
  isFrame: boolean;
  /** Whether it holds boxes or lines, so that not all of its text is its label. */
  isBusy: boolean;
  /** The boxes that share walls with it, as a table's cells do, and itself. */
  group: Box[];
  /** Text in its top edge, and in its bottom edge. The second is no part of its label. */
  title: Run | undefined;
  footer: Run | undefined;
  /** Its label without the title, a row each. */
  rows: Run[];
}

export interface WireCell extends Point {
  arms: number;
}

/** The `gap` of an end that is a tee or an arrowhead in the wall itself. */
export const IN_WALL = -1;

/** The last cell of a wire. */
export interface End extends Point {
  /** The way that the wire is going as it ends. */
  readonly side: Side;
  readonly box: Box | undefined;
  readonly head: string | undefined;
  /** The blanks between it and its box, or `IN_WALL`. */
  readonly gap: number;
  /** How many cells the line goes on for inside its box. Such an end cannot slide along the wall. */
  readonly stub: number;
}

export type LabelPlace = "in" | "above" | "below" | "left" | "right";

export interface Label {
  readonly rows: Run[];
  readonly place: LabelPlace;
}

/** Lines that are joined to each other. One that branches stands for several connectors. */
export interface Wire {
  /** With the gaps of a dashed line, and the cells that a label in the line hides. */
  readonly cells: WireCell[];
  readonly ends: End[];
  readonly labels: Label[];
  style: LineStyle;
}

/** The boxes of a picture, and where they are. */
export interface Boxes {
  readonly boxes: Box[];
  /** The arms of the walls in each cell. */
  readonly walls: Plane;
  /** The innermost box that covers a cell, with its walls. */
  boxAt(x: number, y: number): Box | undefined;
}

export interface Drawing extends Boxes {
  readonly grid: Grid;
  readonly sheet: Sheet;
  readonly wires: Wire[];
  /** The arms of the wires in each cell. */
  readonly lines: Plane;
  /** All text, whether it is a label or not. */
  readonly runs: Run[];
}

/** The rows of a label as one text. A blank row between them is an empty line. */
export function textOfRows(rows: readonly Run[]): string {
  return rows.map(({ text, y }, index) => "\n".repeat(y - (rows[index - 1]?.y ?? y)) + text).join("");
}

export function labelOf({ title, rows }: Box): string {
  return title && rows.length > 0 ? `${title.text}\n${textOfRows(rows)}` : (title?.text ?? textOfRows(rows));
}

export const labelOfWire = ({ labels }: Pick<Wire, "labels">): string =>
  labels.map(({ rows }) => textOfRows(rows)).join("\n");

/** The wire that has a cell, and its end if that is one. Where two cross, one that ends there comes first. */
export function wireAt({ wires, lines }: Drawing, at: Point): { wire: Wire; end: End | undefined } | undefined {
  const isHere = (cell: Point): boolean => isSamePoint(cell, at);
  if (!lines.get(at.x, at.y)) return undefined;
  const wire = wires.find(({ ends }) => ends.some(isHere)) ?? wires.find(({ cells }) => cells.some(isHere));
  return wire && { wire, end: wire.ends.find(isHere) };
}
