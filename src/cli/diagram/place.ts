// PLACE: `FILE`, `FILE:LINE` or `-`, and the pictures that are there.

import { existsSync } from "node:fs";
import { InputError, locate } from "../../base/errors.js";
import { Diagram } from "../../diagram/diagram.js";
import { tidy } from "../../diagram/tidy/tidy.js";
import { artLimit, displayName, readBytes } from "../../files/read-file.js";
import type { Grid } from "../../grid/grid.js";
import { inkedArea } from "../../grid/inked-area.js";
import {
  type Change,
  type Excerpt,
  excerptAt,
  excerptsOf,
  syntaxOfSource,
  withChanges,
} from "../../sprites/excerpt.js";
import { type ReadOptions, Source } from "../../sprites/formats/source.js";
import { readSource } from "../../sprites/read.js";
import { rewrite, targetOf } from "../../sprites/rewrite.js";
import { type Sprite, spriteOf } from "../../sprites/sprite.js";

export interface Place {
  readonly path: string;
  readonly line: number | undefined;
}

/** A file whose own name ends like a line is that file. A column after the line, as compilers print it, is left out. */
export function parsePlace(text: string): Place {
  const [, path, line] = /^(.+?):(\d{1,9})(?::\d*)?$/s.exec(text) ?? [];
  return path === undefined || existsSync(text) ? { path: text, line: undefined } : { path, line: Number(line) };
}

export function readPlace(
  { path }: Place,
  { mayBeNew = false, ...options }: ReadOptions & { mayBeNew?: boolean } = {},
): Source {
  const isNew = mayBeNew && path !== "-" && !existsSync(path);
  return new Source(isNew ? new Uint8Array() : readBytes(path, artLimit), displayName(path), options);
}

/** New bytes for a file, and what it loses by them, in sentences. */
export interface Written {
  readonly bytes: Uint8Array;
  readonly losses: readonly string[];
}

/** The whole of a file, or a part of it, as a picture. */
export class Picture {
  readonly file: Source;
  readonly excerpt: Excerpt | undefined;
  readonly sprite: Sprite;
  private readonly source: Source;
  private found: Diagram | undefined;

  constructor(file: Source, excerpt?: Excerpt) {
    this.file = file;
    this.excerpt = excerpt;
    this.source = excerpt?.source ?? file;
    this.sprite = locate({ file: file.file, line: excerpt?.line }, () => readSource(this.source));
  }

  get grid(): Grid {
    return this.sprite.frames[0].grid;
  }

  get diagram(): Diagram {
    this.found ??= Diagram.find(this.grid);
    return this.found;
  }

  /** The line of the file that its first row is on. */
  get line(): number {
    return this.excerpt?.line ?? 1;
  }

  /** Undefined for what cannot be a picture, such as a line of minified code that is too long. */
  static ifPossible(file: Source, excerpt: Excerpt): Picture | undefined {
    try {
      return new Picture(file, excerpt);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  /** Its sprite with another picture, which keeps as many blank rows at its foot as this had. */
  showing(grid: Grid): Sprite {
    const inkedRows = (picture: Grid): number => {
      const { y = 0, height = 0 } = inkedArea(picture) ?? {};
      return y + height;
    };
    const spare = inkedRows(this.grid) === 0 ? 0 : this.grid.height - inkedRows(this.grid);
    const fitted = grid.view({ ...grid.area, height: inkedRows(grid) + spare }).clone();
    const frames = this.sprite.frames.with(0, { ...this.sprite.frames[0], grid: fitted });
    return { ...this.sprite, ...spriteOf(frames) };
  }

  /** The file in which these pictures of it, in order, have become other ones. Throws `InputError`. */
  static fileWith(file: Source, changed: readonly (readonly [Picture, Sprite])[]): Written {
    const losses: string[] = [];
    const changes: Change[] = [];
    for (const [picture, sprite] of changed) {
      const written = rewrite(picture.source, sprite, targetOf(picture.source));
      if (!picture.excerpt) return written;
      losses.push(...written.losses);
      changes.push({ ...picture.excerpt.block, lines: picture.excerpt.linesFor(written.bytes) });
    }
    const whole = withChanges(file, changes);
    return { bytes: whole.bytes, losses: [...losses, ...whole.losses] };
  }
}

/** The fences, comments and paragraphs of a file that have boxes in them; with `orRagged`, or would once tidied. */
export function diagramsIn(file: Source, orRagged = false): Picture[] {
  const pictures = excerptsOf(file).flatMap((excerpt) => Picture.ifPossible(file, excerpt) ?? []);
  return pictures.filter(({ diagram, grid }) => diagram.boxes.length > 0 || (orRagged && tidy(grid).grid !== grid));
}

/** Whether it is in a fence or a comment, and not just a paragraph. */
export const isFramed = ({ excerpt }: Picture): boolean =>
  excerpt?.block.prefix.trim() !== "" || excerpt.block.enders.length > 0;

/** The picture at a line; or else each diagram of Markdown or code; or else the whole of a file that is just a picture. */
export function picturesAt(file: Source, line: number | undefined): Picture[] {
  if (line !== undefined) return [new Picture(file, excerptAt(file, line))];
  const syntax = syntaxOfSource(file);
  const diagrams = diagramsIn(file);
  return syntax === "markdown" || diagrams.some(isFramed) ? diagrams : [new Picture(file)];
}
