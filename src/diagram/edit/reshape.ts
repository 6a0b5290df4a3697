// Moves a box or changes its size. What it holds goes with it, and its wires are laid again.

import {
  clamp,
  contains,
  encloses,
  inset,
  intersect,
  isSamePoint,
  isSameSize,
  type Point,
  type Rect,
  shifted,
  unionOf,
} from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { BoxLabel } from "../draft/box-label.js";
import { copyCell, Draft, type Edited } from "../draft/draft.js";
import { firstThatWorks, nameOf, Refusal } from "../draft/refusal.js";
import { combined, spread, unchanged } from "../draft/room.js";
import { FIXED, strokeNear, TEXT, WALL } from "../draft/uses.js";
import { glyphWithOnly } from "../line-styles.js";
import type { Box, Drawing, End, Wire } from "../model.js";
import { Plane } from "../plane.js";
import { ACROSS, bottomOf, EAST, eachOutlineCell, isStraight, keyOf, rightOf, SOUTH, step } from "../sides.js";
import { sketchWires, withWires } from "../wiring/lay.js";
import { MOVED_TRACK, OLD_TRACK, planOfEnd, pruned, takeUp, type WirePlan } from "../wiring/take-up.js";
import { canBeLaidAgain, checkFree, isInTheWay, isWithinAny, wiresNear } from "./make-way.js";

/** A loose end this near its box, that points at nothing, is a part of the box. */
const LONGEST_TAG = 12;
/** So far, the part of a line that is by its box keeps its shape. Farther off, that shape means nothing any more. */
const NEARBY = 12;

const rectOf = ({ x, y, width, height }: Rect): Rect => ({ x, y, width, height });

/** Where a place along a side goes when the side moves and changes its length. */
function along(at: number, from: number, length: number, to: number, newLength: number): number {
  if (length === newLength || at === from) return at + to - from;
  return at === from + length - 1 ? to + newLength - 1 : clamp(at, to + 1, to + newLength - 2);
}

/** A copy of the cells of a group of boxes, once its wires are taken up. */
interface Lifted {
  readonly grid: Grid;
  readonly uses: Plane;
}

class Reshaping {
  readonly draft: Draft;
  readonly plans: WirePlan[] = [];
  private readonly drawing: Drawing;
  /** The new place of each box of one group. */
  private readonly targets: ReadonlyMap<Box, Rect>;
  private readonly rects: Rect[];
  private readonly from: Rect;
  private readonly to: Rect;

  constructor(drawing: Drawing, targets: ReadonlyMap<Box, Rect>, name: string, keepsBranches: boolean) {
    this.drawing = drawing;
    this.targets = targets;
    this.rects = [...targets.values()];
    this.from = unionOf([...targets.keys()]);
    this.to = unionOf(this.rects);
    const draft = new Draft(drawing, this.to);
    this.draft = draft;
    for (const wire of wiresNear(drawing, [this.from, this.to]))
      this.takeUp(wire, keepsBranches || !canBeLaidAgain(wire));
    for (const box of drawing.boxes) {
      const member = this.memberOf(box);
      if (!member) continue;
      const place = targets.get(box) ?? shifted(rectOf(box), this.shiftOf(member));
      draft.intent.places.set(box, place);
    }
    const labels = [...targets]
      .filter(([box, rect]) => !isSameSize(box, rect))
      .map(([box, rect]) => ({ label: new BoxLabel(drawing, box), rect }));
    for (const { label } of labels) label.erase(draft);
    const lifted = { grid: draft.grid.view(this.from).clone(), uses: new Plane(this.from, Uint16Array) };
    lifted.uses.copy(draft.uses, this.from, 0, 0);
    for (const box of targets.keys()) draft.clear(box);
    for (const rect of this.rects) checkFree(draft, rect, name);
    for (const [box, rect] of targets) this.drop(lifted, box, rect);
    for (const [box, rect] of targets) if (!isSameSize(box, rect)) this.dropFooter(box, rect);
    for (const [box, rect] of targets) this.dropCorners(lifted, box, rect);
    for (const { label, rect } of labels) label.write(draft, rect);
    draft.cover(this.to);
  }

