// Image files made byte by byte, so that the readers are checked against something other than the writers.
import { deflateSync } from "node:zlib";
import jpegJs from "jpeg-js";
import { PNG } from "pngjs";
import { CLEAR, pixelAt } from "../../src/grid/pixels.js";
import { canvasOf } from "../../src/sprites/sprite.js";

/** The letters that pictures are written in. A dot is transparent. */
export const COLORS = { r: 0xff0000, g: 0x00c800, b: 0x0000ff, w: 0xffffff, k: 0x000000, y: 0xffe010 };
const letterOf = (channels) => Object.keys(COLORS).find((letter) => COLORS[letter] === channels) ?? "?";
const channels = (color) => [color >> 16, (color >> 8) & 255, color & 255];

export const enlarged = (rows, factor) => rows.flatMap((row) => Array(factor).fill(row.replace(/./g, (letter) => letter.repeat(factor))));

/** The pixels of a grid as letters. The sixteen colours are hex digits. */
export const lettersOf = (grid, { width, height }) =>
  Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => pixelAt(grid, x, y)).map((pixel) => (pixel === CLEAR ? "." : pixel >= 0 && pixel < 16 ? pixel.toString(16).toUpperCase() : letterOf(pixel & 0xffffff))).join(""),
  );

export const framesOf = (sprite) => sprite.frames.map(({ grid }) => lettersOf(grid, canvasOf(sprite)));

export function pngLetters(bytes) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  const letter = (at) => (data[at + 3] === 0 ? "." : letterOf(data.readUIntBE(at, 3)));
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => letter(4 * (y * width + x))).join(""));
}

export function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  let crc = -1;
  for (let bit = 0; bit < 8 * body.length; bit++) crc = (crc >>> 1) ^ ((crc ^ (body[bit >> 3] >> (bit & 7))) & 1 ? 0xedb88320 : 0);
  return Buffer.concat([long(data.length), body, long(~crc)]);
}

const long = (value) => Buffer.of(value >>> 24, value >>> 16, value >>> 8, value);
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

/** `samples` has rows of pixels, each a list of samples. `claims` is a size to put in the header instead. */
export function rawPng(samples, { type = 6, depth = 8, interlaced = false, chunks = [], claims = undefined } = {}) {
  const lines = (interlaced ? ADAM7 : [[0, 0, 1, 1]]).flatMap(([left, top, across, down]) =>
    samples.filter((_, y) => y % down === top).flatMap((row) => {
      const bits = row.filter((_, x) => x % across === left).flat().map((sample) => sample.toString(2).padStart(depth, "0")).join("");
      return bits ? [0, ...bits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2))] : [];
    }),
  );
  const size = claims ?? [samples[0].length, samples.length];
  const header = Buffer.concat([...size.map(long), Buffer.of(depth, type, 0, 0, Number(interlaced))]);
  return Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), chunk("IHDR", header), ...chunks, chunk("IDAT", deflateSync(Buffer.from(lines))), chunk("IEND", [])]);
}

/** A transparent pixel has some colour, as it has in real files. */
const rgbaOf = (letter, x) => (letter === "." ? [x & 255, 7, 7, 0] : [...channels(COLORS[letter]), 255]);

export const png = (rows, options = {}) => rawPng(rows.map((row) => Array.from(row, rgbaOf)), options);

/** Each frame has `rows`, and may have `x`, `y`, `delay`, `disposal` and `interlaced`. */
export function gif(width, height, frames, { loops = true } = {}) {
  const letters = `${Object.keys(COLORS).join("")}.`;
  const words = (...values) => values.flatMap((value) => [value & 255, value >> 8]);
  const palette = Array.from({ length: 128 }, (_, index) => channels(COLORS[letters[index]] ?? 0)).flat();
  const pictures = frames.flatMap(({ rows, x = 0, y = 0, delay = 10, disposal = 1, interlaced = false }) => {
    const stored = interlaced ? [[0, 8], [4, 8], [2, 4], [1, 2]].flatMap(([first, step]) => rows.filter((_, row) => row % step === first)) : rows;
    // With a clear code before each pixel, every code is a byte.
    const codes = [...stored.join("")].flatMap((letter) => [2, 128, letters.indexOf(letter)]);
    return [
      ...[0x21, 0xf9, 4, (disposal << 2) | 1, ...words(delay), letters.indexOf("."), 0],
      ...[0x2c, ...words(x, y, rows[0].length, rows.length), interlaced ? 0x40 : 0, 7, ...codes, 1, 129, 0],
    ];
  });
  const loop = loops ? Buffer.from("\x21\xff\x0bNETSCAPE2.0\x03\x01\0\0\0", "latin1") : [];
  return Buffer.from([...Buffer.from("GIF89a"), ...words(width, height), 0xf6, 0, 0, ...palette, ...loop, ...pictures, 0x3b]);
}

export function jpeg(rows, { orientation = undefined, littleEndian = false } = {}) {
  const { data } = jpegJs.encode({ width: rows[0].length, height: rows.length, data: Buffer.from([...rows.join("")].flatMap(rgbaOf)) }, 100);
  if (!orientation) return data;
  const short = (value) => (littleEndian ? [value & 255, value >> 8] : [value >> 8, value & 255]);
  const wide = (value) => (littleEndian ? [value, 0, 0, 0] : [0, 0, 0, value]);
  const entry = (tag, value) => [...short(tag), ...short(3), ...wide(1), ...short(value), 0, 0];
  const exif = [...Buffer.from(`Exif\0\0${littleEndian ? "II" : "MM"}`), ...short(42), ...wide(8), ...short(2), ...entry(0x100, 3), ...entry(0x112, orientation), ...wide(0)];
  return Buffer.from([0xff, 0xd8, 0xff, 0xe1, 0, exif.length + 2, ...exif, ...data.subarray(2)]);
}
