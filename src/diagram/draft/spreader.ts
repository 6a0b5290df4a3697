// Some cells are pushed right or down, they push what they run into, and lines stretch to keep up.
//
// A lane is a row when things are pushed right, and a column when they are pushed down. The cells of a lane are either
// solid, and only move, or filler: the blanks and the stretches of straight line between solid cells.

import { contains, isSamePoint, overlaps, type Point, unionOf } from "../../base/geometry.js";
import { Grid } from "../../grid/grid.js";
import { find } from "../find/find.js";
import { glyphWithOnly } from "../line-styles.js";
import { type Box, type Drawing, IN_WALL, type Run, type Wire } from "../model.js";
import { Plane } from "../plane.js";
import { ARMS, HEAD } from "../sheet.js";
import {
  axisOf,
  bit,
  bottomOf,
  DX,
  DY,
  EAST,
  isSideways,
  isStraight,
  keyOf,
  opposite,
  rightOf,
  type SOUTH,
  step,
  turnsOf,
} from "../sides.js";
import { Spacing } from "../spacing.js";
import { cellNearest } from "../wiring/take-up.js";
import { checkLimits, copyCell, type Edited } from "./draft.js";
import { Intent } from "./intent.js";
import { Refusal } from "./refusal.js";
import { allArms, cellsBeyondEnds, FIXED, LINE, lineLeads, strokeNear, TEXT, usesOf, WALL } from "./uses.js";

export type Way = typeof EAST | typeof SOUTH;

export interface Push {
  readonly at: Point;
  readonly by: number;
}

export interface SpreadRequest {
  readonly way: Way;
  readonly pushes: readonly Push[];
  /** Solid cells that must stay where they are. */
  readonly anchors: readonly Point[];
  /** The box in which room is made. It and the frames round it may grow; others move whole if they can. */
  readonly home: Box | undefined;
}

export interface Spread extends Edited {
  /** Where a solid cell has gone. */
  moved(at: Point): Point;
}

/** How much of a gap is kept before what is beyond it is pushed: of blanks, and of the line between two boxes. */
const KEPT = { blank: { columns: 2, rows: 1 }, line: { columns: 10, rows: 4 } };

/** `whole`: boxes and blocks of text move as one. `loose`: boxes stretch rather than pull on what they are tied to. */
type Stiffness = "whole" | "loose";

/** The cells where a wire meets a top or a bottom edge, and may slide along it as nothing says that it belongs there. */
function slidingPorts({ ends }: Wire): number[] {
  return ends.flatMap((end) => {
    const { box, side, stub } = end;
    if (!box || isSideways(side) || stub > 0) return [];
    const isCentered = Math.abs(2 * end.x - box.x - rightOf(box)) <= 3;
    const isLinedUp = ends.some((other) => other !== end && other.box?.x === box.x);
    return isCentered || isLinedUp ? [] : keyOf(step(end, side, end.gap + 1));
  });
}

export class Spreader {
  private readonly drawing: Drawing;
  private readonly request: SpreadRequest;
  private readonly uses: Plane;
  private readonly solid: Plane;
  /** How long a stretch of filler must stay, where that is more than usual. */
  private readonly kept: Plane;
  private readonly spacing: Spacing;
  private readonly isAcross: boolean;
  private readonly wireLabels: ReadonlySet<Run>;

  constructor(drawing: Drawing, request: SpreadRequest, stiffness: Stiffness) {
    const { sheet, wires } = drawing;
    this.drawing = drawing;
    this.request = request;
    this.isAcross = request.way === EAST;
    this.uses = usesOf(drawing);
    this.wireLabels = new Set(wires.flatMap(({ labels }) => labels.flatMap(({ rows }) => rows)));
    this.solid = new Plane(sheet, Uint8Array);
    this.kept = new Plane(sheet, Uint16Array);
    this.spacing = new Spacing(sheet.width * sheet.height);
    this.markSolid();
    this.joinNeighbours(stiffness);
    this.joinBoxes(stiffness);
    for (const wire of wires) this.joinWire(wire);
    this.keepGaps();
  }

  private nodeOf({ x, y }: Point): number {
    return y * this.solid.width + x;
  }

  private join(a: Point, b: Point): void {
    this.spacing.join(this.nodeOf(a), this.nodeOf(b));
  }

  private pointAt(lane: number, position: number): Point {
    return this.isAcross ? { x: position, y: lane } : { x: lane, y: position };
  }

