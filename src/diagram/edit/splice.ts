import { isSamePoint, type Point, unionOf } from "../../base/geometry.js";
import { BoxLabel, tidyLabel } from "../draft/box-label.js";
import { Draft } from "../draft/draft.js";
import { Refusal } from "../draft/refusal.js";
import { combined } from "../draft/room.js";
import { newBox } from "../find/boxes.js";
import { habitsOf, styleOfBox } from "../habits.js";
import { PEN_STYLES } from "../line-styles.js";
import { type Box, type Drawing, type End, labelOfWire, type Wire, wireAt } from "../model.js";
import { axisOf, DOWN, EAST, isStraight, opposite, SOUTH, stretchAt } from "../sides.js";
import { neatest, withWires } from "../wiring/lay.js";
import type { EndPlan } from "../wiring/ports.js";
import { branchAt, planOfEnd, takeUp, type WirePlan } from "../wiring/take-up.js";
import { COST_OF_MARGIN, MARGINS, makeRoom, plainCost, put, sizeFor, within } from "./new-box.js";
import type { Labelled } from "./rename.js";

function cutInTwo(draft: Draft, wire: Wire, far: End, box: Box): WirePlan[] {
  const { ends, ...plan } = takeUp(draft, wire, wire.ends.length === 2 ? wire.ends : [far]);
  const rest = wire.ends.filter((end) => end !== far);
  const like = (end: End | undefined): EndPlan => ({
    box,
    head: end?.head,
    gap: end?.box ? end.gap : undefined,
    hold: "free",
  });
  const [entry, exit] = [like(far), like(rest.find(({ head }) => !head !== !far.head) ?? rest[0])];
  const near = [...ends.filter((end) => end !== far).map((end) => planOfEnd(end)), entry];
  draft.intent.links.set(wire, { ends: [...rest, entry], label: labelOfWire(wire) });
  draft.intent.links.set(exit, { ends: [exit, far], label: "" });
  return [
    { ...plan, ends: near },
    { ...plan, ends: [planOfEnd(far), exit], labels: [], kept: undefined },
  ];
}

/** Puts a box into a wire at one of its cells, so that the wire leads into it and another out. Throws `Refusal`. */
export function spliceBox(drawing: Drawing, wire: Wire, at: Point, typed: string): Labelled {
  const text = tidyLabel(typed);
  const size = sizeFor(text);
  const cell = wire.cells.find((cell) => isSamePoint(cell, at));
  const way = cell && (isStraight(cell.arms) ? cell.arms === DOWN : !(cell.arms & axisOf(EAST))) ? SOUTH : EAST;
  const far = branchAt(drawing, wire, at)?.end;
  if (!far) throw new Refusal("a box can go into a branch, but not into the part that the branches share");
  const line = stretchAt(wire.cells, at, way);
  const after = Math.min(habitsOf(drawing).distance(way), way === EAST ? 4 : 2);
  const labelRoom = Math.max(
    0,
    ...wire.labels.map(({ rows }) => (way === EAST ? unionOf(rows).width + 2 : rows.length)),
  );
  const [start, length, own] = way === EAST ? [line.x, line.width, size.width] : [line.y, line.height, size.height];
  const isLabelFirst = far.side !== opposite(way);
  const first = start + after + (isLabelFirst ? labelRoom : 0) + Number(drawing.walls.get(line.x, line.y) !== 0);
  const position = Math.max(first, start + ((length - own) >> 1));
  const corner =
    way === EAST
      ? { x: position, y: line.y - ((size.height - 1) >> 1) }
      : { x: line.x - (size.width >> 1), y: position };
  const origin = { ...line, width: 1, height: 1 };
  const middle = drawing.boxAt(at.x, at.y);
  const home = middle?.isBusy || !middle ? middle : middle.parent;
  const box = newBox(within(home, { ...corner, ...size }));
  const like = wire.ends.find((end) => end.box && !end.box.isFrame)?.box;
  const style = like ? styleOfBox(drawing, like) : PEN_STYLES[wire.style.pen];
  return neatest(MARGINS, plainCost(way, length) + COST_OF_MARGIN, (margin) => {
    const room = makeRoom(drawing, {
      rect: box,
      way,
      origin,
      home,
      after: after + (isLabelFirst ? 0 : labelRoom),
      margin,
    });
    const { wire: now, end } = wireAt(room.drawing, room.moved(far)) ?? {};
    if (!now || !end) throw new Refusal("there is no way to make room");
    const edited = withWires(() => {
      const draft = new Draft(room.drawing, box);
      const halves = cutInTwo(draft, now, end, box);
      return { draft, plans: [...halves, ...put(draft, box, text, style, now)] };
    });
    const starts = new BoxLabel(room.drawing, box, text).startsIn(box);
    return { ...combined(room, edited), cost: edited.cost + COST_OF_MARGIN * margin, starts };
  });
}
