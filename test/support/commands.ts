// Runs the built commands as a user would: in a pipe, or in a real pty whose screen an emulator keeps.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import pty from "@lydell/node-pty";
import { expect, onTestFinished, vi } from "vitest";
import { emulator, screenOf } from "./emulator.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const bin = (name) => join(ROOT, "dist/bin", `${name}.cjs`);

/** A folder for one test, holding `files` (path to content). */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "doodlebuddy-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const environment = (cwd, env) => ({
  PATH: process.env.PATH,
  ...(process.env.TZ && { TZ: process.env.TZ }),
  LANG: "C.UTF-8",
  TERM: "xterm-256color",
  DOODLEBUDDY_HOME: join(cwd, "home"),
  ...env,
});

/** Runs `draw` or `buddy` with pipes. Its DOODLEBUDDY_HOME is `home` inside `cwd`. */
export function run(command, args, { cwd = scratch(), env = {}, input = "" } = {}) {
  const options = { cwd, env: environment(cwd, env), input, encoding: "utf8", maxBuffer: 1 << 28, timeout: 50_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin(command), ...args], options);
  return { status, stdout, stderr };
}

/** Starts any program in a pty. */
export function openProgram(file, args, { cwd = scratch(), env = {}, cols = 80, rows = 24 } = {}) {
  const term = emulator(cols, rows);
  const child = pty.spawn(file, args, { cwd, env: environment(cwd, env), cols, rows });
  let output = "";
  let ended = false;
  child.onData((data) => {
    output += data;
    term.write(data);
  });
  term.onData((reply) => ended || child.write(reply));
  const exited = new Promise((resolve) =>
    child.onExit((result) => {
      ended = true;
      term.write("", () => resolve(result));
    }),
  );
  onTestFinished(async () => {
    if (!ended) child.kill("SIGKILL");
    await exited;
  });
  const text = () => screenOf(term).join("\n");
  const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });
  return {
    term,
    child,
    cwd,
    /** Resolves to `{ exitCode, signal }`. */
    exited,
    text,
    until,
    output: () => output,
    screen: () => screenOf(term),
    type: (keys) => child.write(keys),
    see: (wanted) => until(() => expect(text()).toMatch(wanted)),
    lose: (unwanted) => until(() => expect(text()).not.toMatch(unwanted)),
    resize(width, height) {
      term.resize(width, height);
      child.resize(width, height);
    },
  };
}

/** Starts `draw` or `buddy` in a pty. */
export const open = (command, args = [], options = {}) => openProgram(process.execPath, [bin(command), ...args], options);

/** What a terminal sends for keys that are not text. `escape` is the kitty form, which no following key can join. */
export const KEY = {
  up: "\x1b[A", down: "\x1b[B", right: "\x1b[C", left: "\x1b[D",
  shiftUp: "\x1b[1;2A", shiftDown: "\x1b[1;2B", shiftRight: "\x1b[1;2C", shiftLeft: "\x1b[1;2D",
  enter: "\r", tab: "\t", shiftTab: "\x1b[Z", backspace: "\x7f", delete: "\x1b[3~", escape: "\x1b[27u",
};
export const ctrl = (letter) => String.fromCharCode(letter.charCodeAt(0) & 31);
export const press = (x, y) => `\x1b[<0;${x + 1};${y + 1}M`;
export const drag = (x, y) => `\x1b[<32;${x + 1};${y + 1}M`;
export const release = (x, y) => `\x1b[<0;${x + 1};${y + 1}m`;
export const click = (x, y) => press(x, y) + release(x, y);
export const paste = (text) => `\x1b[200~${text}\x1b[201~`;
