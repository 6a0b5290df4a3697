// Text that follows no one markup: a text file, or the inside of a comment or a code block. People mark the parts of it
// in the ways that they know from elsewhere.

import { hasEdge } from "../diagram-rows.js";
import { blockOf, indexFrom, linesIn, type Passage, type Splitter, splitBy, type Taken } from "../passage.js";
import { depthOf, indentOf, isBlank, sharedIndent } from "../prefix.js";
import { prefixAfter } from "./code.js";
import { ESCAPE, hazard, literally, TAG } from "./delimiters.js";
import { takeDirective } from "./rst.js";

const FENCE = /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)(`{3,}(?=[^`]*$)|~{3,4}(?=$|[ {]?[\w.]))(.*)/;
const COMMENT = /^[ \t]*(?:\/\/[/!]?|(?:##?|\*|--|;{1,4}|%{1,2}|>)(?=[ \t+|│┌├└╭╰]|$))/;
const PROMPT = /^\s*(?:>>>|\$|In \[\d+\]:|(?:mysql|sqlite|scala|iex|irb\S*|\w+=)[>#]) \S/;
const HUNK = /^@@ -\d+(,\d+)? \+\d+(,\d+)? @@/;

/** The line that closes a fence which was opened with `mark`. */
export function fenceHazard(mark: string): ReturnType<typeof hazard> {
  return hazard(new RegExp(`^ {0,3}${mark}${mark[0]}*\\s*$`), "would end the block");
}

/** What stands before the rows of a block whose first line has `lead` before it, such as the bullet of a list. */
export const continuationOf = (lead: string): string => lead.replace(/[^ \t>]/g, " ");

export function takeFence(lines: readonly string[], index: number): Taken | undefined {
  const [, lead = "", mark, language] = FENCE.exec(lines[index] as string) ?? [];
  // Tildes under a heading open nothing.
  if (!mark || (mark[0] === "~" && !language && lines[index - 1]?.trim().length === mark.length)) return undefined;
  const closing = new RegExp(`^[ \\t>]*${mark}${mark[0]}*\\s*$`);
  const end = indexFrom(lines, index + 1, (line) => closing.test(line));
  if (end === lines.length) return undefined;
  const inside = linesIn(lines, { start: index + 1, end });
  const prefix = lead.includes(">") ? continuationOf(lead) : sharedIndent(inside, depthOf(continuationOf(lead)));
  return [end + 1, { ...blockOf(index + 1, end, prefix, language), hazards: [fenceHazard(mark)] }];
}

function takePre(lines: readonly string[], index: number): Taken | undefined {
  if (!/<pre>\s*$/i.test(lines[index] as string)) return undefined;
  const end = indexFrom(lines, index + 1, (line) => /<\/?pre>/i.test(line));
  if (!/^\s*<\/pre>/i.test(lines[end] ?? "") || lines[index + 1]?.includes("{@")) return undefined;
  return [end + 1, { ...blockOf(index + 1, end, ""), hazards: [TAG], isHtml: true }];
}

/** What follows a prompt, up to a blank line. Text that begins with a shell's prompt is all a transcript. */
export function takeOutput(lines: readonly string[], index: number): Taken | undefined {
  const line = lines[index] as string;
  if (!PROMPT.test(line)) return undefined;
  const end = index === 0 && line.startsWith("$") ? lines.length : indexFrom(lines, index, isBlank);
  return [end, { kind: "output", start: index + 1, end, prefix: sharedIndent(linesIn(lines, { start: index, end })) }];
}

function takeDiff(lines: readonly string[], start: number): Taken | undefined {
  if (!HUNK.test(lines[start] as string)) return undefined;
  const end = indexFrom(lines, start + 1, (line) => /^[^-+ \\]/.test(line));
  return [end, { kind: "diff", start, end, prefix: "" }];
}

/** Source code that came without its name, as from a pipe, may still show a string or a comment for what it is. */
function takeQuoted(lines: readonly string[], index: number): Taken | undefined {
  const [, quote] = /("""|'''|(?<=[=(] ?)`$)(?!.*\1)/.exec(lines[index] as string) ?? [];
  if (!quote || (lines[index] as string).split(quote).length !== 2) return undefined;
  const end = indexFrom(lines, index + 1, (line) => line.includes(quote));
  if (end === lines.length || hasEdge(lines[index] as string)) return undefined;
  const prefix = sharedIndent(linesIn(lines, { start: index + 1, end }));
  const hazards = [hazard(new RegExp(literally(quote)), "would end the string"), ESCAPE];
  return [end + 1, { ...blockOf(index + 1, end, prefix), kind: "sample", hazards }];
}

function takeStarred(lines: readonly string[], start: number): Taken | undefined {
  if (!/^\s*\/\*/.test(lines[start] as string)) return undefined;
  const last = indexFrom(lines, start, (line) => line.includes("*/"));
  if (last === lines.length) return undefined;
  const end = indexFrom(lines, last + 1, (line) => !/^\s*\/\*.*\*\/\s*$/.test(line));
  return [end, { kind: "prose", start, end, prefix: "", language: "c" }];
}

/** Lines that begin alike, with a box after that. The walls of a box of `#` or `*` stand on both sides. */
function takeComment(lines: readonly string[], start: number): Taken | undefined {
  const markOf = (line = ""): string | undefined => COMMENT.exec(line)?.[0];
  const mark = markOf(lines[start]);
  if (mark === undefined || markOf(lines[start - 1]) === mark) return undefined;
  const range = { start, end: indexFrom(lines, start, (line) => markOf(line) !== mark) };
  const own = linesIn(lines, range);
  const sign = mark.slice(indentOf(mark).length);
  const isAll = own.length === lines.filter((line) => !isBlank(line)).length;
  const isWall = own.every((line) => line.length > mark.length && line.endsWith(sign));
  if (isWall || !(isAll || (own.length > 2 && own.some(hasEdge)))) return undefined;
  const hazards = sign === "*" ? [hazard(/\*\//, "would end the comment")] : [];
  return [range.end, { ...range, home: range, kind: "comment", prefix: prefixAfter(mark, own), hazards, language: "" }];
}

const TAKERS = [takeFence, takePre, takeOutput, takeDiff, takeDirective, takeQuoted, takeStarred, takeComment];

export const splitNotes: Splitter = (lines): Passage[] => splitBy(lines, TAKERS);
