// The shop, for an owner who never opens the screen.

import { oneOf } from "../../base/suggest.js";
import { hatsOf, type Item, loadCatalog } from "../../game/packs/catalog.js";
import { buy } from "../../game/rules/care.js";
import type { Expression } from "../../game/rules/emotions.js";
import type { PetState } from "../../game/rules/state.js";
import { EXIT } from "../main.js";
import { colorsFor, print } from "../stdio.js";
import { asUsage } from "../usage.js";
import { readPet } from "./status/status.js";
import { care } from "./tend.js";

function whereIs({ id, kind }: Item, { shown }: PetState): string {
  return !shown.includes(id) ? "put away" : kind === "hat" ? "worn" : "out";
}

function list(catalog: readonly Item[]): void {
  const state = readPet();
  const width = Math.max(...catalog.map(({ id }) => id.length));
  for (const item of catalog) {
    const price = state.owned.includes(item.id) ? whereIs(item, state) : `${item.price} coins`;
    print(`${item.id.padEnd(width)} ${price.padStart(10)}  ${colorsFor("stdout").dim(item.about)}\n`);
  }
  print(`\n${state.name} has ${state.coins} coins. To buy, or to put out or away: buddy shop ITEM\n`);
}

export async function shop(typed: string | undefined): Promise<void> {
  const catalog = loadCatalog();
  if (typed === undefined) return list(catalog);
  const id = asUsage((word: string) =>
    oneOf(
      "item",
      word,
      catalog.map((item) => item.id),
    ),
  )(typed);
  const item = catalog.find((each) => each.id === id) as Item;
  const describe = (state: PetState, { wasOwned }: { wasOwned: boolean }): [Expression, string] => {
    const { name, coins, last } = state;
    if (wasOwned) return ["content", `${item.name} is now ${whereIs(item, state)}.`];
    if (last.kind === "short") return ["content", `${item.name} costs ${item.price} coins, and ${name} has ${coins}.`];
    return [item.kind === "treat" ? "eating" : "excited", `${item.name} for ${name}, with ${coins} coins left.`];
  };
  const { isShort } = await care((state, moment) => {
    const wasOwned = state.owned.includes(id);
    const after = buy(item, hatsOf(catalog))(state, moment);
    return [after, { wasOwned, isShort: !wasOwned && after.last.kind === "short" }];
  }, describe);
  if (isShort) process.exitCode = EXIT.fault;
}
