// The pet's status with its face, as quickly as a prompt needs it.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../../base/errors.js";
import { attempt } from "../../../files/system.js";
import { faceOfExpression, lessonsOf, type PetToml, readPetToml } from "../../../game/packs/pet-toml.js";
import { findPet } from "../../../game/packs/pets.js";
import type { Expression } from "../../../game/rules/emotions.js";
import { comingNext, type Lessons } from "../../../game/rules/growth.js";
import { DEFAULT_PET, type PetState } from "../../../game/rules/state.js";
import { emotionAt, expressionOf, feelingOf, type Status, statusOf } from "../../../game/rules/status.js";
import { advance, type Moment } from "../../../game/rules/vitals.js";

/** What `buddy status --json` prints. */
export interface Glance extends Status {
  readonly face: string;
  readonly feeling: string;
  readonly next: string | null;
}

/** The Linux console's fonts lack the kaomoji. */
export const wantsAsciiFaces = (ascii: boolean): boolean => ascii || process.env.TERM === "linux";

/** Reads from a look's `pet.toml`. One that cannot be read counts as empty; `buddy play` and `draw check` say why. */
export function fromPetToml<Result>(path: string | undefined, read: (toml: PetToml) => Result): Result {
  try {
    return read(readPetToml(path));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return read(readPetToml(undefined));
  }
}

export const lessonsFor = ({ pet }: PetState): Lessons => fromPetToml(findPet(pet)?.path, lessonsOf);

/** Saves reading the art, where its header shows that there is no face to be found. */
function hasFaceSlot(path: string): boolean {
  const file = join(path, "idle.sprite");
  return existsSync(file) && /^slot face:/m.test(attempt(() => readFileSync(file, "latin1")) ?? "");
}

export async function faceOf({ pet }: PetState, expression: Expression, asciiSetting: boolean): Promise<string> {
  const ascii = wantsAsciiFaces(asciiSetting);
  // The default pet's faces are the usual ones, and a shell prompt is waiting.
  const path = pet === DEFAULT_PET ? undefined : findPet(pet)?.path;
  const idleFace =
    path === undefined || hasFaceSlot(path) ? undefined : await import("../../../game/packs/idle-face.js");
  return fromPetToml(path, (toml) => {
    const own = attempt(() => idleFace?.idleFaces(path as string, toml))?.[ascii ? "asciiFaces" : "faces"][expression];
    return faceOfExpression(toml, expression, ascii, ascii && /[^ -~]/.test(own ?? "") ? undefined : own);
  });
}

export async function glanceAt(saved: PetState, moment: Moment, ascii: boolean): Promise<Glance> {
  const status = statusOf(advance(saved, moment), emotionAt(saved, moment), moment);
  return {
    ...status,
    face: await faceOf(saved, expressionOf(status), ascii),
    feeling: feelingOf(status),
    // Few lines ask for it, and it takes another file.
    get next() {
      return comingNext(lessonsFor(saved), saved) ?? null;
    },
  };
}
