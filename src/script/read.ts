// A script as the figures of its frames, each with the lines that it was read from.

import { InputError, locate } from "../base/errors.js";
import { grownToHold, intersect, type Rect, type Size } from "../base/geometry.js";
import { once } from "../base/once.js";
import { Grid } from "../grid/grid.js";
import {
  type Brush,
  boundsOfFigure,
  drawAll,
  type Figure,
  isShape,
  type Placed,
} from "../primitives/figures/figure.js";
import { isErasure } from "../primitives/figures/marks.js";
import type { FrameTime, ScriptWorld } from "./command.js";
import { indexOfName, readLine } from "./line.js";
import { wordsOf } from "./words.js";

/** One command of a script: the index of its first line, and its lines. */
export interface Statement {
  readonly start: number;
  readonly lines: readonly string[];
}

/** A figure of a picture. One that was read from a script, or changed since, knows from where. */
export interface ScriptItem extends Placed {
  readonly statement?: Statement | undefined;
}

export interface ScriptFrame {
  readonly items: readonly ScriptItem[];
  readonly duration: FrameTime;
  /** The `frame` line that begins it. The first may have none. */
  readonly statement?: Statement | undefined;
}

export interface Script {
  readonly lines: readonly string[];
  readonly frames: readonly ScriptFrame[];
  readonly size: Size;
}

export const NO_SIZE: Size = { width: 0, height: 0 };

/** It keeps its own bounds, as a weak map of very many slows the collector. A changed copy of it does not get them. */
class ReadItem implements ScriptItem {
  readonly figure: Figure;
  readonly brush: Brush;
  readonly statement: Statement;
  readonly #bounds: Rect;

  constructor({ figure, brush }: Placed, statement: Statement) {
    this.figure = figure;
    this.brush = brush;
    this.statement = statement;
    this.#bounds = boundsOfFigure(figure, brush);
  }

  get bounds(): Rect {
    return this.#bounds;
  }
}

const boundsOfOther = once(({ figure, brush }: Placed): Rect => boundsOfFigure(figure, brush));

export const boundsOfItem = (item: Placed): Rect => (item instanceof ReadItem ? item.bounds : boundsOfOther(item));

/** How far a picture reaches once a figure is drawn on it. */
export const sizeAfter = (size: Size, item: Placed): Size =>
  isErasure(item.figure.kind) ? size : grownToHold(size, boundsOfItem(item));

/** The words of the command that begins at a line, and the index of the line after it. Throws `InputError`. */
export function commandAt(lines: readonly string[], start: number): { words: string[]; end: number } {
  let end = start;
  let part = wordsOf(lines[end++] ?? "");
  const { words } = part;
  while (part.goesOn && end < lines.length) {
    part = wordsOf(lines[end++] ?? "");
    for (const word of part.words) words.push(word);
  }
  if (part.comment && /^--(pen|color|bg)$/.test(words.at(-1) ?? "") && words.length > 1)
    throw new InputError(
      `# starts a comment; write it in quotes, as in ${words.at(-1)} '${part.comment.split(/\s/)[0]}'`,
    );
  return { words, end };
}

/** Nothing is drawn until all of a script is known to be within the limits. */
class ScriptReader {
  readonly frames: (ScriptFrame & { readonly items: ScriptItem[] })[] = [];
  size = NO_SIZE;
  private readonly world: ScriptWorld;
  private strokes = 0;
  /** A `frame` without a time begins one only if more follows, so that a loop may end each round with it. */
  private due: { readonly statement?: Statement } | undefined = {};

  constructor(world: ScriptWorld) {
    this.world = world;
  }

  add(words: readonly string[], statement: Statement): void {
    const name = indexOfName(words);
    if (words[name] === "frame") {
      this.nextFrame(words.slice(name + 1).join(" "), statement);
      return;
    }
    if (this.due) this.beginFrame(this.due.statement);
    const item = new ReadItem(
      readLine(words, { frame: this.frames.length - 1, size: this.size }, this.world),
      statement,
    );
    const { figure, brush, bounds } = item;
    this.size = sizeAfter(this.size, item);
    const { width, height } = intersect(bounds, { x: 0, y: 0, width: this.size.width, height: this.size.height });
    const isOutline = isShape(figure) && !brush.fill && figure.kind !== "fill" && figure.kind !== "clear";
    this.strokes += isOutline
      ? 2 * (width + height) * Math.max(1, (figure.tips ?? figure.points.length) / 4)
      : width * height;
    this.world.checkSize(this.size, this.frames.length, this.strokes);
    this.frames.at(-1)?.items.push(item);
  }

  private nextFrame(time: string, statement: Statement): void {
    if (this.due && this.frames.length > 0) this.beginFrame(this.due.statement);
    if (time) this.beginFrame(statement, this.world.parseTime(time));
    else this.due = { statement };
  }

  private beginFrame(
    statement: Statement | undefined,
    duration = this.frames.at(-1)?.duration ?? this.world.usualTime,
  ): void {
    this.world.checkSize(this.size, this.frames.length + 1, this.strokes);
    this.frames.push({ items: [], duration, statement });
    this.due = undefined;
  }
}

/** It has at least one frame. Throws `InputError`, with the line. */
export function readScript(lines: readonly string[], world: ScriptWorld): Script {
  const reader = new ScriptReader(world);
  let start = 0;
  try {
    while (start < lines.length) {
      const { words, end } = commandAt(lines, start);
      if (words.length > 0) reader.add(words, { start, lines: lines.slice(start, end) });
      start = end;
    }
  } catch (error) {
    locate({ line: start + 1 }, () => {
      throw error;
    });
  }
  const { frames, size } = reader;
  return { lines, size, frames: frames.length > 0 ? frames : [{ items: [], duration: world.usualTime }] };
}

/** The picture of each frame. */
export const drawScript = ({ frames, size }: Script): { grid: Grid; duration: FrameTime }[] =>
  frames.map(({ items, duration }) => {
    const grid = new Grid(size.width, size.height);
    drawAll(grid, items);
    return { grid, duration };
  });
