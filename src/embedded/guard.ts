// The last check before a file with changed regions is written or printed. It trusts nothing that made the new bytes.

import { InputError } from "../base/errors.js";
import { encodeAs } from "../files/encoding/encode.js";
import { storedLinesOf } from "../files/encoding/replace-lines.js";
import type { HostFile } from "./host-file.js";
import { linesIn, PASSAGE_KINDS } from "./passage.js";
import type { LineChange } from "./region.js";

/** Bytes past ASCII, each with the one after it, which in Shift-JIS and GBK may be a part of the same character. */
const FOREIGN_WORD = /(?:[\x80-\xff][\x40-\x7e]?)+/g;

/** A line that both files should have, by its index in each. */
type LinePair = readonly [old: number, now: number];

/** The lines outside the changes, and where each change begins now. */
function pairUp(
  count: number,
  changes: readonly LineChange[],
): { outside: LinePair[]; starts: number[]; count: number } {
  const outside: LinePair[] = [];
  const starts: number[] = [];
  let [old, now] = [0, 0];
  for (const { start, end, lines } of [...changes, { start: count, end: count, lines: [] }]) {
    while (old < start) outside.push([old++, now++]);
    starts.push(now);
    [old, now] = [end, now + lines.length];
  }
  return { outside, starts, count: now };
}

function rolesOf({ lines, passages }: HostFile): string[] {
  const roles = lines.map(() => "");
  for (const { start, end, role = "" } of passages) roles.fill(role, start, end);
  return roles;
}

function refuse(reason: string, index: number): never {
  throw new InputError(reason, { line: index + 1 });
}

const bytesOf = ({ source }: HostFile): ReturnType<typeof storedLinesOf> =>
  storedLinesOf({ ...source.decoded, lines: source.lines });

function checkBytes(before: HostFile, after: HostFile, changes: readonly LineChange[]): void {
  const { outside, starts, count } = pairUp(before.lines.length, changes);
  const [old, now] = [bytesOf(before), bytesOf(after)];
  const trailerOf = ({ source }: HostFile): Buffer => source.bytes.subarray(source.decoded.bytes.length);
  if (
    !old.head.equals(now.head) ||
    !old.tail.equals(now.tail) ||
    now.stored.length !== count ||
    trailerOf(before).length !== trailerOf(after).length
  )
    refuse("the file round the diagram would change", changes[0]?.start ?? 0);
  for (const [from, to] of outside) {
    const [was, is] = [old.stored[from], now.stored[to]];
    // A last line gets a line end if more is put after it.
    const hasEnd = was?.end === is?.end || (was?.end === "" && to < count - 1);
    if (!is || !was?.body.equals(is.body) || !hasEnd)
      refuse("this line is outside the diagram, and would change", from);
  }
  const { encoding, isGuessed } = before.source.decoded;
  const unsure = `the file's encoding is not known for sure, and this needs it; name it with --encoding, such as ${encoding}`;
  changes.forEach((change, index) => {
    const range = { start: starts[index] as number, end: (starts[index] as number) + change.lines.length };
    if (linesIn(after.lines, range).some((line, row) => line !== change.lines[row]))
      refuse(`the new rows cannot be written in ${encoding}`, change.start);
    const [had, has] = [old.stored.slice(change.start, change.end), now.stored.slice(range.start, range.end)];
    const kept = new Set(has.map(({ body }) => body.toString("latin1")));
    had.forEach(({ body }, row) => {
      const isRead = encodeAs(before.lines[change.start + row] as string, encoding).equals(body);
      if (!isRead && !kept.has(body.toString("latin1")))
        refuse(
          `this row has bytes that would be lost in ${encoding}; name the file's encoding with --encoding`,
          change.start + row,
        );
    });
    const wordsIn = (rows: typeof had): string[] =>
      rows.flatMap(({ body }) => body.toString("latin1").match(FOREIGN_WORD) ?? []);
    const known = new Set(wordsIn(had));
    if (isGuessed && !wordsIn(has).every((word) => known.has(word))) refuse(unsure, change.start);
  });
}

function checkRoles(before: HostFile, after: HostFile, changes: readonly LineChange[]): void {
  const { outside, starts } = pairUp(before.lines.length, changes);
  const [old, now] = [rolesOf(before), rolesOf(after)];
  changes.forEach(({ start, lines, passage, isSpare }, index) => {
    const strays = (_: string, row: number): boolean =>
      !isSpare(row) && now[(starts[index] as number) + row] !== (passage?.role ?? "");
    if (passage && lines.some(strays))
      refuse(
        passage.rule ?? `the new rows would no longer be read as a part of ${PASSAGE_KINDS[passage.kind].noun}`,
        start,
      );
  });
  const [changed] =
    outside.find(([from, to]) => old[from] !== now[to] && /[^\s>]/.test(before.lines[from] as string)) ?? [];
  if (changed !== undefined) refuse("this line is outside the diagram, and would be read as something else", changed);
}

/**
 * Throws `InputError` unless `after` is `before` with just these changes: every other byte is equal, every other line
 * is still the same part of the file's syntax, and the new rows are in the comment or block that the old ones were in.
 */
export function guard(before: HostFile, after: HostFile, changes: readonly LineChange[]): void {
  checkBytes(before, after, changes);
  checkRoles(before, after, changes);
}

/** For a save of the whole file, where any line may change on purpose: what it does to the lines that were not drawn on. */
export function harmToBlocks(before: HostFile, after: HostFile): string | undefined {
  if (before.isPlain) return undefined;
  const known = new Set(before.lines);
  const isDrawnOnFence = (line: string): boolean =>
    /^\s*(```|~~~).*([\u2500-\u25ff|]|\+-|-\+|---)/.test(line) && !known.has(line);
  if (after.lines.some(isDrawnOnFence)) return "Saving breaks a code fence, as a part of the picture is on its line.";
  const [old, now] = [rolesOf(before), rolesOf(after)];
  const surplus = after.lines.length - before.lines.length;
  const last = before.lines.findLastIndex((line, index) => line !== after.lines[index + surplus]);
  const changed = old.findIndex(
    (role, index) => index > last && role !== now[index + surplus] && /[^\s>]/.test(before.lines[index] as string),
  );
  return changed < 0
    ? undefined
    : `Saving breaks a comment or a block, so that line ${changed + 1} is read as something else.`;
}
