// Draws the lines of a diagram again with another pen.

import type { Grid } from "../../grid/grid.js";
import type { LinePen } from "../../grid/line-glyphs.js";
import { allArms, TEXT, usesOf, WALL } from "../draft/uses.js";
import { DASHED_STYLES, glyphOf, headsOf, PEN_STYLES } from "../line-styles.js";
import type { Drawing, Wire } from "../model.js";
import { ARMS, DRAWN, HEAD, JOINT, ODD, pointsTo } from "../sheet.js";
import { ACROSS, bit, DOWN, DX, DY, keyAt, keyOf, opposite, SIDES } from "../sides.js";

/** A short arrow that is at no box is part of a sentence. */
const isProse = ({ ends, cells }: Wire): boolean => cells.length < 5 && !ends.some(({ box }) => box);

function glyphAt({ sheet, lines }: Drawing, x: number, y: number, known: number, pen: LinePen): string | undefined {
  const traits = sheet.traits(x, y);
  const char = sheet.char(x, y);
  const style = PEN_STYLES[pen];
  if (traits & HEAD)
    return char > "~" === (pen !== "ascii")
      ? undefined
      : headsOf(pen).charAt(SIDES.findIndex((side) => pointsTo(traits, side)));
  // Dashes and dots mean something, so they stay.
  if (DASHED_STYLES.some(({ across, down }) => char === across || char === down))
    return pen !== "ascii" ? undefined : traits & ACROSS ? "." : ":";
  const isCurve =
    ".,'`".includes(char) &&
    SIDES.some((side) => known & bit(side) && "-|".includes(sheet.char(x + DX[side], y + DY[side])));
  if (traits & DRAWN || !(traits & (JOINT | ODD) || isCurve))
    return traits & ARMS ? glyphOf(style, traits & ARMS, x) : undefined;
  if (!(traits & JOINT) && !isCurve) return undefined;
  const isMet = (side: 0 | 1 | 2 | 3): boolean => {
    const near = sheet.traits(x + DX[side], y + DY[side]);
    return (
      (pointsTo(near, opposite(side)) && lines.get(x + DX[side], y + DY[side]) !== 0) ||
      ((near & (JOINT | ODD)) === 0 && (near & bit(opposite(side))) !== 0)
    );
  };
  const arms = SIDES.reduce((all: number, side) => (isMet(side) ? all | bit(side) : all), known);
  return arms & ACROSS && arms & DOWN ? glyphOf(style, arms, x) : undefined;
}

/** Undefined if it is drawn so already. */
export function withPen(drawing: Drawing, pen: LinePen): Grid | undefined {
  const { grid, boxes, wires } = drawing;
  if (boxes.length === 0) return undefined;
  const uses = usesOf(drawing);
  const prose = new Set(wires.filter(isProse).flatMap(({ cells }) => cells.map(keyOf)));
  let redrawn: Grid | undefined;
  for (let y = 0; y < grid.height; y++) {
    for (let x = 0; x < grid.width; x++) {
      const use = uses.get(x, y);
      const isText =
        use & TEXT &&
        !(use & WALL && drawing.sheet.traits(x, y) & DRAWN) &&
        !(use & WALL && !(uses.get(x - 1, y) & uses.get(x + 1, y) & TEXT));
      const glyph =
        allArms(use) && !isText && !prose.has(keyAt(x, y)) ? glyphAt(drawing, x, y, allArms(use), pen) : undefined;
      if (glyph === undefined || glyph === grid.getChar(x, y)) continue;
      redrawn ??= grid.clone();
      redrawn.putChar(x, y, glyph, grid.getStyle(x, y));
    }
  }
  return redrawn;
}
