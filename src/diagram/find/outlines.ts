// Finds the rectangles that are drawn, and cuts tables into their cells.

import type { Rect } from "../../base/geometry.js";
import { Plane } from "../plane.js";
import { ARMS, DRAWN, HEAD, isStroke, JOINT, ODD, pointsAlong, pointsTo, type Sheet, WORD } from "../sheet.js";
import {
  ACROSS,
  bit,
  bottomOf,
  DOWN,
  DX,
  DY,
  EAST,
  eachOutlineCell,
  NORTH,
  opposite,
  rightOf,
  type Side,
  SOUTH,
  WEST,
} from "../sides.js";

/** A corner by the two ways that its edges go, with the characters other than joints that can stand there. */
type Corner = readonly [along: Side, wall: Side, others: string];

const TOP_LEFT: Corner = [EAST, SOUTH, ".,/#*█▛⡏"];
const TOP_RIGHT: Corner = [WEST, SOUTH, ".\\#*█▜⢹"];
const BOTTOM_LEFT: Corner = [EAST, NORTH, ".'`\\:#*█▙⣇"];
const BOTTOM_RIGHT: Corner = [WEST, NORTH, ".'/:#*█▟⣸"];

/** No more corners than this are tried along an edge, which keeps the search linear. */
const MOST_TRIES = 8;

/** `clean`: no line leads on from any corner. `joined`: some do, as where boxes of two sizes share a wall. */
type Kind = "clean" | "joined";

class OutlineFinder {
  readonly found: Rect[] = [];
  /** How many of the boxes have a wall in each cell. */
  private readonly walls: Plane;
  private readonly sheet: Sheet;

  constructor(sheet: Sheet) {
    this.sheet = sheet;
    this.walls = new Plane(sheet, Uint8Array);
    const joined: [x: number, y: number][] = [];
    for (let y = 0; y < sheet.height - 1; y++) {
      for (let x = 0; x < sheet.width - 1; x++) {
        const below = sheet.traits(x, y + 1);
        if (!(below & (ARMS | HEAD))) continue;
        if (!sheet.traits(x, y)) this.addCornerless(x, y);
        else if (this.canBegin(x, y) && !this.addClean(x, y) && sheet.traits(x, y) & JOINT) joined.push([x, y]);
      }
    }
    this.addJoined(joined);
  }

  private add(rect: Rect, count = 1): void {
    eachOutlineCell(rect, (x, y) => this.walls.set(x, y, this.walls.get(x, y) + count));
  }

  private accept(rect: Rect): void {
    this.add(rect);
    this.found.push(rect);
  }

  private isCorner(x: number, y: number, [along, wall, others]: Corner): boolean {
    const traits = this.sheet.traits(x, y);
    const arms = bit(along) | bit(wall);
    if (traits & JOINT) return (traits & arms) === arms;
    if (isStroke(traits, along) || isStroke(traits, wall) || !others.includes(this.sheet.char(x, y))) return false;
    const beside = this.sheet.traits(x + DX[along], y) || this.sheet.traits(x + 2 * DX[along], y);
    return (beside & ACROSS) === ACROSS && (this.sheet.traits(x, y + DY[wall]) & (DOWN | HEAD)) !== 0;
  }

  /** The inside of a solid patch begins nothing. */
  private canBegin(x: number, y: number): boolean {
    const { sheet } = this;
    if (!this.isCorner(x, y, TOP_LEFT)) return false;
    if (sheet.traits(x, y) & DRAWN) return true;
    const char = sheet.char(x, y);
    if (char === "." && sheet.traits(x - 1, y)) return false;
    return sheet.char(x + 1, y + 1) !== char || (char === "+" && sheet.char(x + 2, y + 1) !== char);
  }

  /** Whether a line leaves a corner. Two `+` side by side are the corners of two boxes that touch. */
  private leads(x: number, y: number, side: Side): boolean {
    const own = this.sheet.traits(x, y);
    if (own & DRAWN) return (own & bit(side)) !== 0;
    const next = this.sheet.traits(x + DX[side], y + DY[side]);
    return isStroke(next, side) || ((own & JOINT) !== 0 && !DX[side] && (next & (ARMS | WORD)) === DOWN);
  }

  /** A corner of `#` or `.` has a line leading on if more of them follow, and are not the edge of a box that touches. */
  private leadsOddly(x: number, y: number, side: Side, inward: Side): boolean {
    const [nextX, nextY] = [x + DX[side], y + DY[side]];
    const next = this.sheet.traits(nextX, nextY);
    if (!(this.sheet.traits(x, y) & next & ODD) || !(next & bit(opposite(side)))) return false;
    const beside = (count: number): number => this.sheet.traits(nextX + count * DX[inward], nextY + count * DY[inward]);
    return !((beside(1) || (DX[inward] && beside(2))) & bit(inward));
  }

