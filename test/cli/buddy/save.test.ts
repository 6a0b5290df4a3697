import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { fromSave, toSave } from "../../../src/game/save/save-format.js";
import { bin, KEY, open, openProgram, ROOT, run, scratch } from "../../support/commands.js";

const V1 = readFileSync(join(ROOT, "test/fixtures/release-1.0/save-v1.json"), "utf8");
const buddy = (cwd, ...args) => run("buddy", args, { cwd });
const saved = (cwd) => JSON.parse(readFileSync(join(cwd, "home/save.json"), "utf8"));

test("a version 1 save opens whole, and keeps fields that we do not know", () => {
  const data = { ...JSON.parse(V1), later: [1] };
  const never = new Date(0).toISOString();
  const added = { drawings: [], spots: {}, toldDays: data.careDays, reaction: "", reactedAs: "content", reactedAt: never, reactedTo: "", rewardedAt: never };
  expect(toSave(fromSave(data, "save.json"))).toEqual({ ...data, ...added });
  // Time away would be paid for.
  const cwd = scratch({ "home/save.json": V1.replace(/"seenAt": ".*"/, `"seenAt": "${new Date().toISOString()}"`) });
  buddy(cwd, "pat");
  expect(saved(cwd)).toMatchObject({ name: "小花 🌸", pet: "mochi", coins: 245, pats: 119, shown: ["top-hat", "ball"] });
});

test("twenty pats at once count twenty", async () => {
  const cwd = scratch();
  const env = { DOODLEBUDDY_HOME: join(cwd, "home") };
  await Promise.all(Array.from({ length: 20 }, () => promisify(execFile)(process.execPath, [bin("buddy"), "pat"], { env })));
  expect(saved(cwd).pats).toBe(20);
});

test.each(["openSync", "fsyncSync", "renameSync"])("kill -9 at the %s of a save leaves the pet, and no lock that lasts", (call) => {
  const hook = `const fs = require("fs"), real = fs.${call};
    fs.${call} = (what, ...rest) => { if (!/[.](bin|cjs|json|toml)$/.test(what)) process.kill(process.pid, "SIGKILL"); return real(what, ...rest); };`;
  const cwd = scratch({ "home/save.json": V1, "hook.cjs": hook });
  expect(run("buddy", ["pat"], { cwd, env: { NODE_OPTIONS: "-r ./hook.cjs" } }).status).toBeNull();
  expect(readdirSync(join(cwd, "home"))).toContain("save.json.lock");
  expect(buddy(cwd, "pat")).toMatchObject({ status: 0, stderr: "" });
  expect([saved(cwd).pats, readdirSync(join(cwd, "home")).sort()]).toEqual([119, ["save.json", "save.json.bak"]]);
});

test.each([
  ["empty", ""], ["cut short", V1.slice(0, 90)], ["zeroed", "\0".repeat(99)], ["wrong", V1.replace("245", '"many"')], ["not a save", "[]"],
])("a save that is %s is set aside, the last good copy is restored, and the user is told", (_, damage) => {
  const cwd = scratch({ "home/save.json": V1 });
  buddy(cwd, "pat");
  writeFileSync(join(cwd, "home/save.json"), damage);
  expect(buddy(cwd, "status", "--line")).toEqual({ status: 0, stdout: expect.stringContaining("小花"), stderr: expect.stringContaining("damaged") });
  const [, kept] = buddy(cwd, "pat").stderr.match(/last good copy was restored.* kept as (.*)\.\n/);
  expect([saved(cwd).pats, readFileSync(kept, "utf8")]).toEqual([120, damage]);
});

test("with no good copy there is still no silent reset", async () => {
  const app = open("buddy", [], { cwd: scratch({ "home/save.json": "{" }) });
  await app.see("The save was damaged");
  app.type(KEY.enter);
  await app.lose("damaged");
  expect(readdirSync(join(app.cwd, "home")).filter((name) => name.includes("damaged"))).toHaveLength(1);
});

test.each([["pat"], ["status"], ["play"], ["adopt", "X"]])("buddy %s refuses a newer save, untouched", (...args) => {
  const newer = '{"version": 2, "creature": {}}';
  const cwd = scratch({ "home/save.json": newer, "home/save.json.bak": V1 });
  expect(buddy(cwd, ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining("newer doodlebuddy") });
  expect(readFileSync(join(cwd, "home/save.json"), "utf8")).toBe(newer);
});

test("on a full disk, play goes on with a warning", async () => {
  const cwd = scratch({ "home/save.json": V1 });
  const app = openProgram("sh", ["-c", 'ulimit -f 0; exec "$0" "$1"', process.execPath, bin("buddy")], { cwd });
  await app.see("Not saved");
  const coins = Number(app.text().match(/¤ (\d+)/)[1]);
  app.type("f");
  await app.see(`¤ ${coins - 10}`);
  app.type("q");
  await app.exited;
  expect([app.text().includes("Not saved"), readFileSync(join(cwd, "home/save.json"), "utf8")]).toEqual([true, V1]);
});

test("keys are answered while another process holds the lock, and are saved once it is free", async () => {
  const cwd = scratch();
  mkdirSync(join(cwd, "home/save.json.lock"), { recursive: true });
  const app = open("buddy", [], { cwd });
  await app.see("¤ 100");
  app.type("f");
  await app.see("¤ 90");
  rmSync(join(cwd, "home/save.json.lock"), { recursive: true, force: true });
  await app.until(() => expect(saved(cwd)).toMatchObject({ meals: 1, coins: 90 }));
});
