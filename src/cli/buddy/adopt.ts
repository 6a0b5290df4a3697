import { existsSync } from "node:fs";
import { quote, UsageError } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { attempt } from "../../files/system.js";
import { filesOf, installedName, installPet, nameFor, petKeeper } from "../../game/packs/install.js";
import type { LookOptions } from "../../game/packs/look.js";
import { loadPack } from "../../game/packs/pack.js";
import { findInstalled, findPet } from "../../game/packs/pets.js";
import { parseName } from "../../game/rules/state.js";
import type { Adopter } from "../../playground/screen/adoption.js";
import { formatSprite } from "../../sprites/write.js";
import { type Config, loadConfig } from "../config.js";
import { whileReading } from "../progress.js";
import { print } from "../stdio.js";
import { asUsage, shellWord } from "../usage.js";
import { describeFace, describeSize, fittedImage, withLook } from "./look.js";
import { refreshPrompt } from "./status/prompt-file.js";
import { readPet } from "./status/status.js";
import { changePet, savePet } from "./tend.js";

export interface AdoptFlags extends LookOptions {
  readonly pet?: string;
  readonly face?: string;
}

export async function adopt(typedName: string | undefined, { pet: typedLook, ...options }: AdoptFlags): Promise<void> {
  const look = typedLook ?? (options.face === undefined ? undefined : findPet(readPet().pet)?.path);
  if (look === undefined && Object.keys(options).length > 0)
    throw new UsageError(`--${Object.keys(options)[0]} is for a look; give that with --pet`);
  if (typedName === undefined && look === undefined) {
    throw new UsageError(
      'give a name, a look or both, as in "buddy adopt Pip --pet mochi"; "buddy pets" lists the looks',
    );
  }
  if (look === undefined && typedName !== undefined && /[./]/.test(typedName) && existsSync(typedName))
    throw new UsageError(
      `${quote(typedName)} is a file, and not a name; to make it the look: buddy adopt --pet ${shellWord(typedName)}`,
    );
  const name = typedName === undefined ? undefined : asUsage(parseName)(typedName);
  const config = await loadConfig();
  const keep =
    look === undefined
      ? undefined
      : whileReading((listeners) =>
          withLook(look, (path, _, giftName) => petKeeper(path, { ...options, ...listeners, giftName })),
        );
  const { state, result: kept } = await changePet((pet) => {
    const kept = keep?.();
    return [{ ...pet, name: name ?? pet.name, pet: kept?.name ?? pet.pet }, kept];
  }, config);
  const pack = kept && !kept.shipped ? loadPack(kept.path) : undefined;
  print(`Your pet is ${state.name}, and looks like ${printable(state.pet)}. Visit with: buddy\n`);
  const lines = [
    kept && !kept.shipped && `Its own copy of the art is in ${kept.path}; edit that, or adopt again.`,
    kept?.replaced && `The copy that this replaces is kept in ${kept.replaced}`,
    kept && pack && options.face === undefined && describeFace(pack, kept.name),
    pack && describeSize(pack),
    !kept &&
      name &&
      (findPet(name) || existsSync(name)) &&
      `That changed its name. To change its look: buddy adopt --pet ${shellWord(name)}`,
  ];
  for (const line of lines) if (line) print(`${printable(line)}\n`);
}

/** For the playground. A drawing that gets a free name keeps it, so that adopting again replaces no other pet. */
export function drawingAdopter(config: Config): Adopter {
  const chosenNames = new Map<string | undefined, string>();
  return {
    clash(name) {
      const pet = chosenNames.has(name) ? undefined : findInstalled(installedName(name));
      const count = pet ? (attempt(() => filesOf(pet.path, () => {}).size) ?? 0) : 0;
      if (!pet || count <= 1) return undefined;
      return `You have a pet named ${pet.name} with ${count} files, and this drawing is one sprite.`;
    },
    adopt({ sprite: drawn, name, isImage }, keepBoth) {
      const sprite = isImage ? fittedImage(drawn) : drawn;
      const art = Buffer.from(formatSprite({ ...sprite, when: undefined }, "sprite"));
      const { state, notice, result } = savePet((pet) => {
        const wanted = installedName(name ?? "doodle");
        const chosen = chosenNames.get(name) ?? (keepBoth || name === undefined ? nameFor(wanted) : wanted);
        const kept = installPet(chosen, new Map([["idle.sprite", art]]));
        return [
          { ...pet, pet: kept.name },
          { kept, before: pet.pet },
        ];
      }, config);
      const { kept, before } = result;
      void refreshPrompt(config);
      const sentences = [
        `${state.name} now looks like this drawing, as "${kept.name}". Run "buddy" to visit, and adopt again after any change.`,
        kept.replaced && !chosenNames.has(name) && `The ${kept.name} that it replaces is kept in ${kept.replaced}`,
        before !== kept.name && `To go back: buddy adopt --pet ${shellWord(before)}`,
        describeSize({ idle: sprite }),
        notice,
      ];
      chosenNames.set(name, kept.name);
      return sentences.filter(Boolean).join("\n");
    },
  };
}
