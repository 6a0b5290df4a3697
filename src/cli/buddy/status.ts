import { InputError } from "../../base/errors.js";
import { faceOfExpression, readPetToml } from "../../game/packs/pet-toml.js";
import { findPet } from "../../game/packs/pets.js";
import { STAGE_DAYS } from "../../game/rules/care.js";
import type { Expression } from "../../game/rules/emotions.js";
import { DEFAULT_PET, newborn, type PetState } from "../../game/rules/state.js";
import { emotionAt, feelingOf, type Status, statusLine, statusOf } from "../../game/rules/status.js";
import { advance } from "../../game/rules/vitals.js";
import { readSave, saveFile } from "../../game/save/read-save.js";
import { loadConfig } from "../config.js";
import { colorsFor, note, print } from "../stdio.js";

export interface StatusFlags {
  readonly json?: boolean;
  readonly line?: boolean;
  readonly ascii?: boolean;
}

/** The pet as it was saved, or a newborn. It writes nothing, so it can only tell of damage. */
export function readPet(): PetState {
  const file = saveFile();
  const { state, damage } = readSave(file);
  const shown = state ? "this is its last good copy" : "there is no good copy, so this is a new pet";
  if (damage) note(`buddy: ${file} is damaged (${damage}); ${shown}. "buddy pat" mends it.`);
  return state ?? newborn(Date.now());
}

/** The Linux console's fonts lack the kaomoji. */
export const wantsAsciiFaces = (ascii: boolean): boolean => ascii || process.env.TERM === "linux";

/** A pet whose own faces cannot be read has the usual ones; `buddy play` and `draw check` say why. */
export function faceOf({ pet }: PetState, expression: Expression, ascii: boolean): string {
  const face = (path: string | undefined): string =>
    faceOfExpression(readPetToml(path), expression, wantsAsciiFaces(ascii));
  try {
    // The default pet's faces are the usual ones, and a shell prompt is waiting.
    return face(pet === DEFAULT_PET ? undefined : findPet(pet)?.path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return face(undefined);
  }
}

function report(status: Status, face: string, ascii: boolean): string {
  const colors = colorsFor("stdout");
  const [full, empty] = ascii ? ["#", "."] : ["■", "·"];
  const meter = (label: string, value: number): string => {
    const filled = Math.round(value);
    return `${label.padEnd(10)} ${colors.green(full.repeat(filled))}${colors.dim(empty.repeat(10 - filled))} ${filled}`;
  };
  const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
  return [
    `(${face}) ${colors.bold(status.name)} is ${feelingOf(status)}`,
    meter("Energy", status.energy),
    meter("Happiness", status.happiness),
    meter("Fullness", status.fullness),
    `${count(status.coins, "coin")}, ${count(status.meals, "meal")}, ${count(status.pats, "pat")}`,
    `${count(status.careDays, "day")} of care, stage ${status.stage} of ${STAGE_DAYS.length}`,
  ].join("\n");
}

export async function printStatus(flags: StatusFlags): Promise<void> {
  const { buddy } = await loadConfig();
  const saved = readPet();
  const moment = { now: Date.now(), needs: buddy.needs };
  const status = statusOf(advance(saved, moment), emotionAt(saved, moment), moment.now);
  if (flags.json) return print(`${JSON.stringify(status, null, 2)}\n`);
  const ascii = flags.ascii ?? buddy.ascii;
  const face = faceOf(saved, status.asleep ? "sleeping" : status.emotion, ascii);
  print(`${(flags.line ? statusLine : report)(status, face, ascii)}\n`);
}
