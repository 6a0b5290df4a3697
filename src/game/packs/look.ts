// Reading one picture of a pet, which may be an image of any size.

import { InputError } from "../../base/errors.js";
import type { Size } from "../../base/geometry.js";
import { imageKindOf } from "../../files/image-kind.js";
import { inkOf } from "../../grid/inked-area.js";
import { isScriptName } from "../../sprites/formats/draw.js";
import { withoutWhiteGround } from "../../sprites/formats/image/white-ground.js";
import type { ReadOptions } from "../../sprites/formats/source.js";
import { parseSprite } from "../../sprites/read.js";
import { anchorOf, type Sprite, spriteOf } from "../../sprites/sprite.js";

/** In pixels. Pixel art that fits under the sky of an 80×24 screen stays sharp; the rest leaves room for speech too. */
const LARGEST_KEPT: Size = { width: 40, height: 32 };
const FITTED: Size = { width: 36, height: 24 };

export type LookOptions = Pick<ReadOptions, "width" | "sheet" | "onProgress" | "onWarning"> & {
  /** For a command that only prints the pet, and would spend most of its time on art for large windows. */
  readonly skipsLarge?: boolean;
};

export function widthFor({ width, height }: Size): number {
  if (width <= LARGEST_KEPT.width && height <= LARGEST_KEPT.height) return width;
  return Math.max(1, Math.min(FITTED.width, Math.floor((width * FITTED.height) / height)));
}

/** Pixel art has a canvas, whose blank rows would hold its feet off the ground. */
function standing(sprite: Sprite): Sprite {
  if (!sprite.pixels || sprite.anchor) return sprite;
  const ink = inkOf(sprite.frames);
  const anchor = { ...anchorOf(sprite), y: ink.y + ink.height - 1 };
  return anchor.y === anchorOf(sprite).y ? sprite : { ...sprite, anchor };
}

/** A script draws wherever on the canvas its shapes were put. */
function withoutMargin({ frames }: Sprite): Sprite {
  const ink = inkOf(frames);
  return spriteOf(frames.map(({ grid, duration }) => ({ grid: grid.view(ink).clone(), duration })));
}

/** Whether a look is kept as the sprite that it makes. An image is too large, and a script may name files beside it. */
export const isKeptAsSprite = (bytes: Uint8Array, file: string): boolean =>
  imageKindOf(bytes) !== undefined || isScriptName(file);

/** An image that `isAlone` loses its margin. Those of a folder keep theirs, so that all are scaled alike. */
export function readLook(bytes: Uint8Array, file: string, isAlone: boolean, options: LookOptions = {}): Sprite {
  if ((options.width || options.sheet) && !(isAlone && imageKindOf(bytes)))
    throw new InputError("--width and --sheet are for a look that is one image", { file });
  const sprite = parseSprite(bytes, { ...options, file, staysInFolder: !isAlone, fit: { trims: isAlone, widthFor } });
  return standing(
    imageKindOf(bytes) ? withoutWhiteGround(sprite) : isAlone && isScriptName(file) ? withoutMargin(sprite) : sprite,
  );
}
