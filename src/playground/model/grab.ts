// Something of a diagram that has been lifted, and follows the cursor.

import {
  boundsOf,
  cellAt,
  contains,
  isSamePoint,
  type Point,
  type Rect,
  shifted,
  unionOf,
} from "../../base/geometry.js";
import type { Edited } from "../../diagram/draft/draft.js";
import { combined, unchanged } from "../../diagram/draft/room.js";
import { drawArrow, type WireLook } from "../../diagram/edit/connect.js";
import { moveText } from "../../diagram/edit/move-text.js";
import { moveEnd, moveSegment } from "../../diagram/edit/move-wire.js";
import { moveBox, resizeBox, sketchMove } from "../../diagram/edit/reshape.js";
import type { Box, Drawing, End, Run, Wire } from "../../diagram/model.js";
import { ACROSS, bottomOf, DOWN, EAST, NORTH, rightOf, SOUTH, stretchAt, WEST } from "../../diagram/sides.js";
import type { Grid } from "../../grid/grid.js";
import { LINE_PENS } from "../../grid/line-glyphs.js";
import type { Brush } from "../../primitives/figures/figure.js";
import { cornerOfBend, nextBend, type ShapeFigure } from "../../primitives/figures/shapes.js";
import type { Document } from "./document.js";
import { LiveEdit } from "./live-edit.js";
import type { Thing } from "./things.js";

const NOWHERE: Point = { x: 0, y: 0 };

/** How far a grab has been carried, and by how much it has been made larger. */
interface Pose {
  readonly by: Point;
  readonly growth: Point;
}

const UNTOUCHED: Pose = { by: NOWHERE, growth: NOWHERE };

export abstract class Grab extends LiveEdit {
  abstract readonly what: "box" | "end" | "line" | "text" | "arrow";
  /** The cell where it was lifted. */
  readonly start: Point;
  protected pose: Pose = UNTOUCHED;
  private shown: Pose = this.pose;

  constructor(document: Document, start: Point) {
    super(document);
    this.start = start;
  }

  /** The cells that it covers, or would if it were not refused. */
  abstract get area(): Rect;

  protected abstract edit(pose: Pose): Edited;

  protected sketch(pose: Pose): Grid {
    return this.edit(pose).drawing.grid;
  }

  get cursor(): Point {
    return shifted(this.start, this.pose.by);
  }

  get isUntouched(): boolean {
    return [this.pose.by, this.pose.growth].every(({ x, y }) => x === 0 && y === 0);
  }

  /** It stops at the top and the left edge. */
  carry(dx: number, dy: number): void {
    const { area, cursor } = this;
    const step = { x: Math.max(dx, -Math.min(area.x, cursor.x)), y: Math.max(dy, -Math.min(area.y, cursor.y)) };
    this.take({ ...this.pose, by: shifted(this.pose.by, step) });
  }

  /** Only a box has a size; anything else moves. */
  stretch(dx: number, dy: number): void {
    this.carry(dx, dy);
  }

  protected take(pose: Pose): void {
    const before = this.pose;
    this.pose = pose;
    try {
      if (this.show(() => this.sketch(pose))) this.shown = pose;
    } catch (error) {
      this.pose = before;
      throw error;
    }
  }

  settle(): string | undefined {
    const settlesAt = (pose: Pose): boolean => {
      this.pose = pose;
      return this.show(() => (pose === UNTOUCHED ? this.drawing : this.edit(pose).drawing).grid);
    };
    // A sketch may have given up too soon, or have missed a fault.
    if (settlesAt(this.pose)) return undefined;
    const { refusal, what } = this;
    // Half of the way is of some use to a box or to text, but not to the end of a line.
    if (what !== "end" && what !== "arrow" && settlesAt(this.shown)) return `Left where it last fitted: ${refusal}.`;
    settlesAt(UNTOUCHED);
    return `Put back: ${refusal}.`;
  }
}

export class BoxGrab extends Grab {
  readonly what = "box";
  /** Whether the arrows size it, and do not move it. */
  isSizing: boolean;
  private readonly box: Box;
  /** The walls that sizing moves: -1 for the left or top one, 1 for the right or bottom one. */
  private readonly corner: Point;
  private readonly isByCorner: boolean;

  /** With `byCorner`, a box that is lifted by a corner is sized from there. */
  constructor(document: Document, start: Point, box: Box, byCorner: boolean) {
    super(document, start);
    this.box = box;
    this.isByCorner = byCorner && [box.x, rightOf(box)].includes(start.x) && [box.y, bottomOf(box)].includes(start.y);
    this.isSizing = this.isByCorner;
    this.corner = this.isByCorner ? { x: start.x === box.x ? -1 : 1, y: start.y === box.y ? -1 : 1 } : { x: 1, y: 1 };
  }

  private rectFor({ by, growth }: Pose): Rect {
    const { box, corner } = this;
    const x = box.x + by.x - (corner.x < 0 ? growth.x : 0);
    const y = box.y + by.y - (corner.y < 0 ? growth.y : 0);
    return { x, y, width: box.width + growth.x, height: box.height + growth.y };
  }

  get area(): Rect {
    const { pose, box } = this;
    return pose.growth.x === 0 && pose.growth.y === 0 ? shifted(unionOf(box.group), pose.by) : this.rectFor(pose);
  }

