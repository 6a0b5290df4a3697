import { describe, expect, test } from "vitest";
import { regionsAt } from "../../src/embedded/choose.js";
import { hostOfFile, hostOfLanguage } from "../../src/embedded/hosts/table.js";
import { BOX, drawnAt, partsOf } from "./parts.js";
import { hostFile, lines } from "./support.js";

const nameOf = ({ names }) => names.split(" ")[0] || "unknown";

test.each([
  ["config.h.in", "c"], ["main.py.orig", "py"], ["README.md.bak", "md"], ["notes.bak", "unknown"], ["a.py.ini", "ini"], ["a.c.inc", "unknown"],
  ["makefile", "makefile"], ["BUILD", "py"], ["Dockerfile.dev", "dockerfile"], [".bashrc", "sh"], [".xyzrc", "unknown"], ["CMakeLists.txt", "cmake"],
  ["Procfile", "unknown"], ["README", "txt"], ["go", "txt"], ["build", "txt"], ["iPython", "txt"], ["my-file", "txt"], ["files", "txt"], ["makefiles", "txt"], ["a-makefile", "txt"],
])("a file named %s is %s", (name, kind) => {
  expect(nameOf(hostOfFile(name))).toBe(kind);
});

test.each([
  ["run", "#!/bin/sh", "sh"], ["run", "#! /bin/bash -e", "sh"], ["run", "#!/usr/bin/python3.12", "py"], ["run", "#!/usr/bin/env node", "js"],
  ["run", "#!/usr/bin/env  -S -vi  ruby -w", "rb"], ["run", "#!/usr/bin/xyz", "unknown"], ["run", "Begin with #!/bin/sh", "txt"],
  ["a.txt", "#!/bin/sh", "sh"], ["a.py", "#!/bin/sh", "py"],
])("%s that begins with %j is %s", (name, first, kind) => {
  expect(nameOf(hostOfFile(name, first))).toBe(kind);
});

test.each([
  ["", "txt"], ["Python", "py"], ["{r, echo=FALSE}", "r"], ["rust,no_run", "rs"], ["{code-block} c", "c"], [" {code} c", "c"], ["ascii-diagram", "txt"], ["xyz", "unknown"],
])("a fence that says %j is %s", (info, kind) => {
  expect(nameOf(hostOfLanguage(info))).toBe(kind);
});

describe("blocks of reStructuredText", () => {
  test.each([
    ["options are not in the block", ".. code-block:: text\n   :caption: x\n   :line-nos:\n\n   a", ["block: a"]],
    ["a row that only has an option in it is", ".. code-block:: text\n   a :b: c", ["block: a :b: c"]],
    ["blanks may follow the colons", "See::  \n\n  a", ["block: a"]],
    ["a block may follow a longer paragraph", "One\ntwo::\n\n  a", ["prose: One", "block: a"]],
    ["an indent alone is a quotation", "See\n\n  a", ["prose: See\n\n  a"]],
    ["colons within a sentence open nothing", "See a::b\n\n  a", ["prose: See a::b\n\n  a"]],
    ["nor do colons without a blank line", "See::\n  a", ["prose: See::\n  a"]],
    ["a note is more prose", ".. note::\n\n  a", ["prose: .. note::\n\n  a"]],
    ["a dash in the sentence is no bullet", "See a - b::\n\n a", ["block: a"]],
  ])("%s", (_, text, parts) => {
    expect(partsOf("a.rst", text)).toEqual(parts);
  });

  test.each(["- ", "  * ", "1. ", "12) ", "(a) ", "#. ", "-   "])("after %j, the text of the item ends the block", (bullet) => {
    const indent = " ".repeat(bullet.length);
    expect(partsOf("a.rst", `${bullet}See::\n\n${indent}  a\n\n${indent}so`)).toEqual(["block: a", `prose: \n${indent}so`]);
  });
});

