// Cells as the objects that a person would have drawn them with, for a script.

import { isSamePoint, type Point } from "../../../base/geometry.js";
import { find } from "../../../diagram/find/find.js";
import type { Drawing, Wire } from "../../../diagram/model.js";
import { bit, SIDES, type Side, step } from "../../../diagram/sides.js";
import { Grid } from "../../../grid/grid.js";
import { inkedArea } from "../../../grid/inked-area.js";
import { drawAll } from "../../../primitives/figures/figure.js";
import { boundsOfItem, drawnAlone, type SceneItem } from "../scene.js";
import { patchesBetween } from "./cell-edits.js";
import { looseThingsIn } from "./loose.js";

/** So much of what a figure draws must be in the picture, or it is not that figure. Tees and crossings differ. */
const LEAST_LIKENESS = 0.75;

/** A line with two ends as a figure through its corners, from the end that has no head. */
function figureOfWire({ grid }: Drawing, { ends, cells, style }: Wire): SceneItem | undefined {
  const [tail, head] = ends[0]?.head ? ends.toReversed() : ends;
  if (!tail || !head || ends.length > 2) return undefined;
  const arms = new Map(cells.map((cell) => [`${cell.x},${cell.y}`, cell.arms]));
  const points: Point[] = [];
  let at: Point = { x: tail.x, y: tail.y };
  for (let way: Side | undefined; arms.delete(`${at.x},${at.y}`) && !isSamePoint(at, head); ) {
    const from = at;
    const own = cells.find(({ x, y }) => x === from.x && y === from.y)?.arms ?? 0;
    const next = SIDES.find((side) => own & bit(side) && arms.has(`${step(from, side).x},${step(from, side).y}`));
    if (next === undefined) return undefined;
    if (next !== way) points.push(at);
    [way, at] = [next, step(at, next)];
  }
  const { fg = "default" } = grid.getStyle(head.x, head.y);
  return { figure: { kind: head.head ? "arrow" : "line", points: [...points, at] }, brush: { pen: style.pen, fg } };
}

function isLike(item: SceneItem, grid: Grid): boolean {
  const bounds = boundsOfItem(item);
  const drawn = drawnAlone(item, bounds);
  let [all, same] = [0, 0];
  for (let y = bounds.y; y < bounds.y + bounds.height; y++) {
    for (let x = bounds.x; x < bounds.x + bounds.width; x++) {
      if (drawn.isBlank(x, y)) continue;
      all++;
      same += Number(drawn.getChar(x, y) === grid.getChar(x, y));
    }
  }
  return same >= LEAST_LIKENESS * all;
}

/** Boxes, arrows and shapes where they can be told, and the rest as text and art. They draw just these cells. */
export function objectsOfCells(cells: Grid): SceneItem[] {
  const ink = inkedArea(cells);
  if (!ink) return [];
  const drawing = find(cells.view({ x: 0, y: 0, width: ink.x + ink.width, height: ink.y + ink.height }).clone());
  const { grid } = drawing;
  const shapes = looseThingsIn(drawing).flatMap(({ figure, brush }) => ("points" in figure ? { figure, brush } : []));
  const wires = drawing.wires
    .filter(({ ends }) => ends.some(({ box }) => box))
    .flatMap((wire) => figureOfWire(drawing, wire) ?? []);
  const figures = [...shapes, ...wires].filter((item) => isLike(item, grid));
  const shown = new Grid(grid.width + 2, grid.height + 1);
  drawAll(shown, figures);
  return [...figures, ...patchesBetween(shown, grid, shown.area)];
}
