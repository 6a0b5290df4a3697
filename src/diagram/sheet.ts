import type { Grid } from "../grid/grid.js";
import { armsOf } from "../grid/line-glyphs.js";
import { DASHED_STYLES, HEAD_SETS } from "./line-styles.js";
import { Plane } from "./plane.js";
import { ACROSS, axisOf, bit, DOWN, SIDES, type Side } from "./sides.js";

// The traits of a character. Its low four bits are the arms that it can have, and a blank has no traits.
export const ARMS = 0b1111;
const INK = 1 << 4;
/** A box-drawing character: it has exactly its arms, and is never text. */
export const DRAWN = 1 << 5;
/** A corner, a tee or a crossing. */
export const JOINT = 1 << 6;
/** It is a line only in the right company, as `:` and `#` are. */
export const ODD = 1 << 7;
/** A letter or a digit. */
export const WORD = 1 << 8;
/** Four bits, for the way that an arrowhead points. */
const HEAD_SHIFT = 9;
export const HEAD = ARMS << HEAD_SHIFT;

/** Stands for a wide character, its second half, or one made of several. */
const OTHER = 0xfffd;
const LAST_SYMBOL = 0x2bff;

function traitsTable(): Uint16Array {
  const table = new Uint16Array(LAST_SYMBOL + 1).fill(INK);
  const add = (chars: string, traits: number): void => {
    for (const char of chars) table[char.charCodeAt(0)] = (table[char.charCodeAt(0)] as number) | traits;
  };
  for (const [from, to] of ["09", "AZ", "az", "\u00c0\u1fff"])
    table.fill(INK | WORD, from?.charCodeAt(0), (to?.charCodeAt(0) ?? 0) + 1);
  for (let code = 0x2500; code < 0x2580; code++) {
    const char = String.fromCharCode(code);
    const arms = armsOf(char)?.reduce((bits, weight, side) => (weight ? bits | (1 << side) : bits), 0) ?? 0;
    if (arms) add(char, arms | DRAWN | (arms & ACROSS && arms & DOWN ? JOINT : 0));
  }
  for (const { across, down } of DASHED_STYLES) {
    add(across, ACROSS | DRAWN);
    add(down, DOWN | DRAWN);
  }
  add("-", ACROSS);
  add("|", DOWN);
  add("+", ARMS | JOINT);
  add("=~∼·⋯−╴▀▄▬⠉⣀", ACROSS | ODD);
  add(":!'\"H{}╵╻∥≀⋮▌▐▮⡇⢸", DOWN | ODD);
  add(".#*█", ARMS | ODD);
  for (const heads of HEAD_SETS) for (const side of SIDES) add(heads.charAt(side), bit(side) << HEAD_SHIFT);
  table[0x20] = 0;
  return table;
}

const TRAITS = traitsTable();

/** Whether these are the traits of `-`, `|` or a box-drawing line that runs toward `side`. */
export const isStroke = (traits: number, side: Side): boolean => (traits & (ARMS | ODD)) === axisOf(side);
export const pointsTo = (traits: number, side: Side): boolean => (traits & (bit(side) << HEAD_SHIFT)) !== 0;
/** Whether an arrowhead points along this axis, one way or the other. */
export const pointsAlong = (traits: number, axis: number): boolean => (traits & (axis << HEAD_SHIFT)) !== 0;

/** The characters of a grid, with what each could be in a diagram. */
export class Sheet {
  readonly grid: Grid;
  readonly width: number;
  readonly height: number;
  private readonly codes: Plane;
  private readonly plane: Plane;

  constructor(grid: Grid) {
    const { width, height } = grid;
    this.grid = grid;
    this.width = width;
    this.height = height;
    this.codes = new Plane(grid, Uint16Array);
    this.plane = new Plane(grid, Uint16Array);
    const codes = this.codes.values;
    const traits = this.plane.values;
    for (let y = 0, index = 0; y < height; y++) {
      for (let x = 0; x < width; x++, index++) {
        const code = grid.getCode(x, y);
        if (code === 0x20 || code === 0xa0) continue;
        const isSymbol = code > 0 && code <= LAST_SYMBOL;
        codes[index] = isSymbol ? code : OTHER;
        traits[index] = isSymbol ? (TRAITS[code] as number) : INK | WORD;
      }
    }
  }

  traits(x: number, y: number): number {
    return this.plane.get(x, y);
  }

  /** For comparing with the characters of lines; `text` gives what a user wrote. */
  char(x: number, y: number): string {
    return String.fromCharCode(this.codes.get(x, y) || 0x20);
  }

  text(x: number, y: number, width: number): string {
    let text = "";
    for (let column = x; column < x + width; column++) text += this.grid.getChar(column, y);
    return text;
  }
}
