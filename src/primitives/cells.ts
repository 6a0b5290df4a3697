import { BLANK, TAIL, WIDE } from "./glyph.js";
import { SHOWS_ON_SPACE } from "./style.js";

/**
 * The storage behind a grid and its views: three 32-bit words a cell, all zero for a blank.
 *
 *   glyph  | 8 unused | TAIL | WIDE | CLUSTER | 21: code point, or index of a cluster |    0 is a space
 *   ink    | 6 attributes | PALETTE | RGB | 24: foreground, an index or RRGGBB        |    0 is the default
 *   paper  | 6 unused     | PALETTE | RGB | 24: background                            |
 *
 * A WIDE glyph is always followed by a TAIL of the same style, and a TAIL always follows a WIDE glyph.
 */
export class Cells {
  readonly width: number;
  readonly height: number;
  readonly words: Int32Array;
  /** For each row, the first column that changed and the one after the last, since `reader` called `markRead`. */
  readonly dirty: Int32Array;
  reader: object | undefined;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.words = new Int32Array(width * height * 3);
    this.dirty = new Int32Array(height * 2);
  }

  /** The index of a cell's first word. */
  at(x: number, y: number): number {
    return (y * this.width + x) * 3;
  }

  /** Sets a cell. The caller has checked the bounds, of the second half of a wide glyph too. */
  put(x: number, y: number, glyph: number, ink: number, paper: number): void {
    const words = this.words;
    const at = (y * this.width + x) * 3;
    const old = words[at] as number;
    if (old === glyph && words[at + 1] === ink && words[at + 2] === paper) return;
    words[at] = glyph;
    words[at + 1] = ink;
    words[at + 2] = paper;
    if ((old | glyph) & (WIDE | TAIL)) this.mendHalves(x, y, old);
    else this.touch(y, x, x + 1);
  }

  private mendHalves(x: number, y: number, old: number): void {
    const words = this.words;
    const at = this.at(x, y);
    if (old === TAIL) words[at - 3] = BLANK;
    if ((words[at] as number) & WIDE) {
      if ((words[at + 3] as number) & WIDE) words[at + 6] = BLANK;
      words[at + 3] = TAIL;
      words[at + 4] = words[at + 1] as number;
      words[at + 5] = words[at + 2] as number;
    } else if (old & WIDE) words[at + 3] = BLANK;
    this.touch(y, Math.max(0, x - 1), Math.min(this.width, x + 3));
  }

  touch(y: number, from: number, to: number): void {
    const dirty = this.dirty;
    if (from < (dirty[2 * y] as number)) dirty[2 * y] = from;
    if (to > (dirty[2 * y + 1] as number)) dirty[2 * y + 1] = to;
  }

  /** Blanks the columns from `from` up to `to` of a row. */
  erase(y: number, from: number, to: number): void {
    if (from >= to) return;
    this.put(from, y, BLANK, 0, 0);
    this.put(to - 1, y, BLANK, 0, 0);
    this.words.fill(0, this.at(from, y), this.at(to, y));
    this.touch(y, from, to);
  }

  /** Whether the cell at this index shows nothing at all. */
  isBlank(at: number): boolean {
    const words = this.words;
    return words[at] === BLANK && words[at + 2] === 0 && ((words[at + 1] as number) & SHOWS_ON_SPACE) === 0;
  }

  markRead(reader: object): void {
    this.reader = reader;
    for (let y = 0; y < this.height; y++) {
      this.dirty[2 * y] = this.width;
      this.dirty[2 * y + 1] = 0;
    }
  }
}
