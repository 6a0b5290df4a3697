import { type Command, Option } from "commander";
import { PICTURE_LIMITS } from "../../base/limits.js";
import { COLOR_NAMES, parseColor } from "../../grid/color.js";
import { PEN_NAMES, type Pen, parsePen } from "../../primitives/pens/pen.js";
import type { ReadOptions } from "../../sprites/formats/source.js";
import { takingNames } from "../completion/taking-names.js";
import type { OutputFlags } from "../show/output-flags.js";
import { SuggestingOption } from "../suggesting-option.js";
import { type Coordinate, parseCoordinate, parseSize, wholeNumber } from "../usage.js";

/** The flags of every command that draws something. */
export interface DrawFlags extends OutputFlags, ReadOptions {
  readonly pen?: Pen;
  readonly fill?: boolean;
  readonly color?: number;
  readonly bg?: number;
  readonly at?: Coordinate;
  readonly on?: string;
}

export function withPenFlags(command: Command): Command {
  return command
    .addOption(new SuggestingOption("--pen <P>", `any one character, or: ${PEN_NAMES.join(", ")}`, PEN_NAMES, parsePen))
    .option("--fill", "solid instead of an outline");
}

export function withPlacingFlags(command: Command): Command {
  return command
    .addOption(
      new SuggestingOption(
        "--color <C>",
        "a name such as red or bright-red, 0-255, #rgb or #rrggbb",
        COLOR_NAMES,
        parseColor,
      ),
    )
    .addOption(new SuggestingOption("--bg <C>", "the background, written like --color", COLOR_NAMES, parseColor))
    .option("--at <X,Y>", "where to draw, in cells from 0,0 at the top left", parseCoordinate);
}

export const withOnFlag = (command: Command): Command =>
  command.addOption(takingNames("sprites", new Option("--on <FILE>", "art to draw on top of; - is stdin")));

export const withFrameFlag = (command: Command): Command =>
  command.option("--frame <N>", "only this frame, counting from 1", wholeNumber("--frame", 1));

export const withEncodingFlag = (command: Command): Command =>
  command.option("--encoding <NAME>", "the file's encoding, such as cp437 or shift_jis, if the guess is wrong");

export function withReadFlags(command: Command): Command {
  return withEncodingFlag(command)
    .option(
      "--width <N>",
      "the column at which text wraps, or the width of an image",
      wholeNumber("--width", 1, PICTURE_LIMITS.side),
    )
    .option("--fastfetch", "read $1 to $9 as colours, as in fastfetch logos")
    .option("--sheet <WxH>", "cut an image into frames of this many pixels", parseSize);
}
