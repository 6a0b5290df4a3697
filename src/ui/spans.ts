import { contains, type Point } from "../base/geometry.js";
import type { Grid } from "../grid/grid.js";
import type { Style } from "../grid/style.js";
import { textWidth } from "../grid/text-width.js";
import { isClick, type TerminalEvent } from "../terminal/input/events.js";

/** A piece of text on the screen, and what a click on it means. A bar is laid out as these, to draw and to click. */
export interface Span<Target> extends Point {
  readonly text: string;
  readonly style: Style;
  readonly target?: Target | undefined;
}

/** Lays spans out one after another. */
export class SpanRow<Target> {
  x: number;
  readonly spans: Span<Target>[] = [];
  private readonly y: number;

  constructor({ x, y }: Point) {
    this.x = x;
    this.y = y;
  }

  add(text: string, style: Style = {}, target?: Target): void {
    this.spans.push({ x: this.x, y: this.y, text, style, target });
    this.x += textWidth(text);
  }
}

export function drawSpans(grid: Grid, spans: readonly Span<unknown>[]): void {
  for (const { x, y, text, style } of spans) grid.putString(x, y, text, style);
}

/** The target of the span that an event is a click on, if it is one. */
export function clickedTarget<Target>(event: TerminalEvent, spans: () => readonly Span<Target>[]): Target | undefined {
  if (!isClick(event)) return undefined;
  const isHit = ({ x, y, text, target }: Span<Target>): boolean =>
    target !== undefined && contains({ x, y, width: textWidth(text), height: 1 }, event);
  return spans().find(isHit)?.target;
}
