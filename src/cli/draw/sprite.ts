import { Grid } from "../../grid/grid.js";
import type { Figure } from "../../primitives/figure.js";
import { loadSprite } from "../../sprites/read.js";
import { resolveSprite } from "../../sprites/shipped.js";
import { type Frame, type Sprite, spriteOf } from "../../sprites/sprite.js";
import { onlyPrints } from "../show/output.js";
import { type ShowFlags, selectFrame, showSprite } from "../show/show-sprite.js";
import { UsageError } from "../usage.js";
import { composeFrame, loadBase } from "./compose.js";
import type { DrawFlags } from "./flags.js";

export type SpriteFlags = DrawFlags & ShowFlags & { readonly watch?: boolean };

/** `--color` and `--bg` are for the cells that have none of their own. */
function tinted(grid: Grid, { color: fg, bg }: DrawFlags): Grid {
  const copy = grid.clone();
  for (let y = 0; y < copy.height; y++) {
    for (let x = 0; x < copy.width; x++) {
      if (bg !== undefined || !copy.isBlank(x, y)) copy.setStyle(x, y, { fg, bg, ...copy.getStyle(x, y) });
    }
  }
  return copy;
}

const isEdit = ({ at, color, bg }: DrawFlags): boolean => at !== undefined || color !== undefined || bg !== undefined;

/** The sprite where the flags put it. A still on an animation is drawn on each of its frames. */
function placed(sprite: Sprite, base: Sprite | undefined, flags: DrawFlags): Sprite {
  const { at } = flags;
  if (!base && !isEdit(flags)) return sprite;
  const timing = sprite.frames.length === 1 && base && (base.frames.length > 1 || base.header) ? base : sprite;
  const frames = timing.frames.map(({ duration }, index): Frame => {
    const { grid } = sprite.frames[index] ?? sprite.frames[0];
    const figure: Figure = {
      kind: "clip",
      at: at ?? { x: 0, y: 0 },
      grid: tinted(grid, flags),
      spaces: sprite.spaces,
    };
    const under = base?.frames[index % base.frames.length]?.grid ?? new Grid(0, 0);
    return { grid: composeFrame(under, figure, {}, timing.frames.length), duration };
  });
  // The header is that of the file being drawn on, if that has one.
  if (base?.header) return { ...base, ...spriteOf(frames) };
  const { anchor } = sprite;
  const shifted = anchor && { x: anchor.x + (at?.x ?? 0), y: anchor.y + (at?.y ?? 0) };
  return { ...sprite, ...spriteOf(frames), anchor: shifted };
}

export async function drawSprite(name: string, flags: SpriteFlags): Promise<void> {
  if (name === "-" && (flags.watch || flags.on === "-"))
    throw new UsageError("stdin can be read only once; give a file");
  if (flags.watch && onlyPrints(flags))
    throw new UsageError("--watch needs a terminal, and cannot go with --print, --format or -o");
  const path = resolveSprite(name);
  const base = await loadBase(flags);
  const load = (): Sprite => placed(selectFrame(loadSprite(path, flags), flags.frame), base, flags);
  const source = flags.on ?? (isEdit(flags) ? path : undefined);
  await showSprite(load(), name, flags, { source, watched: flags.watch ? { path, load } : undefined });
}
