// A file of shape commands, as a picture or an animation.

import { existsSync } from "node:fs";
import { InputError, locate } from "../../base/errors.js";
import { grownToHold, intersect, type Size } from "../../base/geometry.js";
import { tooLarge } from "../../base/limits.js";
import { packagePath } from "../../files/folders.js";
import { displayName, readTextFile } from "../../files/read-file.js";
import { Grid } from "../../grid/grid.js";
import { boundsOfFigure, drawFigure, isShape } from "../../primitives/figures/figure.js";
import { parseDuration } from "../../sprites/duration.js";
import { checkSize, linesOf, SPRITE_LIMITS } from "../../sprites/limits.js";
import { DEFAULT_DURATION, type Range, type Sprite, spriteOf } from "../../sprites/sprite.js";
import type { Placed } from "../draw/shape-request.js";
import { checkWatching, type ShowFlags, selectFrame, showSprite } from "../show/show-sprite.js";
import { warn } from "../stdio.js";
import { LineReader } from "./line-reader.js";
import { wordsOf } from "./words.js";

/** The frames of a script. Nothing is drawn until all of it is known to be within the limits. */
class Script {
  private readonly reader: LineReader;
  private readonly frames: { readonly placed: Placed[]; readonly duration: Range }[] = [];
  private size: Size = { width: 0, height: 0 };
  private strokes = 0;
  /** A `frame` without a time begins one only if more follows, so that a loop may end each round with it. */
  private isFrameDue = true;

  constructor(file: string) {
    this.reader = new LineReader(file);
  }

  get sprite(): Sprite {
    return spriteOf(
      this.frames.map(({ placed, duration }) => {
        const grid = new Grid(this.size.width, this.size.height);
        for (const { figure, brush } of placed) drawFigure(grid, figure, brush);
        return { grid, duration };
      }),
    );
  }

  add(words: readonly string[], comment: string | undefined): void {
    const start = words[0] === "draw" && words.length > 1 ? 1 : 0;
    const name = words[start];
    const rest = words.slice(start + 1);
    if (name === undefined) return;
    if (comment && /^--(pen|color|bg)$/.test(rest.at(-1) ?? ""))
      throw new InputError(`# starts a comment; write it in quotes, as in ${rest.at(-1)} '${comment.split(/\s/)[0]}'`);
    if (name === "frame") this.nextFrame(rest.join(" "));
    else {
      if (this.isFrameDue) this.beginFrame();
      this.place(this.reader.read(name, rest, this.frames.length - 1));
    }
  }

  private place(placed: Placed): void {
    const { figure, brush } = placed;
    const bounds = boundsOfFigure(figure, brush);
    this.size = grownToHold(this.size, bounds);
    checkSize(this.size, this.frames.length);
    const { width, height } = intersect(bounds, { x: 0, y: 0, ...this.size });
    const isSolid = brush.fill || !isShape(figure);
    this.strokes += isSolid
      ? width * height
      : 2 * (width + height) * Math.max(1, (figure.tips ?? figure.points.length) / 4);
    if (this.strokes > SPRITE_LIMITS.scriptStrokes)
      throw tooLarge(SPRITE_LIMITS.scriptStrokes, "cells drawn by one script");
    this.frames.at(-1)?.placed.push(placed);
  }

  private nextFrame(time: string): void {
    if (this.isFrameDue && this.frames.length > 0) this.beginFrame();
    if (time) this.beginFrame(parseDuration(time));
    else this.isFrameDue = true;
  }

  private beginFrame(duration: Range = this.frames.at(-1)?.duration ?? DEFAULT_DURATION): void {
    checkSize(this.size, this.frames.length + 1);
    this.frames.push({ placed: [], duration });
    this.isFrameDue = false;
  }
}

/** Throws `InputError`, with the file and the line. */
export function readScript(path: string): Sprite {
  const file = displayName(path);
  const script = new Script(path);
  const lines = locate({ file }, () => linesOf(readTextFile(path, { onWarning: warn })));
  for (let index = 0; index < lines.length; index++) {
    locate({ file, line: index + 1 }, () => {
      let command = wordsOf(lines[index] ?? "");
      const { words } = command;
      while (command.goesOn && index + 1 < lines.length) {
        command = wordsOf(lines[++index] ?? "");
        for (const word of command.words) words.push(word);
      }
      script.add(words, command.comment);
    });
  }
  return script.sprite;
}

/** A name that is no file may be that of an example in the package. */
function resolveScript(name: string): string {
  const example = packagePath("examples", `${name}.draw`);
  return /^\w+$/.test(name) && !existsSync(name) && existsSync(example) ? example : name;
}

export async function drawScript(name: string, flags: ShowFlags): Promise<void> {
  const path = resolveScript(name);
  checkWatching(path, flags);
  const load = (): Sprite => selectFrame(readScript(path), flags.frame);
  await showSprite(load(), name, flags, { watched: flags.watch ? { path, load } : undefined });
}
