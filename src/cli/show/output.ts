import type { Command } from "commander";
import { quote } from "../../base/errors.js";
import { toAnsi } from "../../grid/ansi/ansi-text.js";
import type { Grid } from "../../grid/grid.js";
import type { ReadOptions } from "../../sprites/formats/source.js";
import type { Sprite } from "../../sprites/sprite.js";
import { print, stdoutColors, whyNoScreen } from "../stdio.js";
import { UsageError } from "../usage.js";

/** The flags of every command that makes a picture. */
export interface OutputFlags {
  readonly print?: boolean;
  readonly format?: string;
  readonly output?: string;
  readonly font?: string;
  readonly scale?: number;
}

function parseScale(text: string): number {
  const scale = Number(text);
  if (!(scale >= 0.1 && scale <= 100))
    throw new UsageError(`--scale must be a number from 0.1 to 100, not ${quote(text)}`);
  return scale;
}

export function withOutputFlags(command: Command): Command {
  return command
    .option("-p, --print", "print the picture and exit")
    .option("--format <F>", "print in this format")
    .option("-o, --output <FILE>", "write to a file, in the format of its extension")
    .option("--font <NAME>", "the font, for svg and html")
    .option("--scale <N>", "the scale, for svg and html", parseScale);
}

export const onlyPrints = ({ print, format, output }: OutputFlags): boolean =>
  print === true || format !== undefined || output !== undefined || whyNoScreen() !== undefined;

/** Prints a picture in the colours that stdout can show. */
export function printGrid(grid: Grid): void {
  const colors = stdoutColors();
  print(colors === "none" && whyNoScreen() ? grid.toString() : toAnsi(grid, colors));
}

/** `source` is the file that the picture was drawn on. If it is the output too, only what was drawn changes in it. */
export async function emit(sprite: Sprite, flags: OutputFlags & ReadOptions, source?: string): Promise<void> {
  const { format, output } = flags;
  const file = output === "-" ? undefined : output;
  if (file === undefined && format === undefined) return printGrid(sprite.frames[0].grid);
  const { writeOutput } = await import("./write-output.js");
  return writeOutput(sprite, { file, format, source }, flags);
}