  override get cursor(): Point {
    const { pose, corner } = this;
    const rect = this.rectFor(pose);
    if (this.isByCorner) return { x: corner.x < 0 ? rect.x : rightOf(rect), y: corner.y < 0 ? rect.y : bottomOf(rect) };
    const { x, y } = shifted(this.start, pose.by);
    return { x: Math.min(x, rightOf(rect)), y: Math.min(y, bottomOf(rect)) };
  }

  override carry(dx: number, dy: number): void {
    if (this.isSizing) this.stretch(dx, dy);
    else super.carry(dx, dy);
  }

  override stretch(dx: number, dy: number): void {
    const { pose, corner } = this;
    const { width, height } = this.rectFor(pose);
    const step = {
      x: Math.max(dx * corner.x, Math.min(0, 3 - width)),
      y: Math.max(dy * corner.y, Math.min(0, 3 - height)),
    };
    this.take({ ...pose, growth: shifted(pose.growth, step) });
  }

  protected edit(pose: Pose): Edited {
    const moved = moveBox(this.drawing, this.box, pose.by);
    return combined(moved, resizeBox(moved.drawing, moved.boxes.get(this.box) as Box, this.rectFor(pose)));
  }

  protected override sketch(pose: Pose): Grid {
    return pose.growth.x === 0 && pose.growth.y === 0
      ? sketchMove(this.drawing, this.box, pose.by)
      : super.sketch(pose);
  }
}

class EndGrab extends Grab {
  readonly what = "end";
  private readonly wire: Wire;
  private readonly end: End;

  constructor(document: Document, start: Point, wire: Wire, end: End) {
    super(document, start);
    this.wire = wire;
    this.end = end;
  }

  get area(): Rect {
    return cellAt(this.cursor);
  }

  protected edit({ by }: Pose): Edited {
    return by.x === 0 && by.y === 0
      ? unchanged(this.drawing)
      : moveEnd(this.drawing, this.wire, this.end, shifted(this.start, by));
  }
}

class SegmentGrab extends Grab {
  readonly what = "line";
  private readonly wire: Wire;
  private readonly isUpright: boolean;

  constructor(document: Document, start: Point, wire: Wire) {
    super(document, start);
    this.wire = wire;
    const arms = wire.cells.find((cell) => isSamePoint(cell, start))?.arms ?? ACROSS;
    this.isUpright = (arms & DOWN) !== 0 && (arms & ACROSS) !== ACROSS;
  }

  get area(): Rect {
    return shifted(stretchAt(this.wire.cells, this.start, this.isUpright ? SOUTH : EAST), this.pose.by);
  }

  /** It slides only across itself. */
  override carry(dx: number, dy: number): void {
    super.carry(this.isUpright ? dx : 0, this.isUpright ? 0 : dy);
  }

  protected edit({ by }: Pose): Edited {
    const side = by.x > 0 ? EAST : by.x < 0 ? WEST : by.y > 0 ? SOUTH : NORTH;
    return moveSegment(this.drawing, this.wire, this.start, side, Math.abs(by.x + by.y));
  }
}

class TextGrab extends Grab {
  readonly what = "text";
  private readonly run: Run;

  constructor(document: Document, start: Point, run: Run) {
    super(document, start);
    this.run = run;
  }

  get area(): Rect {
    return shifted(this.run, this.pose.by);
  }

  protected edit({ by }: Pose): Edited {
    return moveText(this.drawing, this.run, by);
  }

  override settle(): string | undefined {
    const notice = super.settle();
    const isLabel = ({ wires }: Drawing, at: Point): boolean =>
      wires.some(({ labels }) => labels.some(({ rows }) => rows.some((row) => contains(row, at))));
    const hasLeft = isLabel(this.drawing, this.run) && !isLabel(this.edit(this.pose).drawing, this.area);
    return notice ?? (hasLeft ? "That text is no longer the label of a line." : undefined);
  }
}

/** A new arrow from a box, held by its head. */
export class ArrowGrab extends Grab {
  readonly what = "arrow";
  private look: WireLook = {};
  private bend: ShapeFigure["bend"];

  get area(): Rect {
    return cellAt(this.cursor);
  }

  useBrush({ pen, fg, bg }: Brush): void {
    this.look = { pen: LINE_PENS.find((name) => name === pen), style: { fg: fg === "default" ? undefined : fg, bg } };
    this.take(this.pose);
  }

  nextBend(): void {
    this.bend = nextBend(this.bend);
    this.take(this.pose);
  }

  protected edit({ by }: Pose): Edited {
    const { drawing, start, bend } = this;
    const to = shifted(start, by);
    const home = drawing.boxAt(start.x, start.y);
    if (this.isUntouched || (drawing.boxAt(to.x, to.y) === home && !home?.isFrame)) return unchanged(drawing);
    const corner = cornerOfBend(start, to, bend);
    return drawArrow(drawing, start, to, {
      ...this.look,
      track: bend && [boundsOf([start, corner]), boundsOf([corner, to])],
    });
  }
}

export function grabOf(document: Document, thing: Thing, at: Point, byCorner: boolean): Grab {
  if (thing.kind === "box") return new BoxGrab(document, at, thing.box, byCorner);
  if (thing.kind === "text") return new TextGrab(document, at, thing.run);
  // The cell next to a tee stands for that end, as the tee itself lifts the box.
  const isNear = ({ x, y, gap }: End): boolean => gap < 0 && Math.abs(x - at.x) + Math.abs(y - at.y) === 1;
  const end = thing.end ?? thing.wire.ends.find(isNear);
  return end ? new EndGrab(document, at, thing.wire, end) : new SegmentGrab(document, at, thing.wire);
}
