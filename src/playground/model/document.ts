import { grownToHold, type Rect, type Size, unionOf } from "../../base/geometry.js";
import { find } from "../../diagram/find/find.js";
import type { Drawing } from "../../diagram/model.js";
import { Grid } from "../../grid/grid.js";
import { differingArea, type Patch, record, replay } from "../../grid/patch.js";
import { drawScript, type Script, sizeAfter } from "../../script/read.js";
import { checkSize } from "../../sprites/limits.js";
import { DEFAULT_DURATION, type Frame, type Range, type Sprite } from "../../sprites/sprite.js";
import { withCanvas } from "./as-sprite.js";
import { type Edit, History } from "./history.js";
import { CanvasScene, type SceneItem } from "./scene.js";

/** A frame's grid grows by this much more than it must, so that a stroke off its edge does not copy it at each step. */
const SLACK = 64;

type HistorySide = "before" | "after";

/** A frame whose `grid` is the picture of its scene. */
export interface SceneFrame extends Frame {
  readonly scene: CanvasScene;
}

export const frameOf = (scene: CanvasScene, duration: Range): SceneFrame => ({ grid: scene.grid, duration, scene });

export const framesOfScript = (script: Script): SceneFrame[] =>
  drawScript(script).map(({ grid, duration }, index) => {
    const { items, statement } = script.frames[index] ?? {};
    return frameOf(new CanvasScene(grid, items, new Grid(0, 0), statement), duration);
  });

function growToHold(grid: Grid, bounds: Rect, { width, height }: Size): void {
  const isTooSmall =
    Math.min(width, bounds.x + bounds.width) > grid.width || Math.min(height, bounds.y + bounds.height) > grid.height;
  if (isTooSmall) grid.resize(width + SLACK, height + SLACK);
}

const bytesOf = (frames: readonly Frame[]): number => frames.reduce((sum, { grid }) => sum + grid.byteLength, 0);

/** The frames that are being drawn, and their history. It is as large as what is drawn on it. */
export class Document {
  readonly history = new History();
  /** The frame that is being edited. */
  index = 0;
  /** Counts every change, undo and redo included. */
  revision = 0;
  /** What was opened, for its header. Undefined for a drawing that began blank. */
  source: Sprite | undefined;
  /** For a `.draw` file: the lines that its objects were read from. All that is drawn in it stays an object. */
  script: Script | undefined;
  /** Called before the rows from `top` up to `bottom` of a frame change. */
  beforeChange: ((grid: Grid, top: number, bottom: number) => void) | undefined;
  private list: SceneFrame[];
  /** Counts the changes to cells that belong to no object. */
  private baseRevision = 0;
  private extent: Size;
  /** During `atOnce`: where the cells under the objects have changed. */
  private undrawn: Rect[] | undefined;
  private found: { readonly key: string; readonly scene: CanvasScene; readonly drawing: Drawing } | undefined;

  constructor(source?: Sprite, script?: Script) {
    this.source = source;
    this.script = script;
    const frames = source?.frames ?? [{ grid: new Grid(0, 0), duration: DEFAULT_DURATION }];
    this.list = script
      ? framesOfScript(script)
      : frames.map(({ grid, duration }) => frameOf(new CanvasScene(grid.clone()), duration));
    this.extent = this.grid.area;
  }

  get frames(): readonly SceneFrame[] {
    return this.list;
  }

  get frame(): SceneFrame {
    return this.list[this.index] as SceneFrame;
  }

  get scene(): CanvasScene {
    return this.frame.scene;
  }

  get grid(): Grid {
    return this.frame.grid;
  }

  /** All that has been drawn on, in any frame. */
  get area(): Rect {
    return { x: 0, y: 0, width: this.extent.width, height: this.extent.height };
  }

  /** The size of the picture once `bounds` are drawn on. Throws `InputError` if that is too large. */
  sizeWith(bounds: Rect): Size {
    const size = grownToHold(this.extent, bounds);
    checkSize(size, this.list.length);
    return size;
  }

