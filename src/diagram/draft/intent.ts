// What an edit means to leave. The result is read afresh and compared with it, so no edit can go wrong unnoticed.

import type { Rect } from "../../base/geometry.js";
import { type Box, type Drawing, labelOf, labelOfWire, type Wire } from "../model.js";
import { keyOf } from "../sides.js";
import { nameOf, nameOfWire, Tangle } from "./refusal.js";

/** A wire as far as it matters to the graph. */
export interface Link {
  readonly ends: readonly { readonly box: Box | undefined; readonly head: string | undefined }[];
  readonly label: string;
}

const linkOf = (wire: Wire): Link => ({ ends: wire.ends, label: labelOfWire(wire) });
const isAnchored = ({ ends }: Link): boolean => ends.every(({ box }) => box);
const sameWords = (label: string): string => (label.includes("\n") ? label.split("\n").sort().join("\n") : label);

export class Intent {
  /** The boxes that are new or change their places; undefined for one that goes. */
  readonly places = new Map<Box, Rect | undefined>();
  /** The labels that are to change. */
  readonly labels = new Map<Box, string>();
  /** The same for wires. */
  readonly links = new Map<Wire | object, Link | undefined>();
  private readonly before: Drawing;
  /** Whether text may become a label, or stop being one, as when it is moved. */
  freesLabels = false;

  constructor(before: Drawing) {
    this.before = before;
  }

  placeOf(box: Box): Rect {
    return this.places.get(box) ?? box;
  }

  /** Returns the box that was found for each that was intended. Throws `Tangle`. */
  check(found: Drawing): Map<Box, Box> {
    const unexpected = new Map(found.boxes.map((box) => [keyOf(box), box]));
    const matches = new Map<Box, Box>();
    for (const [box, place] of new Map([...this.before.boxes.map((box) => [box, box] as const), ...this.places])) {
      if (!place) continue;
      const match = unexpected.get(keyOf(place));
      if (match?.width !== place.width || match.height !== place.height)
        throw new Tangle(`${nameOf(box)} would no longer read as a box`);
      if (
        !this.freesLabels &&
        !box.isBusy &&
        !match.isBusy &&
        labelOf(match) !== (this.labels.get(box) ?? labelOf(box))
      )
        throw new Tangle(`the label of ${nameOf(box)} would not read as it should`);
      unexpected.delete(keyOf(place));
      matches.set(box, match);
    }
    for (const { x, y } of unexpected.values()) throw new Tangle(`lines would form a new box at ${x},${y}`);
    this.checkLinks(found, matches);
    return matches;
  }

  private checkLinks(found: Drawing, matches: ReadonlyMap<Box, Box>): void {
    const endKey = (box: Box | undefined, head: string | undefined): number =>
      (box ? 2 * keyOf(box) + 2 : 0) + (head ? 1 : 0);
    const endsOf = ({ ends }: Link, isOld: boolean): number[] =>
      ends.map(({ box, head }) => endKey(isOld && box ? matches.get(box) : box, head)).sort((a, b) => a - b);
    const signature = (link: Link, isOld: boolean): string =>
      `${endsOf(link, isOld).join()} ${isAnchored(link) && !this.freesLabels ? sameWords(link.label) : ""}`;
    const spare = new Map<string, Link[]>();
    for (const link of found.wires.map(linkOf)) {
      const key = signature(link, false);
      spare.set(key, [...(spare.get(key) ?? []), link]);
    }
    const intended = [...this.before.wires.filter((wire) => !this.links.has(wire)).map(linkOf), ...this.links.values()];
    const missing = intended
      .filter((link) => link !== undefined)
      .filter((link) => !spare.get(signature(link, true))?.pop());
    const extra = [...spare.values()].flat();
    for (const link of missing) {
      // A loose end may come to lie at a box, and what is not a connector may be read in another way.
      const held = endsOf(link, true).filter((key) => key > 1);
      const index = extra.findIndex((other) => held.every((key) => endsOf(other, false).includes(key)));
      if (isAnchored(link) || (index < 0 && held.length > 0)) throw new Tangle(`${nameOfWire(link)} would get tangled`);
      if (index >= 0) extra.splice(index, 1);
    }
    for (const link of extra) if (isAnchored(link)) throw new Tangle(`${nameOfWire(link)} would appear from nowhere`);
  }
}
