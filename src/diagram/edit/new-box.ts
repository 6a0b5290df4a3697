// What all ways of adding a box share: making room for it, and drawing it.

import { inset, type Rect, type Size } from "../../base/geometry.js";
import { PackedStyle } from "../../grid/packed-style.js";
import { measureText } from "../../primitives/text.js";
import { BoxLabel } from "../draft/box-label.js";
import type { Draft } from "../draft/draft.js";
import { combined, pushesOfFrames, pushesOutOf, spread } from "../draft/room.js";
import type { Push, Spread, Way } from "../draft/spreader.js";
import { FIXED } from "../draft/uses.js";
import { glyphOf, type LineStyle } from "../line-styles.js";
import type { Box, Drawing, Wire } from "../model.js";
import { bottomOf, EAST, eachOutlineCell, rightOf, SOUTH } from "../sides.js";
import { STEP } from "../wiring/route.js";
import { planOfEnd, takeUp, type WirePlan } from "../wiring/take-up.js";
import { canBeLaidAgain, checkFree, isInTheWay } from "./make-way.js";

const NAME = "the new box";

/** The rows, or pairs of columns, that are tried round a new box: more lets the lines that it displaces go round. */
export const MARGINS = [0, 1, 2, 4];
export const COST_OF_MARGIN = 8 * STEP;

export function sizeFor(text: string): Size {
  const { width, height } = measureText(text);
  return { width: Math.max(width, 1) + 4, height: height + 2 };
}

/** Draws a box, and returns the plans of the wires that were in its way. */
export function put(draft: Draft, box: Box, text: string, style: LineStyle, spared?: Wire): WirePlan[] {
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
export function makeRoom(drawing: Drawing, { rect, way, origin, home, after, margin }: Site): Spread {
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
export function within(home: Box | undefined, { x, y, width, height }: Rect): Rect {
  return { x: Math.max(x, home ? home.x + 2 : 0), y: Math.max(y, home ? home.y + 1 : 0), width, height };
}

export const plainCost = (way: Way, distance: number): number => STEP * distance * (way === EAST ? 1 : 2);
