import { existsSync, mkdirSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newborn } from "../../../src/game/rules/state.js";
import { toSave } from "../../../src/game/save/save-format.js";
import { run, scratch } from "../../support/commands.js";

const buddy = (cwd, ...args) => run("buddy", args, { cwd });
const read = (cwd, file) => readFileSync(join(cwd, "home", file), "utf8");
const save = (changes) => JSON.stringify(toSave({ ...newborn(1e12), name: "Tom", ...changes }));
const DONE = { status: 0, stderr: "" };

/** A home whose pet has drawings of these sizes, which take no room on the disk. */
function withDrawings(...sizes) {
  const drawings = sizes.map((_, index) => ({ file: `${index}.txt`, wish: "", day: "2001-09-09" }));
  const cwd = scratch({ "home/save.json": save({ drawings }) });
  mkdirSync(join(cwd, "home/garden"));
  sizes.forEach((size, index) => {
    writeFileSync(join(cwd, `home/garden/${index}.txt`), "");
    truncateSync(join(cwd, `home/garden/${index}.txt`), size);
  });
  return cwd;
}

const withArt = (files) =>
  scratch({ "home/save.json": save({ pet: "tom" }), ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`home/pets/tom/${name}`, text])) });

test("an export that is larger than any picture may be is imported, written over, set aside and brought back", () => {
  const [here, there] = [withDrawings(16e6, 16e6), scratch({ "other.json": save({ name: "Other", bornAt: 1 }) })];
  expect(buddy(here, "export", "pet.json")).toMatchObject(DONE);
  expect(buddy(here, "export", "pet.json")).toMatchObject(DONE);
  expect(run("buddy", ["import", "-"], { cwd: there, input: readFileSync(join(here, "pet.json")) })).toMatchObject(DONE);
  expect(statSync(join(there, "home/garden/1.txt")).size).toBe(16e6);
  const [, back] = buddy(there, "import", "other.json").stdout.match(/buddy import (\S+)/);
  expect(buddy(there, "import", back).stdout).toContain("Tom has moved in");
});

test("a look that is larger than any picture may be is written over and adopted", () => {
  const art = `${"\x1b[38;2;100;100;100;48;2;200;200;200m".repeat(50)}o\n`.repeat(9000);
  const [here, there] = [withArt({ "idle.txt": "o", "happy.txt": art, "sad.txt": art }), scratch()];
  buddy(here, "export", "--look", "look.json");
  expect(statSync(join(here, "look.json")).size).toBeGreaterThan(40e6);
  expect(buddy(here, "export", "--look", "look.json")).toMatchObject(DONE);
  expect(buddy(there, "adopt", "--pet", join(here, "look.json"))).toMatchObject(DONE);
  expect(statSync(join(there, "home/pets/tom/sad.txt")).size).toBe(art.length);
});

test("a pet that no file can hold is not exported, and is not replaced", () => {
  const cwd = withDrawings(...Array(10).fill(37e6), 39e6);
  const refusal = { status: 1, stdout: "", stderr: expect.stringMatching(/too large: more than 536,870,888 bytes.*"10.txt", at 39 MB/) };
  expect(buddy(cwd, "export", "pet.json")).toEqual(refusal);
  expect(existsSync(join(cwd, "pet.json"))).toBe(false);
  expect(run("buddy", ["import", "-"], { cwd, input: save({ name: "Other" }) })).toEqual(refusal);
  expect(JSON.parse(read(cwd, "save.json")).name).toBe("Tom");
});

test("what is no export keeps the limit of a picture", () => {
  const cwd = withDrawings(41e6);
  expect(buddy(cwd, "import", "home/garden/0.txt").stderr).toContain("more than 40 MB");
});

test.each([
  ["a slip in its settings", { "idle.txt": "o", "pet.toml": "[faces" }],
  ["no idle picture", { "happy.txt": "o" }],
])("art with %s is carried as it is, and comes back after another pet", (_, files) => {
  const [here, there] = [withArt(files), scratch()];
  const warned = { status: 0, stderr: expect.stringContaining("buddy: warning: ") };
  expect(buddy(here, "export", "pet.json")).toMatchObject(warned);
  expect(buddy(there, "import", join(here, "pet.json"))).toMatchObject(warned);
  for (const [name, text] of Object.entries(files)) expect(read(there, `pets/tom/${name}`)).toBe(text);
  const [, back] = run("buddy", ["import", "-"], { cwd: there, input: save({ name: "Other", pet: "mochi" }) }).stdout.match(/buddy import (\S+)/);
  expect(buddy(there, "import", back)).toMatchObject(warned);
});

test("art for large windows that does not load is carried too", () => {
  const here = withArt({ "idle.txt": "o", "idle.large.txt": "@sprite\nloops: often\n" });
  expect(run("buddy", ["import", "-"], { input: buddy(here, "export").stdout }).status).toBe(0);
});

test.each([
  [{ "idle.txt": "o", "pet.toml": "[faces" }, "pet.toml:1: "],
  [{}, "its art is gone"],
])("the look %j, which could not be adopted, is not written", (files, cause) => {
  const cwd = withArt(files);
  expect(buddy(cwd, "export", "--look", "look.json")).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  expect(existsSync(join(cwd, "look.json"))).toBe(false);
});

test.skipIf(process.platform === "win32")("a file whose name only this system allows arrives under one that all do", () => {
  const [here, there] = [withArt({ "idle.txt": "o", "a\\b.txt": "ONE", "a\tb.txt": "TWO" }), scratch()];
  expect(run("buddy", ["import", "-"], { cwd: there, input: buddy(here, "export").stdout })).toMatchObject(DONE);
  expect([read(there, "pets/tom/a-b.txt"), read(there, "pets/tom/a-b-2.txt")].sort()).toEqual(["ONE", "TWO"]);
});
