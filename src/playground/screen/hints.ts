import { isShape } from "../../primitives/figure.js";
import { isPath, type ShapeFigure } from "../../primitives/shapes.js";
import type { Hint } from "../../ui/keys/hints.js";
import type { Editor, Tool } from "../model/editor.js";
import type { DrawAction } from "../tools/keys.js";

const MOVE = ["Left", "Down", "Up", "Right"] as const;
const STRETCH = ["StretchLeft", "StretchDown", "StretchUp", "StretchRight"] as const;

const TOOL_HINTS: Partial<Record<Tool, Hint<DrawAction>[]>> = {
  eraser: [
    ["Erase", "Confirm"],
    ["Hold down", "Toggle"],
  ],
  fill: [["Fill from here", "Confirm"]],
  eyedropper: [["Take this look", "Confirm"]],
};

const HELP: Hint<DrawAction> = ["Keys", "Help"];
const QUIT: Hint<DrawAction> = ["Quit", "Quit"];
const FLIP: Hint<DrawAction> = ["Flip", "FlipHorizontal"];
const STAMP: Hint<DrawAction> = ["Stamp", "Confirm"];
const DROP: Hint<DrawAction> = ["Drop", "Cancel"];

function shapeHints({ kind }: ShapeFigure, arrows: Hint<DrawAction>[]): Hint<DrawAction>[] {
  const bend: Hint<DrawAction>[] = isPath(kind) ? [["Bend", "Bend"]] : [];
  return [
    STAMP,
    ...arrows,
    ...bend,
    QUIT,
    ["Pen", "NextPen"],
    ["Colour", "PickColor"],
    ["Solid", "ToggleSolid"],
    DROP,
    HELP,
  ];
}

function idleHints(tool: Tool): Hint<DrawAction>[] {
  const penDown: Hint<DrawAction>[] = tool === "brush" ? [["Pen down", "Toggle"]] : [];
  return [
    QUIT,
    ...(TOOL_HINTS[tool] ?? []),
    ["Square", "Square"],
    ["Triangle", "Triangle"],
    ["Clear", "Clear"],
    ...penDown,
    ["Box", "Box"],
    ["Text", "Text"],
    ["Undo", "Undo"],
    ["Save", "Save"],
    HELP,
  ];
}

/** The keys that matter most just now. */
export function hintsFor({ mode, tool }: Editor): Hint<DrawAction>[] {
  switch (mode.kind) {
    case "typing":
      return [
        ["New line", "NewLine"],
        ["Move the text", ...STRETCH],
        ["Done", "Cancel"],
      ];
    case "sizing":
      return shapeHints(mode.figure, [
        ["Size", ...MOVE],
        ["Move", "Toggle"],
      ]);
    case "moving":
      if (isShape(mode.figure))
        return shapeHints(mode.figure, [
          ["Move", ...MOVE],
          ["Size", ...STRETCH],
        ]);
      return [STAMP, ["Move", ...MOVE], FLIP, DROP, QUIT, HELP];
    case "selecting":
      return [
        ["Extend", ...MOVE],
        ["Move", "Confirm"],
        ["Copy", "Copy"],
        ["Cut", "Cut"],
        FLIP,
        ["Delete", "Delete"],
        HELP,
      ];
    case "drawing":
      return [[tool === "eraser" ? "Erase" : "Draw", ...MOVE], ["Lift", "Toggle"], HELP];
    case "idle":
      return idleHints(tool);
  }
}
