import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { loadSprite } from "../../../src/index.js";
import { ctrl, KEY, open, run, scratch } from "../../support/commands.js";

const buddy = (cwd, ...args) => run("buddy", args, { cwd });
const saveIn = (cwd) => JSON.parse(readFileSync(join(cwd, "home/save.json"), "utf8"));
const LINES = { TERM: "xterm" };

test("a placed drawing shows at once, outlives its original, and follows its copy", async () => {
  const cwd = scratch({ "snail.txt": "@_ONE" });
  const app = open("buddy", [], { cwd });
  await app.see("q: Exit");
  expect(buddy(cwd, "place", "snail.txt").stdout).toContain('"snail" is in the garden');
  rmSync(join(cwd, "snail.txt"));
  await app.see("@_ONE");
  writeFileSync(join(cwd, "home/garden/snail.txt"), "@_TWO");
  await app.see("@_TWO");
});

test("placing again replaces the copy and keeps the old one, and --name keeps both", () => {
  const cwd = scratch({ "a/snail.txt": "ONE", "b/Snail.sprite": "TWO" });
  buddy(cwd, "place", "a/snail.txt");
  const [, kept] = buddy(cwd, "place", "b/Snail.sprite").stdout.match(/is kept in (.*);/);
  buddy(cwd, "place", "a/snail.txt", "--name", "../slug");
  expect([kept, join(cwd, "home/garden/snail.txt")].map((file) => readFileSync(file, "utf8"))).toEqual(["ONE", "TWO"]);
  expect(buddy(cwd, "place").stdout).toMatch(/^snail.txt +\S+ {2}out\n-.-slug.txt +\S+ {2}out\n.*\nBuddy wishes for a fish/);
});

test("what cannot be placed is refused by name, and leaves nothing", () => {
  const cwd = scratch({ "blank.txt": " \n", "bad.sprite": "@sprite\nloops: often\n--- frame\nx" });
  expect(["blank.txt", "bad.sprite", "nowhere.txt"].map((file) => buddy(cwd, "place", file))).toMatchObject(
    ["blank.txt: the picture is blank", "bad.sprite:2: ", "nowhere.txt: no such file"].map((words) => ({ status: 1, stderr: expect.stringContaining(words) })),
  );
  expect(readdirSync(cwd).sort()).toEqual(["bad.sprite", "blank.txt"]);
});

test("an image loses its white background, but not the white that it encloses", () => {
  const art = [".......", ".#####.", ".##.##.", ".#####.", ".#.....", "......."];
  const image = new PNG({ width: 7, height: 6 });
  [...art.join("")].forEach((pixel, at) => void image.data.writeUInt32BE(pixel === "#" ? 0xff0000ff : 0xffffffff, 4 * at));
  const cwd = scratch({ "ring.png": PNG.sync.write(image) });
  buddy(cwd, "place", "ring.png");
  const { grid } = loadSprite(join(cwd, "home/garden/ring.sprite")).frames[0];
  expect([grid.toString(), grid.getStyle(3, 1).fg & 0xffffff]).toEqual([" ▄▄▄▄▄\n ██▀██\n ▀\n", 0xffffff]);
});

test("--wish grants today's wish, once", () => {
  const cwd = scratch({ "x.txt": "><>" });
  expect([buddy(cwd, "place", "x.txt", "--wish"), buddy(cwd, "place", "x.txt", "--wish")].map(({ status }) => status)).toEqual([0, 1]);
  writeFileSync(join(cwd, "fish.sprite"), "another");
  buddy(cwd, "place", "fish.sprite");
  expect(saveIn(cwd).drawings).toMatchObject([{ file: "fish.txt", wish: "fish" }, { file: "fish-2.sprite", wish: "" }]);
});

test("drawings travel with an export, and those of the pet that was there are kept", () => {
  const [here, there] = [scratch({ "snail.txt": "MINE" }), scratch({ "snail.txt": "THEIRS" })];
  for (const cwd of [here, there]) buddy(cwd, "place", "snail.txt");
  buddy(here, "export", "pet.json");
  const [, back] = buddy(there, "import", join(here, "pet.json")).stdout.match(/buddy import (\S+)/);
  expect(buddy(there, "play").stdout).toContain("MINE");
  buddy(there, "import", back);
  expect(buddy(there, "play").stdout).toContain("THEIRS");
  rmSync(join(here, "home/garden/snail.txt"));
  expect(buddy(here, "export", "pet.json")).toMatchObject({ status: 1, stderr: expect.stringContaining('the drawing "snail.txt"') });
});

test("one key opens the playground for a wish, and comes back with the drawing, which can be edited", async () => {
  const app = open("buddy", [], { env: LINES });
  await app.see("d: Draw a fish");
  app.type(`dwno${KEY.escape}${ctrl("c")}`);
  await app.see("did not get it");
  app.type(`${KEY.enter}dw><>${KEY.escape}q`);
  await app.see(/so dry and happy[\s\S]*><>/);
  app.type("ae");
  await app.see("goes back to Buddy");
  app.type(`${KEY.right.repeat(3)}${KEY.down.repeat(2)}wo${KEY.escape}${ctrl("s")}q`);
  await app.see(/o><>[\s\S]*Enter: Done/);
  app.type("q");
  expect([(await app.exited).exitCode, app.term.buffer.active.type, saveIn(app.cwd).drawings]).toMatchObject([0, "normal", [{ file: "fish.sprite", wish: "fish" }]]);
});

