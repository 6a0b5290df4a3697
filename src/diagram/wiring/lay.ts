// Lays wires between their ends.

import { isSamePoint, type Point } from "../../base/geometry.js";
import { once } from "../../base/once.js";
import type { Grid } from "../../grid/grid.js";
import { copyCell, type Draft, type Edited } from "../draft/draft.js";
import { firstThatWorks, nameOf, nameOfWire, Refusal, Tangle } from "../draft/refusal.js";
import { allArms, asLine, FIXED, LINE, lineArms, usesOf, WALL } from "../draft/uses.js";
import { type Habits, habitsOf } from "../habits.js";
import { glyphOf, joinedGlyph } from "../line-styles.js";
import { type Drawing, IN_WALL, type WireCell } from "../model.js";
import { HEAD } from "../sheet.js";
import { bit, isSideways, isStraight, keyOf, opposite, SIDES, type Side, sidesIn, step } from "../sides.js";
import { Frontier } from "./frontier.js";
import { type EndPlan, type Port, portsOf } from "./ports.js";
import { findRoute, type Route, type RouteRequest } from "./route.js";
import { OLD_TRACK, type WirePlan } from "./take-up.js";
import { placeLabel } from "./wire-labels.js";

/** The ways to lay wires, in the order in which they are tried. */
const MANNERS = ["near", "wary", "reversed", "other sides", "top and bottom"] as const;
type Manner = (typeof MANNERS)[number];

const frontierOf = once((_: Drawing) => new Frontier());

const sideBetween = (from: Point, to: Point): Side => (to.x > from.x ? 1 : to.x < from.x ? 3 : to.y > from.y ? 2 : 0);

class Wiring {
  private readonly draft: Draft;
  private readonly plan: WirePlan;
  private readonly habits: Habits;
  private readonly search: Pick<RouteRequest<Port>, "reserved" | "patience">;
  private readonly manner: Manner;
  readonly cells: WireCell[];
  private readonly stumps: Set<WireCell>;
  readonly laid: WireCell[] = [];
  cost = 0;

  constructor(draft: Draft, plan: WirePlan, manner: Manner, search: Pick<RouteRequest<Port>, "reserved" | "patience">) {
    this.draft = draft;
    this.plan = plan;
    this.habits = habitsOf(draft.drawing);
    this.search = search;
    this.manner = manner;
    this.cells = [...(plan.kept?.cells ?? [])];
    this.stumps = new Set(plan.kept?.stumps);
    // The search follows the old track from where it begins, so it begins at an end that has stayed.
    const ends = plan.ends.toSorted((a, b) => Number(a.hold === "light") - Number(b.hold === "light"));
    if (!plan.kept) {
      const [first, second] = ends.splice(0, 2) as [EndPlan, EndPlan];
      this.lay(this.between(first, second));
    }
    for (const end of ends) this.lay(this.route(this.portsOf(end), this.joints()));
  }

  private portsOf(end: EndPlan): Port[] {
    const isBound = end.hold === "pinned" || this.plan.labels.length === 0;
    const avoided = SIDES.filter((side) => {
      if (this.manner === "top and bottom") return !isBound && isSideways(side);
      return this.manner === "other sides" && end.hold === "light" && side === end.side;
    });
    const other =
      this.plan.kept?.cells[0] ??
      this.plan.ends
        .filter((each) => each !== end)
        .map(({ box, at }) => (box ? this.draft.intent.placeOf(box) : at))[0];
    const ports = portsOf(this.draft, end, other, avoided);
    if (ports.length > 0) return ports;
    throw new Tangle(
      end.box
        ? `${nameOf(end.box)} has no free place for a line to meet it`
        : "something is in the way of the line's end",
    );
  }

  private between(first: EndPlan, second: EndPlan): Route<Port> {
    const [from, to] = [this.portsOf(first), this.portsOf(second)];
    if (!first.box || first.box !== second.box) return this.route(from, to);
    // A line from a box to itself must not end where it begins.
    const starts = from
      .sort((a, b) => a.cost - b.cost)
      .filter((port, index) => from.findIndex(({ side }) => side === port.side) === index);
    const apartFrom = (start: Port): Port[] =>
      to.filter(({ x, y }) => Math.abs(x - start.x) + 2 * Math.abs(y - start.y) > 2);
    return starts.length === 0
      ? this.route([], [])
      : firstThatWorks(starts, (start) => this.route([start], apartFrom(start)));
  }

