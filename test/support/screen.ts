import { Grid } from "../../src/grid/grid.js";

/** A grid as the picture that a user sees. */
export const rows = (grid) => grid.toString().split("\n").slice(0, -1);

/** The picture that `draw` leaves on a fresh grid. */
export function picture(width, height, draw) {
  const grid = new Grid(width, height);
  draw(grid);
  return rows(grid);
}

/** Every cell of a grid with its style, for exact comparisons. */
export const cellsOf = (grid) =>
  Array.from({ length: grid.height }, (_, y) =>
    Array.from({ length: grid.width }, (_, x) => ({ char: grid.getChar(x, y), ...grid.getStyle(x, y) })),
  );
