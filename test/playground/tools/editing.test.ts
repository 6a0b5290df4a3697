import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Refusal } from "../../../src/diagram/draft/refusal.js";
import { parseSprite } from "../../../src/index.js";
import { toSprite } from "../../../src/playground/model/as-sprite.js";
import { Document } from "../../../src/playground/model/document.js";
import { editorOf } from "../../../src/playground/states/idle.js";
import { pasteText } from "../../../src/playground/tools/clipboard.js";
import { commandFor } from "../../../src/playground/tools/commands.js";
import { drawKeymap } from "../../../src/playground/tools/keys.js";
import { Pointer } from "../../../src/playground/tools/pointer.js";
import { click, drag, KEY, paste, press, release } from "../../support/commands.js";
import { cellsOf } from "../../support/screen.js";
import { playground } from "../support.js";

const { enter, escape: esc } = KEY;
const stroke = (x, y, toX, toY) => press(x, y + 2) + drag(toX, toY + 2) + release(toX, toY + 2);

test("the smallest comfortable screen", () => {
  const app = playground({ width: 40, height: 12 });
  app.type("t", KEY.shiftUp, KEY.shiftLeft);
  expect(app.screen()).toEqual([
    "d Brush▾ / Line▾ t Triangle▾ w Text▾ M▾",
    "▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄  Menu Colour Pen Save",
    "",
    "                  *",
    "                 * *",
    "                *   *",
    "               *     *",
    "              *********",
    "",
    "",
    " triangle * bright-blue 14,1 1/1      +",
    "Enter: Stamp   arrows: Move   ?: Keys",
  ]);
});

describe("by keyboard", () => {
  test.each([
    ["a floating shape is moved, sized and given another pen", ["b", "lj", " ", "Hh", "\t", enter], ["", " ╔═╗", " ║ ║", " ╚═╝"]],
    ["another shape key replaces it", ["sb", "\x1b[H", " H", enter], ["┌──┐", "│  │", "└──┘"]],
    ["Esc drops it", ["s", esc], []],
    ["it stops at the edges", ["b Hk ", "HHKK", "F", enter], ["┌──┐", "└──┘"]],
    ["a line bends", ["alllj", "r", enter], ["───┐", "   ▼"]],
    ["the brush draws while it is down, and a line pen turns corners", ["\t", " llj", " ", "ll*"], ["──┐", "  │ ·"]],
    ["the eraser", ["wabcd", esc, "hh", "e", enter], ["ab d"]],
    ["flood fill", ["b H", enter, "kh", "g.", enter, "f", enter], ["┌──┐", "│..│", "└──┘"]],
    ["the eyedropper", ["w#", esc, "h", "i", enter, "j", enter], ["#", "#"]],
    ["text has lines and wide characters, and its letters are not keys", ["wq日本", KEY.backspace, enter, "cs?", esc], ["q日", "cs?"]],
    ["a slip in text is mended", ["wa日cd", enter, "xyz", KEY.up, KEY.left, KEY.backspace, "b", KEY.delete, KEY.down, "!", KEY.shiftRight, esc], [" bcd", " x!yz"]],
    ["a box grows round its label", ["bw", "a longer label", enter, "2", esc], ["┌────────────────┐", "│ a longer label │", "│ 2              │", "└────────────────┘"]],
    ["a paste floats as one block", [paste("a q\r\n\tc"), "l", enter], [" a q", "         c"]],
    ["a selection moves", [paste("abc"), enter, "vl", enter, "j", enter], ["  c", "ab"]],
    ["a move that is given up puts it back", [paste("abc"), enter, KEY.shiftRight, enter, "j", esc], ["abc"]],
    ["copy and paste", [paste("ab"), enter, "vly", "jp", enter], ["ab", "ab"]],
    ["cut and paste", [paste("ab"), enter, "vx", "jp", enter], [" b", "a"]],
    ["delete", [paste("abc"), enter, "vl", KEY.delete], ["  c"]],
    ["flip", [paste("(/o\n |"), enter, "|"], ["o\\)", " |"]],
    ["a stamp from the picker", ["m", "scene/frame", enter, enter], ["╔═╗", "║ ║", "╚═╝"]],
    ["a command from the menu", [":", "one point", enter], ["*"]],
    ["undo takes back a whole stroke, and a clear", ["*j", " lll ", "cuu"], ["*"]],
    ["redo", [" lll ", "uU"], ["****"]],
  ])("%s", (_, keys, expected) => {
    const app = playground();
    app.type(...keys);
    expect(app.picture()).toEqual(expected);
  });

  test.each([
    [["C", "#f80", enter], { fg: 0x1ff8800 }],
    [["C", KEY.down, KEY.right, enter], { fg: 17 }],
    [["]]", "B", "navy", enter, enter, "B", "blue", enter], { fg: 1, bg: 4 }],
  ])("%j colours the floating shape", (keys, style) => {
    const app = playground();
    app.type("b", ...keys, enter);
    expect(app.editor.document.grid.getStyle(0, 0)).toEqual(style);
  });
});

