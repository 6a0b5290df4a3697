import { describe, expect, test } from "vitest";
import { parseSprite } from "../../src/index.js";
import { Source } from "../../src/sprites/formats/source.js";
import { formatOfFile } from "../../src/sprites/formats/table.js";
import { readSource } from "../../src/sprites/read.js";
import { rewrite, targetOf, writeAnew } from "../../src/sprites/rewrite.js";

const latin1 = (text) => Buffer.from(text, "latin1");
const sourceOf = (name, content, options = {}) => new Source(Buffer.from(content), name, { ...options, toEdit: true });
const RED = "\x1b[31ma\x1b[0m\n";
const TWO_FRAMES = "@sprite\n--- frame\na\n--- frame\nb\n";
/** Its cursor skips the second row, so that no line can hold an edit there. */
const CAPTURE = "a\x1b[2Bb\n";
const imageOf = (name, text) => writeAnew(parseSprite(text), formatOfFile(name)).bytes;
const PIXELS = "\x1b[38;2;255;0;0m█\x1b[0m\n";

function saved(name, content, text, { read = {}, as = undefined, needsColors = undefined } = {}) {
  const source = sourceOf(name, content, read);
  return rewrite(source, parseSprite(text), as ? formatOfFile(as) : targetOf(source), needsColors === undefined ? undefined : { needsColors });
}

function sauce(size) {
  const record = Buffer.alloc(128);
  record.write("SAUCE00");
  record.writeUInt32LE(size, 90);
  record.set([1, 1], 94);
  return `\x1a${record.toString("latin1")}`;
}

test.each([
  ["a.txt", "a\n", "text"], ["a.md", "a\n", "text"], ["a.txt", RED, "ansi"], ["a.ans", "a\n", "ansi"], ["a.sprite", "a\n", "sprite"], ["a.txt", TWO_FRAMES, "sprite"],
  ["a.ans", TWO_FRAMES, "sprite"], ["a.svg", "a\n", "text"], ["a.png", "a\n", "text"], ["a.txt", "\x034a\x03 \x035b\n", "ansi"],
])("%s that has %j is saved as %s", (name, content, format) => {
  expect(targetOf(sourceOf(name, content)).name).toBe(format);
});

test.each(["png", "gif"])("an image stays %s under any name", (kind) => {
  expect(targetOf(sourceOf("a.sprite", imageOf(`a.${kind}`, PIXELS))).name).toBe(kind);
});

describe("a picture that has not changed", () => {
  test.each([["a.txt", "a  \r\n\tb\n\n"], ["a.ans", CAPTURE], ["a.sprite", TWO_FRAMES], ["a.png", imageOf("a.png", PIXELS)]])("gives the bytes of %s back", (name, content) => {
    const source = sourceOf(name, content);
    const { bytes, losses } = rewrite(source, readSource(source), targetOf(source));
    expect([bytes, losses]).toEqual([source.bytes, []]);
  });
});

describe("an edit in place", () => {
  test.each([
    ["keeps the other rows", "a.txt", "a  \r\nb\r\n", "a\nx\n", "a  \r\nx\r\n"],
    ["may only part a row in two", "a.txt", "ab\n", "a\nb\n", "a\nb\n"],
    ["may be only of the timing", "a.sprite", "@sprite\n--- frame 50ms\na\n", "@sprite\n--- frame 90ms\na\n", "@sprite\n--- frame 90ms\na\n"],
    ["leaves out the colours that plain text cannot hold", "a.txt", "b \r\nc \r\n", `${RED}c\n`, "a \r\nc \r\n"],
    ["leaves out the frames that it cannot hold", "a.txt", "b\r\n", TWO_FRAMES, "a\r\n"],
    ["may type what looks like a header into plain text", "a.txt", "a\r\n", "@sprite\n--- frame\n@sprite\n", "@sprite\r\n"],
  ])("%s", (_, name, content, text, expected) => {
    const { bytes, losses, recoding } = saved(name, content, text);
    expect([bytes.toString(), losses, recoding]).toEqual([expected, [], undefined]);
  });

  test("may be only of a colour", () => {
    const { bytes, losses } = saved("a.ans", "a\r\nb \r\n", `${RED}b\n`);
    expect([parseSprite(bytes).frames[0].grid.getStyle(0, 0), bytes.toString().endsWith("\r\nb \r\n"), losses]).toEqual([parseSprite(RED).frames[0].grid.getStyle(0, 0), true, []]);
  });

  test("turns plain text with the name of a sprite into an animation, with its line ends", () => {
    const { bytes, held, losses } = saved("a.sprite", "a\r\n", TWO_FRAMES);
    expect([held.frames.map(({ grid }) => grid.toString().trim()), losses]).toEqual([["a", "b"], []]);
    expect(bytes.toString()).toMatch(/^@sprite\r\n/);
  });

  test("keeps the encoding, and the size in a SAUCE record true", () => {
    expect(saved("a.ans", latin1(`\xdb\r\n${sauce(3)}`), "██\n").bytes).toEqual(latin1(`\xdb\xdb\r\n${sauce(4)}`));
  });

  test("goes on in CP437 in classic art that was all ASCII", () => {
    expect(saved("a.ans", latin1(`a\r\n${sauce(3)}`), "█\n").bytes).toEqual(latin1(`\xdb\r\n${sauce(3)}`));
  });

  test("names what cannot be seen and is typed over", () => {
    expect(saved("a.txt", "\x1b[8ma\x1b[0m\n", "x\n").losses).toEqual(["Saving loses concealed text."]);
  });
});

