import { intersect } from "../../base/geometry.js";
import { isShape, kindOf } from "../../primitives/figures/figure.js";
import { canTurn, isChain, isPath, type ShapeFigure } from "../../primitives/figures/shapes.js";
import type { Hint } from "../../ui/keys/hints.js";
import { hasLooseEnd } from "../model/chain.js";
import type { Editor, Tool } from "../model/editor.js";
import { BoxGrab, type Grab } from "../model/grab.js";
import { diagramThingAt, mayBeOnDiagram, type Thing } from "../model/things.js";
import { canRemove, canSplice, isOnLabel } from "../tools/diagram-commands.js";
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
const PEN: Hint<DrawAction> = ["Pen", "PickPen"];
const DROP: Hint<DrawAction> = ["Drop", "Cancel"];

function shapeHints({ kind }: ShapeFigure, arrows: Hint<DrawAction>[]): Hint<DrawAction>[] {
  const bend: Hint<DrawAction>[] = isPath(kind) ? [["Bend", "Bend"]] : [];
  const turn: Hint<DrawAction>[] = canTurn(kind) ? [["Turn", "Bend"]] : [];
  const tips: Hint<DrawAction>[] = kind === "star" ? [["Points", "Star"]] : [];
  return [
    STAMP,
    ...arrows,
    ...bend,
    ...turn,
    QUIT,
    PEN,
    ...tips,
    ["Colour", "PickColor"],
    ["Solid", "ToggleSolid"],
    DROP,
    HELP,
  ];
}

function chainHints(chain: ShapeFigure): Hint<DrawAction>[] {
  const next: Hint<DrawAction>[] = [["Next point", ...MOVE]];
  if (hasLooseEnd(chain)) next.unshift(["Pin it", "Confirm"]);
  else if (chain.points.length > 2) next.unshift(STAMP);
  return [...next, ["Move", "Toggle"], PEN, ["Unpin", "DeleteBack"], DROP, HELP];
}

function idleHints(tool: Tool): Hint<DrawAction>[] {
  if (tool === "move")
    return [
      QUIT,
      ["Cursor", ...MOVE],
      ["Box", "Box"],
      ["Text", "Text"],
      ["Brush", "Brush"],
      ["Undo", "Undo"],
      ["Save", "Save"],
      HELP,
    ];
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

function pixelHints(tool: Tool): Hint<DrawAction>[] {
  const use: Hint<DrawAction>[] = [
    ["Paint", "Confirm"],
    ["Pen down", "Toggle"],
  ];
  return [
    QUIT,
    ...(TOOL_HINTS[tool] ?? (tool === "brush" ? use : [["Brush", "Brush"]])),
    ["Mirror", "Mirror"],
    ["Cells", "PixelMode"],
    ["Fill", "Fill"],
    ["Undo", "Undo"],
    ["Save", "Save"],
    HELP,
  ];
}

/** A larger picture than this is looked at only as far as it is in sight, so that a key takes no longer on it. */
const MOST_CELLS = 40_000;

function thingInSight({ document, viewport, cursor, tool }: Editor): Thing | undefined {
  const { area } = document;
  const part = area.width * area.height <= MOST_CELLS ? area : intersect(area, viewport);
  const at = { x: cursor.x - part.x, y: cursor.y - part.y };
  return mayBeOnDiagram(document.grid.view(part), at)
    ? diagramThingAt(document.drawingIn(part), at, tool === "move")
    : undefined;
}

function thingHints(thing: Thing, tool: Tool): Hint<DrawAction>[] {
  const grab = tool === "move" ? "Confirm" : "Grab";
  const remove: Hint<DrawAction>[] = canRemove(thing) ? [["Delete", "Delete"]] : [];
  const own: Hint<DrawAction>[] = [];
  if (thing.kind === "text") own.push(["Move text", grab], [thing.owner ? "Label" : "Text", "Text"], ...remove);
  else if (thing.kind === "box")
    own.push(["Move box", grab], [isOnLabel(thing) ? "Label" : "Text", "Text"], ["Arrow", "Arrow"], ...remove);
  else
    own.push(
      [thing.end ? "Move end" : "Move line", grab],
      ["Label", "Text"],
      [canSplice(thing) ? "Insert box" : "Box", "Box"],
      ...remove,
    );
  return [QUIT, ...own, ["Undo", "Undo"], ["Save", "Save"], HELP];
}

function grabHints(grab: Grab): Hint<DrawAction>[] {
  const cancel: Hint<DrawAction> = ["Cancel", "Cancel"];
  if (grab.what === "arrow")
    return [STAMP, ["Aim at a box", ...MOVE], ["Label", "Text"], ["Bend", "Bend"], cancel, HELP];
  const isSizing = grab instanceof BoxGrab && grab.isSizing;
  const size: Hint<DrawAction>[] = grab.what !== "box" ? [] : isSizing ? [["Move", "Toggle"]] : [["Size", ...STRETCH]];
  return [["Put down", "Confirm"], [isSizing ? "Size" : "Move", ...MOVE], ...size, cancel, HELP];
}

/** The keys that matter most just now. */
export function hintsFor(editor: Editor): Hint<DrawAction>[] {
  const { mode, tool } = editor;
  switch (mode.kind) {
    case "grabbing":
      return grabHints(mode.edit);
    case "labelling":
      return [
        ["New line", "NewLine"],
        ["Done", "Cancel"],
      ];
    case "typing":
      return [
        ["New line", "NewLine"],
        ["Move the text", ...STRETCH],
        ["Done", "Cancel"],
      ];
    case "sizing":
      if (isChain(mode.figure.kind)) return chainHints(mode.figure);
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
      if (kindOf(mode.figure) === "letters")
        return [
          STAMP,
          ["Move", ...MOVE],
          ["Size", ...STRETCH],
          PEN,
          ["Type", "Toggle"],
          ["Colour", "PickColor"],
          DROP,
          HELP,
        ];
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
      return [[tool === "eraser" ? "Erase" : "Draw", ...MOVE], ["Pen up", "Toggle"], HELP];
    case "idle": {
      if (editor.pixels) return pixelHints(tool);
      const thing = TOOL_HINTS[tool] || editor.document.history.isOpen ? undefined : thingInSight(editor);
      const isPlain = !thing || (tool !== "move" && thing.kind === "text" && !thing.owner);
      return isPlain ? idleHints(tool) : thingHints(thing, tool);
    }
  }
}
