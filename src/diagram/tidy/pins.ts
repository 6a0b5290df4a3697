// The cells of a row that should line up with cells above and below: walls, corners, tees, upright lines and heads.

import type { Drawing } from "../model.js";
import { ARMS, DRAWN, HEAD, isStroke, JOINT, pointsAlong, pointsTo, type Sheet } from "../sheet.js";
import { ACROSS, bit, DOWN, DX, EAST, NORTH, type Side, SOUTH, WEST } from "../sides.js";

export interface Pin {
  readonly x: number;
  readonly y: number;
  /** Its column if each wide character before it took one, as it did for whoever counted characters to pad the row. */
  readonly count: number;
  /** The arms that it could have. */
  readonly arms: number;
  /** A `crossing` is a piece of a rule that an upright line seems to pass behind. */
  readonly kind: "joint" | "line" | "head" | "crossing";
  /** Whether it is a box-drawing character, whose arms are certain. */
  readonly isDrawn: boolean;
  /** The pins of its row that one line joins it to, itself among them. */
  edge: Pin[];
  up: Pin | undefined;
  down: Pin | undefined;
}

export function newPin(x: number, y: number, count: number, arms: number, kind: Pin["kind"], isDrawn: boolean): Pin {
  const pin: Pin = { x, y, count, arms, kind, isDrawn, edge: [], up: undefined, down: undefined };
  pin.edge.push(pin);
  return pin;
}

type Shape = [arms: number, kind: Pin["kind"]];

/** The sides on which a rule or a head touches a cell. */
function rulesAt(sheet: Sheet, x: number, y: number): number {
  const isRule = (column: number, side: Side): boolean => {
    const traits = sheet.traits(column, y);
    return isStroke(traits, side) || sheet.char(column, y) === "=" || pointsTo(traits, side);
  };
  return (isRule(x - 1, WEST) ? bit(WEST) : 0) | (isRule(x + 1, EAST) ? bit(EAST) : 0);
}

/** A `.` or a `'` at the end of a rule. */
function curveAt(sheet: Sheet, x: number, y: number): Shape | undefined {
  const curve = ".'".indexOf(sheet.char(x, y));
  const side = sheet.traits(x - 1, y) ? WEST : EAST;
  if (curve < 0 || sheet.traits(x - DX[side], y)) return undefined;
  const isCorner = [1, 2].every((distance) => isStroke(sheet.traits(x + distance * DX[side], y), side));
  return isCorner ? [bit(side) | bit(curve === 0 ? SOUTH : NORTH), "joint"] : undefined;
}

function shapeAt({ sheet, walls }: Drawing, x: number, y: number): Shape | undefined {
  const traits = sheet.traits(x, y);
  const wall = walls.get(x, y);
  if (!traits) return undefined;
  if (traits & DRAWN && traits & DOWN) return [traits & ARMS, traits & JOINT ? "joint" : "line"];
  const isUnderLine = isStroke(sheet.traits(x, y - 1), SOUTH);
  if (traits & JOINT) {
    const arms = rulesAt(sheet, x, y) | wall;
    return arms || isUnderLine ? [arms | DOWN, "joint"] : undefined;
  }
  if (wall & DOWN) return [wall, wall & ACROSS ? "joint" : "line"];
  if (isStroke(traits, SOUTH)) return [DOWN, "line"];
  if (pointsAlong(traits, DOWN)) {
    const isInText = [x - 1, x + 1].some(
      (column) => sheet.traits(column, y) && !isStroke(sheet.traits(column, y), EAST),
    );
    return sheet.char(x, y) > "~" || !isInText ? [DOWN, "head"] : undefined;
  }
  const isRule = isStroke(traits, EAST) || pointsAlong(traits, ACROSS);
  const isByJoint = [x - 1, x + 1].some((column) => (sheet.traits(column, y) & (JOINT | DOWN)) === (JOINT | DOWN));
  const isOverLine = isStroke(sheet.traits(x, y + 1), SOUTH);
  if (
    isRule &&
    !isByJoint &&
    (isUnderLine || isOverLine) &&
    sheet.traits(x, y - 1) & DOWN &&
    sheet.traits(x, y + 1) & DOWN
  )
    return [ARMS, "crossing"];
  return curveAt(sheet, x, y);
}

/** Whether a line, which may have a title in it, runs from one pin to the next. */
function areJoined({ sheet }: Drawing, left: Pin, right: Pin): boolean {
  const isOpen = (pin: Pin, arm: number): boolean => pin.kind === "head" || (pin.arms & arm) !== 0;
  if (!isOpen(left, bit(EAST)) || !isOpen(right, bit(WEST))) return false;
  for (let x = left.x + 1, blanks = 0; x < right.x; x++) {
    blanks = sheet.traits(x, left.y) ? 0 : blanks + 1;
    if (blanks > 2) return false;
  }
  const isLine = (x: number): boolean => (sheet.traits(x, left.y) & (ACROSS | HEAD)) === ACROSS;
  return right.x === left.x + 1
    ? left.isDrawn || right.isDrawn
    : left.isDrawn || isLine(left.x + 1) || isLine(right.x - 1);
}

export function pinsOfRow(drawing: Drawing, y: number): Pin[] {
  const { sheet, grid } = drawing;
  const pins: Pin[] = [];
  for (let x = 0, count = 0; x < sheet.width; x++) {
    const shape = shapeAt(drawing, x, y);
    const last = pins.at(-1);
    if (shape) {
      const pin = newPin(x, y, count, ...shape, (sheet.traits(x, y) & DRAWN) !== 0);
      if (last && areJoined(drawing, last, pin)) {
        pin.edge = last.edge;
        pin.edge.push(pin);
      }
      pins.push(pin);
    }
    if (!sheet.traits(x, y) || grid.getChar(x, y) !== "") count++;
  }
  return pins;
}
