// What SVG and HTML share: sizes, colours, safe text and an animation that needs no script.

import { InputError } from "../../../base/errors.js";
import { printable } from "../../../base/printable.js";
import { hexOf } from "../../../grid/color.js";
import type { Grid } from "../../../grid/grid.js";
import type { CellStyle } from "../../../grid/style.js";
import { type StyleRun, styleRuns } from "../../../grid/style-runs.js";
import { meanDuration } from "../../duration.js";
import type { Frame } from "../../sprite.js";
import { GlyphShapes } from "./glyph-geometry.js";

/** In pixels at scale 1. Most monospace fonts are 0.6 em wide. */
export const CELL = { width: 9, height: 18, fontSize: 15, margin: 9 } as const;
/** Where the lines of a cell meet. */
export const MIDDLE = { x: 4.5, y: 8.5 } as const;
export const SHAPES = new GlyphShapes(CELL, MIDDLE);
export const FOREGROUND = "#d0d0d0";
export const BACKGROUND = "#181818";
export const DIM_OPACITY = 0.6;

const FALLBACK_FONTS = 'ui-monospace,Menlo,"DejaVu Sans Mono",Consolas,monospace';
const SCALES = { min: 0.05, max: 100 } as const;

/** How a cell is shown, with `reverse` already applied to the colours. */
export interface WebStyle extends Omit<CellStyle, "fg" | "bg"> {
  readonly fg: string;
  readonly bg: string | undefined;
}

/** A run of cells, as a browser shows it. */
export interface Run extends Omit<StyleRun, "style"> {
  readonly style: WebStyle;
}

function webStyleOf(style: CellStyle): WebStyle {
  const fg = style.fg === undefined ? FOREGROUND : hexOf(style.fg);
  const bg = style.bg === undefined ? undefined : hexOf(style.bg);
  return style.reverse ? { ...style, fg: bg ?? BACKGROUND, bg: fg } : { ...style, fg, bg };
}

/** A row up to its last cell that shows. */
export function runsOf(grid: Grid, y: number): Run[] {
  return styleRuns(grid, y).map(({ x, width, style, chars }) => ({ x, width, style: webStyleOf(style), chars }));
}

/** Text that stays text, in an element or an attribute. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']|[\ud800-\udfff\ufffe\uffff]/gu, (char) =>
    char < "\x80" ? `&#${char.charCodeAt(0)};` : "\ufffd",
  );
}

/** A value for `font-family`, in which no name can end the string, the rule or the element. */
export function fontFamily(font = ""): string {
  const names = font.split(",").map((name) => name.trim().replace(/^["']|["']$/g, ""));
  const escaped = (char: string): string => `\\${char.codePointAt(0)?.toString(16)} `;
  const quoted = names
    .filter(Boolean)
    .map((name) => (/^(ui-)?monospace$/.test(name) ? name : `"${name.replace(/[^\w -]/gu, escaped)}"`));
  return [...quoted, FALLBACK_FONTS].join(",");
}

export function checkScale(scale = 1): number {
  if (scale >= SCALES.min && scale <= SCALES.max) return scale;
  throw new InputError(`bad scale ${scale}; use a number from ${SCALES.min} to ${SCALES.max}`);
}

/** A number without the noise of binary fractions. */
export const rounded = (value: number, digits = 2): number => Number(value.toFixed(digits));

/** For each distinct item, the frames that have it, in order. */
export function framesByItem(itemsByFrame: readonly (readonly string[])[]): Map<string, number[]> {
  const found = new Map<string, number[]>();
  itemsByFrame.forEach((items, frame) => {
    for (const item of items) {
      const frames = found.get(item);
      if (frames) frames.push(frame);
      else found.set(item, [frame]);
    }
  });
  return found;
}

/** CSS that shows elements during some frames only. Where it does not run, the first frame shows. */
export class Timeline {
  /** When each frame starts, and when the last one ends, in milliseconds. */
  private readonly starts: number[] = [0];
  /** The name of each distinct set of keyframes. */
  private readonly names = new Map<string, string>();

  constructor(frames: readonly Frame[]) {
    for (const { duration } of frames) this.starts.push(this.total + meanDuration(duration));
  }

  private get total(): number {
    return this.starts.at(-1) as number;
  }

  /** The attributes, with a space before them, for an element that shows in these frames. */
  attributesFor(frames: readonly number[]): string {
    const count = this.starts.length - 1;
    if (frames.length === count) return "";
    // Enough digits to tell one millisecond from the next.
    const digits = Math.max(0, String(this.total).length - 2);
    const percent = (frame: number): string =>
      `${rounded((100 * (this.starts[frame] as number)) / this.total, digits)}%`;
    const on = frames.filter((frame, index) => frames[index - 1] !== frame - 1);
    const off = frames.filter((frame, index) => frames[index + 1] !== frame + 1).map((frame) => frame + 1);
    const steps = `{${on.map(percent)}{visibility:visible}${off.map(percent)}{visibility:hidden}}`;
    const name = this.names.get(steps) ?? `k${this.names.size.toString(36)}`;
    this.names.set(steps, name);
    return ` class="${frames[0] === 0 ? "a" : "a h"}" style="animation-name:${name}"`;
  }

  /** The rules for every element so far. */
  get css(): string {
    if (this.names.size === 0) return "";
    return [
      `.a{animation:${this.total}ms step-end infinite}.h{visibility:hidden}`,
      "@media (prefers-reduced-motion:reduce){.a{animation:none!important}}",
      ...Array.from(this.names, ([steps, name]) => `@keyframes ${name}${steps}`),
    ].join("\n");
  }
}
