// Changes lines of art as little as it takes to show another picture. A cell that did not change keeps its text, and
// what takes no cell (escapes, links, zero-width characters) stays where it is. Callers read the result back to check it.

import type { Grid } from "../../../grid/grid.js";
import { inkedColumns } from "../../../grid/inked-area.js";
import { toTabStop } from "../../../grid/text-width.js";
import { moveLines } from "./move-lines.js";
import { changedRows } from "./row-keys.js";
import { FileStyle, type RowContext, RowWriter } from "./row-writer.js";
import { type Piece, type Run, runsOf } from "./runs.js";
import { type Dialect, paint, trace } from "./virtual-terminal.js";

/** A picture as its lines show it, and as they should. */
export interface Revision {
  readonly before: Grid;
  readonly after: Grid;
  /** Whether colours count, and may be written. */
  readonly colored: boolean;
}

/** From the old column `from` on, a row's cells now stand `by` columns further right. */
interface Shift {
  readonly from: number;
  readonly by: number;
}

const NO_SHIFT: Shift = { from: Infinity, by: 0 };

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
    const oldEnd = inkedColumns(this.revision.before, this.y).to;
    const shift = isWholeRow ? this.findShift(run, oldEnd, end) : NO_SHIFT;
    for (const piece of run.pieces) {
      const isMoved = piece.x >= shift.from;
      const isGone = !isMoved && piece.x >= shift.from + shift.by;
      const at = isMoved ? piece.x + shift.by : Math.min(piece.x, shift.from + shift.by);
      out.fillTo(at);
      if (piece.kind === "unseen") out.keep(piece.token.text, 0);
      else if (piece.kind === "gap") {
        // A gap that led to something, and now leads to nothing, would be a stray tab at the end of the line.
        const isStranded = isWholeRow && piece.x < oldEnd && end > 0 && at + piece.width > end;
        if (!isGone && !isStranded) this.keepGap(out, piece, at, end);
      } else if (!isGone && out.x === at && this.isSame(piece.x, at)) out.keep(piece.token.text, piece.width);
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
  private findShift({ pieces }: Run, oldEnd: number, newInkEnd: number): Shift {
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
    const lands = hasStops ? out.x + toTabStop(out.x) === end || out.x >= inkEnd : out.x === at;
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

function rewriteInPlace(
  lines: readonly string[],
  dialect: Dialect,
  revision: Revision,
  { runCounts, lastLines }: Survey,
): string[] {
  const changed = changedRows(revision.before, revision.after, revision.colored);
  const context = { grid: revision.after, dialect, style: new FileStyle(dialect), colored: revision.colored };
  const rewriteRun = (run: Run, line: number, endsLine: boolean): string => {
    const grows = endsLine && lastLines[run.y] === line;
    const isWholeRow = grows && run.from === 0 && runCounts[run.y] === 1;
    if (changed.has(run.y)) return new RowEdit(revision, run.y, context).rewrite(run, { isWholeRow, grows });
    for (const { token } of run.pieces) context.style.follow(token);
    return run.pieces.map(({ token }) => token.text).join("");
  };
  return Array.from(trace(lines, dialect), (line, index) => {
    const runs = runsOf(line);
    return runs.map((run, at) => rewriteRun(run, index, at === runs.length - 1) + (run.jump?.text ?? "")).join("");
  });
}

/** The lines of art that show `after`, given those that show `before`. */
export function rewriteRows(lines: readonly string[], dialect: Dialect, revision: Revision): string[] {
  const { before, after, colored } = revision;
  const padded = [...lines, ...Array<string>(after.height).fill("")];
  const found = survey(padded, dialect);
  const movable = [...changedRows(before, after, colored)].filter(
    (y) => found.movable.has(y) && found.runCounts[y] === 1,
  );
  const moved = moveLines(padded, movable, before, after);
  // A row that got another line now shows what that line does.
  const shown = before.view({ x: 0, y: 0, width: before.width, height: Math.max(before.height, after.height) }).clone();
  for (const y of movable.filter((row) => moved[row] !== padded[row])) {
    shown.clear({ ...shown.area, y, height: 1 });
    shown.putGrid(0, y, paint([moved[y] as string], dialect));
  }
  const result = rewriteInPlace(moved, dialect, { ...revision, before: shown }, found);
  // The padding goes again, and so do the last lines if they were erased.
  const isSpare = (index: number): boolean => /^\t*$/.test(result[index] as string) && result[index] !== lines[index];
  while (result.length > 0 && isSpare(result.length - 1)) result.pop();
  return result;
}
