import fc from "fast-check";
import { expect } from "vitest";
import { arrow, box, Grid } from "../../src/index.js";

/** A picture that is written indented, from the line after the backtick. */
export function art([text]) {
  const lines = text.split("\n").slice(1, -1);
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return `${lines.map((line) => line.slice(indent).trimEnd()).join("\n")}\n`;
}

/** Snapshots of these show as the picture, with a mark at the left so that its indent shows too. */
export const shown = (picture) => ({ picture: String(picture) });
expect.addSnapshotSerializer({
  test: (value) => typeof value?.picture === "string",
  serialize: ({ picture }) => picture.trimEnd().split("\n").map((row) => `. ${row}`.trimEnd()).join("\n"),
});

const ARROWS = { none: "--", to: "->", both: "<->" };

/** The connectors in words, sorted: `a -> b: label`. A loose end is `?`. */
export function links({ boxes, connectors }) {
  const name = (index) => (index === null ? "?" : boxes[index].label);
  return connectors
    .map(({ from, to, heads, label }) => {
      const ends = [name(from), name(to)];
      return (heads === "to" ? ends : ends.sort()).join(` ${ARROWS[heads]} `) + (label && `: ${label}`);
    })
    .sort();
}

export const labels = ({ boxes }) => boxes.map(({ label }) => label);

/** Boxes on a lattice with arrows between neighbours, drawn with the primitives, and the graph that they stand for. */
export const lattices = fc
  .record({
    pen: fc.constantFrom("ascii", "single", "rounded", "double", "heavy"),
    columns: fc.integer({ min: 2, max: 3 }),
    isFramed: fc.boolean(),
    cells: fc.array(
      fc.record({ height: fc.constantFrom(3, 3, 5), word: fc.constantFrom("", " a-b", " x > y", " 日本"), across: fc.nat(3), down: fc.nat(3) }),
      { minLength: 2, maxLength: 6 },
    ),
  })
  .map(({ pen, columns, cells, isFramed }) => {
    const margin = isFramed ? 3 : 0;
    const grid = new Grid(columns * 26 + 2 * margin, Math.ceil(cells.length / columns) * 9 + 2 * margin);
    const boxes = cells.map(({ height, word }, index) => ({
      label: `b${index}${word}`, x: margin + (index % columns) * 26, y: margin + Math.floor(index / columns) * 9 + (height === 3 ? 1 : 0), width: 12, height,
    }));
    const edges = [];
    for (const own of boxes) {
      box(grid, own, { pen });
      grid.putString(own.x + 2, own.y + (own.height >> 1), own.label);
    }
    cells.forEach(({ across, down }, index) => {
      const [own, right, below] = [boxes[index], (index + 1) % columns ? boxes[index + 1] : undefined, boxes[index + columns]];
      const y = own.y + (own.height >> 1);
      if (right && across > 0) {
        arrow(grid, [{ x: own.x + 11, y }, { x: right.x - 1, y }], { pen });
        if (across > 1) grid.putString(own.x + 16, across === 2 ? y - 1 : y, `e${index}`);
        edges.push({ from: own.label, to: right.label, label: across > 1 ? `e${index}` : "" });
      }
      if (below && down > 0) {
        arrow(grid, [{ x: own.x + 6, y: own.y + own.height - 1 }, { x: own.x + 6, y: below.y - 1 }], { pen });
        if (down > 2) grid.putString(own.x + 8, own.y + own.height + 1, `d${index}`);
        edges.push({ from: own.label, to: below.label, label: down > 2 ? `d${index}` : "" });
      }
    });
    if (isFramed) box(grid, grid.area, { pen, title: "frame" });
    return { text: grid.toString(), pen, names: [...(isFramed ? ["frame"] : []), ...boxes.map(({ label }) => label)], edges };
  });

export const linksOf = (edges) => edges.map(({ from, to, label }) => `${from} -> ${to}${label && `: ${label}`}`).sort();
