import type { Point } from "../../base/geometry.js";
import {
  ALONE,
  EAST,
  eachRow,
  NORTH,
  NORTH_EAST,
  NORTH_WEST,
  SOUTH,
  SOUTH_EAST,
  SOUTH_WEST,
  type Surface,
  WEST,
} from "./surface.js";

const RIGHTWARD = { back: WEST, onward: EAST, slantUp: NORTH_WEST, slantDown: SOUTH_EAST };
const LEFTWARD = { back: EAST, onward: WEST, slantUp: NORTH_EAST, slantDown: SOUTH_WEST };

/** floor((a × b + c) / d), exact also where the product is too large for a double. */
function ratio(a: number, b: number, c: number, d: number): number {
  if (a * b + c <= Number.MAX_SAFE_INTEGER) return Math.floor((a * b + c) / d);
  return Number((BigInt(a) * BigInt(b) + BigInt(c)) / BigInt(d));
}

/**
 * A straight run of dots. It is always walked from the top, which makes it the same from either end and in a mirror,
 * and any row can be computed without the ones before it.
 */
export class Segment {
  readonly top: Point;
  readonly bottom: Point;
  /** Whether it was given from the top. */
  readonly descends: boolean;
  private readonly across: number;
  private readonly down: number;
  private readonly direction: number;

  constructor(a: Point, b: Point) {
    const ordered = a.y < b.y || (a.y === b.y && a.x <= b.x);
    this.descends = ordered;
    this.top = ordered ? a : b;
    this.bottom = ordered ? b : a;
    this.across = Math.abs(b.x - a.x);
    this.down = this.bottom.y - this.top.y;
    this.direction = this.bottom.x < this.top.x ? -1 : 1;
  }

  /** How far from the top end the dots of a row begin and end. */
  private reach(y: number): { near: number; far: number } {
    const { across, down } = this;
    const row = y - this.top.y;
    if (down > across) {
      const offset = ratio(2 * row, across, down, 2 * down);
      return { near: offset, far: offset };
    }
    return {
      near: row === 0 ? 0 : ratio(2 * row - 1, across, 2 * down - 1, 2 * down),
      far: row === down ? across : ratio(2 * row + 1, across, 2 * down - 1, 2 * down) - 1,
    };
  }

  /** The leftmost and rightmost dot in a row that the segment crosses. */
  run(y: number): [from: number, to: number] {
    const { near, far } = this.reach(y);
    const { x } = this.top;
    return this.direction > 0 ? [x + near, x + far] : [x - far, x - near];
  }

  trace(surface: Surface): void {
    if (!surface.joins) {
      eachRow(surface, this.top.y, this.bottom.y, (y) => {
        const run = this.run(y);
        surface.span(y, run[0], run[1], EAST | WEST);
      });
      return;
    }
    const rightward = this.direction > 0;
    const { back, onward, slantUp, slantDown } = rightward ? RIGHTWARD : LEFTWARD;
    const stepsAside = (row: number): boolean => this.across > 0 && this.reach(row).near !== this.reach(row - 1).far;
    const { x } = this.top;
    eachRow(surface, this.top.y, this.bottom.y, (y) => {
      const { near, far } = this.reach(y);
      const isTop = y === this.top.y;
      const isBottom = y === this.bottom.y;
      let entry: number;
      if (!isTop && stepsAside(y)) entry = slantUp | (isBottom && near === far ? 0 : slantDown);
      else if (!isTop) entry = NORTH | (isBottom ? 0 : SOUTH);
      else if (near !== far) entry = onward;
      else if (isBottom) entry = ALONE;
      else entry = stepsAside(y + 1) ? slantDown : SOUTH;
      const exit = near === far ? entry : back | (isBottom ? 0 : onward);
      if (rightward) surface.span(y, x + near, x + far, EAST | WEST, entry, exit);
      else surface.span(y, x - far, x - near, EAST | WEST, exit, entry);
    });
  }
}
