// Each command is stopped just before it takes the save's lock, until all have got that far. So whatever it settles
// before then, it settles without knowing of the others, on every run.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { bin, KEY, open, run, scratch } from "../../support/commands.js";

const GATE = `const fs = require("fs"), real = fs.mkdirSync;
  fs.mkdirSync = (path, ...rest) => {
    if (path.endsWith("save.json.lock")) {
      fs.writeFileSync("waiting-" + process.pid, "");
      while (!fs.existsSync("go")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
    return real(path, ...rest);
  };`;
const GATED = { NODE_OPTIONS: "-r ./gate.cjs" };
const ARTS = ["ONE", "TWO", "THREE", "FOUR", "FIVE", "SIX", "SEVEN", "EIGHT"];

const numbered = (name) => ARTS.map((_, index) => (index === 0 ? name : `${name}-${index + 1}`));
const home = (files = {}) => scratch({ "gate.cjs": GATE, ...files });
const eachAs = (path, content = (art) => art) => Object.fromEntries(ARTS.map((art) => [path(art), content(art)]));
const waitingIn = (cwd) => readdirSync(cwd).filter((name) => name.startsWith("waiting-")).length;
const drawingsIn = (cwd) => JSON.parse(readFileSync(join(cwd, "home/save.json"), "utf8")).drawings;
const gardenIn = (cwd) => drawingsIn(cwd).map(({ file }) => readFileSync(join(cwd, "home/garden", file), "utf8").trim());

function everythingIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.filter((path) => statSync(path).isFile()).map((path) => readFileSync(path, "utf8")).sort();
}

/** Runs `buddy` once for each art, which is also its stdin. */
async function atOnce(cwd, argsFor) {
  const results = ARTS.map(async (art) => {
    const child = spawn(process.execPath, [bin("buddy"), ...argsFor(art)], { cwd, env: { ...GATED, DOODLEBUDDY_HOME: join(cwd, "home") } });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
    child.stdin.on("error", () => {}).end(art);
    const [status] = await once(child, "close");
    return { art, status, output };
  });
  try {
    await vi.waitFor(() => expect(waitingIn(cwd)).toBe(ARTS.length), { timeout: 30_000 });
    expect(readdirSync(join(cwd, "home")).filter((name) => name === "garden" || name === "pets")).toEqual([]);
  } finally {
    writeFileSync(join(cwd, "go"), "");
    await Promise.all(results);
  }
  return Promise.all(results);
}

test("drawings from pipes each get a name of their own", async () => {
  const cwd = home();
  await atOnce(cwd, () => ["place", "-"]);
  expect(drawingsIn(cwd).map(({ file }) => file)).toEqual(numbered("doodle").map((name) => `${name}.txt`));
  expect(gardenIn(cwd).sort()).toEqual(ARTS.toSorted());
});

test("drawings of one name replace each other, each is kept, and only the first is thanked for the wish", async () => {
  const cwd = home(eachAs((art) => `${art}/fish.txt`));
  const results = await atOnce(cwd, (art) => ["place", `${art}/fish.txt`]);
  expect(everythingIn(join(cwd, "home/garden"))).toEqual(ARTS.toSorted());
  expect(drawingsIn(cwd)).toMatchObject([{ file: "fish.txt", wish: "fish" }]);
  expect(results.filter(({ output }) => output.includes("loves it") && output.includes("is kept in"))).toHaveLength(7);
  run("buddy", ["place", "-", "--name", "fish"], { cwd, input: "LATER" });
  expect(everythingIn(join(cwd, "home/garden/.replaced"))).toHaveLength(6);
});

test("one drawing grants the wish, and the others are told that nothing was placed", async () => {
  const cwd = home();
  const results = await atOnce(cwd, () => ["place", "-", "--wish"]);
  expect(results.filter(({ status, output }) => status === 1 && output.includes("nothing was placed"))).toHaveLength(7);
  expect(everythingIn(join(cwd, "home/garden"))).toEqual([results.find(({ status }) => status === 0).art]);
  expect(drawingsIn(cwd)).toMatchObject([{ file: "fish.txt", wish: "fish" }]);
});

test("looks of one name replace each other, and each is kept", async () => {
  const cwd = home();
  const results = await atOnce(cwd, () => ["adopt", "--pet", "-"]);
  expect(results.map(({ status }) => status)).toEqual(ARTS.map(() => 0));
  expect(everythingIn(join(cwd, "home/pets"))).toEqual(ARTS.toSorted());
});

test("gifts of one name each get a name of their own", async () => {
  const gift = (art) => JSON.stringify({ format: "doodlebuddy-look", version: 1, name: "owl", art: { "idle.txt": btoa(art) } });
  const cwd = home(eachAs((art) => `${art}.json`, gift));
  await atOnce(cwd, (art) => ["adopt", "--pet", `${art}.json`]);
  expect(readdirSync(join(cwd, "home/pets"))).toEqual(numbered("owl"));
});

test("the playground does not replace a drawing that came after it looked", async () => {
  const cwd = home({ "snail.txt": "MINE", "other/snail.txt": "THEIRS" });
  const app = open("draw", ["edit", "snail.txt"], { cwd, env: GATED });
  await app.see("MINE");
  app.type("I");
  await app.until(() => expect(waitingIn(cwd)).toBe(1));
  run("buddy", ["place", "other/snail.txt"], { cwd });
  writeFileSync(join(cwd, "go"), "");
  await app.see("is in Buddy's garden");
  expect(gardenIn(cwd)).toEqual(["THEIRS", "MINE"]);
});

test("a drawing for a wish that was granted meanwhile joins the other, even if that one's file is gone", async () => {
  const app = open("buddy", [], { env: { TERM: "xterm" } });
  await app.see("d: Draw a fish");
  app.type(`dw><>${KEY.escape}`);
  await app.see("><>");
  run("buddy", ["place", "-", "--wish"], { cwd: app.cwd, input: "THEIRS" });
  rmSync(join(app.cwd, "home/garden/fish.txt"));
  app.type("q");
  await app.until(() => expect(drawingsIn(app.cwd)).toMatchObject([{ file: "fish.txt", wish: "fish" }, { file: "fish-2.sprite", wish: "" }]));
});
