import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { loadSprite } from "../../../src/index.js";
import { toSprite } from "../../../src/playground/model/as-sprite.js";
import { click, ctrl, drag, KEY, paste, press, release, run } from "../../support/commands.js";
import { cellsOf } from "../../support/screen.js";
import { playground } from "../support.js";

const { enter, escape: esc, tab } = KEY;
const SAVE = ctrl("s");
/** In the picture's own cells. */
const at = (x, y) => click(x, y + 2);
const stroke = (x, y, toX, toY) => press(x, y + 2) + drag(toX, toY + 2) + release(toX, toY + 2);
const shiftClick = (x, y) => `\x1b[<4;${x + 1};${y + 3}M\x1b[<4;${x + 1};${y + 3}m`;

const script = (lines, options = {}) => {
  const app = playground({ files: { "a.draw": `${lines.join("\n")}\n` }, name: "a.draw", ...options });
  return Object.assign(app, { saved: () => app.type(SAVE) && app.read().trimEnd().split("\n") });
};
const text = (content) => playground({ files: { "a.txt": content }, name: "a.txt" });
const printed = (...args) => run("draw", args).stdout;
const lines = (rows) => `${rows.join("\n")}\n`;

const SCENE = ["# Home", "box 20x6 --pen . --fill", "circle --size 3 --at 12,0 --pen o --fill  # sun", "triangle --size 3 --at 2,2 --pen A"];

