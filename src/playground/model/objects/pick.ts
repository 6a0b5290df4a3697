// Which objects a cell or a box of cells means.

import { contains, encloses, type Point, type Rect } from "../../../base/geometry.js";
import { isDrawnInLines } from "../../../diagram/habits.js";
import { inkedArea } from "../../../grid/inked-area.js";
import { isErasure } from "../../../primitives/figures/marks.js";
import { isClosed } from "../../../primitives/figures/shapes.js";
import type { Document } from "../document.js";
import { boundsOfItem, type CanvasScene, drawnAlone, type SceneItem } from "../scene.js";
import { looseBox, looseCells } from "./loose.js";

/** A fill draws only on what is under it. */
function hasFilled(scene: CanvasScene, fill: SceneItem, { x, y }: Point): boolean {
  const reach = scene.reachOf(boundsOfItem(fill));
  const index = scene.items.indexOf(fill);
  const [before, after] = [index, index + 1].map((count) => scene.render(reach, scene.items.slice(0, count)));
  return (
    before?.getChar(x, y) !== after?.getChar(x, y) ||
    before?.getPackedStyle(x, y).key !== after?.getPackedStyle(x, y).key
  );
}

/** The object that a fill or an erasure was made in, and goes with: the topmost under it that holds all of it. */
export function ownerOf(items: readonly SceneItem[], mark: SceneItem): SceneItem | undefined {
  const holds = (item: SceneItem): boolean => {
    const { x, y, width, height } = boundsOfItem(item);
    return (
      !isMarkOnOthers(item) &&
      encloses({ x: x - 1, y: y - 1, width: width + 2, height: height + 2 }, boundsOfItem(mark))
    );
  };
  return isMarkOnOthers(mark) ? items.slice(0, items.indexOf(mark)).findLast(holds) : undefined;
}

export const isMarkOnOthers = ({ figure: { kind } }: SceneItem): boolean => kind === "fill" || isErasure(kind);

/** The topmost object that shows in a cell. The inside of an outline counts, unless something else stands in it. */
export function objectAt(scene: CanvasScene, at: Point): SceneItem | undefined {
  const around = { x: Math.max(0, at.x - 2), y: Math.max(0, at.y - 1), width: 5, height: 3 };
  const covers = (item: SceneItem): boolean => !drawnAlone(item, around).isBlank(at.x, at.y);
  for (const item of scene.items.filter((each) => contains(boundsOfItem(each), at)).toReversed()) {
    const { figure, brush } = item;
    const bounds = boundsOfItem(item);
    if (isErasure(figure.kind)) continue;
    if (figure.kind === "fill") {
      if (!hasFilled(scene, item, at)) continue;
      const owner = ownerOf(scene.items, item);
      return owner && !owner.brush.fill ? owner : item;
    }
    if (covers(item)) return item;
    const isInside = isClosed(figure.kind)
      ? covers({ figure, brush: { ...brush, fill: true } })
      : figure.kind === "text" || figure.kind === "clip";
    const isEmpty = (): boolean =>
      scene.base.isBlank(at.x, at.y) &&
      !scene.items.some((other) => other !== item && !isMarkOnOthers(other) && encloses(bounds, boundsOfItem(other)));
    if (isInside && isEmpty()) return item;
  }
  return undefined;
}

/** The objects and the boxes of a diagram that are wholly in an area, with the other cells there. None if it has only those. */
export function thingsIn(document: Document, area: Rect, withBoxes: boolean): SceneItem[] {
  const { items, base } = document.scene;
  const objects = items.filter((item) => encloses(area, boundsOfItem(item)));
  const ink = inkedArea(base.view(area));
  if (!ink) return objects;
  const { drawing } = document;
  const held = withBoxes
    ? drawing.boxes.filter((box) => isDrawnInLines(drawing, box) && box.group.every((cell) => encloses(area, cell)))
    : [];
  if (held.length === 0)
    return objects.length > 0 ? [looseCells(base, { ...ink, x: area.x + ink.x, y: area.y + ink.y }), ...objects] : [];
  const labels = new Set(drawing.wires.flatMap(({ labels }) => labels.flatMap(({ rows }) => rows)));
  const words = drawing.runs.filter(
    (run) => encloses(area, run) && !labels.has(run) && !held.some((box) => encloses(box, run)),
  );
  const outermost = held.filter(({ parent }) => !parent || !held.includes(parent));
  return [...outermost.map((box) => looseBox(drawing, box)), ...words.map((run) => looseCells(base, run)), ...objects];
}
