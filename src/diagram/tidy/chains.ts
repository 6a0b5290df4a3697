// Links each pin to the one in the next row that was meant to be under it, and finds which chains of them are walls.

import type { Box, Drawing, End } from "../model.js";
import { DRAWN, isStroke } from "../sheet.js";
import { ACROSS, bit, bottomOf, DOWN, isSideways, keyAt, keyOf, NORTH, rightOf, SOUTH } from "../sides.js";
import type { Pin } from "./pins.js";

/** How far a wall may wander from one row to the next, as text that overflows pushes it; and a connector. */
const FARTHEST = { wall: 30, connector: 2 };
/** How many rows a wall may be missing from. */
const LONGEST_BREAK = 3;

/** Pins that are linked from the top down. */
export interface Chain {
  readonly pins: Pin[];
  /** Whether it hangs from a line that another hangs from too, as the walls of a box do. */
  readonly mayBeWall: boolean;
}

/** Two chains that a line joins in two rows. */
export interface RaggedBox {
  readonly left: Chain;
  readonly right: Chain;
  readonly top: number;
  readonly bottom: number;
}

const lastOf = ({ pins }: Chain): Pin => pins.at(-1) as Pin;
const isPlus = ({ kind, isDrawn }: Pin): boolean => kind === "joint" && !isDrawn;

function distance(chain: Chain, pin: Pin): number {
  const between = (other: Pin): number => Math.min(Math.abs(pin.x - other.x), Math.abs(pin.count - other.count) + 0.5);
  return Math.min(between(lastOf(chain)), between(chain.pins[0] as Pin));
}

/** The first rows of a ragged table are a straight box too, but a wall goes on from one of its corners. */
function sealedCorners({ sheet }: Drawing, box: Box): number[] {
  const columns = [box.x, rightOf(box)];
  return [
    [box.y, -1],
    [bottomOf(box), 1],
  ].flatMap(([y = 0, way = 0]) => {
    const goesOn = (x: number): boolean =>
      sheet.traits(x, y) & DRAWN ? (sheet.traits(x, y) & DOWN) === DOWN : isStroke(sheet.traits(x, y + way), SOUTH);
    return columns.some(goesOn) ? [] : columns.map((x) => keyAt(x, y));
  });
}

class Linker {
  readonly chains: Chain[] = [];
  readonly chainOf = new Map<Pin, Chain>();
  private readonly drawing: Drawing;
  /** The cells of whole connectors, and the corners of whole boxes that no line leads on from. */
  private readonly settled: ReadonlySet<number>;
  private readonly sealed: ReadonlySet<number>;
  private open: Chain[] = [];

  constructor(drawing: Drawing, rows: readonly (readonly Pin[])[]) {
    const isOnSide = ({ box, x, side, gap }: End): boolean =>
      box !== undefined && (isSideways(side) || (gap <= 0 && x > box.x && x < rightOf(box)));
    const whole = drawing.wires.filter(({ ends }) => ends.every(isOnSide));
    this.drawing = drawing;
    this.sealed = new Set(drawing.boxes.flatMap((box) => sealedCorners(drawing, box)));
    this.settled = new Set(
      whole.flatMap(({ cells }) => cells.filter(({ x, y }) => !drawing.walls.get(x, y)).map(keyOf)),
    );
    for (const [y, row] of rows.entries()) this.linkRow(row, y);
  }

  private canLink(chain: Chain, pin: Pin): boolean {
    const { walls } = this.drawing;
    const last = lastOf(chain);
    const isExact = last.x === pin.x && last.y === pin.y - 1;
    // A wall that is straight already needs no guessing, and the top of a straight box carries on nothing crooked.
    if (walls.get(pin.x, pin.y) & bit(NORTH) || walls.get(last.x, last.y) & bit(SOUTH)) return isExact;
    if (this.sealed.has(keyOf(last)) || this.sealed.has(keyOf(pin))) return isExact && !(isPlus(last) && isPlus(pin));
    // A `+` under a `+` is the corner of another box, unless its line leaves the other way, as one from a wall does.
    if (isPlus(last) && isPlus(pin) && last.arms & pin.arms & ACROSS)
      return pin.y - last.y > 1 && pin.x === last.x && (last.arms & ACROSS) !== ACROSS;
    // A line that leads from box to box is where it was meant to be, though a tee may be left beside it.
    const isTee = (other: Pin): boolean => other.kind === "joint" && (other.arms & ACROSS) === ACROSS;
    if ((this.settled.has(keyOf(last)) && !isTee(pin)) || (this.settled.has(keyOf(pin)) && !isTee(last)))
      return last.x === pin.x;
    const isCorner = isPlus(pin) && pin.edge.length > 1 && (pin.arms & ACROSS) !== ACROSS;
    if (
      isCorner &&
      (last.kind === "head" || (!chain.mayBeWall && pin.edge.some((other) => other !== pin && isPlus(other))))
    )
      return isExact;
    if (last.kind === "crossing" || pin.kind === "crossing") return isExact;
    if (pin.y - last.y > 1 && pin.kind === "head") return false;
    return isExact || last.kind !== "head" || pin.kind !== "head";
  }

