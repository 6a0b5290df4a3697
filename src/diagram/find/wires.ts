// Decides where to begin following lines, and which of them are wires rather than punctuation.

import type { Point } from "../../base/geometry.js";
import { DASHED_STYLES, type LineStyle, ODD_STYLES, PEN_STYLES } from "../line-styles.js";
import type { Box, End, Wire } from "../model.js";
import { Plane } from "../plane.js";
import { ARMS, DRAWN, HEAD, isStroke, JOINT, ODD, pointsTo, type Sheet, WORD } from "../sheet.js";
import {
  axisOf,
  bit,
  DX,
  DY,
  isSideways,
  isStraight,
  keyAt,
  keyOf,
  opposite,
  SIDES,
  type Side,
  sideOf,
  step,
} from "../sides.js";
import { type Ground, mostGap, Tracer } from "./tracer.js";

const PLAIN_STYLES = [...Object.values(PEN_STYLES), ...DASHED_STYLES];
const CURVED_ASCII: LineStyle = { ...PEN_STYLES.ascii, corners: "..''" };

/** The style of a line of plain strokes, from the first of them and the first corner. */
function plainStyleOf(sheet: Sheet, { cells }: Tracer): LineStyle {
  let style: LineStyle | undefined;
  let corner = "";
  for (const { x, y, arms } of cells.values()) {
    const char = sheet.char(x, y);
    if (!isStraight(arms) && !(sheet.traits(x, y) & HEAD) && ".'╭╮╰╯".includes(char)) corner = char;
    else style ??= PLAIN_STYLES.find(({ across, down }) => char === (arms & 1 || arms & 4 ? down : across));
  }
  const [first] = cells.values();
  style ??= first && sheet.char(first.x, first.y) > "~" ? PEN_STYLES.single : PEN_STYLES.ascii;
  if (!corner) return style;
  if (style === PEN_STYLES.ascii) return CURVED_ASCII;
  return { ...style, corners: PEN_STYLES.rounded.corners, pen: "rounded" };
}

const LONGEST_RETRIED = 99;

const isWhole = ({ ends }: Tracer): boolean => ends.length > 1 && ends.every(({ box }) => box);
/** A label in the line, or a row between it and a box, could be the misread rest of an odd line. */
const isSure = (tracer: Tracer): boolean =>
  isWhole(tracer) && tracer.labels.length === 0 && tracer.ends.every(({ gap, side }) => gap < 1 || isSideways(side));

class WireFinder {
  readonly wires: Wire[] = [];
  private readonly ground: Ground;
  private readonly sheet: Sheet;
  /** The arms of lines that were followed and turned down, so that none is followed twice. */
  private readonly tried: Plane;
  private readonly crossings = new Map<number, Wire[]>();

  constructor(ground: Ground) {
    const { sheet } = ground;
    this.ground = ground;
    this.sheet = sheet;
    this.tried = new Plane(sheet, Uint8Array);
    for (const box of ground.boxes) for (const side of SIDES) this.beginAtSide(box, side);
    for (let y = 0; y < sheet.height; y++) {
      for (let x = 0; x < sheet.width; x++) {
        const traits = sheet.traits(x, y);
        if (!(traits & HEAD) || ground.walls.get(x, y)) continue;
        const back = SIDES.find((side) => pointsTo(traits, opposite(side))) as Side;
        if (sheet.traits(x + DX[back], y + DY[back]) & bit(opposite(back))) this.begin({ x, y }, back);
      }
    }
    this.joinForks();
  }

  private beginAtSide(box: Box, side: Side): void {
    const { sheet, ground } = this;
    const wall = sideOf(box, side);
    for (let y = wall.y; y < wall.y + wall.height; y++) {
      for (let x = wall.x; x < wall.x + wall.width; x++) {
        let distance = 1;
        while (distance <= mostGap(side) && !sheet.traits(x + distance * DX[side], y + distance * DY[side])) distance++;
        const [nearX, nearY] = [x + distance * DX[side], y + distance * DY[side]];
        const traits = sheet.traits(nearX, nearY);
        if (!traits || ground.walls.get(nearX, nearY)) continue;
        // What begins in the next cell of a table is its text.
        const home = ground.boxAt(nearX, nearY);
        if (home && !home.isFrame) continue;
        if (traits & ODD && distance > 1 && !isSideways(side)) continue;
        const isTee =
          traits & DRAWN || (distance === 1 && sheet.traits(x, y) & JOINT && isStraight(ground.walls.get(x, y)));
        const isLine =
          traits & JOINT ? isTee && traits & bit(opposite(side)) : (traits & axisOf(side)) === axisOf(side);
        // A dashed line may have only a gap between its corner and the box.
        const isBareCorner = distance === 3 && traits & JOINT && sheet.char(nearX, nearY + 1) === "'";
        if (isLine || pointsTo(traits, opposite(side))) this.begin({ x: nearX, y: nearY }, side);
        else if (isBareCorner) this.begin({ x: nearX, y: nearY }, side, true);
      }
    }
  }

