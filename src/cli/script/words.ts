// Splitting a line into words as a shell does, but with nothing expanded and nothing run.

import { InputError } from "../../base/errors.js";

/** A piece of a word: in `$'`, `'` or `"`, after a backslash, or bare. */
const PIECE = /\$'((?:[^'\\]|\\.)*)'|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|((?:[^\s'"\\$]|\$(?!'))+)/suy;
const SPACE = /\s*/y;
const ESCAPES: Partial<Record<string, string>> = { n: "\n", t: "\t" };

export interface Words {
  readonly words: string[];
  /** What followed them, from its `#` on. */
  readonly comment: string | undefined;
  /** The line ends in a backslash, so the next one belongs to it. */
  readonly goesOn: boolean;
}

function textOf({ 1: dollar, 2: single, 3: double, 4: escaped, 5: bare }: RegExpExecArray): string {
  return (
    dollar?.replace(/\\([nt\\'"])/g, (_, char: string) => ESCAPES[char] ?? char) ??
    double?.replace(/\\(["\\$`])/g, "$1") ??
    single ??
    escaped ??
    bare ??
    ""
  );
}

/** Throws `InputError` for a quote that the line does not close. */
export function wordsOf(line: string): Words {
  if (!/['"\\#]/.test(line)) return { words: line.match(/\S+/g) ?? [], comment: undefined, goesOn: false };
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
    at = PIECE.lastIndex;
  }
}
