// Runs the examples of each page, in order and in one folder. A block whose language is followed by a path is that
// file. In a `console` block, each `$` line must succeed and print what follows it, if anything does.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { bin, KEY, openProgram, ROOT, scratch } from "./support/commands.js";

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`)]
  .map((page) => ({ page, text: readFileSync(join(ROOT, page), "utf8") }));
const blocksOf = (text) => Array.from(text.matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```/gm), ([, language, tag, body]) => ({ language, tag, body }));

function runSession(cwd, body) {
  const commands = ["draw", "buddy"].map((name) => `${name}() { '${process.execPath}' '${bin(name)}' "$@"; }`).join("\n");
  for (const [, line, shown] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    const env = { PATH: process.env.PATH, DOODLEBUDDY_HOME: join(cwd, "home") };
    const { status, stdout, stderr } = spawnSync("sh", ["-c", `${commands}\n${line}`], { cwd, env, encoding: "utf8" });
    expect({ line, status, stdout, stderr }).toEqual({ line, status: 0, stdout: shown || expect.any(String), stderr: "" });
  }
}

async function runProgram(cwd, { tag, body }) {
  writeFileSync(join(cwd, "example.mts"), body);
  const flags = ["--strict", "--module", "nodenext", "--typeRoots", join(ROOT, "node_modules/@types"), "--types", "node"];
  const compiled = spawnSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, "example.mts"], { cwd, encoding: "utf8" });
  expect([compiled.status, compiled.stdout]).toEqual([0, ""]);
  const app = openProgram(process.execPath, ["example.mjs"], { cwd });
  if (tag === "interactive") {
    await app.see("to quit");
    app.type(`q${KEY.escape}`);
  }
  expect((await app.exited).exitCode).toBe(0);
}

test.each(pages.filter(({ text }) => /^```(console|ts)/m.test(text)))("the examples of $page run", async ({ text }) => {
  const cwd = scratch();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/doodlebuddy"));
  for (const block of blocksOf(text)) {
    if (block.language === "console") runSession(cwd, block.body);
    else if (block.language === "ts") await runProgram(cwd, block);
    else if (block.tag) {
      mkdirSync(dirname(join(cwd, block.tag)), { recursive: true });
      writeFileSync(join(cwd, block.tag), block.body);
    }
  }
});

test("every link leads to a file, and to a heading that it has", () => {
  const links = pages.flatMap(({ page, text }) =>
    Array.from(text.matchAll(/(?:\]\(|src=")(?!https:)([^)"#]*)#?([^)"]*)/g), ([, path, anchor]) => ({ file: join(ROOT, path ? join(dirname(page), path) : page), anchor })),
  );
  const headings = (file) => readFileSync(file, "utf8").match(/^#+ .*/gm).map((line) => line.replace(/^#+ /, "").toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-"));
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter(({ file, anchor }) => !existsSync(file) || (anchor && !headings(file).includes(anchor)))).toEqual([]);
});

test("no cell of a table holds a paragraph", () => {
  const cells = pages.flatMap(({ text }) => text.match(/^\| (?!---).*/gm) ?? []).flatMap((row) => row.split(/(?<!\\)\|/));
  expect(cells.map((cell) => cell.replace(/\]\(.*?\)|[[`]/g, "").trim()).filter((cell) => cell.length > 85)).toEqual([]);
});

test("the README leads to every page, and some page shows every picture", () => {
  const shown = pages.map(({ text }) => text).join("");
  expect(pages.slice(1).filter(({ page }) => !pages[0].text.includes(`(${page})`)).map(({ page }) => page)).toEqual([]);
  expect(readdirSync(join(ROOT, "docs/pictures")).filter((name) => !shown.includes(`pictures/${name}`))).toEqual([]);
});
