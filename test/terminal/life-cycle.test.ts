import { existsSync, readdirSync, readFileSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, ctrl, open, openProgram, scratch } from "../support/commands.js";

const APPS = [
  { name: "draw", ready: "q: Quit", act: "s", acted: "Enter: Stamp", kept: (home) => readdirSync(join(home, "recovery")).map((file) => readFileSync(join(home, "recovery", file), "utf8")).join(), work: "******" },
  { name: "buddy", ready: "q: Exit", act: "f", acted: "¤ 90", kept: (home) => readFileSync(join(home, "save.json"), "utf8"), work: '"meals": 1' },
];

/** Makes the process throw on request: from a timer, or from within the next frame. */
const FAULTS = `
  process.on("SIGUSR2", () => { throw new Error("boom"); });
  process.on("SIGALRM", () => {
    Object.defineProperty(process.stdout, "columns", { get() { throw new Error("boom"); }, set() {} });
    process.stdin.emit("data", Buffer.from("?"));
  });`;

/** On request, sends the process a signal, and sends it again when a file is next opened. */
const SIGNAL_AGAIN = `
  const fs = require("node:fs");
  const { openSync } = fs;
  process.on("SIGUSR2", () => {
    fs.openSync = (...args) => {
      fs.openSync = openSync;
      fs.writeFileSync("sent-again", "");
      process.kill(process.pid, process.env.SIGNAL);
      return openSync(...args);
    };
    process.kill(process.pid, process.env.SIGNAL);
  });`;

/** Runs a command between two looks at the tty's settings. */
async function watched({ name, ready }) {
  const cwd = scratch({ "faults.cjs": FAULTS });
  const script = `stty -g > before; echo shell text; sh -c 'echo $$ > pid; exec "$0" -r ./faults.cjs "$1"' "$0" "$1"; code=$?; stty -g > after; echo "ended $code"; read line`;
  const app = openProgram("sh", ["-c", script, process.execPath, bin(name)], { cwd });
  await app.see(ready);
  return { ...app, pid: Number(readFileSync(join(cwd, "pid"), "utf8")), read: (file) => readFileSync(join(cwd, file), "utf8") };
}

/** Starts a command from a shell with job control, and presses Ctrl-z. */
async function suspended(spec) {
  const app = openProgram("sh", ["-i"], { env: { PS1: "ready> " } });
  await app.see("ready>");
  app.type(`'${process.execPath}' '${bin(spec.name)}'\r`);
  await app.see(spec.ready);
  app.type(ctrl("z"));
  await app.see(/Stopped[\s\S]*ready>/);
  return app;
}

function expectRestored({ term, output }) {
  const count = (sequence) => output().split(sequence).length - 1;
  expect(term.buffer.active.type).toBe("normal");
  expect(term.modes).toMatchObject({ mouseTrackingMode: "none", bracketedPasteMode: false, sendFocusMode: false, wraparoundMode: true });
  expect(output().lastIndexOf("\x1b[?25h")).toBeGreaterThan(output().lastIndexOf("\x1b[?25l"));
  expect(count("\x1b[<u")).toBe(count("\x1b[>5u"));
}

describe.each(APPS)("$name", (spec) => {
  test.each([
    ["q", 0], ["Ctrl-c", 0], ["kitty Ctrl-c", 0], ["SIGINT", 130], ["SIGTERM", 143], ["SIGUSR2", 1], ["SIGALRM", 1],
  ])("leaves the terminal as it was after %s", async (way, code) => {
    const app = await watched(spec);
    expect(app.term.buffer.active.type).toBe("alternate");
    if (way.startsWith("SIG")) process.kill(app.pid, way);
    else app.type({ q: "q", "Ctrl-c": ctrl("c"), "kitty Ctrl-c": "\x1b[99;5u" }[way]);
    await app.see(`ended ${code}`);
    expectRestored(app);
    expect(app.screen()[0]).toBe("shell text");
    expect(app.read("after")).toBe(app.read("before"));
    if (code === 1) expect(app.screen()[1]).toBe(`${spec.name}: this is a bug in doodlebuddy: Error: boom`);
  });

  test("ends with its work saved when the terminal closes", async () => {
    const app = open(spec.name);
    await app.see(spec.ready);
    app.type(spec.act);
    await app.see(spec.acted);
    app.child.destroy();
    expect((await app.exited).signal).toBe(1);
    expect(spec.kept(join(app.cwd, "home"))).toContain(spec.work);
  });

  // The kernel and the shell each send a hang-up, and a hurried user presses Ctrl-c twice.
  test.each(["SIGHUP", "SIGTERM"])("a second %s does not cut the saving short", async (signal) => {
    const cwd = scratch({ "again.cjs": SIGNAL_AGAIN });
    const app = open(spec.name, [], { cwd, env: { NODE_OPTIONS: "-r ./again.cjs", SIGNAL: signal } });
    await app.see(spec.ready);
    app.type(spec.act);
    await app.see(spec.acted);
    process.kill(app.child.pid, "SIGUSR2");
    expect((await app.exited).signal).toBe(constants.signals[signal]);
    expect(existsSync(join(cwd, "sent-again"))).toBe(true);
    expect(spec.kept(join(cwd, "home"))).toContain(spec.work);
    expect(readdirSync(join(cwd, "home")).filter((name) => name.endsWith(".lock"))).toEqual([]);
  });

  test("suspends on Ctrl-z, and repaints at its new size on fg", async () => {
    const app = await suspended(spec);
    expectRestored(app);
    app.resize(60, 16);
    app.type("fg\r");
    await app.until(() => expect(app.screen()[15]).toContain(spec.ready));
    app.type(spec.act);
    await app.see(spec.acted);
  });

  test("ends when it is killed while suspended", async () => {
    const app = await suspended(spec);
    app.type('kill %1; bg; wait %1; echo "ended $?"\r');
    await app.see("ended 143");
  });

  test("survives any size down to 1×1", async () => {
    const app = open(spec.name);
    await app.see(spec.ready);
    app.type(spec.act);
    await app.see(spec.acted);
    for (const [cols, rows] of [[30, 8], [5, 3], [1, 1], [100, 30]]) {
      const before = app.output().length;
      app.resize(cols, rows);
      await app.until(() => expect(app.output().slice(before)).toContain("\x1b[2J"));
    }
    await app.see(spec.acted);
    app.type("q");
    expect((await app.exited).exitCode).toBe(0);
    expect(existsSync(join(app.cwd, "home", "save.json.lock"))).toBe(false);
  });
});
