import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ctrl, KEY } from "../support/commands.js";
import { playground } from "./support.js";

const { enter, escape: esc } = KEY;
const SAVE = ctrl("s");
const said = (app) => app.screen().flatMap((row) => row.match(/║(.*)║/)?.[1].trim() ?? []).join(" ");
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
    ["another encoding", Buffer.from("\ufeffab\n", "utf16le"), ["*"], "in utf-16le"],
  ])("before a save that would lose %s", (_, content, keys, question) => {
    const app = playground({ files: { "a.txt": content }, name: "a.txt" });
    app.type(...keys, SAVE);
    expect(said(app)).toContain(question);
    app.type(esc);
    expect(readFileSync(app.path)).toEqual(Buffer.from(content));
    app.type(SAVE, enter, enter);
    expect(readdirSync(app.folder)).toContain("a.sprite");
    app.type("q");
    expect(app.view.result).toBeDefined();
  });

  test("before overwriting a file that changed on the disk", () => {
    const app = playground({ files: { "a.txt": "ab\n" }, name: "a.txt" });
    writeFileSync(app.path, "theirs\n");
    app.type("*", SAVE);
    expect([app.text().includes("has changed on the disk"), read(app.path)]).toEqual([true, "theirs\n"]);
    app.type("o");
    expect(read(app.path)).toBe("*b\n");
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
  expect(said(app)).toContain("cannot be opened again");
});

test("an animation without a name quits at once, and can be recovered", () => {
  const app = playground();
  app.type("*Nq");
  expect(app.view.result).toBeDefined();
  expect(playground({ folder: app.folder }).text()).toContain("R: Recover");
});

test("a failed save says why, and keeps the editor open", () => {
  const app = playground({ name: "gone/a.txt", width: 200 });
  app.type("*qs");
  expect(said(app)).toContain("its folder does not exist");
  expect([app.view.result, app.picture()]).toEqual([undefined, ["*"]]);
});

describe("unsaved work", () => {
  test("is backed up within seconds, floating shapes included, and offered back without getting in the way", () => {
    const first = playground();
    first.type("bN");
    first.type("whi");
    first.wait(2000);
    const second = playground({ folder: first.folder });
    expect(second.screen().at(-1)).toBe("Unsaved work was found. R: Recover");
    second.type("*R", enter, ".");
    expect(second.picture()).toEqual(first.picture());
    second.type("u");
    expect(second.picture()).toEqual(["*"]);
    second.type("q");
    expect(readdirSync(join(first.folder, "recovery"))).toEqual([]);
  });

  test("on a file is offered when that file is opened, and not for another", () => {
    const first = playground({ files: { "a.txt": "ab\n" }, name: "a.txt" });
    first.type("*");
    first.view.interrupted();
    expect(playground({ folder: first.folder, name: "b.txt" }).text()).not.toContain("Unsaved work");
    const second = playground({ folder: first.folder, name: "a.txt" });
    second.type(enter, SAVE);
    expect(read(first.path)).toBe("*b\n");
  });

  test("of a playground that still runs is left to it", () => {
    const first = playground();
    first.type("*");
    first.wait(2000);
    const folder = join(first.folder, "recovery");
    renameSync(join(folder, readdirSync(folder)[0]), join(folder, `${process.ppid}-1.sprite`));
    expect(playground({ folder: first.folder }).text()).not.toContain("Unsaved work");
  });
});