  /** The box of the group that is or holds this one. */
  private memberOf(box: Box | undefined): Box | undefined {
    let member = box;
    while (member && !this.targets.has(member)) member = member.parent;
    return member;
  }

  /** What a box holds stays where it is while only one of its walls moves. */
  private shiftOf(box: Box): Point {
    const rect = this.targets.get(box) as Rect;
    return { x: rect.width === box.width ? rect.x - box.x : 0, y: rect.height === box.height ? rect.y - box.y : 0 };
  }

  private moved(at: Point, box: Box | undefined): Point {
    const member = this.memberOf(box);
    if (!member) return at;
    const rect = this.targets.get(member) as Rect;
    if (member !== box) return shifted(at, this.shiftOf(member));
    return {
      x: along(at.x, box.x, box.width, rect.x, rect.width),
      y: along(at.y, box.y, box.height, rect.y, rect.height),
    };
  }

  private isTag({ ends, cells }: Wire, end: End): boolean {
    const { sheet } = this.drawing;
    const pointsAtNothing = [1, 2, 3]
      .map((distance) => step(end, end.side, distance))
      .every(({ x, y }) => !sheet.traits(x, y));
    return (
      ends.length === 2 &&
      cells.length <= LONGEST_TAG &&
      pointsAtNothing &&
      !(this.drawing.lines.get(end.x, end.y) & ~(cells.find((cell) => isSamePoint(cell, end))?.arms ?? 0))
    );
  }

  private takeUp(wire: Wire, keepsBranches: boolean): void {
    const { drawing, draft } = this;
    const homeOf = ({ x, y }: Point): Box | undefined => this.memberOf(drawing.boxAt(x, y));
    const isInside = (at: Point): boolean => contains(this.from, at) && homeOf(at) !== undefined;
    const moving = wire.ends.filter((end) => (end.box ? this.memberOf(end.box) : homeOf(end)));
    const passes = wire.cells.some(isInside);
    if (moving.length === 0 && !passes && !isInTheWay(wire, this.rects, this.to)) return;
    const [first] = wire.cells;
    const home = first && homeOf(first);
    const isCarried =
      home &&
      !wire.ends.some(({ box }) => box && this.targets.has(box) && !isSameSize(box, this.targets.get(box) as Rect));
    if (
      isCarried &&
      wire.cells.every((cell) => homeOf(cell) === home) &&
      wire.ends.every(({ box }) => !box || this.memberOf(box))
    )
      return;
    const isCovered = (cell: Point): boolean => isInside(cell) || isWithinAny(this.rects, cell);
    const kept = moving.length > 0 && keepsBranches ? pruned(drawing, wire, moving) : undefined;
    const keepsPart =
      kept && !isInTheWay({ ...wire, cells: kept.cells, ends: [] }, this.rects, this.to) && !kept.cells.some(isCovered);
    if (!keepsPart && !canBeLaidAgain(wire) && !(passes && wire.ends.length === 2)) {
      if (passes || moving.length > 0) throw new Refusal("a line with many loose ends is in the way");
      return;
    }
    const plan = takeUp(draft, wire, keepsPart ? moving : wire.ends);
    const [lead] = moving;
    const shift = (member: Box | undefined): Point => (member ? this.shiftOf(member) : { x: 0, y: 0 });
    const offset = shift(lead && (this.memberOf(lead.box) ?? homeOf(lead)));
    const ends = plan.ends.map((end) => {
      if (end.box) return planOfEnd(end, (at) => this.moved(at, end.box), moving.includes(end) ? "light" : "firm");
      const tagged = shifted(end, offset);
      const goesAlong = moving.includes(end) || (lead && this.isTag(wire, end) && tagged.x >= 0 && tagged.y >= 0);
      return planOfEnd(end, (at) => (goesAlong ? shifted(at, moving.includes(end) ? shift(homeOf(end)) : offset) : at));
    });
    const isWhole = !plan.kept && plan.ends.every((end) => moving.includes(end) || (!end.box && this.isTag(wire, end)));
    const old = [...plan.track.keys()];
    if (isWhole) plan.track.clear();
    const keepsShape = isWhole || (lead && !plan.kept && Math.abs(offset.x) + 2 * Math.abs(offset.y) <= NEARBY);
    for (const key of keepsShape ? old : [])
      if (!plan.track.has(key + keyOf(offset))) plan.track.set(key + keyOf(offset), isWhole ? OLD_TRACK : MOVED_TRACK);
    const labels = plan.labels.map((label) =>
      isWhole && label.was ? { ...label, was: shifted(label.was, offset) } : label,
    );
    this.plans.push({ ...plan, ends, labels });
  }

