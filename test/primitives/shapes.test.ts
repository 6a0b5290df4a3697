import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inkedArea } from "../../src/grid/inked-area.js";
import { arrow, box, ellipse, floodFill, Grid, line, point, polyline, square, text, triangle } from "../../src/index.js";
import { textGrid } from "../../src/primitives/text.js";
import { uprightCorners } from "../../src/primitives/triangle.js";
import { picture, rows } from "../support/screen.js";

const p = (x, y) => ({ x, y });
const rect = (x, y, width, height) => ({ x, y, width, height });

describe("pictures", () => {
  test("a line joins the box that it crosses", () => {
    expect(picture(7, 5, (grid) => {
      box(grid, rect(0, 0, 5, 5), { pen: "double" });
      line(grid, p(2, 0), p(2, 4), { pen: "single" });
      line(grid, p(0, 2), p(6, 2), { pen: "single" });
    })).toEqual([
      "╔═╤═╗",
      "║ │ ║",
      "╟─┼─╫──",
      "║ │ ║",
      "╚═╧═╝",
    ]);
  });

  test.each([
    ["rounded", ["──╮", "  │"]], ["heavy", ["━━┓", "  ┃"]], ["ascii", ["--+", "  |"]],
  ])("two %s lines that end on one cell make a corner", (pen, expected) => {
    expect(picture(4, 2, (grid) => {
      line(grid, p(0, 0), p(2, 0), { pen });
      line(grid, p(2, 0), p(2, 1), { pen });
    })).toEqual(expected);
  });

  test("a line pen passes behind text, its spaces and hyphens too", () => {
    const grid = textGrid("  a-b, 日本!  ");
    line(grid, p(0, 0), p(13, 0), { pen: "single" });
    expect(rows(grid)).toEqual(["──a-b, 日本!──"]);
  });

  test("slanted lines use slanted glyphs", () => {
    expect(picture(15, 3, (grid) => {
      triangle(grid, ...uprightCorners(rect(0, 0, 5, 3)), { pen: "single" });
      polyline(grid, [p(6, 0), p(8, 2), p(10, 0)], { pen: "ascii" });
      arrow(grid, [p(12, 0), p(12, 2), p(14, 2)], { pen: "rounded" });
    })).toEqual([
      "  ^   \\   / │",
      " ╱ ╲   \\ /  │",
      "╱───╲   v   ╰─►",
    ]);
  });

  test("an ellipse with a line pen is one unbroken line", () => {
    expect(picture(21, 5, (grid) => {
      ellipse(grid, rect(0, 0, 10, 5), { pen: "single" });
      ellipse(grid, rect(11, 0, 10, 5), { pen: "ascii" });
    })).toEqual([
      "  ╭────╮     .----.",
      "╭─╯    ╰─╮ .-'    '-.",
      "│        │ |        |",
      "╰─╮    ╭─╯ '-.    .-'",
      "  ╰────╯     '----'",
    ]);
  });

  test("half and braille draw with dots", () => {
    expect(picture(18, 4, (grid) => {
      ellipse(grid, rect(0, 0, 8, 4), { pen: "half", fill: true });
      ellipse(grid, rect(10, 0, 8, 4), { pen: "braille", fill: true });
    })).toEqual([
      " ▄████▄   ⢀⣴⣾⣿⣿⣷⣦⡀",
      "████████  ⣾⣿⣿⣿⣿⣿⣿⣷",
      "████████  ⢿⣿⣿⣿⣿⣿⣿⡿",
      " ▀████▀   ⠈⠻⢿⣿⣿⡿⠟⠁",
    ]);
  });

  test("half blocks of two colours share a cell", () => {
    const grid = new Grid(1, 1);
    box(grid, grid.area, { pen: "half", style: { fg: "red" } });
    point(grid, p(0, 0), { pen: "half", style: { fg: "blue" } });
    expect([grid.getChar(0, 0), grid.getStyle(0, 0)]).toEqual(["▀", { fg: 4, bg: 1 }]);
  });

  test("a wide pen keeps a square's size", () => {
    expect(picture(8, 3, (grid) => square(grid, p(0, 0), 3, { pen: "🌸" }))).toEqual(["🌸🌸🌸", "🌸  🌸", "🌸🌸🌸"]);
  });

  test("a title is centred, and shortened to leave the corners", () => {
    expect(picture(8, 2, (grid) => box(grid, grid.area, { title: "日本" }))[0]).toBe("┌ 日本 ┐");
    expect(picture(6, 2, (grid) => box(grid, grid.area, { title: "Too long" }))[0]).toBe("┌Too…┐");
  });

  test("a flood fill stays inside a slanted outline", () => {
    expect(picture(7, 4, (grid) => {
      triangle(grid, ...uprightCorners(grid.area));
      floodFill(grid, p(3, 2), { pen: "." });
    })).toEqual(["   *", "  *.*", " *...*", "*******"]);
  });

  test("text is aligned, wrapped and clipped", () => {
    expect(picture(7, 4, (grid) => text(grid, grid.area, "one two three", { wrap: true, align: "right", verticalAlign: "bottom" })))
      .toEqual(["", "", "one two", "  three"]);
    expect(picture(7, 1, (grid) => text(grid, rect(1, 0, 3, 1), "abcdef"))).toEqual([" abc"]);
  });
});

