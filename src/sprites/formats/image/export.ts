// A sprite as an image.

import { InputError } from "../../../base/errors.js";
import type { Size } from "../../../base/geometry.js";
import type { Progress } from "../../../base/progress.js";
import type { Grid } from "../../../grid/grid.js";
import { meanDuration } from "../../duration.js";
import { checkImageSize } from "../../limits.js";
import { canvasOf, type Frame, type Sprite } from "../../sprite.js";
import type { WriteOptions } from "../format.js";
import { checkScale } from "../web/web.js";
import { encodePng } from "./codecs/png.js";
import { GifWriter } from "./codecs/write-gif.js";
import { type Image, trueSizeNote } from "./image.js";
import type { Raster } from "./raster.js";
import { renderPixels, ScreenRenderer } from "./render.js";
import { sampled } from "./resample.js";

const MOST_NAMED = 8;

/** How the frames of a sprite become pixels. */
export interface Camera {
  readonly size: Size;
  /** For pixel art: its size before it was enlarged. */
  readonly trueSize?: Size;
  /** The characters so far that did not come out as they look. */
  readonly spoiled: ReadonlySet<string>;
  shoot(grid: Grid): Raster;
}

export function pixelCamera(sprite: Sprite, factor: number): Camera {
  const { width, height } = canvasOf(sprite);
  const trueSize = { width: Math.max(1, width), height: Math.max(1, height) };
  const size = { width: trueSize.width * factor, height: trueSize.height * factor };
  const spoiled = new Set<string>();
  const shoot = (grid: Grid): Raster =>
    sampled(
      renderPixels(grid, trueSize, (char) => spoiled.add(char)),
      { x: 0, y: 0, ...trueSize },
      size,
    );
  return { size, trueSize, spoiled, shoot };
}

function cameraFor(sprite: Sprite, { pixels, scale }: WriteOptions): Camera {
  const factor = checkScale(scale);
  if (pixels && !Number.isInteger(factor)) throw new InputError(`bad scale ${factor}; pixels grow by a whole number`);
  if (pixels) return pixelCamera(sprite, factor);
  const screen = new ScreenRenderer(factor);
  return { size: screen.sizeOf(sprite.frames[0].grid), spoiled: screen.missing, shoot: (grid) => screen.render(grid) };
}

function warnOfSpoiled({ spoiled }: Camera, { pixels, onWarning }: WriteOptions): void {
  const chars = [...spoiled].filter(Boolean);
  const named = chars.slice(0, MOST_NAMED).join(" ") + (chars.length > MOST_NAMED ? " and more" : "");
  if (chars.length === 0) return;
  onWarning?.(
    pixels
      ? `two pixels are too few for a character, so these are only spots of colour: ${named}`
      : `the font lacks these characters, which are drawn as empty boxes: ${named}`,
  );
}

/** The file, and whether every colour found a place in it. */
export function filmGif(
  frames: readonly [Frame, ...Frame[]],
  camera: Camera,
  { onProgress, comments = [] }: Pick<Image, "comments"> & { readonly onProgress?: Progress | undefined },
): { bytes: Buffer; isExact: boolean } {
  const { size, trueSize } = camera;
  checkImageSize(size, frames.length);
  const area = size.width * size.height;
  const writer = new GifWriter(size, frames.length > 1, [
    ...comments,
    ...(trueSize ? [trueSizeNote(trueSize, " ")] : []),
  ]);
  const first = camera.shoot(frames[0].grid);
  let raster = first;
  frames.forEach(({ duration }, index) => {
    onProgress?.(index * area, frames.length * area);
    const following = frames[index + 1];
    const next = following ? camera.shoot(following.grid) : first;
    writer.add({ raster, milliseconds: meanDuration(duration) }, next);
    raster = next;
  });
  return { bytes: writer.end(), isExact: writer.isExact };
}

export function writeGif(sprite: Sprite, options: WriteOptions): Buffer {
  const camera = cameraFor(sprite, options);
  const { bytes, isExact } = filmGif(sprite.frames, camera, options);
  warnOfSpoiled(camera, options);
  // A picture of the screen is only for looking at, but pixels are expected to come back.
  if (options.pixels && !isExact) options.onWarning?.("a frame of a GIF holds 256 colours, so some were merged");
  return bytes;
}

export function writePng(sprite: Sprite, options: WriteOptions): Buffer {
  const camera = cameraFor(sprite, options);
  checkImageSize(camera.size);
  options.onProgress?.(0, camera.size.width * camera.size.height);
  const bytes = encodePng(camera.shoot(sprite.frames[0].grid), camera.trueSize);
  warnOfSpoiled(camera, options);
  return bytes;
}
