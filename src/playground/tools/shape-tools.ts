import type { ShapeKind } from "../../primitives/shapes.js";

interface ShapeTool {
  readonly shape: ShapeKind;
  readonly key: string;
  /** Its label where the screen is narrow. */
  readonly short: string;
  /** Its place among the shapes in the toolbar. */
  readonly place: number;
}

/** By the name of its action. Its key, its command and its button follow from its row. */
export const SHAPE_TOOLS = {
  Square: { shape: "square", key: "s", short: "Sq", place: 4 },
  Triangle: { shape: "triangle", key: "t", short: "Tr", place: 5 },
  Box: { shape: "box", key: "b", short: "Bx", place: 3 },
  Ellipse: { shape: "ellipse", key: "o", short: "El", place: 6 },
  Line: { shape: "line", key: "/", short: "Li", place: 1 },
  Arrow: { shape: "arrow", key: "a", short: "Ar", place: 2 },
} as const satisfies Record<string, ShapeTool>;

export type ShapeAction = keyof typeof SHAPE_TOOLS;

/** A table with something for each shape's action. */
export function forEachShapeTool<Value>(make: (tool: ShapeTool) => Value): Record<ShapeAction, Value> {
  const entries = Object.entries(SHAPE_TOOLS).map(([action, tool]) => [action, make(tool)]);
  return Object.fromEntries(entries);
}
