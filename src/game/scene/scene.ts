import { clamp, type Point, type Rect } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { textWidth, truncate, wrapText } from "../../grid/text-width.js";
import { putTitle } from "../../primitives/box.js";
import type { Sprite } from "../../sprites/sprite.js";
import { drawWarning, WARNING } from "../../ui/warning.js";
import type { Pose } from "../behavior/pose.js";
import { art } from "../packs/art.js";
import type { Falling } from "../rules/catch-game.js";
import { feelingOf, type Status, statusLine } from "../rules/status.js";
import { drawBubble } from "./bubble.js";
import { drawHud } from "./hud.js";
import { tile } from "./landscape.js";
import { type FramedLayout, feetOf, type Layout, type StripLayout } from "./layout.js";
import { drawNineSlice } from "./nine-slice.js";
import { drawPet, fromAnchor } from "./portrait.js";
import type { Scenery } from "./scenery.js";
import { place } from "./sky.js";

/** All that the screen shows at one instant. */
export interface Scene {
  readonly status: Status;
  readonly pose: Pose;
  readonly body: Rect;
  /** Columns from the middle. */
  readonly x: number;
  readonly hat: Sprite | undefined;
  readonly speech: string | undefined;
  readonly warning: string | undefined;
  readonly game: { readonly note: string; readonly falling: readonly Falling[] } | undefined;
  readonly ascii: boolean;
  readonly scenery: Scenery;
}

const HIGHEST_FALL = 14;
const BUBBLE_ROWS = 6;

/** Beside tall art, there is room for a bubble above the name and the meters. */
const hasBubbleRoom = (layout: Layout): boolean =>
  layout.kind === "strip" && (layout.side?.height ?? 0) >= BUBBLE_ROWS + 4;

/** A warning, or else what the pet says, where that has no other place. */
const remarkOf = (layout: Layout, { warning, speech }: Scene): string | undefined =>
  warning ?? (speech && !hasBubbleRoom(layout) ? `"${speech}"` : undefined);

/** Draws all but the hints. */
export function drawScene(grid: Grid, layout: Layout, scene: Scene): void {
  if (layout.kind === "framed") drawFramed(grid, layout, scene);
  else if (layout.kind === "strip") drawStrip(grid, layout, scene);
  else grid.putString(0, 0, statusLine(scene.status, scene.pose.face, scene.ascii));
  const row = layout.kind === "framed" ? undefined : spareRow(layout, scene);
  const remark = remarkOf(layout, scene);
  if (row && remark)
    grid.view(row).putString(0, 0, truncate(remark, row.width), scene.warning ? WARNING : { italic: true });
}

/** Where the hints go. Without a frame they share a row with warnings and speech, which come first. */
export function hintsArea(layout: Layout, scene: Scene): Rect | undefined {
  if (layout.kind === "framed") return layout.hints;
  return remarkOf(layout, scene) ? undefined : spareRow(layout, scene);
}

function spareRow(layout: Exclude<Layout, FramedLayout>, { status, pose, ascii }: Scene): Rect | undefined {
  if (layout.kind === "strip")
    return layout.side && { ...layout.side, y: layout.side.y + layout.side.height - 1, height: 1 };
  const { width, height } = layout.size;
  const x = height > 1 ? 0 : textWidth(statusLine(status, pose.face, ascii)) + 3;
  return { x, y: height > 1 ? 1 : 0, width: width - x, height: 1 };
}

/** What finds no room for a bubble is written on the ground. */
function drawCaption(stage: Grid, speech: string, rows: number): void {
  const all = wrapText(`"${speech}"`, stage.width - 2);
  const lines =
    all.length > rows ? [...all.slice(0, rows - 1), truncate(all.slice(rows - 1).join(" "), stage.width - 2)] : all;
  lines.forEach((line, index) => {
    stage.putString((stage.width - textWidth(line) - 2) >> 1, stage.height - lines.length + index, ` ${line} `, {
      italic: true,
    });
  });
}

function drawFramed(grid: Grid, layout: FramedLayout, scene: Scene): void {
  const { body, pose, hat, game, speech, warning } = scene;
  drawNineSlice(grid, layout.frame, art("scene/frame"));
  putTitle(grid, layout.frame, scene.status.name, { bold: true });
  drawHud(grid.view(layout.hud), scene.status, game?.note);

  const stage = grid.view(layout.stage);
  const sky = stage.view({ x: 0, y: 0, ...layout.sky });
  if (layout.hasScenery) scene.scenery.draw(sky);
  tile(stage, "scene/ground", sky.height, "solid");

  const feet = feetOf(layout, body, scene.x);
  drawPet(stage, feet, pose, body, hat);
  const middle = (stage.width - 1) >> 1;
  const top = Math.min(sky.height - 1, HIGHEST_FALL);
  for (const drop of game?.falling ?? [])
    place(sky, `game/${drop.kind}`, middle + drop.x, sky.height - 1 - Math.round(drop.height * top));
  if (speech !== undefined) {
    const standing = { ...body, x: feet.x + body.x, y: feet.y + body.y - (hat?.frames[0].grid.height ?? 0) };
    const hasBubble = drawBubble(stage, speech, reachOf(scene, feet), standing);
    if (!hasBubble) drawCaption(stage, speech, stage.height - sky.height);
  }
  if (warning) drawWarning(stage, warning);
}

/** All that the pet's animation, hat, effect and food can cover. */
function reachOf({ pose, body, hat }: Scene, feet: Point): Rect {
  const own = fromAnchor(pose.sprite, pose.grid.area);
  const extra = Math.max(pose.effect?.width ?? -2, pose.food?.width ?? -2) + 2;
  const above = Math.max(hat?.frames[0].grid.height ?? 0, pose.effect?.height ?? 0);
  const left = Math.min(own.x, body.x) - 1;
  const top = Math.min(own.y, body.y - above);
  const right = Math.max(own.x + own.width, body.x + body.width + extra) + 1;
  return { x: feet.x + left, y: feet.y + top, width: right - left, height: 1 - top };
}

function drawStrip(grid: Grid, layout: StripLayout, scene: Scene): void {
  const { body, status, speech, warning } = scene;
  const { stage, side } = layout;
  const feet = feetOf(layout, body, 0);
  drawPet(grid.view(stage), feet, scene.pose, body, scene.hat);
  if (!side) {
    grid.putString(0, stage.height, truncate(warning ?? speech ?? `${status.name} ${feelingOf(status)}`, grid.width));
    return;
  }
  const rows = grid.view(side);
  rows.putString(0, side.height - 4, status.name, { bold: true });
  drawHud(rows.view({ x: 0, y: side.height - 3, width: Math.min(48, side.width - 1), height: 2 }), status);
  if (speech !== undefined && hasBubbleRoom(layout)) {
    // The tail points left, to a pet of no width at the height of its head.
    const head = { x: 0, y: 0, width: 0, height: clamp(feet.y + body.y + BUBBLE_ROWS, BUBBLE_ROWS, side.height - 4) };
    drawBubble(rows.view({ ...rows.area, height: side.height - 4 }), speech, head, head);
  }
}
