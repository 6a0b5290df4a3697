import { latest, once } from "../../../base/once.js";
import type { Grid } from "../../../grid/grid.js";
import { inkedArea } from "../../../grid/inked-area.js";
import { CLEAR } from "../../../grid/pixels.js";
import { withoutWhite } from "../../../sprites/formats/image/white-ground.js";
import type { Sprite } from "../../../sprites/sprite.js";
import { art } from "../../packs/art.js";
import type { Outdoors } from "../../rules/calendar.js";
import type { Bubble } from "../bubble.js";
import { bodyOf, partsOf } from "../portrait.js";
import { driftOf, particlesOf } from "../stage/particles.js";
import type { Prop, Shot } from "../stage/shot.js";
import { enlarged, isPixelArt } from "../stage/staging.js";
import { Backdrop, litArt, tile } from "./backdrop.js";
import { CHALK, cutoutOf, faded, MARGIN, PENCIL } from "./cutouts.js";
import { type Cutout, Painting } from "./painting.js";
import { Palette } from "./palette.js";
import { rimFor } from "./rim.js";

/** The rows of a boat that are in front of whoever is in it. */
const HULL_PIXELS = 4;

/** What a sprite stands on. */
const baseOf = once(({ frames: [{ grid }] }: Sprite) => inkedArea(grid.view({ ...grid.area, y: grid.height - 1 })));

/** The first pixel that is not clear in a column of a cutout, counted from the top of a cell. */
function gapAbove({ width, height, pixels }: Cutout, x: number, y: number): number {
  let gap = -1;
  while (y + gap < height - 1 && pixels[(y + gap) * width + x] === CLEAR) gap++;
  return gap;
}

/** The garden in paint, for 256 colours or more. */
export class PaintedStage {
  private readonly isTruecolor: boolean;
  private readonly backdrop = new Backdrop();
  private painting = new Painting(0, 0);
  private palette: Palette | undefined;
  /** A palette remembers all that it has lit, so it is kept for as long as the light is the same. */
  private readonly paletteFor = latest((outdoors: Outdoors): Palette => {
    if (this.palette?.key !== Palette.keyOf(outdoors, this.isTruecolor))
      this.palette = new Palette(outdoors, this.isTruecolor);
    return this.palette;
  });

  constructor(isTruecolor: boolean) {
    this.isTruecolor = isTruecolor;
  }

  draw(grid: Grid, shot: Shot, bubble: Bubble | undefined): void {
    const { outdoors, boat } = shot;
    const palette = this.paletteFor(outdoors);
    const backdrop = this.backdrop.paintingOf(shot, palette);
    if (this.painting.width !== backdrop.width || this.painting.height !== backdrop.height)
      this.painting = new Painting(backdrop.width, backdrop.height);
    const { painting } = this;
    painting.copy(backdrop);
    for (const prop of shot.behind) this.paintProp(prop, palette);
    this.paintAir(shot, palette);
    this.paintPet(shot, palette);
    if (boat && shot.staging.artSet === "painted") this.paintProp(boat, palette, HULL_PIXELS);
    for (const prop of shot.inFront) this.paintProp(prop, palette);
    if (shot.staging.artSet === "low")
      tile(painting, litArt(palette, "land/ground", 0, 1), 0, 2 * shot.view.front + 2, false);
    if (bubble) this.paintBubble(bubble);
    painting.show(grid);
    if (bubble) bubble.write(grid, { fg: PENCIL, bg: CHALK });
  }

  private paintAir({ outdoors, view, airStep }: Shot, palette: Palette): void {
    const drift = driftOf(outdoors);
    if (!drift) return;
    const name = `air/${drift.name}`;
    const varieties = art(`painted/${name}`).frames.map((_, frame) => litArt(palette, name, frame, 1, "thing"));
    for (const { x, y, variety } of particlesOf(drift, view, airStep))
      this.painting.put(varieties[variety % varieties.length] as Cutout, Math.floor(x), Math.floor(2 * y) - MARGIN.y);
  }

