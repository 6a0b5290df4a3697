// What the keys do only in pixel mode, or do differently there.

import { CLEAR, colorOfPixel, type Pixel } from "../../grid/pixels.js";
import type { Editor } from "../model/editor.js";
import type { PixelMedium } from "../model/media/pixel-medium.js";
import type { Said } from "../model/state.js";
import { COLOR_ACTIONS, type DrawAction } from "./keys.js";

type PixelCommand = (editor: Editor, pixels: PixelMedium) => Said;

/** A colour also takes up the brush, if the tool in hand has no use for one. */
export function choosePixel(editor: Editor, pixel: Pixel): void {
  if (pixel !== CLEAR) editor.restyle({ fg: colorOfPixel(pixel) ?? "default" });
  if (editor.pixels) editor.pixels.isClear = pixel === CLEAR;
  if (editor.tool === "eraser" || editor.tool === "eyedropper") editor.tool = "brush";
}

const stepColor =
  (steps: number): PixelCommand =>
  (editor, pixels) =>
    choosePixel(editor, pixels.palette.after(pixels.pixelOf(editor.brush), steps));

const numberedColor =
  (place: number): PixelCommand =>
  (editor, { palette }) => {
    const pixel = palette.colors[place];
    return pixel === undefined ? `The picture has no colour ${place + 1} yet.` : choosePixel(editor, pixel);
  };

const asOneStep =
  (command: PixelCommand): PixelCommand =>
  (editor, pixels) => {
    editor.finish();
    command(editor, pixels);
    editor.finish();
  };

const changeLane = (axis: "x" | "y", by: 1 | -1): PixelCommand =>
  asOneStep((editor, pixels) => pixels.changeLane(axis, editor.cursor[axis], by));

export const PIXEL_COMMANDS: Partial<Record<DrawAction, PixelCommand>> = {
  ...Object.fromEntries(COLOR_ACTIONS.map((action, place) => [action, numberedColor(place)])),
  NoColor: (editor) => choosePixel(editor, CLEAR),
  NextColor: stepColor(1),
  PreviousColor: stepColor(-1),
  ReplaceColor: asOneStep((editor, pixels) => pixels.replaceColor(editor.cursor, editor.brush)),
  Mirror: (_, pixels) => {
    pixels.mirrors = !pixels.mirrors;
  },
  InsertRow: changeLane("y", 1),
  DeleteRow: changeLane("y", -1),
  InsertColumn: changeLane("x", 1),
  DeleteColumn: changeLane("x", -1),
};
