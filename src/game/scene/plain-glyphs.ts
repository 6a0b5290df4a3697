import { readToml } from "../../files/data-file.js";
import { packagePath } from "../../files/folders.js";
import { lightnessOf } from "../../grid/color.js";
import type { Grid } from "../../grid/grid.js";
import { armsOf, glyphWithArms } from "../../grid/line-glyphs.js";
import { hasText, pixelsOf } from "../../grid/pixels.js";
import { textWidth } from "../../grid/text-width.js";

/** Which characters may reach the screen: any, those in the Linux console's usual fonts, or ASCII alone. */
export type Charset = "unicode" | "console" | "ascii";

const ON_THE_CONSOLE = /^[\xa1-\xff░▒▓█▀▄■♥♪←↑→↓]$/;

let table: Map<string, string> | undefined;

function standIn(char: string, charset: Charset): string {
  const arms = armsOf(char);
  if (charset === "console" && ON_THE_CONSOLE.test(char)) return char;
  if (charset === "console" && arms)
    return glyphWithArms(
      arms.map((arm) => (arm === 2 ? 1 : arm)),
      "single",
    );
  table ??= new Map(
    readToml(packagePath("sprites/defaults/ascii.toml"))
      .table("table", ["ascii"])
      .ascii.fields()
      .map((field) => [field.key, field.text()]),
  );
  const listed = table.get(char);
  if (listed !== undefined) return listed;
  if (arms) return glyphWithArms(arms, "ascii");
  const bare = char.normalize("NFD").charAt(0);
  return bare <= "~" ? bare : "?";
}

/**
 * The one colour for a cell of coloured pixels, which no character could show without looking like noise. The darker
 * wins, as that is usually an eye or an outline.
 */
function solidColorAt(grid: Grid, x: number, y: number): number | undefined {
  const colors = hasText(grid, x, y) ? [] : pixelsOf(grid, x, y).filter((pixel) => pixel >= 0);
  return colors.sort((a, b) => lightnessOf(a) - lightnessOf(b))[0];
}

/** Replaces each character that the charset lacks with one that looks like it. */
export function restrictGlyphs(grid: Grid, charset: Charset): void {
  if (charset === "unicode") return;
  for (let y = 0; y < grid.height; y++) {
    for (let x = 0; x < grid.width; x++) {
      const char = grid.isBlank(x, y) ? " " : grid.getChar(x, y);
      const solid = charset === "ascii" && char > "~" ? solidColorAt(grid, x, y) : undefined;
      if (solid !== undefined) grid.putChar(x, y, "#", { fg: solid, bg: solid });
      else if (char > "~" || char.length > 1)
        grid.putString(x, y, standIn(char, charset).repeat(textWidth(char)), grid.getStyle(x, y));
    }
  }
}