  /** What a link is worth; nothing if it is out of the question. */
  private worth(chain: Chain, pin: Pin): number {
    if (!this.canLink(chain, pin)) return 0;
    const last = lastOf(chain);
    if (this.drawing.walls.get(pin.x, pin.y) & bit(NORTH)) return 1000;
    if (pin.kind === "crossing") return 30;
    // A line that goes on where it was, if only beyond a label, is hard to believe anything else of.
    if (last.x === pin.x) return pin.y - last.y === 1 ? 60 : 50;
    if (!chain.mayBeWall && pin.y - last.y > 1) return 0;
    const apart = distance(chain, pin);
    const isWall = chain.mayBeWall && pin.kind !== "head" && pin.isDrawn === last.isDrawn;
    if (apart > (isWall ? FARTHEST.wall : FARTHEST.connector)) return 0;
    // After a break, or below a `+` that may be a bottom corner, the chain has as likely ended.
    const isSure =
      pin.y - last.y === 1 &&
      (last.kind === "line" ||
        last.isDrawn ||
        !last.up ||
        last.edge.length === 1 ||
        last.edge.some(({ kind }) => kind === "line"));
    return (isWall && isSure ? 40 : 12) - apart;
  }

  /** The pairs, in order from the left, that are worth the most together. */
  private bestPairs(pins: readonly Pin[]): [Chain, Pin][] {
    const { open } = this;
    const drift = (index: number): number => (index < 0 ? 0 : (pins[index] as Pin).x - lastOf(open[index] as Chain).x);
    const isInStep = (chain: Chain, index: number): boolean =>
      this.canLink(chain, pins[index] as Pin) &&
      (this.worth(chain, pins[index] as Pin) > 0 || Math.abs(drift(index) - drift(index - 1)) <= FARTHEST.connector);
    const isUnbroken = open.every((chain) => lastOf(chain).y === (pins[0]?.y ?? 0) - 1);
    if (open.length === pins.length && isUnbroken && open.every(isInStep))
      return open.map((chain, index) => [chain, pins[index] as Pin]);
    type Link = { readonly chain: Chain; readonly pin: Pin; readonly total: number; readonly before: Link | undefined };
    // The best run of links among the first so many pins. Only near pins are tried, which keeps this linear.
    const best: (Link | undefined)[] = [undefined];
    let first = 0;
    for (const chain of open) {
      const { x } = lastOf(chain);
      while (first < pins.length && (pins[first] as Pin).x < x - 2 * FARTHEST.wall) first++;
      let end = first;
      while (end < pins.length && (pins[end] as Pin).x <= x + 2 * FARTHEST.wall) end++;
      while (best.length <= end) best.push(best.at(-1));
      const old = best.slice(first, end);
      for (let index = first; index < best.length - 1; index++) {
        const pin = pins[index] as Pin;
        const worth = index < end ? this.worth(chain, pin) : 0;
        const before = old[index - first];
        const link = worth > 0 ? { chain, pin, total: (before?.total ?? 0) + worth, before } : undefined;
        for (const other of [link, best[index]])
          if (other && other.total > (best[index + 1]?.total ?? 0)) best[index + 1] = other;
      }
    }
    const pairs: [Chain, Pin][] = [];
    for (let link = best.at(-1); link; link = link.before) pairs.push([link.chain, link.pin]);
    return pairs.reverse();
  }

