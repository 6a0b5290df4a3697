import { describe, expect, test } from "vitest";
import { regionsAt } from "../../src/embedded/choose.js";
import { FilePicture } from "../../src/embedded/file-picture.js";
import { speltPrefix, withoutPrefix } from "../../src/embedded/prefix.js";
import { fingerprintOfLines, regionThatWas } from "../../src/embedded/refind.js";
import { tidyFile } from "../../src/embedded/tidy.js";
import { BOX, drawnAt } from "./parts.js";
import { editedAt, hostFile, lines, PAIR, RAGGED, renaming, STRAIGHT, tidied } from "./support.js";

describe("where a diagram's corner is", () => {
  const indented = BOX.map((row) => `  ${row}`);

  test.each([
    ["a comment", "a.py", `x = 1\n${lines(["  See:", ...indented], "# ")}`, 3, { x: 4, y: 2 }, { x: 2, y: 1 }],
    ["a block", "a.md", lines(["```", "  See:", ...indented, "```"], "> "), 3, { x: 4, y: 2 }, { x: 2, y: 1 }],
    ["prose, where its own ink is the corner", "a.txt", lines(["See:", "", "", ...indented]), 4, { x: 0, y: 2 }, { x: -2, y: -1 }],
    ["a docstring, where the same holds", "a.py", lines(['"""See:', "", ...indented, '"""']), 3, { x: 0, y: 2 }, { x: -2, y: 0 }],
    ["a blank line", "a.txt", "See:\n\n", 2, { x: 0, y: 1 }, { x: 0, y: 0 }],
  ])("in %s", (_, name, text, line, inFile, named) => {
    const [region] = regionsAt(hostFile(name, text), line);
    expect([region.origin(false), region.origin(true)]).toEqual([inFile, named]);
  });

  test("a whole file begins at its own corner", () => {
    expect(new FilePicture(hostFile("a.txt", lines(BOX)).source).origin(true)).toEqual({ x: 0, y: 0 });
  });
});

describe("rows in HTML", () => {
  const pre = (rows) => `<pre>\n${lines(rows)}</pre>\n`;
  const withArrow = (arrow) => [BOX[0], `| a |${arrow}`, BOX[2]];

  test("are shown without their entities, which elsewhere are just text", () => {
    const rows = withArrow("&lt;-&amp;-&gt;");
    expect(hostFile("a.html", pre(rows)).regions[0].grid.toString()).toContain("| a |<-&->");
    expect(hostFile("a.txt", lines(rows)).regions[0].grid.toString()).toContain(rows[1]);
  });

  test.each([
    ["get the entities that they had", "&lt;-&amp;-&gt;", "<--&-->", "&lt;--&amp;--&gt;"],
    ["get no others", "--&gt;", "<--->", "<---&gt;"],
    ["keep their tags", "--&gt; <b>x</b>", "---> <b>x</b>", "---&gt; <b>x</b>"],
    ["keep other entities", "--&amp; &#160; &nbsp;", "---& &#160; &nbsp;", "---&amp; &#160; &nbsp;"],
    ["may get a tag as text if they can spell it", "&lt;-&gt;", "<-> <T>", "&lt;-&gt; &lt;T&gt;"],
    ["stay as they are spelt if they do not change", "->-&gt;", "->->", "->-&gt;"],
  ])("%s", (_, before, drawn, after) => {
    expect(drawnAt("a.html", pre(withArrow(before)), 2, withArrow(drawn))).toBe(pre(withArrow(after)));
  });

  test("may have an entity as the first thing in a row", () => {
    expect(hostFile("a.html", pre([BOX[0], "&gt; a |", BOX[2]])).regions[0].grid.toString()).toContain("> a |");
  });

  test("a second tag is refused, though the first may stay", () => {
    expect(() => drawnAt("a.html", pre(withArrow(" <br>")), 2, withArrow(" <br> <br>"))).toThrow('"<br>" would be read as HTML');
  });

  test("outside HTML, an entity is no reason to escape anything", () => {
    expect(drawnAt("a.txt", lines(withArrow("--&gt;")), 1, withArrow("--->"))).toBe(lines(withArrow("--->")));
  });
});

