// Follows one line, and all that branches off it, to its ends.

import { contains, inset, type Point } from "../../base/geometry.js";
import type { LineStyle } from "../line-styles.js";
import { type Box, type Boxes, type End, IN_WALL, type Label, type Run, type WireCell } from "../model.js";
import type { Plane } from "../plane.js";
import { ARMS, DRAWN, HEAD, isStroke, JOINT, ODD, pointsAlong, pointsTo, type Sheet, WORD } from "../sheet.js";
import { ACROSS, axisOf, bit, DX, DY, isSideways, keyOf, opposite, type Side, step, turnsOf } from "../sides.js";

/** What lines are followed through. */
export interface Ground extends Boxes {
  readonly sheet: Sheet;
  /** The arms of the wires that are known so far. */
  readonly lines: Plane;
}

/** The most blanks between an end and its box. */
export const mostGap = (side: Side): number => (isSideways(side) ? 3 : 2);

const MOST_ODD_ENDS = 6;
const LONGEST_LABEL = 60;
const TALLEST_LABEL = 3;

export class Tracer {
  readonly cells = new Map<number, WireCell>();
  readonly ends: End[] = [];
  readonly labels: Label[] = [];
  /** Where it goes straight over a joint that has all four arms. */
  readonly crossings: WireCell[] = [];
  /** Undefined for a line of `-`, `|` and box-drawing characters. */
  readonly style: LineStyle | undefined;
  private readonly ground: Ground;
  private readonly sheet: Sheet;
  private readonly pending: [from: WireCell, side: Side][] = [];

  /** Begins at a cell from which the line goes on toward `side`. */
  constructor(ground: Ground, start: Point, side: Side, style?: LineStyle) {
    this.ground = ground;
    this.sheet = ground.sheet;
    this.style = style;
    const first = this.cellAt(start.x, start.y);
    const traits = this.traits(first);
    if (pointsTo(traits, opposite(side))) this.end(first, opposite(side));
    else this.pending.push([first, opposite(side)]);
    if (traits & HEAD) this.pending.push([first, side]);
    else this.goOn(first, side);
    for (let next = this.pending.pop(); next && !this.isPatch; next = this.pending.pop()) this.leave(next[0], next[1]);
    if (this.ends.every(({ box }) => box)) return;
    // A line that leads to no other box, such as a table's rule two rows down, must come closer to count.
    const isFar = ({ gap, head, side }: End): boolean =>
      gap > (isSideways(side) ? 1 : 0) + (head ? 2 - Number(!isSideways(side)) : 0);
    this.ends.forEach((end, index) => {
      if (isFar(end)) this.ends[index] = { ...end, box: undefined, gap: 0 };
    });
  }

  /** Whether this is a patch of `*` or `#`, and no line: it branches at every turn. */
  get isPatch(): boolean {
    return this.style !== undefined && this.ends.length + this.pending.length > MOST_ODD_ENDS;
  }

  private traits({ x, y }: Point): number {
    return this.sheet.traits(x, y);
  }

  private isWall({ x, y }: Point): boolean {
    return this.ground.walls.get(x, y) !== 0;
  }

  private cellAt(x: number, y: number): WireCell {
    const cell = { x, y, arms: 0 };
    const known = this.cells.get(keyOf(cell));
    if (!known) this.cells.set(keyOf(cell), cell);
    return known ?? cell;
  }

  /** Draws the line on by `count` cells, and returns the last. */
  private extend(from: WireCell, side: Side, count = 1): WireCell {
    let cell = from;
    for (let done = 0; done < count; done++) {
      cell.arms |= bit(side);
      cell = this.cellAt(cell.x + DX[side], cell.y + DY[side]);
      cell.arms |= bit(opposite(side));
    }
    return cell;
  }

  private isOwnStroke(at: Point, side: Side): boolean {
    const { style } = this;
    if (!style) return isStroke(this.traits(at), side);
    const char = this.sheet.char(at.x, at.y);
    return isSideways(side) ? char !== " " && style.across.includes(char) : char === style.down;
  }

  private isOwnJoint(at: Point, side: Side): boolean {
    const traits = this.traits(at);
    if (traits & JOINT && traits & bit(opposite(side))) return true;
    if (!traits || traits & DRAWN) return false;
    const char = this.sheet.char(at.x, at.y);
    if (this.style) return this.style.corners.includes(char);
    return ".,'`".includes(char) && turnsOf(side).some((turn) => isStroke(this.traits(step(at, turn)), turn));
  }

