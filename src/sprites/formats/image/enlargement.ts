// Telling pixel art that was enlarged from any other image.

import type { Size } from "../../../base/geometry.js";
import type { Image } from "./image.js";

/** A few flat areas would fit any factor, so an image with fewer edges than this is taken as it is. */
const LEAST_EDGES = 4;
/** The screens of the old consoles. Anything wider is more likely a screenshot from a dense display. */
const WIDEST_ART = 320;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** The columns and rows at which some pixel differs from the one before, as long as they have a factor in common. */
function edgesOf(image: Image, start: number): { factor: number; columns: number; rows: number } {
  const { width, height } = image;
  const [columns, rows] = [new Uint8Array(width), new Uint8Array(height)];
  const found = { factor: start, columns: 0, rows: 0 };
  const add = (seen: Uint8Array, at: number, kind: "columns" | "rows"): void => {
    seen[at] = 1;
    found[kind]++;
    found.factor = gcd(found.factor, at);
  };
  for (const { raster } of start > 1 ? image.frames() : []) {
    const { pixels } = raster;
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at++) {
        if (x > 0 && pixels[at] !== pixels[at - 1] && !columns[x]) add(columns, x, "columns");
        if (y > 0 && pixels[at] !== pixels[at - width] && !rows[y]) add(rows, y, "rows");
      }
      if (found.factor === 1) return found;
    }
  }
  return found;
}

/**
 * How many of its pixels make one of the art, each way; undefined if nothing shows it to be pixel art. `tile` is the size
 * of one picture in it.
 */
export function enlargementOf(image: Image, tile: Size): number | undefined {
  const { width, height, trueSize, isLossy } = image;
  if (isLossy) return undefined;
  const { factor, columns, rows } = edgesOf(image, [width, height, tile.width, tile.height].reduce(gcd));
  // The note outlives a resize or a retouch in another program, so it counts only while the pixels agree.
  const noted = trueSize && width / trueSize.width;
  if (noted && Number.isInteger(noted) && noted === height / trueSize.height && factor % noted === 0) return noted;
  const isArt = factor > 1 && columns > 0 && rows > 0 && columns + rows >= LEAST_EDGES;
  return isArt && tile.width / factor <= WIDEST_ART ? factor : undefined;
}
