// What the keys do on a box, a connector or their text. Those that return a boolean tell whether they found one.

import type { Point } from "../../base/geometry.js";
import { tidyLabel } from "../../diagram/draft/box-label.js";
import type { Way } from "../../diagram/draft/spreader.js";
import { newWireIn } from "../../diagram/edit/connect.js";
import { labelWire } from "../../diagram/edit/label-wire.js";
import { deleteLane, insertLane } from "../../diagram/edit/lanes.js";
import { removeBox, removeWire } from "../../diagram/edit/remove.js";
import { type Labelled, renameBox } from "../../diagram/edit/rename.js";
import { spliceBox } from "../../diagram/edit/splice.js";
import { find } from "../../diagram/find/find.js";
import { type Box, type Drawing, type Label, labelOf, textOfRows, type Wire } from "../../diagram/model.js";
import { EAST } from "../../diagram/sides.js";
import { cellNearest } from "../../diagram/wiring/take-up.js";
import { inkedArea } from "../../grid/inked-area.js";
import { boundsOfFigure, drawFigure, type TextFigure } from "../../primitives/figures/figure.js";
import type { Editor } from "../model/editor.js";
import { LabelEdit } from "../model/label-edit.js";
import { shiftLanes } from "../model/objects/arrange.js";
import { objectAt } from "../model/objects/pick.js";
import { diagramThingAt, mayBeOnDiagram, type Thing, thingAt } from "../model/things.js";
import { Labelling } from "./typing.js";

/** The diagram's thing at the cursor, unless an object lies on top of it. */
export function thingUnder({ document, cursor, tool, medium }: Editor, isLifted = false): Thing | undefined {
  return medium.keepsThings && mayBeOnDiagram(document.scene.base, cursor) && !objectAt(document.scene, cursor)
    ? diagramThingAt(document.drawing, cursor, isLifted || tool === "move")
    : undefined;
}

function beginLabel(
  editor: Editor,
  text: string,
  caret: number,
  write: (text: string) => Labelled,
  at: Point = editor.cursor,
): void {
  const edit = new LabelEdit(editor.document, { kind: "text", at, text, caret }, write);
  edit.retype(edit.typed);
  editor.enter(new Labelling(editor, edit));
}

function labelBox(editor: Editor, box: Box): void {
  const { drawing } = editor.document;
  const { cursor } = editor;
  const text = labelOf(box);
  // The caret begins at the end of the cursor's row.
  const row =
    box.title && cursor.y === box.y
      ? 0
      : box.rows.some(({ y }) => y === cursor.y)
        ? cursor.y - (box.rows[0]?.y ?? 0) + Number(box.title !== undefined)
        : Infinity;
  const caret = text
    .split("\n")
    .slice(0, row + 1)
    .join("\n").length;
  const middle = { x: box.x + (box.width >> 1), y: box.y + ((box.height - 1) >> 1) };
  beginLabel(editor, text, caret, (typed) => renameBox(drawing, box, typed), middle);
}

/**
 * A box that floats grows over whatever is there as its label is typed. Just before it would, it is stamped down and
 * goes on as a part of the diagram, which pushes things away. Returns whether that was done.
 */
export function growAsDiagram(editor: Editor, before: TextFigure, after: TextFigure): boolean {
  const { document } = editor;
  const [old, grown] = [boundsOfFigure(before), boundsOfFigure(after)];
  const right = { ...grown, x: old.x + old.width, width: grown.width > old.width ? grown.width - old.width + 1 : 0 };
  const below = { ...grown, y: old.y + old.height, height: grown.height - old.height };
  if (!before.box || ![right, below].some((strip) => inkedArea(document.scene.base.view(strip)))) return false;
  const stamped = document.scene.base.view({ x: 0, y: 0, ...document.sizeWith(old) }).clone();
  drawFigure(stamped, before, editor.brushFor(before));
  const drawing = find(stamped);
  const box = drawing.boxes.find(({ x, y, width }) => x === old.x && y === old.y && width === old.width);
  if (!box || labelOf(box) !== tidyLabel(before.text)) return false;
  editor.cancel();
  const edit = new LabelEdit(document, before, (typed) => renameBox(drawing, box, typed));
  edit.retype(before);
  edit.retype(after);
  editor.enter(new Labelling(editor, edit));
  return true;
}

/** Ends what is under way, and goes on to the label of the line that the diagram then has more than `before`. */
export function labelNewWire(editor: Editor, before: Drawing): boolean {
  editor.finish();
  const wire = newWireIn(editor.document.drawing, before);
  if (wire) labelConnector(editor, wire);
  return wire !== undefined;
}

