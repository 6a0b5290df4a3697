import { describe, expect, test } from "vitest";
import { BOX, drawnAt, partsOf } from "./parts.js";
import { hostFile, lines } from "./support.js";

describe("the parts of source code, without their margins", () => {
  test.each([
    ["an empty file has none", "a.c", "", []],
    ["code with a string is code, and other code may be anything", "a.c", 'a;\nf("x");\nb;\nc;\ng("y");', ["unsure: a;", 'code: f("x");', "unsure: b;\nc;", 'code: g("y");']],
    ["a string alone on its line is no comment", "a.c", '"x"', ['code: "x"']],
    ["a string that a backslash continues is code", "a.c", 'f("x\\\ny");', ['code: f("x\\\ny");']],
    ["comments with other markers are apart", "a.rs", "// a\n/// b", ["comment: a", "comment: b"]],
    ["so are comments with other indents", "a.c", "// a\n  // b", ["comment: a", "comment: b"]],
    ["a comment after code is not one of those above it", "a.c", "// a\nf(); // b", ["comment: a", "code: f(); // b"]],
    ["nor is one before code", "a.c", "/* a */\n/* b */ f();", ["comment: a", "code: /* b */ f();"]],
    ["blanks after a comment do not part it from the next", "a.c", "/* a */  \n/* b */\n/* c */ ", ["comment: a\nb\nc"]],
    ["a box may stand right against its marker", "a.sh", lines(BOX, "#"), [`comment: ${BOX.join("\n")}`]],
    ["a docstring may be one line", "a.py", '"""a"""', ["docstring: a"]],
    ["a docstring may end the file", "a.py", '"""\na\n"""', ['code: """', "docstring: a", 'code: """']],
    ["stars in a docstring are its text", "a.py", '"""\nSee\n* a\n* b\n"""', ['code: """', "docstring: See\n* a\n* b", 'code: """']],
    ["a string has no indent of its own", "a.go", "s := `\n            a\n             b`", ["code: s := `", "string: a\n b"]],
    ["<pre> keeps all of its indent", "a.html", "<pre>\n  a\n</pre>", ["code: <pre>", "block:   a", "code: </pre>"]],
    ["a comment's indent is at most four columns", "a.c", "/*\n      a\n\n      b\n*/", ["code: /*", "comment:   a\n\n  b", "code: */"]],
    ["stars are a margin if most lines have them, blank ones apart", "a.c", "/*\n * a\n\n\n * b\n*/", ["code: /*", "comment: a", "comment: \n", "comment: b", "code: */"]],
    ["a line without its star is a part by itself", "a.c", "/*\n * a\n   b\n * c\n */", ["code: /*", "comment: a", "comment: b", "comment: c", "code:  */"]],
    ["a star on half of the lines is text", "a.c", "/*\n a\n * b\n*/", ["code: /*", "comment: a\n* b", "code: */"]],
    ["a first line that stands further in keeps the difference", "a.c", "/*     a\n * b\n */", ["comment:     a\nb", "code:  */"]],
    ["a first line may have no blank before it", "a.c", "/*a\n * b\n */", ["comment: a\nb", "code:  */"]],
    ["a short last line is text", "a.c", "/* a\nb\n*/", ["comment:  a\nb", "code: */"]],
    ["of two strings on one line, the first has it", "a.go", "f(`a\nb`, `c\nd`)", ["string: a\nb", "code: d`)"]],
    ["a YAML block has nothing of the line after it", "a.yml", "a: |\n  b\n  c\nd: 1", ["code: a: |", "value: b\nc", "unsure: d: 1"]],
    ["a YAML block may say how far in it is", "a.yml", "a:\n  b: |2\n     c\n    d\n  e: 1", ["unsure: a:", "code:   b: |2", "value:  c\nd", "unsure:   e: 1"]],
    ["a YAML block in a list ends at the next item", "a.yml", "a:\n  - |\n  - b", ["unsure: a:", "code:   - |", "unsure:   - b"]],
  ])("%s", (_, name, text, parts) => {
    expect(partsOf(name, text)).toEqual(parts);
  });

  test("an example in a comment of Rust is Rust, so that its strings are safe", () => {
    const text = lines(["```", 'let s = "', ...BOX, '";', "```"], "/// ");
    expect(hostFile("a.rs", text).regions.map(({ kind }) => kind)).toEqual(["string"]);
  });
});

