import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ctrl, KEY } from "../../support/commands.js";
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
});

test("if the block itself has changed, it asks", () => {
  const app = open();
  const theirs = code(["+---+", "| z |", "+---+"]);
  app.type("w\rb", KEY.escape);
  writeFileSync(app.path, theirs);
  app.type(ctrl("s"));
  expect([app.said(), app.read()]).toEqual([expect.stringContaining("a.rs:2 has changed on the disk"), theirs]);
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
  expect([app.said(), app.read()]).toEqual([expect.stringContaining('"*/" would end the block'), text]);
});
