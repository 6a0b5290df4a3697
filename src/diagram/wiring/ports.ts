// The places where a wire's end can be.

import { boundsOf, contains, overlaps, type Point, type Rect } from "../../base/geometry.js";
import type { Draft } from "../draft/draft.js";
import { asLine, FIXED, LINE, TEXT } from "../draft/uses.js";
import type { Habits } from "../habits.js";
import { type Box, IN_WALL } from "../model.js";
import { ARMS } from "../sheet.js";
import { axisOf, isSideways, opposite, SIDES, type Side, sideOf, step } from "../sides.js";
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
const BY_CORNER = 40;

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

/** Where an end can meet its box, or how it can be reached if it is loose. */
export function portsOf(draft: Draft, end: EndPlan, habits: Habits, avoided: readonly Side[] = []): Port[] {
  const { uses, intent } = draft;
  const isHead = end.head !== undefined;
  const rect = end.box && intent.placeOf(end.box);
  if (!rect) {
    const { x, y } = end.at as Point;
    // It may stand in a line that runs the other way.
    const sides = SIDES.filter(
      (side) => (end.side ?? side) === side && !(uses.get(x, y) & ~asLine(ARMS ^ axisOf(side))),
    );
    return sides.map((side) => ({ x, y, side, cost: 0, isHead, end, gap: 0 }));
  }
  const ports: Port[] = [];
  const cells = (end.box?.group ?? []).map((member) => intent.placeOf(member)).filter((other) => overlaps(other, rect));
  for (const side of SIDES.filter((side) => !avoided.includes(side))) {
    const wall = sideOf(rect, side);
    const keepsGap =
      end.gap !== undefined && (end.gap <= 0 || (end.side !== undefined && isSideways(end.side) === isSideways(side)));
    const usual = keepsGap ? (end.gap as number) : habits.gap(opposite(side), isHead);
    const count = Math.max(wall.width, wall.height);
    for (let index = 0; index < count; index++) {
      const at = isSideways(side) ? { x: wall.x, y: wall.y + index } : { x: wall.x + index, y: wall.y };
      const cost = costAt(end, wall, at, side);
      const isCorner = index === 0 || index === count - 1;
      // A corner serves only an end that was there, or a box that has nothing but corners on this side.
      const isOwnPlace = cost === 0 && end.side === side;
      if (cost === Infinity || (isCorner && !isOwnPlace && count > 2) || uses.get(at.x, at.y) & (LINE | TEXT)) continue;
      for (const gap of usual === 0 ? [0] : [usual, 0]) {
        const first = step(at, side, Math.max(gap, 0) + 1);
        if (cells.some((cell) => contains(cell, first))) continue;
        if (
          !draft.isFree(boundsOf([step(at, side), first])) ||
          (gap === IN_WALL && isCorner) ||
          (end.hold === "pinned" && gap !== usual)
        )
          continue;
        const isCrowded = (isSideways(side) ? [] : [-1, 1]).some((dx) => uses.get(first.x + dx, first.y) & FIXED);
        ports.push({
          x: first.x,
          y: first.y,
          side,
          cost: cost + (gap === usual ? 0 : OTHER_GAP) + (isCrowded && !isOwnPlace ? 16 : 0),
          isHead: isHead && gap !== IN_WALL,
          isTee: !isHead && gap === IN_WALL,
          end,
          gap,
        });
      }
    }
  }
  return ports;
}
