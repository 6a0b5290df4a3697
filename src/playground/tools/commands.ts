// The actions that need nothing but the editor, where its state has no way of its own for them. Those that open a dialog
// or touch a file are in `screen`.

import { EAST, SOUTH } from "../../diagram/sides.js";
import { kindOf, optionsOf } from "../../primitives/figures/figure.js";
import { SHAPE_KINDS } from "../../primitives/figures/shapes.js";
import { PEN_NAMES, type Pen } from "../../primitives/pens/pen.js";
import type { Editor } from "../model/editor.js";
import type { Said } from "../model/state.js";
import { caretPastWord, inserted, wordDeleted } from "../model/typing.js";
import { chooseTool, newShape, paste, selectAll, startLetters, startText } from "../states/beginning.js";
import { changeLanes } from "../states/diagram-edits.js";
import { grab, pickUp, useTool } from "../states/idle.js";
import { actionOfShape, type DrawAction, stepOf } from "./keys.js";
import { PIXEL_COMMANDS } from "./pixel-commands.js";

export type Command = (editor: Editor) => Said;

export const PENS: readonly Pen[] = ["*", ...PEN_NAMES, "█", "#"];

function currentOptions(editor: Editor): ReturnType<typeof optionsOf> {
  const { floating, tool, state } = editor;
  if (state.subject && state.subject.figure.kind !== "clip")
    return optionsOf(state.subject.brush, kindOf(state.subject.figure));
  const isBox = floating?.kind === "text" ? floating.box !== undefined : !floating && tool === "move";
  const what = isBox ? "box" : (floating ?? tool);
  return optionsOf(editor.brushFor(what), typeof what === "string" ? what : kindOf(what));
}

/** The pen that would draw now, or that drew what is chosen. */
export function penOf(editor: Editor): string {
  return currentOptions(editor).pen;
}

/** The same for the colour; undefined for the terminal's own. */
export function colorOf(editor: Editor): number | undefined {
  const { fg } = currentOptions(editor).style ?? {};
  return typeof fg === "number" ? fg : undefined;
}

export const isSolid = (editor: Editor): boolean => currentOptions(editor).fill === true;

const cyclePen =
  (step: number): Command =>
  (editor) =>
    editor.restyle({ pen: PENS.at((PENS.indexOf(penOf(editor)) + step) % PENS.length) });

