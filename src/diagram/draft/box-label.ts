// How a label sits in its box, so that it can sit the same way when it or the box has changed.

import { inset, type Point, type Rect, type Size } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { clusters, splitLines, textWidth } from "../../grid/text-width.js";
import { type Align, textGrid } from "../../primitives/text.js";
import { commonest } from "../habits.js";
import { type Box, type Drawing, labelOf, type Run } from "../model.js";
import { DRAWN, JOINT } from "../sheet.js";
import { ACROSS, bottomOf, rightOf } from "../sides.js";
import type { Draft } from "./draft.js";
import { nameOf, Refusal } from "./refusal.js";
import { TEXT } from "./uses.js";

/** `pad` is the room between the text and the wall that it keeps to. */
interface Anchor {
  readonly align: Align;
  readonly pad: number;
}

const padsOf = (box: Rect, row: Rect): [left: number, right: number] => [
  row.x - box.x - 1,
  rightOf(box) - rightOf(row) - 1,
];

/** How a box's rows are aligned; undefined if they fill it so well that it does not show. */
function alignOf(box: Box): Align | undefined {
  const pads = box.rows.map((row) => padsOf(box, row));
  const [first] = pads;
  if (!first) return undefined;
  const fitting = [
    pads.every(([left, right]) => Math.abs(left - right) <= 1) && "center",
    pads.every(([left]) => left === first[0]) &&
      (first[0] <= 1 || first[0] < first[1] - 1 || pads.length > 1) &&
      "left",
    pads.every(([, right]) => right === first[1]) && (first[1] <= 1 || first[1] < first[0] - 1) && "right",
  ].filter((align) => align !== false);
  return fitting.length === 1 ? (fitting[0] as Align) : undefined;
}

/** Where a box does not show it, the others in its column do, or else the rest of the picture. */
function usualAlign({ boxes }: Drawing, box: Box): Align {
  const vote = (others: readonly Box[]): Align | undefined =>
    commonest(others.flatMap((other) => (other.isBusy ? [] : (alignOf(other) ?? []))));
  if (box.group.length > 1) return vote(box.group.filter(({ x }) => x === box.x)) ?? "left";
  return vote(boxes.slice(0, 200)) === "left" ? "left" : "center";
}

function anchorOf(box: Rect, row: Rect, align: Align | undefined, usual: () => Align): Anchor {
  const [left, right] = padsOf(box, row);
  const isCentered = Math.abs(left - right) <= 1;
  const own =
    align ??
    (!isCentered ? (left < right || right > 2 ? "left" : "right") : Math.min(left, right) > 1 ? "center" : usual());
  return { align: own, pad: own === "center" ? Math.min(left, right, 1) : own === "left" ? left : right };
}

function columnFor({ align, pad }: Anchor, rect: Rect, width: number): number {
  const room = rect.width - 2 - width;
  const kept = Math.min(pad, Math.max(room - 1, Math.ceil(room / 2)));
  return rect.x + 1 + (align === "center" ? room >> 1 : align === "left" ? kept : room - kept);
}

/** A label as it is stored: without the blanks round its rows, or blank rows at its ends. */
export const tidyLabel = (text: string): string =>
  splitLines(text)
    .map((line) =>
      clusters(line)
        .join("")
        .replaceAll("\u00a0", " ")
        .replace(/^ +| +$/g, ""),
    )
    .join("\n")
    .replace(/^\n+|\n+$/g, "");

export class BoxLabel {
  private readonly drawing: Drawing;
  private readonly box: Box;
  private readonly title: string | undefined;
  /** The rows inside the box, blank ones too. */
  private readonly lines: readonly {
    readonly text: string;
    readonly width: number;
    readonly anchor: Anchor;
    readonly old: Run | undefined;
  }[];
  private readonly top: number | "middle";
  readonly text: string;

  /** `start` is where the first label of a frame is to begin. */
  constructor(drawing: Drawing, box: Box, text: string = labelOf(box), start?: Point) {
    const lines = text === "" ? [] : text.split("\n");
    const { rows } = box;
    const [first, last] = [rows[0], rows.at(-1)];
    let align: Align | undefined;
    const usual = (): Align => (align ??= usualAlign(drawing, box));
    const own = alignOf(box);
    this.drawing = drawing;
    this.box = box;
    this.text = text;
    this.title = box.title && lines.shift();
    this.lines = lines.map((line, index) => {
      const old = rows.find((row) => row.text === line);
      const like = old ?? rows.findLast(({ y }) => y - (first?.y ?? 0) <= index);
      const fresh: Anchor = start
        ? { align: "left", pad: start.x - box.x - 1 }
        : { align: box.isBusy ? "left" : usual(), pad: 1 };
      return { text: line, width: textWidth(line), anchor: like ? anchorOf(box, like, own, usual) : fresh, old };
    });
    const above = (first ?? start)?.y;
    const isMiddle =
      !box.isBusy && !start && (!first || !last || Math.abs(first.y - box.y - (bottomOf(box) - last.y)) <= 1);
    this.top = isMiddle ? "middle" : (above ?? box.y + 1) - box.y - 1;
  }

