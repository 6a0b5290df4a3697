import type { Rect } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { find } from "../find/find.js";
import { tidy } from "./tidy.js";

export interface Ragged {
  /** The picture once it is tidied. */
  readonly straightened: Grid;
  /** The boxes that are found only then. Edits know nothing of them. Tidying keeps their rows. */
  readonly boxes: readonly Rect[];
}

/** Undefined for a picture whose boxes are all found as it is. */
export function findRagged(picture: Grid): Ragged | undefined {
  const { grid: straightened } = tidy(picture);
  if (straightened === picture) return undefined;
  const rowsOf = ({ y, height }: Rect): string => `${y},${height}`;
  const straight = new Map<string, number>();
  for (const box of find(picture).boxes) straight.set(rowsOf(box), (straight.get(rowsOf(box)) ?? 0) + 1);
  const boxes = find(straightened).boxes.filter((box) => {
    const left = straight.get(rowsOf(box)) ?? 0;
    straight.set(rowsOf(box), left - 1);
    return left <= 0;
  });
  return boxes.length > 0 ? { straightened, boxes } : undefined;
}
