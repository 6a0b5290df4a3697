import { boundsOf, type Point, type Rect } from "../base/geometry.js";

/** A side of a cell or a box, and the way out through it. The order is that of `Arms`. */
export type Side = 0 | 1 | 2 | 3;

export const NORTH = 0;
export const EAST = 1;
export const SOUTH = 2;
export const WEST = 3;
export const SIDES = [NORTH, EAST, SOUTH, WEST] as const;

export const DX = [0, 1, 0, -1] as const;
export const DY = [-1, 0, 1, 0] as const;

/** Sets of sides are bits. These two are the arms of a straight line. */
export const ACROSS = 0b1010;
export const DOWN = 0b0101;

export const bit = (side: Side): number => 1 << side;
export const opposite = (side: Side): Side => ((side + 2) & 3) as Side;
export const isSideways = (side: Side): boolean => (side & 1) === 1;
/** The arms of a straight line that runs toward `side`. */
export const axisOf = (side: Side): number => (isSideways(side) ? ACROSS : DOWN);
const UP_AND_DOWN = [NORTH, SOUTH] as const;
const LEFT_AND_RIGHT = [EAST, WEST] as const;
export const turnsOf = (side: Side): readonly [Side, Side] => (isSideways(side) ? UP_AND_DOWN : LEFT_AND_RIGHT);
export const sidesIn = (arms: number): Side[] => SIDES.filter((side) => arms & bit(side));
export const isStraight = (arms: number): boolean => arms === ACROSS || arms === DOWN;

export function step({ x, y }: Point, side: Side, count = 1): Point {
  return { x: x + count * DX[side], y: y + count * DY[side] };
}

/** A number for a cell, to keep it in a set or a map. It is a small integer for any cell of a picture. */
export const keyAt = (x: number, y: number): number => y * 32_768 + x;
export const keyOf = ({ x, y }: Point): number => keyAt(x, y);

export const rightOf = ({ x, width }: Rect): number => x + width - 1;
export const bottomOf = ({ y, height }: Rect): number => y + height - 1;

/** Calls `visit` for each cell of a box's outline, with the arms that the outline has there. */
export function eachOutlineCell(rect: Rect, visit: (x: number, y: number, arms: number) => void): void {
  const { x: left, y: top } = rect;
  const right = rightOf(rect);
  const bottom = bottomOf(rect);
  visit(left, top, bit(EAST) | bit(SOUTH));
  visit(right, top, bit(WEST) | bit(SOUTH));
  visit(left, bottom, bit(EAST) | bit(NORTH));
  visit(right, bottom, bit(WEST) | bit(NORTH));
  for (let x = left + 1; x < right; x++) {
    visit(x, top, ACROSS);
    visit(x, bottom, ACROSS);
  }
  for (let y = top + 1; y < bottom; y++) {
    visit(left, y, DOWN);
    visit(right, y, DOWN);
  }
}

/** The cells of one side of a box, corners included. */
export function sideOf(rect: Rect, side: Side): Rect {
  const { x, y, width, height } = rect;
  if (isSideways(side)) return { x: side === EAST ? rightOf(rect) : x, y, width: 1, height };
  return { x, y: side === SOUTH ? bottomOf(rect) : y, width, height: 1 };
}

/** The straight stretch of a line, with the corners at its ends, that goes through a cell along the axis of `side`. */
export function stretchAt(cells: readonly (Point & { readonly arms: number })[], at: Point, side: Side): Rect {
  const arms = new Map(cells.map((cell) => [keyOf(cell), cell.arms]));
  const last = (way: Side): Point => {
    let cell = at;
    while ((arms.get(keyOf(cell)) ?? 0) & bit(way) && arms.has(keyOf(step(cell, way)))) cell = step(cell, way);
    return cell;
  };
  return boundsOf([last(side), last(opposite(side))]);
}
