import { printable } from "../../base/printable.js";
import { type Change, collect, feed, pat, STAGE_DAYS } from "../../game/rules/care.js";
import type { Expression } from "../../game/rules/emotions.js";
import { counted, milestonesOf, told } from "../../game/rules/growth.js";
import type { PetState } from "../../game/rules/state.js";
import { saveFile } from "../../game/save/read-save.js";
import { applyChange } from "../../game/save/store.js";
import { updateSave } from "../../game/save/write-save.js";
import { type Config, loadConfig, momentOf } from "../config.js";
import { note, print } from "../stdio.js";
import { shellWord } from "../usage.js";
import { faceOf, lessonsFor } from "./status/glance.js";
import { refreshPrompt } from "./status/prompt-file.js";

/** Changes the saved pet. `notice` is what the user must be told of the save. */
export function savePet(change: Change, { buddy }: Config): { state: PetState; notice: string | undefined } {
  return updateSave(saveFile(), (old) => applyChange(old, change, momentOf(buddy)));
}

/** The same for a command, which tells the user and the prompt. */
export async function changePet(change: Change, config: Config): Promise<PetState> {
  const { state, notice } = savePet(change, config);
  if (notice) note(`buddy: ${notice}`);
  await refreshPrompt(config);
  return state;
}

/** Cares for the pet as a visit would, and prints what `describe` makes of it, then what it has earned and reached. */
export async function care(change: Change, describe: (state: PetState) => [Expression, string]): Promise<PetState> {
  const config = await loadConfig();
  let [earned, toldDays] = [0, 0];
  const state = await changePet((old, moment) => {
    const paid = collect(old, moment);
    [earned, toldDays] = [paid.coins - old.coins, old.toldDays];
    return told(change(paid, moment), moment);
  }, config);
  const [expression, words] = describe(state);
  const news = toldDays < state.careDays ? milestonesOf(lessonsFor(state), toldDays, state.careDays) : [];
  const lines = [
    `(${await faceOf(state, expression, config.buddy.ascii)}) ${words}`,
    ...(earned > 0 ? [`It earned ${counted(earned, "coin")} while you were away.`] : []),
    ...news.map((milestone) =>
      "trick" in milestone
        ? `It learned a new trick! See it with: buddy show ${shellWord(milestone.trick)}`
        : `Its plant grew, to stage ${milestone.stage} of ${STAGE_DAYS.length}.`,
    ),
  ];
  print(lines.map((line) => `${printable(line)}\n`).join(""));
  return state;
}

function describeMeal({ name, last, coins, fullness }: PetState): [Expression, string] {
  if (last.kind === "declined") return ["content", `${name} is full, and politely declines.`];
  const cost = last.coins === 0 ? "on the house" : `for ${-last.coins} coins, with ${coins} left`;
  return ["eating", `${name} eats ${cost}. Fullness ${Math.round(fullness)}/10.`];
}

export async function tend(action: "feed" | "pat"): Promise<void> {
  if (action === "feed") await care(feed, describeMeal);
  else
    await care(pat, ({ name, happiness }) => ["patted", `${name} loves that. Happiness ${Math.round(happiness)}/10.`]);
}
