import type { Point, Rect, Size } from "../../../base/geometry.js";

/** Pixels, row by row, as 0xAARRGGBB. One that is fully transparent is always 0. */
export interface Raster extends Size {
  readonly pixels: Uint32Array;
}

export const blankRaster = ({ width, height }: Size): Raster => ({
  width,
  height,
  pixels: new Uint32Array(width * height),
});

export const opaque = (channels: number): number => (0xff000000 | channels) >>> 0;

/** A terminal has no translucence, so a pixel is there or not. */
export const isVisible = (pixel: number): boolean => pixel >= 0x80000000;

/** Takes over the memory of red, green, blue and alpha bytes, as a photo has a hundred megabytes of them. */
export function rasterOfBytes({ width, height }: Size, rgba: Uint8Array): Raster {
  const bytes = new DataView(rgba.buffer, rgba.byteOffset, rgba.length);
  const count = width * height;
  const pixels = rgba.byteOffset % 4 ? new Uint32Array(count) : new Uint32Array(rgba.buffer, rgba.byteOffset, count);
  for (let index = 0; index < count; index++) {
    const word = bytes.getInt32(4 * index);
    pixels[index] = word & 255 ? (word << 24) | (word >>> 8) : 0;
  }
  return { width, height, pixels };
}

export function bytesOfRaster({ pixels }: Raster): Buffer {
  const rgba = Buffer.alloc(4 * pixels.length);
  const bytes = new DataView(rgba.buffer, rgba.byteOffset, rgba.length);
  for (let index = 0; index < pixels.length; index++) {
    const pixel = pixels[index] as number;
    bytes.setInt32(4 * index, (pixel << 8) | (pixel >>> 24));
  }
  return rgba;
}

/** The pixels of a row of `rect`. They are not a copy. */
export function rowOf({ width, pixels }: Raster, rect: Rect, row: number): Uint32Array {
  const start = (rect.y + row) * width + rect.x;
  return pixels.subarray(start, start + rect.width);
}

export function clearRect(raster: Raster, rect: Rect): void {
  for (let row = 0; row < rect.height; row++) rowOf(raster, rect, row).fill(0);
}

/** Copies `part` into a raster that has room for it. */
export function putRaster(raster: Raster, at: Point, part: Raster): void {
  const from = { x: 0, y: 0, width: part.width, height: part.height };
  for (let row = 0; row < part.height; row++) rowOf(raster, { ...from, ...at }, row).set(rowOf(part, from, row));
}

/** The smallest box that holds every pixel of `rect` for whose index `matches` holds; undefined if there is none. */
export function boundsWhere({ width }: Size, rect: Rect, matches: (index: number) => boolean): Rect | undefined {
  let [left, right, top, bottom] = [Infinity, 0, Infinity, 0];
  for (let y = rect.y; y < rect.y + rect.height; y++) {
    let [from, to] = [rect.x, rect.x + rect.width];
    while (from < to && !matches(y * width + from)) from++;
    if (from === to) continue;
    while (to > right && !matches(y * width + to - 1)) to--;
    left = Math.min(left, from);
    right = Math.max(right, to);
    top = Math.min(top, y);
    bottom = y + 1;
  }
  return bottom > 0 ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}
