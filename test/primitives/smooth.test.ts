import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inkedArea } from "../../src/grid/inked-area.js";
import { Canvas, curve, ellipse, floodFill, Grid, line, polygon, star, triangle } from "../../src/index.js";
import { boundsOfFigure, drawFigure, shapeIn } from "../../src/primitives/figures/figure.js";
import { PEN_NAMES } from "../../src/primitives/pens/pen.js";
import { starWidth } from "../../src/primitives/star.js";
import { uprightCorners } from "../../src/primitives/triangle.js";
import { BITMAP_FONT } from "../../src/sprites/font.js";
import { picture, rows } from "../support/screen.js";

const p = (x, y) => ({ x, y });
const rect = (x, y, width, height) => ({ x, y, width, height });
const points = (text) => text.split(" ").map((pair) => p(...pair.split(",").map(Number)));
const shown = (width, height, draw) => `\n${picture(width, height, draw).join("\n")}\n`;
const PENS = ["*", "漢", ...PEN_NAMES];
const SIZES = Array.from({ length: 19 }, (_, index) => index + 2);
const [red, blue] = [{ fg: 1 }, { fg: 4 }];
const mirrored = (row, width) =>
  [...row.padEnd(width)].reverse().map((char) => ({ "/": "\\", "\\": "/", "(": ")", ")": "(" })[char] ?? char).join("").trimEnd();

/** Whether the inside of an outline is cut off from the corner of the grid. */
function isSealed(grid, inside) {
  floodFill(grid, inside, { pen: "x" });
  return grid.getChar(inside.x, inside.y) === "x" && grid.getChar(0, 0) === " ";
}

describe("a canvas", () => {
  test("moves a ball a dot at a time, and keeps its size", () => {
    const ball = (x) => picture(3, 1, (grid) => new Canvas(grid).box(rect(x, 0.25, 1, 0.5), { fill: true }))[0];
    expect([0, 0.3, 0.5, 1, 1.7].map(ball)).toEqual(["⠶", "⠶", "⠰⠆", " ⠶", " ⠰⠆"]);
  });

  test("puts the ends of its ranges on the outermost dots, with y upwards", () => {
    expect(picture(3, 2, (grid) => {
      const canvas = new Canvas(grid, { xRange: [-1, 1], yRange: [10, 20] });
      for (const at of points("-1,20 1,10 1.5,10 -1,9")) canvas.point(at);
    })).toEqual(["⠁", "  ⢀"]);
    expect(picture(4, 2, (grid) => new Canvas(grid, { pen: "half", xRange: [0, 1], yRange: [0, 1] }).box(rect(0, 0, 1, 1)))).toEqual(["█▀▀█", "█▄▄█"]);
  });

  test("draws every shape", () => {
    expect(shown(56, 4, (grid) => {
      const canvas = new Canvas(grid, { pen: "half" });
      canvas.line(p(0, 0.5), p(5, 3.5));
      canvas.triangle(...points("10,0.5 7,3.5 13,3.5"));
      canvas.polygon(points("15,0 20,1 20,2.5 15,3.5"), { fill: true });
      canvas.ellipse(rect(22, 0.5, 6, 3));
      canvas.star(rect(29, 0, 7, 4), { fill: true });
      canvas.curve(points("37,3.5 41,0.5 45,3.5"));
      canvas.arrow(points("47,0.5 53,0.5"));
      canvas.text(p(47.9, 2.9), "end");
    })).toMatchInlineSnapshot(`
      "
      ▄         ▄    ██▄▄    ▄▄▄▄     █      ▄▄▄▄    ▄▄▄▄▄▄►
       ▀▄      █ █   ██████ █    █ ▄▄███▄▄  █    █
         █    █   █  ██████ █    █  ▀███▀  █      █  end
          ▀▄ █▄▄▄▄▄█ ██▀▀    ▀▀▀▀   █▀ ▀█  █      ▀▄
      "
    `);
  });

  test.each(["half", "braille"])("reads back the very dot that %s drew", (pen) => {
    const place = fc.double({ min: 0, max: 3.99, noNaN: true });
    fc.assert(fc.property(place, place, (x, y) => {
      const canvas = new Canvas(new Grid(4, 4), { pen });
      canvas.point(p(x, y), { style: red });
      expect([canvas.getDot(p(x, y)), canvas.getDot(p(x, y + 0.5)), canvas.getDot(p(x - 1, y))]).toEqual([red, undefined, undefined]);
    }));
  });

  test.each([[red, blue], [red, {}], [{}, blue]])("has %o and %o share a half cell", (upper, lower) => {
    const canvas = new Canvas(new Grid(1, 1), { pen: "half" });
    canvas.point(p(0, 0), { style: upper });
    canvas.point(p(0, 0.5), { style: lower });
    expect([canvas.getDot(p(0, 0)), canvas.getDot(p(0, 0.5))]).toEqual([upper, lower]);
  });

  test.each(["polyline", "curve"])("leaves a gap in a %s at a point that is not finite", (shape) => {
    expect(picture(7, 1, (grid) => new Canvas(grid, { pen: "half" })[shape](points("0,0 1,0 2,NaN 3,0 4,Infinity 5,0 6,0")))).toEqual(["▀▀ ▀ ▀▀"]);
  });

  test("refuses a pen without dots, and a range without a length", () => {
    expect(() => new Canvas(new Grid(1, 1), { pen: "single" })).toThrow("half or braille, not with single");
    expect(() => new Canvas(new Grid(1, 1), { yRange: [2, 2] })).toThrow("bad yRange [2, 2]");
  });
});

