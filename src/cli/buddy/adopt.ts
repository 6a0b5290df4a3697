import { existsSync } from "node:fs";
import { installPet, keepPet, unusedPetName } from "../../game/install.js";
import { findPet, resolvePet } from "../../game/pets.js";
import { readSave, saveFile } from "../../game/read-save.js";
import { parseName } from "../../game/state.js";
import { printable } from "../../primitives/text-width.js";
import type { Sprite } from "../../sprites/sprite.js";
import { formatSprite } from "../../sprites/write.js";
import { loadConfig } from "../../ui/config.js";
import { note, print } from "../stdio.js";
import { asUsage, shellWord, UsageError } from "../usage.js";
import { changePet } from "./tend.js";

export async function adopt(typedName: string | undefined, look: string | undefined): Promise<void> {
  if (typedName === undefined && look === undefined) {
    throw new UsageError(
      'give a name, a look or both, as in "buddy adopt Pip --pet mochi"; "buddy pets" lists the looks',
    );
  }
  const name = typedName === undefined ? undefined : asUsage(parseName)(typedName);
  const { needs } = (await loadConfig()).buddy;
  // A save that must not be touched stops this before any art is replaced.
  readSave(saveFile());
  const kept = look === undefined ? undefined : keepPet(resolvePet(look));
  const { state, notice } = changePet((pet) => ({ ...pet, name: name ?? pet.name, pet: kept?.name ?? pet.pet }), needs);
  if (notice) note(`buddy: ${notice}`);
  print(`Your pet is ${state.name}, and looks like ${printable(state.pet)}. Visit with: buddy\n`);
  const lines = [
    kept && !kept.shipped && `Its own copy of the art is in ${kept.path}; edit that, or adopt again.`,
    kept?.replaced && `The copy that this replaces is kept in ${kept.replaced}`,
    !kept &&
      name &&
      (findPet(name) || existsSync(name)) &&
      `That changed its name. To change its look: buddy adopt --pet ${shellWord(name)}`,
  ];
  for (const line of lines) if (line) print(`${printable(line)}\n`);
}

/** For the playground. A drawing without a name gets one the first time, and keeps it, so that it replaces no other. */
export function drawingAdopter(needs: boolean): (sprite: Sprite, name: string | undefined) => string {
  let unnamed: string | undefined;
  return (sprite, name) => {
    unnamed ??= unusedPetName("doodle");
    const art = Buffer.from(formatSprite({ ...sprite, when: undefined }, "sprite"));
    const kept = installPet(name ?? unnamed, new Map([["idle.sprite", art]]));
    const { state, notice = "" } = changePet((pet) => ({ ...pet, pet: kept.name }), needs);
    return `${state.name} now looks like this drawing. Run "buddy" to visit, and adopt again after any change. ${notice}`.trim();
  };
}
