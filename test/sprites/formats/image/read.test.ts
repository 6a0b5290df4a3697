import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../../src/base/errors.js";
import { pixelAt } from "../../../../src/grid/pixels.js";
import { loadSprite, parseSprite } from "../../../../src/sprites/read.js";
import { formatSprite } from "../../../../src/sprites/write.js";
import { scratch } from "../../../support/commands.js";
import { chunk, enlarged, framesOf, gif, jpeg, png, rawPng } from "../../../support/images.js";
import { cellsOf } from "../../../support/screen.js";

const read = (bytes, options = {}) => framesOf(parseSprite(bytes, options));
const hexAt = ({ frames }, x, y) => (pixelAt(frames[0].grid, x, y) < 0 ? "clear" : (pixelAt(frames[0].grid, x, y) & 0xffffff).toString(16).padStart(6, "0"));
const table = (width, height, make) => Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => make(x, y)));
const ART = [".rg.", "bwky", "r..b"];

test("a pixel is half a cell in its own colour, and a transparent one is nothing", () => {
  const { frames, pixels, spaces } = parseSprite(png(["rr.r.", "rg..b"]));
  const [red, green, blue] = [0x1ff0000, 0x100c800, 0x10000ff];
  expect(cellsOf(frames[0].grid)).toEqual([[{ char: "█", fg: red, bg: red }, { char: "▀", fg: red, bg: green }, { char: " " }, { char: "▀", fg: red }, { char: "▄", fg: blue }]]);
  expect({ pixels, spaces }).toEqual({ pixels: { width: 5, height: 2 }, spaces: "clear" });
});

describe("PNG", () => {
  const KINDS = [[0, 1], [0, 2], [0, 4], [0, 8], [0, 16], [2, 8], [2, 16], [3, 1], [3, 2], [3, 4], [3, 8], [4, 8], [4, 16], [6, 8], [6, 16]];

  test.each(KINDS.flatMap((kind) => [[...kind, false], [...kind, true]]))("type %i at depth %i, interlaced: %s", (type, depth, interlaced) => {
    const most = 2 ** depth - 1;
    const sample = (x, y, channel) => (x * 7919 + y * 104_729 + x * y * 13 + channel * 2503) % (most + 1);
    const alpha = (x, y) => ((x + y) % 3 ? most : 0);
    const samplesAt = (x, y) => [...(type & 2 && type !== 3 ? [0, 1, 2] : [0]).map((channel) => sample(x, y, channel)), ...(type & 4 ? [alpha(x, y)] : [])];
    const palette = Array.from({ length: type === 3 ? most + 1 : 0 }, (_, index) => [index, 255 - index, 9]);
    // Types without alpha name one colour, or one place in the palette, as transparent.
    const clear = samplesAt(0, 0);
    const chunks = type === 3 ? [chunk("PLTE", palette.flat()), chunk("tRNS", [0])] : type & 4 ? [] : [chunk("tRNS", clear.flatMap((value) => [value >> 8, value & 255]))];
    const wanted = (x, y) => {
      const samples = samplesAt(x, y);
      if (type & 4 ? alpha(x, y) === 0 : String(samples) === String(clear)) return "clear";
      const bytes = type === 3 ? palette[samples[0]] : [0, 1, 2].map((channel) => Math.round((255 * samples[type & 2 ? channel : 0]) / most));
      return Buffer.from(bytes).toString("hex");
    };
    const sprite = parseSprite(rawPng(table(11, 9, samplesAt), { type, depth, interlaced, chunks }));
    expect(table(11, 9, (x, y) => hexAt(sprite, x, y))).toEqual(table(11, 9, wanted));
  });

  test("a pixel that is at least half opaque is there", () => {
    expect(read(rawPng([[[255, 0, 0, 127], [255, 0, 0, 128]]]))).toEqual([[".r"]]);
  });

  test("what follows the end, and a chunk that is not known, do no harm", () => {
    expect(read(Buffer.concat([png(ART, { chunks: [chunk("CgBx", [1])] }), Buffer.from("more")]))).toEqual([ART]);
  });
});

