// Cells as the pixels of an image.

import type { Size } from "../../../base/geometry.js";
import { channelsOf, parseColor } from "../../../grid/color.js";
import type { Grid } from "../../../grid/grid.js";
import { CLEAR, hasText, type Pixel, PLAIN, pixelsOf } from "../../../grid/pixels.js";
import type { CellStyle } from "../../../grid/style.js";
import { styleRuns } from "../../../grid/style-runs.js";
import { BACKGROUND, DIM_OPACITY, FOREGROUND } from "../web/web.js";
import { blankRaster, opaque, type Raster } from "./raster.js";
import { CELL, FULL, type Tile, tileOf } from "./tile.js";

const [INK, PAPER] = [FOREGROUND, BACKGROUND].map((hex) => channelsOf(parseColor(hex))) as [number, number];

function mix(under: number, over: number, part: number): number {
  const channel = (shift: number): number =>
    Math.round(((under >> shift) & 255) * (1 - part) + ((over >> shift) & 255) * part) << shift;
  return opaque(channel(16) | channel(8) | channel(0));
}

/** The colour of a cell's glyph and that of its background. */
function colorsOf({ fg, bg, reverse, dim }: CellStyle): [ink: number, paper: number] {
  const [front, back] = [fg === undefined ? INK : channelsOf(fg), bg === undefined ? PAPER : channelsOf(bg)];
  const [ink, paper] = reverse ? [back, front] : [front, back];
  return [dim ? mix(paper, ink, DIM_OPACITY) : ink, paper];
}

/** Draws frames as a terminal with a dark background shows them. */
export class ScreenRenderer {
  /** The characters so far that the font lacks. */
  readonly missing = new Set<string>();
  private readonly cell: Size;
  private readonly tiles = new Map<string, Tile>();

  constructor(scale: number) {
    const width = Math.max(1, Math.round(CELL.width * scale));
    this.cell = { width, height: 2 * width };
  }

  sizeOf({ width, height }: Size): Size {
    return { width: Math.max(1, width) * this.cell.width, height: Math.max(1, height) * this.cell.height };
  }

  render(grid: Grid): Raster {
    const raster = blankRaster(this.sizeOf(grid));
    const { width, pixels } = raster;
    const shades = new Uint32Array(FULL + 1);
    pixels.fill(opaque(PAPER));
    for (let row = 0; row < grid.height; row++) {
      for (const { style, chars } of styleRuns(grid, row)) {
        const [ink, paper] = colorsOf(style);
        for (let level = 0; level <= FULL; level++) shades[level] = mix(paper, ink, level / FULL);
        for (const { x, text, wide } of chars) {
          const { levels, width: across } = this.tile(text, wide ? 2 : 1, style);
          const corner = row * this.cell.height * width + x * this.cell.width;
          for (let from = 0, to = corner; from < levels.length; to += width - across) {
            for (const end = from + across; from < end; ) pixels[to++] = shades[levels[from++] as number] as number;
          }
        }
      }
    }
    return raster;
  }

  private tile(char: string, columns: number, style: CellStyle): Tile {
    const { bold, italic, underline, strikethrough } = style;
    const key =
      bold || italic || underline || strikethrough ? [char, bold, italic, underline, strikethrough].join() : char;
    const known = this.tiles.get(key);
    if (known) return known;
    const tile = tileOf(char, columns, style, this.cell);
    this.tiles.set(key, tile);
    if (tile.isMissing) this.missing.add(char);
    return tile;
  }
}

const wordOf = (pixel: Pixel): number => (pixel === CLEAR ? 0 : opaque(pixel === PLAIN ? INK : channelsOf(pixel)));

/** Each half of a cell as one pixel, in a raster of `size`. `onText` hears of each character that is no more than a smudge. */
export function renderPixels(grid: Grid, size: Size, onText: (char: string) => void): Raster {
  const raster = blankRaster(size);
  for (let row = 0; row < grid.height; row++) {
    for (let x = 0; x < grid.width; x++) {
      let halves = pixelsOf(grid, x, row).map(wordOf);
      if (hasText(grid, x, row)) {
        const [ink, paper] = colorsOf(grid.getStyle(x, row));
        halves = halves.map((behind) => (behind ? mix(paper, ink, 0.5) : opaque(ink)));
        onText(grid.getChar(x, row));
      }
      halves.forEach((word, half) => {
        if (2 * row + half < size.height) raster.pixels[(2 * row + half) * size.width + x] = word;
      });
    }
  }
  return raster;
}
