import type { Size } from "../../base/geometry.js";
import { loosely, unknownWord } from "../../base/suggest.js";
import { LINE_PENS, type LinePen } from "../../grid/line-glyphs.js";
import type { Style } from "../../grid/style.js";
import { clusters } from "../../grid/text-width.js";
import { DOTS_IN_CELL, type DotPen } from "./dots.js";

export const PEN_NAMES = [...LINE_PENS, "half", "braille", "sketch"] as const;

/** A line pen, `half` (1×2 dots a cell), `braille` (2×4), `sketch` (ASCII that follows the line), or any one character. */
export type Pen = (typeof PEN_NAMES)[number] | (string & Record<never, never>);

/** How a shape is drawn. */
export interface ShapeOptions {
  /** Default: `*`, and `single` for a box. */
  readonly pen?: Pen | undefined;
  /** Solid instead of an outline. */
  readonly fill?: boolean | undefined;
  /** Without a `bg`, the shape keeps the background that it is drawn on. */
  readonly style?: Style | undefined;
  /** @internal Coordinates are places, with 0.5 halfway through the first cell. Otherwise they name whole cells. */
  readonly exact?: boolean | undefined;
}

/** Reads a pen as people type it. Throws `InputError`. */
export function parsePen(text: string): Pen {
  if (text === "*" || PEN_NAMES.some((name) => name === text)) return text;
  const [only, ...more] = clusters(text);
  if (only !== undefined && more.length === 0) return only;
  const name = PEN_NAMES.find((candidate) => candidate === loosely(text));
  if (name) return name;
  throw unknownWord("pen", text, PEN_NAMES, { otherwise: `use one character, or one of: ${PEN_NAMES.join(", ")}` });
}

/** The same options, for places or for whole cells. Spreading them would cost more than many a shape does. */
export const withExact = ({ pen, fill, style }: ShapeOptions, exact: boolean): ShapeOptions => ({
  pen,
  exact,
  fill,
  style,
});

interface PenTraits {
  readonly name: Pen;
  readonly dots: DotPen | undefined;
  readonly line: LinePen | undefined;
  readonly scale: Size;
}

/** Each shape asks about its pen many times. */
const TRAITS = new Map<Pen, PenTraits>();

function traitsOf({ pen = "*" }: ShapeOptions): PenTraits {
  const known = TRAITS.get(pen);
  if (known) return known;
  const name = parsePen(pen);
  const dots = (["half", "braille"] as const).find((candidate) => candidate === name);
  const line = LINE_PENS.find((candidate) => candidate === name);
  const traits = { name, dots, line, scale: dots ? DOTS_IN_CELL[dots] : { width: 1, height: 1 } };
  TRAITS.set(pen, traits);
  return traits;
}

export const isSketch = (options: ShapeOptions): boolean => traitsOf(options).name === "sketch";

export const dotPenOf = (options: ShapeOptions): DotPen | undefined => traitsOf(options).dots;

export const linePenOf = (options: ShapeOptions): LinePen | undefined => traitsOf(options).line;

/** The dots that a pen has in one cell. */
export const scaleOf = (options: ShapeOptions): Size => traitsOf(options).scale;

/** The character with which a pen covers a whole cell. */
export function solidOf(options: ShapeOptions): string {
  const pen = traitsOf(options).name;
  if (pen === "half") return "█";
  if (pen === "braille") return "⣿";
  if (pen !== "sketch" && !linePenOf(options)) return pen;
  if (options.style?.bg !== undefined) return " ";
  return { sketch: ":", ascii: "#" }[pen as string] ?? "█";
}
