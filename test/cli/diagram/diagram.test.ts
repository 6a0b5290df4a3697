import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { bin, ctrl, drag, KEY, open, openProgram, press, release, run, scratch } from "../../support/commands.js";

const PAIR = ["+---+    +---+", "| a |--->| b |", "+---+    +---+"];
const RENAMED = ["+-----+    +---+", "| one |--->| b |", "| two |    +---+", "+-----+"];
const RAGGED = ["+-----+", "| one  |", "+-----+"];
const STRAIGHT = ["+-----+", "| one |", "+-----+"];
const lines = (rows, prefix = "", end = "\n") => rows.map((row) => prefix + row + end).join("");

function folder(files) {
  const cwd = scratch(files);
  return { cwd, draw: (...args) => run("draw", args, { cwd }), read: (name, encoding = "utf8") => readFileSync(join(cwd, name), encoding) };
}

const HOSTS = {
  "fence.md": (rows) => `# T\n\n\`\`\`text\n${lines(rows)}\`\`\`\nafter  \n`,
  "list.md": (rows) => `- item\n\n  ~~~\n${lines(rows, "  ")}  ~~~\n`,
  "quote.md": (rows) => `> text\n>\n> \`\`\`\n${lines(rows, "> ")}> \`\`\`\n`,
  "indented.md": (rows) => `a\nb\n\n${lines(rows, "    ")}\nafter\n`,
  "paragraph.md": (rows) => `a\nb\n\n${lines(rows)}\nafter`,
  "code.md": (rows) => `a\n\`\`\`js\nlet a;\n${lines(rows, "// ")}let b;\n\`\`\`\n`,
  "doc.rs": (rows) => `/// Title\n///\n/// \`\`\`text\n${lines(rows, "/// ")}/// \`\`\`\nfn a() {}\n`,
  "crlf.go": (rows) => `\ufeffpackage a\r\n\r\nfunc a() {\r\n${lines(rows, "\t// ", "\r\n")}}\r\n`,
  "a.py": (rows) => `import a\n\nx = 1\n${lines(rows, "    # ")}y = 2\n`,
  "A.java": (rows) => `package a;\n\n/**\n${lines(rows, " * ")} */\nclass A {}\n`,
  "a.sql": (rows) => `select\n  1\n  ;\n${lines(rows, "-- ")}select 2;\n`,
  "a.el": (rows) => `(a\n b\n c)\n${lines(rows, ";; ")}(d)\n`,
};

