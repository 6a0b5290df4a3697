// Dragging a box, and how finding and tidying grow. Usage: node bench/diagram.js
import { importSource, simulatedPlayground } from "../scripts/simulate.js";
import { eventTimer, median, percentile, printTable, verdict } from "./support.js";

const { arrow, box, Diagram, Grid, parseSprite, tidy } = await importSource("index", "diagram/tidy/tidy");

/** Boxes in rows and columns, each with an arrow to the right and one down. */
function lattice(columns, rows) {
  const grid = new Grid(24 * columns, 8 * rows);
  for (let index = 0; index < columns * rows; index++) {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    const [x, y] = [24 * column, 8 * row];
    const link = (...points) => arrow(grid, points, { pen: "single" });
    box(grid, { x, y, width: 12, height: 3 });
    grid.putString(x + 2, y + 1, `n${index}`);
    if (column + 1 < columns) link({ x: x + 11, y: y + 1 }, { x: x + 23, y: y + 1 });
    if (row + 1 < rows) link({ x: x + 6, y: y + 2 }, { x: x + 6, y: y + 7 });
  }
  return grid.toString();
}

const STEPS = { warm: 500, timed: 3000 };
const mouse = (code, x, y) => `\x1b[<${code};${x + 1};${y + 3}M`;

/** The times from the bytes of each mouse event to the bytes of its frame, as box 33 swings this far each way. */
async function dragTimes(reach) {
  const { send, grid } = eventTimer(await simulatedPlayground(lattice(10, 10)), 200, 60);
  send(mouse(0, 76, 25));
  const times = [];
  for (let tick = 0, last = ""; times.length < STEPS.warm + STEPS.timed; tick++) {
    const event = mouse(
      32,
      76 + Math.round(reach.x * Math.sin(tick / 40)),
      25 + Math.round(reach.y * Math.sin(tick / 31)),
    );
    if (event !== last) times.push(send(event));
    last = event;
  }
  if (!grid.toString().includes("Put down") && !grid.toString().includes("Not here"))
    throw new Error("nothing was dragged");
  return times.slice(STEPS.warm);
}

const drags = [];
for (const [name, reach] of Object.entries({
  "between its neighbours": { x: 11, y: 4 },
  "past two boxes each way": { x: 60, y: 20 },
})) {
  const times = await dragTimes(reach);
  const slow = percentile(times, 0.99);
  drags.push([name, `${median(times).toFixed(2)} ms`, `${slow.toFixed(2)} ms`, verdict(slow < 4)]);
}
printTable("A step of dragging a box with four arrows among 100", ["", "median", "99th percentile", ""], drags);

const gridOf = (text) => parseSprite(text).frames[0].grid;
/** The first box of each row has a space too many. */
const ragged = (text) => text.replace(/^(│ n\d+)/gm, "$1 ");
const plusses = (side) => `${"+".repeat(side)}\n`.repeat(side);

function time(task, text, check) {
  const grid = gridOf(text);
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    const result = task(grid);
    const took = performance.now() - start;
    if (!check(result, text)) throw new Error("wrong result");
    return took;
  });
  return median(times);
}

const boxCount = (text) => text.match(/n\d+/g)?.length ?? 0;
const finds = [Diagram.find, ({ boxes }, text) => boxes.length === boxCount(text)];
const tidies = [tidy, ({ grid }, text) => Diagram.find(grid).boxes.length === boxCount(text)];
const [few, many] = [lattice(25, 40), lattice(100, 100)];
const growth = [
  ["find 1,000 and 10,000 boxes", finds, few, many],
  ["tidy them, ragged", tidies, ragged(few), ragged(many)],
  ["find in 100,000 and 1,000,000 `+`", finds, plusses(316), plusses(1000)],
  ["tidy those", tidies, plusses(316), plusses(1000)],
].map(([name, [task, check], ...texts]) => {
  const [small, large] = texts.map((text) => time(task, text, check));
  return [
    name,
    `${small.toFixed(0)} ms`,
    `${large.toFixed(0)} ms`,
    `${(large / small).toFixed(1)}×`,
    verdict(large < 15 * small),
  ];
});
printTable("Ten times the diagram", ["", "time", "at 10×", "ratio", ""], growth);
