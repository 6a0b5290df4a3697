// The playground, opened from the pet's screen.

import { InputError } from "../../base/errors.js";
import { copyOfSprite, drawingPath, freeDrawingName, keepDrawing, UNNAMED } from "../../game/garden/drawings.js";
import { addDrawing } from "../../game/rules/garden.js";
import type { PetState } from "../../game/rules/state.js";
import type { Commission } from "../../game/screen/pet-screen.js";
import { inkOf } from "../../grid/inked-area.js";
import { DrawingFile } from "../../playground/files/drawing-file.js";
import type { Errand } from "../../playground/screen/playground.js";
import type { Terminal } from "../../terminal/terminal.js";
import type { Config } from "../config.js";
import { newEditor, openPlayground } from "../draw/open-playground.js";
import { savePet } from "./tend.js";

interface Setup {
  readonly terminal: Terminal;
  readonly config: Config;
  /** Whether a new drawing begins in pixel mode, to suit a painted garden. */
  readonly inPixels: boolean;
}

/** Returns what went wrong, if the file would not open. */
async function change(name: string, petName: string, terminal: Terminal): Promise<string | undefined> {
  const errand = {
    quitLabel: "Back",
    hint: (quit: string): string => `Change it, and ${quit} goes back to ${petName}.`,
  };
  try {
    const { file, sprite } = DrawingFile.open(drawingPath(name), {});
    await openPlayground(newEditor(sprite), { file, terminal, errand });
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
}

/** Gives the drawing to the saved pet. Returns what the user must be told, if anything. */
export async function drawFor(
  commission: Commission,
  { name }: PetState,
  { terminal, config, inPixels }: Setup,
): Promise<string | undefined> {
  if ("file" in commission) return change(commission.file, name, terminal);
  const { wish } = commission;
  const askedAt = Date.now();
  const editor = newEditor();
  editor.usePixels(inPixels);
  editor.goTo(inPixels ? { x: 8, y: 8 } : { x: 4, y: 2 });
  let given: { readonly notice: string | undefined } | undefined;
  const errand: Errand = {
    title: `${wish?.what ?? "a drawing"} for ${name}`,
    quitLabel: "Give it",
    hint: (quit) => `Draw ${wish?.what ?? "anything"}. ${quit} gives it to ${name}; Ctrl-c goes back without it.`,
    take(sprite) {
      const copy = copyOfSprite(sprite);
      given = savePet((state, moment) => {
        const { file } = keepDrawing(freeDrawingName(wish?.id ?? UNNAMED, state.drawings), copy);
        return [addDrawing(file, wish?.id, askedAt)(state, moment), undefined];
      }, config);
    },
  };
  await openPlayground(editor, { terminal, errand });
  const isLeft = !given && inkOf(editor.frames).width > 0;
  return isLeft
    ? `${name} did not get it. To go on with it, open the playground again, and choose Recover (R).`
    : given?.notice;
}
