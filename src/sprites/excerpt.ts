// A picture that is only a part of a text file, such as a fence in Markdown or a comment in code.

import { InputError, quote } from "../base/errors.js";
import { type Block, blockAt, blocksOf, type Syntax, syntaxOf, wholeOf, withoutPrefix } from "../files/blocks.js";
import { splitLines, TAB_WIDTH, textWidth } from "../grid/text-width.js";
import { Source } from "./formats/source.js";
import { recognize } from "./formats/table.js";
import { linesOf } from "./limits.js";
import { withNewLines } from "./rewrite.js";

/** Lines to put before and after a picture that a file is to have for the first time. */
type Surround = readonly [before: readonly string[], after: readonly string[]];

/** A tab moves to a column of the file, which is no longer its place once the prefix is gone. */
function bodyOf(line: string, prefix: string): string {
  const body = withoutPrefix(line, prefix);
  if (!body.includes("\t")) return body;
  const [lead = "", whole = ""] = [prefix, prefix + body].map((text) => splitLines(text)[0]);
  return textWidth(lead) % TAB_WIDTH === 0 ? body : whole.slice(lead.length);
}

export class Excerpt {
  readonly block: Block;
  /** Its lines as the file has them, and without their prefix. */
  readonly lines: readonly string[];
  readonly body: readonly string[];
  private readonly surround: Surround;

  constructor(file: Source, block: Block, surround: Surround = [[], []]) {
    this.block = block;
    this.surround = surround;
    this.lines = file.lines.slice(block.start, block.end);
    this.body = this.lines.map((line) => bodyOf(line, block.prefix));
  }

  /** The number of its first line. */
  get line(): number {
    return this.block.start + 1;
  }

  /** The picture as a file of its own. */
  get source(): Source {
    return new Source(Buffer.from(this.body.map((line) => `${line}\n`).join("")), "", { encoding: "utf-8" });
  }

  /** The lines of the file that would hold `picture`, which is an edited `source`. Throws `InputError`. */
  linesFor(picture: Uint8Array): string[] {
    const { prefix, enders } = this.block;
    const old = new Map<string, string[]>();
    this.body.forEach((body, index) => {
      if (old.has(body)) old.get(body)?.push(this.lines[index] as string);
      else old.set(body, [this.lines[index] as string]);
    });
    const lines = linesOf(Buffer.from(picture).toString()).map((body) => {
      const kept = old.get(body)?.shift();
      const ender = kept === undefined ? enders.map((pattern) => pattern.exec(body)?.[0]).find(Boolean) : undefined;
      if (ender) throw new InputError(`${quote(ender.trim())} would end the block that the picture is in`);
      return kept ?? (body === "" ? prefix.trimEnd() : prefix + body);
    });
    return lines.length === 0 ? [] : [...this.surround[0], ...lines, ...this.surround[1]];
  }
}

/** New lines for those from `start` up to `end`. */
export interface Change {
  readonly start: number;
  readonly end: number;
  readonly lines: readonly string[];
}

/** A file with some changes, which are in order, and every other byte as it was. */
export function withChanges(file: Source, changes: readonly Change[]): { bytes: Buffer; losses: readonly string[] } {
  let next = 0;
  const lines = changes.flatMap(({ start, end, lines }) => {
    const before = file.lines.slice(next, start);
    next = end;
    return before.concat(lines);
  });
  const all = lines.concat(file.lines.slice(next));
  const isSame = all.length === file.lines.length && all.every((line, index) => line === file.lines[index]);
  return isSame ? { bytes: file.bytes, losses: [] } : withNewLines(file, all);
}

/** Undefined for art in a format of its own, such as `@sprite`, which has no parts. */
export function syntaxOfSource(file: Source): Syntax | undefined {
  const syntax = file.lines[0]?.startsWith("#!") ? "code" : syntaxOf(file.file);
  const format = recognize(file).name;
  return syntax === "markdown" || format === "text" || format === "ansi" || (syntax === "code" && format === "logo")
    ? syntax
    : undefined;
}

/** Corners, which every box has. It saves reading most blocks as pictures. */
const MAY_HAVE_BOX = /[\u2500-\u257f]|[+.#*][-=~ ]?[-=~]|###|\.\.\.|^ *-{3}/;

/** The parts of a file that may have boxes in them. */
export function excerptsOf(file: Source, { withCode = true } = {}): Excerpt[] {
  const syntax = syntaxOfSource(file);
  const blocks = syntax ? blocksOf(file.lines, syntax, withCode) : [];
  const mayHaveBox = ({ start, end }: Block): boolean =>
    end - start > 1 && file.lines.slice(start, end).some((line) => MAY_HAVE_BOX.test(line));
  return blocks.filter(mayHaveBox).map((block) => new Excerpt(file, block));
}

/** A new fence in the place of the lines from `start` up to `end`, with a blank line between it and any text. */
export function newFence(file: Source, start: number, end: number): Excerpt {
  const gap = (index: number): string[] => ((file.lines[index] ?? "").trim() === "" ? [] : [""]);
  const block = { ...wholeOf([]), start, end, enders: [/^\s*```/] };
  return new Excerpt(file, block, [
    [...gap(start - 1), "```text"],
    ["```", ...gap(end)],
  ]);
}

/** The part of a file that has this line, counted from 1. Throws `InputError`. */
export function excerptAt(file: Source, line: number): Excerpt {
  const syntax = syntaxOfSource(file);
  const count = file.lines.length;
  if (!syntax)
    throw new InputError(`this is ${recognize(file).label}, which opens only as a whole; leave out the line`);
  if (line < 1 || line > count + 1) throw new InputError(`there is no line ${line}; the file has ${count}`);
  const block = blockAt(file.lines, syntax, line - 1);
  const isBetweenParagraphs =
    syntax === "markdown" &&
    block.enders.length === 0 &&
    block.prefix === "" &&
    (file.lines[block.start] ?? "").trim() === "";
  return isBetweenParagraphs ? newFence(file, block.start, block.end) : new Excerpt(file, block);
}

/** How many of these lines are not blank. */
export const countInked = (lines: readonly string[]): number => lines.filter((line) => line.trim() !== "").length;

/** For text that an editor sends through us: the one comment or fence that is all of it, if it is that. */
export function onlyExcerptOf(file: Source): Excerpt | undefined {
  if (!syntaxOfSource(file)) return undefined;
  const inked = countInked(file.lines);
  const [first] = file.lines.flatMap((line, index) => (line.trim() === "" ? [] : index));
  const candidates = (["code", "markdown"] as const).map(
    (syntax) => new Excerpt(file, blockAt(file.lines, syntax, first ?? 0)),
  );
  return candidates.find(({ block, lines }) => {
    const own = countInked(lines);
    return block.prefix.trim() !== "" ? own === inked : block.enders.length > 0 && own + 2 === inked;
  });
}
