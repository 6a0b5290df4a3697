import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Grid } from "../../../src/grid/grid.js";
import { DrawingFile } from "../../../src/playground/files/drawing-file.js";
import { RegionFile } from "../../../src/playground/files/region-file.js";
import { Saver } from "../../../src/playground/files/saver.js";
import { Document } from "../../../src/playground/model/document.js";
import { editorOf } from "../../../src/playground/states/idle.js";
import { scratch } from "../../support/commands.js";
import { events } from "../../support/input.js";

/** A saver for a file that was opened, with what it tells, asks and reports. */
function saving(name, content, line = undefined) {
  const folder = scratch(content === undefined ? {} : { [name]: content });
  const path = (other = name) => join(folder, other);
  const { file, sprite } = line ? RegionFile.openAt(path(), line) : DrawingFile.open(path());
  const [told, dialogs, results, removed] = [[], [], [], []];
  const messenger = { open: (dialog) => dialogs.push(dialog), tell: (message) => told.push(message), redraw() {} };
  const saver = new Saver(editorOf(new Document(sprite)), file, { remove: (backup) => removed.push(backup) }, messenger);
  const then = (isSaved) => results.push(isSaved);
  const asked = () => {
    const screen = new Grid(120, 24);
    dialogs.at(-1).draw(screen);
    return screen.toString().replace(/[\s═║╔╗╚╝]+/g, " ");
  };
  const press = (key) => dialogs.at(-1).handle(events(key)[0]);
  const saveAs = (typed) => {
    saver.saveAs(then, typed);
    press("\r");
  };
  return { saver, path, told, dialogs, results, removed, then, asked, press, saveAs, list: () => readdirSync(folder).sort() };
}

describe("a save with no changes", () => {
  test("says so, and counts as saved", () => {
    const { saver, told, results, then } = saving("a.txt", "a\n");
    saver.save();
    saver.save(then);
    expect([told, results]).toEqual([["No changes to save.", "No changes to save."], [true]]);
  });

  test("asks first if the file has changed", () => {
    const { saver, path, asked, press, told } = saving("a.txt", "a\n");
    writeFileSync(path(), "b\n");
    saver.save();
    expect(asked()).toMatch(/Overwrite\? .*a\.txt has changed on the disk since you opened it\..*Save as.*Overwrite.*Cancel/);
    press("o");
    expect(told).toEqual([`Saved ${path()}`]);
  });
});

describe("the name that is typed", () => {
  test.each([
    ["a.txt", "b", "b.sprite"], ["a.txt", "b.txt  ", "b.txt"], ["Makefile", "Other", "Other"],
  ])("for %s, %j is %s", (name, typed, saved) => {
    const { saver, path, saveAs, results, list } = saving(name, "a\n");
    saveAs(path(typed));
    expect([saver.file.path, results, list()]).toEqual([path(saved), [true], [name, saved].sort()]);
  });

  test("may be blank, which saves nothing", () => {
    const { saveAs, told, dialogs } = saving("a.txt", "a\n");
    saveAs("  ");
    expect([told, dialogs.length]).toEqual([[], 1]);
  });

  test.each(["a.sprite", "a"])("may be that of the open file, as %s, which asks nothing", (typed) => {
    const { saver, path, saveAs, told } = saving("a.sprite", "a\n");
    const { file } = saver;
    saveAs(path(typed));
    expect([saver.file === file, told]).toEqual([true, [`Saved ${path()}`]]);
  });

  test.each([["a.b.txt", "a.b.sprite"], ["notes", "notes.sprite"]])("is at first that of %s as a sprite", (name, saved) => {
    const { saver, path, press, asked } = saving(name, "a\n");
    saver.saveAs();
    expect(asked()).toMatch(/Save as \.draw \.txt \.ans .*File:/);
    press("\r");
    expect(saver.file.path).toBe(path(saved));
  });
});

describe("a copy that is no save", () => {
  test.each(["b.svg", "b.png"])("%s is an export, and the open file stays", (name) => {
    const { saver, path, saveAs, told, results, removed } = saving("a.txt", "a\n");
    saver.recovered = { path: "backup" };
    saveAs(path(name));
    expect([told, results, saver.file.path, removed]).toEqual([[`Exported ${path(name)}`], [false], path(), []]);
  });

  test("one that holds less names all that it lacks", () => {
    const { path, saveAs, asked, press, results } = saving("a.sprite", "@sprite\n--- frame\na\n--- frame\nb\n");
    saveAs(path("b.txt"));
    expect(asked()).toMatch(/Save b\.txt\? This file cannot hold more than one frame or the @sprite header; a \.sprite file can\./);
    press("p");
    expect(results).toEqual([false]);
  });

  test("the question leads to a sprite of the same name", () => {
    const { path, saveAs, press, results, list } = saving("a.sprite", "@sprite\n--- frame\na\n");
    saveAs(path("b.txt"));
    press("s");
    press("\r");
    expect([results, list()]).toEqual([[true], ["a.sprite", "b.sprite"]]);
  });

  test("an export that is the only copy is asked about once", () => {
    const { saver, asked, press, dialogs, told, path } = saving("a.svg");
    saver.save();
    expect(asked()).toContain("a.svg cannot be opened again to edit; a .sprite file can.");
    press("p");
    saver.saveAs(undefined, path());
    press("\r");
    expect([dialogs.length, told]).toEqual([2, Array(2).fill(`Exported ${path()}`)]);
  });
});

describe("recovered work", () => {
  test("loses its backup once it is saved, and its stamp says nothing of another file", () => {
    const { saver, path, saveAs, removed, asked, press } = saving("a.txt", "a\n");
    saver.recovered = { path: "backup", stamp: "older" };
    writeFileSync(path("b.txt"), "b\n");
    saveAs(path("b.txt"));
    expect(asked()).toContain("b.txt already exists.");
    press("o");
    expect([removed, saver.recovered]).toEqual([["backup"], undefined]);
  });
});

describe("a save that fails", () => {
  test("of a part of a file offers a text file beside it", () => {
    const { saver, path, asked, press, results, then } = saving("a.py", "# +---+\n# | a |\n# +---+\n", 1);
    writeFileSync(path(), "x = 1\n");
    saver.save(then);
    expect(asked()).toMatch(/Not saved .*Your drawing is still here\./);
    expect(results).toEqual([]);
    press("s");
    press("\r");
    expect([existsSync(path("a.py.txt")), results]).toEqual([true, [true]]);
  });
});
