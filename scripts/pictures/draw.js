// The manual's pictures of `draw`, from the built command.
import { readFileSync } from "node:fs";
import { parseSprite } from "../../dist/index.js";
import { inPackage } from "../simulate.js";
import { KEY, record, save } from "./recorder.js";

const { enter } = KEY;
const at = (x, y) => ({ x, y });
const SMALL = { width: 66, height: 19 };

await record("shapes.svg", "Shapes in the playground", { line: "draw square", ...SMALL }, async (app) => {
  app.show(1000);
  await app.type([..."HHkkkhhhh"], 160);
  await app.type([enter, "t", "]"], 500);
  await app.type([..."kkkll"], 160);
  await app.type([enter, "@"], 500);
  await app.type([..."[[\t\t\t\t\t\t"]);
  await app.type(["F", ..."kkkl"], 200);
  await app.type([enter, ..."[HHHHHHJJLLllljj"]);
  await app.type(["W", ..."Hello"], 350);
  await app.type([KEY.escape, enter]);
  app.show(3000);
  // The finished picture comes first, for a quick glance and for readers who prefer reduced motion.
  app.frames.unshift(app.frames.pop());
});

const SCENE = `box 66x13 --pen half --fill --color '#258'
box 66x3 --at 0,13 --pen half --fill --color '#384'
circle --size 5 --at 50,1 --pen half --fill --color '#fd3'
box 20x6 --at 12,7 --pen half --fill --color '#eca'
box 4x3 --at 20,10 --pen half --fill --color '#743'
triangle 20x4 --at 12,3 --pen half --fill --color '#c43'
`;
const scene = { line: "draw edit home.draw", files: { "home.draw": SCENE }, width: 66, height: 20 };

await record("objects.svg", "A sun is moved behind a house, and the roof is resized", scene, async (app) => {
  app.show(1000);
  await app.drag([at(55, 5), at(31, 6)], 70);
  await app.drag([at(21, 7), at(21, 7)], 400);
  await app.drag([at(12, 5), at(8, 4)], 200);
  await app.drag([at(31, 4), at(35, 4)], 200);
  app.show(3000);
});

const NOTES = `# Notes

\`\`\`
┌────────┐ https  ┌─────┐       ┌──────────┐
│ Client ├───────►│ API ├──────►│ Postgres │
└────────┘        └──┬──┘       └──────────┘
                     │
                     │
                     │
                     │
                     │
                     │          ┌───────┐
                     └─────────►│ Cache │
                                └───────┘
\`\`\`
`;
const notes = { line: "draw edit API.md:4", files: { "API.md": NOTES }, ...SMALL };

await record("diagram.svg", "A box is dragged, and its arrows follow", notes, async (app) => {
  app.show(1000);
  await app.drag([at(19, 3), at(19, 8)], 140);
  await app.drag([at(33, 12), at(42, 12)], 110);
  await app.drag([at(1, 3), at(1, 13)], 90);
  app.show(2500);
});

const label = (text) => ["w", ...text, KEY.escape];

await record(
  "new-diagram.svg",
  "A diagram is drawn by keyboard",
  { line: "draw", width: 72, height: 11 },
  async (app) => {
    await app.type(["l"], 600);
    for (const [index, text] of ["Draw it", "Save it", "Ship it"].entries()) {
      await app.type(["b"], 600);
      await app.type(label(text), 130);
      if (index === 2) break;
      await app.type(["a"], 600);
      await app.type([..."llllllll"], 130);
      await app.type([enter], 600);
    }
    app.show(3000);
  },
);

const WIDE = { width: 80, height: 20 };

await record("playground.svg", "The playground", { line: "draw", ...WIDE }, async (app) => {
  await app.type(["s", ..."HH", enter, "t", "]", ..."L"]);
  app.show(1000);
});

await record("pens.svg", "The pens", { line: "draw triangle", ...WIDE }, async (app) => {
  await app.type(["="], 1000);
});

const frog = { "frog.sprite": readFileSync(inPackage("sprites/stamps/frog.sprite")) };

await record("pixels.svg", "Pixel mode", { line: "draw edit frog.sprite", files: frog, ...WIDE, height: 24 }, (app) =>
  app.show(1000),
);

const owl = readFileSync(inPackage("docs/sprites.md"), "utf8").match(/(?<=```sprite\n)[^`]*/g);
save("owl.svg", "An owl that blinks", parseSprite(owl.at(-1)).frames);
