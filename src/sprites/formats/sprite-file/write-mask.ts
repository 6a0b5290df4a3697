import type { Grid } from "../../../grid/grid.js";
import { PackedStyle } from "../../../grid/packed-style.js";
import { type CellStyle, formatStyle } from "../../../grid/style.js";
import { styleRuns } from "../../../grid/style-runs.js";
import type { Header } from "../../sprite.js";
import type { Palette } from "../rows/masked-art.js";
import { withoutBlankEnd } from "../rows/row-keys.js";
import { allInks, resolveInk } from "./header.js";

/** Letters for new inks. With more colours than this, a mask is no longer something that a person could edit. */
const SPARE_LETTERS = "adefhijlnopqstuvxzADEFHIJLNOPQSTUVXZ123456789+*%&$@!?";

const MOST_COLORS = 256;

const keyOf = (style: CellStyle): string => PackedStyle.of(style).key;

/** How many cells have each style; undefined if any is plain or has a background, or if there are too many. */
function countStyles(grids: readonly Grid[]): Map<string, { style: CellStyle; count: number }> | undefined {
  const counts = new Map<string, { style: CellStyle; count: number }>();
  for (const grid of grids) {
    for (let y = 0; y < grid.height; y++) {
      for (const { style, chars } of styleRuns(grid, y)) {
        const inked = chars.filter(({ x }) => !grid.isBlank(x, y));
        if (inked.length === 0) continue;
        if (Object.keys(style).length === 0 || style.bg !== undefined || counts.size > MOST_COLORS) return undefined;
        const cells = inked.reduce((sum, { wide }) => sum + (wide ? 2 : 1), 0);
        counts.set(keyOf(style), { style, count: (counts.get(keyOf(style))?.count ?? 0) + cells });
      }
    }
  }
  return counts;
}

/** The style for a `color:` line, if one would spare a mask or thin it out. */
export function commonColor(grids: readonly Grid[]): CellStyle | undefined {
  const styles = [...(countStyles(grids)?.values() ?? [])].sort((a, b) => b.count - a.count).map(({ style }) => style);
  const [first] = styles;
  // Inks add to the default, so it must have nothing that any of them lacks.
  return first && styles.every((style) => keyOf({ ...first, ...style }) === keyOf(style)) ? first : undefined;
}

/** Writes masks with a header's letters, and makes up inks for the styles that have none. */
export class MaskWriter {
  /** The style of each new ink, as it would be typed. */
  readonly newInks = new Map<string, string>();
  private readonly header: Pick<Header, "color" | "inks">;
  private readonly color: CellStyle;
  private readonly letters = new Map<string, string>();
  private readonly spare: string[];

  constructor(header: Pick<Header, "color" | "inks">) {
    this.header = header;
    this.color = header.color ?? {};
    for (const [letter, style] of Object.entries(allInks(header))) this.letters.set(keyOf(style), letter);
    this.spare = [...SPARE_LETTERS].filter((letter) => !(letter in header.inks));
  }

  /** What the header's letters and the new ones mean. */
  get palette(): Palette {
    const { color } = this.header;
    const added = [...this.newInks].map(([letter, text]) => [letter, resolveInk(text, color)]);
    return { color, inks: { ...allInks(this.header), ...Object.fromEntries(added) }, advice: () => "" };
  }

  /** The rows of a mask, down to the last that has a letter; undefined when the letters run out. */
  maskOf(grid: Grid): string[] | undefined {
    const rows: string[] = [];
    for (let y = 0; y < grid.height; y++) {
      const row = this.rowOf(grid, y);
      if (row === undefined) return undefined;
      rows.push(row);
    }
    return withoutBlankEnd(rows);
  }

  private rowOf(grid: Grid, y: number): string | undefined {
    const base = PackedStyle.of(this.color);
    let from = 0;
    let to = grid.width;
    while (from < to && grid.getChar(from, y) === " ") from++;
    while (from < to && grid.getChar(to - 1, y) === " ") to--;
    const letters: string[] = [];
    for (let x = 0; x < grid.width; x++) {
      const style = grid.isBlank(x, y) ? PackedStyle.PLAIN : grid.getPackedStyle(x, y);
      const getsDefault = x >= from && x < to && (base.showsOnSpace || grid.getChar(x, y) !== " ");
      const isImplied = getsDefault ? style.equals(base) : grid.isBlank(x, y);
      const letter = isImplied ? " " : this.letterFor(style);
      if (letter === undefined) return undefined;
      letters.push(letter);
    }
    return letters.join("").trimEnd();
  }

  private letterFor(style: PackedStyle): string | undefined {
    const { key } = style;
    const known = this.letters.get(key);
    if (known !== undefined) return known;
    const letter = this.spare.shift();
    if (letter === undefined) return undefined;
    const text = formatStyle(style.unpack());
    this.letters.set(key, letter);
    this.newInks.set(letter, keyOf(resolveInk(text, this.color)) === key ? text : `default ${text}`);
    return letter;
  }
}
