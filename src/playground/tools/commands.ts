// The actions that need nothing but the editor. Those that open a dialog or touch a file are in `screen`.

import { EAST, SOUTH } from "../../diagram/sides.js";
import { isShape, kindOf, movedIntoSight, optionsOf } from "../../primitives/figures/figure.js";
import { canTurn, isPath, nextBend, type ShapeKind, shapeKindOf } from "../../primitives/figures/shapes.js";
import { PEN_NAMES, type Pen } from "../../primitives/pens/pen.js";
import { chainOf, hasLooseEnd, pinned } from "../model/chain.js";
import type { Editor } from "../model/editor.js";
import { ArrowGrab, BoxGrab } from "../model/grab.js";
import { changing, moving } from "../model/mode.js";
import { turnedBy, withNextTips } from "../model/reshape.js";
import { caretMoved, caretPastWord, inserted, wordDeleted } from "../model/typing.js";
import { beginArrow, changeLanes, grab, splice, thingUnder } from "./diagram-commands.js";
import { type DrawAction, stepOf } from "./keys.js";
import { PIXEL_COMMANDS } from "./pixel-commands.js";
import { forEachShapeTool } from "./shape-tools.js";
import { deleteBack, deleteForward, retype, startLetters, startText } from "./text-commands.js";

/** It may return a few words for the user. */
// biome-ignore lint/suspicious/noConfusingVoidType: most commands have nothing to say.
export type Command = (editor: Editor) => string | void;

export const PENS: readonly Pen[] = ["*", ...PEN_NAMES, "█", "#"];
const TURN_STEP = 15;
const NOTHING_TO_GRAB = "Put the cursor on a box, a line or some text first.";
const NO_SELECTION = "Select something first.";

/** An arrow from a box is a connector, and a box on a connector goes into it. Anything else floats. */
function newShape(editor: Editor, shape: ShapeKind): void {
  if (shape === "star" && editor.floating?.kind === "star") {
    editor.replaceFloating(movedIntoSight(withNextTips(editor.floating), editor.brushFor("brush")));
    return;
  }
  if (!editor.isReplaceable) {
    editor.finish();
    const isBegun = (shape === "arrow" && beginArrow(editor)) || (shape === "box" && splice(editor));
    if (isBegun && editor.tool !== "move") editor.tool = shape;
    if (isBegun) return;
  }
  editor.newShape(shape);
}

const grabOrSay = (editor: Editor): string | undefined => (grab(editor) ? undefined : NOTHING_TO_GRAB);

/** Uses the tool once, at the cursor. */
export function useTool(editor: Editor): string | undefined {
  const { tool, cursor } = editor;
  const shape = shapeKindOf(tool);
  if (tool === "move") return grabOrSay(editor);
  if (shape) newShape(editor, shape);
  else if (tool === "fill") editor.flood();
  else if (tool === "eyedropper") editor.sample();
  else if (tool === "text") startText(editor);
  else if (tool === "letters") startLetters(editor);
  else if (tool === "select") editor.select(cursor, cursor);
  else {
    editor.stroke(cursor, cursor, tool === "eraser");
    editor.finish();
  }
  return undefined;
}

function confirm(editor: Editor): string | undefined {
  const { kind } = editor.mode;
  const chain = chainOf(editor.mode);
  if (kind === "selecting") editor.lift();
  else if (chain && hasLooseEnd(chain)) editor.replaceFloating(pinned(chain));
  else if (kind !== "idle") editor.finish();
  // A second Enter, by a slip, should not float a second shape.
  else if (!shapeKindOf(editor.tool)) return useTool(editor);
  return undefined;
}

function toggle(editor: Editor): string | undefined {
  const { mode, tool } = editor;
  if (mode.kind === "moving") editor.float(changing(mode.figure));
  else if ("figure" in mode) editor.float(moving(mode.figure));
  else if (mode.kind === "grabbing" && mode.edit instanceof BoxGrab) mode.edit.isSizing = !mode.edit.isSizing;
  else if (mode.kind !== "idle") confirm(editor);
  else if (tool === "brush" || tool === "eraser") editor.putPenDown();
  else return useTool(editor);
  return undefined;
}

