// The rows of one diagram in a file, and the lines that would hold another picture in their place.

import { InputError, quote } from "../base/errors.js";
import type { Point } from "../base/geometry.js";
import { Source } from "../sprites/formats/source.js";
import { linesOf } from "../sprites/limits.js";
import { hasEdge } from "./diagram-rows.js";
import { FilePicture } from "./file-picture.js";
import { countNonTables, hasTable } from "./grid-tables.js";
import type { NewBlock } from "./hosts/table.js";
import { withMargins } from "./margins.js";
import { bodyOf, type LineRange, linesIn, type Margins, type Passage, type PassageKind } from "./passage.js";
import { columnsOf, isBlank, leastDepth } from "./prefix.js";

/** New lines in the place of some. */
export interface LineChange extends LineRange {
  readonly lines: readonly string[];
  /** The passage that they must still be a part of; undefined if they are a new block. */
  readonly passage: Passage | undefined;
  /** The lines of them that only stand round the picture, or are blank rows of it. */
  readonly isSpare: (index: number) => boolean;
}

const ENTITIES: Readonly<Record<string, string>> = { "&lt;": "<", "&gt;": ">", "&amp;": "&" };
const ENTITY = /&(?:lt|gt|amp);/g;

/** Each row in a string of its own: `print("+--+")`, or `"| a |\n" +`. */
const QUOTED_ROW = /^\s*(?:[\w.]+[ (]+|<< ?|\+ )?(["'`]).*\1[\s),;+\\]*$/;
/** Each row after the same word, which a test looks for: `CHECK: +--+`. */
const TAGGED_ROW = /^\s*(?:[A-Z][A-Z-]+:|=>|>) /;

/** What a line of a program ends in, or has, and a row of a diagram does not. */
const STATEMENT = /[\w)+];$|^[^|│]*( = |[{}]$|\) [+|]$)/;

function kindOf(passage: Passage, body: readonly string[]): PassageKind {
  const inked = body.filter((row) => !isBlank(row));
  if (inked.length < 2 || passage.kind === "diff") return passage.kind;
  // `i++` above `j++` is a box to the finder.
  if (passage.kind === "unsure" && inked.some((row) => STATEMENT.test(row) && !hasEdge(row))) return "code";
  if (passage.kind !== "comment" && inked.every((row) => QUOTED_ROW.test(row) && /[-|+\u2500-\u257f]/.test(row)))
    return "code";
  return passage.kind === "comment" && inked.every((row) => TAGGED_ROW.test(row)) ? "output" : passage.kind;
}

function countMatches(rows: readonly string[], pattern: RegExp): Map<string, number> {
  const counts = new Map<string, number>();
  const everywhere = new RegExp(pattern, `g${pattern.flags}`);
  for (const row of rows)
    for (const [text] of row.matchAll(everywhere)) if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

export class Region extends FilePicture implements LineRange {
  readonly start: number;
  readonly end: number;
  readonly passage: Passage;
  readonly margins: Margins;
  readonly kind: PassageKind;
  /** Its lines as the file has them, and without their margins. */
  readonly lines: readonly string[];
  readonly body: readonly string[];
  /** The same with `<` for `&lt;`, if that is how they are shown. */
  private readonly rows: readonly string[];
  private readonly newBlock: Omit<NewBlock, "prefix"> | undefined;

  constructor(file: Source, passage: Passage, range: LineRange, margins: Margins, newBlock?: Omit<NewBlock, "prefix">) {
    const lines = linesIn(file.lines, range);
    const body = bodyOf(lines, margins);
    const hasEntities = passage.isHtml && body.some((row) => row.search(ENTITY) >= 0);
    const rows = hasEntities ? body.map((row) => row.replace(ENTITY, (name) => ENTITIES[name] as string)) : body;
    super(new Source(Buffer.from(rows.map((row) => `${row}\n`).join("")), "", { encoding: "utf-8" }), file.file);
    this.start = range.start;
    this.end = range.end;
    this.passage = passage;
    this.margins = margins;
    this.kind = kindOf(passage, body);
    this.lines = lines;
    this.body = body;
    this.rows = rows;
    this.newBlock = newBlock;
  }

  override get line(): number {
    return this.start + 1;
  }

  override origin(isNamed: boolean): Point {
    const { passage, body } = this;
    const x = columnsOf(this.margins.prefix);
    if (!isNamed) return { x, y: this.start };
    if (passage.home && (passage.kind === "comment" || passage.kind === "block"))
      return { x: x - columnsOf(passage.prefix), y: this.start - passage.start };
    const top = body.findIndex((row) => !isBlank(row));
    return top < 0 ? { x: 0, y: 0 } : { x: 0 - leastDepth(body), y: 0 - top };
  }

  /** Whether its lines mean a table, which must keep its pen and stay one. */
  get isTable(): boolean {
    const { hasTables = false, role = "" } = this.passage;
    return !/\b(block|marked|value|string)/.test(role) && hasTable(this.body, hasTables);
  }

  /** Whether it has escapes or tags, so that its columns are not those that are shown. */
  get hasMarkup(): boolean {
    return (this.passage.hazards ?? []).some(({ pattern }) => countMatches(this.body, pattern).size > 0);
  }

  /** HTML gets the entities that its rows had. */
  private escaped(row: string): string {
    const old = this.passage.isHtml ? this.body.join("\n") : "";
    const used: readonly string[] = old.match(ENTITY) ?? [];
    const entityFor = (char: string): string => used.find((name) => ENTITIES[name] === char) ?? char;
    // Its tags and other entities are in the picture as they were typed.
    return row.replace(/<\/?[a-z][^<>]*>|&#?\w+;|[<>&]/gi, (text) =>
      text.length > 1 && old.includes(text) ? text : text.replace(/[<>&]/g, entityFor),
    );
  }

  private checkHarmless(body: readonly string[]): void {
    for (const { pattern, harm } of this.passage.hazards ?? []) {
      const had = countMatches(this.body, pattern);
      const [text] = [...countMatches(body, pattern)].find(([text, count]) => count > (had.get(text) ?? 0)) ?? [];
      if (text !== undefined) throw new InputError(`${quote(text.trim())} ${harm}`);
    }
    if (this.isTable && countNonTables(body) > countNonTables(this.body))
      throw new InputError(
        "this is a table, and would no longer be read as one; to make it a diagram, put it in a code block",
      );
  }

  /**
   * The change that makes it hold `picture`, which is an edited `source`. A row that stays keeps its line as it is
   * spelt. Throws `InputError`.
   */
  changeTo(picture: Uint8Array): LineChange {
    const { start, end, margins, newBlock } = this;
    const rows = linesOf(Buffer.from(picture).toString());
    const bodies = new Map(this.rows.map((row, index) => [row, this.body[index] as string]));
    const body = rows.map((row) => bodies.get(row) ?? this.escaped(row));
    this.checkHarmless(this.rows === this.body ? body : body.map((row) => row.replace(ENTITY, " ")));
    const spellings = new Map<string, string[]>();
    withMargins(this.body, margins, this.lines).forEach((line, index) => {
      const others = spellings.get(line) ?? [];
      spellings.set(line, others);
      others.push(this.lines[index] ?? line);
    });
    const own = withMargins(body, margins, this.lines).map((line) => spellings.get(line)?.shift() ?? line);
    const { before = [], after = [] } = (own.length > 0 && newBlock) || {};
    const isSpare = (index: number): boolean => isBlank(body[index - before.length] ?? "");
    const passage = this.passage.role === undefined && newBlock ? undefined : this.passage;
    return { start, end, lines: [...before, ...own, ...after], passage, isSpare };
  }
}
