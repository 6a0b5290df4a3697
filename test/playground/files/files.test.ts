import { readdirSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isMainThread } from "node:worker_threads";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ctrl, KEY, paste } from "../../support/commands.js";
import { playground } from "../support.js";

const { enter, escape: esc } = KEY;
const SAVE = ctrl("s");
const read = (path) => readFileSync(path, "utf8");

test("an @sprite file keeps its header, comments, slots and timing", () => {
  const header = "@sprite\n# Mine.\ncolor: yellow\nslot face: o.o\nloops: 2..4\n\n";
  const app = playground({ files: { "a.txt": `${header}--- frame 1s..4s\n(o.o)\n--- frame 400ms\n(-.-)\n` }, name: "a.txt" });
  app.type(".", KEY.delete, SAVE);
  expect(read(app.path)).toBe(`${header}--- frame 1s..4s\n(o.o)\n--- frame 400ms\n -.-)\n`);
});

test("a .txt file stays plain text, and the default blue raises no question", () => {
  const app = playground({ files: { "a.txt": "\n ab\n" }, name: "a.txt" });
  app.type("*", SAVE, "q");
  expect([read(app.path), app.view.result]).toEqual(["*\n ab\n", expect.anything()]);
});

test("a new file is saved without the blank margin", () => {
  const app = playground({ name: "new.txt" });
  app.type("LJwhi", SAVE);
  expect(read(app.path)).toBe("hi\n");
});

describe("it asks first", () => {
  test.each([
    ["a colour that was chosen", "ab\n", ["]]*"], "cannot hold colours"],
    ["frames", "ab\n", ["N"], "more than one frame"],
  ])("before a save that would lose %s", (_, content, keys, question) => {
    const app = playground({ files: { "a.txt": content }, name: "a.txt" });
    app.type(...keys, SAVE);
    expect(app.said()).toContain(question);
    app.type(esc);
    expect(readFileSync(app.path)).toEqual(Buffer.from(content));
    app.type(SAVE, enter, enter);
    expect(readdirSync(app.folder)).toContain("a.sprite");
    app.type("q");
    expect(app.view.result).toBeDefined();
  });

  test("before overwriting a file that changed on the disk, even at the same size and time", () => {
    const app = playground({ files: { "a.txt": "ab\n" }, name: "a.txt" });
    const { atime, mtime } = statSync(app.path);
    writeFileSync(app.path, "cd\n");
    utimesSync(app.path, atime, mtime);
    app.type("*", SAVE);
    expect([app.said().includes("has changed on the disk"), app.read()]).toEqual([true, "cd\n"]);
    app.type("o");
    expect(app.read()).toBe("*b\n");
  });

  test("before quitting, when what it saved has since been overwritten or deleted", () => {
    const app = playground({ files: { "a.txt": "ab\n" }, name: "a.txt" });
    app.type("*", SAVE);
    rmSync(app.path);
    app.type("q");
    expect(app.said()).toContain("a.txt has changed on the disk since you saved it");
    app.type("s");
    expect([app.read(), app.view.ending]).toEqual(["*b\n", "done"]);
  });

  test("before overwriting another file", () => {
    const app = playground({ files: { "other.txt": "theirs\n" } });
    app.type("*S", join(app.folder, "other.txt"), enter);
    expect(app.text()).toContain("other.txt already exists");
    app.type("c");
    expect(read(join(app.folder, "other.txt"))).toBe("theirs\n");
  });

  test("before quitting a named file with changes, but not once they are undone", () => {
    const app = playground({ files: { "a.txt": "ab\n" }, name: "a.txt" });
    app.type("*q");
    expect([app.text().includes("a.txt has unsaved changes"), app.view.result]).toEqual([true, undefined]);
    app.type(esc, "uq");
    expect(app.view.result).toBeDefined();
  });
});

test("an export leaves the drawing unsaved, and its file as it is", () => {
  const app = playground({ files: { "a.txt": "ab\n" }, name: "a.txt" });
  app.type("*S", join(app.folder, "a.svg"), enter);
  expect(read(join(app.folder, "a.svg"))).toContain("<svg");
  expect(app.screen().at(-2)).toContain("a.txt unsaved");
});

test("an export is not taken for a save, even as the file that was named", () => {
  const app = playground({ name: "a.svg" });
  app.type("*", SAVE);
  expect(app.said()).toContain("cannot be opened again");
  app.type("p", SAVE);
  expect([app.said(), app.screen().at(-1)]).toEqual(["", `Exported ${app.path}`]);
  app.type("q");
  expect(app.said()).toContain("a.svg has unsaved changes");
  app.type("s", enter);
  expect([app.read("a.draw"), app.view.ending]).toEqual(["stroke 0,0 --color bright-blue\n", "done"]);
});

