// Which thing a click, Tab or a copy means.

import { encloses, type Point } from "../../base/geometry.js";
import { Grid } from "../../grid/grid.js";
import { drawAll, isShape } from "../../primitives/figures/figure.js";
import type { Editor } from "../model/editor.js";
import { copiesOf, movedItem } from "../model/objects/arrange.js";
import { looseAt, looseThingsIn } from "../model/objects/loose.js";
import { objectAt } from "../model/objects/pick.js";
import { boundsOfAll } from "../model/objects/replace.js";
import { boundsOfItem, drawnAlone, type SceneItem } from "../model/scene.js";

/** A loose thing is found anew each time, so it is known by its place. */
export const isSameThing = (a: SceneItem, b: SceneItem): boolean =>
  a === b ||
  (a.loose !== undefined &&
    a.loose === b.loose &&
    encloses(boundsOfItem(a), boundsOfItem(b)) &&
    encloses(boundsOfItem(b), boundsOfItem(a)));

export const thingToChoose = ({ document }: Editor, at: Point): SceneItem | undefined =>
  objectAt(document.scene, at) ?? looseAt(document.drawing, at).item;

/** A cell of a thing's own, for the cursor. */
function cellOf(item: SceneItem): Point {
  const bounds = boundsOfItem(item);
  const drawn = drawnAlone(item, bounds);
  for (let x = bounds.x; x < bounds.x + bounds.width; x++) if (!drawn.isBlank(x, bounds.y)) return { x, y: bounds.y };
  return isShape(item.figure)
    ? { x: Math.floor(item.figure.points[0]?.x ?? 0), y: Math.floor(item.figure.points[0]?.y ?? 0) }
    : bounds;
}

/** The thing above or below another, round and round. The cursor goes to it. */
export function nextThing(editor: Editor, current: SceneItem | undefined, by: 1 | -1): SceneItem | undefined {
  const { drawing, scene } = editor.document;
  const all = [...looseThingsIn(drawing), ...scene.items];
  const index = current ? all.findIndex((item) => isSameThing(item, current)) : -1;
  const next = all.at(index < 0 && by < 0 ? -1 : (index + by) % all.length);
  if (next) editor.goTo(cellOf(next));
  return next;
}

export function copyThings(editor: Editor, things: readonly SceneItem[]): void {
  const items = copiesOf(editor.document, things);
  const { x, y, width, height } = boundsOfAll(items);
  const grid = new Grid(width, height);
  drawAll(
    grid,
    items.map((item) => movedItem(item, { x: -x, y: -y })),
  );
  const isOfDiagram = things.every(({ loose }) => loose === "box");
  editor.clipboard = { clip: { kind: "clip", at: { x, y }, grid }, ...(!isOfDiagram && { items }) };
}