  /** Where a branch can join the wire. A stump that would be left hanging must be joined first. */
  private joints(): Port[] {
    const hanging = [...this.stumps].filter(({ arms }) => sidesIn(arms).length < 2);
    return (hanging.length > 0 ? hanging : this.cells).flatMap((cell) => {
      const isStump = this.stumps.has(cell);
      // A fourth arm is read as a crossing, unless the branches still make a fork.
      const mayBeFork = isStump && this.manner === "near";
      if (this.draft.uses.get(cell.x, cell.y) !== asLine(cell.arms) || (sidesIn(cell.arms).length > 2 && !mayBeFork))
        return [];
      const sides = sidesIn(~cell.arms & ((hanging.length > 0 && this.plan.kept?.axis) || WALL));
      return sides.map(
        (side): Port => ({ x: cell.x, y: cell.y, side, cost: isStump ? 0 : 16, isHead: false, end: undefined, gap: 0 }),
      );
    });
  }

  private route(from: readonly Port[], to: readonly Port[]): Route<Port> {
    const { uses } = this.draft;
    // A branch must not cross its own wire.
    const guarded = this.cells.filter(({ x, y }) => !(uses.get(x, y) & FIXED));
    for (const { x, y } of guarded) uses.add(x, y, FIXED);
    const track = this.manner === "other sides" || this.manner === "top and bottom" ? new Map() : this.plan.track;
    const route = findRoute(
      { uses, from, to, track, ...this.search, isWary: this.manner !== "near" },
      frontierOf(this.draft.drawing),
    );
    for (const { x, y } of guarded) uses.set(x, y, uses.get(x, y) & ~FIXED);
    if (!route) throw new Tangle(`there is no way round for ${nameOfWire(this.plan)}`);
    return route;
  }

  private lay({ from, to, cells: points, cost }: Route<Port>): void {
    this.cost += cost;
    const cells = points.map(({ x, y }, index): WireCell => {
      const toward = (other: Point | undefined, port: Port): number =>
        other ? bit(sideBetween({ x, y }, other)) : port.end ? bit(opposite(port.side)) : 0;
      return { x, y, arms: toward(points[index - 1], from) | toward(points[index + 1], to) };
    });
    const joint = to.end ? undefined : cells.pop();
    for (const cell of cells) this.draw(cell);
    if (joint) {
      const own = this.cells.find((cell) => isSamePoint(cell, joint)) as WireCell;
      own.arms |= joint.arms;
      this.draft.uses.add(own.x, own.y, asLine(own.arms));
      if (!this.laid.includes(own)) this.laid.push(own);
      if (!this.restore(own)) this.draft.put(own.x, own.y, glyphOf(this.plan.style, own.arms, own.x), this.plan.color);
    }
    for (const port of [from, to]) this.drawEnd(port);
    this.cells.push(...cells);
    this.laid.push(...cells);
  }

  /** A cell that is used just as it was gets back the very character that it had. */
  private restore({ x, y }: Point): boolean {
    const { drawing, uses, grid } = this.draft;
    const before = usesOf(drawing).get(x, y);
    const isSame = this.plan.track.get(keyOf({ x, y })) === OLD_TRACK || this.plan.kept !== undefined;
    const isPlain = !(drawing.sheet.traits(x, y) & HEAD) && (drawing.sheet.traits(x, y) !== 0 || !(before & FIXED));
    if (!isSame || !isPlain || (before & ~FIXED) !== (uses.get(x, y) & ~FIXED)) return false;
    copyCell(drawing.grid, x, y, grid, x, y);
    return true;
  }

  private draw(cell: WireCell): void {
    const { draft, plan } = this;
    const { x, y, arms } = cell;
    const use = draft.uses.get(x, y);
    const old = draft.grid.getChar(x, y);
    draft.uses.add(x, y, asLine(arms));
    if (this.restore(cell)) return;
    if (!allArms(use)) draft.put(x, y, glyphOf(this.plan.style, arms, x), plan.color);
    else {
      const glyph =
        old === " "
          ? glyphOf(this.plan.style, arms | allArms(use), x)
          : joinedGlyph(old, allArms(use), arms, plan.style.pen);
      draft.put(x, y, glyph, use & WALL ? draft.grid.getPackedStyle(x, y) : plan.color);
    }
  }

