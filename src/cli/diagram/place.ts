// PLACE: `FILE`, `FILE:LINE` or `-`.

import { existsSync } from "node:fs";
import { locate, UsageError } from "../../base/errors.js";
import { HostFile } from "../../embedded/host-file.js";
import { bytesAt, type Revised, StaleError, writeBack } from "../../embedded/write-back.js";
import { artLimit, displayName, readBytes } from "../../files/read-file.js";
import type { ReadOptions } from "../../sprites/formats/source.js";
import { note, print } from "../stdio.js";

export interface FilePlace {
  readonly path: string;
  readonly line: number | undefined;
}

export interface DiagramFileFlags {
  readonly encoding?: string | undefined;
  readonly write?: boolean;
}

/** Commands that change one diagram at once each take a turn, so this is how many can. */
const MOST_TURNS = 64;

/** A file whose own name ends like a line is that file. A column after the line, as compilers print it, is left out. */
export function parsePlace(text: string): FilePlace {
  const [, path, line] = /^(.+?):(\d{1,9})(?::\d*)?$/s.exec(text) ?? [];
  return path === undefined || existsSync(text) ? { path: text, line: undefined } : { path, line: Number(line) };
}

export function readPlace({ path }: FilePlace, options: ReadOptions, mayBeNew = false): HostFile {
  const name = displayName(path);
  return locate(
    { file: name },
    () => new HostFile(mayBeNew && path !== "-" ? bytesAt(path) : readBytes(path, artLimit), name, options),
  );
}

export function checkWritable({ path }: FilePlace, { write }: DiagramFileFlags): void {
  if (write && path === "-") throw new UsageError("--write needs a file; without it, the result is printed");
}

/**
 * Prints the changed file, or replaces it. If someone else has changed the same diagram in the meantime, `change` reads
 * the file anew, as if this command had come after theirs.
 */
export function deliver({ path }: FilePlace, { write }: DiagramFileFlags, change: () => Revised): void {
  for (let turn = 1; ; turn++) {
    const revised = change();
    const { before, bytes, losses } = revised;
    try {
      if (!write) print(bytes);
      else if (!before.source.bytes.equals(bytes)) writeBack(path, revised);
    } catch (error) {
      if (error instanceof StaleError && turn < MOST_TURNS) continue;
      throw error;
    }
    for (const loss of losses) note(`warning: ${before.name}: ${loss}`);
    return;
  }
}
