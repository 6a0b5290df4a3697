import fc from "fast-check";
import { expect, test } from "vitest";
import { rgb } from "../../../src/grid/color.js";
import { Grid } from "../../../src/grid/grid.js";
import { parseSprite } from "../../../src/sprites/read.js";
import { stillSprite } from "../../../src/sprites/sprite.js";
import { formatSprite } from "../../../src/sprites/write.js";
import { cellsOf } from "../../support/screen.js";

const lines = (sprite) => formatSprite(sprite, "sprite").split("\n").slice(0, -1);

/** What shows, by position: blank margins, and the colour of a space, are not part of a picture. */
const shown = (grid) => cellsOf(grid).flatMap((row, y) => row.flatMap((cell, x) => (grid.isBlank(x, y) ? [] : [{ x, y, ...cell }])));
const content = ({ frames, loops, slots, spaces, anchor, when, weight }) => ({
  frames: frames.map(({ grid, duration }) => ({ cells: shown(grid), duration })),
  settings: { loops, slots, spaces, anchor, when, weight },
});

const TYPED = `@sprite
# A cat.
Colour : yellow
slot face: o.o
ink z: bright-cyan   # snores

---frame 1 s .. 4 s
( o.o )

--- frame 400ms
( o.o ) z
--- colours
........z
`;

const range = (most) => fc.tuple(fc.integer({ min: 1, max: most }), fc.nat(2)).map(([min, more]) => ({ min, max: min + more * 50 }));
const color = fc.oneof(fc.nat(15), fc.nat(255), fc.nat(0xffffff).map((value) => rgb(0, 0, 0) | value));
const style = fc.oneof(
  fc.constantFrom({}, { fg: 3 }, { fg: 3, bold: true }),
  fc.record({ fg: color, bg: color, bold: fc.boolean(), dim: fc.boolean(), italic: fc.boolean(), underline: fc.boolean(), reverse: fc.boolean(), strikethrough: fc.boolean() }, { requiredKeys: [] }),
);
const text = fc.oneof(
  fc.constantFrom("--- frame", "--- colors", "---frmae 1s", "=== frame", "==== colours", "@sprite", "@3a", "# x", "${" + "c1}", "SAUCE00", "GIF89a"),
  fc.constantFrom(" ", "\u00a0", "\u3000", "猫", "e\u0301", " \u0301", "👍", "🏽", "🇬", "🇧", "👩\u200d", "👩‍👩‍👧", "❤️", "ᄀ", "█"),
  fc.string({ unit: "grapheme", maxLength: 4 }),
);
const grid = fc.array(fc.tuple(fc.nat(4), fc.nat(3), text, style), { maxLength: 8 }).map((strokes) => {
  const made = new Grid(14, 4);
  for (const [x, y, words, look] of strokes) made.putString(x, y, words, look);
  return made;
});
const frames = fc.array(fc.record({ grid, duration: fc.oneof(fc.constant({ min: 250, max: 250 }), range(5000)) }), { minLength: 1, maxLength: 3 });
const settings = fc.record({
  loops: fc.oneof(fc.constant("forever"), range(9)),
  slots: fc.constantFrom({ face: "o.o" }, { a: "# :", b: "猫" }),
  spaces: fc.constantFrom("edges", "clear", "solid"),
  anchor: fc.record({ x: fc.integer({ min: -9, max: 9 }), y: fc.nat(9) }),
  when: fc.constantFrom(["idle"], ["tired", "bored"]),
  weight: fc.constantFrom(0, 0.25, 3),
}, { requiredKeys: [] });
const header = fc.constantFrom(undefined, TYPED, "@sprite\ncolor: red on blue underline\ndelay: 1s\nink r: green\nmarker: ===\n=== frame\nx")
  .map((source) => source && parseSprite(source).header);

