import { inset, intersect, type Point, type Rect, type Size } from "../../../base/geometry.js";
import { isErasure } from "../../../primitives/figures/marks.js";
import { boundsOfItem, type CanvasScene } from "../scene.js";

/** For each cell of `sight` and a row and a column more, how many above and left of it are taken. */
function takenSums({ base, items }: CanvasScene, sight: Rect): Int32Array {
  const stride = sight.width + 1;
  const sums = new Int32Array(stride * (sight.height + 1));
  const take = (area: Rect): void => {
    const { x, y, width, height } = intersect(inset(area, -2, 0), sight);
    for (let row = y - sight.y + 1; row <= y - sight.y + height; row++)
      sums.fill(1, row * stride + x - sight.x + 1, row * stride + x - sight.x + width + 1);
  };
  for (const item of items) {
    const shown = intersect(boundsOfItem(item), sight);
    // A sky or a lawn is there to be drawn on.
    if (!isErasure(item.figure.kind) && 4 * shown.width < 3 * sight.width) take(shown);
  }
  for (let y = sight.y; y < sight.y + sight.height; y++) {
    for (let x = sight.x; x < sight.x + sight.width; x++) if (!base.isBlank(x, y)) take({ x, y, width: 1, height: 1 });
  }
  for (let at = stride + 1; at < sums.length; at++)
    if (at % stride > 0)
      sums[at] =
        (sums[at] as number) +
        (sums[at - 1] as number) +
        (sums[at - stride] as number) -
        (sums[at - stride - 1] as number);
  return sums;
}

/** The free place in sight that is nearest to `wanted`, for the first of `sizes` that has one. */
export function besideOthers(scene: CanvasScene, sight: Rect, sizes: readonly Size[], wanted: Point): Rect | undefined {
  const sums = takenSums(scene, sight);
  const sumAt = (x: number, y: number): number => sums[y * (sight.width + 1) + x] as number;
  for (const { width, height } of sizes) {
    let best: { readonly cost: number; readonly place: Rect } | undefined;
    for (let y = 0; y + height <= sight.height; y++) {
      for (let x = sight.width - width; x >= 0; x--) {
        const isFree = sumAt(x + width, y + height) - sumAt(x, y + height) - sumAt(x + width, y) + sumAt(x, y) === 0;
        // Beside is better than below, and right better than left.
        const cost =
          Math.abs(sight.x + x - wanted.x) + 8 * Math.abs(sight.y + y - wanted.y) + (sight.x + x < wanted.x ? 4 : 0);
        if (isFree && cost < (best?.cost ?? Infinity))
          best = { cost, place: { x: sight.x + x, y: sight.y + y, width, height } };
      }
    }
    if (best) return best.place;
  }
  return undefined;
}
