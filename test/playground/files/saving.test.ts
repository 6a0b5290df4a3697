import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseSprite } from "../../../src/index.js";
import { ctrl, KEY, paste } from "../../support/commands.js";
import { rows } from "../../support/screen.js";
import { playground } from "../support.js";

const { enter, escape: esc, delete: del } = KEY;
const SAVE = ctrl("s");
/** From the bright blue that the brush begins with. */
const RED = "]]]]]]";
const write = (text) => `w${text}${esc}`;
const latin1 = (text) => Buffer.from(text, "latin1");
const utf16be = (text) => Buffer.from(text, "utf16le").swap16();
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);

function sauce(size) {
  const record = Buffer.alloc(128);
  record.write("SAUCE00Title");
  record.writeUInt32LE(size, 90);
  record.set([1, 1, 4], 94);
  return `\x1a${record.toString("latin1")}`;
}

function edit(name, content, keys, options = {}) {
  const app = playground({ files: { [name]: content }, name, options });
  app.type(...[keys].flat(), SAVE);
  return app;
}

describe("a save changes only what was edited", () => {
  test.each([
    ["a Makefile keeps its tabs", "Makefile", "all:\n\techo hi\n", write("A"), "All:\n\techo hi\n"],
    ["an edited row keeps its tabs", "Makefile", "all:\n\techo\thi\n", `jL${write("E")}`, "all:\n\tEcho\thi\n"],
    ["a tab still reaches its stop", "a.txt", "\tb\n", `ll${write("a")}`, "  a\tb\n"],
    ["a tab that is filled goes", "a.txt", "abcdefg\tb\n", `Lh${write("h")}`, "abcdefghb\n"],
    ["an emptied row keeps its indent", "a.txt", "\tx\ny\n", `L${del}`, "\t\ny\n"],
    ["trailing spaces stay", "a.md", "one  \ntwo  \n", write("O"), "One  \ntwo  \n"],
    ["and follow a row that shrinks", "a.md", "one x  \n", `llll${del}`, "one  \n"],
    ["blank lines at the end stay", "a.txt", "a\n \n\n", write("b"), "b\n \n\n"],
    ["a last line without an end", "a.txt", "a\nb", write("c"), "c\nb"],
    ["erased last rows go", "a.txt", "a\nb\n", `j${del}`, "a\n"],
    ["CRLF and a byte-order mark", "a.txt", "\ufeffab\r\ncd\r\n", `${write("x")}jj${write("y")}`, "\ufeffxb\r\ncd\r\n y\r\n"],
    ["mixed line ends", "a.txt", "a\r\nb\nc\rd\r\r\n", `j${write("x")}`, "a\r\nx\nc\rd\r\r\n"],
    ["a Ctrl-Z at the end", "a.txt", "a\r\n\x1a", `j${write("x")}`, "a\r\nx\r\n\x1a"],
    ["zero-width characters and loose accents", "a.txt", "ab\u200bc\u00ade\u0301\n", write("x"), "xb\u200bc\u00ade\u0301\n"],
    ["half of a wide character", "a.txt", "日本\u200b語\n", `l${write("x")}`, " x本\u200b語\n"],
    ["text that would be taken for a header", "a.txt", "x\n\ty\n", write("@sprite"), "@sprite\n\ty\n"],
    ["a row that is moved takes its bytes along", "a.txt", "\ta\u200b \n\nz\n", ["vLl", enter, "j", enter], "\n\ta\u200b \nz\n"],
    ["also when it moves sideways", "a.ans", "one\n\t\x1b]8;;u\x07t\u200bwo\x1b]8;;\x07\n", ["V", enter, "jl", enter], "\n one\n\t \x1b]8;;u\x07t\u200bwo\x1b]8;;\x07\n"],
    ["a tab that no longer leads to anything goes", "a.txt", "b:\n\tx\n", "_", "\tx\np:\n"],
    ["new rows under a tab get one, if they line up", "Makefile", "a:\n\tb\n", `Ljj${write(`c${enter}d${enter} e`)}`, "a:\n\tb\n\tc\n\td\n         e\n"],
    ["the end of a row that is moved, too", "a.txt", "a b\u200bc\n", ["llvl", enter, "l", enter], "a  b\u200bc\n"],
    ["a link, blinking and concealed text", "a.ansi", "x \x1b]8;;u\x1b\\ab\x1b]8;;\x1b\\ \x1b[5;91mc\x1b[0m \x1b[8mhid\x1b[m\n", `ll${write("A")}`, "x \x1b]8;;u\x1b\\Ab\x1b]8;;\x1b\\ \x1b[5;91mc\x1b[0m \x1b[8mhid\x1b[m\n"],
    ["a style that runs on past an edit", "a.ans", "\x1b[53;38;5;9;44m\x1b[32mabc\nd\n", `l${write("x")}`, "\x1b[53;38;5;9;44m\x1b[32ma\x1b[0;44mx\x1b[0;53;44;32mc\nd\n"],
    ["a colour in a file of escapes", "a.ans", "a\tb\r\n", RED + write("x"), "\x1b[0;31mx\x1b[0m\tb\r\n"],
    ["mIRC colours", "a.txt", "\x034,1/\\\x03\n\x023\x0312,99b\n", `j${write("x")}`, "\x034,1/\\\x03\nx\x0f\x0312\x02b\n"],
    ["an image", "a.txt", "ab\x1bPq#0~~\x1b\\", write("x"), "xb\x1bPq#0~~\x1b\\"],
    ["cursor moves", "a.ans", "\x1b[38;5;9ma\x1b[m\x1b[3Cb\n\x1b[A\x1b[6Cc\n", `L${write("x")}`, "\x1b[38;5;9ma\x1b[m\x1b[3Cb\n\x1b[A\x1b[6Cc x\n"],
    ["a logo's colour marks", "a.txt", "$\x7bc1}ab$\x7bc2}c\n", write("x"), "$\x7bc1}xb$\x7bc2}c\n"],
    ["a byte that is not UTF-8", "a.txt", latin1("\xe2\x94\x80\xe2\x94\x80\n\xff\n"), write("x"), latin1("x\xe2\x94\x80\n\xff\n")],
    ["UTF-16", "a.txt", utf16be("\ufeffa\r\n\u0a0d\r\n"), write("日"), utf16be("\ufeff日\r\n\u0a0d\r\n")],
    ["UTF-32", "a.txt", utf32("\ufeffa\nb\n"), write("🌸"), utf32("\ufeff🌸\nb\n")],
    ["Windows-1252", "a.txt", latin1("caf\xe9\n"), write("€"), latin1("\x80af\xe9\n")],
    ["Shift-JIS", "a.txt", latin1("ab\x82\xa0\x82\xa2\n"), write("猫"), latin1("\x94\x4c\x82\xa0\x82\xa2\n")],
    ["classic ANSI art that wraps, with its record", "a.ans", latin1(`\x1b[31m\xdb\xdb\xdb\xdb\xb0\xb0\r\n${sauce(13)}`), `j${"]".repeat(10)}${write("▄")}`, latin1(`\x1b[31m\xdb\xdb\xdb\xdb\x1b[0;1;31m\xdc\x1b[0;31m\xb0\r\n${sauce(29)}`)],
    ["classic art that was all ASCII", "a.ans", "\x1b[=7h\x1b[2Cab\r\n", `l${write("█")}`, latin1("\x1b[=7h \xdbab\r\n")],
    ["rows that move within a style that runs on", "a.ans", "\x1b[41ma\nb\x1b[0m\n", ["V", enter, "j", enter], "\x1b[41m\na\x1b[0m\n\x1b[0;41mb\x1b[0m\n"],
    ["lines that read the same and differ in their bytes", "a.txt", latin1("\xe2\x94\x80\xe2\x94\x80\xe2\x94\x80\n\xff\n\xfe\n"), write("x"), latin1("x\xe2\x94\x80\xe2\x94\x80\n\xff\n\xfe\n")],
    ["escapes under the name of a sprite", "a.sprite", "\x1b[5;91ma\x1b[m\tb\n", `l${write("x")}`, "\x1b[5;91ma\x1b[mx\tb\n"],
    ["which gets a second frame", "a.sprite", "\x1b[5;91ma\x1b[m\tb\n", "n", "@sprite\n\n--- frame\n\x1b[5;91ma\x1b[m\tb\n--- frame\n\x1b[5;91m\x1b[m\n"],
    ["a 3a file", "a.3a", "@3a\ntitle T\ncolors yes\n@body\nab 22_\ncd 33_\n\nef 22_\ngh 33_\n", `jl${RED}${write("x")}`, "@3a\ntitle T\ncolors yes\n@body\nab 22_\ncx 31_\n\nef 22_\ngh 33_\n"],
    ["the other rows of a sprite's frame", "a.sprite", "\r\n@Sprite \r\n---  frame\r\nab\r\n\tc \r\n\r\n--- Colours\r\n.g\r\n\tb\r\n", RED + write("x"), "\r\n@Sprite \r\n---  frame\r\nxb\r\n\tc \r\n\r\n--- Colours\r\nrg\r\n\tb\r\n"],
    ["a sprite's mixed line ends, past new lines", "a.sprite", "@sprite\n--- frame\na\n--- frame\r\nb\n", RED + write("x"), "@sprite\n--- frame\nx\n--- colors\nr\n--- frame\r\nb\n"],
    ["and past deleted ones", "a.sprite", "@sprite\n--- frame\na\n--- frame 1s\r\nb\r\n", "X", "@sprite\n--- frame 1s\r\nb\r\n"],
    ["a frame that is copied and edited", "a.sprite", "@sprite\n--- frame\na\n\tb\n--- frame\nc\n", `N${write("x")}`, "@sprite\n--- frame\na\n\tb\n--- frame\nx\n\tb\n--- frame\nc\n"],
    ["a sprite with escapes in its rows", "a.sprite", "@sprite\n--- frame\na\x1b[5;32mb\nc\n", RED + write("x"), "@sprite\n--- frame\n\x1b[0;31mx\x1b[0m\x1b[5;32mb\nc\n"],
    ["plain text that becomes a sprite", "a.sprite", "a\r\n\tb\r\n", RED + write("x"), "@sprite\r\n\r\n--- frame\r\nx\r\n\tb\r\n--- colors\r\nr\r\n"],
  ])("%s", (_, name, content, keys, expected) => {
    const app = edit(name, content, keys);
    expect([app.said(), app.read(name, "latin1")]).toEqual(["", Buffer.from(expected).toString("latin1")]);
  });

  test("a wide character that --width took to the next row is still edited in its place", () => {
    expect(edit("a.txt", "abc日本\u200bd\n", `j${write("語")}`, { width: 4 }).read()).toBe("abc語本\u200bd\n");
  });

  test("rows that --width wrapped stay one line, and a dollar in a fastfetch logo is doubled", () => {
    expect(edit("a.txt", "abcdef\n", `j${write("x")}`, { width: 4 }).read()).toBe("abcdxf\n");
    expect(edit("a.txt", "ab$2c\n", `${RED}]${write("$")}`, { fastfetch: true }).read()).toBe("$4$$$1b$2c\n");
  });

  test.each([["a.txt", "b.txt"], ["a.go", "a.go.bak"], ["a.md", "b.sprite"], ["Makefile", "Other"]])("%s saved as %s keeps it all too, and becomes the file", (name, copy) => {
    const app = playground({ files: { [name]: "a\r\n\tb \r\n" }, name });
    app.type(write("x"), "S", `${app.folder}/${copy}`, enter);
    expect([app.read(copy), app.read(name), app.screen().at(-2).split(" ").at(-1)]).toEqual(["x\r\n\tb \r\n", "a\r\n\tb \r\n", copy]);
  });

  test.each([["b.3a", "@3a\n@body\nx\n"], ["b.sprite", "@sprite\n\n--- frame 50ms\nx\n"]])("a 3a file saved as %s is in the format of that name", (copy, expected) => {
    const app = playground({ files: { "a.3a": "@3a\n@body\na\n" }, name: "a.3a" });
    app.type(write("x"), "S", `${app.folder}/${copy}`, enter);
    expect(app.read(copy)).toBe(expected);
  });
});

