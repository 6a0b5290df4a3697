// Changing and removing chosen things, with all that follows from it.

import { boundsOf, isSamePoint, isSameSize, type Point, type Rect, unionOf } from "../../../base/geometry.js";
import type { Edited } from "../../../diagram/draft/draft.js";
import { copyCell } from "../../../diagram/draft/draft.js";
import { combined, unchanged } from "../../../diagram/draft/room.js";
import { removeBox } from "../../../diagram/edit/remove.js";
import { moveBox, moveBoxes, resizeBox } from "../../../diagram/edit/reshape.js";
import { find } from "../../../diagram/find/find.js";
import type { Box, Drawing } from "../../../diagram/model.js";
import { eachOutlineCell } from "../../../diagram/sides.js";
import { withPen } from "../../../diagram/tidy/pen.js";
import { LINE_PENS } from "../../../grid/line-glyphs.js";
import { type Brush, isShape, moved, shapeIn } from "../../../primitives/figures/figure.js";
import type { Document } from "../document.js";
import { recolored } from "../reshape.js";
import { boundsOfItem, type SceneItem } from "../scene.js";
import { followerOf } from "./arrows.js";
import { boxOf, eachCellOf } from "./loose.js";
import { isMarkOnOthers, ownerOf } from "./pick.js";

/** For each thing, what it becomes; undefined if it goes. A box of a diagram stays one for as long as it stays `loose`. */
export type Replacements = ReadonlyMap<SceneItem, SceneItem | undefined>;

const offsetOf = (old: Rect, now: Rect): Point => ({ x: now.x - old.x, y: now.y - old.y });

/** Throws `Refusal`. */
function editedBoxes(drawing: Drawing, changes: readonly (readonly [Box, Rect | undefined])[]): Edited {
  const [[first, place] = []] = changes;
  const by = first && place && offsetOf(first, place);
  const areTogether =
    by && changes.every(([box, rect]) => rect && isSameSize(box, rect) && isSamePoint(offsetOf(box, rect), by));
  if (areTogether)
    return moveBoxes(
      drawing,
      changes.map(([box]) => box),
      by,
    );
  return changes.reduce<Edited>((done, [box, rect]) => {
    const now = done.boxes.get(box);
    if (!now) return done;
    const edit = !rect
      ? removeBox(done.drawing, now)
      : isSameSize(box, rect)
        ? moveBox(done.drawing, now, offsetOf(now, rect))
        : resizeBox(done.drawing, now, rect);
    return combined(done, edit);
  }, unchanged(drawing));
}

/** The fills and erasures that were made in these objects, with the object of each. */
export function marksOn(items: readonly SceneItem[], isOwner: (item: SceneItem) => boolean): Map<SceneItem, SceneItem> {
  const marks = new Map<SceneItem, SceneItem>();
  for (const mark of items.filter((item) => isMarkOnOthers(item) && !isOwner(item))) {
    const owner = ownerOf(items, mark);
    if (owner && isOwner(owner)) marks.set(mark, owner);
  }
  return marks;
}

/** A mark in an object that has moved or changed its size. A fill may then flow to all of the object. */
function carriedMark(mark: SceneItem, old: Rect, now: Rect): SceneItem {
  const { figure } = mark;
  const by = offsetOf(old, now);
  if (isSameSize(old, now) || !isShape(figure))
    return by.x === 0 && by.y === 0 ? mark : { ...mark, figure: moved(figure, by.x, by.y) };
  const scaled = ({ x, y }: Point): Point => ({
    x: now.x + Math.floor(((x - old.x + 0.5) * now.width) / old.width),
    y: now.y + Math.floor(((y - old.y + 0.5) * now.height) / old.height),
  });
  const points = figure.points.map(scaled);
  return {
    ...mark,
    figure: {
      ...figure,
      points: figure.kind === "fill" ? [points[0] as Point, ...shapeIn("box", now).points] : points,
    },
  };
}

