// The kinds of comments and strings that languages have, to make the rows of `languages.ts` from.

import type { Hazard } from "../passage.js";
import type { Delimiter } from "./lexer.js";

export const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

export const hazard = (pattern: RegExp, harm: string): Hazard => ({ pattern, harm });

export const ESCAPE = hazard(/\\.?/, "would be read as an escape in the string");
export const insertion = (pattern: RegExp): Hazard => hazard(pattern, "would be read as code in the string");
export const TAG = hazard(/<[a-z/!?][^\s>]*>?|&#?\w+;/i, "would be read as HTML");

export const lineComment = (open: RegExp, more: Partial<Delimiter> = {}): Delimiter => ({
  kind: "comment",
  open,
  close: "line",
  ...more,
});

export const blockComment = (open: RegExp, close: string, more: Partial<Delimiter> = {}): Delimiter => ({
  kind: "comment",
  open,
  close: () => literally(close),
  ...more,
});

export const nestingComment = (open: string, close: string): Delimiter =>
  blockComment(new RegExp(literally(open)), close, { nests: () => literally(open) });

/** Something on one line that may have a delimiter in it: a short string, a character, a regular expression. */
export const opaque = (open: RegExp): Delimiter => ({ kind: "code", open });

/** A string that may span lines. It ends in `close`, where `$1` is what the first group of `open` matched. */
export const rawString = (open: RegExp, close = "$1", more: Partial<Delimiter> = {}): Delimiter => ({
  kind: "string",
  open,
  close: (opening) => literally(close.replace("$1", () => opening[1] ?? "")),
  ...more,
});

/** The same with backslash escapes, and with code inside it after `inserts`. */
export function escapedString(open: RegExp, inserts?: RegExp, more: Partial<Delimiter> = {}): Delimiter {
  const hazards = [ESCAPE, ...(inserts ? [insertion(inserts)] : []), ...(more.hazards ?? [])];
  return rawString(open, "$1", { escapes: true, ...(inserts && { inserts: inserts.source }), ...more, hazards });
}

/** Lines up to one that has only the word which `tag` names in its last group. Several on one line count as one. */
export function heredoc(tag: RegExp, ...hazards: Hazard[]): Delimiter {
  const wordOf = (line: string): string =>
    [...line.matchAll(new RegExp(tag, "g"))].at(-1)?.findLast((group) => group) ?? "";
  return {
    kind: "string",
    open: new RegExp(`${tag.source}.*\\n`),
    close: ([line]) => `^[ \\t]*${literally(wordOf(line))}(?=[;,)]*$)`,
    mayBeOperator: true,
    hazards,
  };
}

const PAIRS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

/** A string between any two signs, the first of which ends `open`: `%q(...)` or `q|...|`. */
export const bracketedString = (open: RegExp, ...hazards: Hazard[]): Delimiter => ({
  kind: "string",
  open,
  close: ([text]) => literally(PAIRS[text.slice(-1)] ?? text.slice(-1)),
  nests: ([text]) => (PAIRS[text.slice(-1)] ? literally(text.slice(-1)) : undefined),
  escapes: true,
  mayBeOperator: true,
  hazards: [ESCAPE, ...hazards],
});

/** All that follows a line such as `__END__`. */
export const trailer = (open: RegExp): Delimiter => ({ kind: "string", open, close: () => "(?![^])" });

/** What a YAML block's lines are indented by: as its header says, or as its first line is, if that is in far enough. */
function depthOfScalar({ groups = {} }: RegExpExecArray): number {
  const { lead = "", key, flags = "", first = "" } = groups;
  const parent = key && !key.startsWith("---") ? lead.length : lead.trimEnd().length - 1;
  const given = /\d/.exec(flags)?.[0];
  return given ? Math.max(0, parent) + Number(given) : Math.max(parent + 1, first.length);
}

export const YAML_BLOCK: Delimiter = {
  kind: "value",
  open: /^(?<lead> *(?:[-?] +)*)(?<key>[^\s#].*?: +|--- +)?(?:[&!]\S* +)*[|>](?<flags>[-+\d]*) *(?:#.*)?\n(?=(?: *\n)*(?<first> *))/,
  close: (opening) => `^(?! {${depthOfScalar(opening)}}| *\\n)|^(?=---\\s)|(?![^])`,
  rule: "YAML takes the indent of a block from its first row, so no row may begin further left than that",
};
