import { clamp, inset, type Rect, type Size } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { textWidth, wrapText } from "../../grid/text-width.js";
import { text } from "../../primitives/text.js";
import { art } from "../packs/art.js";
import { drawNineSlice } from "./nine-slice.js";

const WIDEST = 40;
const NARROWEST = 13;

/**
 * Draws a speech bubble where it hides nothing of `pet`, which is all that its animation can cover: above it, or
 * beside it, or failing those at the top. Returns false, and draws nothing, if it would hide the `body` itself.
 */
export function drawBubble(grid: Grid, speech: string, pet: Rect, body: Rect): boolean {
  const mouth = body.x + (body.width >> 1);
  const measure = (room: number): Size => {
    const lines = wrapText(speech, Math.max(1, Math.min(WIDEST, room) - 4));
    return { width: Math.max(...lines.map(textWidth)) + 4, height: lines.length + 2 };
  };
  const wide = measure(grid.width);
  const onLeft = pet.x >= grid.width - pet.x - pet.width;
  const room = onLeft ? pet.x : grid.width - pet.x - pet.width;
  const narrow = measure(room);
  const beside = wide.height > pet.y && room >= NARROWEST && narrow.height <= grid.height;
  const box: Rect = beside
    ? {
        ...narrow,
        x: onLeft ? pet.x - narrow.width : pet.x + pet.width,
        y: Math.max(0, pet.y + pet.height - 1 - narrow.height),
      }
    : { ...wide, x: clamp(mouth - (wide.width >> 1), 0, grid.width - wide.width), y: Math.max(0, pet.y - wide.height) };
  if (!beside && box.y + box.height > body.y) return false;
  const border = art("scene/bubble");
  const style = border.frames[0].grid.getStyle(0, 0);
  const bottom = box.y + box.height - 1;
  grid.clear(box);
  drawNineSlice(grid, box, border);
  text(grid, inset(box, 2, 1), speech, { wrap: true, align: "center" });
  if (beside) grid.putChar(onLeft ? box.x + box.width - 1 : box.x, bottom - 1, onLeft ? "├" : "┤", style);
  else grid.putChar(clamp(mouth, box.x + 1, box.x + box.width - 2), bottom, "┬", style);
  return true;
}
