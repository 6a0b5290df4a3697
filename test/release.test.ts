// Everything in fixtures/release-1.0 was made, printed or shipped by that release, and must never be brought up to date.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import { ctrl, KEY, open, openProgram, ROOT, run, scratch } from "./support/commands.js";

const RELEASE = join(ROOT, "test/fixtures/release-1.0");
const read = (...path) => readFileSync(join(...path), "utf8");

/** A copy of the fixtures, in which the notes of lost work name the copy's files. */
function upgraded() {
  const cwd = scratch();
  cpSync(RELEASE, cwd, { recursive: true });
  const recovery = join(cwd, "home/recovery");
  for (const name of readdirSync(recovery)) writeFileSync(join(recovery, name), read(recovery, name).replace("FOLDER", cwd));
  return cwd;
}

test.each(Array.from(read(RELEASE, "printed.txt").matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm), ([, line, stdout]) => [line, stdout]))("%s prints what it did", (line, stdout) => {
  const [command, ...args] = line.split(" ");
  expect(run(command, args, { cwd: upgraded() })).toEqual({ status: 0, stdout, stderr: "" });
});

test.each(["draw", "buddy"])("the default keys of %s do what they did", (name) => {
  expect(parse(run(name, ["keys"]).stdout).keys[name]).toMatchObject(parse(read(RELEASE, "default-keys.toml")).keys[name]);
});

test.each(["draw", "buddy"])("a config that %s keys printed changes nothing", (name) => {
  const cwd = scratch({ "home/config.toml": read(RELEASE, "default-keys.toml") });
  expect(parse(run(name, ["keys"], { cwd }).stdout)).toEqual(parse(run(name, ["keys"]).stdout));
});

describe("its pet", () => {
  const { name, pet, pats, bornAt, owned, shown } = JSON.parse(read(RELEASE, "home/save.json"));
  const artIn = (folder) => readdirSync(join(folder, "home/pets/fern")).map((file) => [file, read(folder, "home/pets/fern", file)]);

  test("has its art, its purchases and its own key, although that key now has a default", async () => {
    const cwd = upgraded();
    const app = open("buddy", [], { cwd });
    await app.see(/═ Sprig ═[\s\S]*\.-\+-\.[\s\S]*d: Feed/);
    app.type("pq");
    await app.exited;
    const save = JSON.parse(read(cwd, "home/save.json"));
    expect(save).toMatchObject({ version: 1, name, pet, pats: pats + 1, bornAt, owned, shown });
    expect(artIn(cwd)).toEqual(artIn(RELEASE));
  });

  test("comes out of its export whole", () => {
    const cwd = upgraded();
    rmSync(join(cwd, "home"), { recursive: true });
    expect(run("buddy", ["import", "pet.json"], { cwd }).status).toBe(0);
    expect(JSON.parse(read(cwd, "home/save.json"))).toMatchObject({ name, pet, pats, bornAt, owned, shown });
    expect(artIn(cwd)).toEqual(artIn(RELEASE));
  });
});

describe("its playground's", () => {
  test("lost work on a file is offered, and saved", async () => {
    const app = open("draw", ["edit", "notes.txt"], { cwd: upgraded() });
    await app.see("Recover");
    app.type(KEY.enter);
    await app.see("lost words");
    app.type(ctrl("s"));
    // A copy of a file is not the file that was opened.
    await app.see("Overwrite");
    app.type("o");
    await app.see("Saved");
    expect(read(app.cwd, "notes.txt")).toBe(`${read(RELEASE, "notes.txt")}lost words\n`);
  });

  test("lost work without a file is listed", async () => {
    const cwd = upgraded();
    for (const name of readdirSync(join(cwd, "home/recovery"))) if (name.startsWith("13213")) rmSync(join(cwd, "home/recovery", name));
    const app = open("draw", [], { cwd });
    await app.see("R: Recover");
    app.type(`R${KEY.enter}`);
    await app.see("│ never named │");
  });

  test("key sequence works, although its first key now has a default", async () => {
    const app = open("draw", [], { cwd: upgraded() });
    await app.see("R: Recover");
    app.type("zt");
    await app.see("triangle 23x12");
    app.type(ctrl("d"));
    expect((await app.exited).exitCode).toBe(0);
  });
});

describe("its examples", () => {
  function project() {
    const cwd = join(upgraded(), "programs");
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(ROOT, join(cwd, "node_modules/doodlebuddy"));
    writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
    return cwd;
  }

  test("compile strictly", () => {
    const cwd = project();
    const flags = ["--noEmit", "--allowJs", "--checkJs", "--strict", "--module", "nodenext", "--typeRoots", join(ROOT, "node_modules/@types"), "--types", "node"];
    const programs = readdirSync(cwd).filter((file) => file.endsWith(".js"));
    const { status, stdout } = spawnSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, ...programs], { cwd, encoding: "utf8" });
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
  });

  test.each([
    ["checkbox-form.js", "Vanilla", " \t\t\t\tAda\t\r", '{"Vanilla":true,"Mint":false,"Mango":true,"Scoops":1,"Name":"Ada"}'],
    ["event-viewer.js", "q quits", "xq", 'key="x"'],
    ["markup-app.js", "Tea timer", "\t\t\r\r\t\r", "Cups brewed: 1"],
    ["app.js", "This is the Home page", "qy", ""],
  ])("%s runs", async (file, ready, keys, printed) => {
    const app = openProgram(process.execPath, [file], { cwd: project() });
    await app.see(ready);
    app.type(keys);
    expect((await app.exited).exitCode).toBe(0);
    expect(app.text()).toContain(printed);
  });
});
