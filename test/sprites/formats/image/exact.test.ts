// The very pixels and numbers of images, at the edges of each rule.
import { gzipSync } from "node:zlib";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { pixelAt } from "../../../../src/grid/pixels.js";
import { quantize } from "../../../../src/sprites/formats/image/codecs/quantize.js";
import { openGif } from "../../../../src/sprites/formats/image/codecs/read-gif.js";
import { importImage } from "../../../../src/sprites/formats/image/import.js";
import { withoutWhiteGround } from "../../../../src/sprites/formats/image/white-ground.js";
import { parseSprite } from "../../../../src/sprites/read.js";
import { formatSprite } from "../../../../src/sprites/write.js";
import { playground } from "../../../playground/support.js";
import { ctrl, KEY } from "../../../support/commands.js";
import { enlarged, framesOf, gif, jpeg, png, rawPng } from "../../../support/images.js";

const read = (bytes, options = {}) => framesOf(parseSprite(bytes, options));
const timesOf = (bytes) => parseSprite(bytes).frames.map(({ duration }) => duration.min);
const decoded = (text, options = {}) => PNG.sync.read(Buffer.from(formatSprite(parseSprite(text), "png", options)));
const hexAt = ({ width, data }, x, y) => data.toString("hex", 4 * (y * width + x), 4 * (y * width + x + 1));
const FITTED = { fit: { trims: true, widthFor: ({ width }) => width } };

/** `#` is ink, and `.` the ground. */
function inked(text) {
  const image = decoded(text);
  const mark = (x, y) => ({ d0d0d0ff: "#", "181818ff": "." })[hexAt(image, x, y)] ?? "+";
  return Array.from({ length: image.height }, (_, y) => Array.from({ length: image.width }, (_, x) => mark(x, y)).join(""));
}

describe("a GIF", () => {
  test("frame without a control block takes nothing from that of the frame before", () => {
    const bytes = gif(2, 1, [{ rows: ["rg"], delay: 50, disposal: 2 }, { rows: ["b."], delay: 7 }, { rows: [".w"], delay: 30 }]);
    const second = bytes.indexOf(Buffer.of(0x21, 0xf9, 4, 5, 7));
    const without = Buffer.concat([bytes.subarray(0, second), bytes.subarray(second + 8)]);
    expect(timesOf(without)).toEqual([500, 100, 300]);
    expect(read(without)).toEqual([["rg"], ["bk"], ["bw"]]);
  });

  test("delay under 20 ms is 100 ms, as in a browser", () => {
    expect(timesOf(gif(1, 1, [0, 1, 2].map((delay, index) => ({ rows: ["rgb"[index]], delay }))))).toEqual([100, 100, 20]);
  });

  test("loops for ever whatever other blocks follow the one that says so", () => {
    const frames = [{ rows: ["r"] }, { rows: ["g"] }];
    const other = Buffer.from("\x21\xff\x0bXMP DataXMP\0\x3b", "latin1");
    expect(openGif(Buffer.concat([gif(1, 1, frames).subarray(0, -1), other])).extras).toEqual([]);
    expect([frames, frames.slice(1)].map((each) => openGif(gif(1, 1, each, { loops: false })).extras)).toEqual([["number of loops"], []]);
  });

  test("is written to loop only if it has more than one frame", () => {
    const loops = (text) => Buffer.from(formatSprite(parseSprite(text), "gif")).includes("NETSCAPE2.0");
    expect(["a", "@sprite\n--- frame\na\n--- frame\nb\n"].map(loops)).toEqual([false, true]);
  });

  test("of too many colours stays close to each pixel", () => {
    const sprite = parseSprite(rawPng([Array.from({ length: 300 }, (_, x) => [x >> 1, 200 * (x % 2), 0, 255])]), { width: 300 });
    const back = parseSprite(formatSprite(sprite, "gif", { pixels: true }), { width: 300 });
    const errors = Array.from({ length: 300 }, (_, x) => pixelAt(back.frames[0].grid, x, 0) - pixelAt(sprite.frames[0].grid, x, 0));
    expect(errors.filter((error) => ![0, 0x10000].includes(Math.abs(error)))).toEqual([]);
  });

  test("of too many colours merges the nearest into their mean", () => {
    const { palette, places } = quantize([0x000000, 0x000004, 0x00f000, 0x00f400, 0xf00000], 3);
    const merged = [...places].map(([color, place]) => [color, palette[place] & 0xffffff]).sort((a, b) => a[0] - b[0]);
    expect(merged.map(([, color]) => color)).toEqual([0x000002, 0x000002, 0x00f200, 0x00f200, 0xf00000]);
    expect(quantize([0, 1, 256], 3).palette.map((color) => color & 0xffffff).sort()).toEqual([0, 1, 256]);
  });
});

