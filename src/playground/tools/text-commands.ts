// Beginning text and labels, typing them, and deleting.

import type { Point } from "../../base/geometry.js";
import { newWireIn } from "../../diagram/edit/connect.js";
import type { Drawing } from "../../diagram/model.js";
import { armsOf } from "../../grid/line-glyphs.js";
import { hasText } from "../../grid/pixels.js";
import { boundsOfFigure, isShape, labelOffset, type TextFigure } from "../../primitives/figures/figure.js";
import { fillsItsBounds, isPath } from "../../primitives/figures/shapes.js";
import { BITMAP_FONT } from "../../sprites/font.js";
import { chainOf, hasLooseEnd, unpinned } from "../model/chain.js";
import type { Editor } from "../model/editor.js";
import { deleted } from "../model/typing.js";
import { editLabel, growAsDiagram, labelConnector, removeThing } from "./diagram-commands.js";

/** Stamps down a line or an arrow, and goes on to its label. Text for one that is no connector begins beyond its tip. */
function labelPath(editor: Editor, before: Drawing): void {
  const { floating } = editor;
  const [from, to] = isShape(floating) ? [floating.points[0], floating.points.at(-1)] : [];
  editor.finish();
  const wire = newWireIn(editor.document.drawing, before);
  if (wire) labelConnector(editor, wire);
  else {
    const at = from && to ? { x: Math.max(from.x, to.x) + 2, y: from.x > to.x ? from.y : to.y } : editor.cursor;
    editor.place({ kind: "typing", figure: { kind: "text", at, text: "" } });
  }
}

/** Text begins at the cursor, or is the label of what floats or is there. */
export function startText(editor: Editor): void {
  const { mode, floating } = editor;
  const isNewArrow = mode.kind === "grabbing" && mode.edit.what === "arrow" && !mode.edit.isUntouched;
  if (editor.pixels) editor.place({ kind: "typing", figure: { kind: "text", at: editor.cursor, text: "" } });
  else if (isNewArrow) labelPath(editor, mode.edit.drawing);
  else if (isShape(floating) && isPath(floating.kind)) labelPath(editor, editor.document.drawing);
  else if (floating) floatText(editor);
  else {
    editor.finish();
    if (!editLabel(editor)) floatText(editor);
  }
}

export function startLetters(editor: Editor): void {
  editor.choose("letters");
  const letters = { font: BITMAP_FONT, rows: editor.letterRows };
  editor.float({ kind: "typing", figure: { kind: "text", at: editor.cursor, text: "", letters } });
}

/** In a shape that floats, it is the label. A plain box floats on, and grows to fit. */
function floatText(editor: Editor): void {
  const { floating, cursor } = editor;
  const shape = isShape(floating) && fillsItsBounds(floating.kind) ? floating : undefined;
  const around = shape && boundsOfFigure(shape);
  const box = shape?.kind === "box" && !shape.title && !editor.brush.fill ? around : undefined;
  if (box) editor.cancel();
  const at = around ? { x: around.x + labelOffset(around).x, y: around.y + labelOffset(around).y } : cursor;
  editor.place({ kind: "typing", figure: { kind: "text", at, text: "", box } });
}

/** Changes the text that is being typed, if there is any. */
export function retype(editor: Editor, change: (figure: TextFigure) => TextFigure): void {
  const { mode } = editor;
  if (mode.kind === "typing") {
    const changed = change(mode.figure);
    if (!growAsDiagram(editor, mode.figure, changed)) editor.replaceFloating(changed);
  }
  if (mode.kind !== "labelling") return;
  mode.edit.retype(change(mode.edit.typed));
  editor.begin(mode);
}

/** Erases the character of older text that is left of `at`, and returns where that was. Lines are left alone. */
function eraseTextBefore({ document, pixels }: Editor, { x, y }: Point): Point | undefined {
  const { grid } = document;
  if (pixels) {
    if (!hasText(grid, x - 1, y >> 1)) return undefined;
    pixels.rub({ x: x - 1, y, width: 1, height: 1 });
    return { x: x - 1, y };
  }
  const isText = (column: number): boolean => {
    const char = grid.getChar(column, y);
    const isRule =
      armsOf(char) !== undefined && (char > "~" || char === "|" || armsOf(grid.getChar(column - 1, y)) !== undefined);
    return !grid.isBlank(column, y) && !isRule;
  };
  if (!isText(x - 1) && !(grid.isBlank(x - 1, y) && isText(x - 2))) return undefined;
  const start = grid.getChar(x - 1, y) === "" && !grid.isBlank(x - 1, y) ? x - 2 : x - 1;
  document.erase({ x: start, y, width: x - start, height: 1 });
  return { x: start, y };
}

export function deleteBack(editor: Editor): void {
  const { mode, cursor, document } = editor;
  const chain = chainOf(mode);
  if (chain && (chain.points.length > 2 || hasLooseEnd(chain))) editor.replaceFloating(unpinned(chain));
  else if (
    mode.kind === "typing" &&
    !mode.figure.box &&
    !mode.figure.letters &&
    (mode.figure.caret ?? mode.figure.text.length) === 0
  ) {
    editor.replaceFloating({ ...mode.figure, at: eraseTextBefore(editor, mode.figure.at) ?? mode.figure.at });
  } else if (editor.isTyping) retype(editor, (figure) => deleted(figure, "before"));
  else if (mode.kind === "grabbing") deleteForward(editor);
  else if (mode.kind === "idle" && !editor.pixels && document.grid.isBlank(cursor.x, cursor.y)) {
    editor.goTo(eraseTextBefore(editor, cursor) ?? cursor);
    editor.finish();
  } else editor.remove();
}

export function deleteForward(editor: Editor): void {
  const { mode } = editor;
  if (editor.isTyping) retype(editor, (figure) => deleted(figure, "after"));
  else if (mode.kind === "grabbing") {
    editor.cancel();
    if (mode.edit.what !== "arrow") removeThing(editor, true);
  } else if (mode.kind !== "idle" || !removeThing(editor, false)) editor.remove();
}