test("a wish that was interrupted is offered back", async () => {
  const first = open("buddy", [], { env: LINES });
  await first.see("q: Exit");
  first.type(`dw>=<${KEY.escape}`);
  await first.see(">=<");
  first.child.kill("SIGHUP");
  await first.exited;
  const app = open("buddy", [], { cwd: first.cwd, env: LINES });
  await app.see("q: Exit");
  app.type("d");
  await app.see("R: Recover");
  app.type("Rrq");
  await app.see(/so dry and happy[\s\S]*>=</);
});

test("it says when a drawing is too tall for the usual window, and names files that are not placed", () => {
  const cwd = scratch({ "tall.txt": "|\n".repeat(30), "home/garden/nemo.txt": "><>" });
  expect(buddy(cwd, "place", "tall.txt").stdout).toContain("cut off in a window of fewer than 35");
  expect(buddy(cwd, "place").stdout).toMatch(/nemo.txt {2}is not placed: buddy place /);
});

test("a drawing that cannot be kept stays in the playground", async () => {
  const app = open("buddy", [], { cwd: scratch({ "home/garden": "a file is in the way" }), env: LINES });
  await app.see("q: Exit");
  app.type(`dw><>${KEY.escape}q`);
  await app.see("Cannot do that");
  rmSync(join(app.cwd, "home/garden"));
  app.type(`${KEY.enter}q`);
  await app.see("so dry and happy");
});

test("the playground places its drawing, and asks before it replaces that", async () => {
  const app = open("draw");
  await app.see("q: Quit");
  app.type(`wONE${KEY.escape}I`);
  await app.see('garden, as "doodle"');
  app.type(`${KEY.enter}cwTWO${KEY.escape}I`);
  await app.see('already has "doodle"');
  app.type(`k${KEY.enter}cwTHREE${KEY.escape}Ir`);
  await app.see("that it replaces");
  expect(saveIn(app.cwd).drawings.map(({ file }) => readFileSync(join(app.cwd, "home/garden", file), "utf8"))).toEqual(["ONE\n", "THREE\n"]);
});

test.each([
  [{}, "", true],
  [{ TERM: "xterm" }, "", false],
  [{ NO_COLOR: "1" }, "", false],
  [{}, 'scenery = "lines"', false],
  [{}, "ascii = true", false],
])("with %o and %s, whether it is painted is %s", async (env, setting, isPainted) => {
  const app = open("buddy", [], { cwd: scratch({ "home/config.toml": `[buddy]\n${setting}` }), env });
  await app.see("q: Exit");
  expect(app.term.buffer.active.getLine(4).getCell(2).isBgDefault()).toBe(!isPainted);
});

test("a user's own cat comes before the shipped one", () => {
  const cwd = scratch();
  expect(buddy(cwd, "show", "idle", "--pet", "cat", "-p").stdout).toContain("▀");
  mkdirSync(join(cwd, "cat"));
  writeFileSync(join(cwd, "cat/idle.txt"), "=MINE=");
  expect(buddy(cwd, "adopt", "--pet", "cat").stdout).toContain("looks like cat.");
  expect([buddy(cwd, "play").stdout.includes("=MINE="), buddy(scratch(), "pets").stdout.includes(" cat")]).toEqual([true, true]);
});

test("a wish that is drawn past midnight counts for the day that it was asked on", async () => {
  const clock = `const real = Date.now, start = real();
    Date.now = () => new Date(2030, 5, require("fs").existsSync("tomorrow") ? 2 : 1, 12).getTime() + real() - start;`;
  const app = open("buddy", [], { cwd: scratch({ "clock.cjs": clock }), env: { ...LINES, NODE_OPTIONS: "-r ./clock.cjs" } });
  await app.see("d: Draw a fish");
  app.type(`dw><>${KEY.escape}`);
  await app.see("><>");
  writeFileSync(join(app.cwd, "tomorrow"), "");
  app.type("q");
  await app.until(() => expect(saveIn(app.cwd).drawings).toEqual([{ file: "fish.sprite", wish: "fish", day: "2030-06-01" }]));
});

test("a drawing is said to be too tall from 20 rows on, and to be cut from 121", () => {
  const said = [19, 20, 120, 121].map((rows) => run("buddy", ["place", "-"], { input: "|\n".repeat(rows) }).stdout.match(/fewer than .*/)?.[0]);
  expect(said).toEqual([undefined, "fewer than 25.", "fewer than 125.", "fewer than 125, and only its lowest 120 ever show."]);
});

test("a file that is named after the wish grants it, in any case, and another does not", () => {
  const cwd = scratch({ "Fish.txt": "><>", "snail.txt": "@_" });
  expect(buddy(cwd, "place", "snail.txt").stdout).toContain("Buddy loves it.");
  expect(buddy(cwd, "place", "Fish.txt").stdout).toContain("so dry and happy");
  expect(buddy(cwd, "place", "Fish.txt").stdout).toContain('"Fish" is in the garden');
  expect(saveIn(cwd).drawings).toMatchObject([{ file: "snail.txt", wish: "" }, { file: "Fish.txt", wish: "fish" }]);
  expect(buddy(cwd, "place").stdout).toContain("will have a new wish tomorrow");
});