  private markSolid(): void {
    const { uses, solid, drawing } = this;
    const axis = axisOf(this.request.way);
    const turns = turnsOf(this.request.way);
    for (let y = 0; y < solid.height; y++) {
      for (let x = 0; x < solid.width; x++) {
        const use = uses.get(x, y);
        const isFiller =
          allArms(use) === axis &&
          !(use & TEXT) &&
          !(use & FIXED && use & LINE) &&
          !(drawing.sheet.traits(x, y) & HEAD) &&
          !turns.some((turn) => lineLeads(drawing, x, y, turn));
        if (use && !isFiller) solid.set(x, y, 1);
      }
    }
    for (const { ends } of drawing.wires) {
      for (const end of ends) {
        const { x, y } = step(end, end.side, end.gap + 1);
        solid.set(end.x, end.y, 1);
        if (end.box || uses.get(x, y) & LINE) solid.set(x, y, 1);
        // The cell after a tee may stretch; it is only closed to other lines.
        const next = step(end, opposite(end.side));
        const isFiller =
          end.gap === IN_WALL && allArms(uses.get(next.x, next.y)) === axis && !(uses.get(next.x, next.y) & TEXT);
        if (
          isFiller &&
          !(drawing.sheet.traits(next.x, next.y) & HEAD) &&
          !ends.some((other) => isSamePoint(other, next))
        )
          solid.set(next.x, next.y, 0);
      }
    }
  }

  /** Joins the cells of each line that crosses the lanes, of each run of text, and of each block of such runs. */
  private joinNeighbours(stiffness: Stiffness): void {
    const { uses, solid, drawing } = this;
    const over = this.isAcross ? 2 : 1;
    const isLoose = (x: number, y: number): boolean => uses.get(x, y) === TEXT && (drawing.boxAt(x, y)?.isBusy ?? true);
    for (let y = 0; y < solid.height; y++) {
      for (let x = 0; x < solid.width; x++) {
        const use = uses.get(x, y);
        if (!use) continue;
        const leadsOver = allArms(use) & bit(over) || lineLeads(drawing, x, y, over);
        if (leadsOver && solid.get(x + DX[over], y + DY[over])) this.join({ x, y }, step({ x, y }, over));
        if (use & uses.get(x + 1, y) & TEXT) this.join({ x, y }, { x: x + 1, y });
        if (!isLoose(x, y)) continue;
        const isLine = drawing.sheet.traits(x, y) & drawing.sheet.traits(x, y + 1) & ARMS;
        for (const dx of stiffness === "whole" ? [-1, 0, 1] : isLine ? [0] : [])
          if (isLoose(x + dx, y + 1)) this.join({ x, y }, { x: x + dx, y: y + 1 });
      }
    }
  }

  private joinBoxes(stiffness: Stiffness): void {
    const { drawing, solid, request } = this;
    const growing = new Set<Box>();
    for (let box = request.home; box; box = box.parent) for (const member of box.group) growing.add(member);
    // A box that is tied to one that grows and to another beside that, as a bus is, has to stretch with them.
    const tied = new Map<Box, Set<Box | undefined>>();
    for (const { ends } of drawing.wires) {
      for (const { box, side } of ends) {
        if (!box || isSideways(side) === this.isAcross) continue;
        tied.set(
          box,
          ends.reduce(
            (others, end) => (end.box === box ? others : others.add(end.box)),
            tied.get(box) ?? new Set<Box | undefined>(),
          ),
        );
      }
    }
    const isBus = (box: Box, others: Set<Box | undefined>): boolean =>
      others.has(request.home) && [...others].filter((other) => other && this.spans(box, other)).length > 1;
    for (const [box, others] of tied) if (isBus(box, others)) growing.add(box);
    const sliding = new Set(this.isAcross ? drawing.wires.flatMap(slidingPorts) : []);
    const isWhole = (box: Box): boolean => stiffness === "whole" && !growing.has(box);
    for (const box of drawing.boxes) {
      this.spacing.keepApart(this.nodeOf(box), this.nodeOf({ x: rightOf(box), y: bottomOf(box) }), 0);
      if (box.parent && isWhole(box.parent)) this.join(box.parent, box);
    }
    for (const run of drawing.runs) {
      const home = drawing.boxAt(run.x, run.y);
      const owner = home && !home.isBusy ? home : stiffness === "whole" && this.captioned(run);
      if (owner) this.join(owner, run);
    }
    for (let y = 0; y < solid.height; y++) {
      for (let x = 0; x < solid.width; x++) {
        const box = solid.get(x, y) ? drawing.boxAt(x, y) : undefined;
        if (box && isWhole(box) && !(sliding.has(keyOf({ x, y })) && !(box.parent && isWhole(box.parent))))
          this.join(box, { x, y });
      }
    }
  }

  /** The box that some text stands right above or below, and so goes with. */
  private captioned(run: Run): Box | undefined {
    const { drawing } = this;
    if (this.wireLabels.has(run)) return undefined;
    const boxes = [run.y + 1, run.y - 1].map((y) => drawing.boxAt(run.x + Number(run.width === 1), y));
    return boxes.find((box) => box && !contains(box, run) && box.x <= run.x && rightOf(run) <= rightOf(box));
  }

  /** Whether a box is level with another, and reaches well beyond it. */
  private spans(box: Box, other: Box): boolean {
    const lane = this.isAcross ? { ...box, y: other.y } : { ...box, x: other.x };
    return overlaps(lane, other) && (this.isAcross ? box.width > 1.5 * other.width : box.height > 1.5 * other.height);
  }