describe("reading", () => {
  test("a JPEG with an orientation that means nothing is left as it is", () => {
    const pictureWith = (orientation) => formatSprite(parseSprite(jpeg(enlarged(["rg"], 8), { orientation })), "sprite");
    expect(pictureWith(9)).toBe(pictureWith(1));
  });

  test("saving a sheet asks about half-transparent pixels, though only its first frame has them", () => {
    const sheet = rawPng([[[255, 0, 0, 200], [0, 0, 255, 255]]]);
    const app = playground({ files: { "a.png": sheet }, name: "a.png", options: { sheet: { width: 1, height: 1 } } });
    app.type(`C#0f0${KEY.enter}${KEY.enter}${ctrl("s")}`);
    expect(app.said()).toContain("half-transparent pixels");
  });

  test("a pixel shows from half opacity on", () => {
    expect(read(rawPng([[[0, 0, 0, 127], [0, 0, 0, 128]]]))).toEqual([[".k"]]);
  });

  test("the height of a scaled image is the nearest, and at least one", () => {
    const heightOf = (rows, width) => parseSprite(png(Array(rows).fill("rgbrg")), { width }).pixels.height;
    expect([heightOf(4, 2), heightOf(3, 2), heightOf(1, 1)]).toEqual([2, 1, 1]);
  });

  test("enlarging takes the pixel under the middle, and shrinking the mean", () => {
    expect(read(png(["rg", "bw"]), { width: 5 })).toEqual([["rrggg", "rrggg", "bbwww", "bbwww", "bbwww"]]);
    const { grid } = parseSprite(rawPng([[[10, 20, 30, 255], [21, 41, 61, 255], [0, 0, 0, 0]]]), { width: 1 }).frames[0];
    expect(pixelAt(grid, 0, 0) & 0xffffff).toBe(0x101f2e);
  });

  test("a look loses the margin that all its frames share, and stands on the floor", () => {
    expect(read(png(["....", ".rg.", "...."]), FITTED)).toEqual([["..", "rg"]]);
    expect(read(png(["......", ".r....", "....g.", "......"]), { ...FITTED, sheet: { width: 3, height: 4 } })).toEqual([["r", "."], [".", "g"]]);
  });

  test("a sheet may have a margin, if nothing is in it", () => {
    const sheet = { width: 2, height: 1 };
    expect(read(png(["rgbw.", "..ky."]), { sheet })).toEqual([["rg"], ["bw"], ["ky"]]);
    expect(() => read(png(["rgbwk"]), { sheet })).toThrow("does not divide");
    expect(() => read(png(["r", "g", "b"]), { sheet: { width: 1, height: 2 } })).toThrow("does not divide");
  });

  test.each([
    ["four edges", ["rgb", "gbr", "brg"], 3],
    ["three edges", ["rgb", "gbr"], 6],
    ["only upright edges", ["rgbwk"], 10],
    ["only level edges", [..."rgbwk"], 2],
    ["320 columns", ["rg".repeat(160), "gr".repeat(160)], 320],
    ["321 columns", [`${"rg".repeat(160)}r`, `${"gr".repeat(160)}g`], 80],
  ])("art of %s at twice its size", (_, rows, width) => {
    expect(parseSprite(png(enlarged(rows, 2))).pixels.width).toBe(width);
  });

  test("progress counts the pixels of each frame", () => {
    const reports = [];
    importImage(openGif(gif(3, 2, [{ rows: ["r"] }, { rows: ["g"] }])), { onProgress: (...report) => reports.push(report) });
    expect(reports).toEqual([[0, 12], [6, 12], [12, 12]]);
  });
});

