// A polygon or a curve is made a point at a time. Its last point follows the cursor, and the others are pinned.

import { isSamePoint, type Point } from "../../base/geometry.js";
import { isChain, type ShapeFigure } from "../../primitives/figures/shapes.js";

/** Whether the last point has moved off the one that was pinned before it. */
export const hasLooseEnd = ({ points }: ShapeFigure): boolean => !isSamePoint(points.at(-1), points.at(-2));

export const pinned = (chain: ShapeFigure): ShapeFigure =>
  hasLooseEnd(chain) ? { ...chain, points: [...chain.points, ...chain.points.slice(-1)] } : chain;

/** Takes back the newest point, and goes on from the one before. */
export function unpinned(chain: ShapeFigure): ShapeFigure {
  const kept = completed(chain).points.slice(0, -1);
  return { ...chain, points: [...kept, ...kept.slice(-1)] };
}

export const endingAt = (chain: ShapeFigure, at: Point): ShapeFigure => ({
  ...chain,
  points: chain.points.with(-1, at),
});

/** Without a last point that only repeats the one before. */
export const completed = (shape: ShapeFigure): ShapeFigure =>
  isChain(shape.kind) && !hasLooseEnd(shape) && shape.points.length > 2
    ? { ...shape, points: shape.points.slice(0, -1) }
    : shape;
