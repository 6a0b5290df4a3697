// The cells of a row that should line up with cells above and below: walls, corners, tees, upright lines and heads.

import type { Drawing } from "../model.js";
import { ARMS, DRAWN, HEAD, isStroke, JOINT, ODD, pointsAlong, pointsTo } from "../sheet.js";
import { ACROSS, bit, DOWN, EAST, NORTH, SOUTH, WEST } from "../sides.js";

export interface Pin {
  readonly x: number;
  readonly y: number;
  /** Its column if each wide character before it took one, as it did for whoever counted characters to pad the row. */
  readonly count: number;
  /** The arms that it could have. */
  readonly arms: number;
  readonly kind: "joint" | "line" | "head";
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

function shapeAt({ sheet, walls }: Drawing, x: number, y: number): [arms: number, kind: Pin["kind"]] | undefined {
  const traits = sheet.traits(x, y);
  const wall = walls.get(x, y);
  if (!traits) return undefined;
  const [west, east] = [sheet.traits(x - 1, y), sheet.traits(x + 1, y)];
  const isRule = (other: number, column: number): boolean => isStroke(other, EAST) || sheet.char(column, y) === "=";
  const across =
    (isRule(west, x - 1) || pointsTo(west, WEST) ? bit(WEST) : 0) |
    (isRule(east, x + 1) || pointsTo(east, EAST) ? bit(EAST) : 0);
  if (traits & DRAWN)
    return traits & DOWN
      ? [traits & ARMS, traits & JOINT ? "joint" : "line"]
      : wall & DOWN
        ? [DOWN, "line"]
        : undefined;
  if (traits & JOINT)
    return across || wall || isStroke(sheet.traits(x, y - 1), SOUTH)
      ? [DOWN | across | (wall & ACROSS), "joint"]
      : undefined;
  if (wall & DOWN) return [wall, wall & ACROSS ? "joint" : "line"];
  if (isStroke(traits, SOUTH)) return [DOWN, "line"];
  if (pointsAlong(traits, DOWN))
    return sheet.char(x, y) > "~" || (!((west | east) & ~(ARMS | JOINT | 16)) && !(west & ODD))
      ? [DOWN, "head"]
      : undefined;
  const curve = ".'".indexOf(sheet.char(x, y));
  const isCorner =
    across === bit(EAST)
      ? !west && isStroke(sheet.traits(x + 2, y), EAST)
      : across === bit(WEST) && !east && isStroke(sheet.traits(x - 2, y), EAST);
  return curve >= 0 && isCorner ? [across | bit(curve === 0 ? SOUTH : NORTH), "joint"] : undefined;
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