describe("GIF", () => {
  test("each frame is drawn on what the one before leaves", () => {
    const frames = [
      { rows: ["rrr", "rrr"] },
      { rows: ["g."], x: 1, disposal: 3 },
      { rows: ["b"], y: 1, disposal: 2 },
      { rows: ["y"], x: 2, y: 1 },
    ];
    expect(read(gif(3, 2, frames))).toEqual([["rrr", "rrr"], ["rgr", "rrr"], ["rrr", "brr"], ["rrr", ".ry"]]);
  });

  test("delays are kept, and one too short to show is a tenth of a second, as in a browser", () => {
    const { frames } = parseSprite(gif(1, 1, [7, 0, 1, 2, 300].map((delay) => ({ rows: ["r"], delay }))));
    expect(frames.map(({ duration }) => duration.min)).toEqual([70, 100, 100, 20, 3000]);
  });

  test.each([1, 2, 3, 5, 12])("%i interlaced rows are put in order", (height) => {
    const rows = [..."rgbwkyygbrkw"].slice(0, height);
    expect(read(gif(1, height, [{ rows, interlaced: true }]))).toEqual([rows]);
  });

  test("a missing trailer, and a picture that is larger than the screen, are put up with", () => {
    expect(read(gif(1, 1, [{ rows: ART }]).subarray(0, -1))).toEqual([ART]);
  });
});

test.each([
  [1, "rg/bw"], [2, "gr/wb"], [3, "wb/gr"], [4, "bw/rg"], [5, "rb/gw"], [6, "br/wg"], [7, "wg/br"], [8, "gw/rb"],
])("a JPEG of orientation %i is turned upright", (orientation, corners) => {
  for (const littleEndian of [false, true]) {
    const sprite = parseSprite(jpeg(enlarged(["rrgg", "bbww"], 8), { orientation, littleEndian }));
    const { width, height } = sprite.pixels;
    const letter = (x, y) => ({ 100: "r", "010": "g", "001": "b", 111: "w" })[hexAt(sprite, x, y).replace(/(.)./g, (_, high) => (high > "7" ? "1" : "0"))];
    expect([width, height]).toEqual(orientation > 4 ? [16, 32] : [32, 16]);
    expect([0, height - 1].map((y) => letter(0, y) + letter(width - 1, y)).join("/")).toBe(corners);
  }
});

describe("size", () => {
  test.each([2, 3, 7, 30])("art that was enlarged %i times comes back at its true size", (factor) => {
    expect(read(png(enlarged(ART, factor)))).toEqual([ART]);
  });

  test("a later frame can show that a GIF was not enlarged", () => {
    const frames = [{ rows: enlarged(ART, 2) }, { rows: ["y"], x: 1 }];
    expect(read(gif(8, 6, frames.slice(0, 1)))).toEqual([ART]);
    expect(read(gif(8, 6, frames))[1][0]).toBe(".yrrgg..");
  });

  test("enlarged art stays wider than 80", () => {
    const wide = ART.map((row) => row.repeat(25));
    expect(read(png(enlarged(wide, 2)))).toEqual([wide]);
  });

  test.each([[["r"]], [["rg"]], [["rg", "bw"]], [["rgbwky"]]])("flat areas such as %j are not taken for enlarged art", (rows) => {
    expect(read(png(enlarged(rows, 4)))).toEqual([enlarged(rows, 4)]);
  });

  test("anything else is averaged down to 80 columns, and what is transparent adds no colour", () => {
    const sprite = parseSprite(png(["kw".repeat(40) + "r.".repeat(20) + "r...".repeat(10), "wk".repeat(40) + "rr".repeat(20) + "....".repeat(10)]));
    expect(sprite.pixels).toEqual({ width: 80, height: 1 });
    expect([0, 45, 70].map((x) => hexAt(sprite, x, 0))).toEqual(["808080", "ff0000", "clear"]);
  });

  test("a width shrinks by averaging, and enlarges without new colours", () => {
    expect(hexAt(parseSprite(png(["kkw"]), { width: 2 }), 1, 0)).toBe("aaaaaa");
    expect(read(png(enlarged(ART, 5)), { width: 8 })).toEqual([enlarged(ART, 2)]);
    expect(read(png(["rgb"]), { width: 4 })).toEqual([["rggb"]]);
  });
});

