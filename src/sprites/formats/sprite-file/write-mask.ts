import { BLANK } from "../../../grid/glyph.js";
import type { Grid } from "../../../grid/grid.js";
import { type CellStyle, formatStyle, packColor, packInk, unpackStyle } from "../../../grid/style.js";
import type { Header } from "../../sprite.js";
import type { Palette } from "../rows/masked-art.js";
import { showsOnSpace } from "../rows/virtual-terminal.js";
import { allInks, resolveInk } from "./header.js";

/** Letters for new inks. With more colours than this, a mask is no longer something that a person could edit. */
const SPARE_LETTERS = "adefhijlnopqstuvxzADEFHIJLNOPQSTUVXZ123456789+*%&$@!?";

const keyOf = (style: CellStyle): string => `${packInk(style)} ${packColor(style.bg)}`;

/** The style for a `color:` line, if one would spare a mask or thin it out. */
export function commonColor(grids: readonly Grid[]): CellStyle | undefined {
  const counts = new Map<number, number>();
  for (const { cells } of grids) {
    const { words } = cells;
    for (let at = 0; at < words.length; at += 3) {
      if (cells.isBlank(at)) continue;
      const ink = words[at + 1] as number;
      if (ink === 0 || words[at + 2] !== 0 || counts.size > 256) return undefined;
      counts.set(ink, (counts.get(ink) ?? 0) + 1);
    }
  }
  const styles = [...counts].sort((a, b) => b[1] - a[1]).map(([ink]) => unpackStyle(ink, 0));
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
    return { color, inks: { ...allInks(this.header), ...Object.fromEntries(added) }, mend: () => "" };
  }

  /** The rows of a mask, down to the last that has a letter; undefined when the letters run out. */
  maskOf({ cells, width, height }: Grid): string[] | undefined {
    const { words } = cells;
    const defaultInk = packInk(this.color);
    const defaultPaper = packColor(this.color.bg);
    const defaultShows = showsOnSpace(defaultInk, defaultPaper);
    const rows: string[] = [];
    for (let y = 0; y < height; y++) {
      let first = 0;
      let end = width;
      while (first < end && words[cells.at(first, y)] === BLANK) first++;
      while (first < end && words[cells.at(end - 1, y)] === BLANK) end--;
      const letters: string[] = [];
      for (let x = 0, at = cells.at(0, y); x < width; x++, at += 3) {
        const blank = cells.isBlank(at);
        const ink = blank ? 0 : (words[at + 1] as number);
        const paper = words[at + 2] as number;
        const getsDefault = x >= first && x < end && (defaultShows || words[at] !== BLANK);
        const isImplied = getsDefault ? ink === defaultInk && paper === defaultPaper : blank;
        const letter = isImplied ? " " : this.letterFor(ink, paper);
        if (letter === undefined) return undefined;
        letters.push(letter);
      }
      rows.push(letters.join("").trimEnd());
    }
    while (rows.at(-1) === "") rows.pop();
    return rows;
  }

  private letterFor(ink: number, paper: number): string | undefined {
    const key = `${ink} ${paper}`;
    const known = this.letters.get(key);
    if (known !== undefined) return known;
    const letter = this.spare.shift();
    if (letter === undefined) return undefined;
    const text = formatStyle(unpackStyle(ink, paper));
    this.letters.set(key, letter);
    this.newInks.set(letter, keyOf(resolveInk(text, this.color)) === key ? text : `default ${text}`);
    return letter;
  }
}
