import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MOST_EXPORT_BYTES, MOST_IMAGE_BYTES, PICTURE_LIMITS } from "../../src/base/limits.js";
import { rgb } from "../../src/grid/color.js";
import { IMAGE_LIMITS, SPRITE_LIMITS } from "../../src/sprites/limits.js";
import { parseSprite } from "../../src/sprites/read.js";
import { fillSlots } from "../../src/sprites/slots.js";
import { ROOT } from "../support/commands.js";
import { rows } from "../support/screen.js";

const page = readFileSync(join(ROOT, "docs/sprites.md"), "utf8");
const owl = (face) => [" ,___,", ` (${face})`, " /)_)", '  ""'];

test("the examples grow one owl from a picture to a coloured pet", () => {
  const examples = Array.from(page.matchAll(/```sprite\n(.*?)```/gs), ([, text]) => parseSprite(text));
  expect(examples.map(({ frames }) => frames.map(({ grid }) => rows(grid)))).toEqual([
    [owl("o,o")],
    [owl("o,o"), owl("-,-")],
    [owl("o,o"), owl("-,-")],
  ]);
  const pet = examples[2];
  const { grid, duration } = pet.frames[0];
  expect(duration).toEqual({ min: 1000, max: 4000 });
  expect([1, 2, 3].map((x) => grid.getStyle(x, 1))).toEqual([{ fg: 3 }, { fg: 14 }, { fg: rgb(255, 136, 0), bold: true }]);
  expect(rows(fillSlots(pet, grid, { face: "^v^" }))).toEqual(owl("^v^"));
});

test("the stated limits are the real ones", () => {
  const stated = readFileSync(join(ROOT, "docs/limits.md"), "utf8").match(/\d[\d,]+/g).map((figure) => Number(figure.replaceAll(",", "")));
  expect(stated.sort()).toEqual([...Object.values(SPRITE_LIMITS), ...Object.values(PICTURE_LIMITS), ...Object.values(IMAGE_LIMITS), MOST_IMAGE_BYTES, MOST_EXPORT_BYTES].sort());
});
