import { clamp, grownToHold, type Rect } from "../../../base/geometry.js";
import type { Grid } from "../../../grid/grid.js";
import { Playback } from "../../../sprites/playback.js";
import { type Frame, spriteOf } from "../../../sprites/sprite.js";
import type { Keymap } from "../../../ui/keys/keymap.js";
import { drawSpans, type Span } from "../../../ui/spans.js";
import type { Editor } from "../../model/editor.js";
import type { PixelMedium } from "../../model/media/pixel-medium.js";
import type { DrawAction } from "../../tools/keys.js";
import type { Showing } from "../canvas.js";
import { drawEnlarged } from "./enlarged.js";
import { drawLifeSize, drawThumbnail, type Panel, type PanelTarget, panelOf } from "./panel.js";

/** The least room that has a panel, and the least width of that. */
const LEAST_ROOM = { width: 40, height: 6 } as const;
const NARROWEST_PANEL = 19;
const GAP = 2;

/** The part of the screen between the bars, in pixel mode. */
export class PixelView {
  private readonly editor: Editor;
  private readonly keymap: Keymap<DrawAction>;
  /** The preview, and the list of frames that it was made for. */
  private playing: { readonly frames: readonly Frame[]; readonly playback: Playback } | undefined;

  constructor(editor: Editor, keymap: Keymap<DrawAction>) {
    this.editor = editor;
    this.keymap = keymap;
  }

  get deadline(): number {
    return this.playing?.playback.deadline ?? Infinity;
  }

  /** Returns whether the preview has gone on to another frame. */
  tick(now: number): boolean {
    const { frames } = this.editor.document;
    if (!this.editor.pixels || frames.length === 1) this.playing = undefined;
    else if (this.playing?.frames !== frames)
      this.playing = { frames, playback: new Playback(spriteOf(frames), now, Math.random) };
    return this.playing?.playback.advance(now) ?? false;
  }

  /** The part of `room` that the canvas has: what it needs, unless the panel would then be too narrow. */
  canvasIn(room: Rect): Rect {
    const size = this.editor.pixels?.size;
    if (!size || room.width < LEAST_ROOM.width || room.height < LEAST_ROOM.height) return room;
    const least = clamp(size.width, NARROWEST_PANEL, Math.floor(0.4 * room.width));
    const fits = 2 * size.width + GAP + NARROWEST_PANEL <= room.width && 3 * size.width + GAP <= room.width + 20;
    return { ...room, width: fits ? 2 * size.width : (room.width - GAP - least) & ~1 };
  }

  spans(room: Rect): readonly Span<PanelTarget>[] {
    const { pixels } = this.editor;
    return (pixels && this.panelIn(room, pixels)?.spans) ?? [];
  }

  draw(grid: Grid, room: Rect, pixels: PixelMedium, { onion, playing }: Showing, inColor: boolean): void {
    const { editor } = this;
    const { document, floating, cursor, viewport } = editor;
    const { frames } = editor;
    const cells = (frames[document.index] as Frame).grid;
    const lifted = floating && !("points" in floating) ? editor.boundsOf(floating) : undefined;
    const canvas = { x: 0, y: 0, ...(lifted ? grownToHold(pixels.size, lifted) : pixels.size) };
    const editing = {
      onion: onion && frames.length > 1 ? frames.at(document.index - 1)?.grid : undefined,
      cursor: editor.state.isTyping ? undefined : cursor,
      marked: editor.state.selection,
      mirrors: pixels.mirrors,
    };
    drawEnlarged(grid.view(this.canvasIn(room)), {
      cells: playing ?? cells,
      canvas,
      sight: viewport,
      inColor,
      ...(!playing && editing),
    });
    const panel = this.panelIn(room, pixels);
    if (!panel) return;
    drawSpans(grid, panel.spans);
    const shown = frames[this.playing?.playback.index ?? 0] ?? document.frame;
    drawLifeSize(grid.view(panel.preview), shown.grid, pixels.size, cursor);
    for (const { frame, area } of panel.thumbnails)
      drawThumbnail(grid.view(area), (frames[frame] as Frame).grid, pixels.size);
  }

  private panelIn(room: Rect, pixels: PixelMedium): Panel | undefined {
    const x = this.canvasIn(room).width + GAP;
    return x < room.width
      ? panelOf({ ...room, x, width: room.width - x }, this.editor, pixels, this.keymap)
      : undefined;
  }
}
