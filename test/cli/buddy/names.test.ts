// What is stored gets a name that Windows and macOS can hold, and what an earlier release stored keeps its own.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { installedName, nameFor } from "../../../src/game/packs/install.js";
import { ROOT, run, scratch } from "../../support/commands.js";

const buddy = (cwd, ...args) => run("buddy", args, { cwd });
const read = (cwd, path) => readFileSync(join(cwd, "home", path), "utf8");
const list = (cwd, path) => readdirSync(join(cwd, "home", path)).sort();
const saveIn = (cwd) => JSON.parse(read(cwd, "save.json"));
const packed = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text).toString("base64")]));
const gift = (name, art) => JSON.stringify({ format: "doodlebuddy-look", version: 1, name, art: packed(art) });
const OLD_SAVE = JSON.parse(readFileSync(join(ROOT, "test/fixtures/release-1.0/save-v1.json"), "utf8"));

function oldExport(pet, art, garden = {}) {
  const save = JSON.parse(buddy(scratch(), "export").stdout).save;
  const files = Object.keys(garden);
  const drawings = files.map((file) => ({ file, wish: "", day: "2020-01-01" }));
  const spots = Object.fromEntries(files.map((file, x) => [`garden/${file}`, { x, depth: 1 }]));
  const changes = { name: "Pip", pet, drawings, spots, shown: Object.keys(spots) };
  return JSON.stringify({ format: "doodlebuddy-pet", version: 1, save: { ...save, ...changes }, art: packed(art), garden: packed(garden) });
}

function atHome(files) {
  const cwd = scratch(files);
  vi.stubEnv("DOODLEBUDDY_HOME", join(cwd, "home"));
  onTestFinished(() => vi.unstubAllEnvs());
}

test("a new pet's name is one that Windows takes", () => {
  atHome({});
  const names = {
    con: "my-con", NUL: "my-NUL", "com1.old": "my-com1.old", "lpt³": "my-lpt³", "aux .x": "my-aux .x", conin$: "my-conin$", "prn. .": "my-prn",
    "who?": "who-", '<a>:"b"|*': "-a---b---", "end. ": "end", "mochi.": "my-mochi", [`con${" ".repeat(250)}x`]: "my-con",
    console: "console", com10: "com10", "a.con": "a.con",
  };
  expect(Object.fromEntries(Object.keys(names).map((name) => [name, installedName(name)]))).toEqual(names);
});

test("a long name keeps the number that sets it apart", () => {
  const name = "x".repeat(200);
  atHome({ [`home/pets/${name}/idle.txt`]: "OLD" });
  expect(installedName(nameFor(name))).toBe(`${name.slice(2)}-2`);
});

test.each([["fern", "Fern"], ["caf\u00e9", "cafe\u0301"], ["stra\u00dfe", "STRASSE"]])("beside %s, %s gets a number, and keeps it", (old, name) => {
  const cwd = scratch({ [`home/pets/${old}/idle.txt`]: "OLD", [`a/${name}.txt`]: "ONE", [`b/${name}.txt`]: "TWO" });
  for (const folder of ["a", "b"]) buddy(cwd, "adopt", "--pet", `${folder}/${name}.txt`);
  expect(list(cwd, "pets")).toEqual([".replaced", old, `${name}-2`].sort());
  expect([saveIn(cwd).pet, read(cwd, `pets/${old}/idle.txt`), read(cwd, `pets/${name}-2/idle.txt`)]).toEqual([`${name}-2`, "OLD", "TWO"]);
});

test("a pet is found whichever way its accents are stored", () => {
  expect(buddy(scratch({ "home/pets/cafe\u0301/idle.txt": "OLD" }), "show", "idle", "--pet", "caf\u00e9", "-p").stdout).toContain("OLD");
});

test("the files in a gift are renamed, and keep their emotions and lessons", () => {
  const trick = (text) => `@sprite\nwhen: happy\n--- frame\n${text}\n`;
  const art = { "idle.txt": "IDLE", "Sad-2.txt": "BIG", "sad-2.txt": "SMALL", "aux.sprite": trick("AUX"), "who?.sprite": trick("WHO"), "pet.toml": '[learn]\naux = 2\n"who?" = 3\n' };
  const cwd = scratch({ "gift.json": gift("nul", art) });
  for (const _ of [1, 2]) expect(buddy(cwd, "adopt", "--pet", "gift.json").status).toBe(0);
  expect([list(cwd, "pets"), list(cwd, "pets/my-nul")]).toEqual([["my-nul"], ["Sad-3.txt", "idle.txt", "my-aux.sprite", "pet.toml", "sad-2.txt", "who-.sprite"]]);
  expect([read(cwd, "pets/my-nul/Sad-3.txt"), run("draw", ["check", "home/pets/my-nul"], { cwd }).stdout]).toEqual(["BIG", "ok\n"]);
});

