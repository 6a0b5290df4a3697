import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arrow, box, Diagram, Grid } from "../../src/index.js";
import { art, labels, lattices, links, linksOf } from "./support.js";

const found = (text) => {
  const diagram = Diagram.find(text);
  return [labels(diagram), links(diagram)];
};

test("boxes and connectors, as data", () => {
  const { boxes, connectors } = Diagram.find(art`
    +-------+  asks   +-----+
    | two   |<------->|  b  |---
    |  rows |         +-----+
    +-------+
  `);
  expect(boxes).toEqual([
    { label: "two\nrows", x: 0, y: 0, width: 9, height: 4 },
    { label: "b", x: 18, y: 0, width: 7, height: 3 },
  ]);
  expect(connectors).toEqual([
    { from: 0, to: 1, label: "asks", heads: "both" },
    { from: 1, to: null, label: "", heads: "none" },
  ]);
});

describe("borders", () => {
  test.each([
    [".---.", "| a |", "'---'"],
    ["/---\\", "| a |", "\\---/"],
    ["╒═══╕", "│ a │", "╘═══╛"],
    ["┌╌╌╌┐", "╎ a ╎", "└╌╌╌┘"],
    ["+ - +", "' a '", "+ - +"],
    [".....", ": a :", ":...:"],
    ["#===#", "H a H", "#===#"],
    ["#####", "# a #", "#####"],
    [" --- ", "| a |", " --- "],
    ["+~~~+", "{ a {", "+~~~+"],
    ["▛▀▀▀▜", "▌ a ▐", "▙▄▄▄▟"],
    ["┌⋯⋯⋯┐", "⋮ a ⋮", "└⋯⋯⋯┘"],
  ])("%s, alone and stacked on another", (...rows) => {
    expect(found(rows.join("\n"))).toEqual([["a"], []]);
    expect(found([...rows, ...rows].join("\n"))).toEqual([["a", "a"], []]);
  });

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

  test.each(["┌─ a-b ─┐", "┌┤ a-b ├┐", "┌──a-b──┐", "+- a-b -+"])("a title: %s", (top) => {
    expect(found([top, ...(top[0] === "+" ? ["| c     |", "+-------+"] : ["│ c     │", "└───────┘"])].join("\n"))).toEqual([["a-b\nc"], []]);
  });
});

test.each(["single", "double", "rounded", "heavy", "ascii", "*"])("an arrow in the %s pen, on its own, in every direction", (pen) => {
  for (const [x, y] of [[9, 4], [0, 4], [5, 0], [5, 8]]) {
    const grid = new Grid(12, 9);
    arrow(grid, [{ x: 5, y: 4 }, { x, y }], { pen });
    expect(links(Diagram.find(grid))).toEqual(["? -> ?"]);
  }
});

test.each([
  ["+--->|", "a -> b"], ["|--->|", "a -> b"], ["| --> |", "a -> b"], ["+---->", "a -> b"], ["|<---+", "b -> a"], ["|----|", "a -- b"],
  ["|--▶|", "a -> b"], ["|--→|", "a -> b"], ["| ==> |", "a -> b"], ["| ..> |", "a -> b"], ["| - - > |", "a -> b"], ["| ~~> |", "a -> b"],
  ["|-- re-try -->|", "a -> b: re-try"], ["|--D-Bus--|", "a -- b: D-Bus"], ["|- x > y ->|", "a -> b: x > y"],
])("the connector in %s", (middle, link) => {
  const gap = " ".repeat(middle.length - 2);
  expect(found(`+---+${gap}+---+\n| a ${middle} b |\n+---+${gap}+---+`)).toEqual([["a", "b"], [link]]);
});

test("labels above, beside and in a line, of several rows too", () => {
  expect(found(art`
           over
    +---+  it    +---+
    | a |------->| b |
    +-+-+        +-+-+
      | at its     |
      | side     in it
      v            V
    +---+        +---+
    | c |<-------| d |
    +---+ under  +---+
  `)[1]).toEqual(["a -> b: over\nit", "a -> c: at its\nside", "b -> d: in it", "d -> c: under"]);
});

test("a fork branches, and a cross crosses", () => {
  expect(found(art`
          ┌───┐
          │ a │
          └─┬─┘
      ┌─────┼─────┐
      ▼     ▼     ▼
    ┌───┐ ┌───┐ ┌───┐
    │ b │ │ c │ │ d │
    └───┘ └───┘ └───┘
  `)[1]).toEqual(["a -> b", "a -> c", "a -> d"]);
  for (const crossing of "+|-")
    expect(found(art`
            +---+
            | a |
      +---+ +-+-+ +---+
      |   |   |   |   |
      | b |---X-->| c |
      +---+   |   +---+
              v
            +---+
            | d |
            +---+
    `.replace("X", crossing))[1]).toEqual(["a -> d", "b -> c"]);
});

test("a branch needs no plus", () => {
  expect(found(art`
    +---+
    | a |
    +---+    +---+
      |----->| b |
      |      +---+
      |      +---+
      '----->| c |
             +---+
  `)[1]).toEqual(["a -> b", "a -> c"]);
});

test("lines pass through a frame, whose label is its first text", () => {
  expect(found(art`
    +-------------+
    | host        |
    |  +---+      |   +---+
    |  | a |------|-->| b |
    |  |   +--------->|   |
    |  |   +------+-->|   |
    |  +---+      |   +---+
    |             |
    |    a note   |
    +-------------+
  `)).toEqual([["host", "a", "b"], ["a -> b", "a -> b", "a -> b"]]);
});

test("graph-easy's lines stop at the frame of a group, and mean the box in it", () => {
  expect(found(art`
    + - - - +
    ' G:    '
    '       '
    ' +---+ '      +---+
    ' | a | ' ---> | b |
    ' +---+ '      +---+
    + - - - +
        |
        v
      +---+
      | c |
      +---+
  `)).toEqual([["G:", "a", "b", "c"], ["a -> b", "a -> c"]]);
});

test("a Markdown table below a box is no line of it", () => {
  expect(found("+-------+\n|   a   |\n+-------+\n\n| b | c |\n|---|---|\n| 1 | 2 |")).toEqual([["a"], []]);
});

test("the cells of a table are boxes, and what is in them is text", () => {
  expect(found(art`
    +---------------+
    | a | b         |
    +-----+---------+
    | ... | ...     |
    |-----|---------|
    | -   | c --> d |
    +-----+---------+
  `)).toEqual([["a | b", "...", "...", "-", "c --> d"], []]);
});

test("boxes of two sizes share a wall, but lines that enclose a space make no box", () => {
  expect(found(art`
    +---+---+     +---+    +---+
    | a | b |     | c +----+ d |
    |   +---+     |   |    |   |
    +---+         |   +----+   |
                  +---+    +---+
  `)).toEqual([["a", "b", "c", "d"], ["c -- d", "c -- d"]]);
});

test.each([
  "a well-known fact - or two -> three",
  "| a | b |\n|---|---|\n| 1 | 2 |",
  "src\n├── a.ts\n└── lib\n    └── b.ts",
  "x = a + b - c;\nif (x <= v || y) v++;",
  `${"+".repeat(9)}\n`.repeat(9),
  `${"#".repeat(9)}\n`.repeat(9),
])("nothing is found in %j", (text) => {
  expect(found(text)).toEqual([[], []]);
});

test("whatever the primitives draw is found exactly", () => {
  fc.assert(fc.property(lattices, ({ text, names, edges }) => {
    const diagram = Diagram.find(text);
    expect([labels(diagram).sort(), links(diagram)]).toEqual([names.toSorted(), linksOf(edges)]);
  }));
});
