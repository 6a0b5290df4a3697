import { saveFile } from "../../game/read-save.js";
import { exportPet, importPet } from "../../game/transfer.js";
import { printable } from "../../primitives/text-width.js";
import { writeAtomic } from "../../sprites/files.js";
import { note, print, whyNoScreen } from "../stdio.js";
import { UsageError } from "../usage.js";
import { peek } from "./status.js";

export function exportTo(file: string | undefined): void {
  if (file === undefined && !whyNoScreen()) throw new UsageError('give a file to write, as in "buddy export pet.json"');
  const state = peek();
  const text = exportPet(state);
  if (file === undefined || file === "-") print(text);
  else {
    writeAtomic(file, text);
    print(printable(`${state.name} is packed. On the other machine: buddy import ${file}`).concat("\n"));
  }
}

export function importFrom(file: string): void {
  const { state, replaced, notice } = importPet(file, saveFile());
  if (notice) note(`buddy: ${notice}`);
  print(`${state.name} has moved in. Visit with: buddy\n`);
  if (replaced) print(`To bring back the pet that was here: buddy import ${printable(replaced)}\n`);
}
