import { packagePath } from "../../files/folders.js";
import { loadSprite } from "../../sprites/read.js";
import type { Sprite } from "../../sprites/sprite.js";

const loaded = new Map<string, Sprite>();

/** A shipped sprite, such as `scene/sun`, read once. */
export function art(name: string): Sprite {
  const sprite = loaded.get(name) ?? loadSprite(packagePath("sprites", `${name}.sprite`));
  loaded.set(name, sprite);
  return sprite;
}
