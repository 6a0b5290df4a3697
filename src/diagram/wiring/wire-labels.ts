// Finds a place for a wire's label where it will be read as that wire's.

import { inset, type Point, type Rect, type Size, unionOf } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import type { Style } from "../../grid/style.js";
import { textGrid } from "../../primitives/text.js";
import type { Draft } from "../draft/draft.js";
import { allArms, asLine, FIXED, LINE, TEXT, WALL } from "../draft/uses.js";
import { rowsOf } from "../find/labels.js";
import { type Drawing, type Label, type LabelPlace, textOfRows, type Wire, type WireCell } from "../model.js";
import { ACROSS, bottomOf, DOWN, keyOf, rightOf } from "../sides.js";

export interface LabelPlan extends Size {
  readonly text: string;
  /** Each row, and how far it is from the label's left edge. */
  readonly rows: readonly { readonly grid: Grid; readonly indent: number }[];
  readonly place: LabelPlace;
  /** For a label in its line: the blanks that part them, on the left and on the right. */
  readonly pads: readonly [number, number];
  readonly was?: Point | undefined;
  /** How far it was from the middle of its line, if that was near enough to count as centred. */
  readonly offCenter?: number | undefined;
}

export function newLabel(text: string, place: LabelPlace, style?: Style): LabelPlan {
  const rows = text.split("\n").map((row) => ({ grid: textGrid(row, { ...(style && { style }) }), indent: 0 }));
  return {
    text,
    rows,
    place,
    width: Math.max(...rows.map(({ grid }) => grid.width)),
    height: rows.length,
    pads: [1, 1],
    offCenter: 0,
  };
}

const centered = (line: Rect, width: number): number => line.x + ((line.width - width) >> 1);

export function planOfLabel({ grid, sheet }: Drawing, wire: Wire, { rows, place }: Label): LabelPlan {
  const { x, y, width, height } = unionOf(rows);
  const lineY = { above: y + height, below: y - 1, in: y, left: -1, right: -1 }[place];
  const line = rowsOf(wire.cells).find((row) => row.y === lineY && row.x < x + width && x < row.x + row.width);
  const offCenter = line && x - centered(line, width);
  return {
    text: textOfRows(rows),
    rows: rows.map((row) => ({ grid: grid.view(row), indent: row.x - x })),
    place,
    width,
    height,
    pads: [Number(!sheet.traits(x - 1, y)), Number(!sheet.traits(x + width, y))],
    was: { x, y },
    offCenter: offCenter !== undefined && Math.abs(offCenter) <= 1 ? offCenter : undefined,
  };
}

interface Spot extends Rect {
  readonly place: LabelPlace;
  /** The cells of the wire that the label hides. */
  readonly hides?: Rect & { readonly axis: number };
  readonly cost: number;
}

/** A label stays where it is rather than follow the middle of its line by one column. */
const FOR_STAYING = 1;
const PLACE_COST: Record<LabelPlace, number> = { above: 20, right: 20, in: 24, left: 26, below: 30 };

function spotsFor(label: LabelPlan, cells: readonly WireCell[]): Spot[] {
  const { width, height, was, offCenter, pads } = label;
  const spots: Spot[] = [];
  const add = (place: LabelPlace, x: number, y: number, cost: number, hides?: Spot["hides"]): void => {
    const moved = was ? Math.abs(x - was.x) + 2 * Math.abs(y - was.y) : 0;
    const placeCost = place !== label.place ? PLACE_COST[place] : was && moved === 0 ? -FOR_STAYING : 0;
    spots.push({
      x,
      y,
      width,
      height,
      place,
      cost: cost + placeCost + moved / (offCenter === undefined ? 2 : 8),
      ...(hides && { hides }),
    });
  };
  for (const line of rowsOf(cells)) {
    for (let x = line.x - 2; x + width <= line.x + line.width + 2; x++) {
      const overhang = Math.max(0, line.x - x) + Math.max(0, x + width - line.x - line.width);
      const cost = offCenter === undefined ? 0 : Math.abs(x - centered(line, width) - offCenter);
      if (overhang > 2 || overhang >= width) continue;
      add("above", x, line.y - height, cost + 2 * overhang);
      add("below", x, line.y + 1, cost + 2 * overhang);
      const hides = { x: x - pads[0], y: line.y, width: width + pads[0] + pads[1], height: 1, axis: ACROSS };
      if (height === 1 && hides.x > line.x + 1 && hides.x + hides.width < line.x + line.width - 1)
        add("in", x, line.y, cost, hides);
    }
  }
  const upright = new Set(cells.filter(({ arms }) => arms === DOWN).map(keyOf));
  const reach = (x: number, y: number, way: number): number => {
    let count = 0;
    while (count < 30 && upright.has(keyOf({ x, y: y + way * (count + 1) }))) count++;
    return count;
  };
  for (const { x, y } of cells.filter(({ arms }) => arms === DOWN)) {
    const [above, below] = [reach(x, y, -1), reach(x, y, 1) - height + 1];
    if (below < 0) continue;
    const cost = was && label.place !== "above" && label.place !== "below" ? 0 : Math.abs(above - below + 0.5);
    add("right", x + 2, y, cost);
    add("left", x - 1 - width, y, cost);
    const left = was && label.place === "in" && was.x <= x && x < was.x + width ? was.x : x - (width >> 1);
    if (above > 0 && below > 0 && height <= 3) add("in", left, y, cost, { x, y, width: 1, height, axis: DOWN });
  }
  return spots.sort((a, b) => a.cost - b.cost);
}

