// Lines up the pins that belong together, by adding and taking away only blanks and pieces of line.

import { Grid } from "../../grid/grid.js";
import { copyCell } from "../draft/draft.js";
import { commonest } from "../habits.js";
import { glyphWithOnly } from "../line-styles.js";
import type { Drawing } from "../model.js";
import { ARMS, HEAD, isStroke, WORD } from "../sheet.js";
import { ACROSS, DOWN, EAST, keyAt } from "../sides.js";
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

class Straightener {
  readonly flaws: Flaw[] = [];
  /** The pins that are to stand in one column. */
  private readonly columns: Pin[][] = [];
  /** Walls that a row lacks, with a pin that has the character for each. */
  private readonly missing = new Map<Pin, Pin>();
  private readonly drawing: Drawing;
  private rows: Pin[][];
  private readonly boxes: readonly RaggedBox[];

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
    // What lines up with nothing is text, and goes wherever its row takes it.
    const lone = new Set(
      this.columns.flatMap((column) => (column.length === 1 && column[0]?.kind !== "joint" ? column : [])),
    );
    this.rows = this.rows.map((row) => row.filter((pin) => !lone.has(pin)));
    for (const [left, right] of unclosed) this.checkUnclosed(left, right, wallRows);
  }

  /** Cuts a chain where a link is too doubtful to act on. A `|` far from any box may be anything. */
  private addColumns({ pins }: Chain, wallRows: ReadonlySet<number> | undefined, edges: ReadonlySet<number>): void {
    const touchesBox = !wallRows && pins.some(({ x, y }) => [y - 1, y, y + 1].some((row) => edges.has(keyAt(x, row))));
    let column: Pin[] = [];
    for (const pin of pins) {
      const { up } = pin;
      const isLine = touchesBox || (pin.isDrawn && edges.size > 0);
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
      const like = [...right.pins, ...left.pins].find(
        ({ kind, x, y }) => kind === "line" && isStroke(sheet.traits(x, y), 0),
      );
      const present = new Set(column.map(({ y }) => y));
      for (const start of left.pins.filter(({ y }) => y > top && y < bottom && !present.has(y))) {
        const { y } = start;
        const row = this.rows[y] as Pin[];
        let end = corner.x;
        while (sheet.traits(end, y) || (sheet.traits(end - 1, y) && sheet.traits(end + 1, y) & WORD)) end++;
        const next = row.findIndex(({ x }) => x >= corner.x);
        const isLast = next < 0 && sheet.text(end, y, sheet.width - end).trim() === "";
        const overflows =
          end > corner.x &&
          row[(next < 0 ? row.length : next) - 1] === start &&
          (next < 0 || (row[next] as Pin).x >= end);
        const cells = Array.from({ length: end - start.x - 1 }, (_, index) => sheet.traits(start.x + 1 + index, y));
        const hasLine = cells.some(
          (traits, index) =>
            isStroke(traits, EAST) && (cells[index + 1] ?? 0) & (ACROSS | HEAD) && !((cells[index + 1] ?? 0) & WORD),
        );
        if (
          !like ||
          !isStroke(sheet.traits(start.x, y), 0) ||
          hasLine ||
          !(overflows
            ? cells.some((traits) => traits & WORD) &&
              cells.length > 0 &&
              !(sheet.traits(corner.x, y) & ARMS && end === corner.x + 1)
            : isLast && end === corner.x)
        )
          continue;
        const pin = newPin(end, y, end, DOWN, "line", like.isDrawn);
        row.splice(next < 0 ? row.length : next, 0, pin);
        column.push(pin);
        this.missing.set(pin, like);
      }
    }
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

  /** A line gives or takes in its longest stretch; anything else, in the blanks at its end. */
  private slackBetween(before: Pin | undefined, pin: Pin): Slack {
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
    const spacing = new Spacing(columns.length);
    wanted.forEach((x, index) => {
      spacing.atLeast(index, x);
    });
    for (const { left, right, top } of this.boxes) {
      const [a, b] = [left, right].map((chain) => numberOf(pinAt(chain, top) as Pin)) as [number, number];
      spacing.keepApart(a, b, (wanted[b] as number) - (wanted[a] as number));
    }
    const slacks = rows.map((row) =>
      row.map((pin, index) => {
        const before = row[index - 1];
        const slack = this.slackBetween(before, pin);
        const distance =
          pin.x - (before?.x ?? 0) - slack.width + slack.least + (before && this.missing.has(before) ? 1 : 0);
        if (before) spacing.keepApart(numberOf(before), numberOf(pin), distance);
        else spacing.atLeast(numberOf(pin), distance);
        return slack;
      }),
    );
    const solved = spacing.solve(drawing.sheet.width + MOST_GROWTH);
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

function pinAt({ pins }: Chain, y: number): Pin | undefined {
  const guess = pins[y - (pins[0] as Pin).y];
  return guess?.y === y ? guess : pins.find((pin) => pin.y === y);
}

/** `grid` is undefined if nothing was changed. */
export function straighten(drawing: Drawing): { grid: Grid | undefined; flaws: Flaw[] } {
  const straightener = new Straightener(drawing);
  return { grid: straightener.straighten(), flaws: straightener.flaws };
}
