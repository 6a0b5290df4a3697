import { inset } from "../primitives/geometry.js";
import type { Grid } from "../primitives/grid.js";
import { text } from "../primitives/text.js";
import { wrapText } from "../primitives/text-width.js";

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
