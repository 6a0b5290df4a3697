import { SHAPE_KINDS, SHAPES, type ShapeKind } from "../../primitives/figures/shapes.js";
import { type ActionSpec, Keymap } from "../../ui/keys/keymap.js";

export const PIXEL = "pixel";

/** The modes: `main` draws in cells and `pixel` in pixels, `text` types, and `player` is the screen of `draw sprite`. */
const DRAWING = ["main", PIXEL];
const ALL = ["main", "text", "player", PIXEL];
const EDITING = ["main", "text", PIXEL];
const VIEWING = ["main", "player", PIXEL];
const TYPING = ["text"];
const CELLS = ["main"];
const PIXELS = [PIXEL];

/** For the first colours of a picture. */
export const COLOR_ACTIONS = ([1, 2, 3, 4, 5, 6, 7, 8, 9] as const).map((number) => `Color${number}` as const);

type Rows = Record<string, readonly [keys: string, help: string, modes?: readonly string[]]>;

const COLOR_ROWS = Object.fromEntries(
  COLOR_ACTIONS.map((action): [string, Rows[string]] => [action, [action.slice(-1), "its own colours", PIXELS]]),
) as Record<(typeof COLOR_ACTIONS)[number], Rows[string]>;

export const actionOfShape = (kind: ShapeKind): Capitalize<ShapeKind> =>
  (kind.charAt(0).toUpperCase() + kind.slice(1)) as Capitalize<ShapeKind>;

const SHAPE_ROWS = Object.fromEntries(
  SHAPE_KINDS.map((kind): [string, Rows[string]] => [
    actionOfShape(kind),
    [SHAPES[kind].key, kind, kind === "arrow" ? CELLS : DRAWING],
  ]),
) as Record<Capitalize<ShapeKind>, Rows[string]>;

function group<Table extends Rows>(name: string, rows: Table): Record<keyof Table, ActionSpec> {
  const specs = Object.entries(rows).map(([action, [keys, help, modes = DRAWING]]) => [
    action,
    { keys: keys.split(" "), help, group: name, modes },
  ]);
  return Object.fromEntries(specs);
}

