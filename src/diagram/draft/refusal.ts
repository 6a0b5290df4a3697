import { InputError, quote } from "../../base/errors.js";
import { type Box, type End, labelOf } from "../model.js";

/** An edit that cannot be done cleanly. Nothing has changed. */
export class Refusal extends InputError {}

/** The same edit may work if its lines are laid in another way. */
export class Tangle extends Refusal {}

/** Returns the first result of `ways` that is not refused. If there is none, the first refusal is thrown. */
export function firstThatWorks<Way, Result>(
  ways: readonly Way[],
  attempt: (way: Way) => Result,
  kind: typeof Refusal = Refusal,
): Result {
  let first: unknown;
  for (const way of ways) {
    try {
      return attempt(way);
    } catch (error) {
      if (!(error instanceof kind)) throw error;
      first ??= error;
    }
  }
  throw first;
}

export function nameOf(box: Box): string {
  const [name] = labelOf(box).split("\n");
  return name ? quote(name) : `the box at ${box.x},${box.y}`;
}

export function nameOfWire({ ends }: { readonly ends: readonly Pick<End, "box" | "head">[] }): string {
  const [from, to] = ends
    .toSorted((a, b) => Number(Boolean(a.head)) - Number(Boolean(b.head)))
    .map(({ box }) => box && nameOf(box));
  if (from && to && ends.length === 2) return `the line from ${from} to ${to}`;
  return from || to ? `the ${ends.length > 2 ? "branching " : ""}line at ${from ?? to}` : "a line";
}
