// An image as a sprite.

import { InputError } from "../../../base/errors.js";
import { type Rect, type Size, unionOf } from "../../../base/geometry.js";
import { RGB_FLAG } from "../../../grid/color.js";
import { Grid } from "../../../grid/grid.js";
import { CLEAR, type Pixel, putPixels } from "../../../grid/pixels.js";
import { checkImageSize, checkSize } from "../../limits.js";
import { cellsFor, DEFAULT_DURATION, type Frame, type Sprite, spriteOf } from "../../sprite.js";
import type { ReadOptions } from "../source.js";
import { enlargementOf } from "./enlargement.js";
import type { Image } from "./image.js";
import { boundsWhere, isVisible, type Raster } from "./raster.js";
import { averaged, sampled } from "./resample.js";

const USUAL_WIDTH = 80;

/** A sprite, and how it lay in its image. */
export interface Imported {
  readonly sprite: Sprite;
  /** How many pixels of the image make one of the sprite, each way; undefined if it was scaled. */
  readonly factor: number | undefined;
  /** Where each frame was. */
  readonly places: readonly Rect[];
  readonly isTranslucent: boolean;
}

/** The whole tiles of a sheet, row by row. */
export function tilesOf(sheet: Size, { width, height }: Size): Rect[] {
  const [across, down] = [Math.floor(sheet.width / width), Math.floor(sheet.height / height)];
  return Array.from({ length: across * down }, (_, index) => ({
    x: (index % across) * width,
    y: Math.floor(index / across) * height,
    width,
    height,
  }));
}

const inkIn = (raster: Raster, rect: Rect): Rect | undefined =>
  boundsWhere(raster, rect, (index) => isVisible(raster.pixels[index] as number));

/** The tiles that have something in them. A sheet may have a margin, but nothing may be cut off with it. */
function filledTiles(raster: Raster, tile: Size): Rect[] {
  const { width, height } = raster;
  const ink = inkIn(raster, { x: 0, y: 0, width, height });
  if (ink && (ink.x + ink.width > width - (width % tile.width) || ink.y + ink.height > height - (height % tile.height)))
    throw new InputError(
      `a sheet of ${width}x${height} pixels does not divide into frames of ${tile.width}x${tile.height}`,
    );
  return tilesOf(raster, tile).filter((rect) => inkIn(raster, rect));
}

/** With `onFloor`, an odd height leaves its spare half row at the top. */
function gridOf({ width, height, pixels }: Raster, onFloor: boolean): Grid {
  const grid = new Grid(width, cellsFor({ width, height }).height);
  const spare = onFloor ? height % 2 : 0;
  const at = (x: number, y: number): Pixel => {
    const pixel = pixels[(y - spare) * width + x] ?? 0;
    return isVisible(pixel) ? RGB_FLAG | (pixel & 0xffffff) : CLEAR;
  };
  for (let row = 0; row < grid.height; row++) {
    for (let x = 0; x < width; x++) putPixels(grid, x, row, at(x, 2 * row), at(x, 2 * row + 1));
  }
  return grid;
}

function sizeFor(own: Size, isArt: boolean, { width: wanted, fit }: ReadOptions): Size {
  const width = wanted ?? fit?.widthFor(own) ?? (isArt ? own.width : Math.min(own.width, USUAL_WIDTH));
  return { width, height: Math.max(1, Math.round((own.height * width) / own.width)) };
}

/** Throws `InputError`. */
export function importImage(image: Image, options: ReadOptions): Imported {
  const { sheet, fit, onProgress } = options;
  const { width, height, count } = image;
  checkImageSize(image, count);
  const whole = { x: 0, y: 0, width, height };
  const tile = { ...whole, ...sheet };
  checkSize({ width: 0, height: 0 }, count * Math.floor(width / tile.width) * Math.floor(height / tile.height));
  onProgress?.(0, count * width * height);
  const placesIn = (raster: Raster): Rect[] => (sheet ? filledTiles(raster, sheet) : [whole]);

  const inks: Rect[] = [];
  for (const { raster } of fit?.trims ? image.frames() : []) {
    for (const place of placesIn(raster)) {
      const ink = inkIn(raster, place);
      if (ink) inks.push({ ...ink, x: ink.x - place.x, y: ink.y - place.y });
    }
  }
  const part = inks.length > 0 ? unionOf(inks) : tile;
  const factor = enlargementOf(image, tile);
  const own = { width: part.width / (factor ?? 1), height: part.height / (factor ?? 1) };
  const size = sizeFor(own, factor !== undefined, options);
  if (options.pixels && options.width === undefined && size.width < own.width)
    options.onWarning?.(
      `it was scaled down from ${own.width} to ${size.width} pixels wide; --width ${own.width} keeps its size`,
    );
  // Enlarging keeps the colours exact.
  const resample = size.width < own.width ? averaged : sampled;
  checkSize(cellsFor(size), sheet ? 1 : count);

  const frames: Frame[] = [];
  const places: Rect[] = [];
  let isTranslucent = false;
  let done = 0;
  for (const { raster, milliseconds } of image.frames()) {
    const duration = milliseconds ? { min: milliseconds, max: milliseconds } : DEFAULT_DURATION;
    for (const place of placesIn(raster)) {
      checkSize(cellsFor(size), places.push(place));
      const picture = resample(raster, { ...part, x: place.x + part.x, y: place.y + part.y }, size);
      isTranslucent ||= picture.pixels.some((pixel) => pixel !== 0 && pixel < 0xff000000);
      frames.push({ grid: gridOf(picture, fit !== undefined), duration });
    }
    onProgress?.(++done * width * height, count * width * height);
  }
  if (frames.length === 0) throw new InputError("every frame of this sheet is empty");
  const pixels = fit ? { ...size, height: size.height + (size.height % 2) } : size;
  return {
    sprite: { ...spriteOf(frames), pixels, spaces: "clear" },
    factor: size.width % own.width === 0 && part.width % size.width === 0 ? part.width / size.width : undefined,
    places,
    isTranslucent,
  };
}
