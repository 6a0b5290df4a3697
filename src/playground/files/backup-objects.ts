// The objects of a backup, beside its picture: a script of them, and the cells that they cover.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import * as v from "valibot";
import { intersect, unionOf } from "../../base/geometry.js";
import { attempt } from "../../files/system.js";
import { toAnsi } from "../../grid/ansi/ansi-text.js";
import { Grid } from "../../grid/grid.js";
import { drawAll } from "../../primitives/figures/figure.js";
import { readScript, type Script } from "../../script/read.js";
import { paint, ROWS } from "../../sprites/formats/rows/virtual-terminal.js";
import type { Sprite } from "../../sprites/sprite.js";
import { frameOf, type SceneFrame } from "../model/document.js";
import type { Editor } from "../model/editor.js";
import { asObject } from "../model/objects/adding.js";
import { patchesBetween } from "../model/objects/cell-edits.js";
import { boundsOfItem, CanvasScene, type SceneItem } from "../model/scene.js";
import { objectsFileOf } from "./backup-store.js";
import { scriptLines, worldFor } from "./script-file.js";

const OBJECTS = v.object({
  /** What the files that the script names are beside. */
  path: v.string(),
  lines: v.array(v.string()),
  /** Whether the drawing is that script, with its comments. */
  isScript: v.boolean(),
  /** For each frame. */
  under: v.array(v.object({ x: v.number(), y: v.number(), width: v.number(), height: v.number(), text: v.string() })),
});

/** Undefined for a drawing that has no objects. */
export function objectsToKeep({ document, state, medium }: Editor, file = "doodle"): string | undefined {
  const pending = medium.keepsThings ? state.pending.map(asObject) : [];
  const itemsOf = (frame: SceneFrame): readonly SceneItem[] =>
    frame === document.frame ? [...frame.scene.items, ...pending] : frame.scene.items;
  if (!document.script && document.frames.every((frame) => itemsOf(frame).length === 0)) return undefined;
  const under = document.frames.map((frame) => {
    const area = intersect(unionOf(itemsOf(frame).map(boundsOfItem)), {
      x: 0,
      y: 0,
      width: Infinity,
      height: Infinity,
    });
    const { base } = frame.scene;
    return { ...area, text: base.width === 0 ? "" : toAnsi(base.view(area).clone()) };
  });
  const path = resolve(file);
  const kept: v.InferOutput<typeof OBJECTS> = {
    path,
    lines: scriptLines(document, path, itemsOf),
    isScript: document.script !== undefined,
    under,
  };
  return JSON.stringify(kept);
}

/** The picture is what counts. Where the objects do not make it, as after a crash between the two files, cells are added. */
export function recoveredFrames(backup: string, sprite: Sprite): { frames: SceneFrame[]; script: Script | undefined } {
  const kept = attempt(() => v.parse(OBJECTS, JSON.parse(readFileSync(objectsFileOf(backup), "utf8"))));
  const script = kept && attempt(() => readScript(kept.lines, worldFor(kept.path)));
  const frames = sprite.frames.map(({ grid, duration }, index) => {
    const [own, under] = [script?.frames[index], kept?.under[index]];
    if (!script || !own || !under) return frameOf(new CanvasScene(grid), duration);
    grid.resize(Math.max(grid.width, script.size.width), Math.max(grid.height, script.size.height));
    const base = grid.clone();
    base.clear(under);
    base.putGrid(under.x, under.y, paint(under.text.split("\n"), ROWS), { spaces: "solid" });
    const shown = new Grid(grid.width, grid.height);
    shown.putGrid(0, 0, base, { spaces: "solid" });
    drawAll(shown, own.items);
    const items = [...own.items, ...patchesBetween(shown, grid, grid.area)];
    const asOwn = kept?.isScript ? items : items.map(({ figure, brush }) => ({ figure, brush }));
    return frameOf(new CanvasScene(grid, asOwn, base, kept?.isScript ? own.statement : undefined), duration);
  });
  return { frames, script: kept?.isScript ? script : undefined };
}
