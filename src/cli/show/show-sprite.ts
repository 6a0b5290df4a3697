import { UsageError } from "../../base/errors.js";
import type { Sprite } from "../../sprites/sprite.js";
import { sizeOf } from "../../terminal/size.js";
import { emit, onlyPrints, printGrid } from "./output.js";
import type { OutputFlags } from "./output-flags.js";
import type { Watched } from "./watching.js";

export interface ShowFlags extends OutputFlags {
  readonly frame?: number;
  readonly watch?: boolean;
}

/** Throws where `--watch` cannot be done. */
export function checkWatching(path: string, flags: ShowFlags): void {
  if (flags.watch && path === "-") throw new UsageError("stdin can be read only once; give a file");
  if (flags.watch && onlyPrints(flags))
    throw new UsageError("--watch needs a terminal, and cannot go with --print, --format or -o");
}

export function selectFrame(sprite: Sprite, frame: number | undefined): Sprite {
  if (frame === undefined) return sprite;
  const chosen = sprite.frames[frame - 1];
  if (!chosen) throw new UsageError(`there is no frame ${frame}; this sprite has ${sprite.frames.length}`);
  return { ...sprite, frames: [chosen], poster: undefined };
}

/** The files behind a sprite: the one that it was drawn on, as for `emit`, and the one to follow. */
interface Files {
  readonly source?: string | undefined;
  readonly watched?: Watched | undefined;
}

/** Prints a still and plays an animation. A still that the terminal would wrap is shown in the player too. */
export async function showSprite(
  sprite: Sprite,
  name: string,
  flags: OutputFlags,
  { source, watched }: Files = {},
): Promise<void> {
  if (onlyPrints(flags)) return emit(sprite, flags, source);
  const { grid } = sprite.frames[0];
  const columns = sizeOf(process.stdout).width;
  if (!watched && sprite.frames.length === 1 && grid.width <= columns) return printGrid(grid);
  const last = await (await import("./open-player.js")).openPlayer(sprite, name, watched);
  if (last.width <= columns) printGrid(last);
}
