// Finding in pictures that are generated. Those that are typed are in cases/.
import fc from "fast-check";
import { expect, test } from "vitest";
import { arrow, box, Diagram, Grid } from "../../src/index.js";
import { labels, lattices, links, linksOf } from "./support.js";

test.each(["single", "double", "rounded", "heavy", "ascii", "*", "#", "█", "half", "braille"])("every size of box in the %s pen", (pen) => {
  const least = /^[a-z]+$/.test(pen) && pen !== "half" && pen !== "braille" ? 2 : 3;
  for (let width = least; width < 8; width++) {
    for (let height = least; height < 5; height++) {
      const grid = new Grid(12, 8);
      box(grid, { x: 2, y: 1, width, height }, { pen });
      expect(Diagram.find(grid).boxes).toEqual([{ label: "", x: 2, y: 1, width, height }]);
    }
  }
});

test.each(["single", "double", "rounded", "heavy", "ascii", "*"])("an arrow in the %s pen, on its own, in every direction", (pen) => {
  for (const [x, y] of [[9, 4], [0, 4], [5, 0], [5, 8]]) {
    const grid = new Grid(12, 9);
    arrow(grid, [{ x: 5, y: 4 }, { x, y }], { pen });
    expect(links(Diagram.find(grid))).toEqual(["? -> ?"]);
  }
});

test("whatever the primitives draw is found exactly", () => {
  fc.assert(fc.property(lattices, ({ text, names, edges }) => {
    const diagram = Diagram.find(text);
    expect([labels(diagram).sort(), links(diagram)]).toEqual([names.toSorted(), linksOf(edges)]);
  }));
});
