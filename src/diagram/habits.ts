// How a picture is drawn, so that what is added to it looks as if the same hand drew it.

import { once } from "../base/once.js";
import type { LinePen } from "../grid/line-glyphs.js";
import { DASHED_STYLES, HEAD_SETS, headsOf, type LineStyle, PEN_STYLES } from "./line-styles.js";
import { type Box, type Drawing, type End, IN_WALL, type LabelPlace, type Wire } from "./model.js";
import { DRAWN, HEAD, JOINT, ODD, type Sheet } from "./sheet.js";
import { bottomOf, isSideways, rightOf, type Side } from "./sides.js";

/** The value that comes up most often; of equals, the first to get there. */
export function commonest<Value>(values: Iterable<Value>): Value | undefined {
  const counts = new Map<Value, number>();
  let best: Value | undefined;
  let most = 0;
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > most) [best, most] = [value, count];
  }
  return best;
}

/** Whether a box is drawn in lines, and not with `*`, blocks or the like. */
export function isDrawnInLines({ sheet }: Drawing, { x, y }: Box): boolean {
  return (sheet.traits(x, y) & JOINT) !== 0 || sheet.char(x + 1, y) === "-";
}

function penOfBox(sheet: Sheet, box: Box): LinePen {
  const corner = sheet.char(box.x, box.y);
  if (corner <= "~") return "ascii";
  if (corner === "╭") return "rounded";
  const stroke = sheet.char(box.x, box.y + 1) + sheet.char(box.x + 1, bottomOf(box));
  return /[║═]/.test(stroke) ? "double" : /[┃━]/.test(stroke) ? "heavy" : "single";
}

/** The style of a box that is like this one. */
export function styleOfBox({ sheet, lines }: Drawing, box: Box): LineStyle {
  const { x, y, width, height } = box;
  const plain = PEN_STYLES[penOfBox(sheet, box)];
  const isPlain = (column: number, row: number): boolean =>
    !lines.get(column, row) && !(sheet.traits(column, row) & (JOINT | HEAD));
  const [right, bottom] = [rightOf(box), bottomOf(box)];
  const edge = Array.from({ length: width - 2 }, (_, index) => x + 1 + index).filter((column) =>
    isPlain(column, bottom),
  );
  const wall = Array.from({ length: height - 2 }, (_, index) => y + 1 + index).filter((row) => isPlain(x, row));
  const across = commonest(edge.map((column) => sheet.char(column, bottom)).filter((char) => char !== " "));
  const corners = sheet.char(x, y) + sheet.char(right, y) + sheet.char(x, bottom) + sheet.char(right, bottom);
  const hasOwnCorners = box.group.length === 1 && !(sheet.traits(x, y) & DRAWN);
  // The edges and walls of a box of blocks differ from each other, which a style cannot say.
  if (sheet.traits(x + 1, y) & ODD && sheet.char(x + 1, y) !== sheet.char(x + 1, bottom)) return plain;
  return {
    across: across ?? plain.across,
    down: commonest(wall.map((row) => sheet.char(x, row))) ?? plain.down,
    corners: hasOwnCorners ? corners : plain.corners,
    pen: plain.pen,
  };
}

const isPlainStyle = (style: LineStyle): boolean =>
  !DASHED_STYLES.includes(style) && style.across === PEN_STYLES[style.pen].across;

export class Habits {
  private readonly drawing: Drawing;
  private readonly ends: End[];

  private readonly gaps = new Map<string, number>();
  private hasRoundCorners: boolean | undefined;

  constructor(drawing: Drawing) {
    this.drawing = drawing;
    this.ends = drawing.wires.flatMap(({ ends }) => ends);
  }

  /** The pen of most boxes; undefined if there are none in lines. */
  get boxPen(): LinePen | undefined {
    const { drawing } = this;
    return commonest(
      drawing.boxes.filter((box) => isDrawnInLines(drawing, box)).map((box) => penOfBox(drawing.sheet, box)),
    );
  }

  get wireStyle(): LineStyle {
    const style = commonest(this.drawing.wires.map(({ style }) => style).filter(isPlainStyle));
    return this.withCorners(style ?? PEN_STYLES[this.boxPen ?? "single"]);
  }

  /** A straight line does not show whether its corners would be round. */
  withCorners(style: LineStyle): LineStyle {
    if (style !== PEN_STYLES.single) return style;
    const { wires, sheet } = this.drawing;
    const isBent = ({ cells }: Wire): boolean => cells.some(({ x, y }) => "┌┐└┘╭╮╰╯".includes(sheet.char(x, y)));
    this.hasRoundCorners ??=
      (commonest(wires.filter(isBent).map(({ style }) => style.pen)) ?? this.boxPen) === "rounded";
    return this.hasRoundCorners ? PEN_STYLES.rounded : style;
  }

  /** The head that points to `side`: of the same set as `like`, if that is given, and else one that suits `pen`. */
  head(side: Side, pen: LinePen, like?: string): string {
    const used = this.ends.flatMap(({ head }) => head ?? []);
    const usual = headsOf(pen);
    const sets = HEAD_SETS.filter((set) => (like ? set.includes(like) : pen !== "ascii" || set.charAt(0) <= "~"));
    const votes = (set: string): number => used.filter((head) => set.includes(head)).length + (set === usual ? 0.5 : 0);
    return sets.reduce((best, set) => (votes(set) > votes(best) ? set : best)).charAt(side);
  }

  /** How an end meets a box. */
  gap(side: Side, hasHead: boolean): number {
    const key = `${isSideways(side)} ${hasHead}`;
    if (!this.gaps.has(key)) this.gaps.set(key, this.usualGap(side, hasHead));
    return this.gaps.get(key) as number;
  }

  private usualGap(side: Side, hasHead: boolean): number {
    const alike = this.ends.filter((end) => end.box && !end.head === !hasHead && end.stub === 0);
    const gap = commonest(alike.filter((end) => isSideways(end.side) === isSideways(side)).map(({ gap }) => gap));
    const others = this.ends.filter((end) => end.box && end.gap >= 0 && isSideways(end.side) === isSideways(side));
    const spaced = this.ends.some(({ box, gap }) => box && gap > 0)
      ? commonest(others.map(({ gap }) => gap))
      : undefined;
    return gap ?? spaced ?? Math.min(0, commonest(alike.map(({ gap }) => gap)) ?? (hasHead ? 0 : IN_WALL));
  }

  get labelPlace(): LabelPlace {
    return commonest(this.drawing.wires.flatMap(({ labels }) => labels.map(({ place }) => place))) === "in"
      ? "in"
      : "above";
  }

  /** The cells between two boxes that a straight line joins. */
  distance(side: Side): number {
    const distances = this.drawing.wires.flatMap(({ ends: [a, b], labels }) => {
      if (
        !a?.box ||
        !b?.box ||
        labels.length > 0 ||
        a.box.parent !== b.box.parent ||
        Math.abs(a.side - b.side) !== 2 ||
        isSideways(a.side) !== isSideways(side)
      )
        return [];
      return Math.abs(a.x - b.x) + Math.abs(a.y - b.y) + 1 + a.gap + b.gap;
    });
    const [least, usual, most] = isSideways(side) ? [3, 5, 10] : [2, 2, 4];
    return commonest(distances.filter((distance) => distance >= least && distance <= most)) ?? usual;
  }
}

/** They are worked out once for each drawing, as each step of a drag asks for them. */
export const habitsOf = once((drawing: Drawing) => new Habits(drawing));
