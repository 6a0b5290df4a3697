import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { loadWishes } from "../../../src/game/garden/wish-list.js";
import { loadCatalog } from "../../../src/game/packs/catalog.js";
import { loadPack } from "../../../src/game/packs/pack.js";
import { outdoorsAt } from "../../../src/game/rules/calendar.js";
import { addDrawing } from "../../../src/game/rules/garden.js";
import { fromSave } from "../../../src/game/save/save-format.js";
import { buddyKeymap } from "../../../src/game/screen/keys.js";
import { lightnessOf } from "../../../src/grid/color.js";
import { Renderer } from "../../../src/index.js";
import { click, drag, KEY, press, ROOT, release, scratch } from "../../support/commands.js";
import { cellsOf } from "../../support/screen.js";
import { at, playing, shipped } from "../support.js";

const THINGS = loadCatalog().filter(({ kind }) => kind === "toy" || kind === "scenery").map(({ id }) => id);
const having = (...ids) => ({ owned: ids, shown: ids });
const plainPet = () => join(scratch({ "cat.txt": " n_n\n(o o)\n" }), "cat.txt");
const STAGE = { x: 1, y: 3, width: 78, height: 19 };

/** A pet at 80×24, with these files in its garden. */
function garden({ drawings = {}, state = {}, ...options } = {}) {
  const home = scratch(Object.fromEntries(Object.entries(drawings).map(([file, art]) => [`garden/${file}`, art])));
  vi.stubEnv("DOODLEBUDDY_HOME", home);
  onTestFinished(() => vi.unstubAllEnvs());
  const files = Object.keys(drawings);
  const shown = [...(state.shown ?? []), ...files.map((file) => `garden/${file}`)];
  const app = playing({ width: 80, height: 24, pet: plainPet(), state: { drawings: files.map((file) => ({ file, wish: "", day: "2030-05-01" })), ...state, shown }, ...options });
  return Object.assign(app, {
    path: (file) => join(home, "garden", file),
    /** Waits until the screen shows something, for so many seconds at most. */
    until(wanted, seconds = 20) {
      const isThere = () => (typeof wanted === "function" ? wanted() : app.text().match(wanted));
      for (let step = 0; step < seconds * 5 && !isThere(); step++) app.wait(200);
      expect(Boolean(isThere()), `no ${wanted} in\n${app.text()}`).toBe(true);
    },
  });
}

const stageOf = (app) => cellsOf(app.grid().view(STAGE)).flat();
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

