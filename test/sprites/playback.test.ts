import { describe, expect, test, vi } from "vitest";
import { Playback } from "../../src/sprites/playback.js";
import { parseSprite } from "../../src/sprites/read.js";
import { fillSlots, findSlot } from "../../src/sprites/slots.js";
import { rows } from "../support/screen.js";

const timed = (...times) => parseSprite(`@sprite\n${times.map((time) => `--- frame ${time}\nx\n`).join("")}`);

describe("playback", () => {
  test("follows the clock without drifting", () => {
    const playback = new Playback(timed("100ms", "50ms"), 1000, () => 0);
    const seen = [1099, 1110, 1150, 1260].map((now) => [playback.advance(now), playback.index, playback.deadline]);
    expect(seen).toEqual([[false, 0, 1100], [true, 1, 1150], [true, 0, 1250], [true, 1, 1300]]);
  });

  test("draws a range anew at each showing", () => {
    const random = vi.fn().mockReturnValueOnce(0).mockReturnValue(0.9999);
    const playback = new Playback(timed("1s..2s"), 0, random);
    expect(playback.deadline).toBe(1000);
    playback.advance(1000);
    expect(playback.deadline).toBe(3000);
  });

  test("finishes once, on its last frame", () => {
    const playback = new Playback(timed("100ms", "100ms"), 0, () => 0, { min: 2, max: 2 });
    const seen = [399, 400, 900].map((now) => [playback.advance(now), playback.index, playback.finished]);
    expect(seen).toEqual([[true, 1, false], [true, 1, true], [false, 1, true]]);
  });

  test("skips a year's sleep in a few steps, and survives a clock set back", () => {
    const random = vi.fn(() => 0.5);
    const playback = new Playback(timed("10ms..20ms", "5ms"), 0, random);
    playback.advance(3e10);
    expect(playback.deadline).toBeGreaterThan(3e10);
    expect(random.mock.calls.length).toBeLessThan(6);
    playback.advance(0);
    expect(playback.deadline).toBeLessThanOrEqual(20);
  });

  test("steps round either end", () => {
    const playback = new Playback(timed("1s", "2s", "3s"), 0, () => 0);
    playback.step(-1, 10);
    expect([playback.index, playback.deadline]).toEqual([2, 3010]);
    playback.step(2, 20);
    expect([playback.index, playback.deadline]).toEqual([1, 2020]);
  });
});

describe("a slot", () => {
  const sprite = parseSprite("@sprite\ncolor: red\nslot face: o o\n--- frame\n猫(o o)(o o)\n--- colors\n     g\n");
  const { grid } = sprite.frames[0];

  test("is found wherever its text stands", () => {
    expect(findSlot(sprite, grid, "face").map(({ x, width }) => [x, width])).toEqual([[3, 3], [8, 3]]);
    expect(findSlot(sprite, grid, "constructor")).toEqual([]);
  });

  test.each([["^", "猫( ^ )( ^ )"], ["12345", "猫(123)(123)"], ["ねこ", "猫(ね )(ね )"]])("fits %s to its width", (face, row) => {
    expect(rows(fillSlots(sprite, grid, { face }))).toEqual([row]);
  });

  test("keeps its colours, and leaves the frame alone", () => {
    const filled = fillSlots(sprite, grid, { face: "^w^" });
    expect([3, 4, 5].map((x) => filled.getStyle(x, 0).fg)).toEqual([1, 1, 2]);
    expect(rows(grid)).toEqual(["猫(o o)(o o)"]);
    expect(fillSlots(sprite, grid, { face: "o o", hat: "^" })).toBe(grid);
  });
});