function fits({ uses }: Draft, { x, y, width, height, hides }: Spot): boolean {
  if (x < 0 || y < 0 || x + width > uses.width || y + height > uses.height) return false;
  if (hides) {
    const [dx, dy] = hides.axis === ACROSS ? [1, 0] : [0, 1];
    const ends = [uses.get(hides.x - dx, hides.y - dy), uses.get(rightOf(hides) + dx, bottomOf(hides) + dy)];
    if (ends.some((use) => allArms(use) !== hides.axis)) return false;
  }
  const area = hides ? unionOf([hides, { x, y, width, height }]) : { x, y, width, height };
  for (let row = area.y; row < area.y + area.height; row++) {
    for (let column = area.x; column < area.x + area.width; column++) {
      const isHidden = hides && column >= hides.x && column < hides.x + hides.width;
      if (uses.get(column, row) !== (isHidden ? asLine(hides.axis) : 0)) return false;
    }
    // Text that is one space away would run into it.
    for (const column of [x - 2, x - 1, x + width, x + width + 1]) if (uses.get(column, row) & TEXT) return false;
  }
  return true;
}

/** Whether another line or other text is so near that the label could be taken for part of it, or it touches one. */
function isAmbiguous({ uses }: Draft, spot: Spot, own: ReadonlySet<number>): boolean {
  const around = inset(spot, -3, -1);
  for (let y = around.y; y < around.y + around.height; y++) {
    for (let x = around.x; x < around.x + around.width; x++) {
      const use = uses.get(x, y);
      const isBeside = y >= spot.y && y < spot.y + spot.height;
      const isOver = x >= spot.x && x < spot.x + spot.width;
      if (use && isBeside && (x === spot.x - 1 || x === spot.x + spot.width)) return true;
      if (use & WALL || own.has(keyOf({ x, y })) || !(use & (LINE | TEXT)) || !(isBeside || isOver)) continue;
      if (use & TEXT || use & asLine(isBeside ? DOWN : ACROSS)) return true;
    }
  }
  return false;
}

/** Puts a label by its wire, or by one branch of that. With `isWary`, no doubtful place will do. Returns where its rows begin. */
export function placeLabel(
  draft: Draft,
  label: LabelPlan,
  cells: readonly WireCell[],
  isWary: boolean,
  branch: readonly WireCell[] = cells,
): Point[] | undefined {
  const own = new Set(cells.map(keyOf));
  const spots = spotsFor(label, branch);
  const stays = ({ x, y }: Spot): boolean => !isWary && x === label.was?.x && y === label.was.y;
  const spot =
    spots.find((spot) => fits(draft, spot) && (spot.hides || stays(spot) || !isAmbiguous(draft, spot, own))) ??
    (isWary ? undefined : spots.find((spot) => fits(draft, spot)));
  if (!spot) return undefined;
  if (spot.hides) {
    const { x, y, width, height } = spot.hides;
    draft.grid.clear(spot.hides);
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++) draft.uses.add(column, row, FIXED);
  }
  return label.rows.map(({ grid, indent }, row) => {
    const isUpright = spot.place === "left" || spot.place === "right";
    const shift = !isUpright ? indent : spot.place === "left" ? label.width - grid.width : 0;
    const start = { x: spot.x + shift, y: spot.y + row };
    draft.write(grid, start);
    return start;
  });
}