test.each([["q.svg", []], ["copy.txt", ["p"]]])("writing %s on the way out is no save, so it does not quit", (name, answers) => {
  const app = playground({ name: "q.txt" });
  app.type("*N*qss", join(app.folder, name), enter, ...answers);
  expect([app.read(name).length > 0, app.view.ending]).toEqual([true, undefined]);
  expect(app.said()).toContain("That was only an export. q.txt has unsaved changes.");
  app.wait(1000);
  expect(playground({ folder: app.folder, name: "q.txt" }).text()).toContain("Unsaved work was found");
  app.type("ss", enter);
  expect([app.read("q.sprite").match(/--- frame/g).length, app.view.ending]).toEqual([2, "done"]);
});

test("one save after another asks nothing, and says when there is nothing to do", () => {
  const app = playground({ files: { "a.txt": "ab\n" }, name: "a.txt" });
  app.type("*", SAVE, "l*", SAVE);
  expect([app.said(), app.read()]).toEqual(["", "**\n"]);
  app.type(SAVE);
  expect(app.screen().at(-1)).toBe("No changes to save.");
});

test("a name without an extension is a sprite, which may be the open file", () => {
  const app = playground({ files: { "a.sprite": "a\n" }, name: "a.sprite" });
  app.type("*S", join(app.folder, "a"), enter);
  expect([app.said(), app.read()]).toEqual(["", expect.stringContaining("color: bright-blue")]);
});

test("a folder of frames is saved as a sprite beside it", () => {
  const app = playground({ files: { "cat/1.txt": "a", "cat/2.txt": "b" }, name: "cat" });
  app.type(KEY.delete, SAVE, enter);
  expect(app.read("cat.sprite")).toBe("@sprite\n\n--- frame\n--- frame\nb\n");
});

test.each([
  ["b.jpg", "it would be plain text"],
  ["b.txt", "cannot hold the @sprite header"],
])("a sprite that is saved as %s is asked about, and stays unsaved", (name, question) => {
  const app = playground({ files: { "a.sprite": "@sprite\n--- frame\nab\n" }, name: "a.sprite" });
  app.type(KEY.delete, "S", join(app.folder, name), enter);
  expect(app.said()).toContain(question);
  app.type("p");
  expect([app.read(name), app.screen().at(-2)]).toEqual([" b\n", expect.stringMatching(/a\.sprite unsaved$/)]);
});

test.each(["a.svg", "a.html", "a.cast"])("%s is an export, and does not open", (name) => {
  expect(() => playground({ files: { [name]: "<" }, name })).toThrow("this is an export");
});

test("a file that was only looked at is left without a question, whatever happens to it", () => {
  const app = playground({ files: { "a.txt": "ab\n" }, name: "a.txt" });
  rmSync(app.path);
  app.type("q");
  expect(app.view.ending).toBe("done");
});

test("a link to the open file is that file", () => {
  const app = playground({ files: { "a.txt": "ab\n" }, name: "a.txt" });
  symlinkSync("a.txt", join(app.folder, "link.txt"));
  app.type("*S", ` ${join(app.folder, "link.txt")} `, enter);
  expect([app.said(), app.read()]).toEqual(["", "*b\n"]);
});

// A thread, as `npm run mutate` uses, cannot change what the home folder is.
test.skipIf(!isMainThread)("a failed save offers another name, in which ~ is the home folder", () => {
  const app = playground({ name: "gone/a.txt", width: 200 });
  vi.stubEnv("HOME", app.folder);
  onTestFinished(() => vi.unstubAllEnvs());
  app.type("*qs", enter, "~/b.txt", enter);
  expect([app.read("b.txt"), app.view.ending]).toEqual(["*\n", "done"]);
});

test("a failed save says why, and keeps the editor open", () => {
  const app = playground({ name: "gone/a.txt", width: 200 });
  app.type("*qs");
  expect(app.said()).toContain("its folder does not exist");
  expect([app.view.result, app.picture()]).toEqual([undefined, ["*"]]);
});

describe("past the size limit", () => {
  const FAR = "L".repeat(400) + "J".repeat(400);

  test.each([["w"], ["b"], ["*"], ["vl\r"], [paste("x")]])("%j is refused, and saving and quitting still work", (keys) => {
    const app = playground({ files: { "a.txt": "ab\n" }, name: "a.txt", width: 40, height: 8 });
    app.type("*", FAR, keys);
    expect(app.said()).toContain("too large");
    app.type(enter, SAVE, ctrl("q"));
    expect([app.read(), app.view.ending]).toEqual(["*b\n", "done"]);
  });

  test("what floats stops at the limit, and undo gives the room back", () => {
    const app = playground({ width: 40, height: 8 });
    app.editor.goTo({ x: 9997, y: 0 });
    app.type("wabcd");
    expect(app.said()).toContain("more than 10,000 columns");
    app.type(enter, esc);
    expect(app.picture()[0].trim()).toBe("abc");
    app.type("u");
    app.editor.goTo({ x: 0, y: 500 });
    app.type("*");
    expect([app.said(), app.picture().length, app.editor.document.grid.width < 100]).toEqual(["", 501, true]);
  });
});
