// Draws the lines of a diagram again with another pen.

import type { Grid } from "../../grid/grid.js";
import type { LinePen } from "../../grid/line-glyphs.js";
import { allArms, TEXT, usesOf, WALL } from "../draft/uses.js";
import { DASHED_STYLES, glyphOf, headsOf, PEN_STYLES } from "../line-styles.js";
import type { Drawing, Wire } from "../model.js";
import { ARMS, HEAD, isStroke, ODD, pointsTo, WORD } from "../sheet.js";
import {
  ACROSS,
  bit,
  DOWN,
  DX,
  DY,
  keyAt,
  keyOf,
  NORTH,
  opposite,
  SIDES,
  type Side,
  SOUTH,
  sidesIn,
} from "../sides.js";

/** A short arrow that is at no box is part of a sentence. */
const isProse = ({ ends, cells }: Wire): boolean => cells.length < 5 && !ends.some(({ box }) => box);

const isCurve = ({ sheet }: Drawing, x: number, y: number, known: number): boolean =>
  ".,'`".includes(sheet.char(x, y)) &&
  sidesIn(known).some((side) => isStroke(sheet.traits(x + DX[side], y + DY[side]), side));

/** The arms of a `+` or a curved corner: toward the lines that meet it. One that is only a mark on a line is a tick, or a cross. */
function armsOfJoint(drawing: Drawing, x: number, y: number, known: number): number {
  const { sheet, lines, walls } = drawing;
  const isMet = (side: Side): boolean => {
    const [nearX, nearY] = [x + DX[side], y + DY[side]];
    const near = sheet.traits(nearX, nearY);
    if (near && known & bit(side))
      return (walls.get(x, y) & bit(side)) !== 0 || !(near & WORD) || lines.get(nearX, nearY) !== 0;
    return (
      isStroke(near, side) ||
      (pointsTo(near, opposite(side)) && (drawing.boxAt(nearX, nearY)?.isBusy ?? true)) ||
      (walls.get(x, y) & bit(side)) !== 0
    );
  };
  const met = SIDES.reduce((all: number, side) => (isMet(side) ? all | bit(side) : all), 0);
  const inward = walls.get(x, y) === ACROSS ? bit(drawing.boxAt(x, y)?.y === y ? SOUTH : NORTH) : 0;
  return [met, met | known, met | inward].find((arms) => arms & ACROSS && arms & DOWN) ?? ARMS;
}

function glyphAt(drawing: Drawing, x: number, y: number, known: number, pen: LinePen): string | undefined {
  const { sheet } = drawing;
  const traits = sheet.traits(x, y);
  const char = sheet.char(x, y);
  const isAscii = pen === "ascii";
  if (traits & HEAD)
    return char <= "~" === isAscii ? undefined : headsOf(pen).charAt(SIDES.findIndex((side) => pointsTo(traits, side)));
  // Dashes and dots mean something, so they stay.
  if (DASHED_STYLES.some(({ across, down }) => char === across || char === down))
    return !isAscii ? undefined : traits & ACROSS ? "." : ":";
  if (char === "+" || isCurve(drawing, x, y, known))
    return glyphOf(PEN_STYLES[pen], armsOfJoint(drawing, x, y, known), x);
  return traits & ARMS && !(traits & ODD) ? glyphOf(PEN_STYLES[pen], traits & ARMS, x) : undefined;
}

/** How many rows of text a lifeline may pass behind. */
const LONGEST_BREAK = 4;

/** Undefined if it is drawn so already. */
export function withPen(drawing: Drawing, pen: LinePen): Grid | undefined {
  const { grid, boxes, wires, sheet } = drawing;
  if (boxes.length === 0) return undefined;
  const uses = usesOf(drawing);
  const skipped = new Set(wires.filter(isProse).flatMap(({ cells }) => cells.map(keyOf)));
  for (const { x, y, width } of [
    ...boxes.flatMap(({ title, footer }) => [title ?? [], footer ?? []].flat()),
    ...wires.flatMap(({ labels }) => labels.flatMap(({ rows }) => rows)),
  ])
    for (let column = x; column < x + width; column++) skipped.add(keyAt(column, y));
  /** For each column, the last row in which an upright line was drawn. */
  const lineAbove = new Map<number, number>();
  let redrawn: Grid | undefined;
  for (let y = 0; y < grid.height; y++) {
    for (let x = 0; x < grid.width; x++) {
      const use = uses.get(x, y);
      const goesOn =
        use === TEXT && y - (lineAbove.get(x) ?? -Infinity) <= LONGEST_BREAK && (drawing.boxAt(x, y)?.isBusy ?? true);
      const known = allArms(use) || (goesOn && (sheet.traits(x, y) & (DOWN | ODD)) === DOWN ? DOWN : 0);
      if (!known || skipped.has(keyAt(x, y))) continue;
      if (known & DOWN && !(use & WALL)) lineAbove.set(x, y);
      const glyph = glyphAt(drawing, x, y, known, pen);
      if (glyph === undefined || glyph === grid.getChar(x, y)) continue;
      redrawn ??= grid.clone();
      redrawn.putChar(x, y, glyph, grid.getStyle(x, y));
    }
  }
  return redrawn;
}
