import type { Rect } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { find } from "../find/find.js";
import { tidy } from "./tidy.js";

/** The boxes that are found only once a picture is tidied. Edits know nothing of them. Tidying keeps their rows. */
export function raggedBoxes(picture: Grid): Rect[] {
  const { grid } = tidy(picture);
  if (grid === picture) return [];
  const rowsOf = ({ y, height }: Rect): string => `${y},${height}`;
  const straight = new Map<string, number>();
  for (const box of find(picture).boxes) straight.set(rowsOf(box), (straight.get(rowsOf(box)) ?? 0) + 1);
  return find(grid).boxes.filter((box) => {
    const left = straight.get(rowsOf(box)) ?? 0;
    straight.set(rowsOf(box), left - 1);
    return left <= 0;
  });
}
