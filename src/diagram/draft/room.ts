// Makes room for an edit, and leaves the picture as well arranged as it was.

import { overlaps, type Rect } from "../../base/geometry.js";
import type { Box, Drawing } from "../model.js";
import { bottomOf, EAST, rightOf } from "../sides.js";
import { BoxLabel } from "./box-label.js";
import { Draft, type Edited } from "./draft.js";
import { firstThatWorks } from "./refusal.js";
import { type Push, type Spread, Spreader, type SpreadRequest, type Way } from "./spreader.js";

/** The labels of the boxes that were stretched go back to the middle or to the right, if that is where they were. */
function realigned(before: Drawing, spread: Spread, home: Box | undefined): Spread {
  const stretched = [...spread.boxes].filter(
    ([old, now]) => old !== home && (old.width !== now.width || old.height !== now.height),
  );
  if (stretched.length === 0) return spread;
  const draft = new Draft(spread.drawing);
  for (const [old, now] of stretched) {
    const label = new BoxLabel(before, old);
    const [first] = now.rows;
    if (
      now.isBusy &&
      first &&
      (now.rows.length !== old.rows.length || first.y - now.y !== (old.rows[0]?.y ?? 0) - old.y)
    )
      continue;
    label.erase(draft, now);
    (label.fits(draft, now) ? label : new BoxLabel(spread.drawing, now)).write(draft, now);
  }
  return { ...spread, ...combined(spread, draft.finish()) };
}

/** Two edits as one. */
export function combined(first: Edited, second: Edited): Edited {
  const boxes = new Map(second.boxes);
  for (const [old, between] of first.boxes) {
    const now = second.boxes.get(between);
    if (now) boxes.set(old, now);
  }
  return { drawing: second.drawing, boxes };
}

export const unchanged = (drawing: Drawing): Spread => ({
  drawing,
  boxes: new Map(drawing.boxes.map((box) => [box, box])),
  moved: (at) => at,
});

/** With `keepsLabel`, the label of `home` is left for the caller to write. Throws `Refusal`. */
export function spread(drawing: Drawing, request: SpreadRequest, keepsLabel = false): Spread {
  const pushes = request.pushes.filter(({ by }) => by > 0);
  if (pushes.length === 0) return unchanged(drawing);
  const pushed = firstThatWorks(["whole", "loose"] as const, (stiffness) =>
    new Spreader(drawing, { ...request, pushes }, stiffness).spread(),
  );
  return firstThatWorks(
    [() => realigned(drawing, pushed, keepsLabel ? request.home : undefined), () => pushed],
    (way) => way(),
  );
}

/** What pushes the far walls of `home`, and of the frames round it, clear of `area`. */
export function pushesOfFrames(home: Box | undefined, area: Rect, way: Way): Push[] {
  if (!home) return [];
  const at = { x: rightOf(home), y: bottomOf(home) };
  return [{ at, by: way === EAST ? area.x + area.width - at.x : area.y + area.height - at.y }];
}

/** What pushes the boxes and the text that stand in `home` out of `area`. */
export function pushesOutOf(
  drawing: Drawing,
  home: Box | undefined,
  area: Rect,
  way: Way,
  spared: readonly Rect[] = [],
): Push[] {
  const boxes = drawing.boxes.filter(({ parent }) => parent === home);
  const runs = drawing.runs.filter((run) => overlaps(run, area) && drawing.boxAt(run.x, run.y) === home);
  return [...boxes, ...runs]
    .filter((thing) => overlaps(thing, area) && !spared.includes(thing))
    .map((at) => ({ at, by: way === EAST ? area.x + area.width - at.x : area.y + area.height - at.y }));
}
