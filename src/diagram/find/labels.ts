// Gathers the text that is left once walls and wires are known, and says whose label each piece is.

import type { Rect } from "../../base/geometry.js";
import type { Box, LabelPlace, Run, Wire, WireCell } from "../model.js";
import { Plane } from "../plane.js";
import { ARMS, DRAWN, type Sheet, WORD } from "../sheet.js";
import { ACROSS, bottomOf, DOWN, rightOf } from "../sides.js";
import type { Ground } from "./tracer.js";

/** Anything longer beside a line is prose. */
const LONGEST_LABEL = 48;
/** Text comes in reading order, so the row that is above some is among the latest labels. */
const MOST_SIDE_BY_SIDE = 16;

/** Of text that is by two lines, the place with the higher score says whose label it is. */
const SCORES = { above: 16, right: 12, left: 8, below: 3 };

interface Claim {
  readonly wire: Wire;
  readonly place: LabelPlace;
  readonly score: number;
}

const runAt = (sheet: Sheet, x: number, y: number, width: number): Run => ({
  x,
  y,
  width,
  height: 1,
  text: sheet.text(x, y, width),
});

function hasWord(sheet: Sheet, { x, y, width }: Rect): boolean {
  for (let column = x; column < x + width; column++) if (sheet.traits(column, y) & WORD) return true;
  return false;
}

function findRuns({ sheet, walls, lines }: Ground, wires: readonly Wire[]): { runs: Run[]; indexes: Plane } {
  const runs: Run[] = [];
  const indexes = new Plane(sheet, Int32Array);
  for (const { labels } of wires) for (const { rows } of labels) for (const row of rows) indexes.fill(row, -1);
  const isTaken = (x: number, y: number): boolean => (walls.get(x, y) | lines.get(x, y) | indexes.get(x, y)) !== 0;
  for (let y = 0; y < sheet.height; y++) {
    for (let x = 0; x < sheet.width; x++) {
      if (!sheet.traits(x, y) || isTaken(x, y)) continue;
      let last = x;
      for (let next = x + 1; next - last <= 2 && !isTaken(next, y); next++) if (sheet.traits(next, y)) last = next;
      const run = runAt(sheet, x, y, last - x + 1);
      indexes.fill(run, runs.push(run));
      x = last;
    }
  }
  return { runs, indexes };
}

/** The stretches of a wire that run along a row. */
export function rowsOf(cells: readonly WireCell[]): Rect[] {
  const stretches: { x: number; y: number; width: number; height: 1 }[] = [];
  for (const { x, y } of cells.filter(({ arms }) => arms & ACROSS).sort((a, b) => a.y - b.y || a.x - b.x)) {
    const last = stretches.at(-1);
    if (last?.y === y && last.x + last.width === x) last.width++;
    else stretches.push({ x, y, width: 1, height: 1 });
  }
  return stretches;
}

/** How many columns of a label are not over its line. */
const overhang = (run: Rect, line: Rect): number =>
  Math.max(0, line.x - run.x) + Math.max(0, rightOf(run) - rightOf(line));

