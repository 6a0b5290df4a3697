// Lines up the pins that belong together, by adding and taking away only blanks and pieces of line.

import { Grid } from "../../grid/grid.js";
import { copyCell } from "../draft/draft.js";
import { commonest } from "../habits.js";
import { glyphWithOnly } from "../line-styles.js";
import type { Drawing } from "../model.js";
import { HEAD, isStroke, WORD } from "../sheet.js";
import { ACROSS, DOWN, EAST, keyAt, keyOf, SOUTH } from "../sides.js";
import { Spacing } from "../spacing.js";
import { type Chain, findChains, type RaggedBox } from "./chains.js";
import { newPin, type Pin, pinsOfRow } from "./pins.js";

/** Something that is wrong, and was left so. */
export interface Flaw {
  readonly y: number;
  readonly reason: string;
}

/** The part of the cells between two pins that can be longer or shorter. */
interface Slack {
  readonly x: number;
  readonly width: number;
  readonly least: number;
  readonly isLine: boolean;
}

/** No wall moves farther than this, which conditions that conflict would make it do. */
const MOST_GROWTH = 200;

const touchesEdge = ({ x, y }: Pin, edges: ReadonlySet<number>): boolean =>
  [y - 1, y, y + 1].some((row) => edges.has(keyAt(x, row)));

class Straightener {
  readonly flaws: Flaw[] = [];
  /** The pins that are to stand in one column. */
  private readonly columns: Pin[][] = [];
  /** Walls that a row lacks, with a pin that has the character for each. */
  private readonly missing = new Map<Pin, Pin>();
  private readonly drawing: Drawing;
  private rows: Pin[][];
  private readonly boxes: readonly RaggedBox[];
  private readonly ports: ReadonlyMap<RaggedBox, readonly Pin[]>;

  constructor(drawing: Drawing) {
    this.drawing = drawing;
    this.rows = Array.from({ length: drawing.sheet.height }, (_, y) => pinsOfRow(drawing, y));
    const { chains, boxes, unclosed } = findChains(drawing, this.rows);
    this.boxes = boxes;
    // The rows of each chain in which it is a wall, and the edges of the boxes.
    const wallRows = new Map<Chain, Set<number>>();
    const edges = new Set<number>();
    for (const box of boxes) {
      for (const chain of [box.left, box.right]) {
        const rows = wallRows.get(chain) ?? new Set();
        for (let y = box.top; y < box.bottom; y++) rows.add(y);
        wallRows.set(chain, rows);
      }
      for (const y of [box.top, box.bottom])
        for (let x = pinAt(box.left, y)?.x ?? 0; x <= (pinAt(box.right, y)?.x ?? -1); x++) edges.add(keyAt(x, y));
    }
    for (const chain of chains) this.addColumns(chain, wallRows.get(chain), edges);
    this.addMissingWalls();
    const walls = new Set([...wallRows].flatMap(([{ pins }, rows]) => pins.filter(({ y }) => rows.has(y))));
    const lines = this.rows
      .flat()
      .filter((pin) => (pin.kind === "line" || pin.kind === "head") && !walls.has(pin) && !this.missing.has(pin));
    const linesByCell = new Map(lines.map((pin) => [keyOf(pin), pin]));
    this.ports = new Map(boxes.map((box) => [box, portsOf(box, linesByCell)]));
    // What lines up with nothing is text, and goes wherever its row takes it.
    const lone = new Set(
      this.columns.flatMap((column) => (column.length === 1 && column[0]?.kind !== "joint" ? column : [])),
    );
    for (const port of [...this.ports.values()].flat()) lone.delete(port);
    this.rows = this.rows.map((row) => row.filter((pin) => !lone.has(pin)));
    for (const [left, right] of unclosed) this.checkUnclosed(left, right, wallRows);
  }

