// The kinds of file that may have diagrams in them, by the names that files, `#!` lines and code fences give them.

import { basename } from "node:path";
import type { PassageKind, Splitter } from "../passage.js";
import { splitCode } from "./code.js";
import { LANGUAGES } from "./languages.js";
import { splitMarkdown } from "./markdown.js";
import { splitAsciiDoc, splitOrg, splitRst } from "./markups.js";
import { splitNotes } from "./notes.js";

/** The lines to put round a diagram where a file has no block for it yet, and before each of its rows. */
export interface NewBlock {
  readonly before: readonly string[];
  readonly prefix: string;
  readonly after: readonly string[];
}

export interface Host {
  /** In lower case, with spaces between. */
  readonly names: string;
  readonly split: Splitter;
  /** What all of it is at the freest. */
  readonly kind?: PassageKind;
  readonly newBlock?: NewBlock;
  readonly isCode?: boolean;
}

export const TEXT: Host = {
  names:
    "txt text plain plaintext none raw ascii asciiart ascii-art art diagram bob svgbob ditaa goat aafig utf8 utf-8 " +
    "unicode nohighlight no-highlight notrust ignore asc nfo sprite ans ansi pod wiki log",
  split: splitNotes,
};

/** What is none of the others may be any language. */
export const UNKNOWN: Host = { names: "", split: splitNotes, kind: "unsure" };

// biome-ignore format: a row for each.
const HOSTS: readonly Host[] = [
  TEXT,
  { names: "md markdown mdx mkd mdown qmd rmd", split: splitMarkdown, newBlock: { before: ["```text"], prefix: "", after: ["```"] } },
  { names: "rst rest", split: splitRst, newBlock: { before: ["::", ""], prefix: "   ", after: [] } },
  { names: "adoc asciidoc", split: splitAsciiDoc, newBlock: { before: ["...."], prefix: "", after: ["...."] } },
  { names: "org", split: splitOrg, newBlock: { before: ["#+begin_example"], prefix: "", after: ["#+end_example"] } },
  { names: "diff patch rej udiff", split: (lines) => [{ kind: "diff", start: 0, end: lines.length, prefix: "" }] },
  { names: "output out golden expected snap stdout stderr approved", split: splitNotes, kind: "output" },
  ...LANGUAGES.map((language): Host => ({ names: language.names, split: (lines) => splitCode(lines, language), isCode: true })),
];

const BY_NAME = new Map(HOSTS.flatMap((host) => host.names.split(" ").map((name) => [name, host] as const)));

/** By what follows a fence: `python`, `{r, echo=FALSE}`, `rust,no_run` or `{code-block} c`. */
export function hostOfLanguage(info: string): Host {
  const name = /[a-z][\w+#-]*/.exec(info.toLowerCase().replace(/^\s*\{code(-\w+)?\}/, ""))?.[0];
  return name === undefined || name.startsWith("ascii-") ? TEXT : (BY_NAME.get(name) ?? UNKNOWN);
}

/** By its `#!` line, or else its name. A file without an extension is text, unless it is named as a tool's file is. */
export function hostOfFile(file: string, firstLine = ""): Host {
  const name = basename(file)
    .toLowerCase()
    .replace(/(?<=\w\.\w+)\.(in|orig|bak)$/, "");
  const [stem = "", ...extensions] = name.replace(/^\./, "").split(".");
  const isNamed =
    extensions.length > 0 || name.startsWith(".") || /^[a-z]+file$/.test(name) || /^[A-Z]/.test(basename(file));
  const byName = isNamed ? (BY_NAME.get(name) ?? BY_NAME.get(extensions.at(-1) ?? stem)) : undefined;
  const program = /^#! ?\/\S*?(?:env(?: +-\S+)* +)?([a-z]+)[\d.]*(?:\s|$)/.exec(firstLine)?.[1];
  if (program && !byName?.isCode) return BY_NAME.get(program) ?? UNKNOWN;
  if (byName) return byName;
  if (/^[a-z]+file$/.test(stem)) return BY_NAME.get(stem) ?? UNKNOWN;
  return extensions.length > 0 || name.startsWith(".") ? UNKNOWN : TEXT;
}
