// Characters that stand together, and so are one thing to the eye.

import { boundsOf, encloses, type Point, type Rect } from "../../../base/geometry.js";
import type { Grid } from "../../../grid/grid.js";
import type { Placed } from "../../../primitives/figures/figure.js";
import { onlyColorOf } from "../../../script/clip-commands.js";

type CellTest = (x: number, y: number) => boolean;

/** One blank does not part the words of a line, or a cow from its tail. */
const REACH = { x: 2, y: 1 };

/** The cells that pass a test and can be reached from each other. */
export class Island {
  readonly cells: Point[] = [];
  private readonly seen = new Set<number>();
  private readonly isInk: CellTest;

  constructor(start: Point, isInk: CellTest) {
    this.isInk = isInk;
    this.flood(start);
  }

  get bounds(): Rect {
    return boundsOf(this.cells);
  }

  has(x: number, y: number): boolean {
    return this.seen.has(y * 0x4000 + x);
  }

  private flood(start: Point): void {
    const add = (x: number, y: number): void => {
      if (x < 0 || y < 0 || this.has(x, y) || !this.isInk(x, y)) return;
      this.seen.add(y * 0x4000 + x);
      this.cells.push({ x, y });
    };
    let next = this.cells.length;
    for (add(start.x, start.y); next < this.cells.length; next++) {
      const { x, y } = this.cells[next] as Point;
      for (let dy = -REACH.y; dy <= REACH.y; dy++) for (let dx = -REACH.x; dx <= REACH.x; dx++) add(x + dx, y + dy);
    }
  }

  /** Takes in all that stands within its bounds, such as the eyes of a face. */
  withInside(): this {
    for (let count = 0; count < this.cells.length; ) {
      count = this.cells.length;
      const { x: left, y: top, width, height } = this.bounds;
      for (let y = top; y < top + height; y++)
        for (let x = left; x < left + width; x++) if (!this.has(x, y) && this.isInk(x, y)) this.flood({ x, y });
    }
    return this;
  }
}

export const inkTestOf =
  (grid: Grid): CellTest =>
  (x, y) =>
    !grid.isBlank(x, y);

/** The island that stands round another, as a head does round an eye. */
export function islandAround(inner: Island, grid: Grid): Island | undefined {
  const { bounds } = inner;
  let x = bounds.x - 1;
  while (x >= 0 && grid.isBlank(x, bounds.y)) x--;
  const outer = x < 0 ? undefined : new Island({ x, y: bounds.y }, inkTestOf(grid));
  return outer && encloses(outer.bounds, bounds) ? outer : undefined;
}

/** Some cells as a figure: text if they are one row in one colour, and else a clip. */
export function figureOfCells(grid: Grid, area: Rect, keeps: CellTest = () => true): Placed {
  const cells = grid.view(area).clone();
  for (let y = 0; y < area.height; y++)
    for (let x = 0; x < area.width; x++) if (!keeps(area.x + x, area.y + y)) cells.clear({ x, y, width: 1, height: 1 });
  const [at, fg] = [{ x: area.x, y: area.y }, onlyColorOf(cells)];
  if (area.height > 1 || fg === undefined) return { figure: { kind: "clip", at, grid: cells }, brush: {} };
  return { figure: { kind: "text", at, text: cells.toString().slice(0, -1) }, brush: { fg } };
}
