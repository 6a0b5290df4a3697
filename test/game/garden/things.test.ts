import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { DrawingLoader } from "../../../src/game/garden/drawing-loader.js";
import { copyOfFile, drawingName, freeDrawingName, keepDrawing } from "../../../src/game/garden/drawings.js";
import { Garden } from "../../../src/game/garden/garden.js";
import { artOf, widthOf } from "../../../src/game/garden/things.js";
import { loadWishes } from "../../../src/game/garden/wish-list.js";
import { loadCatalog } from "../../../src/game/packs/catalog.js";
import { DEPTHS, newborn } from "../../../src/game/rules/state.js";
import { scratch } from "../../support/commands.js";

const [CATALOG, WISHES] = [loadCatalog(), loadWishes()];
const BOAT = CATALOG.find(({ use }) => use === "sail").id;
const having = (...ids) => ({ owned: ids, shown: ids });
const wide = (columns) => "x".repeat(columns);

function home(files = {}) {
  const folder = scratch(Object.fromEntries(Object.entries(files).map(([file, art]) => [`garden/${file}`, art])));
  vi.stubEnv("DOODLEBUDDY_HOME", folder);
  onTestFinished(() => vi.unstubAllEnvs());
  return (file) => join(folder, "garden", file);
}

/** A garden with these drawings out, and its plant far from the middle. */
function gardenWith(files = {}, { wish = "", isBirthday = false, artSet = "small", spots = {}, ...changes } = {}) {
  const path = home(files);
  const names = Object.keys(files);
  const state = {
    ...newborn(0),
    drawings: names.map((file) => ({ file, wish, day: "" })),
    shown: names.map((file) => `garden/${file}`),
    spots: { plant: { x: 500, depth: DEPTHS.back }, ...spots },
    ...changes,
  };
  const loader = new DrawingLoader();
  const garden = Object.assign(new Garden(CATALOG, WISHES, loader), { artSet });
  garden.update(state, isBirthday);
  return { garden, state, loader, path, drawings: names.map((file) => garden.find(`garden/${file}`)) };
}

const pictureOf = ({ sprite }) => sprite.frames[0].grid.toString();

describe("a drawing", () => {
  test("loses its margins", () => {
    expect(pictureOf(gardenWith({ "a.txt": "\n\n   /\\\n  /__\\  \n\n" }).drawings[0])).toBe(" /\\\n/__\\\n");
  });

  test("that is too large keeps its foot and its left side", () => {
    const [drawing] = gardenWith({ "a.txt": `top\n${"|\n".repeat(119)}foot${wide(396)}!` }).drawings;
    expect(pictureOf(drawing)).toBe(`${"|\n".repeat(119)}foot${wide(396)}\n`);
  });

  test("stands as near the middle as it can, a column clear of the pet and of the others, at the next depth in turn", () => {
    const { drawings } = gardenWith({ "a.txt": wide(4), "b.txt": wide(5), "c.txt": wide(4), "d.txt": wide(2) });
    expect(drawings.map(({ spot }) => spot)).toEqual([
      { x: -12, depth: DEPTHS.middle },
      { x: 13, depth: DEPTHS.back },
      { x: -17, depth: DEPTHS.front },
      { x: 18, depth: DEPTHS.middle },
    ]);
  });

  test("of something that flies is in the air, above whatever is on the ground, and is spoken of as its wish says", () => {
    const wish = WISHES.find(({ sky }) => sky);
    const { drawings } = gardenWith({ "a.txt": wide(4) }, { wish: wish.id, spots: { plant: { x: -12, depth: DEPTHS.back } } });
    expect(drawings).toMatchObject([{ name: "a", spot: { x: -12, depth: DEPTHS.sky }, says: wish.later }]);
  });

  test("stays at its saved spot, to the nearest column and depth", () => {
    const { drawings } = gardenWith({ "a.txt": "a" }, { spots: { "garden/a.txt": { x: 2.6, depth: 0.6 } } });
    expect(drawings[0].spot).toEqual({ x: 3, depth: 1 });
  });

  test("keeps its last good picture while its file is broken, and goes with its file", () => {
    const { garden, state, loader, path } = gardenWith({ "a.txt": "good" });
    const after = (change) => {
      change(path("a.txt"));
      loader.generation++;
      garden.update(state, false);
      const drawing = garden.find("garden/a.txt");
      return { picture: drawing && pictureOf(drawing), error: garden.error };
    };
    expect(after((file) => writeFileSync(file, "@sprite\nloops: often\n"))).toEqual({ picture: "good\n", error: expect.stringContaining("a.txt:2: ") });
    expect(after((file) => writeFileSync(file, "mended"))).toEqual({ picture: "mended\n", error: undefined });
    expect(after(rmSync)).toEqual({ picture: undefined, error: undefined });
    expect(after(mkdirSync)).toEqual({ picture: undefined, error: undefined });
  });

  test("that is broken but put away is not complained of", () => {
    expect(gardenWith({ "a.txt": "@sprite\nloops: often\n" }, { shown: [] }).garden.error).toBeUndefined();
  });
});

