// Adds a box: on its own, at the end of an arrow from another, or in the middle of a wire.

import { inset, intersect, type Point, type Rect, type Size, unionOf } from "../../base/geometry.js";
import { inkedArea } from "../../grid/inked-area.js";
import { PackedStyle } from "../../grid/packed-style.js";
import { measureText } from "../../primitives/text.js";
import { BoxLabel, tidyLabel } from "../draft/box-label.js";
import { Draft, type Edited } from "../draft/draft.js";
import { firstThatWorks, Refusal } from "../draft/refusal.js";
import { combined, type Push, pushesOfFrames, pushesOutOf, type Spread, spread, type Way } from "../draft/spread.js";
import { FIXED } from "../draft/uses.js";
import { newBox } from "../find/boxes.js";
import { habitsOf, styleOfBox } from "../habits.js";
import { glyphOf, type LineStyle, PEN_STYLES } from "../line-styles.js";
import { type Box, type Drawing, type End, labelOfWire, type Wire, wireAt } from "../model.js";
import {
  axisOf,
  bottomOf,
  DOWN,
  EAST,
  eachOutlineCell,
  isStraight,
  keyOf,
  opposite,
  rightOf,
  SOUTH,
  step,
  stretchAt,
} from "../sides.js";
import { NEW_HEAD, neatest, type Wired, withWires } from "../wiring/lay.js";
import type { EndPlan } from "../wiring/ports.js";
import { STEP } from "../wiring/route.js";
import { branchAt, planOfEnd, takeUp, type WirePlan } from "../wiring/take-up.js";
import { newWire } from "./connect.js";
import { canBeLaidAgain, checkFree, isInTheWay } from "./make-way.js";
import type { Labelled } from "./rename.js";

const NAME = "the new box";

/** The rows, or pairs of columns, that are tried round a new box: more lets the lines that it displaces go round. */
const MARGINS = [0, 1, 2, 4];
const COST_OF_MARGIN = 8 * STEP;

function sizeFor(text: string): Size {
  const { width, height } = measureText(text);
  return { width: Math.max(width, 1) + 4, height: height + 2 };
}

/** Draws a box, and returns the plans of the wires that were in its way. */
function put(draft: Draft, box: Box, text: string, style: LineStyle, spared?: Wire): WirePlan[] {
  const displaced = draft.drawing.wires.filter(
    (wire) => wire !== spared && canBeLaidAgain(wire) && isInTheWay(wire, [box], box),
  );
  const plans = displaced
    .map((wire) => takeUp(draft, wire))
    .map((plan) => ({ ...plan, ends: plan.ends.map((end) => planOfEnd(end, undefined, "light")) }));
  checkFree(draft, box, NAME);
  eachOutlineCell(box, (x, y, arms) => {
    draft.put(x, y, glyphOf(style, arms, x), PackedStyle.PLAIN);
    draft.uses.set(x, y, arms | FIXED);
  });
  new BoxLabel(draft.drawing, box, text).write(draft, box);
  draft.intent.places.set(box, box);
  draft.intent.labels.set(box, text);
  return plans;
}

interface Site {
  readonly rect: Rect;
  readonly way: Way;
  /** What the new box comes after. It stays where it is. */
  readonly origin: Rect;
  readonly home: Box | undefined;
  /** The cells to keep clear beyond the new box, and on both sides of it. */
  readonly after: number;
  readonly margin: number;
}

/** Pushes away what stands where a new box is to go. Its frame grows both ways if it must. */
function makeRoom(drawing: Drawing, { rect, way, origin, home, after, margin }: Site): Spread {
  const across = way === EAST ? SOUTH : EAST;
  const anchors = [origin, { x: rightOf(origin), y: bottomOf(origin) }];
  const sides = way === EAST ? inset(rect, -1, -margin) : inset(rect, -1 - 2 * margin, 0);
  const framed = way === EAST ? inset(sides, -margin, 0) : inset(sides, 0, -Math.min(margin, 1));
  const first = spread(drawing, { way: across, pushes: pushesOfFrames(home, framed, across), anchors, home });
  const now = home && first.boxes.get(home);
  const area = way === EAST ? { ...sides, width: rect.width + 1 + after } : { ...sides, height: rect.height + after };
  const labels = first.drawing.wires.filter(canBeLaidAgain).flatMap(({ labels }) => labels.flatMap(({ rows }) => rows));
  const isAhead = ({ at }: Push): boolean =>
    margin === 0 || (way === EAST ? at.x > rightOf(origin) : at.y > bottomOf(origin));
  const pushes = [
    ...pushesOutOf(first.drawing, now, area, way, labels).filter(isAhead),
    ...pushesOfFrames(now, framed, way),
  ];
  const second = spread(first.drawing, { way, pushes, anchors, home: now });
  return { ...combined(first, second), moved: (at) => second.moved(first.moved(at)) };
}