describe("properties", () => {
  const SIZE = 24;
  const inside = fc.record({ x: fc.nat(SIZE - 1), y: fc.nat(SIZE - 1) });
  const boxes = fc.record({ x: fc.nat(5), y: fc.nat(5), width: fc.integer({ min: 1, max: 18 }), height: fc.integer({ min: 1, max: 18 }) });
  const pens = fc.constantFrom("*", "single", "ascii", "half", "braille");
  const shapes = fc.oneof(
    boxes.map((area) => (grid, options) => box(grid, area, options)),
    boxes.map((area) => (grid, options) => ellipse(grid, area, options)),
    fc.tuple(inside, inside, inside).map((corners) => (grid, options) => triangle(grid, ...corners, options)),
    fc.tuple(inside, inside).map((ends) => (grid, options) => line(grid, ...ends, options)),
  );
  const drawn = (draw, options) => {
    const grid = new Grid(SIZE, SIZE);
    draw(grid, options);
    return grid;
  };
  const inked = (grid) => rows(grid).flatMap((row, y) => [...row].flatMap((char, x) => (char === " " ? [] : [`${x},${y}`])));

  test("a line is the same from either end", () => {
    fc.assert(fc.property(inside, inside, pens, (a, b, pen) => {
      expect(rows(drawn((grid) => line(grid, a, b, { pen })))).toEqual(rows(drawn((grid) => line(grid, b, a, { pen }))));
    }));
  });

  test("a line has no gaps, and no cell to spare", () => {
    fc.assert(fc.property(inside, inside, (a, b) => {
      const cells = new Set(inked(drawn((grid) => line(grid, a, b))));
      const reached = new Set([`${a.x},${a.y}`]);
      for (const cell of reached) {
        const [x, y] = cell.split(",").map(Number);
        for (const dx of [-1, 0, 1]) for (const dy of [-1, 0, 1]) if (cells.has(`${x + dx},${y + dy}`)) reached.add(`${x + dx},${y + dy}`);
      }
      expect(reached).toEqual(cells);
      expect(cells).toContain(`${b.x},${b.y}`);
      expect(cells.size).toBe(Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) + 1);
    }));
  });

  test("a fill covers its outline", () => {
    fc.assert(fc.property(shapes, pens, (draw, pen) => {
      expect(inked(drawn(draw, { pen, fill: true }))).toEqual(expect.arrayContaining(inked(drawn(draw, { pen }))));
    }));
  });

  test("a shape has the same size in cells with every pen", () => {
    fc.assert(fc.property(shapes, pens, (draw, pen) => {
      expect(inkedArea(drawn(draw, { pen }))).toEqual(inkedArea(drawn(draw, { pen: "*" })));
    }));
  });

  test("upright triangles and ellipses are mirror-symmetric", () => {
    fc.assert(fc.property(boxes, fc.boolean(), fc.constantFrom("*", "half"), (area, fill, pen) => {
      for (const [width, draw] of [
        [area.width | 1, (grid) => triangle(grid, ...uprightCorners(grid.area), { fill, pen })],
        [area.width, (grid) => ellipse(grid, grid.area, { fill, pen })],
      ]) {
        const lines = picture(width, area.height, draw).map((row) => row.padEnd(width));
        expect(lines.map((row) => [...row].reverse().join(""))).toEqual(lines);
      }
    }));
  });

  test("clipping equals drawing large and cropping", () => {
    fc.assert(fc.property(shapes, fc.oneof(pens, fc.constant("🌸")), fc.boolean(), boxes, (draw, pen, fill, window) => {
      const small = new Grid(window.width, window.height);
      draw(small.view({ x: -window.x, y: -window.y, width: SIZE + 2, height: SIZE }), { pen, fill });
      const large = new Grid(SIZE + 2, SIZE);
      draw(large, { pen, fill });
      expect(rows(small)).toEqual(rows(large.view(window)));
    }));
  });

  test.each(["*", "single", "braille", "🌸"])("cost follows the visible cells with the pen %s", (pen) => {
    const far = 1e9;
    const grid = new Grid(4, 4);
    box(grid, rect(-far, -far, 2 * far, 2 * far), { pen, fill: true });
    ellipse(grid, rect(-far, -far, 2 * far, 2 * far), { pen, fill: true });
    triangle(grid, p(-far, far), p(far, far), p(0, -far), { pen, fill: true });
    expect(inkedArea(grid)?.height).toBe(4);
  });

  test("a line from far away passes through exactly the right cells", () => {
    expect(picture(3, 3, (grid) => line(grid, p(-1e9, -1e9), p(1e9, 1e9)))).toEqual(["*", " *", "  *"]);
  });
});