describe("rows that stay", () => {
  test("keep their own spelling, even if two are alike", () => {
    const text = (label) => `\t# +---+\n\t# | ${label} |\n\t# \n\t#\n\t# +---+\n`;
    expect(drawnAt("a.py", text("a"), 1, ["+---+", "| b |", "", "", "+---+"])).toBe(text("b"));
  });

  test("nothing drawn on a blank line adds no block", () => {
    expect(drawnAt("a.md", "One.\n\n\nTwo.\n", 2, [])).toBe("One.\n\nTwo.\n");
  });

  test("a blank row may part a first diagram in its new block", () => {
    expect(drawnAt("a.md", "\n", 1, [...BOX, "", ...BOX])).toBe(lines(["```text", ...BOX, "", ...BOX, "```"]));
  });

  test("a box on the line of a bullet keeps it", () => {
    const text = (rows) => `- ${rows[0]}\n${lines(rows.slice(1), "  ")}`;
    expect(editedAt("a.md", text(BOX), 1, renaming("one"))).toBe(text(STRAIGHT));
  });
});

describe("prefixes", () => {
  test.each([
    ["# a", "# ", "a"], ["#", "# ", ""], ["#a", "# ", "a"], ["\ta\tb", "\t", "a\tb"], ["# a\tb", "# ", "a     b"], ["\ta", "    ", "    a"],
  ])("%j without %j is %j", (line, prefix, rest) => {
    expect(withoutPrefix(line, prefix)).toBe(rest);
  });

  test.each([
    [["#   a", "#   b"], 2, 4, "# "], [["#\t\ta", "#\t\tb"], 2, 16, "#\t\t"], [["#\t\ta", "#\t\tb"], 2, 8, "#\t"], [["\ta", "        b"], 8, 8, undefined], [[], 2, 2, undefined],
  ])("%j spell %i columns, and at most %i, as %j", (rows, columns, most, prefix) => {
    expect(speltPrefix(rows, columns, most)).toBe(prefix);
  });
});

describe("what tidying finds", () => {
  const findingsOf = (name, text, line, pen) => tidyFile(hostFile(name, text), line, pen).findings;

  test.each([
    ["the first row that changes", "a.py", `x = 1\n${lines(RAGGED, "# ")}`, undefined, [{ kind: "mended", line: 3, reason: "this diagram is ragged" }]],
    ["nothing in a straight diagram", "a.txt", lines(STRAIGHT), undefined, []],
    ["another pen", "a.txt", lines(STRAIGHT), "single", [{ kind: "mended", line: 1, reason: "this diagram is ragged, or not drawn with the single pen" }]],
    ["no other pen for a table", "a.rst", lines(STRAIGHT), "single", []],
    ["nothing in rows with tags", "a.html", `<pre>\n${lines([RAGGED[0], `${RAGGED[1]} <br>`, RAGGED[2]])}</pre>\n`, undefined, []],
    ["nothing in bare code of a known language", "a.c", lines(RAGGED), undefined, []],
    ["nothing that is straight in a file of unknown kind", "a.xyz", lines(["Some words.", ...STRAIGHT]), undefined, []],
    ["nothing in the output of such a file", "a.xyz", lines(["$ draw", ...RAGGED]), undefined, []],
    ["what is ragged in such a file", "a.xyz", lines(["Some words.", ...RAGGED]), undefined, [{ kind: "passed over", line: 2, reason: "this looks ragged, but the kind of file is not known; to tidy it, name it as a.xyz:2" }]],
    ["nothing in an animation", "a.sprite", `@sprite\n--- frame\n${lines(RAGGED)}--- frame\nx\n`, undefined, []],
  ])("%s", (_, name, text, pen, findings) => {
    expect(findingsOf(name, text, undefined, pen)).toEqual(findings);
  });

  test("a block is tidied if its rows have none of what it forbids", () => {
    expect(tidied("a.html", `<pre>\n${lines(RAGGED)}</pre>\n`)).toBe(`<pre>\n${lines(STRAIGHT)}</pre>\n`);
  });

  test("a line tidies only its own diagram of a comment", () => {
    const text = (first, second) => lines([...first, "Then.", ...second], "# ");
    expect(tidied("a.py", text(RAGGED, RAGGED), { line: 6 })).toBe(text(RAGGED, STRAIGHT));
  });

  test("a line in a string is refused, and one in bare code is not", () => {
    expect(() => findingsOf("a.py", `s = """\n${lines(RAGGED)}"""\n`, 2)).toThrow("this is in a string, whose blanks may matter, so it is never tidied");
    expect(tidied("a.c", lines(RAGGED), { line: 1 })).toBe(lines(STRAIGHT));
  });

  test("a still sprite is tidied as a whole", () => {
    const text = (rows) => `@sprite\n--- frame\n${lines(rows)}`;
    expect(tidied("a.sprite", text(RAGGED))).toBe(text(STRAIGHT));
  });
});

