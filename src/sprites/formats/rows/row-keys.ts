import { toAnsi } from "../../../grid/ansi/ansi-text.js";
import type { Grid } from "../../../grid/grid.js";
/** Each row as text that is equal only for rows that look the same. */
export function rowKeys(grid: Grid, colored: boolean): string[] {
  return (colored ? toAnsi(grid) : grid.toString()).split("\n").slice(0, -1);
}
