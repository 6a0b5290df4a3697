import { userFolder } from "../../files/folders.js";
import type { Ending } from "../../playground/files/quit.js";
import { toSprite } from "../../playground/model/as-sprite.js";
import { Document } from "../../playground/model/document.js";
import type { Editor } from "../../playground/model/editor.js";
import { shapeRowsIn } from "../../playground/model/media/cell-medium.js";
import { layoutOf } from "../../playground/screen/layout.js";
import { Playground, type PlaygroundOptions } from "../../playground/screen/playground.js";
import { Moving } from "../../playground/states/floating.js";
import { editorOf } from "../../playground/states/idle.js";
import { drawKeymap } from "../../playground/tools/keys.js";
import { type Brush, boundsOfFigure, moved } from "../../primitives/figures/figure.js";
import { isLine, shapeKindOf } from "../../primitives/figures/shapes.js";
import type { ShapeRequest } from "../../script/command.js";
import type { Script } from "../../script/read.js";
import type { Sprite } from "../../sprites/sprite.js";
import { sizeOf } from "../../terminal/size.js";
import type { Terminal } from "../../terminal/terminal.js";
import { applyBindings } from "../../ui/keys/keymap-config.js";
import { run } from "../../ui/run.js";
import { drawingAdopter } from "../buddy/adopt.js";
import { drawingPlacer } from "../buddy/place.js";
import { loadConfig } from "../config.js";
import { printGrid } from "../show/output.js";
import { note, print } from "../stdio.js";

export function newEditor(sprite?: Sprite, script?: Script): Editor {
  const editor = editorOf(new Document(sprite, script));
  editor.viewport.resize(layoutOf(sizeOf(process.stdout)).canvas);
  return editor;
}

interface Opening extends Pick<PlaygroundOptions, "file" | "isFilter" | "onInterrupt" | "errand" | "straightened"> {
  readonly terminal?: Terminal | undefined;
}

export async function openPlayground(
  editor: Editor,
  { terminal, ...options }: Opening = {},
): Promise<Ending | undefined> {
  const config = await loadConfig();
  const keymap = applyBindings(drawKeymap(), config.keys.draw);
  const adopter = drawingAdopter(config);
  const playground = new Playground({
    ...options,
    editor,
    keymap,
    dataFolder: userFolder("data"),
    adopter,
    placer: drawingPlacer(config),
  });
  await run(playground, terminal && { terminal });
  return playground.ending;
}

/** A drawing that began without a file is left in the scrollback, each of its frames. */
export function printFrames(editor: Editor, ending: Ending | undefined): void {
  toSprite(editor.frames, undefined, true).frames.forEach(({ grid }, index) => {
    if (index > 0) print("\n");
    printGrid(grid);
  });
  if (ending === "kept-for-recovery")
    note('This animation was not saved. To go on with it, run "draw" and choose Recover.');
}

const open = async (editor: Editor): Promise<void> => printFrames(editor, await openPlayground(editor));

export function openBlank(): Promise<void> {
  const editor = newEditor();
  editor.goTo({ x: Math.min(4, editor.viewport.width >> 2), y: Math.min(2, editor.viewport.height >> 2) });
  return open(editor);
}

export function openWithFigure({ figure, centered, ofRows }: ShapeRequest, brush: Brush, base?: Sprite): Promise<void> {
  const editor = newEditor(base);
  const { viewport } = editor;
  // The command gave its shape in cells.
  editor.usePixels(false);
  const sized = ofRows?.(shapeRowsIn(viewport)) ?? figure;
  const { x, y, width, height } = boundsOfFigure(sized, brush);
  const margin = (room: number, size: number, from: number): number =>
    centered ? Math.max(0, (room - size) >> 1) - from : 0;
  // The commands draw lines with `*`, whatever the playground's own default is.
  editor.brush = { ...brush, pen: brush.pen ?? (isLine(figure.kind) ? "*" : undefined) };
  editor.tool = shapeKindOf(figure.kind) ?? "brush";
  editor.enter(new Moving(editor, moved(sized, margin(viewport.width, width, x), margin(viewport.height, height, y))));
  return open(editor);
}
