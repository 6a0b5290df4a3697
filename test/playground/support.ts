import { existsSync } from "node:fs";
import { join } from "node:path";
import { loadSprite } from "../../src/index.js";
import { Document, toSprite } from "../../src/playground/document.js";
import { DrawingFile } from "../../src/playground/drawing-file.js";
import { Editor } from "../../src/playground/editor.js";
import { drawKeymap } from "../../src/playground/keys.js";
import { Playground } from "../../src/playground/playground.js";
import { scratch } from "../support/commands.js";
import { drive } from "../support/input.js";
import { rows } from "../support/screen.js";

/** A playground without a terminal. Its canvas begins in row 2 of the screen. */
export function playground({ files = {}, folder = scratch(files), name = undefined, width = 80, height = 24 } = {}) {
  const path = name && join(folder, name);
  const sprite = path && existsSync(path) ? loadSprite(path) : undefined;
  const editor = new Editor(new Document(sprite));
  const file = path && new DrawingFile(path, sprite?.origin);
  const view = new Playground({ editor, file, keymap: drawKeymap(), recoveryFolder: join(folder, "recovery"), adopt: () => "" });
  const picture = () => rows(toSprite(editor.frames, undefined, false).frames[editor.document.index].grid);
  return Object.assign(drive(view, width, height), { editor, folder, path, picture });
}
