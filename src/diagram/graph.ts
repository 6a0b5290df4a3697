// A drawing as the library and `draw diagram show` give it out.

import type { Rect } from "../base/geometry.js";
import { type Box, type Drawing, type End, type Label, labelOf, labelOfWire, type Wire } from "./model.js";

export interface Connector {
  /** Indexes of boxes; `null` for an end that is at none. */
  readonly from: number | null;
  readonly to: number | null;
  readonly label: string;
  readonly heads: "none" | "to" | "both";
}

export interface Graph {
  readonly boxes: readonly (Rect & { readonly label: string })[];
  readonly connectors: readonly Connector[];
}

/** A wire that branches goes from each end without a head to each that has one, or else from its first to the rest. */
function pairsOf({ ends }: Wire): [from: End, to: End][] {
  const sorted = ends.toSorted((a, b) => (a.box ?? a).y - (b.box ?? b).y || (a.box ?? a).x - (b.box ?? b).x);
  const tails = sorted.filter(({ head }) => !head);
  const heads = sorted.filter(({ head }) => head);
  if (tails.length === 0 || heads.length === 0) return sorted.slice(1).map((to) => [sorted[0] as End, to]);
  // Many to many would be a number of connectors that grows with the square of the picture.
  const few = tails.length * heads.length > 64 && heads.length > 1 ? tails.slice(0, 1) : tails;
  return few.flatMap((from) => heads.map((to): [End, End] => [from, to]));
}

/** Of a wire that branches, a label belongs to the connectors of the end that it is nearest to. */
function labelsFor(wire: Wire, pair: readonly End[]): Label[] {
  if (wire.ends.length === 2) return wire.labels;
  return wire.labels.filter(({ rows: [run] }) => {
    const distance = ({ x, y }: End): number =>
      run ? Math.max(run.x - x, x - run.x - run.width, 0) + 2 * Math.abs(run.y - y) : 0;
    return pair.includes(wire.ends.reduce((best, end) => (distance(end) < distance(best) ? end : best)));
  });
}

export function graphOf({ boxes, wires }: Drawing): Graph {
  const indexes = new Map<Box | undefined, number>(boxes.map((box, index) => [box, index]));
  const connectors = wires.flatMap((wire) =>
    pairsOf(wire).map(
      ([from, to]): Connector => ({
        from: indexes.get(from.box) ?? null,
        to: indexes.get(to.box) ?? null,
        label: labelOfWire({ labels: labelsFor(wire, [from, to]) }),
        heads: from.head ? "both" : to.head ? "to" : "none",
      }),
    ),
  );
  return {
    boxes: boxes.map((box) => ({ label: labelOf(box), x: box.x, y: box.y, width: box.width, height: box.height })),
    connectors,
  };
}
