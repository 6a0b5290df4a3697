// What a cell of a diagram belongs to.

import { contains, inset, type Point } from "../../base/geometry.js";
import { isDrawnInLines } from "../../diagram/habits.js";
import {
  type Box,
  type Drawing,
  type End,
  IN_WALL,
  type Label,
  type Run,
  type Wire,
  wireAt,
} from "../../diagram/model.js";
import type { Grid } from "../../grid/grid.js";

export type Thing =
  | { readonly kind: "box"; readonly box: Box; readonly part: "wall" | "label" | "inside" }
  | { readonly kind: "connector"; readonly wire: Wire; readonly end: End | undefined }
  /** `owner` is what it is the label of. */
  | {
      readonly kind: "text";
      readonly run: Run;
      readonly owner: { wire: Wire; label: Label } | { box: Box } | undefined;
    };

export function thingAt(drawing: Drawing, at: Point): Thing | undefined {
  const box = drawing.boxAt(at.x, at.y);
  const isWall = box !== undefined && !contains(inset(box, 1), at);
  const line = wireAt(drawing, at);
  // A tee is more a part of its wall than of its line, but a head in a wall is what one would reach for.
  if (line && (!isWall || (line.end?.gap === IN_WALL && line.end.head))) return { kind: "connector", ...line };
  if (box && isWall) return { kind: "box", box, part: "wall" };
  const isLabel = box?.rows.some((row) => (box.isBusy ? contains(row, at) : row.y === at.y)) ?? false;
  if (box && !box.isBusy) return { kind: "box", box, part: isLabel ? "label" : "inside" };
  const run = drawing.runs.find((run) => contains(run, at));
  if (!run) return box && { kind: "box", box, part: "inside" };
  const [owner] = drawing.wires.flatMap((wire) =>
    wire.labels.flatMap((label) => (label.rows.includes(run) ? { wire, label } : [])),
  );
  return { kind: "text", run, owner: owner ?? (box && isLabel ? { box } : undefined) };
}

/** A square of `*` or of blocks is a doodle, and no part of a diagram, unless the Move tool is in hand. */
export function diagramThingAt(drawing: Drawing, at: Point, isMoveTool: boolean): Thing | undefined {
  const thing = thingAt(drawing, at);
  return thing?.kind === "box" && !isMoveTool && !isDrawnInLines(drawing, thing.box) ? undefined : thing;
}

/** Walls, lines and heads. */
const LINE_LIKE = /[-|+=*#:'<>^\u2190-\u2193\u2227\u2228\u2500-\u25ff\u2800-\u28ff]/;

/** False if no line is in or near the row of a cell, which is quick to see, while finding a diagram is not. */
export function mayBeOnDiagram(grid: Grid, { y }: Point): boolean {
  for (let row = y - 2; row <= y + 2; row++) {
    for (let x = 0; x < grid.width; x++) {
      const code = grid.getCode(x, row);
      if (code !== 0x20 && (code < 0x61 || code > 0x7a) && LINE_LIKE.test(String.fromCharCode(code))) return true;
    }
  }
  return false;
}