describe("text that the encoding lacks", () => {
  const TURNS = 'Saving turns it into UTF-8, as windows-1252 has no "ж".';

  test("turns the file into UTF-8, and says so", () => {
    const { bytes, losses, recoding } = saved("a.txt", latin1("caf\xe9\nb\n"), "café\nж\n", { read: { encoding: "windows-1252" } });
    expect([bytes.toString(), losses]).toEqual(["café\nж\n", [TURNS]]);
    expect(recoding).toBe('the file is in windows-1252, which has no "ж"; convert it to UTF-8 first, or if it is not, use --encoding');
  });

  test("also says if the encoding was a guess", () => {
    expect(saved("a.txt", latin1("caf\xe9\nb\n"), "café\nж\n").losses).toEqual([TURNS, expect.stringMatching(/^That encoding is a guess; .*--encoding\.$/)]);
  });
});

describe("a byte that is not valid", () => {
  const lossesOf = (content, text) => saved("a.txt", latin1(content), text, { read: { encoding: "utf-8" } }).losses;

  test.each([
    ["is lost if its row changes", "\xffa\nb\n", "\ufffdx\nb\n", ["Saving loses bytes that are not valid utf-8."]],
    ["stays if another does", "\xffa\nb\n", "\ufffda\nx\n", []],
    ["is not what a typed replacement character is", "a\n", "\ufffd\n", []],
  ])("%s", (_, content, text, losses) => {
    expect(lossesOf(content, text)).toEqual(losses);
  });
});

describe("a file that must be written anew", () => {
  test.each([
    ["has its rows rewritten", CAPTURE, "Saving writes all of its rows anew, and loses its other escapes."],
    ["loses its spacing", `${CAPTURE}\tb \r\n`, "Saving writes all of its rows anew, and loses its tabs, trailing spaces, other escapes and CR line ends."],
  ])("%s", (_, content, loss) => {
    const { bytes, losses, recoding } = saved("a.ans", content, "a\nq\n");
    expect([bytes.toString().trim(), losses, recoding]).toEqual(["a\nq", [loss], undefined]);
  });

  test("says which format it leaves, and what that had", () => {
    expect(saved("a.txt", "\x034a\x03 \x035b\n", "\x1b[38;2;1;2;3ma\x1b[0m b\n", { needsColors: true }).losses).toEqual([
      "This edit does not fit text with mIRC colour codes. Saving turns it into text with colour escapes, and loses its mIRC colour codes.",
    ]);
  });

  test("is not, for a colour that it can come near", () => {
    expect(saved("a.txt", "\x034a\x03 \x035b\n", "\x1b[38;2;1;2;3ma\x1b[0m b\n").losses).toEqual([]);
  });

  test.each([
    ["é", "q", true], ["b", "é", true], ["b", "q", false],
  ])("in another encoding, from %s to %s, must be recoded: %s", (old, now, isRecoded) => {
    const { recoding, losses } = saved("a.ans", latin1(`${CAPTURE}${old}\n`), `a\n${now}\n`, { read: { encoding: "windows-1252" } });
    expect(recoding).toBe(isRecoded ? "this edit cannot be written in windows-1252; convert it to UTF-8 first, or if it is not, use --encoding" : undefined);
    expect(losses).toEqual(["Saving writes all of its rows anew in UTF-8, and loses its other escapes."]);
  });

  test("loses its SAUCE record", () => {
    expect(saved("a.ans", latin1(CAPTURE + sauce(7)), "a\nq\n").losses).toEqual([expect.stringMatching(/, and loses its other escapes and SAUCE record\.$/)]);
  });

  test("a recording turns into a sprite", () => {
    const cast = '{"version":2,"width":4,"height":1}\n[0,"o","x"]\n[1,"o","y"]\n';
    expect(saved("a.json", cast, TWO_FRAMES).losses).toEqual(["Saving turns it into an @sprite file."]);
  });
});

describe("what a new file holds", () => {
  const styleOf = ({ frames }) => frames[0].grid.getStyle(0, 0);

  test("plain text has no colours, and text with escapes has", () => {
    const heldIn = (name) => styleOf(writeAnew(parseSprite(RED), formatOfFile(name)).held);
    expect([heldIn("a.txt"), heldIn("a.ans")]).toEqual([styleOf(parseSprite("a")), styleOf(parseSprite(RED))]);
  });

  test.each([["a.gif", 2], ["a.png", 1]])("%s has %i of two frames", (name, count) => {
    expect(saved(name, imageOf(name, PIXELS), "@sprite\n--- frame\n▀\n--- frame\n▄\n").held.frames).toHaveLength(count);
  });
});
