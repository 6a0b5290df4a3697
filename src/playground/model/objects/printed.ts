// Knows a triangle, a circle or a star by its characters: it draws each that could be there, and compares.

import { type Point, type Rect, shifted } from "../../../base/geometry.js";
import type { Grid } from "../../../grid/grid.js";
import { inkedArea } from "../../../grid/inked-area.js";
import { armsOf, LINE_PENS } from "../../../grid/line-glyphs.js";
import { type Brush, moved, type Placed, shapeIn, widthFor } from "../../../primitives/figures/figure.js";
import type { ShapeFigure } from "../../../primitives/figures/shapes.js";
import type { Pen } from "../../../primitives/pens/pen.js";
import { penOfBlock } from "../media/usual-pen.js";
import { boundsOfItem, drawnAlone } from "../scene.js";
import { Island } from "./islands.js";

const LARGEST = 40_000;
const TIPS = [5, 6, 4, 7, 8, 3, 9, 10, 11, 12];
const SKETCHED = /^[-_/\\|.,'`()^:<>]$/;

/** The pens that could have drawn a character, and the other characters that they draw. */
function pensOf(char: string): [pens: readonly Pen[], isOwn: (other: string) => boolean] {
  const block = penOfBlock(char);
  if (block) return [char === "█" ? [block, char] : [block], (other) => penOfBlock(other) === block];
  if (char > "~" && armsOf(char))
    return [LINE_PENS, (other) => other === "█" || (other > "~" && armsOf(other) !== undefined)];
  if (SKETCHED.test(char) || char === "+")
    return [["sketch", "ascii", char], (other) => SKETCHED.test(other) || other === "+"];
  return [[char], (other) => other === char];
}

/** Three cells that may be its corners: those of the largest triangle in it, and the cells beside those. */
function* cornerTriples({ cells }: Island): Generator<Point[]> {
  const rows = new Map<number, [Point, Point]>();
  for (const cell of cells) {
    const [left = cell, right = cell] = rows.get(cell.y) ?? [];
    rows.set(cell.y, [cell.x < left.x ? cell : left, cell.x > right.x ? cell : right]);
  }
  const rim = [...rows.values()].flat();
  const areaOf = ([a, b, c]: readonly Point[]): number =>
    a && b && c ? Math.abs((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) : 0;
  let best = [rim[0], rim[rim.length >> 1], rim.at(-1)] as Point[];
  for (let round = 0; round < 9; round++)
    for (const cell of rim) if (areaOf(best.with(round % 3, cell)) > areaOf(best)) best = best.with(round % 3, cell);
  const [first, second, third] = best.map((corner) =>
    [corner, ...new Set(rows.get(corner.y))].filter((cell, index) => index === 0 || cell !== corner),
  );
  for (const a of first ?? []) for (const b of second ?? []) for (const c of third ?? []) yield [a, b, c];
}

function* candidatesFor(island: Island, ink: Rect): Generator<ShapeFigure> {
  const ofRows = (kind: "triangle" | "ellipse" | "star", rows: number, tips?: number): ShapeFigure => ({
    ...shapeIn(kind, { ...ink, width: widthFor({ kind, tips }, rows), height: rows }),
    tips: tips === 5 ? undefined : tips,
  });
  for (const kind of ["triangle", "ellipse"] as const) yield* [shapeIn(kind, ink), ofRows(kind, ink.height)];
  for (const tips of TIPS) yield* [ofRows("star", ink.height, tips), ofRows("star", ink.height + 1, tips)];
  for (const points of cornerTriples(island)) yield { kind: "triangle", points };
}

/** The figure where its ink is at `ink`, if it draws just the cells of the island. */
function fitted(placed: Placed, grid: Grid, island: Island, ink: Rect): Placed | undefined {
  const bounds = boundsOfItem(placed);
  if (bounds.width < ink.width || bounds.width > ink.width + 4) return undefined;
  const drawn = drawnAlone(placed, bounds);
  const own = inkedArea(drawn.view(bounds));
  if (own?.width !== ink.width || own.height !== ink.height) return undefined;
  const by = { x: ink.x - own.x - bounds.x, y: ink.y - own.y - bounds.y };
  for (let y = ink.y; y < ink.y + ink.height; y++) {
    for (let x = ink.x; x < ink.x + ink.width; x++) {
      const from = shifted({ x, y }, { x: -by.x, y: -by.y });
      if (drawn.getChar(from.x, from.y) !== (island.has(x, y) ? grid.getChar(x, y) : " ")) return undefined;
    }
  }
  return { ...placed, figure: moved(placed.figure, by.x, by.y) };
}

/** The shape that has a cell, if the commands could have printed it. */
export function printedShapeAt(grid: Grid, at: Point): Placed | undefined {
  const char = grid.getChar(at.x, at.y);
  if (grid.isBlank(at.x, at.y) || char === "") return undefined;
  const [pens, isOwn] = pensOf(char);
  const { fg = "default", bg } = grid.getStyle(at.x, at.y);
  const island = new Island(at, (x, y) => isOwn(grid.getChar(x, y)) && (grid.getStyle(x, y).fg ?? "default") === fg);
  const ink = island.bounds;
  if (ink.height < 2 || ink.width < 3 || ink.width * ink.height > LARGEST) return undefined;
  const brushes = pens.flatMap((pen): Brush[] => [
    { pen, fg, bg },
    { pen, fg, bg, fill: true },
  ]);
  for (const figure of candidatesFor(island, ink)) {
    for (const brush of brushes) {
      const shape = fitted({ figure, brush }, grid, island, ink);
      if (shape) return shape;
    }
  }
  return undefined;
}
