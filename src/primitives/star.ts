import { boundsOf, clamp, type Point, type Rect, wholeRect } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import { innerBox } from "./pens/path.js";
import { type ShapeOptions, withExact } from "./pens/pen.js";
import { overhang } from "./pens/rasterize.js";
import { centerOf, polygon, turned } from "./polygon.js";

export interface StarOptions extends ShapeOptions {
  /** From 3 to 100. Default: 5. */
  readonly points?: number | undefined;
  /** Degrees clockwise round its middle. Its points may then reach out of the box. */
  readonly turn?: number | undefined;
}

export const STAR_POINTS = { least: 3, usual: 5, most: 100 } as const;

const UNIT_STARS: (readonly Point[])[] = [];

/** The tips and notches of a star whose tips are 1 from its middle, with the first straight up. */
function unitStar(wanted: number = STAR_POINTS.usual): readonly Point[] {
  const points = clamp(Math.floor(wanted) || 0, STAR_POINTS.least, STAR_POINTS.most);
  // With five or six points, each edge is in line with another, as when the star is drawn in one stroke.
  const notch = points > 6 ? 0.55 : Math.max(0.3, Math.cos((2 * Math.PI) / points) / Math.cos(Math.PI / points));
  UNIT_STARS[points] ??= Array.from({ length: 2 * points }, (_, index) => {
    const [angle, radius] = [(index * Math.PI) / points, index % 2 ? notch : 1];
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  });
  return UNIT_STARS[points];
}

/** The columns in which a star of so many rows looks regular. They are odd, so that its top is in the middle. */
export function starWidth(rows: number, points?: number): number {
  const { width, height } = boundsOf(unitStar(points));
  return 2 * Math.round(((rows - 1) * (width - 1)) / (height - 1)) + 1;
}

/** The corners of the star that fills `rect`, to a fraction of a cell. */
export function starCorners(rect: Rect, options: StarOptions): Point[] {
  const unit = unitStar(options.points);
  const from = boundsOf(unit);
  const to = innerBox(rect, options);
  const corners = unit.map(({ x, y }) => ({
    // A hair narrower, so that corners on the border of two dots take the inner one on both sides.
    x: to.x + to.width / 2 + (x * to.width * (1 - 1e-8)) / (from.width - 1),
    y: to.y + ((y - from.y) * to.height) / (from.height - 1),
  }));
  return options.turn ? turned(corners, centerOf(corners), options.turn) : corners;
}

/** Draws the star that touches all four sides of `rect`, with a point straight up. */
export function star(grid: Grid, rect: Rect, options: StarOptions = {}): void {
  const { width, height, ...at } = options.exact ? rect : wholeRect(rect);
  if (!(width > 0 && height > 0)) return;
  polygon(grid, starCorners({ ...at, width: width - overhang(options), height }, options), withExact(options, true));
}
