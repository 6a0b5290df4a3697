import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadSprite, parseSprite } from "../../../src/sprites/read.js";
import { click, ctrl, drag, KEY, paste, press, release } from "../../support/commands.js";
import { chunk, enlarged, framesOf, gif, jpeg, lettersOf, png, pngLetters, rawPng } from "../../support/images.js";
import { playground } from "../support.js";

const { enter: ENTER, escape: ESC } = KEY;
const SAVE = ctrl("s");
const RED = `C#f00${ENTER}`;

/** A playground on an image, or on any other file. */
function editing(content, name = "a.png", more = {}) {
  const app = playground({ files: { [name]: Array.isArray(content) ? png(content) : content }, name, ...more });
  return Object.assign(app, {
    pixels: (frame = app.editor.document.index) => lettersOf(app.editor.frames[frame].grid, app.editor.medium.size),
    bytes: (file = name) => readFileSync(join(app.folder, file)),
  });
}

const blank = (width, height) => Array(height).fill(".".repeat(width));
const dragOver = (x, y, toX, toY) => press(2 * x, y + 2) + drag(2 * toX + 1, toY + 2) + release(2 * toX + 1, toY + 2);

describe("the screen", () => {
  test("shows each pixel as two columns, beside the colours, the picture at life size and the frames", () => {
    const frames = [["rrrr..", "r..r..", "gggg..", "......"], ["..rrrr", "..r..r", "..gggg", "......"]];
    const app = editing(gif(6, 4, frames.map((rows) => ({ rows, disposal: 2 }))), "a.gif", { width: 60, height: 18 });
    app.type("Mjl");
    expect(app.text()).toMatchInlineSnapshot(`
      "d Brush▾  / Line▾  s Square t Triangle▾  w Text▾  v Select
      ▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄  Menu Colour Mirror Save Undo Pixels Solid
      ████████· ·   C Colours
      ██[] ▕██()·   0·· 1██ 2██
      ████████· ·
      · ·  ▕▏ · ·   Z Size 6x4
                    █▀▀█
                    ▀▀▀▀

                    N Copy the frame
                     1      2
                    █▀▀█     █▀▀█
                    ▀▀▀▀     ▀▀▀▀



       brush | mirror | #ff0000 | 1,1 | frame 1/2 100ms     a.gif
      q: Quit   Enter: Paint   Space: Pen down   f: Fill   ?: Keys"
    `);
    const preview = () => app.screen().slice(6, 8).map((row) => row.slice(14, 21)).join();
    const first = preview();
    app.wait(100);
    expect(preview()).not.toBe(first);
    app.wait(100);
    expect(preview()).toBe(first);
    app.type(click(23, 12));
    expect(app.pixels()).toEqual(frames[1]);
  });

  test("z goes there and back without a change, and nothing runs on a still picture", () => {
    const app = editing("+--+\n|hi|\n+--+\n", "a.txt");
    app.type("jlz");
    expect(app.text()).toContain("brush | pixels | bright-blue | 1,2 |");
    expect(app.screen()[4].slice(0, 10)).toBe("| h]i | · ");
    expect(app.view.deadline).toBe(Infinity);
    app.type("z", SAVE);
    expect(app.text()).toMatch(/\| 1,1 \|.*\nNo changes to save/);
  });

  test("scrolls, so that the keys and the mouse reach every pixel", () => {
    const app = editing(blank(60, 41));
    app.type(RED, "L".repeat(20), "J".repeat(20), ENTER, click(0, 2));
    const { x, y } = app.editor.viewport;
    expect([x > 0, y]).toEqual([true, 21]);
    expect(app.pixels().flatMap((row, line) => (row.includes("r") ? [[row.indexOf("r"), line]] : []))).toEqual([[x, y], [59, 40]]);
  });

  test("survives any keys at any size, and undo takes them all back", () => {
    const keys = fc.constantFrom(..."hjklHJKLstbo@#/~deifvVyxp|_Mz01%[]nNX,.+-{}uUFrcwW*", ENTER, " ", ESC, KEY.delete, KEY.backspace, KEY.shiftDown, KEY.shiftRight, dragOver(0, 0, 3, 2), click(3, 3), paste("a日"));
    const rows = [".rg..", "bwky.", "r..b."];
    fc.assert(fc.property(fc.array(keys, { maxLength: 40, size: "max" }), fc.integer({ min: 1, max: 90 }), fc.integer({ min: 1, max: 26 }), (typed, width, height) => {
      const app = editing(rows, "a.png", { width, height });
      app.type(...typed, ESC, ESC, ESC);
      app.editor.finish();
      while (app.editor.document.history.undo());
      app.editor.usePixels(true);
      expect(app.pixels()).toEqual(rows);
    }), { numRuns: 60 });
  });
});

