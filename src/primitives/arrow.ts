import type { Point } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import { polyline } from "./line.js";
import { isSketch, type ShapeOptions } from "./pens/pen.js";
import { cellWriter } from "./pens/surface.js";

const HEADS = { ascii: [">", "<", "v", "^"], unicode: ["►", "◄", "▼", "▲"] } as const;

/** Draws lines through `points`, with an arrowhead on the last. */
export function arrow(grid: Grid, points: readonly Point[], options: ShapeOptions = {}): void {
  const tip = points.at(-1);
  if (!tip) return;
  polyline(grid, points, options);
  const before = points.findLast(({ x, y }) => x !== tip.x || y !== tip.y) ?? tip;
  const dx = tip.x - before.x;
  const dy = tip.y - before.y;
  const { pen = "*", style = {} } = options;
  const [right, left, down, up] =
    pen === "ascii" || isSketch(options) || /^[ -~]$/.test(pen) ? HEADS.ascii : HEADS.unicode;
  const sideways = dx >= 0 ? right : left;
  const upright = dy > 0 ? down : up;
  // A cell is twice as tall as it is wide.
  cellWriter(grid, style)(tip.x, tip.y, Math.abs(dx) >= 2 * Math.abs(dy) ? sideways : upright);
}
