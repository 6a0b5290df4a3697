import { statSync } from "node:fs";
import { saveFile } from "../../game/read-save.js";
import { exportPet, importPet, isExport } from "../../game/transfer.js";
import { Wardrobe } from "../../game/wardrobe.js";
import { InputError } from "../../primitives/errors.js";
import { withFile, writeAtomic } from "../../sprites/files.js";
import { note, print, whyNoScreen } from "../stdio.js";
import { shellWord, UsageError } from "../usage.js";
import { peek } from "./status.js";

export function exportTo(file: string | undefined): void {
  if (file === undefined && !whyNoScreen()) throw new UsageError('give a file to write, as in "buddy export pet.json"');
  const state = peek();
  const text = exportPet(state);
  const { trouble } = new Wardrobe(state.pet);
  if (trouble) note(`buddy: warning: ${trouble}`);
  if (file === undefined || file === "-") print(text);
  else {
    if (withFile(file, "write", () => statSync(file, { throwIfNoEntry: false }))?.size && !isExport(file)) {
      throw new InputError("it already exists and is not an earlier export; choose another name", { file });
    }
    writeAtomic(file, text);
    print(`${state.name} is packed. On the other machine: buddy import ${shellWord(file)}\n`);
  }
}

export function importFrom(file: string): void {
  const { state, replaced, notice } = importPet(file, saveFile());
  if (notice) note(`buddy: ${notice}`);
  print(`${state.name} has moved in. Visit with: buddy\n`);
  if (replaced) print(`To bring back the pet that was here: buddy import ${shellWord(replaced)}\n`);
}
