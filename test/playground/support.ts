import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openFile } from "../../src/playground/files/open-file.js";
import { RegionFile } from "../../src/playground/files/region-file.js";
import { toSprite } from "../../src/playground/model/as-sprite.js";
import { Document } from "../../src/playground/model/document.js";
import { Playground } from "../../src/playground/screen/playground.js";
import { editorOf } from "../../src/playground/states/idle.js";
import { drawKeymap } from "../../src/playground/tools/keys.js";
import { scratch } from "../support/commands.js";
import { drive } from "../support/input.js";
import { rows } from "../support/screen.js";

/** A playground without a terminal. Its canvas begins in row 2 of the screen. */
export function playground({ files = {}, folder = scratch(files), name = undefined, line = undefined, width = 80, height = 24, options = {}, adopter = undefined } = {}) {
  const path = name && join(folder, name);
  const { file, sprite, script } = !path ? {} : line ? RegionFile.openAt(path, line, options) : openFile(path, options);
  const editor = editorOf(new Document(sprite, script));
  const view = new Playground({ editor, file, keymap: drawKeymap(), dataFolder: folder, adopter });
  const picture = () => rows(toSprite(editor.frames, undefined, false).frames[editor.document.index].grid);
  const app = drive(view, width, height);
  /** The words in the open dialog. */
  const said = () => app.screen().flatMap((row) => row.match(/║(.*)║/)?.[1].trim() ?? []).join(" ");
  const read = (file = name, encoding = "utf8") => readFileSync(join(folder, file), encoding);
  return Object.assign(app, { editor, folder, path, picture, said, read });
}
