// CPU at rest in a real pty, read from /proc and so on Linux alone; and the pet's memory over a simulated week.
// Usage: node --expose-gc bench/rest.js
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pty from "@lydell/node-pty";
import { simulatedPet } from "../scripts/simulate.js";
import { bin, printTable, verdict } from "./support.js";

const SECONDS = { settling: 5, measured: 120 };
const TICKS_A_SECOND = 100;
const DAY = 86_400_000;

async function cpuShare(command, cols, rows) {
  const home = mkdtempSync(join(tmpdir(), "doodlebuddy-"));
  const args = command === "buddy" ? ["play", "--seed", "1"] : [];
  const child = pty.spawn(process.execPath, [bin(command), ...args], {
    cols,
    rows,
    env: { TERM: "xterm-256color", DOODLEBUDDY_HOME: home },
  });
  child.onData(() => {});
  const ticks = () => {
    const [user, system] = readFileSync(`/proc/${child.pid}/stat`, "utf8").split(") ")[1].split(" ").slice(11, 13);
    return Number(user) + Number(system);
  };
  await sleep(SECONDS.settling * 1000);
  const before = ticks();
  await sleep(SECONDS.measured * 1000);
  const percent = (100 * (ticks() - before)) / TICKS_A_SECOND / SECONDS.measured;
  child.write("q");
  await new Promise((resolve) => child.onExit(resolve));
  rmSync(home, { recursive: true });
  return [
    `\`${command}\` at ${cols}×${rows}`,
    `${percent.toFixed(2)}%`,
    verdict(percent < (command === "draw" ? 0.05 : 1)),
  ];
}

/** Every frame is drawn and rendered, on a clock that jumps from deadline to deadline. */
async function week() {
  let now = 0;
  const { source, view } = await simulatedPet(Date.now(), 1, () => now);
  const grid = new source.Grid(80, 24);
  const renderer = new source.Renderer();
  view.resize(grid.area);
  return Array.from({ length: 7 }, (_, day) => {
    view.handle({ type: "key", key: "f", kind: "press" }, now);
    for (; now < (day + 1) * DAY; now = view.deadline) {
      if (!view.tick(now)) continue;
      grid.clear();
      view.draw(grid);
      renderer.render(grid);
    }
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return `${((heapUsed + arrayBuffers) / 2 ** 20).toFixed(1)} MB`;
  });
}

const shares = await Promise.all([cpuShare("draw", 80, 24), cpuShare("buddy", 80, 24), cpuShare("buddy", 200, 50)]);
printTable(`CPU over ${SECONDS.measured} s at rest`, ["", "of one core", ""], shares);
const days = await week();
printTable(
  "The pet's memory after each simulated day",
  days.map((_, day) => day + 1),
  [days],
);
