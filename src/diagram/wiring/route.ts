// Finds a way for a line: an A* search over states, each a cell and the direction in which it is entered.

import { boundsOf, clamp, inset, intersect, type Point, type Rect } from "../../base/geometry.js";
import { allArms, asLine, FIXED, TEXT, WALL } from "../draft/uses.js";
import type { Plane } from "../plane.js";
import { axisOf, DX, DY, isSideways, keyAt, opposite, SIDES, type Side } from "../sides.js";
import type { Frontier } from "./frontier.js";

/** A cell where a route may begin or end. */
export interface Gate extends Point {
  /** The way that a route goes as it leaves from here. */
  readonly side: Side;
  readonly cost: number;
  /** Whether the cell is an arrowhead, which needs some line behind it. */
  readonly isHead: boolean;
  /** Whether a tee in the wall behind it is some line already. */
  readonly isTee?: boolean;
}

export interface RouteRequest<Door extends Gate> {
  readonly uses: Plane;
  readonly from: readonly Door[];
  readonly to: readonly Door[];
  /** The cells where the line ran, or is wanted, with what each costs in the place of `STEP`. */
  readonly track: ReadonlyMap<number, number>;
  /** The cells by the ends of wires that are still to be laid. */
  readonly reserved: ReadonlySet<number>;
  /** Whether the line must keep clear of text, which could be taken for its label. */
  readonly isWary: boolean;
  /** After so many steps a search makes do with a good route, where it would have gone on looking for the best. */
  readonly patience: number;
}

export interface Route<Door> {
  readonly from: Door;
  readonly to: Door;
  readonly cells: Point[];
  readonly cost: number;
}

/** What things cost. A step down a row costs twice this, as a cell is twice as tall as it is wide. */
export const STEP = 6;
const BEND = 40;
const BEND_ON_TRACK = 36;
/** For a corner right next to an end, and for one side by side with another or with a wall. */
const CRAMP = 18;
const HAIRPIN = 24;
const CROSSING = 48;
const THROUGH_FRAME = 150;
const CROSSING_ON_TRACK = 8;
const RESERVED = 60;
const BESIDE_LINE = 6;
const BESIDE_TEXT = 28;

/** How far a route may stray from the box that holds its ends. */
const LEEWAY = { columns: 60, rows: 24 };
const MOST_STEPS = 80_000;

/** The gates that are entered going one way: the box that holds them, and the least that any costs. */
interface Target extends Rect {
  readonly side: Side;
  readonly cost: number;
}

const crampAt = ({ side, isHead }: Gate): number => CRAMP / (isSideways(side) ? 1 : 3) / (isHead ? 1 : 2);
const needOf = ({ isHead, isTee }: Gate): number => (isHead ? 1 : isTee ? -1 : 0);
/** A line may turn in the very row below a tee, or above one. */
const mayTurnAt = ({ isTee, side }: Gate): boolean => isTee === true && !isSideways(side);
const turnOf = (side: Side, way: number): Side => ((side + way) & 3) as Side;

/** The fewest corners between going toward `side` and arriving, going toward `last`, at a cell dx,dy away. */
function cornersTo(side: Side, last: Side, dx: number, dy: number): number {
  const isAhead = dx * DX[side] + dy * DY[side] >= 0;
  if (side === last) return !isAhead ? 4 : (isSideways(side) ? dy : dx) === 0 ? 0 : 2;
  if (side === opposite(last)) return 2;
  return isAhead && dx * DX[last] + dy * DY[last] >= 0 ? 1 : 3;
}

class Router<Door extends Gate> {
  private readonly request: RouteRequest<Door>;
  private readonly frontier: Frontier;
  /** The indexes of the gates in `to`, by the state that reaches them. */
  private readonly goals = new Map<number, number[]>();
  private readonly targets: Target[];
  private readonly field: Rect;
  /** Those along the track do not count, however long it is. */
  private steps = 0;
  /** The cheapest visit so far that ends a route, and the step at which the first was found. */
  private arrival = -1;
  private arrivedAt = 0;

  constructor(request: RouteRequest<Door>, frontier: Frontier) {
    const { from, to, uses } = request;
    const around = inset(boundsOf([...from, ...to]), -LEEWAY.columns, -LEEWAY.rows);
    this.request = request;
    this.frontier = frontier;
    this.field = intersect(around, { x: 0, y: 0, width: uses.width, height: uses.height });
    this.targets = SIDES.flatMap((side) => {
      const gates = to.filter((gate) => gate.side === opposite(side));
      const { x, y, width, height } = boundsOf(gates);
      const cost = gates.reduce((least, gate) => Math.min(least, gate.cost), Infinity);
      return gates.length === 0 ? [] : { x, y, width, height, side, cost: Math.ceil(cost) };
    });
    to.forEach((gate, index) => {
      const { x, y, side } = gate;
      for (const way of mayTurnAt(gate) ? [opposite(side), turnOf(side, 1), turnOf(side, 3)] : [opposite(side)]) {
        const state = this.stateOf(x, y, way);
        this.goals.set(state, [...(this.goals.get(state) ?? []), index]);
      }
    });
  }