  private linkRow(row: readonly Pin[], y: number): void {
    const pairs = this.bestPairs(row.filter(({ arms }) => arms & bit(NORTH)));
    const drifts = pairs.map(([chain, pin]) => pin.x - lastOf(chain).x);
    pairs.forEach(([chain, pin], index) => {
      const last = lastOf(chain);
      const isInRule = (other: Pin): boolean => isPlus(other) && (other.arms & ACROSS) === ACROSS;
      const isOdd = [drifts[index - 1] ?? 0, drifts[index + 1] ?? Infinity, 0].every(
        (near) => Math.abs((drifts[index] as number) - near) > 2,
      );
      // In a table whose cells span columns, a wall may begin well away from where another ended.
      if (isOdd && (isInRule(last) || isInRule(pin))) return;
      last.down = pin;
      pin.up = last;
      chain.pins.push(pin);
      this.chainOf.set(pin, chain);
    });
    const hanging = new Map<Pin[], number>();
    for (const { edge, arms } of row) if (arms & bit(SOUTH)) hanging.set(edge, (hanging.get(edge) ?? 0) + 1);
    for (const pin of row.filter(({ up }) => !up)) {
      const chain = { pins: [pin], mayBeWall: pin.kind === "joint" && (hanging.get(pin.edge) ?? 0) > 1 };
      this.chains.push(chain);
      this.chainOf.set(pin, chain);
    }
    const isBroken = (chain: Chain): boolean => {
      const last = lastOf(chain);
      if (last.y === y || last.kind === "head" || (isPlus(last) && last.up)) return false;
      const isCovered = [0, 1].some((dx) => this.drawing.sheet.traits(last.x + dx, y));
      return y - last.y <= (isCovered ? 2 * LONGEST_BREAK : chain.mayBeWall ? LONGEST_BREAK : 0);
    };
    const going = row
      .filter(({ arms, kind, up }) => arms & bit(SOUTH) && (up || kind !== "crossing"))
      .map((pin) => this.chainOf.get(pin) as Chain);
    const broken = this.open.filter((chain) => isBroken(chain) && lastOf(chain).arms & bit(SOUTH));
    this.open = broken.length === 0 ? going : [...going, ...broken].sort((a, b) => lastOf(a).x - lastOf(b).x);
  }
}

/** Pins of an edge that stand next to each other, and its first and last, as pairs. */
function pairsIn(pins: readonly Pin[]): [Pin, Pin][] {
  const pairs = pins.slice(1).map((pin, index): [Pin, Pin] => [pins[index] as Pin, pin]);
  return pins.length > 2 ? [...pairs, [pins[0] as Pin, pins.at(-1) as Pin]] : pairs;
}

export interface Chains {
  readonly chains: readonly Chain[];
  readonly boxes: readonly RaggedBox[];
  /** The top edges, by their two corners, whose walls no bottom edge closes. */
  readonly unclosed: readonly (readonly [Chain, Chain])[];
}

export function findChains(drawing: Drawing, rows: readonly (readonly Pin[])[]): Chains {
  const { chains, chainOf } = new Linker(drawing, rows);
  const numbers = new Map(chains.map((chain, index) => [chain, index]));
  const tops = new Map<number, readonly [Pin, Pin]>();
  const pairKey = (pair: readonly Pin[]): number =>
    pair.reduce((key, pin) => key * chains.length + (numbers.get(chainOf.get(pin) as Chain) as number), 0);
  const boxes: RaggedBox[] = [];
  for (const { edge } of rows.flat().filter((pin) => pin.edge[0] === pin && pin.edge.length > 1)) {
    const joints = edge.filter(({ kind }) => kind === "joint");
    for (const pair of pairsIn(joints.filter(({ up }) => up))) {
      const [left, right] = tops.get(pairKey(pair)) ?? [];
      if (!left || !right) continue;
      tops.delete(pairKey(pair));
      const [above, below] = [right.x - left.x, pair[1].x - pair[0].x];
      if (Math.abs(above - below) > Math.max(6, above / 3)) continue;
      boxes.push({
        left: chainOf.get(left) as Chain,
        right: chainOf.get(right) as Chain,
        top: left.y,
        bottom: pair[0].y,
      });
    }
    for (const pair of pairsIn(joints.filter(({ down }) => down))) tops.set(pairKey(pair), pair);
  }
  const isTop = ([left, right]: readonly [Pin, Pin]): boolean =>
    !left.up && !right.up && left.edge[0] === left && left.edge.at(-1) === right;
  const unclosed = [...tops.values()]
    .filter(isTop)
    .map(([left, right]) => [chainOf.get(left) as Chain, chainOf.get(right) as Chain] as const);
  return { chains, boxes, unclosed };
}