  /** Changes cells under the objects of the current frame, within `bounds`. Throws `InputError` if it would be too large. */
  paint(bounds: Rect, paint: (grid: Grid) => void): void {
    const { scene } = this;
    const size = this.sizeWith(bounds);
    const change = (make: (grid: Grid) => void): void => {
      if (!scene.hasLayers) this.beforeChange?.(scene.grid, bounds.y, bounds.y + bounds.height);
      growToHold(scene.base, bounds, size);
      make(scene.base);
      this.baseRevision++;
      if (scene.hasLayers) this.redraw(scene, [bounds], size);
    };
    let patch: Patch = new Int32Array();
    change((base) => {
      patch = record(base, bounds, () => paint(base));
    });
    if (patch.length > 0) this.note(size, patch.byteLength, (side) => change((base) => replay(base, patch, side)));
  }

  /** Draws on the picture alone, as the brush does until it is lifted. The open step must be rolled back afterwards. */
  sketch(bounds: Rect, paint: (grid: Grid) => void): void {
    const { grid } = this;
    const size = this.sizeWith(bounds);
    const prepare = (): Grid => {
      this.beforeChange?.(grid, bounds.y, bounds.y + bounds.height);
      growToHold(grid, bounds, size);
      return grid;
    };
    const patch = record(prepare(), bounds, () => paint(grid));
    if (patch.length > 0) this.note(size, patch.byteLength, (side) => replay(prepare(), patch, side));
  }

  /** Gives the current frame other objects. Throws `InputError` if it would be too large. */
  setItems(items: readonly SceneItem[]): void {
    const { scene } = this;
    const lists = { before: scene.items, after: items };
    const added = items.filter((item, index) => item !== scene.items[index]);
    const size = this.sizeWith({ x: 0, y: 0, ...added.reduce(sizeAfter, this.extent) });
    const become = (side: HistorySide): void => {
      scene.setItems(lists[side]);
      this.redraw(scene, [], size);
    };
    become("after");
    this.note(size, 8 * items.length, become);
  }

  /** Makes changes to the current frame, and draws only what differs after all of them. They must not read the picture. */
  atOnce(change: () => void): void {
    const painted: Rect[] = [];
    this.undrawn = painted;
    try {
      change();
    } finally {
      this.undrawn = undefined;
      this.redraw(this.scene, painted, this.extent);
    }
  }

  private redraw(scene: CanvasScene, painted: readonly Rect[], size: Size): void {
    this.undrawn?.push(...painted);
    if (this.undrawn) return;
    for (const reach of [...painted, ...scene.takeChanges()].map((area) => scene.reachOf(area))) {
      this.beforeChange?.(scene.grid, reach.y, reach.y + reach.height);
      growToHold(scene.grid, reach, size);
      scene.redraw(reach);
    }
  }

  /** Adds a change that has been made to the current frame, after which the picture has this size, to the open step. */
  private note(size: Size, bytes: number, restore: (side: HistorySide) => void): void {
    const { index } = this;
    const extents = { before: this.extent, after: size };
    const arrive = (side: HistorySide): void => {
      this.extent = extents[side];
      this.index = index;
      this.revision++;
    };
    const go = (side: HistorySide) => (): void => {
      restore(side);
      arrive(side);
    };
    arrive("after");
    this.history.add({ bytes, undo: go("before"), redo: go("after") });
  }

  /** Changes the cells under the objects into another picture. Throws `InputError` if that is too large. */
  become(picture: Grid): void {
    const changed = differingArea(this.scene.base, picture);
    // Whole rows are copied, as the edge of what changed may cut a wide character in two.
    const rows = { ...changed, x: 0, width: Math.max(this.extent.width, picture.width) };
    if (changed.width === 0) return;
    this.paint(changed, (grid) => {
      grid.clear(rows);
      grid.view(rows).putGrid(0, -rows.y, picture, { spaces: "solid" });
    });
  }

