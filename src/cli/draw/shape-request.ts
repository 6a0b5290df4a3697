import {
  type Brush,
  boundsOfFigure,
  type Figure,
  isShape,
  moved,
  movedIntoSight,
} from "../../primitives/figures/figure.js";
import type { DrawFlags } from "./flags.js";

/** What a shape command asks for. */
export interface ShapeRequest {
  readonly figure: Figure;
  /** It has no coordinates of its own, so the playground puts it in the middle. */
  readonly centered?: boolean;
  /** For a figure whose size was left open. */
  readonly ofRows?: ((rows: number) => Figure) | undefined;
}

/** A figure in its place, and what it is drawn with. */
export interface Placed {
  readonly figure: Figure;
  readonly brush: Brush;
}

/** With `--at`, a shape turns on the spot. Without, it is moved as far as it takes to be seen whole. */
export function placedBy({ figure, centered }: ShapeRequest, { pen, fill, color, bg, at }: DrawFlags): Placed {
  const brush = { pen, fill, fg: color, bg };
  if (!at) {
    if (!isShape(figure) || !figure.turn) return { figure, brush };
    const { x, y } = boundsOfFigure(figure, brush);
    return { figure: centered ? moved(figure, -x, -y) : movedIntoSight(figure, brush), brush };
  }
  const shifted = moved(figure, at.x, at.y);
  return { figure: at.exact && shifted.kind !== "clip" ? { ...shifted, exact: true } : shifted, brush };
}
