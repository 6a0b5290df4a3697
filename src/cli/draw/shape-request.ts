import type { Figure } from "../../primitives/figure.js";
/** What a shape command asks for. */
export interface ShapeRequest {
  readonly figure: Figure;
  /** It has no coordinates of its own, so the playground puts it in the middle. */
  readonly centered?: boolean;
  /** For a figure whose size was left open. */
  readonly ofRows?: ((rows: number) => Figure) | undefined;
}
