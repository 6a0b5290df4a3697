import fc from "fast-check";
import { expect, test } from "vitest";
import { moved } from "../../src/primitives/figures/figure.js";
import { mergeLines } from "../../src/script/merge.js";
import { drawScript, readScript } from "../../src/script/read.js";
import { quoted, wordsOf } from "../../src/script/words.js";
import { writeScript } from "../../src/script/write.js";
import { worldOf } from "../../src/sprites/formats/script/world.js";
import { loadSprite } from "../../src/sprites/read.js";
import { cellsOf, rows } from "../support/screen.js";

const world = worldOf("a.draw", loadSprite);
const read = (text) => readScript(text.split("\n"), world);

/** The script after a change to the list of its first frame. */
function changed(text, change) {
  const script = read(text);
  return writeScript(script, script.frames.with(0, { ...script.frames[0], items: change(script.frames[0].items) }), world).join("\n");
}

const each = (change) => (items) => items.map((item) => ({ ...item, ...change(item) }));
const moving = (dx, dy) => each(({ figure }) => ({ figure: moved(figure, dx, dy) }));
const styled = (style) => each(({ brush }) => ({ brush: { ...brush, ...style } }));

test.each([
  "square --size 3 --at 2,1 --pen half --fill --color red",
  "triangle --size 4 --at 0,0 --turn 90",
  "triangle 12x3 --at 1,1",
  "triangle 0,0 9,1 -3,4 --bg blue",
  "circle --size 2.5 --pen braille --color '#ff8800'",
  "circle --size 3 --at 1.5,0.5 --color default",
  "ellipse 15x5 --at 4,2 --turn 30 --label Hi",
  "star --size 9 --points 6 --pen sketch",
  `box 12x4 --title "it's" --label $'two\\nrows' --align right`,
  "polygon 0,0 9,0 4,3 --pen single",
  "line 0,0.5 9.5,2.25 3,1",
  "arrow 0,0 5,0 --at 0,0 --turn 45",
  "curve 0,3 5,0 9,3 --pen '#'",
  "point 1,1 2,2",
  "text --at 1,0 --align right -- '-a b'",
  "text Hi --size 3 --pen braille",
  "sprite sun --at 3,0 --color green",
  "sprite inch/happy --frame 2",
  "art --at 2,1 --color red --spaces clear \\\n  ' n_n' \\\n  'o' \\\n  '(o.o)'",
  "stroke 0,0 4,0 4,2 --pen o",
  "box 6x3\nfill 1,1 --color red\nfill 1,1 --within 3x2 --at 1,0 --pen x",
  "box 6x3\nerase 0,0 2,0\nclear 2x2 --at 4,1",
])("%s is written as it is typed", (text) => {
  expect(changed(text, (items) => items.map(({ figure, brush }) => ({ figure, brush })))).toBe(text);
});

test("the new words draw what they say", () => {
  const text = "box 11x3 --label API\nellipse 8x3 --at 12,0\nfill 2,1 --within 8x3 --at 12,0 --pen .\nstroke 0,3 3,3 --pen o\nerase 1,3\nclear 2x1 --at 9,0\nart --at 6,3 'a b'";
  expect(rows(drawScript(read(text))[0].grid)).toMatchInlineSnapshot(`
    [
      "┌────────    ******",
      "│   API   │ *......*",
      "└─────────┘  ******",
      "o oo  a b",
    ]
  `);
});

test("art with several colours keeps each", () => {
  const text = "art $'\\e[31ma\\e[1;44m b\\e[0m' c";
  const again = changed(text, (items) => items.map(({ figure, brush }) => ({ figure, brush })));
  expect(cellsOf(drawScript(read(again))[0].grid)).toEqual(cellsOf(drawScript(read(text))[0].grid));
  expect(drawScript(read(text))[0].grid.getStyle(2, 0)).toEqual({ fg: 1, bg: 4, bold: true });
});

