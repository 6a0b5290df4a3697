// Setting a line of big letters: which pixels each has, and where it stands, in the dots of a pen.

import type { Rect, Size } from "../../base/geometry.js";
import { clusters } from "../../grid/text-width.js";
import { type Bitmap, type Font, inkedRows, transposed } from "./bitmap.js";

/** The rows of a capital letter in the font. A line is never lower than they are. */
const CAPITALS = { first: 4, end: 14 } as const;
const SPACE_PIXELS = 3;
const REPLACEMENT = 0xfffd;

/** A letter, cut to its ink, and the box of dots that this is to fill. */
export interface Letter extends Rect {
  readonly bitmap: Bitmap;
}

export interface TypesetLine {
  readonly letters: readonly Letter[];
  readonly width: number;
  /** Where the next letter would begin after each cluster. */
  readonly stops: readonly number[];
}

/** Letters such as `l` are a pixel taller than capitals, which is not worth a row. */
const levelled = (row: number): number => (row === CAPITALS.first - 1 ? CAPITALS.first : row);

/** An accent that has no letter of its own with its base is laid over that. */
function bitmapOf(font: Font, cluster: string): Bitmap {
  const [base = "", ...more] = cluster.normalize();
  const glyph = (char: string): Bitmap | undefined => font.glyphOf(char.codePointAt(0) ?? 0);
  if (/\s/.test(base)) return [];
  const accents = more.filter((char) => /(?!\p{Variation_Selector})\p{M}/u.test(char)).map(glyph);
  return (glyph(base) ?? font.glyphOf(REPLACEMENT) ?? []).map((row, y) =>
    row.map((pixel, x) => (pixel || accents.some((accent) => accent?.[y]?.[x]) ? 1 : 0)),
  );
}

/** Sets a line so that its ink is `rows` cells high, with a pen that has `scale` dots in a cell. */
export function typeset(font: Font, line: string, rows: number, scale: Size): TypesetLine {
  const texts = clusters(line);
  const bitmaps = new Map([...new Set(texts)].map((cluster) => [cluster, bitmapOf(font, cluster)]));
  const spans = [...bitmaps.values()].map(inkedRows).filter(([, end]) => end > 0);
  const top = Math.min(CAPITALS.first, ...spans.map(([first]) => levelled(first)));
  const height = rows * scale.height;
  const down = height / (Math.max(CAPITALS.end, ...spans.map(([, end]) => end)) - top);
  // A pixel is square, and a cell twice as tall as wide. Whole steps keep all stems equally thick.
  const wanted = (down * 2 * scale.width) / scale.height;
  const across = wanted < 0.6 ? Math.max(0.5, wanted) : Math.max(1, Math.floor(wanted + 0.3));
  const gap = Math.max(1, Math.floor(1.5 * across));
  const shapes = new Map(
    [...bitmaps].map(([cluster, whole]): [string, Letter | undefined] => {
      const [first, end] = inkedRows(whole);
      if (end === 0) return [cluster, undefined];
      const columns = transposed(whole.slice(first, end));
      const bitmap = transposed(columns.slice(...inkedRows(columns)));
      const bottom = Math.max(1, Math.round((end - top) * down));
      const y = Math.min(bottom - 1, Math.round((levelled(first) - top) * down));
      return [cluster, { bitmap, x: 0, y, width: Math.ceil((bitmap[0]?.length ?? 0) * across), height: bottom - y }];
    }),
  );
  const letters: Letter[] = [];
  let x = 0;
  const stops = texts.map((cluster) => {
    const shape = shapes.get(cluster);
    if (shape) letters.push({ ...shape, x });
    x += shape ? shape.width + gap : Math.ceil(SPACE_PIXELS * across);
    return x;
  });
  return { letters, stops, width: Math.max(0, x - gap) };
}
