// A passage is a run of lines that a file's own syntax sets apart: a code block, a comment, a string, some prose.

import { withoutPrefix } from "./prefix.js";

/** The index of a first line, and of the line after the last. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
}

/** When something may be done to a diagram: `named` is only when its line is given. */
export type Leave = "always" | "named" | "never";

/** From the freest to the strictest. A passage inside another is never freer than that. */
export const PASSAGE_KINDS = {
  prose: { noun: "plain text", edit: "always", tidy: "always" },
  block: { noun: "a code block", edit: "always", tidy: "always" },
  comment: { noun: "a comment", edit: "always", tidy: "always" },
  docstring: { noun: "a docstring", edit: "always", tidy: "always" },
  sample: { noun: "a block of code", edit: "always", tidy: "named" },
  value: { noun: "a YAML string", edit: "always", tidy: "never" },
  unsure: { noun: "text that may be code", edit: "named", tidy: "named" },
  output: { noun: "a program's output", edit: "named", tidy: "never" },
  string: { noun: "a string", edit: "named", tidy: "never" },
  code: { noun: "lines of code", edit: "never", tidy: "never" },
  diff: { noun: "a diff", edit: "never", tidy: "never" },
} as const satisfies Record<string, { noun: string; edit: Leave; tidy: Leave }>;

export type PassageKind = keyof typeof PASSAGE_KINDS;

/** Text that is not just text in a passage. `harm` follows it in a sentence, as in "would end the comment". */
export interface Hazard {
  readonly pattern: RegExp;
  readonly harm: string;
}

/** What stands round the picture in some lines. */
export interface Margins {
  /** Before each row. A line with nothing more may lack its blanks. */
  readonly prefix: string;
  /** In the place of `prefix` in the first line, and after the last row, where these share a line with the picture. */
  readonly opener?: string | undefined;
  readonly closer?: string | undefined;
  /** After each row, where each is a comment of its own. */
  readonly suffix?: string | undefined;
}

export interface Passage extends LineRange, Margins {
  readonly kind: PassageKind;
  /** What the file's syntax takes these lines for. No edit may change that, for any line. */
  readonly role?: string | undefined;
  /** Why new rows could fall out of that role, where it is not plain. */
  readonly rule?: string | undefined;
  /** The lines that name it: all of its comment or block, with what opens and closes that. Prose has none. */
  readonly home?: LineRange | undefined;
  readonly hazards?: readonly Hazard[] | undefined;
  /** The language that its lines are in, as a code fence would name it. */
  readonly language?: string | undefined;
  /** The language of the code blocks in it that name none. */
  readonly examples?: string | undefined;
  /** How much further in than the sentence above it a diagram must stand to be a code block. */
  readonly setOff?: number | undefined;
  /** Whether `&lt;` stands for `<`, and whether a grid of `+-|` is a table. */
  readonly isHtml?: boolean | undefined;
  readonly hasTables?: boolean | undefined;
}

/** Cuts a file into passages, in order. Lines that only open or close something are in none. */
export type Splitter = (lines: readonly string[]) => Passage[];

export const holdsLine = ({ start, end }: LineRange, index: number): boolean => start <= index && index < end;

export const linesIn = (lines: readonly string[], { start, end }: LineRange): string[] => lines.slice(start, end);

/** The index of the first line from `start` on that `stops`, or else the number of lines. */
export function indexFrom(lines: readonly string[], start: number, stops: (line: string) => boolean): number {
  let index = start;
  while (index < lines.length && !stops(lines[index] as string)) index++;
  return index;
}

/** Some lines without their margins. */
export function bodyOf(lines: readonly string[], { prefix, opener, closer, suffix }: Margins): string[] {
  return lines.map((line, index) => {
    const after = (index === lines.length - 1 ? closer : undefined) ?? suffix;
    const rest = after ? line.slice(0, line.lastIndexOf(after.trim())).trimEnd() : line;
    return withoutPrefix(rest, (index === 0 ? opener : undefined) ?? prefix);
  });
}

/** A block between two lines, such as a fence. `to` is the line after the one that closes it. */
export function blockOf(start: number, end: number, prefix: string, language = "", to = end + 1): Passage {
  return { kind: "block", role: "block", start, end, prefix, language, home: { start: start - 1, end: to } };
}

/** What `take` finds at a line: some passages, and the line after all that it took. */
export type Taken = readonly [next: number, ...passages: Passage[]];

/** Tries each of `takers` at each line that none has taken. The lines that are left over are `prose`. */
export function splitBy(
  lines: readonly string[],
  takers: readonly ((lines: readonly string[], index: number) => Taken | undefined)[],
  prose: Partial<Passage> = {},
): Passage[] {
  const passages: Passage[] = [];
  let start = 0;
  const addProse = (end: number): void => {
    if (start < end) passages.push({ kind: "prose", prefix: "", ...prose, start, end });
  };
  for (let index = 0; index < lines.length; ) {
    let taken: Taken | undefined;
    for (const take of takers) taken ??= take(lines, index);
    if (!taken) index++;
    else {
      const [next, ...found] = taken;
      addProse(index);
      passages.push(...found);
      start = index = next;
    }
  }
  addProse(lines.length);
  return passages;
}
