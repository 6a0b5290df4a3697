import { contains, type Point, type Rect } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { textWidth } from "../../grid/text-width.js";
import { isClick, type TerminalEvent } from "../../terminal/input/events.js";
import type { Keymap } from "./keymap.js";

/** A few words, and the action or the related actions that they tell of. */
export type Hint<Action> = readonly [label: string, ...actions: Action[]];

const GAP = 3;

/** Parts of the screen that stand for something when clicked, noted as they are drawn. */
export class Hotspots<Target> {
  private spots: [Rect, Target][] = [];

  clear(): void {
    this.spots = [];
  }

  add(rect: Rect, target: Target): void {
    this.spots.push([rect, target]);
  }

  clicked(event: TerminalEvent): Target | undefined {
    return isClick(event) ? this.spots.find(([rect]) => contains(rect, event))?.[1] : undefined;
  }
}

/** Keys that belong together, with the four arrows as one word. */
export function joinKeys(keys: readonly string[]): string {
  if (keys.length === 1) return keys.join();
  const joined = keys.join(keys.length === 4 && keys.every(({ length }) => length === 1) ? "" : "/");
  return joined.replace(/^(\S*)Left\/\1Down\/\1Up\/\1Right$/, "$1arrows");
}

/** Draws `q: Exit   f: Feed` in a row that is `at` on the screen. Hints that do not fit go, but never the last. */
export function drawHints<Action extends string>(
  row: Grid,
  at: Point,
  hints: readonly Hint<Action>[],
  {
    keymap,
    mode,
    hotspots,
  }: { keymap: Keymap<Action>; mode: string; hotspots: Pick<Hotspots<NoInfer<Action>>, "add"> },
): void {
  const bound = hints
    .map(([label, ...actions]) => ({
      label: `: ${label}`,
      keys: joinKeys(actions.flatMap((action) => keymap.keysOf(action, mode).slice(0, 1))),
      actions,
    }))
    .filter(({ keys }) => keys)
    .map((hint) => ({ ...hint, width: textWidth(hint.keys + hint.label) }));
  const reserved = (bound.at(-1)?.width ?? 0) + GAP;
  let x = 0;
  bound.forEach(({ keys, label, actions, width }, index) => {
    if (x + width + (index === 0 || index === bound.length - 1 ? 0 : reserved) > row.width) return;
    row.putString(row.putString(x, 0, keys, { bold: true }), 0, label, { dim: true });
    if (actions.length === 1) hotspots.add({ x: at.x + x, y: at.y, width, height: 1 }, actions[0] as Action);
    x += width + GAP;
  });
}
