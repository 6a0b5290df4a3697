// Takes a wire up, whole or a branch at a time, and keeps what is needed to lay it again.

import { isSamePoint, type Point, unionOf } from "../../base/geometry.js";
import type { PackedStyle } from "../../grid/packed-style.js";
import type { Draft } from "../draft/draft.js";
import { asLine, cellsBeyondEnds, LINE, lineArms, TEXT } from "../draft/uses.js";
import { habitsOf } from "../habits.js";
import { glyphOf, type LineStyle } from "../line-styles.js";
import type { Drawing, End, Label, Wire, WireCell } from "../model.js";
import { ARMS, pointsTo } from "../sheet.js";
import { ACROSS, bit, DOWN, isStraight, keyOf, opposite, SIDES, sidesIn, step } from "../sides.js";
import type { EndPlan } from "./ports.js";
import { STEP } from "./route.js";
import { type LabelPlan, planOfLabel } from "./wire-labels.js";

/** A wire that is to be laid, or the branches of one. */
export interface WirePlan {
  readonly ends: readonly EndPlan[];
  readonly labels: readonly LabelPlan[];
  readonly style: LineStyle;
  readonly color: PackedStyle;
  readonly track: Map<number, number>;
  /** The part that is still drawn, which each of `ends` is to join, and the cell where a branch was taken off it. */
  readonly kept?: Kept | undefined;
}

interface Kept {
  readonly cells: WireCell[];
  readonly stumps: readonly WireCell[];
  /** The only arms that a hanging stump may be given. */
  readonly axis?: number;
}

/** What a cell costs where the line ran before, and where it would have run had it moved whole. */
export const OLD_TRACK = STEP / 6;
export const MOVED_TRACK = (2 * STEP) / 3;

export function planOfEnd(end: End, moved: (at: Point) => Point = (at) => at, hold: EndPlan["hold"] = "firm"): EndPlan {
  const at = moved(end.box ? step(end, end.side, end.gap + 1) : end);
  return {
    box: end.box,
    head: end.head,
    at,
    side: opposite(end.side),
    gap: end.gap,
    hold: end.stub > 0 ? "pinned" : hold,
  };
}

export function eraseLabel(draft: Draft, { rows }: Label): void {
  for (const { x, y, width } of rows) {
    for (let column = x; column < x + width; column++) draft.uses.set(column, y, draft.uses.get(column, y) & ~TEXT);
    draft.grid.clear({ x, y, width, height: 1 });
  }
}

/** Whether another wire's head points at this cell, so that the line has to stay there. */
function isPointedAt(drawing: Drawing, cell: WireCell): boolean {
  return SIDES.some((side) => {
    const { x, y } = step(cell, side);
    return (
      !(cell.arms & bit(side)) && drawing.lines.get(x, y) !== 0 && pointsTo(drawing.sheet.traits(x, y), opposite(side))
    );
  });
}

/** What is left of a wire once the branches that lead only to some of its ends are cut off. */
export function pruned(drawing: Drawing, wire: Wire, loose: readonly End[], keepsPointedAt = true): WirePlan["kept"] {
  if (loose.length === wire.ends.length) return undefined;
  const cells = new Map(wire.cells.map((cell) => [keyOf(cell), { ...cell }]));
  const staying = new Set(wire.ends.filter((end) => !loose.includes(end)).map(keyOf));
  const stumps = new Set<WireCell>();
  for (const end of loose) {
    let cell = cells.get(keyOf(end));
    if (cell) cell.arms &= ~bit(end.side);
    while (cell && sidesIn(cell.arms).length <= 1) {
      if (staying.has(keyOf(cell))) return undefined;
      const [side] = sidesIn(cell.arms);
      if (side === undefined) return undefined;
      if (
        keepsPointedAt &&
        !isSamePoint(cell, end) &&
        isPointedAt(drawing, { ...cell, arms: cell.arms | bit(opposite(side)) })
      )
        break;
      cells.delete(keyOf(cell));
      stumps.delete(cell);
      cell = cells.get(keyOf(step(cell, side)));
      if (cell) cell.arms &= ~bit(opposite(side));
    }
    if (cell) stumps.add(cell);
  }
  return { cells: [...cells.values()], stumps: [...stumps] };
}

