import { toAnsi } from "../../../grid/ansi/ansi-text.js";
import type { Grid } from "../../../grid/grid.js";

/** Each row as text that is equal only for rows that look the same. */
export function rowKeys(grid: Grid, colored: boolean): string[] {
  return (colored ? toAnsi(grid) : grid.toString()).split("\n").slice(0, -1);
}

/** The rows that look different in two pictures, from the top. */
export function changedRows(before: Grid, after: Grid, colored: boolean): Set<number> {
  const [old, now] = [rowKeys(before, colored), rowKeys(after, colored)];
  const rows = Array.from({ length: Math.max(old.length, now.length) }, (_, y) => y);
  return new Set(rows.filter((y) => (old[y] ?? "") !== (now[y] ?? "")));
}

export function withoutBlankEnd(rows: readonly string[]): string[] {
  return rows.slice(0, rows.findLastIndex((row) => row !== "") + 1);
}