describe("the painted stage", () => {
  test("has a sky for each part of the day, and ground for each season", () => {
    const colorAt = (time, y, paint) => garden({ time, paint }).grid().getStyle(30, y).bg;
    for (const paint of ["truecolor", "256"]) {
      const skies = [6, 12, 19, 23].map((hour) => colorAt(at(hour), 6, paint));
      expect(new Set(skies).size).toBe(4);
      expect(lightnessOf(skies[1]) - lightnessOf(skies[3])).toBeGreaterThan(100);
      expect(new Set([0, 3, 6, 9].map((month) => colorAt(new Date(2030, month, 1, 6).getTime(), 16, paint))).size).toBeGreaterThanOrEqual(3);
    }
  });

  test("with 256 colours uses none that a theme changes, and none that the terminal lacks", () => {
    for (const hour of [5, 12, 18, 22]) {
      const colors = stageOf(garden({ paint: "256", time: at(hour), pet: shipped("buddy"), state: having(...THINGS) })).flatMap(({ fg, bg }) => [bg, fg ?? bg]);
      expect(colors.filter((color) => !(color >= 16 && color < 256))).toEqual([]);
    }
  });

  test("puts a pet of lines on paper, the same by night as by day", () => {
    const faces = [12, 22].map((hour) => {
      const app = garden({ paint: "256", time: at(hour) });
      const [x, y] = app.find("(o o)");
      return cellsOf(app.grid().view({ x, y, width: 5, height: 1 }))[0].map((cell) => (cell.char === " " ? { bg: cell.bg } : cell));
    });
    expect(faces[0].map(({ bg }) => bg)).toEqual([230, 230, 230, 230, 230]);
    expect([lightnessOf(faces[0][0].fg) < 60, faces[1]]).toEqual([true, faces[0]]);
  });

  test("gives dark pixel art a light edge, and enlarges it with the window", () => {
    const pet = scratch({ "idle.sprite": `@sprite\ncolor: 52\n--- frame\n${"████████████\n".repeat(7)}` });
    const sizes = [[80, 24], [160, 44]].map(([width, height]) => {
      const rows = cellsOf(garden({ pet, width, height, paint: "256", time: at(22), reducedMotion: true }).grid()).filter((row) => row.some(({ bg }) => bg === 52));
      const middle = rows[2].map(({ bg }) => bg);
      return [middle.filter((bg) => bg === 52).length, rows.length, middle[middle.indexOf(52) - 1]];
    });
    expect(sizes).toEqual([[12, 7, 230], [24, 14, 230]]);
  });

  test("outlines a green drawing on the grass, and not a red one", () => {
    const outlines = ["71", "196"].map((color) => {
      const app = garden({ paint: "256", reducedMotion: true, drawings: { "blob.sprite": `@sprite\ncolor: ${color}\n--- frame\n████\n████` } });
      return cellsOf(app.grid()).some((row) => row.some(({ bg }, x) => bg === 236 && row[x + 1].bg === Number(color)));
    });
    expect(outlines).toEqual([true, false]);
  });

  test("leaves the pet far brighter than the night", () => {
    const app = garden({ paint: "truecolor", time: at(22), pet: shipped("buddy"), state: having(...THINGS) });
    const body = cellsOf(app.grid().view({ x: 33, y: 15, width: 13, height: 5 })).flat();
    expect(mean(body.map(({ bg }) => lightnessOf(bg))) - mean(stageOf(app).map(({ bg }) => lightnessOf(bg)))).toBeGreaterThan(60);
  });

  test("keeps the frame, the meters and three rows of ground at 42×14", () => {
    const [painted, lines] = ["256", undefined].map((paint) => garden({ paint, width: 42, height: 14 }).screen());
    expect([...painted.slice(0, 3), ...painted.slice(9)]).toEqual([...lines.slice(0, 3), ...lines.slice(9)]);
  });

  test("has no stars left in the morning", () => {
    const app = garden({ paint: "256", time: at(22), state: { awakeUntil: 0 } });
    const stars = () => app.screen().slice(3, 12).join().match(/[·•+]/g)?.length ?? 0;
    const atNight = stars();
    app.wait(11 * 3_600_000);
    expect([atNight > 5, stars()]).toEqual([true, 0]);
  });

  test("is still with reduced motion, also in the rain", () => {
    const time = new Date(2030, 9, 4, 9).getTime();
    const frames = (reducedMotion) => {
      const app = garden({ time, paint: "256", reducedMotion, state: having(...THINGS) });
      return new Set([1, 2, 3, 4, 5].map(() => [app.wait(2000), JSON.stringify(stageOf(app))][1])).size;
    };
    expect([outdoorsAt(time, { bornAt: time }, false).weather, frames(true), frames(false)]).toEqual(["rain", 1, 5]);
  });

  test("sends under 5 kB a second, full and in the rain", () => {
    const app = garden({ time: new Date(2030, 9, 4, 9).getTime(), paint: "truecolor", pet: shipped("buddy"), state: having(...THINGS) });
    const renderer = new Renderer();
    let bytes = 0;
    while (app.now < 1_200_000) {
      app.wait(Math.max(1, app.view.deadline - app.now));
      bytes += renderer.render(app.grid()).length;
    }
    expect(bytes / 1200).toBeLessThan(5000);
  });

  test("fails at no size, with no keys and no mouse, and leaves no hole", () => {
    const packs = ["buddy", "cat", "inch"].map(shipped);
    const cell = fc.tuple(fc.constantFrom(click, press, drag, release), fc.nat(100), fc.nat(30)).map(([kind, x, y]) => kind(x, y));
    const input = fc.oneof(fc.constantFrom(..."fpgbatuxw \t\r", KEY.left, KEY.right, KEY.up, KEY.down, KEY.escape), cell, fc.tuple(fc.nat(170), fc.nat(50)));
    fc.assert(fc.property(fc.constantFrom(...packs), fc.constantFrom("256", undefined), fc.array(input, { minLength: 10, maxLength: 30 }), (pet, paint, inputs) => {
      const app = garden({ pet, paint, state: having(...THINGS), drawings: { "wide.txt": "日本\n(語)", "tall.txt": "|\n".repeat(60) } });
      for (const each of inputs) {
        if (typeof each === "string") app.type(each);
        else [app.width, app.height] = each;
        app.wait(300);
      }
      [app.width, app.height] = [80, 24];
      app.type(KEY.escape);
      expect(stageOf(app).some(({ bg }) => bg === undefined)).toBe(paint === undefined);
      expect(app.store.state.owned).toEqual(THINGS);
    }), { numRuns: 25 });
  });
});

