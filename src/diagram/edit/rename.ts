import { inset, type Point, type Rect, unionOf } from "../../base/geometry.js";
import { BoxLabel, tidyLabel } from "../draft/box-label.js";
import { Draft, type Edited } from "../draft/draft.js";
import { firstThatWorks } from "../draft/refusal.js";
import { combined, pushesOfFrames, pushesOutOf, spread, unchanged } from "../draft/room.js";
import type { Way } from "../draft/spreader.js";
import { type Box, type Drawing, labelOf } from "../model.js";
import { EAST, SOUTH } from "../sides.js";
import { growBox } from "./reshape.js";

/** An edit that wrote a label. */
export interface Labelled extends Edited {
  /** Where each line of the label begins. */
  readonly starts: readonly Point[];
}

/** Pushes what a frame holds away from where its label is to be. */
function clearLabel(done: Edited, box: Box, label: BoxLabel, way: Way): Edited {
  const home = done.boxes.get(box) as Box;
  const rows = label.rowsIn(home);
  if (rows.length === 0) return done;
  const area: Rect = way === EAST ? inset(unionOf(rows), -1, 0) : unionOf(rows);
  const pushes = [...pushesOutOf(done.drawing, home, area, way, home.rows), ...pushesOfFrames(home, area, way)];
  return combined(done, spread(done.drawing, { way, pushes, anchors: [home], home }, true));
}

/** The box grows if it must. `start` is where the label of an empty box is to begin. Throws `Refusal`. */
export function renameBox(drawing: Drawing, box: Box, typed: string, start?: Point): Labelled {
  const label = new BoxLabel(drawing, box, tidyLabel(typed), start);
  if (label.text === labelOf(box)) return { ...unchanged(drawing), starts: label.startsIn(box) };
  const { width, height } = label.size;
  const grown = growBox(drawing, box, { x: width - box.width, y: height - box.height }, true);
  const write = (done: Edited): Labelled => {
    const now = done.boxes.get(box) as Box;
    const draft = new Draft(done.drawing);
    label.erase(draft, now);
    label.write(draft, now);
    draft.intent.labels.set(now, label.text);
    return { ...combined(done, draft.finish()), starts: label.startsIn(now) };
  };
  const ways: readonly (Way | undefined)[] = box.isBusy ? [undefined, SOUTH, EAST] : [undefined];
  return firstThatWorks(ways, (way) => write(way ? clearLabel(grown, box, label, way) : grown));
}
