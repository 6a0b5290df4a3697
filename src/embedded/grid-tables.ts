// In reStructuredText and Org a box of `+-|` is a table, and one with a rule of `=` is in Pandoc's Markdown too.

import { columnsOf } from "./prefix.js";

const BORDER = /^\+[-=+:]+\+$/;

const paragraphsOf = (rows: readonly string[]): string[][] =>
  rows
    .map((row) => row.trimEnd())
    .join("\n")
    .split(/\n{2,}/)
    .map((paragraph) => paragraph.split("\n").filter(Boolean))
    .filter((paragraph) => paragraph.length > 0);

const looksLikeTable = (rows: readonly string[]): boolean =>
  [rows[0], rows.at(-1)].every((row) => BORDER.test(row?.trim() ?? "")) && rows.every((row) => /^\s*[+|]/.test(row));

/** A table that stands further in is a quotation. */
const isSound = (rows: readonly string[]): boolean =>
  rows[0]?.startsWith("+") === true &&
  looksLikeTable(rows) &&
  rows.every((row) => /[+|]$/.test(row) && columnsOf(row) === columnsOf(rows[0] as string));

/** Whether any paragraph is a table, ragged or not. Without `isAnyGrid`, only one with a heading counts. */
export const hasTable = (rows: readonly string[], isAnyGrid: boolean): boolean =>
  paragraphsOf(rows).some(
    (paragraph) => looksLikeTable(paragraph) && (isAnyGrid || paragraph.some((row) => row.includes("+=="))),
  );

/** How many paragraphs would not be read as tables. */
export const countNonTables = (rows: readonly string[]): number =>
  paragraphsOf(rows).filter((paragraph) => !isSound(paragraph)).length;
