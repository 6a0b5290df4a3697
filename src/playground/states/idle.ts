import { boundsOf, contains, isSamePoint } from "../../base/geometry.js";
import { shapeKindOf } from "../../primitives/figures/shapes.js";
import type { Document } from "../model/document.js";
import { Editor } from "../model/editor.js";
import { grabOf } from "../model/grab.js";
import { handlesOf } from "../model/objects/handles.js";
import { looseAt } from "../model/objects/loose.js";
import { objectAt } from "../model/objects/pick.js";
import { type CanvasPress, EditorState, type PressAnswer, type Said } from "../model/state.js";
import { thingAt } from "../model/things.js";
import { newShape, startLetters, startText } from "./beginning.js";
import { nextThing } from "./choosing.js";
import { Chosen, editWordsAt } from "./chosen.js";
import { removeThing, thingUnder } from "./diagram-edits.js";
import { PenDown } from "./drawing.js";
import { drawGesture } from "./floating.js";
import { Grabbing } from "./grabbing.js";
import type { DrawHint } from "./hints.js";
import { idleHints } from "./idle-hints.js";
import { select, selectGesture } from "./selecting.js";
import { Typing } from "./typing.js";

const NOTHING_TO_GRAB = "Put the cursor on a shape, a box, a line or some text first.";

/** Lifts the topmost thing at the cursor. With `byCorner`, as for the mouse, a corner of a diagram's box sizes it. */
export function pickUp(editor: Editor, byCorner = false): Chosen | Grabbing | undefined {
  editor.finish();
  const { document, cursor } = editor;
  const object = objectAt(document.scene, cursor);
  const { item, isOfDiagram } = object ? { item: object, isOfDiagram: false } : looseAt(document.drawing, cursor);
  const thing = isOfDiagram ? thingAt(document.drawing, cursor) : undefined;
  const choose = (): boolean => {
    const now = looseAt(document.drawing, editor.cursor).item;
    if (now) editor.enter(new Chosen(editor, [now]));
    return now !== undefined;
  };
  const state = thing
    ? new Grabbing(editor, grabOf(document, thing, cursor, byCorner), choose)
    : item && new Chosen(editor, [item]);
  if (state) editor.enter(state);
  return state;
}

/** `G` on a point of a line takes that point. */
export function grab(editor: Editor): Said {
  const state = pickUp(editor);
  const point = state?.subject
    ? handlesOf(state.subject).findIndex(({ kind, at }) => kind === "point" && isSamePoint(at, editor.cursor))
    : -1;
  if (point >= 0 && state instanceof Chosen) state.hold(point);
  return state ? undefined : NOTHING_TO_GRAB;
}

/** Uses the tool once, at the cursor. */
export function useTool(editor: Editor): Said {
  const { tool, cursor, medium } = editor;
  const shape = shapeKindOf(tool);
  if (tool === "move") return pickUp(editor) ? undefined : NOTHING_TO_GRAB;
  if (shape) newShape(editor, shape);
  else if (tool === "text") startText(editor);
  else if (tool === "letters") startLetters(editor);
  else if (tool === "select") select(editor, cursor, cursor);
  else if (tool === "eyedropper") {
    editor.brush = medium.sample(cursor, editor.brush);
    editor.tool = "brush";
  } else {
    if (tool === "fill") medium.flood(cursor, editor.brushFor("fill"), editor.viewport.rect);
    else editor.enter(new PenDown(editor, cursor, tool === "eraser"));
    editor.noteColor();
    editor.finish();
  }
  return undefined;
}

/** Nothing is under way. */
class Idle extends EditorState {
  private readonly editor: Editor;

  constructor(editor: Editor) {
    super();
    this.editor = editor;
  }

  get activity(): readonly [string] {
    return [this.editor.tool];
  }

  get hints(): DrawHint[] {
    return idleHints(this.editor);
  }

  private step(by: 1 | -1): Said {
    const thing = nextThing(this.editor, undefined, by);
    return thing ? this.editor.enter(new Chosen(this.editor, [thing])) : "There is nothing to choose yet.";
  }

  /** With the Move tool it is the whole thing at the cursor; with any other, a diagram's thing or else one cell. */
  private remove(isWhole: boolean): void {
    const { editor } = this;
    if (isWhole && editor.tool === "move" && objectAt(editor.document.scene, editor.cursor))
      pickUp(editor)?.actions.Delete?.();
    else if (!(isWhole && removeThing(editor, false))) editor.medium.rub(boundsOf([editor.cursor]));
    editor.finish();
  }

  private deleteBack(): void {
    const { editor } = this;
    const { medium, cursor, document } = editor;
    if (medium.keepsThings && document.grid.isBlank(cursor.x, cursor.y))
      editor.goTo(medium.eraseTextBefore(cursor) ?? cursor);
    else this.remove(false);
    editor.finish();
  }

  override get actions(): Partial<Record<string, () => Said>> {
    const { editor } = this;
    const { tool, cursor } = editor;
    const isPen = tool === "brush" || tool === "eraser";
    return {
      ...(tool === "move" && { NextPen: () => this.step(1), PreviousPen: () => this.step(-1) }),
      Toggle: () => (isPen ? editor.enter(new PenDown(editor, cursor, tool === "eraser")) : useTool(editor)),
      Delete: () => this.remove(true),
      DeleteBack: () => this.deleteBack(),
    };
  }

  move(dx: number, dy: number): void {
    const { editor } = this;
    editor.goTo({ x: editor.cursor.x + dx, y: editor.cursor.y + dy });
  }

  stretch(dx: number, dy: number): void {
    const { editor } = this;
    const { tool, document, cursor } = editor;
    const isOnShape =
      tool === "move" &&
      (thingUnder(editor)?.kind === "box" ||
        objectAt(document.scene, cursor) ||
        "points" in (looseAt(document.drawing, cursor).item?.figure ?? {}));
    if (!(isOnShape && pickUp(editor))) select(editor, cursor, cursor);
    editor.state.stretch(dx, dy);
  }

  /** A second Enter, by a slip, should not float a second shape. */
  confirm(): Said {
    return shapeKindOf(this.editor.tool) ? undefined : useTool(this.editor);
  }

  /** The right button erases, whatever the tool. */
  press({ at, isRight, isShift, isDouble }: CanvasPress): PressAnswer {
    const { editor } = this;
    const tool = isRight ? "eraser" : editor.tool;
    const kind = shapeKindOf(tool);
    if (!contains({ x: 0, y: 0, ...editor.medium.size }, at) && editor.tool !== "select") return undefined;
    editor.goTo(at);
    if (isDouble && (tool === "move" || tool === "select" || kind)) {
      if (!editWordsAt(editor) && tool === "move") startText(editor);
      if (editor.state instanceof Typing) editor.state.followsClicks = false;
      if (editor.state !== this) return undefined;
    }
    if (kind) return drawGesture(editor, kind, at);
    if (tool === "move") {
      const lifted = pickUp(editor, true);
      if (!lifted || !isShift) return lifted?.gesture ?? selectGesture(editor, at);
      // With Shift, a click chooses and a drag selects, which a picture with a sky has no empty place to begin.
      lifted.gesture.release?.();
      return selectGesture(editor, at);
    }
    if (tool === "select") return selectGesture(editor, at);
    if (tool !== "brush" && tool !== "eraser") return void useTool(editor);
    const state = new PenDown(editor, at, tool === "eraser");
    editor.enter(state);
    return state.gesture;
  }
}

export const editorOf = (document: Document): Editor => new Editor(document, (editor) => new Idle(editor));
