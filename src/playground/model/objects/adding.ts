// What becomes of a figure that is stamped down, a stroke, a fill and an erasure.

import { encloses, inset, intersect, isSamePoint, overlaps, type Point, type Rect } from "../../../base/geometry.js";
import type { Grid } from "../../../grid/grid.js";
import { inkedArea } from "../../../grid/inked-area.js";
import { armsOf } from "../../../grid/line-glyphs.js";
import { differingArea } from "../../../grid/patch.js";
import {
  type Brush,
  boundsOfFigure,
  drawFigure,
  isShape,
  optionsOf,
  type Placed,
  shapeIn,
} from "../../../primitives/figures/figure.js";
import { eachStretch } from "../../../primitives/figures/marks.js";
import { isPath } from "../../../primitives/figures/shapes.js";
import { linePenOf } from "../../../primitives/pens/pen.js";
import { completed } from "../chain.js";
import type { Document } from "../document.js";
import { boundsOfItem, type SceneItem } from "../scene.js";
import { dockedArrow } from "./arrows.js";
import { flatten, withThoseUnder } from "./cell-edits.js";
import { looseBox } from "./loose.js";

/** As far as a label may stand from its line, or a line from its box. */
const near = (area: Rect): Rect => inset(area, -4, -2);

function hasLines(grid: Grid, area: Rect): boolean {
  const { x: left, y: top, width, height } = intersect(area, grid.area);
  for (let y = top; y < top + height; y++)
    for (let x = left; x < left + width; x++) if (armsOf(grid.getChar(x, y))) return true;
  return false;
}

const isBox = ({ figure }: Placed): boolean =>
  figure.kind === "text" ? figure.box !== undefined : figure.kind === "box" || figure.kind === "square";

/** What `diagram/find` reads: text, pasted cells, and outlines and lines in a line pen. */
function suitsDiagram(placed: Placed): boolean {
  const { figure, brush } = placed;
  if (figure.kind === "clip") return !figure.of;
  if (figure.kind === "text" && !figure.box) return !figure.letters;
  const isLine = isBox(placed) || isPath(figure.kind) || figure.kind === "stroke";
  const pen = linePenOf(optionsOf(brush, isBox(placed) && figure.kind !== "square" ? "box" : figure.kind));
  return isLine && pen !== undefined && !(isBox(placed) && brush.fill) && !(isShape(figure) && figure.turn);
}

export const canBeDiagram = ({ script, scene: { items } }: Document, placed: Placed): boolean =>
  !script &&
  suitsDiagram(placed) &&
  withThoseUnder(items.includes(placed) ? items : [...items, placed], [placed]).every(suitsDiagram);

/**
 * Outside a script, a diagram is nothing but its characters, so that `diagram/find` stays its only owner. So a plain box
 * becomes cells at once, and so do the lines and words that are drawn at one. What lies on an object stays an object.
 */
export function joinsDiagram(document: Document, placed: Placed): boolean {
  if (!canBeDiagram(document, placed)) return false;
  const { scene } = document;
  const { figure, brush } = placed;
  const bounds = boundsOfItem(placed);
  const isPlainBox = isBox(placed) && (brush.fg ?? "default") === "default" && brush.bg === undefined;
  if (isPlainBox || figure.kind === "clip" || hasLines(scene.base, near(bounds))) return true;
  return (
    hasLines(scene.base, { ...bounds, x: 0, width: bounds.x }) &&
    document.drawing.boxAt(bounds.x, bounds.y) !== undefined
  );
}

/** A box that was labelled while it floated is a shape with a label. */
export function asObject({ figure, brush }: Placed): Placed {
  if (figure.kind === "text" && figure.box)
    return {
      figure: { ...shapeIn("box", boundsOfFigure(figure)), label: figure.text || undefined, align: "left" },
      brush,
    };
  return {
    figure: figure.kind === "text" ? { ...figure, caret: undefined } : isShape(figure) ? completed(figure) : figure,
    brush,
  };
}

/** Returns it as it can be chosen, if it can. Throws `InputError` if the picture would be too large. */
export function addFigure(document: Document, drawn: Placed): SceneItem | undefined {
  const { scene } = document;
  const placed = dockedArrow(document, drawn);
  const { figure, brush } = placed;
  const bounds = boundsOfItem(placed);
  if (figure.kind === "text" && !figure.box && figure.text.trim() === "") return undefined;
  if (joinsDiagram(document, placed)) {
    flatten(
      document,
      scene.itemsIn(near(bounds)).filter((item) => canBeDiagram(document, item)),
    );
    document.paint(bounds, (grid) => drawFigure(grid, figure, brush));
    return undefined;
  }
  const item = asObject(placed);
  document.setItems([...scene.items, item]);
  return item;
}

/** What a figure that has just become cells is, to be chosen. */
export function looseThingIn(document: Document, area: Rect): SceneItem | undefined {
  const { drawing } = document;
  const box = drawing.boxes.find((each) => encloses(each, area) && encloses(area, each));
  return box && looseBox(drawing, box);
}

/** Without the points that lie in the middle of a straight stretch. */
function straightened(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    if (isSamePoint(last, point)) continue;
    const wayOf = (from: Point, to: Point): string | undefined => {
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      return dx === 0 || dy === 0 ? `${Math.sign(dx)},${Math.sign(dy)}` : undefined;
    };
    if (before && last && wayOf(before, last) !== undefined && wayOf(before, last) === wayOf(last, point)) kept.pop();
    kept.push(point);
  }
  return kept;
}

/** An erasure takes the cells under the objects, and stays as an object only where it hides one. */
function addErasure(document: Document, erasure: Placed, areas: readonly Rect[]): void {
  for (const area of areas) document.erase(area);
  if (areas.some((area) => inkedArea(document.grid.view(area)))) document.setItems([...document.scene.items, erasure]);
}

export function addStroke(document: Document, { figure, brush }: Placed): void {
  if (!isShape(figure)) return;
  const stroke = { ...figure, points: straightened(figure.points) };
  const areas: Rect[] = [];
  if (figure.kind !== "erase") addFigure(document, { figure: stroke, brush });
  else {
    eachStretch(stroke.points, (x, y, width) => areas.push({ x, y, width, height: 1 }));
    addErasure(document, { figure: stroke, brush: {} }, areas);
  }
}

/** The objects that are wholly in it go. */
export function eraseArea(document: Document, cells: Rect): void {
  const { items } = document.scene;
  const area = intersect(cells, document.area);
  const rest = items.filter(
    (item) => !encloses(area, intersect(boundsOfItem(item), document.area)) || !overlaps(area, boundsOfItem(item)),
  );
  if (rest.length < items.length) document.setItems(rest);
  const { points } = shapeIn("box", area);
  const figure =
    area.width * area.height === 1
      ? ({ kind: "erase", points: points.slice(1) } as const)
      : ({ kind: "clear", points } as const);
  addErasure(document, { figure, brush: {} }, [area]);
}

/** It stays in the box that it first flowed to, so that it does not flood the picture when a wall is moved. */
export function addFill(document: Document, start: Point, brush: Brush, within: Rect): void {
  const fillIn = (area: Rect): Placed => ({
    figure: { kind: "fill", points: [start, ...shapeIn("box", area).points] },
    brush,
  });
  document.sizeWith(within);
  const [before, after] = [document.grid.view(within).clone(), document.grid.view(within).clone()];
  drawFigure(after, fillIn(within).figure, brush);
  const changed = differingArea(before, after);
  if (changed.width > 0) document.setItems([...document.scene.items, fillIn(intersect(inset(changed, -1), within))]);
}
