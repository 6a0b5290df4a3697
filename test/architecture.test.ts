import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/commands.js";

/** From the top down. Folders in one row do not import each other. */
const LAYERS = [["cli"], ["playground", "game"], ["embedded"], ["ui", "diagram"], ["terminal", "sprites"], ["script"], ["primitives", "files"], ["grid"], ["base"]];
const PURE = ["base/", "grid/", "primitives/", "script/", "diagram/", "game/rules/", "playground/model/"];

const SRC = join(ROOT, "src");
const nameOf = (path) => relative(SRC, path).replaceAll(sep, "/");
const layerOf = (file) => LAYERS.findIndex((folders) => folders.includes(file.split("/")[0]));

const sources = new Map(
  readdirSync(SRC, { recursive: true }).filter((name) => name.endsWith(".ts")).map((name) => [nameOf(join(SRC, name)), readFileSync(join(SRC, name), "utf8")]),
);
/** Imports of types, and `import()`, count too. */
const imports = [...sources].flatMap(([from, text]) =>
  Array.from(text.matchAll(/(?:from |import\()"([^" ]+)"/g), ([, name]) => ({
    from,
    name,
    to: name.startsWith(".") ? nameOf(join(SRC, dirname(from), name)).replace(/\.js$/, ".ts") : undefined,
  })),
);
const local = imports.filter(({ to }) => to);

test("the folders are those of the architecture", () => {
  expect(readdirSync(SRC).sort()).toEqual([...LAYERS.flat(), "core.ts", "index.ts"].sort());
});

test("imports point down", () => {
  const crossing = local.filter(({ from, to }) => from.split("/")[0] !== to.split("/")[0]);
  expect(crossing.length).toBeGreaterThan(100);
  expect(crossing.filter(({ from, to }) => from !== "index.ts" && layerOf(to) <= layerOf(from))).toEqual([]);
});

test("no file imports itself, by any way round", () => {
  const cycles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(" > "));
    if (path.includes(file) || done.has(file)) return;
    for (const { from, to } of local) if (from === file) visit(to, [...path, file]);
    done.add(file);
  };
  for (const file of sources.keys()) visit(file, []);
  expect(cycles).toEqual([]);
});

test("the pure folders touch nothing outside", () => {
  const reaches = ({ name, to }) => name.startsWith("node:") || /^(files|terminal|ui)\//.test(to ?? "");
  expect(imports.filter((entry) => PURE.some((folder) => entry.from.startsWith(folder)) && reaches(entry))).toEqual([]);
});

test("the pet's rules and behaviour know nothing of the screen", () => {
  expect(local.filter(({ from, to }) => /^game\/(rules|behavior)\//.test(from) && /^game\/(scene|screen)\//.test(to))).toEqual([]);
});

test("only the grid and the renderer read the words of a cell", () => {
  const outside = [...sources].filter(([file]) => !/^(grid\/|terminal\/output\/(renderer|find-scroll))/.test(file));
  const reads = /\/(cells|style-words)\.js"|\b(WIDE|TAIL|CLUSTER)\b|\w\.(ink|paper)\b|\.cells\.(at|put|copy|erase|isBlank)\w*\(\w+,|cells\.words\b|wordsOfRow/;
  expect(outside.filter(([, text]) => reads.test(text)).map(([file]) => file)).toEqual([]);
});

test("the dependencies are exactly the packages that are imported", () => {
  const used = new Set(imports.filter(({ name }) => !/^(\.|node:)/.test(name)).map(({ name }) => name));
  expect([...used].sort()).toEqual(Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).dependencies));
});
