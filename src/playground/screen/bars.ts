// The rows above and below the canvas: tools, palette, status and hints.
import { formatColor } from "../../grid/color.js";
import type { Grid } from "../../grid/grid.js";
import type { Style } from "../../grid/style.js";
import { textWidth, truncate } from "../../grid/text-width.js";
import { boundsOfFigure } from "../../primitives/figure.js";
import { formatDuration } from "../../sprites/duration.js";
import type { Hint, Hotspots } from "../../ui/keys/hints.js";
import type { Keymap } from "../../ui/keys/keymap.js";
import type { Editor, Tool } from "../model/editor.js";
import { isShape, isStroke } from "../model/reshape.js";
import { colorOf, penOf } from "../tools/commands.js";
import type { DrawAction } from "../tools/keys.js";

/** What a click on a bar means. */
export type Target = DrawAction | { readonly tool: Tool } | { readonly color: number | undefined };

const TOOLS: readonly [label: string, short: string, action: DrawAction, tool?: Tool][] = [
  ["Brush", "Br", "Brush", "brush"],
  ["Line", "Li", "Line", "line"],
  ["Arrow", "Ar", "Arrow", "arrow"],
  ["Box", "Bx", "Box", "box"],
  ["Square", "Sq", "Square", "square"],
  ["Triangle", "Tr", "Triangle", "triangle"],
  ["Ellipse", "El", "Ellipse", "ellipse"],
  ["Text", "Tx", "Text", "text"],
  ["Fill", "Fi", "Fill", "fill"],
  ["Erase", "Er", "Eraser", "eraser"],
  ["Pick", "Pi", "Eyedropper", "eyedropper"],
  ["Select", "Se", "Select", "select"],
  ["Stamp", "St", "Stamp"],
];

/** The first ones are the last to go when the screen is narrow. */
const BUTTONS: readonly [label: string, action: DrawAction][] = [
  ["Menu", "Menu"],
  ["Colour", "PickColor"],
  ["Pen", "NextPen"],
  ["Save", "Save"],
  ["Undo", "Undo"],
  ["Glyph", "PickGlyph"],
  ["Solid", "ToggleSolid"],
  ["+Frame", "DuplicateFrame"],
  ["Redo", "Redo"],
  ["Background", "PickBackground"],
  ["Play", "Play"],
];

/** The terminal's own colour stands in the place of black. */
const PALETTE = [undefined, ...Array.from({ length: 15 }, (_, index) => index + 1)];

/** Writes clickable words along a row. */
class Row {
  x = 0;
  private readonly grid: Grid;
  private readonly y: number;
  private readonly hotspots: Hotspots<Target>;

  constructor(grid: Grid, y: number, hotspots: Hotspots<Target>) {
    this.grid = grid;
    this.y = y;
    this.hotspots = hotspots;
  }

  put(text: string, style: Style = {}, target?: Target): void {
    if (target) this.hotspots.add({ x: this.x, y: this.y, width: textWidth(text), height: 1 }, target);
    this.x = this.grid.putString(this.x, this.y, text, style);
  }
}

export function drawTools(
  grid: Grid,
  { tool: chosen, typing }: Editor,
  keymap: Keymap<DrawAction>,
  hotspots: Hotspots<Target>,
): void {
  const row = new Row(grid, 0, hotspots);
  const current = typing ? "text" : chosen;
  const keyOf = (action: DrawAction): string => keymap.keysOf(action)[0] ?? "";
  const names = TOOLS.reduce((sum, [label]) => sum + label.length + 1, -1);
  const withKeys = TOOLS.reduce((sum, [, , action]) => sum + textWidth(keyOf(action)) + 2, names) <= grid.width;
  row.x = names + 1 < grid.width ? 1 : 0;
  for (const [label, short, action, tool] of TOOLS) {
    const target = tool ? { tool } : action;
    if (withKeys) row.put(`${keyOf(action)} `, { fg: "cyan", bold: true }, target);
    row.put(
      names <= grid.width ? label : grid.width >= 4 * TOOLS.length ? label.slice(0, 3) : short,
      tool === current ? { reverse: true, bold: true } : {},
      target,
    );
    row.x += withKeys ? 2 : 1;
  }
}

export function drawPalette(grid: Grid, { brush }: Editor, inColor: boolean, hotspots: Hotspots<Target>): void {
  const row = new Row(grid, 1, hotspots);
  const width = grid.width >= 78 ? 2 : 1;
  row.x = width - 1;
  for (const color of inColor ? PALETTE : []) {
    const chosen = brush.fg === (color ?? "default");
    row.put((chosen ? "█" : "▄").repeat(width), { fg: color }, { color });
  }
  row.x++;
  for (const [label, action] of BUTTONS) {
    if (row.x + label.length + 1 > grid.width) break;
    row.x++;
    row.put(label, action === "ToggleSolid" && brush.fill ? { reverse: true } : { dim: true }, action);
  }
}