describe("a sheet", () => {
  const SHEET = ["r...gb", ".r..bg", "yy.w..", "yyw..."];
  const FRAMES = [["r.", ".r"], ["gb", "bg"], ["yy", "yy"], [".w", "w."]];
  const sheet = { width: 2, height: 2 };

  test("is cut row by row, without its empty frames", () => expect(read(png(SHEET), { sheet })).toEqual(FRAMES));
  test("may be enlarged", () => expect(read(png(enlarged(SHEET, 3)), { sheet: { width: 6, height: 6 } })).toEqual(FRAMES));
  test("may have a blank margin", () => expect(read(png(SHEET.map((row) => `${row}.`)), { sheet })).toEqual(FRAMES));

  test.each([
    [png(SHEET), { width: 4, height: 2 }, "a sheet of 6x4 pixels does not divide into frames of 4x2"],
    [png(SHEET), { width: 9, height: 9 }, "does not divide"],
    [png(["..", ".."]), sheet, "every frame of this sheet is empty"],
    [png(SHEET), { width: 0, height: 2 }, "bad sheet 0x2"],
    ["text", sheet, "this is not an image"],
  ])("is refused with the cause (%#)", (bytes, size, cause) => expect(() => read(bytes, { sheet: size })).toThrow(cause));
});

test("a folder of images is an animation, whatever their names say", () => {
  const folder = scratch({ "10.png": gif(2, 1, [{ rows: ["bb"] }]), "2.txt": png(["r", "g", "."]) });
  expect(framesOf(loadSprite(folder))).toEqual([["r.", "g.", ".."], ["bb", "..", ".."]]);
});

test("as a .sprite file, it keeps its canvas", () => {
  const rows = ["r...", "....", "....", "....", "...."];
  const text = formatSprite(parseSprite(png(rows)), "sprite");
  expect(text).toContain("pixels: 4x5\n");
  expect(read(text)).toEqual([rows]);
  expect(() => read("@sprite\npixels: big\n--- frame\nx")).toThrow('2: bad size "big"');
  expect(() => read("@sprite\npixels: 9000x9000\n--- frame\nx")).toThrow("2: too large");
});

describe("bad images", () => {
  const FILES = { PNG: png(ART), GIF: gif(4, 3, [{ rows: ART }]), JPEG: jpeg(ART, { orientation: 6 }) };

  test.each(Object.entries(FILES))("a %s that stops anywhere is cut off", (kind, bytes) => {
    for (let length = 13; length < bytes.length - 1; length++) expect(() => read(bytes.subarray(0, length))).toThrow(`this ${kind} is cut off; download`);
  });

  test("the limits are checked from the header", () => {
    const huge = Buffer.from(jpeg(ART));
    const frame = huge.indexOf(Buffer.of(0xff, 0xc0)) + 5;
    huge.writeUInt32BE(60_000 * 0x10001, frame);
    for (const bytes of [png(ART, { claims: [60_000, 60_000] }), gif(60_000, 60_000, [{ rows: ART }]), gif(4, 3, [{ rows: ART, x: 59_996, y: 59_997 }]), huge])
      expect(() => read(bytes)).toThrow("the image of 60000x60000 is too large: more than 52,000,000 pixels; scale it down");
    expect(() => read(gif(7000, 7000, Array(21).fill({ rows: ["r"] })))).toThrow("more than 1,000,000,000 pixels over all frames");
    huge.writeUInt32BE(7000 * 0x10001, frame);
    expect(() => read(huge)).toThrow("this JPEG is cut off");
  });

  test.each([[[4, 9], false], [[4, 2], false], [[4, 2], true]])("a PNG whose data does not fit its size of %j is damaged", (claims, interlaced) => {
    expect(() => read(png(ART, { claims, interlaced }))).toThrow("this PNG is damaged");
  });

  test.each([
    ["WebP", "RIFF\x10\0\0\0WEBPVP8 "], ["HEIC", "\0\0\0\x18ftypheic\0\0\0\0"], ["AVIF", "\0\0\0\x1cftypavif\0\0\0\0"], ["TIFF", "II*\0\x08\0\0\0"],
  ])("%s is named, with a way on", (kind, start) => {
    const file = join(scratch({ "a.png": Buffer.from(start, "latin1") }), "a.png");
    expect(() => loadSprite(file)).toThrow(`${file}: ${kind} images cannot be read; save it as PNG or JPEG first`);
  });

  test("text that begins like one stays text", () => expect(parseSprite("GIF89a is a format\n").frames[0].grid.width).toBe(18));

  test.each(Object.entries(FILES))("a damaged %s gives a sprite or a clean error", (_, bytes) => {
    const faults = new Set();
    fc.assert(fc.property(fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 }), (changes) => {
      const copy = Buffer.from(bytes);
      for (const [at, byte] of changes) copy[at] = byte;
      try {
        parseSprite(copy);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        faults.add(error.message);
      }
    }), { numRuns: 150 });
    expect([...faults].join()).toContain("is damaged");
  });
});