describe("an object", () => {
  test("is dragged, and what it covered shows again", () => {
    const app = script(SCENE);
    app.type(stroke(14, 1, 6, 2));
    expect(app.picture()).toMatchInlineSnapshot(`
      [
        "....................",
        ".....oooo...........",
        "....Aooooo..........",
        "...A.Aooo...........",
        "..AAAAA.............",
        "....................",
      ]
    `);
    expect(app.saved()).toEqual(SCENE.with(2, "circle --size 3 --at 4,1 --pen o --fill  # sun"));
    app.type("u");
    expect(app.saved()).toEqual(SCENE);
  });

  test("is picked up with Enter, moved and sized by keys as one step, and put back with Esc", () => {
    const app = script(SCENE);
    app.type("lllljj", enter, "ll", KEY.shiftDown, KEY.shiftRight, enter);
    expect(app.saved().at(-1)).toBe("triangle --size 4 --at 4,2 --pen A");
    app.type(enter, "jjj", esc, "u");
    expect(app.saved()).toEqual(SCENE);
  });

  test("shows its handles, which size it and turn it", () => {
    const app = script(["ellipse 8x3 --at 2,1 --pen o"]);
    app.type(at(5, 1));
    expect(app.screen().slice(3, 6)).toEqual(["  □oooooo□ ↻", "  o      o", "  □oooooo□"]);
    app.type(stroke(2, 1, 0, 0));
    expect(app.saved()).toEqual(["ellipse 10x4 --pen o"]);
    app.type(at(5, 0), stroke(11, 0, 9, 5));
    expect(app.saved()[0]).toMatch(/^ellipse 10x4 --at \d+,\d+ --pen o --turn 75$/);
  });

  test("has a handle for each point, which G steps through", () => {
    const app = script(["polygon 0,0 8,0 4,3", "curve 10,0 14,3 18,0 10,0"]);
    app.type(tab, "GG", "l", "G", "j", enter, at(14, 3), stroke(10, 0, 11, 1));
    expect(app.saved()).toEqual(["polygon 0,0 9,0 4,4", "curve 11,1 14,3 18,0 11,1"]);
    app.editor.goTo({ x: 4, y: 4 });
    app.type("Gh", enter);
    expect(app.saved()[0]).toBe("polygon 0,0 9,0 3,4");
  });

  test("takes a pen, a colour and a fill, each as one step, and a click alone changes nothing", () => {
    const app = script(["square --size 3 --pen half --color red"]);
    app.type(at(0, 0));
    expect(app.screen().at(-2)).toMatch(/square 6x3 \| pen half \| red .* a\.draw$/);
    app.type("]F");
    expect(app.saved()).toEqual(["square --size 3 --pen half --color green --fill"]);
    app.type("u");
    expect(app.saved()).toEqual(["square --size 3 --pen half --color green"]);
  });

  test("goes forward and back past what it overlaps", () => {
    const [a, far, b, c] = ["text aaaa", "text far --at 0,5", "text bbb", "text cc"];
    const app = script([a, far, b, c]);
    app.type(at(3, 0), "^");
    expect(app.picture()[0]).toBe("ccaa");
    app.type("!^");
    expect([app.picture()[0], app.screen().at(-1)]).toEqual(["aaaa", "Nothing is in front of it."]);
    app.type("&");
    expect(app.saved()).toEqual([far, b, a, c]);
    app.type(at(3, 0), "$");
    expect(app.saved()).toEqual([a, far, b, c]);
  });

  test("is copied and deleted with the fill that was made in it", () => {
    const app = script(["box 5x3"]);
    app.type("f", at(2, 1), "M", at(2, 1), '"', "llll", enter);
    expect(app.picture()).toEqual(["┌───┐", "│***│ ┌───┐", "└───┘ │***│", "      └───┘"]);
    app.type(at(0, 0), KEY.delete, at(8, 2), KEY.shiftRight, enter);
    expect(app.picture()).toEqual(["", "      ┌────┐", "      │****│", "      └────┘"]);
    expect(app.saved()).toEqual(["box 6x3 --at 6,1", "fill 3,1 --within 6x3 --at 6,1 --color bright-blue"]);
  });

  test("is cut and pasted as an object, in one step", () => {
    const app = script(["star --size 5", "text hi --at 20,0"]);
    app.type(at(20, 0), "x", "jp", "l", enter);
    expect(app.saved()).toEqual(["star --size 5", "text hi --at 21,1"]);
    app.type("u");
    expect(app.saved()).toEqual(["star --size 5"]);
  });

  test("that was just drawn with the mouse is chosen", () => {
    const app = playground({ name: "a.draw" });
    app.type("o", stroke(21, 1, 30, 4), "]", "l", stroke(40, 0, 25, 2), KEY.delete, SAVE);
    expect(app.read()).toBe("ellipse 10x4 --at 22,1 --color bright-magenta\n");
  });

  test("gets other words by a double click, and a box grows round its label", () => {
    const app = script(["box 7x3 --label a", "text Hello --at 0,4 --color red", "text x --at 0,6 --size 2"]);
    app.type(at(3, 1), at(3, 1), "pi v2", esc, at(1, 4), at(1, 4), KEY.backspace, "!", at(30, 0));
    expect(app.saved().slice(0, 2)).toEqual(["box 10x3 --label 'api v2'", "text 'Hell!' --at 0,4 --color red"]);
  });

  test("that is text on a solid shape has that colour behind it, unless it would not show", () => {
    const app = script(["box 6x2 --pen half --fill --color green", "text 'a b' --at 4,0", "text c --at 0,1 --color green"]);
    const behind = (x, y) => app.editor.document.grid.getStyle(x, y).bg;
    expect([behind(4, 0), behind(5, 0), behind(6, 0), behind(0, 1)]).toEqual([2, 2, undefined, undefined]);
    expect(script(["box 4x2 --pen half --fill --color green", "text $'abc\\nd'"]).picture()).toEqual(["abc█", "d███"]);
  });

  test("is picked inside its outline, unless something stands in it", () => {
    const app = script(["box 30x9 --pen . --fill", "box 9x5 --at 1,1", "box 12x5 --at 15,1", "text x --at 17,2"]);
    const pickedAt = (x, y) => app.type(at(x, y)) && app.screen().at(-2).split("|")[0].trim();
    expect([pickedAt(4, 3), pickedAt(17, 2), pickedAt(22, 4), pickedAt(40, 4)]).toEqual(["box 9x5", "text 1x1", "box 30x9", "move"]);
  });

  test("that is a stamped sprite is named, from the script's folder, for as long as it is itself", () => {
    const app = playground({ files: { "art/a.draw": "sprite ../cat.txt\nsprite sun --at 9,0\n", "cat.txt": "/o)\n" }, name: "art/a.draw" });
    app.type(at(0, 0), "]l", enter, "S", join(app.folder, "b.draw"), enter);
    expect(app.read("b.draw")).toBe("sprite cat.txt --at 1,0 --color black\nsprite sun --at 9,0\n");
    app.type(at(1, 0), "|", SAVE);
    expect(app.read("b.draw")).toBe("art '(o\\' --at 1,0 --color black\nsprite sun --at 9,0\n");
  });
});

