// The very lines that the commands print.
import { expect, test } from "vitest";
import { HOUR, newborn } from "../../../src/game/rules/state.js";
import { toSave } from "../../../src/game/save/save-format.js";
import { run, scratch } from "../../support/commands.js";

const buddy = (cwd, ...args) => run("buddy", args, { cwd });
const homeWith = (changes, files = {}) => scratch({ "home/save.json": JSON.stringify(toSave({ ...newborn(Date.now()), ...changes })), ...files });
const wordsOf = ({ stdout }) => stdout.replace(/^\(.*?\) /, "");

test("a meal says what it cost, and a pat how happy it is", () => {
  expect(wordsOf(buddy(homeWith({ fullness: 3.7 }), "feed"))).toBe("Buddy eats for 10 coins, with 90 left. Fullness 7/10.\n");
  expect(wordsOf(buddy(homeWith({ coins: 9 }), "feed"))).toBe("Buddy eats on the house. Fullness 8/10.\n");
  expect(wordsOf(buddy(homeWith({ happiness: 3.7 }), "pat"))).toBe("Buddy loves that. Happiness 6/10.\n");
});

test("a single coin that was earned is told of", () => {
  expect(buddy(homeWith({ seenAt: Date.now() - 1.5 * HOUR }), "pat").stdout).toMatch(/\nIt earned 1 coin while you were away\.\n$/);
});

test("the shop says where each thing is, and fails only for what cannot be paid for", () => {
  const cwd = homeWith({ coins: 0, owned: ["ball", "top-hat", "pond"], shown: ["top-hat", "pond"] });
  const lines = buddy(cwd, "shop").stdout.split("\n");
  const stateOf = (id) => lines.find((line) => line.startsWith(`${id} `)).split(/ {2,}/)[1];
  expect(["ball", "top-hat", "pond"].map(stateOf)).toEqual(["put away", "worn", "out"]);
  expect(buddy(cwd, "shop", "cake")).toMatchObject({ status: 1, stdout: expect.stringContaining("and Buddy has 0.") });
  expect(buddy(cwd, "shop", "ball")).toMatchObject({ status: 0, stdout: expect.stringContaining("is now out.") });
});

test("the list of pets cuts a large picture, centres a small one, and marks the one that is worn", () => {
  const cwd = homeWith({ pet: "zsmall" }, {
    "home/pets/zlarge/idle.txt": `\n${"  123456789012345678901234\n".repeat(9)}`,
    "home/pets/zlarge/pet.toml": 'description = "Large."',
    "home/pets/zsmall/idle.txt": "(oo)",
    "home/pets/zsmall/pet.toml": 'description = "Small."',
  });
  expect(buddy(cwd, "pets").stdout.split("\n").slice(-14, -2)).toEqual([
    " 1234567890123456789012",
    " 1234567890123456789012",
    " 1234567890123456789012",
    " 1234567890123456789012 zlarge",
    " 1234567890123456789012 Large.",
    " 1234567890123456789012",
    " 1234567890123456789012",
    " 1234567890123456789012",
    "",
    "          (oo)          zsmall (your pet)",
    "                        Small.",
    "",
  ]);
});

test("the tally of a simulation has each emotion's share, and what followed it", () => {
  const cwd = scratch({ "owl/idle.txt": "o", "owl/pet.toml": "[transitions]\ncontent = { happy = 1 }\nhappy = { content = 1 }\n" });
  expect(buddy(cwd, "simulate", "--pet", "owl", "--steps", "3").stdout.split("\n").sort()).toEqual([
    "",
    "content     66.7%  then happy 100%",
    "happy       33.3%  then content 100%",
  ]);
  expect(buddy(cwd, "simulate", "--pet", "owl", "--steps", "1").stdout).toBe("content      100%  then happy 100%\n");
});

test("a look is said to need a larger window as soon as its garden does not fit 80x24", () => {
  const needOf = (art) => run("buddy", ["adopt", "--pet", "-"], { input: art }).stdout.match(/of (\d+)x(\d+) for its garden/)?.slice(1).map(Number);
  const [width] = needOf("x".repeat(100));
  const [, height] = needOf("x\n".repeat(30));
  expect([180, 181].map((columns) => needOf("x".repeat(columns - width))?.[0])).toEqual([undefined, 81]);
  expect([54, 55].map((rows) => needOf("x\n".repeat(rows - height))?.[1])).toEqual([undefined, 25]);
});

test("the list of drawings says where each is", () => {
  const drawings = ["a.txt", "gone.txt", "away.txt"].map((file) => ({ file, wish: "", day: "2020-01-02" }));
  const cwd = homeWith({ drawings, shown: ["garden/a.txt"] }, { "home/garden/a.txt": "a", "home/garden/away.txt": "a" });
  expect(buddy(cwd, "place").stdout.split("\n").slice(0, 3)).toEqual([
    "a.txt     2020-01-02  out",
    "gone.txt  2020-01-02  its file is gone",
    "away.txt  2020-01-02  put away",
  ]);
  expect(buddy(scratch(), "place").stdout).toMatch(/^None of your drawings is in the garden yet/);
});
