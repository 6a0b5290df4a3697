import { contains, inset, type Point, unionOf } from "../../base/geometry.js";
import { PackedStyle } from "../../grid/packed-style.js";
import { tidyLabel } from "../draft/box-label.js";
import { Draft } from "../draft/draft.js";
import { firstThatWorks, nameOfWire, Tangle } from "../draft/refusal.js";
import { combined, spread, unchanged } from "../draft/room.js";
import { FIXED } from "../draft/uses.js";
import { rowsOf } from "../find/labels.js";
import { habitsOf } from "../habits.js";
import { glyphOf } from "../line-styles.js";
import { type Drawing, type End, type Label, labelOfWire, textOfRows, type Wire, wireAt } from "../model.js";
import { bottomOf, DOWN, EAST, rightOf, SOUTH, stretchAt } from "../sides.js";
import { branchAt, eraseLabel } from "../wiring/take-up.js";
import { newLabel, placeLabel, planOfLabel } from "../wiring/wire-labels.js";
import type { Labelled } from "./rename.js";

/** A wire's label is words with single spaces, as two would part it into two labels. */
export const tidyWireLabel = (text: string): string => tidyLabel(text).replace(/([ \n])\1+/g, "$1");

function writeLabel(
  drawing: Drawing,
  wire: Wire,
  old: Label | undefined,
  text: string,
  isWary: boolean,
  near?: Point,
): Labelled {
  const draft = new Draft(drawing);
  const was = old && planOfLabel(drawing, wire, old);
  const [first] = old?.rows ?? [];
  if (old) eraseLabel(draft, old);
  for (const cell of old?.place === "in" ? wire.cells : []) {
    if (!contains(inset(unionOf(old?.rows ?? []), -1, 0), cell) || !draft.grid.isBlank(cell.x, cell.y)) continue;
    draft.uses.set(cell.x, cell.y, draft.uses.get(cell.x, cell.y) & ~FIXED);
    draft.put(cell.x, cell.y, glyphOf(wire.style, cell.arms, cell.x), PackedStyle.PLAIN);
  }
  const fresh = newLabel(
    text,
    was?.place ?? habitsOf(drawing).labelPlace,
    first && drawing.grid.getStyle(first.x, first.y),
  );
  const label = was ? { ...fresh, pads: was.pads, was: was.was, offCenter: was.offCenter } : fresh;
  const cells = (near && !old && branchAt(drawing, wire, near)?.cells) || wire.cells;
  const starts = text === "" ? [] : placeLabel(draft, label, wire.cells, isWary, cells);
  if (!starts) throw new Tangle(`there is no room for the label of ${nameOfWire(wire)}`);
  const others = labelOfWire({ labels: wire.labels.filter((other) => other !== old) });
  draft.intent.links.set(wire, { ends: wire.ends, label: [others, text].filter(Boolean).join("\n") });
  return { ...draft.finish(), starts };
}

/**
 * Gives a wire a label in the place of `old`, or on the branch that is `near` a cell. A line that is too short for it
 * is stretched. Throws `Refusal`.
 */
export function labelWire(drawing: Drawing, wire: Wire, old: Label | undefined, typed: string, near?: Point): Labelled {
  const text = tidyWireLabel(typed);
  if (old && text === textOfRows(old.rows)) return { ...unchanged(drawing), starts: old.rows };
  const { width, height } = newLabel(text, "above");
  const isInLine = (old?.place ?? habitsOf(drawing).labelPlace) === "in";
  const stretched = (way: typeof EAST | typeof SOUTH): Labelled => {
    const upright = wire.cells.find(({ arms }) => arms === DOWN);
    const [line] =
      way === EAST
        ? rowsOf(wire.cells).sort((a, b) => b.width - a.width)
        : upright
          ? [stretchAt(wire.cells, upright, SOUTH)]
          : [];
    if (!line) throw new Tangle(`there is no room for the label of ${nameOfWire(wire)}`);
    const tees = [line, { x: rightOf(line), y: bottomOf(line) }].filter(({ x, y }) => drawing.walls.get(x, y)).length;
    const by = way === EAST ? width + tees + (isInLine ? 7 : 2) - line.width : height + tees + 2 - line.height;
    const home = drawing.boxAt(line.x + (line.width >> 1), line.y + (line.height >> 1));
    const room = spread(drawing, {
      way,
      pushes: [{ at: { x: rightOf(line), y: bottomOf(line) }, by }],
      anchors: [line],
      home,
    });
    const now = wireAt(room.drawing, room.moved(wire.ends[0] as End))?.wire;
    if (!now) throw new Tangle("there is no way to make room");
    const moved = old && room.moved(old.rows[0] as Point);
    const label = moved && now.labels.find(({ rows }) => rows.some((row) => contains(row, moved)));
    const written = firstThatWorks([true, false], (isWary) => writeLabel(room.drawing, now, label, text, isWary));
    return { ...written, ...combined(room, written) };
  };
  // A label that no longer fits in its line makes the line longer, rather than leave it.
  const keepsPlace = (): Labelled => {
    const written = writeLabel(drawing, wire, old, text, true, near);
    const [start] = written.starts;
    if (isInLine && start && !wire.cells.some(({ y }) => y === start.y))
      throw new Tangle("there is no room for the label");
    return written;
  };
  const ways = [
    keepsPlace,
    () => stretched(EAST),
    () => stretched(SOUTH),
    () => writeLabel(drawing, wire, old, text, false, near),
  ];
  return firstThatWorks(ways, (way) => way());
}
