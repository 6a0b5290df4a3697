import { describe, expect, test } from "vitest";
import { BOX, drawnAt, partsOf } from "./parts.js";
import { hostFile, lines } from "./support.js";

/** Python with a box in a comment, and the parts that it has when it is known for Python. */
const PYTHON = `x = 1\n# ${BOX[0]}`;
const AS_PYTHON = ["unsure: x = 1", `comment: ${BOX[0]}`];

describe("AsciiDoc", () => {
  test.each([
    ["dashes under words as long make a heading", "Plan\n----\nwords", ["prose: Plan\n----\nwords"]],
    ["so do dashes that are one short", "Plans\n----\nwords", ["prose: Plans\n----\nwords"]],
    ["blanks after a heading do not count", "Plan   \n----\nwords", ["prose: Plan   \n----\nwords"]],
    ["dashes under a longer line open a block", "Like this\n----\na\n----\nso", ["prose: Like this", "block: a", "prose: so"]],
    ["dots make no heading", "Plan\n....\na\n....", ["prose: Plan", "block: a"]],
    ["a block may be the first line", `${"-".repeat(17)}\na\n${"-".repeat(17)}`, ["block: a"]],
    ["delimiters may have blanks after them", "----  \na\n---- \nso", ["block: a", "prose: so"]],
    ["only the same delimiter closes a block", "----\na\n-----\n ----\n----", ["block: a\n-----\n ----"]],
    ["a block names its language", `[source,python]\n----\n${PYTHON}\n----`, AS_PYTHON],
    ["also above its title", `[source,python]\n.Title\n----\n${PYTHON}\n----`, ["prose: .Title", ...AS_PYTHON]],
    ["also without a style", `[,python]\n----\n${PYTHON}\n----`, AS_PYTHON],
    ["also after options", `[source%linenums, python]\n----\n${PYTHON}\n----`, AS_PYTHON],
    ["a comment ends with its markers", "// a\n// b\nso", ["comment: a\nb", "prose: so"]],
    ["slashes in a sentence are no comment", "See http://a.example", ["prose: See http://a.example"]],
    ["an indented paragraph is literal, also as the first line", " a\n b\n\nso it is", ["block: a\nb", "prose: \nso it is"]],
    ["indented paragraphs in a row are one block", "See\n\n a\n\n\n b\n\nso", ["prose: See\n", "block: a\n\n\nb", "prose: \nso"]],
    ["an indented line goes on with its paragraph", "See\n a", ["prose: See\n a"]],
    ["a table is no place for a diagram", "See\n|===\n| a | b\n|===\nso", ["prose: See", "prose: so"]],
    ["its rules may be longer, and have blanks after", "|=====  \n| a\n|=====  \nso", ["prose: so"]],
    ["a rule among other signs opens no table", "a |===\n|===|\n|=", ["prose: a |===\n|===|\n|="]],
    ["headings, attributes and joints are no prose", "= A\n== B\n==\n[NOTE]\n--\n+\nso", ["prose: so"]],
    ["rows that only begin like them are", "a = b\n[a] b\n--> c\n+--+", ["prose: a = b\n[a] b\n--> c\n+--+"]],
  ])("%s", (_, text, parts) => {
    expect(partsOf("a.adoc", text)).toEqual(parts);
  });

  test("a row cannot be the delimiter of its block", () => {
    const text = (rows) => `....\n${lines(rows)}....\n`;
    expect(() => drawnAt("a.adoc", text(BOX), 2, [...BOX, "...."])).toThrow('"...." would end the block');
    expect(drawnAt("a.adoc", text(BOX), 2, [...BOX, "....."])).toBe(text([...BOX, "....."]));
  });
});

