import { clamp, contains, type Size } from "../../base/geometry.js";
import { blankBefore, wordEnd, wordStart } from "../../base/words.js";
import type { Grid } from "../../grid/grid.js";
import { textWidth } from "../../grid/text-width.js";
import {
  chordOf,
  isClick,
  type KeyEvent,
  type MouseEvent,
  type PasteEvent,
  typedText,
} from "../../terminal/input/events.js";
import { changedIf, type Outcome, UNUSED } from "../outcome.js";
import { Widget, type WidgetOptions } from "../widget.js";
import { fittedLabel, indentAfter } from "./label.js";

const FIELD = 24;
/** In UTF-16 units. Finding graphemes takes more than linear time in Node 20. */
const LONGEST = 10_000;

let segmenter: Intl.Segmenter | undefined;

/** Where each grapheme starts, and the end of the text. */
function boundaries(text: string): number[] {
  if (/^[ -~]*$/.test(text)) return Array.from({ length: text.length + 1 }, (_, index) => index);
  segmenter ??= new Intl.Segmenter();
  return [...Array.from(segmenter.segment(text), ({ index }) => index), text.length];
}

const atOrAfter = (stops: readonly number[], at: number): number => stops.find((stop) => stop >= at) ?? at;

const oneLine = (text: string): string =>
  text
    .replace(/\n+$/, "")
    .replace(/[\t\n]/g, " ")
    .replace(/[\x00-\x1f\x7f-\x9f]/g, "");

/** What a `TextInput` is made with. */
export interface TextInputOptions extends WidgetOptions<string> {
  readonly value?: string;
  readonly placeholder?: string;
  /** @internal Shows a `*` for each character, as for a password. */
  readonly secret?: boolean | undefined;
}

/** One line of text to edit, with the keys of a shell. Its id defaults to its label. */
export class TextInput extends Widget {
  override readonly focusable: boolean = true;
  /** @internal */ override readonly stretches: boolean = false;
  label: string;
  /** @internal */ placeholder: string;
  readonly #isSecret: boolean;
  private text = "";
  private stops = [0];
  /** The cursor, as an index into `text`. */
  private at = 0;
  private scroll = 0;

  constructor(label: string, options: TextInputOptions = {}) {
    super({ ...options, id: options.id ?? label });
    this.label = label;
    this.placeholder = options.placeholder ?? "";
    this.#isSecret = options.secret ?? false;
    this.value = options.value ?? "";
  }

  override get value(): string {
    return this.text;
  }

  override set value(text: string) {
    if (text !== this.text) this.replace(0, this.text.length, text);
  }

  private get indent(): number {
    return indentAfter(fittedLabel(this.label, this.area.width));
  }

  /** The text between two stops as it shows. */
  #shown(from = 0, to = this.text.length): string {
    return this.#isSecret ? "*".repeat(this.stops.indexOf(to) - this.stops.indexOf(from)) : this.text.slice(from, to);
  }

  override measure(): Size {
    return { width: indentAfter(this.label) + Math.max(FIELD, textWidth(this.#shown()) + 1), height: 1 };
  }

  protected override paint(grid: Grid): void {
    const { style, indent, focused } = this;
    const field = grid.view({ x: indent, y: 0, width: grid.width - indent, height: 1 });
    const column = textWidth(this.#shown(0, this.at));
    const farthest = Math.max(0, Math.min(column, textWidth(this.#shown()) + 1 - field.width));
    this.scroll = clamp(this.scroll, Math.max(0, column + 1 - field.width), farthest);
    grid.putString(0, 0, fittedLabel(this.label, grid.width), { ...style, reverse: focused });
    field.clear(field.area, { ...style, underline: true });
    field.putString(-this.scroll, 0, this.#shown() || this.placeholder, { ...style, underline: true, dim: !this.text });
    const shown = focused && field.width > 0 && grid.height > 0;
    this.caret = shown ? { x: this.area.x + indent + column - this.scroll, y: this.area.y } : undefined;
  }

  private replace(from: number, to: number, typed = ""): Outcome {
    const before = this.text;
    const added = oneLine(typed).slice(0, LONGEST - before.length + to - from);
    this.text = before.slice(0, from) + added + before.slice(to);
    this.stops = boundaries(this.text);
    this.at = atOrAfter(this.stops, from + added.length);
    return changedIf(this.text !== before);
  }

  private moveTo(at: number): Outcome {
    const moved = at !== this.at;
    this.at = at;
    return changedIf(moved);
  }

  override handleKey(event: KeyEvent): Outcome<string> {
    const { at, text, stops } = this;
    const typed = typedText(event);
    if (typed !== undefined) return this.replace(at, at, typed);
    const previous = stops.findLast((stop) => stop < at) ?? 0;
    const next = stops.find((stop) => stop > at) ?? at;
    // The keys for words would give away where a secret has its gaps.
    const back = (find: typeof wordStart): number => (this.#isSecret ? 0 : atOrAfter(stops, find(text, at)));
    const on = (): number => (this.#isSecret ? text.length : atOrAfter(stops, wordEnd(text, at)));
    switch (chordOf(event)) {
      case "Left":
        return this.moveTo(previous);
      case "Right":
        return this.moveTo(next);
      case "Ctrl-Left":
      case "Alt-Left":
      case "Alt-b":
        return this.moveTo(back(wordStart));
      case "Ctrl-Right":
      case "Alt-Right":
      case "Alt-f":
        return this.moveTo(on());
      case "Home":
      case "Ctrl-a":
        return this.moveTo(0);
      case "End":
      case "Ctrl-e":
        return this.moveTo(text.length);
      case "Backspace":
      case "Shift-Backspace":
        return this.replace(previous, at);
      case "Delete":
        return this.replace(at, next);
      case "Alt-Backspace":
        return this.replace(back(wordStart), at);
      case "Alt-d":
        return this.replace(at, on());
      case "Ctrl-w":
        return this.replace(back(blankBefore), at);
      case "Ctrl-u":
        return this.replace(0, at);
      case "Ctrl-k":
        return this.replace(at, text.length);
      default:
        return UNUSED;
    }
  }

  override handlePaste({ text }: PasteEvent): Outcome {
    return this.replace(this.at, this.at, text);
  }

  override handleMouse(event: MouseEvent): Outcome {
    if (!isClick(event) || !contains(this.area, event)) return UNUSED;
    let left = event.x - this.area.x - this.indent + this.scroll;
    const hit = this.stops.find((stop, index) => {
      left -= textWidth(this.#shown(stop, this.stops[index + 1]));
      return left < 0;
    });
    return this.moveTo(hit ?? this.text.length);
  }
}
