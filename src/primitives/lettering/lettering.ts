import { overlaps, type Point, type Size } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { clusters, splitLines } from "../../grid/text-width.js";
import { traceRounded } from "../pens/path.js";
import { type ShapeOptions, scaleOf } from "../pens/pen.js";
import { overhang, rasterize } from "../pens/rasterize.js";
import { dotAt, eachRow, INSIDE, type Surface } from "../pens/surface.js";
import { type Align, SHARE } from "../text.js";
import { type Bitmap, type Font, transposed, withRows } from "./bitmap.js";
import { type Letter, type TypesetLine, typeset } from "./typeset.js";

/** Big letters. */
export interface Lettering {
  readonly font: Font;
  /** The height of a line. */
  readonly rows: number;
}

interface Layout extends Size {
  readonly lines: readonly TypesetLine[];
  /** The rows from one line to the next. */
  readonly pitch: number;
}

/** A wide pen has a dot in every other column. */
function dotsOfPen(options: ShapeOptions): Size {
  return overhang(options) ? { width: 0.5, height: 1 } : scaleOf(options);
}

function layOut(text: string, { font, rows }: Lettering, options: ShapeOptions): Layout {
  const scale = dotsOfPen(options);
  const lines = splitLines(text).map((line) => typeset(font, line, rows, scale));
  const pitch = rows + Math.ceil(rows / 6);
  const dots = lines.reduce((widest, { width }) => Math.max(widest, width), 0);
  return { lines, pitch, width: Math.ceil(dots / scale.width), height: (lines.length - 1) * pitch + rows };
}

export function measureLettering(text: string, letters: Lettering, options: ShapeOptions): Size {
  const { width, height } = layOut(text, letters, options);
  return { width, height };
}

/** The cell on the last row of a line at which the letter at `index` begins. */
export function letteringCaret(text: string, index: number, letters: Lettering, options: ShapeOptions): Point {
  const before = splitLines(text.slice(0, index));
  const { lines, pitch } = layOut(text, letters, options);
  const stop = lines[before.length - 1]?.stops[clusters(before.at(-1) ?? "").length - 1] ?? 0;
  return { x: Math.ceil(stop / dotsOfPen(options).width), y: (before.length - 1) * pitch + letters.rows - 1 };
}

const scaled = (bitmap: Bitmap, { width, height }: Size): Bitmap =>
  withRows(transposed(withRows(transposed(bitmap), width)), height);

function traceSolid(surface: Surface, letter: Letter, step: number): void {
  const rows = scaled(letter.bitmap, letter);
  eachRow(surface, letter.y, letter.y + letter.height - 1, (y) => {
    const row = rows[y - letter.y] ?? [];
    for (let from = row.indexOf(1); from >= 0; ) {
      const end = row.includes(0, from) ? row.indexOf(0, from) : row.length;
      surface.span(y, letter.x + from * step, letter.x + (end - 1) * step, INSIDE);
      from = row.indexOf(1, end);
    }
  });
}

/** A pen of lines draws the middle of each stroke: it links each pixel to those that it touches. */
function traceStrokes(surface: Surface, letter: Letter): void {
  const width = Math.min(letter.width, letter.bitmap[0]?.length ?? 0);
  const height = Math.min(letter.height, letter.bitmap.length);
  const rows = scaled(letter.bitmap, { width, height });
  const has = (x: number, y: number): boolean => rows[y]?.[x] === 1;
  const spread = (index: number, count: number, room: number): number =>
    count > 1 ? Math.round((index * (room - 1)) / (count - 1)) : room >> 1;
  const link = (...pixels: (readonly [number, number])[]): void =>
    traceRounded(
      surface,
      pixels.map(([x, y]) => ({
        x: letter.x + spread(x, width, letter.width),
        y: letter.y + spread(y, height, letter.height),
      })),
    );
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (!has(x, y)) continue;
      link([x, y], [has(x + 1, y) ? x + 1 : x, y]);
      // Two strokes that lie on one another are tied at their ends only.
      const isAmid = [-1, 1].every((side) => has(x + side, y) && has(x + side, y + 1));
      if (has(x, y + 1) && !isAmid) link([x, y], [x, y + 1]);
      for (const side of [-1, 1]) {
        if (!has(x + side, y + 1) || has(x + side, y) || has(x, y + 1)) continue;
        // The corner goes where it carries a straight stroke on.
        const goesAcross = has(x - side, y) || has(x + side, y + 2);
        link([x, y], goesAcross ? [x + side, y] : [x, y + 1], [x + side, y + 1]);
      }
    }
  }
}

/** Draws text in big letters. A line pen draws their strokes as lines, unless they are filled. */
export function drawLettering(
  grid: Grid,
  at: Point,
  text: string,
  letters: Lettering,
  options: ShapeOptions & { readonly align?: Align | undefined },
): void {
  const { lines, pitch, width, height } = layOut(text, letters, options);
  const scale = scaleOf(options);
  const step = 1 + overhang(options);
  const origin = dotAt(scale, at);
  const bounds = { x: Math.floor(at.x), y: Math.floor(at.y), width: width + 1, height: height + 1 };
  rasterize(grid, bounds, options, (surface) => {
    lines.forEach((line, index) => {
      const indent = Math.floor(((width * scale.width) / step - line.width) * SHARE[options.align ?? "left"]);
      for (const { x, y, ...shape } of line.letters) {
        const letter = { ...shape, x: origin.x + (indent + x) * step, y: origin.y + index * pitch * scale.height + y };
        if (!overlaps({ ...letter, width: letter.width * step }, surface.visible)) continue;
        if (surface.joins && !options.fill) traceStrokes(surface, letter);
        else traceSolid(surface, letter, step);
      }
    });
  });
}