describe("Org", () => {
  test.each([
    ["keywords are in any case", "#+BEGIN_EXAMPLE\na\n#+end_example\nso", ["block: a", "prose: so"]],
    ["a block may be indented", "  #+begin_example\n  a\n  #+end_example", ["block: a"]],
    ["a block may follow a heading", "* Plan\n#+begin_example\na * b\n#+end_example", ["block: a * b"]],
    ["a block of source names its language", `#+begin_src python\n${PYTHON}\n#+end_src`, AS_PYTHON],
    ["an example names none", `#+begin_example python\n${PYTHON}\n#+end_example`, [`block: ${PYTHON}`]],
    ["a block that is never closed is none", "#+begin_example\na", ["prose: a"]],
    ["a heading of any level ends a block", "#+begin_example\na\n** Next\nb\n#+end_example", ["prose: a", "prose: b"]],
    ["a keyword in a sentence opens nothing", "Type #+begin_example\na\n#+end_example", ["prose: Type #+begin_example\na"]],
    ["results are output, also when indented", "  #+RESULTS:\n  : a\nso", ["output: a", "prose: so"]],
    ["a sentence about results makes none", "See #+RESULTS:\n: a", ["prose: See #+RESULTS:", "block: a"]],
  ])("%s", (_, text, parts) => {
    expect(partsOf("a.org", text)).toEqual(parts);
  });

  const example = (rows) => `#+begin_example\n${lines(rows)}#+end_example\n`;

  test.each(["#+end_example", "  #+title", "#+"])("a row cannot be %j", (row) => {
    expect(() => drawnAt("a.org", example(BOX), 2, [...BOX, row])).toThrow(`"${row.trim()}" would be read as a keyword of Org`);
  });

  test("the same signs may stand later in a row", () => {
    expect(drawnAt("a.org", example(BOX), 2, [...BOX, "a#+b"])).toBe(example([...BOX, "a#+b"]));
  });
});

describe("reStructuredText", () => {
  test.each([
    ["a literal block is without the blank lines round it", "See::\n\n\n  a\n\n  b\n\n\nso", ["block: a\n\nb", "prose: \n\nso"]],
    ["two colons with nothing indented after them open no block", "See::\n\nso", ["prose: See::\n\nso"]],
    ["nor do they at the end of the file", "See::\n\n", ["prose: See::\n"]],
    ["a directive need not name a language", ".. code::\n\n   a", ["block: a"]],
  ])("%s", (_, text, parts) => {
    expect(partsOf("a.rst", text)).toEqual(parts);
  });
});

