// What stands beside the canvas in pixel mode: the picture's colours, the picture at life size, and its frames.

import { clamp, formatSides, type Point, type Rect, type Size } from "../../../base/geometry.js";
import type { Grid } from "../../../grid/grid.js";
import { CLEAR, colorOfPixel, type Pixel, pixelAt, putPixels } from "../../../grid/pixels.js";
import { cellsFor } from "../../../sprites/sprite.js";
import type { Keymap } from "../../../ui/keys/keymap.js";
import { type Span, SpanRow } from "../../../ui/spans.js";
import type { Editor } from "../../model/editor.js";
import type { PixelMedium } from "../../model/media/pixel-medium.js";
import { COLOR_ACTIONS, type DrawAction, PIXEL } from "../../tools/keys.js";
import { KEY_STYLE } from "../toolbar.js";

export type PanelTarget = DrawAction | { readonly pixel: Pixel } | { readonly frame: number };

const HEADING = { dim: true } as const;
const SWATCH_WIDTH = 4;
const MOST_SWATCH_ROWS = 3;
/** The strip shrinks its frames to show this many at once. */
const FRAMES_AT_ONCE = 4;

/** Where everything is on the screen. */
export interface Panel {
  readonly spans: readonly Span<PanelTarget>[];
  readonly preview: Rect;
  readonly thumbnails: readonly { readonly frame: number; readonly area: Rect }[];
}

function swatchRows(
  area: Rect,
  editor: Editor,
  pixels: PixelMedium,
  keymap: Keymap<DrawAction>,
): Span<PanelTarget>[][] {
  const inUse = pixels.pixelOf(editor.brush);
  const own = [CLEAR, ...pixels.palette.colors];
  const across = Math.floor((area.width + 1) / SWATCH_WIDTH);
  const room = across * clamp((area.height >> 2) - 2, 1, MOST_SWATCH_ROWS);
  const listed = own.slice(0, room);
  // The colour in use always shows, though it has no key until it is in the picture.
  const shown = listed.includes(inUse) ? listed : [...listed.slice(0, room - 1), inUse];
  return Array.from({ length: Math.ceil(shown.length / across) }, (_, index) => {
    const row = new SpanRow<PanelTarget>({ x: area.x, y: area.y + index });
    for (const pixel of shown.slice(index * across, (index + 1) * across)) {
      const action = (["NoColor", ...COLOR_ACTIONS] as const)[own.indexOf(pixel)];
      const [key = ""] = action ? keymap.keysOf(action, PIXEL) : [];
      const label = key.length === 1 ? key : pixel === inUse ? ">" : " ";
      row.add(label, pixel === inUse ? { reverse: true, bold: true } : KEY_STYLE, { pixel });
      row.add(pixel === CLEAR ? "··" : "██", { fg: colorOfPixel(pixel) }, { pixel });
      row.x++;
    }
    return row.spans;
  });
}

/** A row of numbers, with each frame under its own if there is room. */
function stripOf(area: Rect, size: Size, index: number, count: number): Omit<Panel, "preview"> {
  const room = area.width + 1;
  const byWidth = (Math.floor(room / Math.min(count, FRAMES_AT_ONCE)) - 1) / size.width;
  const scale = area.height > 2 && count > 1 ? Math.min(1, byWidth, (2 * (area.height - 1)) / size.height) : 0;
  const small = cellsFor({ width: Math.floor(size.width * scale), height: Math.floor(size.height * scale) });
  const pitch = Math.max(small.width, String(count).length + 2) + 1;
  const shown = clamp(Math.floor(room / pitch), 1, count);
  const first = clamp(index - (shown >> 1), 0, count - shown);
  const thumbnails = Array.from({ length: shown }, (_, place) => ({
    frame: first + place,
    area: { x: area.x + place * pitch, y: area.y + 1, ...small },
  }));
  const spans = thumbnails.flatMap(({ frame, area: { x, y } }): Span<PanelTarget>[] => {
    const isEdge = (frame === first && first > 0) || (frame === first + shown - 1 && frame < count - 1);
    const text = ` ${frame + 1}${isEdge ? "…" : ""}`.padEnd(pitch - 1);
    const target = { frame };
    return [
      { x, y: area.y, text, style: frame === index ? { reverse: true, bold: true } : HEADING, target },
      ...Array.from({ length: small.height }, (_, row) => ({
        x,
        y: y + row,
        text: " ".repeat(small.width),
        style: {},
        target,
      })),
    ];
  });
  return { spans, thumbnails };
}

export function panelOf(area: Rect, editor: Editor, pixels: PixelMedium, keymap: Keymap<DrawAction>): Panel {
  const { x, y, width, height } = area;
  const { size } = pixels;
  const { index, frames } = editor.document;
  const swatches = swatchRows({ ...area, y: y + 1 }, editor, pixels, keymap);
  const life = cellsFor(size);
  // Three headings, and the numbers of the frames.
  const room = height - swatches.length - 4;
  const gap = Number(room - life.height >= (frames.length > 1 ? 6 : 2));
  const top = y + swatches.length + 2 + gap;
  const preview = { x, y: top, width: Math.min(width, life.width), height: clamp(life.height, 0, room) };
  const stripTop = top + preview.height + gap + 1;
  const strip = stripOf({ x, y: stripTop, width, height: y + height - stripTop }, size, index, frames.length);
  const heading = (row: number, text: string, action: DrawAction): Span<PanelTarget>[] => {
    const [key] = keymap.keysOf(action, PIXEL);
    const spans = new SpanRow<PanelTarget>({ x, y: row });
    if (key) spans.add(`${key} `, KEY_STYLE, action);
    spans.add(text, HEADING, action);
    return spans.spans;
  };
  const headings = [
    ...heading(y, "Colours", "PickColor"),
    ...heading(top - 1, `Size ${formatSides(size)}`, "CanvasSize"),
    ...heading(stripTop - 1, "Copy the frame", "DuplicateFrame"),
  ];
  return { spans: [...headings, ...swatches.flat(), ...strip.spans], preview, thumbnails: strip.thumbnails };
}

/** A picture that is too large shows the part round `near`, which is a pixel. */
export function drawLifeSize(grid: Grid, cells: Grid, size: Size, near: Point): void {
  const x = clamp(near.x - (grid.width >> 1), 0, size.width - grid.width);
  const y = clamp((near.y - grid.height) >> 1, 0, cellsFor(size).height - grid.height);
  grid.putGrid(-x, -y, cells);
}

export function drawThumbnail(grid: Grid, cells: Grid, size: Size): void {
  const step = size.width / grid.width;
  // Measured from the middle, so that what is symmetrical stays so.
  const column = (x: number): number =>
    2 * x < grid.width ? Math.floor((x + 0.5) * step) : size.width - 1 - column(grid.width - 1 - x);
  const at = (x: number, y: number): Pixel => pixelAt(cells, column(x), Math.floor((y + 0.5) * step));
  if (step === 1) grid.putGrid(0, 0, cells);
  for (let row = 0; row < grid.height && step > 1; row++) {
    for (let x = 0; x < grid.width; x++) putPixels(grid, x, row, at(x, 2 * row), at(x, 2 * row + 1));
  }
}
