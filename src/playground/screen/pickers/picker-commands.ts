// The actions that ask for something in a dialog, and then change the editor.

import { readdirSync } from "node:fs";
import { withFile } from "../../../files/system.js";
import type { ColorDepth } from "../../../grid/ansi/color-depth.js";
import type { Pen } from "../../../primitives/pens/pen.js";
import { formatDuration, parseDuration } from "../../../sprites/duration.js";
import { isNamedAs } from "../../../sprites/formats/table.js";
import { loadSprite } from "../../../sprites/read.js";
import { resolveSprite, shippedSprites } from "../../../sprites/shipped.js";
import type { Sprite } from "../../../sprites/sprite.js";
import type { Dialog } from "../../../ui/dialog.js";
import { promptDialog } from "../../../ui/prompt.js";
import type { Messenger } from "../../messenger.js";
import type { Editor } from "../../model/editor.js";
import { moving } from "../../model/mode.js";
import { afterFinishing, type Command, colorOf, penOf } from "../../tools/commands.js";
import type { DrawAction } from "../../tools/keys.js";
import { penDialog } from "./pen-picker.js";
import { colorDialog, glyphDialog, stampDialog } from "./pickers.js";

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
  return stampDialog(stampNames(), load, ({ frames: [{ grid }], spaces }) =>
    editor.place(moving({ kind: "clip", at: editor.cursor, grid, spaces })),
  );
}

const setPen =
  (editor: Editor) =>
  (pen: Pen): void => {
    editor.brush = { ...editor.brush, pen };
  };

function askDuration({ document }: Editor): Dialog {
  const current = formatDuration(document.frame.duration);
  return promptDialog("Frame time", "Such as 350ms or 1s..4s:", current, (text) =>
    document.setDuration(parseDuration(text)),
  );
}

export function pickerCommands({ open }: Messenger, colors: ColorDepth): Partial<Record<DrawAction, Command>> {
  return {
    Stamp: (editor) => open(pickStamp(editor)),
    PickColor: (editor) =>
      open(colorDialog("Colour", colorOf(editor), colors, (color) => editor.setColor("fg", color))),
    PickBackground: (editor) =>
      open(colorDialog("Background", editor.brush.bg, colors, (color) => editor.setColor("bg", color))),
    PickPen: (editor) => open(penDialog(penOf(editor), editor.brushFor("brush"), setPen(editor))),
    PickGlyph: (editor) => open(glyphDialog(penOf(editor), setPen(editor))),
    SetDuration: afterFinishing((editor) => open(askDuration(editor))),
  };
}
