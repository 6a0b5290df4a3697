// Dragging one of many objects, and opening a long script.
// Usage: node bench/objects.js [DRAW], where DRAW is the `draw.cjs` of another build, whose printing is compared.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pty from "@lydell/node-pty";
import { simulatedPlayground } from "../scripts/simulate.js";
import { MIXES, scriptOf } from "./shape-scripts.js";
import { bin, eventTimer, median, percentile, printTable, verdict } from "./support.js";

const [WIDTH, HEIGHT] = [200, 50];
const EVENTS = { warm: 500, timed: 3000 };
const ROUNDS = 9;
const printer = process.argv[2] ?? bin("draw");
const folder = mkdtempSync(join(tmpdir(), "objects-"));

const mouse = (code, x, y) => `\x1b[<${code};${x};${y}M`;
const sweep = (step) => mouse(32, 20 + ((step * 7) % 160), 6 + ((step * 3) % 38));

/** The dragged circle is half way down the pile, and is taken by the part that stands out to the right of the others. */
async function timesOfDrag(count, kinds, pens) {
  const lines = scriptOf(count - 1, kinds, pens).split("\n");
  lines.splice(count >> 1, 0, "circle --size 6 --at 186,0 --pen @ --fill");
  const playground = await simulatedPlayground(undefined, folder, lines);
  const { send, grid } = eventTimer(playground, WIDTH, HEIGHT);
  send(`M\t${mouse(0, 198, 5)}`);
  const before = grid.toString();
  const times = Array.from({ length: EVENTS.warm + EVENTS.timed }, (_, step) => send(sweep(step)));
  const isAtHome = (screen) => screen.split("\n")[4].includes("@@@");
  if (!isAtHome(before) || isAtHome(grid.toString())) throw new Error("the circle was not dragged");
  return times.slice(EVENTS.warm);
}

const drags = [];
for (const [name, kinds, pens] of MIXES) {
  const [few, many] = [await timesOfDrag(10, kinds, pens), await timesOfDrag(1000, kinds, pens)];
  const [small, large] = [few, many].map((times) => percentile(times, 0.99));
  drags.push([
    name,
    ...[small, large].map((ms) => `${ms.toFixed(2)} ms`),
    `${(large / small).toFixed(1)}×`,
    verdict(large < 4),
  ]);
}
printTable("Dragging an object, at the 99th percentile", ["", "among 10", "among 1,000", "ratio", ""], drags);

/** From the start of a process on a terminal until it has sent a part of the picture. */
function timeToPicture(draw, ...args) {
  const start = performance.now();
  const env = { TERM: "xterm-256color", LANG: "C.UTF-8", DOODLEBUDDY_HOME: folder };
  const child = pty.spawn(process.execPath, [draw, ...args], { env, cols: WIDTH, rows: HEIGHT, cwd: folder });
  let [output, time] = ["", undefined];
  child.onData((data) => {
    output += data;
    if (time !== undefined || !output.includes("Finished")) return;
    time = performance.now() - start;
    if (args[0] === "edit") child.write("q");
  });
  return new Promise((resolve, reject) => child.onExit(() => (time ? resolve(time) : reject(new Error(output)))));
}

const opens = [];
for (const [name, kinds, pens] of MIXES) {
  writeFileSync(join(folder, "long.draw"), `${scriptOf(9999, kinds, pens)}\ntext Finished --at 0,40\n`);
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([
      await timeToPicture(printer, "script", "long.draw", "-p"),
      await timeToPicture(bin("draw"), "edit", "long.draw"),
    ]);
  const [printed, opened] = [0, 1].map((index) => median(rounds.map((round) => round[index])));
  opens.push([
    name,
    ...[printed, opened].map((ms) => `${ms.toFixed(0)} ms`),
    `${(opened / printed).toFixed(2)}×`,
    verdict(opened <= printed),
  ]);
}
printTable("A script of 10,000 shapes", ["", "draw script", "draw edit", "ratio", ""], opens);
rmSync(folder, { recursive: true });
