// What an empty canvas says, until the first key or click.

import { centered } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { textWidth } from "../../grid/text-width.js";
import { box, square } from "../../primitives/box.js";
import { ellipse } from "../../primitives/ellipse.js";
import { STAR_COLORS } from "../../primitives/figures/figure.js";
import { triangle, uprightCorners } from "../../primitives/triangle.js";
import type { Keymap } from "../../ui/keys/keymap.js";
import { drawSpans, SpanRow } from "../../ui/spans.js";
import type { DrawAction } from "../tools/keys.js";
import { KEY_STYLE } from "./toolbar.js";

type Offer = readonly [action: DrawAction, words: string];

const SAMPLE = { width: 12, height: 5 } as const;
const STYLE = { fg: STAR_COLORS.shown } as const;

const SHAPES: readonly (readonly [...Offer, draw: (grid: Grid) => void])[] = [
  ["Square", "square", (grid): void => square(grid, { x: 2, y: 0 }, 4, { style: STYLE })],
  [
    "Triangle",
    "triangle",
    (grid): void => triangle(grid, ...uprightCorners({ x: 2, y: 0, width: 7, height: 4 }), { style: STYLE }),
  ],
  ["Ellipse", "ellipse", (grid): void => ellipse(grid, { x: 2, y: 0, width: 8, height: 4 }, { style: STYLE })],
  ["Box", "box", (grid): void => box(grid, { x: 2, y: 0, width: 8, height: 4 })],
];

const MORE: readonly Offer[] = [
  ["PickPen", "pens"],
  ["PickColor", "colours"],
  ["PixelMode", "pixel art"],
  ["Help", "all keys"],
];

function putOffers(grid: Grid, y: number, offers: readonly Offer[], keymap: Keymap<DrawAction>): void {
  const row = new SpanRow<never>({ x: 0, y });
  for (const [action, words] of offers) {
    const [key] = keymap.keysOf(action);
    if (!key) continue;
    row.add(`${row.x > 0 ? "    " : ""}${key} `, KEY_STYLE);
    row.add(words, { dim: true });
  }
  if (row.x <= grid.width) drawSpans(grid.view({ ...grid.area, x: (grid.width - row.x) >> 1 }), row.spans);
}

export function drawInvitation(canvas: Grid, keymap: Keymap<DrawAction>): void {
  const shapes = SHAPES.slice(0, Math.floor(canvas.width / SAMPLE.width));
  const hasSamples = shapes.length >= 2 && canvas.height >= SAMPLE.height + 4;
  const grid = canvas.view(centered(canvas.area, { width: canvas.width, height: hasSamples ? SAMPLE.height + 4 : 3 }));
  const words = ["Press a key, or drag the mouse to draw.", "Press a key to draw."].find(
    (line) => textWidth(line) <= grid.width,
  );
  if (!words || grid.height < 3) return;
  grid.putString((grid.width - textWidth(words)) >> 1, 0, words, { dim: true });
  if (!hasSamples) {
    putOffers(
      grid,
      2,
      SHAPES.slice(0, 2).map(([action, name]) => [action, name]),
      keymap,
    );
    return;
  }
  const left = (grid.width - shapes.length * SAMPLE.width) >> 1;
  shapes.forEach(([action, name, draw], index) => {
    const sample = grid.view({ ...SAMPLE, x: left + index * SAMPLE.width, y: 2 });
    draw(sample);
    putOffers(sample, SAMPLE.height - 1, [[action, name]], keymap);
  });
  putOffers(grid, grid.height - 1, MORE, keymap);
}
