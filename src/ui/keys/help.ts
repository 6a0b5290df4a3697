import { clamp, type Size } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { padEnd, textWidth, truncate } from "../../grid/text-width.js";
import { type KeyEvent, type MouseEvent, wheelStep } from "../../terminal/input/events.js";
import { Dialog } from "../dialog.js";
import { changedIf, type Outcome, UNUSED } from "../outcome.js";
import { Widget } from "../widget.js";
import { drawScrollbar, scrollStep } from "../widgets/scrolling.js";
import { joinKeys } from "./hints.js";
import type { Keymap } from "./keymap.js";

type Row = { readonly heading: string } | { readonly keys: string; readonly help: string };

const GUTTER = 2;
/** A row with more keys than this pushes only its own help aside. */
const WIDEST_KEYS = 19;

/** Rows of keys, in as many columns as fit, which scroll if there are still too many. */
class KeyTable extends Widget {
  override readonly focusable = true;
  private readonly groups: readonly Row[][];
  private readonly columnWidth: number;
  private top = 0;

  constructor(groups: readonly Row[][]) {
    super({ constraint: { min: 0 } });
    this.groups = groups;
    const widths = groups.flat().map((row) => ("keys" in row ? textWidth(row.keys + row.help) : 0));
    this.columnWidth = Math.max(0, ...widths) + GUTTER;
  }

  /** Each group goes whole into the column that is shortest so far. */
  private columns(width: number): Row[][] {
    const count = clamp(Math.floor(width / this.columnWidth), 1, this.groups.length);
    const columns = Array.from({ length: Math.max(1, count) }, (): Row[] => []);
    for (const group of this.groups) {
      const shortest = columns.reduce((best, column) => (column.length < best.length ? column : best));
      shortest.push(...(shortest.length > 0 ? [{ heading: "" }] : []), ...group);
    }
    return columns;
  }

  override measure(width: number): Size {
    const columns = this.columns(width);
    return { width: columns.length * this.columnWidth, height: Math.max(...columns.map(({ length }) => length)) };
  }

  private scrollBy(rows: number): Outcome {
    const before = this.top;
    this.top = clamp(before + rows, 0, this.measure(this.area.width).height - this.area.height);
    return changedIf(this.top !== before);
  }

  protected override paint(grid: Grid): void {
    this.scrollBy(0);
    const { height } = this.measure(grid.width);
    const scrolls = height > grid.height;
    this.columns(grid.width).forEach((column, index) => {
      const x = index * this.columnWidth;
      column.forEach((row, y) => {
        if ("heading" in row) grid.putString(x, y - this.top, row.heading, { fg: "bright-blue", bold: true });
        else {
          const end = grid.putString(x, y - this.top, row.keys, { bold: true });
          grid.putString(end, y - this.top, truncate(row.help, Math.max(0, grid.width - end - Number(scrolls))));
        }
      });
    });
    drawScrollbar(grid, this.top, height);
  }

  override handleKey(event: KeyEvent): Outcome {
    const step = scrollStep(event, this.area.height);
    return step === undefined ? UNUSED : this.scrollBy(step);
  }

  override handleMouse(event: MouseEvent): Outcome {
    return event.kind === "wheel" ? this.scrollBy(3 * wheelStep(event)) : UNUSED;
  }
}

/** A dialog that lists the live keys of some modes. Actions with the same help, such as four directions, share a row. */
export function helpDialog<Action extends string>(keymap: Keymap<Action>, modes: readonly string[]): Dialog {
  const keysOf = (action: Action): string[] => {
    const mode = modes.find((name) => keymap.modesOf(action).includes(name));
    return mode === undefined ? [] : keymap.keysOf(action, mode);
  };
  const bound = keymap.actions.filter((action) => keysOf(action).length > 0);
  const tables = groupBy(bound, (action) => keymap.table[action].group ?? "").map(([heading, actions]): Row[] => {
    const rows = groupBy(actions, (action) => keymap.table[action].help).map(([help, alike]) => {
      const ranks = Math.max(...alike.map((action) => keysOf(action).length));
      const sets = Array.from({ length: ranks }, (_, rank) =>
        joinKeys(alike.flatMap((action) => keysOf(action)[rank] ?? [])),
      );
      return { keys: `${sets.join(", ")}  `, help };
    });
    const width = Math.min(WIDEST_KEYS, Math.max(...rows.map(({ keys }) => textWidth(keys))));
    return [...(heading ? [{ heading }] : []), ...rows.map(({ keys, help }) => ({ keys: padEnd(keys, width), help }))];
  });
  return new Dialog({ title: "Keys", body: new KeyTable(tables), buttons: [], maxWidth: 160 });
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  return [...new Set(items.map(keyOf))].map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}
