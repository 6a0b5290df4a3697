import { expect, test } from "vitest";
import { rgb } from "../../../src/grid/color.js";
import { formatDuration, parseDuration } from "../../../src/sprites/duration.js";
import { parseSprite } from "../../../src/sprites/read.js";
import { cellsOf, rows } from "../../support/screen.js";

const read = (...lines) => parseSprite(lines.join("\n"), { file: "a.sprite" });
const styles = ({ frames: [{ grid }] }) => cellsOf(grid)[0].map(({ char, ...style }) => style);

test("a header is read as people type it", () => {
  const sprite = read(
    "",
    " @Sprite ",
    "  COLOUR : Bright Red  # warm",
    "Delay:1,5 s",
    "loops: 2 - 4",
    "Slot Face : o # o",
    "when: Tired,bored",
    "weight: 0.5",
    "spaces: Solid",
    "anchor: 1, 2",
    "---Frame",
    "a",
    "",
    " --- FRAME  350 ms ",
    "b",
    "cd   ",
    "--- Colours",
    "g",
  );
  expect(sprite).toMatchObject({
    loops: { min: 2, max: 4 },
    slots: { face: "o # o" },
    when: ["tired", "bored"],
    weight: 0.5,
    spaces: "solid",
    anchor: { x: 1, y: 2 },
    header: { lineOf: { when: 7 } },
  });
  expect(sprite.frames.map(({ grid, duration }) => [rows(grid), grid.width, grid.getStyle(0, 0), duration.max])).toEqual([
    [["a", ""], 2, { fg: 9 }, 1500],
    [["b", "cd"], 2, { fg: 2 }, 350],
  ]);
});

test("inks and escapes add to the sprite's colour, unless an ink starts afresh", () => {
  const sprite = read("@sprite", "ink o: #f80", "ink p: default", "color: white on blue", "--- frame", " abc \x1b[32md", "--- colors", " rop..");
  expect(styles(sprite)).toEqual([{}, { fg: 1, bg: 4 }, { fg: rgb(255, 136, 0), bg: 4 }, {}, { fg: 7, bg: 4 }, { fg: 2, bg: 4 }]);
});

test("a mask goes column for column, and can paint where there is no glyph", () => {
  const sprite = read("@sprite", "ink s: on blue", "--- frame", "猫猫a", "--- colors", "r  gy s rrr");
  expect(styles(sprite)).toEqual([{ fg: 1 }, { fg: 1 }, { fg: 2 }, { fg: 2 }, { fg: 3 }, {}, { bg: 4 }]);
});

test("nothing in a frame is a comment, and another marker frees the usual one", () => {
  const art = ["# a", "color: red", "@sprite", "--- frame", "======"];
  expect(rows(read("@sprite", "marker: ===", "=== frame", ...art).frames[0].grid)).toEqual(art);
});

test.each([
  [["colr: red"], '2: unknown key "colr"; did you mean "color"?'],
  [["color: yelow"], '2: unknown colour "yelow"; did you mean "yellow"?'],
  [["color red"], '2: "color" needs a colon'],
  [["color:"], '2: "color" needs a value'],
  [["color: red", "colour: blue"], '3: "color" is already set on line 2'],
  [["ink zz: red"], "2: an ink needs one letter"],
  [["slot: o.o"], "2: a slot needs a name"],
  [["loops: forevr"], '2: unknown number of loops "forevr"; did you mean "forever"?'],
  [["loops: 0"], '2: bad number of loops "0"'],
  [["spaces: edge"], '2: unknown kind of spaces "edge"; did you mean "edges"?'],
  [["anchor: 3"], '2: bad anchor "3"'],
  [["weight: -1"], '2: bad weight "-1"'],
  [["( o.o )"], '2: expected "key: value"; put a line "--- frame" above the art'],
  [["# only this"], "2: no frames"],
  [["--- frame 350"], '2: bad time "350"; did you mean "350ms"?'],
  [["--- frame soon"], '2: bad time "soon"; write 350ms'],
  [["--- frame 2s..1s"], '2: bad time "2s..1s"; put the shorter time first'],
  [["--- frame 0s"], '2: bad time "0s"; the shortest is 1ms'],
  [["--- frame", "a", "--- frmae 1s"], '4: unknown section "frmae"; did you mean "frame"?'],
  [["--- colors"], "2: colours need a frame"],
  [["--- frame", "--- colors", "--- colors"], "4: this frame already has colours, on line 3"],
  [["--- frame", "a", "--- colors", "", "z"], '6: undefined ink "z"; add "ink z: COLOUR" to the header'],
  [["ink z: red", "--- frame", "--- colors", "Z"], '5: undefined ink "Z"; did you mean "z"?'],
])("%j gives its line and the cause", (lines, message) => {
  expect(() => read("@sprite", ...lines)).toThrow(`a.sprite:${message}`);
});

test.each([
  ["350 MS", "350ms"],
  [".25s", "250ms"],
  ["1500ms", "1.5s"],
  ["1..4 seconds", "1s..4s"],
  ["500ms - 2s", "500ms..2s"],
])("the time %s is %s", (typed, tidy) => {
  expect(formatDuration(parseDuration(typed))).toBe(tidy);
});
