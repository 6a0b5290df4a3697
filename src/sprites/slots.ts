import type { Rect } from "../base/geometry.js";
import { Grid } from "../grid/grid.js";
import { clusters, textWidth, truncate } from "../grid/text-width.js";
import type { Sprite } from "./sprite.js";

/** Each place where a slot's text stands in `grid`, which is one of the sprite's frames. */
export function findSlot({ slots = {} }: Sprite, grid: Grid, name: string): Rect[] {
  return findText(grid, Object.hasOwn(slots, name) ? (slots[name] as string) : "");
}

export function findText(grid: Grid, text: string): Rect[] {
  const width = textWidth(text);
  const pattern = new Grid(width, 1);
  pattern.putString(0, 0, text);
  const chars = Array.from({ length: width }, (_, x) => pattern.getChar(x, 0));
  const places: Rect[] = [];
  for (let y = 0; y < grid.height && width > 0; y++) {
    for (let x = 0; x + width <= grid.width; x++) {
      if (!chars.every((char, offset) => grid.getChar(x + offset, y) === char)) continue;
      places.push({ x, y, width, height: 1 });
      x += width - 1;
    }
  }
  return places;
}

function fit(text: string, width: number): string {
  const kept = truncate(text, width, "");
  const spare = width - textWidth(kept);
  return " ".repeat(spare >> 1) + kept + " ".repeat(spare - (spare >> 1));
}

/** A copy of a frame with other text in its slots, centred or cut to fit; the frame itself if nothing changes. */
export function fillSlots(sprite: Sprite, grid: Grid, values: Readonly<Record<string, string>>): Grid {
  let filled = grid;
  for (const [name, value] of Object.entries(values)) {
    for (const { x, y, width } of findSlot(sprite, grid, name)) {
      const text = fit(value, width);
      if (text === sprite.slots?.[name]) continue;
      if (filled === grid) filled = grid.clone();
      let column = x;
      let style = grid.getStyle(x, y);
      for (const char of clusters(text)) {
        // A gap in the slot's text has no colour of its own, so it takes that of the cell before.
        if (!grid.isBlank(column, y)) style = grid.getStyle(column, y);
        column = filled.putString(column, y, char, style);
      }
    }
  }
  return filled;
}
