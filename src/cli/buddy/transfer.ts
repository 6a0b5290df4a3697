import { statSync } from "node:fs";
import { InputError } from "../../base/errors.js";
import { printable } from "../../base/printable.js";
import { withFile } from "../../files/system.js";
import { writeAtomic } from "../../files/write-file.js";
import { PackLoader } from "../../game/packs/pack-loader.js";
import { saveFile } from "../../game/save/read-save.js";
import { exportPet, importPet, whyNotReplace } from "../../game/save/transfer.js";
import { note, print, whyNoScreen } from "../stdio.js";
import { shellWord, UsageError } from "../usage.js";
import { readPet } from "./status.js";

export function exportTo(file: string | undefined): void {
  if (file === undefined && !whyNoScreen()) throw new UsageError('give a file to write, as in "buddy export pet.json"');
  const state = readPet();
  const text = exportPet(state, ({ message }) => note(`buddy: warning: left out ${message}`));
  const { error } = new PackLoader(state.pet);
  if (error) note(`buddy: warning: ${error}`);
  if (file === undefined || file === "-") {
    print(text);
    return;
  }
  const hasContent = Boolean(withFile(file, "write", () => statSync(file, { throwIfNoEntry: false }))?.size);
  const why = hasContent ? whyNotReplace(file, state) : undefined;
  if (why) throw new InputError(`${why}; nothing was written, so choose another name`, { file });
  writeAtomic(file, text);
  print(`${state.name} is packed. On the other machine: buddy import ${shellWord(file)}\n`);
}

export function importFrom(file: string, flags: { readonly withoutArt?: boolean }): void {
  const { state, replaced, art, notice } = importPet(file, saveFile(), flags);
  if (notice) note(`buddy: ${notice}`);
  print(`${state.name} has moved in. Visit with: buddy\n`);
  if (replaced) print(`To bring back the pet that was here: buddy import ${shellWord(replaced)}\n`);
  if (art?.replaced) print(`${printable(`The art that "${art.name}" had here is kept in ${art.replaced}`)}\n`);
}