  /** The boxes and connectors under the objects, or in a part of those cells. They are found again after each change. */
  drawingIn(area: Rect): Drawing {
    const { scene } = this;
    // Objects make the picture larger, and leave the cells under them as they were.
    const part = scene.base.width === 0 ? scene.base.area : area;
    const key = [this.baseRevision, part.x, part.y, part.width, part.height].join();
    if (this.found?.key !== key || this.found.scene !== scene)
      this.found = { key, scene, drawing: find(scene.base.view(part).clone()) };
    return this.found.drawing;
  }

  get drawing(): Drawing {
    return this.drawingIn(this.area);
  }

  /** Blanks cells under the objects, without growing the picture. */
  erase(rect: Rect): void {
    const { width, height } = this.area;
    const inside = {
      ...rect,
      width: Math.min(rect.width, width - rect.x),
      height: Math.min(rect.height, height - rect.y),
    };
    if (inside.width > 0 && inside.height > 0) this.paint(inside, (grid) => grid.clear(inside));
  }

  /** Makes it pixel art of this size, as a part of the step that is under way. */
  setCanvas({ width, height }: Size): void {
    const before = this.source;
    if (before?.pixels?.width === width && before.pixels.height === height) return;
    const after = withCanvas(before, { width, height });
    const become = (source: Sprite | undefined) => (): void => {
      this.source = source;
      this.revision++;
    };
    become(after)();
    this.history.add({ bytes: 0, undo: become(before), redo: become(after) });
  }

  /** Makes a change with each frame as the current one. Undo and redo come back to the one that is current now. */
  inEveryFrame(change: () => void): void {
    const { index, revision } = this;
    const show = (): void => {
      this.index = index;
    };
    const comeBack = { bytes: 0, undo: show, redo: show };
    this.history.commit();
    this.history.add(comeBack);
    for (this.index = 0; this.index < this.list.length; this.index++) change();
    show();
    if (this.revision === revision) this.history.rollBack();
    else this.history.add(comeBack);
  }

  /** Adds a frame after the current one, blank or a copy of it. */
  addFrame(copy: boolean): void {
    const { scene, duration } = this.frame;
    this.splice(
      this.index + 1,
      0,
      [frameOf(copy ? scene.clone() : new CanvasScene(new Grid(0, 0)), duration)],
      this.index + 1,
    );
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
    this.splice(this.index, 1, [frameOf(this.scene, duration)], this.index);
  }

  /** `alongside` is made now too, and is part of the same step. */
  replaceFrames(frames: readonly SceneFrame[], script: Script | undefined, alongside?: Edit): void {
    const extents = { before: this.extent, after: unionOf(frames.map(({ grid }) => grid.area)) };
    const oldScript = this.script;
    const edit: Edit = {
      bytes: alongside?.bytes ?? 0,
      undo: () => {
        this.extent = extents.before;
        this.script = oldScript;
        alongside?.undo();
      },
      redo: () => {
        this.extent = extents.after;
        this.script = script;
        alongside?.redo();
      },
    };
    this.history.commit();
    this.history.add(edit);
    edit.redo();
    this.splice(0, this.list.length, frames, Math.min(this.index, frames.length - 1));
  }

  private splice(start: number, count: number, added: readonly SceneFrame[], index: number): void {
    checkSize(this.extent, this.list.length - count + added.length);
    const removed = this.list.slice(start, start + count);
    const before = this.index;
    const swap = (out: readonly SceneFrame[], into: readonly SceneFrame[], select: number): void => {
      this.list = this.list.toSpliced(start, out.length, ...into);
      this.index = select;
      this.revision++;
    };
    const bytes = bytesOf(removed.filter(({ grid }) => !added.some((frame) => frame.grid === grid)));
    swap(removed, added, index);
    this.history.add({ bytes, undo: () => swap(added, removed, before), redo: () => swap(removed, added, index) });
    this.history.commit();
  }
}
