import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseSprite } from "../../../src/index.js";
import { DrawingFile } from "../../../src/playground/files/drawing-file.js";
import { RegionFile } from "../../../src/playground/files/region-file.js";
import { Document } from "../../../src/playground/model/document.js";
import { scratch } from "../../support/commands.js";

const RED = "\x1b[31ma\x1b[0m\n";
const TWO_FRAMES = "@sprite\n--- frame\na\n--- frame\nb\n";
const BOX = "+---+\n| a |\n+---+\n";
const commented = (text) => text.replace(/^(?=.)/gm, "# ");

function opened(name, content, options = undefined) {
  const folder = scratch(content === undefined ? {} : { [name]: content });
  const path = join(folder, name);
  return { folder, path, ...DrawingFile.open(path, options) };
}

const planOf = (file, text) => file.plan(parseSprite(text), false, new Document());
const save = (file, text) => file.write(planOf(file, text));

describe("opening", () => {
  test.each([["a file that is not there", "a.txt", undefined], ["an empty image", "a.png", ""]])("%s has no picture yet", (_, name, content) => {
    const { file, sprite } = opened(name, content);
    expect([sprite, file.needsNewName, file.wasWritten, file.options]).toEqual([undefined, false, false, undefined]);
  });

  test("an empty text file is an empty picture", () => {
    expect(opened("a.txt", "").sprite.frames).toHaveLength(1);
  });

  test("a whole file has a name, and no line or prefix", () => {
    const { file } = opened("a.txt", "a\n", { encoding: "utf-8" });
    expect([file.name, file.line, file.prefix, file.isAt(undefined), file.isAt(1)]).toEqual(["a.txt", undefined, undefined, true, false]);
    expect(file.options).toMatchObject({ encoding: "utf-8", toEdit: true });
  });

  test("an error names the file", () => {
    expect(() => opened("a.svg", "<svg/>")).toThrow(/a\.svg: this is an export, which cannot be edited/);
    expect(() => opened("a.sprite", "@sprite\nwrong\n")).toThrow(/a\.sprite:2: /);
  });

  test.each([
    ["a.txt", "a\n", false], ["a.3a", "@3a\n@body\na\n", false], ["a.cow", "$the_cow = <<EOC;\na\nEOC\n", true],
    ["a.json", '{"version":2,"width":4,"height":1}\n[0,"o","x"]\n', false],
  ])("whether %s must be saved under another name", (name, content, expected) => {
    expect(opened(name, content).file.needsNewName).toBe(expected);
  });
});

describe("the file on the disk", () => {
  test("is as we left it until another program writes it", () => {
    const { file, path } = opened("a.txt", "a\n");
    expect([file.isAsWeLeftIt, file.conflict()]).toEqual([true, undefined]);
    save(file, "b\n");
    expect([file.isAsWeLeftIt, file.conflict(), file.wasWritten]).toEqual([true, undefined, true]);
    writeFileSync(path, "c\n");
    expect([file.isAsWeLeftIt, file.conflict()]).toEqual([false, "has changed on the disk since you opened it"]);
    expect(file.conflict("older")).toBe("has changed on the disk since this work was lost");
    rmSync(path);
    expect([file.isAsWeLeftIt, file.conflict()]).toEqual([false, undefined]);
  });

  test.each([["a file", (path) => writeFileSync(path, "")], ["a folder", mkdirSync]])("is someone else's if %s appears under a new name", (_, make) => {
    const { file, path } = opened("a.txt");
    expect(file.isAsWeLeftIt).toBe(false);
    make(path);
    expect(file.conflict()).toBe("already exists");
  });

  test("is known by its inode, size and time in an old backup", () => {
    const { file, path } = opened("a.txt", "a\n");
    const { ino, size, mtimeMs } = statSync(path);
    expect(file.conflict(`${ino},${size},${mtimeMs}`)).toBeUndefined();
  });

  test("is known under another spelling, even before it is there", () => {
    const { file, folder } = opened("a.txt");
    expect([file.is(`${folder}/./a.txt`), file.is(`${folder}/b.txt`)]).toEqual([true, false]);
  });
});

