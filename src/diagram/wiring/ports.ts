// The places where a wire's end can be.

import { boundsOf, contains, inset, overlaps, type Point, type Rect } from "../../base/geometry.js";
import type { Draft } from "../draft/draft.js";
import { asLine, FIXED, LINE, TEXT } from "../draft/uses.js";
import { habitsOf } from "../habits.js";
import { type Box, IN_WALL } from "../model.js";
import { ARMS } from "../sheet.js";
import { axisOf, EAST, isSideways, opposite, SIDES, type Side, SOUTH, sideOf, step } from "../sides.js";
import type { Gate } from "./route.js";

/** An end of a wire that is to be laid. */
export interface EndPlan {
  readonly box: Box | undefined;
  readonly head: string | undefined;
  /** The cell of its box's wall where it was or is wanted; or, for a loose end, its own cell. */
  readonly at?: Point | undefined;
  /** The way that the line left from there. A loose end without one may be reached from any side. */
  readonly side?: Side | undefined;
  readonly gap?: number | undefined;
  /** How much it minds another place on the wall: not at all, a little, or so much that it is `pinned`. */
  readonly hold: "free" | "light" | "firm" | "pinned";
}

export interface Port extends Gate {
  /** Undefined where a branch joins its own wire. */
  readonly end: EndPlan | undefined;
  readonly gap: number;
}

const OTHER_SIDE = { free: 0, light: 48, firm: 72, pinned: Infinity };
const SLIDE = { free: 0, light: 2, firm: 10, pinned: Infinity };
/** For giving up the blank between an end and its box, or the tee, where there is no room for it. */
const OTHER_GAP = 60;
const BY_CORNER = 64;
const CROWDED = 16;

function costAt(end: EndPlan, wall: Rect, at: Point, side: Side): number {
  const along = (point: Point): number => (isSideways(side) ? 2 * point.y : point.x);
  const middle = along({ x: wall.x + (wall.width >> 1), y: wall.y + ((wall.height - 1) >> 1) });
  const byCorner =
    !isSideways(side) && wall.width > 4 && (at.x === wall.x + 1 || at.x === wall.x + wall.width - 2) ? BY_CORNER : 0;
  // Near the middle, being off it costs more than the line that it saves, so a corner does not draw the end away.
  const offMiddle = Math.abs(along(at) - middle);
  if (end.side !== side || !end.at) return OTHER_SIDE[end.hold] + 2 * offMiddle + 5 * Math.min(offMiddle, 6) + byCorner;
  const distance = Math.abs(along(at) - along(end.at));
  return distance === 0 ? 0 : SLIDE[end.hold] + 3 * distance + byCorner;
}

/** It may stand in a line that runs the other way. */
function portsOfLooseEnd({ uses }: Draft, end: EndPlan): Port[] {
  const { x, y } = end.at as Point;
  const sides = SIDES.filter((side) => (end.side ?? side) === side && !(uses.get(x, y) & ~asLine(ARMS ^ axisOf(side))));
  return sides.map((side) => ({ x, y, side, cost: 0, isHead: end.head !== undefined, end, gap: 0 }));
}

/** The ports of one wall, from which a line leaves toward `side`. */
function portsOfWall(draft: Draft, end: EndPlan, wall: Rect, side: Side, usualGap: number): Port[] {
  const { uses } = draft;
  const hasHead = end.head !== undefined;
  const count = Math.max(wall.width, wall.height);
  const ports: Port[] = [];
  for (let index = 0; index < count; index++) {
    const at = step(wall, isSideways(side) ? SOUTH : EAST, index);
    const cost = costAt(end, wall, at, side);
    const isCorner = index === 0 || index === count - 1;
    const isOwnPlace = cost === 0 && end.side === side;
    // A corner serves only an end that was there, or a box that has nothing but corners on this side.
    if (cost === Infinity || (isCorner && !isOwnPlace && count > 2) || uses.get(at.x, at.y) & (LINE | TEXT)) continue;
    for (const gap of usualGap === 0 || end.hold === "pinned" ? [usualGap] : [usualGap, 0]) {
      const { x, y } = step(at, side, Math.max(gap, 0) + 1);
      if ((gap === IN_WALL && isCorner) || !draft.isFree(boundsOf([step(at, side), { x, y }]))) continue;
      const isCrowded = !isSideways(side) && !isOwnPlace && (uses.get(x - 1, y) | uses.get(x + 1, y)) & FIXED;
      const total = cost + (gap === usualGap ? 0 : OTHER_GAP) + (isCrowded ? CROWDED : 0);
      ports.push({
        x,
        y,
        side,
        cost: total,
        isHead: hasHead && gap !== IN_WALL,
        isTee: !hasHead && gap === IN_WALL,
        end,
        gap,
      });
    }
  }
  return ports;
}

/** Where an end can meet its box: from within, if `other` is there. A line may not leave toward the `avoided` sides. */
export function portsOf(draft: Draft, end: EndPlan, other: Point | undefined, avoided: readonly Side[]): Port[] {
  const { intent, drawing } = draft;
  if (!end.box) return portsOfLooseEnd(draft, end);
  const rect = intent.placeOf(end.box);
  const isWithin = other !== undefined && contains(inset(rect, 1), other);
  const neighbours = end.box.group
    .map((member) => intent.placeOf(member))
    .filter((cell) => cell !== rect && overlaps(cell, rect));
  return SIDES.filter((side) => !avoided.includes(side)).flatMap((side) => {
    const isAsBefore = end.side !== undefined && isSideways(end.side) === isSideways(side);
    const gap =
      end.gap !== undefined && (end.gap <= 0 || isAsBefore)
        ? end.gap
        : habitsOf(drawing).gap(opposite(side), end.head !== undefined);
    const ports = portsOfWall(
      draft,
      end,
      sideOf(rect, isWithin ? opposite(side) : side),
      side,
      isWithin ? Math.min(gap, 0) : gap,
    );
    return ports.filter((port) => !neighbours.some((cell) => contains(cell, port)));
  });
}