describe.each(Object.entries(HOSTS))("%s", (name, host) => {
  test("is changed in place, by its line or as a whole, and tidied", () => {
    const { draw, read } = folder({ [name]: host(PAIR), [`ragged-${name}`]: host(RAGGED) });
    expect(draw("diagram", "rename", name, "a", "one\ntwo")).toEqual({ status: 0, stdout: host(RENAMED), stderr: "" });
    expect(draw("diagram", "rename", `${name}:5`, "0,0", "one\ntwo", "--write")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(read(name)).toBe(host(RENAMED));
    expect(draw("tidy", `ragged-${name}`).stdout).toBe(host(STRAIGHT));
  });
});

test.each([
  ["a.py", 4, (rows) => `def f():\n    """Flow.\n${lines(rows, "    ")}    """\n    return 1\n`],
  ["a.c", 3, (rows) => `/*\n${lines(rows, "  ")}*/\nint x;\n`],
  ["a.erl", 2, (rows) => `${lines(rows, "%%")}f() -> ok.\n`],
  ["a.sh", 2, (rows) => `${lines(rows, "# ")}# and this is what it does\n#\n# More.\n`],
])("a diagram in %s grows, and what follows it stays after it", (name, line, host) => {
  const { draw } = folder({ [name]: host(PAIR) });
  const grown = ["+---+    +---+", "| a |--->| b |", "+---+    +---+", "           |", "           v", "         +---+", "         | c |", "         +---+"];
  expect(draw("diagram", "add", `${name}:${line}`, "c", "--below", "b").stdout).toBe(host(grown));
});

test("a box is not added to code", () => {
  expect(folder({ "a.rs": "fn a() {\n}\n" }).draw("diagram", "add", "a.rs:1", "x")).toMatchObject({ status: 2, stdout: "" });
});

test("a legacy encoding stays", () => {
  const latin = (rows) => Buffer.from(`; café déjà à côté\n\n${lines(rows, "; ")}`, "latin1");
  const { draw, read } = folder({ "a.ini": latin(PAIR) });
  draw("diagram", "rename", "a.ini", "a", "one\ntwo", "--write");
  expect(read("a.ini", null)).toEqual(latin(RENAMED));
});

test("show counts from the file's corner, or from that of the block that a line names", () => {
  const { draw } = folder({ "a.go": HOSTS["crlf.go"](PAIR) });
  const graph = (x, y) => ({
    boxes: [{ label: "a", x, y, width: 5, height: 3 }, { label: "b", x: x + 9, y, width: 5, height: 3 }],
    connectors: [{ from: 0, to: 1, label: "", heads: "to" }],
  });
  expect(JSON.parse(draw("diagram", "show", "a.go", "--json").stdout)).toEqual(graph(11, 3));
  expect(JSON.parse(draw("diagram", "show", "a.go:4:7", "--json").stdout)).toEqual(graph(0, 0));
});

test("add begins a new file, an empty fence, or a fence at the end of Markdown", () => {
  const { draw, read } = folder({ "empty.md": "a\n```\n```\nb\n", "none.md": "text\n" });
  const box = lines(["┌───┐", "│ x │", "└───┘"]);
  draw("diagram", "add", "new.txt", "x", "--write");
  expect(read("new.txt")).toBe(box);
  expect(draw("diagram", "add", "empty.md:2", "x").stdout).toBe(`a\n\`\`\`\n${box}\`\`\`\nb\n`);
  expect(draw("diagram", "add", "none.md", "x").stdout).toBe(`text\n\n\`\`\`text\n${box}\`\`\`\n`);
});

test("move takes a negative step, and the commands go in a pipe", () => {
  const piped = (input, ...args) => run("draw", ["diagram", args[0], "-", ...args.slice(1)], { input }).stdout;
  expect(piped(lines(PAIR), "move", "b", "-1,0")).toBe(lines(["+---+   +---+", "| a |-->| b |", "+---+   +---+"]));
  expect(piped(piped(piped(lines(PAIR), "connect", "b", "a", "--label", "back"), "add", "c", "--after", "b"), "show")).toMatch(/\n\n(.*\n){3}$/);
  expect(piped(lines(PAIR), "delete", "b")).toBe(lines(["+---+", "| a |", "+---+"]));
});

test.each([
  [["move", "d.txt", "p", "1,0"], 2, 'draw: 2 boxes fit "p"; give more of a label, or X,Y:\n  0,0      api\n  9,0      app\n'],
  [["delete", "d.txt", "zzz"], 2, 'draw: no box fits "zzz"; there are:\n  0,0      api\n  9,0      app\n'],
  [["move", "d.txt", "api", "5,0", "--write"], 1, 'draw: d.txt: "api" would run into "app"\n'],
  [["move", "d.txt:9", "api", "1,0"], 1, "draw: d.txt: there is no line 9; the file has 3\n"],
  [["show", "missing.txt"], 1, expect.stringMatching(/^draw: missing.txt: /)],
  [["delete", "-", "a", "--write"], 2, "draw: --write needs a file; without it, the result is printed\n"],
  [["add", "d.txt", "x", "--after", "api", "--below", "api"], 2, expect.stringContaining("cannot be used with")],
  [["show", "d.txt", "more"], 2, 'draw: too many arguments; "draw diagram show --help" shows what it takes\n'],
])("draw diagram %j fails, and changes nothing", (args, status, stderr) => {
  const text = "+-----+  +-----+\n| api |  | app |\n+-----+  +-----+\n";
  const { draw, read } = folder({ "d.txt": text });
  expect([draw("diagram", ...args), read("d.txt")]).toEqual([{ status, stdout: "", stderr }, text]);
});

describe("tidy", () => {
  test("--check names each line, and --write mends them all", () => {
    const { draw, read } = folder({ "a.md": HOSTS["fence.md"](RAGGED), "b.py": HOSTS["a.py"](RAGGED), "c.txt": lines(STRAIGHT) });
    expect(draw("tidy", "--check", "a.md", "b.py", "c.txt")).toEqual({
      status: 1, stdout: "a.md:5: this diagram is ragged\nb.py:5: this diagram is ragged\n", stderr: "",
    });
    expect(draw("tidy", "--write", "missing", "a.md", "b.py").status).toBe(1);
    expect([read("a.md"), read("b.py")]).toEqual([HOSTS["fence.md"](STRAIGHT), HOSTS["a.py"](STRAIGHT)]);
    expect(draw("tidy", "--check", "a.md", "b.py", "c.txt")).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  test("code is left alone, in a source file and in a fence", () => {
    const code = `const banner = \`\n${lines(RAGGED)}\`;\n`;
    const { draw } = folder({ "a.js": code, "a.md": `\`\`\`js\n${code}\`\`\`\n` });
    expect(draw("tidy", "--check", "a.js", "a.md")).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  test("what it cannot mend is reported", () => {
    const text = "text\n\n+-----+\n| one  |\n| two |\n";
    expect(run("draw", ["tidy", "-"], { input: text })).toEqual({
      status: 0, stdout: text, stderr: "warning: stdin:3: this box has no bottom edge that meets both of its walls; it was left as it is\n",
    });
  });
});

describe("draw edit", () => {
  test("offers the diagrams of Markdown, and a box is dragged in the one that is chosen", async () => {
    const page = (rows) => HOSTS["fence.md"](STRAIGHT) + HOSTS["list.md"](rows);
    const { cwd, read } = folder({ "a.md": page(PAIR) });
    const app = open("draw", ["edit", "a.md"], { cwd });
    await app.see(/line 4 +one[\s\S]*line 12 +a, b[\s\S]*the whole file/);
    app.type(KEY.down + KEY.enter + press(11, 3) + drag(14, 3) + release(14, 3) + ctrl("s"));
    await app.see("Saved");
    app.type("q");
    expect((await app.exited).exitCode).toBe(0);
    expect([read("a.md"), app.term.buffer.active.type]).toEqual([page(["+---+       +---+", "| a |------>| b |", "+---+       +---+"]), "normal"]);
  });

  test.each([
    ["q", (app) => app.type("q"), RENAMED],
    ["Ctrl-c", (app) => app.type(ctrl("c")), PAIR],
    ["a signal", (_, read) => process.kill(Number(read("pid")), "SIGTERM"), PAIR],
  ])("- is a filter, which ends with %s", async (_, end, rows) => {
    const { cwd, read } = folder({ "in": lines(PAIR, "  // ") });
    const app = openProgram("sh", ["-c", `echo $$ > pid; exec '${process.execPath}' '${bin("draw")}' edit - 3>&1 < in > out 2>&1`], { cwd });
    await app.see("hands the picture back");
    app.type(`w${KEY.backspace}one\rtwo${KEY.escape}`);
    await app.see("two |");
    await app.lose("TYPING");
    end(app, read);
    await app.exited;
    expect(read("out")).toBe(lines(rows, "  // "));
  });
});

describe("the file round a diagram", () => {
  test("eight edits at once all land", async () => {
    const { cwd, draw } = folder({ "a.py": `x = 1\n${lines(PAIR, "# ")}` });
    const names = Array.from({ length: 8 }, (_, index) => `n${index}`);
    await Promise.all(names.map((name) => promisify(execFile)(process.execPath, [bin("draw"), "diagram", "add", "a.py", name, "--write"], { cwd })));
    expect(JSON.parse(draw("diagram", "show", "a.py", "--json").stdout).boxes.map(({ label }) => label).sort()).toEqual(["a", "b", ...names]);
    expect(readdirSync(cwd)).toEqual(["a.py"]);
  });

  test.each([
    ["a.py", `x = """\n${lines(PAIR)}"""\n`, 1, "a.py:2: this diagram is in a string; to edit it all the same, name it as a.py:2"],
    ["a.xyz", `let x\n${lines(PAIR, "# ")}`, 1, "a.xyz:2: this diagram is in text that may be code; to edit it all the same, name it as a.xyz:2"],
    ["a.py", lines(PAIR, 'print("', '")\n'), 2, 'no box fits "b", as none was found; those at line 1 are in lines of code, which an edit would break'],
    ["a.py", "x = a + b + c\ny = d + e + f\n", 2, 'no box fits "b", as none was found'],
    ["a.py", lines(RAGGED, "# "), 2, 'no box fits "b", as none was found; their walls are ragged, so try "draw tidy"'],
    ["a.xyz", `let x\n${lines(RAGGED, "# ")}`, 2, 'no box fits "b", as none was found; their walls are ragged, so try "draw tidy a.xyz:2"'],
  ])("%s is refused, with what would help: %j", (name, text, status, reason) => {
    const { draw, read } = folder({ [name]: text });
    expect(draw("diagram", "rename", name, "b", "x", "--write")).toEqual({ status, stdout: "", stderr: `draw: ${reason}\n` });
    expect(read(name)).toBe(text);
  });

  test("a name means the diagram and not its twin in a string, and the one at the line before the others of its comment", () => {
    const renamed = PAIR.map((row) => row.replace("b", "x"));
    const [twins, stacked] = [(rows) => `x = """\n${lines(PAIR)}"""\n${lines(rows, "# ")}`, (rows) => lines([...PAIR, "", ...rows, "Or:", ...STRAIGHT], "# ").replace("# \n", "#\n")];
    const { draw } = folder({ "a.py": twins(PAIR), "b.py": stacked(PAIR) });
    expect(draw("diagram", "rename", "a.py", "b", "x").stdout).toBe(twins(renamed));
    expect(draw("diagram", "rename", "b.py:6", "b", "x").stdout).toBe(stacked(renamed));
    expect(draw("diagram", "rename", "b.py:6", "one", "two").stdout).toBe(stacked(PAIR).replace("one", "two"));
  });

  test("boxes with a caption between them can be connected", () => {
    const { draw, cwd } = folder({ "a.txt": lines([...STRAIGHT, "", "Later:", "", ...PAIR]) });
    const input = draw("diagram", "connect", "a.txt", "one", "b").stdout;
    expect(input).toContain("\nLater:");
    expect(run("draw", ["diagram", "show", "-"], { cwd, input }).stdout).toContain("one -> b");
  });

  test("--encoding lets a label be written in it", () => {
    const gbk = (label) => iconv.encode(lines(["+------+", `| ${label} |`, "+------+"]), "gbk");
    const { draw, read } = folder({ "a.txt": gbk("服务") });
    expect(draw("diagram", "rename", "a.txt", "0,0", "网关", "--write")).toMatchObject({ status: 1, stderr: expect.stringContaining("--encoding") });
    draw("diagram", "rename", "a.txt", "服务", "网关", "--write", "--encoding", "gbk");
    expect(read("a.txt", null)).toEqual(gbk("网关"));
  });

  test("--check does not pass a diagram that is too large to read", () => {
    const edge = `+${"-".repeat(10_001)}+`;
    expect(folder({ "a.md": HOSTS["fence.md"]([edge, edge]) }).draw("tidy", "--check", "a.md")).toEqual({ status: 1, stdout: "", stderr: "draw: a.md:4: too large: more than 10,000 columns\n" });
  });
});
