import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, run, scratch } from "../../support/commands.js";

const draw = (line, options) => run("draw", line.split(" ").filter(Boolean), options);
const lines = (...rows) => rows.map((row) => `${row}\n`).join("");

test.each([
  ["square --size 3 -p", lines("******", "*    *", "******")],
  ["triangle --size 3 -p", lines("  *", " * *", "*****")],
  ["line 0,0 5,2 -p", lines("**", "  **", "    **")],
  ["box 10x3 --title Hi --pen double -p", lines("╔══ Hi ══╗", "║        ║", "╚════════╝")],
  ["circle --size 4 --fill --pen o", lines(" oooooo", "oooooooo", "oooooooo", " oooooo")],
  ["triangle 0,0 2,0 0,2", lines("***", "**", "*")],
  ["arrow 0,0 3,0 --pen single", lines("───►")],
  ["point 0,0 2,1 --at 1,1", lines("", " *", "   *")],
  ["line -5,0 --pen - 2,0", lines("---")],
  ["square --size 2 --at -2,-1", lines("**")],
  ["text 日本 -5,3 -- --x", lines("日本 -5,3 --x")],
  ["sprite frame", lines("╔═╗", "║ ║", "╚═╝")],
  ["point 0,0 --format ansi", "\x1b[34m*\x1b[0m\n"],
  ["point 0,0 --pen x --color #f80 --bg 17 --format ansi", "\x1b[38;2;255;136;0;48;5;17mx\x1b[0m\n"],
])("draw %s", (line, stdout) => {
  expect(draw(line)).toEqual({ status: 0, stdout, stderr: "" });
});

test("shapes are drawn on top of piped art, which grows to fit", () => {
  const input = draw("box 5x3").stdout;
  expect(draw("line 2,0 2,2 --pen single --on - -p", { input }).stdout).toBe(lines("┌─┬─┐", "│ │ │", "└─┴─┘"));
  expect(draw("sprite frame --at 4,1 --on -", { input }).stdout).toBe(lines("┌───┐", "│   ╔═╗", "└───║ ║", "    ╚═╝"));
});

test("a pipe gets colour only when it is forced", () => {
  const point = (env) => draw("point 0,0", { env }).stdout;
  expect([point({ CI: "true" }), point({ FORCE_COLOR: "0" }), point({ FORCE_COLOR: "1" })]).toEqual(["*\n", "*\n", "\x1b[34m*\x1b[0m\n"]);
  expect(draw("nope", { env: { CI: "true" } }).stderr).not.toContain("\x1b");
});

test.each([["a.txt", /^\*\n$/], ["a.ans", /^\x1b/], ["a.sprite", /^@sprite/], ["a.svg", /<svg/], ["a.html", /<!doctype/i], ["a.cast", /"version": ?2/]])(
  "-o %s picks its format",
  (name, pattern) => {
    const cwd = scratch();
    expect(draw(`point 0,0 -o ${name}`, { cwd }).stdout).toBe("");
    expect(readFileSync(join(cwd, name), "utf8")).toMatch(pattern);
  },
);

test.each([
  ["sqare --size 3", 2, 'unknown command "sqare"; did you mean "square"?'],
  ["cat.txt", 2, 'use "draw edit FILE"'],
  ["square --color bleu", 2, 'did you mean "blue"?'],
  ["square --pen dubble", 2, 'did you mean "double"?'],
  ["square 5", 2, '"draw square --help"'],
  ["square --sise 3", 2, "did you mean --size?"],
  ["square --format bmp", 2, 'unknown format "bmp"'],
  ["square -o a.jpg", 2, "no format has the extension"],
  ["square --size 0", 2, "1 or more"],
  ["square --size 99999999", 2, "more than 10,000 columns"],
  ["line 0,0 1000000000,1000000000", 2, "too large"],
  ["box 0x3", 2, 'bad size "0x3"'],
  ["line 0,0 3;4", 2, 'bad coordinate "3;4"'],
  ["line 0,0", 2, "at least two points"],
  ["triangle 0,0 1,1", 2, "three corners"],
  ["sprite frame --frame 2", 2, "there is no frame 2"],
  ["sprite gone\x1b[2J.txt", 1, "gone?[2J.txt: no such file"],
  ["square -o gone/a.txt", 1, "its folder does not exist"],
  ["edit a.txt", 1, "stdout is not a terminal"],
])("draw %j fails in one line, with code %d", (line, code, message) => {
  const { status, stdout, stderr } = draw(line);
  expect({ status, stdout, stderr }).toEqual({ status: code, stdout: "", stderr: expect.stringMatching(/^draw: .*\n$/) });
  expect(stderr).toContain(message);
});

test("a reader that stops early gets no complaint, and one that does not gets it all", () => {
  const piped = spawnSync("sh", ["-c", '"$0" "$1" square --size 500 | head -1', process.execPath, bin("draw")], { encoding: "utf8" });
  expect([piped.stdout.length, piped.stderr]).toEqual([1001, ""]);
  expect(draw("square --size 500").stdout).toHaveLength(500 * 1001);
});

test("without a terminal, bare draw prints a sampler and says why", () => {
  expect(draw("")).toEqual({ status: 0, stdout: expect.stringContaining("**********"), stderr: expect.stringContaining("not a terminal") });
});

