// What it takes to put a box down: wires that are in its way are taken up, and anything else refuses it.

import { quote } from "../../base/errors.js";
import { boundsOf, contains, encloses, inset, overlaps, type Point, type Rect, unionOf } from "../../base/geometry.js";
import { once } from "../../base/once.js";
import type { Draft } from "../draft/draft.js";
import { nameOf, Refusal } from "../draft/refusal.js";
import { cellsBeyondEnds, FIXED, TEXT, WALL } from "../draft/uses.js";
import type { Drawing, Wire } from "../model.js";
import { eachOutlineCell } from "../sides.js";

/** A box that holds a wire, its labels, the gaps at its ends, and a corner of each box that it ends at. */
const reachOf = once(({ cells, ends, labels }: Wire): Rect => {
  const corners = boundsOf([...cells, ...ends.flatMap(({ box }) => box ?? [])]);
  return unionOf([inset(corners, -4, -2), ...labels.flatMap(({ rows }) => rows)]);
});

/** The wires that could touch any of these boxes, which saves looking at each cell of the rest at each step of a drag. */
export const wiresNear = ({ wires }: Drawing, rects: readonly Rect[]): Wire[] =>
  wires.filter((wire) => rects.some((rect) => overlaps(reachOf(wire), rect)));

export const isWithinAny = (rects: readonly Rect[], at: Point): boolean => rects.some((rect) => contains(rect, at));

export function isInTheWay(wire: Wire, rects: readonly Rect[], bounds: Rect): boolean {
  const isCovered = (at: Point): boolean => contains(bounds, at) && isWithinAny(rects, at);
  if (
    wire.cells.some(isCovered) ||
    wire.labels.some(({ rows }) => rows.some((row) => rects.some((rect) => overlaps(row, rect))))
  )
    return true;
  return wire.ends.some(({ gap }) => gap > 0) && cellsBeyondEnds(wire).some(isCovered);
}

/** A line that joins nothing, or one with many loose ends as in a sequence diagram, means what its shape says. */
export const canBeLaidAgain = ({ ends }: Wire): boolean =>
  ends.length === 2 ? ends.some(({ box }) => box) : ends.every(({ box }) => box);

/** Throws `Refusal` unless every cell of `rect` is free. `name` is what would go there. */
export function checkFree(draft: Draft, rect: Rect, name: string): void {
  const { drawing, uses } = draft;
  if (rect.x < 0 || rect.y < 0) throw new Refusal(`${name} would go past the ${rect.x < 0 ? "left" : "top"} edge`);
  let obstacle: string | undefined;
  for (let y = rect.y; y < rect.y + rect.height; y++) {
    for (let x = rect.x; x < rect.x + rect.width; x++) {
      const use = uses.get(x, y);
      const box = use & WALL ? drawing.boxAt(x, y) : undefined;
      if (box) throw new Refusal(`${name} would run into ${box.isFrame ? "the frame of " : ""}${nameOf(box)}`);
      if (use)
        obstacle ??= use & TEXT ? quote(drawing.runs.find((run) => contains(run, { x, y }))?.text ?? "") : "a line";
    }
  }
  if (obstacle) throw new Refusal(`${name} would cover ${obstacle}`);
  // The box that it lands in becomes a frame, which lines may cross.
  const home = drawing.boxAt(rect.x, rect.y);
  if (home && !home.isFrame && draft.intent.placeOf(home) === home && encloses(home, rect))
    eachOutlineCell(home, (x, y) => uses.set(x, y, uses.get(x, y) & ~FIXED));
}
