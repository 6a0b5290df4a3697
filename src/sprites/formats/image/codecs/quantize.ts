// Median cut. gifenc's quantizer takes 100 ms for a frame of 80×24 cells, which is ten seconds for a short film.

import { opaque } from "../raster.js";

const SHIFTS = [16, 8, 0];

interface Group {
  readonly colors: Uint32Array;
  readonly mean: number;
  /** The channel along which its colours lie farthest apart, and the sum of their squared distances along it. */
  readonly shift: number;
  readonly spread: number;
}

function groupOf(colors: Uint32Array): Group {
  let [mean, widest, most] = [0, 0, 0];
  for (const shift of SHIFTS) {
    let [sum, squares] = [0, 0];
    for (let index = 0; index < colors.length; index++) {
      const value = ((colors[index] as number) >> shift) & 255;
      sum += value;
      squares += value * value;
    }
    mean |= Math.round(sum / colors.length) << shift;
    const spread = squares - (sum * sum) / colors.length;
    if (spread > most) [widest, most] = [shift, spread];
  }
  return { colors, mean: opaque(mean), shift: widest, spread: most };
}

/** Sorts a group's colours into those below and those above its mean. */
function halves({ colors, mean, shift }: Group): [Group, Group] {
  const middle = (mean >> shift) & 255;
  const channelOf = (color: number): number => (color >> shift) & 255;
  // The mean was rounded, and may be the least of them.
  const limit = colors.some((color) => channelOf(color) < middle) ? middle : middle + 1;
  let low = 0;
  for (let index = 0; index < colors.length; index++) {
    const color = colors[index] as number;
    if (channelOf(color) >= limit) continue;
    colors[index] = colors[low] as number;
    colors[low++] = color;
  }
  return [groupOf(colors.subarray(0, low)), groupOf(colors.subarray(low))];
}

/** A palette of `count` colours for more distinct ones than that, and where each of those is in it. */
export function quantize(colors: readonly number[], count: number): { palette: number[]; places: Map<number, number> } {
  const groups = [groupOf(Uint32Array.from(colors))];
  while (groups.length < count) {
    const widest = groups.reduce((best, group) => (group.spread > best.spread ? group : best));
    groups.splice(groups.indexOf(widest), 1, ...halves(widest));
  }
  const places = new Map<number, number>();
  groups.forEach((group, place) => {
    for (const color of group.colors) places.set(color, place);
  });
  return { palette: groups.map(({ mean }) => mean), places };
}
