import type { Size } from "../../base/geometry.js";
import type { Grid, Spaces } from "../../grid/grid.js";
import { art } from "../packs/art.js";
import { drawSky } from "./sky.js";

/** Something that stands on the ground: a shipped sprite, and its left edge. */
export interface Prop {
  readonly name: string;
  readonly x: number;
}

/** Repeats a sprite along the grid, with its top in row `y`. */
export function tile(grid: Grid, name: string, y: number, spaces: Spaces = "clear"): void {
  const picture = art(name).frames[0].grid;
  for (let x = 0; x < grid.width; x += picture.width) grid.putGrid(x, y, picture, { spaces });
}

/** A line of hills that repeats along the sky, `raised` rows above the ground. */
function rangeOf(sky: Grid, name: string, raised: number): { name: string; top: number; skyline(x: number): number } {
  const picture = art(name).frames[0].grid;
  const top = sky.height - raised - picture.height;
  const skyline = (x: number): number => {
    let y = 0;
    while (y < picture.height && picture.isBlank(x % picture.width, y)) y++;
    return top + y;
  };
  return { name, top, skyline };
}

/** Draws all that lies behind the things on the ground. The higher the sky, the more there is in the distance. */
export function drawDistance(sky: Grid, hour: number, beat: number): void {
  const { width, height } = sky;
  const ranges = [
    ...(height >= 28 ? [rangeOf(sky, "scene/mountains", 9)] : []),
    ...(height >= 13 ? [rangeOf(sky, "scene/hills", 4)] : []),
  ];
  const [farthest] = ranges;
  drawSky(
    sky,
    { horizon: farthest ? farthest.top - 1 : height, skyline: farthest?.skyline ?? (() => height) },
    hour,
    beat,
  );
  for (const { name, top, skyline } of ranges) {
    // Hills hide what is behind them, down to the ground.
    for (let x = 0; x < width; x++) sky.clear({ x, y: skyline(x), width: 1, height });
    tile(sky, name, top);
  }
}

/**
 * Finds room on the ground for the pet's plant, what was bought, trees and tufts, in that order. Each stands as near
 * as it can to where it would look best; what finds no room is left out. Only what was bought may stand behind the pet.
 */
export function arrangeProps(
  { width, height }: Size,
  stage: number,
  bought: readonly string[],
  petWidth: number,
): Prop[] {
  const trees: [string, number][] =
    height >= 24
      ? [
          ["large", 0.06],
          ["large", 0.93],
          ["medium", 0.2],
          ["medium", 0.8],
          ["small", 0.27],
        ]
      : height >= 11
        ? [
            ["medium", 0.04],
            ["small", 0.97],
          ]
        : [["small", 0]];
  const tufts = Math.floor(width / 22);
  const wishes: [name: string, share: number][] = [
    [`scene/plant-${stage}`, width < 60 ? 1 : 0.5 + 24 / width],
    ...bought.map((id, index): [string, number] => [
      `shop/${id}`,
      width < 60 ? index % 2 : 0.5 + (index % 2 ? 20 : -20) / width,
    ]),
    ...trees.map(([size, share]): [string, number] => [`scene/tree-${size}`, share]),
    ...Array.from({ length: tufts }, (_, index): [string, number] => [
      index % 2 ? "scene/flower" : "scene/grass",
      (index + 0.7) / (tufts + 1),
    ]),
  ];
  const middle = { from: (width - petWidth - 2) >> 1, to: (width + petWidth + 3) >> 1 };
  const taken = new Uint8Array(width);
  return wishes.flatMap(([name, share]) => {
    const size = art(name).frames[0].grid;
    const wanted = Math.round(share * (width - size.width));
    const spots = Array.from({ length: Math.max(0, width - size.width - 1) }, (_, index) => index + 1)
      .filter((spot) => !taken.subarray(spot - 1, spot + size.width + 1).includes(1))
      .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
    const aside = spots.find((spot) => spot + size.width < middle.from || spot > middle.to);
    const x = aside ?? (name.startsWith("shop/") ? spots[0] : undefined);
    if (x === undefined || size.height > height) return [];
    taken.fill(1, x, x + size.width);
    return [{ name, x }];
  });
}
