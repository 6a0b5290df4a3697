import { formatSides, grownToHold } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { formatDuration } from "../../sprites/duration.js";
import { DEFAULT_MARKER, readMarker } from "../../sprites/formats/sprite-file/markers.js";
import { escapedText } from "../../sprites/formats/sprite-file/write-frames.js";
import type { Frame } from "../../sprites/sprite.js";
import type { Editor } from "../model/editor.js";

/** About a millisecond of work. */
const CELLS_IN_A_PIECE = 12_000;

function rowText(grid: Grid, y: number): string {
  const row = grid.view({ x: 0, y, width: grid.width, height: 1 });
  const [text = ""] = escapedText(row).art;
  // An escape that does nothing keeps a row of art from being taken for a marker.
  return readMarker(text, DEFAULT_MARKER) ? `\x1b[0m${text}` : text;
}

/**
 * The drawing at one instant, floating figure included, as the text of a sprite file. It copies nothing up front: the
 * text is made a piece at a time while drawing goes on, and a row that is about to change is made early.
 */
export class Snapshot {
  /** Whether any piece so far had something drawn in it. */
  hasInk = false;
  private readonly opening: string;
  private readonly frames: readonly Frame[];
  private readonly height: number;
  private readonly earlyRows = new Map<Grid, Map<number, string>>();
  /** The rows that the floating figure is on, with it stamped down. */
  private readonly band: { readonly of: Grid; readonly top: number; readonly grid: Grid } | undefined;

  constructor(editor: Editor) {
    const { document, imprint } = editor;
    const { pixels } = document.source ?? {};
    this.opening = `@sprite\n${pixels ? `pixels: ${formatSides(pixels)}\n` : ""}`;
    this.frames = document.frames;
    this.height = document.area.height;
    if (!imprint) return;
    const size = grownToHold(document.area, imprint.cells);
    // A line joins the rows next to it.
    const area = { x: 0, y: imprint.cells.y - 1, width: size.width, height: imprint.cells.height + 2 };
    this.band = { of: document.grid, top: area.y, grid: document.grid.view(area).clone() };
    this.height = size.height;
    imprint.draw(this.band.grid.view({ ...size, x: 0, y: -area.y, height: size.height + 1 }));
  }

  /** Must be called before rows of a frame change. */
  preserve(grid: Grid, top: number, bottom: number): void {
    const rows = this.earlyRows.get(grid) ?? new Map<number, string>();
    this.earlyRows.set(grid, rows);
    for (let y = Math.max(0, top); y < Math.min(bottom, this.height); y++) rows.set(y, this.rowOf(grid, y));
  }

  /** The text, in pieces. There is one piece for a small drawing. */
  *pieces(): Generator<string, string> {
    let piece = this.opening;
    let cells = 0;
    for (const { grid, duration } of this.frames) {
      piece += `${DEFAULT_MARKER} frame ${formatDuration(duration)}\n`;
      let blankRows = 0;
      for (let y = 0; y < this.height; y++) {
        const row = this.rowOf(grid, y);
        if (row !== "") piece += `${"\n".repeat(blankRows)}${row}\n`;
        blankRows = row === "" ? blankRows + 1 : 0;
        this.hasInk ||= row !== "";
        cells += Math.max(grid.width, row.length, 50);
        if (cells < CELLS_IN_A_PIECE) continue;
        yield piece;
        piece = "";
        cells = 0;
      }
    }
    return piece;
  }

  private rowOf(grid: Grid, y: number): string {
    const { band } = this;
    const isInBand = band?.of === grid && y >= band.top && y < band.top + band.grid.height;
    return this.earlyRows.get(grid)?.get(y) ?? (isInBand ? rowText(band.grid, y - band.top) : rowText(grid, y));
  }
}
