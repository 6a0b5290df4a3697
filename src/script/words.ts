// Splitting a line into words as a shell does, but with nothing expanded and nothing run.

import { InputError } from "../base/errors.js";

/** A piece of a word: in `$'`, `'` or `"`, after a backslash, or bare. */
const PIECE = /\$'((?:[^'\\]|\\.)*)'|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|((?:[^\s'"\\$]|\$(?!'))+)/suy;
/** Most lines with quotes have only whole words in them, and nothing escaped. Those are split in one go. */
const SIMPLY_QUOTED = /^(?:\s*(?:'[^']*'|"[^"\\]*"|[^\s'"\\#]+)(?!\S)){1,50}\s*$/;
const SPACE = /\s*/y;
const ESCAPES: Partial<Record<string, string>> = { n: "\n", t: "\t", e: "\x1b" };

export interface Words {
  readonly words: string[];
  /** What followed them, from its `#` on. */
  readonly comment: string | undefined;
  /** The line ends in a backslash, so the next one belongs to it. */
  readonly goesOn: boolean;
}

function textOf({ 1: dollar, 2: single, 3: double, 4: escaped, 5: bare }: RegExpExecArray): string {
  return (
    dollar?.replace(/\\([nte\\'"])/g, (_, char: string) => ESCAPES[char] ?? char) ??
    double?.replace(/\\(["\\$`])/g, "$1") ??
    single ??
    escaped ??
    bare ??
    ""
  );
}

/** `spans` is given where each word is. Throws `InputError` for a quote that the line does not close. */
export function wordsOf(line: string, spans?: [from: number, to: number][]): Words {
  if (!spans && !/['"\\#]/.test(line)) return { words: line.match(/\S+/g) ?? [], comment: undefined, goesOn: false };
  if (!spans && SIMPLY_QUOTED.test(line)) {
    const words = (line.match(/'[^']*'|"[^"]*"|\S+/g) ?? []).map((word) =>
      /^['"]/.test(word) ? word.slice(1, -1) : word,
    );
    return { words, comment: undefined, goesOn: false };
  }
  const words: string[] = [];
  for (let at = 0; ; ) {
    SPACE.lastIndex = at;
    SPACE.test(line);
    const startsWord = at === 0 || SPACE.lastIndex > at;
    at = SPACE.lastIndex;
    const goesOn = line[at] === "\\" && at === line.length - 1;
    const isComment = startsWord && line[at] === "#";
    if (at === line.length || goesOn || isComment)
      return { words, comment: isComment ? line.slice(at) : undefined, goesOn };
    PIECE.lastIndex = at;
    const piece = PIECE.exec(line);
    if (!piece) {
      const other = line[at] === '"' ? "'" : '"';
      const quote = line[at] === "$" ? "$'" : line[at];
      throw new InputError(`a ${quote} is not closed; if it is meant as text, put the words in ${other}`);
    }
    words.push((startsWord ? "" : words.pop()) + textOf(piece));
    spans?.push([startsWord ? at : (spans.pop()?.[0] ?? at), PIECE.lastIndex]);
    at = PIECE.lastIndex;
  }
}

/** A word as it must be typed, in the plainest way that will do. */
export function quoted(word: string): string {
  if (/^[\p{L}\p{N}_.,:+/=@%-]+$/u.test(word)) return word;
  if (!/[\n\t\x1b]/.test(word) && !word.includes("'")) return `'${word}'`;
  if (!/[\n\t\x1b"\\$`]/.test(word)) return `"${word}"`;
  const names: Readonly<Record<string, string>> = { "\n": "n", "\t": "t", "\x1b": "e" };
  return `$'${word.replace(/[\n\t\x1b\\']/g, (char) => `\\${names[char] ?? char}`)}'`;
}
