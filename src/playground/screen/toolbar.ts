// The row of tools. Each shows its key; those that do not fit are in the list of their group.

import { contains, inset, type Point, type Rect } from "../../base/geometry.js";
import { once } from "../../base/once.js";
import { padEnd, textWidth } from "../../grid/text-width.js";
import { isLine, SHAPE_KINDS } from "../../primitives/figures/shapes.js";
import { isKeyPress, type TerminalEvent } from "../../terminal/input/events.js";
import type { Keymap } from "../../ui/keys/keymap.js";
import type { Outcome } from "../../ui/outcome.js";
import { Popup } from "../../ui/popup.js";
import { type Span, SpanRow } from "../../ui/spans.js";
import { List } from "../../ui/widgets/list.js";
import type { Tool } from "../model/tool.js";
import { actionOfShape, type DrawAction } from "../tools/keys.js";

interface ToolButton {
  readonly label: string;
  readonly action: DrawAction;
  readonly tool: Tool | undefined;
}

/** The list of a group, and where it opens. */
export interface GroupTarget extends Point {
  readonly group: readonly ToolButton[];
  readonly mode: string;
}

export type ButtonTarget = DrawAction | { readonly tool: Tool };

const button = (label: string, tool?: Tool, action = label as DrawAction): ToolButton => ({ label, action, tool });

const GROUPS: readonly (readonly ToolButton[])[] = [
  [
    button("Brush", "brush"),
    button("Erase", "eraser", "Eraser"),
    button("Fill", "fill"),
    button("Pick", "eyedropper", "Eyedropper"),
  ],
  ...[true, false].map((areLines) =>
    SHAPE_KINDS.filter((kind) => isLine(kind) === areLines).map((kind) => button(actionOfShape(kind), kind)),
  ),
  [button("Text", "text"), button("Letters", "letters"), button("Stamp")],
  [button("Move", "move", "MoveTool"), button("Select", "select")],
];

/** After one of each group, tools get a place in this order, as far as there is room. */
const WANTED = "Triangle Box Erase Fill Ellipse Arrow Select Star Letters Curve Polygon Stamp Pick".split(" ");
/** So many of those are worth giving up the gaps between the groups for. */
const NEEDED = 5;
const MORE = "▾";
/** Of the sixteen colours, this one stands out on black and on white alike. */
export const KEY_STYLE = { fg: "bright-blue", bold: true } as const;

const targetOf = ({ tool, action }: ToolButton): ButtonTarget => (tool ? { tool } : action);
const keyOf = (keymap: Keymap<DrawAction>, { action }: ToolButton, mode: string): string =>
  keymap.keysOf(action, mode)[0] ?? "";

type ToolSpan = Span<ButtonTarget | GroupTarget>;

const laidOut = once((_: Keymap<DrawAction>) => new Map<string, ToolSpan[]>());

/** Finding what fits takes a few tries, which is too slow for every frame. */
export function toolSpans(area: Rect, current: Tool, keymap: Keymap<DrawAction>, mode: string): ToolSpan[] {
  const key = `${area.width} ${current} ${mode}`;
  const spans = laidOut(keymap).get(key) ?? fittingSpans(area, current, keymap, mode);
  laidOut(keymap).set(key, spans);
  return spans;
}

function addButton(
  row: SpanRow<ButtonTarget | GroupTarget>,
  each: ToolButton,
  key: string,
  name: string,
  isInUse: boolean,
): void {
  row.add(key && name ? `${key} ` : key, KEY_STYLE, targetOf(each));
  row.add(name, isInUse ? { reverse: true, bold: true } : {}, targetOf(each));
}

