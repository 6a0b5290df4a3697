// The ways in which people and graph-easy draw lines and arrowheads.

import { armsOf, glyphWithArms, type LinePen, weightOf } from "../grid/line-glyphs.js";
import { ACROSS, bit, DOWN, EAST, NORTH, SIDES, SOUTH, WEST } from "./sides.js";

export interface LineStyle {
  /** What is repeated along a row. */
  readonly across: string;
  readonly down: string;
  /** Top left, top right, bottom left, bottom right. */
  readonly corners: string;
  /** The pen that draws its tees and crossings. */
  readonly pen: LinePen;
}

const style = (across: string, down: string, corners: string, pen: LinePen): LineStyle => ({
  across,
  down,
  corners,
  pen,
});

export const PEN_STYLES: Readonly<Record<LinePen, LineStyle>> = {
  ascii: style("-", "|", "++++", "ascii"),
  single: style("─", "│", "┌┐└┘", "single"),
  rounded: style("─", "│", "╭╮╰╯", "rounded"),
  double: style("═", "║", "╔╗╚╝", "double"),
  heavy: style("━", "┃", "┏┓┗┛", "heavy"),
};

const light = (across: string, down: string): LineStyle => style(across, down, "┌┐└┘", "single");
const heavy = (across: string, down: string): LineStyle => style(across, down, "┏┓┗┛", "heavy");

/** Lines of characters that are never anything else. */
export const DASHED_STYLES: readonly LineStyle[] = [
  light("╌", "╎"),
  light("┄", "┆"),
  light("┈", "┊"),
  heavy("╍", "╏"),
  heavy("┅", "┇"),
  heavy("┉", "┋"),
];

/** Lines with gaps, or of characters that are mostly text. It takes more to believe in one of these. */
export const ODD_STYLES: readonly LineStyle[] = [
  style("=", "H", "####", "ascii"),
  style(".", ":", "....", "ascii"),
  style("- ", "'", "++++", "ascii"),
  style("= ", '"', "####", "ascii"),
  style(".-", "!", "++++", "ascii"),
  style("..-", "!", "++++", "ascii"),
  style("~", "}", "****", "ascii"),
  style("#", "#", "####", "ascii"),
  style("# ", "#", "####", "ascii"),
  style("*", "*", "****", "ascii"),
  style("=", "|", "++++", "ascii"),
  style("- ", "|", "++++", "ascii"),
  style("- ", ":", "++++", "ascii"),
  style(".", ".", "....", "ascii"),
  light("·", ":"),
  style("╴", "╵", "┌┐╵┘", "single"),
  light("·-", "!"),
  light("··-", "!"),
  light("∼", "≀"),
  light("─ ", "│"),
  style("═ ", "∥", "╔╗╚╝", "double"),
  heavy("━ ", "╻"),
  style("▬", "▮", "████", "heavy"),
  style("█", "█", "████", "heavy"),
];

const CORNER_ARMS = [
  bit(EAST) | bit(SOUTH),
  bit(WEST) | bit(SOUTH),
  bit(EAST) | bit(NORTH),
  bit(WEST) | bit(NORTH),
] as const;

/** The glyph of a line that has these arms in column `x`. One arm is drawn right across its cell. */
export function glyphOf({ across, down, corners, pen }: LineStyle, arms: number, x: number): string {
  if (!(arms & DOWN)) return across.charAt(x % across.length);
  if (!(arms & ACROSS)) return down;
  const corner = CORNER_ARMS.indexOf(arms);
  if (corner >= 0) return corners.charAt(corner);
  return glyphWithArms(weighted(arms, pen), pen);
}

const weighted = (arms: number, pen: LinePen): number[] => SIDES.map((side) => (arms & bit(side) ? weightOf(pen) : 0));

/** The glyph where a line of `pen` with `arms` meets the straight line `old`, which has `oldArms`. */
export function joinedGlyph(old: string, oldArms: number, arms: number, pen: LinePen): string {
  if (old <= "~") return "+";
  const own = weighted(arms, pen);
  const weight = Math.max(...(armsOf(old) ?? [1]));
  const joined = own.map((arm, side) => (oldArms & (1 << side) ? weight : arm));
  return glyphWithArms(joined, pen === "ascii" ? "single" : pen);
}

/** Each points north, east, south and west. */
export const HEAD_SETS = ["^>v<", "▲►▼◄", "▲▶▼◀", "↑→↓←", "∧>∨<", "^>V<", "△▷▽◁", "▴▸▾◂"] as const;

export const headsOf = (pen: LinePen): string => HEAD_SETS[pen === "ascii" ? 0 : 1];

/** What is left of a joint that keeps only some of its arms. */
export function glyphWithOnly(joint: string, arms: number): string {
  const weights = armsOf(joint);
  if (joint <= "~" || !weights) return arms & ACROSS ? (arms & DOWN ? "+" : "-") : "|";
  const heaviest = Math.max(...weights);
  return glyphWithArms(
    weights.map((weight, side) => (arms & (1 << side) ? weight || heaviest : 0)),
    "single",
  );
}
