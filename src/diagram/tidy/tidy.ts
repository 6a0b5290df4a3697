import type { Grid } from "../../grid/grid.js";
import type { LinePen } from "../../grid/line-glyphs.js";
import { copyCell } from "../draft/draft.js";
import { find } from "../find/find.js";
import type { Drawing } from "../model.js";
import { ARMS, DRAWN, HEAD, isStroke, ODD } from "../sheet.js";
import { bit, DOWN, DY, isSideways, NORTH, opposite, type Side, SOUTH, step } from "../sides.js";
import { withPen } from "./pen.js";
import { type Flaw, straighten } from "./straighten.js";

/** Straightening a frame can show what is wrong inside it, so it is done until nothing changes. */
const MOST_PASSES = 4;

/** Lengthens the lines that touch a box at one end, and stop two or three columns short of one at the other. */
function closeGaps({ grid, sheet, wires }: Drawing): Grid | undefined {
  let mended: Grid | undefined;
  for (const { ends } of wires.filter(
    ({ ends }) => ends.length === 2 && ends.some(({ box, gap }) => box && gap <= 0),
  )) {
    for (const end of ends.filter(({ box, gap, side }) => box && gap > 1 && isSideways(side))) {
      const stroke = end.head ? step(end, opposite(end.side)) : end;
      if (!isStroke(sheet.traits(stroke.x, stroke.y), end.side)) continue;
      mended ??= grid.clone();
      for (let distance = 0; distance <= end.gap; distance++) {
        const from = distance === end.gap ? end : stroke;
        copyCell(grid, from.x, from.y, mended, step(end, end.side, distance).x, end.y);
      }
    }
  }
  return mended;
}

/** The first row where a line stops, and another begins just beside it in the next row. `+` and `|` count if asked. */
function firstKink({ sheet, boxes }: Drawing, withAscii: boolean): number | undefined {
  const isPartOfLine = (x: number, y: number, side: Side): boolean =>
    (sheet.traits(x, y - DY[side]) & (DOWN | ODD)) === DOWN &&
    ![x - 1, x + 1].some((column) => isStroke(sheet.traits(column, y), side));
  const hangs = (x: number, y: number, side: Side): boolean => {
    const traits = sheet.traits(x, y);
    const hasArm =
      traits & DRAWN ? traits & bit(side) : withAscii && isStroke(traits, side) && isPartOfLine(x, y, side);
    return (
      Boolean(hasArm) && !(sheet.traits(x, y + DY[side]) & (traits & DRAWN ? bit(opposite(side)) | HEAD : ARMS | HEAD))
    );
  };
  for (let y = 0; y < sheet.height && (boxes.length > 0 || withAscii); y++)
    for (let x = 0; x < sheet.width; x++)
      if (hangs(x, y, SOUTH) && [-2, -1, 1, 2].some((dx) => hangs(x + dx, y + 1, NORTH))) return y + 1;
  return undefined;
}

export interface Tidied {
  /** The very grid that was given, if there was nothing to do. */
  readonly grid: Grid;
  readonly flaws: readonly Flaw[];
}

/**
 * Straightens the boxes and connectors of a picture, and with a `pen` draws them in that. It is all or nothing: where a
 * kink would be left, the walls were probably matched up wrongly, and the rest is not to be trusted.
 */
export function tidy(picture: Grid, pen?: LinePen): Tidied {
  const leftAlone = (y: number): Tidied => ({
    grid: picture,
    flaws: [{ y, reason: "it is not clear which of these lines belong together" }],
  });
  let drawing = find(picture);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const { grid, flaws } = straighten(drawing);
    const next = grid ?? closeGaps(drawing);
    if (next) {
      drawing = find(next);
      continue;
    }
    const kink = flaws.length > 0 && pass === 0 ? undefined : firstKink(drawing, pass > 0);
    return kink === undefined ? { grid: (pen && withPen(drawing, pen)) || drawing.grid, flaws } : leftAlone(kink);
  }
  return leftAlone(0);
}
