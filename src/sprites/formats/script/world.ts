// What a script needs of sprites: their times, their limits, the font, and the files that it names.

import { existsSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { InputError } from "../../../base/errors.js";
import { tooLarge } from "../../../base/limits.js";
import type { ScriptWorld } from "../../../script/command.js";
import { drawScript, readScript } from "../../../script/read.js";
import { formatDuration, parseDuration } from "../../duration.js";
import { BITMAP_FONT } from "../../font.js";
import { checkSize, SPRITE_LIMITS } from "../../limits.js";
import { shippedPath } from "../../shipped.js";
import { DEFAULT_DURATION, type Sprite, spriteOf } from "../../sprite.js";
import type { SpriteLoader } from "../format.js";
import { paint, ROWS } from "../rows/virtual-terminal.js";
import type { ReadOptions, Source } from "../source.js";

/** A script may draw a script, and that another, so many deep. */
const MOST_DEPTH = 4;

/** For the script in `file`. */
export function worldOf(file: string, load: SpriteLoader, { depth = 0, staysInFolder }: ReadOptions = {}): ScriptWorld {
  const folder = dirname(file);
  const sprites = new Map<string, ReturnType<ScriptWorld["sprite"]>>();
  const read: ScriptWorld["sprite"] = (name, { encoding, width, fastfetch, sheet }) => {
    const beside = resolve(folder, name);
    const path = existsSync(beside) ? beside : undefined;
    if (depth >= MOST_DEPTH) throw new InputError(`scripts draw each other more than ${MOST_DEPTH} deep`);
    if (path && staysInFolder && /[/\\]/.test(relative(folder, path)))
      throw new InputError("a pet's script draws only files of its own folder");
    const { frames, spaces, pixels } = load(path ?? shippedPath(name), {
      encoding,
      width,
      fastfetch,
      sheet,
      depth: depth + 1,
      staysInFolder,
    });
    return { grids: frames.map(({ grid }) => grid), spaces, isPixelArt: pixels !== undefined, path };
  };
  return {
    font: BITMAP_FONT,
    usualTime: DEFAULT_DURATION,
    parseTime: parseDuration,
    formatTime: formatDuration,
    paint: (rows) => paint(rows, ROWS),
    checkSize(size, frames, strokes) {
      checkSize(size, frames);
      if (strokes > SPRITE_LIMITS.scriptStrokes)
        throw tooLarge(SPRITE_LIMITS.scriptStrokes, "cells drawn by one script");
    },
    sprite(name, flags) {
      const key = JSON.stringify([name, flags.encoding, flags.width, flags.fastfetch, flags.sheet]);
      try {
        const sprite = sprites.get(key) ?? read(name, flags);
        sprites.set(key, sprite);
        return sprite;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        // The place to mend is the script's line, so that one goes first.
        throw new InputError(`${name}${error.line ? `:${error.line}` : ""}: ${error.reason}`);
      }
    },
  };
}

export const spriteOfScript = ({ lines, file, options }: Source, load: SpriteLoader): Sprite =>
  spriteOf(drawScript(readScript(lines, worldOf(file, load, options))));
