import type { Grid } from "../../grid/grid.js";
import type { Drawing } from "../model.js";
import { Plane } from "../plane.js";
import { Sheet } from "../sheet.js";
import { findBoxes } from "./boxes.js";
import { findLabels } from "./labels.js";
import { findWires } from "./wires.js";

/** Finds boxes, then the wires between them, then the labels of both. The grid must not change while this is used. */
export function find(grid: Grid): Drawing {
  const sheet = new Sheet(grid);
  const ground = { ...findBoxes(sheet), sheet, lines: new Plane(sheet, Uint8Array) };
  const wires = findWires(ground);
  return { ...ground, grid, wires, runs: findLabels(ground, wires) };
}
