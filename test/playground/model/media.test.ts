import { describe, expect, test } from "vitest";
import { RGB_FLAG } from "../../../src/grid/color.js";
import { CLEAR } from "../../../src/grid/pixels.js";
import { Grid, parseSprite } from "../../../src/index.js";
import { Document } from "../../../src/playground/model/document.js";
import { CellMedium, shapeRowsIn } from "../../../src/playground/model/media/cell-medium.js";
import { Palette } from "../../../src/playground/model/media/palette.js";
import { PixelMedium } from "../../../src/playground/model/media/pixel-medium.js";
import { COLORS, lettersOf, png } from "../../support/images.js";

const color = (letter) => RGB_FLAG | COLORS[letter];
const brush = (letter) => ({ fg: color(letter) });
const rect = (x, y, width, height) => ({ x, y, width, height });

function pixelsOf(rows, { mirrors = false } = {}) {
  const document = new Document(parseSprite(Array.isArray(rows) ? png(rows) : rows));
  const medium = Object.assign(new PixelMedium(document), { mirrors });
  medium.enter();
  return { medium, document, rows: () => lettersOf(document.grid, medium.size) };
}

const textAt = (x, y, text) => ({ kind: "text", at: { x, y }, text });

describe("with the mirror", () => {
  test("a fill also fills the area that is opposite", () => {
    const { medium, rows } = pixelsOf([".k.k.k.", ".k.k.k."], { mirrors: true });
    medium.flood({ x: 0, y: 1 }, brush("r"));
    medium.flood({ x: 4, y: 0 }, brush("g"));
    expect(rows()).toEqual(["rkgkgkr", "rkgkgkr"]);
    expect(medium.palette.colors).toEqual([..."krg"].map(color));
  });

  test("the eraser rubs both sides, and the middle column only once", () => {
    const { medium, rows } = pixelsOf(["rrrrr", "rrrrr", "rrrrr"], { mirrors: true });
    medium.stamp(textAt(2, 0, "x"), brush("b"));
    medium.rub(rect(2, 0, 1, 1));
    medium.rub(rect(0, 2, 2, 1));
    expect(rows()).toEqual(["rrrrr", "rrrrr", "..r.."]);
  });
});

describe("pixels", () => {
  test("lie two to a cell", () => {
    const { medium } = pixelsOf(["r"]);
    const cells = [[0, 2], [1, 1], [1, 2], [2, 3], [3, 0]].map(([y, height]) => medium.cellsOf(rect(4, y, 5, height)));
    expect(cells).toEqual([rect(4, 0, 5, 1), rect(4, 0, 5, 1), rect(4, 0, 5, 2), rect(4, 1, 5, 2), rect(4, 1, 5, 0)]);
    expect(medium.boundsOf(textAt(1, 3, "ab"), {})).toEqual(rect(1, 2, 2, 2));
    expect(medium.caretOf(textAt(1, 3, "ab"), {}).y).toBe(2);
  });

  test("of a picture without a canvas are at least 16 by 16", () => {
    expect(pixelsOf("x").medium.whole).toEqual(rect(0, 0, 16, 16));
    expect(pixelsOf(`${"x".repeat(20)}\n`.repeat(9)).medium.whole).toEqual(rect(0, 0, 20, 18));
  });

  test("that were drawn past the canvas in cells make it larger", () => {
    const { medium, document } = pixelsOf(["rg", "gr"]);
    const sizeAfter = (x, y) => {
      document.paint(rect(x, y, 1, 1), (grid) => grid.putChar(x, y, "█"));
      return medium.size;
    };
    expect([sizeAfter(2, 0), sizeAfter(0, 1)]).toEqual([{ width: 3, height: 2 }, { width: 3, height: 4 }]);
  });

  test("are erased within a rectangle, with any text there", () => {
    const { medium, document, rows } = pixelsOf(["rrrr", "rrrr", "rrrr"]);
    medium.stamp(textAt(1, 0, "x"), brush("b"));
    medium.erase(rect(1, 1, 2, 9));
    expect(rows()).toEqual(["rrrr", "r..r", "r..r"]);
    expect(document.grid.toString()).not.toContain("x");
  });

  test.each([
    ["x", 1, 1, ["r.gb", "w.ky"]],
    ["x", 1, -1, ["rb", "wy"]],
    ["y", 1, 1, ["rgb", "...", "wky"]],
    ["y", 0, -1, ["wky"]],
  ])("a lane along %s at %i changes by %i", (axis, at, by, wanted) => {
    const { medium, rows } = pixelsOf(["rgb", "wky"]);
    medium.changeLane(axis, at, by);
    expect(rows()).toEqual(wanted);
  });

  test("text is stamped in the cell that holds its pixel, and its colour joins the palette", () => {
    const { medium, document } = pixelsOf(Array(8).fill("r"));
    medium.stamp(textAt(0, 5, "x"), brush("b"));
    expect(document.grid.toString()).toBe("█\n█\nx\n█\n");
    expect(medium.palette.colors).toEqual([..."rb"].map(color));
  });

  test("the last column stays", () => {
    const { medium, rows } = pixelsOf(["r", "g"]);
    medium.changeLane("x", 0, -1);
    expect(rows()).toEqual(["r", "g"]);
  });

  test("a colour that replaces another joins the palette", () => {
    const { medium, rows } = pixelsOf(["rgr", "grr"]);
    medium.replaceColor({ x: 0, y: 1 }, brush("b"));
    expect(rows()).toEqual(["rbr", "brr"]);
    expect(medium.palette.colors).toEqual([..."rgb"].map(color));
  });

  test("a new shape is in the middle of what is in sight, at its usual size or two thirds of the room", () => {
    const { medium } = pixelsOf(Array(24).fill("r".repeat(40)));
    const boundsOf = (kind, sight = rect(0, 0, 99, 99)) => medium.boundsForNew(kind, { x: 0, y: 0 }, sight);
    expect(["box", "ellipse", "square"].map((kind) => boundsOf(kind))).toEqual([rect(16, 9, 8, 6), rect(15, 7, 10, 10), rect(12, 4, 16, 16)]);
    expect(boundsOf("square", rect(0, 0, 8, 24))).toEqual(rect(1, 9, 6, 6));
    expect(boundsOf("square", rect(3, 3, 1, 1))).toEqual(rect(3, 3, 1, 1));
  });

  test("a clip holds a character once, whichever of its halves it begins with", () => {
    const { medium } = pixelsOf("a猫b\ncd");
    expect(medium.read(rect(0, 0, 4, 4)).toString()).toBe("a猫b\n\ncd\n\n");
    expect(medium.read(rect(0, 1, 2, 2)).getChar(0, 0)).toBe("a");
    expect(medium.toCells(medium.read(rect(0, 0, 4, 4))).toString()).toBe("a猫b\ncd\n");
  });
});

