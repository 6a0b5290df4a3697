import type { Grid } from "../../grid/grid.js";
import type { LinePen } from "../../grid/line-glyphs.js";
import { copyCell } from "../draft/draft.js";
import { find } from "../find/find.js";
import type { Drawing } from "../model.js";
import { isStroke } from "../sheet.js";
import { isSideways, opposite, step } from "../sides.js";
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

export interface Tidied {
  /** The very grid that was given, if there was nothing to do. */
  readonly grid: Grid;
  readonly flaws: readonly Flaw[];
}

/** Straightens the boxes and connectors of a picture, and with a `pen` draws them in that. */
export function tidy(picture: Grid, pen?: LinePen): Tidied {
  let drawing = find(picture);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const { grid, flaws } = straighten(drawing);
    const next = grid ?? closeGaps(drawing);
    if (!next) return { grid: (pen && withPen(drawing, pen)) || drawing.grid, flaws };
    drawing = find(next);
  }
  return {
    grid: picture,
    flaws: [{ y: 0, reason: "the walls of this diagram can be matched up in more than one way" }],
  };
}
