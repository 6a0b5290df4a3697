import { type Point, wholePoint } from "../../base/geometry.js";
import { type Brush, type Figure, isShape, type TextFigure } from "../../primitives/figures/figure.js";
import type { ShapeFigure } from "../../primitives/figures/shapes.js";
import type { Grab } from "./grab.js";
import type { LabelEdit } from "./label-edit.js";
import { caretOf } from "./typing.js";

/** Something that has been placed, and can be changed until it is stamped down; and what the arrows do to it. */
export type FloatingMode =
  | { readonly kind: "moving"; readonly figure: Figure }
  | { readonly kind: "sizing"; readonly figure: ShapeFigure }
  | { readonly kind: "typing"; readonly figure: TextFigure };

/** A diagram is being changed, and shows the change as it goes. */
export type LiveMode =
  { readonly kind: "grabbing"; readonly edit: Grab } | { readonly kind: "labelling"; readonly edit: LabelEdit };

/** What the editor is in the middle of. */
export type Mode =
  | { readonly kind: "idle" }
  /** The pen is down, so moves draw or erase. */
  | { readonly kind: "drawing" }
  /** `anchor` is the corner of the selection that is not the cursor. */
  | { readonly kind: "selecting"; readonly anchor: Point }
  | FloatingMode
  | LiveMode;

export const IDLE: Mode = { kind: "idle" };

export const moving = (figure: Figure): FloatingMode => ({ kind: "moving", figure });

/** The mode that changes a figure itself rather than its place. A clip has none. */
export function changing(figure: Figure): FloatingMode {
  if (isShape(figure)) return { kind: "sizing", figure };
  return figure.kind === "text" ? { kind: "typing", figure } : moving(figure);
}

/** Where the cursor stands: on the corner that moves a figure, the one that sizes it, or at its caret. */
export function handleOf(mode: FloatingMode, brush: Brush = {}): Point {
  if (mode.kind === "typing") return caretOf(mode.figure, brush);
  if (mode.kind === "sizing") return wholePoint(mode.figure.points.at(-1) as Point);
  return wholePoint(isShape(mode.figure) ? (mode.figure.points[0] as Point) : mode.figure.at);
}
