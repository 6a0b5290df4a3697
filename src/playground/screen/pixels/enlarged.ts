// The canvas of pixel mode, on which a pixel is two columns by one row.

import { contains, inset, intersect, isSamePoint, type Point, type Rect } from "../../../base/geometry.js";
import { contrastTo, lightnessOf } from "../../../grid/color.js";
import type { Grid } from "../../../grid/grid.js";
import { CLEAR, colorOfPixel, hasText, type Pixel, pixelAt } from "../../../grid/pixels.js";
import type { Style } from "../../../grid/style.js";

const SHADES = ["░░", "▒▒", "▓▓", "██"];
const FAINT = { fg: "bright-black" } as const;

/** What the canvas shows. All places are in pixels. */
export interface Enlarged {
  readonly cells: Grid;
  readonly canvas: Rect;
  readonly sight: Rect;
  /** The frame that shows faintly where this one is clear. */
  readonly onion?: Grid | undefined;
  readonly cursor?: Point | undefined;
  /** A selection, or what was lifted. */
  readonly marked?: Rect | undefined;
  readonly mirrors?: boolean;
  /** Without colours, shades tell the pixels apart. */
  readonly inColor: boolean;
}

/** For a mark that can be read on a pixel. Reversing a colour keeps the pixel solid where there are no colours. */
function styleOn(pixel: Pixel): Style {
  if (pixel === CLEAR) return { bold: true };
  return { fg: colorOfPixel(pixel), bg: pixel < 0 ? undefined : contrastTo(pixel), reverse: true };
}

function markAt(at: Point, { cursor, marked, mirrors, canvas }: Enlarged): string | undefined {
  if (isSamePoint(at, cursor)) return "[]";
  if (marked && contains(marked, at) && !contains(inset(marked, 1), at)) return "::";
  return mirrors && cursor?.y === at.y && cursor.x === canvas.width - 1 - at.x ? "()" : undefined;
}

function clearPixel({ x, y }: Point, { onion, mirrors, canvas }: Enlarged): [text: string, style: Style] {
  const before = onion ? pixelAt(onion, x, y) : CLEAR;
  if (before !== CLEAR) return ["░░", { fg: colorOfPixel(before) }];
  const fromAxis = 2 * x + 1 - canvas.width;
  return [(mirrors && [" ▕", "▕▏", "▏ "][fromAxis + 1]) || "· ", FAINT];
}

function drawPixel(grid: Grid, at: Point, view: Enlarged): void {
  const { cells, sight, inColor } = view;
  const { x, y } = at;
  const [column, row] = [2 * (x - sight.x), y - sight.y];
  const pixel = pixelAt(cells, x, y);
  const color = colorOfPixel(pixel);
  const mark = markAt(at, view);
  const isText = y % 2 === 0 && hasText(cells, x, y >> 1);
  if (mark) grid.putString(column, row, mark, styleOn(pixel));
  else if (isText) grid.putString(column, row, "  ", { bg: color });
  else if (pixel === CLEAR) grid.putString(column, row, ...clearPixel(at, view));
  else
    grid.putString(column, row, SHADES[inColor || color === undefined ? 3 : lightnessOf(color) >> 6] as string, {
      fg: color,
      bg: color,
    });
  if (isText) grid.putString(column, row, cells.getChar(x, y >> 1), cells.getStyle(x, y >> 1));
}

export function drawEnlarged(grid: Grid, view: Enlarged): void {
  const shown = intersect(view.canvas, view.sight);
  for (let y = shown.y; y < shown.y + shown.height; y++) {
    // From the right, so that a wide character can reach over the pixel after it.
    for (let x = shown.x + shown.width - 1; x >= shown.x; x--) drawPixel(grid, { x, y }, view);
  }
}
