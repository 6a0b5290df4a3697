import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { drawProgram } from "../../../src/cli/draw/program.js";
import { loadScript } from "../../../src/cli/draw/script.js";
import { wordsOf } from "../../../src/script/words.js";
import { open, run, scratch } from "../../support/commands.js";

const read = (text, files = {}) => loadScript(join(scratch({ ...files, "a.draw": text }), "a.draw"));
const framesOf = (text, files) => read(text, files).frames.map(({ grid, duration }) => `${duration.min} ${grid}`.trimEnd());

test.each([
  "square --size 3 --pen half --color red",
  "triangle 0,0 9,1 -3,4 --fill --bg 4",
  "triangle --size 4 --turn 90",
  "circle --size=3 --at 1.5,0.5 --pen braille",
  "star --points 6 --pen sketch",
  "polygon 0,0 9,0 4,3 --pen single",
  "box 12x3 --at 2,1 --title Hi",
  "line 0,0.5 9.5,2.25 --pen braille",
  "arrow 0,0 5,0",
  "curve 0,3 5,0 9,3",
  "point 1,1 -.5,0",
  "text --align right -- a -b",
  "text Hi --size 3",
  "sprite sun --at 3,0 --color green --frame 1",
])("the line %s draws what the command does", (line) => {
  const command = run("draw", [...line.split(" ").toSpliced(1, 0, "--format", "ansi")]);
  expect(command.stdout).toMatch(/\S/);
  expect(run("draw", ["script", "-", "--format", "ansi"], { input: line })).toEqual(command);
});

test("every shape command is a command of scripts", () => {
  const shapes = drawProgram().commands.filter(({ options }) => options.some(({ long }) => long === "--at"));
  expect(() => read("zzzzzz")).toThrow(`one of: ${shapes.map((shape) => shape.name()).join(", ")}, art, stroke, fill, erase, clear, frame`);
});

test.each([
  [`a "b c" 'd "e"' f\\ g`, ["a", "b c", 'd "e"', "f g"]],
  [`a'b'"c" '' "\\"\\n"`, ["abc", "", '"\\n']],
  ["$'a\\nb' $HOME $(date) `id` * > x;", ["a\nb", "$HOME", "$(date)", "`id`", "*", ">", "x;"]],
  ["\ta#b '#c' # it's over", ["a#b", "#c"]],
])("%s is split as a shell would, with nothing expanded", (line, words) => {
  expect(wordsOf(line).words).toEqual(words);
});

test("shapes keep their colours, lines join, and a line may go on", () => {
  const [{ grid }] = read("# a box\r\n\r\ndraw box 5x3 --color red\r\nline 2,0 \\\r\n  2,2 --pen single --color blue # across\r\n").frames;
  expect(grid.toString()).toBe("┌─┬─┐\n│ │ │\n└─┴─┘\n");
  expect([grid.getStyle(0, 0), grid.getStyle(2, 1)]).toEqual([{ fg: 1 }, { fg: 4 }]);
});

test.each([
  ["text a\nframe\ntext bb", ["250 a", "250 bb"]],
  ["frame 80ms\ntext a\nframe\ntext b\nframe 1s\ntext c", ["80 a", "80 b", "1000 c"]],
  ["frame\ntext a\nframe\ntext b\nframe\n", ["250 a", "250 b"]],
  ["text a\nframe\nframe\ntext b\nframe 1 s", ["250 a", "250", "250 b", "1000"]],
])("the frames of %j", (text, frames) => {
  expect(framesOf(text)).toEqual(frames);
  expect(new Set(read(text).frames.map(({ grid }) => grid.width)).size).toBe(1);
});

test("a sprite is looked for beside the script, and moves on with its frames", () => {
  const files = { "blink.sprite": "@sprite\n--- frame\no\n--- frame\n-\n" };
  expect(framesOf("frame\nsprite blink.sprite\n".repeat(3), files)).toEqual(["250 o", "250 -", "250 o"]);
});

