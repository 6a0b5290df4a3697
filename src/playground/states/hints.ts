// The hints that several states have.

import type { Hint } from "../../ui/keys/hints.js";
import type { DrawAction } from "../tools/keys.js";

export type DrawHint = Hint<DrawAction>;

export const ARROWS = ["Left", "Down", "Up", "Right"] as const;
export const SHIFT_ARROWS = ["StretchLeft", "StretchDown", "StretchUp", "StretchRight"] as const;

export const HELP: DrawHint = ["Keys", "Help"];
export const QUIT: DrawHint = ["Quit", "Quit"];
export const FLIP: DrawHint = ["Flip", "FlipHorizontal"];
export const STAMP: DrawHint = ["Stamp", "Confirm"];
export const PEN: DrawHint = ["Pen", "PickPen"];
export const COLOR: DrawHint = ["Colour", "PickColor"];
export const DROP: DrawHint = ["Drop", "Cancel"];
export const MOVE: DrawHint = ["Move", ...ARROWS];
export const SIZE: DrawHint = ["Size", ...SHIFT_ARROWS];
