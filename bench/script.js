// `draw script` on many shapes, as a whole process in an empty environment.
import { execFileSync } from "node:child_process";
import { MIXES, scriptOf } from "./shape-scripts.js";
import { bin, median, printTable, verdict } from "./support.js";

const ROUNDS = 5;

function timeOf(input) {
  const start = performance.now();
  execFileSync(process.execPath, [bin("draw"), "script", "-", "--format", "ansi"], { input, env: {} });
  return performance.now() - start;
}

function bareNode() {
  const start = performance.now();
  execFileSync(process.execPath, ["-e", "0"], { env: {} });
  return performance.now() - start;
}

const rows = MIXES.map(([name, kinds, pens]) => {
  const scripts = [10_000, 100_000].map((count) => scriptOf(count, kinds, pens));
  const rounds = Array.from({ length: ROUNDS }, () => scripts.map(timeOf));
  const [small, large] = scripts.map((_, index) => median(rounds.map((round) => round[index])));
  const ratio = large / small;
  return [
    name,
    `${small.toFixed(0)} ms`,
    `${large.toFixed(0)} ms`,
    `${ratio.toFixed(1)}×`,
    verdict(small < 500 && ratio <= 10),
  ];
});
const node = median(Array.from({ length: 21 }, bareNode));
printTable(
  `A script of shapes, where \`node -e 0\` takes ${node.toFixed(0)} ms`,
  ["", "10,000", "100,000", "ratio", ""],
  rows,
);
