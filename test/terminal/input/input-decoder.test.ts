import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputDecoder, isKeyPress, isKeyRelease } from "../../../src/index.js";
import { events } from "../../support/input.js";

const PLAIN = { ctrl: false, alt: false, shift: false };
const key = (name, extra = {}) => ({ type: "key", key: name, ...PLAIN, kind: "press", ...extra });
const text = (char, extra = {}) => key(char, { text: char, ...extra });
const mouse = (kind, button, x, y, extra = {}) => ({ type: "mouse", kind, button, x, y, ...PLAIN, ...extra });

const VECTORS = [
  ["z", text("z")],
  ["É", key("é", { shift: true, text: "É" })],
  ["😀", text("😀")],
  [" ", key("space", { text: " " })],
  ["\r", key("enter")],
  ["\n", key("j", { ctrl: true })],
  ["\x7f", key("backspace")],
  ["\x00", key("space", { ctrl: true })],
  ["\x11", key("q", { ctrl: true })],
  ["\x1bé", key("é", { alt: true })],
  ["\x1b[H", key("home")],
  ["\x1b[F", key("end")],
  ["\x1bOw", text("7")],
  ["\x1b[1;8H", key("home", { ctrl: true, alt: true, shift: true })],
  ["\x1b[1;2R", key("f3", { shift: true })],
  ["\x1b[24;5~", key("f12", { ctrl: true })],
  ["\x1b[3$", key("delete", { shift: true })],
  ["\x1b[[D", key("f4")],
  ["\x1b[99;5u", key("c", { ctrl: true })],
  ["\x1b[99;69u", key("c", { ctrl: true, capsLock: true })],
  ["\x1b[1089::99;5u", key("c", { ctrl: true })],
  ["\x1b[120:88;2:2;88u", key("x", { shift: true, kind: "repeat", text: "X" })],
  ["\x1b[1;1:3C", key("right", { kind: "release" })],
  ["\x1b[57414u", key("enter", { keypad: true })],
  ["\x1b[27;5;13~", key("enter", { ctrl: true })],
  ["\x1b[<1;3;4M", mouse("press", "middle", 2, 3)],
  ["\x1b[<2;300;4m", mouse("release", "right", 299, 3)],
  ["\x1b[<48;1;1M", mouse("drag", "left", 0, 0, { ctrl: true })],
  ["\x1b[<35;5;5M", mouse("move", "none", 4, 4)],
  ["\x1b[<64;5;5M", mouse("wheel", "wheelup", 4, 4)],
  ["\x1b[<69;5;5M", mouse("wheel", "wheeldown", 4, 4, { shift: true })],
  ["\x1b[I", { type: "focus", focused: true }],
  ["\x1b[200~日\r\x1b[Aq\x1b[201~", { type: "paste", text: "日\n\x1b[Aq" }],
  ["\x1b\x1b[<0;1;1M", key("escape"), mouse("press", "left", 0, 0)],
  ["\x1b[?1;2c\x1b[99;99z\x1b[?2026;2$yk", text("k")],
  ["\x1b]11;rgb:00/00/00\x07\x1bP>|term\x1b\\k", text("k")],
  [`\x1b[${"1;".repeat(200)}mk`, text("k")],
  ["\x1b[1;\x03", key("c", { ctrl: true })],
].map(([bytes, ...expected]) => ({ name: JSON.stringify(bytes).slice(0, 40), bytes: Buffer.from(bytes), expected }));
VECTORS.push({ name: "a legacy mouse report past column 95", bytes: Buffer.from([27, 91, 77, 32, 200, 0]), expected: [mouse("press", "left", 167, 0)] });

test.each(VECTORS)("$name decodes, whole and split at every byte", ({ bytes, expected }) => {
  for (let split = 0; split <= bytes.length; split++) {
    const decoder = new InputDecoder();
    expect([...decoder.push(bytes.subarray(0, split)), ...decoder.push(bytes.subarray(split))]).toEqual(expected);
  }
});

describe("pauses", () => {
  test("a lone Esc waits for a flush", () => {
    const decoder = new InputDecoder();
    expect(decoder.push(Buffer.from("\x1b"))).toEqual([]);
    expect(decoder.patience).toBeLessThanOrEqual(50);
    expect(decoder.flush()).toEqual([key("escape")]);
    expect(decoder.patience).toBeUndefined();
  });

  test("half a sequence outlasts a short pause, and not a long one", () => {
    const decoder = new InputDecoder();
    decoder.push(Buffer.from("\x1b[1;5"));
    expect(decoder.flush()).toEqual([]);
    expect(decoder.push(Buffer.from("A\x1b[1;"))).toEqual([key("up", { ctrl: true })]);
    decoder.flush(decoder.patience);
    expect(decoder.push(Buffer.from("q"))).toEqual([text("q")]);
  });

  test("a paste outlasts any pause", () => {
    const decoder = new InputDecoder();
    decoder.push(Buffer.from("\x1b[200~a\x1b"));
    expect(decoder.flush(1e9)).toEqual([]);
    expect(decoder.push(Buffer.from("[201~"))).toEqual([{ type: "paste", text: "a" }]);
  });
});

test("10,000 keys in one chunk give 10,000 events", () => {
  expect(events("a\x1b[A".repeat(5000))).toHaveLength(10_000);
});

test("a paste without an end is handed over in pieces instead of piling up", () => {
  const decoder = new InputDecoder();
  decoder.push(Buffer.from("\x1b[200~"));
  const megabyte = Buffer.alloc(1 << 20, "x");
  expect(Array.from({ length: 20 }, () => decoder.push(megabyte)).flat().map(({ type }) => type)).toEqual(["paste"]);
});

test("any bytes give the same events however they are split", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("\x1b\x1b[[O<M;:0129u~]\\")));
  fc.assert(fc.property(fc.array(byte, { maxLength: 60, size: "max" }), (list) => {
    const piecemeal = new InputDecoder();
    expect(list.flatMap((one) => piecemeal.push(Uint8Array.of(one)))).toEqual(new InputDecoder().push(Uint8Array.from(list)));
  }), { numRuns: 1000 });
});

test("the guards tell presses from releases", () => {
  const [down, up] = events("\x1b[97u\x1b[97;1:3u");
  expect([isKeyPress(down), isKeyPress(down, "b"), isKeyPress(up), isKeyRelease(up)]).toEqual([true, false, false, true]);
});
