// Plays random keys, saves, exports, outside edits, failed writes and crashes, and checks one thing: the picture is
// always in its file, in a backup that is offered, or given up by an explicit answer.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadSprite } from "../../../src/index.js";
import { BackupStore, readBackup } from "../../../src/playground/files/backup-store.js";
import { toSprite } from "../../../src/playground/model/as-sprite.js";
import { ctrl, KEY, ROOT, scratch } from "../../support/commands.js";
import { playground } from "../support.js";

/** Writes fail, as on a full disk, in the folders that this names. */
const disk = vi.hoisted(() => ({ full: /$^/ }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const renameSync = (from, to) => {
    if (disk.full.test(to)) throw Object.assign(new Error("full"), { code: "ENOSPC" });
    fs.renameSync(from, to);
  };
  return { ...fs, renameSync, fsyncSync: () => {} };
});

const { enter, escape: esc } = KEY;
const pictureOf = ({ frames }) => toSprite(frames, undefined, true).frames.map(({ grid }) => grid.toString().trimEnd()).join("\n~\n");
const isBlank = (picture) => /^[\s~]*$/.test(picture);

/** The answers that give a picture up, and the questions that they belong to. */
const ANSWERS = [["d", "Discard"], ["p", "Proceed"], ["o", "Overwrite"], ["y", "Yes, delete it"]];

class World {
  folder = scratch({ "a.txt": "ab\n", "b.sprite": "@sprite\n--- frame\ncd\n" });
  /** Pictures that earlier playgrounds ended with, which must stay within reach. */
  owed = new Set();
  /** The picture that the user last agreed to lose. */
  givenUp = undefined;
  outsideEdits = 0;
  /** What the files held when this playground opened. */
  seen = new Set();
  /** The picture of the backup that this playground has recovered. */
  held = undefined;

  constructor(name) {
    // The names that are typed are relative.
    process.chdir(this.folder);
    this.start(name);
  }

  start(name) {
    const isExport = name === "new.svg" && existsSync(join(this.folder, name));
    this.app = playground({ folder: this.folder, name: isExport ? undefined : name, width: 70, height: 12 });
    this.givenUp = undefined;
  }

  get picture() {
    return pictureOf(this.app.editor);
  }

  get offered() {
    return new BackupStore(this.folder).list().map((backup) => pictureOf(readBackup(backup)));
  }

  get isInItsFile() {
    const { file } = this.app.view.storage.saver;
    return file !== undefined && existsSync(file.path) && !file.path.endsWith(".svg") && pictureOf(loadSprite(file.path)) === this.picture;
  }

  /** Whether the file holds it or held it last, before someone else chose to overwrite that. */
  get isSafe() {
    const { picture } = this;
    const wasOverwritten = this.outsideEdits > 0 && !this.app.view.storage.saver.unsaved;
    return isBlank(picture) || this.isInItsFile || wasOverwritten || this.offered.includes(picture) || this.givenUp?.includes(picture);
  }

  key(key) {
    const { app } = this;
    const said = app.said();
    const answer = ANSWERS.find(([initial, label]) => said.includes(label) && (key === initial || (key === enter && said.includes(`> ${label} <`))));
    const files = this.files();
    if (answer) this.givenUp = [...(this.givenUp ?? []), this.picture];
    if (answer?.[0] === "y") this.owed.clear();
    app.type(key);
    // Someone else's work is replaced only on the answer Overwrite.
    for (const [path, text] of files) if (text.startsWith("theirs") && !this.seen.has(text) && answer?.[0] !== "o") expect(readFileSync(path, "utf8")).toBe(text);
    // Work that was recovered is this playground's to answer for, until that is undone.
    const { recovered } = app.view.storage.saver;
    if (recovered) this.held = pictureOf(readBackup(recovered));
    else if (app.view.ending || app.screen().at(-1).startsWith("Saved")) this.owed.delete(this.held);
    else this.held = undefined;
  }

  files() {
    return ["a.txt", "b.sprite"].map((name) => join(this.folder, name)).map((path) => [path, readFileSync(path, "utf8")]);
  }

  end(next) {
    // With no room for a backup, a crash takes what it takes, and a still without a name has only the scrollback.
    const { view, editor } = this.app;
    const isExcused = disk.full.test("recovery/") && (!view.ending || (!view.storage.saver.file && editor.frames.length === 1));
    if (!isExcused) expect([this.picture, this.isSafe]).toEqual([this.picture, true]);
    if (this.app.view.ending === "kept-for-recovery") expect(this.offered).toContain(this.picture);
    this.owed.delete(this.held);
    for (const picture of this.owed) expect(this.offered).toContain(picture);
    if (this.offered.includes(this.picture)) this.owed.add(this.picture);
    this.held = undefined;
    this.seen = new Set(this.files().map(([, text]) => text));
    this.outsideEdits = 0;
    this.start(next);
  }
}

let edits = 0;
const names = fc.constantFrom("a.txt", "b.sprite", "new.txt", "new.svg", undefined);
const step = (name, action) => Object.assign(action, { toString: () => name });
const keys = (...list) => step(JSON.stringify(list), (world) => {
  for (const key of list) if (!world.app.view.ending) world.key(key);
});
const named = (name) => step(`name ${name}`, (world) => {
  if (!world.app.said().includes("File:")) world.key("S");
  if (world.app.said().includes("File:")) keys(ctrl("u"), ...name, enter)(world);
});

const steps = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(keys("*", "l"), keys("*", "j"), keys("w", "Z", esc), keys("b"), keys("N"), keys("u"), keys("U"), keys("c"), keys("X")) },
  { weight: 6, arbitrary: fc.constantFrom(...[..."sdpoyrlR", enter, esc, KEY.tab, ctrl("s"), ctrl("s"), ctrl("q"), ctrl("c")].map((key) => keys(key)), keys("R", enter), keys("q", "s")) },
  { weight: 2, arbitrary: fc.constantFrom("a.txt", "b.sprite", "c.sprite", "c.txt", "c.svg").map(named) },
  { weight: 1, arbitrary: fc.constantFrom("a.txt", "b.sprite").map((name) => step(`edit ${name} outside`, (world) => {
    writeFileSync(join(world.folder, name), `theirs ${++edits}\n`);
    if (basename(world.app.view.storage.saver.file?.path ?? "") === name) world.outsideEdits++;
  })) },
  { weight: 2, arbitrary: fc.constantFrom(/$^/, /$^/, /recovery\//, /\/\w+\.(txt|sprite)$/).map((full) => step(`full ${full}`, () => {
    disk.full = full;
  })) },
  { weight: 1, arbitrary: fc.constant(step("wait", (world) => world.app.wait(3000))) },
  { weight: 1, arbitrary: fc.tuple(fc.boolean(), names).map(([isKill, next]) => step(`${isKill ? "kill -9" : "hang up"}, open ${next}`, (world) => {
    // A kill gives no notice, so what it may cost is the last moments.
    if (isKill) world.app.wait(3000);
    else world.app.view.interrupted();
    world.end(next);
  })) },
);

test("the picture is always in its file, in a backup that is offered, or given up by an explicit answer", () => {
  onTestFinished(() => process.chdir(ROOT));
  fc.assert(fc.property(names, fc.array(steps, { minLength: 10, maxLength: 40, size: "max" }), names, (name, actions, next) => {
    disk.full = /$^/;
    const world = new World(name);
    for (const action of actions) {
      action(world);
      if (world.app.view.ending) world.end(next);
    }
    disk.full = /$^/;
    world.app.wait(3000);
    world.end(undefined);
  }), { numRuns: fc.readConfigureGlobal().numRuns / 2 });
});
