// Which part of a line of text made which cells.
import { textWidth } from "../../../grid/text-width.js";
import type { Token, TracedLine } from "./virtual-terminal.js";

/** A token, with the columns that it covers. A `gap` passes over them, as a tab does. */
export interface Piece {
  readonly token: Token;
  readonly kind: "glyph" | "gap" | "unseen";
  readonly x: number;
  readonly width: number;
}

/** Pieces that follow each other along one row. Without cursor moves and wrapping, each line is one run. */
export interface Run {
  readonly y: number;
  readonly from: number;
  to: number;
  readonly pieces: Piece[];
  /** The cursor move that ends it. */
  jump?: Token;
}

const CURSOR_FORWARD = /^\x1b\[\d*C$/;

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

export function runsOf({ tokens, end }: TracedLine): Run[] {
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
