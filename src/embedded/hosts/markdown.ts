// Markdown's blocks, as CommonMark has them.

import { createRequire } from "node:module";
import type MarkdownIt from "markdown-it";
import { packagePath } from "../../files/folders.js";
import { diagramRows } from "../diagram-rows.js";
import { blockOf, indexFrom, linesIn, type Passage, type Splitter } from "../passage.js";
import { columnsOf, withoutPrefix, withoutTabs } from "../prefix.js";
import { continuationOf, fenceHazard } from "./notes.js";

type MarkdownToken = ReturnType<MarkdownIt["parse"]>[number];

const FRONT_MATTER: Readonly<Record<string, readonly [language: string, closing: RegExp]>> = {
  "---": ["yaml", /^(---|\.\.\.)\s*$/],
  "+++": ["toml", /^\+\+\+\s*$/],
};

let parser: MarkdownIt | undefined;

/** The parser is loaded at its first use, as that takes longer than all the rest of a command. */
function parse(lines: readonly string[]): MarkdownToken[] {
  if (!parser) {
    const Parser: typeof MarkdownIt = createRequire(packagePath("package.json"))("markdown-it");
    parser = new Parser("commonmark").disable(["inline", "text_join"]);
  }
  return parser.parse(`${lines.join("\n")}\n`, {});
}

function frontMatterOf(lines: readonly string[]): Passage | undefined {
  const [language, closing] = FRONT_MATTER[lines[0]?.trimEnd() ?? ""] ?? [];
  if (!language || !closing || !/^(#|[\w"'[-].*[:=\]])/.test(lines[1] ?? "")) return undefined;
  const end = indexFrom(lines, 1, (line) => closing.test(line));
  return end < lines.length ? { kind: "prose", role: "front matter", start: 1, end, prefix: "", language } : undefined;
}

/** What a line has before `content`, which is the rest of it as the parser has it: with a part of a tab as spaces. */
function leadOf(line: string, content: string): string {
  if (line.endsWith(content)) return line.slice(0, line.length - content.length);
  const lead = withoutTabs(line.slice(0, line.length - content.trimStart().length));
  return lead.slice(0, lead.length - columnsOf(content.slice(0, content.length - content.trimStart().length)));
}

/** The margins of a block whose first line may have the bullet of a list. */
function marginsAfter(lead: string): Pick<Passage, "prefix" | "opener"> {
  const prefix = continuationOf(lead);
  return { prefix, opener: prefix === lead ? undefined : lead };
}

/** `prefix` with no more blanks at its end than all of these lines have. */
function narrowed(prefix: string, lines: readonly string[]): string {
  const inked = lines.filter((line) => withoutPrefix(line, prefix).trim() !== "").map(withoutTabs);
  let shared = prefix;
  while (/\s$/.test(shared) && !inked.every((line) => line.startsWith(withoutTabs(shared))))
    shared = shared.slice(0, -1);
  return shared;
}

function passageOf({ type, map, content, markup, info }: MarkdownToken, lines: readonly string[]): Passage | undefined {
  const [start = 0, end = 0] = map ?? [];
  const line = lines[start] as string;
  const rows = content.split("\n");
  const lead = (): string => leadOf(line, rows[0] as string);
  if (type === "fence") {
    const inside = { start: start + 1, end: start + rows.length };
    const prefix = narrowed(continuationOf(line.slice(0, line.indexOf(markup))), linesIn(lines, inside));
    return { ...blockOf(inside.start, inside.end, prefix, info, end), hazards: [fenceHazard(markup)] };
  }
  if (type === "code_block") return { ...blockOf(start, end, ""), ...marginsAfter(lead()), home: { start, end } };
  if (type === "html_block")
    return { kind: "prose", role: "html", start, end, ...marginsAfter(lead()), language: "html" };
  if (type !== "paragraph_open") return undefined;
  const { prefix, opener } = marginsAfter(/^(?:\s*(?:>|(?:[-*+]|\d+[.)])(?=\s)))*\s*/.exec(line)?.[0] as string);
  const shared = opener ? prefix : narrowed(prefix, linesIn(lines, { start, end }));
  return { kind: "prose", role: "prose", start, end, prefix: shared, opener };
}

/**
 * A diagram that is in no block is read as several things, if it has a blank row or its first row stands far in:
 *
 *           +---+       an indented block
 *     +---->| a |       a paragraph
 */
function joined(above: Passage | undefined, below: Passage, lines: readonly string[]): Passage | undefined {
  const isLoose = (passage: Passage): boolean => passage.role === "prose" || passage.home?.start === passage.start;
  if (!above || !isLoose(above) || below.role !== "prose" || below.opener) return undefined;
  const whole = { start: above.start, end: below.end };
  const prefix = narrowed(above.prefix, linesIn(lines, whole));
  const between = linesIn(lines, { start: above.end, end: below.start });
  if (above.opener || between.some((line) => /[^\s>]/.test(line))) return undefined;
  if (between.length > 0 && above.kind === "block") return undefined;
  const near = linesIn(lines, {
    start: Math.max(above.start, above.end - 2),
    end: Math.min(below.end, below.start + 2),
  });
  const [rows] = diagramRows(near.map((line) => withoutPrefix(line, prefix)));
  return rows && rows.end - rows.start === near.length ? { ...below, ...whole, prefix } : undefined;
}

export const splitMarkdown: Splitter = (all) => {
  const front = frontMatterOf(all);
  const lines = front ? all.map((line, index) => (index <= front.end ? "" : line)) : all;
  const found: { passage: Passage; level: number }[] = [];
  for (const token of parse(lines)) {
    const passage = passageOf(token, lines);
    if (!passage) continue;
    const last = found.at(-1);
    const whole = last?.level === token.level ? joined(last.passage, passage, lines) : undefined;
    if (last && whole) last.passage = whole;
    else found.push({ passage, level: token.level });
  }
  const passages = found.map(({ passage, level }) => ({ ...passage, role: `${passage.role} ${level}` }));
  return front ? [front, ...passages] : passages;
};
