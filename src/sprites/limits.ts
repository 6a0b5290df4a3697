import { InputError } from "../base/errors.js";
import type { Size } from "../base/geometry.js";
import { MOST_BYTES, PICTURE_LIMITS, tooLarge } from "../base/limits.js";

/** What one sprite may hold, beside `PICTURE_LIMITS` for each frame. A folder of frames counts as one file. */
export const SPRITE_LIMITS = {
  bytes: MOST_BYTES,
  lines: 500_000,
  headerLines: 2_000,
  /** Characters in a header line that is not a comment. */
  settingLength: 1_000,
  frames: 10_000,
  /** Over all frames. */
  cells: 8_000_000,
  /** Each time that a cell of one picture is written or erased, since a few bytes of escapes can ask for millions. */
  strokes: 8_000_000,
  /** The same for a file that is played on a screen, over all of its frames; and its escapes. */
  screenStrokes: 24_000_000,
  escapes: 2_000_000,
  screenCharacters: 8_000_000,
  /** Each time that a shape of a script covers a cell. It is a few seconds of drawing. */
  scriptStrokes: 100_000_000,
  /** For one frame: a day. */
  milliseconds: 86_400_000,
} as const;

/** What an image that is read or written may have. A side of a GIF cannot be longer. */
export const IMAGE_LIMITS = { side: 65_535, pixels: 52_000_000, pixelsOverFrames: 1_000_000_000 } as const;

/** Throws unless an image of that many frames is within the limits. */
export function checkImageSize({ width, height }: Size, frames = 1): void {
  const { side, pixels, pixelsOverFrames } = IMAGE_LIMITS;
  const refuse = (limit: number, unit: string): InputError =>
    new InputError(`the image of ${width}x${height} is ${tooLarge(limit, unit).reason}; scale it down`);
  if (width * height === 0) throw new InputError("the image has no pixels");
  if (width * height > pixels) throw refuse(pixels, "pixels");
  if (Math.max(width, height) > side) throw refuse(side, "pixels on a side");
  if (width * height * frames > pixelsOverFrames) throw refuse(pixelsOverFrames, "pixels over all frames");
}

/** Throws unless that many frames of this size are within the limits. */
export function checkSize({ width, height }: Size, frames = 1): void {
  if (width > PICTURE_LIMITS.side) throw tooLarge(PICTURE_LIMITS.side, "columns");
  if (height > PICTURE_LIMITS.side) throw tooLarge(PICTURE_LIMITS.side, "rows");
  if (width * height > PICTURE_LIMITS.cells) throw tooLarge(PICTURE_LIMITS.cells, "cells in one picture");
  if (frames > SPRITE_LIMITS.frames) throw tooLarge(SPRITE_LIMITS.frames, "frames");
  if (width * height * frames > SPRITE_LIMITS.cells) throw tooLarge(SPRITE_LIMITS.cells, "cells over all frames");
}

/** The lines of text whose line ends are LF. */
export function linesOf(text: string): string[] {
  const lines = text.split("\n", SPRITE_LIMITS.lines + 2);
  if (lines.at(-1) === "") lines.pop();
  if (lines.length > SPRITE_LIMITS.lines) throw tooLarge(SPRITE_LIMITS.lines, "lines");
  return lines;
}