  private isHead(at: Point, side: Side): boolean {
    const traits = this.traits(at);
    if (!pointsTo(traits, side)) return false;
    return !(traits & WORD) || !((this.sheet.traits(at.x - 1, at.y) | this.sheet.traits(at.x + 1, at.y)) & WORD);
  }

  /** Whether a cell carries on a line that comes to it going toward `side`. */
  private takes(at: Point, side: Side): boolean {
    if (!this.traits(at) || this.isWall(at) || this.ground.lines.get(at.x, at.y) & bit(opposite(side))) return false;
    return this.isOwnStroke(at, side) || this.isHead(at, side) || this.isOwnJoint(at, side);
  }

  private hasGaps(side: Side): boolean {
    return isSideways(side) && this.style?.across.includes(" ") === true;
  }

  /** Whether the line is there again beyond a cell, or beyond the lines that run next to that. */
  private resumes(at: Point, side: Side): boolean {
    for (let count = 1; count <= 3; count++) {
      const next = step(at, side, count);
      const traits = this.traits(next);
      if (this.takes(next, side)) return true;
      if (this.isWall(next)) return count === 1 && this.isTee(next, side);
      if (traits ? !(traits & axisOf(turnsOf(side)[0])) : count > 1 || !this.hasGaps(side)) return false;
    }
    return false;
  }

  /** Whether a cell of a wall has a joint for a line that comes to it going toward `side`. */
  private isTee(wall: Point, side: Side): boolean {
    const traits = this.traits(wall);
    if (!(traits & JOINT && traits & bit(opposite(side)))) return false;
    return (traits & DRAWN) !== 0 || this.ground.walls.get(wall.x, wall.y) === (ARMS ^ axisOf(side));
  }

  /** Whether some line, of any style, leaves a cell. */
  private hasLineToward(at: Point, side: Side): boolean {
    const near = step(at, side);
    const traits = this.traits(near) || (isSideways(side) ? this.traits(step(at, side, 2)) & ~JOINT : 0);
    if (this.isWall(near) && !(traits & JOINT)) return false;
    return (traits & bit(opposite(side))) !== 0 || pointsTo(traits, side);
  }

  /** Whether the line passes over or under another in this cell. */
  private crosses(at: Point, side: Side): boolean {
    const traits = this.traits(at);
    const [left, right] = turnsOf(side);
    if (!(traits & (ARMS | HEAD)) || this.isOwnStroke(at, side)) return false;
    if ((traits & (DRAWN | ARMS)) === (DRAWN | ARMS)) return true;
    if (isStroke(traits, left) || pointsAlong(traits, axisOf(left))) return this.resumes(at, side);
    return !(traits & HEAD) && this.hasLineToward(at, left) && this.hasLineToward(at, right) && this.resumes(at, side);
  }

  private leave(from: WireCell, side: Side): void {
    if (from.arms & bit(side)) return;
    const next = step(from, side);
    const traits = this.traits(next);
    if (this.isWall(next)) this.meetWall(from, side);
    else if (this.crosses(next, side)) {
      const cell = this.extend(from, side);
      if (traits & JOINT) this.crossings.push(cell);
      this.pending.push([cell, side]);
    } else if (this.takes(next, side)) this.enter(from, side, 1);
    else if (!this.style && isStroke(traits, turnsOf(side)[0]) && !this.ground.lines.get(next.x, next.y))
      this.joinSideways(from, side);
    else if (!traits && this.hasGaps(side) && this.resumes(next, side))
      this.pending.push([this.extend(from, side), side]);
    else if (this.boxAhead(from, side) || !this.skipLabel(from, side)) this.end(from, side);
  }

  private enter(from: WireCell, side: Side, distance: number): void {
    const known = this.cells.get(keyOf(step(from, side, distance)));
    const cell = this.extend(from, side, distance);
    if (this.isHead(cell, side)) this.end(cell, side);
    else if (distance > 1 && this.crosses(cell, side)) this.pending.push([cell, side]);
    else if (!known || !(this.traits(cell) & JOINT)) this.goOn(cell, side);
  }

  /** A `-` that runs into a `|` joins it, though no `+` says so. */
  private joinSideways(from: WireCell, side: Side): void {
    const cell = this.extend(from, side);
    const turns = turnsOf(side).filter((turn) => this.takes(step(cell, turn), turn) || this.isWall(step(cell, turn)));
    for (const turn of turns) this.pending.push([cell, turn]);
    if (turns.length === 0) this.end(cell, side);
  }

