import { execFileSync, spawnSync } from "node:child_process";
import fc from "fast-check";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { Grid } from "../../../../src/grid/grid.js";
import { pixelAt, putPixels } from "../../../../src/grid/pixels.js";
import { pack, unpack } from "../../../../src/sprites/formats/image/codecs/lzw.js";
import { loadSprite, parseSprite } from "../../../../src/sprites/read.js";
import { shippedSprites } from "../../../../src/sprites/shipped.js";
import { spriteOf, stillSprite } from "../../../../src/sprites/sprite.js";
import { formatSprite } from "../../../../src/sprites/write.js";
import { enlarged, framesOf, gif, png, pngLetters, rawPng } from "../../../support/images.js";

const has = (program) => spawnSync(program, ["--version"]).status === 0;
const decoded = (sprite, options = {}) => PNG.sync.read(Buffer.from(formatSprite(sprite, "png", options)));

/** Text as the pixels of its picture: `#` is ink, `.` the ground, and `+` between them. */
function inked(text, options = {}) {
  const { width, height, data } = decoded(parseSprite(text), options);
  const mark = (at) => ({ d0d0d0: "#", 181818: "." })[data.toString("hex", at, at + 3)] ?? "+";
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => mark(4 * (y * width + x))).join(""));
}

function warningsOf(sprite, format, options = {}) {
  const warnings = [];
  formatSprite(sprite, format, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

const picturesOf = (width, height) => fc.array(fc.string({ unit: fc.constantFrom(..."rgb.."), minLength: width, maxLength: width }), { minLength: height, maxLength: height });
const SIZES = fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 9 }));
const FILMS = SIZES.chain((size) => fc.array(picturesOf(...size), { minLength: 1, maxLength: 5 }));
const filmOf = (frames, delays = []) => parseSprite(gif(frames[0][0].length, frames[0].length, frames.map((rows, index) => ({ rows, disposal: 2, delay: delays[index] }))), { width: frames[0][0].length });

