// Rows that were moved take their lines along, with all that does not show in them.

import type { Grid } from "../../../grid/grid.js";
import { TAB_WIDTH } from "../../../grid/text-width.js";
import { rowKeys } from "./row-keys.js";

/** For each row that was moved to, the row that it came from. It may have moved sideways too. */
function findMoves(rows: readonly number[], old: readonly string[], now: readonly string[]): Map<number, number> {
  const keyOf = (texts: readonly string[], y: number): string => texts[y]?.trimStart() ?? "";
  const changed = rows.filter((y) => keyOf(old, y) !== keyOf(now, y));
  const leaving = new Map<string, number[]>();
  for (const y of changed.toReversed()) {
    const key = keyOf(old, y);
    if (key === "") continue;
    if (!leaving.has(key)) leaving.set(key, []);
    leaving.get(key)?.push(y);
  }
  const moves = new Map<number, number>();
  for (const y of changed) {
    const from = leaving.get(keyOf(now, y))?.pop();
    if (from !== undefined) moves.set(y, from);
  }
  return moves;
}

/**
 * The lines in the order that `after` has their rows, of those in `movable`. A row that was left gets an empty line. A
 * new row that lines up with the tabs of the row above begins with them too, as the next recipe of a Makefile must.
 */
export function moveLines(lines: readonly string[], movable: readonly number[], before: Grid, after: Grid): string[] {
  const [old, now] = [rowKeys(before, false), rowKeys(after, false)];
  const moves = findMoves(movable, old, now);
  const result = [...lines];
  for (const from of moves.values()) result[from] = "";
  for (const [to, from] of moves) result[to] = lines[from] as string;
  for (const y of movable) {
    const [tabs = ""] = /^\t+(?=\S|$)/.exec(result[y - 1] ?? "") ?? [];
    if (result[y] === "" && now[y]?.search(/\S/) === TAB_WIDTH * tabs.length) result[y] = tabs;
  }
  return result;
}
