// Saves an edited picture over the file that it came from, changing only what was edited.

import { isAscii } from "node:buffer";
import { InputError, quote } from "../base/errors.js";
import { firstUnencodable } from "../files/encoding/encode.js";
import { replaceLines } from "../files/encoding/replace-lines.js";
import { textGrid } from "../primitives/text.js";
import { formatDuration } from "./duration.js";
import { rewrite3a } from "./formats/3a-edit.js";
import { rewriteRows, rowKeys } from "./formats/rows/rewrite-rows.js";
import { resizeSauce } from "./formats/rows/sauce.js";
import { spacingOf, unseenLosses } from "./formats/rows/unseen.js";
import { writeSprite } from "./formats/sprite-file/write.js";
import { type Format, formatOfFile } from "./formats/table.js";
import { linesOf } from "./limits.js";
import { type ArtText, decodeArt, type ReadOptions, readArt } from "./read.js";
import { DEFAULT_DURATION, type Origin, type Sprite, stillSprite } from "./sprite.js";
import { formatSprite } from "./write.js";

/** A file as it was opened. */
export interface Original {
  readonly path: string;
  readonly bytes: Buffer;
  readonly options: ReadOptions;
}

/** What to write. */
export interface Rewrite {
  readonly bytes: Buffer;
  /** The picture that those bytes hold, which may have fewer colours or frames than was asked for. */
  readonly held: Sprite;
  /** What the file would lose beside that, in sentences. */
  readonly losses: readonly string[];
}

/** Formats that we can edit, but not write from nothing. */
const FOREIGN: Partial<Record<Origin["format"], string>> = {
  "ansi-art": "classic ANSI art",
  "3a": "a 3a file",
  logo: "a logo with colour marks",
};

const WRITTEN_AS: Partial<Record<Format, string>> = {
  text: "UTF-8 text",
  ansi: "UTF-8 text with colour escapes",
  sprite: "a UTF-8 @sprite file",
};

const UNDECODED = "\ufffd";

const listed = (words: readonly string[]): string => words.join(", ").replace(/, ([^,]*)$/, " and $1");

/** Text that is equal only for sprites that look the same and have the same timing. */
function keyOf({ frames }: Sprite, colored: boolean): string {
  const keys = frames.map(({ grid, duration }) => [formatDuration(duration), ...rowKeys(grid, colored)]);
  return keys.map((rows) => rows.slice(0, rows.findLastIndex(Boolean) + 1).join("\n")).join("\f");
}

/** One save of one file. */
class Rewriter {
  private readonly original: Original;
  private readonly art: ArtText;
  private readonly lines: readonly string[];
  private readonly before: Sprite;
  private readonly after: Sprite;
  private readonly format: Format;

  constructor(original: Original, sprite: Sprite, format: Format) {
    this.original = original;
    this.art = decodeArt(original.bytes, original.options, original.path);
    this.lines = linesOf(this.art.text);
    this.before = readArt(this.art);
    this.after = format === "sprite" ? sprite : stillSprite(sprite.frames[0].grid);
    this.format = format;
  }

  rewrite(needsColors: boolean): Rewrite {
    const { before, after, original } = this;
    if (keyOf(before, true) === keyOf(after, true)) return { bytes: original.bytes, held: before, losses: [] };
    const edited = this.edited();
    return edited && keyOf(edited.held, needsColors) === keyOf(after, needsColors) ? edited : this.writtenAnew();
  }

  /** The file with only its changed rows rewritten; undefined if that would not even open. */
  private edited(): Rewrite | undefined {
    try {
      const lines = this.editedLines();
      return lines && this.withLines(lines);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return undefined;
    }
  }

