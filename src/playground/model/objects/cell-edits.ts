// Edits of single cells among objects. In a script they become objects too; elsewhere, what they touch becomes cells.

import { boundsOf, contains, intersect, overlaps, type Point, type Rect, unionOf } from "../../../base/geometry.js";
import type { Grid } from "../../../grid/grid.js";
import { drawAll } from "../../../primitives/figures/figure.js";
import type { Document } from "../document.js";
import { boundsOfItem, type SceneItem, windowOn } from "../scene.js";
import { figureOfCells, Island } from "./islands.js";

/** Some objects and all that lie under them, which must become cells with them if the picture is to stay. */
export function withThoseUnder(items: readonly SceneItem[], wanted: readonly SceneItem[]): SceneItem[] {
  const found: SceneItem[] = [];
  const isWanted = new Set(wanted);
  for (const item of items.toReversed())
    if (isWanted.has(item) || found.some((above) => overlaps(boundsOfItem(above), boundsOfItem(item))))
      found.push(item);
  return found.reverse();
}

/** Turns objects into cells. */
export function flatten(document: Document, wanted: readonly SceneItem[]): void {
  const { items } = document.scene;
  const flat = withThoseUnder(items, wanted);
  if (flat.length === 0) return;
  const isFlat = new Set(flat);
  document.setItems(items.filter((item) => !isFlat.has(item)));
  document.paint(unionOf(flat.map(boundsOfItem)), (grid) => drawAll(grid, flat));
}

const isSameCell = (a: Grid, b: Grid, x: number, y: number): boolean =>
  a.isBlank(x, y)
    ? b.isBlank(x, y)
    : a.getChar(x, y) === b.getChar(x, y) && a.getPackedStyle(x, y).equals(b.getPackedStyle(x, y));

/** The objects that make `wanted` of `shown`, within an area. */
export function patchesBetween(shown: Grid, wanted: Grid, area: Rect): SceneItem[] {
  const isNew = (x: number, y: number): boolean =>
    contains(area, { x, y }) && !wanted.isBlank(x, y) && !isSameCell(shown, wanted, x, y);
  const isGone = (x: number, y: number): boolean => wanted.isBlank(x, y) && !shown.isBlank(x, y);
  const erasures: SceneItem[] = [];
  const islands: Island[] = [];
  const isDone = windowOn(area);
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      if (isGone(x, y)) {
        const from: Point = { x, y };
        while (isGone(x + 1, y) && x + 1 < area.x + area.width) x++;
        erasures.push({ figure: { kind: "erase", points: x === from.x ? [from] : [from, { x, y }] }, brush: {} });
      } else if (isDone.isBlank(x, y) && isNew(x, y)) {
        const island = new Island(
          { x, y },
          (column, row) => isDone.isBlank(column, row) && isNew(column, row),
        ).withInside();
        for (const cell of island.cells) isDone.putChar(cell.x, cell.y, "#");
        islands.push(island);
      }
    }
  }
  const covering = (island: Island): SceneItem => {
    const bounds = boundsOf(island.cells);
    const placed = figureOfCells(wanted, bounds, (x, y) => island.has(x, y));
    // Its blanks must not hide what is right already, and no background may show through it that should not.
    const tried = windowOn(bounds);
    tried.putGrid(0, 0, wanted, { spaces: "solid" });
    for (const { x, y } of island.cells)
      tried.putGrid(x, y, shown.view({ x, y, width: 1, height: 1 }), { spaces: "solid" });
    drawAll(tried, [placed]);
    let isRight = true;
    for (let y = bounds.y; y < bounds.y + bounds.height; y++)
      for (let x = bounds.x; x < bounds.x + bounds.width; x++) isRight &&= isSameCell(tried, wanted, x, y);
    if (isRight) return placed;
    return {
      figure: { kind: "clip", at: { x: bounds.x, y: bounds.y }, grid: wanted.view(bounds).clone(), spaces: "solid" },
      brush: {},
    };
  };
  return [...erasures, ...islands.map(covering)];
}

/** Changes cells of the picture, within `bounds`. Throws `InputError` if it would be too large. */
export function paintCells(document: Document, bounds: Rect, paint: (grid: Grid) => void): void {
  const { scene, script } = document;
  if (!script) {
    flatten(document, scene.itemsIn(bounds));
    document.paint(bounds, paint);
    return;
  }
  document.sizeWith(bounds);
  const count = scene.items.findLastIndex(({ isPatch }) => !isPatch) + 1;
  const below = scene.items.slice(0, count);
  const reach = scene.reachOf(unionOf([bounds, ...scene.items.slice(count).map(boundsOfItem)]));
  const [before, wanted] = [scene.render(reach), scene.render(reach)];
  paint(wanted);
  if (patchesBetween(before, wanted, bounds).length === 0) return;
  const patches = patchesBetween(scene.render(reach, below), wanted, intersect(reach, wanted.visible));
  document.setItems([...below, ...patches.map((patch) => ({ ...patch, isPatch: true }))]);
}
