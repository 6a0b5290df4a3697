import fc from "fast-check";
import { expect, test } from "vitest";
import { to16, to256 } from "../../../src/grid/ansi/color-depth.js";
import { Grid, Renderer, rgb } from "../../../src/index.js";
import { emulator, feed, screenOf } from "../../support/emulator.js";
import { cellsOf, rows } from "../../support/screen.js";

const REDUCE = { truecolor: (color) => color, 256: to256, 16: to16, none: () => undefined };

function shown(term) {
  return Array.from({ length: term.rows }, (_, y) => Array.from({ length: term.cols }, (_, x) => {
    const cell = term.buffer.active.getLine(term.buffer.active.baseY + y).getCell(x);
    const color = (isDefault, isRgb, value) => (isDefault ? undefined : isRgb ? value | rgb(0, 0, 0) : value);
    const flags = { bold: cell.isBold(), dim: cell.isDim(), italic: cell.isItalic(), underline: cell.isUnderline(), reverse: cell.isInverse(), strikethrough: cell.isStrikethrough() };
    return {
      char: cell.getWidth() === 0 ? "" : cell.getChars() || " ",
      fg: color(cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor()),
      bg: color(cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor()),
      ...Object.fromEntries(Object.entries(flags).filter(([, on]) => on).map(([name]) => [name, true])),
    };
  }));
}

const colors = fc.constantFrom(undefined, undefined, 0, 1, 12, 208, rgb(1, 2, 3), rgb(250, 128, 9));
const styles = fc.oneof(fc.constant({}), fc.record(
  { fg: colors, bg: colors, bold: fc.boolean(), dim: fc.boolean(), italic: fc.boolean(), underline: fc.boolean(), reverse: fc.boolean(), strikethrough: fc.boolean() },
  { requiredKeys: [] },
));
const texts = fc.array(fc.constantFrom("a", "bc", " ", "    ", "日", "😀", "x\u0323\u0301", "語\u0301", "─", "long line of text"), { maxLength: 5 }).map((parts) => parts.join(""));
const at = fc.integer({ min: -1, max: 20 });
const row = fc.nat(9);
const edits = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(at, row, texts, styles).map((args) => (grid) => grid.putString(...args)) },
  { weight: 1, arbitrary: fc.tuple(at, row).map(([x, y]) => (grid) => grid.clear({ x, y, width: 30, height: 2 })) },
  { weight: 1, arbitrary: fc.nat().map((seed) => (grid) => {
    for (let y = 0; y < grid.height; y++) grid.putString(0, y, `${(seed + y) * 7919}日`.repeat(9), { fg: y });
  }) },
  { weight: 2, arbitrary: fc.tuple(row, fc.integer({ min: -3, max: 3 })).map(([top, by]) => (grid) => {
    const band = grid.view({ x: 0, y: top >> 1, width: grid.width, height: 8 });
    const copy = band.clone();
    band.clear();
    band.putGrid(0, by, copy, { spaces: "solid" });
  }) },
);
const frames = fc.record({
  edits: fc.array(edits, { maxLength: 4 }),
  size: fc.option(fc.tuple(fc.integer({ min: 2, max: 20 }), fc.integer({ min: 1, max: 10 })), { freq: 2 }).map((size) => (size?.[0] % 3 === 0 ? size : null)),
  twist: fc.constantFrom("none", "none", "none", "clone", "other renderer"),
});

test.each(Object.keys(REDUCE))("an emulator shows every cell of random frames, at depth %s", async (depth) => {
  let scrolls = 0;
  await fc.assert(fc.asyncProperty(fc.array(frames, { minLength: 4, maxLength: 10 }), async (sequence) => {
    const term = emulator(20, 10);
    const renderer = new Renderer({ colors: depth });
    let grid = new Grid(20, 10);
    for (const frame of sequence) {
      if (frame.size && (frame.size[0] !== grid.width || frame.size[1] !== grid.height)) {
        grid.resize(...frame.size);
        term.resize(...frame.size);
      }
      for (const edit of frame.edits) edit(grid);
      if (frame.twist === "clone") grid = grid.clone();
      if (frame.twist === "other renderer") new Renderer().render(grid);
      const bytes = renderer.render(grid);
      if (Buffer.from(bytes).includes("\x1b[r")) scrolls++;
      await feed(term, bytes);
      const reduce = (color) => (color === undefined ? undefined : REDUCE[depth](color));
      expect(shown(term)).toEqual(cellsOf(grid).map((cells) => cells.map((cell) => ({ ...cell, fg: reduce(cell.fg), bg: reduce(cell.bg) }))));
      expect(renderer.render(grid)).toHaveLength(0);
    }
  }), { numRuns: Number(process.env.RUNS ?? 60) });
  expect(scrolls).toBeGreaterThan(0);
});

test("a frame that was cleared and drawn the same sends nothing", () => {
  const grid = new Grid(9, 2);
  const renderer = new Renderer();
  grid.putString(0, 0, "same", { fg: "red" });
  const first = renderer.render(grid);
  const kept = [...first];
  grid.clear();
  grid.putString(0, 0, "same", { fg: "red" });
  expect(renderer.render(grid)).toHaveLength(0);
  grid.putString(0, 1, "other");
  renderer.render(grid);
  expect([...first]).toEqual(kept);
});

test.each([1, -2])("text that moves by %d rows under a fixed title is scrolled, not sent again", async (by) => {
  const grid = new Grid(200, 50);
  const renderer = new Renderer();
  const term = emulator(200, 50);
  const page = (first) => {
    grid.putString(0, 0, "title");
    for (let y = 1; y < 50; y++) grid.putString(0, y, `line ${first + y} `.repeat(40));
    return renderer.render(grid);
  };
  await feed(term, page(10));
  const bytes = page(10 + by);
  await feed(term, bytes);
  expect(bytes.length).toBeLessThan(500);
  expect(screenOf(term)).toEqual(rows(grid));
});

test.each(["❤️", "👍🏽", "👨‍👩‍👧"])("the rest of a row holds after %s, which the emulator measures differently", async (cluster) => {
  const grid = new Grid(12, 2);
  const renderer = new Renderer();
  const term = emulator(12, 2);
  grid.putString(0, 0, "0123456789ab");
  grid.putString(0, 1, "next row");
  await feed(term, renderer.render(grid));
  grid.putChar(1, 0, cluster);
  grid.putChar(10, 0, cluster);
  await feed(term, renderer.render(grid));
  expect(shown(term)[0].slice(3, 10).map(({ char }) => char).join("")).toBe("3456789");
  expect(screenOf(term)[1]).toBe("next row");
});
