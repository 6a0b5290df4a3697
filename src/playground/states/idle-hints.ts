// The keys that matter most while nothing is under way: those of the tool, or of what the cursor is on.

import { intersect } from "../../base/geometry.js";
import type { Editor } from "../model/editor.js";
import { objectAt } from "../model/objects/pick.js";
import { diagramThingAt, mayBeOnDiagram, type Thing } from "../model/things.js";
import type { Tool } from "../model/tool.js";
import { canRemove, canSplice, isOnLabel } from "./diagram-edits.js";
import { ARROWS, type DrawHint, HELP, QUIT } from "./hints.js";

const TOOL_HINTS: Partial<Record<Tool, DrawHint[]>> = {
  eraser: [
    ["Erase", "Confirm"],
    ["Hold down", "Toggle"],
  ],
  fill: [["Fill from here", "Confirm"]],
  eyedropper: [["Take this look", "Confirm"]],
};

const LAST: DrawHint[] = [["Undo", "Undo"], ["Save", "Save"], HELP];

function toolHints({ tool, document }: Editor): DrawHint[] {
  const hasObjects = document.scene.items.length > 0;
  if (tool === "move") {
    const next: DrawHint[] = hasObjects ? [["Choose", "NextPen"]] : [];
    return [QUIT, ["Cursor", ...ARROWS], ...next, ["Box", "Box"], ["Text", "Text"], ["Brush", "Brush"], ...LAST];
  }
  const penDown: DrawHint[] = tool === "brush" ? [["Pen down", "Toggle"]] : [];
  const pickUp: DrawHint[] = hasObjects ? [["Move things", "MoveTool"]] : [];
  const shapes: DrawHint[] = [
    ["Square", "Square"],
    ["Triangle", "Triangle"],
  ];
  return [
    QUIT,
    ...(TOOL_HINTS[tool] ?? []),
    ...shapes,
    ...pickUp,
    ["Clear", "Clear"],
    ...penDown,
    ["Box", "Box"],
    ["Text", "Text"],
    ...LAST,
  ];
}

function pixelHints(tool: Tool): DrawHint[] {
  const use: DrawHint[] =
    tool === "brush"
      ? [
          ["Paint", "Confirm"],
          ["Pen down", "Toggle"],
        ]
      : [["Brush", "Brush"]];
  return [QUIT, ...(TOOL_HINTS[tool] ?? use), ["Mirror", "Mirror"], ["Cells", "PixelMode"], ["Fill", "Fill"], ...LAST];
}

/** A larger picture than this is looked at only as far as it is in sight, so that a key takes no longer on it. */
const MOST_CELLS = 40_000;

function thingInSight({ document, viewport, cursor, tool }: Editor): Thing | undefined {
  const { area } = document;
  const part = area.width * area.height <= MOST_CELLS ? area : intersect(area, viewport);
  const at = { x: cursor.x - part.x, y: cursor.y - part.y };
  return mayBeOnDiagram(document.scene.base.view(part), at)
    ? diagramThingAt(document.drawingIn(part), at, tool === "move")
    : undefined;
}

function thingHints(thing: Thing, tool: Tool): DrawHint[] {
  const grab = tool === "move" ? "Confirm" : "Grab";
  const remove: DrawHint[] = canRemove(thing) ? [["Delete", "Delete"]] : [];
  const own: DrawHint[] = [];
  if (thing.kind === "text") own.push(["Move text", grab], [thing.owner ? "Label" : "Text", "Text"]);
  else if (thing.kind === "box")
    own.push(["Move box", grab], [isOnLabel(thing) ? "Label" : "Text", "Text"], ["Arrow", "Arrow"]);
  else
    own.push(
      [thing.end ? "Move end" : "Move line", grab],
      ["Label", "Text"],
      [canSplice(thing) ? "Insert box" : "Box", "Box"],
    );
  return [QUIT, ...own, ...remove, ...LAST];
}

export function idleHints(editor: Editor): DrawHint[] {
  const { tool, document, medium, cursor } = editor;
  if (!medium.keepsThings) return pixelHints(tool);
  if (TOOL_HINTS[tool]) return toolHints(editor);
  if (objectAt(document.scene, cursor))
    return tool === "move"
      ? [QUIT, ["Pick up", "Confirm"], ["Next", "NextPen"], ["Delete", "Delete"], ...LAST]
      : toolHints(editor);
  const thing = thingInSight(editor);
  const isPlain = !thing || (tool !== "move" && thing.kind === "text" && !thing.owner);
  return isPlain ? toolHints(editor) : thingHints(thing, tool);
}
