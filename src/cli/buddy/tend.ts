import { printable } from "../../base/printable.js";
import { type Change, collect, feed, pat, STAGE_DAYS } from "../../game/rules/care.js";
import type { Expression } from "../../game/rules/emotions.js";
import { counted, milestonesOf, told } from "../../game/rules/growth.js";
import type { PetState } from "../../game/rules/state.js";
import type { Moment } from "../../game/rules/vitals.js";
import { saveFile } from "../../game/save/read-save.js";
import { applyChange } from "../../game/save/store.js";
import { updateSave } from "../../game/save/write-save.js";
import { type Config, loadConfig, momentOf } from "../config.js";
import { note, print } from "../stdio.js";
import { shellWord } from "../usage.js";
import { faceOf, lessonsFor } from "./status/glance.js";
import { refreshPrompt } from "./status/prompt-file.js";

/**
 * A change that runs once, under the save's lock, and has a result besides the pet. Whatever must be one step with the
 * save belongs in it, such as choosing a free name and writing the file.
 */
export type Transaction<Result> = (state: PetState, moment: Moment) => [PetState, Result];

interface SavedPet<Result> {
  readonly state: PetState;
  readonly result: Result;
  /** What the user must be told of the save. */
  readonly notice: string | undefined;
}

export const transactionOf =
  (change: Change): Transaction<undefined> =>
  (state, moment) => [change(state, moment), undefined];

/** Changes the saved pet. */
export function savePet<Result>(transaction: Transaction<Result>, { buddy }: Config): SavedPet<Result> {
  let result!: Result;
  const change: Change = (old, moment) => {
    const [state, outcome] = transaction(old, moment);
    result = outcome;
    return state;
  };
  const saved = updateSave(saveFile(), (old) => applyChange(old, change, momentOf(buddy)));
  return { ...saved, result };
}

/** The same for a command, which tells the user and the prompt. */
export async function changePet<Result>(transaction: Transaction<Result>, config: Config): Promise<SavedPet<Result>> {
  const saved = savePet(transaction, config);
  if (saved.notice) note(`buddy: ${saved.notice}`);
  await refreshPrompt(config);
  return saved;
}

/** Cares for the pet as a visit would, and prints what `describe` makes of it, then what it has earned and reached. */
export async function care<Result>(
  transaction: Transaction<Result>,
  describe: (state: PetState, result: Result) => [Expression, string],
): Promise<Result> {
  const config = await loadConfig();
  let [earned, toldDays] = [0, 0];
  const { state, result } = await changePet((old, moment) => {
    const paid = collect(old, moment);
    [earned, toldDays] = [paid.coins - old.coins, old.toldDays];
    const [cared, outcome] = transaction(paid, moment);
    return [told(cared, moment), outcome];
  }, config);
  const [expression, words] = describe(state, result);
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
  return result;
}

function describeMeal({ name, last, coins, fullness }: PetState): [Expression, string] {
  if (last.kind === "declined") return ["content", `${name} is full, and politely declines.`];
  const cost = last.coins === 0 ? "on the house" : `for ${-last.coins} coins, with ${coins} left`;
  return ["eating", `${name} eats ${cost}. Fullness ${Math.round(fullness)}/10.`];
}

export async function tend(action: "feed" | "pat"): Promise<void> {
  if (action === "feed") await care(transactionOf(feed), describeMeal);
  else
    await care(transactionOf(pat), ({ name, happiness }) => [
      "patted",
      `${name} loves that. Happiness ${Math.round(happiness)}/10.`,
    ]);
}
