import { type Command, Option } from "commander";
import type { Size } from "../../base/geometry.js";
import { type Figure, shapeIn, widthFor } from "../../primitives/figure.js";
import type { ShapeKind } from "../../primitives/shapes.js";
import type { Align } from "../../primitives/text.js";
import { withExamples } from "../command.js";
import { withOutputFlags } from "../show/output-flags.js";
import { parsePoint, parseSize, UsageError, wholeNumber } from "../usage.js";
import { drawShape } from "./compose.js";
import { type DrawFlags, withPenFlags, withPlacingFlags } from "./flags.js";
import type { ShapeRequest } from "./shape-request.js";

interface ShapeFlags extends DrawFlags {
  readonly size?: number;
  readonly title?: string;
  readonly align?: Align;
}

const ORIGIN = { x: 0, y: 0 };
const PRINTED = { rows: 5, box: { width: 20, height: 5 } } as const;

/** A square, triangle or circle. Without a size, the playground makes it half the screen high. */
function ofRows(kind: ShapeKind, size: number | undefined): ShapeRequest {
  const figure = (rows: number): Figure => shapeIn(kind, { ...ORIGIN, width: widthFor(kind, rows), height: rows });
  return { figure: figure(size ?? PRINTED.rows), centered: true, ofRows: size === undefined ? figure : undefined };
}

function triangleOf(corners: readonly string[], { size }: ShapeFlags): ShapeRequest {
  const points = corners.map(parsePoint);
  if (points.length === 0) return ofRows("triangle", size);
  if (points.length !== 3)
    throw new UsageError(`a triangle has three corners, not ${points.length}; write them as X,Y X,Y X,Y`);
  if (size !== undefined) throw new UsageError("give a triangle either --size or three corners, not both");
  return { figure: { kind: "triangle", points } };
}

function lineOf(kind: "line" | "arrow", ends: readonly string[]): ShapeRequest {
  const points = ends.map(parsePoint);
  if (points.length < 2) throw new UsageError(`this needs at least two points, as in "draw ${kind} 0,0 9,3"`);
  return { figure: { kind, points } };
}

export function addShapeCommands(program: Command): void {
  const add = (name: string, description: string, ...examples: string[]): Command =>
    withExamples(
      withOutputFlags(withPlacingFlags(withPenFlags(program.command(name).description(description)))),
      ...examples,
    );
  const sized = (command: Command): Command =>
    command.option("--size <N>", "the height in rows", wholeNumber("--size", 1));

  sized(add("square", "a square: N rows by 2N columns", "draw square", "draw square --size 3 --pen rounded -p")).action(
    (flags: ShapeFlags) => drawShape(ofRows("square", flags.size), flags),
  );
  sized(
    add(
      "triangle",
      "a triangle with its apex up, or with any three corners",
      "draw triangle --size 8 --fill --color green",
      "draw triangle 0,0 20,3 6,9 --pen braille -p",
    ),
  )
    .argument("[X,Y...]", "three corners")
    .action((corners: string[], flags: ShapeFlags) => drawShape(triangleOf(corners, flags), flags));
  sized(
    add("circle", "a circle: N rows by 2N columns", "draw circle --size 9 --pen half --fill --color '#f80' -p"),
  ).action((flags: ShapeFlags) => drawShape(ofRows("ellipse", flags.size), flags));
  add("box", "a box, with a title if you like", "draw box 24x5 --title Notes --pen double -p")
    .argument("[WxH]", "its size in cells (default: 20x5)", parseSize)
    .option("--title <TEXT>", "a title for its top edge")
    .action((size: Size | undefined, flags: ShapeFlags) =>
      drawShape(
        { figure: { ...shapeIn("box", { ...ORIGIN, ...(size ?? PRINTED.box) }), title: flags.title }, centered: true },
        flags,
      ),
    );
  add("line", "a line through two or more points", "draw box 9x5 | draw line 0,2 8,2 --pen single --on - -p")
    .argument("<X,Y...>", "the points")
    .action((ends: string[], flags: ShapeFlags) => drawShape(lineOf("line", ends), flags));
  add("arrow", "a line with an arrowhead at its last point", "draw arrow 0,0 8,0 8,3 --pen rounded -p")
    .argument("<X,Y...>", "the points")
    .action((ends: string[], flags: ShapeFlags) => drawShape(lineOf("arrow", ends), flags));
  add("point", "one or more points", "draw point 0,0 2,1 4,0 --pen o -p")
    .argument("<X,Y...>", "the points")
    .action((points: string[], flags: ShapeFlags) =>
      drawShape({ figure: { kind: "point", points: points.map(parsePoint) } }, flags),
    );
  add("text", "some text", "draw box 16x3 | draw text Hello --at 5,1 --color yellow --on - -p")
    .argument("<TEXT...>", "the words, which may hold new lines")
    .addOption(new Option("--align <HOW>", "how several lines line up").choices(["left", "center", "right"]))
    .action((words: string[], flags: ShapeFlags) =>
      drawShape(
        { figure: { kind: "text", at: ORIGIN, text: words.join(" "), align: flags.align }, centered: true },
        flags,
      ),
    );
}
