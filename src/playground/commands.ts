// The actions that need nothing but the editor. Those that open a dialog or touch a file are in playground.ts.
import { PEN_NAMES } from "../primitives/pen.js";
import { clusters } from "../primitives/text-width.js";
import type { Editor } from "./editor.js";
import { boundsOfFigure, optionsOf, SHAPES, type Text } from "./figure.js";
import { type DrawAction, stepOf } from "./keys.js";
import { isShape, isStroke } from "./reshape.js";

/** It may return a few words for the user. */
// biome-ignore lint/suspicious/noConfusingVoidType: most commands have nothing to say.
type Command = (editor: Editor) => string | void;

const PENS = ["*", ...PEN_NAMES, "█", "#"];
const NO_SELECTION = "Select something first.";

/** Text begins at the cursor, or inside a box or ellipse that floats, as its label. */
function startText(editor: Editor): void {
  const { floating } = editor;
  const around =
    floating && ["box", "square", "ellipse"].includes(floating.kind) ? boundsOfFigure(floating) : undefined;
  editor.choose("text");
  const at = around ? { x: around.x + 2, y: around.y + ((around.height - 1) >> 1) } : editor.cursor;
  editor.float({ kind: "text", at, text: "" }, true);
}

/** Changes the text that is being typed. */
export function retype(editor: Editor, change: (text: string) => string): void {
  const typed = editor.floating as Text;
  editor.float({ ...typed, text: change(typed.text) });
}

function withoutLast(text: string): string {
  const last = text.endsWith("\n") ? "\n" : clusters(text.slice(-64)).at(-1);
  return last === undefined ? "" : text.slice(0, text.lastIndexOf(last));
}

/** Uses the tool once, at the cursor. */
export function useTool(editor: Editor): void {
  const { tool, cursor } = editor;
  const shape = SHAPES.find((kind) => kind === tool);
  if (shape) editor.newShape(shape);
  else if (tool === "fill") editor.flood();
  else if (tool === "eyedropper") editor.sample();
  else if (tool === "text") startText(editor);
  else if (tool === "select") editor.select(cursor, cursor);
  else {
    editor.stroke(cursor, cursor, tool === "eraser");
    editor.settle();
  }
}

function confirm(editor: Editor): void {
  if (editor.floating || editor.penDown) editor.settle();
  else if (editor.anchor) editor.lift();
  // A second Enter, by a slip, should not float a second shape.
  else if (!SHAPES.some((kind) => kind === editor.tool)) useTool(editor);
}

function toggle(editor: Editor): void {
  const { floating, tool, cursor } = editor;
  if (floating) editor.float(floating, floating.kind !== "block" && !editor.sizing);
  else if (editor.penDown || editor.anchor) confirm(editor);
  else if (tool === "brush" || tool === "eraser") {
    editor.penDown = true;
    editor.stroke(cursor, cursor, tool === "eraser");
  } else useTool(editor);
}

function bend(editor: Editor): string | undefined {
  const { floating } = editor;
  if (!isShape(floating) || !isStroke(floating.kind)) return "Only a floating line or arrow bends.";
  editor.float({
    ...floating,
    bend: floating.bend === undefined ? "across" : floating.bend === "across" ? "down" : undefined,
  });
  return undefined;
}

/** The pen that would draw now. */
export function penOf(editor: Editor): string {
  const kind = editor.floating?.kind ?? editor.tool;
  return optionsOf(editor.brushFor(kind), kind).pen;
}

const cyclePen =
  (step: number): Command =>
  (editor) => {
    editor.brush = { ...editor.brush, pen: PENS.at((PENS.indexOf(penOf(editor)) + step) % PENS.length) };
  };

/** Through the sixteen colours and the terminal's own. */
const cycleColor =
  (step: number): Command =>
  (editor) => {
    const { fg } = editor.brush;
    const next = ((typeof fg === "number" && fg < 16 ? fg : 16) + step + 17) % 17;
    editor.setColor("fg", next === 16 ? undefined : next);
  };

/** A command that first ends whatever is under way. */
const settled =
  (command: Command): Command =>
  (editor) => {
    editor.settle();
    return command(editor);
  };

const turnFrame = (step: number): Command =>
  settled(({ document }) => {
    document.index = (document.index + step + document.frames.length) % document.frames.length;
  });

const COMMANDS: Partial<Record<DrawAction, Command>> = {
  Square: (editor) => editor.newShape("square"),
  Triangle: (editor) => editor.newShape("triangle"),
  Box: (editor) => editor.newShape("box"),
  Ellipse: (editor) => editor.newShape("ellipse"),
  Line: (editor) => editor.newShape("line"),
  Arrow: (editor) => editor.newShape("arrow"),
  Text: (editor) => startText(editor),
  Point: (editor) => {
    editor.choose("brush");
    useTool(editor);
  },
  Brush: (editor) => editor.choose("brush"),
  Eraser: (editor) => editor.choose("eraser"),
  Fill: (editor) => editor.choose("fill"),
  Eyedropper: (editor) => editor.choose("eyedropper"),
  Confirm: confirm,
  Toggle: toggle,
  Bend: bend,
  Cancel: (editor) => (editor.typing ? editor.settle() : editor.cancel()),
  Clear: settled((editor) => {
    editor.document.erase(editor.document.area);
    editor.settle();
  }),
  NextPen: cyclePen(1),
  PreviousPen: cyclePen(-1),
  NextColor: cycleColor(1),
  PreviousColor: cycleColor(-1),
  ToggleSolid: (editor) => {
    editor.brush = { ...editor.brush, fill: !editor.brush.fill };
  },
  Undo: settled(({ document }) => (document.history.undo() ? undefined : "Nothing to undo.")),
  Redo: settled(({ document }) => (document.history.redo() ? undefined : "Nothing to redo.")),
  Select: (editor) => {
    editor.choose("select");
    useTool(editor);
  },
  SelectAll: (editor) => editor.selectAll(),
  Copy: (editor) => (editor.copy(false) ? "Copied." : NO_SELECTION),
  Cut: (editor) => (editor.copy(true) ? undefined : NO_SELECTION),
  Paste: (editor) =>
    editor.clipboard ? editor.place({ ...editor.clipboard, at: editor.cursor }) : "Nothing was copied.",
  Delete: (editor) => (editor.typing ? retype(editor, withoutLast) : editor.remove()),
  NewLine: (editor) => (editor.typing ? retype(editor, (text) => `${text}\n`) : undefined),
  FlipHorizontal: (editor) => editor.flip("horizontal"),
  FlipVertical: (editor) => editor.flip("vertical"),
  NewFrame: settled(({ document }) => document.addFrame(false)),
  DuplicateFrame: settled(({ document }) => document.addFrame(true)),
  DeleteFrame: settled(({ document }) => (document.deleteFrame() ? undefined : "This is the only frame.")),
  PreviousFrame: turnFrame(-1),
  NextFrame: turnFrame(1),
  MoveFrameBack: settled(({ document }) => document.moveFrame(-1)),
  MoveFrameForward: settled(({ document }) => document.moveFrame(1)),
};

/** The command for an action, if it is one of these. */
export function commandFor(action: string): Command | undefined {
  const direction = action.replace(/^Stretch/, "");
  if (!stepOf(direction, 0)) return COMMANDS[action as DrawAction];
  return (editor) => {
    const [dx, dy] = stepOf(direction, editor.viewport.height) ?? [0, 0];
    if (direction === action) editor.move(dx, dy);
    else editor.stretch(dx, dy);
  };
}