  /** Cuts a chain where a link is too doubtful to act on. A `|` far from any box may be anything. */
  private addColumns({ pins }: Chain, wallRows: ReadonlySet<number> | undefined, edges: ReadonlySet<number>): void {
    const hasCorner = pins.length > 3 && edges.size > 0 && pins.some(({ kind }) => kind === "joint");
    const touchesBox = hasCorner || pins.some((pin) => touchesEdge(pin, edges));
    let column: Pin[] = [];
    for (const pin of pins) {
      const { up } = pin;
      const leavesCorner = wallRows?.has(pin.y - 2) || wallRows?.has(pin.y);
      const isLine = (touchesBox && !leavesCorner) || (pin.isDrawn && edges.size > 0);
      const misses =
        isLine && up?.y === pin.y - 1 && Math.min(Math.abs(up.x - pin.x), Math.abs(up.count - pin.count)) <= 3;
      if (!up || !(wallRows?.has(up.y) || up.x === pin.x || misses)) {
        column = [];
        this.columns.push(column);
      }
      column.push(pin);
    }
  }

  /** A row may stop short of its right wall, or its text may have run over that. */
  private addMissingWalls(): void {
    const { sheet } = this.drawing;
    const columnOf = new Map(this.columns.flatMap((column) => column.map((pin) => [pin, column])));
    const width = ({ left, right }: RaggedBox): number => (right.pins[0] as Pin).x - (left.pins[0] as Pin).x;
    for (const { left, right, top, bottom } of this.boxes.toSorted((a, b) => width(a) - width(b))) {
      const corner = pinAt(right, top) as Pin;
      const column = columnOf.get(corner) as Pin[];
      const present = new Set(column.map(({ y }) => y));
      for (const start of left.pins.filter(({ y }) => y > top && y < bottom && !present.has(y))) {
        const row = this.rows[start.y] as Pin[];
        const x = isStroke(sheet.traits(start.x, start.y), SOUTH)
          ? this.placeOfMissingWall(row, start, corner.x)
          : undefined;
        if (x === undefined) continue;
        const pin = newPin(x, start.y, x, DOWN, "line", start.isDrawn);
        row.splice(row.filter((other) => other.x < x).length, 0, pin);
        column.push(pin);
        this.missing.set(pin, start);
      }
    }
  }

  /** Undefined if the wall seems to have been left open for something, such as a line or its label. */
  private placeOfMissingWall(row: readonly Pin[], start: Pin, wanted: number): number | undefined {
    const { sheet } = this.drawing;
    const { y } = start;
    let end = wanted;
    while (sheet.traits(end, y) || (sheet.traits(end - 1, y) && sheet.traits(end + 1, y) & WORD)) end++;
    const text = sheet.text(start.x + 1, y, end - start.x - 1);
    if (/[-─]{2}|[-─][>►▶]/.test(text)) return undefined;
    if (end === wanted) return sheet.text(end, y, sheet.width - end).trim() === "" ? end : undefined;
    const isOwnText = !row.some(({ x }) => x > start.x && x < end) && /[\p{L}\p{N}]/u.test(text);
    // One odd character in the place of the wall is the wall, as `:` and `~` are in a box that goes on.
    return isOwnText && (end > wanted + 1 || sheet.traits(wanted, y) & WORD) ? end : undefined;
  }

  /** A fork looks like the top of a box too, but leads to something, and has no text between its prongs. */
  private checkUnclosed(left: Chain, right: Chain, wallRows: ReadonlyMap<Chain, unknown>): void {
    const { sheet } = this.drawing;
    const [corner, from] = left.pins as [Pin, Pin];
    const to = right.pins[1] as Pin;
    const isWall = ({ pins }: Chain): boolean => pins.every(({ kind }) => kind !== "head") && pins[1]?.kind === "line";
    const endsInAir = ({ pins }: Chain): boolean => {
      const { x, y, kind } = pins.at(-1) as Pin;
      return kind === "line" && !sheet.traits(x, y + 1);
    };
    const holdsWords = from.y === to.y && /[\p{L}\p{N}]{2}/u.test(sheet.text(from.x, from.y, to.x - from.x));
    const isDashed = !sheet.traits(corner.x + 1, corner.y);
    const isFork = corner.edge.some(({ up }) => up) || !(endsInAir(left) || endsInAir(right));
    if (
      !wallRows.has(left) &&
      !wallRows.has(right) &&
      isWall(left) &&
      isWall(right) &&
      holdsWords &&
      !isFork &&
      !isDashed
    )
      this.flaws.push({ y: corner.y, reason: "this box has no bottom edge that meets both of its walls" });
  }

