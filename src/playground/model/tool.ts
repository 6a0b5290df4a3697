import type { ShapeKind } from "../../primitives/figures/shapes.js";

export type Tool = ShapeKind | "brush" | "eraser" | "fill" | "text" | "letters" | "eyedropper" | "select" | "move";