  /** Under some columns of a row. */
  private paintShadow(x: number, width: number, row: number, zoom: number, palette: Palette): void {
    const bottom = 2 * (row + 1);
    const inset = Math.round(width / 8);
    this.painting.fill(x + inset, bottom - zoom, width - 2 * inset, 2 * zoom, palette.named("shadow"));
    this.painting.fill(x, bottom - zoom, width, zoom, palette.named("shadow"));
  }

  /** With `lowest`, only so many of its rows of pixels. */
  private paintProp(prop: Prop, palette: Palette, lowest = Infinity): void {
    const { sprite, grid, area, zoom, isDrawing, isFaded, isStanding } = prop;
    const onPaper = isDrawing === true && !isPixelArt(sprite);
    const rim = isDrawing && isStanding && !onPaper ? rimFor(sprite, palette.named("lawn"), false) : undefined;
    const cutout = cutoutOf(grid, { zoom, onPaper, rim });
    const lit = palette.light(cutout, isDrawing || !prop.id ? "drawing" : "thing");
    const top = Math.max(0, cutout.height - MARGIN.y - lowest * zoom);
    const base = baseOf(sprite);
    if (isStanding && !isFaded && base)
      this.paintShadow(area.x + (base.x - 1) * zoom, (base.width + 2) * zoom, area.y + area.height - 1, zoom, palette);
    this.painting.put(isFaded ? faded(cutout) : lit, area.x - MARGIN.x, 2 * area.y - MARGIN.y, top);
  }

  /** No light falls on the pet, so it is the brightest thing at every hour. */
  private paintPet({ pet, staging, view }: Shot, palette: Palette): void {
    const { pose, feet, hat, isGrounded } = pet;
    const { form, petZoom, body } = staging;
    const isPixels = isPixelArt(form.idle);
    const rim = isPixels ? rimFor(form.idle, palette.named("lawn"), true) : undefined;
    if (isGrounded) this.paintShadow(feet.x + body.x, body.width, feet.y, view.zoom, palette);
    let gap = 0;
    for (const { kind, grid, area, crown } of partsOf(pose, bodyOf(form), hat)) {
      const isBody = kind === "body";
      const own = enlarged(area, petZoom);
      // Letters cannot grow, and food is of the garden's size.
      const zoom = kind === "effect" ? 1 : kind === "food" ? view.zoom : petZoom;
      const isBox = isBody && isPixels && !grid.isBlank(0, 0) && !grid.isBlank(grid.width - 1, 0);
      const cutout = cutoutOf(isBox ? withoutWhite(grid) : grid, isBody ? { zoom, onPaper: !isPixels, rim } : { zoom });
      const y = 2 * (feet.y + own.y + own.height - grid.height * zoom) + (kind === "hat" ? gap : 0);
      if (crown)
        gap = Math.min(2 * zoom, gapAbove(cutout, MARGIN.x + crown.x * zoom, MARGIN.y + 2 * crown.y * zoom) + zoom);
      this.painting.put(cutout, feet.x + own.x - MARGIN.x, y - MARGIN.y);
    }
  }

  /** Its border's cells hold an outline, without which it would be one more cloud. */
  private paintBubble({ box: { x, y, width, height }, tail }: Bubble): void {
    const paper = new Painting(width + 2, 2 * height + 2);
    const bottom = 2 * height;
    paper.fill(3, 0, width - 4, bottom, PENCIL);
    paper.fill(2, 1, width - 2, bottom - 2, PENCIL);
    paper.fill(1, 2, width, bottom - 4, PENCIL);
    paper.fill(3, 1, width - 4, bottom - 2, CHALK);
    paper.fill(2, 2, width - 2, bottom - 4, CHALK);
    if (tail.side === "below") {
      paper.fill(tail.x - x + 1, bottom - 1, 1, 1, CHALK);
      paper.fill(tail.x - x + 1, bottom, 1, 1, PENCIL);
    } else paper.fill(tail.side === "left" ? 0 : width + 1, 2 * (tail.y - y) + 1, 1, 1, PENCIL);
    this.painting.put(paper, x - 1, 2 * y);
  }
}