describe("by mouse", () => {
  test("a fast drag leaves no gaps, and is one undo", () => {
    const app = playground();
    app.type(press(0, 2), drag(4, 2), drag(6, 4), release(6, 4));
    expect(app.picture()).toEqual(["*****", "     *", "      *"]);
    app.type(click(...app.find("Undo")));
    expect(app.picture()).toEqual([]);
  });

  test("shapes preview while they are dragged, and lines join", () => {
    const app = playground();
    app.type(click(...app.find("Box")), press(4, 4), drag(0, 2));
    expect(app.screen().slice(2, 5)).toEqual(["┌───┐", "│   │", "└───┘"]);
    app.type(release(0, 2), click(...app.find("Line")), stroke(2, 0, 2, 2));
    expect(app.picture()).toEqual(["┌─┬─┐", "│ │ │", "└─┴─┘"]);
  });

  test("a label that is flipped from the menu keeps its box", () => {
    const app = playground();
    app.type("bw(a", click(...app.find("Menu")), "flip sideways", enter, enter);
    expect(app.picture()).toEqual(["┌──────────┐", "│       a) │", "└──────────┘"]);
  });

  test("a selection is dragged away, and the right button erases", () => {
    const app = playground();
    app.type(paste("abcd"), enter, "v", KEY.escape, stroke(0, 0, 1, 0), stroke(0, 0, 3, 1), click(30, 9), "\x1b[<2;4;3M\x1b[<2;4;3m");
    expect(app.picture()).toEqual(["  c", "   ab"]);
  });

  test("the wheel scrolls, and resizing loses no cell", () => {
    const app = playground();
    app.type(click(70, 20), "\x1b[<65;5;5M".repeat(10), click(0, 2));
    Object.assign(app, { width: 1, height: 1 });
    app.type("l");
    expect(app.picture().map((row, y) => [row.length, y]).filter(([length]) => length)).toEqual([[71, 18], [1, 30]]);
  });
});

test("frames are added, reordered, timed, seen through and played", () => {
  const app = playground();
  const frames = () => toSprite(app.editor.frames, undefined, false).frames.map(({ grid, duration }) => `${grid.toString().trim()} ${duration.max}`);
  app.type("wa", esc, "Nwb", esc, "nwc", esc, "<", "D1s", enter);
  expect(frames()).toEqual(["a 250", "c 1000", "ab 250"]);
  app.type("O");
  expect([app.screen()[2], app.grid().getStyle(0, 2).dim]).toEqual(["a c", true]);
  app.type("P");
  app.wait(1300);
  expect(app.screen()[2]).toBe("ab");
  app.type("X");
  expect(frames()).toHaveLength(3);
  app.type("X");
  expect(frames()).toEqual(["a 250", "ab 250"]);
});

test("after any actions, undoing all gives the start and redoing all gives the end", () => {
  const commands = drawKeymap().actions.map((action) => (editor) => commandFor(editor, action)?.(editor));
  const pictures = ["\x1b[31m日本語\nxyz", "┌──┐ x ┌──┐\n│日├──►│b │\n└┬─┘   └──┘\n │ y    ▲\n └──────┘"];
  const at = fc.record({ x: fc.nat(14), y: fc.nat(6) });
  const steps = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...commands) },
    { weight: 1, arbitrary: fc.constantFrom("日本", "a\n b").map((text) => (editor) => pasteText(editor, text)) },
    { weight: 1, arbitrary: at.map((cell) => (_, pointer) => pointer.handle({ kind: "press" }, cell, true, 0)) },
    { weight: 1, arbitrary: at.map((cell) => (_, pointer) => pointer.handle({ kind: "drag" }, cell, true, 0)) },
    { weight: 1, arbitrary: fc.constant((_, pointer) => pointer.handle({ kind: "release" }, { x: 0, y: 0 }, true, 0)) },
  );
  fc.assert(fc.property(fc.constantFrom(...pictures), fc.array(steps, { maxLength: 60, size: "max" }), (picture, actions) => {
    const editor = editorOf(new Document(parseSprite(picture)));
    const pointer = new Pointer(editor);
    const { history } = editor.document;
    const snapshot = () => toSprite(editor.frames, undefined, false).frames.map(({ grid, duration }) => [cellsOf(grid), duration]);
    const start = snapshot();
    editor.viewport.resize({ width: 16, height: 8 });
    for (const action of actions) {
      try {
        action(editor, pointer);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }
    editor.finish();
    const end = snapshot();
    let undone = 0;
    while (history.undo()) undone++;
    expect(snapshot()).toEqual(start);
    while (undone-- > 0) history.redo();
    expect(snapshot()).toEqual(end);
  }));
});
