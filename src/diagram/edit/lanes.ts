// Inserts or deletes a whole column or row. Lines stretch or shrink across it, and words stay whole.

import { quote } from "../../base/errors.js";
import { contains, type Point, unionOf } from "../../base/geometry.js";
import { Grid } from "../../grid/grid.js";
import { checkLimits, copyCell } from "../draft/draft.js";
import { Intent } from "../draft/intent.js";
import { nameOf, Refusal } from "../draft/refusal.js";
import type { Way } from "../draft/spreader.js";
import { allArms, LINE, lineLeads, strokeNear, TEXT, usesOf, WALL } from "../draft/uses.js";
import { find } from "../find/find.js";
import { glyphWithOnly } from "../line-styles.js";
import type { Box, Drawing, Run } from "../model.js";
import { ARMS, HEAD, WORD } from "../sheet.js";
import { axisOf, bottomOf, EAST, rightOf, step } from "../sides.js";

/** The lanes that a new or a deleted column or row cuts across: the rows for a column, which is `EAST`. */
class Lanes {
  readonly count: number;
  readonly length: number;
  /** By lane: the stretches that must stay in one piece, such as words, and ends with their boxes. */
  private readonly wholes = new Map<number, { from: number; to: number; cut: number }[]>();
  private readonly drawing: Drawing;
  private readonly way: Way;

  constructor(drawing: Drawing, way: Way) {
    const { grid, wires, runs, boxes } = drawing;
    this.drawing = drawing;
    this.way = way;
    [this.count, this.length] = way === EAST ? [grid.height, grid.width] : [grid.width, grid.height];
    const isWords = (run: Run): boolean => /[\p{L}\p{N}]/u.test(run.text) || run.text.length !== run.width;
    for (const run of way === EAST ? runs.filter(isWords) : [])
      this.keepWhole(run, { x: rightOf(run), y: run.y }, "after");
    for (const { title } of way === EAST ? boxes : [])
      if (title) this.keepWhole(step(title, 3), { x: rightOf(title) + 1, y: title.y }, "after");
    for (const { ends, labels } of wires) {
      for (const end of ends.filter(({ box, gap, side }) => box && gap >= 0 && axisOf(side) === axisOf(way))) {
        const wall = step(end, end.side, end.gap + 1);
        if (end.side === way) this.keepWhole(end, wall, "before");
        else this.keepWhole(wall, end, "after");
      }
      for (const { rows, place } of way === EAST
        ? []
        : labels.filter(({ place }) => place === "above" || place === "below")) {
        const { x, y, width, height } = unionOf(rows);
        const top = place === "above" ? y : y - 1;
        for (let column = x; column < x + width; column++)
          this.keepWhole({ x: column, y: top }, { x: column, y: top + height }, place === "above" ? "before" : "after");
      }
    }
  }

  private keepWhole(first: Point, last: Point, side: "before" | "after"): void {
    const [lane, from, to] = this.way === EAST ? [first.y, first.x, last.x] : [first.x, first.y, last.y];
    this.wholes.set(lane, [...(this.wholes.get(lane) ?? []), { from, to, cut: side === "before" ? from : to + 1 }]);
  }

  at(lane: number, position: number): Point {
    return this.way === EAST ? { x: position, y: lane } : { x: lane, y: position };
  }

  /** Where a cell can go in before `position`, or as near as leaves everything whole. */
  cutNear(lane: number, position: number): number {
    return this.wholes.get(lane)?.find(({ from, to }) => from < position && position <= to)?.cut ?? position;
  }

  /** The cell to take out in the place of the one at `position`. */
  spareNear(lane: number, position: number): number {
    const { x, y } = this.at(lane, position);
    const whole = this.wholes.get(lane)?.find(({ from, to }) => from <= position && position <= to);
    if (!whole || (allArms(usesOf(this.drawing).get(x, y)) & ~axisOf(this.way)) !== 0) return position;
    return whole.cut === whole.from ? whole.from - 1 : whole.cut;
  }