/** At 80 columns: no gaps, and one list for all the other tools. One of those that is in use takes the place of its group's last. */
function denseRow(
  area: Rect,
  all: readonly ToolButton[],
  current: Tool,
  keymap: Keymap<DrawAction>,
  mode: string,
): SpanRow<ButtonTarget | GroupTarget> {
  const row = new SpanRow<ButtonTarget | GroupTarget>(area);
  const own = all.filter(
    (each) => GROUPS.some(([first]) => first === each) || WANTED.slice(0, NEEDED).includes(each.label),
  );
  const inUse = all.find(({ tool }) => tool === current);
  const group = GROUPS.find((buttons) => inUse && buttons.includes(inUse));
  const wanted =
    inUse && !own.includes(inUse)
      ? own.with(
          own.findLastIndex((each) => group?.includes(each)),
          inUse,
        )
      : own;
  const widthOf = (buttons: readonly ToolButton[]): number =>
    buttons.reduce((sum, each) => sum + textWidth(keyOf(keymap, each, mode) + each.label) + 2, 0);
  // A longer name takes the room of Box, which the hints show too.
  const isCrowded = widthOf(wanted) > area.width && widthOf(own) <= area.width;
  const shown = wanted.filter(({ tool }) => !isCrowded || tool !== "box");
  for (const each of shown) {
    if (row.x > area.x) row.x++;
    addButton(row, each, keyOf(keymap, each, mode), each.label, each === inUse);
  }
  row.add(MORE, {}, { group: all.filter((each) => !shown.includes(each)), mode, x: row.x, y: area.y + 1 });
  return row;
}

function fittingSpans(area: Rect, current: Tool, keymap: Keymap<DrawAction>, mode: string): ToolSpan[] {
  const groups = GROUPS.map((group) => group.filter(({ action }) => keymap.modesOf(action).includes(mode)));
  const isCurrent = ({ tool }: ToolButton): boolean => tool === current;
  const lay = (
    shown: ReadonlySet<string>,
    divider: string,
    named = GROUPS.length,
  ): SpanRow<ButtonTarget | GroupTarget> => {
    const row = new SpanRow<ButtonTarget | GroupTarget>(area);
    for (const [index, group] of groups.entries()) {
      if (index > 0) row.add(divider, { dim: true });
      const start = row.x;
      // The tool in use takes the last place of its group, if it has none of its own.
      const own = group.filter(({ label }, place) => place === 0 || shown.has(label));
      const inUse = group.find(isCurrent);
      const buttons = inUse && !own.includes(inUse) ? own.with(-1, inUse) : own;
      for (const each of buttons) {
        const key = keyOf(keymap, each, mode);
        const name = index < named || isCurrent(each) || !key ? each.label : "";
        if (row.x > start) row.x++;
        addButton(row, each, key, name, isCurrent(each));
      }
      if (buttons.length < group.length) row.add(MORE, {}, { group, mode, x: start, y: area.y + 1 });
    }
    return row;
  };
  const fits = (row: SpanRow<unknown>): boolean => row.x <= area.width;
  let count = WANTED.length;
  while (count > 0 && !fits(lay(new Set(WANTED.slice(0, count)), "  "))) count--;
  const shown = new Set(WANTED.slice(0, count));
  const dense = count < NEEDED ? denseRow(area, groups.flat(), current, keymap, mode) : undefined;
  if (dense && fits(dense)) return dense.spans;
  // On a very narrow screen, the groups lose their names from the right.
  const rows = [lay(shown, " │ "), lay(shown, "  "), ...GROUPS.map((_, lost) => lay(shown, " ", GROUPS.length - lost))];
  return (rows.find(fits) ?? lay(shown, " ", 0)).spans;
}

/** One click picks. A key that it has no use for closes it, and goes on to the playground. */
class Dropdown extends Popup {
  override handle(event: TerminalEvent, now?: number): Outcome<string> {
    const isOnItem = event.type === "mouse" && contains(inset(this.root.area, 2, 1), event);
    if (isOnItem && event.kind === "release") return this.close("pick");
    const outcome = super.handle(event, now);
    if (outcome.kind === "unused" && isKeyPress(event)) this.close();
    return outcome;
  }
}

export function groupPopup(
  { group, mode, ...at }: GroupTarget,
  keymap: Keymap<DrawAction>,
  onPick: (target: ButtonTarget) => void,
): Popup {
  const keyWidth = Math.max(...group.map((each) => textWidth(keyOf(keymap, each, mode))));
  const rows = group.map((each) => `${padEnd(keyOf(keymap, each, mode), keyWidth)} ${each.label}`);
  const list = new List(rows, { action: "pick" });
  return new Dropdown({
    body: list,
    at,
    onClose(action) {
      const picked = group[list.selected];
      if (action === "pick" && picked) onPick(targetOf(picked));
    },
  });
}
