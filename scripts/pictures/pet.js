// The manual's pictures of the pet. Its screen runs on a simulated clock, so that they come out the same each time.
import { importSource, simulatedPet } from "../simulate.js";
import { frameOf, record, save } from "./recorder.js";

const { Grid, parseSprite, shippedSprite } = await importSource("index");

const FISH = parseSprite("@sprite\ncolor: 25\n--- frame 2s\n  __  o\n><_o>\n--- frame 2s\n  __ o\n><_o>");
const DRAWINGS = { "fish.sprite": FISH, "frog.sprite": shippedSprite("stamps/frog") };
const owned = ["ball", "boat", "pond", "cottage", "toadstools"];
const spot = (x, depth) => ({ x, depth });
const state = {
  owned,
  shown: [...owned, ...Object.keys(DRAWINGS).map((file) => `garden/${file}`)],
  drawings: Object.keys(DRAWINGS).map((file) => ({ file, wish: file.split(".")[0], day: "2030-04-01" })),
  spots: {
    cottage: spot(-54, 2),
    toadstools: spot(-50, 0),
    ball: spot(-14, 0),
    pond: spot(55, 1),
    "garden/fish.sprite": spot(34, 0),
    "garden/frog.sprite": spot(-28, 0),
  },
  careDays: 30,
  toldDays: 30,
};
const drawings = { generation: 0, load: (file) => DRAWINGS[file], errorOf: () => undefined };

/** The frames of a visit. Each of `steps` is a time in milliseconds, and the keys that are pressed then. */
async function visit(size, options, steps, date = new Date(2030, 5, 1, 11)) {
  let now = 0;
  const { source, view } = await simulatedPet(date.getTime(), 5, () => now, options);
  const frames = [];
  view.resize(size);
  for (const [until, keys] of steps) {
    while (now < until) {
      view.tick(now);
      const [grid, next] = [new Grid(size.width, size.height), Math.min(until, view.deadline)];
      view.draw(grid);
      frames.push(frameOf(grid, next - now));
      now = next;
    }
    for (const event of new source.InputDecoder().push(Buffer.from(keys))) view.handle(event, now);
  }
  return frames;
}

const USUAL = { width: 80, height: 24 };
const full = { state, drawings };
const lastOf = async (options, keys, date) => {
  const steps = [
    [500, keys],
    [1000, ""],
  ];
  return (await visit(USUAL, options, steps, date)).slice(-1);
};

const play = [
  [2000, "p"],
  [8000, "t"],
  [20_000, ""],
];
save("garden.gif", "Buddy in its garden", await visit({ width: 112, height: 32 }, full, play));
save("pet.png", "A new pet", await lastOf({}, ""));
save("arranging.png", "Arranging the garden", await lastOf(full, "a"));
save("night.png", "The garden at night", await lastOf(full, "p", new Date(2030, 5, 1, 22)));
save("line-art.png", "The garden as line art", await lastOf({ ...full, paint: undefined }, ""));

const card = { line: "buddy adopt Pip --pet mochi >/dev/null; buddy card -p; read done", width: 56, height: 9 };
await record("card.svg", "The pet's card", card, (app) => app.show(1000));

const looks = new Grid(104, 9);
let x = 2;
for (const name of ["buddy", "cat", "dog", "earl", "inch", "mochi"]) {
  const { grid } = shippedSprite(`${name}/idle`).frames[0];
  looks.putGrid(x, 7 - grid.height, grid);
  looks.putString(x + ((grid.width - name.length) >> 1), 8, name);
  x += grid.width + 2;
}
save("looks.svg", "The shipped looks", [frameOf(looks, 1000)]);
