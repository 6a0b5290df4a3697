import { InputError } from "../../../base/errors.js";
import type { Size } from "../../../base/geometry.js";
import type { ColorDepth } from "../../../grid/ansi/color-depth.js";
import { formatColor, parseColor } from "../../../grid/color.js";
import { clusters, padEnd } from "../../../grid/text-width.js";
import { type Pen, parsePen } from "../../../primitives/pens/pen.js";
import { textGrid } from "../../../primitives/text.js";
import { type Sprite, stillSprite } from "../../../sprites/sprite.js";
import { chordOf } from "../../../terminal/input/events.js";
import { Dialog } from "../../../ui/dialog.js";
import type { Keymap } from "../../../ui/keys/keymap.js";
import { CHANGED, type Outcome, route } from "../../../ui/outcome.js";
import { replacingInput } from "../../../ui/prompt.js";
import { List } from "../../../ui/widgets/list.js";
import { SpriteView } from "../../../ui/widgets/sprite-view.js";
import { Stack } from "../../../ui/widgets/stack.js";
import { TextInput } from "../../../ui/widgets/text-input.js";
import { type DrawAction, stepOf } from "../../tools/keys.js";
import { type Swatch, Swatches } from "./swatches.js";

const GLYPHS = [
  "*#@%+x=-|/\\_.:~^o",
  "─│┌┐└┘├┤┬┴┼╭╮╰╯╱╲╳",
  "═║╔╗╚╝╠╣╦╩╬━┃┏┓┗┛",
  "█▓▒░▀▄▌▐▖▗▘▝▙▟▛▜▚▞",
  "►◄▲▼←→↑↓●○■□◆◇•·°",
  "()◕◔◉⊙¬><‿◡ω▽∀∩∪òó",
  "♥♡★☆✦✧♪♫☺☀☁☂✿❀",
];

/** Swatches to pick from with the arrows or the mouse, over a field for anything that is not among them. */
function swatchDialog(
  title: string,
  label: string,
  rows: Swatch[][],
  current: string,
  onPick: (text: string) => void,
): Dialog {
  const swatches = new Swatches(rows, current);
  const input: TextInput = replacingInput(label, current, (event) => {
    const chord = chordOf(event) ?? "";
    const step = /^(Left|Right|Up|Down)$/.test(chord) ? stepOf(chord, 0) : undefined;
    if (!step) return undefined;
    swatches.move(...step);
    input.value = swatches.value;
    return CHANGED;
  });
  return new Dialog({
    title,
    body: new Stack([swatches, input], { gap: 1 }),
    buttons: ["OK", "Cancel"],
    maxWidth: 76,
    onClose(action) {
      if (action === "pick") onPick(swatches.value);
      if (action === "OK") onPick(input.value);
    },
  });
}

export function colorDialog(
  title: string,
  current: number | undefined,
  depth: ColorDepth,
  onPick: (color: number | undefined) => void,
): Dialog {
  const run = (first: number, length: number): Swatch[] =>
    Array.from({ length }, (_, index) => ({
      value: formatColor(first + index),
      glyph: "█",
      style: { fg: first + index },
    }));
  const cube = Array.from({ length: 6 }, (_, red) => run(16 + 36 * red, 36));
  const named = [{ value: "default", glyph: "░", style: {} }, ...run(0, 16)];
  const rows = depth === "16" || depth === "none" ? [named] : [named, ...cube, run(232, 24)];
  return swatchDialog(
    title,
    "Name, 0-255 or #hex:",
    rows,
    current === undefined ? "default" : formatColor(current),
    (text) => onPick(/^\s*(default|none|)\s*$/i.test(text) ? undefined : parseColor(text)),
  );
}

export function glyphDialog(current: Pen, onPick: (pen: Pen) => void): Dialog {
  const rows = GLYPHS.map((row) => Array.from(row, (glyph) => ({ value: glyph, glyph })));
  return swatchDialog("Glyph", "Or type one:", rows, clusters(current).length === 1 ? current : "*", (text) =>
    onPick(parsePen(text)),
  );
}

/** A list that narrows as the user types. With no match left, what was typed is the answer. */
function searchDialog(
  title: string,
  items: readonly string[],
  onPick: (item: string) => void,
  preview?: (item: string) => Sprite,
): Dialog {
  const picture = preview && new SpriteView(stillSprite(textGrid("")), { constraint: { max: 26 } });
  const show = (): void => {
    if (picture) picture.sprite = preview(list.value);
  };
  const list: List = new List(items, { action: "OK", constraint: { min: 24 }, onSelect: show });
  const input = new TextInput("Find:");
  const edit = input.handleKey.bind(input);
  const narrow = (outcome: Outcome<string>): Outcome<string> => {
    if (outcome.kind !== "changed") return outcome;
    list.items = items.filter((item) => item.toLowerCase().includes(input.value.toLowerCase()));
    list.selected = 0;
    show();
    return outcome;
  };
  input.handleKey = (event): Outcome<string> =>
    route(
      () => narrow(edit(event)),
      () => list.handleKey(event),
    );
  // The dialog keeps its size as the list shrinks and the picture changes.
  const size = list.measure();
  list.measure = (): Size => size;
  if (picture) picture.measure = (): Size => ({ ...size, width: 26 });
  show();
  return new Dialog({
    title,
    body: new Stack([
      input,
      new Stack(picture ? [list, picture] : [list], { direction: "horizontal", gap: 1, constraint: { min: 1 } }),
    ]),
    buttons: ["OK", "Cancel"],
    onClose(action) {
      if (action === "OK") onPick(list.value || input.value);
    },
  });
}

/** Picks one of `names`, or any path that is typed. */
export function stampDialog(
  names: readonly string[],
  load: (name: string) => Sprite,
  onPick: (name: string) => void,
): Dialog {
  const preview = (name: string): Sprite => {
    try {
      return name ? load(name) : stillSprite(textGrid("Enter opens the path\nthat you typed"));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return stillSprite(textGrid(error.reason));
    }
  };
  return searchDialog("Stamp", names, onPick, preview);
}

/** Every action with its key, so that the mouse can reach them all and the keyboard can search for them. */
export function menuDialog(keymap: Keymap<DrawAction>, mode: string, onPick: (action: DrawAction) => void): Dialog {
  const offered = keymap.actions.filter(
    (action) =>
      keymap.modesOf(action).includes(mode) &&
      !action.startsWith("Color") &&
      action !== "Menu" &&
      keymap.table[action].group !== "Move" &&
      action !== "DeleteBack",
  );
  const rows = offered.map(
    (action) => `${padEnd(keymap.table[action].help, 24)}${keymap.keysOf(action, mode)[0] ?? ""}`,
  );
  return searchDialog("Commands", rows, (row) => {
    const action = offered[rows.indexOf(row)];
    if (action) onPick(action);
  });
}

/** One of a few words, by its first letter or with the arrows. */
export function choiceDialog<Word extends string>(
  title: string,
  body: string,
  words: readonly Word[],
  onPick: (word: Word) => void,
): Dialog {
  const onClose = (action: string | undefined): void => words.filter((word) => word === action).forEach(onPick);
  return new Dialog({ title, body, buttons: words, maxWidth: 76, onClose });
}