test("any sprite reads back with the same cells, colours, timing and settings, under any header", () => {
  fc.assert(fc.property(frames, fc.oneof(fc.constant({}), settings), header, (frames, settings, header) => {
    const sprite = { frames, ...settings, header };
    const written = formatSprite(sprite, "sprite");
    const back = parseSprite(Buffer.from(written));
    expect(content(back)).toEqual(content(sprite));
    expect(formatSprite(back, "sprite")).toBe(written);
  }));
});

test("any picture reads back from ansi with the same cells", () => {
  const strokes = fc.array(fc.tuple(fc.nat(110), fc.nat(2), fc.oneof(fc.stringMatching(/^[ -#a-z]{1,12}$/), fc.constant("猫█")), style));
  fc.assert(fc.property(strokes, (strokes) => {
    const made = new Grid(120, 3);
    for (const [x, y, words, look] of strokes) made.putString(x, y, words, look);
    const back = parseSprite(Buffer.from(formatSprite(stillSprite(made), "ansi")), { file: "art.ans" });
    expect(shown(back.frames[0].grid)).toEqual(shown(made));
  }));
});

test("a file is as plain as its content allows", () => {
  expect(lines(parseSprite("a\n b\n"))).toEqual(["a", " b"]);
  expect(lines(parseSprite("\x1b[34ma b"))).toEqual(["@sprite", "color: blue", "", "--- frame", "a b"]);
  expect(lines(parseSprite("a\x1b[31mb\x1b[38;5;208m猫"))).toEqual([
    "@sprite",
    "ink a: 208",
    "",
    "--- frame",
    "ab猫",
    "--- colors",
    " raa",
  ]);
  expect(lines(parseSprite("@3a\ndelay 80 1:2000\n@body\na\n\nb\n\nc\n"))).toEqual([
    "@sprite",
    "delay: 80ms",
    "",
    "--- frame",
    "a",
    "--- frame 2s",
    "b",
    "--- frame",
    "c",
  ]);
});

test("more colours than letters are written as escapes", () => {
  const made = new Grid(100, 1);
  for (let x = 0; x < 100; x++) made.putChar(x, 0, "#", x > 0 ? { fg: rgb(x, 0, 0) } : {});
  const sprite = { ...parseSprite(TYPED), ...stillSprite(made) };
  const written = formatSprite(sprite, "sprite");
  expect(written).toContain("# A cat.");
  expect(written).toContain("\x1b[38;2;99;0;0m#");
  expect(content(parseSprite(written))).toEqual(content(sprite));
});

test("a file that is not edited comes back byte for byte", () => {
  expect(formatSprite(parseSprite(TYPED), "sprite")).toBe(TYPED);
});

test("an edit keeps the header and the other frames as they were typed", () => {
  const loaded = parseSprite(TYPED);
  for (const { grid } of loaded.frames) grid.resize(12, 2);
  const [first, second] = loaded.frames;
  const added = second.grid.clone();
  added.putChar(9, 0, "!", { fg: 208 });
  const frames = [first, { ...second, duration: { min: 2000, max: 2000 } }, { ...second, grid: added }];
  expect(lines({ ...loaded, frames })).toEqual([
    "@sprite",
    "# A cat.",
    "Colour : yellow",
    "slot face: o.o",
    "ink z: bright-cyan   # snores",
    "ink a: 208",
    "",
    "---frame 1 s .. 4 s",
    "( o.o )",
    "",
    "--- frame 2s",
    "( o.o ) z",
    "--- colours",
    "........z",
    "--- frame 400ms",
    "( o.o ) z!",
    "--- colours",
    "........za",
  ]);
});

test("two cells that would fuse stay two when a frame is edited", () => {
  const sprite = parseSprite("@sprite\n--- frame\nab\n");
  const { grid } = sprite.frames[0];
  grid.putChar(0, 0, "🇧");
  grid.putChar(1, 0, "🇬");
  expect(parseSprite(formatSprite(sprite, "sprite")).frames[0].grid.getChar(1, 0)).toBe("🇬");
});