/** Keeps a new box from reaching past the top or the left of its frame, or of the picture. */
function within(home: Box | undefined, { x, y, width, height }: Rect): Rect {
  return { x: Math.max(x, home ? home.x + 2 : 0), y: Math.max(y, home ? home.y + 1 : 0), width, height };
}

const plainCost = (way: Way, distance: number): number => STEP * distance * (way === EAST ? 1 : 2);

/** Below everything else. Throws `Refusal`. */
export function addBox(drawing: Drawing, typed: string): Edited {
  const text = tidyLabel(typed);
  const ink = inkedArea(drawing.grid);
  const left = drawing.boxes.length > 0 ? unionOf(drawing.boxes).x : (ink?.x ?? 0);
  const box = newBox({ x: left, y: ink ? bottomOf(ink) + 2 : 0, ...sizeFor(text) });
  const draft = new Draft(drawing, box);
  put(draft, box, text, PEN_STYLES[habitsOf(drawing).boxPen ?? "single"]);
  return draft.finish();
}

/** To the right of a box or below it, with an arrow from it. Throws `Refusal`. */
export function addNextTo(drawing: Drawing, origin: Box, way: Way, typed: string): Edited {
  const text = tidyLabel(typed);
  const size = sizeFor(text);
  const distance = habitsOf(drawing).distance(way);
  const group = unionOf(origin.group);
  const home = origin.parent;
  const style = origin.isFrame ? PEN_STYLES[habitsOf(drawing).boxPen ?? "single"] : styleOfBox(drawing, origin);
  const ahead = (gap: number): Rect => {
    const corner =
      way === EAST
        ? { x: rightOf(group) + 1 + gap, y: origin.y + ((origin.height - 1) >> 1) - ((size.height - 1) >> 1) }
        : { x: origin.x + (origin.width >> 1) - (size.width >> 1), y: bottomOf(group) + 1 + gap };
    return within(home, { ...corner, ...size });
  };
  const addAt = (rect: Rect, after: number, margin: number): Wired => {
    const box = newBox(rect);
    const room = makeRoom(drawing, { rect, way, origin, home, after, margin });
    const edited = withWires(() => {
      const draft = new Draft(room.drawing, box);
      const plans = put(draft, box, text, style);
      const ends: EndPlan[] = [
        { box: room.boxes.get(origin), head: undefined, hold: "free" },
        { box, head: NEW_HEAD, hold: "free" },
      ];
      return { draft, plans: [newWire(draft, ends), ...plans] };
    });
    return { ...combined(room, edited), cost: edited.cost + COST_OF_MARGIN * margin };
  };
  const inLine = (): Wired =>
    neatest(MARGINS, plainCost(way, distance) + COST_OF_MARGIN, (margin) => {
      const gap = distance + (way === EAST ? 2 * margin : margin);
      return addAt(ahead(gap), way === EAST ? gap : 1 + margin, margin);
    });
  const beside = (): Wired => addAt(firstFreePlace(drawing, ahead(distance), way === EAST ? SOUTH : EAST, home), 1, 0);
  // Lines that have to go round a box in the middle of a fork make a knot, so it goes next to the fork's boxes.
  const [first, last] = [ahead(0), ahead(distance)];
  const path = unionOf([first, last]);
  const meetsFork = drawing.wires.some((wire) => wire.ends.length > 2 && isInTheWay(wire, [path], path));
  return firstThatWorks(meetsFork ? [beside, inLine] : [inLine, beside], (place) => place());
}

