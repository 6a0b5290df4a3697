// A drawing's frames as a sprite to keep.

import type { Size } from "../../base/geometry.js";
import { inkOf } from "../../grid/inked-area.js";
import { type Frame, type Sprite, spriteOf } from "../../sprites/sprite.js";

/** What was opened, if anything was, with a canvas of pixels. */
export const withCanvas = (source: Sprite | undefined, pixels: Size): Sprite => ({
  ...(source ?? { ...spriteOf([]), spaces: "clear" }),
  pixels,
});

/**
 * Frames as a sprite to keep, with the header of `source`. With `crop`, the blank margin at the top and left goes too.
 * Blank rows at the foot of `source` stay, as they place a pet's feet. Pixel art has its canvas for both.
 */
export function toSprite(frames: readonly Frame[], source: Sprite | undefined, crop: boolean): Sprite {
  const ink = inkOf(frames);
  const before = source && !source.pixels ? inkOf(source.frames) : undefined;
  const sourceHeight = source?.frames[0].grid.height ?? 0;
  const height = Math.max(ink.y + ink.height, before && before.y + before.height < sourceHeight ? sourceHeight : 0);
  const area = crop && !source?.pixels ? ink : { x: 0, y: 0, width: ink.x + ink.width, height };
  return { ...source, ...spriteOf(frames.map(({ grid, duration }) => ({ grid: grid.view(area).clone(), duration }))) };
}
