// Tidying pictures that are generated. Those that are typed are in cases/.
import fc from "fast-check";
import { expect, test } from "vitest";
import { tidy } from "../../src/diagram/tidy/tidy.js";
import { Diagram } from "../../src/index.js";
import { textGrid } from "../../src/primitives/text.js";
import { labels, lattices, links, linksOf } from "./support.js";

const tidied = (text) => tidy(textGrid(text.slice(0, -1))).grid.toString();

test("a generated diagram stays as it is, and comes back to its graph after its rows are thrown off", () => {
  const slips = fc.array(fc.record({ row: fc.nat(40), by: fc.constantFrom(-1, 1, 2) }), { minLength: 1, maxLength: 4 });
  fc.assert(fc.property(lattices, slips, ({ text, names, edges }, slipped) => {
    expect(tidied(text)).toBe(text);
    const rows = text.split("\n");
    const labelled = rows.flatMap((row, y) => (/b\d/.test(row) ? y : []));
    for (const { row, by } of new Map(slipped.map((slip) => [slip.row % labelled.length, slip])).values()) {
      const y = labelled[row % labelled.length];
      rows[y] = rows[y].replace(/(b\d.*?) ( ?[|│║┃+├╠┣])/, (_, label, wall) => label + " ".repeat(1 + by) + wall);
    }
    const once = tidied(rows.join("\n"));
    const diagram = Diagram.find(once);
    expect([labels(diagram).sort(), links(diagram)]).toEqual([names.toSorted(), linksOf(edges)]);
    expect(tidied(once)).toBe(once);
  }));
});
