// The flags of shape commands, on the command line and in scripts alike.

import type { Size } from "../base/geometry.js";
import { PICTURE_LIMITS } from "../base/limits.js";
import { anyNumber, type Coordinate, parseCoordinate, parseSize, wholeNumber } from "../base/numbers.js";
import { COLOR_NAMES, parseColor } from "../grid/color.js";
import type { Spaces } from "../grid/grid.js";
import { PEN_NAMES, type Pen, parsePen } from "../primitives/pens/pen.js";
import { STAR_POINTS } from "../primitives/star.js";
import type { Align } from "../primitives/text.js";

/** What the flags of one command say. */
export interface ShapeFlags {
  readonly pen?: Pen;
  readonly fill?: boolean;
  readonly color?: number | "default";
  readonly bg?: number;
  readonly at?: Coordinate;
  readonly size?: number;
  readonly turn?: number;
  readonly points?: number;
  readonly title?: string;
  readonly label?: string;
  readonly align?: Align;
  readonly within?: Size;
  readonly spaces?: Spaces;
  readonly halves?: boolean;
  readonly frame?: number;
  readonly encoding?: string | undefined;
  readonly width?: number | undefined;
  readonly fastfetch?: boolean | undefined;
  readonly sheet?: Size | undefined;
}

export interface FlagSpec {
  readonly name: keyof ShapeFlags;
  /** What stands for its value in help. One without takes none. */
  readonly value?: string;
  readonly about: string;
  /** Throws `InputError`. Default: the text as it is. */
  readonly parse?: (text: string) => unknown;
  /** All that it takes; or some of that, for completion. */
  readonly choices?: readonly string[];
  readonly suggestions?: readonly string[];
}

const parseInk = (text: string): number | "default" => (text === "default" ? text : parseColor(text));

// biome-ignore format: a row for each.
export const FLAGS = {
  pen: { name: "pen", value: "P", about: `any one character, or: ${PEN_NAMES.join(", ")}`, parse: parsePen, suggestions: PEN_NAMES },
  fill: { name: "fill", about: "solid instead of an outline" },
  color: { name: "color", value: "C", about: "a name such as red or bright-red, 0-255, #rgb or #rrggbb", parse: parseInk, suggestions: COLOR_NAMES },
  bg: { name: "bg", value: "C", about: "the background, written like --color", parse: parseColor, suggestions: COLOR_NAMES },
  at: { name: "at", value: "X,Y", about: "where to draw, in cells from 0,0 at the top left", parse: parseCoordinate },
  size: { name: "size", value: "N", about: "the height in rows", parse: anyNumber("--size", 1) },
  letters: { name: "size", value: "N", about: "big letters, N rows high (default pen: half)", parse: wholeNumber("--size", 1, PICTURE_LIMITS.side) },
  turn: { name: "turn", value: "DEGREES", about: "turn it clockwise round its middle", parse: anyNumber("--turn") },
  points: { name: "points", value: "N", about: `how many points it has (default: ${STAR_POINTS.usual})`, parse: wholeNumber("--points", STAR_POINTS.least, STAR_POINTS.most) },
  title: { name: "title", value: "TEXT", about: "a title for its top edge" },
  label: { name: "label", value: "TEXT", about: "words for its middle" },
  align: { name: "align", value: "HOW", about: "how several lines line up", choices: ["left", "center", "right"] },
  within: { name: "within", value: "WxH", about: "the box that it stays in, from --at", parse: parseSize },
  spaces: { name: "spaces", value: "HOW", about: "which of its blanks hide what is behind", choices: ["edges", "clear", "solid"] },
  halves: { name: "halves", about: "its empty halves of cells show what is behind" },
  frame: { name: "frame", value: "N", about: "only this frame, counting from 1", parse: wholeNumber("--frame", 1) },
  encoding: { name: "encoding", value: "NAME", about: "the file's encoding, such as cp437 or shift_jis, if the guess is wrong" },
  width: { name: "width", value: "N", about: "the column at which text wraps, or the width of an image", parse: wholeNumber("--width", 1, PICTURE_LIMITS.side) },
  fastfetch: { name: "fastfetch", about: "read $1 to $9 as colours, as in fastfetch logos" },
  sheet: { name: "sheet", value: "WxH", about: "cut an image into frames of this many pixels", parse: parseSize },
} as const satisfies Record<string, FlagSpec>;

export const PLACING_FLAGS = [FLAGS.color, FLAGS.bg, FLAGS.at] as const;
export const PEN_FLAGS = [FLAGS.pen, FLAGS.fill, ...PLACING_FLAGS] as const;
export const READING_FLAGS = [FLAGS.encoding, FLAGS.width, FLAGS.fastfetch, FLAGS.sheet] as const;
