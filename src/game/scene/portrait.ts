import { type Point, type Rect, shifted } from "../../base/geometry.js";
import { once } from "../../base/once.js";
import { Grid } from "../../grid/grid.js";
import { inkedArea } from "../../grid/inked-area.js";
import { clusters, textWidth } from "../../grid/text-width.js";
import { flip } from "../../primitives/flip.js";
import { fillSlots, findSlot } from "../../sprites/slots.js";
import { anchorOf, type Sprite, spriteOf } from "../../sprites/sprite.js";
import { LIVELY, type Pose } from "../behavior/pose.js";
import { art } from "../packs/art.js";
import { withOwnFace } from "../packs/own-face.js";
import type { Pack } from "../packs/pack.js";
import type { Expression } from "../rules/emotions.js";

/** A face of eye, mouth and eye, for a slot of this width. Any other face is left to be centred. */
function fitFace(face: string, width: number, blinking: boolean): string {
  const parts = clusters(face);
  if (parts.length !== 3 || textWidth(face) !== 3) return face;
  const [left, mouth, right] = blinking ? ["-", parts[1], "-"] : parts;
  const gap = " ".repeat(Math.max(0, (width - 3) >> 1));
  return width < 3 ? `${left}${right}` : `${left}${gap}${mouth}${gap}${right}`;
}

function withFace({ sprite, grid, face, ownFace, blinking = false }: Pose): Grid {
  if (ownFace?.places.has(grid)) return withOwnFace(grid, ownFace, face, blinking);
  return fillSlots(sprite, grid, { face: fitFace(face, textWidth(sprite.slots?.face ?? ""), blinking) });
}

/** The pictures made of each frame. A pet shows the same few all day. */
const made = new WeakMap<Grid, Map<string, Grid>>();

function pictureOf(pose: Pose): Grid {
  const pictures = made.get(pose.grid) ?? new Map<string, Grid>();
  const key = [pose.face, pose.blinking, pose.mirrored].join();
  const picture = pictures.get(key) ?? (pose.mirrored ? flip(withFace(pose), "horizontal") : withFace(pose));
  made.set(pose.grid, pictures.set(key, picture));
  return picture;
}

/** A box of a sprite's cells, measured from its anchor. */
export function fromAnchor(sprite: Sprite, rect: Rect): Rect {
  const anchor = anchorOf(sprite);
  return { ...rect, x: rect.x - anchor.x, y: rect.y - anchor.y };
}

const inkOf = once((sprite: Sprite): Rect => {
  const { grid } = sprite.frames[0];
  return fromAnchor(sprite, inkedArea(grid) ?? grid.area);
});

/** The cells that the pet takes at rest, measured from where it stands. */
export const bodyOf = ({ idle }: Pick<Pack, "idle">): Rect => inkOf(idle);

/** The top of the head: the first inked cell in the column of the face, or else of the anchor. */
function crownOf({ sprite, grid, ownFace }: Pose): Point {
  const eyes = ownFace?.places.get(grid);
  const slot = eyes ? { x: eyes.left, width: eyes.right - eyes.left + 1 } : findSlot(sprite, grid, "face")[0];
  const x = slot ? slot.x + ((slot.width - 1) >> 1) : anchorOf(sprite).x;
  for (let y = 0; y < grid.height; y++) if (!grid.isBlank(x, y)) return { x, y };
  return { x, y: inkedArea(grid)?.y ?? 0 };
}

/** Blanks what is behind a picture's rows, whose backgrounds would otherwise show through its strokes. */
function cutOut(grid: Grid, x: number, y: number, picture: Grid): void {
  for (let row = Math.max(0, -y); row < Math.min(picture.height, grid.height - y); row++) {
    const ink = inkedArea(picture.view({ ...picture.area, y: row, height: 1 }));
    if (ink) grid.clear({ ...ink, x: x + ink.x, y: y + row });
  }
}

/** One picture of those that make up the pet. */
export interface Part {
  readonly kind: "food" | "body" | "effect" | "hat";
  readonly grid: Grid;
  /** Measured from where the pet stands. */
  readonly area: Rect;
  /** In a body that wears a hat, the cell that it rests on. */
  readonly crown?: Point | undefined;
}

/** The pet with what it eats, feels and wears, from the back to the front. */
export function partsOf(pose: Pose, body: Rect, hat?: Sprite): Part[] {
  const { sprite, mirrored, effect, food } = pose;
  const turn = ({ x, y }: Point): Point => ({ x: mirrored ? pose.grid.width - 1 - x : x, y });
  const anchor = turn(anchorOf(sprite));
  const corner = { x: -anchor.x, y: -anchor.y - (pose.lift ?? 0) };
  const beside = body.x + body.width + 1;
  const crown = hat && turn(crownOf(pose));
  const parts: Part[] = [];
  const add = (kind: Part["kind"], grid: Grid, x: number, y: number): void =>
    void parts.push({ kind, grid, area: { ...grid.area, x, y }, crown: kind === "body" ? crown : undefined });
  if (food) add("food", food, beside + 1, 1 - food.height);
  add("body", pictureOf(pose), corner.x, corner.y);
  if (effect) add("effect", effect, beside, body.y + 1 - effect.height);
  if (hat && crown)
    add("hat", hat.frames[0].grid, corner.x + crown.x - anchorOf(hat).x, corner.y + crown.y - 1 - anchorOf(hat).y);
  return parts;
}

export function drawPet(grid: Grid, feet: Point, pose: Pose, body: Rect, hat?: Sprite): void {
  for (const { kind, grid: picture, area } of partsOf(pose, body, hat)) {
    const { x, y } = shifted(area, feet);
    const spaces = kind === "effect" ? "clear" : (kind === "body" && pose.sprite.spaces) || "edges";
    if (kind === "body" && spaces !== "clear") cutOut(grid, x, y, picture);
    grid.putGrid(x, y, picture, { spaces });
  }
}

/** How a pet shows an expression, as a sprite that stands alone. */
export function previewOf(pack: Pack, expression: Expression, face: string): Sprite {
  const own = pack.animations.filter(({ roles }) => roles.includes(expression));
  const sprite = (own.find(({ name }) => name === expression) ?? own[0])?.sprite;
  const remake = ({ frames }: Sprite, picture: (grid: Grid, index: number) => Grid): Sprite =>
    spriteOf(frames.map(({ grid, duration }, index) => ({ grid: picture(grid, index), duration })));
  if (sprite) return remake(sprite, (grid) => withFace({ sprite, grid, face }));
  const { idle } = pack;
  const body = bodyOf(pack);
  return remake(art(`effects/${expression}`), (effect, index) => {
    // Pixels have no face to change, so they hop as they do in the garden.
    const lift = idle.pixels && LIVELY.includes(expression) && effect.height > 1 ? index % 2 : 0;
    const canvas = new Grid(body.width + 1 + effect.width, body.height + effect.height - 1);
    const feet = { x: -body.x, y: effect.height - 1 - body.y };
    drawPet(canvas, feet, { sprite: idle, grid: idle.frames[0].grid, face, ownFace: pack.ownFace, effect, lift }, body);
    return canvas;
  });
}
