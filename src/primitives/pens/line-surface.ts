import type { Rect } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { type Arms, armsOf, glyphWithArms, type LinePen, weightOf } from "../../grid/line-glyphs.js";
import type { Style } from "../../grid/style.js";
import { solidOf } from "./pen.js";
import {
  CellBits,
  CURVED,
  cellWriter,
  INSIDE,
  NORTH,
  NORTH_EAST,
  NORTH_WEST,
  SOUTH,
  SOUTH_EAST,
  SOUTH_WEST,
  type Surface,
} from "./surface.js";

const STRAIGHT = 0b1111;
const RISING = NORTH_EAST | SOUTH_WEST;
const FALLING = NORTH_WEST | SOUTH_EAST;
const TIPS = new Map([
  [SOUTH_WEST | SOUTH_EAST, "^"],
  [NORTH_WEST | NORTH_EAST, "v"],
  [NORTH_EAST | SOUTH_EAST, "<"],
  [NORTH_WEST | SOUTH_WEST, ">"],
]);

/** Draws with box-drawing glyphs, which join the lines that are there and pass behind text. */
export function lineSurface(grid: Grid, pen: LinePen | "sketch", visible: Rect, style: Style): Surface {
  const marks = new CellBits(visible);
  return {
    scale: { width: 1, height: 1 },
    joins: true,
    visible,
    span(y, from, to, mark, first = mark, last = mark) {
      marks.add(y, from, from, first);
      marks.add(y, from + 1, to - 1, mark);
      if (to > from) marks.add(y, to, to, last);
    },
    finish() {
      // Every glyph is chosen before any is written, since each depends on its neighbours as they were.
      const chosen: { x: number; y: number; char: string }[] = [];
      marks.each((x, y, mark) => {
        const char = pen === "sketch" ? sketchGlyph(grid, x, y, mark, style) : glyphFor(grid, x, y, mark, pen, style);
        if (char !== undefined) chosen.push({ x, y, char });
      });
      const paint = cellWriter(grid, style);
      for (const { x, y, char } of chosen) paint(x, y, char);
    },
  };
}

function glyphFor(grid: Grid, x: number, y: number, mark: number, pen: LinePen, style: Style): string | undefined {
  const old = grid.getChar(x, y);
  if (isText(grid, x, y, old)) return mark === INSIDE && style.bg !== undefined && old ? old : undefined;
  if (mark === INSIDE) return solidOf({ pen, style });
  const straight = mark & STRAIGHT;
  const slant = mark & (RISING | FALLING);
  if (slant && (straight & (straight - 1)) === 0) return armsOf(old) ? undefined : slantGlyph(slant, old, pen);
  const there = joinedArms(grid, x, y, old);
  if (!straight) return there ? undefined : pen === "ascii" ? "+" : "·";
  const weight = weightOf(pen);
  const arm = (side: number): number => (straight & (1 << side) ? weight : (there?.[side] ?? 0));
  const arms = [arm(0), arm(1), arm(2), arm(3)];
  if (!(mark & CURVED) || there) return glyphWithArms(arms, pen);
  const curve = glyphWithArms(arms, pen === "single" ? "rounded" : pen);
  if (curve !== "+") return curve;
  return mark & SOUTH ? "." : "'";
}

/** The `sketch` pen draws a line along rows and columns as `ascii` does, but has no `+`. */
function sketchGlyph(grid: Grid, x: number, y: number, mark: number, style: Style): string | undefined {
  if (mark === INSIDE) return solidOf({ pen: "sketch", style });
  const char = glyphFor(grid, x, y, mark, "ascii", style);
  if (char !== "+") return char;
  return mark & NORTH ? (mark & SOUTH ? "|" : "'") : ".";
}

function slantGlyph(slant: number, old: string, pen: LinePen): string {
  const [rising, falling, crossing] = pen === "ascii" ? (["/", "\\", "X"] as const) : (["╱", "╲", "╳"] as const);
  const all =
    slant | (old === rising || old === crossing ? RISING : 0) | (old === falling || old === crossing ? FALLING : 0);
  const tip = TIPS.get(all);
  if (tip) return tip;
  if (all & RISING && all & FALLING) return crossing;
  return all & RISING ? rising : falling;
}

/** The arms of the line in a cell. A line's last cell is drawn right across, but has only the arm that leads on. */
function joinedArms(grid: Grid, x: number, y: number, char: string): Arms | undefined {
  const arms = armsOf(char);
  if (!arms) return undefined;
  const { 0: north = 0, 1: east = 0, 2: south = 0, 3: west = 0 } = arms;
  const isUpright = north !== 0 && north === south && east === 0 && west === 0;
  if (!isUpright && !(north === 0 && south === 0 && east !== 0 && west !== 0)) return arms;
  const before = isUpright ? grid.isBlank(x, y - 1) : grid.isBlank(x - 1, y);
  const after = isUpright ? grid.isBlank(x, y + 1) : grid.isBlank(x + 1, y);
  if (before === after) return arms;
  return before ? [0, east, south, 0] : [north, 0, 0, west];
}

/** Box drawing, blocks and geometric shapes; braille; and our own dot. */
function isDrawing(char: string): boolean {
  const code = char.charCodeAt(0);
  return (code >= 0x2500 && code <= 0x25ff) || (code >= 0x2800 && code <= 0x28ff) || char === "·";
}
const isAsciiLine = (char: string): boolean => char !== "" && "-|+/\\*#".includes(char);
const isSign = (char: string): boolean => char !== "|" && isAsciiLine(char);
const isWord = (char: string): boolean => char !== " " && char !== "" && !isDrawing(char) && !isAsciiLine(char);

/** The sign in `a - b`, and the spaces round it, are as much text as the hyphen in `a-b`. */
function leadsToWord(grid: Grid, x: number, y: number, way: number, char: string): boolean {
  const first = grid.getChar(x + way, y);
  if (isWord(first)) return true;
  if (char === " ")
    return isSign(first) && grid.getChar(x + 2 * way, y) === " " && isWord(grid.getChar(x + 3 * way, y));
  return char !== "|" && first === " " && isWord(grid.getChar(x + 2 * way, y));
}

/** Text is whatever is not line or paint, with the hyphens and single spaces inside it. */
function isText(grid: Grid, x: number, y: number, char: string): boolean {
  if (isDrawing(char)) return false;
  return char === "" || isWord(char) || (leadsToWord(grid, x, y, -1, char) && leadsToWord(grid, x, y, 1, char));
}
