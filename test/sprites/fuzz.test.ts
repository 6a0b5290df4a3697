import { parseXml } from "@rgrove/parse-xml";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { parseSprite } from "../../src/sprites/read.js";
import { formatSprite } from "../../src/sprites/write.js";

const CONTROL = /[\0-\t\v-\x1f\x7f-\x9f]/;

function isSpriteOrCleanError(input, options) {
  let sprite;
  try {
    sprite = parseSprite(input, { ...options, file: "f" });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^f(:\d+)?: .+$/);
    expect(error.message).not.toMatch(CONTROL);
    return;
  }
  expect(new Set(sprite.frames.map(({ grid }) => `${grid.width}x${grid.height}`)).size).toBe(1);
  expect(formatSprite(sprite, "ansi").replace(/\x1b\[[\d;]*m/g, "")).not.toMatch(CONTROL);
  expect(parseXml(formatSprite(sprite, "svg")).root.name).toBe("svg");
  expect(parseSprite(formatSprite(sprite, "sprite")).frames).toHaveLength(sprite.frames.length);
}

const options = fc.oneof(fc.constant({}), fc.record({
  encoding: fc.constantFrom("cp437", "utf-8", "utf-16", "utf-32", "shift_jis"),
  width: fc.integer({ min: 1, max: 9 }),
  fastfetch: fc.boolean(),
}, { requiredKeys: [] }));
const soup = (words, glue = "") =>
  fc.array(fc.oneof({ arbitrary: fc.constantFrom(...words), weight: 12 }, fc.string({ unit: "binary", maxLength: 3 })), { size: "medium", maxLength: glue ? 8 : 60 }).map((parts) => parts.join(glue));
const saved = (texts) => fc.tuple(texts, fc.constantFrom("utf8", "latin1", "utf16le")).map(([text, encoding]) => Buffer.from(text, encoding));

test.each(Object.entries({
  "any bytes": fc.uint8Array({ size: "medium" }),
  "escapes": saved(soup(["\x1b", "\x1b[", "\x1b[", "\x1b]", "2", "38;2;", "5;", ":", "?", "99999999999m", "99999C", ..."ABCDHJKbmmstu", "\n", "\r", "\t", "\x1a", "猫", "\u0301", "\xdb", "$", "SAUCE00", "\0".repeat(60)])),
  "a sprite file": saved(fc.tuple(
    soup(["color: on red", "ink z: reverse", "ink 猫: 1", "marker: #", "marker: a", "slot __proto__: x", "loops: 1..", "when: ,", "delay: 1s", "# hi", ""], "\n").map((text) => text.split("\n").slice(0, 2).join("\n")),
    soup(["--- frame", "--- frame 1s", "--- colors", "a frame", "z\tr", "猫", "\x1b[7m ", "rgb", ""], "\n"),
  ).map(([header, body]) => `@sprite\n${header}\n--- frame\n${body}`)),
  "a 3a file": saved(soup(["colors yes", "col + fg:1", "col", "delay 0 9:1", "@color-pin", "@text-pin", "@body", "@body", "ab12", "猫+", "1", "", " "], "\n").map((text) => `@3a\n${text}`)),
  "any SAUCE record": fc.uint8Array({ minLength: 121, maxLength: 130 }).map((fields) => Buffer.concat([Buffer.from("art\x1aSAUCE00"), fields])),
}))("%s gives a sprite or a clean error", (_, inputs) => {
  fc.assert(fc.property(inputs, options, isSpriteOrCleanError));
});