describe("several", () => {
  const THREE = ["text one --at 4,1", "text three --at 8,3", "text far --at 30,0"];

  test("are chosen by a drag round them, by Shift and by a selection, and move, align and take a colour together", () => {
    for (const choose of [stroke(2, 0, 14, 4), at(4, 1) + shiftClick(30, 0) + shiftClick(8, 3) + shiftClick(31, 0), `v${"l".repeat(14)}jjjj${enter}`]) {
      const app = script(THREE);
      app.type(choose, "j", "E", "r", "]]");
      expect(app.saved()).toEqual(["text one --at 10,2 --color red", "text three --at 8,4 --color red", THREE[2]]);
    }
  });

  test("a selection leaves no hole in the sky", () => {
    const app = script(SCENE);
    app.type("v", stroke(11, 0, 18, 3), stroke(14, 1, 15, 3));
    expect(app.saved()).toEqual(SCENE.with(2, "circle --size 3 --at 13,2 --pen o --fill  # sun"));
  });

  test("arrows follow boxes that are objects, and a new one stops at their walls", () => {
    const app = script(["box 5x3 --label a", "box 5x3 --at 12,0 --label b", "box 5x3 --at 24,0 --label c"]);
    app.type("a", stroke(2, 1, 14, 1), stroke(13, 1, 26, 1));
    expect(app.picture()[1]).toBe("│ a ├──────►│ b ├──────►│ c │");
    app.type("M", at(0, 0), shiftClick(12, 0), "jjj", enter);
    expect(app.picture()).toMatchInlineSnapshot(`
      [
        "                        ┌───┐",
        "                   ┌───►│ c │",
        "                   │    └───┘",
        "┌───┐       ┌───┐  │",
        "│ a ├──────►│ b ├──┘",
        "└───┘       └───┘",
      ]
    `);
  });

  test("boxes of a text diagram move together with their arrows", () => {
    const app = text(lines(["+---+   +---+   +---+", "| a |-->| b |-->| c |", "+---+   +---+   +---+", "  |", "  v", "+---+", "| d |", "+---+"]));
    app.type("v", stroke(13, 2, 0, 0), stroke(2, 1, 2, 2));
    expect(app.screen().join("\n")).toContain("Left where it last fitted: there is no way round");
    app.type(esc, stroke(21, 2, 7, 0), stroke(10, 1, 14, 4));
    expect(app.picture()).toEqual([
      "+---+",
      "| a |--+",
      "+---+  |",
      "  |    |    +---+   +---+",
      "  v    +--->| b |-->| c |",
      "+---+       +---+   +---+",
      "| d |",
      "+---+",
    ]);
  });
});

describe("in plain text", () => {
  test.each([
    ["triangle"], ["triangle", "--fill", "--pen", "half"], ["triangle", "--pen", "sketch"], ["circle"], ["circle", "--pen", "braille"],
    ["circle", "--pen", "rounded"], ["circle", "--fill"], ["star"], ["star", "--points", "6", "--pen", "#"], ["star", "--fill", "--pen", "braille"],
  ])("a printed %s %s %s %s is picked up by any of its cells, and sized as that shape", (...args) => {
    const [small, large] = ["7", "9"].map((size) => printed(...args, "--size", size));
    const cells = small.split("\n").flatMap((row, y) => [...row].flatMap((char, x) => (char === " " ? [] : { x, y })));
    for (const cell of [cells[0], cells[cells.length >> 1], cells.at(-1)]) {
      const app = text(small);
      app.editor.goTo(cell);
      app.type("M", KEY.shiftDown.repeat(2), KEY.shiftRight.repeat({ triangle: 2, circle: 4, star: 0 }[args[0]]), SAVE);
      expect(app.read().trimEnd()).toBe(large.trimEnd());
    }
  });

  test("a triangle of any corners has them as handles", () => {
    const app = text(printed("triangle", "0,0", "20,3", "6,9"));
    app.type("M", at(0, 0), stroke(6, 9, 2, 6));
    expect(lines(app.picture())).toBe(printed("triangle", "0,0", "20,3", "2,6"));
  });

  test("any other island moves whole, and its neighbour stays", () => {
    const cat = [" /\\_/\\", "(  o  )", " |---|~"];
    const app = text(lines([...cat.map((row) => `${row.padEnd(12)}x`)]));
    app.type("M", stroke(3, 1, 4, 3), SAVE);
    expect(app.read()).toBe(lines(["            x", "            x", `  ${cat[0].trim()}     x`, ` ${cat[1]}`, ` ${cat[2]}`]));
    expect(app.screen().at(-1)).toMatch(/Saved .*a\.txt/);
  });

  test("a box of a diagram takes a colour and keeps its arrow", () => {
    const app = text(lines(["┌───┐  ┌───┐", "│ a ├─►│ b │", "└───┘  └───┘"]));
    app.type(at(0, 0), "]]");
    expect([0, 2, 5].map((x) => app.editor.document.grid.getStyle(x, 1).fg)).toEqual([1, 1, undefined]);
    app.type("=", "l", enter);
    expect(app.picture()).toEqual(["╔═══╗  ┌───┐", "║ a ╠─►│ b │", "╚═══╝  └───┘"]);
  });

  test("a diagram is saved as its boxes and arrows", () => {
    const app = text(lines(["┌─────┐    ┌────┐", "│ api ├───►│ db │  (new)", "└─────┘    └────┘"]));
    app.type("S", join(app.folder, "b.draw"), enter);
    expect(app.read("b.draw")).toBe(lines(["box 7x3 --label api", "box 6x3 --at 11,0 --label db", "arrow 6,1 10,1 --pen single", "text '(new)' --at 19,1"]));
  });
});

