import { overlaps, type Point } from "../../base/geometry.js";
import { BoxLabel } from "../draft/box-label.js";
import { Draft, type Edited } from "../draft/draft.js";
import { nameOf, Refusal, Tangle } from "../draft/refusal.js";
import { cellsBeyondEnds, FIXED, WALL } from "../draft/uses.js";
import { type Box, type Drawing, type End, labelOfWire, type Wire } from "../model.js";
import { eachOutlineCell, keyOf } from "../sides.js";
import { branchAt, cellNearest, takeUp } from "../wiring/take-up.js";

/** Erases the branches that lead to some ends, and the rest too if it would then lead nowhere. */
function cutOff(draft: Draft, wire: Wire, ends: readonly End[]): void {
  const rest = wire.ends.filter((end) => !ends.includes(end));
  const kinds = (some: readonly End[]): number => new Set(some.map(({ head }) => !head)).size;
  const taken = takeUp(draft, wire, rest.length >= 2 && kinds(rest) === kinds(wire.ends) ? ends : wire.ends, true);
  for (const { x, y } of cellsBeyondEnds({ ...wire, ends: taken.ends.filter(({ stub }) => stub > 0) }))
    draft.clear({ x, y, width: 1, height: 1 });
  const kept = new Set(taken.kept?.cells.map(keyOf));
  const labels = wire.labels.filter((label) => kept.has(keyOf(cellNearest(label, wire.cells))));
  if (taken.kept) draft.intent.links.set(wire, { ends: rest, label: labelOfWire({ labels }) });
  else draft.intent.links.set(wire, undefined);
  // Text that stood by this line may be by another too, and be read as its label from now on.
  draft.intent.freesLabels = true;
}

/** Erases a wire with its labels; of one that branches, only the branch that `at` is on. Throws `Refusal`. */
export function removeWire(drawing: Drawing, wire: Wire, at: Point): Edited {
  const draft = new Draft(drawing);
  const end = branchAt(drawing, wire, at)?.end;
  cutOff(draft, wire, end ? [end] : wire.ends);
  return draft.finish();
}

const holdsTable = (box: Box): Refusal =>
  new Refusal(`the cells round ${nameOf(box)} need its walls; give it an empty label instead`);

/** Erases a box with its label and its wires. The boxes in a frame stay. Throws `Refusal`. */
export function removeBox(drawing: Drawing, box: Box): Edited {
  const draft = new Draft(drawing);
  const shared = new Map<number, number>();
  for (const other of drawing.boxes.filter((other) => other !== box && overlaps(other, box)))
    eachOutlineCell(other, (x, y, arms) => shared.set(keyOf({ x, y }), (shared.get(keyOf({ x, y })) ?? 0) | arms));
  for (const wire of drawing.wires) {
    const ends = wire.ends.filter((end) => end.box === box);
    if (ends.length > 0) cutOff(draft, wire, ends);
  }
  new BoxLabel(drawing, box).erase(draft);
  let isEnclosed = true;
  eachOutlineCell(box, (x, y) => {
    const kept = shared.get(keyOf({ x, y })) ?? 0;
    isEnclosed &&= kept !== 0;
    if (draft.uses.get(x, y) & WALL & ~kept) draft.takeArms(x, y, (WALL & ~kept) | (kept ? 0 : FIXED));
  });
  if (isEnclosed) throw holdsTable(box);
  draft.intent.places.set(box, undefined);
  draft.intent.freesLabels ||= box.isBusy || box.parent !== undefined;
  try {
    return draft.finish();
  } catch (error) {
    throw error instanceof Tangle && box.group.length > 1 ? holdsTable(box) : error;
  }
}
