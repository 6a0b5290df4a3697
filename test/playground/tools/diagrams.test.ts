import { describe, expect, test } from "vitest";
import { art, shown } from "../../diagram/support.js";
import { click, ctrl, drag, KEY, press, release } from "../../support/commands.js";
import { playground } from "../support.js";

const PAIR = art`
  +---+  go   +---+
  | a +------>| b |
  +---+       +---+
`;

const open = (text = PAIR) => {
  const app = playground({ files: { "d.txt": text }, name: "d.txt" });
  return Object.assign(app, { now: () => shown(app.picture().join("\n")), hints: () => app.screen().at(-1) });
};
const blank = () => {
  const app = playground();
  return Object.assign(app, { now: () => shown(app.picture().join("\n")) });
};
const rows = (text) => text.trimEnd().split("\n");
/** In the picture's cells. */
const at = (x, y) => click(x, y + 2);
const dragged = (x, y, toX, toY) => press(x, y + 2) + drag(toX, toY + 2) + release(toX, toY + 2);

test("a file with boxes opens with the Move tool and its own pen, and any other with the brush", () => {
  expect(open().screen().at(-2)).toMatch(/^ move \| pen ascii/);
  expect(open("*****\n*   *\n*****\n").screen().at(-2)).toMatch(/^ brush/);
  const app = open();
  app.type("jjjjb", KEY.enter);
  expect(app.picture().at(-1)).toBe("+----------+");
});

test("the hints follow what is under the cursor", () => {
  const app = open();
  const hintsAt = (x, y) => app.type(at(x, y)) && app.hints().replace(/^q: Quit {3}| {3}\?: Keys$/g, "");
  expect([hintsAt(2, 1), hintsAt(8, 1), hintsAt(11, 1), hintsAt(7, 0), hintsAt(30, 5)]).toMatchInlineSnapshot(`
    [
      "Enter: Done   arrows: Move   w: Label   a: Arrow   Shift-arrows: Size",
      "Enter: Move line   w: Label   b: Insert box   Delete: Delete",
      "Enter: Move end   w: Label   b: Insert box   Delete: Delete",
      "Enter: Done   arrows: Move   C: Colour   ^/&: Forward, back   w: Edit",
      "arrows: Cursor   b: Box   w: Text   d: Brush   u: Undo",
    ]
  `);
});

describe("Grab", () => {
  test("the connectors follow at each key, and it is all one undo", () => {
    const app = open();
    app.type("Gjjjj");
    expect(app.now()).toMatchInlineSnapshot(`
      .        go   +---+
      .   +-------->| b |
      .   |         +---+
      .   |
      . +-+-+
      . | a |
      . +---+
    `);
    app.type(KEY.enter, "u");
    expect([app.picture(), app.screen().at(-2).includes("unsaved")]).toEqual([rows(PAIR), false]);
  });

  test("Esc puts it back", () => {
    const app = open();
    app.type(KEY.enter, "jjl", KEY.escape);
    expect([app.picture(), app.editor.cursor]).toEqual([rows(PAIR), { x: 0, y: 0 }]);
  });

  test("where it cannot go, it says why, can be carried on, and is left where it last fitted", () => {
    const app = open();
    app.type("GjjjLkk");
    expect(app.hints()).toBe('Not here: "a" would run into "b".');
    expect(app.grid().getStyle(8, 3)).toEqual({ fg: 1, reverse: true });
    app.type(KEY.enter);
    expect(app.hints()).toBe('Left where it last fitted: "a" would run into "b".');
    expect(app.now()).toMatchInlineSnapshot(`
      .          go +---+
      .           +>| b |
      .           | +---+
      .         +-+-+
      .         | a |
      .         +---+
    `);
  });

  test("Shift-arrows and a corner resize", () => {
    const app = open();
    app.type(KEY.shiftRight, KEY.shiftRight, KEY.shiftDown, KEY.shiftDown, KEY.enter);
    expect(app.now()).toMatchInlineSnapshot(`
      . +-----+  go   +---+
      . |     +------>| b |
      . |  a  |       +---+
      . |     |
      . +-----+
    `);
    app.type("u", dragged(12, 2, 10, 4));
    expect(app.now()).toMatchInlineSnapshot(`
      . +---+  go +-----+
      . | a +---->|     |
      . +---+     |  b  |
      .           |     |
      .           +-----+
    `);
  });

  test("the mouse drags a box, an end, a stretch of line and text", () => {
    const app = open(`${PAIR}\n+---+    note\n| c |\n+---+\n`);
    app.type(dragged(14, 1, 22, 1), dragged(10, 4, 30, 4), dragged(19, 1, 2, 5));
    expect(app.now()).toMatchInlineSnapshot(`
      . +---+               +---+
      . | a |               | b |
      . +-+-+               +---+
      .   v go
      . +---+                        note
      . | c |
      . +---+
    `);
    app.type("u", dragged(12, 1, 12, 3));
    expect(app.now()).toMatchInlineSnapshot(`
      . +---+               +---+
      . | a +--+         +->| b |
      . +---+  |   go    |  +---+
      .        +---------+
      . +---+                        note
      . | c |
      . +---+
    `);
  });
});