describe("a passage inside another", () => {
  const fenced = (info, rows) => [`\`\`\`${info}`, ...rows, "```"];
  const STRING = ['let s = "', ...BOX, '";'];
  const kindsOf = (name, text) => hostFile(name, text).regions.map(({ kind }) => kind);

  test.each([
    ["a comment in a block of code", "a.md", lines(fenced("python", ["x = 1", ...BOX.map((row) => `# ${row}`)])), "comment"],
    ["a box among code", "a.md", lines(fenced("python", ["# Title", "x = 1", "", ...BOX])), "sample"],
    ["a box among code that is not known", "a.md", lines(fenced("xyz", ["x = 1", "", ...BOX])), "sample"],
    ["a box in a comment of a language that is not known", "a.md", lines(fenced("xyz", ["x = 1", ...BOX.map((row) => `# ${row}`)])), "sample"],
    ["a block of code that begins with a box", "a.md", lines(fenced("python", ["", ...BOX.map((row) => `  ${row}`)])), "block"],
    ["the same in a language that is not known", "a.md", lines(fenced("xyz", BOX)), "block"],
    ["a block of Markdown", "a.md", lines(fenced("markdown", ["Title", "", ...BOX])), "block"],
    ["a block of output", "a.md", lines(fenced("output", BOX)), "output"],
    ["a block that is a diff", "a.md", lines(fenced("diff", BOX)), "diff"],
    ["a fence in a comment", "a.py", lines(fenced("", BOX), "# "), "block"],
    ["a fence in a string", "a.py", `s = """\n${lines(fenced("", BOX))}"""\n`, "string"],
    ["a fence in a file of output", "a.golden", lines(fenced("", BOX)), "output"],
    ["a prompt in a YAML block", "a.yml", `a: |\n${lines(["$ draw", ...BOX], "  ")}`, "output"],
    ["a string in a Rust example that is not run", "a.rs", lines(fenced("no_run", STRING), "/// "), "string"],
    ["the same for an edition", "a.rs", lines(fenced("edition2021", STRING), "/// "), "string"],
    ["the same lines marked as text", "a.rs", lines(fenced("text", STRING), "/// "), "block"],
    ["the same lines in <pre>", "a.rs", lines(["<pre>", ...STRING, "</pre>"], "/// "), "block"],
    ["the same lines where examples are not run", "a.c", lines(fenced("", STRING), "/// "), "block"],
    ["rows that a test looks for", "a.c", lines(BOX, "// CHECK: "), "output"],
    ["the same rows in prose", "a.txt", lines(BOX, "CHECK: "), "prose"],
    ["a comment with one such row", "a.c", lines([...BOX, "NOTE: +--+"], "// "), "comment"],
    ["quoted rows", "a.txt", lines(BOX.map((row) => `  print("${row}")`)), "code"],
    ["quoted rows with a blank one between", "a.txt", lines(['"+---+"', "", '"| a |"', '"+---+"']), "code"],
    ["quoted rows in a comment", "a.c", lines(BOX.map((row) => `"${row}"`), "// "), "comment"],
    ["a box with one quoted row", "a.txt", lines([...BOX, '"-->"']), "prose"],
    ["quoted rows in a diff", "a.diff", lines(BOX.map((row) => `"${row}"`)), "diff"],
    ["statements that look like a box", "a.c", lines(["+--+", "|a|++;"]), "code"],
    ["a bare box with a semicolon after its edge", "a.c", lines([...BOX.slice(0, 2), "+---+;"]), "unsure"],
    ["a box in a comment with a statement beside it", "a.c", lines([BOX[0], "| a | f();", BOX[2]], "// "), "comment"],
  ])("%s", (_, name, text, kind) => {
    expect(kindsOf(name, text)).toEqual([kind]);
  });

  test("has the margins of both", () => {
    const text = (rows) => lines(fenced("c", ["f();", `/* ${rows[0]}`, `   ${rows[1]}`, `   ${rows[2]} */`]), "> ");
    const wide = ["+-----+", "| abc |", "+-----+"];
    expect(drawnAt("a.md", text(BOX), 3, wide)).toBe(text(wide));
  });

  test("is named by the lines that open it, if the outer one has none", () => {
    const text = lines(["<div>", "<pre>", "Title", ...BOX, "</pre>"]);
    expect(regionsAt(hostFile("a.md", text), 2)[0].body).toEqual(BOX);
  });

  test("is followed only five levels down", () => {
    const nested = (levels) => (levels === 0 ? ["$ draw", ...BOX] : ["`".repeat(levels + 2), ...nested(levels - 1), "`".repeat(levels + 2)]);
    expect([5, 6].flatMap((levels) => kindsOf("a.txt", lines(nested(levels))))).toEqual(["output", "block"]);
  });

  test("refuses what either would", () => {
    const text = `/*\n${lines(fenced("", BOX))}*/\n`;
    expect(() => drawnAt("a.c", text, 3, [...BOX, "a */"])).toThrow("would end the comment");
    expect(() => drawnAt("a.c", text, 3, [...BOX, "```"])).toThrow("would end the block");
  });
});
