import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/commands.js";

const LEVELS = { cli: 5, playground: 4, game: 4, ui: 3, terminal: 2, sprites: 1, primitives: 0 };
const SRC = join(ROOT, "src");
const folderOf = (path) => relative(SRC, path).split(sep)[0];

const files = readdirSync(SRC, { recursive: true }).filter((name) => name.endsWith(".ts")).map((name) => join(SRC, name));
const imports = files.flatMap((file) =>
  Array.from(readFileSync(file, "utf8").matchAll(/(?:from |import\()"([^" ]+)"/g), ([, name]) => ({
    file: relative(SRC, file),
    from: folderOf(file),
    name,
    to: name.startsWith(".") ? folderOf(join(dirname(file), name)) : undefined,
  })),
);

test("the folders are those of the architecture", () => {
  expect(readdirSync(SRC).sort()).toEqual([...Object.keys(LEVELS), "index.ts"].sort());
});

test("imports point down, and the two apps do not import each other", () => {
  const crossing = imports.filter(({ from, to }) => to && to !== from && from in LEVELS);
  expect(crossing.length).toBeGreaterThan(100);
  expect(crossing.filter(({ from, to }) => !(LEVELS[to] < LEVELS[from]))).toEqual([]);
});

test("the primitives touch nothing outside", () => {
  expect(imports.filter(({ from, name }) => from === "primitives" && name.startsWith("node:"))).toEqual([]);
});

test("the dependencies are exactly the packages that are imported", () => {
  const used = new Set(imports.filter(({ name }) => !/^(\.|node:)/.test(name)).map(({ name }) => name));
  expect([...used].sort()).toEqual(Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).dependencies));
});
