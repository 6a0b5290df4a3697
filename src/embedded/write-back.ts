// The one way from changed pictures to the bytes of their file, and to the disk.

import { existsSync } from "node:fs";
import { InputError, locate, quote } from "../base/errors.js";
import { firstUnencodable } from "../files/encoding/encode.js";
import { spliceLines } from "../files/encoding/replace-lines.js";
import { artLimit, readBytes } from "../files/read-file.js";
import { updateFile } from "../files/update-file.js";
import { resizeSauce } from "../sprites/formats/rows/sauce.js";
import { recognize } from "../sprites/formats/table.js";
import { rewrite, targetOf } from "../sprites/rewrite.js";
import type { Sprite } from "../sprites/sprite.js";
import type { FilePicture } from "./file-picture.js";
import { follow } from "./follow.js";
import { guard } from "./guard.js";
import type { HostFile } from "./host-file.js";
import { linesIn } from "./passage.js";
import { type LineChange, Region } from "./region.js";

/** A diagram is no longer on the disk as it was read. */
export class StaleError extends InputError {}

/** A file with some of its pictures changed. */
export interface Revised {
  readonly before: HostFile;
  readonly bytes: Uint8Array;
  /** Undefined where the picture is all of the file. */
  readonly changes: readonly LineChange[] | undefined;
  /** What the changed rows lose beside their look, in sentences. */
  readonly losses: readonly string[];
}

/** The bytes at a path; none if there is no file yet. */
export const bytesAt = (path: string): Uint8Array => (existsSync(path) ? readBytes(path, artLimit) : new Uint8Array());

function checkEncodable(file: HostFile, { start, end, lines }: LineChange): void {
  const { encoding, isGuessed } = file.source.decoded;
  const known = new Set(linesIn(file.lines, { start, end }));
  const missing = firstUnencodable(lines.filter((line) => !known.has(line)).join(""), encoding);
  if (missing === undefined) return;
  const reason = isGuessed
    ? `the file's encoding is not known for sure, and ${quote(missing)} needs it; name it with --encoding`
    : `the file is in ${encoding}, which has no ${quote(missing)}; convert it to UTF-8 first, or if it is not, use --encoding`;
  throw new InputError(reason, { line: start + 1 });
}

/** The bytes of a file with some changes, which are in order. Throws `InputError` if anything else would change. */
export function bytesWith(file: HostFile, changes: readonly LineChange[]): Buffer {
  const { bytes, decoded, lines } = file.source;
  const isSame = (change: LineChange): boolean =>
    change.lines.length === change.end - change.start &&
    change.lines.every((line, row) => line === lines[change.start + row]);
  if (changes.every(isSame)) return bytes;
  return locate({ file: file.name }, () => {
    for (const change of changes) checkEncodable(file, change);
    const text = spliceLines({ ...decoded, lines }, changes);
    const all = Buffer.concat([
      text,
      resizeSauce(bytes.subarray(decoded.bytes.length), text.length - decoded.bytes.length),
    ]);
    guard(file, file.withBytes(all, { encoding: decoded.encoding }), changes);
    return all;
  });
}

/** The file in which these pictures of it, in order, have become other ones. Throws `InputError`. */
export function revise(before: HostFile, edits: readonly (readonly [FilePicture, Sprite])[]): Revised {
  const losses: string[] = [];
  const changes: LineChange[] = [];
  for (const [picture, sprite] of edits) {
    const written = rewrite(picture.source, sprite, targetOf(picture.source));
    if (written.recoding) throw new InputError(written.recoding, { file: before.name });
    if (!(picture instanceof Region) && !recognize(picture.source).edit && written.losses.length > 0)
      throw new InputError(`this is ${recognize(picture.source).label}, whose rows cannot be changed in place`, {
        file: before.name,
      });
    if (!(picture instanceof Region))
      return { before, bytes: written.bytes, changes: undefined, losses: written.losses };
    losses.push(...written.losses);
    changes.push(locate({ file: before.name, line: picture.line }, () => picture.changeTo(written.bytes)));
  }
  return { before, bytes: bytesWith(before, changes), changes, losses };
}

/** The same changes to the file as it is now. Throws `StaleError` if their lines are not all still there. */
export function rebase(revised: Revised, bytes: Uint8Array): Revised {
  const { before, changes } = revised;
  if (before.source.bytes.equals(bytes)) return revised;
  const stale = (line?: number): StaleError =>
    new StaleError(`this ${line ? "diagram" : "file"} has changed on the disk since it was read`, {
      file: before.name,
      line,
    });
  if (!changes) throw stale();
  const now = before.withBytes(bytes);
  const moved = changes.map((change) => {
    const shift = follow(before, change, now);
    if (shift === undefined) throw stale(change.start + 1);
    return { ...change, start: change.start + shift, end: change.end + shift };
  });
  moved.sort((a, b) => a.start - b.start);
  return { ...revised, before: now, changes: moved, bytes: bytesWith(now, moved) };
}

/** Writes the changes into the file as it is on the disk, and returns them as they were made. Throws `InputError`. */
export function writeBack(path: string, revised: Revised): Revised {
  let written = revised;
  updateFile(path, bytesAt, (bytes) => {
    written = rebase(revised, bytes);
    return written.bytes;
  });
  return written;
}
