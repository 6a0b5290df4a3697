// `draw script`: a file of shape commands, whatever its name, as a picture or an animation.

import { existsSync } from "node:fs";
import { locate } from "../../base/errors.js";
import { packagePath } from "../../files/folders.js";
import { displayName, readBytes } from "../../files/read-file.js";
import { spriteOfScript } from "../../sprites/formats/script/world.js";
import { Source } from "../../sprites/formats/source.js";
import { loadSprite } from "../../sprites/read.js";
import type { Sprite } from "../../sprites/sprite.js";
import { checkWatching, type ShowFlags, selectFrame, showSprite } from "../show/show-sprite.js";
import { warn } from "../stdio.js";

/** Throws `InputError`, with the file and the line. */
export function loadScript(path: string): Sprite {
  const file = displayName(path);
  return locate({ file }, () => spriteOfScript(new Source(readBytes(path), file, { onWarning: warn }), loadSprite));
}

/** A name that is no file may be that of an example in the package. */
function resolveScript(name: string): string {
  const example = packagePath("examples", `${name}.draw`);
  return /^\w+$/.test(name) && !existsSync(name) && existsSync(example) ? example : name;
}

export async function drawScript(name: string, flags: ShowFlags): Promise<void> {
  const path = resolveScript(name);
  checkWatching(path, flags);
  const load = (): Sprite => selectFrame(loadScript(path), flags.frame);
  await showSprite(load(), name, flags, { watched: flags.watch ? { path, load } : undefined });
}
