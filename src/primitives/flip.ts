import { Grid } from "../grid/grid.js";
import { armsOf, glyphWithArms } from "../grid/line-glyphs.js";

/** Glyphs that are each other's mirror image, in pairs. */
const PAIRS = {
  horizontal: "/\\()[]{}<>bdpq`'╱╲╭╮╰╯▌▐▘▝▖▗▛▜▙▟▚▞◄►◀▶←→↖↗↙↘«»‹›◢◣◥◤⊂⊃（）「」",
  vertical: "/\\^v_‾',.˙bpdqMWnu╱╲╭╰╮╯▀▄▘▖▝▗▛▙▜▟▚▞▲▼△▽↑↓↖↙↗↘◢◥◣◤∩∪‿⁀",
} as const;

/** For each dot of a braille cell, the dot that it becomes. */
const BRAILLE_DOTS = { horizontal: [3, 4, 5, 0, 1, 2, 7, 6], vertical: [6, 2, 1, 7, 5, 4, 0, 3] } as const;

export type Axis = keyof typeof PAIRS;

const isLetter = (char: string): boolean => /^[a-z]$/i.test(char);

function mirrorGlyph(char: string, axis: Axis): string {
  const index = char.length === 1 ? PAIRS[axis].indexOf(char) : -1;
  if (index >= 0) return PAIRS[axis].charAt(index ^ 1);
  const dots = char.charCodeAt(0) - 0x2800;
  if (dots >= 0 && dots < 256) {
    return String.fromCharCode(
      BRAILLE_DOTS[axis].reduce((sum: number, to, from) => sum + (((dots >> from) & 1) << to), 0x2800),
    );
  }
  const arms = char > "~" ? armsOf(char) : undefined;
  if (!arms) return char;
  const [north = 0, east = 0, south = 0, west = 0] = arms;
  return glyphWithArms(axis === "horizontal" ? [north, west, south, east] : [south, east, north, west], "single");
}

/** A mirror image of a grid, in which glyphs such as `/` and `(` face the other way too. Words keep their letters. */
export function flip(grid: Grid, axis: Axis): Grid {
  const { width, height } = grid;
  const flipped = new Grid(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const char = grid.getChar(x, y);
      if (char === "" || grid.isBlank(x, y)) continue;
      const wide = x + 1 < width && grid.getChar(x + 1, y) === "";
      const inWord = isLetter(char) && (isLetter(grid.getChar(x - 1, y)) || isLetter(grid.getChar(x + 1, y)));
      const [column, row] = axis === "horizontal" ? [width - x - (wide ? 2 : 1), y] : [x, height - 1 - y];
      flipped.putChar(column, row, inWord ? char : mirrorGlyph(char, axis), grid.getStyle(x, y));
    }
  }
  return flipped;
}
