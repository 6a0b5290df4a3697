import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ctrl, KEY, scratch } from "../../support/commands.js";
import { playground } from "../support.js";

const code = (rows, before = "fn a() {}\r\n") => `${before}${rows.map((row) => `\t// ${row}\r\n`).join("")}fn b() {}  `;
const BOX = ["+---+", "| a |", "+---+"];
const TALL = ["+---+", "| a |", "| b |", "+---+"];
const open = (options = {}) => playground({ files: { "a.rs": code(BOX) }, name: "a.rs", line: 3, ...options });

test("a comment opens without its prefix, grows and shrinks, and no other byte changes", () => {
  const app = open();
  expect([app.picture(), app.screen().at(-2).trim().split(" ").at(-1)]).toEqual([BOX, "a.rs:2"]);
  app.type("w\rb", KEY.escape, ctrl("s"));
  expect(app.read()).toBe(code(TALL));
  app.type("u", ctrl("s"));
  expect(app.read()).toBe(code(BOX));
});

test("the rest of the file may change in the meantime", () => {
  const app = open();
  app.type("w\rb", KEY.escape);
  writeFileSync(app.path, code(BOX, "use x;\r\n\r\nfn a() {}\r\n"));
  app.type(ctrl("s"));
  expect([app.said(), app.read()]).toEqual(["", code(TALL, "use x;\r\n\r\nfn a() {}\r\n")]);
  app.type("u");
  writeFileSync(app.path, code(TALL, "fn changed() {}\r\n"));
  app.type(ctrl("s"));
  expect([app.said(), app.read(), app.screen().at(-2)]).toEqual(["", code(BOX, "fn changed() {}\r\n"), expect.stringContaining("a.rs:2")]);
});

test("if the diagram itself has changed, it is not overwritten", () => {
  const app = open();
  const theirs = code(["+---+", "| z |", "+---+"]);
  app.type("w\rb", KEY.escape);
  writeFileSync(app.path, theirs);
  app.type(ctrl("s"));
  expect([app.said(), app.read()]).toEqual([expect.stringContaining("has changed on the disk"), theirs]);
  expect(app.said()).not.toContain("Overwrite");
  app.type(KEY.enter, KEY.enter);
  expect([app.read(), app.read("a.rs.txt")]).toEqual([theirs, `${TALL.join("\n")}\n`]);
});

test("lost work on a block goes back to that block, wherever it is now, and is never offered for the whole file", () => {
  const lost = open();
  lost.type("w\rb");
  lost.view.interrupted();
  const { folder, path } = lost;
  writeFileSync(path, code(BOX, "\r\n\r\n\r\n\r\n"));
  expect(playground({ folder, name: "a.rs" }).said()).toBe("");
  expect(playground({ folder, name: "a.rs", line: 6 }).said()).toContain("a.rs:2");
  const app = playground({ folder });
  app.type("R", KEY.enter, ctrl("s"));
  expect(app.read("a.rs")).toBe(code(TALL, "\r\n\r\n\r\n\r\n"));
});

test("text that would end the comment is not saved into it", () => {
  const text = `/*\n${BOX.map((row) => ` * ${row}\n`).join("")} */\n`;
  const app = playground({ files: { "a.c": text }, name: "a.c", line: 2 });
  app.type("w*/", KEY.escape, ctrl("s"));
  expect([app.said(), app.read()]).toEqual([expect.stringContaining('"*/" would end the'), text]);
});

test("the sentences of a comment are not in the picture, and a save with no change says so", () => {
  const app = open({ files: { "a.rs": code(["It flows so:", ...BOX, "And no more."]) } });
  expect(app.picture()).toEqual(BOX);
  writeFileSync(app.path, code(["It flows thus:", ...BOX]));
  app.type(ctrl("s"));
  expect(app.screen().join("\n")).toContain("No changes to save.");
});

test("lines of code do not open", () => {
  const files = { "a.py": BOX.map((row) => `print("${row}")\n`).join("") };
  expect(() => playground({ files, name: "a.py", line: 2 })).toThrow("a.py:1: this is in lines of code, which an edit would break");
});

test("lost work on a diagram that has changed since is saved over it only after a question", () => {
  const lost = open();
  lost.type("w\rb");
  lost.view.interrupted();
  writeFileSync(lost.path, code(["+---+", "| z |", "+---+"]));
  const app = open({ folder: lost.folder });
  app.type(KEY.enter, ctrl("s"));
  expect(app.said()).toContain("since this work was lost");
  app.type("o");
  expect(app.read()).toBe(code(TALL));
});

test("work that is lost after a save goes back to the lines that were saved, sentences too", () => {
  const text = (rows) => `// Flow:\n${rows.map((row) => `//\t${row}\n`).join("")}package p\n`;
  const lost = playground({ files: { "a.go": text(BOX) }, name: "a.go", line: 2 });
  lost.editor.goTo({ x: 0, y: 3 });
  lost.type("wIt is a box.", KEY.escape, ctrl("s"));
  lost.editor.goTo({ x: 2, y: 1 });
  lost.type("w\rb");
  lost.view.interrupted();
  const app = playground({ folder: lost.folder });
  app.type("R", KEY.enter, ctrl("s"));
  expect(app.read("a.go")).toBe(text([...TALL, "It is a box."]));
});

test.each([
  ["a.rs", (rows) => `fn a() {}\n${rows.map((row) => `// ${row}\n`).join("")}`, "// "],
  ["a.py", (rows) => `x = 1\n  """\n${rows.map((row) => `    ${row}\n`).join("")}  """\n`, "    "],
])("a backup of release 1.1, which has the sentences too, goes back whole: %s", (name, host, prefix) => {
  const folder = scratch({ [name]: `\n${host(["Flow:", ...BOX])}`, "recovery/1-1.sprite": `@sprite\n--- frame\n${["Flow:", ...TALL].join("\n")}\n` });
  const stamp = createHash("sha256").update(["Flow:", ...BOX].map((row) => prefix + row).join("\n")).digest("base64");
  writeFileSync(join(folder, "recovery/1-1.sprite.json"), JSON.stringify({ version: 1, file: join(folder, name), line: name === "a.rs" ? 3 : 4, stamp }));
  const app = playground({ folder, name, line: 5 });
  app.type(KEY.enter, ctrl("s"));
  expect(app.read()).toBe(`\n${host(["Flow:", ...TALL])}`);
});
