import type { Rect } from "../base/geometry.js";
import type { Grid } from "./grid.js";

/** The smallest box that holds every cell of `grid` that shows something; undefined for a blank grid. */
export function inkedArea(grid: Grid): Rect | undefined {
  let left = grid.width;
  let right = 0;
  let top = -1;
  let bottom = 0;
  for (let y = 0; y < grid.height; y++) {
    let end = grid.width;
    while (end > 0 && grid.isBlank(end - 1, y)) end--;
    if (end === 0) continue;
    let first = 0;
    while (grid.isBlank(first, y)) first++;
    left = Math.min(left, first);
    right = Math.max(right, end);
    if (top < 0) top = y;
    bottom = y + 1;
  }
  return top < 0 ? undefined : { x: left, y: top, width: right - left, height: bottom - top };
}
