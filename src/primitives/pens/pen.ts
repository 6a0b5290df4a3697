import { loosely, unknownWord } from "../../base/suggest.js";
import { LINE_PENS } from "../../grid/line-glyphs.js";
import type { Style } from "../../grid/style.js";
import { clusters } from "../../grid/text-width.js";

export const PEN_NAMES = [...LINE_PENS, "half", "braille"] as const;

/** A line pen, `half` (1×2 dots a cell), `braille` (2×4), or any one character. */
export type Pen = (typeof PEN_NAMES)[number] | (string & Record<never, never>);

/** How a shape is drawn. */
export interface ShapeOptions {
  /** Default: `*`, and `single` for a box. */
  readonly pen?: Pen | undefined;
  /** Solid instead of an outline. */
  readonly fill?: boolean | undefined;
  /** Without a `bg`, the shape keeps the background that it is drawn on. */
  readonly style?: Style | undefined;
}

/** Reads a pen as people type it. Throws `InputError`. */
export function parsePen(text: string): Pen {
  const [only, ...more] = clusters(text);
  if (only !== undefined && more.length === 0) return only;
  const name = PEN_NAMES.find((candidate) => candidate === loosely(text));
  if (name) return name;
  throw unknownWord("pen", text, PEN_NAMES, { otherwise: `use one character, or one of: ${PEN_NAMES.join(", ")}` });
}
