// Changes lines of art as little as it takes to show another picture. A cell that did not change keeps its text, and
// what takes no cell (escapes, links, zero-width characters) stays where it is. Callers read the result back to check it.

import { toAnsi } from "../../../grid/ansi/ansi-text.js";
import type { Grid } from "../../../grid/grid.js";
import { inkedColumns } from "../../../grid/inked-area.js";
import { textWidth } from "../../../grid/text-width.js";
import { FileStyle, type RowContext, RowWriter } from "./row-writer.js";
import { type Dialect, type Token, type TracedLine, trace } from "./virtual-terminal.js";

/** A picture as its lines show it, and as they should. */
export interface Revision {
  readonly before: Grid;
  readonly after: Grid;
  /** Whether colours count, and may be written. */
  readonly colored: boolean;
}

/** A token, with the columns that it covers. A `gap` passes over them, as a tab does. */
interface Piece {
  readonly token: Token;
  readonly kind: "glyph" | "gap" | "unseen";
  readonly x: number;
  readonly width: number;
}

/** Pieces that follow each other along one row. Without cursor moves and wrapping, each line is one run. */
interface Run {
  readonly y: number;
  readonly from: number;
  to: number;
  readonly pieces: Piece[];
  /** The cursor move that ends it. */
  jump?: Token;
}

/** From the old column `from` on, a row's cells now stand `by` columns further right. */
interface Shift {
  readonly from: number;
  readonly by: number;
}

