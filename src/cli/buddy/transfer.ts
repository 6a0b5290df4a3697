import { statSync } from "node:fs";
import { InputError, UsageError } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { attempt, withFile } from "../../files/system.js";
import { writeAtomic } from "../../files/write-file.js";
import { PackLoader } from "../../game/packs/pack-loader.js";
import type { PetState } from "../../game/rules/state.js";
import { formatLook, isLookFile, lookIn, readExportOrArt } from "../../game/save/gift.js";
import { saveFile } from "../../game/save/read-save.js";
import { exportPet, importPet, lookOf, whyNotReplace } from "../../game/save/transfer.js";
import { note, print, whyNoScreen } from "../stdio.js";
import { shellWord } from "../usage.js";
import { refreshPrompt } from "./status/prompt-file.js";
import { readPet } from "./status/status.js";

/** Why writing would lose what a file holds. */
function whyNotWrite(file: string, state: PetState, isLook: boolean): string | undefined {
  if (!withFile(file, "write", () => statSync(file, { throwIfNoEntry: false }))?.size) return undefined;
  if (!isLook) return whyNotReplace(file, state);
  const bytes = attempt(() => readExportOrArt(file)) ?? new Uint8Array();
  const isEarlier = isLookFile(bytes) && attempt(() => lookIn(bytes, file))?.name === state.pet;
  return isEarlier ? undefined : "it already exists and is not an earlier export of this look";
}

function warnOfArt({ pet }: PetState): void {
  const { error } = new PackLoader(pet, undefined, { skipsLarge: true });
  if (error) note(`buddy: warning: ${error}`);
}

export function exportTo(file: string | undefined, { look = false }: { readonly look?: boolean }): void {
  if (file === undefined && !whyNoScreen()) throw new UsageError('give a file to write, as in "buddy export pet.json"');
  const state = readPet();
  const warn = ({ message }: InputError): void => note(`buddy: warning: left out ${message}`);
  const text = look ? formatLook(lookOf(state, warn)) : exportPet(state, warn);
  warnOfArt(state);
  if (file === undefined || file === "-") {
    print(text);
    return;
  }
  const why = whyNotWrite(file, state, look);
  if (why) throw new InputError(`${why}; nothing was written, so choose another name`, { file });
  writeAtomic(file, text);
  if (look) print(`${state.name}'s look is packed. For a friend's own pet: buddy adopt --pet ${shellWord(file)}\n`);
  else print(`${state.name} is packed. On the other machine: buddy import ${shellWord(file)}\n`);
}

export async function importFrom(file: string, flags: { readonly withoutArt?: boolean }): Promise<void> {
  const { state, replaced, art, notice } = importPet(file, saveFile(), flags);
  if (notice) note(`buddy: ${notice}`);
  if (art) warnOfArt(state);
  print(`${state.name} has moved in. Visit with: buddy\n`);
  if (replaced) print(`To bring back the pet that was here: buddy import ${shellWord(replaced)}\n`);
  if (art?.replaced) print(`${printable(`The art that "${art.name}" had here is kept in ${art.replaced}`)}\n`);
  await refreshPrompt();
}
