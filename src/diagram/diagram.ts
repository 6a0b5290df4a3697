// The library's door to finding and editing.

import { InputError } from "../base/errors.js";
import type { Rect } from "../base/geometry.js";
import { Grid } from "../grid/grid.js";
import { textGrid } from "../primitives/text.js";
import { checkLimits, type Edited } from "./draft/draft.js";
import { addBox, addNextTo } from "./edit/add.js";
import { connectBoxes } from "./edit/connect.js";
import { removeBox } from "./edit/remove.js";
import { renameBox } from "./edit/rename.js";
import { moveBox, resizeBox } from "./edit/reshape.js";
import { find } from "./find/find.js";
import { type Connector, graphOf } from "./graph.js";
import type { Box, Drawing } from "./model.js";
import { EAST, SOUTH } from "./sides.js";

function wholeNumbers(...values: number[]): void {
  const bad = values.find((value) => !Number.isSafeInteger(value));
  if (bad !== undefined) throw new InputError(`${bad} is not a whole number of cells`);
}

/**
 * The boxes and connectors in a picture. An edit names boxes by their indexes in `boxes`, and returns a new diagram,
 * whose boxes are again in reading order. One that cannot be done cleanly throws `InputError`.
 */
export class Diagram {
  /** In reading order. A label's rows are trimmed and joined by `\n`. */
  readonly boxes: readonly (Rect & { readonly label: string })[];
  readonly connectors: readonly Connector[];
  private readonly drawing: Drawing;

  private constructor(drawing: Drawing) {
    const { boxes, connectors } = graphOf(drawing);
    this.drawing = drawing;
    this.boxes = boxes;
    this.connectors = connectors;
  }

  /** Finds the diagram in a grid or in plain text. */
  static find(picture: Grid | string): Diagram {
    return new Diagram(find(typeof picture === "string" ? textGrid(picture.replace(/\r?\n$/, "")) : picture.clone()));
  }

  /** A copy of the picture, with its colours. */
  toGrid(): Grid {
    return this.drawing.grid.clone();
  }

  toString(): string {
    return this.drawing.grid.toString();
  }

  /** Moves a box with what it holds. Past the top or the left edge, everything else moves the other way. */
  move(box: number, dx: number, dy: number): Diagram {
    wholeNumbers(dx, dy);
    const { grid } = this.drawing;
    const { group } = this.boxAt(box);
    const left = Math.max(0, ...group.map(({ x }) => -x - dx));
    const top = Math.max(0, ...group.map(({ y }) => -y - dy));
    if (left + top === 0) return Diagram.of(moveBox(this.drawing, this.boxAt(box), { x: dx, y: dy }));
    checkLimits({ width: grid.width + left, height: grid.height + top });
    const padded = new Grid(grid.width + left, grid.height + top);
    padded.putGrid(left, top, grid, { spaces: "solid" });
    return new Diagram(find(padded)).move(box, dx, dy);
  }

  /** Keeps its top left corner. A box that grows pushes its neighbours. */
  resize(box: number, width: number, height: number): Diagram {
    wholeNumbers(width, height);
    const { x, y } = this.boxAt(box);
    return Diagram.of(resizeBox(this.drawing, this.boxAt(box), { x, y, width, height }));
  }

  rename(box: number, label: string): Diagram {
    return Diagram.of(renameBox(this.drawing, this.boxAt(box), label));
  }

  /** Adds a box to the right of one or below it, with an arrow from that; or else below everything. */
  add(
    label: string,
    { after, below }: { readonly after?: number | undefined; readonly below?: number | undefined } = {},
  ): Diagram {
    const origin = after ?? below;
    if (origin === undefined) return Diagram.of(addBox(this.drawing, label));
    return Diagram.of(addNextTo(this.drawing, this.boxAt(origin), after === undefined ? SOUTH : EAST, label));
  }

  /** Draws an arrow. */
  connect(from: number, to: number, label = ""): Diagram {
    return Diagram.of(connectBoxes(this.drawing, this.boxAt(from), this.boxAt(to), label));
  }

  /** Takes a box away with its connectors. The boxes in a frame stay. */
  delete(box: number): Diagram {
    return Diagram.of(removeBox(this.drawing, this.boxAt(box)));
  }

  private static of({ drawing }: Edited): Diagram {
    return new Diagram(drawing);
  }

  private boxAt(index: number): Box {
    const box = this.drawing.boxes[index];
    if (!box) throw new InputError(`there is no box ${index}; this diagram has ${this.boxes.length}`);
    return box;
  }
}
