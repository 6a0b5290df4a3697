import type { Point, Rect, Size } from "../../base/geometry.js";
import { firstGlyph, NOTHING } from "../../grid/glyph.js";
import type { Grid } from "../../grid/grid.js";
import { PackedStyle } from "../../grid/packed-style.js";
import type { Style } from "../../grid/style.js";

// A mark tells a line pen which ways the stroke leaves a cell. The other pens ignore it.
export const NORTH = 1;
export const EAST = 2;
export const SOUTH = 4;
export const WEST = 8;
export const NORTH_EAST = 16;
export const SOUTH_EAST = 32;
export const SOUTH_WEST = 64;
export const NORTH_WEST = 128;
/** The inside of a filled shape. */
export const INSIDE = 256;
/** A stroke that is one dot, and leads nowhere. */
export const ALONE = 512;
/** A corner that is part of a curve. */
export const CURVED = 1024;

/** What a rasteriser draws on: rows of dots, which a pen turns into cells. */
export interface Surface {
  /** Dots in one cell. */
  readonly scale: Size;
  /** Whether it draws lines, which join side by side but not corner to corner. */
  readonly joins?: true;
  /** The dots that can show. Rasterisers skip the rows outside, and the surface skips the columns. */
  readonly visible: Rect;
  /** Inks the dots `from` to `to`, both included. The two ends may have marks of their own. */
  span(y: number, from: number, to: number, mark: number, first?: number, last?: number): void;
  /** Puts what is still held back on the grid. */
  finish(): void;
}

/** Calls `visit` for each row from `top` to `bottom` that can show, so that cost follows the visible cells. */
export function eachRow({ visible }: Surface, top: number, bottom: number, visit: (y: number) => void): void {
  const last = Math.min(bottom, visible.y + visible.height - 1);
  for (let y = Math.max(top, visible.y); y <= last; y++) visit(y);
}

/** The box of dots that covers a box of cells. */
export function dotsOf({ scale }: Pick<Surface, "scale">, { x, y, width, height }: Rect): Rect {
  return { x: x * scale.width, y: y * scale.height, width: width * scale.width, height: height * scale.height };
}

/** The dot that holds a place. What arithmetic has left a hair short of a dot counts as in it. */
export function dotAt(scale: Size, { x, y }: Point): Point {
  return { x: Math.floor(x * scale.width + 1e-10), y: Math.floor(y * scale.height + 1e-10) };
}

/**
 * The dot that stands for a corner of a shape. Corners on the shape's bounds take the outermost dot, so that it is
 * as large as with any other pen. Others lean `toward` their neighbour, which keeps symmetric shapes symmetric.
 */
export function dotOf({ scale }: Surface, corner: Point, bounds: Rect, toward: Point): Point {
  const along = (at: number, min: number, length: number, dots: number, lean: number): number => {
    if (length > 1 && at === min) return at * dots;
    if (length > 1 && at === min + length - 1) return at * dots + dots - 1;
    return at * dots + (lean > 0 ? dots >> 1 : (dots - 1) >> 1);
  };
  return {
    x: along(corner.x, bounds.x, bounds.width, scale.width, toward.x - corner.x),
    y: along(corner.y, bounds.y, bounds.height, scale.height, 0),
  };
}

/** A function that sets cells in one style, keeping their background unless the style has one. */
export function cellWriter(grid: Grid, style: Style): (x: number, y: number, char: string) => void {
  const packed = PackedStyle.of(style);
  let last = "";
  let glyph = NOTHING;
  return (x, y, char) => {
    if (char !== last) glyph = firstGlyph(char);
    last = char;
    if (glyph !== NOTHING) grid.putGlyphOver(x, y, glyph, packed);
  };
}

/** Bits gathered for each cell of an area while a shape is rasterised, for pens that need all of them to pick a glyph. */
export class CellBits {
  private readonly area: Rect;
  private readonly bits: Uint16Array;

  constructor(area: Rect) {
    this.area = area;
    this.bits = new Uint16Array(area.width * area.height);
  }

  /** Adds bits to the cells `from` to `to` of one of its rows, both included. */
  add(y: number, from: number, to: number, added: number): void {
    const { area, bits } = this;
    const row = (y - area.y) * area.width;
    const last = row + Math.min(to - area.x, area.width - 1);
    for (let index = row + Math.max(0, from - area.x); index <= last; index++)
      bits[index] = (bits[index] as number) | added;
  }

  each(visit: (x: number, y: number, bits: number) => void): void {
    const { area, bits } = this;
    for (let index = 0; index < bits.length; index++) {
      if (bits[index] !== 0)
        visit(area.x + (index % area.width), area.y + Math.floor(index / area.width), bits[index] as number);
    }
  }
}
