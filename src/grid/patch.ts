import { boundsOf, intersect, type Point, type Rect } from "../base/geometry.js";
import type { Grid } from "./grid.js";

/**
 * The cells that an edit changed, as runs along a row that changed alike, so that a fill costs little.
 *
 *   column | row | length | the 3 words of each cell before | the 3 words after
 */
export type Patch = Int32Array;

const [LENGTH, BEFORE, AFTER, STRIDE] = [2, 3, 6, 9];

const sameCell = (a: Int32Array, atA: number, b: Int32Array, atB: number): boolean =>
  a[atA] === b[atB] && a[atA + 1] === b[atB + 1] && a[atA + 2] === b[atB + 2];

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
  let runs = new Int32Array(16 * STRIDE);
  let end = 0;
  rows.forEach((old, row) => {
    for (let from = 0, at = cells.at(x, y + row); from < old.length; from += 3, at += 3) {
      if (sameCell(old, from, words, at)) continue;
      if (from > 0 && sameCell(old, from, old, from - 3) && sameCell(words, at, words, at - 3)) {
        runs[end - STRIDE + LENGTH] = (runs[end - STRIDE + LENGTH] as number) + 1;
        continue;
      }
      if (end === runs.length) {
        const larger = new Int32Array(2 * end);
        larger.set(runs);
        runs = larger;
      }
      runs[end] = x + from / 3;
      runs[end + 1] = y + row;
      runs[end + LENGTH] = 1;
      for (let word = 0; word < 3; word++) {
        runs[end + BEFORE + word] = old[from + word] as number;
        runs[end + AFTER + word] = words[at + word] as number;
      }
      end += STRIDE;
    }
  });
  return runs.slice(0, end);
}

/** Puts the cells as they were before the edit, or after it. The grid may have been resized since. */
export function replay({ cells }: Grid, patch: Patch, side: "before" | "after"): void {
  const { words } = cells;
  for (let run = 0; run < patch.length; run += STRIDE) {
    const x = patch[run] as number;
    const y = patch[run + 1] as number;
    const end = x + (patch[run + LENGTH] as number);
    const cell = run + (side === "before" ? BEFORE : AFTER);
    for (let at = cells.at(x, y); at < cells.at(end, y); at += 3) {
      for (let word = 0; word < 3; word++) words[at + word] = patch[cell + word] as number;
    }
    cells.touch(y, x, end);
  }
}

/** The smallest box outside which two grids are the same; it is empty if they are. What one lacks counts as blank. */
export function differingArea(a: Grid, b: Grid): Rect {
  const corners: Point[] = [];
  for (let y = 0; y < Math.max(a.height, b.height); y++) {
    const [first, second] = [a.wordsOfRow(y), b.wordsOfRow(y)];
    const [shorter, longer] = first.length < second.length ? [first, second] : [second, first];
    let [from, to] = [0, longer.length - 1];
    while (to >= shorter.length && longer[to] === 0) to--;
    while (to >= 0 && to < shorter.length && longer[to] === shorter[to]) to--;
    while (from < shorter.length && from < to && longer[from] === shorter[from]) from++;
    if (to >= 0) corners.push({ x: Math.floor(from / 3), y }, { x: Math.floor(to / 3), y });
  }
  return boundsOf(corners);
}
