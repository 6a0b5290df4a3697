// What each cell of a picture is used for, as bits.

import { inset, type Point, type Rect } from "../../base/geometry.js";
import { once } from "../../base/once.js";
import { type Drawing, IN_WALL, type Wire } from "../model.js";
import { Plane } from "../plane.js";
import { ARMS, ODD } from "../sheet.js";
import { ACROSS, bit, DX, DY, eachOutlineCell, opposite, type Side, step } from "../sides.js";

/** The arms of the walls in a cell. A free cell has no bits at all. */
export const WALL = 0b1111;
const LINE_SHIFT = 4;
/** The arms of the wires in it. */
export const LINE = WALL << LINE_SHIFT;
export const TEXT = 1 << 8;
/** No other line may cross here: a wire's end with the gap beyond it, or the wall of a box that is no frame. */
export const FIXED = 1 << 9;

export const asLine = (arms: number): number => arms << LINE_SHIFT;
export const lineArms = (use: number): number => (use & LINE) >> LINE_SHIFT;
export const allArms = (use: number): number => (use & WALL) | lineArms(use);
const plainArms = (traits: number): number => (traits & ODD ? 0 : traits & ARMS);

/** The cells that a wire keeps to itself at its ends, beyond those that it is drawn in. */
export function cellsBeyondEnds({ ends }: Wire): Point[] {
  return ends.flatMap((end) =>
    Array.from({ length: Math.max(end.gap, end.stub) }, (_, index) => step(end, end.side, index + 1)),
  );
}

function findUses(drawing: Drawing): Plane {
  const { sheet, walls, lines } = drawing;
  const uses = new Plane(sheet, Uint16Array);
  uses.values.forEach((_, index, values) => {
    values[index] = (walls.values[index] as number) | asLine(lines.values[index] as number);
  });
  const addText = ({ x, y, width }: Rect): void => {
    for (let column = x; column < x + width; column++) uses.add(column, y, TEXT);
  };
  drawing.runs.forEach(addText);
  for (const box of drawing.boxes) {
    if (box.title) addText(inset(box.title, -1, 0));
    if (box.footer) addText(inset(box.footer, -1, 0));
    if (!box.isFrame) eachOutlineCell(box, (x, y) => uses.add(x, y, FIXED));
  }
  for (const wire of drawing.wires) {
    for (const { x, y } of cellsBeyondEnds(wire)) uses.add(x, y, FIXED);
    for (const end of wire.ends) {
      const { x, y } = end.gap === IN_WALL ? step(end, opposite(end.side)) : end;
      uses.add(x, y, FIXED);
    }
    for (const { rows } of wire.labels.filter(({ place }) => place === "in"))
      for (const { x, y, width } of rows)
        for (const column of [x - 1, x + width])
          if (!sheet.traits(column, y) && lines.get(column, y)) uses.add(column, y, FIXED);
  }
  return uses;
}

/** It is shared, and must not be changed. */
export const usesOf = once(findUses);

/** Whether a line, understood or not, leads from x,y into the next cell toward `side`. */
export function lineLeads(drawing: Drawing, x: number, y: number, side: Side): boolean {
  const { sheet } = drawing;
  const uses = usesOf(drawing);
  const [nextX, nextY] = [x + DX[side], y + DY[side]];
  let near = allArms(uses.get(x, y));
  let far = allArms(uses.get(nextX, nextY));
  // Beside what was not understood, the characters decide. Two `+` are as likely the corners of boxes that touch.
  if (!(near && far) && sheet.char(x, y) + sheet.char(nextX, nextY) !== "++") {
    near |= plainArms(sheet.traits(x, y));
    far |= plainArms(sheet.traits(nextX, nextY));
  }
  return (near & bit(side)) !== 0 && (far & bit(opposite(side))) !== 0;
}

/** A cell of a straight line that is near x,y and has nothing else in it. An even step keeps the beat of its dashes. */
export function strokeNear(uses: Plane, x: number, y: number, axis: number): Point | undefined {
  const [dx, dy] = axis === ACROSS ? [1, 0] : [0, 1];
  const isOpen = (distance: number): boolean =>
    (allArms(uses.get(x + distance * dx, y + distance * dy)) & axis) === axis;
  const distance = [-2, 2, -4, 4, -1, 1, -3, 3].find((distance) => {
    for (let between = Math.sign(distance); between !== distance; between += Math.sign(distance))
      if (!isOpen(between)) return false;
    const use = uses.get(x + distance * dx, y + distance * dy);
    return use === asLine(axis) || (use & ~FIXED) === axis;
  });
  return distance === undefined ? undefined : { x: x + distance * dx, y: y + distance * dy };
}
