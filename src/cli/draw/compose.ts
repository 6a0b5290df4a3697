import { locate } from "../../base/errors.js";
import { grownToHold, type Size } from "../../base/geometry.js";
import { isSameFile } from "../../files/system.js";
import { Grid } from "../../grid/grid.js";
import { type Brush, boundsOfFigure, drawFigure, type Figure } from "../../primitives/figures/figure.js";
import { placedBy, type ShapeRequest } from "../../script/command.js";
import { checkSize } from "../../sprites/limits.js";
import { type Frame, type Sprite, spriteOf, stillSprite } from "../../sprites/sprite.js";
import { emit, onlyPrints } from "../show/output.js";
import { asUsage } from "../usage.js";
import type { DrawFlags } from "./flags.js";

/** The size of the picture with the figure on it. One that is too large is wrong usage. */
function sizeWith(base: Grid, figure: Figure, brush: Brush, frames: number): Size {
  const size = grownToHold(base, boundsOfFigure(figure, brush));
  const check = (wanted: Size): void => locate({ file: "the picture" }, () => checkSize(wanted, frames));
  asUsage(check)(size);
  return size;
}

export async function loadBase({ on, output }: DrawFlags): Promise<Sprite | undefined> {
  if (on === undefined) return undefined;
  const [{ loadSprite }, { resolveSprite }, { whileReading }] = await Promise.all([
    import("../../sprites/read.js"),
    import("../../sprites/shipped.js"),
    import("../progress.js"),
  ]);
  return whileReading((listeners) =>
    loadSprite(resolveSprite(on), { ...listeners, toEdit: isSameFile(on, output ?? "") }),
  );
}

/** One frame of the picture: the figure on top of `base`, which grows to fit. */
export function composeFrame(base: Grid, figure: Figure, brush: Brush, frames: number): Grid {
  const { width, height } = sizeWith(base, figure, brush, frames);
  const grid = new Grid(width, height);
  grid.putGrid(0, 0, base);
  drawFigure(grid, figure, brush);
  return grid;
}

export async function drawShape(request: ShapeRequest, flags: DrawFlags): Promise<void> {
  const { figure, brush } = placedBy(request, flags);
  const base = await loadBase(flags);
  const under = base ?? stillSprite(new Grid(0, 0));
  const { frames } = under;
  if (onlyPrints(flags)) {
    const drawn = frames.map(
      (frame): Frame => ({ ...frame, grid: composeFrame(frame.grid, figure, brush, frames.length) }),
    );
    return emit({ ...under, ...spriteOf(drawn) }, flags, flags.on);
  }
  sizeWith(frames[0].grid, figure, brush, frames.length);
  const { openWithFigure } = await import("./open-playground.js");
  return openWithFigure(flags.at || base ? { figure } : { ...request, figure }, brush, base);
}
