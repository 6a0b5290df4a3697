import { TAIL, textOf, WIDE } from "./glyph.js";
import type { Grid } from "./grid.js";
import { inkedColumns } from "./inked-area.js";
import type { CellStyle } from "./style.js";
import { SHOWS_ON_SPACE, unpackStyle } from "./style-words.js";

/** Neighbouring cells of a row that have one style. A blank joins any run whose style does not show on it. */
export interface StyleRun {
  readonly x: number;
  width: number;
  readonly style: CellStyle;
  readonly chars: { readonly x: number; readonly text: string; readonly wide: boolean }[];
}

/** A row up to its last cell that shows. */
export function styleRuns(grid: Grid, y: number): StyleRun[] {
  if (!grid.isWhole) return styleRuns(grid.view({ ...grid.area, y, height: 1 }).clone(), 0);
  const { cells } = grid;
  const { words } = cells;
  const end = inkedColumns(grid, y).to;
  const runs: StyleRun[] = [];
  let ink = 0;
  let paper = 0;
  for (let x = 0, at = cells.at(0, y); x < end; x++, at += 3) {
    const glyph = words[at] as number;
    let run = runs.at(-1);
    const isSame = words[at + 1] === ink && words[at + 2] === paper;
    const isGap = cells.isBlank(at) && paper === 0 && (ink & SHOWS_ON_SPACE) === 0;
    if (!run || !(isSame || isGap)) {
      ink = words[at + 1] as number;
      paper = words[at + 2] as number;
      run = { x, width: 0, style: unpackStyle(ink, paper), chars: [] };
      runs.push(run);
    }
    run.width++;
    if (glyph !== TAIL) run.chars.push({ x, text: textOf(glyph), wide: (glyph & WIDE) !== 0 });
  }
  return runs;
}
