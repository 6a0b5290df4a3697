// The file that a hooked shell reads at each prompt: the second until which it holds, the line, and the line as it will be
// after each of `OUTCOMES`, since the prompt that follows a command comes before Node has started. Last is the time
// of the latest news, from which a shell can tell whether its own has arrived.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../../base/errors.js";
import { printable } from "../../../base/printable.js";
import { makeUserFolder, userFolder } from "../../../files/folders.js";
import { withFile } from "../../../files/system.js";
import { writeAtomic } from "../../../files/write-file.js";
import { reactionsOf } from "../../../game/packs/graph-file.js";
import { findPet } from "../../../game/packs/pets.js";
import { type ReactionOdds, react } from "../../../game/rules/reactions.js";
import { newborn, type PetState } from "../../../game/rules/state.js";
import { statusHoldsUntil } from "../../../game/rules/status.js";
import type { Moment } from "../../../game/rules/vitals.js";
import { readSave, saveFile } from "../../../game/save/read-save.js";
import { applyChange } from "../../../game/save/store.js";
import { type Config, loadConfig, momentOf } from "../../config.js";
import { fromPetToml, glanceAt } from "./glance.js";
import { formatLine } from "./line-format.js";

const OUTCOMES = ["pass", "fail", "commit", "done"] as const;
const MOST_TRIES = 10;

export const promptFile = (): string => join(userFolder("data"), "prompt");

export const reactionsFor = ({ pet }: PetState): ReactionOdds => fromPetToml(findPet(pet)?.path, reactionsOf);

async function linesFor(saved: PetState, moment: Moment, { ascii, prompt }: Config["buddy"]): Promise<string[]> {
  const odds = reactionsFor(saved);
  const states = [saved, ...OUTCOMES.map((outcome) => applyChange(saved, react(outcome, odds), moment))];
  const glances = await Promise.all(states.map((state) => glanceAt(state, moment, ascii)));
  return glances.map((glance) => printable(prompt.read(() => formatLine(glance, prompt.text("") || undefined, ascii))));
}

/** Throws `InputError`. */
export async function writePrompt({ buddy }: Config): Promise<void> {
  const file = promptFile();
  let written: string | undefined;
  // Another command may save and write in between, and must not be undone by an older line.
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const moment = momentOf(buddy);
    const { state } = readSave(saveFile());
    if (written === JSON.stringify([state])) return;
    const saved = state ?? newborn(moment.now);
    const holdsUntil = Math.ceil(statusHoldsUntil(saved, moment.now) / 1000);
    const lines = [holdsUntil, ...(await linesFor(saved, moment, buddy)), saved.reactedAt];
    withFile(file, "write", () => makeUserFolder(dirname(file)));
    writeAtomic(file, `${lines.join("\n")}\n`, { ownedLikeFolder: true });
    written = JSON.stringify([state]);
  }
}

/** After a change to the pet, if any shell is hooked. A prompt that stays old is no reason to fail. */
export async function refreshPrompt(config?: Config): Promise<void> {
  try {
    if (existsSync(promptFile())) await writePrompt(config ?? (await loadConfig()));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}
