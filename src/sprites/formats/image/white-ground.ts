// An image that was drawn on white would stand in the garden as a white box.

import { once } from "../../../base/once.js";
import { channelsOf } from "../../../grid/color.js";
import type { Grid } from "../../../grid/grid.js";
import { CLEAR, paintPixel, pixelAt } from "../../../grid/pixels.js";
import { type Sprite, spriteOf } from "../../sprite.js";

/** The least of each channel in a colour that counts as white. */
const WHITE = 215;
/** How much of the edge must be white. */
const EDGE_SHARE = 0.6;

const isWhite = (pixel: number): boolean =>
  pixel >= 0 && [0, 8, 16].every((shift) => ((channelsOf(pixel) >> shift) & 255) >= WHITE);

/** Makes a white background clear, from the edges in. White that the picture encloses stays. */
export const withoutWhite = once((original: Grid): Grid => {
  const { width } = original;
  // An image of an odd height leaves the last half of its last row clear.
  const height = 2 * original.height - Number(pixelAt(original, 0, 2 * original.height - 1) === CLEAR);
  const edge = [
    ...Array.from({ length: width }, (_, x) => [
      { x, y: 0 },
      { x, y: height - 1 },
    ]),
    ...Array.from({ length: height }, (_, y) => [
      { x: 0, y },
      { x: width - 1, y },
    ]),
  ].flat();
  const open = edge.filter(({ x, y }) => isWhite(pixelAt(original, x, y)));
  if (open.length < EDGE_SHARE * edge.length) return original;
  const grid = original.clone();
  let cleared = 0;
  for (const { x, y } of open) {
    if (!isWhite(pixelAt(grid, x, y))) continue;
    paintPixel(grid, x, y, CLEAR);
    cleared++;
    open.push({ x: x - 1, y }, { x: x + 1, y }, { x, y: y - 1 }, { x, y: y + 1 });
  }
  return cleared === width * height ? original : grid;
});

export function withoutWhiteGround(sprite: Sprite): Sprite {
  const frames = sprite.frames.map(({ grid, duration }) => ({ grid: withoutWhite(grid), duration }));
  return { ...sprite, ...spriteOf(frames) };
}
