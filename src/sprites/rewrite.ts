// Saves an edited picture over the file that it came from, changing only what was edited.

import { isAscii } from "node:buffer";
import { InputError, listed, quote } from "../base/errors.js";
import { formatSides } from "../base/geometry.js";
import { firstUnencodable } from "../files/encoding/encode.js";
import { spliceLines } from "../files/encoding/replace-lines.js";
import { textGrid } from "../primitives/text.js";
import { formatDuration } from "./duration.js";
import type { FileFormat } from "./formats/format.js";
import { openImage, savePixels } from "./formats/image/images.js";
import type { OpenedImage } from "./formats/image/resave.js";
import { png } from "./formats/image-formats.js";
import { rowKeys, withoutBlankEnd } from "./formats/rows/row-keys.js";
import { resizeSauce } from "./formats/rows/sauce.js";
import { spacingOf, unseenLosses } from "./formats/rows/unseen.js";
import { Source } from "./formats/source.js";
import {
  formatOfFile,
  PLAIN_TEXT,
  recognize,
  simplestHolding,
  WRITABLE,
  type WritableFormat,
} from "./formats/table.js";
import { readSource } from "./read.js";
import { DEFAULT_DURATION, type Sprite, stillSprite } from "./sprite.js";
import { encodeSprite, writeContext } from "./write.js";

/** What to write. */
export interface Rewrite {
  readonly bytes: Buffer;
  /** The picture that those bytes hold, which may have fewer colours or frames than was asked for. */
  readonly held: Sprite;
  /** What the file would lose beside that, in sentences. */
  readonly losses: readonly string[];
  /** The parts of the picture that an image does not hold, such as `text`. */
  readonly lacking?: readonly string[];
  /** Why the file cannot keep its encoding, if it cannot. Only a user who is asked may let that happen. */
  readonly recoding?: string | undefined;
}

const UNDECODED = "\ufffd";
const GUESSED = "That encoding is a guess; if it is wrong, this garbles the text, so open the file with --encoding.";
const RECODE = "convert it to UTF-8 first, or if it is not, use --encoding";

/** Text that is equal only for sprites that look the same and have the same timing. */
function keyOf({ frames, pixels }: Sprite, colored: boolean): string {
  const keys = frames.map(({ grid, duration }) => [formatDuration(duration), ...rowKeys(grid, colored)]);
  return [pixels && formatSides(pixels), ...keys.map((rows) => withoutBlankEnd(rows).join("\n"))].join("\f");
}

/** A file with other lines, and the bytes of those that stay. `usual` is the encoding to go on in if it is all ASCII. */
function withNewLines(
  source: Source,
  lines: readonly string[],
  usual?: string,
): Omit<Rewrite, "held"> & { encoding: string } {
  const { decoded } = source;
  const own = isAscii(decoded.bytes) && decoded.encoding === "utf-8" ? (usual ?? decoded.encoding) : decoded.encoding;
  const known = new Set(source.lines);
  const newText = lines.filter((line) => !known.has(line)).join("");
  const missing = firstUnencodable(newText, own);
  const encoding = missing === undefined ? own : "utf-8";
  const body = spliceLines(
    { ...decoded, encoding: own, lines: source.lines },
    [{ start: 0, end: source.lines.length, lines }],
    encoding,
  );
  const trailer = resizeSauce(source.bytes.subarray(decoded.bytes.length), body.length - decoded.bytes.length);
  const bytes = Buffer.concat([body, trailer]);
  const hasBadBytes = source.text.includes(UNDECODED) && (newText.includes(UNDECODED) || encoding !== own);
  const unseen = [...unseenLosses(source.lines, lines), ...(hasBadBytes ? [`bytes that are not valid ${own}`] : [])];
  const losses = [
    ...(missing === undefined
      ? []
      : [`Saving turns it into UTF-8, as ${own} has no ${quote(missing)}.`, ...(decoded.isGuessed ? [GUESSED] : [])]),
    ...(unseen.length > 0 ? [`Saving loses ${listed(unseen)}.`] : []),
  ];
  const recoding = missing && `the file is in ${own}, which has no ${quote(missing)}; ${RECODE}`;
  return { bytes, losses, encoding, recoding };
}

/** One save of one file. */
class Rewriter {
  private readonly source: Source;
  /** The format that the file is in, and the one to write it in if it cannot stay so. */
  private readonly own: FileFormat;
  private readonly target: WritableFormat;
  private readonly before: Sprite;
  private readonly after: Sprite;

  constructor(source: Source, sprite: Sprite, target: WritableFormat) {
    this.source = source;
    this.own = recognize(source);
    this.target = target;
    this.before = readSource(source, this.own);
    this.after = target.holds.includes("frames") ? sprite : stillSprite(sprite.frames[0].grid);
  }

