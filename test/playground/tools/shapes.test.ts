import { describe, expect, test } from "vitest";
import { click, drag, KEY, paste, press, release } from "../../support/commands.js";
import { playground } from "../support.js";

const { enter, escape: esc, backspace, shiftDown, shiftRight, shiftLeft } = KEY;
const shown = (rows) => `\n${rows.join("\n")}\n`;
const at = (app, text) => {
  const y = app.screen().findIndex((row) => row.includes(text));
  return [app.screen()[y].indexOf(text), y];
};
/** The ink alone. */
const ink = (app) => {
  const rows = app.picture().filter(Boolean);
  const margin = Math.min(...rows.map((row) => row.search(/\S/)));
  return rows.map((row) => row.slice(margin));
};

describe("the first minute", () => {
  test("an empty canvas invites", () => {
    expect(shown(playground({ width: 60, height: 16 }).screen())).toMatchInlineSnapshot(`
      "
      d Brush▾  / Line▾  s Square t Triangle▾  w Text▾  M Move▾
      ▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄  Menu Colour Pen Save Undo Pixels Glyph

                Press a key, or drag the mouse to draw.

              ********       *         ******     ┌──────┐
              *      *      * *       *      *    │      │
              *      *     *   *      *      *    │      │
              ********    *******      ******     └──────┘
              s square   t triangle  o ellipse     b box

            = pens    C colours    z pixel art    ? all keys


       brush | pen * | bright-blue | 0,0 | frame 1/1
      q: Quit   s: Square   t: Triangle   c: Clear   ?: Keys
      "
    `);
  });

  test.each([["s", /\*{24}/], ["§", /^\s*$/], [click(5, 5), /^\s*\*\s*$/]])("%j dismisses the invitation, and acts", (keys, canvas) => {
    const app = playground();
    app.type(keys);
    expect(app.screen().join()).not.toContain("Press a key");
    expect(app.screen().slice(2, -2).join("\n")).toMatch(canvas);
  });

  test("a picture has no invitation", () => {
    expect(playground({ files: { "a.txt": "a\n" }, name: "a.txt" }).screen().join()).not.toContain("Press");
  });

  test("the tools show their keys and whole names, and the one in use always shows", () => {
    const toolbar = (width, keys = "") => {
      const app = playground({ width });
      app.type(keys);
      return app.screen()[0];
    };
    expect(shown([toolbar(40), toolbar(60), toolbar(60, "#"), toolbar(80), toolbar(160)])).toMatchInlineSnapshot(`
      "
      d Brush▾ / Line▾ s Square▾ w Text▾ M▾
      d Brush▾  / Line▾  s Square t Triangle▾  w Text▾  M Move▾
      d Brush▾ │ / Line▾ │ s Square # Polygon▾ │ w Text▾ │ M Move▾
      d Brush e Erase f Fill / Line s Square t Triangle b Box o Ellipse w Text M Move▾
      d Brush e Erase f Fill i Pick │ / Line a Arrow ~ Curve │ s Square t Triangle b Box o Ellipse @ Star # Polygon │ w Text W Letters m Stamp │ M Move v Select
      "
    `);
    for (let width = 30; width <= 160; width += 3) expect(toolbar(width, "#")).toMatch(/# Polygon.*(M( Move)? ?▾|v Select)$/);
  });

  test("a group lists the tools that did not fit", () => {
    const app = playground({ width: 60 });
    app.type(click(at(app, "Triangle▾")[0] + 8, 0));
    app.type(click(...at(app, "@ Star")));
    expect([app.editor.tool, app.screen().join().includes("Polygon")]).toEqual(["star", false]);
    app.type(click(at(app, "Line▾")[0] + 4, 0), "t");
    expect([app.editor.floating.kind, app.screen().join().includes("Curve")]).toEqual(["triangle", false]);
  });

  test("pens are picked from samples, by key or by mouse", () => {
    const app = playground({ width: 60, height: 16 });
    app.type("s=");
    expect(shown(app.screen().slice(1, -1))).toMatchInlineSnapshot(`
      "
      ╔ Pen ═════════════════════════════════════════════════════╗
      ║  ******  ┌──────┐ ╔══════╗ ╭──────╮ ┏━━━━━━┓ +------+    ║
      ║ *      * │      │ ║      ║ │      │ ┃      ┃ |      |    ║
      ║ *      * │      │ ║      ║ │      │ ┃      ┃ |      |    ║
      ║  ******  └──────┘ ╚══════╝ ╰──────╯ ┗━━━━━━┛ +------+    ║
      ║    *      single   double  rounded   heavy    ascii      ║
      ║  ▄▀▀▀▀▄  ⢀⠔⠊⠉⠉⠑⠢⡀  _.--._   ██████   ######              ║
      ║ █      █ ⡎      ⢱ /      \\ █      █ #      #             ║
      ║ █      █ ⢇      ⡸ \\      / █      █ #      #             ║
      ║  ▀▄▄▄▄▀  ⠈⠢⢄⣀⣀⡠⠔⠁  '----'   ██████   ######              ║
      ║   half   braille   sketch     █        #                 ║
      ║                                                          ║
      ║                    [ OK ] [ Cancel ]                     ║
      ╚══════════════════════════════════════════════════════════╝
      "
    `);
    app.type(KEY.down, KEY.right, enter);
    expect(app.editor.brush.pen).toBe("braille");
    app.type("=");
    app.type(click(...at(app, "_.--._")));
    expect(app.editor.brush.pen).toBe("sketch");
    app.type("=", KEY.left, esc);
    expect(app.editor.brush.pen).toBe("sketch");
  });

  test("a low screen scrolls the samples", () => {
    const app = playground({ width: 30, height: 12 });
    app.type("=jjj");
    expect(app.screen().join()).toMatch(/ █ +# /);
  });
});

describe("polygons and curves", () => {
  const corner = ["*****", " *  *", "  * *", "   **", "    *"];

  test("Enter pins a point, and a second one stamps", () => {
    const app = playground();
    app.type("#llll", enter, "jjjj", enter);
    expect(app.editor.floating).toBeDefined();
    app.type(enter);
    expect([app.editor.floating, app.picture()]).toEqual([undefined, corner]);
    app.type("u");
    expect(app.picture().join("")).toBe("");
  });

  test("Backspace takes a pin back", () => {
    const app = playground();
    app.type("#llll", enter, "Lj", enter, backspace, "jjjj");
    expect(app.picture()).toEqual(corner);
    app.type(backspace);
    expect(app.picture()).toEqual(["*****"]);
  });

  test.each([["last", 4, 6], ["first", 0, 2]])("clicks add points, and one on the %s ends it", (_, x, y) => {
    const app = playground();
    app.type("jjl#", click(0, 2), press(9, 9), drag(4, 2), release(4, 2), click(4, 6), click(x, y));
    expect([app.editor.floating, app.picture()]).toEqual([undefined, corner]);
  });

  test("a curve is smooth", () => {
    const app = playground();
    app.type("jjj~Lkkk", enter, "Ljjj", enter, enter);
    expect(shown(app.picture())).toMatchInlineSnapshot(`
      "
           ╭──────╮
        ╭──╯      ╰─╮
       ╭╯           ╰╮
      ─╯             ╰─
      "
    `);
  });

  test("a polygon that grows and shrinks again is as it was", () => {
    const app = playground();
    app.type("#lll", enter, "Lj", enter, "hhhhjj ");
    const before = app.picture();
    app.type(shiftRight, shiftRight, shiftDown);
    expect([app.picture().length, app.picture()[1].length]).toEqual([5, 14]);
    app.type(shiftLeft, shiftLeft, KEY.shiftUp);
    expect(app.picture()).toEqual(before);
  });
});

describe("turning", () => {
  test.each(["t", "@", `#LL${enter}Jhhh `])("%j turns both ways", (keys) => {
    const app = playground();
    app.type(keys);
    const before = ink(app);
    app.type(")r");
    expect(ink(app)).not.toEqual(before);
    app.type("((");
    expect(ink(app)).toEqual(before);
  });

  test("half a turn stands a triangle on its tip, and nothing is lost at the edge", () => {
    const app = playground({ width: 40, height: 8 });
    app.type("t", "KH".repeat(4), "r".repeat(12));
    expect(ink(app)).toEqual(["*******", " *   *", "  * *", "   *"]);
  });

  test("a star gets more points, and flips", () => {
    const app = playground();
    app.type("@F");
    const upright = ink(app);
    app.type("_");
    expect([upright[0].trim(), ink(app).at(-1).trim()]).toEqual(["*", "*"]);
    app.type("@");
    expect(app.editor.floating.tips).toBe(6);
  });

  test("a square turns too, and a clip says that it does not", () => {
    const app = playground({ height: 10 });
    app.type("s)))");
    expect(shown(app.picture())).toMatchInlineSnapshot(`
      "
                                             *
                                           ** **
                                         **     **
                                       **         **
                                        **       **
                                          **   **
                                            ***
      "
    `);
    app.type(esc, paste("ab"), ")");
    expect(app.screen().at(-1)).toBe("Text and sprites do not turn.");
  });
});

test("big letters are typed, and then float to be sized", () => {
  const app = playground();
  app.type("WHx", backspace, "I");
  expect(app.editor.cursor).toEqual({ x: 13, y: 4 });
  app.type(esc, KEY.shiftUp, KEY.shiftUp, "l", enter);
  expect(app.picture()).toEqual([" █    █ ▀▀█▀▀", " █▀▀▀▀█   █", " █    █ ▄▄█▄▄"]);
  app.type("JWT", esc);
  expect(app.screen().at(-2)).toMatch(/^ letters \dx3 /);
});

test("a fill closes a half outline", () => {
  const app = playground();
  app.type("=j", enter, "o", enter, "fjjlll", enter);
  expect(app.picture().filter((row) => !/^ *▄*█+▄*$|^ *▀*█+▀*$/.test(row))).toEqual([]);
});

test("the keys are listed in two columns at 80×24", () => {
  const app = playground();
  app.type("?");
  expect(app.screen().join("\n")).toMatch(/Draw +Arrange/);
});
