// Cells as pixels: each holds two, one above the other.

import type { Point } from "../base/geometry.js";
import type { Grid } from "./grid.js";

/** A colour as a grid gives it back, `CLEAR` or `PLAIN`. */
export type Pixel = number;

/** It shows what is behind. */
export const CLEAR: Pixel = -1;
/** The terminal's own colour of text. */
export const PLAIN: Pixel = -2;

/** By their bits: 1 for the upper half, and 2 for the lower. */
export const HALVES = " ▀▄█";

export const colorOfPixel = (pixel: Pixel): number | undefined => (pixel < 0 ? undefined : pixel);

/** Whether a cell holds anything but pixels. */
export function hasText(grid: Grid, x: number, row: number): boolean {
  const code = grid.getCode(x, row);
  return code !== 0x20 && code !== 0x2580 && code !== 0x2584 && code !== 0x2588;
}

/** The pixels of a cell. Those of a cell with text are its background. */
export function pixelsOf(grid: Grid, x: number, row: number): [upper: Pixel, lower: Pixel] {
  if (grid.isBlank(x, row)) return [CLEAR, CLEAR];
  const { fg = PLAIN, bg = CLEAR, reverse } = grid.getStyle(x, row);
  const bits = hasText(grid, x, row) ? 0 : HALVES.indexOf(grid.getChar(x, row));
  const [inked, other] = reverse ? [bg, fg] : [fg, bg];
  return [bits & 1 ? inked : other, bits & 2 ? inked : other];
}

export const pixelAt = (grid: Grid, x: number, y: number): Pixel => pixelsOf(grid, x, y >> 1)[y & 1] as Pixel;

/** Makes a cell two pixels. A full block has its colour behind it too, for text on it and for fonts that leave gaps. */
export function putPixels(grid: Grid, x: number, row: number, upper: Pixel, lower: Pixel): void {
  const put = (char: string, fg: Pixel, bg: Pixel): void =>
    grid.putChar(x, row, char, { fg: colorOfPixel(fg), bg: colorOfPixel(bg) });
  if (upper === lower) put(upper === CLEAR ? " " : "█", upper, upper);
  // Only a glyph can have the colour of text, and only a background can be clear.
  else if (upper === CLEAR || lower === PLAIN) put("▄", lower, upper);
  else put("▀", upper, lower);
}

/** Sets one pixel. Text stays, and takes it as its background. */
export function paintPixel(grid: Grid, x: number, y: number, pixel: Pixel): void {
  const row = y >> 1;
  const [upper, lower] = pixelsOf(grid, x, row);
  if (pixel === (y & 1 ? lower : upper)) return;
  if (hasText(grid, x, row)) {
    const style = grid.getStyle(x, row);
    grid.setStyle(x, row, { ...style, [style.reverse ? "fg" : "bg"]: colorOfPixel(pixel) });
  } else putPixels(grid, x, row, y & 1 ? upper : pixel, y & 1 ? pixel : lower);
}

/** Draws pixel art with its corner in a cell, so that each clear pixel shows the pixel behind it. */
export function putPixelArt(grid: Grid, at: Point, art: Grid): void {
  const behind = grid.view({ ...art.area, ...at });
  const merged = art.clone();
  for (let row = 0; row < art.height; row++) {
    for (let x = 0; x < art.width; x++) {
      const [upper, lower] = pixelsOf(art, x, row);
      if ((upper === CLEAR) === (lower === CLEAR)) continue;
      const old = pixelsOf(behind, x, row);
      putPixels(merged, x, row, upper === CLEAR ? old[0] : upper, lower === CLEAR ? old[1] : lower);
    }
  }
  behind.putGrid(0, 0, merged);
}
