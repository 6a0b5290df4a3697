import { type Change, feed, pat } from "../../game/rules/care.js";
import type { PetState } from "../../game/rules/state.js";
import { saveFile } from "../../game/save/read-save.js";
import { applyChange } from "../../game/save/store.js";
import { updateSave } from "../../game/save/write-save.js";
import { loadConfig } from "../config.js";
import { note, print } from "../stdio.js";
import { faceOf } from "./status.js";

/** Changes the saved pet. `notice` is what the user must be told of the save. */
export function changePet(change: Change, needs: boolean): { state: PetState; notice: string | undefined } {
  return updateSave(saveFile(), (old) => applyChange(old, change, { now: Date.now(), needs }));
}

export async function tend(action: "feed" | "pat"): Promise<void> {
  const { needs, ascii } = (await loadConfig()).buddy;
  const { state, notice } = changePet(action === "feed" ? feed : pat, needs);
  const { name, last, coins } = state;
  if (notice) note(`buddy: ${notice}`);
  const cost = last.coins === 0 ? "on the house" : `for ${-last.coins} coins, with ${coins} left`;
  if (action === "pat")
    print(`(${faceOf(state, "patted", ascii)}) ${name} loves that. Happiness ${Math.round(state.happiness)}/10.\n`);
  else if (last.kind === "declined")
    print(`(${faceOf(state, "content", ascii)}) ${name} is full, and politely declines.\n`);
  else print(`(${faceOf(state, "eating", ascii)}) ${name} eats ${cost}. Fullness ${Math.round(state.fullness)}/10.\n`);
}