  private stateOf(x: number, y: number, side: Side): number {
    const { field } = this;
    return 4 * ((y - field.y) * field.width + x - field.x) + side;
  }

  private cellOf(state: number): Point {
    const { field } = this;
    return { x: field.x + ((state >> 2) % field.width), y: field.y + Math.floor((state >> 2) / field.width) };
  }

  /** Gives up after `mostSteps`. */
  search(mostSteps: number): Route<Door> | "none" | "gave up" {
    const { frontier, field, request } = this;
    frontier.reset(4 * field.width * field.height);
    request.from.forEach(({ x, y, side, cost }, gate) => {
      this.reach(x, y, side, Math.ceil(cost), gate, -1);
    });
    for (let visit = frontier.pop(); visit >= 0; visit = frontier.pop()) {
      if ((frontier.gates[visit] as number) < 0) return this.routeTo(visit);
      if (this.steps >= mostSteps && this.arrival < 0) return "gave up";
      if (this.arrival >= 0 && this.steps > Math.max(this.request.patience, this.arrivedAt + this.request.patience / 2))
        return this.routeTo(this.arrival);
      frontier.steps++;
      this.goOnFrom(visit);
    }
    return "none";
  }

  private goOnFrom(visit: number): void {
    const { frontier, request } = this;
    const state = frontier.states[visit] as number;
    const cost = (frontier.costs[visit] as number) | 0;
    const previous = frontier.previous[visit] as number;
    if (previous >= 0 && cost + 1 > (frontier.best[state] as number)) return;
    const { x, y } = this.cellOf(state);
    const isOnTrack = request.track.has(keyAt(x, y));
    if (!isOnTrack) this.steps++;
    const side = (state & 3) as Side;
    const gate = frontier.gates[visit] as number;
    this.reach(x + DX[side], y + DY[side], side, cost + this.costBeside(x, y, side), gate, visit);
    const start = request.from[gate] as Door;
    if ((previous < 0 && !mayTurnAt(start)) || request.uses.get(x, y)) return;
    let bend = isOnTrack ? BEND_ON_TRACK : BEND;
    if (isSideways(side) && request.uses.get(x + DX[side], y) & WALL) bend += HAIRPIN;
    if ((frontier.lengths[visit] as number) <= 2) bend += crampAt(start) * (previous < 0 ? 3 : 1);
    if (isSideways(side) && ((frontier.states[previous] as number) & 3) !== side) bend += HAIRPIN;
    for (let way = 1; way <= 3; way += 2) {
      const turn = turnOf(side, way);
      if (this.canBend(x, y, side, turn)) this.reach(x + DX[turn], y + DY[turn], turn, cost + bend, gate, visit);
    }
  }

  private routeTo(last: number): Route<Door> {
    const { frontier, request } = this;
    const cells: Point[] = [];
    let first = last;
    for (let visit = last; visit >= 0; visit = frontier.previous[visit] as number) {
      cells.push(this.cellOf(frontier.states[visit] as number));
      first = visit;
    }
    const to = request.to[-1 - (frontier.gates[last] as number)] as Door;
    const [start] = cells.reverse();
    const side = (frontier.states[first] as number) & 3;
    const isStart = (gate: Door): boolean => gate.x === start?.x && gate.y === start.y && gate.side === side;
    const from = first === last ? request.from.find(isStart) : request.from[frontier.gates[first] as number];
    return { from: from as Door, to, cells, cost: frontier.costs[last] as number };
  }

  /** A corner that touches the end or the corner of another line would seem to join it. */
  private canBend(x: number, y: number, side: Side, turn: Side): boolean {
    const { uses } = this.request;
    const ahead = uses.get(x + DX[side], y + DY[side]);
    const outside = uses.get(x - DX[turn], y - DY[turn]);
    return !((ahead | outside) & TEXT) && !(allArms(ahead) & axisOf(side)) && !(allArms(outside) & axisOf(turn));
  }

  private costBeside(x: number, y: number, side: Side): number {
    const { uses, track, isWary } = this.request;
    const isUpright = !isSideways(side);
    let cost = 0;
    for (let way = 1; way <= 3; way += 2) {
      const turn = turnOf(side, way);
      const near = uses.get(x + DX[turn], y + DY[turn]);
      const far = isUpright && !near ? uses.get(x + 2 * DX[turn], y) || uses.get(x + 3 * DX[turn], y) & TEXT : 0;
      if (!(near | far)) continue;
      const isOnTrack = track.has(keyAt(x, y));
      const isByText = ((near | far) & (TEXT | WALL)) === TEXT;
      if (isByText && isWary) cost += 20 * BESIDE_TEXT;
      else if (isByText) cost += isOnTrack ? 2 : BESIDE_TEXT * (near && isUpright ? 10 : 1);
      else if (allArms(near) & axisOf(side)) cost += (isOnTrack ? 2 : BESIDE_LINE) * (isUpright ? 5 : 1);
      else if (far & WALL && !isOnTrack) cost += 2;
    }
    return cost;
  }

