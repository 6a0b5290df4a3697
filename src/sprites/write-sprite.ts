// The `sprite` format: as plain as the content allows, and in its author's words wherever they still hold.
import { toAnsi } from "../primitives/ansi-text.js";
import { clusterAt } from "../primitives/glyph.js";
import type { Grid } from "../primitives/grid.js";
import { formatStyle } from "../primitives/style.js";
import { hasLogoMarks } from "./dialect.js";
import { formatDuration } from "./duration.js";
import { DEFAULT_MARKER, readMarker } from "./markers.js";
import { is3aFile } from "./read-3a.js";
import { isSpriteFile, readSpriteFile, type Section } from "./read-sprite.js";
import { DEFAULT_DURATION, type Header, type Range, type Sprite } from "./sprite.js";
import { updateHeader } from "./write-header.js";
import { commonColor, MaskWriter } from "./write-mask.js";

type Defaults = Pick<Header, "color" | "delay" | "inks" | "marker">;

/** A frame's lines, and the section of the old file that they were taken from, if any. */
interface Part {
  readonly art: readonly string[];
  readonly mask: readonly string[];
  readonly typed?: Section | undefined;
}

const ZERO_WIDTH_SPACE = "\u200b";

function rowsOf(text: string): string[] {
  const rows = text.split("\n");
  while (rows.at(-1) === "") rows.pop();
  return rows;
}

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

/** For each grid, the section of the old file that gives the same cells. */
function findTyped(grids: readonly Grid[], header: Header | undefined): (Section | undefined)[] {
  if (!header) return [];
  const keyOf = (grid: Grid): string => rowsOf(toAnsi(grid)).join("\n");
  const { sprite, sections } = readSpriteFile(header.source);
  const oldKeys = sprite.frames.map(({ grid }) => keyOf(grid));
  const byKey = new Map(oldKeys.map((key, index) => [key, sections[index]]));
  return grids.map(keyOf).map((key, index) => (key === oldKeys[index] ? sections[index] : byKey.get(key)));
}

/** Frames as art and masks; undefined if they have more colours than there are letters. */
function maskedParts(grids: readonly Grid[], typed: (Section | undefined)[], masks: MaskWriter): Part[] | undefined {
  const parts: Part[] = [];
  for (const [index, grid] of grids.entries()) {
    const old = typed[index];
    const mask = old?.mask ?? masks.maskOf(grid);
    if (!mask) return undefined;
    parts.push({ art: old?.art ?? keepCellsApart(grid, rowsOf(grid.toString())), mask, typed: old });
  }
  return parts;
}

/** The time for a `delay:` line, if most frames share one. */
function commonDelay({ frames }: Sprite): Range | undefined {
  const counts = new Map<string, number>();
  for (const { duration } of frames) {
    const text = formatDuration(duration);
    const count = (counts.get(text) ?? 0) + 1;
    counts.set(text, count);
    if (count > Math.max(1, frames.length / 2)) return text === formatDuration(DEFAULT_DURATION) ? undefined : duration;
  }
  return undefined;
}

/** The first marker that no row could be taken for. */
function chooseMarker(parts: readonly Part[], preferred: string): string {
  const clashes = (marker: string): boolean =>
    parts.some(({ art, mask }) => [...art, ...mask].some((row) => readMarker(row, marker)));
  let marker = preferred;
  for (let length = 3; clashes(marker); length++) marker = "=".repeat(length);
  return marker;
}

/** Whether art that is saved with no header reads back as the same plain text. */
function standsAlone(text: string): boolean {
  return !isSpriteFile(text) && !is3aFile(text) && !hasLogoMarks(text) && !text.startsWith("%PDF");
}

/** A sprite as the text of a file that reads back with the same cells, colours and timing. */
export function writeSprite(sprite: Sprite): string {
  const { header, frames } = sprite;
  const grids = frames.map(({ grid }) => grid);
  const defaults: Defaults = header ?? {
    color: commonColor(grids),
    delay: commonDelay(sprite),
    inks: {},
    marker: DEFAULT_MARKER,
  };
  const changes = new Map<string, string | undefined>();
  if (!header && defaults.color) changes.set("color", formatStyle(defaults.color));
  if (!header && defaults.delay) changes.set("delay", formatDuration(defaults.delay));

  const masks = new MaskWriter(defaults);
  let parts = maskedParts(grids, findTyped(grids, header), masks);
  if (parts) for (const [letter, style] of masks.newInks) changes.set(`ink ${letter}`, style);
  else {
    // Escapes give each cell its whole style, which a default could only spoil.
    changes.set("color", undefined);
    parts = grids.map((grid) => ({ art: keepCellsApart(grid, rowsOf(toAnsi(grid))), mask: [] }));
  }
  const marker = chooseMarker(parts, defaults.marker);
  if (marker !== defaults.marker) changes.set("marker", marker);

  const usual = formatDuration(defaults.delay ?? DEFAULT_DURATION);
  const sections = parts.map(({ art, mask, typed }, index) => {
    const time = formatDuration((frames[index] ?? frames[0]).duration);
    const opening = time === usual ? `${marker} frame` : `${marker} frame ${time}`;
    if (!typed || marker !== defaults.marker) {
      return [opening, ...art, ...(mask.length > 0 ? [`${marker} colors`, ...mask] : [])];
    }
    return [formatDuration(typed.duration) === time ? typed.opening : opening, ...typed.body];
  });

  const settings = updateHeader(header?.lines ?? [], sprite, changes);
  const textOf = (lines: readonly string[]): string => (lines.length > 0 ? `${lines.join("\n")}\n` : "");
  const [{ art, mask }] = parts as [Part];
  const isBare = !header && settings.length === 0 && frames.length === 1 && mask.length === 0;
  if (isBare && sections[0]?.[0] === `${DEFAULT_MARKER} frame` && standsAlone(textOf(art))) return textOf(art);
  return textOf(["@sprite", ...settings, ...(header ? [] : [""]), ...sections.flat()]);
}
