import { oneOf } from "../../base/suggest.js";
import { readToml } from "../../files/data-file.js";
import { packagePath } from "../../files/folders.js";
import type { Sprite } from "../../sprites/sprite.js";
import type { ShopItem } from "../rules/care.js";
import type { PetState } from "../rules/state.js";
import { art } from "./art.js";

/** Something for sale. Its picture is the sprite `shop/ID`. */
export interface Item extends ShopItem {
  readonly name: string;
  readonly about: string;
}

export const hatsOf = (catalog: readonly Item[]): string[] =>
  catalog.filter(({ kind }) => kind === "hat").map(({ id }) => id);

/** The hat that it wears. */
export function hatOf({ shown }: PetState, catalog: readonly Item[]): Sprite | undefined {
  const hats = hatsOf(catalog);
  const id = shown.find((each) => hats.includes(each));
  return id === undefined ? undefined : art(`shop/${id}`);
}

export function loadCatalog(): Item[] {
  return readToml(packagePath("sprites/shop/catalog.toml"))
    .fields()
    .map((item) => {
      const { name, kind, price, about } = item.table("key", ["name", "kind", "price", "about"]);
      return {
        id: item.key,
        name: name.text(),
        kind: kind.read(() => oneOf("kind", kind.text(), ["treat", "hat", "toy", "scenery"])),
        price: price.amount(),
        about: about.text(),
      };
    });
}
