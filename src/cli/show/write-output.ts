// What `--format` and `-o` do. Apart from `output.ts`, so that a plain print does not load every format.

import { statSync } from "node:fs";
import { devNull } from "node:os";
import type { Command } from "commander";
import { listed, quote, UsageError } from "../../base/errors.js";
import { attempt } from "../../files/system.js";
import { writeAtomic } from "../../files/write-file.js";
import type { WriteOptions } from "../../sprites/formats/format.js";
import type { ReadOptions } from "../../sprites/formats/source.js";
import {
  extensionOf,
  formatOfFile,
  PLAIN_TEXT,
  WRITABLE,
  type WritableFormat,
  writableExtensions,
} from "../../sprites/formats/table.js";
import { posterOf, type Sprite } from "../../sprites/sprite.js";
import { encodeSprite, formatNamed } from "../../sprites/write.js";
import { withProgress } from "../progress.js";
import { isTerminal, note, print } from "../stdio.js";
import { asUsage } from "../usage.js";
import { drawInPlace } from "./in-place.js";

/** Where a picture goes, in what format, and the file that it was drawn on. */
interface Destination {
  readonly file: string | undefined;
  readonly format: string | undefined;
  readonly source: string | undefined;
}

function formatFor(file: string | undefined): WritableFormat {
  const format = file === undefined || extensionOf(file) === "" ? PLAIN_TEXT : formatOfFile(file);
  if (format) return format;
  const known = listed(writableExtensions(), "or");
  throw new UsageError(`no format has the extension of ${quote(file ?? "")}; use ${known}, or give --format`);
}

/** Any device but the one that takes everything, since asking whether it is a terminal would mean opening it. */
const mayBeTerminal = (file: string): boolean =>
  file !== devNull && attempt(() => statSync(file).isCharacterDevice()) === true;

export function writeOutput(
  sprite: Sprite,
  { file, format: name, source }: Destination,
  options: WriteOptions & ReadOptions,
): void {
  const asked = name === undefined ? undefined : asUsage(formatNamed)(name);
  const format = asked ?? formatFor(file);
  const { font, scale, pixels } = options;
  if (pixels && !format.open) throw new UsageError("--pixels is for png and gif, as in -o art.png");
  if (pixels && !Number.isInteger(scale ?? 1)) throw new UsageError("with --pixels, --scale must be a whole number");
  if ((format.open || format.isBinary) && (file === undefined ? isTerminal("stdout") : mayBeTerminal(file)))
    throw new UsageError(
      `a terminal cannot show the bytes of ${format.open ? "an image" : format.label}; use -o FILE.${format.open ? format.name : "ans"}, or a pipe`,
    );
  const isWritten =
    file !== undefined && source !== undefined && drawInPlace(sprite, { source, output: file, format: asked }, options);
  if (isWritten) return;
  const warnings: string[] = [];
  const bytes = withProgress("Writing the image", (onProgress) =>
    encodeSprite(format.holds.includes("frames") ? sprite : posterOf(sprite), format, {
      font,
      scale,
      pixels,
      onProgress,
      onWarning: (warning) => warnings.push(warning),
    }),
  );
  for (const warning of warnings) note(`warning: ${warning}`);
  if (file === undefined) print(bytes);
  else writeAtomic(file, bytes);
}

/** Gives each `--format` its choices, for help and completion to list. */
export function listFormats(program: Command): void {
  for (const option of program.commands.flatMap(({ options }) => options)) {
    if (option.flags === "--format <F>") option.argChoices = WRITABLE.map(({ name }) => name);
  }
}