/** Tool, pen, colour, position and frame on the left; the file on the right. It shortens to fit. */
export function drawStatus(
  grid: Grid,
  y: number,
  editor: Editor,
  file: { name: string; unsaved: boolean; lacksBackup: boolean },
  hotspots: Hotspots<Target>,
): void {
  const { floating, selection, cursor, document, brush } = editor;
  const kind = editor.typing ? "TYPING" : (floating?.kind ?? editor.tool);
  const size = floating ? boundsOfFigure(floating) : selection;
  const fg = colorOf(editor);
  const pen = penOf(editor) === "*" ? "star" : penOf(editor);
  const color =
    (fg === undefined ? "default" : formatColor(fg)) + (brush.bg === undefined ? "" : ` on ${formatColor(brush.bg)}`);
  const frame = `${document.index + 1}/${document.frames.length}`;
  const time = document.frames.length > 1 ? ` ${formatDuration(document.frame.duration)}` : "";
  const position = `${cursor.x},${cursor.y}`;
  const variants = [
    [size ? `${kind} ${size.width}x${size.height}` : kind, `pen ${pen}`, color, position, `frame ${frame}${time}`],
    [kind, pen, color, position, frame],
  ];
  const marks = file.lacksBackup ? [" !", " NO BACKUP"] : [" +", " unsaved"];
  const mark = file.unsaved ? (marks[grid.width >= 60 ? 1 : 0] as string) : "";
  const fitting = variants.find((parts) => textWidth(parts.join(" | ") + mark) + 4 <= grid.width);
  const targets: (Target | undefined)[] = [undefined, "NextPen", "PickColor", undefined, "NextFrame"];
  const bar = { reverse: true };
  const row = new Row(grid, y, hotspots);
  grid.clear({ x: 0, y, width: grid.width, height: 1 }, bar);
  (fitting ?? (variants[1] as string[])).forEach((part, index) => {
    row.put(index > 0 && fitting ? " | " : " ", bar);
    row.put(part, bar, targets[index]);
  });
  const right = truncate(file.name, grid.width - row.x - textWidth(mark) - 3) + mark;
  row.x = grid.width - textWidth(right) - 1;
  row.put(right, bar, "Save");
}

const MOVE = ["Left", "Down", "Up", "Right"] as const;
const STRETCH = ["StretchLeft", "StretchDown", "StretchUp", "StretchRight"] as const;

const TOOL_HINTS: Partial<Record<Tool, Hint<DrawAction>[]>> = {
  eraser: [
    ["Erase", "Confirm"],
    ["Hold down", "Toggle"],
  ],
  fill: [["Fill from here", "Confirm"]],
  eyedropper: [["Take this look", "Confirm"]],
};

/** The keys that matter most just now. */
export function hintsFor({ floating, anchor, penDown, sizing, typing, tool }: Editor): Hint<DrawAction>[] {
  const help: Hint<DrawAction> = ["Keys", "Help"];
  const quit: Hint<DrawAction> = ["Quit", "Quit"];
  if (typing)
    return [
      ["New line", "NewLine"],
      ["Move the text", ...STRETCH],
      ["Done", "Cancel"],
    ];
  if (isShape(floating)) {
    const arrows: Hint<DrawAction>[] = sizing
      ? [
          ["Size", ...MOVE],
          ["Move", "Toggle"],
        ]
      : [
          ["Move", ...MOVE],
          ["Size", ...STRETCH],
        ];
    const bend: Hint<DrawAction>[] = isStroke(floating.kind) ? [["Bend", "Bend"]] : [];
    return [
      ["Stamp", "Confirm"],
      ...arrows,
      ...bend,
      quit,
      ["Pen", "NextPen"],
      ["Colour", "PickColor"],
      ["Solid", "ToggleSolid"],
      ["Drop", "Cancel"],
      help,
    ];
  }
  const flip: Hint<DrawAction> = ["Flip", "FlipHorizontal"];
  if (floating) return [["Stamp", "Confirm"], ["Move", ...MOVE], flip, ["Drop", "Cancel"], quit, help];
  if (anchor)
    return [
      ["Extend", ...MOVE],
      ["Move", "Confirm"],
      ["Copy", "Copy"],
      ["Cut", "Cut"],
      flip,
      ["Delete", "Delete"],
      help,
    ];
  if (penDown) return [[tool === "eraser" ? "Erase" : "Draw", ...MOVE], ["Lift", "Toggle"], help];
  const draw: Hint<DrawAction>[] = tool === "brush" ? [["Pen down", "Toggle"]] : [];
  const basics: Hint<DrawAction>[] = [
    ["Square", "Square"],
    ["Triangle", "Triangle"],
    ["Clear", "Clear"],
  ];
  return [
    quit,
    ...(TOOL_HINTS[tool] ?? []),
    ...basics,
    ...draw,
    ["Box", "Box"],
    ["Text", "Text"],
    ["Undo", "Undo"],
    ["Save", "Save"],
    help,
  ];
}