const NO_SHIFT: Shift = { from: Infinity, by: 0 };
const CURSOR_FORWARD = /^\x1b\[\d*C$/;

/** Each row as text that is equal only for rows that look the same. */
export function rowKeys(grid: Grid, colored: boolean): string[] {
  return (colored ? toAnsi(grid) : grid.toString()).split("\n").slice(0, -1);
}

function pieceOf(token: Token): Piece | undefined {
  const { text, from, to } = token;
  const width = to.x - from.x;
  if (to.y === from.y && width === 0) return { token, kind: "unseen", x: from.x, width };
  const isGap = text === "\t" || CURSOR_FORWARD.test(text);
  if (isGap || text.startsWith("\x1b"))
    return isGap && to.y === from.y ? { token, kind: "gap", x: from.x, width } : undefined;
  // The last glyph of a row that wraps leaves the cursor at the start of the next; a wide one may itself wrap.
  if (to.y !== from.y && to.x > 0) return { token, kind: "glyph", x: 0, width: to.x };
  return { token, kind: "glyph", x: from.x, width: to.y === from.y ? width : textWidth(text) };
}

function runsOf({ tokens, end }: TracedLine): Run[] {
  const runs: Run[] = [];
  const begin = (x: number, y: number): Run => {
    const run = { y, from: x, to: x, pieces: [] };
    runs.push(run);
    return run;
  };
  const first = tokens[0]?.from ?? end;
  let run = begin(first.x, first.y);
  for (const token of tokens) {
    const piece = pieceOf(token);
    if (piece && piece.x < token.from.x) run = begin(0, token.to.y);
    if (piece) {
      run.pieces.push(piece);
      run.to = piece.x + piece.width;
    } else run.jump = token;
    if (!piece || token.to.y !== run.y) run = begin(token.to.x, token.to.y);
  }
  return runs;
}

/** Rewrites the runs of one row. */
class RowEdit {
  private readonly revision: Revision;
  private readonly y: number;
  private readonly context: RowContext;

  constructor(revision: Revision, y: number, context: RowContext) {
    this.revision = revision;
    this.y = y;
    this.context = context;
  }

  /** A run that is its whole row may shrink, and its end may move. One that `grows` takes what is drawn past it. */
  rewrite(run: Run, { isWholeRow, grows }: { isWholeRow: boolean; grows: boolean }): string {
    const out = new RowWriter(run.from, run.y, this.context);
    const end = inkedColumns(this.revision.after, this.y).to;
    const shift = isWholeRow ? this.findShift(run, end) : NO_SHIFT;
    for (const piece of run.pieces) {
      const isMoved = piece.x >= shift.from;
      const isGone = !isMoved && piece.x >= shift.from + shift.by;
      const at = isMoved ? piece.x + shift.by : Math.min(piece.x, shift.from + shift.by);
      out.fillTo(at);
      if (piece.kind === "unseen") out.keep(piece.token.text, 0);
      else if (piece.kind === "gap" && !isGone) this.keepGap(out, piece, at, end);
      else if (!isGone && out.x === at && this.isSame(piece.x, at)) out.keep(piece.token.text, piece.width);
      this.context.style.follow(piece.token);
    }
    out.fillTo(Math.max(isWholeRow ? 0 : run.to, grows ? end : 0));
    return out.finish();
  }

  private isSame(oldX: number, newX: number): boolean {
    const { before, after, colored } = this.revision;
    const describe = (grid: Grid, x: number): string => {
      if (grid.isBlank(x, this.y)) return " ";
      return grid.getChar(x, this.y) + (colored ? grid.getPackedStyle(x, this.y).key : "");
    };
    return describe(before, oldX) === describe(after, newX);
  }

  /** Lines the old and the new row up at their ends, unless the new one only goes on from the old. */
  private findShift({ pieces }: Run, newInkEnd: number): Shift {
    const oldEnd = inkedColumns(this.revision.before, this.y).to;
    const indent = pieces.find(({ token }) => token.text !== "\t")?.x ?? 0;
    const newEnd = newInkEnd === 0 ? Math.min(indent, oldEnd) : newInkEnd;
    const shorter = Math.min(oldEnd, newEnd);
    let head = 0;
    while (head < shorter && this.isSame(head, head)) head++;
    let tail = 0;
    while (head + tail < shorter && this.isSame(oldEnd - tail - 1, newEnd - tail - 1)) tail++;
    return newEnd > oldEnd && tail === 0 ? NO_SHIFT : { from: oldEnd - tail, by: newEnd - oldEnd };
  }

  /** A tab still reaches its stop after something is written at the start of its gap. */
  private keepGap(out: RowWriter, { token, x, width }: Piece, at: number, inkEnd: number): void {
    const end = at + width;
    let untouched = end;
    while (untouched > out.x && this.isSame(untouched - 1 - at + x, untouched - 1)) untouched--;
    out.fillTo(untouched);
    const hasStops = token.text === "\t" && this.context.dialect.colors === "terminal";
    const lands = hasStops ? out.x + 8 - (out.x % 8) === end || out.x >= inkEnd : out.x === at;
    if (out.x < end && lands) out.keep(token.text, end - out.x);
  }
}

/** What a first reading finds out about the rows. */
interface Survey {
  /** For each row, how many runs it has. */
  readonly runCounts: number[];
  /** For each row, the line whose end reaches furthest along it: the one to write on after. */
  readonly lastLines: (number | undefined)[];
  /** The lines that are a row of their own, in the plain style at both ends, and so can change places. */
  readonly movable: Set<number>;
}

function survey(lines: readonly string[], dialect: Dialect): Survey {
  const found: Survey = { runCounts: [], lastLines: [], movable: new Set() };
  const reaches: number[] = [];
  const style = new FileStyle(dialect);
  let index = 0;
  for (const line of trace(lines, dialect)) {
    const runs = runsOf(line);
    const { x, y } = line.end;
    const wasPlain = style.isPlain;
    for (const token of line.tokens) style.follow(token);
    for (const run of runs) found.runCounts[run.y] = (found.runCounts[run.y] ?? 0) + 1;
    if (x >= (reaches[y] ?? 0)) {
      reaches[y] = x;
      found.lastLines[y] = index;
    }
    if (wasPlain && style.isPlain && runs.length === 1 && y === index) found.movable.add(index);
    index++;
  }
  return found;
}

/** Finds the rows that were moved whole, so that they take their lines along. A row that was left gets an empty one. */
function findMoves(
  lines: readonly string[],
  changed: readonly number[],
  old: string[],
  now: string[],
): Map<number, string> {
  const leaving = new Map<string, number[]>();
  for (const y of changed.toReversed()) {
    const key = old[y];
    if (!key) continue;
    if (!leaving.has(key)) leaving.set(key, []);
    leaving.get(key)?.push(y);
  }
  const moves = new Map<number, string>();
  for (const y of changed) {
    const from = leaving.get(now[y] ?? "")?.pop();
    if (from === undefined) continue;
    moves.set(y, lines[from] as string);
    if (!moves.has(from) && !now[from]) moves.set(from, "");
  }
  return moves;
}

/** The lines of art that show `after`, given those that show `before`. */
export function rewriteRows(lines: readonly string[], dialect: Dialect, revision: Revision): string[] {
  const { before, after, colored } = revision;
  const [old, now] = [rowKeys(before, colored), rowKeys(after, colored)];
  const rows = Array.from({ length: Math.max(old.length, now.length) }, (_, y) => y);
  const changed = new Set(rows.filter((y) => (old[y] ?? "") !== (now[y] ?? "")));
  const padded = [...lines, ...now.map(() => "")];
  const { runCounts, lastLines, movable } = survey(padded, dialect);
  const free = [...changed].filter((y) => movable.has(y) && runCounts[y] === 1);
  const moves = findMoves(padded, free, old, now);
  const context = { grid: after, dialect, style: new FileStyle(dialect), colored };

  const rewriteRun = (run: Run, line: number, endsLine: boolean): string => {
    const grows = endsLine && lastLines[run.y] === line;
    const isWholeRow = grows && run.from === 0 && runCounts[run.y] === 1;
    if (changed.has(run.y)) return new RowEdit(revision, run.y, context).rewrite(run, { isWholeRow, grows });
    for (const { token } of run.pieces) context.style.follow(token);
    return run.pieces.map(({ token }) => token.text).join("");
  };
  const result = Array.from(trace(padded, dialect), (line, index) => {
    const parts = runsOf(line).map(
      (run, at, all) => rewriteRun(run, index, at === all.length - 1) + (run.jump?.text ?? ""),
    );
    return moves.get(index) ?? parts.join("");
  });
  // The padding goes again, and so do the last lines if they were erased.
  const isSpare = (index: number): boolean => /^\t*$/.test(result[index] as string) && result[index] !== lines[index];
  while (result.length > 0 && isSpare(result.length - 1)) result.pop();
  return result;
}
