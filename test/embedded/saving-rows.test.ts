import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { FilePicture } from "../../src/embedded/file-picture.js";
import { guard, harmToBlocks } from "../../src/embedded/guard.js";
import { bytesAt, bytesWith, rebase, revise, StaleError, writeBack } from "../../src/embedded/write-back.js";
import { parseSprite } from "../../src/index.js";
import { scratch } from "../support/commands.js";
import { BOX, drawnAt } from "./parts.js";
import { bytesEditedAt, hostFile, lines, PAIR, renaming, STRAIGHT } from "./support.js";

const latin1 = (text) => Buffer.from(text, "latin1");
const change = (start, end, rows) => ({ start, end, lines: rows, passage: undefined, isSpare: () => false });
const redrawn = (file, ...pictures) => revise(file, pictures.map((rows, index) => [file.regions[index], parseSprite(lines(rows))]));

function sauce(size) {
  const record = Buffer.alloc(128);
  record.write("SAUCE00");
  record.writeUInt32LE(size, 90);
  record.set([1, 1], 94);
  return `\x1a${record.toString("latin1")}`;
}

describe("the guard", () => {
  const check = (before, after, changes) => () => guard(hostFile("a.txt", latin1(before)), hostFile("a.txt", latin1(after)), changes);

  test.each([
    ["a line added at the end", "a\nb\n", "x\nb\nc\n", [change(0, 1, ["x"])], "the file round the diagram would change"],
    ["the same without any change", "a\n", "a\nb\n", [], "the file round the diagram would change"],
    ["a lost SAUCE record", `a\n${sauce(2)}`, "x\n\x1a", [change(0, 1, ["x"])], "the file round the diagram would change"],
    ["a line end added to the last line", "a\nb", "x\nb\n", [change(0, 1, ["x"])], "2: this line is outside the diagram, and would change"],
    ["another kind of line end", "a\r\nb\n", "a\nx\n", [change(1, 2, ["x"])], "1: this line is outside the diagram, and would change"],
  ])("catches %s", (_, before, after, changes, reason) => {
    expect(check(before, after, changes)).toThrow(reason);
  });

  test("lets the last line get its end when rows are put after it", () => {
    expect(drawnAt("a.txt", "One.", 2, BOX)).toBe(`One.\n\n${BOX.join("\n")}`);
  });

  test("lets a row with a bad byte stay among rows that change", () => {
    const text = (label) => latin1(lines([`+---+ \xff`, `| ${label} |`, "+---+"]));
    expect(bytesEditedAt("a.txt", text("a"), 1, renaming("b"), { encoding: "utf-8" })).toEqual(text("b"));
  });
});

describe("a save of a whole file", () => {
  const harmOf = (name, before, after) => harmToBlocks(hostFile(name, before), hostFile(name, after));

  test.each(["  ``` +--+", "```text   |", "~~~│"])("breaks a fence with %j", (line) => {
    expect(harmOf("a.md", "```\n\n```\n", `${line}\n\n\`\`\`\n`)).toBe("Saving breaks a code fence, as a part of the picture is on its line.");
  });

  test.each([
    ["a fence gets a language", "```\na\n```\n", "```text\na\n```\n"],
    ["a row has backticks in its middle", "a\n", "a``` +--+\n"],
    ["only blank lines are read as something else", "```\n```\n\n\n", "```\nxxx\n\n\n"],
  ])("does no harm if %s", (_, before, after) => {
    expect(harmOf("a.md", before, after)).toBeUndefined();
  });

  test("names the first line that a new one swallows", () => {
    expect(harmOf("a.md", "a\n", "```\na\n")).toBe("Saving breaks a comment or a block, so that line 1 is read as something else.");
  });
});

