// The rows above and below the canvas: tools, palette, status and hints.

import type { Rect } from "../../base/geometry.js";
import { formatColor } from "../../grid/color.js";
import { textWidth, truncate } from "../../grid/text-width.js";
import { kindOf } from "../../primitives/figures/figure.js";
import { formatDuration } from "../../sprites/duration.js";
import { closeHint, type Hint, hintSpans } from "../../ui/keys/hints.js";
import { type Keymap, MAIN } from "../../ui/keys/keymap.js";
import { type Span, SpanRow } from "../../ui/spans.js";
import type { Editor } from "../model/editor.js";
import type { Tool } from "../model/tool.js";
import { colorOf, isSolid, penOf } from "../tools/commands.js";
import { type DrawAction, PIXEL } from "../tools/keys.js";
import type { Layout } from "./layout.js";
import { type ButtonTarget, type GroupTarget, toolSpans } from "./toolbar.js";

/** What a click on a bar means. */
export type Target = ButtonTarget | GroupTarget | { readonly color: number | undefined };

/** The first ones are the last to go when the screen is narrow. */
const BUTTONS: readonly [label: string, action: DrawAction][] = [
  ["Menu", "Menu"],
  ["Colour", "PickColor"],
  ["Pen", "PickPen"],
  ["Mirror", "Mirror"],
  ["Save", "Save"],
  ["Undo", "Undo"],
  ["Pixels", "PixelMode"],
  ["Glyph", "PickGlyph"],
  ["Solid", "ToggleSolid"],
  ["+Frame", "DuplicateFrame"],
  ["Redo", "Redo"],
  ["Background", "PickBackground"],
  ["Play", "Play"],
];

/** The terminal's own colour stands in the place of black. */
const PALETTE = [undefined, ...Array.from({ length: 15 }, (_, index) => index + 1)];

const STATUS_STYLE = { reverse: true };

/** What the bars show. */
export interface BarState {
  readonly editor: Editor;
  readonly keymap: Keymap<DrawAction>;
  readonly keymapMode: string;
  readonly inColor: boolean;
  readonly file: { readonly name: string; readonly unsaved: boolean; readonly lacksBackup: boolean };
  /** An open dialog has all the keys. */
  readonly hasDialog: boolean;
  /** It stands in the place of the hints. */
  readonly message: string | undefined;
  readonly quitLabel?: string | undefined;
}

/** The mode whose tools the bars show, also while text is typed. */
export const drawingModeOf = ({ pixels }: Editor): string => (pixels ? PIXEL : MAIN);

function paletteSpans(area: Rect, { editor, keymap, inColor }: BarState): Span<Target>[] {
  const { brush, pixels } = editor;
  const isOn: Partial<Record<DrawAction, boolean | undefined>> = {
    ToggleSolid: isSolid(editor),
    Mirror: pixels?.mirrors,
    PixelMode: pixels !== undefined,
  };
  const width = area.width >= 78 ? 2 : 1;
  const row = new SpanRow<Target>({ ...area, x: width - 1 });
  for (const color of inColor ? PALETTE : []) {
    const isChosen = brush.fg === (color ?? "default");
    row.add((isChosen ? "█" : "▄").repeat(width), { fg: color }, { color });
  }
  row.x++;
  for (const [label, action] of BUTTONS) {
    if (!keymap.modesOf(action).includes(drawingModeOf(editor))) continue;
    if (row.x + label.length + 1 > area.width) break;
    row.x++;
    row.add(label, isOn[action] ? { reverse: true } : { dim: true }, action);
  }
  return row.spans;
}

function toolInUse({ state, floating, tool }: Editor): Tool {
  if (floating && kindOf(floating) === "letters") return "letters";
  return state.isTyping ? "text" : tool;
}

/** Tool, pen, colour, position and frame: in full, and for a narrow screen. */
function statusParts(editor: Editor): [long: string[], short: string[]] {
  const { cursor, document, pixels, state } = editor;
  const [kind, size] = state.activity;
  const brush = state.subject?.brush ?? editor.brush;
  const fg = colorOf(editor);
  const pen = pixels ? (pixels.mirrors ? "mirror" : "pixels") : penOf(editor);
  const background = brush.bg === undefined || pixels ? "" : ` on ${formatColor(brush.bg)}`;
  const color = pixels?.isClear ? "transparent" : (fg === undefined ? "default" : formatColor(fg)) + background;
  const frame = `${document.index + 1}/${document.frames.length}`;
  const time = document.frames.length > 1 ? ` ${formatDuration(document.frame.duration)}` : "";
  const position = `${cursor.x},${cursor.y}`;
  return [
    [
      size ? `${kind} ${size.width}x${size.height}` : kind,
      pixels ? pen : `pen ${pen}`,
      color,
      position,
      `frame ${frame}${time}`,
    ],
    [kind, pen, color, position, frame],
  ];
}

function statusSpans(area: Rect, { editor, file }: BarState): Span<Target>[] {
  const [shortMark, longMark] = file.lacksBackup ? [" !", " NO BACKUP"] : [" +", " unsaved"];
  const unsavedMark = area.width >= 60 ? longMark : shortMark;
  const mark = file.unsaved ? unsavedMark : "";
  const [long, short] = statusParts(editor);
  const fitting = [long, short].find((parts) => textWidth(parts.join(" | ") + mark) + 4 <= area.width);
  const targets: (Target | undefined)[] = [
    undefined,
    editor.pixels ? "Mirror" : "PickPen",
    "PickColor",
    undefined,
    "NextFrame",
  ];
  const row = new SpanRow<Target>(area);
  (fitting ?? short).forEach((part, index) => {
    row.add(index > 0 && fitting ? " | " : " ", STATUS_STYLE);
    row.add(part, STATUS_STYLE, targets[index]);
  });
  const right = truncate(file.name, area.width - row.x - textWidth(mark) - 3) + mark;
  row.x = area.width - textWidth(right) - 1;
  row.add(right, STATUS_STYLE, "Save");
  return [{ ...area, text: " ".repeat(area.width), style: STATUS_STYLE }, ...row.spans];
}

function bottomSpans(area: Rect, state: BarState): Span<Target>[] {
  const { editor, keymap, keymapMode, message, hasDialog, quitLabel } = state;
  const { refusal } = editor.state;
  if (message) return [{ ...area, text: truncate(message, area.width), style: { bold: true } }];
  if (refusal)
    return [{ ...area, text: truncate(`Not here: ${refusal}.`, area.width), style: { bold: true, fg: "red" } }];
  if (hasDialog) return closeHint(area);
  const hints = (editor.state.hints as readonly Hint<DrawAction>[]).map(
    (hint): Hint<DrawAction> => (quitLabel && hint[1] === "Quit" ? [quitLabel, "Quit"] : hint),
  );
  return hintSpans(area, hints, keymap, keymapMode);
}

/** All of the bars that there is room for. */
export function barSpans({ tools, palette, status, hints }: Layout, state: BarState): Span<Target>[] {
  return [
    ...(tools ? toolSpans(tools, toolInUse(state.editor), state.keymap, drawingModeOf(state.editor)) : []),
    ...(palette ? paletteSpans(palette, state) : []),
    ...(status ? statusSpans(status, state) : []),
    ...(hints ? bottomSpans(hints, state) : []),
  ];
}
