import fc from "fast-check";
import { expect, test } from "vitest";
import { tidy } from "../../src/diagram/tidy/tidy.js";
import { Diagram } from "../../src/index.js";
import { textGrid } from "../../src/primitives/text.js";
import { art, labels, lattices, links, linksOf, shown } from "./support.js";

const run = (text, pen) => tidy(textGrid(text.slice(0, -1)), pen);
const tidied = (text, pen) => run(text, pen).grid.toString();

function mended(text) {
  const { grid, flaws } = run(text);
  expect(flaws).toEqual([]);
  expect(tidy(grid).grid).toBe(grid);
  return shown(grid);
}

test("walls and corners that wander, in nested boxes too", () => {
  expect(mended(art`
    ┌──────────────────────────┐
    │          outer            │
    ├─────────────────────────┤
    │ ┌───────┐    ┌──────┐   │
    │ │ one    │───▶│ two │    │
     │ │ a || b │    │ c - d│   │
    │ └───────┘    └───────┘  │
    └──────────────────────────┘
  `)).toMatchInlineSnapshot(`
    . ┌──────────────────────────┐
    . │          outer           │
    . ├──────────────────────────┤
    . │ ┌────────┐   ┌──────┐    │
    . │ │ one    │──▶│ two  │    │
    . │ │ a || b │   │ c - d│    │
    . │ └────────┘   └──────┘    │
    . └──────────────────────────┘
  `);
});

test("a head that its label has pushed aside goes back with the label, and the boxes stay", () => {
  expect(mended(art`
    ┌───────────────┐
    │ a             │
    └───────┬───────┘
            │
      if due, ▼
    ┌───────────────┐
    │ b             │
    └───────────────┘
  `)).toMatchInlineSnapshot(`
    . ┌───────────────┐
    . │ a             │
    . └───────┬───────┘
    .         │
    . if due, ▼
    . ┌───────────────┐
    . │ b             │
    . └───────────────┘
  `);
});

test("text that overflows makes room, whether it pushed the wall or ran over it", () => {
  expect(mended(art`
    +-------+     +---+
    | pushed the wall |---->| b |
    +-------+     +---+

    +-------+
    | first |
    | ran over it
    | short
    +-------+
  `)).toMatchInlineSnapshot(`
    . +-----------------+   +---+
    . | pushed the wall |-->| b |
    . +-----------------+   +---+
    .
    . +-------------+
    . | first       |
    . | ran over it |
    . | short       |
    . +-------------+
  `);
});

test("rows that were padded by counting characters", () => {
  expect(mended(art`
    +----------------+----------+
    | 用户服务和订单服务      | 🚀 go     |
    +----------------+----------+
    | db             | 数据库      |
    +----------------+----------+
  `)).toMatchInlineSnapshot(`
    . +--------------------+----------+
    . | 用户服务和订单服务 | 🚀 go    |
    . +--------------------+----------+
    . | db                 | 数据库   |
    . +--------------------+----------+
  `);
});

test("the lines at a box that is pushed go with it, and a box of one row gets its wall", () => {
  expect(mended(art`
    +---+   +---+
    | long name |-->| b |
    +---+   +---+
              |
              v
            +---+
            | c
            +---+
  `)).toMatchInlineSnapshot(`
    . +-----------+   +---+
    . | long name |-->| b |
    . +-----------+   +---+
    .                   |
    .                   v
    .                 +---+
    .                 | c |
    .                 +---+
  `);
});

test("connectors that just miss", () => {
  expect(mended(art`
    +-------+      +---+
    |   a   |--->  | b |
    +---+---+      +---+
         |
        |
         v
    +-------+
    |   c   |
    +-------+
  `)).toMatchInlineSnapshot(`
    . +-------+      +---+
    . |   a   |----->| b |
    . +---+---+      +---+
    .     |
    .     |
    .     v
    . +-------+
    . |   c   |
    . +-------+
  `);
});

test.each([
  "| a | b |\n|---|---|\n| long cell | 2 |\n",
  "src\n├── a.ts\n│   └── deep.ts\n └── b.ts\n",
  "+-+-+-+-+-+-+\n| a | b     |\n+-+-+-+-+-+-+\n|   c   | d |\n+-+-+-+-+-+-+\n",
  "+---+\n| a |\n+---+\n+-------+\n| wider |\n+-------+\n",
  "+---+        +---+\n| a |  --->  | b |\n+---+        +---+\n",
  "+---+\n| a |\n+---+\n+---+      +-----+\n| b | <--> |  c  |\n+---+      +-----+\n+---+\n| d |\n+---+\n",
  "  +---------+\n  |         v\n+---+     +---+\n| a | --> | b |\n+---+     +---+\n  ^         |\n  +---------+\n",
  // Lifelines that pass behind frames, labels and arrows.
  art`
      |       |     |
    +-----------------+
    | |  a label    | |
    | |------------>| |
    | |       |     | |
    +-----------------+
      |       |     |
    +-----------------+
    | |       |<----| |
    +-----------------+
  `,
])("nothing is changed in %j", (text) => {
  const grid = textGrid(text);
  expect(tidy(grid)).toEqual({ grid, flaws: [] });
  expect(tidy(grid).grid).toBe(grid);
});

test("what cannot be mended is left, and its row is told", () => {
  const open = "text\n┌──────┐\n│ open  │\n│ box  │\n";
  expect([tidied(open), run(open).flaws]).toEqual([open, [{ y: 1, reason: "this box has no bottom edge that meets both of its walls" }]]);
});

test("another pen, and back", () => {
  const ascii = art`
    +--- web ---+
    | +---+     |  a-b  +---+
    | | v +-----+------>| + |
    | +-+-+     |       +---+
    +---+-------+         ^
        +---- x-ray ------+
    see a -> b
  `;
  expect(shown(tidied(ascii, "rounded"))).toMatchInlineSnapshot(`
    . ╭─── web ───╮
    . │ ╭───╮     │  a-b  ╭───╮
    . │ │ v ├─────┼──────►│ + │
    . │ ╰─┬─╯     │       ╰───╯
    . ╰───┼───────╯         ▲
    .     ╰──── x-ray ──────╯
    . see a -> b
  `);
  for (const pen of ["single", "rounded", "double", "heavy"]) expect(tidied(tidied(ascii, pen), "ascii")).toBe(ascii);
});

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