test("a placed drawing gets a name that Windows takes, and is the same however its accents are typed", () => {
  const cwd = scratch({ "a.txt": "ONE", "b.txt": "TWO" });
  for (const name of ["con", "who?", "caf\u00e9"]) buddy(cwd, "place", "a.txt", "--name", name);
  const [, kept] = buddy(cwd, "place", "b.txt", "--name", "cafe\u0301").stdout.match(/is kept in (.*);/) ?? [];
  expect(list(cwd, "garden")).toEqual([".replaced", "caf\u00e9.txt", "my-con.txt", "who-.txt"]);
  expect(readFileSync(kept, "utf8")).toBe("ONE");
});

test("an old export arrives whole under new names, and can be imported again and written over", () => {
  const garden = { "who?.txt": "A", "who-.txt": "B", "Fish.txt": "C", "fish.txt": "D", "Snail.txt": "E", "con.txt": "F" };
  const cwd = scratch({ "old.json": oldExport("who?", { "idle.txt": "WHO" }, garden), "home/garden/snail.txt": "MINE" });
  for (const _ of [1, 2]) expect(buddy(cwd, "import", "old.json").status).toBe(0);
  const { pet, drawings, shown, spots } = saveIn(cwd);
  const files = ["who--2.txt", "who-.txt", "Fish-2.txt", "fish.txt", "Snail-2.txt", "my-con.txt"];
  expect([pet, drawings.map(({ file }) => file), list(cwd, "garden")]).toEqual(["who-", files, [...files, "snail.txt"].sort()]);
  expect([...files, "snail.txt"].map((file) => read(cwd, `garden/${file}`))).toEqual([..."ABCDEF", "MINE"]);
  expect([shown, shown.map((id) => spots[id].x)]).toEqual([files.map((file) => `garden/${file}`), [0, 1, 2, 3, 4, 5]]);
  expect(buddy(cwd, "export", "old.json")).toMatchObject({ status: 0, stderr: "" });
});

describe.runIf(process.platform === "linux")("on Linux", () => {
  test.each(["con", "who?", "Fern"])("the pet and the drawing %s of an earlier release open, and are changed in place", (name) => {
    const cwd = scratch({
      "home/save.json": JSON.stringify({ ...OLD_SAVE, pet: name }), "home/pets/fern/idle.txt": "OTHER",
      [`home/pets/${name}/idle.txt`]: "OLD", [`home/garden/${name}.txt`]: "OLD", [`new/${name}.txt`]: "NEW", "gift.json": gift(name, { "idle.txt": "OLD" }),
    });
    expect(buddy(cwd, "show", "idle", "-p").stdout).toContain("OLD");
    for (const look of ["gift.json", `new/${name}.txt`]) buddy(cwd, "adopt", "--pet", look);
    buddy(cwd, "place", `new/${name}.txt`);
    expect([list(cwd, "pets"), list(cwd, "garden")]).toEqual([[".replaced", "fern", name].sort(), [".replaced", `${name}.txt`]]);
    expect([saveIn(cwd).pet, read(cwd, `pets/${name}/idle.txt`), read(cwd, `garden/${name}.txt`)]).toEqual([name, "NEW", "NEW"]);
  });

  test("draw new makes the path that it is told to, and warns if that would not travel", () => {
    const cwd = scratch({ "fern/idle.txt": "x", "aux/note": "x" });
    const made = [["pet", "con"], ["sprite", "who?/cat"], ["pet", "Fern"], ["sprite", "aux/./cat"]].map((words) => run("draw", ["new", ...words], { cwd }));
    expect(made.map(({ status, stderr }) => [status, stderr])).toEqual([
      [0, 'draw: warning: Windows does not allow the name "con"\n'],
      [0, 'draw: warning: Windows does not allow the name "who?"\n'],
      [0, 'draw: warning: Windows or macOS would take "Fern" and "fern" for one name\n'],
      [0, ""],
    ]);
  });
});
