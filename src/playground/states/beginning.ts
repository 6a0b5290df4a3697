// Beginning something new, from any state.

import { clamp, isSamePoint, type Rect, unionOf } from "../../base/geometry.js";
import { type Clip, shapeIn } from "../../primitives/figures/figure.js";
import { isChain, isClosed, isPath, type ShapeKind } from "../../primitives/figures/shapes.js";
import { BITMAP_FONT } from "../../sprites/font.js";
import type { Editor } from "../model/editor.js";
import { addCopies } from "../model/objects/arrange.js";
import { objectAt } from "../model/objects/pick.js";
import { boundsOfAll } from "../model/objects/replace.js";
import type { Said } from "../model/state.js";
import type { Tool } from "../model/tool.js";
import { Chosen, editWordsAt } from "./chosen.js";
import { beginConnector } from "./connecting.js";
import { editLabel, splice } from "./diagram-edits.js";
import { Floating, Moving, Sizing, TypingText } from "./floating.js";
import { select } from "./selecting.js";

/** A round shape leaves the cursor in a corner that is outside it, so a fill begins in its middle. */
export function chooseTool(editor: Editor, tool: Tool): void {
  editor.finish();
  editor.tool = tool;
  const { kind, area } = editor.lastStamp ?? {};
  if (tool === "fill" && area && (kind === "ellipse" || kind === "star") && isSamePoint(area, editor.cursor))
    editor.goTo({ x: area.x + (area.width >> 1), y: area.y + (area.height >> 1) });
}

/** An arrow from a box of a diagram is a connector, and a box on a connector goes into it. Anything else floats. */
export function newShape(editor: Editor, kind: ShapeKind): void {
  const { state, medium } = editor;
  if (state instanceof Floating && state.isReplaceable) {
    const cursor = new Moving(editor, state.floating).cursor;
    editor.cancel();
    editor.goTo(cursor);
  } else {
    editor.finish();
    const isBegun = (kind === "arrow" && beginConnector(editor)) || (kind === "box" && splice(editor));
    if (isBegun && editor.tool !== "move") editor.tool = kind;
    if (isBegun) return;
  }
  editor.tool = kind;
  const { cursor, lastStamp, viewport } = editor;
  const isTaken =
    lastStamp !== undefined &&
    isClosed(lastStamp.kind) &&
    isSamePoint(lastStamp.cursor, cursor) &&
    !editor.document.grid.isBlank(lastStamp.area.x + (lastStamp.area.width >> 1), lastStamp.area.y);
  editor.enter(
    isPath(kind) || isChain(kind)
      ? new Sizing(editor, { kind, points: [cursor, cursor] }, true)
      : new Moving(editor, shapeIn(kind, medium.boundsForNew(kind, cursor, viewport.rect, isTaken)), true),
  );
}

/** Text begins at the cursor, unless that is on a text or on something that has a label. A sky is there to be written on. */
export function startText(editor: Editor): void {
  editor.finish();
  const { document, cursor, medium } = editor;
  const object = medium.keepsThings ? objectAt(document.scene, cursor) : undefined;
  const isOnWords =
    object &&
    (object.figure.kind === "text" ||
      (!object.brush.fill && object.figure.kind === "box") ||
      ("label" in object.figure && object.figure.label));
  if (!(isOnWords ? editWordsAt(editor) : !object && editLabel(editor)))
    editor.enter(new TypingText(editor, { kind: "text", at: cursor, text: "" }));
}

export function startLetters(editor: Editor): void {
  chooseTool(editor, "letters");
  const letters = { font: BITMAP_FONT, rows: editor.letterRows };
  editor.enter(new TypingText(editor, { kind: "text", at: editor.cursor, text: "", letters }));
}

/** Floats a clip at the cursor, or as near as lets it be on the canvas. */
export function placeClip(editor: Editor, clip: Omit<Clip, "kind" | "at">): void {
  const { cursor, medium } = editor;
  const grid = medium.trimmed(clip.grid);
  const at = {
    x: clamp(cursor.x, 0, medium.size.width - grid.width),
    y: clamp(cursor.y, 0, medium.size.height - grid.height),
  };
  editor.finish();
  editor.enter(new Moving(editor, { ...clip, grid, kind: "clip", at }));
}

export function paste(editor: Editor): Said {
  const { clipboard, document } = editor;
  if (!clipboard?.items) return clipboard ? placeClip(editor, clipboard.clip) : "Nothing was copied.";
  editor.finish();
  const { cursor } = editor;
  document.sizeWith({ ...boundsOfAll(clipboard.items), ...cursor });
  return editor.enter(new Chosen(editor, addCopies(document, clipboard.items, cursor), true));
}

export function selectAll(editor: Editor, area?: Rect): void {
  editor.finish();
  const objects = editor.medium.keepsThings ? editor.document.scene.items : [];
  const inked = area ?? editor.medium.inked;
  const all = inked && objects.length > 0 ? unionOf([inked, boundsOfAll(objects)]) : inked;
  if (all) select(editor, { x: all.x + all.width - 1, y: all.y + all.height - 1 }, all);
}