/** Slides a box toward `way` until there is nothing under it or right next to it, but for the wall of its frame. */
function firstFreePlace(drawing: Drawing, rect: Rect, way: Way, home: Box | undefined): Rect {
  const room = home ? inset(home, 1) : drawing.grid.area;
  let place = rect;
  while (inkedArea(drawing.grid.view(intersect(inset(place, -2, -1), room)))) place = { ...place, ...step(place, way) };
  return place;
}

function cutInTwo(draft: Draft, wire: Wire, far: End, box: Box): WirePlan[] {
  const { ends, ...plan } = takeUp(draft, wire, wire.ends.length === 2 ? wire.ends : [far]);
  const rest = wire.ends.filter((end) => end !== far);
  const like = (end: End | undefined): EndPlan => ({
    box,
    head: end?.head,
    gap: end?.box ? end.gap : undefined,
    hold: "free",
  });
  const [entry, exit] = [like(far), like(rest.find(({ head }) => !head !== !far.head) ?? rest[0])];
  const near = [...ends.filter((end) => end !== far).map((end) => planOfEnd(end)), entry];
  draft.intent.links.set(wire, { ends: [...rest, entry], label: labelOfWire(wire) });
  draft.intent.links.set(exit, { ends: [exit, far], label: "" });
  return [
    { ...plan, ends: near },
    { ...plan, ends: [planOfEnd(far), exit], labels: [], kept: undefined },
  ];
}

/** Puts a box into a wire at one of its cells, so that the wire leads into it and another out. Throws `Refusal`. */
export function spliceBox(drawing: Drawing, wire: Wire, at: Point, typed: string): Labelled {
  const text = tidyLabel(typed);
  const size = sizeFor(text);
  const cell = wire.cells.find((cell) => keyOf(cell) === keyOf(at));
  const way = cell && (isStraight(cell.arms) ? cell.arms === DOWN : !(cell.arms & axisOf(EAST))) ? SOUTH : EAST;
  const far = branchAt(drawing, wire, at)?.end;
  if (!far) throw new Refusal("a box can go into a branch, but not into the part that the branches share");
  const line = stretchAt(wire.cells, at, way);
  const after = Math.min(habitsOf(drawing).distance(way), way === EAST ? 4 : 2);
  const labelRoom = Math.max(
    0,
    ...wire.labels.map(({ rows }) => (way === EAST ? unionOf(rows).width + 2 : rows.length)),
  );
  const [start, length, own] = way === EAST ? [line.x, line.width, size.width] : [line.y, line.height, size.height];
  const isLabelFirst = far.side !== opposite(way);
  const first = start + after + (isLabelFirst ? labelRoom : 0) + Number(drawing.walls.get(line.x, line.y) !== 0);
  const position = Math.max(first, start + ((length - own) >> 1));
  const corner =
    way === EAST
      ? { x: position, y: line.y - ((size.height - 1) >> 1) }
      : { x: line.x - (size.width >> 1), y: position };
  const origin = { ...line, width: 1, height: 1 };
  const middle = drawing.boxAt(at.x, at.y);
  const home = middle?.isBusy || !middle ? middle : middle.parent;
  const box = newBox(within(home, { ...corner, ...size }));
  const like = wire.ends.find((end) => end.box && !end.box.isFrame)?.box;
  const style = like ? styleOfBox(drawing, like) : PEN_STYLES[wire.style.pen];
  return neatest(MARGINS, plainCost(way, length) + COST_OF_MARGIN, (margin) => {
    const room = makeRoom(drawing, {
      rect: box,
      way,
      origin,
      home,
      after: after + (isLabelFirst ? 0 : labelRoom),
      margin,
    });
    const { wire: now, end } = wireAt(room.drawing, room.moved(far)) ?? {};
    if (!now || !end) throw new Refusal("there is no way to make room");
    const edited = withWires(() => {
      const draft = new Draft(room.drawing, box);
      const halves = cutInTwo(draft, now, end, box);
      return { draft, plans: [...halves, ...put(draft, box, text, style, now)] };
    });
    const starts = new BoxLabel(room.drawing, box, text).startsIn(box);
    return { ...combined(room, edited), cost: edited.cost + COST_OF_MARGIN * margin, starts };
  });
}