describe("Markdown", () => {
  const [top, middle, foot] = BOX;

  test.each([
    ["an empty file has no parts", "", []],
    ["front matter is YAML", "---\ntitle: x\n# a\n---\nso", ["unsure: title: x", "comment: a", "prose: so"]],
    ["its first line may have blanks after it", "---  \n# a\n...\nso", ["comment: a", "prose: so"]],
    ["or it is TOML", "+++\na = 1\n+++\nso", ["unsure: a = 1", "prose: so"]],
    ["words between rules are no front matter", "---\nSome words\n\n---", ["prose: Some words"]],
    ["nor is a remark with a colon", "---\n(note: x)\n\n---", ["prose: (note: x)"]],
    ["nor is what never ends", "---\ntitle: x", ["prose: title: x"]],
    ["a tab that is partly the indent of a block leaves spaces", "- a\n\n\t\tcode", ["prose: a", "block:   code"]],
    ["the same in a quotation", ">\t\tx y", ["block:   x y"]],
    ["blank rows do not narrow the indent of a fence", "  ```\n  a\n\n \n  b\n  ```", ["block: a\n\n\nb"]],
    ["nor do those of a quotation", "> ```\n> a\n>\n> b\n> ```", ["block: a\n\nb"]],
    ["rows keep their columns if one stands left of its fence", "  ```\n  a\n b\n  ```", ["block:  a\nb"]],
    ["a bare diagram goes on over a blank row", lines([...BOX, "", ...BOX]), [`prose: ${[...BOX, "", ...BOX].join("\n")}`]],
    ["also in a quotation", lines([...BOX, "", ...BOX], "> "), [`prose: ${[...BOX, "", ...BOX].join("\n")}`]],
    ["also with sentences at its far ends", lines(["See this:", ...BOX, "", ...BOX, "That is all."]), [`prose: ${["See this:", ...BOX, "", ...BOX, "That is all."].join("\n")}`]],
    ["but not into a sentence", lines(["Intro", "", ...BOX, "", "That is all."]), ["prose: Intro", `prose: ${BOX.join("\n")}`, "prose: That is all."]],
    ["nor over a heading", lines([...BOX, "# | a |", ...BOX]), [`prose: ${BOX.join("\n")}`, `prose: ${BOX.join("\n")}`]],
    ["nor into an indented block", lines([...BOX, ""]) + lines(BOX, "    "), [`prose: ${BOX.join("\n")}`, `block: ${BOX.join("\n")}`]],
    ["nor from one item of a list to the next", `- ${top}\n  ${middle}\n- ${middle}\n  ${foot}`, [`prose: ${top}\n${middle}`, `prose: ${middle}\n${foot}`]],
    ["nor from HTML", lines(["<div>", ...BOX, "", ...BOX]), [`unsure: <div>\n${BOX.join("\n")}`, `prose: ${BOX.join("\n")}`]],
  ])("%s", (_, text, parts) => {
    expect(partsOf("a.md", text)).toEqual(parts);
  });

  test("a row cannot close its fence, but may be a shorter one", () => {
    const text = (rows) => `~~~~\n${lines(rows)}~~~~\n`;
    expect(() => drawnAt("a.md", text(BOX), 2, [...BOX, "   ~~~~~"])).toThrow('"~~~~~" would end the block');
    expect(drawnAt("a.md", text(BOX), 2, [...BOX, "~~~"])).toBe(text([...BOX, "~~~"]));
  });
});

describe("grid tables", () => {
  const TABLE = ["+---+---+", "| a | b |", "+---+---+"];
  const isTable = (name, text) => hostFile(name, text).regions[0].isTable;

  test.each([
    ["a grid in reStructuredText", "a.rst", lines(TABLE), true],
    ["an indented one in Org", "a.org", lines(TABLE, " "), true],
    ["one of two paragraphs", "a.rst", lines([...TABLE, "", "a --> b"]), true],
    ["a grid with a line hanging from it", "a.rst", lines([...TABLE, "  |"]), false],
    ["a grid with words before a row", "a.rst", lines([TABLE[0], "a | b |", TABLE[2]]), false],
    ["a grid in Markdown", "a.md", lines(TABLE), false],
    ["a grid with a heading in Markdown", "a.md", lines([...TABLE.slice(0, 2), "+===+===+", ...TABLE.slice(1)]), true],
    ["a grid in a literal block", "a.rst", `::\n\n${lines(TABLE, "  ")}`, false],
    ["a grid in the fixed lines of Org", "a.org", lines(TABLE, ": "), false],
  ])("%s", (_, name, text, expected) => {
    expect(isTable(name, text)).toBe(expected);
  });

  test.each([
    ["a row that is wider", [TABLE[0], "| a | bc |", TABLE[2]]],
    ["a row without its last wall", [TABLE[0], "| a | bcd", TABLE[2]]],
    ["no last border", TABLE.slice(0, 2)],
    ["an indent", TABLE.map((row) => ` ${row}`)],
    ["a second paragraph that is no table", [...TABLE, "", "a --> b"]],
  ])("a table cannot get %s", (_, rows) => {
    expect(() => drawnAt("a.rst", lines(TABLE), 1, rows)).toThrow("this is a table, and would no longer be read as one");
  });

  test.each([
    ["a row", [...TABLE, ...TABLE.slice(1)]],
    ["a blank line above", ["", ...TABLE]],
    ["a narrower table below", [...TABLE, "", "", "", ...BOX]],
  ])("it can get %s", (_, rows) => {
    expect(drawnAt("a.rst", lines(TABLE), 1, rows)).toBe(lines(rows));
  });
});
