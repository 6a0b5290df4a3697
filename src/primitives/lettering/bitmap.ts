// Scaling a font's pixels, so that strokes stay whole and equally thick.

/** Rows of pixels, with 1 for ink. */
export type Bitmap = readonly (readonly number[])[];

/** Where a font keeps its glyphs: 16 rows each, of which the last two are below the baseline. */
export interface Font {
  glyphOf(codePoint: number): Bitmap | undefined;
}

export const transposed = (bitmap: Bitmap): Bitmap => (bitmap[0] ?? []).map((_, x) => bitmap.map((row) => row[x] ?? 0));

/** The first row that has ink, and the one after the last. */
export function inkedRows(bitmap: Bitmap): [first: number, end: number] {
  const hasInk = (row: readonly number[]): boolean => row.includes(1);
  return [Math.max(0, bitmap.findIndex(hasInk)), bitmap.findLastIndex(hasInk) + 1];
}

/** Rows that are alike and follow one another. */
interface Band {
  row: readonly number[];
  count: number;
}

function bandsOf(bitmap: Bitmap): Band[] {
  const bands: Band[] = [];
  for (const row of bitmap) {
    const last = bands.at(-1);
    if (last?.row.every((pixel, x) => pixel === row[x])) last.count++;
    else bands.push({ row, count: 1 });
  }
  return bands;
}

const rowsOf = (bands: readonly Band[]): Bitmap => bands.flatMap(({ row, count }) => Array(count).fill(row));

/** How many separate strokes a row has. */
const strokesIn = (row: readonly number[]): number => row.filter((pixel, x) => pixel && !row[x - 1]).length;

/** Takes a row out of the longest stretch of equal ones; failing that, merges the two that lose least by it. */
function lessOneRow(bitmap: Bitmap): Bitmap {
  const bands = bandsOf(bitmap);
  const longest = bands.reduce((best, band) => (band.count > best.count ? band : best));
  if (longest.count-- > 1) return rowsOf(bands);
  const merges = bitmap.slice(1).map((lower, y) => {
    const upper = bitmap[y] ?? [];
    const changed = lower.filter((pixel, x) => pixel !== upper[x]).length;
    // One pixel more is the tip of a stroke, which would close the mouth of an `e` or an `S`.
    const row = lower.map((pixel, x) => (changed === 1 ? pixel & (upper[x] ?? 0) : pixel | (upper[x] ?? 0)));
    // A gap that closes is what makes a letter hard to read.
    const closed = Math.max(strokesIn(upper), strokesIn(lower)) - strokesIn(row);
    return { y, row, loss: changed + (changed === 1 ? 0 : 4 * Math.max(0, closed)) };
  });
  const { y, row } = merges.reduce((best, merge) => (merge.loss < best.loss ? merge : best));
  return bitmap.toSpliced(y, 2, row);
}

/** The bitmap with so many rows, 1 or more. Each is repeated alike, and what is left over lengthens its stems. */
export function withRows(bitmap: Bitmap, count: number): Bitmap {
  if (count < bitmap.length) return withRows(lessOneRow(bitmap), count);
  const times = Math.floor(count / bitmap.length);
  const bands = bandsOf(bitmap);
  const stems = bands
    .filter((band) => band.count > 1 || !band.row.join("").includes("111"))
    .sort((a, b) => b.count - a.count);
  const growing = stems.length > 0 ? stems : bands;
  for (const band of bands) band.count *= times;
  for (let index = 0; index < count % bitmap.length; index++) (growing[index % growing.length] as Band).count++;
  return rowsOf(bands);
}
