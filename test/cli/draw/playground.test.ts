import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSprite } from "../../../src/index.js";
import { bin, click, ctrl, drag, KEY, open, openProgram, press, release, run, scratch } from "../../support/commands.js";

const { enter, escape: esc } = KEY;

async function playground(args = [], options = {}) {
  const app = open("draw", args, options);
  await app.see("?: Keys");
  const find = (text) => {
    const y = app.screen().findIndex((row) => row.includes(text));
    return [app.screen()[y].indexOf(text), y];
  };
  return { ...app, find, canvas: () => app.screen().slice(2, -2).join("\n").trimEnd() };
}

test("s, t and c, and Ctrl-q leaves the picture in the scrollback", async () => {
  const app = await playground();
  app.type("s");
  await app.see(/\n {28}\*{24}\n/);
  expect([app.screen()[6], app.screen()[17]]).toEqual(Array(2).fill(`${" ".repeat(28)}${"*".repeat(24)}`));
  expect(app.term.buffer.active.getLine(6).getCell(28).getFgColor()).toBe(12);
  app.type("t");
  await app.see(/\n {39}\*\n/);
  app.type("c");
  await app.lose("**");
  app.type(`t${(KEY.shiftUp + KEY.shiftLeft).repeat(9)}${ctrl("q")}`);
  expect((await app.exited).exitCode).toBe(0);
  expect(app.text().trimEnd()).toBe("  *\n * *\n*****");
});

test("a shape command opens with its shape still movable", async () => {
  const app = await playground(["box", "4x2", "--at", "1,0", "--pen", "double"]);
  app.type(KEY.right + KEY.down);
  await app.until(() => expect(app.canvas()).toBe("\n  ╔══╗\n  ╚══╝"));
});

test("with art on stdin, the keys come from the terminal", async () => {
  const app = openProgram("sh", ["-c", 'echo ab | "$0" "$1" point 2,0 --on -', process.execPath, bin("draw")]);
  await app.see("ab*");
  app.type("lq");
  await app.exited;
  expect(app.text().trimEnd()).toBe("ab *");
});

test("a labelled three-box diagram by keyboard alone, saved and reopened", async () => {
  const cwd = scratch();
  const diagram = [
    "┌──────────┐    ┌──────────┐",
    "│ Browser  ├───►│ Server   │",
    "└──────────┘    └─────┬────┘",
    "                      │",
    "                      ▼",
    "                ┌──────────┐",
    "                │ データ   │",
    "                └──────────┘",
  ].join("\n");
  const app = await playground(["edit", "flow.txt"], { cwd });
  app.type(`bwBrowser${esc}llallll${enter}bwServer${esc}hhjajj${enter}bwデータ${esc}${ctrl("s")}`);
  await app.see("Saved flow.txt");
  app.type("q");
  await app.exited;
  expect(readFileSync(join(cwd, "flow.txt"), "utf8")).toBe(`${diagram}\n`);
  expect((await playground(["edit", "flow.txt"], { cwd })).canvas()).toBe(diagram);
});

test("a coloured two-frame creature by mouse, saved, reopened and adopted", async () => {
  const cwd = scratch();
  const app = await playground(["edit", "blob.sprite"], { cwd, cols: 120 });
  const button = (label) => click(...app.find(label));
  const swatch = (index) => click(1 + 2 * index, 1);
  const body = press(10, 5) + drag(12, 6) + drag(17, 8) + release(17, 8);
  app.type(button("Ellipse") + button("Solid") + swatch(2) + button("Glyph"));
  await app.see("Or type one");
  app.type(button("▓") + body + button("Brush") + swatch(3) + button("Glyph"));
  await app.see(/Or type one: ▓/);
  app.type(button("●") + click(12, 6) + click(15, 6) + button("+Frame") + button("Erase") + click(15, 6) + button("Save"));
  await app.see("Saved blob.sprite");
  app.type(button("Menu"));
  await app.see("Commands");
  app.type(`pet${enter}`);
  await app.see("Buddy now looks like this drawing");

  const { frames } = loadSprite(join(cwd, "blob.sprite"));
  expect(frames.map(({ grid }) => grid.toString().split("\n")[1])).toEqual(["▓▓●▓▓●▓▓", "▓▓●▓▓ ▓▓"]);
  expect([frames[0].grid.getStyle(0, 1), frames[0].grid.getStyle(2, 1)]).toEqual([{ fg: 2 }, { fg: 3 }]);
  const again = await playground(["edit", "blob.sprite"], { cwd });
  expect([again.canvas(), again.screen().at(-2).includes("frame 1/2")]).toEqual([" ▓▓▓▓▓▓\n▓▓●▓▓●▓▓\n▓▓▓▓▓▓▓▓\n ▓▓▓▓▓▓", true]);
  expect(run("buddy", ["play"], { cwd }).stdout).toContain("▓▓●▓▓●▓▓");
});