const ACTIONS = {
  ...group("Draw", {
    ...SHAPE_ROWS,
    Text: ["w T", "write text, or a label"],
    Letters: ["W", "big letters"],
    Point: ["*", "one point"],
    Brush: ["d", "brush"],
    Eraser: ["e", "eraser"],
    Fill: ["f", "flood fill"],
    Eyedropper: ["i", "eyedropper"],
    Stamp: ["m", "stamp a sprite"],
    Confirm: ["Enter", "stamp down, or use tool"],
    Toggle: ["Space", "move or size; pen down"],
    Bend: ["r", "bend a line, or turn"],
    TurnRight: [")", "turn a shape right"],
    TurnLeft: ["(", "turn a shape left"],
    Cancel: ["Esc", "drop it; end typing", EDITING],
    Clear: ["c", "clear the frame"],
  }),
  ...group("Arrange", {
    MoveTool: ["M", "the Move tool", CELLS],
    Grab: ["G", "lift it; next handle", CELLS],
    Duplicate: ['" Ctrl-d', "duplicate", CELLS],
    Forward: ["^", "bring forward", CELLS],
    Backward: ["&", "send back", CELLS],
    ToFront: ["!", "bring to the front", CELLS],
    ToBack: ["$", "send to the back", CELLS],
    Align: ["E", "align several", CELLS],
  }),
  ...group("Canvas", {
    PixelMode: ["z", "pixels, or cells"],
    CanvasSize: ["Z", "set the size", PIXELS],
    Mirror: ["M", "mirror on or off", PIXELS],
    InsertRow: ["+", "insert a row"],
    DeleteRow: ["-", "delete the row"],
    InsertColumn: ["}", "insert a column"],
    DeleteColumn: ["{", "delete the column"],
  }),
  ...group("App", {
    Save: ["Ctrl-s", "save", EDITING],
    SaveAs: ["S", "save as; export"],
    CopyPicture: ["Y", "to clipboard"],
    Adopt: ["A", "make it your pet"],
    Place: ["I", "to the garden"],
    Recover: ["R", "recover work"],
    Menu: [":", "menu of commands"],
    Help: ["? F1", "list the keys", ALL],
    Suspend: ["Ctrl-z", "suspend", ALL],
    Quit: ["q Ctrl-q Ctrl-c", "quit", ALL],
  }),
  ...group("Pen and colour", {
    PickPen: ["=", "pick a pen", CELLS],
    NextPen: ["Tab", "next pen, or object", CELLS],
    PreviousPen: ["Shift-Tab", "previous pen", CELLS],
    PickGlyph: ["g", "pick a glyph", CELLS],
    ToggleSolid: ["F", "solid or outline"],
    PickColor: ["C", "pick a colour"],
    PickBackground: ["B", "pick a background", CELLS],
    NextColor: ["]", "next colour"],
    PreviousColor: ["[", "previous colour"],
    ...COLOR_ROWS,
    ReplaceColor: ["%", "recolour all frames", PIXELS],
    NoColor: ["0", "transparent", PIXELS],
  }),
  ...group("Edit", {
    Undo: ["u", "undo"],
    Redo: ["U Ctrl-r", "redo"],
    Select: ["v", "select"],
    SelectAll: ["V Ctrl-a", "select all"],
    Copy: ["y", "copy"],
    Cut: ["x", "cut"],
    Paste: ["p", "paste"],
    Delete: ["Delete", "delete", EDITING],
    DeleteBack: ["Backspace", "delete", EDITING],
    FlipHorizontal: ["|", "flip sideways"],
    FlipVertical: ["_", "flip vertically"],
  }),
  ...group("Type", {
    NewLine: ["Enter", "new line", TYPING],
    WordLeft: ["Alt-b Alt-Left", "a word back", TYPING],
    WordRight: ["Alt-f Alt-Right", "a word on", TYPING],
    DeleteWordBack: ["Alt-Backspace Ctrl-w", "erase a word", TYPING],
    DeleteWord: ["Alt-d", "erase the next", TYPING],
  }),
  ...group("Move", {
    Left: ["Left h", "move", ALL],
    Down: ["Down j", "move", ALL],
    Up: ["Up k", "move", ALL],
    Right: ["Right l", "move", ALL],
    FastLeft: ["H Ctrl-Left", "move fast", VIEWING],
    FastDown: ["J Ctrl-Down", "move fast", VIEWING],
    FastUp: ["K Ctrl-Up", "move fast", VIEWING],
    FastRight: ["L Ctrl-Right", "move fast", VIEWING],
    StretchLeft: ["Shift-Left", "size, or select", EDITING],
    StretchDown: ["Shift-Down", "size, or select", EDITING],
    StretchUp: ["Shift-Up", "size, or select", EDITING],
    StretchRight: ["Shift-Right", "size, or select", EDITING],
    PageUp: ["PageUp", "move a screen", VIEWING],
    PageDown: ["PageDown", "move a screen", VIEWING],
    Home: ["Home", "to the top left", VIEWING],
  }),
  ...group("Frames", {
    NewFrame: ["n", "add a blank frame"],
    DuplicateFrame: ["N", "duplicate the frame"],
    DeleteFrame: ["X", "delete the frame"],
    PreviousFrame: [",", "previous frame", VIEWING],
    NextFrame: [".", "next frame", VIEWING],
    MoveFrameBack: ["<", "move the frame earlier"],
    MoveFrameForward: [">", "move the frame later"],
    SetDuration: ["D", "set the frame's time"],
    ToggleOnion: ["O", "onion skin"],
    Play: ["P", "play the frames"],
    Pause: ["Space", "pause or go on", ["player"]],
  }),
};

export type DrawAction = keyof typeof ACTIONS;

export const drawKeymap = (): Keymap<DrawAction> => new Keymap<DrawAction>(ACTIONS);

/** Columns and rows for each action that moves. */
export function stepOf(action: string, page: number): readonly [dx: number, dy: number] | undefined {
  const steps: Partial<Record<string, readonly [number, number]>> = {
    Left: [-1, 0],
    Right: [1, 0],
    Up: [0, -1],
    Down: [0, 1],
    FastLeft: [-8, 0],
    FastRight: [8, 0],
    FastUp: [0, -4],
    FastDown: [0, 4],
    PageUp: [0, -page],
    PageDown: [0, page],
    Home: [-1e6, -1e6],
  };
  return steps[action];
}
