import { intersect, type Rect } from "../../../base/geometry.js";
import { channelsOf } from "../../../grid/color.js";
import type { Grid } from "../../../grid/grid.js";
import { CLEAR, hasText, type Pixel, pixelsOf } from "../../../grid/pixels.js";

const MOST_COLORS = 32;

const areAlike = (a: Pixel, b: Pixel): boolean =>
  Math.min(a, b) >= 0 &&
  [16, 8, 0].every((shift) => Math.abs(((channelsOf(a) >> shift) & 255) - ((channelsOf(b) >> shift) & 255)) < 32);

/** A picture's own colours. They keep their places while it is open, so that a key stays the same colour. */
export class Palette {
  readonly colors: Pixel[] = [];

  /** Adds the colours of some cells, the commonest first, while there is room. */
  learn(grids: readonly Grid[], area: Rect): void {
    const counts = new Map<Pixel, number>();
    for (const grid of grids) {
      const { x: left, y: top, width, height } = intersect(area, grid.area);
      for (let row = top; row < top + height; row++) {
        for (let x = left; x < left + width; x++) {
          const ink = hasText(grid, x, row) ? (grid.getStyle(x, row).fg ?? CLEAR) : CLEAR;
          for (const pixel of [...pixelsOf(grid, x, row), ink]) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
        }
      }
    }
    const fresh = [...counts].sort((a, b) => b[1] - a[1]).flatMap(([pixel]) => (this.isNew(pixel) ? pixel : []));
    // The commonest colours of a photo would all be the same white.
    const isCrowded = this.colors.length + fresh.length > MOST_COLORS;
    for (const pixel of fresh) {
      if (this.colors.length === MOST_COLORS) break;
      if (!isCrowded || !this.colors.some((known) => areAlike(known, pixel))) this.add(pixel);
    }
  }

  add(pixel: Pixel): void {
    if (this.isNew(pixel) && this.colors.length < MOST_COLORS) this.colors.push(pixel);
  }

  private isNew(pixel: Pixel): boolean {
    return pixel !== CLEAR && !this.colors.includes(pixel);
  }

  /** The colour so many steps on: through its own, and then through the terminal's sixteen. */
  after(pixel: Pixel, steps: number): Pixel {
    const all = [...new Set([...this.colors, ...Array.from({ length: 16 }, (_, index) => index)])];
    const place = all.indexOf(pixel);
    return all.at((place < 0 && steps < 0 ? steps : place + steps) % all.length) as Pixel;
  }
}
