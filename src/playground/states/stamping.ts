// What all floating figures have in common.

import { clamp, type Point } from "../../base/geometry.js";
import { type Brush, type Figure, kindOf, moved } from "../../primitives/figures/figure.js";
import type { Editor } from "../model/editor.js";
import { looseThingIn } from "../model/objects/adding.js";
import type { Gesture } from "../model/state.js";
import { Chosen } from "./chosen.js";

/** Throws `InputError` if it would take the picture past the size limit, as it is or with this change to the brush. */
export function checkFloats({ document, medium, brush }: Editor, figure: Figure, change: Brush = {}): void {
  document.sizeWith(medium.cellsOf(medium.boundsOf(figure, medium.brushFor({ ...brush, ...change }, kindOf(figure)))));
}

/** It stops at the edges, beyond which its cells would be lost. */
export function nudged<Own extends Figure>(editor: Editor, figure: Own, dx: number, dy: number): Own {
  const { x, y, width, height } = editor.boundsOf(figure);
  const { size } = editor.medium;
  const within = (step: number, from: number, room: number): number =>
    clamp(step, Math.min(0, -from), Math.max(0, room - from));
  return moved(figure, within(dx, x, size.width - width), within(dy, y, size.height - height));
}

export function stampDown(editor: Editor, figure: Figure): void {
  const { medium, cursor } = editor;
  const { lastSize } = medium;
  const item = medium.stamp(figure, editor.brushFor(figure));
  const area = medium.boundsOf(figure, {});
  editor.noteColor();
  editor.lastStamp = { kind: figure.kind === "text" && figure.box ? "box" : figure.kind, area, cursor, item };
  if (figure.kind in lastSize) lastSize[figure.kind] = area;
  if (figure.kind === "text" && figure.box) lastSize.box = figure.box;
  if (figure.kind === "text" && figure.letters) editor.letterRows = figure.letters.rows;
}

/** Chooses what was stamped last, and returns whether that could be done. */
export function chooseStamped(editor: Editor): boolean {
  const { lastStamp, medium, document } = editor;
  const thing = medium.keepsThings && lastStamp && (lastStamp.item ?? looseThingIn(document, lastStamp.area));
  if (thing) editor.enter(new Chosen(editor, [thing]));
  return Boolean(thing);
}

/** Drags what floats, by the method that moves it in its state. */
export function carryGesture(editor: Editor, start: Point, method: "move" | "stretch" = "move"): Gesture {
  let last = start;
  return {
    drag(to) {
      if (editor.floating) editor.state[method](to.x - last.x, to.y - last.y);
      last = to;
    },
  };
}