describe("the plan of a save", () => {
  test.each([
    ["a.txt", "a\n", [], true],
    ["a.txt", RED, ["colours"], false],
    ["a.txt", `b\nb${RED}`, ["colours"], false],
    ["a.txt", "a\x1b[31m \x1b[0mb\n", [], true],
    ["a.ans", RED, [], true],
    ["a.ans", TWO_FRAMES, ["more than one frame", "the @sprite header"], false],
    ["a.txt", "@sprite\n--- frame\na\n", ["the @sprite header"], false],
    ["a.sprite", TWO_FRAMES, [], true],
    ["a.svg", TWO_FRAMES, [], false],
    ["a.html", TWO_FRAMES, [], false],
    ["a.png", "a\n", ["text"], false],
  ])("to %s of %j lacks %j", (name, text, lacking, holdsDrawing) => {
    expect(planOf(opened(name).file, text)).toMatchObject({ lacking, holdsDrawing, losses: [] });
  });

  test.each([["*", false, []], ["*", true, ["colours"]], ["a", false, ["colours"]]])("for a blue %s, if blue was chosen is %s, lacks %j", (char, wasChosen, lacking) => {
    expect(opened("a.txt").file.plan(parseSprite(`\x1b[94m${char}\x1b[0m`), wasChosen, new Document()).lacking).toEqual(lacking);
  });

  test("a red star is a colour that was chosen", () => {
    expect(planOf(opened("a.txt").file, "\x1b[31m*\x1b[0m").lacking).toEqual(["colours"]);
  });

  test("a format with few colours lacks only some", () => {
    expect(planOf(opened("a.txt", "\x034a\x03 \x035b\n").file, "\x1b[38;2;1;2;3ma\x1b[0m b\n").lacking).toEqual(["some of these colours"]);
  });

  test.each([["a.jpg", undefined, true], ["a.JPEG", undefined, true], ["a.pdf", undefined, true], ["a.jpg.md", undefined, false], ["a.jpg", "a\n", false]])(
    "text under the name %s, which had %j, is warned of: %s",
    (name, content, isWarned) => {
      const losses = isWarned ? ["Whatever its name says, it would be plain text; .png makes an image."] : [];
      expect(planOf(opened(name, content).file, "b\n")).toMatchObject({ losses, holdsDrawing: !isWarned });
    },
  );

  test("a picture that runs over a fence is warned of", () => {
    expect(planOf(opened("a.md", "```\n\n```\n").file, "``` +--+\n\n```\n").losses).toEqual(["Saving breaks a code fence, as a part of the picture is on its line."]);
  });

  test("what was agreed to is not named again, except for frames", () => {
    const { file } = opened("a.jpg");
    save(file, TWO_FRAMES);
    expect(planOf(file, TWO_FRAMES)).toMatchObject({ losses: [], lacking: ["more than one frame"], holdsDrawing: false });
  });

  test("an image as a picture is an export, which holds text", () => {
    const picture = opened("a.png").file.asPicture();
    expect([picture.isExport, planOf(picture, "a\n").lacking]).toEqual([true, []]);
  });
});

describe("a copy under another name", () => {
  test.each([
    ["a.txt", "a \r\n", "b.txt", "a \r\n"], ["a.txt", "a \r\n", "b.ans", "a \r\n"], ["a.md", "a \r\n", "b.md", "a \r\n"],
    ["a.md", `${RED}\r\n`, "b.md", `${RED}\r\n`], ["a.ans", RED, "b.txt", "a\n"], ["a.txt", RED, "b.txt", "a\n"], ["a.md", RED, "b.rst", "a\n"],
  ])("of %s with %j, as %s, has %j", (name, content, other, expected) => {
    const { file, sprite, folder } = opened(name, content);
    expect(Buffer.from(file.saveAs(join(folder, other)).plan(sprite, false, new Document(sprite)).bytes).toString()).toBe(expected);
  });

  test("that is an export is made anew", () => {
    const { file, sprite, folder } = opened("a.txt", "a\n");
    expect(Buffer.from(file.saveAs(join(folder, "b.svg")).plan(sprite, false, new Document(sprite)).bytes).toString()).toContain("<svg");
  });
});

describe("a part of a file", () => {
  const TEXT = `x = 1\n# Title\n${commented(BOX)}`;
  function openedAt(line, name = "a.py", text = TEXT) {
    const path = join(scratch({ [name]: text }), name);
    return { path, ...RegionFile.openAt(path, line, { encoding: "utf-8" }) };
  }

  test("has the line and the prefix of its rows", () => {
    const { file } = openedAt(4);
    expect([file.name, file.line, file.prefix, file.options.encoding]).toEqual(["a.py:3", 3, "# ", "utf-8"]);
  });

  test("is where work began at its first row, or at the first line of its comment", () => {
    expect([undefined, 1, 2, 3, 4].filter((line) => openedAt(4).file.isAt(line))).toEqual([2, 3]);
    expect([1, 2].filter((line) => openedAt(2, "a.txt", `Title\n${BOX}`).file.isAt(line))).toEqual([2]);
  });

  test("is as we left it while only the rest changes", () => {
    const { file, path } = openedAt(3);
    const isIntactIn = (text) => {
      writeFileSync(path, text);
      return file.isAsWeLeftIt;
    };
    expect([TEXT, `y = 2\n${TEXT}`, TEXT.replace("| a", "| b")].map(isIntactIn)).toEqual([true, true, false]);
  });

  test("follows its rows from one save to the next", () => {
    const { file, path } = openedAt(3);
    writeFileSync(path, `y = 2\n${TEXT}`);
    save(file, `${BOX}  |\n`);
    expect([file.line, file.isAsWeLeftIt]).toEqual([4, true]);
    save(file, BOX);
    expect(readFileSync(path, "utf8")).toBe(`y = 2\n${TEXT}`);
  });

  test("names its file and line in an error", () => {
    expect(() => openedAt(99)).toThrow(/a\.py: there is no line 99/);
    expect(() => save(openedAt(2, "a.c", `/*\n${BOX}*/\n`).file, "*/\n")).toThrow(/a\.c:2: "\*\/" would end the comment/);
  });

  test("opens in a string, since a line names it", () => {
    expect(openedAt(2, "a.py", `s = """\n${BOX}"""\n`).sprite.frames[0].grid.toString().trimEnd()).toBe(BOX.trimEnd());
  });
});
