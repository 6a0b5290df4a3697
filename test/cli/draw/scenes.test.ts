import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ctrl, drag, KEY, open, press, release, run, scratch } from "../../support/commands.js";

const SCENE = "# Mine\nbox 9x3   --label hut  # first\ntriangle --size 2 --at 12,0 --pen A\n";
const PICTURE = "┌───────┐    A\n│  hut  │   AAA\n└───────┘\n";
const read = (cwd, name) => readFileSync(join(cwd, name), "utf8");

test("a script is edited on both sides in turn", async () => {
  const cwd = scratch({ "a.draw": SCENE });
  const app = open("draw", ["edit", "a.draw"], { cwd });
  await app.see("│  hut  │   AAA");
  app.type(press(13, 3) + drag(15, 3) + release(15, 3) + ctrl("s"));
  await app.until(() => expect(read(cwd, "a.draw")).toBe(SCENE.replace("12,0", "14,0")));
  writeFileSync(join(cwd, "a.draw"), read(cwd, "a.draw").replace("hut", "inn"));
  await app.see("│  inn  │     AAA");
  writeFileSync(join(cwd, "a.draw"), "box 9x3\nbxo\n");
  await app.see('Not read: a.draw:2: unknown command "bxo"');
  expect(app.text()).toContain("│  inn  │     AAA");
});

test("a script with a mistake does not open, and its line is named", () => {
  const cwd = scratch({ "a.draw": "box\nbox --fil\n" });
  for (const command of [["sprite", "a.draw"], ["check", "a.draw"]])
    expect(run("draw", command, { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining("a.draw:2: unknown option '--fil'") });
});

test("the square of the command stays when a triangle is added, which goes beside it", async () => {
  const app = open("draw", ["square", "--size", "3", "--pen", "#"]);
  await app.see("######");
  app.type(`t${KEY.enter}q`);
  await app.exited;
  expect(app.text().match(/(?<!#)#{6}(?!#)/g)).toHaveLength(2);
  expect(app.text()).toMatch(/#{15,}/);
});

test("a script is a sprite, a pet and a drawing for the garden", () => {
  const cwd = scratch({ "hut.draw": SCENE, "town.draw": "sprite hut.draw --at 2,0\n" });
  const inFolder = (command, ...args) => run(command, args, { cwd });
  expect(inFolder("draw", "sprite", "hut.draw").stdout).toBe(PICTURE);
  expect(inFolder("draw", "script", "town.draw").stdout).toBe(PICTURE.replace(/^(?=.)/gm, "  "));
  expect(inFolder("buddy", "adopt", "--pet", "town.draw").status).toBe(0);
  expect(inFolder("buddy", "show", "content", "-p").stdout).toContain("│  hut  │   AAA");
  expect(inFolder("buddy", "place", "town.draw").status).toBe(0);
  const [copy] = readdirSync(join(cwd, "home/garden")).filter((name) => !name.startsWith("."));
  expect(inFolder("draw", "sprite", join("home/garden", copy)).stdout).toBe(PICTURE);
});

test.each([
  [["diagram", "rename", "a.draw", "hut", "inn", "--write"]],
  [["diagram", "add", "a.draw", "more", "--write"]],
  [["text", "x", "--on", "a.draw", "-o", "a.draw"]],
])("draw %j does not write a picture over a script", (args) => {
  const cwd = scratch({ "a.draw": SCENE });
  expect(run("draw", args, { cwd }).status).not.toBe(0);
  expect(read(cwd, "a.draw")).toBe(SCENE);
});

test.each([
  ["half", "▄██▄\n▀██▀\n"],
  ["braille", "⢠⠶⡄\n⠈⠒⠁\n"],
  ["*", "hello\n"],
])("art opens with the pen %s", async (pen, art) => {
  const app = open("draw", ["edit", "a.txt"], { cwd: scratch({ "a.txt": art }) });
  await app.see("?: Keys");
  app.type("o");
  await app.see({ half: /[▀▄]{6}/, braille: /[\u2801-\u28ff]{6}/, "*": /\*{6}/ }[pen]);
});
