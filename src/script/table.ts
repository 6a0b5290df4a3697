// Every command of a script. Those with examples are commands of `draw` too.

import { UsageError } from "../base/errors.js";
import { boundsOf, formatSides, grownToHold, type Point, wholePoint } from "../base/geometry.js";
import { parseCoordinate, parseSize } from "../base/numbers.js";
import type { MarkKind } from "../primitives/figures/marks.js";
import type { Font } from "../primitives/lettering/bitmap.js";
import { ART, SPRITE } from "./clip-commands.js";
import { formatPlace, formatPoint, type LineContext, type ScriptCommand, type ShapeRequest } from "./command.js";
import { FLAGS, type FlagSpec, PEN_FLAGS, PLACING_FLAGS, type ShapeFlags } from "./flags.js";
import { POINTS, SHAPE_COMMANDS, through, writePoints } from "./shape-commands.js";

const CORNER = { x: 0, y: 0 };

const ofPoints = (kind: MarkKind, about: string, flags: readonly FlagSpec[]): ScriptCommand => ({
  name: kind,
  about,
  operands: POINTS,
  flags,
  read: (words, given) => through(kind, words, given),
  write: (figure) => (figure.kind === kind ? { operands: writePoints(figure), flags: {} } : undefined),
});

export function textRequest(text: string, { align, size }: ShapeFlags, font: Font): ShapeRequest {
  const letters = size === undefined ? undefined : { font, rows: size };
  return { figure: { kind: "text", at: CORNER, text, align, letters }, centered: true };
}

export const TEXT: ScriptCommand = {
  name: "text",
  about: "some text, or big letters",
  examples: [
    "draw box 16x3 | draw text Hello --at 5,1 --color yellow --on - -p",
    "date +%H:%M | draw text --size 5 --color green -p",
  ],
  operands: ["[TEXT...]", "the words, which may hold new lines (default: stdin)"],
  flags: [...PEN_FLAGS, FLAGS.align, FLAGS.letters],
  read(words, flags, { world: { font } }: LineContext) {
    if (words.length === 0) throw new UsageError('text needs some words, as in "text Hello"');
    return textRequest(words.join(" "), flags, font);
  },
  write(figure) {
    if (figure.kind !== "text") return undefined;
    const { text, at, letters, exact, align } = figure;
    const flags = {
      size: letters?.rows.toString(),
      at: formatPlace(at, letters && exact),
      align: align === "left" ? undefined : align,
    };
    return { operands: [text], flags };
  },
};

const FILL: ScriptCommand = {
  name: "fill",
  about: "floods the cells that are like the one at a point",
  operands: ["<X,Y>", "where it begins"],
  flags: [FLAGS.pen, ...PLACING_FLAGS, FLAGS.within],
  read([word = ""], { within }, { size }: LineContext) {
    const { exact, ...seed } = parseCoordinate(word);
    const { width, height } = within ?? grownToHold(size, { ...wholePoint(seed), width: 1, height: 1 });
    return { figure: { kind: "fill", points: [seed, CORNER, { x: width - 1, y: height - 1 }], exact } };
  },
  write(figure, { size }) {
    if (figure.kind !== "fill") return undefined;
    const [seed, ...corners] = figure.points as [Point, ...Point[]];
    const within = boundsOf(corners);
    const at = formatPlace(within);
    const isAll = at === undefined && formatSides(within) === formatSides(size);
    const operands = [formatPoint({ x: seed.x - within.x, y: seed.y - within.y }, figure.exact)];
    return { operands, flags: { within: isAll ? undefined : formatSides(within), at } };
  },
};

const CLEAR: ScriptCommand = {
  name: "clear",
  about: "blanks a box",
  operands: ["<WxH>", "its size in cells"],
  flags: [FLAGS.at],
  read([word = ""]) {
    const { width, height } = parseSize(word);
    return { figure: { kind: "clear", points: [CORNER, { x: width - 1, y: height - 1 }] } };
  },
  write(figure) {
    const bounds = figure.kind === "clear" ? boundsOf(figure.points) : undefined;
    return bounds && { operands: [formatSides(bounds)], flags: { at: formatPlace(bounds) } };
  },
};

/** A figure is written by the first that can. */
export const SCRIPT_COMMANDS: readonly ScriptCommand[] = [
  ...SHAPE_COMMANDS,
  { ...ofPoints("point", "one or more points", PEN_FLAGS), examples: ["draw point 0,0 2,1 4,0 --pen o -p"] },
  TEXT,
  SPRITE,
  ART,
  ofPoints("stroke", "a stroke of the brush", [FLAGS.pen, ...PLACING_FLAGS]),
  FILL,
  ofPoints("erase", "a stroke of the eraser", [FLAGS.at]),
  CLEAR,
];
