interface Crossing {
  readonly from: number;
  readonly to: number;
  readonly turn: number;
}

/** Finds the inside of a closed path, from where its edges cross rows. */
export class Winding {
  private readonly rows = new Map<number, Crossing[]>();

  /** An edge must cross the row of only one of its ends, so that a corner counts once. */
  cross(y: number, from: number, to: number, descends: boolean): void {
    const row = this.rows.get(y) ?? [];
    row.push({ from, to, turn: descends ? 1 : -1 });
    this.rows.set(y, row);
  }

  /** Calls `visit` for each stretch of a row that the path winds round. */
  eachSpan(visit: (y: number, from: number, to: number) => void): void {
    this.rows.forEach((crossings, y) => {
      let winding = 0;
      let start = 0;
      let end = 0;
      for (const { from, to, turn } of crossings.sort((a, b) => a.from - b.from)) {
        if (winding === 0) start = from;
        end = winding === 0 ? to : Math.max(end, to);
        winding += turn;
        if (winding === 0) visit(y, start, end);
      }
    });
  }
}
