// One frame: cells that belong to nothing, the objects above them, and the picture that both make.

import { inset, intersect, overlaps, type Rect, unionOf } from "../../base/geometry.js";
import { Grid } from "../../grid/grid.js";
import { drawFigure } from "../../primitives/figures/figure.js";
import { boundsOfItem, type ScriptItem, type Statement } from "../../script/read.js";

export interface SceneItem extends ScriptItem {
  /** It is no object yet, but was found in the cells: a box of a diagram, or anything else. */
  readonly loose?: "box" | "cells" | undefined;
  /** It holds what was changed cell by cell, and gives way to the next such change. */
  readonly isPatch?: boolean | undefined;
}

export { boundsOfItem };

/** A line joins the cells beside it, and a wide character reaches into the next. */
const nearby = (area: Rect): Rect => inset(area, -2, -1);

/** More changes than this are drawn again as one area. */
const MOST_AREAS = 8;

/** A blank grid that has only `area`, at the coordinates that it has in a picture. */
export function windowOn({ x, y, width, height }: Rect): Grid {
  return new Grid(width, height).view({ x: -x, y: -y, width: x + width, height: y + height });
}

/** An object on its own. */
export function drawnAlone({ figure, brush }: SceneItem, area: Rect): Grid {
  const window = windowOn(area);
  drawFigure(window, figure, brush);
  return window;
}

/** The objects that are in only one of two lists, or stand in another order. */
function differing(a: readonly SceneItem[], b: readonly SceneItem[]): SceneItem[] {
  let [head, tail] = [0, 0];
  const shorter = Math.min(a.length, b.length);
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  const [old, now] = [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
  const [inOld, inNow] = [new Set(old), new Set(now)];
  const kept = now.filter((item) => inOld.has(item));
  const shuffled = old.filter((item) => inNow.has(item)).filter((item, index) => item !== kept[index]);
  return [...old.filter((item) => !inNow.has(item)), ...now.filter((item) => !inOld.has(item)), ...shuffled];
}

export class CanvasScene {
  /** The picture. While there has been no object, it is the base too. */
  readonly grid: Grid;
  /** From the bottom up. */
  items: readonly SceneItem[];
  /** The `frame` line of a script that it began at. */
  readonly statement: Statement | undefined;
  private under: Grid | undefined;
  /** The objects that the picture shows, until it is drawn again. */
  private drawn: readonly SceneItem[];

  /** `grid` must be what `items` make on `base`. */
  constructor(grid: Grid, items: readonly SceneItem[] = [], base?: Grid, statement?: Statement) {
    this.grid = grid;
    this.items = this.drawn = items;
    this.under = base;
    this.statement = statement;
  }

  get base(): Grid {
    return this.under ?? this.grid;
  }

  get hasLayers(): boolean {
    return this.under !== undefined;
  }

  clone(): CanvasScene {
    return new CanvasScene(this.grid.clone(), this.items, this.under?.clone());
  }

  itemsIn(area: Rect): SceneItem[] {
    return this.items.filter((item) => overlaps(boundsOfItem(item), area));
  }

  setItems(items: readonly SceneItem[]): void {
    this.under ??= this.grid.clone();
    this.items = items;
  }

  /** The areas in which the objects have changed since it was last asked. */
  takeChanges(): Rect[] {
    const areas = this.drawn === this.items ? [] : differing(this.drawn, this.items).map(boundsOfItem);
    this.drawn = this.items;
    const [first, second] = areas;
    const areOne = areas.length > MOST_AREAS || (areas.length === 2 && first && second && overlaps(first, second));
    return areOne ? [unionOf(areas)] : areas;
  }

  /** All that a change to `area` may show in. A fill may flow anywhere in its box. */
  reachOf(area: Rect): Rect {
    let reach = nearby(area);
    for (let fills = this.items.filter(({ figure }) => figure.kind === "fill"); ; ) {
      const wide = nearby(reach);
      const met = fills.filter((fill) => overlaps(boundsOfItem(fill), wide));
      if (met.length === 0) return reach;
      fills = fills.filter((fill) => !met.includes(fill));
      reach = unionOf([reach, ...met.map((fill) => nearby(boundsOfItem(fill)))]);
    }
  }

  /** What some of its objects make on the base. It is right within `reach`, which comes from `reachOf`. */
  render(reach: Rect, items: readonly SceneItem[] = this.items): Grid {
    const area = intersect(nearby(reach), { x: 0, y: 0, width: Infinity, height: Infinity });
    const window = windowOn(area);
    window.putGrid(0, 0, this.base, { spaces: "solid" });
    for (const item of items) if (overlaps(boundsOfItem(item), area)) drawFigure(window, item.figure, item.brush);
    return window;
  }

  redraw(reach: Rect): void {
    const { x, y, width, height } = intersect(reach, this.grid.area);
    if (width === 0) return;
    const window = this.render(reach);
    const isSecondHalf = (column: number, row: number): boolean => window.getChar(column, row) === "";
    for (let row = y; row < y + height; row++) {
      const [from, to] = [x - Number(isSecondHalf(x, row)), x + width + Number(isSecondHalf(x + width, row))];
      this.grid.putGrid(from, row, window.view({ x: from, y: row, width: to - from, height: 1 }), { spaces: "solid" });
    }
  }
}
