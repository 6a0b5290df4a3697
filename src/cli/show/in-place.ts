import { statSync } from "node:fs";
import { asBuffer } from "../../files/encoding/decode.js";
import { readBytes } from "../../files/read-file.js";
import { attempt } from "../../files/system.js";
import { writeAtomic } from "../../files/write-file.js";
import { type Format, formatOfFile } from "../../sprites/formats/table.js";
import { parseSprite, type ReadOptions } from "../../sprites/read.js";
import { formatForRewrite, rewrite } from "../../sprites/rewrite.js";
import type { Sprite } from "../../sprites/sprite.js";
import { note } from "../stdio.js";

interface Files {
  readonly source: string;
  readonly output: string;
  /** What `--format` asked for. */
  readonly format: Format | undefined;
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => attempt(() => statSync(path, { bigint: true })));
  return first?.isFile() === true && first.dev === second?.dev && first.ino === second.ino;
}

/** Writes a picture over the file that it was drawn on, as the playground would. False if `output` is not that file. */
export function drawInPlace(sprite: Sprite, { source, output, format }: Files, options: ReadOptions): boolean {
  if (!isSameFile(source, output)) return false;
  const original = { path: output, bytes: asBuffer(readBytes(output)), options };
  const own = formatForRewrite(output, parseSprite(original.bytes, { ...options, file: output }));
  const wanted = format ?? formatOfFile(output) ?? "text";
  // A name such as `pet.txt` says nothing of what a file holds; any other format is asked for as a conversion.
  if (wanted !== own && (format !== undefined || wanted !== "text")) return false;
  const { bytes, losses } = rewrite(original, sprite, own, { needsColors: own !== "text" });
  writeAtomic(output, bytes);
  for (const loss of losses) note(`warning: ${output}: ${loss}`);
  return true;
}
