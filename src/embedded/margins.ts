// What stands round the rows of one diagram, which may be more than stands round all of its passage.

import { bodyOf, type LineRange, linesIn, type Margins, type Passage } from "./passage.js";
import { columnsOf, depthOf, isBlank, leastDepth, speltPrefix } from "./prefix.js";

/** The indent of a code block in Markdown, which is enough in every markup. */
const BLOCK_INDENT = 4;

/** How much of a diagram's indent is not its own: that of the sentence above, and what makes it a code block. */
function keptIndent({ setOff = Infinity }: Passage, depth: number, sentence = ""): number {
  const base = Math.min(depth, depthOf(sentence));
  const isSetOff = depth - base >= (/::\s*$|^\s*\.\. /.test(sentence) ? 1 : setOff);
  return isSetOff ? Math.min(depth, base + BLOCK_INDENT) : base;
}

/** The margins of a passage, for only some of its lines. */
export function marginsWithin(passage: Passage, { start, end }: LineRange): Margins {
  const { prefix, opener, closer, suffix } = passage;
  const hasLines = start < end;
  return {
    prefix,
    opener: hasLines && start === passage.start ? opener : undefined,
    closer: hasLines && end === passage.end ? closer : undefined,
    suffix,
  };
}

/** `sentence` is the last line of text above the diagram. */
export function marginsOf(file: readonly string[], passage: Passage, range: LineRange, sentence?: string): Margins {
  const margins = marginsWithin(passage, range);
  const lines = linesIn(file, range);
  const body = bodyOf(lines, margins);
  const depth = leastDepth(body);
  if (depth === Infinity) return margins;
  const own = columnsOf(passage.prefix);
  const kept = keptIndent(passage, depth, sentence);
  const inked = lines.filter((_, index) => !isBlank(body[index] as string) && !(index === 0 && margins.opener));
  const prefix = speltPrefix(inked, own + kept, own + depth) ?? passage.prefix + " ".repeat(kept);
  return { ...margins, prefix, opener: margins.opener && margins.opener + " ".repeat(columnsOf(prefix) - own) };
}

/** Rows with margins round them. Suffixes that stand in one column in `old` still do. */
export function withMargins(rows: readonly string[], margins: Margins, old: readonly string[]): string[] {
  const { prefix, opener, closer, suffix } = margins;
  // What opens and closes a comment stays, even with nothing between.
  const all = rows.length === 0 && (opener || closer) ? [""] : rows;
  const lines = all.map((row, index) => {
    const line = ((index === 0 ? opener : undefined) ?? prefix) + row;
    return row === "" ? line.trimEnd() : line;
  });
  if (closer) return lines.with(-1, lines.at(-1) + closer);
  if (!suffix) return lines;
  const widths = new Set(old.map((line) => columnsOf(line.trimEnd()) - suffix.length));
  const width = widths.size === 1 ? lines.map(columnsOf).reduce((a, b) => Math.max(a, b), [...widths][0] as number) : 0;
  return lines.map((line) => line + " ".repeat(Math.max(0, width - columnsOf(line))) + suffix);
}
