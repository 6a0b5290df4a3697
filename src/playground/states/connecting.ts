import { LINE_PENS } from "../../grid/line-glyphs.js";
import type { Editor } from "../model/editor.js";
import { ArrowGrab } from "../model/grab.js";
import { thingUnder } from "./diagram-edits.js";
import { Grabbing } from "./grabbing.js";

/** Begins an arrow from the box of a diagram that the cursor is on, if it is on one. */
export function beginConnector(editor: Editor): Grabbing | undefined {
  const { pen } = editor.brush;
  const thing = pen === undefined || LINE_PENS.some((name) => name === pen) ? thingUnder(editor) : undefined;
  if (thing?.kind !== "box" || (thing.box.isBusy && thing.part !== "wall")) return undefined;
  const edit = new ArrowGrab(editor.document, editor.cursor);
  edit.useBrush(editor.brush);
  const state = new Grabbing(editor, edit);
  editor.enter(state);
  return state;
}
