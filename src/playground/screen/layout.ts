import type { Rect, Size } from "../../base/geometry.js";

/** The parts of the screen. A bar is one row, and is undefined where there is no room for it. */
export interface Layout {
  readonly tools: Rect | undefined;
  readonly palette: Rect | undefined;
  readonly canvas: Rect;
  readonly status: Rect | undefined;
  readonly hints: Rect | undefined;
}

/** The bars go, one by one, as the screen gets lower. */
export function layoutOf({ width, height }: Size): Layout {
  const bar = (y: number, leastHeight: number): Rect | undefined =>
    height >= leastHeight ? { x: 0, y, width, height: 1 } : undefined;
  const [tools, palette] = [bar(0, 7), bar(1, 10)];
  const [status, hints] = [bar(height - 2, 5), bar(height - 1, 2)];
  const top = [tools, palette].filter(Boolean).length;
  const bottom = (status ?? hints)?.y ?? height;
  return { tools, palette, canvas: { x: 0, y: top, width, height: bottom - top }, status, hints };
}
