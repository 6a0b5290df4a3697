// The first things that the README has a new user do, and the slips that are easy to make in them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadSprite } from "../../src/sprites/read.js";
import { playground } from "../playground/support.js";
import { ctrl, KEY, open, run, scratch } from "../support/commands.js";

describe("a square and a triangle", () => {
  test("a shape that was moved stays when the next is begun, and one that was not is replaced", () => {
    const drawn = (keys) => {
      const app = playground({ width: 40, height: 12 });
      app.type(keys);
      return app.picture().filter(Boolean);
    };
    expect(drawn("sHHt")).toMatchInlineSnapshot(`
      [
        "************       *",
        "*          *      * *",
        "*          *     *   *",
        "*          *    *     *",
        "*          *   *       *",
        "************  ***********",
      ]
    `);
    expect(drawn("st")).toEqual(drawn("t"));
    expect(drawn("s]Ft")).toEqual(drawn("Ft"));
  });

  test("the next colour is the one after that which shows, and not black", () => {
    const app = playground();
    app.type("s]");
    expect(app.text()).toContain("| bright-magenta |");
  });

  test.each(["o", "@", "zo"])("after %s, Fill begins inside the shape, and not in the corner beside it", (keys) => {
    const app = playground();
    app.type(keys, KEY.enter);
    const outline = app.picture();
    app.type("f", KEY.enter);
    expect(app.picture()).not.toEqual(outline);
    expect(app.picture().map((row) => row.search(/\S/))).toEqual(outline.map((row) => row.search(/\S/)));
  });
});

