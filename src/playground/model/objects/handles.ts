// The places where an object can be taken hold of, and what dragging each does to it.

import { boundsOf, isSamePoint, type Point, type Rect, wholePoint } from "../../../base/geometry.js";
import { bottomOf, rightOf } from "../../../diagram/sides.js";
import { type Figure, isShape, moved, movedIntoSight } from "../../../primitives/figures/figure.js";
import { fillsItsBounds, isPath, pathOf, type ShapeFigure, shapeKindOf } from "../../../primitives/figures/shapes.js";
import { centerOf, turned } from "../../../primitives/polygon.js";
import { dragged, resized, stretched, turnedBy } from "../reshape.js";
import { boundsOfItem, type SceneItem } from "../scene.js";

export interface ObjectHandle {
  readonly kind: "corner" | "point" | "turn";
  readonly at: Point;
  /** The figure once the handle is there. */
  draggedTo(to: Point): Figure;
}

export const TURN_STEP = 15;
/** A line through more points than this is sized as a whole. */
const MOST_POINTS = 40;

export const canTurn = (figure: Figure): figure is ShapeFigure => shapeKindOf(figure.kind) !== undefined;

/** Whether its two points are the corners of the box that it fills. */
const isBoxed = ({ kind, points }: ShapeFigure): boolean =>
  fillsItsBounds(kind) || kind === "clear" || (points.length === 2 && (kind === "triangle" || kind === "star"));

/** What Shift and an arrow make of a figure; undefined if it has no size of its own. */
export function grownBy(figure: Figure, dx: number, dy: number): Figure | undefined {
  if (isShape(figure))
    return figure.kind === "triangle" && !isBoxed(figure) ? stretched(figure, dx, dy) : resized(figure, dx, dy);
  if (figure.kind !== "text" || !figure.letters) return undefined;
  return { ...figure, letters: { ...figure.letters, rows: Math.max(1, figure.letters.rows + dx + dy) } };
}

/** `way` is -1 for the left or top corner, and 1 for the other. The opposite corner stays. */
function sizedFromCorner(figure: Figure, way: Point, by: Point): Figure {
  if (!isShape(figure)) return moved(grownBy(figure, 0, way.y * by.y) ?? figure, 0, way.y < 0 ? by.y : 0);
  const box = boundsOf(figure.points);
  const kind = shapeKindOf(figure.kind) ?? "box";
  if (isBoxed(figure)) {
    const cornerOf = ({ x, y }: Point): Point => ({
      x: x < 0 ? box.x : rightOf(box),
      y: y < 0 ? box.y : bottomOf(box),
    });
    const [anchor, held] = [cornerOf({ x: -way.x, y: -way.y }), cornerOf(way)];
    const { points } = dragged(kind, anchor, { x: held.x + by.x, y: held.y + by.y });
    return resized({ ...figure, points }, 0, 0);
  }
  const now = stretched(figure, way.x * by.x, way.y * by.y);
  const { width, height } = boundsOf(now.points);
  return moved(now, way.x < 0 ? box.width - width : 0, way.y < 0 ? box.height - height : 0);
}

/** Its points as they show, with no bend or turn left to make. */
function settled(shape: ShapeFigure): ShapeFigure {
  const points = pathOf(shape);
  if (!shape.turn) return { ...shape, points, bend: undefined };
  const shown = turned(points, centerOf(points), shape.turn);
  return {
    ...shape,
    bend: undefined,
    turn: undefined,
    points: shape.exact ? shown : shown.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) })),
  };
}

function pointHandles(figure: ShapeFigure): ObjectHandle[] {
  const shape = settled(figure);
  const { points } = shape;
  // A loop stays closed.
  const isTwin = (a: number, b: number): boolean => a === b || (points.length > 2 && isSamePoint(points[a], points[b]));
  return points.flatMap((point, index) => {
    const at = wholePoint(point);
    const draggedTo = (to: Point): Figure => ({
      ...shape,
      points: points.map((each, other) =>
        isTwin(index, other) ? { x: each.x + to.x - at.x, y: each.y + to.y - at.y } : each,
      ),
    });
    return points.findIndex((_, other) => isTwin(index, other)) === index
      ? { kind: "point" as const, at, draggedTo }
      : [];
  });
}

function turnHandle(item: SceneItem, shape: ShapeFigure, bounds: Rect): ObjectHandle {
  const at = { x: rightOf(bounds) + 2, y: bounds.y };
  const middle = { x: bounds.x + (bounds.width - 1) / 2, y: bounds.y + (bounds.height - 1) / 2 };
  const angleOf = ({ x, y }: Point): number => (180 * Math.atan2(2 * (y - middle.y), x - middle.x)) / Math.PI;
  const draggedTo = (to: Point): Figure =>
    movedIntoSight(turnedBy(shape, TURN_STEP * Math.round((angleOf(to) - angleOf(at)) / TURN_STEP)), item.brush);
  return { kind: "turn", at, draggedTo };
}

export const cornersOfRect = (rect: Rect): Point[] => [
  { x: rightOf(rect), y: bottomOf(rect) },
  { x: rect.x, y: bottomOf(rect) },
  { x: rect.x, y: rect.y },
  { x: rightOf(rect), y: rect.y },
];

/** Its points, then the corners that size it from the bottom right on, then the one that turns it. */
export function handlesOf(item: SceneItem): ObjectHandle[] {
  const { figure } = item;
  const bounds = boundsOfItem(item);
  const hasPoints = isShape(figure) && canTurn(figure) && !isBoxed(figure) && figure.points.length <= MOST_POINTS;
  const points = hasPoints ? pointHandles(figure) : [];
  const hasSize = isShape(figure)
    ? !isPath(figure.kind) && figure.kind !== "fill" && figure.points.length > 1
    : grownBy(figure, 0, 0) !== undefined;
  const ways = [
    { x: 1, y: 1 },
    { x: -1, y: 1 },
    { x: -1, y: -1 },
    { x: 1, y: -1 },
  ];
  const corners = (hasSize ? cornersOfRect(bounds) : []).map(
    (at, index): ObjectHandle => ({
      kind: "corner",
      at,
      draggedTo: (to) => sizedFromCorner(figure, ways[index] as Point, { x: to.x - at.x, y: to.y - at.y }),
    }),
  );
  const turn =
    canTurn(figure) && !isPath(figure.kind) && item.loose !== "box" ? [turnHandle(item, figure, bounds)] : [];
  const all = [...points, ...corners, ...turn];
  return all.filter((handle, index) => all.findIndex(({ at }) => isSamePoint(at, handle.at)) === index);
}
