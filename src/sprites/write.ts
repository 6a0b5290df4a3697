import { toAnsi } from "../primitives/ansi-text.js";
import { InputError } from "../primitives/errors.js";
import type { Format } from "./formats.js";
import type { Sprite } from "./sprite.js";
import { writeSprite } from "./write-sprite.js";

/** How to show a sprite in the formats that leave the terminal. */
export interface WriteOptions {
  /** For `svg` and `html`: a font's name, or several with commas. The reader's own monospace font is the fallback. */
  readonly font?: string | undefined;
  /** For `svg` and `html`: at 1, the default, a cell is 9 by 18 pixels. */
  readonly scale?: number | undefined;
  /** For `svg`, `html` and `cast`. */
  readonly title?: string | undefined;
}

/** A sprite as the text of a file. `text` and `ansi` hold the first frame alone. */
export function formatSprite(sprite: Sprite, format: Format, _options: WriteOptions = {}): string {
  if (format === "text") return sprite.frames[0].grid.toString();
  if (format === "ansi") return toAnsi(sprite.frames[0].grid);
  if (format === "sprite") return writeSprite(sprite);
  throw new InputError(`cannot write ${format} yet`);
}