/** Through the sixteen colours and the terminal's own, from the one that shows. */
const cycleColor =
  (step: number): Command =>
  (editor) => {
    const next = (Math.min(colorOf(editor) ?? 16, 16) + step + 17) % 17;
    editor.restyle({ fg: next === 16 ? "default" : next });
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

/** With nothing chosen, it is for the thing at the cursor. */
const onThing =
  (action: DrawAction): Command =>
  (editor) => {
    const command = editor.medium.keepsThings ? pickUp(editor)?.actions[action] : undefined;
    return command ? command() : "Choose something first, or put the cursor on it.";
  };

/** With nothing floating or selected, the whole frame is mirrored. */
const flipAll =
  (action: DrawAction): Command =>
  (editor) => {
    selectAll(editor, editor.medium.whole);
    editor.state.actions[action]?.();
    editor.finish();
  };

const using =
  (tool: "brush" | "select"): Command =>
  (editor) => {
    chooseTool(editor, tool);
    return useTool(editor);
  };

const NO_SELECTION = (): string => "Select something first.";
const NO_SHAPE = (): string =>
  "Float a shape or choose one first. A line or an arrow bends, and any other shape turns.";

const COMMANDS: Partial<Record<DrawAction, Command>> = {
  ...Object.fromEntries(SHAPE_KINDS.map((kind) => [actionOfShape(kind), (editor: Editor) => newShape(editor, kind)])),
  ...Object.fromEntries(
    (["Duplicate", "Forward", "Backward", "ToFront", "ToBack"] as const).map((action) => [action, onThing(action)]),
  ),
  Text: startText,
  Letters: startLetters,
  Point: using("brush"),
  Select: using("select"),
  Brush: (editor) => chooseTool(editor, "brush"),
  Eraser: (editor) => chooseTool(editor, "eraser"),
  Fill: (editor) => chooseTool(editor, "fill"),
  Eyedropper: (editor) => chooseTool(editor, "eyedropper"),
  MoveTool: (editor) => chooseTool(editor, "move"),
  Grab: grab,
  InsertRow: afterFinishing((editor) => changeLanes(editor, SOUTH, "insert")),
  DeleteRow: afterFinishing((editor) => changeLanes(editor, SOUTH, "delete")),
  InsertColumn: afterFinishing((editor) => changeLanes(editor, EAST, "insert")),
  DeleteColumn: afterFinishing((editor) => changeLanes(editor, EAST, "delete")),
  PixelMode: (editor) => editor.usePixels(!editor.pixels),
  Confirm: ({ state }) => state.confirm(),
  Toggle: ({ state }) => state.confirm(),
  Cancel: (editor) => editor.cancel(),
  Bend: NO_SHAPE,
  TurnRight: NO_SHAPE,
  TurnLeft: NO_SHAPE,
  NextPen: cyclePen(1),
  PreviousPen: cyclePen(-1),
  NextColor: cycleColor(1),
  PreviousColor: cycleColor(-1),
  ToggleSolid: (editor) => editor.restyle({ fill: !isSolid(editor) }),
  Undo: afterFinishing(({ document: { history } }) => {
    if (history.undo()) return undefined;
    return history.hasForgotten ? "Nothing more to undo: older steps were dropped to save memory." : "Nothing to undo.";
  }),
  Redo: afterFinishing(({ document }) => (document.history.redo() ? undefined : "Nothing to redo.")),
  SelectAll: (editor) => selectAll(editor),
  Copy: NO_SELECTION,
  Cut: NO_SELECTION,
  Paste: paste,
  Delete: afterFinishing(({ state }) => state.actions.Delete?.()),
  DeleteBack: afterFinishing(({ state }) => state.actions.DeleteBack?.()),
  NewLine: ({ state }) => state.retype((figure) => inserted(figure, "\n")),
  WordLeft: ({ state }) => state.retype((figure) => caretPastWord(figure, "before")),
  WordRight: ({ state }) => state.retype((figure) => caretPastWord(figure, "after")),
  DeleteWordBack: ({ state }) => state.retype((figure) => wordDeleted(figure, "before")),
  DeleteWord: ({ state }) => state.retype((figure) => wordDeleted(figure, "after")),
  FlipHorizontal: flipAll("FlipHorizontal"),
  FlipVertical: flipAll("FlipVertical"),
  NewFrame: afterFinishing(({ document }) => document.addFrame(false)),
  DuplicateFrame: afterFinishing(({ document }) => document.addFrame(true)),
  DeleteFrame: afterFinishing(({ document }) => (document.deleteFrame() ? undefined : "This is the only frame.")),
  PreviousFrame: (editor) => showFrame(editor, editor.document.index - 1),
  NextFrame: (editor) => showFrame(editor, editor.document.index + 1),
  MoveFrameBack: afterFinishing(({ document }) => document.moveFrame(-1)),
  MoveFrameForward: afterFinishing(({ document }) => document.moveFrame(1)),
};

function arrowCommand(action: string): Command | undefined {
  const direction = action.replace(/^Stretch/, "");
  if (!stepOf(direction, 0)) return undefined;
  return ({ viewport, medium, state }) => {
    const [columns, dy] = stepOf(direction, viewport.height) ?? [0, 0];
    const dx = Math.sign(columns) * Math.ceil(Math.abs(columns) / medium.columns);
    return direction === action ? state.move(dx, dy) : state.stretch(dx, dy);
  };
}

/** The command for an action as things stand, if it is one of these or the state's own. */
export function commandFor({ state, pixels }: Editor, action: string): Command | undefined {
  const inPixels = PIXEL_COMMANDS[action as DrawAction];
  if (pixels && inPixels) return (editor) => inPixels(editor, pixels);
  return arrowCommand(action) ?? state.actions[action] ?? COMMANDS[action as DrawAction];
}