describe("whatever else would be lost is named first", () => {
  test.each([
    ["an encoding that lacks a character", "a.txt", latin1("caf\xe9\r\nth\xe9\r\n"), write("☃"), 'UTF-8, as windows-1252 has no "☃"', "☃afé\r\nthé\r\n"],
    ["a bad byte in an edited row", "a.txt", latin1("\xe2\x94\x80\xe2\x94\x80\xff\n"), write("x"), "bytes that are not valid utf-8", "x─\ufffd\n"],
    ["concealed text that is typed over", "a.ans", "\x1b[8mab\n", write("x"), "loses concealed text", "\x1b[8m\x1b[0mx\x1b[0;8mb\n"],
    ["a link in a row that another replaces", "a.ans", "abc\n\x1b]8;;u\x07b\x1b]8;;\x07\n", ["vll", enter, "j", enter], "loses links", "\nabc\n"],
    ["a colour that a logo has no mark for", "a.txt", "$\x7bc1}a\n", `C#123${enter}${write("x")}`, "cannot hold some of these colours", "$\x7bc1}x\n"],
    ["a blue that was chosen, and then put down", "a.txt", "a\n", `${RED}]]]*]`, "cannot hold colours", "*\n"],
    ["a row that the file's cursor never visits", "a.ans", "\x1b[5;91ma\x1b[m\t\x1b[2Bb \r\n", `j${write("x")}`, "loses its tabs, trailing spaces, blinking, other escapes and CR line ends", "\x1b[91ma\x1b[0m\nx\n        b\n"],
    ["a colour in a later frame of 3a that it has no letter for", "a.3a", "@3a\n@body\na\n\nb\n", `.${RED}${write("x")}`, "cannot hold some of these colours", "@3a\n@body\na\n\nx\n"],
    ["blue that was pasted, on anything but a star", "a.txt", "a\n", [paste("\x1b[34mx"), enter], "cannot hold colours", "x\n"],
    ["classic art that needs a row it never had", "a.ans", latin1(`a\x1b[2B\xdb${sauce(6)}`), `j${write("x")}`, "in UTF-8, and loses its other escapes and SAUCE record", "a\nx\n █\n"],
    ["frames in a file of escapes", "a.ans", "\x1b[1ma\n", "N", "more than one frame", "\x1b[1ma\n"],
    ["a new frame in a 3a file", "a.3a", "@3a\n@body\na\n", "N", "does not fit a 3a file. Saving turns it into an @sprite file, and loses its header with any title, author and licence.", "@sprite\ndelay: 50ms\n\n--- frame\na\n--- frame\na\n"],
  ])("%s", (_, name, content, keys, question, expected) => {
    const app = edit(name, content, keys);
    expect(app.said()).toContain(question);
    expect(app.read(name, "latin1")).toBe(Buffer.from(content).toString("latin1"));
    app.type("p");
    expect(app.read()).toBe(expected);
  });

  test("colours are asked about once, and frames every time", () => {
    const app = edit("a.txt", "ab\n", `${RED}*`);
    app.type("p", "l*", SAVE);
    expect([app.said(), app.read(), app.screen().at(-1)]).toEqual(["", "**\n", `Saved ${app.path}`]);
    app.type("N", SAVE, "p", "N", SAVE);
    expect(app.said()).toContain("more than one frame");
  });
});

