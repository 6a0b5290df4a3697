// reStructuredText, AsciiDoc and Org: their blocks, and the prose between.

import { blockOf, indexFrom, linesIn, type Passage, type Splitter, splitBy, type Taken } from "../passage.js";
import { depthOf, isBlank, sharedIndent } from "../prefix.js";
import { prefixAfter } from "./code.js";
import { hazard, literally } from "./delimiters.js";
import { takeFence, takeOutput } from "./notes.js";
import { takeDirective, takeLiteral } from "./rst.js";

type Taker = (lines: readonly string[], index: number) => Taken | undefined;

/** Takes the lines that begin with the same `mark`. */
const marked =
  (pattern: RegExp, more: (lines: readonly string[], start: number) => Partial<Passage> = () => ({})): Taker =>
  (lines, start) => {
    const mark = pattern.exec(lines[start] as string)?.[0];
    if (mark === undefined) return undefined;
    const home = { start, end: indexFrom(lines, start, (line) => pattern.exec(line)?.[0] !== mark) };
    const prefix = prefixAfter(mark, linesIn(lines, home));
    return [home.end, { ...home, home, kind: "comment", role: "marked", prefix, ...more(lines, start) }];
  };

/** Takes a line that is no prose, such as a heading. */
const skipping =
  (pattern: RegExp): Taker =>
  (lines, index) =>
    pattern.test(lines[index] as string) ? [index + 1] : undefined;

export const splitRst: Splitter = (lines) =>
  splitBy(lines, [takeDirective, takeLiteral, takeOutput], { setOff: 1, hasTables: true });

const ADOC_KINDS = { "-": "block", ".": "block", "/": "comment", "+": "string" } as const;

function takeDelimited(lines: readonly string[], index: number): Taken | undefined {
  const line = (lines[index] as string).trimEnd();
  const sign = /^([-./+])\1{3,}$/.exec(line)?.[1] as keyof typeof ADOC_KINDS | undefined;
  const above = lines[index - 1] ?? "";
  // A line of dashes as long as the words above it makes them a heading.
  if (!sign || (/^\w/.test(above) && Math.abs(above.trimEnd().length - line.length) <= 1 && sign === "-"))
    return undefined;
  const end = indexFrom(lines, index + 1, (other) => other.trimEnd() === line);
  const attributes = [above, lines[index - 2] ?? ""].find((other) => other.startsWith("[")) ?? "";
  const language = /^\[(?:source[^,]*)?, *([\w+#-]+)/.exec(attributes)?.[1];
  const hazards = [hazard(new RegExp(`^${literally(line)}$`), "would end the block")];
  return [end + 1, { ...blockOf(index + 1, end, "", language), kind: ADOC_KINDS[sign], hazards }];
}

/** A paragraph that begins with a blank is shown as it is typed. */
function takeIndented(lines: readonly string[], start: number): Taken | undefined {
  if (!/^\s+\S/.test(lines[start] as string) || !isBlank(lines[start - 1] ?? "")) return undefined;
  let end = start;
  do end = indexFrom(lines, indexFrom(lines, end, isBlank), (line) => !isBlank(line));
  while (/^\s/.test(lines[end] ?? ""));
  while (isBlank(lines[end - 1] as string)) end--;
  const home = { start, end };
  return [end, { ...blockOf(start, end, sharedIndent(linesIn(lines, home))), home }];
}

function takeAdocTable(lines: readonly string[], index: number): Taken | undefined {
  const isRule = (line: string): boolean => /^\|={3,}\s*$/.test(line);
  return isRule(lines[index] as string) ? [indexFrom(lines, index + 1, isRule) + 1] : undefined;
}

export const splitAsciiDoc: Splitter = (lines) =>
  splitBy(lines, [
    takeDelimited,
    takeFence,
    takeAdocTable,
    marked(/^\/\/(?!\/)/),
    takeIndented,
    skipping(/^(=+( |$)|\[.*\]$|--$|\+$)/),
  ]);

const followsResults = (lines: readonly string[], index: number): boolean =>
  /^\s*#\+results/i.test(lines[index - 1] ?? "");

function takeOrgBlock(lines: readonly string[], index: number): Taken | undefined {
  const line = lines[index] as string;
  const [, name, language] = /^\s*#\+begin_(src|example|comment|export)\b *(\S*)/i.exec(line) ?? [];
  if (!name) return undefined;
  const closing = new RegExp(`^\\s*#\\+end_${name}\\b`, "i");
  // A heading ends everything.
  const end = indexFrom(lines, index + 1, (other) => closing.test(other) || /^\*+ /.test(other));
  if (!closing.test(lines[end] ?? "")) return undefined;
  const prefix = sharedIndent(linesIn(lines, { start: index + 1, end }), depthOf(line));
  const block = blockOf(index + 1, end, prefix, /src/i.test(name) ? language : "");
  const kind = followsResults(lines, index) ? "output" : /export/i.test(name) ? "string" : "block";
  return [end + 1, { ...block, kind, hazards: [hazard(/^\s*#\+\w*/, "would be read as a keyword of Org")] }];
}

const ORG_TAKERS = [
  takeOrgBlock,
  marked(/^\s*:(?= |$)/, (lines, start) => ({ kind: followsResults(lines, start) ? "output" : "block" })),
  marked(/^\s*#(?= |$)/),
  skipping(/^\*+ |^\s*#\+/),
];

export const splitOrg: Splitter = (lines) => splitBy(lines, ORG_TAKERS, { setOff: 1, hasTables: true });