  /**
   * A line gives or takes in its longest stretch; anything else, in the blanks at its end. Where those are too few to
   * bring the row's first pin to the `wanted` column, its indentation gives instead.
   */
  private slackBetween(before: Pin | undefined, pin: Pin, wanted: number): Slack {
    const { sheet } = this.drawing;
    const { y } = pin;
    const first = before ? before.x + (this.missing.has(before) ? 0 : 1) : 0;
    let line = { x: first, width: 0 };
    for (let x = first, start = first; x < pin.x; x++) {
      if (!isStroke(sheet.traits(x, y), EAST) && sheet.char(x, y) !== "=") start = x + 1;
      else if (x - start + 1 >= line.width) line = { x: start, width: x - start + 1 };
    }
    let blank = pin.x;
    while (blank > first && !sheet.traits(blank - 1, y)) blank--;
    const isEdge = before?.edge === pin.edge;
    const reaches =
      line.width > 0 &&
      blank - line.x - line.width <= 1 &&
      pin.x - blank <= 1 &&
      (line.width > 1 || sheet.traits(blank - 1, y) & HEAD);
    if ((isEdge && (line.width > 0 || first === pin.x)) || reaches)
      return { ...line, least: Math.min(line.width, isEdge ? 1 : 2), isLine: true };
    const width = pin.x - blank;
    let indent = 0;
    while (!before && indent < blank && !sheet.traits(indent, y)) indent++;
    const excess = pin.x - wanted;
    if (excess >= Math.max(1, width) && excess <= indent) return { x: 0, width: indent, least: 0, isLine: false };
    const needsPad = this.missing.has(pin) || (width > 0 && (before !== undefined || blank > 0));
    return { x: blank, width, least: needsPad ? 1 : 0, isLine: false };
  }

  /** Undefined if all is straight, or if it cannot be made so. */
  straighten(): Grid | undefined {
    const { columns, rows, drawing } = this;
    const crooked = columns.find((column) => column.some((pin) => pin.x !== column[0]?.x || this.missing.has(pin)));
    if (!crooked) return undefined;
    const numbers = new Map(columns.flatMap((column, index) => column.map((pin) => [pin, index])));
    const numberOf = (pin: Pin): number => numbers.get(pin) as number;
    const wanted = columns.map((column) => {
      const real = column.filter((pin) => !this.missing.has(pin));
      const joints = real.filter(({ kind }) => kind === "joint");
      const agree = joints.length > 1 && joints.every(({ x }) => x === joints[0]?.x);
      return commonest(
        (agree ? joints : [...joints, ...real.filter(({ kind }) => kind !== "joint")]).map(({ x }) => x),
      ) as number;
    });
    const wantedOf = (pin: Pin): number => wanted[numberOf(pin)] as number;
    const slacks = rows.map((row) => row.map((pin, index) => this.slackBetween(row[index - 1], pin, wantedOf(pin))));
    const solve = (ports: "held" | "sliding" | "free"): ReturnType<Spacing["solve"]> => {
      const spacing = new Spacing(columns.length);
      const keepApart = (a: Pin, b: Pin, least: number): void => spacing.keepApart(numberOf(a), numberOf(b), least);
      for (const [index, x] of wanted.entries()) spacing.atLeast(index, x);
      for (const box of this.boxes) {
        const [left, right] = [box.left, box.right].map((chain) => pinAt(chain, box.top)) as [Pin, Pin];
        keepApart(left, right, wantedOf(right) - wantedOf(left));
        // A line that meets its top or its bottom goes where the box goes, and the box where the line does.
        for (const port of ports === "free" ? [] : (this.ports.get(box) ?? [])) {
          const offset = wantedOf(port) - wantedOf(left);
          keepApart(left, port, ports === "held" ? offset : 1);
          if (ports === "held") keepApart(port, left, -offset);
          else keepApart(port, right, 1);
        }
      }
      rows.forEach((row, y) => {
        row.forEach((pin, index) => {
          const [before, { width, least }] = [row[index - 1], slacks[y]?.[index] as Slack];
          if (before) keepApart(before, pin, pin.x - before.x - width + least + Number(this.missing.has(before)));
          else spacing.atLeast(numberOf(pin), pin.x - width + least);
        });
      });
      return spacing.solve(drawing.sheet.width + MOST_GROWTH);
    };
    const solved = solve("held") ?? solve("sliding") ?? solve("free");
    if (solved) return this.redraw(slacks, (pin) => solved(numberOf(pin)));
    this.flaws.push({ y: (crooked[0] as Pin).y, reason: "these walls cannot all be straight at once" });
    return undefined;
  }

