// Moves an end of a wire, or a stretch of it.

import { contains, isSamePoint, type Point } from "../../base/geometry.js";
import { Draft, type Edited } from "../draft/draft.js";
import { Refusal } from "../draft/refusal.js";
import { unchanged } from "../draft/room.js";
import { type Drawing, type End, labelOfWire, type Wire } from "../model.js";
import { ACROSS, DOWN, EAST, isSideways, keyOf, NORTH, type Side, SOUTH, step, stretchAt } from "../sides.js";
import { withWires } from "../wiring/lay.js";
import { OLD_TRACK, planOfEnd, takeUp } from "../wiring/take-up.js";
import { endAt } from "./connect.js";

/** Takes an end to a cell, or to the box that is there. Throws `Refusal`. */
export function moveEnd(drawing: Drawing, wire: Wire, end: End, to: Point): Edited {
  if (isSamePoint(to, end)) return unchanged(drawing);
  const moved = { ...endAt(drawing, to, end.head), gap: end.box ? end.gap : undefined };
  return withWires(() => {
    const draft = new Draft(drawing, { ...to, width: 1, height: 1 });
    const plan = takeUp(draft, wire, [end], true);
    const link = { ends: wire.ends.map((other) => (other === end ? moved : other)), label: labelOfWire(wire) };
    draft.intent.links.set(wire, link);
    // The search begins at the end that holds on most firmly.
    const ends = plan.ends
      .map((other) => (other === end ? moved : planOfEnd(other)))
      .sort((a, b) => Number(a === moved) - Number(b === moved));
    return { draft, plans: [{ ...plan, ends }] };
  });
}

/** Slides the straight stretch of a wire at a cell sideways, toward `side`. Throws `Refusal`. */
export function moveSegment(drawing: Drawing, wire: Wire, at: Point, side: Side, distance: number): Edited {
  if (distance === 0) return unchanged(drawing);
  const line = stretchAt(wire.cells, at, isSideways(side) ? SOUTH : EAST);
  const onLine = wire.cells.filter((cell) => contains(line, cell));
  const wanted = onLine.map((cell) => step(cell, side, distance));
  const target = { ...line, ...step(line, side, distance) };
  if (target.x < 0 || target.y < 0)
    throw new Refusal(`the line would go past the ${side === NORTH ? "top" : "left"} edge`);
  return withWires(() => {
    const draft = new Draft(drawing, target);
    const plan = takeUp(draft, wire);
    for (const cell of onLine) {
      const isJoint = cell.arms & (isSideways(side) ? ~DOWN : DOWN);
      plan.track.delete(keyOf(cell));
      for (let count = 0; isJoint && count < distance; count++)
        plan.track.set(keyOf(step(cell, side, count)), OLD_TRACK);
    }
    for (const cell of wanted) plan.track.set(keyOf(cell), 0);
    const ends = plan.ends.map((end) =>
      contains(line, end) && end.box ? planOfEnd(end, (port) => step(port, side, distance), "light") : planOfEnd(end),
    );
    const labels = plan.labels.map((label) => ({ ...label, was: label.was && step(label.was, side, distance) }));
    const free = wanted.filter(({ x, y }) => !draft.uses.get(x, y));
    const middle = free[free.length >> 1];
    const isFork = wire.ends.length > 2;
    if (!middle || (isFork && free.length < wanted.length)) throw new Refusal("the line would run into something");
    // One cell of the new stretch is drawn first. It hangs in the air, so each end is led to it.
    const via = { ...middle, arms: 0 };
    const kept = isFork ? undefined : { cells: [via], stumps: [via], axis: isSideways(side) ? DOWN : ACROSS };
    return { draft, plans: [{ ...plan, ends, labels, kept }] };
  });
}