describe("a fill", () => {
  const disc = (pen, options) => {
    const grid = new Grid(14, 7);
    ellipse(grid, rect(1, 1, 12, 5), { pen, ...options });
    return grid;
  };

  test.each(["half", "braille"])("leaves no gap inside a %s outline", (pen) => {
    const grid = disc(pen);
    floodFill(grid, p(6, 3), { pen });
    expect(rows(grid)).toEqual(rows(disc(pen, { fill: true })));
  });

  test.each(["half", "braille"])("leaves no rim when it recolours with %s, even from a cell at the edge", (pen) => {
    const grid = disc(pen, { fill: true, style: red });
    floodFill(grid, p(2, 2), { pen, style: blue });
    expect(grid.cells.words).toEqual(disc(pen, { fill: true, style: blue }).cells.words);
  });

  test.each(["half", "braille"])("keeps the colour of a %s outline", (pen) => {
    const [before, after] = [disc(pen, { style: red }), disc(pen, { style: red })].map((grid) => new Canvas(grid, { pen }));
    after.floodFill(p(7, 3.5), { style: blue });
    const outline = Array.from({ length: 28 * 28 }, (_, index) => p((index % 28) / 2, Math.floor(index / 28) / 4)).filter((at) => before.getDot(at));
    expect(new Set(outline.map((at) => after.getDot(at).fg))).toEqual(new Set([1]));
    expect(after.getDot(p(7, 3.5))).toEqual(blue);
  });

  test("with dots stops at text, and repaints text cell by cell", () => {
    const filled = (x) => picture(5, 1, (grid) => {
      grid.putString(2, 0, "aa");
      floodFill(grid, p(x, 0), { pen: "half" });
    });
    expect([filled(0), filled(2)]).toEqual([["██aa"], ["  ██"]]);
  });
});