function turn(editor: Editor, degrees: number): string | undefined {
  const { floating } = editor;
  if (!isShape(floating) || !canTurn(floating.kind)) return "Only a floating triangle, polygon or star turns.";
  editor.float(moving(movedIntoSight(turnedBy(floating, degrees), editor.brushFor("brush"))));
  return undefined;
}

/** Typing ends with the text stamped down; but big letters float on, to be moved and sized. */
function cancel(editor: Editor): void {
  const { mode } = editor;
  if (mode.kind === "typing" && mode.figure.letters && mode.figure.text) editor.float(moving(mode.figure));
  else if (editor.isTyping) editor.finish();
  else editor.cancel();
}

function bend(editor: Editor): string | undefined {
  const { floating, mode } = editor;
  if (mode.kind === "grabbing" && mode.edit instanceof ArrowGrab) mode.edit.nextBend();
  else if (floating && canTurn(floating.kind)) return turn(editor, TURN_STEP);
  else if (!isShape(floating) || !isPath(floating.kind))
    return "Only a floating line or arrow bends; a triangle, polygon or star turns.";
  else editor.replaceFloating({ ...floating, bend: nextBend(floating.bend) });
  return undefined;
}

function currentOptions(editor: Editor): ReturnType<typeof optionsOf> {
  const { floating, tool } = editor;
  const isBox = floating?.kind === "text" ? floating.box !== undefined : !floating && tool === "move";
  const what = isBox ? "box" : (floating ?? tool);
  return optionsOf(editor.brushFor(what), typeof what === "string" ? what : kindOf(what));
}

/** The pen that would draw now. */
export function penOf(editor: Editor): string {
  return currentOptions(editor).pen;
}

/** The colour that would draw now; undefined for the terminal's own. */
export function colorOf(editor: Editor): number | undefined {
  const { fg } = currentOptions(editor).style ?? {};
  return typeof fg === "number" ? fg : undefined;
}

const cyclePen =
  (step: number): Command =>
  (editor) => {
    editor.brush = { ...editor.brush, pen: PENS.at((PENS.indexOf(penOf(editor)) + step) % PENS.length) };
  };

/** Through the sixteen colours and the terminal's own, from the one that shows. */
const cycleColor =
  (step: number): Command =>
  (editor) => {
    const next = (Math.min(colorOf(editor) ?? 16, 16) + step + 17) % 17;
    editor.setColor("fg", next === 16 ? undefined : next);
  };

/** A command that first ends whatever is under way. */
export const afterFinishing =
  (command: Command): Command =>
  (editor) => {
    editor.finish();
    return command(editor);
  };

/** Past either end, it goes on from the other. */
export function showFrame(editor: Editor, index: number): void {
  const { length } = editor.document.frames;
  editor.finish();
  editor.document.index = (index + length) % length;
}

