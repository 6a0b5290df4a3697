import type { ShapeKind } from "../../primitives/figures/shapes.js";

interface ShapeTool {
  readonly shape: ShapeKind;
  readonly key: string;
}

/** By the name of its action. Its key and its command follow from its row. */
export const SHAPE_TOOLS = {
  Square: { shape: "square", key: "s" },
  Triangle: { shape: "triangle", key: "t" },
  Box: { shape: "box", key: "b" },
  Ellipse: { shape: "ellipse", key: "o" },
  Star: { shape: "star", key: "@" },
  Polygon: { shape: "polygon", key: "#" },
  Line: { shape: "line", key: "/" },
  Arrow: { shape: "arrow", key: "a" },
  Curve: { shape: "curve", key: "~" },
} as const satisfies Record<string, ShapeTool>;

type ShapeAction = keyof typeof SHAPE_TOOLS;

/** A table with something for each shape's action. */
export function forEachShapeTool<Value>(make: (tool: ShapeTool) => Value): Record<ShapeAction, Value> {
  const entries = Object.entries(SHAPE_TOOLS).map(([action, tool]) => [action, make(tool)]);
  return Object.fromEntries(entries);
}
