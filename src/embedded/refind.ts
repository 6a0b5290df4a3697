// Finds the lines that a backup was made from, of which only a fingerprint and a line number were kept.

import { createHash } from "node:crypto";
import { regionsAt } from "./choose.js";
import { passageAround } from "./follow.js";
import type { HostFile } from "./host-file.js";
import { marginsWithin } from "./margins.js";
import { type LineRange, linesIn } from "./passage.js";
import { commonStart, indentOf, isBlank } from "./prefix.js";
import { Region } from "./region.js";

export interface LostRegion {
  readonly line: number;
  readonly stamp: string | undefined;
  /** Undefined in a backup of release 1.1, which is of a whole comment, block or paragraph. */
  readonly prefix: string | undefined;
}

/** No more lines than this are tried from any one start. */
const MOST_LINES = 2000;

export const fingerprintOfLines = (lines: readonly string[]): string =>
  createHash("sha256").update(lines.join("\n")).digest("base64");

function rangeFrom(lines: readonly string[], start: number, stamp: string | undefined): LineRange | undefined {
  const hash = createHash("sha256");
  for (let end = start + 1; end <= Math.min(lines.length, start + MOST_LINES); end++) {
    hash.update(`${end > start + 1 ? "\n" : ""}${lines[end - 1]}`);
    if (hash.copy().digest("base64") === stamp) return { start, end };
  }
  return undefined;
}

/** If those lines are gone, it is the region at that line, and a save asks before it replaces that. */
export function regionThatWas(file: HostFile, { line, stamp, prefix }: LostRegion): Region {
  const near = file.regions.flatMap(({ start, passage }) => [start, passage.start]);
  const starts = [...new Set([line - 1, ...near])].sort((a, b) => Math.abs(a + 1 - line) - Math.abs(b + 1 - line));
  for (const start of starts) {
    const range = rangeFrom(file.lines, start, stamp);
    const passage = range && passageAround(file, range);
    const inked = range ? linesIn(file.lines, range).filter((text) => !isBlank(text)) : [];
    if (!range || !passage || range.end > passage.end || inked.length === 0) continue;
    const isParagraph = !passage.home || (isBlank(passage.prefix) && !passage.role?.includes("block"));
    const own = prefix ?? (isParagraph ? inked.map(indentOf).reduce(commonStart) : passage.prefix);
    return new Region(file.source, passage, range, { ...marginsWithin(passage, range), prefix: own });
  }
  const [region] = regionsAt(file, line);
  return prefix === undefined && region.passage.home ? file.regionOf(region.passage) : region;
}