  private drop(lifted: Lifted, box: Box, rect: Rect): void {
    const { draft, from } = this;
    const inside = isSameSize(box, rect) ? box : inset(box, 1);
    const shift = this.shiftOf(box);
    for (let y = inside.y; y < inside.y + inside.height; y++) {
      for (let x = inside.x; x < inside.x + inside.width; x++) {
        const use = lifted.uses.get(x - from.x, y - from.y);
        const cell = { x: x + shift.x, y: y + shift.y, width: 1, height: 1 };
        const fits = inside === box || encloses(inset(rect, 1), cell);
        if (use && !fits) throw new Refusal(`${nameOf(box)} would be too small for what it holds`);
        if (!fits) continue;
        copyCell(lifted.grid, x - from.x, y - from.y, draft.grid, cell.x, cell.y);
        draft.uses.set(cell.x, cell.y, use);
      }
    }
    if (inside === box) return;
    eachOutlineCell(rect, (x, y, arms) => {
      if (draft.uses.get(x, y) & WALL & ~arms) return;
      draft.uses.add(x, y, arms | (box.isFrame ? 0 : FIXED));
      if (!isStraight(arms)) return;
      // Each side goes on as it began, with the beat of its dashes.
      const offset = (at: number, start: number, length: number): number =>
        1 + ((at - start - 1) % Math.max(1, (length - 2) & ~1));
      const old =
        arms === ACROSS
          ? { x: box.x + offset(x, rect.x, box.width), y: y === rect.y ? box.y : bottomOf(box) }
          : { x: x === rect.x ? box.x : rightOf(box), y: box.y + offset(y, rect.y, box.height) };
      const own = { x: old.x - from.x, y: old.y - from.y };
      const isPlain = (lifted.uses.get(own.x, own.y) & (WALL | TEXT)) === arms;
      const sample = isPlain ? own : strokeNear(lifted.uses, own.x, own.y, arms);
      if (sample) copyCell(lifted.grid, sample.x, sample.y, draft.grid, x, y);
      else
        draft.put(
          x,
          y,
          glyphWithOnly(lifted.grid.getChar(own.x, own.y), arms),
          lifted.grid.getPackedStyle(own.x, own.y),
        );
    });
  }

  /** It stays as far from the left corner as it was. */
  private dropFooter(box: Box, rect: Rect): void {
    if (!box.footer) return;
    const offset = box.footer.x - box.x;
    if (offset + box.footer.width >= rect.width)
      throw new Refusal(`${nameOf(box)} would be too small for the text in its edge`);
    const padded = intersect(inset(box.footer, -1, 0), {
      ...box,
      x: box.x + 1,
      width: Math.min(box.width, rect.width) - 2,
    });
    this.draft.write(this.drawing.grid.view(padded), { x: rect.x + padded.x - box.x, y: bottomOf(rect) });
  }