  private editedLines(): readonly string[] | undefined {
    const { art, lines, before, after, format } = this;
    const [{ grid }] = before.frames;
    if (art.format === "3a") return rewrite3a(lines, before, after);
    if (art.format === "sprite") return linesOf(writeSprite(after));
    const isStill = after.frames.length === 1 && after.frames[0].duration === DEFAULT_DURATION;
    // Plain text under the name of a sprite gets its colours as a mask, and any art its frames as sections.
    if (format === "sprite" && (art.format === "plain" || !isStill))
      return FOREIGN[art.format] ? undefined : linesOf(writeSprite(after, [{ grid, art: lines, mask: [] }]));
    return rewriteRows(lines, art.dialect, { before: grid, after: after.frames[0].grid, colored: format !== "text" });
  }

  private withLines(lines: readonly string[]): Rewrite {
    const { art, original } = this;
    // Classic art that happens to be all ASCII is still for DOS.
    const own = art.format === "ansi-art" && isAscii(art.bytes) ? "cp437" : art.encoding;
    const known = new Set(this.lines);
    const newText = lines.filter((line) => !known.has(line)).join("");
    const missing = firstUnencodable(newText, own);
    const encoding = missing === undefined ? own : "utf-8";
    const body = replaceLines({ ...art, encoding: own, lines: this.lines }, lines, encoding);
    const trailer = resizeSauce(original.bytes.subarray(art.bytes.length), body.length - art.bytes.length);
    const bytes = Buffer.concat([body, trailer]);
    const hasBadBytes = art.text.includes(UNDECODED) && (newText.includes(UNDECODED) || encoding !== own);
    const unseen = [...unseenLosses(this.lines, lines), ...(hasBadBytes ? [`bytes that are not valid ${own}`] : [])];
    const losses = [
      ...(missing === undefined ? [] : [`Saving turns it into UTF-8, as ${own} has no ${quote(missing)}.`]),
      ...(unseen.length > 0 ? [`Saving loses ${listed(unseen)}.`] : []),
    ];
    return { bytes, held: this.readBack(bytes, isAscii(bytes) ? art.encoding : encoding), losses };
  }

  private readBack(bytes: Buffer, encoding: string): Sprite {
    const { path, options } = this.original;
    const art = decodeArt(bytes, { ...options, encoding }, path);
    // Plain text may say anything, such as "@sprite", and is still the text that was typed.
    return readArt(this.format === "text" ? { ...art, format: "plain", dialect: this.art.dialect } : art);
  }

  private writtenAnew(): Rewrite {
    const { art, lines, after, format, original } = this;
    const text = formatSprite(after, format);
    const lost = [
      ...spacingOf(lines),
      ...unseenLosses(lines, linesOf(text)),
      ...(art.bytes.includes("\r") ? ["CR line ends"] : []),
      ...(original.bytes.includes("SAUCE00", art.bytes.length) ? ["SAUCE record"] : []),
    ];
    const was = FOREIGN[art.format] ?? (art.encoding === "utf-8" ? undefined : art.encoding);
    const change = was
      ? `Saving turns it from ${was} into ${WRITTEN_AS[format]}`
      : "Saving writes all of its rows anew";
    const held = format === "text" ? stillSprite(textGrid(text)) : after;
    return {
      bytes: Buffer.from(text),
      held,
      losses: [lost.length > 0 ? `${change}, and loses its ${listed(lost)}.` : `${change}.`],
    };
  }
}

/**
 * The bytes that make `original` show `sprite`. If it cannot be edited to do so, it is written anew in `format`; with
 * `needsColors`, that is also done for the sake of a colour.
 */
export function rewrite(original: Original, sprite: Sprite, format: Format, { needsColors = false } = {}): Rewrite {
  return new Rewriter(original, sprite, format).rewrite(needsColors);
}

/** The format that a file is saved in, given its name and what was read from it. */
export function formatForRewrite(path: string, { origin }: Sprite): Format {
  const byName = formatOfFile(path);
  if (byName === "sprite" || origin?.format === "sprite" || origin?.format === "3a") return "sprite";
  return origin?.format === "plain" && byName !== "ansi" ? "text" : "ansi";
}
