/** A cell, counted from 0,0 at the top left. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A size in cells. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A box of cells: its top left corner and its size. */
export interface Rect extends Point, Size {}

/** Reads `20x5`; undefined for anything but two whole numbers of 1 or more. */
export function parseSides(text: string): Size | undefined {
  const [, width = "0", height = "0"] = /^\s*(\d{1,15})\s*[x×]\s*(\d{1,15})\s*$/i.exec(text) ?? [];
  return Number(width) >= 1 && Number(height) >= 1 ? { width: Number(width), height: Number(height) } : undefined;
}

/** The spelling that `parseSides` reads back. */
export const formatSides = ({ width, height }: Size): string => `${width}x${height}`;

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** The remainder from 0 up to `size`, also of a number below 0. */
export const wrap = (value: number, size: number): number => ((value % size) + size) % size;

export const isSamePoint = (a: Point | undefined, b: Point | undefined): boolean => a?.x === b?.x && a?.y === b?.y;

/** A point, or anything that has a place, moved. */
export const shifted = <Place extends Point>(place: Place, by: Point): Place => ({
  ...place,
  x: place.x + by.x,
  y: place.y + by.y,
});

export function wholePoint({ x, y }: Point): Point {
  return { x: Math.floor(x), y: Math.floor(y) };
}

export function wholeRect({ x, y, width, height }: Rect): Rect {
  return { x: Math.floor(x), y: Math.floor(y), width: Math.floor(width), height: Math.floor(height) };
}

/** The smallest box that holds all of `points`. */
export function boundsOf(points: readonly Point[]): Rect {
  let { x: left, y: top } = points[0] ?? { x: 0, y: 0 };
  let right = left - 1;
  let bottom = top - 1;
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

export const cellAt = ({ x, y }: Point): Rect => ({ x, y, width: 1, height: 1 });

export const isSameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;

/** The size that a picture must have to hold `rect` too. */
export function grownToHold(size: Size, { x, y, width, height }: Rect): Size {
  return { width: Math.max(size.width, x + width), height: Math.max(size.height, y + height) };
}

export function intersect(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}

export function contains(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

export function encloses(outer: Rect, inner: Rect): boolean {
  return contains(outer, inner) && contains(outer, { x: inner.x + inner.width - 1, y: inner.y + inner.height - 1 });
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** The smallest box that holds all of `rects`. */
export function unionOf(rects: readonly Rect[]): Rect {
  return boundsOf(
    rects.flatMap(({ x, y, width, height }) => [
      { x, y },
      { x: x + width - 1, y: y + height - 1 },
    ]),
  );
}

/** `rect` less a margin on each side. */
export function inset(rect: Rect, columns: number, rows: number = columns): Rect {
  const width = Math.max(0, rect.width - 2 * columns);
  return { x: rect.x + columns, y: rect.y + rows, width, height: Math.max(0, rect.height - 2 * rows) };
}

/** A box of `size` in the middle of `area`, and no larger than it. */
export function centered(area: Rect, size: Size): Rect {
  const width = Math.min(area.width, size.width);
  const height = Math.min(area.height, size.height);
  return { x: area.x + ((area.width - width) >> 1), y: area.y + ((area.height - height) >> 1), width, height };
}