  private drawEnd(port: Port): void {
    const { end, gap, side } = port;
    const { draft, plan } = this;
    if (!end) return;
    const inward = opposite(side);
    const tip = gap === IN_WALL ? step(port, inward) : port;
    for (let distance = 0; distance <= Math.max(gap, 0); distance++) {
      const { x, y } = step(port, inward, distance);
      draft.uses.add(x, y, FIXED);
    }
    const hasStub = end.hold === "pinned" && draft.uses.get(step(tip, inward).x, step(tip, inward).y) & LINE;
    if (gap === IN_WALL) this.draw({ x: tip.x, y: tip.y, arms: bit(side) | (hasStub ? bit(inward) : 0) });
    if (end.head && !hasStub) {
      const like = end.head === NEW_HEAD ? undefined : end.head;
      draft.put(
        tip.x,
        tip.y,
        like && end.side === side ? like : this.habits.head(inward, plan.style.pen, like),
        plan.color,
      );
    } else if (
      gap !== IN_WALL &&
      draft.grid.getChar(tip.x, tip.y) === " " &&
      isStraight(lineArms(draft.uses.get(tip.x, tip.y)))
    )
      draft.put(tip.x, tip.y, plan.style.across.charAt(0), plan.color);
  }
}

/** The head of a new wire, which is of the kind that the picture has. */
export const NEW_HEAD = "new";

const cellsAtEnds = ({ ends }: WirePlan): number[] =>
  ends.flatMap(({ at, side }) =>
    at && side !== undefined ? [0, 1, 2, 3].map((distance) => keyOf(step(at, side, distance))) : [],
  );

const onlyMakesWay = ({ ends }: WirePlan): boolean => ends.every(({ hold }) => hold === "firm");

/** Lays wires, first those whose ends have moved and the short ones, each with its labels. Returns what their routes cost. Throws `Tangle`. */
function layWires(draft: Draft, plans: readonly WirePlan[], manner: Manner, patience: number): number {
  let total = 0;
  const reserved = new Set(plans.flatMap(cellsAtEnds));
  const ordered = plans.toSorted(
    (a, b) => Number(onlyMakesWay(a)) - Number(onlyMakesWay(b)) || a.track.size - b.track.size,
  );
  const wirings = (manner === "reversed" ? ordered.reverse() : ordered).map((plan) => {
    for (const key of cellsAtEnds(plan)) reserved.delete(key);
    const { laid, cells, cost } = new Wiring(draft, plan, manner, {
      reserved: plan.track.size > 0 ? reserved : new Set(),
      patience,
    });
    total += cost;
    // At first a label yields to no later line; when that fails, lines come first.
    const placeLabels = (): void => {
      for (const label of plan.labels)
        if (!placeLabel(draft, label, cells, manner !== "near", laid))
          throw new Tangle(`there is no room for the label of ${nameOfWire(plan)}`);
    };
    if (manner === "reversed") return placeLabels;
    placeLabels();
    return undefined;
  });
  for (const placeLabels of wirings) placeLabels?.();
  return total;
}

export interface Wired extends Edited {
  /** How long, crooked and cramped the new lines are. */
  readonly cost: number;
}

/** Begins an edit afresh, and leaves wires to be laid: only the branches that must be, or all of each. */
type Unwired = (keepsBranches: boolean) => { draft: Draft; plans: readonly WirePlan[] };

const PATIENCE = { final: 4000, sketch: 120 };

function layIn(manner: Manner, edit: Unwired, patience: number): { draft: Draft; cost: number } {
  const { draft, plans } = edit(manner === "near" || manner === "wary");
  return { draft, cost: layWires(draft, plans, manner, patience) };
}

/** Makes an edit as many times as it takes to find a clean way for its wires. Throws `Refusal`. */
export function withWires(edit: Unwired): Wired {
  const attempt = (manner: Manner): Wired => {
    const { draft, cost } = layIn(manner, edit, PATIENCE.final);
    return { ...draft.finish(), cost };
  };
  return firstThatWorks(MANNERS, attempt, Tangle);
}

/** About a millisecond of searching. */
const SKETCH_STEPS = 1500;

/** The picture that `withWires` gives, but for hard routes, which it is quicker about. It is not read again and checked. */
export function sketchWires(drawing: Drawing, edit: Unwired): Grid {
  const frontier = frontierOf(drawing);
  const limit = frontier.steps + SKETCH_STEPS;
  const attempt = (manner: Manner): Grid => {
    if (frontier.steps > limit) throw new Tangle("there is no quick way round");
    return layIn(manner, edit, PATIENCE.sketch).draft.picture;
  };
  return firstThatWorks(MANNERS, attempt, Tangle);
}

/** Tries ways in turn, until one costs no more than `enough`, and returns the cheapest. Throws if all are refused. */
export function neatest<Way, Result extends Wired>(
  ways: readonly Way[],
  enough: number,
  attempt: (way: Way) => Result,
): Result {
  let best: Result | undefined;
  let refusal: unknown;
  for (const way of ways) {
    try {
      const result = attempt(way);
      if (!best || result.cost < best.cost) best = result;
      if (best.cost <= enough) break;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal ??= error;
    }
  }
  if (!best) throw refusal;
  return best;
}
