import { describe, expect, test } from "vitest";
import { checkAllowed, diagramsIn, newRegion, picturesIn, regionsAt, spanning } from "../../src/embedded/choose.js";
import { FilePicture } from "../../src/embedded/file-picture.js";
import { findDiagrams } from "../../src/index.js";
import { BOX, drawnAt } from "./parts.js";
import { editedAt, hostFile, lines, PAIR, RAGGED, renaming } from "./support.js";

const ARROWS = ["a --> b", "c --> d"];
const SPRITE = `@sprite\n--- frame\n${lines(BOX)}`;
const linesOfRegions = (regions) => regions.map(({ line }) => line);

describe("the diagrams of a file", () => {
  test("are what has a box or a ragged one, even in a string, but not arrows alone or rows of code", () => {
    const text = [lines(BOX, "# "), lines(ARROWS, "# "), lines(RAGGED, "# "), `s = """\n${lines(BOX)}"""\n`, lines(BOX.map((row) => `print("${row}")`))].join("x = 1\n");
    expect(linesOfRegions(diagramsIn(hostFile("a.py", text)))).toEqual([1, 8, 13]);
  });

  test("the library gives those with boxes, and their lines", () => {
    const text = lines(["Title", ...ARROWS, "Then.", ...BOX]);
    expect(linesOfRegions(findDiagrams(text))).toEqual([5]);
  });

  test("a sprite is one diagram, at its first line", () => {
    expect(linesOfRegions(findDiagrams(SPRITE, { file: "a.sprite" }))).toEqual([1]);
  });

  test("the library takes text as it is, whatever coding it declares", () => {
    const text = (label) => `# coding: latin-1\nx = 1\n${lines(["+---+", `| ${label} |`, "+---+"], "# ")}`;
    const [found] = findDiagrams(text("é"), { file: "a.py" });
    expect(found.replace(found.diagram.rename(0, "ж"))).toBe(text("ж"));
  });

  test("a box too wide to read is an error, which names the file if it has a name", () => {
    const text = lines([`+${"-".repeat(70_000)}+`, "| a |"]);
    expect(() => findDiagrams(text, { file: "a.txt" })).toThrow(/^a\.txt:1: /);
  });

  test("a refused edit names the file and the line", () => {
    const [found] = findDiagrams(`Title\n${lines([...RAGGED.map((row, y) => row.padEnd(10) + BOX[y])])}`, { file: "a.txt" });
    expect(() => found.replace(found.diagram.rename(0, "abc"))).toThrow(/^a\.txt:2: a box beside this one is ragged/);
  });

  test("a diagram in a string must be named", () => {
    const file = hostFile("a.py", `s = """\n${lines(BOX)}"""\n`);
    const [picture] = picturesIn(file);
    expect(() => checkAllowed(file, picture, "edit", false)).toThrow("a.py:2: this diagram is in a string; to edit it all the same, name it as a.py:2");
  });
});

describe("an edit near a ragged box", () => {
  const longer = ["+-----+", "| abc |", "+-----+"];

  test.each([
    ["above", [], RAGGED],
    ["below", RAGGED, []],
  ])("is made if it is %s it", (_, above, below) => {
    const text = (box) => lines([...above, ...box.map((row) => " ".repeat(12) + row), ...below]);
    expect(editedAt("a.txt", text(BOX), 1, renaming("abc"))).toBe(text(longer));
  });

  test.each([
    ["first", [`${" ".repeat(12)}+---+`, `${" ".repeat(12)}| a |`, "+-----+     +---+", "| one  |", "+-----+"]],
    ["last", ["+-----+", "| one  |", "+-----+     +---+", `${" ".repeat(12)}| a |`, `${" ".repeat(12)}+---+`]],
  ])("is refused if it changes its %s row, though another ragged box is far away", (_, rows) => {
    expect(() => editedAt("a.txt", lines([...rows, "", ...RAGGED]), 1, renaming("abc"))).toThrow('a box beside this one is ragged, and would be torn; straighten it first with "draw tidy"');
  });
});

