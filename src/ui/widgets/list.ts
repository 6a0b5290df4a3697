import { clamp, contains, type Size } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { padEnd, textWidth, truncate } from "../../grid/text-width.js";
import {
  chordOf,
  isClick,
  isKeyPress,
  type KeyEvent,
  type MouseEvent,
  type TerminalEvent,
  typedText,
  wheelStep,
} from "../../terminal/input/events.js";
import { changedIf, type Outcome, route, UNUSED } from "../outcome.js";
import { Widget, type WidgetOptions } from "../widget.js";
import { drawScrollbar, scrollStep } from "./scrolling.js";

/** What a `List` is made with. */
export interface ListOptions extends WidgetOptions<string> {
  /** What Enter, Space and a double click give, as a button would. */
  readonly action?: string | undefined;
  /** Called with the index when the user selects another item. */
  readonly onSelect?: (index: number) => void;
  /** @internal The value of each item, where that is not its text. */
  readonly values?: readonly (string | undefined)[] | undefined;
}

const TALLEST = 12;
/** After this many milliseconds, a letter begins a new search. */
const SEARCH_PAUSE = 1000;

const folded = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Items to choose one of. It scrolls to keep the selected one in sight, and typing finds an item. */
export class List extends Widget {
  override readonly focusable: boolean = true;
  items: readonly string[];
  /** The index of the selected item. */
  selected = 0;
  private readonly settings: ListOptions;
  private top = 0;
  #search = { text: "", at: -Infinity };

  constructor(items: readonly string[], options: ListOptions = {}) {
    super(options);
    this.items = items;
    this.settings = options;
  }

  /** The selected item's value; empty if there are none. */
  override get value(): string {
    return this.settings.values?.[this.selected] ?? this.items[this.selected] ?? "";
  }

  override set value(item: string) {
    if (item === this.value) return;
    const byValue = this.settings.values?.indexOf(item) ?? -1;
    this.selected = Math.max(0, byValue >= 0 ? byValue : this.items.indexOf(item));
  }

  override measure(): Size {
    const widest = this.items.reduce((most, item) => Math.max(most, textWidth(item)), 0);
    return { width: widest + 4, height: Math.min(TALLEST, this.items.length) };
  }

  protected override paint(grid: Grid): void {
    const { items, selected } = this;
    const { width, height } = grid;
    this.top = clamp(this.top, Math.max(0, selected - height + 1), Math.min(selected, items.length - height));
    const room = width - (items.length > height ? 2 : 0);
    items.slice(this.top, this.top + height).forEach((item, y) => {
      const chosen = this.top + y === selected;
      const style = chosen ? { ...this.style, bold: true, reverse: this.focused } : this.options.style;
      grid.putString(0, y, padEnd(truncate(`${chosen ? ">" : " "} ${item}`, room), room), style);
    });
    drawScrollbar(grid, this.top, items.length);
  }

  private select(index: number): Outcome {
    const before = this.selected;
    this.selected = clamp(index, 0, this.items.length - 1);
    if (this.selected !== before) this.settings.onSelect?.(this.selected);
    return changedIf(this.selected !== before);
  }

  private activate(): Outcome<string> {
    const { action } = this.settings;
    return action === undefined || this.items.length === 0 ? UNUSED : { kind: "changed", value: action };
  }

  override handle(event: TerminalEvent, now: number = performance.now()): Outcome<string> {
    const searches = now - this.#search.at < SEARCH_PAUSE;
    if (!this.focused || !isKeyPress(event)) return super.handle(event, now);
    return route(
      () => (searches ? this.handleSpareKey(event, now) : undefined),
      () => {
        this.#search = { text: "", at: -Infinity };
        return super.handle(event, now);
      },
    );
  }

  /** @internal Selects the next item that begins with what was typed. The same letter again goes on to the one after. */
  override handleSpareKey(event: KeyEvent, now: number): Outcome {
    const typed = folded(typedText(event) ?? "");
    const before = now - this.#search.at < SEARCH_PAUSE ? this.#search.text : "";
    if (typed === "" || (before === "" && typed === " ")) return UNUSED;
    const { items, selected } = this;
    const find = (start: string, from: number): number | undefined =>
      items
        .map((_, step) => (from + step) % items.length)
        .find((index) =>
          folded(items[index] as string)
            .trimStart()
            .startsWith(start),
        );
    const longer = before ? find(before + typed, selected) : undefined;
    const found = longer ?? (before === "" || before === typed ? find(typed, selected + 1) : undefined);
    if (found === undefined) return UNUSED;
    this.#search = { text: longer === undefined ? typed : before + typed, at: now };
    return this.reporting(() => this.select(found));
  }

  override handleKey(event: KeyEvent): Outcome<string> {
    const step = scrollStep(event, this.area.height);
    if (step !== undefined) return this.select(this.selected + step);
    const chord = chordOf(event);
    return chord === "Enter" || chord === "Space" ? this.activate() : UNUSED;
  }

  override handleMouse(event: MouseEvent): Outcome {
    if (!contains(this.area, event)) return UNUSED;
    if (event.kind === "wheel") return this.select(this.selected + wheelStep(event));
    const index = this.top + event.y - this.area.y;
    return isClick(event) && index < this.items.length ? this.select(index) : UNUSED;
  }

  override handleDoubleClick(event: MouseEvent): Outcome<string> {
    return this.top + event.y - this.area.y === this.selected ? this.activate() : UNUSED;
  }
}