describe("labels", () => {
  test("w edits a box's label, which grows at each key and shrinks back with Backspace", () => {
    const app = open();
    app.type("w long");
    expect(app.now()).toMatchInlineSnapshot(`
      . +--------+  go   +---+
      . | a long +------>| b |
      . +--------+       +---+
    `);
    expect(app.editor.cursor).toEqual({ x: 8, y: 1 });
    app.type(KEY.backspace.repeat(5), KEY.escape);
    expect([app.picture(), app.editor.document.history.isSaved]).toEqual([rows(PAIR), true]);
  });

  test("w edits a connector's label, and an empty one goes", () => {
    const app = open();
    app.type(at(8, 1), "wes to the right", KEY.escape);
    expect(app.now()).toMatchInlineSnapshot(`
      . +---+ goes to the right +---+
      . | a +------------------>| b |
      . +---+                   +---+
    `);
    app.type("u", at(7, 0), "w", KEY.backspace, KEY.backspace, KEY.escape);
    expect(app.picture()[0]).toBe("+---+       +---+");
  });

  test("w after a box that the mouse drew writes in it", () => {
    const app = blank();
    app.type("Jb", dragged(0, 0, 8, 2), "whi", KEY.escape);
    expect(app.picture()).toEqual(["┌───────┐", "│  hi   │", "└───────┘"]);
  });

  test("w on a floating arrow keeps its head", () => {
    const app = blank();
    app.type("ja", "l".repeat(8), "wyes", KEY.escape);
    expect(app.picture()).toEqual(["   yes", "────────►"]);
  });

  test("a labelled box hides the line behind it, but not what it is drawn round", () => {
    const app = blank();
    app.type("j/LL", KEY.enter, KEY.enter, "kHHllbwhi", KEY.escape);
    expect(app.picture()).toEqual(["  ┌──────────┐", "──┤ hi       ├───", "  └──────────┘"]);
    const framed = open("\n\n\n    word\n");
    framed.type("b", KEY.shiftDown, "wx", KEY.escape, "u", "b", KEY.shiftDown.repeat(3), "w", KEY.escape);
    expect(framed.picture().join()).toContain("word");
  });

  test("a floating box that grows into something pushes it, and is still one undo", () => {
    const app = open(`${" ".repeat(14)}word\n`.replace(/^/, "\n"));
    app.type("bwa label that is long", KEY.escape);
    expect(app.picture()).toEqual(["┌──────────────────────┐", "│ a label that is long │ word", "└──────────────────────┘"]);
    app.type("u");
    expect(app.picture()).toEqual(["", `${" ".repeat(14)}word`]);
  });

  test("Delete on a connector's label takes all of it, and a label that is dragged away says so", () => {
    const app = open();
    app.type(at(7, 0), KEY.delete);
    expect(app.picture()[0]).toBe("+---+       +---+");
    app.type("u", dragged(7, 0, 7, 6));
    expect(app.hints()).toBe("That text is no longer the label of a line.");
  });

  test("Backspace deletes older text, while typing and after, and stops at a wall", () => {
    const app = open("│日本 ab\n");
    app.type(at(8, 0), "u", "w", KEY.backspace, "X", KEY.escape);
    expect(app.picture()).toEqual(["│日本 aX"]);
    app.type(KEY.backspace.repeat(9));
    expect(app.picture()).toEqual(["│"]);
  });
});

describe("arrows", () => {
  const APART = "+---+\n| a |\n+---+\n\n            +---+\n            | b |\n            +---+\n";

  test("one from a box bends at right angles and snaps to the box where it ends, by mouse and by keys", () => {
    const [mouse, keys] = [open(APART), open(APART)];
    mouse.type("a", dragged(2, 1, 14, 5));
    keys.type("jlla", "Lllll", "J", KEY.enter);
    expect(mouse.now()).toMatchInlineSnapshot(`
      . +---+
      . | a +---------+
      . +---+         |
      .               v
      .             +---+
      .             | b |
      .             +---+
    `);
    expect(keys.picture()).toEqual(mouse.picture());
  });

  test.each(["", "\t\t\t\t"])("a chain from nothing, with the pen %j", (pen) => {
    const app = blank();
    app.type("b", pen, "wone", KEY.escape, "a", "Lllll", KEY.enter, "bwtwo", KEY.escape);
    expect(app.picture()[1]).toBe(pen ? "| one      +----->| two      |" : "│ one      ├─────►│ two      │");
  });

  test("b puts a box into a connector", () => {
    const app = open();
    app.type(at(8, 1), "bmiddle", KEY.escape);
    expect(app.now()).toMatchInlineSnapshot(`
      . +---+  go    +--------+    +---+
      . | a +------->| middle +--->| b |
      . +---+        +--------+    +---+
    `);
    app.type("u");
    expect([app.picture(), app.editor.tool]).toEqual([rows(PAIR), "move"]);
  });
});

test("Delete removes a connector or a box, and Backspace one cell", () => {
  const app = open();
  app.type(at(8, 1), KEY.backspace);
  expect(app.picture()[1]).toBe("| a +--- -->| b |");
  app.type("u", KEY.delete);
  expect(app.picture()).toEqual(["+---+       +---+", "| a |       | b |", "+---+       +---+"]);
  app.type("u", at(14, 1), KEY.delete);
  expect(app.picture()).toEqual(["+---+", "| a |", "+---+"]);
});

test("rows and columns go in and out, with lines stretching across and words kept whole", () => {
  const app = open();
  app.type(at(8, 1), "}}", at(14, 1), "}", at(2, 1), "+");
  expect(app.now()).toMatchInlineSnapshot(`
    . +---+          +---+
    . |   |  go      |   |
    . | a +--------->| b |
    . +---+          +---+
  `);
  app.type("-", at(10, 1), "{{{");
  expect(app.picture()).toEqual(rows(PAIR));
  app.type("-");
  expect(app.hints()).toBe('Not done: this row holds "a".');
  app.type(at(0, 1), "{");
  expect([app.hints(), app.picture()]).toEqual(['Not done: this column holds a wall of "a".', rows(PAIR)]);
});

test("a change that is still under way is saved and backed up", () => {
  const app = open();
  app.type("w!", ctrl("s"));
  expect(app.read().split("\n")[1]).toBe("| a! +------>| b |");
});
