import { oneOf } from "../../base/suggest.js";
import { readToml } from "../../files/data-file.js";
import { packagePath } from "../../files/folders.js";
import type { ShopItem } from "../rules/care.js";

/** Something for sale. Its picture is the sprite `shop/ID`. */
export interface Item extends ShopItem {
  readonly name: string;
  readonly about: string;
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