function claimLabels(ground: Ground, wires: readonly Wire[], runs: readonly Run[], indexes: Plane): Map<Run, Claim> {
  const claims = new Map<Run, Claim>();
  const runOf = (x: number, y: number): Run | undefined => {
    const index = indexes.get(x, y);
    return index > 0 ? runs[index - 1] : undefined;
  };
  const claim = (run: Run, wire: Wire, place: LabelPlace, score: number): void => {
    const old = claims.get(run);
    // In a corner of one wire, a label is that of the upright line: so it is in a fork, whose bar the branches share.
    const isInCorner = old?.wire === wire && place === "right" && score === SCORES.right && wire.ends.length > 2;
    if (!(score > (old?.score ?? 0) || isInCorner) || !hasWord(ground.sheet, run) || run.text.includes("---")) return;
    claims.set(run, { wire, place, score: Math.max(score, old?.score ?? 0) });
  };
  const claimAlong = (wire: Wire, line: Rect, way: 1 | -1): void => {
    const seen = (y: number, within: Rect, score: number): void => {
      for (let x = within.x; x <= rightOf(within); x++) {
        const run = runOf(x, y);
        if (!run) continue;
        x = rightOf(run);
        const over = overhang(run, line);
        if (
          over > Math.min(run.width / 2, 6) + 1 ||
          ground.boxAt(run.x, y) !== ground.boxAt(Math.max(run.x, line.x), line.y)
        )
          continue;
        claim(run, wire, way < 0 ? "above" : "below", over > 2 ? score / 4 : score);
        if (Math.abs(y - line.y) < 4) seen(y + way, run, Math.min(score, 4) / 2);
      }
    };
    seen(line.y + way, line, way < 0 ? SCORES.above : SCORES.below);
  };
  for (const wire of wires) {
    for (const line of rowsOf(wire.cells)) {
      claimAlong(wire, line, -1);
      claimAlong(wire, line, 1);
    }
    for (const { x, y, arms } of wire.cells) {
      if (arms & ACROSS || !(arms & DOWN) || ground.walls.get(x, y)) continue;
      for (const way of [1, -1]) {
        let distance = 1;
        while (distance < 3 && !ground.sheet.traits(x + way * distance, y)) distance++;
        const run = runOf(x + way * distance, y);
        if (run && run.width <= LONGEST_LABEL)
          claim(run, wire, way > 0 ? "right" : "left", (way > 0 ? SCORES.right : SCORES.left) / (distance > 2 ? 5 : 1));
      }
    }
  }
  return claims;
}

function giveToWire(run: Run, { wire, place }: Claim): void {
  const above = wire.labels.slice(-MOST_SIDE_BY_SIDE).find(({ rows, place: other }) => {
    const last = rows.at(-1) as Run;
    return other === place && last.y === run.y - 1 && last.x <= rightOf(run) && run.x <= rightOf(last);
  });
  if (above) above.rows.push(run);
  else wire.labels.push({ rows: [run], place });
}

/** All the text of a plain box is its label. Of one that holds more, only the first block of text is. */
function giveToBox(sheet: Sheet, run: Run, box: Box): void {
  const last = box.rows.at(-1);
  if (box.isBusy) {
    const follows = last?.y === run.y - 1 && last.x <= rightOf(run) && run.x <= rightOf(last);
    if ((!last || follows) && hasWord(sheet, run)) box.rows.push(run);
  } else if (last?.y === run.y) box.rows[box.rows.length - 1] = runAt(sheet, last.x, run.y, rightOf(run) - last.x + 1);
  else box.rows.push(run);
}

function textInEdge({ sheet, lines }: Ground, box: Box, y: number): Run | undefined {
  const isText = (x: number): boolean => {
    const traits = sheet.traits(x, y);
    if (!traits || traits & DRAWN || lines.get(x, y)) return false;
    return !(traits & ARMS) || (traits & WORD) !== 0;
  };
  let [left, right] = [box.x + 1, rightOf(box) - 1];
  while (left <= right && !isText(left)) left++;
  while (right > left && !isText(right)) right--;
  if (left > right) return undefined;
  // Punctuation that could be a line belongs to the title if a space parts it from the edge.
  let end = right;
  while (end < rightOf(box) && sheet.traits(end + 1, y)) end++;
  if (!sheet.traits(left - 1, y) && end < rightOf(box) - 1 && end - right < 4) right = end;
  const title = runAt(sheet, left, y, right - left + 1);
  return hasWord(sheet, title) && !/^[vV]$/.test(title.text) ? title : undefined;
}

/** Gives the boxes and the wires their labels, and returns all the text that is outside walls and lines. */
export function findLabels(ground: Ground, wires: readonly Wire[]): Run[] {
  const { runs, indexes } = findRuns(ground, wires);
  const inLines = wires.flatMap(({ labels }) => labels.flatMap(({ rows }) => rows));
  const claims = claimLabels(ground, wires, runs, indexes);
  for (const run of runs) {
    const claim = claims.get(run);
    const box = ground.boxAt(run.x, run.y);
    if (claim) giveToWire(run, claim);
    else if (box) giveToBox(ground.sheet, run, box);
  }
  for (const box of ground.boxes) {
    box.title = textInEdge(ground, box, box.y);
    // In a table, that is the title of the cell below.
    box.footer =
      ground.boxAt(box.x + 1, bottomOf(box) + 1)?.group === box.group
        ? undefined
        : textInEdge(ground, box, bottomOf(box));
  }
  return [...runs, ...inLines];
}
