import { intersect, type Rect } from "../primitives/geometry.js";
import type { Grid } from "../primitives/grid.js";

/** The cells that an edit changed: for each, its column and row, its three words before, and its three words after. */
export type Patch = Int32Array;

const STRIDE = 8;

/** Runs `paint`, which stays within `bounds`, and returns what it changed. */
export function record(grid: Grid, bounds: Rect, paint: () => void): Patch {
  // Overwriting half of a wide character blanks its other half, which may lie outside.
  const { x, y, width, height } = intersect({ ...bounds, x: bounds.x - 1, width: bounds.width + 3 }, grid.area);
  const { cells } = grid;
  const { words } = cells;
  const rows = Array.from({ length: height }, (_, row) =>
    words.slice(cells.at(x, y + row), cells.at(x + width, y + row)),
  );
  paint();
  const changes: number[] = [];
  rows.forEach((old, row) => {
    for (let from = 0, at = cells.at(x, y + row); from < old.length; from += 3, at += 3) {
      if (old[from] === words[at] && old[from + 1] === words[at + 1] && old[from + 2] === words[at + 2]) continue;
      changes.push(x + from / 3, y + row);
      for (let word = 0; word < 3; word++) changes.push(old[from + word] as number);
      for (let word = 0; word < 3; word++) changes.push(words[at + word] as number);
    }
  });
  return Int32Array.from(changes);
}

/** Puts the cells as they were before the edit, or after it. The grid may have grown since. */
export function replay({ cells }: Grid, patch: Patch, side: "before" | "after"): void {
  const offset = side === "before" ? 2 : 5;
  for (let index = 0; index < patch.length; index += STRIDE) {
    const x = patch[index] as number;
    const y = patch[index + 1] as number;
    cells.words.set(patch.subarray(index + offset, index + offset + 3), cells.at(x, y));
    cells.touch(y, x, x + 1);
  }
}
