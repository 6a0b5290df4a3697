// The order of objects, their copies, and lining them up.

import { overlaps, type Point } from "../../../base/geometry.js";
import { inkedArea } from "../../../grid/inked-area.js";
import { type Figure, isShape, moved } from "../../../primitives/figures/figure.js";
import type { Axis } from "../../../primitives/flip.js";
import type { Document } from "../document.js";
import { flipped } from "../reshape.js";
import { boundsOfItem, type SceneItem } from "../scene.js";
import { objectsOfCells } from "./as-objects.js";
import { isMarkOnOthers } from "./pick.js";
import { boundsOfAll, marksOn, replaceThings } from "./replace.js";

/** The thing with another figure. A box of a diagram stays one while only its walls move. */
export function withFigure(item: SceneItem, figure: Figure): SceneItem {
  const staysLoose = item.loose === "box" && isShape(figure) && !figure.turn;
  return { ...item, figure, loose: staysLoose ? item.loose : undefined, isPatch: false };
}

export const movedItem = (item: SceneItem, { x, y }: Point): SceneItem => withFigure(item, moved(item.figure, x, y));

/** Makes objects of loose things, and returns all as they now are. */
function asObjects(document: Document, things: readonly SceneItem[]): SceneItem[] {
  const lifted = new Map(
    things.flatMap((item) => (item.loose ? [[item, { ...item, loose: undefined }] as const] : [])),
  );
  if (lifted.size > 0) replaceThings(document, lifted);
  return things.map((item) => lifted.get(item) ?? item);
}

/** Makes objects of all the cells under the objects. */
function liftBase(document: Document): void {
  const { base } = document.scene;
  const objects = objectsOfCells(base);
  if (objects.length === 0) return;
  document.erase(document.area);
  document.setItems([...objects, ...document.scene.items]);
}

export type Reordering = "forward" | "back" | "front" | "bottom";

/** A step goes past the next object that they overlap. Returns them, or undefined if they can go no further. */
export function reorder(document: Document, things: readonly SceneItem[], how: Reordering): SceneItem[] | undefined {
  const objects = asObjects(document, things);
  const area = boundsOfAll(objects);
  const isUp = how === "forward" || how === "front";
  if (!isUp && inkedArea(document.scene.base.view(area))) liftBase(document);
  const items = isUp ? document.scene.items : document.scene.items.toReversed();
  const own = new Set(objects);
  for (const mark of marksOn(document.scene.items, (item) => own.has(item)).keys()) own.add(mark);
  const first = items.findIndex((item) => own.has(item));
  const isInTheWay = (item: SceneItem, index: number): boolean =>
    index > first && !own.has(item) && overlaps(boundsOfItem(item), area);
  const passed = items.findIndex(isInTheWay);
  if (passed < 0) return undefined;
  // An object is passed with the marks that are on it.
  const marks = marksOn(document.scene.items, (item) => !isMarkOnOthers(item));
  const owner = marks.get(items[passed] as SceneItem) ?? items[passed];
  const end =
    how === "front" || how === "bottom"
      ? items.length
      : items.findLastIndex((item) => item === owner || marks.get(item) === owner) + 1;
  const [head, tail] = [items.slice(0, end), items.slice(end)];
  const sorted = [...head.filter((item) => !own.has(item)), ...head.filter((item) => own.has(item)), ...tail];
  document.setItems(isUp ? sorted : sorted.toReversed());
  return objects;
}

/** Things with the marks that are on them, from the bottom up, as objects that belong to no script. */
export function copiesOf(document: Document, things: readonly SceneItem[]): SceneItem[] {
  const { items } = document.scene;
  const own = new Set(things);
  const marks = marksOn(items, (item) => own.has(item));
  const all = [...things.filter(({ loose }) => loose), ...items.filter((item) => own.has(item) || marks.has(item))];
  return all.map(({ figure, brush }) => ({ figure, brush }));
}

/** Puts copies on top, with their corner at a place, and returns them. */
export function addCopies(document: Document, copies: readonly SceneItem[], at: Point): SceneItem[] {
  const { x, y } = boundsOfAll(copies);
  const added = copies.map((item) => movedItem(item, { x: at.x - x, y: at.y - y }));
  document.setItems([...document.scene.items, ...added]);
  return added;
}

/** For each way to line things up: the axis, and how much of the spare room comes first. */
export const ALIGNMENTS = {
  Left: ["x", 0],
  Centre: ["x", 0.5],
  Right: ["x", 1],
  Top: ["y", 0],
  Middle: ["y", 0.5],
  Bottom: ["y", 1],
} as const;

export function aligned(things: readonly SceneItem[], how: keyof typeof ALIGNMENTS): SceneItem[] {
  const [axis, share] = ALIGNMENTS[how];
  const side = axis === "x" ? "width" : "height";
  const all = boundsOfAll(things);
  return things.map((item) => {
    const own = boundsOfItem(item);
    return movedItem(item, { x: 0, y: 0, [axis]: all[axis] + Math.floor((all[side] - own[side]) * share) - own[axis] });
  });
}

/** Each is mirrored, and so is its place among them. */
export function mirrored(things: readonly SceneItem[], axis: Axis): SceneItem[] {
  const area = boundsOfAll(things);
  const [along, side] = axis === "horizontal" ? (["x", "width"] as const) : (["y", "height"] as const);
  return things.map((item) => {
    const old = boundsOfItem(item);
    const turned = withFigure(item, flipped(item.figure, axis, item.brush));
    const to = 2 * area[along] + area[side] - old[along] - old[side];
    return movedItem(turned, { x: 0, y: 0, [along]: to - boundsOfItem(turned)[along] });
  });
}

/** Objects beyond a row or a column that is inserted or deleted move with the cells, and those across it stretch. */
export function shiftLanes(document: Document, axis: "x" | "y", position: number, by: 1 | -1): void {
  const { items } = document.scene;
  const isBeyond = (at: Point): boolean => at[axis] >= position + (by < 0 ? 1 : 0);
  const shift = (at: Point): Point => (isBeyond(at) ? { ...at, [axis]: at[axis] + by } : at);
  const next = items.map((item) => {
    const { figure } = item;
    if (!(isShape(figure) ? figure.points : [figure.at]).some(isBeyond)) return item;
    return withFigure(
      item,
      isShape(figure) ? { ...figure, points: figure.points.map(shift) } : { ...figure, at: shift(figure.at) },
    );
  });
  if (next.some((item, index) => item !== items[index])) document.setItems(next);
}
