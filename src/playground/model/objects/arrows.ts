// An arrow that is an object belongs to the boxes at its ends: it stops at their walls, and follows them.

import {
  boundsOf,
  cellAt,
  clamp,
  contains,
  inset,
  isSamePoint,
  type Point,
  type Rect,
  shifted,
} from "../../../base/geometry.js";
import { bottomOf, rightOf } from "../../../diagram/sides.js";
import { type Brush, isShape, moved, optionsOf, type Placed } from "../../../primitives/figures/figure.js";
import { fillsItsBounds, isPath, pathOf, type ShapeFigure } from "../../../primitives/figures/shapes.js";
import { linePenOf } from "../../../primitives/pens/pen.js";
import type { Document } from "../document.js";
import { boundsOfItem, type SceneItem } from "../scene.js";

const isHost = ({ figure }: SceneItem): boolean => fillsItsBounds(figure.kind);
const hasLinePen = ({ figure, brush }: Placed): boolean => linePenOf(optionsOf(brush, figure.kind)) !== undefined;
const swapped = ({ x, y, width, height }: Rect): Rect => ({ x: y, y: x, width: height, height: width });

const smallest = <Host>(hosts: readonly Host[], rectOf: (host: Host) => Rect): Host | undefined =>
  hosts.toSorted((a, b) => rectOf(a).width * rectOf(a).height - rectOf(b).width * rectOf(b).height)[0];

/** A way along rows and columns from the wall of one box to just outside another. Either may be a loose end's one cell. */
function route(from: Rect, to: Rect, endsInWall: boolean): Point[] {
  const gapOf = (a: Rect, b: Rect): number => Math.max(b.x - rightOf(a), a.x - rightOf(b));
  const isUpright = 2 * gapOf(swapped(from), swapped(to)) > gapOf(from, to);
  const [a, b] = isUpright ? [swapped(from), swapped(to)] : [from, to];
  const way = b.x > a.x ? 1 : -1;
  const rowsOf = (box: Rect): [number, number] =>
    box.height > 2 ? [box.y + 1, bottomOf(box) - 1] : [box.y, bottomOf(box)];
  const middleOf = (box: Rect): number => box.y + ((box.height - 1) >> 1);
  const [top, bottom] = [Math.max(rowsOf(a)[0], rowsOf(b)[0]), Math.min(rowsOf(a)[1], rowsOf(b)[1])];
  const shared = top <= bottom ? clamp(middleOf(a), top, bottom) : undefined;
  const start = { x: way > 0 ? rightOf(a) : a.x, y: shared ?? middleOf(a) };
  const end = { x: (way > 0 ? b.x : rightOf(b)) - (b.width > 1 && !endsInWall ? way : 0), y: shared ?? middleOf(b) };
  const x = (start.x + end.x) >> 1;
  const points = shared === undefined ? [start, { x, y: start.y }, { x, y: end.y }, end] : [start, end];
  return isUpright ? points.map((at) => ({ x: at.y, y: at.x })) : points;
}

/** A path up to where it first enters a box, or `intoWall` one cell further. */
function cutAt(points: readonly Point[], box: Rect, intoWall: boolean): Point[] {
  for (const [index, to] of points.entries()) {
    const from = points[index - 1] ?? to;
    const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1);
    const at = (count: number): Point => ({
      x: Math.round(from.x + ((to.x - from.x) * count) / steps),
      y: Math.round(from.y + ((to.y - from.y) * count) / steps),
    });
    for (let count = 1; count <= steps; count++) {
      if (!contains(box, at(count))) continue;
      const end = at(intoWall ? count : count - 1);
      return isSamePoint(end, from) && index > 1 ? points.slice(0, index) : [...points.slice(0, index), end];
    }
  }
  return [...points];
}

/** A new arrow that begins or ends in a box, without the part of it that is inside. Anything else stays as it is. */
export function dockedArrow(document: Document, placed: Placed): Placed {
  const { figure } = placed;
  if (figure.kind !== "arrow" || figure.turn || figure.exact) return placed;
  const path = pathOf(figure);
  const [tail, head] = [path[0] as Point, path.at(-1) as Point];
  const boxes = [...document.scene.items.filter(isHost).map(boundsOfItem), ...document.drawing.boxes];
  const hostOf = (end: Point, other: Point): Rect | undefined =>
    smallest(
      boxes.filter((box) => contains(box, end) && !contains(box, other)),
      (box) => box,
    );
  const [from, to] = [hostOf(tail, head), hostOf(head, tail)];
  if (!from && !to) return placed;
  const isSlanted = path.length === 2 && tail.x !== head.x && tail.y !== head.y;
  const toWall = to ? cutAt(path, to, false) : path;
  const cut = from ? cutAt(toWall.toReversed(), from, true).toReversed() : toWall;
  const points = isSlanted && hasLinePen(placed) ? route(from ?? cellAt(tail), to ?? cellAt(head), false) : cut;
  return points.length > 1 ? { ...placed, figure: { kind: "arrow", points } } : placed;
}

