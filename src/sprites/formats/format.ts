import type { Progress } from "../../base/progress.js";
import type { Sprite } from "../sprite.js";
import type { Image } from "./image/image.js";
import type { ReadOptions, Source } from "./source.js";

/** How to show a sprite in the formats that leave the terminal. */
export interface WriteOptions {
  /** For `svg` and `html`: a font's name, or several with commas. The reader's own monospace font is the fallback. */
  readonly font?: string | undefined;
  /** At 1, the default, a cell is 9 by 18 pixels in `svg` and `html`, and 8 by 16 in `png` and `gif`. */
  readonly scale?: number | undefined;
  /** For `svg`, `html`, `cast` and `dos`. */
  readonly title?: string | undefined;
  /** For `png` and `gif`: half a cell is one pixel, times a whole `scale`, and blanks are transparent. */
  readonly pixels?: boolean | undefined;
  /** For `png`, `gif` and `dos`: hears of what did not come out as it looks, such as a character that the font lacks. */
  readonly onWarning?: ((warning: string) => void) | undefined;
  /** @internal */
  readonly onProgress?: Progress | undefined;
}

export interface WriteContext extends WriteOptions {
  /** Whether text that is saved with nothing above it would be read as its rows, and not as some other format. */
  standsAlone(text: string): boolean;
}

/** A file as it was opened, and what it should show now. */
export interface EditContext extends WriteContext {
  readonly source: Source;
  readonly before: Sprite;
  readonly after: Sprite;
  /** Whether colours may be written. */
  readonly colored: boolean;
}

/** Reads another file, for a format that names some. */
export type SpriteLoader = (path: string, options: ReadOptions) => Sprite;

/** What a file can keep beside the characters of one picture. */
export type Feature = "colors" | "frames" | "header";

/** All that is known of one format. One that cannot be read is an export. */
export interface FileFormat {
  /** As `--format` takes it. */
  readonly name: string;
  /** For a sentence: `a 3a file`. */
  readonly label: string;
  /** In lower case. The first is the one to suggest. */
  readonly extensions: readonly string[];
  readonly holds: readonly Feature[];
  /** What else its files hold, which is lost when one is turned into another format. */
  readonly extras?: string;
  /** What an edit is written in when the file so far is all ASCII. Default: UTF-8. */
  readonly encoding?: string;
  /** Whether what it writes is not for a terminal to show, though it is no image. */
  readonly isBinary?: boolean;
  /** A binary format looks at `source.bytes`, and a text format at `source.text`. */
  recognizes?(source: Source): boolean;
  /** Only an image has this. It reads no more than the header. Throws `InputError`. */
  open?(bytes: Buffer): Image;
  /** Calls `checkSize` before it allocates. Throws `InputError`. */
  read?(source: Source, load: SpriteLoader): Sprite;
  /** A binary format returns bytes. */
  write?(sprite: Sprite, context: WriteContext): string | Uint8Array;
  /** The lines of one of its files, changed as little as will do; undefined if they cannot be. */
  edit?(context: EditContext): readonly string[] | undefined;
  /** The lines of a file of this format that keeps the rows of a simpler one, which has outgrown its own. */
  takeOver?(context: EditContext): readonly string[];
}
