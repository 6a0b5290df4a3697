// A copy of a picture that is being edited. Beside the characters, it keeps what each cell is used for.

import { grownToHold, type Point, type Rect, type Size } from "../../base/geometry.js";
import { PICTURE_LIMITS, tooLarge } from "../../base/limits.js";
import { firstGlyph, NOTHING } from "../../grid/glyph.js";
import { Grid } from "../../grid/grid.js";
import { PackedStyle } from "../../grid/packed-style.js";
import { find } from "../find/find.js";
import { glyphWithOnly } from "../line-styles.js";
import type { Box, Drawing, WireCell } from "../model.js";
import { Plane } from "../plane.js";
import { DOWN, isStraight } from "../sides.js";
import { Intent } from "./intent.js";
import { allArms, asLine, FIXED, strokeNear, TEXT, usesOf, WALL } from "./uses.js";

/** Room to the right of a picture and below it, for lines to go round. */
const MARGIN: Size = { width: 24, height: 6 };

/** What an edit leaves. */
export interface Edited {
  readonly drawing: Drawing;
  /** What has become of each box. */
  readonly boxes: ReadonlyMap<Box, Box>;
}

/** Throws `InputError`. */
export function checkLimits({ width, height }: Size): void {
  const { side, cells } = PICTURE_LIMITS;
  if (Math.max(width, height) > side) throw tooLarge(side, width > side ? "columns" : "rows");
  if (width * height > cells) throw tooLarge(cells, "cells");
}

/** Copies a cell with its colours. The second half of a wide character comes with the first. */
export function copyCell(from: Grid, x: number, y: number, to: Grid, toX: number, toY: number): void {
  const glyph = firstGlyph(from.getChar(x, y));
  if (glyph !== NOTHING) to.putGlyph(toX, toY, glyph, from.getPackedStyle(x, y));
}

export class Draft {
  readonly drawing: Drawing;
  readonly grid: Grid;
  readonly uses: Plane;
  readonly intent: Intent;
  private extent: Size;

  /** `reach` is what the edit will draw on, where that is outside the picture. */
  constructor(drawing: Drawing, reach: Rect = drawing.grid.area) {
    const { grid } = drawing;
    const { width, height } = grownToHold(grid, reach);
    checkLimits({ width, height });
    this.drawing = drawing;
    this.extent = grid.area;
    this.grid = new Grid(width + MARGIN.width, height + MARGIN.height);
    this.grid.putGrid(0, 0, grid, { spaces: "solid" });
    this.uses = new Plane(this.grid, Uint16Array);
    this.uses.copy(usesOf(drawing), grid.area, 0, 0);
    this.intent = new Intent(drawing);
  }

  /** Says that `area` has been drawn on. */
  cover(area: Rect): void {
    this.extent = grownToHold(this.extent, area);
  }

  put(x: number, y: number, char: string, style: PackedStyle): void {
    this.grid.putGlyphOver(x, y, firstGlyph(char), style);
    if (x >= this.extent.width || y >= this.extent.height) this.cover({ x, y, width: 1, height: 1 });
  }

  /** Takes text or a whole box away. */
  clear(area: Rect): void {
    this.grid.clear(area);
    this.uses.fill(area, 0);
  }

  /** Puts text down, on free cells or on a line or an edge that it hides. */
  write(text: Grid, { x, y }: Point): void {
    this.grid.putGrid(x, y, text, { spaces: "solid" });
    for (let column = x; column < x + text.width; column++) this.uses.add(column, y, TEXT);
    this.cover({ ...text.area, x, y });
  }

  isFree({ x, y, width, height }: Rect): boolean {
    if (x < 0 || y < 0 || x + width > this.uses.width || y + height > this.uses.height) return false;
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++) if (this.uses.get(column, row)) return false;
    return true;
  }

  /** Takes away some arms of a cell, and mends the wall or the line that is left in it. */
  takeArms(x: number, y: number, taken: number): void {
    const use = this.uses.get(x, y) & ~taken;
    const arms = allArms(use);
    if (arms === 0) {
      this.uses.set(x, y, 0);
      this.grid.putGlyphOver(x, y, firstGlyph(" "), PackedStyle.PLAIN);
      return;
    }
    this.uses.set(x, y, use);
    // What is fixed here and is no wall is the head of a line that ends in the one that goes.
    if (use & TEXT || (use & FIXED && !(use & WALL))) return;
    const sample = isStraight(arms) ? strokeNear(this.uses, x, y, arms) : undefined;
    if (sample) {
      copyCell(this.grid, sample.x, sample.y, this.grid, x, y);
      return;
    }
    // A short wall has only its corners to say how it is drawn.
    const like = use & WALL && arms === DOWN ? y + 1 : y;
    this.put(x, y, glyphWithOnly(this.grid.getChar(x, like), arms), this.grid.getPackedStyle(x, like));
  }

  eraseCells(cells: readonly WireCell[]): void {
    for (const { x, y, arms } of cells) this.takeArms(x, y, asLine(arms));
  }

  /** Lets other lines through a cell again. A wall keeps what it had. */
  release({ x, y }: Point): void {
    const use = this.uses.get(x, y);
    if (!(use & WALL)) this.uses.set(x, y, use & ~FIXED);
  }

  get picture(): Grid {
    checkLimits(this.extent);
    return this.grid.view({ x: 0, y: 0, width: this.extent.width, height: this.extent.height });
  }

  /** Reads the result afresh. Throws `Tangle` if it is not what was intended. */
  finish(): Edited {
    const drawing = find(this.picture);
    return { drawing, boxes: this.intent.check(drawing) };
  }
}
