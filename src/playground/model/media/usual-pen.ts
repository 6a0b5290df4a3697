import { commonest } from "../../../diagram/habits.js";
import { isClosed } from "../../../primitives/figures/shapes.js";
import type { Pen } from "../../../primitives/pens/pen.js";
import type { CanvasScene } from "../scene.js";

/** Only so much of a large picture is looked at. */
const SAMPLE = { width: 300, height: 100, objects: 300 };

/** The pen that draws a character, if it is one of blocks or of dots. */
export function penOfBlock(char: string): Pen | undefined {
  if (/^[▀▄█]$/.test(char)) return "half";
  return /^[\u2801-\u28ff]$/.test(char) ? "braille" : undefined;
}

/** The pen that most shapes of a picture have, or that most of its characters are from. */
export function usualPenOf({ items, base }: CanvasScene): Pen | undefined {
  const shapes = items
    .slice(-SAMPLE.objects)
    .filter(({ figure: { kind } }) => kind === "stroke" || (isClosed(kind) && kind !== "box"));
  if (shapes.length > 0) return commonest(shapes.map(({ brush }) => brush.pen ?? "*"));
  const chars: string[] = [];
  for (let y = 0; y < Math.min(base.height, SAMPLE.height); y++)
    for (let x = 0; x < Math.min(base.width, SAMPLE.width); x++)
      if (!base.isBlank(x, y)) chars.push(base.getChar(x, y));
  const pen = commonest(chars.map((char) => penOfBlock(char) ?? ""));
  // Art that has no halves was drawn with whole blocks.
  return pen === "half" && !chars.some((char) => "▀▄".includes(char || "?")) ? "█" : pen || undefined;
}
