// Images in and out, each as a whole process in an empty environment.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import jpegJs from "jpeg-js";
import { PNG } from "pngjs";
import { bin, median, printTable, verdict } from "./support.js";

const ROUNDS = 3;
const folder = mkdtempSync(join(tmpdir(), "doodlebuddy-"));

let seed = 1;
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

function draw(line) {
  const start = performance.now();
  execFileSync(process.execPath, [bin("draw"), "sprite", ...line.split(" ")], { cwd: folder, env: {}, maxBuffer: 1e9 });
  return performance.now() - start;
}

function written(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

/** Frames of 80 columns, with `cell` for each cell. */
function film(frames, rows, cell) {
  const row = (frame, y) => Array.from({ length: 80 }, (_, x) => cell(frame, x, y)).join("");
  const sections = Array.from({ length: frames }, (_, frame) => [
    "--- frame",
    ...Array.from({ length: rows }, (_, y) => row(frame, y)),
  ]);
  return written(`${below(1e9)}.sprite`, ["@sprite", ...sections.flat()].join("\n"));
}

const letter = (at) => String.fromCharCode(33 + (at % 90));
const moving = (frame, x, y) => (Math.abs(x - (frame % 80)) < 6 && y < 4 ? "#" : letter(x * 7 + y));
const churning = () => `\x1b[38;5;${below(256)}m${letter(below(90))}`;
const shade = (frame, x, y) => `${(3 * x + frame) % 256};${5 * y};${(x + y + 2 * frame) % 256}`;
const video = (frame, x, y) => `\x1b[38;2;${shade(frame, x, 2 * y)};48;2;${shade(frame, x, 2 * y + 1)}m▀`;

/** A slope of colour with some grain, in the proportions of a camera's picture. */
function photo(megapixels) {
  const height = Math.round(Math.sqrt(megapixels / 1.5) * 1000);
  const width = Math.round(1.5 * height);
  const data = Buffer.alloc(4 * width * height, 255);
  for (let at = 0; at < width * height; at++) {
    const grain = below(8);
    data[4 * at] = (240 * (at % width)) / width + grain;
    data[4 * at + 1] = (240 * at) / width / height + grain;
    data[4 * at + 2] = 100 + grain;
  }
  return { width, height, data };
}

function gifOf(sprite) {
  draw(`${sprite} -o ${sprite}.gif`);
  return `${sprite}.gif`;
}

/** Each makes the arguments for a size of 1 or 10, and has the most milliseconds that size 1 may take. */
const TASKS = {
  "write a GIF of 100 frames of 80×24: a sprite moves": [(size) => `${film(100 * size, 24, moving)} -o a.gif`, 2000],
  "every cell changes its letter and colour": [(size) => `${film(100 * size, 24, churning)} -o a.gif`, 2000],
  "every half of a cell has a new 24-bit colour": [(size) => `${film(100 * size, 24, video)} -o a.gif`, 2000, 4],
  "write a PNG of 80×240 cells": [(size) => `${film(1, 240 * size, churning)} -o a.png`],
  "read a GIF of 100 frames of 640×384": [(size) => `${gifOf(film(100 * size, 24, churning))} -p`],
  "read a PNG of 2.4 megapixels": [(size) => `${written(`${size}.png`, PNG.sync.write(photo(2.4 * size)))} -p`],
  "read a JPEG of 2.4 megapixels": [
    (size) => `${written(`${size}.jpg`, jpegJs.encode(photo(2.4 * size), 90).data)} -p`,
  ],
};

// A thousand frames in 24-bit colour are past the limit for a file, so that task grows less.
const rows = Object.entries(TASKS).map(([name, [prepare, target = Infinity, times = 10]]) => {
  const lines = [1, times].map(prepare);
  const rounds = Array.from({ length: ROUNDS }, () => lines.map(draw));
  const [small, large] = lines.map((_, index) => median(rounds.map((round) => round[index])));
  const seconds = (time) => `${(time / 1000).toFixed(2)} s`;
  const met = small < target && large / small <= 1.2 * times;
  return [name, seconds(small), `${times}×`, seconds(large), `${(large / small).toFixed(1)}×`, verdict(met)];
});
rmSync(folder, { recursive: true });
printTable("Images", ["", "time", "size", "time then", "ratio", ""], rows);