  private begin(start: Point, side: Side, isOdd = false): void {
    const { sheet, ground, tried } = this;
    const { x, y } = start;
    if ((ground.lines.get(x, y) | tried.get(x, y)) & axisOf(side)) return;
    const traits = sheet.traits(x, y);
    if (traits & WORD && (sheet.traits(x - 1, y) | sheet.traits(x + 1, y)) & WORD) return;
    const plain = isOdd || traits & ODD ? undefined : new Tracer(ground, start, side);
    let best = plain && this.isWire(plain) ? plain : undefined;
    const rejected = best || !plain ? [] : [plain];
    for (const style of best && isSure(best) ? [] : this.oddStylesAt(start, side)) {
      const odd = new Tracer(ground, start, side, style);
      if (!odd.isPatch && this.isOddWire(odd) && this.worthOf(odd) > (best ? this.worthOf(best) : 0)) best = odd;
      // A short one may be right in another style, when it is followed from its other end.
      else if (odd.isPatch || odd.cells.size > LONGEST_RETRIED) rejected.push(odd);
    }
    if (best) this.accept(best);
    else for (const { cells } of rejected) for (const cell of cells.values()) tried.add(cell.x, cell.y, cell.arms);
  }

  /** Of two readings of one line, the one that explains more of it is right. */
  private worthOf(tracer: Tracer): number {
    return this.strokesOf(tracer) + (isWhole(tracer) ? 0.5 : 0);
  }

  /** The styles that the first few cells of a line could belong to. */
  private oddStylesAt(start: Point, side: Side): LineStyle[] {
    const skip = this.sheet.traits(start.x, start.y) & HEAD ? 1 : 0;
    const [first = "", second = ""] = [skip, skip + 1].map((distance) => {
      const { x, y } = step(start, side, distance);
      return this.sheet.char(x, y);
    });
    return ODD_STYLES.filter(({ across, down, corners }) => {
      if (corners.includes(first) && (skip || across.includes(" "))) return true;
      return isSideways(side)
        ? across.includes(first) && (first !== second || across.length === 1 || !"-─".includes(first))
        : down === first;
    });
  }

  private strokesOf({ cells, labels }: Tracer): number {
    let count = 0;
    const isStrokeAt = (x: number, y: number): boolean => (this.sheet.traits(x, y) & ARMS) !== 0;
    for (const { x, y } of cells.values()) if (isStrokeAt(x, y)) count++;
    for (const { x, y, width } of labels.flatMap(({ rows }) => rows))
      for (let column = x; column < x + width; column++)
        if (cells.has(keyAt(column, y)) && isStrokeAt(column, y)) count--;
    return count;
  }

  private isNearWord(end: End, reach: number): boolean {
    const near = (distance: number): number => this.sheet.traits(end.x + distance * DX[end.side], end.y);
    return !end.box && isSideways(end.side) && (near(1) !== 0 || (reach > 1 && near(2) !== 0));
  }

