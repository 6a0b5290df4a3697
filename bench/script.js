// `draw script` on many shapes, as a whole process in an empty environment.
import { execFileSync } from "node:child_process";
import { bin, median, printTable, verdict } from "./support.js";

const ROUNDS = 5;
const PENS = ["'*'", "single", "half", "braille", "sketch"];

/** Sizes, places and colours differ from line to line, on a picture of about 200×50. */
function scriptOf(count, kinds, pens) {
  let seed = 1;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const lines = Array.from({ length: count }, (_, index) => {
    const [x, y, size] = [below(180), below(42), 3 + below(5)];
    const shapes = {
      box: `box ${3 * size}x${size} --at ${x},${y} --title "Hi there"`,
      line: `line ${x},${y} ${x + below(20)},${y + below(8)}`,
      circle: `circle --size ${size} --at ${x},${y}`,
      triangle: `triangle --size ${size} --at ${x},${y} --fill`,
      text: `text Hello --at ${x},${y}`,
      star: `star --size ${size} --at ${x},${y}`,
      curve: `curve ${x},${y} ${x + size},${y + below(8)} ${x + 2 * size},${y + 1}`,
    };
    const pen = pens ? ` --pen ${pens[below(pens.length)]}` : "";
    return `${shapes[kinds[index % kinds.length]]}${pen} --color ${below(256)}`;
  });
  return lines.join("\n");
}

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

const PLAIN = ["box", "line", "circle", "triangle", "text"];
const rows = [
  ["boxes, lines, circles, triangles and text", PLAIN],
  ["those, stars and curves, in five kinds of pen", [...PLAIN, "star", "curve"], PENS],
].map(([name, kinds, pens]) => {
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
