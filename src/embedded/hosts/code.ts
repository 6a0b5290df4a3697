// The comments and strings of source code, as runs of lines with their margins.

import { hasEdge } from "../diagram-rows.js";
import { indexFrom, type LineRange, linesIn, type Passage } from "../passage.js";
import { columnsOf, depthOf, isBlank, sharedIndent } from "../prefix.js";
import type { Language } from "./languages.js";
import { type Lexeme, lex } from "./lexer.js";

/** The lines of a lexeme, and what they have before and after its text. */
interface LexemeLines extends LineRange {
  readonly lexeme: Lexeme;
  readonly opener: string;
  readonly closer: string;
  /** Whether no code stands on its lines. */
  readonly isAlone: boolean;
}

const STAR = /^[ \t]*\*{1,2}(?![*/])/;

/** A comment's marker, with the space after it unless a picture stands right against it. */
export function prefixAfter(mark: string, lines: readonly string[]): string {
  const isTight = (line: string): boolean => /\S/.test(line.charAt(mark.length)) && hasEdge(line.slice(mark.length));
  return lines.some(isTight) ? mark : `${mark} `;
}

function* withLines(text: string, lexemes: readonly Lexeme[]): Generator<LexemeLines> {
  let [line, lineFrom, lineTo] = [0, 0, text.indexOf("\n")];
  const goTo = (offset: number): void => {
    while (lineTo < Math.min(offset, text.length - 1))
      [line, lineFrom, lineTo] = [line + 1, lineTo + 1, text.indexOf("\n", lineTo + 1)];
  };
  for (const lexeme of lexemes) {
    const { from, bodyFrom, bodyTo, to } = lexeme;
    goTo(from);
    const [start, opener, before] = [
      line,
      text.slice(lineFrom, Math.min(bodyFrom, lineTo)),
      text.slice(lineFrom, from),
    ];
    // What ends where a line begins, as a YAML block does, has nothing of that line.
    goTo(to > from && text[to - 1] === "\n" ? to - 1 : to);
    const closer = text.slice(Math.max(bodyTo, lineFrom), lineTo);
    yield { lexeme, start, end: line + 1, opener, closer, isAlone: isBlank(before) && isBlank(text.slice(to, lineTo)) };
  }
}

class CodeSplitter {
  private readonly lines: readonly string[];
  private readonly language: Language;

  constructor(lines: readonly string[], language: Language) {
    this.lines = lines;
    this.language = language;
  }

  private passageOf({ lexeme }: LexemeLines, home: LineRange): Passage {
    const { kind, hazards, delimiter } = lexeme;
    const { rule, setOff, isHtml } = delimiter;
    const { hazards: always = [], runsExamples, names } = this.language;
    const examples = runsExamples ? names.split(" ")[0] : undefined;
    const all = [...hazards, ...always];
    return { ...home, home, kind, role: kind, prefix: "", hazards: all, rule, setOff, isHtml, examples, language: "" };
  }

  /** Comments of one line each, which begin alike. */
  private ofRun(first: LexemeLines, end: number): Passage[] {
    const range = { start: first.start, end };
    const lines = linesIn(this.lines, range);
    const suffix = first.closer ? ` ${first.closer.trim()}` : undefined;
    const passage = { ...this.passageOf(first, range), prefix: prefixAfter(first.opener, lines), suffix };
    const { output } = this.language;
    const split = range.start + indexFrom(lines, 0, (line) => output?.test(line.slice(first.opener.length)) === true);
    return [
      { ...passage, end: split },
      { ...passage, start: split, kind: "output" },
    ];
  }

  /** A comment or a string of several lines. */
  private ofSpan(span: LexemeLines): Passage[] {
    const { lines } = this;
    const whole = this.passageOf(span, { start: span.start, end: span.end });
    const textOf = (index: number): string => {
      const line = lines[index] as string;
      return line.slice(
        index === span.start ? span.opener.length : 0,
        index === span.end - 1 ? line.length - span.closer.length : undefined,
      );
    };
    const hasText = (index: number): boolean => /[^\s*\\]/.test(textOf(index));
    const start = hasText(span.start) ? span.start : span.start + 1;
    const end = Math.max(start, hasText(span.end - 1) ? span.end : span.end - 1);
    const inner = linesIn(lines, { start: span.start + 1, end });
    const star = whole.kind === "comment" ? commonStar(inner) : undefined;
    const runs = runsOf(
      { start, end },
      (index) => star !== undefined && (index === span.start || (lines[index] as string).startsWith(star)),
    );
    return runs.map(({ isMarked, ...run }) => {
      const own = linesIn(lines, { start: Math.max(run.start, span.start + 1), end: run.end });
      const prefix =
        star !== undefined && isMarked ? prefixAfter(star, own) : this.indentIn(span, own, hasEdge(textOf(span.start)));
      const gap = Math.min(depthOf(textOf(span.start)), Math.max(0, columnsOf(prefix) - columnsOf(span.opener)));
      const last = textOf(span.end - 1);
      return {
        ...whole,
        ...run,
        prefix,
        opener: run.start === span.start ? span.opener + " ".repeat(gap) : undefined,
        closer: run.end === span.end && span.closer ? last.slice(last.trimEnd().length) + span.closer : undefined,
      };
    });
  }

