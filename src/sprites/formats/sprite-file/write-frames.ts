import { clusterAt } from "../../../grid/glyph.js";
import type { Grid } from "../../../grid/grid.js";
import { DEFAULT_DURATION, type Frame, type Header } from "../../sprite.js";
import { buildFrames } from "../rows/masked-art.js";
import { rewriteRows } from "../rows/rewrite-rows.js";
import { rowKeys, withoutBlankEnd } from "../rows/row-keys.js";
import { ROWS } from "../rows/virtual-terminal.js";
import { readSpriteFile, type Section } from "./read.js";
import type { MaskWriter } from "./write-mask.js";

/** A frame's lines, and the section of the old file that they come from, if any. */
export interface FrameText {
  readonly art: readonly string[];
  readonly mask: readonly string[];
  readonly section?: Section | undefined;
}

/** A frame of the old file. */
export interface TypedFrame extends FrameText {
  readonly grid: Grid;
}

const ZERO_WIDTH_SPACE = "\u200b";
/** How far from its own place an edited frame is looked for among the old ones. */
const NEARBY_FRAMES = 16;

export function typedFramesOf(header: Header | undefined): TypedFrame[] {
  if (!header) return [];
  const { sprite, sections } = readSpriteFile(header.source);
  return sections.map((section, index) => ({ ...section, section, grid: (sprite.frames[index] as Frame).grid }));
}

const rowsOf = (grid: Grid, colored: boolean): string[] =>
  keepCellsApart(grid, withoutBlankEnd(rowKeys(grid, colored)));

/** Rows of text in which cells that would fuse, such as the two letters of a flag, are kept apart. */
function keepCellsApart(grid: Grid, rows: readonly string[]): string[] {
  return rows.map((row, y) => {
    if (!/[\u200d\ud800-\udbff]/.test(row)) return row;
    let x = 0;
    let result = "";
    for (let index = 0; index < row.length; ) {
      const isEscape = row[index] === "\x1b";
      const piece = isEscape ? row.slice(index, row.indexOf("m", index) + 1) : grid.getChar(x++, y);
      const fuses = !isEscape && piece !== "" && clusterAt(row, index) !== piece;
      result += fuses ? piece + ZERO_WIDTH_SPACE : piece;
      index += piece.length;
    }
    return result;
  });
}

/** A frame whose colours are escapes in its art. */
export function escapedText(grid: Grid): FrameText {
  return { art: rowsOf(grid, true), mask: [] };
}

function maskedText(grid: Grid, masks: MaskWriter): FrameText | undefined {
  const mask = masks.maskOf(grid);
  return mask && { art: rowsOf(grid, false), mask };
}

/** The old mask with new rows where the picture changed. A dot, which means the same as a space, stays a dot. */
function mergeMasks(old: readonly string[], fresh: readonly string[], isChanged: (y: number) => boolean): string[] {
  const rows = Array.from({ length: Math.max(old.length, fresh.length) }, (_, y) => {
    const typed = old[y] ?? "";
    if (!isChanged(y)) return typed;
    const letters = [...(fresh[y] ?? "").padEnd(typed.length)];
    const row = letters.map((letter, x) => (letter === " " && typed[x] === "." ? "." : letter)).join("");
    return row.trimEnd() === typed.trimEnd() ? typed : row.trimEnd();
  });
  return rows.slice(0, Math.max(old.length, withoutBlankEnd(rows).length));
}

/** An old frame with only its changed rows written anew; undefined if that would not give these cells. */
function editedText(grid: Grid, base: TypedFrame, masks: MaskWriter): FrameText | undefined {
  const [old, now] = [rowsOf(base.grid, true), rowsOf(grid, true)];
  const attempt = (colored: boolean, letters: readonly string[] | undefined): FrameText | undefined => {
    if (!letters) return undefined;
    const art = rewriteRows(base.art, ROWS, { before: base.grid, after: grid, colored });
    const mask = mergeMasks(base.mask, letters, (y) => (old[y] ?? "") !== (now[y] ?? ""));
    const [readBack] = buildFrames([{ art, mask, maskLine: 0, duration: DEFAULT_DURATION }], masks.palette) as [Frame];
    return rowsOf(readBack.grid, true).join("\n") === now.join("\n") ? { art, mask, section: base.section } : undefined;
  };
  // Colours are written the way that the frame has them: as letters or as escapes. Only a letter undoes `color:`.
  const hasEscapes = base.art.some((row) => row.includes("\x1b["));
  if (hasEscapes) return attempt(true, []) ?? attempt(true, masks.maskOf(grid));
  return attempt(false, masks.maskOf(grid)) ?? attempt(true, []);
}

/** Each frame as art and a mask; undefined if they have more colours than there are letters. */
export function frameTexts(
  grids: readonly Grid[],
  typed: readonly TypedFrame[],
  masks: MaskWriter,
): FrameText[] | undefined {
  const oldRows = typed.map(({ grid }) => rowsOf(grid, true));
  const oldKeys = oldRows.map((rows) => rows.join("\n"));
  const byKey = new Map(oldKeys.map((key, index) => [key, typed[index]]));

  /** The old frame that has most rows in common with these; of several, the nearest. */
  const mostAlike = (rows: readonly string[], index: number): TypedFrame | undefined => {
    const middle = Math.min(index, typed.length - 1);
    const score = (other: number): number =>
      (oldRows[other]?.filter((row, y) => row !== "" && row === rows[y]).length ?? -1) - Math.abs(other - middle) / 100;
    const nearby = Array.from({ length: 2 * NEARBY_FRAMES + 1 }, (_, step) => middle - NEARBY_FRAMES + step);
    const isInPlace = grids.length === typed.length;
    return typed[isInPlace ? index : nearby.reduce((best, other) => (score(other) > score(best) ? other : best))];
  };

  const fromTyped = (grid: Grid, index: number): FrameText | undefined => {
    const rows = rowsOf(grid, true);
    const key = rows.join("\n");
    const same = key === oldKeys[index] ? typed[index] : byKey.get(key);
    const base = same ? undefined : mostAlike(rows, index);
    return same ?? (base && editedText(grid, base, masks));
  };

  const texts: FrameText[] = [];
  for (const [index, grid] of grids.entries()) {
    const text = (typed.length > 0 ? fromTyped(grid, index) : undefined) ?? maskedText(grid, masks);
    if (!text) return undefined;
    texts.push(text);
  }
  return texts;
}