const distanceTo = (label: Label, { x, y }: Point): number => {
  const area = unionOf(label.rows);
  return (
    Math.max(area.x - x, x - area.x - area.width + 1, 0) + 2 * Math.max(area.y - y, y - area.y - area.height + 1, 0)
  );
};

/** The cell of a wire that a label belongs to. */
export function cellNearest(label: Label, cells: readonly WireCell[]): WireCell {
  const axis = label.place === "left" || label.place === "right" ? DOWN : label.place === "in" ? ARMS : ACROSS;
  const distance = (cell: WireCell): number => distanceTo(label, cell) + (cell.arms & ~axis ? 2 : 0);
  return cells.reduce((best, cell) => (distance(cell) < distance(best) ? cell : best));
}

/**
 * Erases the branches of a wire that lead to `loose`, or all of it, and mends what they touched. Returns the plan that
 * would lay them again as they were; `ends` are the ends that it took up.
 */
export function takeUp(
  draft: Draft,
  wire: Wire,
  loose: readonly End[] = wire.ends,
  isForGood = false,
): Omit<WirePlan, "ends"> & { ends: readonly End[] } {
  const { drawing } = draft;
  const kept = pruned(drawing, wire, loose, !isForGood);
  const ends = kept ? loose : wire.ends;
  const keptArms = new Map(kept?.cells.map((cell) => [keyOf(cell), cell.arms]));
  const labels = wire.labels.filter((label) => !keptArms.has(keyOf(cellNearest(label, wire.cells))));
  const plain =
    wire.cells.find(({ x, y }) => !drawing.walls.get(x, y) && drawing.sheet.traits(x, y)) ??
    (wire.cells[0] as WireCell);
  const color = drawing.grid.getPackedStyle(plain.x, plain.y);
  for (const label of labels) eraseLabel(draft, label);
  const gone = wire.cells.filter((cell) => !keptArms.has(keyOf(cell)));
  for (const cell of cellsBeyondEnds({ ...wire, ends: ends.filter(({ stub }) => stub === 0) })) draft.release(cell);
  for (const cell of gone) if (lineArms(draft.uses.get(cell.x, cell.y)) === cell.arms) draft.release(cell);
  for (const end of ends) draft.release(end);
  draft.eraseCells(gone);
  for (const stump of kept?.stumps ?? []) {
    draft.uses.set(stump.x, stump.y, (draft.uses.get(stump.x, stump.y) & ~LINE) | asLine(stump.arms));
    draft.put(stump.x, stump.y, glyphOf(wire.style, stump.arms, stump.x), color);
  }
  return {
    ends,
    labels: labels.map((label) => planOfLabel(drawing, wire, label)),
    style: wire.cells.every(({ x, y, arms }) => isStraight(arms) || drawing.walls.get(x, y))
      ? habitsOf(drawing).withCorners(wire.style)
      : wire.style,
    color,
    track: new Map(gone.map((cell) => [keyOf(cell), OLD_TRACK])),
    kept,
  };
}

/** The end at the tip of the branch that a cell lies on, and the cells of that branch. A wire that has none is one. */
export function branchAt(
  drawing: Drawing,
  wire: Wire,
  at: Point,
): { end: End; cells: readonly WireCell[] } | undefined {
  if (wire.ends.length === 2)
    return { end: wire.ends.findLast(({ head }) => head) ?? (wire.ends[1] as End), cells: wire.cells };
  for (const end of wire.ends) {
    const kept = new Set(pruned(drawing, wire, [end], false)?.cells.map(keyOf));
    if (kept.size > 0 && !kept.has(keyOf(at)))
      return { end, cells: wire.cells.filter((cell) => !kept.has(keyOf(cell))) };
  }
  return undefined;
}
