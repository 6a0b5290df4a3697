import { padEnd, textWidth } from "../../grid/text-width.js";
import { Dialog } from "../../ui/dialog.js";
import { Label } from "../../ui/widgets/label.js";
import { List } from "../../ui/widgets/list.js";
import { SpriteView } from "../../ui/widgets/sprite-view.js";
import { Stack } from "../../ui/widgets/stack.js";
import { type ArtSet, artOf } from "../garden/things.js";
import type { Item } from "../packs/catalog.js";
import type { PetState } from "../rules/state.js";

const PREVIEW_WIDTH = { small: 13, low: 13, painted: 36 } as const;

interface ShopOptions {
  /** The item to begin at. */
  readonly first: number;
  readonly artSet: ArtSet;
  choose(item: Item): void;
}

export function shopDialog(
  catalog: readonly Item[],
  { coins, owned, shown }: PetState,
  { first, artSet, choose }: ShopOptions,
): Dialog {
  const nameWidth = Math.max(...catalog.map(({ name }) => textWidth(name)));
  const tagOf = ({ id, price }: Item): string =>
    shown.includes(id) ? "out" : owned.includes(id) ? "own" : `¤${price}`;
  const offerOf = ({ id, price }: Item): string => {
    if (owned.includes(id)) return shown.includes(id) ? "Enter: Put away" : "Enter: Bring out";
    return price <= coins ? "Enter: Buy" : `Needs ¤${price - coins} more`;
  };
  const preview = new SpriteView(artOf("meal", artSet, "scene"), { constraint: PREVIEW_WIDTH[artSet] });
  const about = new Label("", { constraint: 1 });
  const offer = new Label("", { constraint: 1, style: { dim: true } });
  const show = (index: number): void => {
    const item = catalog[index] as Item;
    preview.sprite = artOf(item.id, artSet);
    about.text = item.about;
    offer.text = `${offerOf(item)}   Esc: Close`;
  };
  const rows = catalog.map((item) => `${padEnd(item.name, nameWidth)} ${tagOf(item).padStart(4)}`);
  const list = new List(rows, { action: "choose", constraint: { min: 1 }, onSelect: show });
  list.selected = first;
  show(first);
  return new Dialog({
    title: `Shop: you have ¤${coins}`,
    body: new Stack([
      new Stack([list, preview], { direction: "horizontal", gap: 1, constraint: { min: 1 } }),
      about,
      offer,
    ]),
    buttons: [],
    onClose(action) {
      if (action) choose(catalog[list.selected] as Item);
    },
  });
}
