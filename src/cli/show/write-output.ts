// What `--format` and `-o` do. Apart from `output.ts`, so that a plain print does not load every format.

import type { Command } from "commander";
import { listed, quote } from "../../base/errors.js";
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
import type { Sprite } from "../../sprites/sprite.js";
import { encodeSprite, formatNamed } from "../../sprites/write.js";
import { print } from "../stdio.js";
import { asUsage, UsageError } from "../usage.js";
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

export function writeOutput(
  sprite: Sprite,
  { file, format: name, source }: Destination,
  options: WriteOptions & ReadOptions,
): void {
  const asked = name === undefined ? undefined : asUsage(formatNamed)(name);
  const format = asked ?? formatFor(file);
  const isWritten =
    file !== undefined && source !== undefined && drawInPlace(sprite, { source, output: file, format: asked }, options);
  if (isWritten) return;
  const bytes = encodeSprite(sprite, format, { font: options.font, scale: options.scale });
  if (file === undefined) print(bytes);
  else writeAtomic(file, bytes);
}

/** Gives each `--format` its choices, for help and completion to list. */
export function listFormats(program: Command): void {
  for (const option of program.commands.flatMap(({ options }) => options)) {
    if (option.long === "--format") option.argChoices = WRITABLE.map(({ name }) => name);
  }
}
