import { InputError, UsageError } from "../../base/errors.js";
import { type Point, wholePoint } from "../../base/geometry.js";
import { imageKindOf } from "../../files/image-kind.js";
import { artLimit, readBytes } from "../../files/read-file.js";
import { isSameFile } from "../../files/system.js";
import { Grid } from "../../grid/grid.js";
import type { Figure } from "../../primitives/figures/figure.js";
import { tinted } from "../../script/clip-commands.js";
import { loadSprite } from "../../sprites/read.js";
import { resolveSprite } from "../../sprites/shipped.js";
import { type Frame, type Sprite, spriteOf } from "../../sprites/sprite.js";
import { type Listeners, whileReading } from "../progress.js";
import { checkWatching, type ShowFlags, selectFrame, showSprite } from "../show/show-sprite.js";
import { composeFrame, loadBase } from "./compose.js";
import type { DrawFlags } from "./flags.js";

export type SpriteFlags = DrawFlags & ShowFlags;

const cornerOf = ({ at }: DrawFlags): Point => wholePoint(at ?? { x: 0, y: 0 });

/** A frame of a sprite, which begins again after its last, where and how the flags have it. */
function clipOf({ frames, spaces, pixels }: Sprite, index: number, flags: DrawFlags): Figure {
  const { grid } = frames[index % frames.length] ?? frames[0];
  return {
    kind: "clip",
    at: cornerOf(flags),
    grid: tinted(grid, flags),
    spaces,
    isPixelArt: pixels !== undefined,
  };
}

const isEdit = ({ at, color, bg }: DrawFlags): boolean => at !== undefined || color !== undefined || bg !== undefined;

/** The sprite where the flags put it. A still on an animation is drawn on each of its frames. */
function placed(sprite: Sprite, base: Sprite | undefined, flags: DrawFlags): Sprite {
  if (!base && !isEdit(flags)) return sprite;
  const timing = sprite.frames.length === 1 && base && (base.frames.length > 1 || base.header) ? base : sprite;
  const frames = timing.frames.map(({ duration }, index): Frame => {
    const under = base?.frames[index % base.frames.length]?.grid ?? new Grid(0, 0);
    return { grid: composeFrame(under, clipOf(sprite, index, flags), {}, timing.frames.length), duration };
  });
  // The header is that of the file being drawn on, if that has one.
  if (base?.header) return { ...base, ...spriteOf(frames) };
  const { anchor } = sprite;
  const { x, y } = cornerOf(flags);
  const shifted = anchor && { x: anchor.x + x, y: anchor.y + y };
  return { ...sprite, ...spriteOf(frames), anchor: shifted, pixels: base?.pixels ?? sprite.pixels };
}

export async function drawSprite(name: string, flags: SpriteFlags): Promise<void> {
  if (name === "-" && flags.on === "-") throw new UsageError("stdin can be read only once; give a file");
  checkWatching(name, flags);
  const path = resolveSprite(name);
  const base = await loadBase(flags);
  const load = (listeners?: Listeners): Sprite =>
    placed(selectFrame(loadSprite(path, { ...flags, ...listeners }), flags.frame), base, flags);
  const source = flags.on ?? (isEdit(flags) ? path : undefined);
  const sprite = whileReading(load);
  if (source !== path && isSameFile(path, flags.output ?? "") && imageKindOf(readBytes(path, artLimit)))
    throw new InputError("not changed, as what is read of an image may be less than it holds; write to another file", {
      file: path,
    });
  await showSprite(sprite, name, flags, { source, watched: flags.watch ? { path, load } : undefined });
}
