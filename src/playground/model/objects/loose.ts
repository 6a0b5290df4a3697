// Things that are found in the cells under the objects. One becomes an object when it is first changed.

import { contains, type Point, type Rect } from "../../../base/geometry.js";
import { isDrawnInLines, styleOfBox } from "../../../diagram/habits.js";
import { type Box, type Drawing, textOfRows } from "../../../diagram/model.js";
import { eachOutlineCell } from "../../../diagram/sides.js";
import type { Grid } from "../../../grid/grid.js";
import { shapeIn } from "../../../primitives/figures/figure.js";
import { penOfBlock } from "../media/usual-pen.js";
import { boundsOfItem, drawnAlone, type SceneItem } from "../scene.js";
import { thingAt } from "../things.js";
import { figureOfCells, Island, inkTestOf, islandAround } from "./islands.js";
import { printedShapeAt } from "./printed.js";

export function looseBox(drawing: Drawing, box: Box): SceneItem {
  const { grid } = drawing;
  const corner = grid.getChar(box.x, box.y);
  const pen = isDrawnInLines(drawing, box)
    ? styleOfBox(drawing, box).pen
    : corner === "█"
      ? corner
      : (penOfBlock(corner) ?? corner);
  const { fg = "default", bg } = grid.getStyle(box.x, box.y);
  const rows = box.isBusy ? [] : box.rows;
  const isCentred = rows.every(({ x, width }) => x - box.x - 1 === (box.width - 2 - width) >> 1);
  const align = isCentred ? undefined : rows.every(({ x }) => x <= box.x + 2) ? "left" : "right";
  const figure = {
    ...shapeIn("box", box),
    title: box.title?.text,
    label: textOfRows(rows) || undefined,
    align,
  } as const;
  return { figure, brush: { pen, fg, bg }, loose: "box" };
}

export function boxOf({ boxes }: Drawing, item: SceneItem): Box | undefined {
  const { x, y, width, height } = boundsOfItem(item);
  return boxes.find((box) => box.x === x && box.y === y && box.width === width && box.height === height);
}

export const looseCells = (grid: Grid, area: Rect): SceneItem => ({ ...figureOfCells(grid, area), loose: "cells" });

/** An island that is no part of a diagram. One that stands in another is a part of that. */
function islandAt(drawing: Drawing, at: Point): SceneItem | undefined {
  const { grid, walls, lines, runs } = drawing;
  const isFree = ({ cells }: Island): boolean => !cells.some(({ x, y }) => walls.get(x, y));
  const own = new Island(at, inkTestOf(grid)).withInside();
  const outer = islandAround(own, grid);
  const island = outer && isFree(outer.withInside()) && !printedShapeAt(grid, outer.cells[0] as Point) ? outer : own;
  const isLabel = ({ x, y }: Point): boolean =>
    runs.some((run) => contains(run, { x, y }) && /[\p{L}\p{N}]{2}/u.test(run.text));
  const isOnlyWire =
    island.cells.some(({ x, y }) => lines.get(x, y)) &&
    island.cells.every((cell) => lines.get(cell.x, cell.y) || isLabel(cell));
  if (!isFree(island) || isOnlyWire) return undefined;
  const item = looseCells(grid, island.bounds);
  return item.figure.kind === "clip" ? { ...item, figure: { ...item.figure, spaces: "clear" } } : item;
}

/** The thing that has a cell. `isOfDiagram` is for one that the diagram's own rules move, which a line always is. */
export function looseAt(drawing: Drawing, at: Point): { item: SceneItem | undefined; isOfDiagram: boolean } {
  const { grid } = drawing;
  const thing = thingAt(drawing, at);
  const isLineBox =
    thing?.kind === "box" &&
    isDrawnInLines(drawing, thing.box) &&
    (thing.part !== "inside" || grid.isBlank(at.x, at.y));
  const shape = isLineBox && thing.box.width > 2 && drawing.wires.length > 0 ? undefined : printedShapeAt(grid, at);
  if (shape) return { item: { ...shape, loose: "cells" }, isOfDiagram: false };
  if (thing?.kind === "box") return { item: looseBox(drawing, thing.box), isOfDiagram: true };
  const isAttached = thing?.kind === "connector" ? thing.wire.ends.some(({ box }) => box) : thing?.owner !== undefined;
  const island = isAttached || grid.isBlank(at.x, at.y) ? undefined : islandAt(drawing, at);
  if (island && (island.figure.kind === "clip" || thing?.kind !== "text")) return { item: island, isOfDiagram: false };
  return { item: thing?.kind === "text" ? looseCells(grid, thing.run) : undefined, isOfDiagram: thing !== undefined };
}

/** Calls `visit` with each cell that a loose thing has. */
export function eachCellOf(item: SceneItem, drawing: () => Drawing, visit: (x: number, y: number) => void): void {
  const bounds = boundsOfItem(item);
  const box = item.loose === "box" ? boxOf(drawing(), item) : undefined;
  if (box) eachOutlineCell(box, visit);
  const drawn = box ? undefined : drawnAlone(item, bounds);
  for (const { x: left, y: top, width, height } of box ? (box.isBusy ? [] : box.rows) : [bounds])
    for (let y = top; y < top + height; y++)
      for (let x = left; x < left + width; x++) if (!drawn?.isBlank(x, y)) visit(x, y);
}

/** No more things than this are looked for, as each may take a few milliseconds. */
const MOST_THINGS = 300;

/** The things that have a cell in `area`, in reading order. */
export function looseThingsIn(drawing: Drawing, area: Rect = drawing.grid.area): SceneItem[] {
  const { grid, lines } = drawing;
  const rest = grid.clone();
  const found: SceneItem[] = [];
  for (let y = area.y; y < area.y + area.height && found.length < MOST_THINGS; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      if (rest.isBlank(x, y)) continue;
      const { item } = looseAt(drawing, { x, y });
      const wire =
        item || !lines.get(x, y)
          ? undefined
          : drawing.wires.find(({ cells }) => cells.some((cell) => cell.x === x && cell.y === y));
      const blank = (column: number, row: number): void => rest.clear({ x: column, y: row, width: 1, height: 1 });
      for (const cell of wire?.cells ?? []) blank(cell.x, cell.y);
      if (!item) continue;
      eachCellOf(item, () => drawing, blank);
      const isKnown =
        item.loose === "box" &&
        found.some((other) => other.loose === "box" && boxOf(drawing, other) === boxOf(drawing, item));
      if (!isKnown) found.push(item);
    }
  }
  return found;
}
