import { type Command, Option } from "commander";
import { quote } from "../../base/errors.js";
import { writeAtomic } from "../../files/write-file.js";
import { toAnsi } from "../../grid/ansi/ansi-text.js";
import type { Grid } from "../../grid/grid.js";
import type { ReadOptions } from "../../sprites/formats/source.js";
import type { WritableFormat } from "../../sprites/formats/table.js";
import { formatOfFile, PLAIN_TEXT, WRITABLE, writableExtensions } from "../../sprites/formats/table.js";
import type { Sprite } from "../../sprites/sprite.js";
import { encodeSprite, formatNamed } from "../../sprites/write.js";
import { print, stdoutColors, whyNoScreen } from "../stdio.js";
import { asUsage, UsageError } from "../usage.js";

/** The flags of every command that makes a picture. */
export interface OutputFlags {
  readonly print?: boolean;
  readonly format?: WritableFormat;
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
  const format = new Option("--format <F>", "print in this format").choices(WRITABLE.map(({ name }) => name));
  return command
    .option("-p, --print", "print the picture and exit")
    .addOption(format.argParser(asUsage(formatNamed)))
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
  const { format, output, font, scale } = flags;
  const file = output === "-" ? undefined : output;
  const chosen = format ?? (file === undefined ? undefined : formatOfFile(file));
  if (file !== undefined && !chosen && /\.\w+$/.test(file)) {
    const known = writableExtensions()
      .join(", ")
      .replace(/, (\S+)$/, " or $1");
    throw new UsageError(`no format has the extension of ${quote(file)}; use ${known}, or give --format`);
  }
  if (file === undefined && !chosen) return printGrid(sprite.frames[0].grid);
  if (file !== undefined && source !== undefined) {
    const { drawInPlace } = await import("./in-place.js");
    if (drawInPlace(sprite, { source, output: file, format }, flags)) return;
  }
  const bytes = encodeSprite(sprite, chosen ?? PLAIN_TEXT, { font, scale });
  return file === undefined ? print(bytes) : writeAtomic(file, bytes);
}
