import { spawn } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../../src/files/encoding/decode.js";
import { readBytes, readTextFile } from "../../../src/files/read-file.js";
import { scratch } from "../../support/commands.js";

const bytes = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);

describe.each([" /\\_/\\\n( o.o )\n", "────\n█⣿▄▀\n", "ねこ 😺\n猫\n", "x"])("%j", (text) => {
  test.each(Object.entries({
    "UTF-8": Buffer.from(text),
    "UTF-8 with a mark": Buffer.from(`\ufeff${text}`),
    "UTF-8 with two marks": Buffer.from(`\ufeff\ufeff${text}`),
    "CRLF": Buffer.from(text.replaceAll("\n", "\r\n")),
    "CR": Buffer.from(text.replaceAll("\n", "\r")),
    "CRLF converted twice": Buffer.from(text.replaceAll("\n", "\r\r\n")),
    "DOS text with a Ctrl-Z": Buffer.from(`${text}\x1a`),
    "UTF-16LE with a mark and CRLF": utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    "UTF-16BE with a mark": utf16(`\ufeff${text}`).swap16(),
    "bare UTF-16LE": utf16(text),
    "bare UTF-16BE": utf16(text).swap16(),
    "UTF-32LE": utf32(`\ufeff${text}`),
    "UTF-32BE": utf32(`\ufeff${text}`).swap32(),
  }))("reads the same when saved as %s", (_, saved) => {
    expect(decodeText(saved)).toBe(text);
  });
});

test.each([
  ["a CP437 box", "\xc9\xcd\xbb\n\xbaa\xba\n\xc8\xcd\xbc", "╔═╗\n║a║\n╚═╝"],
  ["CP437 shades", "\xb0\xb1\xb2\xdb \x03", "░▒▓█ ♥"],
  ["CP437 words", "caf\x82 f\x81r", "café für"],
  ["Windows-1252 words", "\x93caf\xe9\x94 \x96 5\x80, Gr\xf6\xdfe", "“café” – 5€, Größe"],
  ["a Windows-1252 face", "\xaf\\_(\xb0\xb0)_/\xaf", "¯\\_(°°)_/¯"],
  ["Windows-1252 words in colour", "\x1b[31mna\xefve", "\x1b[31mnaïve"],
  ["Shift-JIS with kana", "\x82\xcb\x82\xb1 \x94\x4c", "ねこ 猫"],
  ["UTF-8 that was cut short", "\xe2\x96\x88\xe2\x96\x88\xe2\x96\x88\xe2\x96", "███\ufffd"],
  ["XML that declares its encoding", '<?xml encoding="KOI8-R"?>\xcb\xcf\xd4', '<?xml encoding="KOI8-R"?>кот'],
])("%s is recognised", (_, saved, text) => {
  expect(decodeText(bytes(saved))).toBe(text);
});

test("a named encoding overrules the guess, but not a byte-order mark", () => {
  expect(decodeText(bytes("\xb0\xb1\xb2"), { encoding: "Latin-1" })).toBe("°±²");
  expect(decodeText(bytes("\x94\x4c"), { encoding: "Shift-JIS" })).toBe("猫");
  expect(decodeText(Buffer.from("\ufeffé"), { encoding: "cp437" })).toBe("é");
  expect(() => decodeText(bytes("a"), { encoding: "klingon" })).toThrow('unknown encoding "klingon"; try utf-8');
});

test("binary data is refused, and a stray control is not", () => {
  expect(() => decodeText(bytes("\x89PNG\r\n\x1a\n\0\0\0\rIHDR"))).toThrow("not a text file: it is a PNG image");
  expect(() => decodeText(new Uint8Array(100))).toThrow("not a text file");
  expect(() => decodeText(Uint8Array.from({ length: 999 }, (_, n) => 1 + ((n * 37) % 255)))).toThrow("not a text file");
  expect(decodeText(bytes("a\0b\x07c\n"))).toBe("a\0b\x07c\n");
});

test("errors in reading name the file, without its escapes", () => {
  const folder = scratch({ "big.txt": "12345", "zeros": Buffer.alloc(9) });
  expect(readTextFile(join(folder, "big.txt"), { limit: 5 })).toBe("12345");
  expect(() => readTextFile(join(folder, "big.txt"), { limit: 4 })).toThrow("big.txt: too large: more than 4 bytes");
  expect(() => readTextFile(join(folder, "zeros"))).toThrow("zeros: not a text file");
  expect(() => readTextFile(join(folder, "\x1b[2J"))).toThrow("?[2J: cannot read: no such file");
});

describe.skipIf(process.platform === "win32")("a stream", () => {
  test("is refused if it never ends", () => {
    expect(() => readBytes("/dev/zero")).toThrow("/dev/zero: too large: more than 40 MB");
  });

  test("is read whole when it comes in pieces", async () => {
    const pipe = join(scratch(), "pipe");
    const writer = spawn("sh", ["-c", 'mkfifo "$0"; echo; (head -c 100000 /dev/zero; sleep 0.05; echo end) > "$0"', pipe]);
    await new Promise((resolve) => writer.stdout.once("data", resolve));
    expect(Buffer.from(readBytes(pipe)).toString()).toBe(`${"\0".repeat(100_000)}end\n`);
  });
});