describe("large art", () => {
  const pet = (files) => scratch({ "idle.txt": "small", "idle.large.txt": "LARGE\n".repeat(8), ...files });

  test("shows where there is room for it, and learns the same tricks", () => {
    const folder = pet({ "hop.sprite": "@sprite\nwhen: happy\n--- frame\nhop", "hop.large.sprite": "@sprite\nwhen: happy\n--- frame\nHOP", "pet.toml": "[learn]\nhop = 2" });
    const app = garden({ pet: folder, height: 16, state: { careDays: 1 } });
    expect(app.text()).toContain("small");
    app.height = 24;
    expect([app.text().includes("LARGE"), app.text().includes("small")]).toEqual([true, false]);
    app.type("p");
    app.until("HOP");
    expect([...loadPack(folder).lessons]).toEqual([["hop", 2]]);
  });

  test.each(["buddy", "cat", "dog", "earl", "inch", "mochi"])("of %s has every animation, and tricks", (name) => {
    const pack = loadPack(shipped(name));
    const acts = ({ animations }) => animations.map(({ name, roles, learnedAfter }) => [name, roles, learnedAfter].join()).sort();
    expect(acts(pack.large)).toEqual(acts(pack));
    expect(pack.lessons.size).toBeGreaterThanOrEqual(3);
  });
});

describe("things", () => {
  test("stay where they are when another is bought, and when the window changes", () => {
    const app = garden({ state: having(...THINGS.filter((id) => id !== "ball")), drawings: { "a.txt": "AAAAAAAAAA", "b.txt": "BBBBBBBBBB" } });
    const before = app.store.state.spots;
    app.type("s", KEY.down.repeat(9), KEY.enter);
    app.width = 50;
    app.wait(5000);
    app.grid();
    const { ball, ...others } = app.store.state.spots;
    expect([others, ball.depth]).toEqual([before, 0]);
    expect(new Set(Object.values(before).map(({ depth }) => depth)).size).toBe(3);
  });

  test("can all be seen by looking along the garden, also in the smallest window and while it sleeps", () => {
    const names = Array.from({ length: 12 }, (_, index) => `<thing-${index}>`);
    const app = garden({ width: 42, height: 14, time: at(2), state: { ...having(...THINGS), awakeUntil: 0 }, drawings: Object.fromEntries(names.map((name, index) => [`${index}.txt`, name])) });
    const seen = [...Array(25).fill(KEY.left), ...Array(50).fill(KEY.right)].map((key) => [app.type(key), app.wait(600), app.text()][2]).join();
    expect([names.filter((name) => !seen.includes(name)), app.screen()[1].includes("sleeping")]).toEqual([[], true]);
  });

  test("of a save from the first release are all there", () => {
    const state = fromSave(JSON.parse(readFileSync(join(ROOT, "test/fixtures/release-1.0/save-v1.json"), "utf8")), "save.json");
    const app = garden({ state, time: state.updatedAt });
    expect([app.text().includes("▀██▀"), app.store.state.owned, Object.keys(app.store.state.spots)]).toEqual([true, state.owned, ["plant", "ball"]]);
  });

  test("are used: it sails the boat on the pond, and warms itself at the fire", () => {
    const app = garden({ state: having("pond", "boat", "campfire") });
    const saysOf = (id) => new RegExp(loadCatalog().find((item) => item.id === id).says.map((line) => line.slice(0, 5)).join("|"));
    app.until(saysOf("boat"), 3000);
    const { life } = app.view.behavior;
    const offsets = Array.from({ length: 12 }, () => [app.wait(500), life.boat && life.spot().x - app.store.state.spots.pond.x][1]);
    expect(new Set(offsets.filter((offset) => Math.abs(offset) <= 2)).size).toBeGreaterThan(3);
    app.until(saysOf("campfire"), 3000);
    expect(Math.abs(life.spot().x - app.store.state.spots.campfire.x)).toBeLessThan(9);
  });

  test("it goes to bed in the cottage, and is found there", () => {
    const app = garden({ state: having("cottage") });
    app.type("b");
    app.wait(10_000);
    for (const each of [app, garden({ time: at(2), state: { ...having("cottage"), awakeUntil: 0 } })]) {
      const [[roof, top], [face, row]] = [each.find("▄█████▀▄"), each.find("(- -)")];
      expect([face - roof, row - top]).toEqual([1, 3]);
    }
  });
});

test("it sleeps beside a cottage that it would hide", () => {
  const app = garden({ width: 60, height: 16, pet: shipped("buddy"), time: at(2), state: { ...having("cottage"), awakeUntil: 0 } });
  expect(app.text()).toMatch(/▄██████████▄[\s\S]*█▀▀██▀▀███/);
});