  private goOn(cell: WireCell, side: Side): void {
    const exits = this.exitsOf(cell, side);
    if (exits.length === 0) this.end(cell, side);
    for (const exit of exits) this.pending.push([cell, exit]);
  }

  private exitsOf(cell: WireCell, side: Side): Side[] {
    const traits = this.traits(cell);
    const turns = turnsOf(side);
    if (!this.style && !(traits & (JOINT | ODD)) && traits & ARMS) return this.exitsOfStroke(cell, side);
    const ways = [side, ...turns];
    if (traits & DRAWN && traits & JOINT) return ways.filter((way) => traits & bit(way));
    if (this.style && !this.isOwnJoint(cell, side)) return [side];
    const leads = (way: Side): boolean => {
      const next = step(cell, way);
      if (this.isWall(next)) return this.isTee(next, way);
      if (!this.traits(next)) return this.hasGaps(way) && this.resumes(next, way);
      return this.takes(next, way)
        ? !this.isOwnJoint(next, way) || this.isOwnStroke(next, way)
        : this.crosses(next, way);
    };
    const sure = ways.filter(leads);
    // In a line of `#` or `.`, a crossing looks like any other cell.
    if (sure.length === 3 || (this.isOwnStroke(cell, side) && sure.length === 0 && this.isWall(step(cell, side))))
      return [side];
    if (sure.length > 0) return sure;
    const joints = ways.filter((way) => this.takes(step(cell, way), way));
    if (joints.length > 0) return joints.slice(0, 1);
    return [turns.find((turn) => this.hasGaps(turn) && this.boxAhead(cell, turn)?.gap === 2) ?? side];
  }

  /** A straight line goes on, and branches where another begins right against it. */
  private exitsOfStroke(cell: WireCell, side: Side): Side[] {
    const [left, right] = turnsOf(side);
    const touches = (turn: Side): boolean => isStroke(this.sheet.traits(cell.x + DX[turn], cell.y + DY[turn]), turn);
    if (touches(left) === touches(right)) return [side];
    const turn = touches(left) ? left : right;
    const behind = step(cell, opposite(turn));
    const isBranch = this.takes(step(cell, turn), turn) && this.takes(step(cell, turn, 2), turn);
    const passes = this.traits(behind) & bit(turn) || pointsTo(this.traits(behind), opposite(turn));
    if (!isBranch || passes) return [side];
    const ahead = step(cell, side);
    return this.traits(ahead) ? [side, turn] : [turn];
  }

  /** The box whose wall a line comes to, from outside or from within. */
  private boxOfWall(wall: Point, side: Side): Box | undefined {
    const holds = (box: Box | undefined): boolean =>
      box !== undefined && contains(box, wall) && !contains(inset(box, 1), wall);
    const beyond = this.ground.boxAt(wall.x + DX[side], wall.y + DY[side]);
    return holds(beyond) ? beyond : this.ground.boxAt(wall.x, wall.y);
  }

  private meetWall(from: WireCell, side: Side): void {
    const wall = step(from, side);
    const traits = this.traits(wall);
    const box = this.boxOfWall(wall, side);
    const isOpen = (traits & bit(opposite(side))) !== 0 && !(traits & ODD);
    const isCorner = (this.ground.walls.get(wall.x, wall.y) & axisOf(side)) !== 0;
    const finish = (head: string | undefined, stub: number): void => {
      this.extend(from, side);
      this.ends.push({ x: wall.x, y: wall.y, side, box, head, gap: IN_WALL, stub });
    };
    if (pointsTo(traits, side)) finish(this.sheet.char(wall.x, wall.y), 0);
    else if (!isCorner && this.resumes(wall, side) && (box?.isFrame || (box && contains(box, from))))
      this.pending.push([this.extend(from, side), side]);
    else if (!isOpen || (isCorner && !(traits & DRAWN))) this.end(from, side);
    else {
      let stub = 0;
      while (
        !isCorner &&
        isStroke(this.traits(step(wall, side, stub + 1)), side) &&
        !this.isWall(step(wall, side, stub + 1))
      )
        stub++;
      const tip = step(wall, side, stub + 1);
      const hasHead = traits & bit(side) && !this.isWall(tip) && this.isHead(tip, side);
      if (hasHead) finish(this.sheet.char(tip.x, tip.y), stub + 1);
      else finish(undefined, stub);
    }
  }

