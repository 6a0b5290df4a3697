import { diffArrays } from "diff";

/** New lines for those of the old text from `start` up to `end`. */
interface Hunk {
  readonly start: number;
  readonly end: number;
  readonly lines: readonly string[];
}

/** Past this many changed lines, two texts are taken to have nothing in common. */
const MOST_EDITS = 2000;

/** Lines that were changed one for one are a hunk each, so that changes to neighbouring lines do not clash. */
function hunksOf(old: readonly string[], now: readonly string[]): Hunk[] {
  const parts = diffArrays([...old], [...now], { maxEditLength: MOST_EDITS });
  if (!parts) return [{ start: 0, end: old.length, lines: now }];
  const hunks: Hunk[] = [];
  let at = 0;
  for (const { added, removed, value } of parts) {
    const open = (added || removed) && hunks.at(-1)?.end === at ? hunks.pop() : undefined;
    const { start = at, lines = [] } = open ?? {};
    if (!added) at += value.length;
    if (added || removed) hunks.push({ start, end: at, lines: added ? [...lines, ...value] : lines });
  }
  return hunks.flatMap((hunk) =>
    hunk.lines.length === hunk.end - hunk.start
      ? hunk.lines.map((line, offset) => ({ start: hunk.start + offset, end: hunk.start + offset + 1, lines: [line] }))
      : hunk,
  );
}

/** The text with the changes that two people made to it; undefined if both changed the same line. */
export function mergeLines(
  old: readonly string[],
  theirs: readonly string[],
  ours: readonly string[],
): string[] | undefined {
  const all = [...hunksOf(old, theirs), ...hunksOf(old, ours)].sort((a, b) => a.start - b.start || a.end - b.end);
  const merged: string[][] = [];
  let next = 0;
  for (const [index, hunk] of all.entries()) {
    if (JSON.stringify(hunk) === JSON.stringify(all[index - 1])) continue;
    if (hunk.start < next) return undefined;
    merged.push(old.slice(next, hunk.start), [...hunk.lines]);
    next = hunk.end;
  }
  return [...merged.flat(), ...old.slice(next)];
}