test("help has examples, and the version is the package's", () => {
  expect(draw("--help")).toMatchObject({ status: 0, stdout: expect.stringMatching(/Examples:\n {2}draw/) });
  expect(draw("--version").stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

describe("draw new and draw check", () => {
  test.each([["sprite a", "a.sprite"], ["pet a", "a"], ["app a", "a"], ["app a --template shell", "a/layout.xml"]])("new %s passes its check, and is never overwritten", (line, path) => {
    const cwd = scratch();
    expect(draw(`new ${line}`, { cwd }).status).toBe(0);
    expect(draw(`check ${path}`, { cwd })).toEqual({ status: 0, stdout: "ok\n", stderr: "" });
    expect(draw(`new ${line}`, { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining("already exists") });
  });

  test("one file in the way keeps all from being written", () => {
    const cwd = scratch({ "a/package.json": "mine" });
    draw("new app a", { cwd });
    expect(readdirSync(join(cwd, "a"))).toEqual(["package.json"]);
  });

  test("likely slips in a sprite that is valid are warnings", () => {
    const cwd = scratch({ a: "# mine\n@sprite\n--- frame\nx", b: "@sprite\nslot face: o.o\n--- frame\nx" });
    expect(draw("check a b", { cwd })).toMatchObject({ status: 0, stderr: expect.stringMatching(/^warning: a:2: .*first line.*\nwarning: b:.*"o.o"/) });
  });

  test("each fault has its file and line", () => {
    const cwd = scratch({
      "good.txt": "hi",
      "bad.sprite": "@sprite\ncolr: red\n--- frame\nx",
      "bad.xml": "<layout>\n<buton/></layout>",
      "pet/idle.txt": "o",
      "pet/hapy.txt": "o",
      "pet/dance.sprite": "@sprite\n\nwhen: tired, exited\n--- frame\no",
      "pet/sad.sprite": "@sprite\nweight: -1\n--- frame\no",
      "pet/pet.toml": "[transitions]\nfrustrated = { content = 1 }\nsad = { sad = 1 }",
      "weights/idle.txt": "o",
      "weights/pet.toml": "[transitions.sad]\ncontent = 1\nhappy = -2",
    });
    const { status, stdout, stderr } = draw("check good.txt bad.sprite bad.xml pet weights", { cwd });
    expect([status, stdout]).toEqual([1, "good.txt: ok\n"]);
    expect(stderr.split("\n")).toEqual([
      /^bad.sprite:2: .*"color"/,
      /^bad.xml:2: unknown tag/,
      /^pet.dance.sprite:3: unknown emotion "exited"; did you mean "excited"/,
      /^pet.hapy.txt:1: .*"happy"/,
      /^pet.sad.sprite:2: .*weight/,
      /^pet.pet.toml:3: a trap: .* sad$/,
      /^pet.pet.toml:1: unreachable: .* angry$/,
      /^weights.pet.toml:3: happy must be a number, 0 or more/,
      /^$/,
    ].map((pattern) => expect.stringMatching(pattern)));
  });
});

test.each(["draw", "buddy"])("%s keys prints a config that loads, and where it goes", (command) => {
  const cwd = scratch();
  const { stdout } = run(command, ["keys"], { cwd });
  expect(stdout).toContain(join(cwd, "home", "config.toml"));
  const again = run(command, ["keys"], { cwd: scratch({ "home/config.toml": stdout }) });
  expect(again.stdout.split("\n").slice(1)).toEqual(stdout.split("\n").slice(1));
});

test.each([[["--color", "red"], "3,1"], [["--at", "1,2"], "4,3"], [["--on", "under.txt"], "3,1"]])("draw sprite %j keeps the header", (flags, anchor) => {
  const header = (at) => `@sprite\n# Mine.\nwhen: happy\nloops: 2..4\nslot face: o.o\nanchor: ${at}\n`;
  const cwd = scratch({ "c.sprite": `${header("3,1")}--- frame 1s\n(o.o)\n`, "under.txt": "\n___\n" });
  run("draw", ["sprite", "c.sprite", ...flags, "-o", "d.sprite"], { cwd });
  expect(readFileSync(join(cwd, "d.sprite"), "utf8").split("--- frame 1s\n")[0]).toBe(header(anchor));
});

test("a command that draws on a file in place changes only what it drew, and refuses to harm the rest", () => {
  const cwd = scratch({ Makefile: "all: \r\n\techo\r\n", "old.txt": Buffer.from("caf\xe9\n", "latin1"), "bytes.txt": Buffer.from("a \x8d\x73\x90\xad\n", "latin1"), "a.md": "```\n\n```\n" });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  run("draw", ["text", "A", "--on", "Makefile", "-o", "./Makefile"], { cwd });
  run("draw", ["text", "B", "--on", "Makefile", "-o", "copy"], { cwd });
  expect([read("Makefile"), read("copy")]).toEqual(["All: \r\n\techo\r\n", "Bll:\n        echo\n"]);
  expect(run("draw", ["text", "☃", "--on", "old.txt", "-o", "old.txt"], { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining('has no "☃"') });
  expect(readFileSync(join(cwd, "old.txt"), "latin1")).toBe("caf\xe9\n");
  run("draw", ["text", "X", "--on", "bytes.txt", "-o", "bytes.txt"], { cwd });
  expect(readFileSync(join(cwd, "bytes.txt"), "latin1")).toBe("X \x8d\x73\x90\xad\n");
  expect(run("draw", ["box", "9x3", "--at", "3,0", "--on", "a.md", "-o", "a.md", "--format", "text"], { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining("breaks a code fence") });
  expect(read("a.md")).toBe("```\n\n```\n");
});

test("the help groups its commands, with the shapes first", () => {
  const groups = Array.from(draw("--help").stdout.matchAll(/^(\w.*):\n((?: .*\n)*)/gm), ([, title, rows]) => `${title}: ${rows.match(/(?<=^ {2})[a-z]+/gm)?.join(" ")}`);
  expect(groups.slice(1, -1)).toEqual([
    "Draw shapes: square triangle box circle ellipse star polygon line arrow curve point text script",
    "Edit drawings and diagrams: edit diagram tidy",
    "Sprites, images and forms: sprite new check ui",
    "Set up: keys completion help",
  ]);
});
