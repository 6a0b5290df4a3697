import { boundsOf, contains, type Point, type Rect } from "../../base/geometry.js";
import type { Brush } from "../../primitives/figures/figure.js";
import { shapeKindOf } from "../../primitives/figures/shapes.js";
import type { Editor } from "../model/editor.js";
import { thingsIn } from "../model/objects/pick.js";
import { type CanvasPress, EditorState, type Gesture, type PressAnswer, type Said } from "../model/state.js";
import { Chosen } from "./chosen.js";
import { Moving } from "./floating.js";
import { ARROWS, type DrawHint, FLIP, HELP } from "./hints.js";
import { carryGesture } from "./stamping.js";

/** A box of cells, from a corner to the cursor. What is done to it is done to the things that it holds, if it holds any. */
export class Selecting extends EditorState {
  private readonly editor: Editor;
  private readonly anchor: Point;

  constructor(editor: Editor, anchor: Point) {
    super();
    const { width, height } = editor.medium.size;
    this.editor = editor;
    this.anchor = { x: Math.min(anchor.x, width - 1), y: Math.min(anchor.y, height - 1) };
  }

  override get selection(): Rect {
    return boundsOf([this.anchor, this.editor.cursor]);
  }

  get activity(): readonly [string, Rect] {
    return [this.editor.tool, this.selection];
  }

  get hints(): DrawHint[] {
    return [
      ["Extend", ...ARROWS],
      ["Move", "Confirm"],
      ["Copy", "Copy"],
      ["Cut", "Cut"],
      FLIP,
      ["Delete", "Delete"],
      HELP,
    ];
  }

  /** Chooses the objects that it holds, and `withBoxes` those of a diagram. Returns the state if there are any. */
  choose(withBoxes: boolean): Chosen | undefined {
    const { editor } = this;
    const things = editor.medium.keepsThings ? thingsIn(editor.document, this.selection, withBoxes) : [];
    const state = things.length > 0 ? new Chosen(editor, things) : undefined;
    if (state) editor.enter(state);
    return state;
  }

  /** Makes its cells float. Erasing them stays in the open step, so that the move is one undo. */
  private lift(): void {
    const { editor, selection } = this;
    const { medium, document } = editor;
    document.sizeWith(medium.cellsOf(selection));
    const grid = medium.read(selection);
    medium.erase(selection);
    editor.enter(new Moving(editor, { kind: "clip", at: { x: selection.x, y: selection.y }, grid }));
  }

  override get actions(): Partial<Record<string, () => Said>> {
    const { editor } = this;
    const passing = (withBoxes: boolean, ...actions: string[]): [string, () => Said][] =>
      actions.map((action) => [
        action,
        (): Said => {
          if (!this.choose(withBoxes)) this.lift();
          const said = editor.state.actions[action]?.();
          if (action === "Copy") editor.cancel();
          return said;
        },
      ]);
    return Object.fromEntries([
      ...passing(false, "Copy", "Cut", "Delete", "DeleteBack", "FlipHorizontal", "FlipVertical"),
      ...passing(true, "Duplicate", "Forward", "Backward", "ToFront", "ToBack"),
    ]);
  }

  move(dx: number, dy: number): void {
    const { editor } = this;
    editor.goTo({ x: editor.cursor.x + dx, y: editor.cursor.y + dy });
  }

  stretch(dx: number, dy: number): void {
    this.move(dx, dy);
  }

  confirm(): void {
    if (!this.choose(true)) this.lift();
  }

  press({ at, isRight }: CanvasPress): PressAnswer {
    const { editor } = this;
    if (!isRight && contains(this.selection, at)) {
      const chosen = this.choose(true);
      if (chosen) editor.goTo(at);
      else this.lift();
      return chosen?.gesture ?? carryGesture(editor, at);
    }
    editor.finish();
    editor.goTo(at);
    return shapeKindOf(editor.tool) || ["text", "select", "move"].includes(editor.tool) ? "pass" : undefined;
  }

  override restyle(change: Brush): void {
    if (!this.choose(false) && ("fg" in change || "bg" in change)) this.lift();
    if (this.editor.state !== this) this.editor.state.restyle(change);
  }
}

export function select(editor: Editor, anchor: Point, cursor: Point): Selecting {
  editor.finish();
  const state = new Selecting(editor, anchor);
  editor.enter(state);
  editor.goTo(cursor);
  return state;
}

/** With the Move tool, the things in it are chosen as soon as the button is let go. */
export function selectGesture(editor: Editor, from: Point): Gesture {
  return {
    drag: (to) => void select(editor, from, to),
    release() {
      if (editor.tool === "move" && editor.state instanceof Selecting) editor.state.choose(true);
    },
  };
}
