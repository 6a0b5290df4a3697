import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSprite } from "../../src/sprites/read.js";
import { resolveSprite, shippedSprites } from "../../src/sprites/shipped.js";
import { formatSprite } from "../../src/sprites/write.js";
import { ROOT } from "../support/commands.js";

test("every shipped sprite is found by its name, and its header and frames are saved again as they were", () => {
  const all = shippedSprites();
  expect(all.length).toBeGreaterThan(30);
  for (const { name, path } of all) {
    expect(resolveSprite(name)).toBe(path);
    const sprite = loadSprite(path);
    if (sprite.header) expect(formatSprite(sprite, "sprite"), name).toBe(readFileSync(path, "utf8"));
  }
});

test.each([
  ["buddy/happy", "pets/buddy/happy"],
  ["idle", "pets/buddy/idle"],
  ["Buddy", "pets/buddy/idle"],
  ["sun", "scene/sun"],
])("%s stands for %s", (typed, name) => {
  expect(resolveSprite(typed)).toBe(resolveSprite(name));
});

test("a path wins, and a slip gets the nearest name", () => {
  expect(["-", join(ROOT, "LICENSE")].map(resolveSprite)).toEqual(["-", join(ROOT, "LICENSE")]);
  expect(() => resolveSprite("budddy")).toThrow('budddy: no such file, folder or shipped sprite; did you mean the shipped sprite "buddy"?');
});
