import type { Point } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import { drawPath } from "./pens/path.js";
import type { ShapeOptions } from "./pens/pen.js";

/** Draws lines from each corner to the next, and back to the first. Filled, it has no holes where it crosses itself. */
export function polygon(grid: Grid, corners: readonly Point[], options: ShapeOptions = {}): void {
  drawPath(grid, corners, true, options);
}

/** Points turned clockwise round `center`, as it looks where a unit is so many times as `tall` as it is wide. */
export function turned(points: readonly Point[], center: Point, degrees: number, tall = 2): Point[] {
  const angle = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => {
    const [dx, dy] = [x - center.x, tall * (y - center.y)];
    return { x: center.x + dx * cos - dy * sin, y: center.y + (dx * sin + dy * cos) / tall };
  });
}

/** The mean of the corners, which is the middle of a triangle, a star or a regular polygon. */
export function centerOf(corners: readonly Point[]): Point {
  const mean = (axis: "x" | "y"): number => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
  return { x: mean("x"), y: mean("y") };
}