  private isWire(tracer: Tracer): boolean {
    const { ends } = tracer;
    const [first] = ends;
    if (!first || ends.length < 2) return false;
    const strokes = this.strokesOf(tracer);
    const attached = ends.filter(({ box }) => box);
    const home = this.ground.boxAt(first.x, first.y);
    const isInLabel =
      home &&
      !home.isFrame &&
      ends.every(({ x, y }) => this.ground.boxAt(x, y) === home && !this.ground.walls.get(x, y));
    if (isInLabel && ends.some((end) => this.isNearWord(end, 2))) return false;
    if (strokes === 0) return false;
    if (attached.length >= 2) return true;
    const hasHead = ends.some(({ head }) => head);
    const isDrawn = [...tracer.cells.values()].some(({ x, y }) => this.sheet.traits(x, y) & DRAWN);
    if (attached.length === 0)
      return hasHead && (isDrawn || strokes > 1 || !ends.some((end) => this.isNearWord(end, 2)));
    if (hasHead || isDrawn || attached.some(({ gap, side }) => gap <= 0 && !isSideways(side))) return true;
    return strokes > 2 || (strokes === 2 && !ends.some((end) => this.isNearWord(end, 1)));
  }

  private isOddWire(tracer: Tracer): boolean {
    const { ends, cells, labels } = tracer;
    const strokes = this.strokesOf(tracer);
    const hasHead = ends.some(({ head }) => head);
    const isOdd = ({ x, y }: Point): boolean =>
      !isStroke(this.sheet.traits(x, y), 0) &&
      !(this.sheet.traits(x, y) & (JOINT | HEAD)) &&
      !isStroke(this.sheet.traits(x, y), 1);
    if (strokes === 0 || ![...cells.values()].some(isOdd)) return false;
    // Three dots between two boxes stand for more boxes.
    if (isWhole(tracer)) return hasHead || strokes > 3 || ends.every(({ gap }) => gap <= (strokes > 2 ? 1 : 2));
    return ends.length === 2 && hasHead && labels.length === 0 && strokes > 2;
  }

  private accept(tracer: Tracer): void {
    const { lines, boxAt } = this.ground;
    const { ends, labels } = tracer;
    const wire = {
      cells: [...tracer.cells.values()],
      ends,
      labels,
      style: tracer.style ?? plainStyleOf(this.sheet, tracer),
    };
    for (const { x, y, arms } of wire.cells) lines.add(x, y, arms);
    for (const end of ends) {
      for (let count = 1; count <= end.stub; count++)
        lines.add(end.x + count * DX[end.side], end.y + count * DY[end.side], axisOf(end.side));
      const home = end.stub > 0 ? end.box : end.gap >= 0 && boxAt(end.x, end.y);
      if (home) home.isBusy = true;
    }
    for (const cell of tracer.crossings)
      this.crossings.set(keyOf(cell), [...(this.crossings.get(keyOf(cell)) ?? []), wire]);
    this.wires.push(wire);
  }

  /** The `┼` in the middle of a three-pronged fork is a joint, and no crossing. */
  private joinForks(): void {
    const joined = new Map<Wire, Wire>();
    const current = (wire: Wire): Wire => (joined.has(wire) ? current(joined.get(wire) as Wire) : wire);
    for (const [key, pair] of this.crossings) {
      const [a, b] = pair.map(current);
      if (!a || !b || a === b || !(isFork(a, b, key) || isFork(b, a, key))) continue;
      for (const cell of b.cells) {
        const shared = keyOf(cell) === key && a.cells.find((other) => keyOf(other) === key);
        if (shared) shared.arms |= cell.arms;
        else a.cells.push(cell);
      }
      a.ends.push(...b.ends);
      a.labels.push(...b.labels);
      joined.set(b, a);
    }
    if (joined.size > 0) this.wires.splice(0, Infinity, ...this.wires.filter((wire) => !joined.has(wire)));
  }
}

/** Whether all ends of `prongs` go the same way as an end of `stem`, which runs straight, and are like it. */
function isFork(prongs: Wire, stem: Wire, key: number): boolean {
  const crossing = stem.cells.find((cell) => keyOf(cell) === key) as Point;
  const inLine = stem.ends.filter(({ x, y, side }) => (isSideways(side) ? y === crossing.y : x === crossing.x));
  return inLine.some((middle) => {
    const isLike = (end: End): boolean => end.side === middle.side && !end.head === !middle.head;
    // graph-easy, whose lines often cross like this, ends them two columns from a corner.
    const isOffCenter = middle.box && middle.box.width > 7 && middle.x === middle.box.x + 2;
    return inLine.length > 1 && !isOffCenter && prongs.ends.every(isLike);
  });
}

/** Fills `ground.lines` too. */
export function findWires(ground: Ground): Wire[] {
  return new WireFinder(ground).wires;
}