  private isClean(x: number, y: number, [along, wall]: Corner): boolean {
    if (this.leads(x, y, opposite(along)) || this.leads(x, y, opposite(wall))) return false;
    return !this.leadsOddly(x, y, opposite(along), wall) && !this.leadsOddly(x, y, opposite(wall), along);
  }

  /** Walks down a wall until `stops`, and returns that row; -1 if the wall ends first. */
  private walkDown(x: number, top: number, stops: (y: number) => boolean): number {
    for (let y = top + 1; ; y++) {
      if (stops(y)) return y;
      const traits = this.sheet.traits(x, y);
      if ((traits & DOWN) === DOWN) continue;
      if (!(isStroke(traits, EAST) || pointsAlong(traits, ACROSS)) || this.hasSlipped(x, y)) return -1;
    }
  }

  /** Where a line seems to cross a wall, a piece of wall that stands alone nearby shows that the row is only ragged. */
  private hasSlipped(x: number, y: number): boolean {
    const { sheet } = this;
    const standsAlone = (column: number): boolean =>
      (sheet.traits(column, y) & (DOWN | ODD)) === DOWN &&
      !((sheet.traits(column, y - 1) | sheet.traits(column, y + 1)) & (DOWN | HEAD));
    return [x - 2, x - 1, x + 1, x + 2].some(standsAlone);
  }

  /** Walks along an edge until `stops`, and returns that column; -1 if the edge ends first. It may have a title. */
  private walkAlong(left: number, y: number, stops: (x: number) => boolean): number {
    const { sheet } = this;
    const mayHaveTitle = !(sheet.traits(left, y) & ODD) || isStroke(sheet.traits(left + 1, y), EAST);
    const isLine = (x: number): boolean => (sheet.traits(x, y) & ACROSS) !== 0;
    for (let x = left + 1, blanks = 0; ; x++) {
      const traits = sheet.traits(x, y);
      blanks = traits ? 0 : blanks + 1;
      if (blanks > (mayHaveTitle ? 2 : 1)) return -1;
      if (!traits || isStroke(traits, EAST)) continue;
      if (stops(x)) return x;
      if (traits & JOINT) {
        const hasWall = this.leads(x, y, NORTH) || this.leads(x, y, SOUTH);
        const isBracket = !((sheet.traits(x, y - 1) | sheet.traits(x, y + 1)) & DOWN) && (traits & DOWN) === DOWN;
        const goesOn = traits & DRAWN ? (traits & ACROSS) === ACROSS : !hasWall || isLine(x + 1) || isLine(x + 2);
        const isBetweenBoxes = hasWall && !sheet.traits(x + 1, y) && sheet.traits(x + 2, y) & JOINT;
        if ((!goesOn && !isBracket) || isBetweenBoxes) return -1;
      } else if (isStroke(traits, SOUTH)) {
        if (!(isLine(x - 1) || isLine(x + 1))) return -1;
      } else if (pointsTo(traits, EAST) || pointsTo(traits, WEST)) {
        if (isLine(pointsTo(traits, EAST) ? x - 1 : x + 1)) return -1;
      } else if (!mayHaveTitle && !(traits & (ARMS | HEAD))) return -1;
    }
  }

  private hasWall(x: number, top: number, bottom: number): boolean {
    return this.walkDown(x, top, (y) => y >= bottom) === bottom;
  }

  private hasEdge(left: number, right: number, y: number): boolean {
    return this.walkAlong(left, y, (x) => x >= right) === right;
  }

  /** In an edge of `#` or `.` any cell could be a corner, so the wall below it must be like the left one. */
  private areAlike(left: number, right: number, top: number): boolean {
    const { sheet } = this;
    const [first, second] = [sheet.char(left, top + 1), sheet.char(right, top + 1)];
    const isEntered = (x: number, side: Side): boolean => isStroke(sheet.traits(x + DX[side], top + 1), side);
    if (!(sheet.traits(right, top) & ODD) || first === second || "▌⡇{".includes(first)) return true;
    return !(sheet.traits(right, top + 1) & (ODD | HEAD)) || isEntered(right, EAST) || isEntered(left, WEST);
  }

  /**
   * Signs of addition that happen to stand above each other. A box has a line at one of its corners at least, and no
   * title unless it has an inside:
   *
   *   x = a + b + c
   *   y = d + e + f
   */
  private isSum(rect: Rect): boolean {
    const { sheet } = this;
    if (rect.width < 3 || sheet.char(rect.x, rect.y) !== "+") return false;
    const edges = [rect.y, bottomOf(rect)].map((y) => sheet.text(rect.x + 1, y, rect.width - 2));
    const hasLine = edges.some((edge) => /^ ?[^\p{L}\p{N} (]|[^\p{L}\p{N} )] ?$/u.test(edge));
    return (
      !hasLine ||
      (rect.height < 3 && edges.some((edge) => /^ |^[\p{L}\p{N}]/u.test(edge) && /[\p{L}\p{N}]/u.test(edge)))
    );
  }

