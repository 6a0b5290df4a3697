import { oneOf } from "../base/suggest.js";
import { toAnsi } from "../grid/ansi/ansi-text.js";
import { writeCast } from "./formats/cast.js";
import { writeHtml } from "./formats/html.js";
import { writeSprite } from "./formats/sprite-file/write.js";
import { writeSvg } from "./formats/svg.js";
import { FORMATS, type Format } from "./formats/table.js";
import type { Sprite } from "./sprite.js";

/** How to show a sprite in the formats that leave the terminal. */
export interface WriteOptions {
  /** For `svg` and `html`: a font's name, or several with commas. The reader's own monospace font is the fallback. */
  readonly font?: string | undefined;
  /** For `svg` and `html`: at 1, the default, a cell is 9 by 18 pixels. */
  readonly scale?: number | undefined;
  /** For `svg`, `html` and `cast`. */
  readonly title?: string | undefined;
}

const WRITERS: Readonly<Record<Format, (sprite: Sprite, options: WriteOptions) => string>> = {
  text: ({ frames }) => frames[0].grid.toString(),
  ansi: ({ frames }) => toAnsi(frames[0].grid),
  sprite: (sprite) => writeSprite(sprite),
  svg: writeSvg,
  html: writeHtml,
  cast: writeCast,
};

/** A sprite as the text of a file. `text` and `ansi` hold the first frame alone. */
export function formatSprite(sprite: Sprite, format: Format, options: WriteOptions = {}): string {
  const write = WRITERS[oneOf("format", format, FORMATS)];
  return write(sprite, options);
}