  /** The smallest box that holds it with the margins that it has. */
  get size(): Size {
    const { box, lines, title } = this;
    const widths = lines.map(({ width, anchor: { align, pad }, old }) => {
      const margins = align === "center" ? 2 * pad : Math.min(pad, box.isBusy ? Infinity : 2) + Math.min(pad, 1);
      return 2 + width + (old ? Math.min(margins, box.width - 2 - width) : margins);
    });
    const lead = box.title ? Math.min(3, ...padsOf(box, box.title)) : 0;
    const titleWidth = title === box.title?.text ? 0 : textWidth(title ?? "") + 2 + 2 * Math.max(lead, 2);
    return { width: Math.max(2, titleWidth, ...widths), height: lines.length + 2 };
  }

  /** The cells of each row inside a box at `rect`. */
  rowsIn(rect: Rect): Rect[] {
    const room = rect.height - 2 - this.lines.length;
    const [first] = this.box.rows;
    const isAsTall =
      first && rect.height === this.box.height && this.lines.length === (this.box.rows.at(-1) as Run).y - first.y + 1;
    const top = isAsTall
      ? first.y - this.box.y - 1
      : this.top === "middle"
        ? room >> 1
        : this.box.isBusy
          ? this.top
          : Math.min(this.top, room);
    return this.lines.map(({ width, anchor, old }, index) => {
      const x = old && rect.width === this.box.width ? rect.x + old.x - this.box.x : columnFor(anchor, rect, width);
      return { x, y: rect.y + 1 + top + index, width, height: 1 };
    });
  }

  /** Where each line of its text begins, the title first. */
  startsIn(rect: Rect): Point[] {
    const title = this.titleIn(rect);
    return title ? [title, ...this.rowsIn(rect)] : this.rowsIn(rect);
  }

  private titleIn(rect: Rect): Rect | undefined {
    const { box, title } = this;
    if (!box.title || !title) return undefined;
    const width = textWidth(title);
    const anchor = anchorOf(box, box.title, undefined, () => "center");
    const isSame = width === box.title.width && rect.width === box.width;
    return { x: isSame ? rect.x + box.title.x - box.x : columnFor(anchor, rect, width), y: rect.y, width, height: 1 };
  }

  /** How many cells of a blank and a bracket, as in `┤ Title ├`, stand on each side of the title. */
  private get titleMargin(): number {
    const { sheet } = this.drawing;
    const { x, y } = this.box.title as Run;
    const pad = sheet.traits(x - 1, y) ? 0 : 1;
    const isBracket =
      x - pad - 1 > this.box.x &&
      (~sheet.traits(x - pad - 1, y) & (DRAWN | JOINT)) === 0 &&
      !this.drawing.lines.get(x - pad - 1, y);
    return pad + Number(isBracket);
  }

  /** Erases the label of the box as it stands at `now`, where its text has kept its place. */
  erase(draft: Draft, now: Box = this.box): void {
    for (const row of now.rows) draft.clear(row);
    if (!now.title) return;
    const { x, y, width } = inset(now.title, -Math.max(1, this.titleMargin), 0);
    const stroke = draft.grid.getChar(now.x + 1, bottomOf(now));
    for (let column = x; column < x + width; column++) {
      draft.uses.set(column, y, draft.uses.get(column, y) & ~TEXT);
      if (draft.uses.get(column, y) % TEXT !== ACROSS) continue;
      draft.put(column, y, stroke, draft.grid.getPackedStyle(now.x, y));
      draft.takeArms(column, y, 0);
    }
  }

  private gridOf(text: string, old: Run | undefined, like: Run | undefined): Grid {
    const { grid } = this.drawing;
    return old?.text === text ? grid.view(old) : textGrid(text, { style: like ? grid.getStyle(like.x, like.y) : {} });
  }

  fits(draft: Draft, rect: Rect): boolean {
    const inside = inset(rect, 1);
    const isInside = (row: Rect): boolean =>
      row.x >= inside.x && rightOf(row) <= rightOf(inside) && row.y >= inside.y && row.y <= bottomOf(inside);
    return this.rowsIn(rect).every((row) => isInside(row) && draft.isFree(row));
  }

  /** Throws `Refusal`. */
  write(draft: Draft, rect: Rect): void {
    const { box, drawing } = this;
    const title = this.titleIn(rect);
    if (!this.fits(draft, rect)) throw new Refusal(`there is no room for the label of ${nameOf(box)}`);
    this.rowsIn(rect).forEach((row, index) => {
      const { text, old } = this.lines[index] as BoxLabel["lines"][number];
      draft.write(this.gridOf(text, old, box.rows[0]), row);
    });
    if (!title || !box.title) return;
    const margin = this.titleMargin;
    for (let x = title.x - margin; x <= rightOf(title) + margin; x++)
      if (draft.uses.get(x, title.y) % TEXT !== ACROSS)
        throw new Refusal(`there is no room for the title of ${nameOf(box)}`);
    const edge = (x: number): Grid => drawing.grid.view({ x, y: box.y, width: margin, height: 1 });
    draft.write(edge(box.title.x - margin), { x: title.x - margin, y: title.y });
    draft.write(this.gridOf(this.title as string, box.title, box.title), title);
    draft.write(edge(rightOf(box.title) + 1), { x: rightOf(title) + 1, y: title.y });
  }
}
