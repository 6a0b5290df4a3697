import { describe, expect, test } from "vitest";
import { diagramRows, hasEdge } from "../../src/embedded/diagram-rows.js";
import { BOX } from "./parts.js";

const diagramsOf = (rows) => diagramRows(rows).map(({ start, end }) => rows.slice(start, end));
const indented = (rows, depth) => rows.map((row) => " ".repeat(depth) + row);

describe("text right under a box", () => {
  test.each([
    ["three indented words", "  one two three"],
    ["a word with a dot in it", "  v1.2 only"],
    ["a ruler at the margin", "0 1 2"],
    ["words with a gap at the margin", "in  out"],
    ["few words before a gap", "  one two  three four five"],
    ["a long note that stands far in", "     one two three four five six seven eight"],
    ["an indented word in colour", "\x1b[1;31m  db\x1b[0m"],
  ])("is a label if it is %s", (_, row) => {
    expect(diagramsOf([...BOX, row])).toEqual([[...BOX, row]]);
  });

  test.each([
    ["a word at the margin", "note"],
    ["a word of Chinese at the margin", "说明"],
    ["four indented words", "  one two three four"],
    ["five words that stand four columns in", "    one two three four five"],
    ["nine words, however far in", "         one two three four five six seven eight nine"],
    ["ended by a full stop", "  one two."],
    ["ended by a Chinese full stop", "  完成。"],
    ["spaced twice after a full stop", "Done.  Next"],
    ["the same, and indented", "  One two.  Three four"],
  ])("is a sentence if it is %s", (_, row) => {
    expect(diagramsOf([...BOX, row])).toEqual([BOX]);
  });

  test("how far in it stands is measured from the box, not from the margin", () => {
    const box = indented(BOX, 8);
    expect(diagramsOf(["Title", "", ...box, "        one two three four five"])).toEqual([box]);
  });
});

describe("a row after a blank one", () => {
  test.each(["| one two three four five", " / \\", "a --> b", "--> one two three four", "one two three four +--", "/* +--+"])("is drawn: %s", (row) => {
    expect(diagramsOf([...BOX, "", row])).toEqual([[...BOX, "", row]]);
  });

  test.each(["Flags are joined with |", "from a --> b", "one two three four five +--", "<!-- a | b -->", "@param a | b", "====="])("is not: %s", (row) => {
    expect(diagramsOf([...BOX, "", row])).toEqual([BOX]);
  });
});

describe("words that a line leads to", () => {
  test.each([
    ["at their end", ["  |", "db"]],
    ["at their start", ["  |", "   one two three four"]],
    ["with a dot in them", ["  |", "a.txt"]],
    ["from above and below, however many", ["  |", "one two three four five six.", "  |"]],
  ])("are a label, %s", (_, rows) => {
    expect(diagramsOf([...BOX, ...rows])).toEqual([[...BOX, ...rows]]);
  });

  test.each([
    ["the line passes them by", "    |", "db"],
    ["there are five of them", "  |", "one two three four five"],
    ["they are markup, even if indented", "  |", "  </pre>"],
  ])("are none if %s", (_, line, words) => {
    expect(diagramsOf([...BOX, line, words])).toEqual([[...BOX, line]]);
  });

  const [bar, wordy] = [`${" ".repeat(14)}|`, "one two three | four five |"];

  test.each([[[bar, wordy]], [[wordy, bar]]])("are drawn if one of their bars goes on in the next row: %j", (rows) => {
    expect(diagramsOf(rows)).toEqual([rows]);
  });

  test("a v in a label is no arrowhead that leads on to a sentence", () => {
    expect(diagramsOf([...BOX, "  via", "note"])).toEqual([[...BOX, "  via"]]);
    expect(diagramsOf(["note", "  via", ...BOX])).toEqual([["  via", ...BOX]]);
  });
});

describe("where one diagram ends", () => {
  test.each([0, 2])("a rule parts the layers of one, at an indent of %i", (depth) => {
    const rows = indented([...BOX, "=====", ...BOX], depth);
    expect(diagramsOf(rows)).toEqual([rows]);
  });

  test("a rule with a blank line beside it parts two", () => {
    expect(diagramsOf([...BOX, "", "=====", ...BOX])).toEqual([BOX, BOX]);
  });

  test("any number of labels may stand in one without a break", () => {
    const rows = [...BOX, "  a", "  b", "  c", "  d", ...BOX];
    expect(diagramsOf(rows)).toEqual([rows]);
  });

  test("a sentence parts two, if it stands near the left edge of either", () => {
    const far = indented(BOX, 8);
    expect(diagramsOf([...BOX, "", "        one two three four five", "", ...far])).toHaveLength(1);
    expect(diagramsOf([...BOX, "", "    one two three four five", "", ...far])).toEqual([BOX, far]);
  });

  test("a label between two belongs to only one", () => {
    const [near, far] = [BOX, indented(BOX, 8)];
    const note = "        one two three four five";
    expect(diagramsOf([...near, note, "That is all.", "  b", ...far])).toEqual([[...near, note], ["  b", ...far]]);
  });

  test("the rules above and below walls of # are their box", () => {
    const rows = indented(["#####", "# a #", "#####"], 2);
    expect(diagramsOf(rows)).toEqual([rows]);
  });

  test("one row is no diagram", () => {
    expect(diagramsOf(["Some words.", "", "a --> b"])).toEqual([]);
  });
});

test.each([["┌──┐", true], ["╚══╝", true], ["+--+", true], [".==.", true], ["a ── b", false], ["└ a", false], ["a -- b", false], ["a += 1", false]])(
  "whether %s has the edge of a box",
  (row, expected) => {
    expect(hasEdge(row)).toBe(expected);
  },
);