/** Where a place on or beside the wall of a box is, once the box has changed. */
function carried(at: Point, old: Rect, now: Rect): Point {
  const along = (value: number, from: number, last: number, to: number, newLast: number): number =>
    value <= from ? value + to - from : value >= last ? value + newLast - last : clamp(value + to - from, to, newLast);
  return {
    x: along(at.x, old.x, rightOf(old), now.x, rightOf(now)),
    y: along(at.y, old.y, bottomOf(old), now.y, bottomOf(now)),
  };
}

function followed(
  item: SceneItem,
  shape: ShapeFigure,
  hosts: readonly SceneItem[],
  changes: ReadonlyMap<SceneItem, SceneItem>,
): SceneItem {
  const path = pathOf(shape);
  const ends = [path[0] as Point, path.at(-1) as Point] as const;
  const touches = (host: SceneItem, at: Point): boolean =>
    contains(inset(boundsOfItem(host), -2, -1), at) && !contains(inset(boundsOfItem(host), 1), at);
  const [from, to] = ends.map((at) =>
    smallest(
      hosts.filter((host) => touches(host, at)),
      boundsOfItem,
    ),
  );
  // A plain line may only happen to touch a box, as the ground does a house.
  if (
    from === to ||
    !(changes.has(from as SceneItem) || changes.has(to as SceneItem)) ||
    (shape.kind === "line" && !(from && to && hasLinePen(item)))
  )
    return item;
  const [tail, head] = [from, to].map((host, index) => {
    const at = ends[index] as Point;
    const box = host && boundsOfItem(changes.get(host) ?? host);
    return { box: box ?? cellAt(at), at: host && box ? carried(at, boundsOfItem(host), box) : at };
  }) as [{ box: Rect; at: Point }, { box: Rect; at: Point }];
  const by = { x: tail.at.x - ends[0].x, y: tail.at.y - ends[0].y };
  if (isSamePoint(shifted(ends[1], by), head.at))
    return by.x === 0 && by.y === 0 ? item : { ...item, figure: moved(shape, by.x, by.y) };
  const isSquare = path.every((at, index) => index === 0 || at.x === path[index - 1]?.x || at.y === path[index - 1]?.y);
  const points = isSquare ? route(tail.box, head.box, shape.kind === "line") : path.with(0, tail.at).with(-1, head.at);
  return { ...item, figure: { ...shape, bend: undefined, points } };
}

/** Gives what becomes of an object when others change: an arrow follows its boxes, and anything else stays. */
export function followerOf(
  items: readonly SceneItem[],
  changes: ReadonlyMap<SceneItem, SceneItem>,
): (item: SceneItem) => SceneItem {
  const reaches = [...changes.keys()].filter(isHost).map((host) => inset(boundsOfItem(host), -2, -1));
  let hosts: SceneItem[] | undefined;
  return (item) => {
    const { figure } = item;
    if (reaches.length === 0 || !isShape(figure) || !isPath(figure.kind) || figure.turn || figure.exact) return item;
    const isNear = reaches.some(
      (reach) => contains(reach, figure.points[0] as Point) || contains(reach, figure.points.at(-1) as Point),
    );
    hosts ??= isNear ? items.filter(isHost) : undefined;
    return isNear && hosts ? followed(item, figure, hosts, changes) : item;
  };
}

/** Where words for a line begin: above or beside its longest stretch in a line pen, and else beyond its right end. */
export function placeForLabel(figure: ShapeFigure, brush: Brush): Point {
  const path = pathOf(figure);
  const [from, to] = [path[0] as Point, path.at(-1) as Point];
  if (!hasLinePen({ figure, brush })) return { x: Math.max(from.x, to.x) + 2, y: from.x > to.x ? from.y : to.y };
  const stretches = path.slice(1).map((at, index) => boundsOf([path[index] as Point, at]));
  const [{ x, y, width, height }] = stretches.sort((a, b) => b.width + 2 * b.height - a.width - 2 * a.height) as [Rect];
  return height === 1 ? { x: x + 2, y: y > 0 ? y - 1 : 1 } : { x: x + (width >> 1) + 2, y: y + (height >> 1) };
}