test.each([
  ["  draw circle   --color=red --at  3,1   # the sun", moving(2, 1), "  draw circle   --color=red --at  5,2   # the sun"],
  ["circle --color '#fc0'", moving(2, 1), "circle --at 2,1 --color '#fc0'"],
  ["box --at=1,1", moving(-1, -1), "box --at=0,0"],
  ["line 0,0  5,5 --at 3,3", moving(1, 0), "line 0,0  5,5 --at 4,3"],
  ["line 0,0  5,5 \\\n    9,9 --pen o # far", moving(1, 0), "line 1,0  6,5 \\\n    10,9 --pen o # far"],
  ["text Home, sweet home", moving(1, 0), "text Home, sweet home --at 1,0"],
  ["text -- -a", moving(1, 0), "text --at 1,0 -- -a"],
  ["box 3x3   --color=red  # x", styled({ fg: 2 }), "box 3x3   --color=green  # x"],
  ["box 3x3 --fill  --pen ascii # x", styled({ fill: false, fg: 2 }), "box 3x3  --pen ascii --color green # x"],
  ["circle --size 3 --at 1,1 --color '#fc0' # sun", each(({ figure }) => ({ figure: { ...figure, points: [{ x: 1, y: 1 }, { x: 9, y: 3 }] } })), "ellipse 9x3 --at 1,1 --color '#fc0' # sun"],
  ["polygon 0,0 4,0 2,2 --at 5,5", each(({ figure }) => ({ figure: { ...figure, points: figure.points.with(2, { x: 7, y: 9 }) } })), "polygon 5,5 9,5 7,9"],
  ["art \\\n  'a' \\\n  'b'", moving(1, 1), "art --at 1,1 \\\n  'a' \\\n  'b'"],
])("a change to %j keeps its other words", (text, change, wanted) => {
  expect(changed(text, change)).toBe(wanted);
});

const SCENE = "# A scene\n\n# sky\nbox 9x9 # wide\n\n# sun\ncircle\nstar\n\n# the end";

test.each([
  ["nothing", (items) => items, SCENE],
  ["a deletion", (items) => items.toSpliced(1, 1), SCENE.replace("circle\n", "")],
  ["a copy", (items) => [...items, items[1]], SCENE.replace("star\n", "star\ncircle\n")],
  ["a new one", (items) => items.toSpliced(1, 0, { figure: { kind: "point", points: [{ x: 1, y: 2 }] }, brush: {} }), SCENE.replace("wide\n", "wide\npoint 1,2\n")],
  ["a move to the front", ([first, ...rest]) => [...rest, first], "# A scene\n\n# sky\n\n# sun\ncircle\nstar\nbox 9x9 # wide\n\n# the end"],
  ["a move to the back", (items) => [items[2], ...items.slice(0, 2)], "# A scene\n\n# sky\nstar\nbox 9x9 # wide\n\n# sun\ncircle\n\n# the end"],
])("comments and blank lines stay after %s", (_, change, wanted) => {
  expect(changed(SCENE, change)).toBe(wanted);
});

test("whatever is done to the frames, the script has them", () => {
  const lines = fc.array(fc.constantFrom("frame", "frame 80ms", "draw frame 1 s # slow", "text a", "text b \\", "sprite inch/happy", "fill 0,0", "# note", ""), { maxLength: 9 });
  const steps = fc.array(fc.tuple(fc.constantFrom("drop", "copy", "blank", "swap", "time"), fc.nat(9)), { maxLength: 3 });
  fc.assert(fc.property(lines, steps, (text, edits) => {
    const script = readScript(text, world);
    let { frames } = script;
    for (const [kind, seed] of edits) {
      const at = seed % frames.length;
      const { duration, items } = frames[at];
      if (kind === "drop" && frames.length > 1) frames = frames.toSpliced(at, 1);
      if (kind === "copy" || kind === "blank") frames = frames.toSpliced(at + 1, 0, { duration, items: kind === "copy" ? items : [] });
      if (kind === "swap") frames = frames.toReversed();
      if (kind === "time") frames = frames.with(at, { ...frames[at], duration: { min: 80, max: 80 } });
    }
    const written = writeScript(script, frames, world);
    const shown = (each) => drawScript({ frames: each, size: { width: 30, height: 12 } }).map(({ grid, duration }) => [duration, grid.toString()]);
    expect(shown(readScript(written, world).frames)).toEqual(shown(frames));
    if (edits.length === 0) expect(written).toEqual(text);
  }), { examples: [[["text a", "frame", "frame"], []]] });
});

test("any word is read back as it is written", () => {
  fc.assert(fc.property(fc.string({ unit: fc.constantFrom(..."a #'\"\\$`\n\t\x1be日-") }), (word) => {
    expect(wordsOf(`x ${quoted(word)}`).words).toEqual(["x", word]);
  }));
});

test.each([
  ["abcd", "aXcd", "abYd", "aXYd"],
  ["abcd", "Zabcd", "abd", "Zabd"],
  ["abcd", "abcdX", "abcdY", "abcdXY"],
  ["abcd", "aXcd", "aXcdY", "aXcdY"],
  ["abcd", "aXcd", "aYcd", undefined],
  ["abcd", "ad", "abYd", undefined],
])("%s, changed to %s and to %s, merges to %s", (...texts) => {
  expect(mergeLines(...texts.slice(0, 3).map((text) => [...text]))?.join("")).toBe(texts[3]);
});