  private redraw(slacks: readonly (readonly Slack[])[], placeOf: (pin: Pin) => number): Grid {
    const { grid: old, sheet } = this.drawing;
    const growth = this.rows.reduce(
      (most, row) => row.reduce((most, pin) => Math.max(most, placeOf(pin) - pin.x + 1), most),
      0,
    );
    const grid = new Grid(old.width + growth, old.height);
    this.rows.forEach((row, y) => {
      let [from, to] = [0, 0];
      const copyUpTo = (end: number): void => {
        grid.putGrid(to, y, old.view({ x: from, y, width: end - from, height: 1 }), { spaces: "solid" });
        to += end - from;
        from = end;
      };
      row.forEach((pin, index) => {
        const slack = slacks[y]?.[index] as Slack;
        const width = slack.width + placeOf(pin) - (to + pin.x - from);
        copyUpTo(slack.x + Math.min(slack.width, width));
        for (let count = slack.width; count < width; count++, to++) {
          if (slack.width > 0) copyCell(old, slack.x, y, grid, to, y);
          else if (slack.isLine)
            grid.putChar(to, y, glyphWithOnly(sheet.char(pin.x, y), ACROSS), old.getStyle(pin.x, y));
        }
        from = slack.x + slack.width;
        const like = this.missing.get(pin);
        copyUpTo(like ? pin.x : pin.x + 1);
        if (like) copyCell(old, like.x, like.y, grid, to++, y);
      });
      copyUpTo(Math.max(from, old.width));
    });
    return grid;
  }
}

/** The lines and heads that come to the top or the bottom of a box from outside, where no table goes on. */
function portsOf({ left, right, top, bottom }: RaggedBox, lines: ReadonlyMap<number, Pin>): Pin[] {
  return [
    [top, -1],
    [bottom, 1],
  ].flatMap(([edge = 0, way = 0]) => {
    const [from, to] = [left, right].map((chain) => pinAt(chain, edge)) as [Pin, Pin];
    if (way < 0 ? from.up && to.up : from.down && to.down) return [];
    return Array.from(
      { length: to.x - from.x - 1 },
      (_, index) => lines.get(keyAt(from.x + 1 + index, edge + way)) ?? [],
    ).flat();
  });
}

function pinAt({ pins }: Chain, y: number): Pin | undefined {
  const guess = pins[y - (pins[0] as Pin).y];
  return guess?.y === y ? guess : pins.find((pin) => pin.y === y);
}

/** `grid` is undefined if nothing was changed. */
export function straighten(drawing: Drawing): { grid: Grid | undefined; flaws: Flaw[] } {
  const straightener = new Straightener(drawing);
  return { grid: straightener.straighten(), flaws: straightener.flaws };
}