  private joinWire(wire: Wire): void {
    const { cells, ends, labels } = wire;
    for (const end of ends) {
      const ahead = step(end, end.side, end.gap + 1);
      // A loose end that touches a word, or a line as a message touches a lifeline, stays with that.
      if (end.box || this.uses.get(ahead.x, ahead.y) & (LINE | TEXT)) this.join(end, ahead);
      for (const cell of cellsBeyondEnds({ ...wire, ends: [end] })) this.join(end, cell);
    }
    let kept = cells.every(({ arms }) => isStraight(arms) || (arms & (arms - 1)) === 0) ? this.amount(KEPT.line) : 0;
    for (const label of labels) {
      let cell: Point = cellNearest(label, cells);
      while (!this.solid.get(cell.x, cell.y)) cell = step(cell, opposite(this.request.way));
      for (const row of label.rows) this.join(cell, row);
      const area = unionOf(label.rows);
      kept = Math.max(
        kept,
        this.amount(KEPT.line),
        this.isAcross ? rightOf(area) - cell.x + 1 : bottomOf(area) - cell.y + 1,
      );
    }
    for (const { x, y } of cells) this.kept.set(x, y, kept);
  }

  private amount({ columns, rows }: { columns: number; rows: number }): number {
    return this.isAcross ? columns : rows;
  }

  /** Calls `visit` for each solid cell of each lane, with the position of the solid cell before it or -1. */
  private eachSolid(visit: (lane: number, position: number, before: number) => void): void {
    const { solid, isAcross } = this;
    const [lanes, length] = isAcross ? [solid.height, solid.width] : [solid.width, solid.height];
    for (let lane = 0; lane < lanes; lane++) {
      for (let position = 0, before = -1; position < length; position++) {
        if (!(isAcross ? solid.get(position, lane) : solid.get(lane, position))) continue;
        visit(lane, position, before);
        before = position;
      }
    }
  }

  private keepGaps(): void {
    this.eachSolid((lane, position, before) => {
      if (before < 0) return;
      const gap = position - before - 1;
      const first = this.pointAt(lane, before + 1);
      const [from, to] = [this.pointAt(lane, before), this.pointAt(lane, position)];
      const home = this.drawing.boxAt(first.x, first.y);
      const isInLabel = home && !home.isBusy && !(this.uses.get(first.x, first.y) & WALL);
      const kept = isInLabel ? 0 : Math.max(this.amount(KEPT.blank), this.kept.get(first.x, first.y));
      this.spacing.keepApart(this.nodeOf(from), this.nodeOf(to), Math.min(gap, kept) - gap);
    });
  }

  spread(): Spread {
    const { drawing, request, spacing, isAcross } = this;
    const most = Math.max(...request.pushes.map(({ by }) => by));
    for (const { at, by } of request.pushes) spacing.atLeast(this.nodeOf(at), by);
    const solved = spacing.solve(most);
    if (!solved || request.anchors.some((anchor) => solved(this.nodeOf(anchor)) > 0))
      throw new Refusal("there is no way to make room");
    const moved = (at: Point): Point => step(at, request.way, solved(this.nodeOf(at)));
    const [width, height] = [drawing.grid.width + (isAcross ? most : 0), drawing.grid.height + (isAcross ? 0 : most)];
    checkLimits({ width, height });
    const grid = new Grid(width, height);
    this.eachSolid((lane, position, before) => {
      const from = this.pointAt(lane, position);
      const to = moved(from);
      copyCell(drawing.grid, from.x, from.y, grid, to.x, to.y);
      if (before >= 0)
        this.fill(grid, this.pointAt(lane, before), position - before - 1, moved(this.pointAt(lane, before)), to);
    });
    const intent = new Intent(drawing);
    for (const box of drawing.boxes) {
      const [near, far] = [moved(box), moved({ x: rightOf(box), y: bottomOf(box) })];
      intent.places.set(box, { ...near, width: far.x - near.x + 1, height: far.y - near.y + 1 });
    }
    const found = find(grid);
    return { drawing: found, boxes: intent.check(found), moved };
  }

  /** Draws the filler after the solid cell `start`, which had `count` cells, between where its two ends are now. */
  private fill(grid: Grid, start: Point, count: number, from: Point, to: Point): void {
    const { uses, drawing } = this;
    const { way } = this.request;
    const next = step(start, way);
    const isLine = lineLeads(drawing, start.x, start.y, way);
    const length = to.x - from.x + to.y - from.y - 1;
    const sample = count === 0 && length > 0 ? strokeNear(uses, next.x, next.y, axisOf(way)) : undefined;
    for (let index = 0; index < (isLine ? length : Math.min(length, count)); index++) {
      const { x, y } = step(from, way, index + 1);
      // Going back by two keeps the beat of a dashed line.
      const back = count > 1 ? 2 * Math.ceil((index - count + 1) / 2) : index;
      const source = count === 0 ? sample : step(start, way, 1 + (index < count ? index : index - back));
      if (source) copyCell(drawing.grid, source.x, source.y, grid, x, y);
      else {
        const like = drawing.sheet.traits(start.x, start.y) & ARMS ? start : next;
        grid.putChar(
          x,
          y,
          glyphWithOnly(drawing.grid.getChar(like.x, like.y), axisOf(way)),
          drawing.grid.getStyle(like.x, like.y),
        );
      }
    }
  }
}
