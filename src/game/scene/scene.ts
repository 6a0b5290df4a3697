import { clamp, inset, type Point, type Rect } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { textWidth, truncate, wrapText } from "../../grid/text-width.js";
import { putTitle } from "../../primitives/box.js";
import type { Sprite } from "../../sprites/sprite.js";
import { drawWarning, WARNING } from "../../ui/warning.js";
import { art } from "../packs/art.js";
import type { Falling } from "../rules/catch-game.js";
import { type Status, statusLine } from "../rules/status.js";
import { drawBubble } from "./bubble.js";
import { drawHud } from "./hud.js";
import { tile } from "./landscape.js";
import { drawNineSlice } from "./nine-slice.js";
import { drawPet, fromAnchor, type Pose } from "./portrait.js";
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
  drawScenery(sky: Grid): void;
  drawHints(row: Grid, at: Point): void;
}

/** Where things ended up. */
export interface Layout {
  /** What a click must hit to pat the pet. */
  readonly pet: Rect;
  /** How far from the middle it can walk; 0 where there is no scene. */
  readonly roam: number;
}

const FULL = { width: 42, height: 14 } as const;
const NARROWEST_FRAME = 26;
/** The frame, the HUD and the hints. */
const CHROME_ROWS = 5;
const GROUND_ROWS = 3;
/** Room on the right for what the pet plays with. */
const PROP_ROOM = 12;
const HIGHEST_FALL = 14;

/** Draws the scene as richly as the size allows: scenery goes first, then the frame, then all but one line. */
export function drawScreen(grid: Grid, scene: Scene): Layout {
  const { width, height } = grid;
  const { body } = scene;
  const full = width >= FULL.width && height >= FULL.height;
  if (full || (width >= Math.max(NARROWEST_FRAME, body.width + 2) && height >= CHROME_ROWS + body.height + 2)) {
    return drawFramed(grid, scene, full);
  }
  const fits = height >= body.height / 2 && height >= 3 && width >= body.width;
  return { pet: fits ? drawStrip(grid, scene) : drawLines(grid, scene), roam: 0 };
}

const row = (grid: Grid, x: number, y: number): Grid => grid.view({ x, y, width: grid.width - x, height: 1 });

/** What finds no room for a bubble is written on the ground. */
function drawCaption(stage: Grid, speech: string): void {
  const lines = wrapText(`"${speech}"`, stage.width - 2);
  lines.forEach((line, index) => {
    stage.putString((stage.width - textWidth(line) - 2) >> 1, stage.height - lines.length + index, ` ${line} `, {
      italic: true,
    });
  });
}

function drawFramed(grid: Grid, scene: Scene, full: boolean): Layout {
  const { body, pose, hat, game, speech, warning } = scene;
  const frame = { ...grid.area, height: grid.height - 1 };
  drawNineSlice(grid, frame, art("scene/frame"));
  putTitle(grid, frame, scene.status.name, { bold: true });
  drawHud(grid.view({ x: 2, y: 1, width: grid.width - 4, height: 2 }), scene.status, game?.note);

  const area = { x: 1, y: 3, width: grid.width - 2, height: grid.height - CHROME_ROWS };
  const stage = grid.view(area);
  const groundRows = clamp(area.height - body.height - (full ? 0 : 2), 1, GROUND_ROWS);
  const sky = stage.view({ ...stage.area, height: area.height - groundRows });
  if (full) scene.drawScenery(sky);
  tile(stage, "scene/ground", sky.height, "solid");

  const middle = (area.width - 1) >> 1;
  const centre = middle - body.x - ((body.width - 1) >> 1);
  const roam = clamp(((area.width - body.width) >> 1) - PROP_ROOM, 1, 30);
  const x = clamp(centre + scene.x, Math.min(centre, -body.x), Math.max(centre, area.width - body.x - body.width));
  // A pet that is taller than the sky keeps its head in sight.
  const feet = { x, y: Math.max(sky.height - 1, -body.y) };
  drawPet(stage, feet, pose, body, hat);
  const top = Math.min(sky.height - 1, HIGHEST_FALL);
  for (const drop of game?.falling ?? [])
    place(sky, `game/${drop.kind}`, middle + drop.x, sky.height - 1 - Math.round(drop.height * top));
  const standing = { ...body, x: x + body.x, y: feet.y + body.y };
  const spoken =
    speech !== undefined &&
    drawBubble(stage, speech, reachOf(scene, feet), { ...standing, y: standing.y - (hat?.frames[0].grid.height ?? 0) });
  if (speech && !spoken) drawCaption(stage, speech);
  scene.drawHints(row(grid, 0, frame.height), { x: 0, y: frame.height });
  if (warning) drawWarning(stage, warning);
  return { pet: inset({ ...standing, x: area.x + standing.x, y: area.y + standing.y }, -1), roam };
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

/** The pet on the left and three rows of text beside it, as for a low pane; in a narrow one, the text goes below. */
function drawStrip(grid: Grid, scene: Scene): Rect {
  const { body, status, speech, warning } = scene;
  const left = body.width + clamp(grid.width - body.width - 38, 7, PROP_ROOM + 2);
  const beside = grid.width - left >= 20;
  const bottom = grid.height - 1 - (!beside && grid.height > body.height ? 1 : 0);
  const x = Math.min(1, grid.width - body.width);
  const stage = grid.view({ x: 0, y: 0, width: beside ? left - 1 : grid.width, height: bottom + 1 });
  // A pet that is too tall shows its middle, where a face usually is.
  const feet = bottom + Math.max(0, (body.height - stage.height) >> 1);
  drawPet(stage, { x: x - body.x, y: feet }, scene.pose, body, scene.hat);
  if (beside) {
    const last = grid.height - 1;
    drawHud(grid.view({ x: left, y: last - 2, width: Math.min(48, grid.width - left - 1), height: 2 }), status);
    drawRemark(row(grid, left, last), scene, { x: left, y: last });
    if (last > 2) grid.putString(left, last - 3, status.name, { bold: true });
  } else if (bottom < grid.height - 1) {
    grid.putString(0, bottom + 1, truncate(warning ?? speech ?? `${status.name} ${status.emotion}`, grid.width));
  }
  return { ...body, x, y: feet + body.y };
}

/** A warning, or else what the pet says, or else the hints. */
function drawRemark(line: Grid, { warning, speech, drawHints }: Scene, at: Point): void {
  if (warning) line.putString(0, 0, truncate(warning, line.width), WARNING);
  else if (speech) line.putString(0, 0, truncate(`"${speech}"`, line.width), { italic: true });
  else drawHints(line, at);
}

function drawLines(grid: Grid, scene: Scene): Rect {
  const line = statusLine(scene.status, scene.pose.face, scene.ascii);
  const end = grid.putString(0, 0, line);
  const at = grid.height > 1 ? { x: 0, y: 1 } : { x: end + 3, y: 0 };
  drawRemark(row(grid, at.x, at.y), scene, at);
  return { x: 0, y: 0, width: 5, height: 1 };
}
