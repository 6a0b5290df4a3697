// Makes new wires.

import { contains, inset, type Point, type Rect } from "../../base/geometry.js";
import type { LinePen } from "../../grid/line-glyphs.js";
import { PackedStyle } from "../../grid/packed-style.js";
import type { Style } from "../../grid/style.js";
import { Draft, type Edited } from "../draft/draft.js";
import { firstThatWorks, Tangle } from "../draft/refusal.js";
import { combined, spread } from "../draft/room.js";
import { habitsOf } from "../habits.js";
import { PEN_STYLES } from "../line-styles.js";
import type { Box, Drawing, Wire } from "../model.js";
import { EAST, keyOf, SIDES, SOUTH, sideOf, step } from "../sides.js";
import { NEW_HEAD, neatest, type Wired, withWires } from "../wiring/lay.js";
import type { EndPlan } from "../wiring/ports.js";
import { STEP } from "../wiring/route.js";
import { OLD_TRACK, type WirePlan } from "../wiring/take-up.js";
import { newLabel } from "../wiring/wire-labels.js";
import { labelWire, tidyWireLabel } from "./label-wire.js";

/** How a new wire is drawn, where that is not as the rest of the picture is. */
export interface WireLook {
  readonly pen?: LinePen | undefined;
  readonly style?: Style | undefined;
  /** Stretches that it should run along. */
  readonly track?: readonly Rect[] | undefined;
}

const cellsOf = (line: Rect): Point[] =>
  Array.from({ length: line.width * line.height }, (_, index) => step(line, line.width > 1 ? EAST : SOUTH, index));

export function newWire(
  draft: Draft,
  ends: readonly EndPlan[],
  { pen, style = {}, track = [] }: WireLook = {},
  label = "",
): WirePlan {
  const habits = habitsOf(draft.drawing);
  draft.intent.links.set(ends, { ends, label });
  return {
    ends,
    labels: label ? [newLabel(label, habits.labelPlace)] : [],
    style: pen ? PEN_STYLES[pen] : habits.wireStyle,
    color: PackedStyle.of(style),
    track: new Map(track.flatMap(cellsOf).map((cell) => [keyOf(cell), OLD_TRACK])),
  };
}

/** The end that a cell stands for: a place on a wall, anywhere on the box that it is in, or the cell itself. */
export function endAt(drawing: Drawing, at: Point, head: string | undefined): EndPlan {
  const box = drawing.boxAt(at.x, at.y);
  const isInside = box !== undefined && contains(inset(box, 1), at);
  if (!box || (isInside && box.isBusy)) return { box: undefined, head, at, hold: "firm" };
  const sides = SIDES.filter((side) => contains(sideOf(box, side), at));
  return sides.length === 1
    ? { box, head, at, side: sides[0], hold: head ? "light" : "firm" }
    : { box, head, hold: "free" };
}

/** An arrow between two cells, either of which may be on a box. Throws `Refusal`. */
export function drawArrow(drawing: Drawing, from: Point, to: Point, look?: WireLook): Edited {
  const ends = [endAt(drawing, from, undefined), endAt(drawing, to, NEW_HEAD)];
  return withWires(() => {
    const draft = new Draft(drawing, { ...to, width: 1, height: 1 });
    return { draft, plans: [newWire(draft, ends, look)] };
  });
}

/** What moving things aside is taken to cost, against a longer line. */
const COST_OF_ROOM = 60 * STEP;

/** Throws `Refusal`. */
export function connectBoxes(drawing: Drawing, from: Box, to: Box, typed = ""): Edited {
  const label = tidyWireLabel(typed);
  const lay = ({ drawing: now, boxes }: Edited, text: string): Wired =>
    withWires(() => {
      const draft = new Draft(now);
      const ends: EndPlan[] = [
        { box: boxes.get(from), head: undefined, hold: "free" },
        { box: boxes.get(to), head: NEW_HEAD, hold: "free" },
      ];
      return { draft, plans: [newWire(draft, ends, {}, text)] };
    });
  const labelAfterwards = (room: Edited): Wired => {
    const bare = lay(room, "");
    const wire = newWireIn(bare.drawing, room.drawing);
    if (!wire) throw new Tangle("there is no room for the label");
    return { ...bare, ...combined(bare, labelWire(bare.drawing, wire, undefined, label)) };
  };
  const distance = Math.abs(from.x - to.x) + 2 * Math.abs(from.y - to.y);
  // Where the way is long and cramped, two more rows above both boxes may open a short one.
  return neatest([0, 2], STEP * distance + COST_OF_ROOM, (rows) => {
    const home = from.parent === to.parent ? from.parent : undefined;
    const room = spread(drawing, {
      way: SOUTH,
      pushes: [from, to].map((at) => ({ at, by: rows })),
      anchors: home ? [home] : [],
      home,
    });
    const ways = label ? [labelAfterwards, (): Wired => lay(room, label)] : [(): Wired => lay(room, "")];
    const wired = firstThatWorks(ways, (way) => way(room));
    return { ...combined(room, wired), cost: wired.cost + (rows > 0 ? COST_OF_ROOM : 0) };
  });
}

/** The wire that a picture has gained. */
export const newWireIn = (after: Drawing, before: Drawing): Wire | undefined =>
  after.wires.find(({ cells }) => cells.some(({ x, y, arms }) => (before.lines.get(x, y) & arms) !== arms));