describe("new rows", () => {
  test("that are the old ones give the same bytes", () => {
    const file = hostFile("a.txt", lines(BOX));
    expect(bytesWith(file, [change(0, 3, BOX)])).toBe(file.source.bytes);
  });

  test.each([
    ["fewer", [change(0, 3, ["a", "b"])], "a\nb\nd\n"],
    ["the same in one place and others in another", [change(0, 1, ["a"]), change(2, 4, ["c", "x"])], "a\nb\nc\nx\n"],
    ["those of the lines above", [change(2, 3, ["a"])], "a\nb\na\nd\n"],
  ])("may be %s", (_, changes, expected) => {
    expect(bytesWith(hostFile("a.txt", "a\nb\nc\nd\n"), changes).toString()).toBe(expected);
  });

  test("change the size that a SAUCE record states", () => {
    const file = hostFile("a.txt", latin1(`a\nb\n${sauce(4)}`));
    expect(bytesWith(file, [change(1, 2, ["xyz"])])).toEqual(latin1(`a\nxyz\n${sauce(6)}`));
  });

  test.each([
    [{ encoding: "latin1" }, /^a\.txt:2: the file is in [\w-]+, which has no "ж"; convert it to UTF-8 first/],
    [{}, /^a\.txt:2: the file's encoding is not known for sure, and "ж" needs it; name it with --encoding/],
  ])("that the encoding lacks are refused, with %j", (options, message) => {
    expect(() => bytesWith(hostFile("a.txt", latin1("caf\xe9\nb\n"), options), [change(1, 2, ["ж"])])).toThrow(message);
  });

  test("are refused with the file and the line of their diagram", () => {
    expect(() => redrawn(hostFile("a.c", `/*\n${lines(BOX)}*/\n`), [...BOX, "a */"])).toThrow('a.c:2: "*/" would end the comment');
  });

  test("are refused if art would have to leave its encoding", () => {
    const file = hostFile("a.sprite", latin1("@sprite\n--- frame\n\xe9\n"), { encoding: "windows-1252" });
    expect(() => revise(file, [[new FilePicture(file.source), parseSprite("@sprite\n--- frame\nж\n")]])).toThrow('a.sprite: the file is in windows-1252, which has no "ж"');
  });

  test("say what they lose that cannot be seen", () => {
    expect(redrawn(hostFile("a.txt", lines(["+---+", "| \x1b[8ma\x1b[0m |", "+---+"])), STRAIGHT).losses).toEqual(["Saving loses concealed text."]);
    expect(redrawn(hostFile("a.txt", lines(BOX)), STRAIGHT).losses).toEqual([]);
  });
});

describe("a change to a file that has changed too", () => {
  const text = lines(["Title", ...BOX, "Then.", ...PAIR]);
  const revised = () => redrawn(hostFile("a.txt", text), STRAIGHT, BOX);

  test("is itself if the bytes are the same", () => {
    const first = revised();
    expect(rebase(first, Buffer.from(text))).toBe(first);
  });

  test("names the diagram that is gone", () => {
    const stale = () => rebase(revised(), Buffer.from(text.replace("| b", "| c")));
    expect(stale).toThrow(StaleError);
    expect(stale).toThrow("a.txt:6: this diagram has changed on the disk since it was read");
  });

  test("names the file if its picture is all of it", () => {
    expect(() => rebase({ ...revised(), changes: undefined }, Buffer.from("x"))).toThrow("a.txt: this file has changed on the disk since it was read");
  });

  test("is written where its diagrams are now, and says where", () => {
    const path = join(scratch({ "a.txt": lines(["New.", "Then.", ...PAIR, "Title", ...BOX]) }), "a.txt");
    const { changes } = writeBack(path, revised());
    expect(changes.map(({ start, end }) => [start, end])).toEqual([[2, 5], [6, 9]]);
    expect(readFileSync(path, "utf8")).toBe(lines(["New.", "Then.", ...BOX, "Title", ...STRAIGHT]));
  });

  test("a file that is not there yet is empty", () => {
    expect(bytesAt(join(scratch(), "a.txt"))).toHaveLength(0);
  });
});