describe("the palette", () => {
  const learned = (colors) => {
    const grid = new Grid(colors.length, 1);
    colors.forEach((fg, x) => void grid.putChar(x, 0, "▀", { fg }));
    const palette = new Palette();
    palette.learn([grid], grid.area);
    return palette;
  };
  const blues = (count) => Array.from({ length: count }, (_, blue) => RGB_FLAG | blue);

  test("has the commonest colour first", () => {
    expect(learned([1, 2, 2, 3, 3, 3]).colors).toEqual([3, 2, 1]);
  });

  test("takes 32 colours however alike, and no more", () => {
    const palette = learned(blues(32));
    palette.add(color("r"));
    palette.add(CLEAR);
    expect(palette.colors).toEqual(blues(32));
  });

  test("of more takes those that differ by 32 in some channel", () => {
    const [green, red] = [RGB_FLAG | 0x2000, RGB_FLAG | 0x200000];
    expect(learned([...blues(33), green - 0x100, green, red - 0x10000, red]).colors).toEqual([RGB_FLAG, RGB_FLAG | 32, green, red]);
  });

  test("goes round through its own colours and the terminal's", () => {
    const [red, unknown] = [color("r"), color("g")];
    const palette = learned([red, 1]);
    const steps = [[red, 1], [1, 1], [0, 1], [15, 1], [red, -1], [red, -2], [1, -1], [unknown, 1], [unknown, -1]];
    expect(steps.map(([pixel, by]) => palette.after(pixel, by))).toEqual([1, 0, 2, red, 15, 14, red, red, 15]);
  });
});

describe("cells", () => {
  const cellsOf = (text) => new CellMedium(new Document(parseSprite(text)));

  test("a new square is half the screen high, and fits a narrow or a low one", () => {
    expect([[80, 20], [10, 20], [80, 3], [1, 1]].map(([width, height]) => shapeRowsIn({ width, height }))).toEqual([12, 5, 3, 1]);
  });

  test("a new box or ellipse begins at the cursor, at its usual size", () => {
    const bounds = ["box", "ellipse"].map((kind) => cellsOf("x").boundsForNew(kind, { x: 3, y: 2 }, rect(0, 0, 80, 20)));
    expect(bounds).toEqual([rect(3, 2, 12, 3), rect(3, 2, 14, 7)]);
  });

  test("boxes and lines take the file's own pens, unless one is chosen", () => {
    const medium = cellsOf("╔═══╗   ╔═══╗\n║ a ║━━▶║ b ║\n╚═══╝   ╚═══╝");
    expect(["box", "text", "arrow", "star"].map((kind) => medium.brushFor({}, kind).pen)).toEqual(["double", "double", "heavy", undefined]);
    expect(medium.brushFor({ pen: "#" }, "box").pen).toBe("#");
    expect(cellsOf("x").brushFor({}, "line").pen).toBe("single");
  });

  test("the eyedropper takes a wide character by either half, and nothing from a blank", () => {
    const medium = cellsOf("a\x1b[31;44m猫\x1b[0m b");
    const samples = [0, 2, 3].map((x) => medium.sample({ x, y: 0 }, { pen: "#" }));
    expect(samples).toEqual([{ pen: "a", fg: "default" }, { pen: "猫", fg: 1, bg: 4 }, { pen: "#" }]);
  });
});