  /** A copy in which each lane has a cell more or less at its own place. */
  copy(change: 1 | -1, cuts: readonly number[]): Grid {
    const { grid } = this.drawing;
    const size =
      this.way === EAST
        ? { width: grid.width + change, height: grid.height }
        : { width: grid.width, height: grid.height + change };
    checkLimits(size);
    const copy = new Grid(size.width, size.height);
    cuts.forEach((cut, lane) => {
      for (let position = 0; position < this.length; position++) {
        const from = this.at(lane, position);
        const to = position < cut ? from : step(from, this.way, change);
        if (change > 0 || position !== cut) copyCell(grid, from.x, from.y, copy, to.x, to.y);
      }
    });
    return copy;
  }
}

/** A new column, for `EAST`, or row before `position`. */
export function insertLane(drawing: Drawing, way: Way, position: number): Grid {
  const { grid, sheet } = drawing;
  const lanes = new Lanes(drawing, way);
  const cuts = Array.from({ length: lanes.count }, (_, lane) => lanes.cutNear(lane, position));
  const copy = lanes.copy(1, cuts);
  cuts.forEach((cut, lane) => {
    const [before, { x, y }] = [lanes.at(lane, cut - 1), lanes.at(lane, cut)];
    if (!lineLeads(drawing, before.x, before.y, way)) return;
    const stroke = [before, { x, y }].find((cell) => (sheet.traits(cell.x, cell.y) & (ARMS | HEAD)) === axisOf(way));
    const sample = strokeNear(usesOf(drawing), x, y, axisOf(way)) ?? stroke;
    const like = sheet.traits(x, y) & ARMS ? { x, y } : before;
    if (sample) copyCell(grid, sample.x, sample.y, copy, x, y);
    else copy.putChar(x, y, glyphWithOnly(grid.getChar(like.x, like.y), axisOf(way)), grid.getStyle(like.x, like.y));
  });
  return copy;
}

/** Throws `Refusal` if that would take a letter, a wall or a corner with it. */
export function deleteLane(drawing: Drawing, way: Way, position: number): Grid {
  const { sheet, runs, boxes } = drawing;
  const uses = usesOf(drawing);
  const lanes = new Lanes(drawing, way);
  const name = `this ${way === EAST ? "column" : "row"}`;
  const checkSpare = ({ x, y }: Point): void => {
    const use = uses.get(x, y);
    const run = use & TEXT ? (runs.find((run) => contains(run, { x, y })) ?? drawing.boxAt(x, y)?.title) : undefined;
    if (run && (sheet.traits(x, y) & WORD || /[\p{L}\p{N}]/u.test(run.text)))
      throw new Refusal(`${name} holds ${quote(run.text)}`);
    if (!(allArms(use) & ~axisOf(way)) && !(use & LINE && sheet.traits(x, y) & HEAD)) return;
    throw new Refusal(
      `${name} holds ${use & WALL ? `a wall of ${nameOf(drawing.boxAt(x, y) as Box)}` : "a line that would break"}`,
    );
  };
  const cuts = Array.from({ length: lanes.count }, (_, lane) => {
    const cut = lanes.spareNear(lane, position);
    checkSpare(lanes.at(lane, cut));
    return cut;
  });
  const copy = lanes.copy(-1, cuts);
  const intent = new Intent(drawing);
  intent.freesLabels = true;
  for (const box of boxes) {
    const [first, last] = way === EAST ? [box.x, rightOf(box)] : [box.y, bottomOf(box)];
    const less = Number(first < position && position < last);
    const size = { width: box.width - (way === EAST ? less : 0), height: box.height - (way === EAST ? 0 : less) };
    intent.places.set(box, { ...step(box, way, first > position ? -1 : 0), ...size });
  }
  intent.check(find(copy));
  return copy;
}
