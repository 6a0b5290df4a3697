// Saves edited pixel art as the image that it came from: enlarged as that was, and as a sheet if that was one.

import { listed } from "../../../base/errors.js";
import { formatSides, type Rect, type Size } from "../../../base/geometry.js";
import { formatDuration } from "../../duration.js";
import { checkImageSize } from "../../limits.js";
import { DEFAULT_DURATION, type Sprite } from "../../sprite.js";
import type { FileFormat } from "../format.js";
import type { Source } from "../source.js";
import { encodePng } from "./codecs/png.js";
import { type Camera, filmGif, pixelCamera } from "./export.js";
import type { Image } from "./image.js";
import { type Imported, importImage, tilesOf } from "./import.js";
import { blankRaster, putRaster } from "./raster.js";

/** An image to write. */
export interface SavedPixels {
  readonly bytes: Buffer;
  /** What the old file had and this has not, in sentences. */
  readonly losses: readonly string[];
  /** The parts of the drawing that it does not hold, beside frames. */
  readonly lacking: readonly string[];
  readonly holdsFrames: boolean;
}

/** An image file as it was opened. */
export interface OpenedImage extends Imported {
  readonly source: Source;
  readonly format: FileFormat;
  readonly image: Image;
}

export function openImage(source: Source, format: FileFormat): OpenedImage | undefined {
  const image = format.open?.(source.bytes);
  return image && { ...importImage(image, source.options), source, format, image };
}

/** Frames keep their tiles, unless there are more or fewer of them or their size has changed. */
function sheetFor(count: number, tile: Size, { image, places }: OpenedImage): { size: Size; places: readonly Rect[] } {
  const [old] = places as [Rect];
  if (places.length === count && old.width === tile.width && old.height === tile.height) return { size: image, places };
  const across = Math.floor(image.width / old.width);
  const size = { width: across * tile.width, height: Math.ceil(count / across) * tile.height };
  return { size, places: tilesOf(size, tile) };
}

function pngOf({ frames }: Sprite, camera: Camera, opened: OpenedImage | undefined): Buffer {
  const original = opened?.format.name === "png" ? opened.source.bytes : undefined;
  const sheet = opened?.source.options.sheet && sheetFor(frames.length, camera.size, opened);
  checkImageSize(sheet?.size ?? camera.size);
  if (!sheet) return encodePng(camera.shoot(frames[0].grid), camera.trueSize, original);
  const raster = blankRaster(sheet.size);
  for (const [index, { grid }] of frames.entries()) putRaster(raster, sheet.places[index] as Rect, camera.shoot(grid));
  return encodePng(raster, undefined, original);
}

function lossesOf(opened: OpenedImage, target: FileFormat, size: Size): string[] {
  const { image, factor, isTranslucent, format, source } = opened;
  const lost = [
    ...(image.extras ?? []),
    ...(isTranslucent && factor ? ["half-transparent pixels"] : []),
    ...(source.options.sheet && target.name === "gif" ? ["layout as a sheet"] : []),
  ];
  const [was, is] = [opened.places[0] as Rect, size].map(formatSides);
  return [
    ...(format === target ? [] : [`Saving turns it into ${target.label}.`]),
    ...(factor ? [] : [`It was scaled to be opened, so saving makes its ${was} pixels ${is}.`]),
    ...(lost.length > 0 ? [`Saving loses its ${listed(lost)}.`] : []),
  ];
}

/** `target` is PNG or GIF. Throws `InputError`. */
export function savePixels(sprite: Sprite, target: FileFormat, opened?: OpenedImage): SavedPixels {
  const camera = pixelCamera(sprite, opened?.factor ?? 1);
  const isGif = target.name === "gif";
  const { bytes, isExact } = isGif
    ? filmGif(sprite.frames, camera, opened?.image ?? {})
    : { bytes: pngOf(sprite, camera, opened), isExact: true };
  const hasOddTime = sprite.frames.some(({ duration: { min, max } }) => min !== max || min % 10 !== 0 || min < 20);
  const hasOwnTime = sprite.frames.some(
    ({ duration }) => formatDuration(duration) !== formatDuration(DEFAULT_DURATION),
  );
  const isSheet = opened?.source.options.sheet !== undefined;
  const lacking = [
    camera.spoiled.size > 0 && "text",
    !isExact && "more than 256 colours in a frame",
    (isGif ? hasOddTime : isSheet && hasOwnTime) && "these frame times",
  ];
  return {
    bytes,
    losses: opened ? lossesOf(opened, target, camera.size) : [],
    lacking: lacking.filter((part) => part !== false),
    holdsFrames: isGif || isSheet,
  };
}
