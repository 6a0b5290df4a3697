import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { reactionsOf } from "../../../src/game/packs/graph-file.js";
import { readPetToml } from "../../../src/game/packs/pet-toml.js";
import { react } from "../../../src/game/rules/reactions.js";
import { ROOT, scratch } from "../../support/commands.js";
import { at, playing, shipped } from "../support.js";

const ODDS = { ...reactionsOf(readPetToml(undefined)), fail: { frustrated: 1 }, commit: { cheeky: 1 } };

function atWork({ time = at(10), ...options } = {}) {
  const app = playing({ time, width: 80, height: 24, ...options });
  const { animator, speech } = app.view.behavior;
  return Object.assign(app, {
    tell(reaction) {
      app.wait(50);
      app.store.apply(react(reaction, ODDS), { now: time + app.now, needs: true });
      app.view.refresh();
      app.view.tick(app.now);
    },
    showing: () => animator.pack.animations.find(({ sprite }) => sprite === animator.pose("").sprite).name,
    said: () => speech.log.map(({ text }) => text).filter((text) => !text.startsWith("(")),
    lines: (topic) => animator.pack.speech[topic],
  });
}

describe("reactions", () => {
  test.each([["pass", "fireworks", "it passed"], ["fail", "table-flip", "it failed"], ["commit", "sunglasses", "a commit"]])("%s is acted out at once", (reaction, animation, words) => {
    const app = atWork();
    app.tell(reaction);
    expect(app.showing()).toBe(animation);
    expect(app.text()).toContain(words);
    expect(app.lines(reaction)).toContain(app.said().at(-1));
  });

  test("it stays at its laptop until the work is done, and then goes on by its graph", () => {
    const app = atWork();
    const seen = (seconds) => new Set(Array.from({ length: seconds }, () => [app.wait(1000), app.showing()][1]));
    app.tell("busy");
    expect([...seen(120)]).toEqual(["busy"]);
    app.tell("done");
    expect(seen(120).size).toBeGreaterThan(4);
  });

  test("a one-file pet uses its eyes, and a pack its own sprite and words", () => {
    const cat = atWork({ pet: join(scratch({ "cat.txt": "( o.o )" }), "cat.txt") });
    cat.tell("fail");
    expect(cat.text()).toContain("( >.< )");
    const own = atWork({ pet: scratch({ "idle.txt": "IDLE", "pass.txt": "YIPPEE", "pet.toml": '[speech]\npass = ["Splendid."]' }) });
    own.tell("pass");
    expect(own.text()).toMatch(/Splendid\.[\s\S]*YIPPEE/);
  });

  test("a storm is acted out only now and then, and ends on the latest news", () => {
    const app = atWork({ reducedMotion: true });
    for (let index = 0; index < 600; index++) app.tell(index % 2 ? "pass" : "fail");
    app.tell("commit");
    expect(app.said().length).toBeLessThanOrEqual(7);
    app.wait(15_000);
    expect(app.lines("commit")).toContain(app.said().findLast((line) => app.lines("commit").includes(line)));
    const same = atWork();
    for (let index = 0; index < 100; index++) same.tell("pass");
    expect(same.said()).toHaveLength(1);
  });

  test("late at night it wakes, and says once that it will stay up", () => {
    const app = atWork({ time: at(2), state: { awakeUntil: 0 } });
    expect(app.showing()).toBe("sleeping");
    app.tell("commit");
    app.tell("fail");
    expect(app.showing()).toBe("table-flip");
    expect(app.said().filter((line) => app.lines("late").includes(line))).toHaveLength(1);
  });
});

test("a visit tells of each trick and stage that is still news, once", () => {
  const app = atWork({ state: { careDays: 4, toldDays: 1 } });
  expect(app.said()).toEqual(["Watch! I learned a new trick: juggle.", "My plant grew!", "Watch! I learned a new trick: bubbles."]);
  expect(atWork({ store: app.store }).said()).toEqual([]);
});

describe("large art", () => {
  const blockOf = (width, height) => join(scratch({ "a.txt": `${"M".repeat(width)}\n`.repeat(height) }), "a.txt");

  test("at 80×24, 21 rows stand beside the meters and what it says", () => {
    const app = playing({ pet: blockOf(20, 21), width: 80, height: 24, hello: "Hello from up here." });
    expect(app.text()).toMatchInlineSnapshot(`
      "

                             ✿
       MMMMMMMMMMMMMMMMMMMM ~ ~
       MMMMMMMMMMMMMMMMMMMM
       MMMMMMMMMMMMMMMMMMMM             ╭─────────────────────╮
       MMMMMMMMMMMMMMMMMMMM             ┤ Hello from up here. │
       MMMMMMMMMMMMMMMMMMMM             ╰─────────────────────╯
       MMMMMMMMMMMMMMMMMMMM
       MMMMMMMMMMMMMMMMMMMM
       MMMMMMMMMMMMMMMMMMMM
       MMMMMMMMMMMMMMMMMMMM
       MMMMMMMMMMMMMMMMMMMM
       MMMMMMMMMMMMMMMMMMMM
       MMMMMMMMMMMMMMMMMMMM
       MMMMMMMMMMMMMMMMMMMM
       MMMMMMMMMMMMMMMMMMMM
       MMMMMMMMMMMMMMMMMMMM
       MMMMMMMMMMMMMMMMMMMM
       MMMMMMMMMMMMMMMMMMMM
       MMMMMMMMMMMMMMMMMMMM             Buddy
       MMMMMMMMMMMMMMMMMMMM             Energy ■■■■■■■■··                     content
       MMMMMMMMMMMMMMMMMMMM             ♥♥♥♥♥♥♥···  Food ■■■■■·····             ¤ 100
       MMMMMMMMMMMMMMMMMMMM             q: Exit   f: Feed   p: Pat   g: Play   ?: Keys"
    `);
  });

  test.each([[80, 24], [42, 14], [60, 20]])("at %i×%i, none that fits is cut or written over", (width, height) => {
    for (const columns of [6, 30, width - 20, width - 2]) {
      for (let rows = 1; rows < height; rows++) {
        const app = playing({ pet: blockOf(columns, rows), width, height, hello: "I have a very great deal to say about all of this today." });
        expect([columns, rows, app.text().split("M").length - 1]).toEqual([columns, rows, columns * rows]);
        expect(app.text()).toContain("I have");
      }
    }
  });
});

test.each([join(ROOT, "sprites/stamps/frog.sprite"), shipped("mochi")])("in ASCII, colour pixels are solid colour (%#)", (pet) => {
  const [plain, usual] = ["ascii", "unicode"].map((charset) => playing({ pet, charset, width: 30, height: 18 }).grid());
  const cells = Array.from({ length: 30 * 18 }, (_, index) => [index % 30, Math.floor(index / 30)]).filter((cell) => "▀▄█".includes(usual.getChar(...cell)));
  expect(cells.length).toBeGreaterThan(40);
  for (const cell of cells) expect({ char: plain.getChar(...cell), ...plain.getStyle(...cell) }).toEqual({ char: "#", fg: expect.any(Number), bg: plain.getStyle(...cell).fg });
});
