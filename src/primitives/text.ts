import type { Rect, Size } from "../base/geometry.js";
import { Grid } from "../grid/grid.js";
import type { Style } from "../grid/style.js";
import { splitLines, textWidth, wrapText } from "../grid/text-width.js";

/** Where a line of text stands between the left and right edge. */
export type Align = "left" | "center" | "right";

/** How text is set in a box. */
export interface TextOptions {
  readonly align?: Align | undefined;
  readonly verticalAlign?: "top" | "middle" | "bottom" | undefined;
  /** Break long lines between words, instead of clipping them. */
  readonly wrap?: boolean | undefined;
  readonly style?: Style | undefined;
}

/** How much of the spare room comes first. */
export const SHARE = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 } as const;

/** Writes lines of text in a box, clipped to it. */
export function text(grid: Grid, rect: Rect, content: string, options: TextOptions = {}): void {
  const { align = "left", verticalAlign = "top", wrap = false, style } = options;
  const view = grid.view(rect);
  const lines = wrap ? wrapText(content, view.width) : splitLines(content);
  const top = Math.max(0, Math.floor((view.height - lines.length) * SHARE[verticalAlign]));
  lines.forEach((line, index) => {
    view.putString(Math.max(0, Math.floor((view.width - textWidth(line)) * SHARE[align])), top + index, line, style);
  });
}

/** The columns and rows that lines of text take. */
export function measureText(content: string): Size {
  const lines = splitLines(content);
  return { width: lines.reduce((widest, line) => Math.max(widest, textWidth(line)), 0), height: lines.length };
}

/** A grid just large enough for `content`, with it written on. */
export function textGrid(content: string, options: TextOptions = {}): Grid {
  const { width, height } = measureText(content);
  const grid = new Grid(width, height);
  text(grid, grid.area, content, options);
  return grid;
}