  /** What the rest of the way will cost. It is put higher for a long way, and as the search runs out of patience. */
  private guess(x: number, y: number, side: Side): number {
    const { targets } = this;
    const haste = 1 + Math.floor(this.steps / this.request.patience);
    let least = 1 << 29;
    for (let index = 0; index < targets.length; index++) {
      const target = targets[index] as Target;
      const dx = clamp(x, target.x, target.x + target.width - 1) - x;
      const dy = clamp(y, target.y, target.y + target.height - 1) - y;
      const distance = Math.abs(dx) + 2 * Math.abs(dy);
      const way = STEP * (haste * distance + Math.max(0, distance - this.request.patience / 12));
      least = Math.min(least, way + BEND * cornersTo(side, target.side, dx, dy) + target.cost);
    }
    return least;
  }

  private reach(x: number, y: number, side: Side, before: number, gate: number, previous: number): void {
    const { field, request, frontier } = this;
    if (x < field.x || y < field.y || x >= field.x + field.width || y >= field.y + field.height) return;
    const state = this.stateOf(x, y, side);
    const key = keyAt(x, y);
    const onTrack = request.track.get(key);
    let cost = before + (onTrack ?? STEP) * (isSideways(side) ? 1 : 2) + (request.reserved.has(key) ? RESERVED : 0);
    const goals = this.goals.get(state);
    if (goals) this.arrive(state, goals, cost + this.costBeside(x, y, side), gate, previous);
    const use = request.uses.get(x, y);
    if (use && previous >= 0) {
      const other = WALL ^ axisOf(side);
      if (use !== other && use !== asLine(other)) return;
      // Right next to a label in the other line, or to its end, a crossing would not be read as one.
      const beside = request.uses.get(x + DY[side], y + DX[side]) | request.uses.get(x - DY[side], y - DX[side]);
      if (onTrack === undefined && !(use & WALL) && beside & (TEXT | FIXED)) return;
      cost += onTrack !== undefined ? CROSSING_ON_TRACK : use & WALL ? THROUGH_FRAME : CROSSING;
    }
    const known = frontier.best[state] as number;
    if (known !== 0 && (cost + 1 >= known || this.steps > 4 * this.request.patience)) return;
    // A route cannot turn where it begins, so it must not keep another that could out of that cell.
    if (previous >= 0) frontier.best[state] = cost + 1;
    // The track is cheaper than any guess, so it is followed to its end first.
    frontier.push(state, cost, onTrack === undefined ? cost + this.guess(x, y, side) : cost, previous, gate);
  }

  private arrive(state: number, goals: readonly number[], cost: number, gate: number, previous: number): void {
    const { frontier, request } = this;
    const length = previous < 0 ? 1 : (frontier.lengths[previous] as number) + 1;
    const isBent = previous >= 0 && ((frontier.states[previous] as number) & 3) !== (state & 3);
    for (const index of goals) {
      const goal = request.to[index] as Door;
      if (length <= needOf(goal) + needOf(request.from[gate] as Door)) continue;
      const side = (state & 3) as Side;
      const turns = side !== opposite(goal.side);
      if (turns && (previous < 0 || !this.canBend(goal.x, goal.y, side, opposite(goal.side)))) continue;
      const total = cost + goal.cost + (turns ? BEND + 3 * crampAt(goal) : isBent ? crampAt(goal) : 0);
      const visit = frontier.push(state, total, total, previous, -1 - index);
      if (this.arrival < 0) this.arrivedAt = this.steps;
      if (this.arrival < 0 || total < (frontier.costs[this.arrival] as number)) this.arrival = visit;
    }
  }
}

/** The cheapest route from any of one set of gates to any of the other; undefined if there is none. */
export function findRoute<Door extends Gate>(request: RouteRequest<Door>, frontier: Frontier): Route<Door> | undefined {
  const { from, to } = request;
  if (from.length === 0 || to.length === 0) return undefined;
  const search = (ends: Partial<RouteRequest<Door>>, mostSteps: number): ReturnType<Router<Door>["search"]> =>
    new Router({ ...request, ...ends }, frontier).search(mostSteps);
  const forward = search({}, request.patience);
  if (forward !== "gave up") return forward === "none" ? undefined : forward;
  // What makes a search long is a far end that is hard to get at, or shut in. From there, the way out is soon seen.
  const back = search({ from: to, to: from }, MOST_STEPS);
  return typeof back === "string" ? undefined : { ...back, from: back.to, to: back.from, cells: back.cells.reverse() };
}
