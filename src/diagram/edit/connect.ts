// Makes wires, and changes the ones that there are.

import { contains, inset, type Point, type Rect, unionOf } from "../../base/geometry.js";
import type { LinePen } from "../../grid/line-glyphs.js";
import { PackedStyle } from "../../grid/packed-style.js";
import type { Style } from "../../grid/style.js";
import { tidyLabel } from "../draft/box-label.js";
import { Draft, type Edited } from "../draft/draft.js";
import { firstThatWorks, nameOfWire, Refusal, Tangle } from "../draft/refusal.js";
import { combined, spread, unchanged } from "../draft/spread.js";
import { FIXED } from "../draft/uses.js";
import { rowsOf } from "../find/labels.js";
import { habitsOf } from "../habits.js";
import { glyphOf, PEN_STYLES } from "../line-styles.js";
import { type Box, type Drawing, type End, type Label, labelOfWire, textOfRows, type Wire, wireAt } from "../model.js";
import {
  ACROSS,
  bottomOf,
  DOWN,
  EAST,
  isSideways,
  keyOf,
  NORTH,
  rightOf,
  SIDES,
  type Side,
  SOUTH,
  sideOf,
  step,
  stretchAt,
} from "../sides.js";
import { NEW_HEAD, neatest, type Wired, withWires } from "../wiring/lay.js";
import type { EndPlan } from "../wiring/ports.js";
import { STEP } from "../wiring/route.js";
import { branchAt, eraseLabel, OLD_TRACK, planOfEnd, takeUp, type WirePlan } from "../wiring/take-up.js";
import { newLabel, placeLabel, planOfLabel } from "../wiring/wire-labels.js";
import type { Labelled } from "./rename.js";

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

/** A wire's label is words with single spaces, as two would part it into two labels. */
const tidyWireLabel = (text: string): string => tidyLabel(text).replace(/([ \n])\1+/g, "$1");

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

function writeLabel(
  drawing: Drawing,
  wire: Wire,
  old: Label | undefined,
  text: string,
  isWary: boolean,
  near?: Point,
): Labelled {
  const draft = new Draft(drawing);
  const was = old && planOfLabel(drawing, wire, old);
  const [first] = old?.rows ?? [];
  if (old) eraseLabel(draft, old);
  for (const cell of old?.place === "in" ? wire.cells : []) {
    if (!contains(inset(unionOf(old?.rows ?? []), -1, 0), cell) || !draft.grid.isBlank(cell.x, cell.y)) continue;
    draft.uses.set(cell.x, cell.y, draft.uses.get(cell.x, cell.y) & ~FIXED);
    draft.put(cell.x, cell.y, glyphOf(wire.style, cell.arms, cell.x), PackedStyle.PLAIN);
  }
  const fresh = newLabel(
    text,
    was?.place ?? habitsOf(drawing).labelPlace,
    first && drawing.grid.getStyle(first.x, first.y),
  );
  const label = was ? { ...fresh, pads: was.pads, was: was.was, offCenter: was.offCenter } : fresh;
  const cells = (near && !old && branchAt(drawing, wire, near)?.cells) || wire.cells;
  const starts = text === "" ? [] : placeLabel(draft, label, wire.cells, isWary, cells);
  if (!starts) throw new Tangle(`there is no room for the label of ${nameOfWire(wire)}`);
  const others = labelOfWire({ labels: wire.labels.filter((other) => other !== old) });
  draft.intent.links.set(wire, { ends: wire.ends, label: [others, text].filter(Boolean).join("\n") });
  return { ...draft.finish(), starts };
}

/**
 * Gives a wire a label in the place of `old`, or on the branch that is `near` a cell. A line that is too short for it
 * is stretched. Throws `Refusal`.
 */
export function labelWire(drawing: Drawing, wire: Wire, old: Label | undefined, typed: string, near?: Point): Labelled {
  const text = tidyWireLabel(typed);
  if (old && text === textOfRows(old.rows)) return { ...unchanged(drawing), starts: old.rows };
  const { width, height } = newLabel(text, "above");
  const isInLine = (old?.place ?? habitsOf(drawing).labelPlace) === "in";
  const stretched = (way: typeof EAST | typeof SOUTH): Labelled => {
    const upright = wire.cells.find(({ arms }) => arms === DOWN);
    const [line] =
      way === EAST
        ? rowsOf(wire.cells).sort((a, b) => b.width - a.width)
        : upright
          ? [stretchAt(wire.cells, upright, SOUTH)]
          : [];
    if (!line) throw new Tangle(`there is no room for the label of ${nameOfWire(wire)}`);
    const tees = [line, { x: rightOf(line), y: bottomOf(line) }].filter(({ x, y }) => drawing.walls.get(x, y)).length;
    const by = way === EAST ? width + tees + (isInLine ? 7 : 2) - line.width : height + tees + 2 - line.height;
    const home = drawing.boxAt(line.x + (line.width >> 1), line.y + (line.height >> 1));
    const room = spread(drawing, {
      way,
      pushes: [{ at: { x: rightOf(line), y: bottomOf(line) }, by }],
      anchors: [line],
      home,
    });
    const now = wireAt(room.drawing, room.moved(wire.ends[0] as End))?.wire;
    if (!now) throw new Tangle("there is no way to make room");
    const moved = old && room.moved(old.rows[0] as Point);
    const label = moved && now.labels.find(({ rows }) => rows.some((row) => contains(row, moved)));
    const written = firstThatWorks([true, false], (isWary) => writeLabel(room.drawing, now, label, text, isWary));
    return { ...written, ...combined(room, written) };
  };
  // A label that no longer fits in its line makes the line longer, rather than leave it.
  const keepsPlace = (): Labelled => {
    const written = writeLabel(drawing, wire, old, text, true, near);
    const [start] = written.starts;
    if (isInLine && start && !wire.cells.some(({ y }) => y === start.y))
      throw new Tangle("there is no room for the label");
    return written;
  };
  const ways = [
    keepsPlace,
    () => stretched(EAST),
    () => stretched(SOUTH),
    () => writeLabel(drawing, wire, old, text, false, near),
  ];
  return firstThatWorks(ways, (way) => way());
}

/** Takes an end to a cell, or to the box that is there. Throws `Refusal`. */
export function moveEnd(drawing: Drawing, wire: Wire, end: End, to: Point): Edited {
  if (keyOf(to) === keyOf(end)) return unchanged(drawing);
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