test.each([
  ["cirlce", 'did you mean "circle"'],
  ["box --tilte x", "unknown option '--tilte'; did you mean --title?"],
  ["box 3", 'bad size "3"'],
  ["box 3x3 4x4", 'too many arguments; "box" takes [WxH]'],
  ["line", "missing required argument"],
  ["box --at", "argument missing"],
  ["text a --align top", "left, center, right"],
  ["text", "text needs some words"],
  ["text don't", `a ' is not closed; if it is meant as text, put the words in "`],
  ["box --color #f80", "write it in quotes, as in --color '#f80'"],
  ["box -o out.txt", '-o is not for one line; give it to "draw script"'],
  ["box --output=out.txt", "--output is not for one line"],
  ["box --on a.draw", "a script has no --on"],
  ["box --help", "unknown option '--help'"],
  ["script a.draw", "a line begins with one of"],
  ["sprite -", "-: no such file"],
  ["sprite bad.sprite", "bad.sprite:2: bad time"],
  ["frame 80", 'did you mean "80ms"'],
  ["point 10000,0", "too large: more than 10,000 columns"],
])("%s is a fault with its line, for check too, and writes nothing", (line, cause) => {
  const cwd = scratch({ "a.draw": `box\n\n${line}\n`, "bad.sprite": "@sprite\ndelay: soon\n--- frame\nx\n" });
  for (const args of [["script", "a.draw", "-o", "out.txt"], ["check", "a.draw"]]) {
    const { status, stdout, stderr } = run("draw", args, { cwd });
    expect([status, stdout, stderr.split("\n").length]).toEqual([1, "", 2]);
    expect(stderr).toMatch(/^(draw: )?a\.draw:3: /);
    expect(stderr).toContain(cause);
  }
  expect(readdirSync(cwd).sort()).toEqual(["a.draw", "bad.sprite"]);
});

test("--watch redraws at each save, and shows a fault over the last good picture", async () => {
  const cwd = scratch({ "a.draw": "text first\n" });
  const app = open("draw", ["script", "a.draw", "--watch"], { cwd });
  await app.see("first");
  writeFileSync(join(cwd, "a.draw"), "text second\n");
  await app.see("second");
  writeFileSync(join(cwd, "a.draw"), "text third\nbx\n");
  await app.see(/a\.draw:2: /);
  expect(app.text()).toContain("second");
  app.type("q");
  expect((await app.exited).exitCode).toBe(0);
});

test("a script given as the command gets the way to run it", () => {
  expect(run("draw", ["a.draw"]).stderr).toContain('use "draw script FILE"');
});

test("the shipped star spins", () => {
  const frames = run("draw", ["script", "spin", "--format", "text", "--frame", "12"]);
  expect(frames.stdout).toContain("⣿");
  expect(frames.stdout).not.toBe(run("draw", ["script", "spin"]).stdout);
});

test("text without words reads stdin, and leaves its escapes out", () => {
  expect(run("draw", ["text", "--align", "right"], { input: "\x1b[31ma\x1b[0m\r\nbcd\n" }).stdout).toBe("  a\nbcd\n");
  expect(run("draw", ["text", "--size", "3"], { input: "Hi\n" })).toEqual(run("draw", ["text", "Hi", "--size", "3"]));
  expect(run("draw", ["text", "--on", "-"], { input: "a" })).toMatchObject({ status: 2, stderr: expect.stringContaining("both") });
});

test("a decimal point makes a coordinate exact, and a turned shape is printed whole", () => {
  const draw = (line) => run("draw", line.split(" ")).stdout;
  expect([draw("line 0,0 1,1 --pen half"), draw("line 0,0 1.0,1 --pen half"), draw("point 6e-17,0.5 --pen half")]).toEqual(["█\n █\n", "▀▄\n ▀\n", "▄\n"]);
  expect(draw("triangle --size 3 --turn 180")).toBe("*****\n * *\n  *\n");
});

test("a script that would draw for minutes is refused before it begins", () => {
  expect(run("draw", ["script", "-"], { input: "square --size 1400 --fill\n".repeat(2000) })).toEqual({
    status: 1, stdout: "", stderr: "draw: stdin:26: too large: more than 100,000,000 cells drawn by one script\n",
  });
});
