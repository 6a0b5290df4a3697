// reStructuredText: literal blocks, directives and doctests, which all end where the indent does.

import { blockOf, indexFrom, linesIn, type Passage, type PassageKind, type Taken } from "../passage.js";
import { depthOf, isBlank, sharedIndent } from "../prefix.js";

const DIRECTIVE = /^\s*(?:[-*+] +)?\.\. +([\w:-]+?) ?::(?: +(.*))?$/;

/** The directives whose content is not more reStructuredText. Those of code name its language. */
const LITERAL_DIRECTIVES: readonly (readonly [RegExp, PassageKind, language?: string])[] = [
  [/^(code|code-block|sourcecode|code-cell)$/, "block"],
  [/^(parsed-literal|ditaa|aafig|svgbob|goat)$/, "block", ""],
  [/^(testcode|testsetup|jupyter-execute|plot|ipython)$/, "block", "python"],
  [/^(testoutput|doctest)$/, "output", ""],
  [/^(raw|math|csv-table|graphviz|uml|mermaid)$/, "string", ""],
];

/** The lines from `from` on that are further in than `depth`, without the blank ones round them. */
function indentedBlock(lines: readonly string[], opener: number, from: number, depth: number): Passage | undefined {
  const start = indexFrom(lines, from, (line) => !isBlank(line));
  let end = indexFrom(lines, start, (line) => !isBlank(line) && depthOf(line) <= depth);
  while (end > start && isBlank(lines[end - 1] as string)) end--;
  const block = blockOf(start, end, sharedIndent(linesIn(lines, { start, end })));
  return start < end ? { ...block, home: { start: opener, end } } : undefined;
}

export function takeDirective(lines: readonly string[], index: number): Taken | undefined {
  const line = lines[index] as string;
  const [, name = "", argument = ""] = DIRECTIVE.exec(line) ?? [];
  const [, kind, language = argument] = LITERAL_DIRECTIVES.find(([pattern]) => pattern.test(name)) ?? [];
  if (!kind) return undefined;
  const afterOptions = indexFrom(lines, index + 1, (option) => !/^\s+:[\w-]+:/.test(option));
  const block = indentedBlock(lines, index, afterOptions, depthOf(line));
  return block && [block.end, { ...block, kind, language }];
}

/** A paragraph that ends in `::`, and the block after it. In an item of a list, the text sets the indent. */
export function takeLiteral(lines: readonly string[], index: number): Taken | undefined {
  const line = lines[index] as string;
  if (!/::\s*$/.test(line) || DIRECTIVE.test(line) || !isBlank(lines[index + 1] ?? "")) return undefined;
  const depth = depthOf(line.replace(/^\s*(?:[-*+]|\(?(?:\d+|#|[a-z])[.)]) +/, (bullet) => " ".repeat(bullet.length)));
  const block = indentedBlock(lines, index, index + 1, depth);
  return block && [block.end, block];
}
