// Finds the comments and strings of source code, by the delimiters of its language.

import type { Hazard, PassageKind } from "../passage.js";

/** One kind of comment or string. */
export interface Delimiter {
  /** What the lines in it are. `code` is for what cannot hold a picture, but may hide another delimiter. */
  readonly kind: PassageKind;
  /** It is matched with `^` and `$` at each line. Without a `close`, it is all of the thing. */
  readonly open: RegExp;
  /** `line` is for a comment that runs to the end of its line. */
  readonly close?: "line" | ((opening: RegExpExecArray) => string);
  /** Whether a backslash hides the next character. */
  readonly escapes?: boolean;
  /** What opens one more level of it, as a pattern. */
  readonly nests?: (opening: RegExpExecArray) => string | undefined;
  /** What begins a piece of code inside it, as a pattern that ends in a bracket. */
  readonly inserts?: string;
  /** Whether it is something else, such as a shift, if nothing closes it. */
  readonly mayBeOperator?: boolean;
  /** Whether it is a docstring where it is a statement by itself. */
  readonly documents?: boolean;
  readonly hazards?: readonly Hazard[];
  readonly rule?: string;
  readonly setOff?: number;
  readonly isHtml?: boolean;
}

/** A comment or a string, by its offsets in the text. */
export interface Lexeme {
  readonly delimiter: Delimiter;
  readonly kind: PassageKind;
  readonly from: number;
  readonly bodyFrom: number;
  readonly bodyTo: number;
  readonly to: number;
  /** What would close it or open another level, which its text cannot have. */
  readonly hazards: readonly Hazard[];
}

/** Code in strings in code, and so on. Past this, a file is not what its name says. */
const MOST_LEVELS = 40;

const BRACKET: Delimiter = { kind: "code", open: /[()[\]{}]/ };

class Lexer {
  private readonly text: string;
  /** What was looked for to the end of the text, and need not be again. */
  private readonly absent = new Set<string>();
  /** Each delimiter with its next match, which is looked for again only once it has been passed. */
  private readonly searches: { delimiter: Delimiter; pattern: RegExp; next: RegExpExecArray | null | undefined }[];

  constructor(text: string, delimiters: readonly Delimiter[]) {
    this.text = text;
    this.searches = [...delimiters, BRACKET].map((delimiter) => ({
      delimiter,
      pattern: new RegExp(delimiter.open, `gm${delimiter.open.flags}`),
      next: undefined,
    }));
  }

  /** Of two that open at one place, the one that is listed first wins. */
  private nextOpening(from: number): readonly [Delimiter, RegExpExecArray] | undefined {
    let first: [Delimiter, RegExpExecArray] | undefined;
    for (const search of this.searches) {
      if (search.next === undefined || (search.next && search.next.index < from)) {
        search.pattern.lastIndex = from;
        search.next = search.pattern.exec(this.text);
      }
      if (search.next && (!first || search.next.index < first[1].index)) first = [search.delimiter, search.next];
    }
    return first;
  }

  /** Reads code up to a bracket that it did not open, or on level 0 to the end. Returns the offset after that. */
  code(start: number, level: number, found: Lexeme[] = []): number {
    let depth = 0;
    for (let at = start; level < MOST_LEVELS; ) {
      const [delimiter, opening] = this.nextOpening(at) ?? [];
      if (!delimiter || !opening) break;
      if (delimiter === BRACKET) {
        at = opening.index + 1;
        if ("([{".includes(opening[0])) depth++;
        else if (depth > 0) depth--;
        else if (level > 0) return at;
        continue;
      }
      const lexeme = this.lexeme(delimiter, opening, level);
      if (lexeme) found.push(depth === 0 && this.isDocstring(lexeme) ? { ...lexeme, kind: "docstring" } : lexeme);
      at = Math.max(lexeme?.to ?? 0, opening.index + 1);
    }
    return this.text.length;
  }

  private isDocstring({ delimiter, kind, from, to }: Lexeme): boolean {
    if (!delimiter.documents || kind === "unsure") return false;
    const [before, after] = [/(?<=(?:^|(?<![\\=])\n)[ \t]*)/y, /[ \t]*(#|\n|$)/y];
    [before.lastIndex, after.lastIndex] = [from, to];
    return before.test(this.text) && after.test(this.text);
  }

  private lexeme(delimiter: Delimiter, opening: RegExpExecArray, level: number): Lexeme | undefined {
    const { text } = this;
    const { kind, close, hazards = [] } = delimiter;
    const bodyFrom = opening.index + opening[0].length;
    const whole = { delimiter, kind, from: opening.index, bodyFrom, hazards };
    if (typeof close !== "function") {
      const to = close === "line" ? text.indexOf("\n", bodyFrom) : bodyFrom;
      return { ...whole, bodyTo: to, to };
    }
    const [closing, nesting] = [close(opening), delimiter.nests?.(opening)];
    const end = this.absent.has(closing) ? undefined : this.closing(bodyFrom, delimiter, closing, nesting, level);
    if (!end && !nesting) this.absent.add(closing);
    if (!end)
      return delimiter.mayBeOperator ? undefined : { ...whole, kind: "unsure", bodyTo: text.length, to: text.length };
    const noun = kind === "comment" ? "comment" : kind === "block" ? "block" : "string";
    const own = [
      ...(end[0] === "" ? [] : [{ pattern: new RegExp(closing), harm: `would end the ${noun}` }]),
      ...(nesting ? [{ pattern: new RegExp(nesting), harm: `would begin another ${noun} inside this one` }] : []),
    ];
    return { ...whole, hazards: [...own, ...hazards], bodyTo: end.index, to: end.index + end[0].length };
  }

  private closing(
    from: number,
    { escapes, inserts }: Delimiter,
    close: string,
    nesting: string | undefined,
    level: number,
  ): RegExpExecArray | undefined {
    const parts = [
      `(?<close>${close})`,
      inserts && `(?<insert>${inserts})`,
      nesting && `(?<nest>${nesting})`,
      escapes && String.raw`\\[^]`,
    ];
    const pattern = new RegExp(parts.filter(Boolean).join("|"), "gm");
    pattern.lastIndex = from;
    let depth = 0;
    for (let match = pattern.exec(this.text); match; match = pattern.exec(this.text)) {
      const { close, insert, nest } = match.groups ?? {};
      if (close !== undefined && depth-- === 0) return match;
      if (nest) depth++;
      if (insert) pattern.lastIndex = this.code(pattern.lastIndex, level + 1);
    }
    return undefined;
  }
}

/** In order. `text` ends in a line end. What is never closed is `unsure`. */
export function lex(text: string, delimiters: readonly Delimiter[]): Lexeme[] {
  const found: Lexeme[] = [];
  new Lexer(text, delimiters).code(0, 0, found);
  return found;
}