const COMMANDS: Partial<Record<DrawAction, Command>> = {
  ...forEachShapeTool(
    ({ shape }): Command =>
      (editor) =>
        newShape(editor, shape),
  ),
  Text: (editor) => startText(editor),
  Letters: startLetters,
  Point: (editor) => {
    editor.choose("brush");
    useTool(editor);
  },
  Brush: (editor) => editor.choose("brush"),
  Eraser: (editor) => editor.choose("eraser"),
  Fill: (editor) => editor.choose("fill"),
  Eyedropper: (editor) => editor.choose("eyedropper"),
  Grab: (editor) => (editor.mode.kind === "grabbing" ? editor.finish() : grabOrSay(editor)),
  MoveTool: (editor) => editor.choose("move"),
  InsertRow: afterFinishing((editor) => changeLanes(editor, SOUTH, "insert")),
  DeleteRow: afterFinishing((editor) => changeLanes(editor, SOUTH, "delete")),
  InsertColumn: afterFinishing((editor) => changeLanes(editor, EAST, "insert")),
  DeleteColumn: afterFinishing((editor) => changeLanes(editor, EAST, "delete")),
  PixelMode: (editor) => editor.usePixels(!editor.pixels),
  Confirm: confirm,
  Toggle: toggle,
  Bend: bend,
  TurnRight: (editor) => turn(editor, TURN_STEP),
  TurnLeft: (editor) => turn(editor, -TURN_STEP),
  Cancel: cancel,
  Clear: afterFinishing((editor) => {
    editor.document.erase(editor.document.area);
    editor.finish();
  }),
  NextPen: cyclePen(1),
  PreviousPen: cyclePen(-1),
  NextColor: cycleColor(1),
  PreviousColor: cycleColor(-1),
  ToggleSolid: (editor) => {
    editor.brush = { ...editor.brush, fill: !editor.brush.fill };
  },
  Undo: afterFinishing(({ document: { history } }) => {
    if (history.undo()) return undefined;
    return history.hasForgotten ? "Nothing more to undo: older steps were dropped to save memory." : "Nothing to undo.";
  }),
  Redo: afterFinishing(({ document }) => (document.history.redo() ? undefined : "Nothing to redo.")),
  Select: (editor) => {
    editor.choose("select");
    useTool(editor);
  },
  SelectAll: (editor) => editor.selectAll(),
  Copy: (editor) => (editor.copy(false) ? "Copied." : NO_SELECTION),
  Cut: (editor) => (editor.copy(true) ? undefined : NO_SELECTION),
  Paste: (editor) => (editor.clipboard ? editor.placeClip(editor.clipboard) : "Nothing was copied."),
  Delete: deleteForward,
  DeleteBack: deleteBack,
  NewLine: (editor) => retype(editor, (figure) => inserted(figure, "\n")),
  WordLeft: (editor) => retype(editor, (figure) => caretPastWord(figure, "before")),
  WordRight: (editor) => retype(editor, (figure) => caretPastWord(figure, "after")),
  DeleteWordBack: (editor) => retype(editor, (figure) => wordDeleted(figure, "before")),
  DeleteWord: (editor) => retype(editor, (figure) => wordDeleted(figure, "after")),
  FlipHorizontal: (editor) => editor.flip("horizontal"),
  FlipVertical: (editor) => editor.flip("vertical"),
  NewFrame: afterFinishing(({ document }) => document.addFrame(false)),
  DuplicateFrame: afterFinishing(({ document }) => document.addFrame(true)),
  DeleteFrame: afterFinishing(({ document }) => (document.deleteFrame() ? undefined : "This is the only frame.")),
  PreviousFrame: (editor) => showFrame(editor, editor.document.index - 1),
  NextFrame: (editor) => showFrame(editor, editor.document.index + 1),
  MoveFrameBack: afterFinishing(({ document }) => document.moveFrame(-1)),
  MoveFrameForward: afterFinishing(({ document }) => document.moveFrame(1)),
};

/** The command for an action, if it is one of these. */
export function commandFor(action: string): Command | undefined {
  const direction = action.replace(/^Stretch/, "");
  if (!stepOf(direction, 0)) {
    const [inCells, inPixels] = [COMMANDS[action as DrawAction], PIXEL_COMMANDS[action as DrawAction]];
    return inPixels ? (editor) => (editor.pixels ? inPixels(editor, editor.pixels) : inCells?.(editor)) : inCells;
  }
  return (editor) => {
    const [columns, dy] = stepOf(direction, editor.viewport.height) ?? [0, 0];
    const dx = Math.sign(columns) * Math.ceil(Math.abs(columns) / editor.medium.columns);
    if (direction !== action) {
      if (editor.mode.kind === "idle" && editor.tool === "move" && thingUnder(editor)?.kind === "box") grab(editor);
      editor.stretch(dx, dy);
    } else if (editor.isTyping) retype(editor, (figure) => caretMoved(figure, dx, dy));
    else editor.move(dx, dy);
  };
}