describe("playing", () => {
  test.each([["a key", () => ["t"]], ["a click", () => [click(70, 8)]], ["a drag", (app) => [press(...app.find("▀██▀")), drag(60, 10), release(60, 10)]]])("%s throws the ball, and it brings it back", (_, keys) => {
    const app = garden({ state: { ...having("ball"), happiness: 5 } });
    const [home] = app.find("n_n");
    app.type(...keys(app));
    app.until(() => Math.abs(app.find("n_n")[0] - home) > 15);
    app.until(/dropped this|Again!|Got it!|over there/);
    expect([app.view.behavior.animator.spot.x, Math.round(app.store.state.happiness)]).toEqual([0, 6]);
  });

  test("without a ball it says where to get one", () => {
    const app = garden();
    app.type("t");
    expect(app.text()).toContain("ball in the shop");
  });

  test("it is picked up and put down by key and by mouse", () => {
    const app = garden();
    const [x, y] = app.find("n_n");
    app.type("G", KEY.up, KEY.right, KEY.right);
    app.wait(20_000);
    expect([app.find("n_n"), app.screen().at(-1)]).toEqual([[x + 4, y - 3], expect.stringContaining("Put down")]);
    app.type(KEY.enter, press(x + 4, y));
    app.wait(300);
    app.type(press(x + 4, y), drag(x - 10, y - 5));
    expect(app.find("n_n")).toEqual([x - 10, y - 5]);
    app.type(release(x - 10, y - 5));
    app.wait(200);
    expect(app.find("n_n")).toEqual([x - 10, y]);
  });

  test("on its birthday it says so, and wears a hat", () => {
    const [usual, party] = [2, 1].map((day) => garden({ state: { bornAt: new Date(2028, 5, day).getTime() } }));
    const above = (app) => app.screen()[app.find("n_n")[1] - 1].charAt(app.find("n_n")[0] + 1);
    expect([above(usual), above(party) !== " ", party.text().includes("-V--V-")]).toEqual([" ", true, true]);
    party.until(/birthday|year older|Flags/);
  });
});

describe("drawings", () => {
  test("play, follow their files, and keep their last good picture", () => {
    const app = garden({ drawings: { "snail.sprite": "@sprite\n--- frame 1s\n@_one\n--- frame 1s\n@_two" } });
    app.until("@_two");
    const save = (content) => {
      if (content) writeFileSync(app.path("snail.sprite"), content);
      else rmSync(app.path("snail.sprite"));
      app.drawings.generation++;
      app.view.refresh();
      app.wait(50);
      return app.text();
    };
    expect(save("@_three")).toContain("@_three");
    expect(save("@sprite\nloops: often\n--- frame\nx")).toMatch(/@_three[\s\S]*snail.sprite:2:/);
    expect(save()).not.toMatch(/@_|snail.sprite/);
  });

  test("are moved and put away by key, with undo, and nothing is deleted", () => {
    const app = garden({ drawings: { "fish.txt": "><>" }, reducedMotion: true });
    const [x, y] = app.find("><>");
    app.type("a", KEY.left, "H", KEY.up);
    expect([app.find("><>"), app.screen()[1].includes("fish, at the back")]).toEqual([[x - 9, y - 1], true]);
    app.type(" ", KEY.enter);
    expect([app.text().includes("><>"), readFileSync(app.path("fish.txt"), "utf8")]).toEqual([false, "><>"]);
    app.type("a", " ", KEY.up, "u", KEY.enter);
    expect(app.find("><>")).toEqual([x - 9, y - 1]);
  });

  test("are dragged, also into the air", () => {
    const app = garden({ drawings: { "fish.txt": "><>" }, reducedMotion: true });
    const [x, y] = app.find("><>");
    app.type("a", press(x + 1, y), drag(60, 11));
    expect(app.find("><>")).toEqual([59, 11]);
    app.type(release(60, 11), KEY.enter);
    expect(app.store.state.spots["garden/fish.txt"]).toEqual({ x: 21, depth: 3 });
  });

  test("a wish is asked for, granted, spoken of later, and kept in the album", () => {
    const [fish] = loadWishes();
    const app = garden({ drawings: { "fish.txt": "><>" }, state: { drawings: [] } });
    app.until("Would you draw me a fish");
    app.type("d");
    expect(app.view.commission).toEqual({ wish: fish });
    app.view.result = undefined;
    app.store.apply(addDrawing("fish.txt", "fish"), { now: at(10) + app.now, needs: true });
    app.view.resume(undefined, app.now);
    app.until(fish.thanks);
    app.until(new RegExp(fish.later.join("|")), 3000);
    app.type("w");
    expect(app.text()).toMatch(/Album: 1 of \d\d wishes[\s\S]*a fish {2}2030-06-01 .*><>[\s\S]*new wish tomorrow/);
  });
});

test("a config that unbinds a key of the game of catch still does, though the key has a use in the garden now", () => {
  const keymap = buddyKeymap();
  for (const key of ["a", "d", "l"]) keymap.bind(key, "None");
  expect([keymap.keysOf("Left", "game"), keymap.keysOf("Right", "game")]).toEqual([["Left", "h"], ["Right", "l"]]);
});