  /** They come last, as a corner of one cell of a table lies in a side of another. */
  private dropCorners(lifted: Lifted, box: Box, rect: Rect): void {
    const { draft, from } = this;
    for (const [x, toX] of [
      [box.x, rect.x],
      [rightOf(box), rightOf(rect)],
    ] as const) {
      for (const [y, toY] of [
        [box.y, rect.y],
        [bottomOf(box), bottomOf(rect)],
      ] as const) {
        copyCell(lifted.grid, x - from.x, y - from.y, draft.grid, toX, toY);
        draft.uses.set(toX, toY, lifted.uses.get(x - from.x, y - from.y));
      }
    }
  }
}

const reshape = (drawing: Drawing, targets: ReadonlyMap<Box, Rect>, box: Box): Edited =>
  withWires((keepsBranches) => new Reshaping(drawing, targets, nameOf(box), keepsBranches));

const movedGroup = ({ group }: Box, by: Point): Map<Box, Rect> =>
  new Map(group.map((member) => [member, shifted(rectOf(member), by)]));

/** The boxes that share its walls come too. Throws `Refusal`. */
export const moveBox = (drawing: Drawing, box: Box, by: Point): Edited => moveBoxes(drawing, [box], by);

/** Several at once, with the lines between them. None may hold another. Throws `Refusal`. */
export function moveBoxes(drawing: Drawing, boxes: readonly Box[], by: Point): Edited {
  const [first] = boxes;
  if (!first || (by.x === 0 && by.y === 0)) return unchanged(drawing);
  return reshape(drawing, new Map(boxes.flatMap((box) => [...movedGroup(box, by)])), first);
}

/** What `moveBox` will give, quickly enough for each step of a drag. Throws `Refusal`. */
export function sketchMove(drawing: Drawing, box: Box, by: Point): Grid {
  if (by.x === 0 && by.y === 0) return drawing.grid;
  return sketchWires(
    drawing,
    (keepsBranches) => new Reshaping(drawing, movedGroup(box, by), nameOf(box), keepsBranches),
  );
}

/** Pushes the right and the bottom wall out, and whatever they run into. Throws `Refusal`. */
export function growBox(drawing: Drawing, box: Box, by: Point, keepsLabel = false): Edited {
  const grow = (done: Edited, way: typeof EAST | typeof SOUTH, amount: number): Edited => {
    const home = done.boxes.get(box) as Box;
    const pushes = [{ at: { x: rightOf(home), y: bottomOf(home) }, by: amount }];
    return combined(done, spread(done.drawing, { way, pushes, anchors: [home], home }, keepsLabel));
  };
  return grow(grow(unchanged(drawing), EAST, by.x), SOUTH, by.y);
}

/** Puts the walls of a box at `rect`. In a table, the cells beyond a wall move with it. Throws `Refusal`. */
export function resizeBox(drawing: Drawing, box: Box, rect: Rect): Edited {
  const growth = { x: rect.width - box.width, y: rect.height - box.height };
  const staysPut = rect.x === box.x && rect.y === box.y;
  if (staysPut && isSameSize(box, rect)) return unchanged(drawing);
  const mapped = (at: number, from: number, last: number, to: number, newLast: number): number =>
    at <= from ? at + to - from : at >= last ? at + newLast - last : at;
  const targets = new Map(
    box.group.map((member): [Box, Rect] => {
      const [left, right] = [member.x, rightOf(member)].map((x) =>
        mapped(x, box.x, rightOf(box), rect.x, rightOf(rect)),
      ) as [number, number];
      const [top, bottom] = [member.y, bottomOf(member)].map((y) =>
        mapped(y, box.y, bottomOf(box), rect.y, bottomOf(rect)),
      ) as [number, number];
      if (right - left < Math.min(2, member.width - 1) || bottom - top < Math.min(2, member.height - 1))
        throw new Refusal(`${nameOf(member)} cannot be any smaller`);
      return [member, { x: left, y: top, width: right - left + 1, height: bottom - top + 1 }];
    }),
  );
  const ways = [(): Edited => reshape(drawing, targets, box)];
  if (staysPut && growth.x >= 0 && growth.y >= 0) ways.unshift(() => growBox(drawing, box, growth));
  return firstThatWorks(ways, (way) => way());
}
