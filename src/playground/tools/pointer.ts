import { contains, isSamePoint, type Point } from "../../base/geometry.js";
import { type Figure, isShape } from "../../primitives/figures/figure.js";
import { isChain, type ShapeFigure, shapeKindOf } from "../../primitives/figures/shapes.js";
import type { MouseEvent } from "../../terminal/input/events.js";
import { chainOf, endingAt, pinned } from "../model/chain.js";
import type { Editor } from "../model/editor.js";
import { changing, handleOf, moving } from "../model/mode.js";
import { dragged } from "../model/reshape.js";
import { useTool } from "./commands.js";
import { beginArrow, grab } from "./diagram-commands.js";

/** What a drag does at each cell that it reaches, and when it ends. */
interface Gesture {
  drag(to: Point): void;
  release(): void;
}

const WHEEL_STEP = 3;

/** Columns and rows to scroll by for a turn of the wheel; Shift turns it sideways. */
export function wheelScroll({ button, shift }: MouseEvent): [dx: number, dy: number] {
  const step = button === "wheelup" || button === "wheelleft" ? -WHEEL_STEP : WHEEL_STEP;
  return shift || button === "wheelleft" || button === "wheelright" ? [2 * step, 0] : [0, step];
}

/** Turns presses and drags on the canvas, in the picture's cells, into edits. */
export class Pointer {
  /** A shape that a key has just floated, which a drag replaces instead of stamping it down. */
  untouched: Figure | undefined;
  private readonly editor: Editor;
  private gesture: Gesture | undefined;

  constructor(editor: Editor) {
    this.editor = editor;
  }

  /** `at` is the event's cell in the picture. Returns whether the event was used. */
  handle(event: MouseEvent, at: Point, isOnCanvas: boolean): boolean {
    if (event.kind === "drag") return this.drag(at);
    if (event.kind === "release") return this.release();
    if (event.kind === "wheel") this.scroll(event);
    else if (event.kind === "press" && isOnCanvas) this.press(at, event.button === "right");
    else return false;
    return true;
  }

  /** The right button erases, whatever the tool. */
  press(at: Point, right: boolean): void {
    const { editor } = this;
    const held = editor.floating ? editor.boundsOf(editor.floating) : editor.selection;
    this.gesture = undefined;
    const isBeside = !contains({ x: 0, y: 0, ...editor.medium.size }, at);
    if (isBeside && !held && editor.tool !== "select") return;
    // An arrow that a key has only just begun gives way to the one that is dragged.
    if (editor.mode.kind === "grabbing" && editor.mode.edit.what === "arrow" && editor.mode.edit.isUntouched) {
      editor.cancel();
      editor.choose("arrow");
    }
    const chain = chainOf(editor.mode);
    if (chain && !right) {
      this.gesture = this.extend(chain === this.untouched ? { ...chain, points: [at, at] } : chain, at);
      return;
    }
    const replaceable = editor.floating === this.untouched && isShape(editor.floating) && !right;
    // A new shape covers most of a canvas of pixels, which would leave nowhere to begin a drag.
    if (held && contains(held, at) && !right && !(replaceable && editor.pixels)) {
      editor.lift();
      this.gesture = this.carry(at);
      return;
    }
    // The click that puts something down does nothing else, unless it is to go on typing elsewhere.
    const putsDown = held !== undefined && !replaceable && editor.tool !== "text" && editor.tool !== "select";
    if (!replaceable) {
      editor.finish();
      editor.goTo(at);
    }
    if (putsDown && !shapeKindOf(editor.tool)) return;
    this.gesture = this.begin(at, right);
  }

  /** Returns whether a gesture is under way. */
  drag(to: Point): boolean {
    this.gesture?.drag({ x: Math.max(0, to.x), y: Math.max(0, to.y) });
    return this.gesture !== undefined;
  }

  release(): boolean {
    const { gesture } = this;
    this.gesture = undefined;
    gesture?.release();
    return gesture !== undefined;
  }

  private scroll(event: MouseEvent): void {
    const { editor } = this;
    editor.viewport.scrollBy(...wheelScroll(event), editor.medium.size);
    if (editor.mode.kind === "idle") editor.goTo(editor.viewport.nearest(editor.cursor));
  }

  private carry(start: Point): Gesture {
    const { editor } = this;
    let last = start;
    if (editor.mode.kind === "sizing") editor.float(moving(editor.mode.figure));
    return {
      drag(to) {
        if (editor.floating) editor.move(to.x - last.x, to.y - last.y);
        last = to;
      },
      release() {},
    };
  }

  /** A click adds a point to a polygon or a curve. One on its last point, or on its first, ends it. */
  private extend(chain: ShapeFigure, at: Point): Gesture {
    const { editor } = this;
    const ends = chain.points.length > 2 ? [chain.points[0], chain.points.at(-2)] : [];
    const drag = (to: Point): void => editor.float(changing(endingAt(chain, to)));
    drag(at);
    return {
      drag,
      release() {
        const longer = chainOf(editor.mode);
        if (ends.some((end) => isSamePoint(end, editor.cursor))) editor.finish();
        else if (longer) editor.replaceFloating(pinned(longer));
      },
    };
  }

  private beginsConnector(from: Point): boolean {
    const { editor } = this;
    const { floating, mode } = editor;
    editor.cancel();
    editor.goTo(from);
    if (beginArrow(editor)) return true;
    if (floating && "figure" in mode) editor.float(mode);
    return false;
  }

  /** What was lifted stays under the pointer, even after the edge of the picture has held it back. */
  private follow(): Gesture {
    const { editor } = this;
    return {
      drag(to) {
        const [dx, dy] = [to.x - editor.cursor.x, to.y - editor.cursor.y];
        if (editor.mode.kind === "grabbing" && (dx !== 0 || dy !== 0)) editor.move(dx, dy);
      },
      release() {
        if (editor.mode.kind === "grabbing") editor.finish();
      },
    };
  }

  private begin(from: Point, right: boolean): Gesture | undefined {
    const { editor } = this;
    const tool = right ? "eraser" : editor.tool;
    const kind = shapeKindOf(tool);
    if (tool === "move" ? grab(editor, true) : kind === "arrow" && this.beginsConnector(from)) return this.follow();
    if (kind && isChain(kind)) return this.extend({ kind, points: [from, from] }, from);
    if (kind) {
      let moved = false;
      return {
        drag(to) {
          moved = true;
          editor.replaceFloating(dragged(kind, from, to, editor.pixels !== undefined));
          editor.goTo(to);
        },
        release() {
          if (moved) editor.finish();
          else if (editor.floating) {
            // A click without a drag brings the new shape there.
            const { x, y } = handleOf(moving(editor.floating));
            editor.move(from.x - x, from.y - y);
          }
        },
      };
    }
    if (tool === "select" || tool === "move") return { drag: (to) => editor.select(from, to), release() {} };
    if (tool !== "brush" && tool !== "eraser") {
      useTool(editor);
      return undefined;
    }
    editor.stroke(from, from, tool === "eraser");
    let last = from;
    return {
      drag(to) {
        editor.goTo(to);
        // A stroke that leaves the canvas of pixel mode does not run along its edge.
        const next = editor.pixels ? to : editor.cursor;
        editor.stroke(last, next, tool === "eraser");
        last = next;
      },
      release: () => editor.finish(),
    };
  }
}