describe("the margins of new rows", () => {
  const WIDE = ["+-----+", "| abc |", "+-----+"];

  test.each([
    ["an empty docstring gives the indent of its quotes", "a.py", 'def f():\n    """\n\n    """\n', 3, `def f():\n    """\n${lines(WIDE, "    ")}    """\n`],
    ["ends of comments that stand in one column still do", "a.c", lines(BOX.map((row) => `/* ${row}     */`)), 1, lines(WIDE.map((row) => `/* ${row}   */`))],
    ["they move out together for a wider picture", "a.c", lines(BOX.map((row) => `/* ${row} */`)), 1, lines(WIDE.map((row) => `/* ${row} */`))],
    ["blanks after an end are not copied", "a.c", lines(BOX.map((row) => `/* ${row} */  `)), 1, lines(WIDE.map((row) => `/* ${row} */`))],
    ["ragged ends follow each row", "a.c", "/* +---+ */\n/* | a |       */\n/* +---+ */\n", 1, lines(WIDE.map((row) => `/* ${row} */`))],
    ["a box on the lines of the delimiters stays there", "a.c", "/* +---+\n   | a |\n   +---+ */\n", 1, "/* +-----+\n   | abc |\n   +-----+ */\n"],
    ["an indent of tabs stays one", "a.go", lines(BOX, "//\t"), 1, lines(WIDE, "//\t")],
    ["the indent of the sentence above stays", "a.txt", `  See this:\n${lines(BOX, "  ")}`, 2, `  See this:\n${lines(WIDE, "  ")}`],
    ["an indent that is spelt in two ways becomes spaces", "a.txt", "\tSee this:\n\t+---+\n        | a |\n\t+---+\n", 2, `\tSee this:\n${lines(WIDE, " ".repeat(8))}`],
    ["the indent of the nearest sentence counts", "a.txt", `Title\nMore words.\n  See this:\n${lines(BOX, "  ")}`, 4, `Title\nMore words.\n  See this:\n${lines(WIDE, "  ")}`],
    ["an indent beyond the sentence is the picture's own", "a.txt", `See this:\n${lines(BOX, "      ")}`, 2, `See this:\n${lines(WIDE)}`],
    ["any indent after two colons makes a block, and stays", "a.py", `# See::\n#\n${lines(BOX, "#  ")}`, 3, `# See::\n#\n${lines(WIDE, "#  ")}`],
    ["so does one under a directive", "a.py", `#  .. note:: this\n#\n${lines(BOX, "#    ")}`, 3, `#  .. note:: this\n#\n${lines(WIDE, "#    ")}`],
    ["colons and dots within a sentence do not", "a.py", `# See a::b .. c here.\n#\n${lines(BOX, "#   ")}`, 3, `# See a::b .. c here.\n#\n${lines(WIDE, "# ")}`],
    ["four columns make a block in a doc comment, and no more stay", "a.rs", `/// See this:\n///\n${lines(BOX, "///        ")}`, 3, `/// See this:\n///\n${lines(WIDE, "///     ")}`],
    ["the four are counted from the sentence", "a.rs", `///   See this:\n///\n${lines(BOX, "///     ")}`, 3, `///   See this:\n///\n${lines(WIDE, "///   ")}`],
    ["a directive may stand at the margin", "a.py", `# .. note:: this\n#\n${lines(BOX, "#    ")}`, 3, `# .. note:: this\n#\n${lines(WIDE, "#    ")}`],
    ["a sentence keeps the end of its comment", "a.c", `/*\n${lines(BOX, "   ")}   That is all. */\n`, 2, `/*\n${lines(WIDE, "   ")}   That is all. */\n`],
    ["a block has nothing of the delimiters of its comment", "a.c", `/* See\n${lines(["```", ...BOX, "```"], "   ")}   so */\n`, 3, `/* See\n${lines(["```", ...WIDE, "```"], "   ")}   so */\n`],
    ["three columns make no block", "a.rs", `/// See this:\n///\n${lines(BOX, "///    ")}`, 3, `/// See this:\n///\n${lines(WIDE, "/// ")}`],
  ])("%s", (_, name, text, line, expected) => {
    expect(drawnAt(name, text, line, WIDE)).toBe(expected);
  });

  test("the delimiters of a comment stay when all of its picture is rubbed out", () => {
    expect(drawnAt("a.c", "/* +---+\n   | a |\n   +---+ */\nf();\n", 1, [])).toBe("/* */\nf();\n");
  });

  test("so does an opening delimiter alone", () => {
    expect(drawnAt("a.c", "/* +---+\n   | a |\n   +---+\n*/\n", 1, [])).toBe("/*\n*/\n");
  });

  test("TeX's verbatim is called a block when a row would end it", () => {
    expect(() => drawnAt("a.tex", `\\begin{verbatim}\n${lines(BOX)}\\end{verbatim}\n`, 2, ["\\end{verbatim}"])).toThrow(/would end the block$/);
  });
});
