import { contains, inset, intersect, type Rect } from "../../base/geometry.js";
import { PICTURE_LIMITS } from "../../base/limits.js";
import type { Grid } from "../../grid/grid.js";
import type { Editor } from "../model/editor.js";
import type { StateMarks } from "../model/state.js";

const ONION = { fg: "bright-black", dim: true } as const;

const LIFTED = { fg: "bright-blue", bold: true } as const;
const REFUSED = { fg: "red", reverse: true } as const;

/** Marks the outline of what is lifted; in red, and over whatever is there, where it cannot go. */
function drawOutline(picture: Grid, area: Rect, refusal: string | undefined, viewport: Rect): void {
  const shown = intersect(area, viewport);
  const inside = inset(area, 1);
  for (let y = shown.y; y < shown.y + shown.height; y++) {
    for (let x = shown.x; x < shown.x + shown.width; x++)
      if (!contains(inside, { x, y }))
        picture.setStyle(x, y, refusal ? REFUSED : { ...picture.getStyle(x, y), ...LIFTED });
  }
}

/** A handle keeps the character that it is on. Blocks and blanks would not show that they are reversed, so it hides those. */
function drawHandles(picture: Grid, { handles = [] }: StateMarks): void {
  for (const { at, kind, isHeld } of handles) {
    const char = picture.getChar(at.x, at.y);
    const style = { fg: isHeld ? "bright-yellow" : "bright-white", bg: "black", reverse: true, bold: true } as const;
    if (kind === "turn" || /^[ \u2580-\u259f]?$/.test(char))
      picture.putChar(at.x, at.y, kind === "turn" ? "↻" : "□", style);
    else picture.setStyle(at.x, at.y, style);
  }
}

/** What shows beside the current frame, or in its place. */
export interface Showing {
  readonly onion: boolean;
  /** The frame that shows while they play. */
  readonly playing?: Grid | undefined;
}

/** Draws the part of the picture that is in sight, with the onion skin, the floating figure and the selection. */
export function drawCanvas(grid: Grid, editor: Editor, { onion, playing }: Showing): void {
  const { viewport, document, state } = editor;
  const { selection, refusal, marks } = state;
  const { side } = PICTURE_LIMITS;
  // A view with the picture's own coordinates, so that only what is in sight costs time.
  const picture = grid.view({ x: -viewport.x, y: -viewport.y, width: side, height: side });
  picture.putGrid(0, 0, playing ?? document.grid, { spaces: "solid" });
  if (playing) return;
  editor.imprint?.draw(picture);
  if (marks.outline) drawOutline(picture, marks.outline, refusal, viewport);
  drawHandles(picture, marks);
  const previous = onion && document.frames.length > 1 ? document.frames.at(document.index - 1)?.grid : undefined;
  if (previous) {
    const shown = intersect(previous.area, viewport);
    for (let y = shown.y; y < shown.y + shown.height; y++) {
      for (let x = shown.x; x < shown.x + shown.width; x++) {
        const free = !previous.isBlank(x, y) && picture.isBlank(x, y);
        const narrow = free && (previous.getChar(x + 1, y) !== "" || picture.isBlank(x + 1, y));
        if (narrow) picture.putChar(x, y, previous.getChar(x, y), ONION);
      }
    }
  }
  if (selection) {
    const shown = intersect(selection, viewport);
    for (let y = shown.y; y < shown.y + shown.height; y++) {
      for (let x = shown.x; x < shown.x + shown.width; x++) {
        const style = picture.getStyle(x, y);
        // A block with its own colour behind it would look the same reversed.
        picture.setStyle(x, y, { ...style, bg: style.bg === style.fg ? undefined : style.bg, reverse: true });
      }
    }
  }
}
