// Adds a box: on its own, or at the end of an arrow from another.

import { inset, intersect, type Rect, unionOf } from "../../base/geometry.js";
import { inkedArea } from "../../grid/inked-area.js";
import { tidyLabel } from "../draft/box-label.js";
import { Draft, type Edited } from "../draft/draft.js";
import { firstThatWorks } from "../draft/refusal.js";
import { combined } from "../draft/room.js";
import type { Way } from "../draft/spreader.js";
import { newBox } from "../find/boxes.js";
import { habitsOf, styleOfBox } from "../habits.js";
import { PEN_STYLES } from "../line-styles.js";
import type { Box, Drawing } from "../model.js";
import { bottomOf, EAST, rightOf, SOUTH, step } from "../sides.js";
import { NEW_HEAD, neatest, type Wired, withWires } from "../wiring/lay.js";
import type { EndPlan } from "../wiring/ports.js";
import { newWire } from "./connect.js";
import { isInTheWay } from "./make-way.js";
import { COST_OF_MARGIN, MARGINS, makeRoom, plainCost, put, sizeFor, within } from "./new-box.js";

/** Below everything else. Throws `Refusal`. */
export function addBox(drawing: Drawing, typed: string): Edited {
  const text = tidyLabel(typed);
  const ink = inkedArea(drawing.grid);
  const left = drawing.boxes.length > 0 ? unionOf(drawing.boxes).x : (ink?.x ?? 0);
  const box = newBox({ x: left, y: ink ? bottomOf(ink) + 2 : 0, ...sizeFor(text) });
  const draft = new Draft(drawing, box);
  put(draft, box, text, PEN_STYLES[habitsOf(drawing).boxPen ?? "single"]);
  return draft.finish();
}

/** To the right of a box or below it, with an arrow from it. Throws `Refusal`. */
export function addNextTo(drawing: Drawing, origin: Box, way: Way, typed: string): Edited {
  const text = tidyLabel(typed);
  const size = sizeFor(text);
  const distance = habitsOf(drawing).distance(way);
  const group = unionOf(origin.group);
  const home = origin.parent;
  const style = origin.isFrame ? PEN_STYLES[habitsOf(drawing).boxPen ?? "single"] : styleOfBox(drawing, origin);
  const ahead = (gap: number): Rect => {
    const corner =
      way === EAST
        ? { x: rightOf(group) + 1 + gap, y: origin.y + ((origin.height - 1) >> 1) - ((size.height - 1) >> 1) }
        : { x: origin.x + (origin.width >> 1) - (size.width >> 1), y: bottomOf(group) + 1 + gap };
    return within(home, { ...corner, ...size });
  };
  const addAt = (rect: Rect, after: number, margin: number): Wired => {
    const box = newBox(rect);
    const room = makeRoom(drawing, { rect, way, origin, home, after, margin });
    const edited = withWires(() => {
      const draft = new Draft(room.drawing, box);
      const plans = put(draft, box, text, style);
      const ends: EndPlan[] = [
        { box: room.boxes.get(origin), head: undefined, hold: "free" },
        { box, head: NEW_HEAD, hold: "free" },
      ];
      return { draft, plans: [newWire(draft, ends), ...plans] };
    });
    return { ...combined(room, edited), cost: edited.cost + COST_OF_MARGIN * margin };
  };
  const inLine = (): Wired =>
    neatest(MARGINS, plainCost(way, distance) + COST_OF_MARGIN, (margin) => {
      const gap = distance + (way === EAST ? 2 * margin : margin);
      return addAt(ahead(gap), way === EAST ? gap : 1 + margin, margin);
    });
  const beside = (): Wired => addAt(firstFreePlace(drawing, ahead(distance), way === EAST ? SOUTH : EAST, home), 1, 0);
  // Lines that have to go round a box in the middle of a fork make a knot, so it goes next to the fork's boxes.
  const [first, last] = [ahead(0), ahead(distance)];
  const path = unionOf([first, last]);
  const meetsFork = drawing.wires.some((wire) => wire.ends.length > 2 && isInTheWay(wire, [path], path));
  return firstThatWorks(meetsFork ? [beside, inLine] : [inLine, beside], (place) => place());
}

/** Slides a box toward `way` until there is nothing under it or right next to it, but for the wall of its frame. */
function firstFreePlace(drawing: Drawing, rect: Rect, way: Way, home: Box | undefined): Rect {
  const room = home ? inset(home, 1) : drawing.grid.area;
  let place = rect;
  while (inkedArea(drawing.grid.view(intersect(inset(place, -2, -1), room)))) place = { ...place, ...step(place, way) };
  return place;
}
