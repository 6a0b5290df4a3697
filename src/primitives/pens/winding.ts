/** Tells where an edge passes a row, and whether it goes down there. */
export type Cross = (y: number, from: number, to: number, descends: boolean) => void;

/**
 * Calls `span` for each stretch of a row that the edges of a closed path wind round. An edge must pass the row of only
 * one of its ends, so that a corner counts once.
 */
export function fillInside(
  edges: readonly ((cross: Cross) => void)[],
  span: (y: number, from: number, to: number) => void,
): void {
  const rows = new Map<number, [from: number, to: number, turn: number][]>();
  const cross: Cross = (y, from, to, descends) => {
    const row = rows.get(y) ?? [];
    row.push([from, to, descends ? 1 : -1]);
    rows.set(y, row);
  };
  for (const edge of edges) edge(cross);
  for (const [y, crossings] of rows) {
    let winding = 0;
    let [start, end] = [0, 0];
    for (const [from, to, turn] of crossings.sort(([a], [b]) => a - b)) {
      [start, end] = winding === 0 ? [from, to] : [start, Math.max(end, to)];
      winding += turn;
      if (winding === 0) span(y, start, end);
    }
  }
}
