import type { Rect, Size } from "../../../base/geometry.js";
import { blankRaster, type Raster } from "./raster.js";

/** A part of a raster at another size, where each new pixel is the old one under its middle. */
export function sampled({ width, pixels }: Raster, rect: Rect, size: Size): Raster {
  const result = blankRaster(size);
  const columns = Array.from({ length: size.width }, (_, x) => Math.floor(((x + 0.5) * rect.width) / size.width));
  for (let y = 0, at = 0; y < size.height; y++) {
    const start = (rect.y + Math.floor(((y + 0.5) * rect.height) / size.height)) * width + rect.x;
    for (const column of columns) result.pixels[at++] = pixels[start + column] as number;
  }
  return result;
}

/** The mean of a box whose edges may cut through pixels. What is transparent adds nothing to its colour. */
function meanOf({ width, pixels }: Raster, left: number, top: number, right: number, bottom: number): number {
  let [alpha, red, green, blue] = [0, 0, 0, 0];
  for (let y = Math.floor(top); y < bottom; y++) {
    const tall = Math.min(bottom, y + 1) - Math.max(top, y);
    for (let x = Math.floor(left); x < right; x++) {
      const pixel = pixels[y * width + x] as number;
      const weight = tall * (Math.min(right, x + 1) - Math.max(left, x)) * (pixel >>> 24);
      alpha += weight;
      red += weight * ((pixel >> 16) & 255);
      green += weight * ((pixel >> 8) & 255);
      blue += weight * (pixel & 255);
    }
  }
  const opacity = Math.round(alpha / ((right - left) * (bottom - top)));
  if (opacity === 0) return 0;
  return (
    (opacity << 24) | (Math.round(red / alpha) << 16) | (Math.round(green / alpha) << 8) | Math.round(blue / alpha)
  );
}

/** A part of a raster at another size, where each new pixel is the mean of all that it covers. */
export function averaged(raster: Raster, rect: Rect, size: Size): Raster {
  const result = blankRaster(size);
  const column = (x: number): number => rect.x + (x * rect.width) / size.width;
  const row = (y: number): number => rect.y + (y * rect.height) / size.height;
  for (let y = 0, at = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++)
      result.pixels[at++] = meanOf(raster, column(x), row(y), column(x + 1), row(y + 1));
  }
  return result;
}