  /** The smallest rectangle of this kind that has its top left corner here. */
  private close(left: number, top: number, kind: Kind): Rect | undefined {
    const fits = (x: number, y: number, corner: Corner): boolean =>
      this.isCorner(x, y, corner) && (kind === "clean" ? this.isClean(x, y, corner) : !(this.sheet.traits(x, y) & ODD));
    if (kind === "joined" && (this.sheet.traits(left, top + 1) & ODD || !this.sheet.traits(left + 1, top)))
      return undefined;
    const bottoms: number[] = [];
    const rights: number[] = [];
    this.walkDown(left, top, (y) => fits(left, y, BOTTOM_LEFT) && bottoms.push(y) >= MOST_TRIES);
    if (bottoms.length === 0) return undefined;
    this.walkAlong(
      left,
      top,
      (x) => fits(x, top, TOP_RIGHT) && this.areAlike(left, x, top) && rights.push(x) >= MOST_TRIES,
    );
    // A box without an inside has to stand alone, or it is the place where two others touch.
    const own = this.sheet.traits(left, top);
    const isAlone = own & DRAWN || !((this.sheet.traits(left, top - 1) | this.sheet.traits(left - 1, top)) & ARMS);
    const least = kind === "clean" && own & JOINT && isAlone ? 1 : 2;
    for (const bottom of bottoms) {
      for (const right of rights) {
        if (!fits(right, bottom, BOTTOM_RIGHT) || !this.hasWall(right, top, bottom)) continue;
        if (
          !this.hasEdge(left, right, bottom) ||
          (own & ODD && right === left + 2 && !this.sheet.traits(left + 1, bottom))
        )
          continue;
        const rect = { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
        if (this.isSum(rect)) continue;
        if (Math.min(right - left, bottom - top) >= least) return rect;
        if (own & JOINT) return undefined;
      }
    }
    return undefined;
  }

  private addClean(x: number, y: number): boolean {
    if (this.walls.get(x, y) > 0 || !this.isClean(x, y, TOP_LEFT)) return false;
    const rect = this.close(x, y, "clean");
    if (rect) this.addCells(rect);
    return rect !== undefined;
  }

  /** graph-easy leaves out the corners of a rounded box. */
  private addCornerless(x: number, y: number): void {
    const { sheet } = this;
    if (sheet.char(x + 1, y) !== "-" || sheet.char(x, y + 1) !== "|") return;
    let right = x + 1;
    let bottom = y + 1;
    while (sheet.traits(right, y) & ACROSS) right++;
    while (sheet.traits(x, bottom) & DOWN) bottom++;
    if (sheet.traits(right, y) || sheet.traits(x, bottom) || sheet.traits(right, bottom)) return;
    for (let column = x + 1; column < right; column++) if (!(sheet.traits(column, bottom) & ACROSS)) return;
    if (this.hasWall(right, y, bottom)) this.accept({ x, y, width: right - x + 1, height: bottom - y + 1 });
  }

  /** Cuts an outline at the lines that go right across it or down it, and the parts again. */
  private addCells(outline: Rect): void {
    const parts = [outline];
    for (let part = parts.pop(); part; part = parts.pop()) {
      const { x, y, width, height } = part;
      const rows = [y];
      const columns = [x];
      for (let row = y + 2; row < y + height - 2; row++)
        if (this.dividesAcross(part, outline, row) && row > (rows.at(-1) as number) + 1) rows.push(row);
      for (let column = x + 2; rows.length === 1 && column < x + width - 2; column++)
        if (this.dividesDown(part, outline, column) && column > (columns.at(-1) as number) + 1) columns.push(column);
      if (rows.length + columns.length === 2) {
        this.accept(part);
        continue;
      }
      rows.forEach((top, row) => {
        columns.forEach((left, column) => {
          const [right, bottom] = [columns[column + 1] ?? x + width - 1, rows[row + 1] ?? y + height - 1];
          parts.push({ x: left, y: top, width: right - left + 1, height: bottom - top + 1 });
        });
      });
    }
  }

  /** Whether a line goes on outside the outline. One that does so at both ends is only passing through. */
  private goesOutside(x: number, y: number, side: Side, edge: number): boolean {
    const beyond = this.sheet.traits(x + DX[side], y + DY[side]);
    return (DX[side] ? x : y) === edge && (isStroke(beyond, side) || pointsTo(beyond, side));
  }

  private dividesAcross(part: Rect, outline: Rect, y: number): boolean {
    const { sheet } = this;
    const [left, right] = [part.x, rightOf(part)];
    const isLine = (x: number): boolean => isStroke(sheet.traits(x, y), EAST) || sheet.char(x, y) === "=";
    const areTees = sheet.traits(left, y) & sheet.traits(right, y) & JOINT;
    if (areTees ? !(sheet.traits(left + 1, y) & sheet.traits(right - 1, y) & ACROSS) : !isLine(left + 1)) return false;
    if (this.goesOutside(left, y, WEST, outline.x) && this.goesOutside(right, y, EAST, rightOf(outline))) return false;
    if (areTees) return this.hasEdge(left, right, y);
    for (let x = left + 2; x < right; x++) if (!(sheet.traits(x, y) & ARMS)) return false;
    return isLine(right - 1);
  }

  private dividesDown(part: Rect, outline: Rect, x: number): boolean {
    const { sheet } = this;
    const [top, bottom] = [part.y, bottomOf(part)];
    if (bottom - top < 2 || !(sheet.traits(x, top + 1) & (DOWN | HEAD))) return false;
    for (let y = top + 1; y < bottom; y++) if ((sheet.traits(x, y) & (DOWN | ODD)) !== DOWN) return false;
    const [leavesTop, leavesBottom] = [
      this.goesOutside(x, top, NORTH, outline.y),
      this.goesOutside(x, bottom, SOUTH, bottomOf(outline)),
    ];
    const isTee = (y: number): boolean => (sheet.traits(x, y) & JOINT) !== 0;
    if (leavesTop && leavesBottom) return false;
    // Without a tee of its own, it is a `|` in a label.
    if ((isTee(top) && !leavesTop) || (isTee(bottom) && !leavesBottom)) return true;
    return (bottom - top > 3 || (sheet.traits(x, top + 1) & DRAWN) !== 0) && !isTee(top + 1) && !isTee(bottom - 1);
  }

  /** Lines that cross also enclose rectangles, but lead on from their corners to no other box. */
  private addJoined(starts: readonly (readonly [number, number])[]): void {
    const taken = new Set(this.found.map(({ x, y }) => y * this.sheet.width + x));
    let candidates = starts
      .flatMap(([x, y]) => (taken.has(y * this.sheet.width + x) ? [] : (this.close(x, y, "joined") ?? [])))
      .filter((rect) => !this.isGap(rect));
    for (const rect of candidates) this.add(rect);
    for (let round = 0, count = Infinity; candidates.length < count; round++) {
      count = candidates.length;
      candidates = round > MOST_TRIES ? [] : candidates.filter((rect) => this.holdsUp(rect));
    }
    for (const rect of candidates) this.found.push(rect);
  }

  /** Whether a rectangle is only what is left between boxes, or between two lines from one box to another. */
  private isGap(rect: Rect): boolean {
    let [freeWalls, freeCorners] = [0, 0];
    eachOutlineCell(rect, (x, y, arms) => {
      if (this.walls.get(x, y) > 0) return;
      freeWalls++;
      if (arms & ACROSS && arms & DOWN) freeCorners++;
    });
    const inside = this.contentOf(rect);
    return freeWalls === 0 || inside === "marks" || (freeCorners === 0 && inside === "nothing");
  }

  private contentOf(rect: Rect): "nothing" | "marks" | "words" {
    let content: "nothing" | "marks" = "nothing";
    for (let y = rect.y + 1; y < bottomOf(rect); y++) {
      for (let x = rect.x + 1; x < rightOf(rect); x++) {
        const traits = this.sheet.traits(x, y);
        if ((traits & (WORD | HEAD)) === WORD) return "words";
        if (traits & (ARMS | HEAD)) content = "marks";
      }
    }
    return content;
  }

  /** Takes a rectangle's walls away again if too many stray lines leave its corners. */
  private holdsUp(rect: Rect): boolean {
    const corners = [
      [rect.x, rect.y, TOP_LEFT],
      [rightOf(rect), rect.y, TOP_RIGHT],
      [rect.x, bottomOf(rect), BOTTOM_LEFT],
      [rightOf(rect), bottomOf(rect), BOTTOM_RIGHT],
    ] as const;
    const strays = corners.flatMap(([x, y, [along, wall]]) =>
      [opposite(along), opposite(wall)].filter(
        (side) => this.leads(x, y, side) && this.walls.get(x + DX[side], y + DY[side]) === 0,
      ),
    );
    const sharesWalls = corners.some(([x, y]) => this.walls.get(x, y) > 1);
    const holds = strays.length <= (this.contentOf(rect) === "words" ? 2 : 1) - Number(sharesWalls);
    if (!holds) this.add(rect, -1);
    return holds;
  }
}

/** In reading order. */
export function findOutlines(sheet: Sheet): Rect[] {
  return new OutlineFinder(sheet).found.sort((a, b) => a.y - b.y || a.x - b.x);
}
