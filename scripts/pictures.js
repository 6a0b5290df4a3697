// Records the README's animations from the apps themselves, on a simulated clock. Usage: npm run pictures
import { writeFileSync } from "node:fs";
import { inPackage, simulatedPet, simulatedPlayground } from "./simulate.js";

const [WIDTH, HEIGHT] = [80, 22];

/** Draws a frame for each step, which does something and returns how long its picture stays. */
function record(name, title, { source, view }, steps) {
  const decoder = new source.InputDecoder();
  const type = (keys, now) => {
    for (const event of [...decoder.push(Buffer.from(keys)), ...decoder.flush()]) view.handle(event, now);
  };
  const frames = [];
  view.resize({ width: WIDTH, height: HEIGHT });
  for (const time of steps(type)) {
    const grid = new source.Grid(WIDTH, HEIGHT);
    view.draw(grid);
    frames.push({ grid, duration: { min: time, max: time } });
  }
  writeFileSync(inPackage(`docs/${name}.svg`), source.formatSprite({ frames }, "svg", { title }));
}

const ESC = "\x1b";
const label = (text) => ["w", ...text, ESC];
const KEYS = [
  ["jjllll", "b", ...label("Draw it"), "ll", "a", ..."llllll", "\r"],
  ["]]]", "b", ...label("Save it"), "ll", "a", ..."llllll", "\r"],
  ["]", "b", ...label("Adopt it"), "hhhhj", "a", ..."jjj", "\r"],
  ["hhhhj", "m", "buddy/idle", "\r", "\r"],
  ["HHHHHk", "]]", "o", "\t\t\t\t\t\t", "F", "\r", "LLll", "]", "o", "\t", "F", "\r"],
].flat();

record("playground", "The doodlebuddy playground", await simulatedPlayground(), function* (type) {
  yield 600;
  for (const keys of KEYS) {
    type(keys, 0);
    yield /^[bamotF\r\t]|\//.test(keys) && keys !== "a" ? 500 : 130;
  }
  yield 3000;
});

let now = 0;
const pet = await simulatedPet(new Date(2030, 5, 1, 10).getTime(), 5, () => now);
record("pet", "Buddy, the doodlebuddy pet", pet, function* (type) {
  const visits = [
    [2500, "f"],
    [8000, "p"],
    [30_000, ""],
  ];
  for (const [until, key] of visits) {
    while (now < until) {
      pet.view.tick(now);
      const next = Math.min(until, pet.view.deadline);
      yield next - now;
      now = next;
    }
    type(key, now);
  }
});