describe("a white ground", () => {
  const cleared = (bytes) => framesOf(withoutWhiteGround(parseSprite(bytes)))[0];

  test("is followed round corners, in every direction", () => {
    expect(cleared(png([
      "wwwwwwwww",
      "wkkkkkkkw",
      "wkwwwwwkw",
      "wkwkkkwkw",
      "wkwwwkwkw",
      "wkkkkkwkw",
      "wwwwwwwww",
    ]))).toEqual([
      ".........",
      ".kkkkkkk.",
      ".k.....k.",
      ".k.kkk.k.",
      ".k...k.k.",
      ".kkkkk.k.",
      ".........",
    ]);
  });

  test("is followed in from the top, and does not jump over a line", () => {
    expect(cleared(png(["wwwww", "wkwkw", "wkwkw", "wkkkw", "wkwkw", "wkkkw", "wwwww"]))).toEqual([".....", ".k.k.", ".k.k.", ".kkk.", ".kwk.", ".kkk.", "....."]);
  });

  test("is entered from each edge", () => {
    expect(cleared(png(["kwwwk", "wkkkw", "wkwkw", "wkkkw", "kwwwk"]))).toEqual(["k...k", ".kkk.", ".kwk.", ".kkk.", "k...k"]);
  });

  test("stays if it is less than three fifths of the edge, or all that there is", () => {
    expect(cleared(png(["kwkwk", "wkkkw", "wkwkw", "wkkkw", "kwwwk"]))[0]).toBe("kwkwk");
    expect(cleared(png(["ww", "ww", "ww"]))).toEqual(["ww", "ww", "ww"]);
  });

  test.each([[[215, 215, 215], "."], [[214, 255, 255], "?"], [[255, 214, 255], "?"], [[255, 255, 214], "?"]])("is at least 215 in each channel: %j", (ground, corner) => {
    const row = (middle) => [ground, middle, ground];
    expect(cleared(rawPng([row(ground), row([0, 0, 0]), row(ground)], { type: 2 }))[0][0]).toBe(corner);
  });
});

describe("writing", () => {
  test("every chunk of a PNG has its checksum", () => {
    const bytes = Buffer.from(formatSprite(parseSprite("▀"), "png", { pixels: true }));
    for (let at = 8; at < bytes.length; at += 12 + bytes.readUInt32BE(at)) {
      const end = at + 8 + bytes.readUInt32BE(at);
      // gzip ends with the same checksum, and the length.
      expect(bytes.readUInt32BE(end)).toBe(gzipSync(bytes.subarray(at + 4, end)).subarray(-8).readUInt32LE());
    }
  });

  test("a shade, reversed text and a spot of text mix their two colours", () => {
    const colors = "\x1b[38;2;200;100;40;48;2;0;20;80m";
    expect([`${colors}░`, `${colors}\x1b[7m░`].map((text) => hexAt(decoded(text), 3, 3))).toEqual(["322846ff", "965032ff"]);
    expect([`${colors}x`, "\x1b[38;2;200;100;40mx"].map((text) => hexAt(decoded(text, { pixels: true }), 0, 1))).toEqual(["643c3cff", "c86428ff"]);
  });

  test("a character that the font lacks is an empty box", () => {
    expect(inked("\u{10fffd}")).toEqual([...Array(3).fill("........"), ".######.", ...Array(9).fill(".#....#."), ".######.", "........", "........"]);
  });

  test("the lines under and through a character", () => {
    const ruled = (text) => inked(text).flatMap((row, y) => (row === "########" ? y : []));
    expect(["\x1b[4m.", "\x1b[9m.", "\x1b[4;9m."].map(ruled)).toEqual([[15], [8], [8, 15]]);
  });

  test("bold is a pixel wider, and italic leans a pixel in six rows", () => {
    const [plain, bold, italic] = ["|", "\x1b[1m|", "\x1b[3m|"].map(inked);
    expect(bold).toEqual(plain.map((row) => row.replace("#.", "##")));
    const leans = [2, 6, 7, 12, 13].map((y) => italic[y].indexOf("#") - plain[y].indexOf("#"));
    expect(leans).toEqual([1, 1, 0, 0, -1]);
  });

  test("a Braille dot is two pixels square", () => {
    expect(inked("⢁").flatMap((row, y) => (row.includes("#") ? `${y} ${row}` : []))).toEqual(["1 .##.....", "2 .##.....", "13 .....##.", "14 .....##."]);
  });

  test("a round corner cuts across, and meets the straight lines", () => {
    expect(inked("╭╯").slice(5, 11)).toEqual([
      "............#...",
      "...........#....",
      "......#####.....",
      ".....#..........",
      "....#...........",
      "....#...........",
    ]);
  });

  test("a warning names eight characters at most", () => {
    const warningOf = (text) => {
      let said;
      decoded(text, { pixels: true, onWarning: (warning) => (said = warning) });
      return said.split(": ").at(-1);
    };
    expect(["abcdefgh", "abcdefghi"].map(warningOf)).toEqual(["a b c d e f g h", "a b c d e f g h and more"]);
  });
});