describe("the sketch pen", () => {
  const pen = "sketch";

  test("follows a line through its cells", () => {
    expect(shown(40, 5, (grid) => {
      line(grid, p(0, 4), p(16, 0), { pen });
      line(grid, p(18, 4), p(26, 0), { pen });
      line(grid, p(29, 0), p(33, 4), { pen });
      line(grid, p(37, 0), p(38, 4), { pen });
    })).toMatchInlineSnapshot(`
      "
                    _.-        .-  \\       |
                _.-'         .'     \\      |
            _.-'           .'        \\      \\
        _.-'             .'           \\     |
      -'                '              \\    |
      "
    `);
  });

  test("draws round circles, and triangles as artists do", () => {
    expect(shown(64, 7, (grid) => {
      for (const [x, size] of [[0, 2], [5, 3], [12, 5], [23, 7]]) ellipse(grid, rect(x, 0, 2 * size, size), { pen });
      triangle(grid, ...uprightCorners(rect(39, 0, 3, 2)), { pen });
      triangle(grid, ...uprightCorners(rect(43, 0, 7, 4)), { pen, fill: true });
      polygon(grid, points("57,0 62,3 57,6 52,3"), { pen });
    })).toMatchInlineSnapshot(`
      "
      .--.  .--.    .----.      _.----._      .     .          .
      '--' (    )  /      \\   .'        '.   /_\\   /:\\       .' '.
            '--'  (        ) /            \\       /:::\\    .'     '.
                   \\      /  |            |      /_____\\  (         )
                    '----'   \\            /                '.     .'
                              '.        .'                   '. .'
                                '-.__.-'                       '
      "
    `);
  });

  test.each(SIZES)("a circle and a triangle of size %i fill their boxes, are even, and use only its glyphs", (size) => {
    const shapes = [
      [2 * size, (grid, box) => ellipse(grid, box, { pen })],
      [2 * size - 1, (grid, box) => triangle(grid, ...uprightCorners(box), { pen })],
    ];
    for (const [width, draw] of shapes) {
      const grid = new Grid(width + 2, size + 2);
      draw(grid, rect(1, 1, width, size));
      expect(inkedArea(grid)).toEqual(rect(1, 1, width, size));
      expect(rows(grid).map((row) => mirrored(row, width + 2))).toEqual(rows(grid));
      expect(grid.toString()).toMatch(/^[_.\-'/\\|() \n]+$/);
      if (size > 2) expect(isSealed(grid, p(size, size - 1))).toBe(true);
    }
  });
});

describe("more shapes", () => {
  test("a star, with three pens", () => {
    expect(shown(44, 7, (grid) => {
      for (const [index, pen] of ["half", "braille", "sketch"].entries()) star(grid, rect(15 * index, 0, 13, 7), { pen, fill: index === 0 });
    })).toMatchInlineSnapshot(`
      "
            █             ⢠⢣              .
           ▄█▄            ⡎⠈⡆            / \\
      ▄▄▄▄▄███▄▄▄▄▄  ⢤⠤⠤⠤⠴⠁ ⠱⠤⠤⠤⢤⠄  .....' '.....
       ▀█████████▀    ⠑⢄      ⢀⠔⠁    '-.     .-'
          █████         ⢱    ⢰⠁         .   .
         ███▀███        ⡇ ⡠⠢⡀ ⡇        /.-'-.\\
        █▀▀   ▀▀█      ⢰⠕⠉  ⠈⠑⢵       /'     '\\
      "
    `);
  });

  test.each(SIZES.slice(1))("a star of %i rows touches each side of its box, and is even", (size) => {
    for (const tips of [3, 4, 5, 6, 9]) {
      const width = starWidth(size, tips);
      const grid = new Grid(width + 2, size + 2);
      star(grid, rect(1, 1, width, size), { points: tips, fill: true });
      expect(inkedArea(grid)).toEqual(rect(1, 1, width, size));
      expect(rows(grid).map((row) => mirrored(row, width + 2))).toEqual(rows(grid));
    }
  });

  test("a polygon is filled in its bends and where it crosses itself", () => {
    expect(picture(9, 4, (grid) => polygon(grid, points("0,0 2,0 2,2 6,2 6,0 8,0 8,3 0,3"), { fill: true }))).toEqual(["***   ***", "***   ***", "*********", "*********"]);
    expect(picture(21, 11, (grid) => polygon(grid, points("10,0 16,10 0,4 20,4 4,10"), { fill: true }))[6]).toMatch(/^ +\*+$/);
  });

  test("a curve has round corners with a line pen, and a loop is filled", () => {
    expect(shown(42, 5, (grid) => {
      curve(grid, points("0,4 7,0 14,3 22,1"), { pen: "single" });
      curve(grid, points("33,0 40,2 33,4 26,2 33,0"), { pen: "half", fill: true });
    })).toMatchInlineSnapshot(`
      "
          ╭────╮                  ▄▄███████▄▄
         ╭╯    ╰─╮         ╭─   ▄█████████████▄
       ╭─╯       ╰╮     ╭──╯    ███████████████
      ╭╯          ╰─────╯        ▀███████████▀
      │                             ▀▀▀▀▀▀▀
      "
    `);
  });

  const cell = fc.record({ x: fc.nat(30), y: fc.nat(12) });

  test("a curve goes through each of its points", () => {
    fc.assert(fc.property(fc.array(cell, { minLength: 1, maxLength: 6 }), fc.constantFrom("*", "single", "half", "braille"), (path, pen) => {
      const grid = new Grid(31, 13);
      curve(grid, path, { pen });
      expect(path.filter(({ x, y }) => grid.isBlank(x, y))).toEqual([]);
    }));
  });

  const place = fc.record({ x: fc.double({ min: 0, max: 30, noNaN: true }), y: fc.double({ min: 0, max: 12, noNaN: true }) });
  const turn = fc.option(fc.integer({ min: -360, max: 360 }), { nil: undefined });
  const figure = fc.oneof(
    fc.record({ kind: fc.constantFrom("polygon", "curve", "line"), points: fc.array(place, { minLength: 3, maxLength: 5 }), turn, exact: fc.boolean() }),
    fc.tuple(fc.constantFrom("star", "triangle", "ellipse", "box"), place, cell, turn).map(([kind, at, { x, y }, turn]) => ({ ...shapeIn(kind, { ...at, width: x + 1, height: y + 1 }), turn, exact: true })),
    fc.record({ kind: fc.constant("text"), at: place, text: fc.constantFrom("Ég", "j\n漢"), exact: fc.constant(true), letters: fc.integer({ min: 1, max: 9 }).map((rows) => ({ font: BITMAP_FONT, rows })) }),
  );

  test("nothing is drawn outside the bounds that a figure claims, and a view shows the same cells", () => {
    fc.assert(fc.property(figure, fc.constantFrom(...PENS), fc.boolean(), (figure, pen, fill) => {
      const [whole, part] = [new Grid(150, 80), new Grid(150, 80)];
      const bounds = boundsOfFigure(figure, { pen });
      drawFigure(whole, figure, { pen, fill });
      drawFigure(part, figure, { pen, fill });
      part.clear(bounds);
      expect(part.toString().trim()).toBe("");
      if (pen === "漢") return;
      const window = new Grid(9, 5);
      drawFigure(window.view(rect(-4, -3, 150, 80)), figure, { pen, fill });
      expect(rows(window)).toEqual(rows(whole.view(rect(4, 3, 9, 5))));
    }), { numRuns: 400 });
  });

  test.each(PENS)("with %s, shapes of any size end at once, and those with no size draw nothing", (pen) => {
    const grid = new Grid(8, 4);
    const options = { pen, fill: true };
    for (const path of [[], [p(Number.NaN, 0), p(1, 1)], [p(0, Infinity), p(1, 1), p(2, 0)]]) for (const draw of [polygon, curve]) draw(grid, path, options);
    for (const draw of [star, ellipse]) draw(grid, rect(0, 0, 0, 3), options);
    expect(grid.toString().trim()).toBe("");
    for (const draw of [polygon, curve]) draw(grid, points("-1e12,0 0,-1e12 1e12,0 0,1e12 -1e12,0"), options);
    for (const draw of [star, ellipse]) draw(grid, rect(-1e12, -1e12, 2e12, 2e12), options);
    expect(grid.isBlank(2, 2)).toBe(false);
  });
});

describe("big letters", () => {
  const letters = (text, rows, brush = {}, more = {}) => {
    const figure = { kind: "text", at: p(0, 0), text, letters: { font: BITMAP_FONT, rows }, ...more };
    const { width, height } = boundsOfFigure(figure, brush);
    const grid = new Grid(width, height);
    drawFigure(grid, figure, brush);
    return grid;
  };

  test("are solid or strokes, by the pen", () => {
    expect(`\n${[["half", 5], ["braille", 3], ["#", 5], ["double", 5], ["sketch", 7]].map(([pen, size]) => letters("Ho 4", size, { pen })).join("")}`).toMatchInlineSnapshot(`
      "
      █    █              ▄█
      █    █ ▄▀▀▀▀▄     ▄▀ █
      █▀▀▀▀█ █    █    █   █
      █    █ █    █    ▀▀▀▀█▀
      █    █ ▀▄▄▄▄▀        █
      ⡇ ⢸⢀⠤⠤⡀  ⡠⢺
      ⡗⠒⢺⢸  ⡇ ⢸⣀⣸⡀
      ⡇ ⢸⠸⣀⣀⠇   ⢸
      #    #               #
      #    #  ####      #  #
      ###### #    #    #   #
      #    # #    #    ######
      #    #  ####         #
      ║    ║               ║
      ║    ║ ╔════╗    ╔═  ║
      ╠════╣ ║    ║    ║   ║
      ║    ║ ║    ║    ╚═══╬═
      ║    ║ ╚════╝        ║
      |    |               |
      |    | .----.      .-|
      |    | |    |      | |
      |----| |    |    .-' |
      |    | |    |    |   |
      |    | |    |    '---|-
      |    | '----'        |
      "
    `);
  });

  test.each(PENS)("with %s they are as high as was asked, at every size", (pen) => {
    for (const size of [1, ...SIZES]) for (const text of ["HI", "Hello", "Jug", "É漢"]) expect(inkedArea(letters(text, size, { pen }))).toMatchObject({ y: 0, height: size });
  });

  test("lines are aligned, an accent joins its letter, and what the font lacks is marked", () => {
    expect(inkedArea(letters("HHH\nH", 5, {}, { align: "right" }).view(rect(0, 6, 99, 5)))).toEqual(rect(14, 0, 6, 5));
    expect(rows(letters("e\u0301", 8))).toEqual(rows(letters("é", 8)));
    expect(rows(letters("x\u0301", 8))).not.toEqual(rows(letters("x", 8)));
    expect(rows(letters("😀", 8))).toEqual(rows(letters("\ufffd", 8)));
  });
});
