// One row of cells as SVG elements. Its text stands on y = 0, so that no element needs a `y`.
import type { Grid } from "../../../grid/grid.js";
import type { Edges } from "./glyph-geometry.js";
import {
  CELL,
  DIM_OPACITY,
  escapeMarkup,
  FOREGROUND,
  MIDDLE,
  type Run,
  rounded,
  runsOf,
  SHAPES,
  type WebStyle,
} from "./web.js";

/** From the top of a row to the line that its text stands on. */
export const BASELINE = 14;

const { width: W, height: H } = CELL;
const RADIUS = 4;
/** A rectangle that is no thicker than this is a line, and has the class `t`. */
const THIN = 3;
/** A gap of more spaces than this costs more than a new element. */
const LONGEST_GAP = 24;

/** Rectangles by their paint, each fused with the one before where they line up. */
class Fills {
  private readonly byPaint = new Map<string, [number, number, number, number][]>();

  add(fill: string, x: number, [left, top, right, bottom]: Edges): void {
    const paint = Math.min(right - left, bottom - top) <= THIN ? ` class="t"${fill}` : fill;
    const boxes = this.byPaint.get(paint) ?? [];
    this.byPaint.set(paint, boxes);
    // A cell has at most four boxes that reach its right edge or stand after one that does.
    const before = boxes.slice(-4).find(([, t, r, b]) => t === top && b === bottom && r === x + left);
    if (before) before[2] = x + right;
    else boxes.push([x + left, top, x + right, bottom]);
  }

  toString(): string {
    const outline = ([left, top, right, bottom]: Edges): string =>
      `M${rounded(left)} ${rounded(top - BASELINE)}H${rounded(right)}v${rounded(bottom - top)}H${rounded(left)}`;
    return Array.from(this.byPaint, ([paint, boxes]) => `<path${paint} d="${boxes.map(outline).join("")}"/>`).join("");
  }
}

function paintOf({ fg, dim }: WebStyle, opacity = 1): string {
  const alpha = dim ? opacity * DIM_OPACITY : opacity;
  return (fg === FOREGROUND ? "" : ` fill="${fg}"`) + (alpha < 1 ? ` opacity="${rounded(alpha)}"` : "");
}

function cornerOf(x: number, [across, down]: readonly [number, number], style: WebStyle): string {
  const start = `M${x + MIDDLE.x} ${(down > 0 ? H : 0) - BASELINE}V${MIDDLE.y + down * RADIUS - BASELINE}`;
  const bend = `q0 ${-down * RADIUS} ${across * RADIUS} ${-down * RADIUS}H${across > 0 ? x + W : x}`;
  return `<path class="c" stroke="${style.fg}"${style.dim ? ` opacity="${DIM_OPACITY}"` : ""} d="${start}${bend}"/>`;
}

/**
 * ASCII is set in stretches that are fitted to their columns. Any other character may come from another font, of
 * another width, so each is centred in its own cells.
 */
function textOfRun({ chars, style }: Run): string {
  const elements: string[] = [];
  const element = (place: string, text: string, centred: boolean): void => {
    const classes = [centred && "m", style.bold && "b", style.italic && "i"].filter(Boolean).join(" ");
    elements.push(`<text ${place}${classes && ` class="${classes}"`}${paintOf(style)}>${escapeMarkup(text)}</text>`);
  };
  const middleOf = ({ x, wide }: Run["chars"][number]): number => x * W + (wide ? W : W / 2);
  const singles: Run["chars"] = [];
  let stretch = "";
  let start = 0;
  const endStretch = (): void => {
    const fitted = stretch.length > 1 ? ` textLength="${stretch.length * W}"` : "";
    if (stretch) element(`x="${start * W}"${fitted}`, stretch, false);
    stretch = "";
  };
  for (const char of chars) {
    const { x, text } = char;
    if (text === " " || SHAPES.of(text)) continue;
    if (text.length === 1 && text < "\x7f") {
      if (x - start - stretch.length > LONGEST_GAP) endStretch();
      if (stretch === "") start = x;
      stretch = stretch.padEnd(x - start) + text;
      continue;
    }
    endStretch();
    // A list of positions counts characters differently from one viewer to the next, unless each is one unit.
    if (text.length === 1 && /[\xa0-\u052f\u2000-\ud7a3\uff00-\uffef]/.test(text)) singles.push(char);
    else element(`x="${middleOf(char)}"`, text, true);
  }
  endStretch();
  if (singles.length > 0)
    element(`x="${singles.map(middleOf).join(" ")}"`, singles.map(({ text }) => text).join(""), true);
  return elements.join("");
}

/** The elements for one row of a whole grid, from back to front: its backgrounds, its lines and blocks, and its text. */
export function svgRow(grid: Grid, y: number): string[] {
  const backgrounds = new Fills();
  const drawn = new Fills();
  const rest: string[] = [];
  for (const run of runsOf(grid, y)) {
    const { style } = run;
    const width = run.width * W;
    if (style.bg) backgrounds.add(` fill="${style.bg}"`, run.x * W, [0, 0, width, H]);
    if (style.underline) drawn.add(paintOf(style), run.x * W, [0, BASELINE + 2, width, BASELINE + 3]);
    if (style.strikethrough) drawn.add(paintOf(style), run.x * W, [0, H / 2, width, H / 2 + 1]);
    for (const { x, text } of run.chars) {
      const geometry = SHAPES.of(text);
      for (const box of geometry?.boxes ?? []) drawn.add(paintOf(style, geometry?.opacity), x * W, box);
      if (geometry?.corner) rest.push(cornerOf(x * W, geometry.corner, style));
    }
    rest.push(textOfRun(run));
  }
  return [backgrounds.toString(), drawn.toString(), rest.join("")];
}