function labelConnector(editor: Editor, wire: Wire, chosen?: Label): void {
  const { drawing } = editor.document;
  const { x, y } = editor.cursor;
  const distance = (label: Label): number => {
    const cell = cellNearest(label, wire.cells);
    return Math.abs(cell.x - x) + 2 * Math.abs(cell.y - y);
  };
  const [nearest] = wire.labels
    .filter((label) => wire.ends.length === 2 || distance(label) < 8)
    .sort((a, b) => distance(a) - distance(b));
  const label = chosen ?? nearest;
  const text = label ? textOfRows(label.rows) : "";
  beginLabel(editor, text, text.length, (typed) => labelWire(drawing, wire, label, typed, { x, y }));
}

/** In a blank row of a box that has a label, or in the open space of a frame, text is just text. */
export const isOnLabel = ({ box, part }: Thing & { kind: "box" }): boolean =>
  part !== "inside" || !(box.isBusy || box.rows.length > 0);

export function editLabel(editor: Editor): boolean {
  const { document, cursor } = editor;
  const any =
    editor.medium.keepsThings && mayBeOnDiagram(document.scene.base, cursor)
      ? thingAt(document.drawing, cursor)
      : undefined;
  // Typing on the wall of a doodled square would only break it.
  const thing = any?.kind === "box" && any.part === "wall" ? any : thingUnder(editor);
  const owner = thing?.kind === "text" ? thing.owner : undefined;
  const box = thing?.kind === "box" ? thing.box : owner && "box" in owner ? owner.box : undefined;
  if (thing?.kind === "connector") labelConnector(editor, thing.wire);
  else if (owner && "wire" in owner) labelConnector(editor, owner.wire, owner.label);
  else if (box && (thing?.kind !== "box" || isOnLabel(thing)) && box.width > 2) labelBox(editor, box);
  else return false;
  return true;
}

/** The loose head of an arrow is where the next box lands, and no place to cut it. */
export const canSplice = (thing: Thing | undefined): thing is Thing & { kind: "connector" } =>
  thing?.kind === "connector" && thing.wire.ends.some(({ box }) => box) && (!thing.end || thing.end.box !== undefined);

export function splice(editor: Editor): boolean {
  const { document, cursor } = editor;
  const thing = document.grid.isBlank(cursor.x, cursor.y) ? undefined : thingUnder(editor);
  if (!canSplice(thing)) return false;
  const { drawing } = document;
  // A refusal is thrown here, before there is a box to type in.
  spliceBox(drawing, thing.wire, cursor, "");
  beginLabel(editor, "", 0, (typed) => spliceBox(drawing, thing.wire, cursor, typed));
  return true;
}

export const canRemove = (thing: Thing | undefined): boolean =>
  thing?.kind === "connector" ||
  (thing?.kind === "text" && thing.owner !== undefined && "wire" in thing.owner) ||
  (thing?.kind === "box" && !(thing.box.isBusy && thing.part === "inside"));

/** Throws `Refusal`. */
export function removeThing(editor: Editor, isLifted: boolean): boolean {
  const thing = thingUnder(editor, isLifted);
  if (!thing || !(isLifted || canRemove(thing))) return false;
  const { drawing } = editor.document;
  if (thing.kind === "box") editor.document.become(removeBox(drawing, thing.box).drawing.grid);
  else if (thing.kind === "connector")
    editor.document.become(removeWire(drawing, thing.wire, editor.cursor).drawing.grid);
  else if (thing.owner && "wire" in thing.owner)
    editor.document.become(labelWire(drawing, thing.owner.wire, thing.owner.label, "").drawing.grid);
  else editor.document.erase(thing.run);
  editor.finish();
  return true;
}

/** Inserts or deletes the column, for `EAST`, or the row that the cursor is in. Throws `Refusal`. */
export function changeLanes(editor: Editor, way: Way, change: "insert" | "delete"): string | undefined {
  const { document, cursor } = editor;
  const [position, length] = way === EAST ? [cursor.x, document.area.width] : [cursor.y, document.area.height];
  if (position >= length) return `Nothing is ${way === EAST ? "to the right of" : "below"} the cursor.`;
  if (inkedArea(document.scene.base))
    document.become((change === "insert" ? insertLane : deleteLane)(document.drawing, way, position));
  shiftLanes(document, way === EAST ? "x" : "y", position, change === "insert" ? 1 : -1);
  editor.finish();
  return undefined;
}
