import type { Rect } from "../../base/geometry.js";
import { textWidth } from "../../grid/text-width.js";
import { type Span, SpanRow } from "../spans.js";
import type { Keymap } from "./keymap.js";

/** A few words, and the action or the related actions that they tell of. */
export type Hint<Action> = readonly [label: string, ...actions: Action[]];

const GAP = 3;

/** Keys that belong together, with the four arrows as one word. */
export function joinKeys(keys: readonly string[]): string {
  if (keys.length === 1) return keys.join();
  const joined = keys.join(keys.length === 4 && keys.every(({ length }) => length === 1) ? "" : "/");
  return joined.replace(/^(\S*)Left\/\1Down\/\1Up\/\1Right$/, "$1arrows").replace(/^(\w+-)Left\/\1/, "$1Left/");
}

/** For the row of hints while a dialog is open, and has all the keys. */
export function closeHint(area: Omit<Rect, "height">): Span<never>[] {
  const row = new SpanRow<never>(area);
  row.add("Esc", { bold: true });
  row.add(": Close", { dim: true });
  return row.spans;
}

/** `q: Exit   f: Feed`, in a row of the screen. Hints that do not fit go, but never the last. */
export function hintSpans<Action extends string>(
  area: Omit<Rect, "height">,
  hints: readonly Hint<Action>[],
  keymap: Keymap<Action>,
  mode: string,
): Span<Action>[] {
  const bound = hints
    .map(([label, ...actions]) => ({
      label: `: ${label}`,
      keys: joinKeys(actions.flatMap((action) => keymap.keysOf(action, mode).slice(0, 1))),
      actions,
    }))
    .filter(({ keys }) => keys)
    .map((hint) => ({ ...hint, width: textWidth(hint.keys + hint.label) }));
  const reserved = (bound.at(-1)?.width ?? 0) + GAP;
  const row = new SpanRow<Action>(area);
  bound.forEach(({ keys, label, actions, width }, index) => {
    const isEnd = index === 0 || index === bound.length - 1;
    if (row.x - area.x + width + (isEnd ? 0 : reserved) > area.width) return;
    const target = actions.length === 1 ? actions[0] : undefined;
    row.add(keys, { bold: true }, target);
    row.add(label, { dim: true }, target);
    row.x += GAP;
  });
  return row.spans;
}
