import type { Command } from "commander";
import { quote, UsageError } from "../../base/errors.js";

/** The flags of every command that makes a picture. */
export interface OutputFlags {
  readonly print?: boolean;
  readonly format?: string;
  readonly output?: string;
  readonly font?: string;
  readonly scale?: number;
  readonly pixels?: boolean;
}

function parseScale(text: string): number {
  const scale = Number(text);
  if (!(scale >= 0.1 && scale <= 100))
    throw new UsageError(`--scale must be a number from 0.1 to 100, not ${quote(text)}`);
  return scale;
}

export function withOutputFlags(command: Command): Command {
  return command
    .optionsGroup("Output:")
    .option("-p, --print", "print the picture and exit")
    .option("--format <F>", "print in this format")
    .option("-o, --output <FILE>", "write to a file, in the format of its extension")
    .option("--font <NAME>", "the font, for svg and html")
    .option("--scale <N>", "the scale, for svg, html, png and gif", parseScale)
    .option("--pixels", "for png and gif: one pixel for each half of a cell, and a transparent background")
    .optionsGroup("Options:");
}