  rewrite(needsColors: boolean): Rewrite {
    const { before, after, source } = this;
    if (keyOf(before, true) === keyOf(after, true)) return { bytes: source.bytes, held: before, losses: [] };
    const edited = this.edited();
    return edited && keyOf(edited.held, needsColors) === keyOf(after, needsColors) ? edited : this.writtenAnew();
  }

  private get colored(): boolean {
    return this.target.holds.includes("colors");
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
    const { source, own, target, before, after, colored } = this;
    const context = { ...writeContext(), source, before, after, colored };
    const isStill = after.frames.length === 1 && after.frames[0].duration === DEFAULT_DURATION && !after.pixels;
    const isOutgrown = !own.holds.includes("colors") || (!own.holds.includes("frames") && !isStill);
    return isOutgrown && own.write && target.takeOver ? target.takeOver(context) : own.edit?.(context);
  }

  private withLines(lines: readonly string[]): Rewrite {
    const { source } = this;
    const { bytes, encoding, ...harm } = withNewLines(source, lines, this.own.encoding);
    return { bytes, held: this.readBack(bytes, isAscii(bytes) ? source.decoded.encoding : encoding), ...harm };
  }

  private readBack(bytes: Buffer, encoding: string): Sprite {
    const written = new Source(bytes, this.source.file, { ...this.source.options, encoding });
    // Plain text may say anything, such as "@sprite", and is still the text that was typed.
    return readSource(written, this.target === PLAIN_TEXT ? PLAIN_TEXT : undefined);
  }

  private writtenAnew(): Rewrite {
    const { own, target, after } = this;
    const fresh = writeAnew(after, target);
    // A format without lines to keep loses nothing by being written in itself.
    if (!own.edit) return { ...fresh, losses: own === target ? [] : [`Saving turns it into ${target.label}.`] };
    const { bytes, encoding } = this.source.decoded;
    const isRecoded = encoding !== "utf-8" && !(isAscii(bytes) && isAscii(fresh.bytes));
    const recoding = isRecoded ? `this edit cannot be written in ${encoding}; ${RECODE}` : undefined;
    return { ...fresh, recoding, losses: [this.describeConversion(new Source(fresh.bytes))] };
  }

  private describeConversion(written: Source): string {
    const { source, own, target } = this;
    const { bytes, encoding, sauce } = source.decoded;
    const lost = [
      ...spacingOf(source.lines),
      ...unseenLosses(source.lines, written.lines),
      ...(bytes.includes("\r") ? ["CR line ends"] : []),
      ...(own.extras ? [own.extras] : []),
      ...(sauce ? ["SAUCE record"] : []),
    ];
    const change =
      own === target
        ? "Saving writes all of its rows anew"
        : `This edit does not fit ${own.label}. Saving turns it into ${target.label}`;
    const recoding = encoding === "utf-8" ? "" : " in UTF-8";
    return lost.length > 0 ? `${change}${recoding}, and loses its ${listed(lost)}.` : `${change}${recoding}.`;
  }
}

/** A picture as the pixels of an image, in place of the one that it was opened from if there is one. */
export function rewriteImage(sprite: Sprite, target: WritableFormat, opened?: OpenedImage): Rewrite {
  if (opened && keyOf(opened.sprite, true) === keyOf(sprite, true))
    return { bytes: opened.source.bytes, held: sprite, losses: [] };
  const { holdsFrames, ...saved } = savePixels(sprite, target, opened);
  return { ...saved, held: holdsFrames ? sprite : stillSprite(sprite.frames[0].grid) };
}

/** A file that has nothing to keep. */
export function writeAnew(sprite: Sprite, format: WritableFormat): Rewrite {
  const held = format.holds.includes("colors") ? sprite : stillSprite(textGrid(sprite.frames[0].grid.toString()));
  const losses: string[] = [];
  const onWarning = (warning: string): void =>
    void losses.push(`${warning.charAt(0).toUpperCase()}${warning.slice(1)}`);
  return { bytes: encodeSprite(sprite, format, { onWarning }), held, losses };
}

/**
 * The bytes that make `source` show `sprite`. If it cannot be edited to do so, it is written anew as `target`; with
 * `needsColors`, that is also done for the sake of a colour.
 */
export function rewrite(source: Source, sprite: Sprite, target: WritableFormat, { needsColors = false } = {}): Rewrite {
  if (target.open) return rewriteImage(sprite, target, openImage(source, recognize(source)));
  return new Rewriter(source, sprite, target).rewrite(needsColors);
}

/** The format that a file is saved in: the one that it has, or the one that its name stands for if that holds more. */
export function targetOf(source: Source): WritableFormat {
  const found = recognize(source);
  const own = WRITABLE.find((format) => format === found);
  if (found.open) return own ?? png;
  const simplest = own ?? simplestHolding(found.holds);
  const byName = formatOfFile(source.file);
  return byName?.read && !byName.open && byName.holds.length > simplest.holds.length ? byName : simplest;
}