describe("the lines that lost work began from", () => {
  const commented = (rows) => rows.map((row) => `# ${row}`);
  function refound(name, rows, line, was, prefix) {
    const region = regionThatWas(hostFile(name, lines(rows)), { line, stamp: fingerprintOfLines(was), prefix });
    return [region.line, region.body];
  }

  test("are found where they have moved to", () => {
    expect(refound("a.py", commented([...BOX, "Then.", ...PAIR]), 1, commented(PAIR), "# ")).toEqual([5, PAIR]);
  });

  test.each([[1, 1], [2, 1], [4, 5], [6, 5], [8, 9], [12, 9]])("of several that are alike, line %i finds the nearest, at %i", (line, nearest) => {
    expect(refound("a.txt", [...BOX, "Then.", ...BOX, "Last.", ...BOX], line, BOX, "")).toEqual([nearest, BOX]);
  });

  test("may be sentences, if they are still at their line", () => {
    expect(refound("a.txt", ["One.", "Two.", "Six."], 2, ["Two."], "")).toEqual([2, ["Two."]]);
  });

  test("keep the prefix that they were opened with", () => {
    expect(refound("a.py", BOX.map((row) => `#   ${row}`), 1, BOX.map((row) => `#   ${row}`), "#   ")).toEqual([1, BOX]);
  });

  test.each([
    ["are gone", ["# Other."]],
    ["reach past their comment", [...commented(["Title", ...BOX]), "x = 1"]],
  ])("give way to the diagram at the line if they %s", (_, was) => {
    expect(refound("a.py", [...commented(["Title", ...BOX]), "x = 1"], 1, was, "# ")).toEqual([2, BOX]);
  });

  test("a blank line is not taken for them", () => {
    expect(refound("a.md", ["```", "", "Title", ...BOX, "```"], 2, [""], "")).toEqual([4, BOX]);
  });

  describe("in a backup that has no prefix", () => {
    const indented = BOX.map((row) => `  ${row}`);

    test.each([
      ["a comment loses its markers", "a.py", ["x = 1", ...commented(["Title", ...indented])], commented(["Title", ...indented]), [2, ["Title", ...indented]]],
      ["a comment keeps an indent that all rows have", "a.py", commented(indented), commented(indented), [1, indented]],
      ["so does a block", "a.md", ["```", ...indented, "```"], indented, [2, indented]],
      ["a paragraph loses it", "a.txt", ["    a", ...indented], ["    a", ...indented], [1, ["  a", ...BOX]]],
      ["so does a docstring", "a.py", ['"""', ...indented, '"""'], indented, [2, BOX]],
      ["lines that are gone give all of the comment", "a.py", commented(["Title", ...BOX]), ["# Other."], [1, ["Title", ...BOX]]],
      ["but only the diagram of some prose", "a.txt", ["Title", ...BOX], ["Other."], [2, BOX]],
    ])("%s", (_, name, rows, was, expected) => {
      expect(refound(name, rows, 1, was, undefined)).toEqual(expected);
    });
  });
});
