// Runs the built commands in a pty, and keeps their screens as the frames of a sprite.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pty from "@lydell/node-pty";
import { formatSprite, Grid, parseSprite } from "../../dist/index.js";
import { inPackage } from "../simulate.js";

export const KEY = { enter: "\r", escape: "\x1b[27u" };

/** A command has answered once it has been silent for this many milliseconds. */
const SILENCE = 150;

export function save(file, title, frames) {
  writeFileSync(inPackage(`docs/pictures/${file}`), formatSprite({ frames }, file.slice(-3), { title }));
}

export const frameOf = (grid, time) => ({ grid, duration: { min: time, max: time } });

class Recorder {
  frames = [];
  #output = "";
  #pointer;

  constructor(child, size) {
    this.child = child;
    this.size = size;
    child.onData((data) => {
      this.#output += data;
    });
  }

  async started() {
    while (this.#output === "") await sleep(SILENCE);
    await this.#settled();
  }

  async #settled() {
    for (let seen = -1; seen < this.#output.length; await sleep(SILENCE)) seen = this.#output.length;
  }

  /** Keeps the screen for so many milliseconds. The mouse pointer is the terminal's, so it is drawn here. */
  show(time) {
    const cast = [{ version: 2, ...this.size }, [0, "o", this.#output]].map((line) => JSON.stringify(line));
    const grid = new Grid(this.size.width, this.size.height);
    grid.putGrid(0, 0, parseSprite(cast.join("\n")).frames.at(-1).grid, { spaces: "solid" });
    if (this.#pointer) grid.setStyle(this.#pointer.x, this.#pointer.y, { fg: "black", bg: "bright-yellow" });
    this.frames.push(frameOf(grid, time));
  }

  /** Presses each key, and keeps the screen after it unless `time` is 0. */
  async type(keys, time = 0) {
    for (const key of keys) {
      this.child.write(key);
      await this.#settled();
      if (time > 0) this.show(time);
    }
  }

  /** Drags the mouse from the first point through the others, a cell at a time. */
  async drag([first, ...rest], time) {
    const report = (button, end) => `\x1b[<${button};${this.#pointer.x + 1};${this.#pointer.y + 1}${end}`;
    this.#pointer = first;
    await this.type([report(0, "M")], 5 * time);
    for (const to of rest) {
      while (this.#pointer.x !== to.x || this.#pointer.y !== to.y) {
        const { x, y } = this.#pointer;
        this.#pointer = { x: x + Math.sign(to.x - x), y: y + Math.sign(to.y - y) };
        await this.type([report(32, "M")], time);
      }
      this.show(5 * time);
    }
    const release = report(0, "m");
    this.#pointer = undefined;
    await this.type([release], 5 * time);
  }
}

/** Runs a line of shell in a new home that has `files`, and saves what `act` keeps of it. */
export async function record(file, title, { line, width, height, files = {} }, act) {
  const cwd = mkdtempSync(join(tmpdir(), "doodlebuddy-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  const commands = ["draw", "buddy"].map((name) => `${name}() { node '${inPackage(`dist/bin/${name}.cjs`)}' "$@"; }`);
  const env = {
    PATH: process.env.PATH,
    LANG: "C.UTF-8",
    TERM: "xterm-256color",
    COLORTERM: "truecolor",
    DOODLEBUDDY_HOME: join(cwd, "home"),
  };
  const child = pty.spawn("sh", ["-c", [...commands, line].join("\n")], { cwd, env, cols: width, rows: height });
  const exited = new Promise((resolve) => child.onExit(resolve));
  try {
    const recorder = new Recorder(child, { width, height });
    await recorder.started();
    await act(recorder);
    save(file, title, recorder.frames);
  } finally {
    child.kill();
    await exited;
    rmSync(cwd, { recursive: true, force: true, maxRetries: 5 });
  }
}