describe("a picture of the screen", () => {
  test("has letters from the font, and shapes for corners, braille and blocks", () => {
    expect(inked("A╭⢕▚░").join("\n")).toMatchInlineSnapshot(`
      "........................####....++++++++
      .................##.....####....++++++++
      .................##.....####....++++++++
      ........................####....++++++++
      ...##...................####....++++++++
      ..#..#...............##.####....++++++++
      ..#..#...............##.####....++++++++
      .#....#.......##........####....++++++++
      .#....#......#..............####++++++++
      .######.....#....##.........####++++++++
      .#....#.....#....##.........####++++++++
      .#....#.....#...............####++++++++
      .#....#.....#...............####++++++++
      .#....#.....#........##.....####++++++++
      ............#........##.....####++++++++
      ............#...............####++++++++"
    `);
  });

  test.each([1, 2, 1.3])("has no seams at scale %f", (scale) => {
    const cell = Math.round(8 * scale);
    expect(inked("██\n██", { scale })).toEqual(Array(4 * cell).fill("#".repeat(2 * cell)));
    expect(inked("▄▄\n▀▀", { scale }).map((row) => row[cell]).join("")).toBe(".".repeat(cell) + "#".repeat(2 * cell) + ".".repeat(cell));
    expect(inked("─┼─", { scale }).some((row) => !row.includes("."))).toBe(true);
    expect(inked("│\n┼\n│", { scale }).every((row) => /[#+]/.test(row))).toBe(true);
  });

  test("has the colours of its cells", () => {
    const { data, width } = decoded(parseSprite("\x1b[38;2;1;2;3;48;5;196m▀\x1b[7m▀\x1b[0;2;37m█"));
    const at = (x, y) => data.toString("hex", 4 * (y * width + x), 4 * (y * width + x + 1));
    expect([at(0, 0), at(0, 15), at(8, 0), at(8, 15), at(16, 0)]).toEqual(["010203ff", "ff0000ff", "ff0000ff", "010203ff", "848484ff"]);
  });

  test("shows attributes, accents, and wide characters in two cells", () => {
    const looks = ["q", "q\u0301", ...[1, 3, 4, 9].map((code) => `\x1b[${code}mq`)].map((text) => inked(text).join());
    expect(new Set(looks).size).toBe(looks.length);
    expect(inked("e\u0301")).toEqual(inked("é"));
    expect(inked("日").some((row) => /#.*#/.test(row) && row.length === 16 && row.lastIndexOf("#") > 8)).toBe(true);
    expect(inked("✿|").map((row) => row.slice(8))).toEqual(inked("|"));
  });

  test("warns once of each character that the font lacks, and of none in the shipped art", () => {
    expect(warningsOf(parseSprite("a😀😀🐸\u{1fb00}"), "png")).toEqual(["the font lacks these characters, which are drawn as empty boxes: 😀 🐸"]);
    const chars = new Set(shippedSprites().flatMap(({ path }) => loadSprite(path).frames.flatMap(({ grid }) => [...grid.toString()])));
    expect(chars.size).toBeGreaterThan(100);
    expect(warningsOf(parseSprite([...chars].join("")), "png")).toEqual([]);
  });

  test("may be of nothing, but not too large", () => {
    expect(decoded(parseSprite(""))).toMatchObject({ width: 8, height: 16 });
    expect(() => formatSprite(parseSprite("x".repeat(80)), "gif", { scale: 100 })).toThrow("the image of 64000x1600 is too large");
  });
});

describe("pixels", () => {
  test("PNG, sprite, PNG gives the same pixels, also by way of a .sprite file", () => {
    const pixel = fc.oneof(fc.constant([0, 0, 0, 0]), fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255), fc.constant(255)));
    const images = SIZES.chain(([width, height]) => fc.array(fc.array(pixel, { minLength: width, maxLength: width }), { minLength: height, maxLength: height }));
    fc.assert(fc.property(images, (samples) => {
      const sprite = parseSprite(rawPng(samples));
      for (const each of [sprite, parseSprite(formatSprite(sprite, "sprite"))])
        expect(decoded(each, { pixels: true })).toMatchObject({ width: samples[0].length, data: Buffer.from(samples.flat(2)) });
    }));
  });

  test.each(["png", "gif"])("our own %s comes back as it was, though it is wide or looks enlarged", (format) => {
    for (const rows of [enlarged([".rg", "bwk", "r.b"], 2), ["rgb".repeat(40)]]) {
      const sprite = parseSprite(png(rows), { width: rows[0].length });
      for (const scale of [1, 3]) expect(framesOf(parseSprite(formatSprite(sprite, format, { pixels: true, scale })))).toEqual([rows]);
    }
  });

  test("grow by a whole scale", () => {
    const sprite = parseSprite(png(["r.", "gb", ".y"]));
    expect(pngLetters(formatSprite(sprite, "png", { pixels: true, scale: 2 }))).toEqual(enlarged(["r.", "gb", ".y"], 2));
    expect(() => formatSprite(sprite, "png", { pixels: true, scale: 1.5 })).toThrow("pixels grow by a whole number");
  });

  test("warn of text", () => {
    expect(warningsOf(parseSprite("▀o.o▀"), "png", { pixels: true })).toEqual(["two pixels are too few for a character, so these are only spots of colour: o ."]);
  });
});

describe("a GIF", () => {
  test("plays as the sprite does, though pixels vanish", () => {
    fc.assert(fc.property(FILMS, (frames) => {
      expect(framesOf(parseSprite(formatSprite(filmOf(frames), "gif", { pixels: true })))).toEqual(frames);
    }));
  });

  test.each([
    [[120, 500], [120, 500]],
    [[33, 33, 34, 33], [30, 40, 30, 30]],
    [[1, 1, 98], [20, 20, 60]],
    [[700_000, 100], [655_330, 44_670, 100]],
  ])("turns the times %j into %j", (times, wanted) => {
    const sprite = spriteOf(times.map((time, index) => ({ grid: parseSprite(`${index}`).frames[0].grid, duration: { min: time, max: time } })));
    const bytes = Buffer.from(formatSprite(sprite, "gif"));
    expect(parseSprite(bytes).frames.map(({ duration }) => duration.min)).toEqual(wanted);
    expect(bytes.includes("NETSCAPE2.0\x03\x01\0\0")).toBe(true);
  });

  test("stores only what changes", () => {
    const page = "The quick brown fox jumps over the lazy dog.\n".repeat(10);
    const sizeOf = (count) => formatSprite(parseSprite(`@sprite\n${Array.from({ length: count }, (_, index) => `--- frame\n${index % 10}\n${page}`).join("")}`), "gif").length;
    expect(sizeOf(1)).toBeGreaterThan(3000);
    expect((sizeOf(21) - sizeOf(1)) / 20).toBeLessThan(70);
  });

  /** Each pixel has a colour of its own. */
  function gradient(width, rows, shift = 0) {
    const grid = new Grid(width, rows);
    const color = (x, y) => 0x1000000 | (((x + shift) % width) * 6 << 16) | (y * 6 << 8) | 40;
    for (let row = 0; row < rows; row++) for (let x = 0; x < width; x++) putPixels(grid, x, row, color(x, 2 * row), color(x, 2 * row + 1));
    return grid;
  }

  test("holds 256 colours exactly, and comes near to more", () => {
    const errorOf = (sprite) => {
      const copy = parseSprite(formatSprite(sprite, "gif", { pixels: true }));
      const errors = sprite.frames.flatMap(({ grid }, index) => Array.from({ length: 2 * grid.width * grid.height }, (_, at) => {
        const [a, b] = [grid, copy.frames[index].grid].map((each) => pixelAt(each, at % grid.width, Math.floor(at / grid.width)));
        return Math.max(...[16, 8, 0].map((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255))));
      }));
      return Math.max(...errors);
    };
    const frames = [gradient(16, 8), gradient(16, 8, 1)].map((own) => {
      const grid = new Grid(17, 8);
      for (const x of [1, 0]) grid.putGrid(x, 0, x ? own : gradient(16, 8).view({ x: 0, y: 0, width: 1, height: 8 }));
      return stillSprite(grid).frames[0];
    });
    expect(errorOf(spriteOf(frames))).toBe(0);
    expect(errorOf(stillSprite(gradient(40, 20)))).toBeLessThanOrEqual(12);
    expect(warningsOf(stillSprite(gradient(40, 20)), "gif", { pixels: true })).toEqual(["a frame of a GIF holds 256 colours, so some were merged"]);
  });

  test.each([2, 5, 8])("packs %i-bit data that fills the table many times", (bits) => {
    const data = Uint8Array.from(fc.sample(fc.noBias(fc.nat(2 ** bits - 1)), { numRuns: 60_000, seed: bits }));
    data.fill(1, 100, 9000);
    expect(Buffer.from(unpack(pack(data, bits), bits, data.length)).equals(data)).toBe(true);
  });

  test.skipIf(!has("convert") || !has("gifsicle"))("looks the same to ImageMagick, and is read again after gifsicle has packed it", () => {
    const films = [...fc.sample(FILMS, { numRuns: 6, seed: 1 }).map((frames) => [filmOf(frames), true]), [loadSprite("sprites/pets/buddy/table-flip.sprite"), false]];
    for (const [sprite, pixels] of films) {
      const input = formatSprite(sprite, "gif", { pixels });
      const seen = execFileSync("convert", "gif:- -coalesce -background black -alpha background -depth 8 rgba:-".split(" "), { input, maxBuffer: 1e9 });
      expect(seen.equals(Buffer.concat(sprite.frames.map((frame) => decoded({ ...sprite, frames: [frame] }, { pixels }).data)))).toBe(true);
      if (pixels) expect(framesOf(parseSprite(execFileSync("gifsicle", ["--careful", "--interlace"], { input })))).toEqual(framesOf(sprite));
    }
  });
});