describe("its file", () => {
  test("is offered at the first save, with the reason", () => {
    const app = playground();
    app.type("t", SAVE);
    expect(app.said()).toMatch(/shapes stay shapes.*File: doodle\.draw/);
  });

  test("keeps its line ends, its encoding and its frames", () => {
    const content = (x) => Buffer.from(`\ufeff# é\r\nframe 80ms\r\ntext a\r\n\r\nframe\r\ntext b --at ${x},0`);
    const app = playground({ files: { "a.draw": content(1) }, name: "a.draw" });
    app.type(".", tab, "l", SAVE);
    expect(readFileSync(app.path)).toEqual(content(2));
  });

  test("is not replaced by a copy that is only a picture", () => {
    const app = script(SCENE);
    app.type(tab, "l", "S", join(app.folder, "b.sprite"), enter);
    expect(app.screen().slice(-2).join()).toMatch(/a\.draw unsaved.*Exported/);
  });

  test("shows when it is saved elsewhere, with the changes made here, and undo takes that back", async () => {
    const app = script(["text a", "text b --at 0,1"]);
    app.type(tab, "ll", enter);
    writeFileSync(app.path, "text a\n# theirs\ntext B --at 0,1\n");
    await vi.waitFor(() => expect(app.picture()).toEqual(["  a", "B"]), 10_000);
    expect(app.saved()).toEqual(["text a --at 2,0", "# theirs", "text B --at 0,1"]);
    app.type("u");
    expect(app.picture()).toEqual(["  a", "b"]);
  });

  test.each([["text a --at 9,9\n", "a line that you changed here was changed there too"], ["text a\nbx\n", "a.draw:2: unknown command"]])(
    "is not overwritten unasked after %j",
    async (theirs, reason) => {
      const app = script(["text a"]);
      app.type(tab, "l", enter);
      writeFileSync(app.path, theirs);
      await vi.waitFor(() => expect(app.screen().at(-1)).toContain(reason), 10_000);
      app.type(SAVE);
      expect([app.said(), app.read(), app.picture()]).toEqual([expect.stringContaining("has changed on the disk"), theirs, [" a"]]);
    },
  );

  test("comes back after a crash with its objects and its comments", () => {
    const lost = script(SCENE);
    lost.type(stroke(14, 1, 6, 2), "b");
    lost.view.interrupted();
    const app = playground({ folder: lost.folder, name: "a.draw" });
    app.type(enter, at(4, 2), SAVE);
    expect(app.read()).toBe(lines([...SCENE.with(2, "circle --size 3 --at 4,1 --pen o --fill  # sun"), "box 12x3 --at 6,2"]));
  });

  test("so do the objects on a text file, and the cells that they cover", () => {
    const lost = text("under it\n");
    lost.type("wXXXX", esc);
    lost.view.interrupted();
    const app = playground({ folder: lost.folder, name: "a.txt" });
    app.type(enter, "M", stroke(0, 0, 0, 1));
    expect(app.picture()).toEqual(["under it", "XXXX"]);
  });

  test("draws no file outside a pet's folder, and does not draw itself for ever", () => {
    const app = playground({ files: { "a.draw": "sprite a.draw\n", "x.txt": "x" } });
    expect(() => loadSprite(join(app.folder, "a.draw"))).toThrow("scripts draw each other more than 4 deep");
    mkdirSync(join(app.folder, "pet"));
    writeFileSync(join(app.folder, "pet/idle.draw"), "sprite ../x.txt\n");
    expect(run("draw", ["check", "pet"], { cwd: app.folder }).stderr).toContain("only files of its own folder");
  });
});