describe("the garden", () => {
  test("has the plant at its home until it is moved, and the cake only on a birthday", () => {
    const { garden } = gardenWith({}, { isBirthday: true, spots: { plant: undefined } });
    expect(garden.things).toMatchObject([{ id: "plant", spot: { x: 17, depth: DEPTHS.back } }, { id: "birthday-cake", spot: { depth: DEPTHS.front } }]);
    expect(garden.find("birthday-cake").spot.x).toBe(-Math.max(16, 10 + Math.ceil(garden.find("birthday-cake").room / 2)));
    expect(gardenWith().garden.things.map(({ id }) => id)).toEqual(["plant"]);
  });

  test("holds toys and scenery, out or put away, but no hats", () => {
    const { garden } = gardenWith({}, { owned: ["top-hat", "ball", "pond"], shown: ["top-hat", "pond"] });
    expect(garden.things.map(({ id }) => id)).toEqual(["plant", "ball", "pond"]);
    expect(garden.out.map(({ id }) => id)).toEqual(["plant", "pond"]);
  });

  test.each([["small", "scene/plant-2", "shop"], ["low", "painted", "shop"], ["painted", "painted", "painted"]])("shows the %s pictures", (artSet, plant, ball) => {
    const { garden } = gardenWith({}, { ...having("ball"), artSet, careDays: 2 });
    expect(garden.find("plant").sprite).toBe(plant === "painted" ? artOf("plant-2", "painted") : artOf("plant-2", "small", "scene"));
    expect(garden.find("ball").sprite).toBe(artOf("ball", ball === "shop" ? "small" : "painted"));
  });

  test("reaches 26 columns each way, or 12 past its outermost things", () => {
    const rangeWith = (x) => gardenWith({ "a.txt": wide(6) }, { spots: { plant: { x: 0, depth: 2 }, "garden/a.txt": { x, depth: 0 } } }).garden.range;
    expect([0, 40, -40].map(rangeWith)).toEqual([{ from: -26, to: 26 }, { from: -26, to: 55 }, { from: -55, to: 26 }]);
  });

  test("leaves a toy where the pet left it, until something is moved or put away", () => {
    const { garden, state } = gardenWith({}, { ...having("ball"), spots: { ball: { x: 30, depth: 0 } } });
    const after = (changes) => {
      garden.update(state, false);
      garden.strays.set("ball", { x: 1, depth: 0 });
      return [garden.update({ ...state, ...changes }, false), garden.positionOf(garden.find("ball")).x];
    };
    expect(after(structuredClone(state))).toEqual(["none", 1]);
    expect(after({ careDays: 7 })).toEqual(["changed", 1]);
    expect(after({ spots: { ...state.spots, ball: { x: 31, depth: 0 } } })).toEqual(["moved", 31]);
    expect(after({ spots: { ...state.spots, ball: { x: 30, depth: 1 } } })).toEqual(["moved", 30]);
    expect(after({ shown: [] })).toEqual(["moved", 30]);
  });

  test("asks to save the spots of new things, but not that of the cake", () => {
    const { garden, state } = gardenWith({}, { ...having("ball"), isBirthday: true });
    expect(garden.newcomers(state).map(({ id }) => id)).toEqual(["ball"]);
  });

  test("floats the boat on the pond while both are out", () => {
    const spots = { pond: { x: 60, depth: 1 }, [BOAT]: { x: -60, depth: 0 } };
    const boatWith = (...shown) => {
      const { garden } = gardenWith({}, { owned: ["pond", BOAT], shown, spots, artSet: "painted" });
      return { ...garden.positionOf(garden.find(BOAT)), leeway: garden.leewayOf(garden.find(BOAT)) };
    };
    const leeway = Math.floor((widthOf(artOf("pond", "painted")) - widthOf(artOf(BOAT, "painted"))) / 2.5);
    expect(boatWith("pond", BOAT)).toEqual({ x: 60 - leeway, depth: 1, leeway });
    expect(boatWith(BOAT)).toEqual({ x: -60, depth: 0, leeway: 3 });
    expect(boatWith("pond")).toEqual({ x: -60, depth: 0, leeway: 3 });
  });

  test.each([[BOAT, true], ["ball", false]])("whether %s may share its spot with the pond is %s", (id, shares) => {
    const alone = gardenWith({}, having(id)).garden.find(id).spot;
    const { spot } = gardenWith({}, { ...having(id, "pond"), spots: { pond: alone } }).garden.find(id);
    expect(spot.x === alone.x).toBe(shares);
  });
});

describe("the copy of a drawing", () => {
  test("has a name that no file has in any case, and that no drawing had", () => {
    home({ "Snail.txt": "a" });
    expect(freeDrawingName("snail", [{ file: "other.txt" }, { file: "SNAIL-2.sprite" }])).toBe("snail-3");
    expect(["#tag", "..", ""].map(drawingName)).toEqual(["-tag", "-", "doodle"]);
  });

  test("replaces the file of just that name before one in another case, and the same picture replaces nothing", () => {
    const path = home({ "A.sprite": "upper", "a.txt": "lower" });
    const copy = { extension: ".ans", bytes: Buffer.from("new") };
    const { file, replaced } = keepDrawing("a", copy);
    expect([file, readFileSync(replaced, "utf8"), readFileSync(path("a.txt"), "utf8")]).toEqual(["a.txt", "lower", "new"]);
    expect(keepDrawing("a", copy)).toEqual({ file: "a.txt", replaced: undefined });
  });

  test("may have blank frames, if not all are", () => {
    const path = home({ "a.sprite": "@sprite\n--- frame\n \n--- frame\nx\n" });
    expect(copyOfFile(path("a.sprite"), {}).extension).toBe(".sprite");
  });
});
