// From an event to the bytes of its frame, on a 200×50 screen. Usage: node bench/playground.js
import { simulatedPlayground } from "../scripts/simulate.js";
import { eventTimer, percentile, printTable, verdict } from "./support.js";

const [WIDTH, HEIGHT] = [200, 50];
const EVENTS = { warm: 500, timed: 3000 };

const mouse = (code, x, y) => `\x1b[<${code};${x};${y}M`;
const sweep = (step) => mouse(32, 20 + ((step * 7) % 170), 4 + ((step * 3) % 43));
const TASKS = {
  "move a floating square": ["s", (step) => "lllljjhhhhkk"[step % 12]],
  "type text": ["w", (step) => (step % 60 < 30 ? "abc "[step % 4] : "\x7f")],
  "stamp and undo": ["", (step) => "b\ru"[step % 3]],
  "drag the brush": [mouse(0, 9, 9), sweep],
  "drag a box": [`b${mouse(0, 190, 47)}`, sweep],
  "drag a solid braille ellipse": [`oF${"\t".repeat(7)}${mouse(0, 190, 47)}`, sweep],
  "drag the brush in pixel mode, mirrored": [`zM${mouse(0, 9, 9)}`, sweep],
  "scroll by the wheel": ["", (step) => mouse(step % 200 < 100 ? 65 : 64, 9, 9)],
};

/** A playground on a picture that is full of text. Returns the function that times one event. */
async function playground(width, height) {
  const text = Array.from({ length: height }, (_, y) => `row ${y} of the picture `.repeat(60).slice(0, width)).join(
    "\n",
  );
  return eventTimer(await simulatedPlayground(text), WIDTH, HEIGHT).send;
}

const rows = [];
for (const [name, [setUp, step]] of Object.entries(TASKS)) {
  const canvases = [await playground(WIDTH, HEIGHT), await playground(1000, 1000)];
  for (const send of canvases) send(setUp);
  const samples = Array.from({ length: EVENTS.warm + EVENTS.timed }, (_, index) =>
    canvases.map((send) => send(step(index))),
  );
  const [small, large] = canvases.map((_, canvas) =>
    percentile(
      samples.slice(EVENTS.warm).map((times) => times[canvas]),
      0.99,
    ),
  );
  rows.push([
    name,
    `${small.toFixed(2)} ms`,
    `${large.toFixed(2)} ms`,
    `${(large / small).toFixed(1)}×`,
    verdict(small < 2 && large <= 2 * small),
  ]);
}
printTable("The playground's 99th percentile", ["", "200×50 picture", "1,000×1,000", "ratio", ""], rows);
