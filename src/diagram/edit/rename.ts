import { inset, intersect, type Point, type Rect, unionOf } from "../../base/geometry.js";
import { inkedArea } from "../../grid/inked-area.js";
import { measureText } from "../../primitives/text.js";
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

/** No more places than this are tried for the first label of a frame. */
const MOST_PLACES = 24;

/** Where text has a blank on each side in a frame, from its top left. The frame grows for what reaches past its wall. */
function freePlacesIn({ grid }: Drawing, frame: Box, text: string): Point[] {
  const { width, height } = measureText(text);
  const inside = inset(frame, 1);
  const places: Point[] = [];
  for (let y = inside.y; y + height <= inside.y + inside.height && places.length < MOST_PLACES; y++) {
    for (let x = inside.x; x < inside.x + inside.width && places.length < MOST_PLACES; x++)
      if (!inkedArea(grid.view(intersect(inset({ x, y, width, height }, -1, 0), inside)))) places.push({ x, y });
  }
  return places;
}

/** The box grows if it must. A frame's first label goes wherever there is room for it. Throws `Refusal`. */
export function renameBox(drawing: Drawing, box: Box, typed: string): Labelled {
  const text = tidyLabel(typed);
  const places = box.isBusy && labelOf(box) === "" ? freePlacesIn(drawing, box, text) : [];
  return firstThatWorks([undefined, ...places], (start) =>
    relabel(drawing, box, new BoxLabel(drawing, box, text, start)),
  );
}

function relabel(drawing: Drawing, box: Box, label: BoxLabel): Labelled {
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