/** A part of the open step. Throws `InputError`, and `Refusal` for a box of a diagram. */
export function replaceThings(document: Document, replacements: Replacements): void {
  const all = [...replacements];
  const isBoxEdit = ([old, now]: (typeof all)[number]): boolean => old.loose === "box" && (!now || now.loose === "box");
  const lifted = all.filter((each) => each[0].loose && !isBoxEdit(each));
  if (lifted.length > 0) {
    const cells: Point[] = [];
    for (const [old] of lifted)
      eachCellOf(
        old,
        () => document.drawing,
        (x, y) => cells.push({ x, y }),
      );
    document.paint(boundsOf(cells), (grid) => {
      for (const cell of cells) grid.clear({ ...cell, width: 1, height: 1 });
    });
  }
  if (all.some(isBoxEdit)) {
    const { drawing } = document;
    const changes = all.filter(isBoxEdit).flatMap(([old, now]) => {
      const box = boxOf(drawing, old);
      return box ? [[box, now && boundsOfItem(now)] as const] : [];
    });
    document.become(editedBoxes(drawing, changes).drawing.grid);
  }
  if (all.every(isBoxEdit)) return;
  const { items } = document.scene;
  const changes = new Map(all.flatMap(([old, now]) => (now && !old.loose ? [[old, now] as const] : [])));
  const marks = marksOn(items, (item) => replacements.has(item));
  const follow = followerOf(items, changes);
  const next = (item: SceneItem): SceneItem | undefined => {
    if (replacements.has(item)) return replacements.get(item);
    const owner = marks.get(item);
    const now = owner && replacements.get(owner);
    return owner ? now && carriedMark(item, boundsOfItem(owner), boundsOfItem(now)) : follow(item);
  };
  document.setItems([...lifted.map(([, now]) => now), ...items.map(next)].filter((item) => item !== undefined));
}

/** A box of a diagram takes a colour or a line pen where it is, and so keeps its lines. Returns whether it could. */
function restyleBox(document: Document, item: SceneItem, change: Brush): boolean {
  const { drawing } = document;
  const box = boxOf(drawing, item);
  const pen = LINE_PENS.find((name) => name === change.pen);
  if (!box || change.fill || (change.pen !== undefined && !(pen && LINE_PENS.some((name) => name === item.brush.pen))))
    return false;
  const redrawn = pen && withPen(find(drawing.grid), pen);
  const colors = {
    ...("fg" in change && { fg: change.fg === "default" ? undefined : change.fg }),
    ...("bg" in change && { bg: change.bg }),
  };
  document.paint(box, (grid) => {
    if (redrawn) eachOutlineCell(box, (x, y) => copyCell(redrawn, x, y, grid, x, y));
    eachCellOf(
      item,
      () => drawing,
      (x, y) => grid.setStyle(x, y, { ...grid.getStyle(x, y), ...colors }),
    );
  });
  return true;
}

/** Gives things another pen, colour or fill, and returns them. An object's fills take its colour. */
export function restyleThings(document: Document, things: readonly SceneItem[], change: Brush): SceneItem[] {
  const replacements = new Map<SceneItem, SceneItem>();
  const restyled = (item: SceneItem): SceneItem => {
    const { figure, brush } = item;
    if (item.loose === "box" && restyleBox(document, item, change)) return { ...item, brush: { ...brush, ...change } };
    const now =
      figure.kind === "clip"
        ? { ...item, figure: recolored(figure, change) }
        : { ...item, brush: { ...brush, ...change } };
    const object = { ...now, loose: undefined, isPatch: false };
    replacements.set(item, object);
    return object;
  };
  const result = things.map(restyled);
  const fills = "fg" in change ? [...marksOn(document.scene.items, (item) => replacements.has(item)).keys()] : [];
  for (const fill of fills.filter(({ figure }) => figure.kind === "fill"))
    replacements.set(fill, { ...fill, brush: { ...fill.brush, fg: change.fg } });
  if (replacements.size > 0) replaceThings(document, replacements);
  return result;
}

export const boundsOfAll = (things: readonly SceneItem[]): Rect => unionOf(things.map(boundsOfItem));
