import type { Size } from "../../../base/geometry.js";
import type { Grid } from "../../../grid/grid.js";
import { stillSprite } from "../../../sprites/sprite.js";
import { Keymap } from "../../../ui/keys/keymap.js";
import { View } from "../../../ui/view.js";
import { Label } from "../../../ui/widgets/label.js";
import { List } from "../../../ui/widgets/list.js";
import { SpriteView } from "../../../ui/widgets/sprite-view.js";

export interface Choice {
  readonly title: string;
  readonly picture: Grid;
}

const MOST_ROWS = 8;

/** Asks which diagram of a file to open. It ends with the action `Open`, or with none. */
export class DiagramPicker extends View {
  private readonly list: List;

  constructor(name: string, choices: readonly Choice[]) {
    const keymap = new Keymap({
      Quit: { keys: ["q", "Esc", "Ctrl-c", "Ctrl-q"], help: "quit" },
      Suspend: { keys: ["Ctrl-z"], help: "suspend" },
    });
    super({ title: `Diagrams in ${name}`, keymap });
    const pictureOf = (index: number): ReturnType<typeof stillSprite> =>
      stillSprite((choices[index] as Choice).picture);
    const preview = new SpriteView(pictureOf(0), { constraint: { min: 0 } });
    preview.measure = (): Size => ({ width: 0, height: 0 });
    const onSelect = (index: number): void => {
      preview.sprite = pictureOf(index);
    };
    const titles = choices.map(({ title }) => title);
    this.list = this.add(
      new List(titles, { action: "Open", constraint: Math.min(titles.length, MOST_ROWS), onSelect }),
    );
    this.add(new Label("", { constraint: 1 }));
    this.add(preview);
    this.add(new Label("Enter: Open   arrows: Choose   q: Quit", { style: { dim: true }, constraint: 1 }));
  }

  get selected(): number {
    return this.list.selected;
  }
}
