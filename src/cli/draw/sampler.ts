import { Grid } from "../../grid/grid.js";
import { box, square } from "../../primitives/box.js";
import { ellipse } from "../../primitives/ellipse.js";
import { line } from "../../primitives/line.js";
import { triangle, uprightCorners } from "../../primitives/triangle.js";

/** A few shapes in a row, for `draw` without a terminal. */
export function sampler(): Grid {
  const grid = new Grid(52, 5);
  square(grid, { x: 0, y: 0 }, 5, { style: { fg: "blue" } });
  triangle(grid, ...uprightCorners({ x: 12, y: 0, width: 9, height: 5 }), { style: { fg: "blue" } });
  ellipse(grid, { x: 23, y: 0, width: 10, height: 5 }, { pen: "half", style: { fg: "yellow" } });
  box(grid, { x: 35, y: 0, width: 17, height: 5 }, { pen: "rounded", title: "draw" });
  line(grid, { x: 35, y: 2 }, { x: 51, y: 2 }, { pen: "single" });
  return grid;
}