describe("stumbles", () => {
  test("after w and a click, typing goes on there", () => {
    const app = playground();
    app.type("s", enter, "w", at(1, 0), "nice cat", esc);
    expect(app.picture()[0]).toBe(" nice cat");
    expect(app.picture().filter((row) => row.includes("*"))).toHaveLength(12);
  });

  test("a double click on a box of a diagram edits its label, which in an empty box is in the middle", () => {
    const app = text(lines(["┌───────────┐", "│           │", "└───────────┘"]));
    app.type(at(9, 1), at(9, 1), "cache", esc);
    expect(app.picture()[1]).toBe("│   cache   │");
  });

  test("a frame's label goes where there is room for it", () => {
    const app = text(lines(["┌───────┼─────────┐", "│       ▼         │", "│  ┌──────────┐   │", "│  │ Queue    │   │", "│  └──────────┘   │", "└─────────────────┘"]));
    app.type(at(0, 2), "wBackend", esc);
    expect(app.picture()[1]).toContain("Backend");
  });

  test("an arrow from nowhere stops at the wall of a box", () => {
    const app = text(lines(["        ┌────────┐", "        │ Worker │", "        └────────┘"]));
    app.type("a", stroke(1, 1, 13, 1));
    expect(app.picture()[1]).toBe(" ──────►│ Worker │");
  });

  test("clearing says so, and names undo", () => {
    const app = script(SCENE);
    app.type("c");
    expect([app.picture(), app.screen().at(-1)]).toEqual([[], "Cleared the picture. u: Undo"]);
  });

  test("a new shape goes beside the others", () => {
    const app = playground();
    app.type("s", enter, "t", enter, "o", enter);
    const [square, triangle, ellipse] = app.editor.document.scene.items.map(({ figure: { points } }) => points);
    for (const [a, b] of [[square, triangle], [square, ellipse], [triangle, ellipse]])
      expect(a[1].x < b[0].x || b[1].x < a[0].x || a[1].y < b[0].y || b[1].y < a[0].y).toBe(true);
  });

  test.each([["▄█▄\n", "half"], ["███\n", "█"], ["⣀⠉⣀\n", "braille"], ["words █\n", "*"]])("%j opens with the pen %s", (content, pen) => {
    expect(text(content).screen().at(-2)).toContain(`pen ${pen} `);
  });
});

test("after any keys and drags, a script of it gives the picture, and undo takes all of it back", () => {
  const cell = fc.tuple(fc.nat(24), fc.nat(8));
  const inputs = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(..."stbo@#/a~defMMMGvVyxp\"^&!$|_()r][F hjkl*zN,+}-uU", enter, enter, esc, tab, KEY.delete, KEY.backspace, KEY.shiftRight, KEY.shiftDown, KEY.shiftLeft) },
    { weight: 1, arbitrary: fc.constantFrom(`w日本 a${esc}`, `Wa${esc}`, `wb\rc${esc}`, paste("\x1b[41ma \x1b[0m日\n-b")) },
    { weight: 5, arbitrary: fc.tuple(cell, cell).map(([from, to]) => stroke(...from, ...to)) },
    { weight: 1, arbitrary: cell.map((each) => at(...each)) },
  );
  const starts = fc.constantFrom({}, { files: { "a.draw": lines(SCENE) }, name: "a.draw" }, { files: { "a.txt": "+---+  +---+\n| a |->| b |\n+---+  +---+\n (o.o)\n" }, name: "a.txt" });
  const picturesOf = (frames) => toSprite(frames, undefined, false).frames.map(({ grid }) => cellsOf(grid).map((row) => row.map((each) => (each.char === " " && each.bg === undefined && !each.reverse ? " " : each))));
  fc.assert(fc.property(starts, fc.array(inputs, { minLength: 5, maxLength: 25 }), (start, keys) => {
    const app = playground({ ...start, width: 40, height: 14 });
    const { editor } = app;
    const first = picturesOf(editor.frames);
    app.type(...keys, esc, esc);
    editor.finish();
    const last = picturesOf(editor.frames);
    const path = join(app.folder, "copy.draw");
    app.type("S", path, enter);
    expect(picturesOf(loadSprite(path).frames)).toEqual(last);
    while (editor.document.history.undo());
    expect(picturesOf(editor.frames)).toEqual(first);
    while (editor.document.history.redo());
    expect(picturesOf(editor.frames)).toEqual(last);
  }), { examples: [[{}, ["s", `wab${esc}`]]], numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 2) });
});
