// Which lines of a passage are the rows of a diagram, and which are the sentences round it. This goes by the look of
// each line, and not by the boxes that are found, so that a ragged diagram has the same rows as a straight one.

import { textWidth } from "../grid/text-width.js";
import type { LineRange } from "./passage.js";
import { depthOf, isBlank, leastDepth, withoutTabs } from "./prefix.js";

/** A piece of a box or a line, which sentences and code do not have. */
const PIECE = /[\u2500-\u259f\u2800-\u28ff]|\+[-=~]{2}|[-=~]{2}\+|\+ ?[-=] ?\+|([.,'`/\\#*])[-=~]{3,}[.'`/\\#*]/;
/** What they may have too. */
const STROKE = /\||---|<--|-->|(^| )[v^](?= |$)/;
/** Nothing but the signs of lines and their heads. */
const SIGNS = /^(?=.*[|^vV+/\\<>:\u2190-\u21ff\u25a0-\u25ff])[^\p{L}\p{N}]*(?:[vV](?!\p{L})[^\p{L}\p{N}]*)*$/u;
/** One sign all the way: a rule under a heading, or else the edge of a box. */
const RULE = /^([-=~*#./_^+])\1{2,}$/;
/** A row of a box whose walls are signs that text has too. */
const WALLED = /^([#*:!'"{}H∥≀⋮▮]).* \1$/;
/** What opens or closes something, in one markup or another. */
const MARKUP =
  /^(```|~~~\w|"""|'''|\/\*|\*\/|<!--|-->$|}?<\/?[a-z]+\b[^>]*>(\{@\w+)?$|\{?[@\\][a-z]{2}|\.\. |:[\w-]+:|[})\]]+[;,]?$)/i;
/** What a line that runs up or down can join. */
const UPRIGHT = /[|+v^/\\#*:!.'\u2500-\u25ff]/;
/** The end of a line, which a word may stand at. */
const LOOSE = { above: /[|vV^/\\│┃║┆┊╎▼▽↓▲┬╥╦]/, below: /[|vV^/\\│┃║┆┊╎▲△↑▼┴╨╩]/ };

/** Rows of words that stand by themselves between two parts of one diagram. More of them are text between two. */
const MOST_LABEL_ROWS = 3;

/** A line with one character for each of its columns. */
function columnsOfLine(line: string): string {
  return withoutTabs(line.replace(/\x1b\[[\d;:]*m/g, ""))
    .replace(/[。：]/g, ". ")
    .replace(/[^\0-\u02ff\u2010-\u2bff]/gu, (char) => "x".repeat(textWidth(char)))
    .trimEnd();
}

/** The number of words before the first wide gap. */
const countWords = (text: string): number =>
  text.split(/(?<![.:,;]) {2}| {3}/, 1)[0]?.match(/\S*\p{L}\S*/gu)?.length ?? 0;

const hasGaps = (text: string): boolean => /(?<![.:,; ]) {2}| {3}/.test(text);

class RowReader {
  private readonly rows: readonly string[];
  private readonly margin: number;

  constructor(lines: readonly string[]) {
    this.rows = lines.map(columnsOfLine);
    this.margin = leastDepth(this.rows);
  }

  private row(y: number): string {
    return this.rows[y] ?? "";
  }

  /** Whether one of these signs of a row goes on in the row above or below. */
  private joinsUp(y: number, signs: RegExp): boolean {
    return [...this.row(y).matchAll(signs)].some(({ index }) =>
      [y - 1, y + 1].some((other) => UPRIGHT.test(this.row(other).charAt(index))),
    );
  }

  private isDrawn(y: number): boolean {
    const text = this.row(y).trim();
    if (text === "" || RULE.test(text)) return false;
    const hasPiece = PIECE.test(text);
    if (!hasPiece && MARKUP.test(text)) return false;
    if (text.startsWith("|") || SIGNS.test(text)) return true;
    if (WALLED.test(text) && this.joinsUp(y, /(?<=^ *)\S/g)) return true;
    if (!hasPiece && !STROKE.test(text)) return false;
    // A sentence may mention a line:
    //
    //   Flags are joined with | and end in +--
    const isWordy = /^[\p{L}(]/u.test(text) && countWords(text) >= (hasPiece ? 5 : 3);
    return !isWordy || hasGaps(text) || this.joinsUp(y, /[|+\u2500-\u257f]/g);
  }

  /** Whether a line or a wall of the next row leads to the text of this one. */
  private hangs(y: number, from: "above" | "below"): boolean {
    const row = this.row(y);
    const other = this.row(from === "above" ? y - 1 : y + 1);
    if (RULE.test(row.trim()) && WALLED.test(other.trim())) return true;
    return LOOSE[from].test(other.slice(Math.max(0, depthOf(row) - 1), row.length + 1));
  }

  /** `left` is the column where the diagram beside it begins. */
  private isSentence(y: number, left: number): boolean {
    const text = this.row(y).trim();
    if (RULE.test(text) || MARKUP.test(text)) return true;
    const depth = depthOf(this.row(y));
    const words = countWords(text);
    if (depth > left + 4) return words >= 9;
    return words >= 4 || (!hasGaps(text) && words > 0 && (depth <= this.margin || /[.:]$/.test(text)));
  }

  /** Whether a row of text belongs to the diagram whose last drawn row is `above`, or whose first is `below`. */
  private isLabel(y: number, above: LineRange | undefined, below: LineRange | undefined): boolean {
    const text = this.row(y).trim();
    const hangs = [above?.end === y && this.hangs(y, "above"), below?.start === y + 1 && this.hangs(y, "below")];
    const isShort = RULE.test(text) || (countWords(text) < 5 && !/[.:]$/.test(text) && !MARKUP.test(text));
    if (hangs.every(Boolean) || (hangs.some(Boolean) && isShort)) return true;
    const beside = [above, below].flatMap((run) => (run ? leastDepth(this.rows.slice(run.start, run.end)) : []));
    return !this.isSentence(y, Math.min(...beside));
  }

  /** The runs of drawn rows. */
  private runs(): LineRange[] {
    const runs: { start: number; end: number }[] = [];
    for (let y = 0; y < this.rows.length; y++) {
      if (!this.isDrawn(y)) continue;
      const last = runs.at(-1);
      if (last?.end === y) last.end++;
      else runs.push({ start: y, end: y + 1 });
    }
    return runs;
  }

  private areOne(above: LineRange, below: LineRange): boolean {
    const between = Array.from({ length: below.start - above.end }, (_, index) => above.end + index);
    const texts = between.filter((y) => this.row(y) !== "");
    const isUnbroken = texts.length === between.length;
    // A rule across the middle of a diagram parts its layers.
    const isPart = (y: number): boolean =>
      (isUnbroken && RULE.test(this.row(y).trim())) || this.isLabel(y, above, below);
    return (isUnbroken || texts.length <= MOST_LABEL_ROWS) && texts.every(isPart);
  }

  diagrams(): LineRange[] {
    const runs = this.runs();
    const found: { start: number; end: number }[] = [];
    runs.forEach((run, index) => {
      const [before, next] = [runs[index - 1], runs[index + 1]];
      if (!before || !this.areOne(before, run)) {
        let { start } = run;
        const top = found.at(-1)?.end ?? 0;
        while (start > top && this.row(start - 1) !== "" && this.isLabel(start - 1, undefined, run)) start--;
        found.push({ start, end: run.end });
      }
      let { end } = run;
      while (end !== next?.start && this.row(end) !== "" && this.isLabel(end, run, undefined)) end++;
      (found.at(-1) as { end: number }).end = end;
    });
    return found.filter(({ start, end }) => end - start > 1);
  }
}

/** The rows of each diagram in these lines. Parts that have only blank lines between them are one diagram. */
export const diagramRows = (lines: readonly string[]): LineRange[] => new RowReader(lines).diagrams();

/** Whether a line has the edge of a box in it. */
export const hasEdge = (line: string): boolean => /[┌╭╔┏╒╓└╰╚┗][─═━╌┄]|[+.][-=]{2}/.test(line);

/** The lines round one that are not blank. */
export function paragraphAt(lines: readonly string[], index: number): LineRange {
  let [start, end] = [index, index + 1];
  while (!isBlank(lines[start - 1] ?? "")) start--;
  while (!isBlank(lines[end] ?? "")) end++;
  return { start, end };
}