describe("the tools", () => {
  test("the brush and the eraser reach either half of a cell", () => {
    const app = editing(blank(4, 3));
    app.type(RED, "j", ENTER, "C#00f", ENTER, "k", " ll ", dragOver(3, 0, 3, 2));
    expect(app.pixels()).toEqual(["bbbb", "r..b", "...b"]);
    app.type("e", click(2, 2), "\x1b[<2;8;4M\x1b[<2;8;4m");
    expect(app.pixels()).toEqual(["b.bb", "r...", "...b"]);
  });

  test("a stroke stops at the edge, and a click beside the canvas does nothing", () => {
    const app = editing(blank(3, 3), "a.png", { width: 30 });
    app.type(RED, press(0, 2), drag(14, 2), drag(14, 4), release(14, 4), "f", click(0, 9));
    expect(app.pixels()).toEqual(["rrr", "...", "..."]);
  });

  test("the fill keeps to the canvas, and may be transparent; the eyedropper takes either", () => {
    const app = editing(["..g.", ".g..", "g..b"]);
    app.type(RED, "f", ENTER, "i", click(6, 2), "f", click(6, 4));
    expect(app.pixels()).toEqual(["rrg.", "rg..", "g..."]);
    app.type("i", click(2, 3), click(6, 2));
    expect(app.pixels()[0]).toBe("rrgg");
  });

  test("digits and brackets pick the picture's own colours, which keep their places", () => {
    const app = editing(["ggg", "bb.", "r.."]);
    app.type("3", ENTER, "l", ENTER, "l", ENTER, "j1", ENTER, "j]", ENTER, "hh0", ENTER, "4");
    expect(app.pixels()).toEqual(["rrr", "bbg", "..b"]);
    expect(app.text()).toContain("The picture has no colour 4 yet.");
    app.type("C#ffe010", ENTER, ENTER, "1l4", ENTER);
    expect(app.pixels()[2]).toBe("yyb");
  });

  test("the palette of a photo has colours that differ", () => {
    const app = editing(rawPng([Array.from({ length: 80 }, (_, x) => (x < 79 ? [255, 255, 255 - (x >> 1), 255] : [255, 0, 0, 255]))]));
    app.type("3", ENTER);
    expect(app.pixels()[0][0]).toBe("r");
  });

  test.each(["s", "o", "t", "@"])("%s is as wide as it is tall, and is dragged over the one that floats", (key) => {
    const app = editing(blank(11, 11));
    app.type(RED, key, dragOver(2, 2, 10, 10));
    expect(app.pixels().slice(1).map((row) => row.slice(1)).join("\n")).toMatchSnapshot();
  });

  test("a shape keeps its proportions as it turns", () => {
    const app = editing(blank(11, 11));
    app.type(RED, "Ft", "r".repeat(6), ENTER);
    const rows = app.pixels().filter((row) => row.includes("r"));
    expect([rows.length, Math.max(...rows.map((row) => row.replaceAll(".", "").length))]).toEqual([9, 8]);
  });

  test.each([
    [6, ["r....r", "rb..br", "yyyyyy"]],
    [5, ["r...r", "rb.br", "yyyyy"]],
  ])("the mirror doubles strokes, fills and erasing on a canvas of %i", (width, wanted) => {
    const app = editing([".".repeat(width), "g".repeat(width), `..k${".".repeat(width - 3)}`.replace("k.", width % 2 ? "k." : "kk")]);
    app.type("M", RED, " j ", "C#00f", ENTER, "l", ENTER, "le", ENTER, "C#ffe010", ENTER, "fj", ENTER, "h", ENTER);
    expect(app.pixels()).toEqual(wanted);
  });

  test("a selection moves and flips by the pixel, over what is there and within the canvas", () => {
    const app = editing(["rg..", "b...", ".y..", "....", "...."]);
    app.type("vlj", ENTER, "j");
    expect(app.pixels()).toEqual(["....", "rg..", "by..", "....", "...."]);
    app.type("|_", "JL", ENTER);
    expect(app.pixels()).toEqual(["....", "....", ".y..", "...b", "..gr"]);
    app.type("u|");
    expect(app.pixels()).toEqual(["..gr", "...b", "..y.", "....", "...."]);
  });

  test("the clipboard goes between cells and pixels, and a stamp that is too large grows the canvas", () => {
    const app = editing(["r.", "g."]);
    app.type("Vyzlllp", ENTER, "z");
    expect(app.pixels()).toEqual(["r..r", "g..g"]);
    app.type("mfrog", ENTER, ENTER);
    expect(app.editor.medium.size).toEqual({ width: 16, height: 13 });
  });

  test("without colours, shades tell the pixels apart", () => {
    const app = editing([".kgw"]);
    app.view.terminal = { colors: "none" };
    expect(app.screen()[2].slice(0, 8)).toBe("[]░░▒▒██");
  });

  test("the size, rows, columns and a colour change in every frame, in one step each", () => {
    const app = editing(gif(2, 2, [{ rows: ["rg", "br"], disposal: 2 }, { rows: [".r", "y."] }]), "a.gif");
    const both = () => [app.pixels(0), app.pixels(1)];
    app.type(`Z3x1${ENTER}`);
    expect(both()).toEqual([["rg."], [".r."]]);
    app.type("uj+l}");
    expect(both()).toEqual([["r.g", "...", "b.r"], ["..r", "...", "y.."]]);
    app.type("-{hk0%");
    expect(both()).toEqual([[".g", "b."], ["..", "y."]]);
    app.type("u");
    expect([app.editor.document.index, ...both()]).toEqual([0, ["rg", "br"], [".r", "y."]]);
    app.type(`Zbig${ENTER}`);
    expect(app.said()).toContain('bad size "big"');
  });
});