  /** What is further in than text would be is a part of the picture, which can then be moved back. */
  private indentIn(
    { lexeme: { kind }, opener }: LexemeLines,
    lines: readonly string[],
    beginsPicture: boolean,
  ): string {
    if (kind !== "comment" && kind !== "docstring") return sharedIndent(lines, kind === "block" ? 0 : Infinity);
    const afterOpener = columnsOf(opener) + 1;
    const most = kind === "docstring" && !beginsPicture ? depthOf(opener) : Math.max(afterOpener, depthOf(opener) + 4);
    return sharedIndent(lines.some((line) => !isBlank(line)) ? lines : [opener], most);
  }

  split(): Passage[] {
    const text = `${this.lines.join("\n")}\n`;
    const all = [...withLines(text, lex(text, this.language.delimiters))];
    const passages: Passage[] = [];
    const isCode = new Set<number>();
    for (let index = 0; index < all.length; index++) {
      const first = all[index] as LexemeLines;
      if (isOwnLine(first)) {
        let { end } = first;
        for (let next = all[index + 1]; next?.start === end && areAlike(first, next); next = all[++index + 1]) end++;
        passages.push(...this.ofRun(first, end));
        continue;
      }
      for (let line = first.start; line < first.end; line++) isCode.add(line);
      const { kind } = first.lexeme;
      const isSpan = kind === "docstring" || (first.end - first.start > 1 && kind !== "code");
      if (isSpan) passages.push(...this.ofSpan(first));
    }
    return withCodeBetween(passages, isCode, this.lines.length);
  }
}

const isOwnLine = ({ lexeme, start, end, isAlone }: LexemeLines): boolean =>
  lexeme.kind === "comment" && end === start + 1 && isAlone;

const areAlike = (a: LexemeLines, b: LexemeLines): boolean =>
  isOwnLine(b) && a.opener === b.opener && a.closer.trim() === b.closer.trim();

/** The ` *` that most lines of a comment begin with, if they do. */
function commonStar(lines: readonly string[]): string | undefined {
  const inked = lines.filter((line) => !isBlank(line));
  const star = inked.map((line) => STAR.exec(line)?.[0]).find(Boolean);
  return star && 2 * inked.filter((line) => line.startsWith(star)).length > inked.length ? star : undefined;
}

function runsOf({ start, end }: LineRange, marks: (index: number) => boolean): (LineRange & { isMarked: boolean })[] {
  const runs = [{ start, end: start, isMarked: marks(start) }];
  for (let index = start; index < end; index++) {
    const last = runs.at(-1) as (typeof runs)[number];
    if (last.isMarked === marks(index)) last.end++;
    else runs.push({ start: index, end: index + 1, isMarked: !last.isMarked });
  }
  return runs;
}

/** A picture in bare code is no code, as in `#if 0`, or it would not compile. But the language may have been misread. */
function withCodeBetween(passages: readonly Passage[], isCode: ReadonlySet<number>, count: number): Passage[] {
  const all: Passage[] = [];
  let next = 0;
  const addCode = (end: number): void => {
    if (next >= end) return;
    for (const { isMarked, ...run } of runsOf({ start: next, end }, (index) => isCode.has(index)))
      all.push({ ...run, prefix: "", kind: isMarked ? "code" : "unsure" });
  };
  for (const passage of passages) {
    // Where one string ends on the line that the next begins on, the first has that line.
    if (passage.start < next) continue;
    addCode(passage.start);
    all.push(passage);
    next = passage.end;
  }
  addCode(count);
  return all;
}

export const splitCode = (lines: readonly string[], language: Language): Passage[] =>
  lines.length === 0 ? [] : new CodeSplitter(lines, language).split();
