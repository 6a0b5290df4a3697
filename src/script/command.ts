// What a command of the language is: how its words become a figure, and a figure its words.

import type { Point, Size } from "../base/geometry.js";
import type { Grid, Spaces } from "../grid/grid.js";
import {
  boundsOfFigure,
  type Figure,
  isShape,
  moved,
  movedIntoSight,
  type Placed,
} from "../primitives/figures/figure.js";
import type { Font } from "../primitives/lettering/bitmap.js";
import type { FlagSpec, ShapeFlags } from "./flags.js";

/** What a shape command asks for. */
export interface ShapeRequest {
  readonly figure: Figure;
  /** It has no coordinates of its own, so the playground puts it in the middle. */
  readonly centered?: boolean;
  /** For a figure whose size was left open. */
  readonly ofRows?: ((rows: number) => Figure) | undefined;
}

/** A time in milliseconds, or the two ends of one that is drawn anew each time. */
export interface FrameTime {
  readonly min: number;
  readonly max: number;
}

/** What a script needs from the world of sprites, which itself reads scripts. Each throws `InputError`. */
export interface ScriptWorld {
  readonly font: Font;
  readonly usualTime: FrameTime;
  parseTime(text: string): FrameTime;
  formatTime(time: FrameTime): string;
  /** `strokes` is how many cells the shapes so far cover. */
  checkSize(size: Size, frames: number, strokes: number): void;
  /** Rows of text, which may have colour escapes. */
  paint(rows: readonly string[]): Grid;
  sprite(
    name: string,
    flags: ShapeFlags,
  ): {
    readonly grids: readonly Grid[];
    readonly spaces: Spaces | undefined;
    readonly isPixelArt: boolean;
    readonly path: string | undefined;
  };
}

/** Where a line stands: in which frame, and after shapes that reach how far. */
export interface LineSetting {
  readonly frame: number;
  readonly size: Size;
}

export interface LineContext extends LineSetting {
  readonly world: ScriptWorld;
}

/** A command without its name. A flag that takes no value is `true`, and one that is not given is undefined. */
export interface Spelling {
  readonly operands: readonly string[];
  readonly flags: Readonly<Record<string, string | true | undefined>>;
}

export interface ScriptCommand {
  readonly name: string;
  readonly about: string;
  /** One that has none is only for scripts. */
  readonly examples?: readonly string[];
  /** As in help: `[WxH]` may be left out, and `<X,Y...>` is one or more. */
  readonly operands?: readonly [usage: string, about: string] | undefined;
  readonly flags: readonly FlagSpec[];
  /** Only a script gives a `line`, which the shell's shapes have no use for. Throws `UsageError`. */
  read(operands: readonly string[], flags: ShapeFlags, line?: LineContext): ShapeRequest;
  /** All but its pen and colours; undefined if the figure is not this command's. */
  write(figure: Figure, setting: LineSetting): Spelling | undefined;
}

/** With `--at`, a shape turns on the spot. Without, it is moved as far as it takes to be seen whole. */
export function placedBy({ figure, centered }: ShapeRequest, { pen, fill, color, bg, at }: ShapeFlags): Placed {
  const brush = figure.kind === "clip" ? {} : { pen, fill, fg: color, bg };
  if (!at) {
    if (!isShape(figure) || !figure.turn) return { figure, brush };
    const { x, y } = boundsOfFigure(figure, brush);
    return { figure: centered ? moved(figure, -x, -y) : movedIntoSight(figure, brush), brush };
  }
  if (figure.kind === "clip") return { figure: moved(figure, Math.floor(at.x), Math.floor(at.y)), brush };
  const shifted = moved(figure, at.x, at.y);
  return { figure: at.exact ? { ...shifted, exact: true } : shifted, brush };
}

export const formatNumber = (value: number): string => String(Math.round(value * 1e4) / 1e4 + 0);

/** A place within a cell has a fraction, even if that is `.0`. */
export function formatPoint({ x, y }: Point, exact = false): string {
  if (!exact) return `${Math.floor(x) + 0},${Math.floor(y) + 0}`;
  const text = `${formatNumber(x)},${formatNumber(y)}`;
  return text.includes(".") ? text : `${text}.0`;
}

/** The value of `--at`, which is left out at the top left. */
export function formatPlace(at: Point, exact = false): string | undefined {
  const text = formatPoint(at, exact);
  return text === "0,0" ? undefined : text;
}
