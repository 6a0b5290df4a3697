import { InputError } from "../../base/errors.js";
import { harmToBlocks } from "../../embedded/guard.js";
import { HostFile } from "../../embedded/host-file.js";
import { writeBack } from "../../embedded/write-back.js";
import { artLimit, readBytes } from "../../files/read-file.js";
import { isSameFile } from "../../files/system.js";
import type { ReadOptions } from "../../sprites/formats/source.js";
import { formatOfFile, PLAIN_TEXT, type WritableFormat } from "../../sprites/formats/table.js";
import { rewrite, targetOf } from "../../sprites/rewrite.js";
import type { Sprite } from "../../sprites/sprite.js";
import { note } from "../stdio.js";

interface Files {
  readonly source: string;
  readonly output: string;
  /** What `--format` asked for. */
  readonly format: WritableFormat | undefined;
}

/** Writes a picture over the file that it was drawn on, as the playground would. False if `output` is not that file. */
export function drawInPlace(sprite: Sprite, { source, output, format }: Files, options: ReadOptions): boolean {
  if (!isSameFile(source, output)) return false;
  const file = new HostFile(readBytes(output, artLimit), output, options);
  const original = file.source;
  const own = targetOf(original);
  const wanted = format ?? formatOfFile(output) ?? PLAIN_TEXT;
  // A name such as `pet.txt` says nothing of what a file holds; any other format is asked for as a conversion.
  if (wanted !== own && (format !== undefined || wanted !== PLAIN_TEXT)) return false;
  const {
    bytes,
    losses,
    lacking = [],
    recoding,
  } = rewrite(original, sprite, own, { needsColors: own.holds.includes("colors") });
  if (recoding) throw new InputError(recoding, { file: output });
  // What an image loses is its picture, which a warning would not bring back.
  const harm = own.open
    ? [...losses, ...lacking.map((part) => `Its pixels cannot hold ${part}.`)]
    : [harmToBlocks(file, file.withBytes(bytes)) ?? []].flat();
  if (harm.length > 0) throw new InputError(`not changed. ${harm.join(" ")} Write to another file.`, { file: output });
  writeBack(output, { before: file, bytes, changes: undefined, losses });
  for (const loss of losses) note(`warning: ${output}: ${loss}`);
  return true;
}
