import fc from "fast-check";
import { expect, test } from "vitest";
import { Grid, rgb, textWidth, toAnsi } from "../../src/index.js";
import { flip } from "../../src/primitives/flip.js";
import { textGrid } from "../../src/primitives/text.js";
import { cellsOf, picture, rows } from "../support/screen.js";

test("a cell keeps its character, colours and attributes", () => {
  const grid = new Grid(8, 2);
  const all = { bold: true, dim: true, italic: true, underline: true, reverse: true, strikethrough: true };
  grid.putChar(1, 1, "☺", { fg: "yellow" });
  grid.putString(3, 1, "hello", { fg: 208, bg: rgb(32, 32, 32), ...all });
  expect(grid.toString()).toBe("\n ☺ hello\n");
  expect(grid.getStyle(1, 1)).toEqual({ fg: 3 });
  expect(grid.getStyle(7, 1)).toEqual({ fg: 208, bg: rgb(32, 32, 32), ...all });
});

test("black is not the default colour", () => {
  const grid = new Grid(2, 1);
  grid.putChar(0, 0, "a", { fg: 0, bg: rgb(0, 0, 0) });
  expect(grid.getStyle(0, 0)).toEqual({ fg: 0, bg: rgb(0, 0, 0) });
});

test.each([-1, 3, 1e12, -1e12, Number.NaN, Infinity])("drawing at %d is clipped", (at) => {
  const grid = new Grid(3, 3);
  grid.putChar(at, 0, "x");
  grid.putChar(0, at, "x");
  grid.putString(0, at, "x");
  grid.putString(at, 0, "x");
  grid.clear({ x: at, y: at, width: 1, height: 1 });
  grid.putGrid(at, at, textGrid("x"));
  expect(rows(grid)).toEqual(["", "", ""]);
  expect(grid.getChar(at, 0)).toBe("");
});

test.each([
  ["日", 2], ["e\u0301", 1], ["👍🏽", 2], ["❤️", 2], ["❤", 1], ["👨‍👩‍👧", 2], ["🇯🇵", 2], ["1️⃣", 2], ["⣿", 1], ["\u1112\u1161\u11ab", 2],
])("%s takes %d cells", (char, width) => {
  const grid = new Grid(4, 1);
  expect(grid.putString(0, 0, `${char}x`)).toBe(width + 1);
  expect([grid.getChar(0, 0), grid.getChar(width, 0), textWidth(char)]).toEqual([char.normalize(), "x", width]);
});

test("control characters never enter a cell", () => {
  expect(picture(9, 1, (grid) => grid.putString(0, 0, "a\x1b\x07\n\x9b\u202eb"))).toEqual(["ab"]);
  expect(picture(1, 1, (grid) => grid.putChar(0, 0, "\x1b"))).toEqual([""]);
});

test("overwriting half of a wide character blanks the other half, and none starts in the last column", () => {
  expect(picture(7, 1, (grid) => {
    grid.putString(0, 0, "日本語字");
    grid.putChar(1, 0, "a");
    grid.putChar(4, 0, "b");
  })).toEqual([" a本b"]);
});

test("every row stays as wide as the grid, whatever is drawn", () => {
  const put = fc.tuple(fc.integer({ min: -2, max: 8 }), fc.constantFrom("a", "日", "日本", "👍🏽x", "clear", "grid"), fc.nat(3));
  fc.assert(fc.property(fc.array(put), (puts) => {
    const grid = new Grid(7, 1);
    for (const [x, text, left] of puts) {
      const view = grid.view({ x: left, y: 0, width: 4, height: 1 });
      if (text === "clear") view.clear({ x, y: 0, width: 2, height: 1 });
      else if (text === "grid") view.putGrid(x, 0, textGrid("字 字"));
      else view.putString(x, 0, text);
    }
    expect(textWidth(cellsOf(grid)[0].map(({ char }) => char).join(""))).toBe(7);
  }));
});

test("borders go round a box or the whole grid, and a box can be cleared", () => {
  expect(picture(8, 4, (grid) => {
    grid.putString(1, 1, "abcdef");
    grid.clear({ x: 2, y: 1, width: 2, height: 1 });
    grid.putBorder(undefined, "double");
    grid.putBorder({ x: 4, y: 1, width: 3, height: 2 });
  })).toEqual([
    "╔══════╗",
    "║a  ┌─┐║",
    "║   └─┘║",
    "╚══════╝",
  ]);
});

test("a view has its own origin, and clips to itself and its parents", () => {
  expect(picture(6, 2, (grid) => {
    const outer = grid.view({ x: 1, y: 1, width: 3, height: 1 });
    outer.view({ x: -1, y: 0, width: 9, height: 9 }).putString(0, 0, "abcdef");
  })).toEqual(["", " bcd"]);
});

test("resizing keeps what fits", () => {
  const grid = textGrid("a日\ncd");
  grid.resize(2, 3);
  expect(rows(grid)).toEqual(["a", "cd", ""]);
});

test.each([
  ["top-left", [".....", "..ab.", "..cd."]],
  ["top-right", [".....", ".ab..", ".cd.."]],
  ["bottom-left", ["..ab.", "..cd.", "....."]],
  ["bottom-right", [".ab..", ".cd..", "....."]],
  ["center", [".ab..", ".cd..", "....."]],
])("a grid is placed by its %s", (pivot, expected) => {
  const grid = textGrid(".....\n.....\n.....");
  grid.putGrid(2, 1, textGrid("ab\ncd"), { pivot });
  expect(rows(grid)).toEqual(expected);
});

test.each([["clear", ".a.b."], ["edges", ".a b."], ["solid", " a b"]])("%s spaces", (spaces, expected) => {
  const grid = textGrid(".....");
  grid.putGrid(0, 0, textGrid(" a b "), { spaces });
  expect(rows(grid)).toEqual([expected]);
});

test.each([
  ["truecolor", "\x1b[1;38;2;255;136;0ma\x1b[0m\n"],
  ["256", "\x1b[1;38;5;208ma\x1b[0m\n"],
  ["16", "\x1b[1;93ma\x1b[0m\n"],
  ["none", "\x1b[1ma\x1b[0m\n"],
])("text with colour escapes, at depth %s", (colors, expected) => {
  expect(toAnsi(textGrid("a", { style: { fg: "#f80", bold: true } }), colors)).toBe(expected);
});

test("a flip mirrors glyphs too, but not the letters of words", () => {
  expect(rows(flip(textGrid("/(bad>\n┌日▌⠁"), "horizontal"))).toEqual(["<dab)\\", " ⠈▐日┐"]);
  expect(rows(flip(textGrid("/^╭\n▀_┴"), "vertical"))).toEqual(["▄‾┬", "\\v╰"]);
});
