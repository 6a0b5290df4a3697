import { chownSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { loadSprite } from "../../../src/index.js";
import { identityOf } from "../../../src/playground/files/process-identity.js";
import { ctrl, KEY, paste, scratch } from "../../support/commands.js";
import { cellsOf } from "../../support/screen.js";
import { playground } from "../support.js";

const { enter, escape: esc } = KEY;
const SAVE = ctrl("s");
const FOUND = "Unsaved work was found";

const namesIn = (folder, name = "recovery") => (existsSync(join(folder, name)) ? readdirSync(join(folder, name)).sort() : []);
const backups = (folder) => namesIn(folder).filter((name) => name.endsWith(".sprite")).map((name) => join(folder, "recovery", name));
const backedUp = (folder) => backups(folder).map((path) => loadSprite(path).frames[0].grid.toString());

/** Leaves work behind, as a playground that was killed does. */
function lose(keys, options = { files: { "r.txt": "ab\n" }, name: "r.txt" }) {
  const app = playground(options);
  app.type(keys);
  app.wait(1000);
  return app;
}

describe("a backup", () => {
  test("follows each change within a second, undo included, and goes with a save", () => {
    const app = lose("*l*");
    expect(backedUp(app.folder)).toEqual(["**\n"]);
    app.type("u");
    app.wait(999);
    expect(backedUp(app.folder)).toEqual(["**\n"]);
    app.wait(1);
    expect([backedUp(app.folder), app.view.deadline]).toEqual([["*b\n"], Infinity]);
    app.type(SAVE);
    expect(namesIn(app.folder)).toEqual([]);
  });

  test("holds floating shapes, frames, times, colours and rows that look like markers", () => {
    const first = lose(`jj${paste("--- frame\n\x1b[44m🇩\u200b🇪")}${enter}ND1s..2s${enter}lbwhi`, {});
    const second = playground({ folder: first.folder });
    expect(second.screen().at(-1)).toBe(`${FOUND}. R: Recover`);
    second.type("R", enter);
    const all = ({ editor }) => editor.frames.map(({ grid, duration }) => [cellsOf(grid.view({ x: 0, y: 0, width: 13, height: 5 }).clone()), duration]);
    expect(all(second)).toEqual(all(first));
  });

  test("follows a figure that only floats, its pen included, and is not written again for nothing", () => {
    const app = lose("jb", { files: { "r.txt": "  |\n\n\n\n\nz\n" }, name: "r.txt" });
    app.type("\t");
    app.wait(1000);
    expect(backedUp(app.folder)).toEqual(["  |\n╔══════════╗\n║          ║\n╚══════════╝\n\nz\n"]);
    const { ino } = statSync(backups(app.folder)[0]);
    app.type("O");
    app.wait(5000);
    expect([statSync(backups(app.folder)[0]).ino, app.screen().at(-1)]).toEqual([ino, expect.stringContaining("Onion")]);
  });

  test("has floating big letters in the pen that the screen shows, also in a diagram", () => {
    const app = lose("jjjWHi", { files: { "r.txt": "+---+\n| a |\n+---+\n" }, name: "r.txt" });
    expect(app.picture().join()).toContain("█");
    expect(backedUp(app.folder)).toEqual([`${app.picture().join("\n")}\n`]);
  });

  test("of a scribble makes way for that of the work recovered over it", () => {
    const { folder } = lose("*");
    const app = lose("wz\x1b[27u", { folder });
    app.type("R", enter);
    expect(backedUp(folder)).toEqual(["*b\n", "*b\n"]);
  });

  test.runIf(process.getuid?.() === 0)("that root writes is the user's", () => {
    const folder = scratch();
    chownSync(folder, 65_534, 65_534);
    lose("*", { folder });
    expect(["", ...namesIn(folder)].map((name) => statSync(join(folder, "recovery", name)).uid)).toEqual([65_534, 65_534, 65_534, 65_534]);
  });

  test("that failed leaves the one before it, until another is whole", () => {
    const app = lose("*");
    mkdirSync(join(app.folder, "recovery", `.${basename(backups(app.folder)[0])}.${process.pid}.tmp`));
    app.type("l*");
    app.wait(1000);
    expect([backedUp(app.folder), app.screen().at(-2)]).toEqual([["*b\n"], expect.stringContaining("NO BACKUP")]);
    app.wait(3000);
    expect(backedUp(app.folder)).toEqual(["**\n"]);
  });

  test("that failed does not keep a still from being printed", () => {
    expect(lose("*q", { files: { recovery: "in the way" } }).view.ending).toBe("done");
  });

  test("is private, and is not kept of a blank doodle, but is of an emptied file", () => {
    expect(statSync(join(lose("*").folder, "recovery")).mode & 0o777).toBe(0o700);
    expect(namesIn(lose("*c", {}).folder)).toEqual([]);
    expect(backedUp(lose("c").folder)).toEqual([""]);
  });

  test("that failed says so, and is tried again without another change", () => {
    const app = lose("*", { files: { "r.txt": "ab\n", recovery: "in the way" }, name: "r.txt" });
    expect(app.screen().slice(-2)).toEqual([expect.stringMatching(/r\.txt NO BACKUP$/), expect.stringContaining("No backup of unsaved work")]);
    rmSync(join(app.folder, "recovery"));
    app.wait(3000);
    expect([backedUp(app.folder), ...app.screen().slice(-2)]).toEqual([["*b\n"], expect.stringMatching(/unsaved$/), "Unsaved work is backed up again."]);
  });

  test("that failed keeps an animation without a name from quitting unasked", () => {
    const app = lose("*N", { files: { recovery: "in the way" } });
    app.type("q");
    expect([app.said(), app.view.ending]).toEqual([expect.stringContaining("no file, and no backup"), undefined]);
    app.type("d");
    expect(app.view.ending).toBe("done");
  });

  test("is pointed to on quitting only if it is there", () => {
    const gone = lose("*N", {});
    rmSync(join(gone.folder, "recovery"), { recursive: true });
    gone.type("q");
    expect([gone.view.ending, backedUp(gone.folder)]).toEqual(["kept-for-recovery", ["*\n"]]);
    const blank = lose("Nq", {});
    expect([blank.view.ending, namesIn(blank.folder)]).toEqual(["done", []]);
  });

  test("of a large picture is written between keys, and is of one instant", async () => {
    const big = `${"x".repeat(1000)}\n`.repeat(200);
    const app = playground({ files: { "r.txt": big }, name: "r.txt" });
    app.type("*");
    app.view.tick(1000);
    expect([backups(app.folder), app.view.deadline]).toEqual([[], 0]);
    app.editor.goTo({ x: 0, y: 199 });
    app.type("*u", "c");
    while (app.view.deadline === 0) app.view.tick(0);
    // It waits for the disk without a timer, and is woken.
    expect([backups(app.folder), app.view.deadline]).toEqual([[], Infinity]);
    const woken = vi.spyOn(app.view, "redraw");
    await vi.waitFor(() => expect(woken).toHaveBeenCalled(), 20_000);
    app.view.tick(0);
    expect(backedUp(app.folder)).toEqual([`*${big.slice(1)}`]);
    app.type("u", "*");
    app.view.tick(9000);
    app.view.interrupted();
    expect([backedUp(app.folder), namesIn(app.folder).length]).toEqual([[`*${big.slice(1, -1001)}*${big.slice(-1000)}`], 3]);
    app.type("l*");
    app.view.tick(99_000);
    app.type(SAVE);
    expect(namesIn(app.folder)).toEqual([]);
  });

  test("sweeps away what killed playgrounds left half-written, once it is old", () => {
    const folder = scratch({ "recovery/.1-1.sprite.1.tmp": "", "recovery/1-2.sprite.json": "", "recovery/1-3.sprite.json": "", "recovery/1-4.sprite": "a", "recovery/1-4.sprite.json": "" });
    for (const name of namesIn(folder)) if (name !== "1-3.sprite.json") utimesSync(join(folder, "recovery", name), 1, 1);
    lose("*", { folder });
    expect(namesIn(folder).filter((name) => !name.startsWith(`${process.pid}-`))).toEqual(["1-3.sprite.json", "1-4.sprite", "1-4.sprite.json"]);
  });
});

describe("lost work", () => {
  test("is offered for its own file only, and goes once it is saved", () => {
    const { folder } = lose("*");
    expect(playground({ folder, name: "b.txt" }).text()).not.toContain(FOUND);
    const app = playground({ folder, name: "r.txt" });
    expect(app.said()).toMatch(/> r\.txt, \w{3} \d\d \d\d:\d\d .*\*b/);
    app.type(enter, SAVE);
    expect([app.read(), namesIn(folder)]).toEqual(["*b\n", []]);
  });

  test.each([["r.txt", ""], [undefined, "R"]])("does not silently replace a later save (opened as %s)", (name, key) => {
    const { folder, path } = lose("*");
    writeFileSync(path, "cd\n");
    const app = playground({ folder, name });
    app.type(key, enter, SAVE);
    expect([app.said(), app.read("r.txt")]).toEqual([expect.stringContaining("has changed on the disk since this work was lost"), "cd\n"]);
    app.type(esc);
    const again = playground({ folder, name });
    again.type(key, enter, SAVE);
    expect(again.said()).toContain("has changed on the disk");
  });

  test("that is recovered and undone takes its file along, and is on offer again", () => {
    const { folder } = lose("*");
    const app = playground({ folder });
    app.type("wscribble", esc, "R", enter, "u", SAVE);
    expect([app.picture(), app.said(), app.read("r.txt")]).toEqual([["scribble"], expect.stringContaining("File: doodle.draw"), "ab\n"]);
    app.type(esc, "U");
    expect([app.picture(), app.screen().at(-2)]).toEqual([["*b"], expect.stringMatching(/r\.txt unsaved$/)]);
    app.type("R");
    expect(app.screen().at(-1)).toBe("There is no lost work to recover.");
    app.type("uq");
    expect(playground({ folder, name: "r.txt" }).said()).toContain("*b");
  });

  test("is offered once, however often it is recovered and lost again", () => {
    const { folder } = lose("*");
    for (const round of [1, 2, 3]) lose(`${enter}${"l".repeat(round)}*`, { folder, name: "r.txt" });
    const app = playground({ folder, name: "r.txt" });
    expect([app.said().match(/r\.txt/g).length, app.said().includes("****"), backups(folder).length]).toEqual([1, true, 2]);
    app.type("dy");
    expect([app.said(), namesIn(folder)]).toEqual(["", []]);
  });

  test("is chosen from a list that shows each, and stays if the drawing is cleared and quit", () => {
    const { folder } = lose("wone", {});
    utimesSync(backups(folder)[0], 1, 1);
    lose("wtwo", { folder });
    const app = playground({ folder });
    app.type("R");
    expect(app.said()).toMatch(/two/);
    app.type(KEY.down);
    expect(app.said()).toMatch(/one/);
    app.type(enter, "cq");
    expect(backedUp(folder)).toEqual(["one\n", "two\n"]);
  });

  test("goes when it is recovered and then discarded", () => {
    const app = playground({ folder: lose("*").folder, name: "r.txt" });
    app.type(enter, "qd");
    expect([app.view.ending, namesIn(app.folder)]).toEqual(["done", []]);
  });

  test("survives any one key in its dialog, and a second d or Enter", () => {
    const { folder } = lose("*");
    const before = namesIn(folder);
    for (const keys of [...Array.from({ length: 95 }, (_, code) => String.fromCharCode(32 + code)), enter, KEY.delete, "dd", `d${enter}`, "d "]) {
      const app = playground({ folder, name: "r.txt", height: 12 });
      app.type(keys);
      expect([keys, namesIn(folder)]).toEqual([keys, expect.arrayContaining(before)]);
      for (const name of namesIn(folder)) if (!before.includes(name)) rmSync(join(folder, "recovery", name));
    }
  });

  test("keeps its header and its way of being read, even if its file is gone or broken", () => {
    const header = "@sprite\n# Mine.\nloops: 2\n";
    const { folder, path } = lose(KEY.delete, { files: { "a.sprite": `${header}--- frame\nab\n` }, name: "a.sprite" });
    writeFileSync(path, "@sprite\nbroken");
    const app = playground({ folder });
    app.type("R", enter, SAVE, "o");
    expect(app.read("a.sprite")).toBe(`${header}--- frame\n b\n`);

    const wrapped = playground({ folder: lose("j*", { files: { "w.txt": "abcd\n" }, name: "w.txt", options: { width: 2 } }).folder });
    wrapped.type("R", enter, SAVE);
    expect(wrapped.read("w.txt")).toBe("ab*d\n");
  });

  test("of version 1.0 is recovered, and saved without a question", () => {
    const folder = scratch({ "r.txt": "ab\n", "recovery/1-1.sprite": "xb\n", "recovery/1-2.sprite": "no note\n" });
    const { ino, size, mtimeMs } = statSync(join(folder, "r.txt"));
    writeFileSync(join(folder, "recovery/1-1.sprite.json"), JSON.stringify({ version: 1, file: join(folder, "r.txt"), stamp: [ino, size, mtimeMs].join() }));
    const app = playground({ folder, name: "r.txt" });
    app.type(enter, SAVE);
    expect([app.read(), namesIn(folder)]).toEqual(["xb\n", ["1-2.sprite"]]);
  });

  test.each([
    ["is left to a playground that still runs", identityOf(process.ppid), false],
    ["is offered when another process has its pid", identityOf(process.pid), true],
  ])("%s", (_, identity, offered) => {
    const { folder } = lose("*", {});
    const path = join(folder, "recovery", `${process.ppid}-1.sprite`);
    renameSync(backups(folder)[0], path);
    writeFileSync(`${path}.json`, JSON.stringify({ version: 1, process: identity }));
    expect(playground({ folder }).text().includes(FOUND)).toBe(offered);
  });
});

test("a doodle that was quit can be had back, without being announced; the last twenty are kept", () => {
  const folder = scratch();
  mkdirSync(join(folder, "printed"));
  for (let number = 10; number < 35; number++) {
    writeFileSync(join(folder, `printed/1-${number}.sprite`), "old");
    utimesSync(join(folder, `printed/1-${number}.sprite`), number, number);
  }
  lose("wmine\x11", { folder });
  const app = playground({ folder });
  expect([app.text().includes(FOUND), namesIn(folder), namesIn(folder, "printed").slice(0, 2)]).toEqual([false, [], ["1-16.sprite", "1-17.sprite"]]);
  app.type("R");
  expect(app.said()).toMatch(/> A printed doodle.*mine/);
  app.type(enter);
  expect(app.picture()).toEqual(["mine"]);
  app.type("q");
  expect(namesIn(folder, "printed").filter((name) => !name.startsWith("1-"))).toHaveLength(3);
});
