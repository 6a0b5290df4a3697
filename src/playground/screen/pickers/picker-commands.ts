// The actions that ask for something in a dialog, and then change the editor.

import { existsSync, readdirSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError, quote } from "../../../base/errors.js";
import { formatSides, parseSides } from "../../../base/geometry.js";
import { attempt, withFile } from "../../../files/system.js";
import type { ColorDepth } from "../../../grid/ansi/color-depth.js";
import type { Pen } from "../../../primitives/pens/pen.js";
import { textGrid } from "../../../primitives/text.js";
import { formatDuration, parseDuration } from "../../../sprites/duration.js";
import { isNamedAs } from "../../../sprites/formats/table.js";
import { loadSprite } from "../../../sprites/read.js";
import { resolveSprite, shippedSprites } from "../../../sprites/shipped.js";
import { type Sprite, stillSprite } from "../../../sprites/sprite.js";
import type { Dialog } from "../../../ui/dialog.js";
import { promptDialog } from "../../../ui/prompt.js";
import type { Messenger } from "../../messenger.js";
import type { Editor } from "../../model/editor.js";
import { ALIGNMENTS } from "../../model/objects/arrange.js";
import { placeClip } from "../../states/beginning.js";
import { Chosen } from "../../states/chosen.js";
import { Selecting } from "../../states/selecting.js";
import { afterFinishing, type Command, colorOf, penOf } from "../../tools/commands.js";
import type { DrawAction } from "../../tools/keys.js";
import { penDialog } from "./pen-picker.js";
import { choiceDialog, colorDialog, glyphDialog, stampDialog } from "./pickers.js";

/** Bytes. A photo would hold up each key that passes over its name. */
const LARGEST_PREVIEWED = 500_000;

/** Art in the current folder, then the shipped stamps, then all other shipped sprites. */
function stampNames(): string[] {
  const local = withFile(".", "read", () => readdirSync(".")).filter((name) => isNamedAs("art", name));
  const shipped = shippedSprites().map(({ name }) => name);
  const isStamp = (name: string): boolean => name.startsWith("stamps/");
  return [...local, ...shipped.filter(isStamp), ...shipped.filter((name) => !isStamp(name))];
}

function pickStamp(editor: Editor): Dialog {
  // `-` is a file here, not standard input.
  const load = (name: string): Sprite => loadSprite(resolveSprite(name === "-" ? "./-" : name));
  const preview = (name: string): Sprite =>
    (attempt(() => statSync(name).size) ?? 0) > LARGEST_PREVIEWED
      ? stillSprite(textGrid("Too large to preview"))
      : load(name);
  return stampDialog(stampNames(), preview, (name) => {
    const { frames, spaces, pixels } = load(name);
    const of = { name, path: existsSync(name) ? resolve(name) : undefined, frame: 0, frames: frames.length, flags: {} };
    placeClip(editor, { grid: editor.medium.fromCells(frames[0].grid), spaces, isPixelArt: pixels !== undefined, of });
  });
}

const setPen =
  (editor: Editor) =>
  (pen: Pen): void => {
    editor.restyle({ pen });
  };

function askDuration({ document }: Editor): Dialog {
  const current = formatDuration(document.frame.duration);
  return promptDialog("Frame time", "Such as 350ms or 1s..4s:", current, (text) =>
    document.setDuration(parseDuration(text)),
  );
}

function askSize(editor: Editor): Dialog {
  return promptDialog("Canvas", "Width and height:", formatSides(editor.medium.size), (text) => {
    const size = parseSides(text) ?? parseSides(`${text}x${text}`);
    if (!size) throw new InputError(`bad size ${quote(text)}; write a width and a height in pixels, such as 24x16`);
    editor.pixels?.resize(size);
    editor.finish();
  });
}

/** It asks how, unless fewer than two things are chosen. */
function align(editor: Editor, messenger: Messenger): string | undefined {
  if (editor.state instanceof Selecting) editor.state.choose(true);
  const { state } = editor;
  if (!(state instanceof Chosen && state.count > 1))
    return "Choose several things first: drag round them, or select them.";
  const ways = Object.keys(ALIGNMENTS) as (keyof typeof ALIGNMENTS)[];
  messenger.open(
    choiceDialog("Align", "Which of their sides, or middles, should line up?", ways, (way) => state.align(way)),
  );
  return undefined;
}

export function pickerCommands(messenger: Messenger, colors: ColorDepth): Partial<Record<DrawAction, Command>> {
  const { open } = messenger;
  return {
    Align: (editor) => align(editor, messenger),
    Stamp: (editor) => open(pickStamp(editor)),
    PickColor: (editor) =>
      open(colorDialog("Colour", colorOf(editor), colors, (color) => editor.restyle({ fg: color ?? "default" }))),
    PickBackground: (editor) =>
      open(colorDialog("Background", editor.brush.bg, colors, (color) => editor.restyle({ bg: color }))),
    PickPen: (editor) => open(penDialog(penOf(editor), editor.brushFor("brush"), setPen(editor))),
    PickGlyph: (editor) => open(glyphDialog(penOf(editor), setPen(editor))),
    CanvasSize: afterFinishing((editor) => open(askSize(editor))),
    SetDuration: afterFinishing((editor) => open(askDuration(editor))),
  };
}