  private boxAhead(from: Point, side: Side, isInGroup = false): { box: Box | undefined; gap: number } | undefined {
    for (let gap = 0; gap <= mostGap(side); gap++) {
      const at = step(from, side, gap + 1);
      if (this.isWall(at)) {
        const box = this.boxOfWall(at, side);
        if (gap > 0 && box && contains(box, from)) return undefined;
        // graph-easy stops its lines outside the dashed frame of a group, and means the box just within.
        const inner = box?.isFrame && this.isDashed(at) ? this.boxAhead(at, side, true) : undefined;
        return { box: inner?.box ?? box, gap };
      }
      if (this.traits(at) && !isInGroup) return undefined;
    }
    return undefined;
  }

  private isDashed({ x, y }: Point): boolean {
    const char = this.sheet.char(x, y);
    return "'╎− ".includes(char) || (char === "-" && !this.sheet.traits(x + 1, y));
  }

  private end(cell: WireCell, side: Side): void {
    const { box, gap = 0 } = this.boxAhead(cell, side) ?? {};
    const head = pointsTo(this.traits(cell), side) ? this.sheet.char(cell.x, cell.y) : undefined;
    cell.arms |= bit(side);
    this.ends.push({ x: cell.x, y: cell.y, side, box, head, gap, stub: 0 });
  }

  /** Goes on beyond a label that stands in the line, if there is one. */
  private skipLabel(from: WireCell, side: Side): boolean {
    const found = isSideways(side) ? this.labelAlong(from, side) : this.labelDown(from, side);
    if (!found) return false;
    this.labels.push({ rows: found.rows, place: "in" });
    this.enter(from, side, found.distance);
    return true;
  }

  private isText(at: Point): boolean {
    const traits = this.traits(at);
    if (!traits || traits & DRAWN || isStroke(traits, 0)) return false;
    return !this.isWall(at) && !this.ground.lines.get(at.x, at.y);
  }

  private runOf(from: number, to: number, y: number): Run | undefined {
    const x = Math.min(from, to);
    const width = Math.abs(to - from) + 1;
    let traits = 0;
    for (let column = x; column < x + width; column++) traits |= this.sheet.traits(column, y);
    const text = this.sheet.text(x, y, width);
    return traits & WORD && !text.includes("---") ? { x, y, width, height: 1, text } : undefined;
  }

  private labelAlong(from: Point, side: Side): { rows: Run[]; distance: number } | undefined {
    const at = (distance: number): Point => step(from, side, distance);
    const first = this.traits(at(1)) ? 1 : 2;
    if (
      !this.isText(at(first)) ||
      (first === 1 && pointsAlong(this.traits(at(1)), ACROSS)) ||
      (first === 2 && this.takes(at(first), side))
    )
      return undefined;
    for (let distance = first + 1, last = first; distance - last <= 2 && distance < LONGEST_LABEL; distance++) {
      const [here, next] = [at(distance), at(distance + 1)];
      if (!this.traits(here)) continue;
      // A hyphen in the label has more of the label after it.
      const goesOn = this.takes(next, side) || this.isWall(next) || this.traits(here) & DRAWN;
      const isLine = this.traits(here) & HEAD ? distance - last === 2 && this.boxAhead(here, side) : goesOn;
      if (this.takes(here, side) && (isLine || (distance - last === 2 && this.boxAhead(here, side)))) {
        const run = this.runOf(at(first).x, at(last).x, from.y);
        return run && { rows: [run], distance };
      }
      if (!this.isText(here)) return undefined;
      last = distance;
    }
    return undefined;
  }

  private labelDown(from: Point, side: Side): { rows: Run[]; distance: number } | undefined {
    const rows: Run[] = [];
    for (let distance = 1; distance <= TALLEST_LABEL + 1; distance++) {
      const { x, y } = step(from, side, distance);
      if (distance > 1 && this.takes({ x, y }, side)) return { rows: rows.sort((a, b) => a.y - b.y), distance };
      const reach = (way: 1 | -1): number => {
        let last = x;
        for (
          let column = x + way;
          Math.abs(column - last) <= 2 && Math.abs(column - x) < LONGEST_LABEL;
          column += way
        ) {
          if (this.isText({ x: column, y })) last = column;
          else if (this.sheet.traits(column, y)) break;
        }
        return last;
      };
      const [left, right] = [reach(-1), reach(1)];
      const isCovered = this.isText({ x, y }) || (!this.sheet.traits(x, y) && left < x && right > x);
      const run = isCovered ? this.runOf(left, right, y) : undefined;
      if (!run) return undefined;
      rows.push(run);
    }
    return undefined;
  }
}