describe("what a line names", () => {
  const three = ["Title", ...BOX, "Then.", ...PAIR, "Last.", ...BOX, "End."];

  test.each([[1, [2, 6, 10]], [5, [6, 2, 10]], [13, [10, 2, 6]]])("line %i of a comment names a diagram, and then the others", (line, expected) => {
    expect(linesOfRegions(regionsAt(hostFile("a.py", lines(three, "# ")), line))).toEqual(expected);
  });

  test("a comment's diagram is named from beyond a blank line", () => {
    expect(linesOfRegions(regionsAt(hostFile("a.c", `/*\nTitle\n\n${lines(BOX)}*/\n`), 2))).toEqual([4]);
  });

  test.each([
    ["a sentence of its paragraph names a diagram", "a.txt", ["Title", ...BOX], 1, BOX],
    ["a paragraph without one is opened itself", "a.txt", [...BOX, "", "One.", "Two.", "", ...BOX], 6, ["One.", "Two."]],
    ["also after a block", "a.txt", ["```", "a", "```", "One.", "", "Two.", "", "Six."], 4, ["One."]],
    ["arrows alone are no diagram, so all of their comment is opened", "a.py", ["# Title", "#", "# a --> b", "# c --> d"], 3, ["Title", "", ...ARROWS]],
    ["a blank line of a block opens all of it", "a.md", ["```", "a", "", "b", "```"], 3, ["a", "", "b"]],
  ])("%s", (_, name, rows, line, body) => {
    expect(regionsAt(hostFile(name, lines(rows)), line)[0].body).toEqual(body);
  });

  test("a heading cannot hold a diagram", () => {
    expect(() => regionsAt(hostFile("a.md", "One.\n\n# Title\n"), 3)).toThrow(expect.objectContaining({ message: expect.stringMatching(/3: no diagram can be on this line/) }));
  });

  test.each([
    ["between sentences gets blank lines round it", "a.py", "# One.\n#\n# Two.\n", 2, `# One.\n#\n${lines(BOX, "# ")}#\n# Two.\n`],
    ["between blank lines gets no more", "a.py", "#\n#\n#\n", 2, `#\n${lines(BOX, "# ")}#\n`],
    ["after the last line of text is bare", "a.txt", "One.\n", 2, `One.\n\n${lines(BOX)}`],
    ["in a comment of Markdown gets no fence", "a.md", "<!--\n\n-->\n", 2, `<!--\n${lines(BOX)}-->\n`],
  ])("a first diagram %s", (_, name, text, line, expected) => {
    expect(drawnAt(name, text, line, BOX)).toBe(expected);
  });

  test.each([["a.txt", "prose"], ["a.py", "unsure"], ["a.golden", "output"]])("a new place at the end of %s is %s", (name, kind) => {
    expect(newRegion(hostFile(name, "x\n"), { start: 1, end: 1 }).kind).toBe(kind);
  });
});

describe("one region for two diagrams", () => {
  const rows = [...BOX, "Then.", ...PAIR];
  const file = hostFile("a.py", `# Title\n${lines(rows, "# ")}# End.\nx = 1\n${lines(BOX, "# ")}`);

  test("has the sentences between them, in either order", () => {
    const [first, second] = file.regions;
    expect([spanning(file, first, second).body, spanning(file, second, first).body]).toEqual([rows, rows]);
  });

  test("there is none for two comments, or for a whole file", () => {
    const [first, , third] = file.regions;
    const whole = new FilePicture(file.source);
    expect([[first, third], [first, whole], [whole, first], [whole, whole]].map(([a, b]) => spanning(file, a, b))).toEqual(Array(4).fill(undefined));
  });
});

describe("the kind of a file", () => {
  test.each([
    ["a sprite is art", "a.sprite", SPRITE, true],
    ["also under a name that is not known", "a.xyz", SPRITE, true],
    ["a picture alone is plain under any name", "a.xyz", lines(BOX), true],
    ["an empty file too", "a.xyz", "", true],
    ["one in comments is not", "a.xyz", lines(BOX, "// "), false],
    ["nor one that is partly in comments", "a.xyz", lines(BOX) + lines(BOX, "// "), false],
    ["nor a script for a program that is not known", "a", `#!/bin/xyz +--+\n${lines(BOX)}`, false],
    ["source code is never art", "a.py", `print("\x1b[2J\x1b[5;5H")\n${lines(BOX, "# ")}`, false],
  ])("%s", (_, name, text, isPlain) => {
    expect(hostFile(name, text).isPlain).toBe(isPlain);
  });

  test.each(["a.sprite", "a.xyz"])("art in %s has no parts", (name) => {
    const { passages, regions } = hostFile(name, SPRITE);
    expect([passages, regions]).toEqual([[], []]);
  });
});

describe("blank rows above a diagram", () => {
  test.each([
    ["are its room at the top of a block", "a.md", `\`\`\`\n\n\n${lines(BOX)}\`\`\`\n`, [2]],
    ["leave one after a sentence", "a.txt", `Title\n\n\n${lines(BOX)}`, [3]],
    ["leave one after the quotes of a docstring", "a.py", `"""\n\n\n${lines(BOX)}"""\n`, [3]],
  ])("%s", (_, name, text, expected) => {
    expect(linesOfRegions(hostFile(name, text).regions)).toEqual(expected);
  });
});
