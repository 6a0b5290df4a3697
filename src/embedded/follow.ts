// Finds some lines again in a file that has been changed elsewhere.

import type { HostFile } from "./host-file.js";
import { holdsLine, type LineRange, linesIn, type Passage } from "./passage.js";
import { isBlank } from "./prefix.js";

/** Each index at which `wanted` begins. */
const placesOf = (wanted: readonly string[], lines: readonly string[]): number[] =>
  lines.flatMap((_, index) => (wanted.every((line, offset) => lines[index + offset] === line) ? index : []));

/** How many lines are equal above these two places, and from `length` lines below them on. A file's end is one. */
function likeness(a: readonly string[], atA: number, b: readonly string[], atB: number, length: number): number {
  const run = (from: number, step: number): number => {
    let count = 0;
    for (let offset = from; a[atA + offset] === b[atB + offset]; offset += step) {
      count++;
      if (a[atA + offset] === undefined) break;
    }
    return count;
  };
  return run(-1, -1) + run(length, 1);
}

function onlyBest(places: readonly number[], score: (place: number) => number): number | undefined {
  const [best, second] = places.map((place) => [score(place), place] as const).sort((a, b) => b[0] - a[0]);
  return best?.[0] === second?.[0] ? undefined : best?.[1];
}

/** The passage that has these lines, or for none, that has their place. */
export const passageAround = ({ passages }: HostFile, { start, end }: LineRange): Passage | undefined =>
  passages.find((passage) =>
    start < end ? holdsLine(passage, start) : passage.start <= start && start <= passage.end,
  );

/** What the lines are a part of, and how far the diagrams in them reach. It differs if one has grown past them. */
function settingOf(file: HostFile, range: LineRange): string {
  const passage = passageAround(file, range);
  const regions = passage
    ? file.regionsIn(passage).filter(({ start, end }) => start < range.end && range.start < end)
    : [];
  const inked = regions.flatMap(({ body }) => body.filter((row) => !isBlank(row)));
  return JSON.stringify([passage?.role, passage?.kind, inked.length]);
}

/**
 * How many lines further down `range` of `old` is in `now`; undefined if it has changed or gone. Of several diagrams
 * that are alike, the lines round them tell which is which, and each must be the other's best match.
 */
export function follow(old: HostFile, range: LineRange, now: HostFile): number | undefined {
  const isEmpty = linesIn(old.lines, range).every((line) => !/[\p{L}\p{N}|+\u2500-\u25ff]/u.test(line));
  // Blank lines are known only by those beside them.
  const start = isEmpty ? Math.max(0, range.start - 1) : range.start;
  const wanted = old.lines.slice(start, isEmpty ? range.end + 1 : range.end);
  if (wanted.length === 0) return undefined;
  const score = (from: number, to: number): number => likeness(old.lines, from, now.lines, to, wanted.length);
  const place = onlyBest(placesOf(wanted, now.lines), (to) => score(start, to));
  if (place === undefined || onlyBest(placesOf(wanted, old.lines), (from) => score(from, place)) !== start)
    return undefined;
  const shift = place - start;
  return settingOf(old, range) === settingOf(now, { start: range.start + shift, end: range.end + shift })
    ? shift
    : undefined;
}