test("work survives kill -9, and does not get in the way of draw square", async () => {
  const cwd = scratch();
  const first = await playground([], { cwd });
  first.type("wprecious");
  await first.until(() => expect(run("draw", ["sprite", "home/recovery"], { cwd }).stdout).toContain("precious"));
  first.child.kill("SIGKILL");
  await first.exited;
  const square = open("draw", ["square", "--size", "2"], { cwd });
  await square.see("Unsaved work was found");
  square.type("q");
  await square.exited;
  expect(square.text().trimEnd()).toBe("****\n****");
  const last = open("draw", [], { cwd });
  await last.see("R: Recover");
  last.type(`R${enter}`);
  await last.see("precious");
});

test("a disk that fills up keeps the old file whole, and the editor open", async () => {
  const old = `${"x".repeat(70)}\n`.repeat(200);
  const cwd = scratch({ "a.txt": old });
  const app = openProgram("sh", ["-c", 'ulimit -f 4; exec "$0" "$1" edit a.txt', process.execPath, bin("draw")], { cwd });
  await app.see("?: Keys");
  app.type(`*${ctrl("s")}`);
  await app.see("a.txt: cannot write");
  expect(readFileSync(join(cwd, "a.txt"), "utf8")).toBe(old);
});

test("the picture goes to the clipboard only on request", async () => {
  const app = await playground(["text", "hi"]);
  expect(app.output()).not.toContain("]52;");
  app.type("Y");
  await app.see("clipboard");
  expect(app.output()).toContain(`\x1b]52;c;${btoa("hi\n")}\x07`);
});

test("keys follow the config, and so do the hints and the help", async () => {
  const cwd = scratch({ "home/config.toml": '[keys.draw]\n"<Ctrl-d>" = "Quit"\n"<g><t>" = "Triangle"\n"<c>" = "None"\n' });
  const app = await playground([], { cwd });
  expect(app.screen().at(-1)).toMatch(/^Ctrl-d: Quit {3}s: Square {3}g t: Triangle {3}Space/);
  app.type("gtc?");
  await app.see(/g t, t +triangle/);
  expect(app.text()).not.toContain("clear the frame");
  app.type(esc + ctrl("d"));
  await app.exited;
  expect(app.text()).toContain("*****");
});

test("a bad config is told before raw mode starts", async () => {
  const app = open("draw", [], { cwd: scratch({ "home/config.toml": '[keys.draw]\n"<x>" = "Qiut"' }), cols: 200 });
  expect((await app.exited).exitCode).toBe(1);
  expect(app.output()).not.toContain("?1049h");
  expect(app.text()).toContain('config.toml:2: unknown action "Qiut"; did you mean "Quit"?');
});

test("with TERM=dumb a shape is printed", async () => {
  const app = open("draw", ["square", "--size", "2"], { env: { TERM: "dumb" } });
  await app.exited;
  expect(app.output()).toBe("****\r\n****\r\n");
});

test("a playground that still runs keeps its backup to itself", async () => {
  const first = await playground();
  first.type("wmine");
  await first.until(() => expect(run("draw", ["sprite", "home/recovery"], { cwd: first.cwd }).stdout).toContain("mine"));
  const second = await playground([], { cwd: first.cwd });
  second.type("R");
  await second.see("no lost work");
});

test("adopting a drawing asks before it replaces a pet of many sprites", async () => {
  const cwd = scratch({ "fern.txt": "=NEW=", "home/pets/fern/idle.txt": "=OLD=", "home/pets/fern/happy.txt": "^^" });
  const read = (path) => readFileSync(join(cwd, "home/pets", path), "utf8");
  const first = await playground(["edit", "fern.txt"], { cwd });
  first.type("A");
  await first.see("a pet named fern with 2 files");
  first.type(enter);
  await first.see("now looks like");
  first.type(`${enter}${KEY.delete}A`);
  await first.until(() => expect([read("fern/idle.txt"), read("fern-2/idle.sprite")]).toEqual(["=OLD=", "NEW=\n"]));
  const second = await playground(["edit", "fern.txt"], { cwd });
  second.type("Ar");
  await second.see(/The\W+fern\W+that\W+it\W+replaces\W+is\W+kept/);
  expect(read("fern/idle.sprite")).toBe("=NEW=\n");
});
