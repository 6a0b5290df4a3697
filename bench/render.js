// The renderer beside blessed and terminal-kit. Usage: node bench/render.js [WORKLOAD...]
import unicode11 from "@xterm/addon-unicode11";
import headless from "@xterm/headless";
import { textWidth } from "../dist/index.js";
import { doodlebuddy, PEERS } from "./contenders.js";
import { median, printTable, verdict } from "./support.js";
import { FRAMES, workloads } from "./workloads.js";

const [WIDTH, HEIGHT] = [200, 50];
const TARGETS = { sprite: 2, sparse: 5, full: 5, fire: 20, scroll: 10, cjk: 5 };
const ROUNDS = { warm: 8, timed: 21 };

/** Whether an emulator that is fed all frames ends with the characters and colours that they should leave. */
async function isCorrect(render, { frames, styles }) {
  const term = new headless.Terminal({ cols: WIDTH, rows: HEIGHT, allowProposedApi: true });
  term.loadAddon(new unicode11.Unicode11Addon());
  term.unicode.activeVersion = "11";
  const wanted = new Map();
  for (const frame of frames) {
    await new Promise((resolve) => term.write(render(frame), resolve));
    for (const { x, y, text, style } of frame) {
      for (const [index, char] of [...text].entries())
        wanted.set(y * WIDTH + x + index * textWidth(char), [char, styles[style]]);
    }
  }
  return [...wanted].every(([at, [char, { fg, bg }]]) => {
    const cell = term.buffer.active.getLine(term.buffer.active.baseY + Math.floor(at / WIDTH)).getCell(at % WIDTH);
    const background = Array.isArray(bg) ? (bg[0] << 16) | (bg[1] << 8) | bg[2] : bg;
    return (
      (cell.getChars() || " ") === char &&
      cell.getBgColor() === background &&
      (fg === undefined || cell.getFgColor() === fg)
    );
  });
}

/** Microseconds and bytes a frame. The contenders take turns, so that a slow moment of the machine hits them all. */
function race(entries) {
  const times = entries.map(() => []);
  const bytes = [];
  for (let round = 0; round < ROUNDS.warm + ROUNDS.timed; round++) {
    entries.forEach(({ render, frames }, index) => {
      // The jump from the last frame back to the first is not part of any workload.
      render(frames[0]);
      let sent = 0;
      const start = performance.now();
      for (let frame = 1; frame < FRAMES; frame++) sent += render(frames[frame]).length;
      if (round >= ROUNDS.warm) times[index].push(((performance.now() - start) * 1000) / (FRAMES - 1));
      bytes[index] = Math.round(sent / (FRAMES - 1));
    });
  }
  return entries.map((entry, index) => ({ ...entry, time: median(times[index]), bytes: bytes[index] }));
}

const entry = (name, make, workload, width = WIDTH, height = HEIGHT) => ({
  name,
  render: make(width, height, workload),
  frames: workload.frames,
});
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TARGETS);
const rows = [];
const scaling = [];
for (const name of names) {
  const workload = workloads(WIDTH, HEIGHT)[name]();
  const correct = [];
  for (const [contender, make] of Object.entries({ doodlebuddy, ...PEERS })) {
    const candidate = entry(contender, make, workload);
    if (candidate.render && (await isCorrect(candidate.render, workload))) correct.push(candidate);
    else if (make === doodlebuddy) throw new Error(`our screen is wrong for ${name}`);
    else if (candidate.render) console.log(`${contender} is left out of ${name}: its final screen is wrong`);
  }
  const [ours, ...peers] = race(correct);
  const fastest = peers.reduce((best, peer) => (peer.time < best.time ? peer : best));
  const fewest = Math.min(...peers.map(({ bytes }) => bytes));
  const ratio = fastest.time / ours.time;
  const met = ratio >= TARGETS[name] && ours.bytes <= (name === "scroll" ? 500 : fewest);
  rows.push([
    name,
    `${ours.time.toFixed(0)} µs`,
    `${fastest.name}, ${fastest.time.toFixed(0)} µs`,
    `${ratio.toFixed(1)}×`,
    `${TARGETS[name]}×`,
    ours.bytes,
    fewest,
    verdict(met),
  ]);
}
for (const name of names) {
  const sizes = [
    [WIDTH, HEIGHT],
    [2 * WIDTH, 5 * HEIGHT],
  ];
  const [small, large] = race(sizes.map((size) => entry(name, doodlebuddy, workloads(...size)[name](), ...size)));
  scaling.push([name, `${(large.time / small.time).toFixed(1)}×`]);
}
printTable(
  "Rendering at 200×50",
  ["workload", "ours", "fastest correct peer", "ratio", "target", "our bytes", "fewest of a peer", ""],
  rows,
);
printTable("At ten times the area", ["workload", "time"], scaling);
// blessed keeps the process alive.
process.exit();
