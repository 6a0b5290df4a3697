import { inset } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import { wrapText } from "../grid/text-width.js";
import { text } from "../primitives/text.js";

/** Reversed, so that it stands out without colour too. */
export const WARNING = { fg: "yellow", bg: "black", reverse: true } as const;

const MOST_ROWS = 4;

/** Draws a band along the bottom of a grid. */
export function drawWarning(grid: Grid, warning: string): void {
  const height = Math.min(grid.height, MOST_ROWS, wrapText(warning, grid.width - 2).length);
  const band = { ...grid.area, y: grid.height - height, height };
  grid.clear(band, WARNING);
  text(grid, inset(band, 1, 0), warning, { wrap: true, style: WARNING });
}
