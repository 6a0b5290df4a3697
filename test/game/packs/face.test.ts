import { join } from "node:path";
import { expect, test } from "vitest";
import { findFace, textOfFace } from "../../../src/game/packs/find-face.js";
import { checkPack, loadPack } from "../../../src/game/packs/pack.js";
import { previewOf } from "../../../src/game/scene/portrait.js";
import { parseSprite } from "../../../src/sprites/read.js";
import { scratch } from "../../support/commands.js";
import { rows } from "../../support/screen.js";
import { at, playing } from "../support.js";

const CAT = " /\\_/\\\n( o.o )\n > ^ <\n";
const packOf = (files) => loadPack(scratch(files));
const shown = (pack, expression) => rows(previewOf(pack, expression, pack.faces[expression]).frames[0].grid).join("\n");

test.each([
  [CAT, "o.o"], ["^_^", "^_^"], ["^__^\n(oo)\\___\n(__)", "oo"], ["{o,o}\n/)_)", "o,o"], ["(=^.^=)", "^.^"], ["(*^_^*)", "^_^"],
  ["(\\(\\\n(-.-)", "-.-"], ["ʕ•ᴥ•ʔ", "•ᴥ•"], ["(•ㅅ•)", "•ㅅ•"], ["| O . O|", "O . O"], ["(>_<)", ">_<"], ["█o o█", "o o"], ["日本 (o_O)", "o_O"],
  [" _____\n< o_o >\n -----\n /0  0\\", "0  0"],
  ["look, a good book", undefined], ["foo.o v1.0.0 0.0", undefined], ["+---+\n| - |\n+---+", undefined], [".oo.  `+oooo+`", undefined], ["(・ω・)", undefined], ["", undefined],
])("in %j the face is %j", (art, wanted) => {
  const { grid } = parseSprite(art).frames[0];
  const face = findFace(grid);
  expect(face && textOfFace(grid, face)).toBe(wanted);
});

test("a found face keeps its nose, and its own eyes while it is calm", () => {
  const pack = packOf({ "idle.txt": CAT.replaceAll("o", "@").replace("@.@", "@,@") });
  expect(["content", "sleeping", "sad", "loving", "cheeky"].map((expression) => /\( (.*) \)/.exec(shown(pack, expression))[1])).toEqual(["@,@", "-,-", "T,T", "♥,♥", "@,<"]);
  expect(shown(packOf({ "idle.txt": "(oo)" }), "happy")).toContain("(^^)");
});

test("on the screen it blinks, and sleeps with its eyes shut", () => {
  const pet = join(scratch({ "cat.txt": CAT }), "cat.txt");
  const app = playing({ pet });
  const faces = new Set();
  for (let step = 0; step < 50; step++) {
    faces.add(/\( (...) \)/.exec(app.text())[1]);
    app.wait(100);
  }
  expect([...faces]).toEqual(["o.o", "-.-"]);
  expect(playing({ pet, time: at(2), state: { awakeUntil: 0 } }).text()).toContain("( -.- )");
});

test("art that blinks by itself goes on doing so, and other sprites are left as they were drawn", () => {
  const pet = scratch({ "idle.sprite": "@sprite\n--- frame 1s\n(o.o)\n--- frame 1s\n\n(^.^)\n", "sad.txt": "(o.o)," });
  const app = playing({ pet });
  app.wait(1100);
  expect(app.text()).toContain("(^.^)");
  expect(shown(loadPack(pet), "sad")).toBe("(o.o),");
});

test("pet.toml can name the face, give it other looks, or leave the art alone", () => {
  const art = { "idle.txt": "(o.o)\n[a-b]" };
  expect(shown(packOf({ ...art, "pet.toml": 'face = "a-b"' }), "sad")).toMatch(/\(o\.o\).*\n\[T-T\]/);
  expect(shown(packOf({ ...art, "pet.toml": 'face = "none"' }), "sad")).toContain("(o.o)");
  expect(shown(packOf({ ...art, "pet.toml": '[faces]\nsad = "unu"' }), "sad")).toContain("(unu)");
  expect(checkPack(scratch({ ...art, "pet.toml": '\nface = "x.x"' }))[0].message).toContain('pet.toml:2: the face "x.x" is not in the art');
});
