import type { Grid } from "../../grid/grid.js";
import { Player } from "../../playground/screen/player.js";
import { drawKeymap } from "../../playground/tools/keys.js";
import type { Sprite } from "../../sprites/sprite.js";
import { applyBindings } from "../../ui/keys/keymap-config.js";
import { loadConfig } from "../config.js";
import { runWatching, type Watched } from "./watching.js";

/** Plays a sprite until the user quits, and returns the frame that showed then. */
export async function openPlayer(sprite: Sprite, name: string, watched: Watched | undefined): Promise<Grid> {
  const player = new Player(sprite, name, applyBindings(drawKeymap(), (await loadConfig()).keys.draw));
  await runWatching(player, watched?.path, () => watched && player.show(watched.load()));
  return player.picture;
}
