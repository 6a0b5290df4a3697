// Pixels as a grid with a cell for each, which can be flipped and recoloured like any other clip. A pixel is a full block,
// and a character stands in the first of the two rows that it covers, with its background.

import type { Point, Rect } from "../../../base/geometry.js";
import { contrastTo } from "../../../grid/color.js";
import { Grid } from "../../../grid/grid.js";
import { CLEAR, colorOfPixel, hasText, PLAIN, paintPixel, pixelAt, pixelsOf, putPixels } from "../../../grid/pixels.js";
import { cellsFor } from "../../../sprites/sprite.js";

const PIXEL = "█";

/** The clip of some pixels of `cells`. */
export function clipOf(cells: Grid, area: Rect): Grid {
  const clip = new Grid(area.width, area.height);
  for (let y = 0; y < area.height; y++) {
    for (let x = 0; x < area.width; x++) {
      const [column, line] = [area.x + x, area.y + y];
      const isText = hasText(cells, column, line >> 1) && (line % 2 === 0 || y === 0);
      const pixel = pixelAt(cells, column, line);
      const start = x === 0 && cells.getChar(column, line >> 1) === "" ? -1 : 0;
      if (isText)
        clip.putChar(x + start, y, cells.getChar(column + start, line >> 1), cells.getStyle(column, line >> 1));
      else if (pixel !== CLEAR) clip.putChar(x, y, PIXEL, { fg: colorOfPixel(pixel) });
    }
  }
  return clip;
}

/** Text takes the colour that is behind it, and stays readable on that. */
function putText(cells: Grid, x: number, row: number, char: string, style: ReturnType<Grid["getStyle"]>): void {
  const bg = style.bg ?? pixelsOf(cells, x, row).find((pixel) => pixel >= 0);
  cells.putChar(x, row, char, { ...style, bg, fg: bg !== undefined && style.fg === bg ? contrastTo(bg) : style.fg });
}

/** Draws a clip with its corner at a pixel of `cells`. */
export function putClip(cells: Grid, at: Point, clip: Grid): void {
  const texts: Point[] = [];
  for (let y = 0; y < clip.height; y++) {
    for (let x = 0; x < clip.width; x++) {
      if (clip.getChar(x, y) === PIXEL) paintPixel(cells, at.x + x, at.y + y, clip.getStyle(x, y).fg ?? PLAIN);
      else if (!clip.isBlank(x, y)) texts.push({ x, y });
    }
  }
  for (const { x, y } of texts) putText(cells, at.x + x, (at.y + y) >> 1, clip.getChar(x, y), clip.getStyle(x, y));
}

export function cellsOfClip(clip: Grid): Grid {
  const cells = new Grid(clip.width, cellsFor(clip).height);
  putClip(cells, { x: 0, y: 0 }, clip);
  return cells;
}

/** Takes the text out of a cell, and leaves the colour that was behind it. Returns whether there was any. */
export function removeText(cells: Grid, x: number, row: number): boolean {
  const had = hasText(cells, x, row);
  if (had) putPixels(cells, x, row, ...pixelsOf(cells, x, row));
  return had;
}
