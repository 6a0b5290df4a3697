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
  await app.type([..."kkk"], 160);
  await app.type([enter, "@"], 500);
  await app.type([..."[[\t\t\t\t\t\t"]);
  await app.type(["F", ..."LLkkkllll"], 200);
  await app.type([enter, ..."[HHHHHHJJLLllljj"]);
  await app.type(["W", ..."Hello"], 350);
  await app.type([KEY.escape, enter]);
  app.show(3000);
  // The finished picture comes first, for a quick glance and for readers who prefer reduced motion.
  app.frames.unshift(app.frames.pop());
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
  await app.type(["s", ..."HH", enter, "t", "]", ..."LL"]);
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
