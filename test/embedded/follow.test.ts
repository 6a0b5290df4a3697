import { describe, expect, test } from "vitest";
import { follow, passageAround } from "../../src/embedded/follow.js";
import { BOX } from "./parts.js";
import { hostFile, lines, PAIR } from "./support.js";

const shiftOf = (name, old, start, end, now) => follow(hostFile(name, lines(old)), { start, end }, hostFile(name, lines(now)));

describe("two diagrams that are alike, and have changed places", () => {
  const section = (above, below) => [above, "Same.", ...BOX, "Same.", below];

  test("are told apart by the second line above them", () => {
    const old = [...section("One.", "A."), ...section("Two.", "B.")];
    const now = [...section("Two.", "C."), ...section("One.", "D.")];
    expect([shiftOf("a.txt", old, 2, 5, now), shiftOf("a.txt", old, 9, 12, now)]).toEqual([7, -7]);
  });

  test("or by the second line below them", () => {
    const old = [...section("A.", "One."), ...section("B.", "Two.")];
    const now = [...section("C.", "Two."), ...section("D.", "One.")];
    expect([shiftOf("a.txt", old, 2, 5, now), shiftOf("a.txt", old, 9, 12, now)]).toEqual([7, -7]);
  });

  test("are lost if nothing tells them apart", () => {
    expect(shiftOf("a.txt", [...section("A.", "B."), ...section("C.", "D.")], 2, 5, [...section("E.", "F."), ...section("G.", "H.")])).toBeUndefined();
  });
});

describe("a diagram", () => {
  test.each([
    ["another above it has grown", [...PAIR, "  |", "Then.", ...BOX, "Last.", ...PAIR], 1],
    ["another below it has grown", [...PAIR, "Then.", ...BOX, "Last.", ...PAIR, "  |"], 0],
    ["the lines beside it have changed", [...PAIR, "Next.", ...BOX, "End.", ...PAIR], 0],
    ["it has more room above", [...PAIR, "Then.", "", "", "", ...BOX, "Last.", ...PAIR], 3],
    ["it has grown itself", [...PAIR, "Then.", ...BOX, "  |", "Last.", ...PAIR], undefined],
  ])("after %s", (_, now, shift) => {
    expect(shiftOf("a.txt", [...PAIR, "Then.", ...BOX, "Last.", ...PAIR], 4, 7, now)).toBe(shift);
  });
});

describe("the place for a first diagram", () => {
  test("a blank line is known by the lines beside it", () => {
    const old = ["Title", "", "One.", "", "Two."];
    expect(shiftOf("a.md", old, 3, 4, ["New.", "", "Other", "", "One.", "", "Two."])).toBe(2);
    expect(shiftOf("a.txt", ["One.", "", "Two."], 1, 2, ["One.", "", "Six."])).toBeUndefined();
  });

  test("so is an empty comment", () => {
    expect(shiftOf("a.py", ["# one", "#", "# two"], 1, 2, ["# one", "#", "# six"])).toBeUndefined();
  });

  test("an empty block is found again, unless it is no longer a block", () => {
    const old = ["One.", "", "```", "```"];
    expect(shiftOf("a.md", old, 3, 3, ["New.", "", ...old])).toBe(2);
    expect(shiftOf("a.md", old, 3, 3, ["<!--", ...old, "-->"])).toBeUndefined();
  });

  test("an empty file has nothing to know it by", () => {
    expect(shiftOf("a.txt", [], 0, 0, ["One."])).toBeUndefined();
  });

  test.each([[0, undefined], [1, "block"], [2, "block"], [3, undefined], [4, "prose"], [5, "prose"]])("the place before line index %i is in %s", (index, kind) => {
    const file = hostFile("a.md", lines(["```", "a", "```", "", "words"]));
    expect(passageAround(file, { start: index, end: index })?.kind).toBe(kind);
  });
});
