// The `@sprite` format.
import { InputError, locate, quote } from "../../../base/errors.js";
import { grownToHold } from "../../../base/geometry.js";
import { tooLarge } from "../../../base/limits.js";
import { parseDuration } from "../../duration.js";
import { checkSize, linesOf, SPRITE_LIMITS } from "../../limits.js";
import { cellsFor, DEFAULT_DURATION, type Frame, type Range, type Sprite, spriteOf } from "../../sprite.js";
import { buildFrames, type MaskedArt } from "../rows/masked-art.js";
import { allInks, BUILT_IN_LETTERS, type HeaderSettings, parseHeader } from "./header.js";
import { readMarker } from "./markers.js";

/** One frame's part of a file. */
export interface Section extends MaskedArt {
  /** Its `--- frame` line. */
  readonly opening: string;
  /** Its `--- colors` line, if it has one. */
  readonly maskOpening: string | undefined;
}

interface Bounds {
  readonly start: number;
  readonly duration: Range;
  colors?: number;
}

/** Whether the first line that is not blank is `@sprite`. */
export function isSpriteFile(text: string): boolean {
  return /^@sprite[^\S\n]*(\n|$)/i.test(text.trimStart());
}

function findBounds(lines: readonly string[], from: number, { marker, delay }: HeaderSettings): Bounds[] {
  const found: Bounds[] = [];
  for (let index = from; index < lines.length; index++) {
    const line = readMarker(lines[index] as string, marker);
    if (!line) continue;
    const { kind, misspelt, rest } = line;
    locate({ line: index + 1 }, () => {
      const last = found.at(-1);
      if (misspelt) {
        const advice = `did you mean "${kind}"? If this line is art, add "marker: ===" to the header`;
        throw new InputError(`unknown section ${quote(misspelt)}; ${advice}`);
      }
      if (kind === "frame") {
        if (found.length === SPRITE_LIMITS.frames) throw tooLarge(SPRITE_LIMITS.frames, "frames");
        found.push({ start: index, duration: rest ? parseDuration(rest) : (delay ?? DEFAULT_DURATION) });
      } else if (rest) throw new InputError(`unexpected ${quote(rest)} after "${marker} colors"`);
      else if (!last) throw new InputError(`colours need a frame; put "${marker} frame" and its art above them`);
      else if (last.colors) throw new InputError(`this frame already has colours, on line ${last.colors + 1}`);
      else last.colors = index;
    });
  }
  return found;
}

/** The sprite in a text that `isSpriteFile`, and the lines that each frame came from. */
export function readSpriteFile(source: string): { sprite: Sprite; sections: Section[] } {
  const lines = linesOf(source);
  const start = lines.findIndex((line) => line.trim() !== "") + 1;
  const { settings, header } = parseHeader(lines, start);
  const bounds = findBounds(lines, start + header.lines.length, header);
  if (bounds.length === 0) {
    throw new InputError(`no frames; add a line "${header.marker} frame" with art under it`, { line: lines.length });
  }
  const sections = bounds.map(({ start, duration, colors }, index): Section => {
    const end = bounds[index + 1]?.start ?? lines.length;
    return {
      opening: lines[start] as string,
      maskOpening: colors === undefined ? undefined : lines[colors],
      art: lines.slice(start + 1, colors ?? end),
      mask: lines.slice((colors ?? end) + 1, end),
      maskLine: (colors ?? end) + 2,
      duration,
    };
  });
  const advice = (letter: string): string => {
    const own = Object.keys(header.inks);
    const twin = own.find((other) => other.toLowerCase() === letter.toLowerCase());
    if (twin) return `did you mean "${twin}"?`;
    return `add "ink ${letter}: COLOUR" to the header, or use one of ${BUILT_IN_LETTERS}${own.join("")}`;
  };
  const frames = buildFrames(sections, { inks: allInks(header), color: header.color, advice });
  if (settings.pixels) {
    const size = grownToHold(cellsFor(settings.pixels), (frames[0] as Frame).grid.area);
    locate({ line: header.lineOf.pixels }, () => checkSize(size, frames.length));
    for (const { grid } of frames) grid.resize(size.width, size.height);
  }
  return {
    sprite: { ...spriteOf(frames), ...settings, header: { ...header, opening: lines.slice(0, start), source } },
    sections,
  };
}
