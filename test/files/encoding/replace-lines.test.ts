import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { spliceLines, storedLinesOf } from "../../../src/files/encoding/replace-lines.js";

const linesOf = (text) => text.replace(/^\ufeff+|\x1a$/g, "").replace(/[\r\n]+$/, "").split(/\r*\n|\r/);
const fileOf = (text, encoding = "utf-8", dropCr = false) => ({ bytes: iconv.encode(text, encoding), encoding, dropCr, lines: text ? linesOf(text) : [] });
const spliced = (text, start, end, lines) => spliceLines(fileOf(text), [{ start, end, lines }]).toString();
const replaced = (text, lines) => spliced(text, 0, linesOf(text).length, lines);

describe("the lines of a file as they are stored", () => {
  const partsOf = (file) => {
    const { head, stored, tail } = storedLinesOf(file);
    return [head.length, stored.map(({ body, end }) => [body.toString(), end]), tail.toString()];
  };

  test.each([
    ["each has its own end", "a\nb\r\nc\r\r\nd\re", false, [0, [["a", "\n"], ["b", "\r\n"], ["c", "\r\r\n"], ["d", "\r"], ["e", ""]], ""]],
    ["a CR alone may be no end", "a\rb\r\nc\n", true, [0, [["a\rb", "\r\n"], ["c", "\n"]], ""]],
    ["byte-order marks stand before them", "\ufeff\ufeffa\n", false, [6, [["a", "\n"]], ""]],
    ["only a last Ctrl-Z stands after them", "a\x1ab\n\x1a", false, [0, [["a\x1ab", "\n"]], "\x1a"]],
    ["an empty file has none", "", false, [0, [], ""]],
  ])("%s", (_, text, dropCr, parts) => {
    expect(partsOf(fileOf(text, "utf-8", dropCr))).toEqual(parts);
  });

  test("a question mark is no byte-order mark in an encoding that has none", () => {
    expect(partsOf(fileOf("?a\n", "windows-1252"))).toEqual([0, [["?a", "\n"]], ""]);
  });

  // One of the bytes of Ċ is that of a line feed.
  test.each(["utf-16le", "utf-16be", "utf-32le", "utf-32be"])("in %s, a line end is a whole unit", (encoding) => {
    expect(spliceLines(fileOf("\ufeffĊ\r\nb\r\nc\x1a", encoding), [{ start: 1, end: 2, lines: ["x", "y"] }])).toEqual(iconv.encode("\ufeffĊ\r\nx\r\ny\r\nc\x1a", encoding));
  });
});

describe("line ends", () => {
  test.each([
    ["an edited line keeps its own", "a\nb\r\nc\r", ["a", "x", "c"], "a\nx\r\nc\r"],
    ["so does each, if all are edited", "a\nb\r\nc\r", ["x", "y", "z"], "x\ny\r\nz\r"],
    ["lines that change places leave theirs", "a\nb\r\n", ["b", "a"], "b\na\r\n"],
    ["an inserted line has that of the one above", "a\nb\r\nc\r", ["a", "x", "b", "c"], "a\nx\nb\r\nc\r"],
    ["so have two", "a\nb\r\nc\r", ["a", "x", "y", "b", "c"], "a\nx\ny\nb\r\nc\r"],
    ["a new first line has that of the old one", "a\r\nb\n", ["x", "a", "b"], "x\r\na\r\nb\n"],
    ["added lines have that of the last", "a\nb\r\n", ["a", "b", "x", "y"], "a\nb\r\nx\r\ny\r\n"],
    ["a deleted line takes its own with it", "a\nb\r\nc\rd\n", ["a", "c", "d"], "a\nc\rd\n"],
    ["so do two", "a\nb\r\nc\r\nd\re\n", ["a", "d", "e"], "a\nd\re\n"],
    ["an edit above an insertion is still an edit", "a\nb\r\nc\rd\n", ["a", "x", "c", "y", "d"], "a\nx\r\nc\ry\rd\n"],
    ["an edit above a deletion too", "a\nb\r\nc\rd\r\ne\n", ["a", "x", "c", "e"], "a\nx\r\nc\re\n"],
    ["a line is edited though its text comes again later", "a\nb\r\nc\rd\n", ["x", "b", "c", "d", "a", "y", "z", "w"], "x\nb\r\nc\rd\na\ny\nz\nw\n"],
    ["a line is edited though it becomes like a later one", "a\nb\r\nc\rd\r\ne\nf\n", ["d", "b", "c"], "d\nb\r\nc\r"],
    ["a file that has no last end gets none", "a\r\nb", ["a", "b", "x"], "a\r\nb\r\nx"],
    ["also when it shrinks", "a\r\nb", ["a"], "a"],
    ["a file of one line gets line feeds", "a", ["a", "b"], "a\nb"],
  ])("%s", (_, text, lines, expected) => {
    expect(replaced(text, lines)).toBe(expected);
  });

  test.each([
    ["rows after the last line have the nearest end above", "a\nb\r\nc", 3, 3, ["x"], "a\nb\r\nc\r\nx"],
    ["no rows after it add no end", "a\nb", 2, 2, [], "a\nb"],
    ["rows before a last line without an end keep theirs", "a\r\nb", 0, 1, ["x"], "x\r\nb"],
    ["rows in the middle have the end of the line that they push down", "a\nb\r\n", 1, 1, ["x"], "a\nx\r\nb\r\n"],
    ["an empty file gets line feeds", "", 0, 0, ["x"], "x\n"],
  ])("%s", (_, text, start, end, lines, expected) => {
    expect(spliced(text, start, end, lines)).toBe(expected);
  });
});

describe("bytes that could not be read", () => {
  const file = { bytes: Buffer.from("\xfe\n\xff\nb\n", "latin1"), encoding: "utf-8", dropCr: false, lines: ["\ufffd", "\ufffd", "b"] };

  test.each([
    ["stay in their own lines, though those read alike", [{ start: 0, end: 3, lines: ["\ufffd", "\ufffd", "x"] }], "\xfe\n\xff\nx\n"],
    ["move with their line", [{ start: 1, end: 3, lines: ["b", "\ufffd"] }], "\xfe\nb\n\xff\n"],
    ["stay between two changes", [{ start: 0, end: 1, lines: [] }, { start: 2, end: 3, lines: ["x"] }], "\xff\nx\n"],
  ])("%s", (_, splices, expected) => {
    expect(spliceLines(file, splices).toString("latin1")).toBe(expected);
  });
});

test("in another encoding, even the lines that stay are written anew", () => {
  expect(spliceLines(fileOf("é\r\nb\r\n", "windows-1252"), [{ start: 0, end: 2, lines: ["é", "ж"] }], "utf-8").toString()).toBe("é\r\nж\r\n");
});
