import { readToml } from "../../files/data-file.js";
import { packagePath } from "../../files/folders.js";
import type { Grid } from "../../grid/grid.js";
import { armsOf, glyphWithArms } from "../../grid/line-glyphs.js";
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

/** Replaces each character that the charset lacks with one that looks like it. */
export function restrictGlyphs(grid: Grid, charset: Charset): void {
  if (charset === "unicode") return;
  for (let y = 0; y < grid.height; y++) {
    for (let x = 0; x < grid.width; x++) {
      const char = grid.isBlank(x, y) ? " " : grid.getChar(x, y);
      if (char > "~" || char.length > 1)
        grid.putString(x, y, standIn(char, charset).repeat(textWidth(char)), grid.getStyle(x, y));
    }
  }
}
