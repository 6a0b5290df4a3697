import { type ActionSpec, Keymap } from "../ui/keys/keymap.js";

/** The modes: `main` draws, `text` types, and `player` is the screen of `draw sprite`. */
const ALL = ["main", "text", "player"];
const EDITING = ["main", "text"];
const VIEWING = ["main", "player"];

type Rows = Record<string, readonly [keys: string, help: string, modes?: readonly string[]]>;

function group<Table extends Rows>(name: string, rows: Table): Record<keyof Table, ActionSpec> {
  const specs = Object.entries(rows).map(([action, [keys, help, modes]]) => [
    action,
    { keys: keys.split(" "), help, group: name, modes },
  ]);
  return Object.fromEntries(specs);
}

const ACTIONS = {
  ...group("Draw", {
    Square: ["s", "square"],
    Triangle: ["t", "triangle"],
    Box: ["b", "box"],
    Ellipse: ["o", "ellipse"],
    Line: ["/", "line"],
    Arrow: ["a", "arrow"],
    Text: ["w T", "write text"],
    Point: ["*", "one point"],
    Brush: ["d", "brush"],
    Eraser: ["e", "eraser"],
    Fill: ["f", "flood fill"],
    Eyedropper: ["i", "eyedropper"],
    Stamp: ["m", "stamp a sprite"],
    Confirm: ["Enter", "stamp down, or use tool"],
    Toggle: ["Space", "move or size; pen down"],
    Bend: ["r", "bend a line or arrow"],
    Cancel: ["Esc", "drop it; end typing", EDITING],
    Clear: ["c", "clear the frame"],
  }),
  ...group("App", {
    Save: ["Ctrl-s", "save", EDITING],
    SaveAs: ["S", "save as, or export"],
    CopyPicture: ["Y", "to clipboard"],
    Adopt: ["A", "make it your pet"],
    Recover: ["R", "recover lost work"],
    Menu: [":", "all commands"],
    Help: ["? F1", "these keys", ALL],
    Suspend: ["Ctrl-z", "suspend", ALL],
    Quit: ["q Ctrl-q Ctrl-c", "quit", ALL],
  }),
  ...group("Pen and colour", {
    NextPen: ["Tab", "next pen"],
    PreviousPen: ["Shift-Tab", "previous pen"],
    PickGlyph: ["g", "pick a glyph"],
    ToggleSolid: ["F", "solid or outline"],
    PickColor: ["C", "pick a colour"],
    PickBackground: ["B", "pick a background"],
    NextColor: ["]", "next colour"],
    PreviousColor: ["[", "previous colour"],
  }),
  ...group("Edit", {
    Undo: ["u", "undo"],
    Redo: ["U Ctrl-r", "redo"],
    Select: ["v", "select"],
    SelectAll: ["V Ctrl-a", "select all"],
    Copy: ["y", "copy"],
    Cut: ["x", "cut"],
    Paste: ["p", "paste"],
    Delete: ["Delete Backspace", "delete", EDITING],
    FlipHorizontal: ["|", "flip sideways"],
    FlipVertical: ["_", "flip upside down"],
    NewLine: ["Enter", "new line in text", ["text"]],
  }),
  ...group("Move", {
    Left: ["Left h", "left", ALL],
    Right: ["Right l", "right", ALL],
    Up: ["Up k", "up", ALL],
    Down: ["Down j", "down", ALL],
    FastLeft: ["H Ctrl-Left", "8 left", ALL],
    FastRight: ["L Ctrl-Right", "8 right", ALL],
    FastUp: ["K Ctrl-Up", "4 up", ALL],
    FastDown: ["J Ctrl-Down", "4 down", ALL],
    PageUp: ["PageUp", "a screen up", VIEWING],
    PageDown: ["PageDown", "a screen down", VIEWING],
    Home: ["Home", "to the top left", VIEWING],
    StretchLeft: ["Shift-Left", "size or select left"],
    StretchRight: ["Shift-Right", "size or select right"],
    StretchUp: ["Shift-Up", "size or select up"],
    StretchDown: ["Shift-Down", "size or select down"],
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
