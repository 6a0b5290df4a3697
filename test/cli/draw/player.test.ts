import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { KEY, open, scratch } from "../../support/commands.js";

const animation = (time) => `@sprite\ndelay: ${time}\n--- frame\nFIRST\n--- frame\nSECOND\n--- frame\nTHIRD\n`;

test("a still is just printed, in colour, and none of a file's other escapes get through", async () => {
  const app = open("draw", ["sprite", "a.txt"], { cwd: scratch({ "a.txt": "\x1b]0;title\x07\x1b[?1049h\x1b[31mhi\n" }) });
  await app.exited;
  expect(app.output()).toBe("\x1b[31mhi\x1b[0m\r\n");
});

test("an animation plays and pauses", async () => {
  const app = open("draw", ["sprite", "a"], { cwd: scratch({ a: animation("100ms") }) });
  for (const frame of ["SECOND", "THIRD", "FIRST"]) await app.see(frame);
  app.type(" ");
  await app.see("paused");
});

test("frames are stepped both ways, and the last one seen stays in the scrollback", async () => {
  const app = open("draw", ["sprite", "a"], { cwd: scratch({ a: animation("60s") }) });
  await app.see("FIRST");
  app.type(",");
  await app.see(/THIRD[\s\S]*paused 3\/3/);
  app.type("..q");
  await app.exited;
  expect(app.text().trim()).toBe("SECOND");
});

test("art that is larger than the screen scrolls", async () => {
  const art = Array.from({ length: 60 }, (_, y) => `${`row${y}`.padEnd(100, ".")}end${y}`).join("\n");
  const app = open("draw", ["sprite", "a"], { cwd: scratch({ a: art }) });
  await app.see("row0.");
  app.type(`${"\x1b[6~".repeat(3)}LLLL${KEY.right}`);
  await app.see(/end59\nq: Quit/);
});

test("--watch follows saves, also by rename, and keeps the last good picture", async () => {
  const cwd = scratch({ "a.sprite": "ONE" });
  const app = open("draw", ["sprite", "a.sprite", "--watch"], { cwd });
  const save = (text) => {
    writeFileSync(join(cwd, "new"), text);
    renameSync(join(cwd, "new"), join(cwd, "a.sprite"));
  };
  await app.see("ONE");
  save("TWO");
  await app.see("TWO");
  save("@sprite\ncolr: red\n--- frame\nTHREE");
  await app.see(/TWO[\s\S]*a.sprite:2:/);
  writeFileSync(join(cwd, "a.sprite"), "FOUR");
  await app.see("FOUR");
  expect(app.text()).not.toContain("a.sprite:2:");
});