describe("a diagram", () => {
  const CODE = "#include <x.h>\n\n/*\n * +-----+    +----+\n * | API |--->| DB |\n * +-----+    +----+\n */\nint x;\n";
  const RAGGED = ["+--------------+", "|  +-----+      |", "|  | API |     |", "|  +-----+    |", "+--------------+", "", "+----+", "| DB |", "+----+", ""].join("\n");

  test("in a comment is offered, and opens with the cursor in its first box", async () => {
    const app = open("draw", ["edit", "a.c"], { cwd: scratch({ "a.c": CODE }) });
    await app.see(/Diagrams in a\.c[\s\S]*line 4 +API, DB/);
    app.type(KEY.enter);
    await app.see("Enter: Move box");
    app.type(`ws${KEY.escape}${ctrl("s")}`);
    await app.see("Saved");
    expect(readFileSync(join(app.cwd, "a.c"), "utf8")).toMatch(/^#include <x\.h>\n\n\/\*\n \* \+-+\+ .*\n \* \| APIs \|-+>\| DB \|\n \* .*\n \*\/\nint x;\n$/);
  });

  test("whose ragged frame would be left behind is not edited, and the rest of it is", () => {
    const cwd = scratch({ "a.txt": RAGGED });
    expect(run("draw", ["diagram", "rename", "a.txt", "API", "A much longer name"], { cwd })).toEqual({
      status: 1, stdout: "", stderr: 'draw: a.txt: a box beside this one is ragged, and would be torn; straighten it first with "draw tidy"\n',
    });
    expect(run("draw", ["diagram", "rename", "a.txt", "DB", "Database"], { cwd }).stdout).toContain("| Database |");
  });

  test("in a docstring or a fence of a shell session is listed, although tidy leaves code alone", () => {
    const box = "+----+\n| DB |\n+----+\n";
    const cwd = scratch({ "a.md": `\`\`\`console\n$ show\n${box}\`\`\`\n`, "a.py": `"""\n${box}"""\n# +-----+\n# | API |\n# +-----+\n` });
    expect(["a.md", "a.py"].map((file) => run("draw", ["diagram", "show", file], { cwd }).stdout)).toEqual(["0,2  6x3  DB\n", "0,1  6x3  DB\n2,5  7x3  API\n"]);
  });

  test("that is moved onto the line of its fence is asked about", () => {
    const app = playground({ files: { "a.md": "```\n     +---+\n     | A |\n     +---+\n```\n" }, name: "a.md" });
    app.type("jjllllllGj", KEY.enter, ctrl("s"));
    expect(app.said()).toContain("Saving breaks a code fence");
  });

  test("that is chosen and is ragged can be straightened at once, as one undo", async () => {
    const text = RAGGED.replace(/^(?=.|\n)/gm, "// ");
    const app = open("draw", ["edit", "a.rs:1"], { cwd: scratch({ "a.rs": text }) });
    await app.see("Straighten");
    app.type(KEY.enter);
    await app.see(/\+-+\+\n(\|.{14}\|\n){3}\+-{14}\+\n/);
    app.type("u");
    await app.see("|  +-----+      |\n");
  });

  test("that is ragged says so when it opens", async () => {
    await open("draw", ["edit", "a.txt"], { cwd: scratch({ "a.txt": RAGGED }) }).see('Ragged boxes do not move: "draw tidy" straightens them.');
  });
});

describe("a PNG as a pet", () => {
  function withImage() {
    const cwd = scratch();
    run("draw", ["circle", "--size", "24", "--pen", "half", "--fill", "--color", "red", "--pixels", "-o", "ball.png"], { cwd });
    return cwd;
  }
  const sizeOf = (...path) => loadSprite(join(...path)).pixels;

  test("is not taken for a name", () => {
    const cwd = withImage();
    expect(run("buddy", ["adopt", "ball.png"], { cwd })).toEqual({
      status: 2, stdout: "", stderr: 'buddy: "ball.png" is a file, and not a name; to make it the look: buddy adopt --pet ball.png\n',
    });
    expect(run("buddy", ["status", "--format", "{name}"], { cwd }).stdout).toBe("Buddy\n");
  });

  test("loses a white background, and hops in its GIF", () => {
    const cwd = withImage();
    const paper = run("draw", ["box", "12x6", "--pen", "half", "--fill", "--color", "#fff", "--format", "ansi"]).stdout;
    run("draw", ["box", "4x2", "--at", "4,2", "--pen", "half", "--fill", "--color", "red", "--on", "-", "--pixels", "-o", "dot.png"], { cwd, input: paper });
    const frame = (number) => run("buddy", ["show", "happy", "--pet", "dot.png", "--frame", number], { cwd }).stdout.split("\n").map((row) => row.slice(0, 5).trimEnd());
    const [standing, hopping] = [frame("1"), frame("2")];
    expect(standing.filter(Boolean)).toEqual(["████", "████"]);
    expect(hopping.indexOf("████")).toBe(standing.indexOf("████") - 1);
  });

  test("or as a GIF of its pixels, says when it was scaled down", () => {
    const cwd = scratch();
    const convert = (...flags) => run("draw", ["sprite", "big.png", "--pixels", "-o", "big.gif", ...flags], { cwd }).stderr;
    run("draw", ["text", "A photo of sorts", "-o", "big.png"], { cwd });
    expect([convert(), convert("--width", "128")]).toEqual([expect.stringContaining("scaled down from 128 to 80 pixels wide; --width 128 keeps its size"), ""]);
  });

  test("is fitted by the playground as by the commands, and the way back is told", async () => {
    const app = open("draw", ["edit", "ball.png"], { cwd: withImage() });
    await app.see("q: Quit");
    app.type("A");
    await app.see(/buddy[\s║]+adopt[\s║]+--pet[\s║]+buddy/);
    app.type(`${KEY.enter}I`);
    await app.see("Placed");
    expect([sizeOf(app.cwd, "home/pets/ball/idle.sprite"), sizeOf(app.cwd, "home/garden/ball.sprite")]).toEqual(Array(2).fill({ width: 24, height: 24 }));
  });
});

test("a look whose face is turned off is not said to lack one", () => {
  const cwd = scratch({ "bot/idle.txt": "(o.o)", "bot/pet.toml": 'face = "none"' });
  expect(run("buddy", ["adopt", "--pet", "bot"], { cwd }).stdout).toMatch(/adopt again\.\n$/);
});

test("a status format without a field is a slip", () => {
  expect(run("buddy", ["status", "--format", "json"])).toEqual({
    status: 2, stdout: "", stderr: "buddy: --format needs a field, as in '{face} {name}'; for JSON, use --json\n",
  });
});

describe("a wish", () => {
  test("that was left is listed by what it was for", async () => {
    const app = open("buddy");
    await app.see("d: Draw a");
    app.type("d");
    await app.see("gives it to Buddy");
    const [title] = app.text().match(/an? [\w -]+ for Buddy/);
    app.type(`o${KEY.enter}${ctrl("c")}`);
    await app.see("did not get it");
    const later = open("draw", [], { cwd: app.cwd });
    await later.see("q: Quit");
    later.type("R");
    await later.see(`> ${title.slice(0, 12)}`);
  });

  test("'s album says how to close it", async () => {
    const app = open("buddy");
    await app.see("q: Exit");
    app.type("w");
    await app.see("Album: 0");
    expect(app.screen().at(-1)).toBe("Esc: Close");
  });
});
