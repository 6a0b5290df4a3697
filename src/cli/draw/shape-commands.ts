import { type Command, Option } from "commander";
import type { Size } from "../../base/geometry.js";
import { PICTURE_LIMITS } from "../../base/limits.js";
import { type Figure, shapeIn, widthFor } from "../../primitives/figures/figure.js";
import type { ShapeFigure, ShapeKind } from "../../primitives/figures/shapes.js";
import { STAR_POINTS } from "../../primitives/star.js";
import type { Align } from "../../primitives/text.js";
import { withExamples } from "../command.js";
import { anyNumber, parseCoordinate, parseExtent, UsageError, wholeNumber } from "../usage.js";
import { type DrawFlags, withPenFlags, withPlacingFlags } from "./flags.js";
import type { ShapeRequest } from "./shape-request.js";

interface ShapeFlags extends DrawFlags {
  readonly size?: number;
  readonly title?: string;
  readonly points?: number;
  readonly turn?: number;
}

export interface TextFlags extends DrawFlags {
  readonly size?: number;
  readonly align?: Align;
}

/** Where the shape commands are: on the command line, or in a script. */
export interface ShapeHost {
  /** Adds the flags that the host has for every shape. */
  withFlags(command: Command): Command;
  shape(request: ShapeRequest, flags: DrawFlags): void | Promise<void>;
  text(words: readonly string[], flags: TextFlags): void | Promise<void>;
}

const PRINTED = { rows: 5, starRows: 9, box: { width: 20, height: 5 } } as const;

function ofSize(kind: ShapeKind, { width, height }: Size, { title, turn, points: tips }: ShapeFlags): ShapeFigure {
  const { points } = shapeIn(kind, { x: 0, y: 0, width, height });
  return { kind, points, exact: !Number.isInteger(width) || !Number.isInteger(height), title, turn, tips };
}

/** A square, triangle, circle or star. Without a size, the playground makes it half the screen high. */
function ofRows(kind: ShapeKind, flags: ShapeFlags): ShapeRequest {
  const { size, points } = flags;
  const figure = (rows: number): Figure =>
    ofSize(kind, { width: widthFor({ kind, tips: points }, rows), height: rows }, flags);
  const rows = size ?? (kind === "star" ? PRINTED.starRows : PRINTED.rows);
  return { figure: figure(rows), centered: true, ofRows: size === undefined ? figure : undefined };
}

function through(kind: ShapeFigure["kind"], words: readonly string[], { turn }: ShapeFlags): ShapeRequest {
  const places = words.map(parseCoordinate);
  const points = places.map(({ x, y }) => ({ x, y }));
  return { figure: { kind, points, turn, exact: places.some(({ exact }) => exact) } };
}

function triangleOf(corners: readonly string[], flags: ShapeFlags): ShapeRequest {
  if (corners.length === 0) return ofRows("triangle", flags);
  const request = through("triangle", corners, flags);
  if (corners.length !== 3)
    throw new UsageError(`a triangle has three corners, not ${corners.length}; write them as X,Y X,Y X,Y`);
  if (flags.size !== undefined) throw new UsageError("give a triangle either --size or three corners, not both");
  return request;
}

function pathOf(kind: ShapeKind, words: readonly string[], flags: ShapeFlags): ShapeRequest {
  const request = through(kind, words, flags);
  const [least, count, example] = kind === "polygon" ? [3, "three", "0,0 9,0 4,3"] : [2, "two", "0,0 9,3"];
  if (words.length >= least) return request;
  throw new UsageError(`this needs at least ${count} points, as in "draw ${kind} ${example}"`);
}

export function addShapeCommands(program: Command, host: ShapeHost): void {
  const add = (name: string, description: string, ...examples: string[]): Command =>
    withExamples(
      host.withFlags(withPlacingFlags(withPenFlags(program.command(name).description(description)))),
      ...examples,
    );
  const sized = (command: Command): Command =>
    command.option("--size <N>", "the height in rows", anyNumber("--size", 1));
  const turning = (command: Command): Command =>
    command.option("--turn <DEGREES>", "turn it clockwise round its middle", anyNumber("--turn"));
  const addRound = (kind: ShapeKind, command: Command): Command =>
    sized(command).action((flags: ShapeFlags) => host.shape(ofRows(kind, flags), flags));
  const addPath = (kind: ShapeKind, description: string, ...examples: string[]): Command =>
    add(kind, description, ...examples)
      .argument("<X,Y...>", "the points")
      .action((words: string[], flags: ShapeFlags) => host.shape(pathOf(kind, words, flags), flags));

  addRound(
    "square",
    add("square", "a square: N rows by 2N columns", "draw square", "draw square --size 3 --pen rounded -p"),
  );
  const triangle = add(
    "triangle",
    "a triangle with its apex up, or with any three corners",
    "draw triangle --size 8 --fill --color green",
    "draw triangle 0,0 20,3 6,9 --pen braille -p",
  );
  turning(sized(triangle))
    .argument("[X,Y...]", "three corners")
    .action((corners: string[], flags: ShapeFlags) => host.shape(triangleOf(corners, flags), flags));
  addRound(
    "ellipse",
    add("circle", "a circle: N rows by 2N columns", "draw circle --size 9 --pen half --fill --color '#f80' -p"),
  );
  turning(addRound("star", add("star", "a star", "draw star --size 12 --pen braille --fill --color yellow -p"))).option(
    "--points <N>",
    `how many points it has (default: ${STAR_POINTS.usual})`,
    wholeNumber("--points", STAR_POINTS.least, STAR_POINTS.most),
  );
  turning(addPath("polygon", "a shape with any corners", "draw polygon 3,0 12,0 15,3 12,6 3,6 0,3 --pen sketch -p"));
  add("box", "a box, with a title if you like", "draw box 24x5 --title Notes --pen double -p")
    .argument("[WxH]", "its size in cells (default: 20x5)", parseExtent)
    .option("--title <TEXT>", "a title for its top edge")
    .action((size: Size | undefined, flags: ShapeFlags) =>
      host.shape({ figure: ofSize("box", size ?? PRINTED.box, flags), centered: true }, flags),
    );
  addPath(
    "line",
    "a line through two or more points",
    "draw box 9x5 | draw line 0,2 8,2 --pen single --on - -p",
    "draw line 0,0.5 9.5,2.25 --pen braille -p",
  );
  addPath("arrow", "a line with an arrowhead at its last point", "draw arrow 0,0 8,0 8,3 --pen rounded -p");
  addPath(
    "curve",
    "a smooth line through points; a loop, if it ends at the first",
    "draw curve 0,6 10,0 20,5 30,2 40,6 --pen braille -p",
  );
  add("point", "one or more points", "draw point 0,0 2,1 4,0 --pen o -p")
    .argument("<X,Y...>", "the points")
    .action((words: string[], flags: ShapeFlags) => host.shape(through("point", words, flags), flags));
  add(
    "text",
    "some text, or big letters",
    "draw box 16x3 | draw text Hello --at 5,1 --color yellow --on - -p",
    "date +%H:%M | draw text --size 5 --color green -p",
  )
    .argument("[TEXT...]", "the words, which may hold new lines (default: stdin)")
    .addOption(new Option("--align <HOW>", "how several lines line up").choices(["left", "center", "right"]))
    .option("--size <N>", "big letters, N rows high (default pen: half)", wholeNumber("--size", 1, PICTURE_LIMITS.side))
    .action((words: string[], flags: TextFlags) => host.text(words, flags));
}
