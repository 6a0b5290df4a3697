// What stands before a picture in each of its lines: an indent, a comment's marker, or the `>` of a quote.

import { splitLines, TAB_WIDTH, textWidth } from "../grid/text-width.js";

export const isBlank = (line: string): boolean => line.trim() === "";

export const withoutTabs = (line: string): string => splitLines(line)[0] as string;

export const columnsOf = (text: string): number => textWidth(withoutTabs(text));

export const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] as string;

export const depthOf = (line: string): number => columnsOf(indentOf(line));

/** What two texts both begin with. */
export function commonStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}

/** The least indent of the lines that are not blank, in columns; Infinity if all are. */
export const leastDepth = (lines: readonly string[]): number =>
  lines.reduce((least, line) => (isBlank(line) ? least : Math.min(least, depthOf(line))), Infinity);

/** Blanks as wide as the least indent of these lines, but no wider than `most`. */
export function sharedIndent(lines: readonly string[], most = Infinity): string {
  const depth = Math.min(leastDepth(lines), most);
  return " ".repeat(depth === Infinity ? 0 : depth);
}

/** A line without as much of a prefix as it has. Its tabs stay only if they still lead to the same columns. */
export function withoutPrefix(line: string, prefix: string): string {
  if (line.startsWith(prefix) && (!line.includes("\t") || columnsOf(prefix) % TAB_WIDTH === 0))
    return line.slice(prefix.length);
  const whole = withoutTabs(line);
  return whole.slice(commonStart(whole, withoutTabs(prefix)).length);
}

/**
 * The first `columns` of some lines as they have spelt them, and any tabs that follow in all of them, up to the column
 * `most`. Undefined if they spell those columns in different ways.
 */
export function speltPrefix(lines: readonly string[], columns: number, most: number): string | undefined {
  const common = lines.reduce(commonStart, lines[0] ?? "");
  let prefix: string | undefined;
  for (let length = 0; length <= common.length; length++) {
    const head = common.slice(0, length);
    if (columnsOf(head) > most) break;
    if (columnsOf(head) >= columns && (prefix === undefined || head.endsWith("\t"))) prefix = head;
  }
  return prefix;
}
