import { boundsOf, type Rect, type Size } from "../primitives/geometry.js";
import { Grid } from "../primitives/grid.js";
import { inkedArea } from "../primitives/inked-area.js";
import { checkSize } from "../sprites/limits.js";
import { DEFAULT_DURATION, type Frame, type Range, type Sprite, spriteOf } from "../sprites/sprite.js";
import { History } from "./history.js";
import { record, replay } from "./patch.js";

/** A frame's grid grows by this much more than it must, so that a stroke off its edge does not copy it at each step. */
const SLACK = 64;

/** The frames that are being drawn, and their history. It is as large as what is drawn on it. */
export class Document {
  readonly history = new History();
  /** The frame that is being edited. */
  index = 0;
  /** Counts every change, undo and redo included. */
  revision = 0;
  /** What was opened, for its header. Undefined for a drawing that began blank. */
  source: Sprite | undefined;
  private list: Frame[];
  private extent: Size;

  constructor(source?: Sprite) {
    this.source = source;
    const frames = source?.frames ?? [{ grid: new Grid(0, 0), duration: DEFAULT_DURATION }];
    this.list = frames.map(({ grid, duration }) => ({ grid: grid.clone(), duration }));
    this.extent = this.grid.area;
  }

  get frames(): readonly Frame[] {
    return this.list;
  }

  get frame(): Frame {
    return this.list[this.index] as Frame;
  }

  get grid(): Grid {
    return this.frame.grid;
  }

  /** All that has been drawn on, in any frame. */
  get area(): Rect {
    return { x: 0, y: 0, width: this.extent.width, height: this.extent.height };
  }

  /** Changes cells of the current frame, within `bounds`. Throws `InputError` if the picture would be too large. */
  paint(bounds: Rect, paint: (grid: Grid) => void): void {
    const { grid, index } = this;
    const width = bounds.x + bounds.width;
    const height = bounds.y + bounds.height;
    this.grow({ width, height }, this.list.length);
    const grown = (has: number, needs: number): number => (needs > has ? needs + SLACK : has);
    if (width > grid.width || height > grid.height) grid.resize(grown(grid.width, width), grown(grid.height, height));
    const patch = record(grid, bounds, () => paint(grid));
    if (patch.length === 0) return;
    const restore = (side: "before" | "after"): void => {
      replay(grid, patch, side);
      this.index = index;
      this.revision++;
    };
    this.revision++;
    this.history.add({ undo: () => restore("before"), redo: () => restore("after") });
  }

  /** Blanks cells without growing the picture. */
  erase(rect: Rect): void {
    const { width, height } = this.area;
    const inside = {
      ...rect,
      width: Math.min(rect.width, width - rect.x),
      height: Math.min(rect.height, height - rect.y),
    };
    if (inside.width > 0 && inside.height > 0) this.paint(inside, (grid) => grid.clear(inside));
  }

  /** Adds a frame after the current one, blank or a copy of it. */
  addFrame(copy: boolean): void {
    const { grid, duration } = this.frame;
    this.splice(this.index + 1, 0, [{ grid: copy ? grid.clone() : new Grid(0, 0), duration }], this.index + 1);
  }

  /** The last frame cannot go; returns whether this one did. */
  deleteFrame(): boolean {
    if (this.list.length === 1) return false;
    this.splice(this.index, 1, [], Math.min(this.index, this.list.length - 2));
    return true;
  }

  moveFrame(step: -1 | 1): void {
    const first = Math.min(this.index, this.index + step);
    if (first < 0 || first + 1 >= this.list.length) return;
    this.splice(first, 2, this.list.slice(first, first + 2).reverse(), this.index + step);
  }

  setDuration(duration: Range): void {
    this.splice(this.index, 1, [{ grid: this.grid, duration }], this.index);
  }

  replaceFrames({ frames }: Sprite): void {
    this.grow(frames[0].grid, frames.length);
    this.splice(0, this.list.length, frames, 0);
  }

  private grow(size: Size, frames: number): void {
    const extent = {
      width: Math.max(this.extent.width, size.width),
      height: Math.max(this.extent.height, size.height),
    };
    checkSize(extent, frames);
    this.extent = extent;
  }

  private splice(start: number, count: number, added: readonly Frame[], index: number): void {
    checkSize(this.extent, this.list.length - count + added.length);
    const removed = this.list.slice(start, start + count);
    const before = this.index;
    const swap = (out: readonly Frame[], into: readonly Frame[], select: number): void => {
      this.list = this.list.toSpliced(start, out.length, ...into);
      this.index = select;
      this.revision++;
    };
    const edit = { undo: (): void => swap(added, removed, before), redo: (): void => swap(removed, added, index) };
    this.history.commit();
    edit.redo();
    this.history.add(edit);
    this.history.commit();
  }
}

/** The box that holds what is drawn in any of the frames; empty if nothing is. */
export function inkOf(frames: readonly Frame[]): Rect {
  const boxes = frames.flatMap(({ grid }) => inkedArea(grid) ?? []);
  return boundsOf(
    boxes.flatMap(({ x, y, width, height }) => [
      { x, y },
      { x: x + width - 1, y: y + height - 1 },
    ]),
  );
}

/**
 * Frames as a sprite to keep, with the header of `source`. With `crop`, the blank margin at the top and left goes too.
 * Blank rows at the foot of `source` stay, as they place a pet's feet.
 */
export function toSprite(frames: readonly Frame[], source: Sprite | undefined, crop: boolean): Sprite {
  const ink = inkOf(frames);
  const before = source && inkOf(source.frames);
  const sourceHeight = source?.frames[0].grid.height ?? 0;
  const height = Math.max(ink.y + ink.height, before && before.y + before.height < sourceHeight ? sourceHeight : 0);
  const area = crop ? ink : { x: 0, y: 0, width: ink.x + ink.width, height };
  return { ...source, ...spriteOf(frames.map(({ grid, duration }) => ({ grid: grid.view(area).clone(), duration }))) };
}