describe("for any file", () => {
  const TEXT = ["a", "bc", " ", "  ", "\t", "日", "e\u0301", "\u200b", "\u00a0", "─", "\x03", "\u00ad"];
  const ESCAPES = ["\x1b[31m", "\x1b[5;44m", "\x1b[m", "\x1b[38;2;1;2;3m", "\x1b]8;;u\x1b\\", "\x1b]8;;\x1b\\", "\x1b[?25l", "\x1b[2C"];
  const lineOf = (words) => fc.array(fc.constantFrom(...words), { maxLength: 8 }).map((parts) => parts.join(""));
  const linesOf = (words) => fc.array(fc.tuple(lineOf(words), fc.constantFrom("\n", "\r\n")).map((parts) => parts.join("")), { minLength: 1, maxLength: 5 });
  const files = fc.record({
    head: fc.constantFrom([], ["@sprite\n", "color: green\r\n", "--- frame\n"]),
    lines: fc.oneof(linesOf(TEXT), linesOf([...TEXT, ...ESCAPES])),
    encoding: fc.constantFrom("utf8", "utf16le"),
  });
  const edits = fc.record({ x: fc.nat(20), y: fc.nat(4), keys: fc.constantFrom(write("Q"), write("語 z"), del, `vll${del}`, `vlll${enter}l${enter}`) });

  test("an edit to one row changes no other, and its undo gives the same bytes back", () => {
    fc.assert(fc.property(files, edits, ({ head, lines, encoding }, { x, y, keys }) => {
      const row = y % lines.length;
      const content = Buffer.from(`\ufeff${[...head, ...lines].join("")}`, encoding);
      const app = edit("a.txt", content, ["l".repeat(x), "j".repeat(row), keys]);
      expect(app.said()).toBe("");
      const saved = app.read("a.txt", null);
      expect(rows(parseSprite(saved).frames[0].grid).join("\n").trimEnd()).toBe(app.picture().join("\n").trimEnd());
      const others = (list) => list.slice(0, head.length + lines.length).filter((_, index) => index !== head.length + row);
      // A sprite's cell that gets a colour of its own adds an ink and a mask.
      const split = (bytes) => bytes.toString(encoding).slice(1).replace(/^ink .*\r?\n|^--- colors[\s\S]*/gm, "").split(/(?<=\n)/);
      expect(others(split(saved)).filter(Boolean)).toEqual(others(split(content)));
      app.type("uu", SAVE);
      expect(app.read("a.txt", null)).toEqual(content);
    }));
  });

  test("that opens at all, an edit and its undo leave every byte", () => {
    const soup = fc.array(fc.constantFrom("@3a\n@body\n", "@sprite\n--- frame\n", "\x1b[", "2J", "A", "5m", "\r", "\n", "\xdb", "\xff", "\0", "\x1a", "ab", sauce(1)), { maxLength: 12 });
    fc.assert(fc.property(soup.map((parts) => latin1(parts.join(""))), (content) => {
      fc.pre(opens(content));
      const app = edit("a.ans", content, [paste("Q"), enter]);
      if (app.said()) app.type("p");
      app.type("u", SAVE);
      expect([app.said(), app.read("a.ans", null)]).toEqual(["", content]);
    }));
  });
});

function opens(content) {
  try {
    return Boolean(parseSprite(content, { file: "a.ans" }));
  } catch {
    return false;
  }
}
