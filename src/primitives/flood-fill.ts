import { contains, type Point, wholePoint } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import { LINE_PENS } from "../grid/line-glyphs.js";
import { textWidth } from "../grid/text-width.js";
import { parsePen, type ShapeOptions } from "./pens/pen.js";
import { cellWriter } from "./pens/surface.js";

/** The character with which a pen covers a whole cell. */
function solidOf({ pen: name = "*", style }: ShapeOptions): string {
  const pen = parsePen(name);
  if (pen === "half") return "█";
  if (pen === "braille") return "⣿";
  if (!LINE_PENS.some((linePen) => linePen === pen)) return pen;
  return style?.bg !== undefined ? " " : pen === "ascii" ? "#" : "█";
}

/** Repaints the cells that look like the one at `start` and are joined to it side by side or one above the other. */
export function floodFill(grid: Grid, start: Point, options: ShapeOptions = {}): void {
  const origin = wholePoint(start);
  const { width, visible } = grid;
  if (!contains(visible, origin)) return;
  const charAt = (x: number, y: number): string => grid.getChar(x, y) || grid.getChar(x - 1, y);
  const isSeedBlank = grid.isBlank(origin.x, origin.y);
  const seedChar = charAt(origin.x, origin.y);
  const seedStyle = grid.getPackedStyle(origin.x, origin.y);
  const taken = new Uint8Array(width * grid.height);
  const open = (x: number, y: number): boolean => {
    if (!contains(visible, { x, y }) || taken[y * width + x]) return false;
    if (isSeedBlank) return grid.isBlank(x, y);
    return grid.getPackedStyle(x, y).equals(seedStyle) && charAt(x, y) === seedChar;
  };
  const spans: [y: number, from: number, to: number][] = [];
  const pending = [origin];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { x, y } = next;
    if (!open(x, y)) continue;
    let from = x;
    let to = x;
    while (open(from - 1, y)) from--;
    while (open(to + 1, y)) to++;
    taken.fill(1, y * width + from, y * width + to + 1);
    spans.push([y, from, to]);
    for (const row of [y - 1, y + 1]) {
      for (let column = from; column <= to; column++) {
        if (open(column, row) && (column === from || !open(column - 1, row))) pending.push({ x: column, y: row });
      }
    }
  }
  const char = solidOf(options);
  const paint = cellWriter(grid, options.style ?? {});
  const step = textWidth(char);
  for (const [y, from, to] of spans) {
    for (let x = from; x + step - 1 <= to; x += step) paint(x, y, char);
  }
}