describe("text among the pixels", () => {
  const face = () => {
    const app = editing(["rrrrr.", "rrrrr.", "rrrrr.", "rrrrr.", "......"]);
    app.type("ljjw", "o.>", ESC);
    return app;
  };

  test("takes the colour behind it, and stays readable", () => {
    const app = face();
    expect(app.picture()).toEqual(["█████", "█o.>█"]);
    expect(app.editor.document.grid.getStyle(1, 1)).toEqual({ fg: 0x1ffffff, bg: 0x1ff0000 });
  });

  test("survives the fill, the brush, a move and a flip", () => {
    const app = face();
    app.type("C#00f", ENTER, "f", ENTER, "d", dragOver(0, 2, 4, 2), "V", ENTER, "lj|", ENTER);
    expect(app.picture()).toEqual([" ▄▄▄▄▄", " █<.o█", " ▀▀▀▀▀"]);
    expect(app.pixels()).toEqual(["......", ...Array(4).fill(".bbbbb")]);
  });

  test("goes first under the eraser, and leaves no hole", () => {
    const app = face();
    app.type("he", ENTER, "w", KEY.backspace, ESC);
    expect(app.picture()).toEqual(["█████", "█o███"]);
  });
});

describe("saving", () => {
  const ART = [".rg.", "bwky", "r..b"];
  const EDITED = ["rrg.", "bwky", "r..b"];

  test("a new drawing is a sprite with its canvas, and opens in pixel mode again", () => {
    const app = playground();
    app.type(`zZ4x3${ENTER}`, RED, "Hk", ENTER, `S${join(app.folder, "a")}${ENTER}`);
    expect(app.read("a.sprite")).toMatchInlineSnapshot(`
      "@sprite
      color: #ff0000
      pixels: 4x3
      spaces: clear

      --- frame
      ▀
      "
    `);
    expect(playground({ folder: app.folder, name: "a.sprite" }).text()).toContain("Size 4x3");
  });

  test("lost work comes back with its canvas, and with what floated", () => {
    const app = playground();
    app.type(`zZ5x3${ENTER}`, RED, "jj/kl");
    app.view.interrupted();
    const again = playground({ folder: app.folder });
    again.type("R", ENTER);
    expect(lettersOf(again.editor.document.grid, again.editor.medium.size)).toEqual([".....", ".r...", "r...."]);
  });

  test("a PNG is saved as it was: enlarged, with its credits, and untouched if the edits are undone", () => {
    const credit = chunk("tEXt", Buffer.from("Author\0someone"));
    const original = png(enlarged(ART, 3), { chunks: [credit] });
    const app = editing(original);
    app.type(RED, ENTER, SAVE);
    expect(pngLetters(app.bytes())).toEqual(enlarged(EDITED, 3));
    expect(app.bytes().includes(credit)).toBe(true);
    app.type("u", SAVE);
    expect(app.bytes()).toEqual(original);
  });

  test("an empty file with the name of an image becomes one", () => {
    const app = editing("");
    app.editor.usePixels(true);
    app.type(RED, ENTER, SAVE);
    expect(pngLetters(app.bytes())[0]).toBe(`r${".".repeat(15)}`);
  });

  test("enlarged art that was opened at its full width loses nothing", () => {
    const app = editing(enlarged(ART, 2), "a.png", { options: { width: 8 } });
    app.type(RED, ENTER, SAVE);
    expect(pngLetters(app.bytes())[0]).toBe("r.rrgg..");
  });

  test("a sheet stays a sheet, and a GIF keeps its timing and its comments", () => {
    const sheet = editing(["r...g.", "....g."], "a.png", { options: { sheet: { width: 2, height: 2 } } });
    sheet.type(RED, ".l", ENTER, SAVE);
    expect(pngLetters(sheet.bytes())).toEqual(["r...gr", "....g."]);
    sheet.type("NN", SAVE);
    expect(pngLetters(sheet.bytes())).toEqual(["r.grgr", "..g.g.", "gr....", "g....."]);
    sheet.type(`D1s${ENTER}`, SAVE);
    expect(sheet.said()).toContain("cannot hold these frame times");
    const commented = Buffer.concat([gif(4, 3, [{ rows: ART, delay: 7 }, { rows: ["y"], delay: 30 }]).subarray(0, -1), Buffer.from("\x21\xfe\x05CC-BY\0\x3b", "latin1")]);
    const film = editing(commented, "a.gif");
    film.type(RED, ENTER, SAVE);
    expect(film.bytes().includes("CC-BY")).toBe(true);
    expect(framesOf(loadSprite(film.path))).toEqual([EDITED, ["yrg.", "bwky", "r..b"]]);
    expect(loadSprite(film.path).frames.map(({ duration }) => duration.min)).toEqual([70, 300]);
  });

  test.each([
    ["text", png(ART), `wx${ESC}`, "cannot hold text; a .sprite file can"],
    ["a frame", png(ART), "N", "cannot hold more than one frame"],
    ["its size", png(["rgb".repeat(40)]), "", "scaled to be opened, so saving makes its 120x1 pixels 80x1"],
    ["translucence", rawPng([[[9, 9, 9, 255], [0, 0, 255, 200]]]), "", "loses its half-transparent pixels"],
    ["depth", rawPng([[[9, 9, 9]]], { type: 2, depth: 16 }), "", "loses its 16-bit colour"],
    ["its animation", png(ART, { chunks: [chunk("acTL", Array(8).fill(0))] }), "", "loses its animation"],
    ["its loops", gif(1, 1, [{ rows: ["g"] }, { rows: ["b"] }], { loops: false }), "", "loses its number of loops"],
    ["a time", gif(1, 1, [{ rows: ["g"] }, { rows: ["b"] }]), `D1s..2s${ENTER}`, "cannot hold these frame times"],
    ["its kind", jpeg(ART), "", "File: "],
  ])("an image that would lose %s is asked about", (_, bytes, keys, question) => {
    const app = editing(bytes);
    app.type(RED, ENTER, keys, SAVE);
    expect(app.said()).toContain(question);
    expect(app.bytes()).toEqual(bytes);
  });

  test("a new image is an export of the screen, or for pixel art a choice", () => {
    const text = editing("hi\n", "a.txt");
    text.type(`S${join(text.folder, "b.png")}${ENTER}`);
    expect(text.text()).toContain("Exported");
    expect(pngLetters(text.bytes("b.png"))[0]).toHaveLength(16);
    const art = editing(ART);
    art.type(`S${join(art.folder, "b.gif")}${ENTER}l`, `S${join(art.folder, "c.png")}${ENTER}`, ENTER);
    expect(art.bytes("b.gif").readUInt16LE(6)).toBe(32);
    expect(framesOf(parseSprite(art.bytes("c.png")))).toEqual([ART]);
    expect(art.text()).toContain("Saved");
    art.type(`wx${ESC}S${join(art.folder, "d.png")}${ENTER}`, ENTER);
    expect(pngLetters(art.bytes("d.png"))[0]).toHaveLength(32);
  });
});
