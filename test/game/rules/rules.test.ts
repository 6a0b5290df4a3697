import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { seededRandom } from "../../../src/base/random.js";
import { defaultGraph } from "../../../src/game/packs/graph-file.js";
import { bed, buy, DAILY_CAP, feed, leave, pat, play, stageOf, visit, work } from "../../../src/game/rules/care.js";
import { EMOTIONS } from "../../../src/game/rules/emotions.js";
import { flawsOf, nextEmotion, reasonFor } from "../../../src/game/rules/graph.js";
import { HOUR, MINUTE, newborn } from "../../../src/game/rules/state.js";
import { advance, isAsleep } from "../../../src/game/rules/vitals.js";
import { applyChange } from "../../../src/game/save/store.js";
import { at } from "../support.js";

const when = (now, needs = true) => ({ now, needs });
const after = (state, now, ...changes) => changes.reduce((pet, change) => applyChange(pet, change, when(now)), advance(state, when(now)));
const vitals = ({ energy, happiness, fullness }) => [energy, happiness, fullness].map((vital) => Number(vital.toFixed(6)));
const graph = defaultGraph();

function shares(pet, from = undefined, steps = 20_000) {
  const random = seededRandom(1);
  const counts = Object.fromEntries(EMOTIONS.map((emotion) => [emotion, 0]));
  for (let step = 0, emotion = "content"; step < steps; step++) {
    emotion = nextEmotion(graph, from ?? emotion, pet, false, random);
    counts[emotion] += 1 / steps;
  }
  return counts;
}

describe("the emotion graph", () => {
  const neutral = { energy: 6, happiness: 6, fullness: 6 };

  test("leads from creative as designed", () => {
    expect(shares(neutral, "creative")).toMatchObject({
      happy: expect.closeTo(0.34, 1.7), playful: expect.closeTo(0.27, 1.7), creative: expect.closeTo(0.15, 1.7), curious: expect.closeTo(0.24, 1.7),
    });
  });

  test("has no trap, and reaches all but eating unaided", () => {
    expect(flawsOf(graph)).toEqual({ traps: [], unreachable: [] });
    expect(Object.entries(shares(neutral)).filter(([, share]) => share === 0).map(([emotion]) => emotion)).toEqual(["eating"]);
  });

  test("makes an ignored pet visibly different from one that is visited once a day", () => {
    let ignored = newborn(at(18));
    let tended = after(ignored, at(18), feed, pat);
    for (let day = 2; day < 30; day++) {
      const arriving = after(tended, at(18, day));
      expect(Math.min(...vitals(arriving))).toBeGreaterThan(4);
      tended = after(arriving, at(18, day), feed, pat);
      ignored = after(ignored, at(18, day));
    }
    const low = (pet) => Object.entries(shares(pet)).filter(([emotion]) => /empty|sad|lonely|frustrated|anxious|bored/.test(emotion)).reduce((sum, [, share]) => sum + share, 0);
    expect(low(tended)).toBeLessThan(0.1);
    expect(low(ignored)).toBeGreaterThan(0.7);
    expect([reasonFor("empty", ignored, false), reasonFor("empty", tended, false), reasonFor("tired", tended, true)]).toEqual(["hungry", undefined, "up late"]);
    expect([stageOf(tended), stageOf(ignored), ignored.coins]).toEqual([4, 1, 100]);
  });
});

describe("time", () => {
  test("passes at the same rates open or closed", () => {
    fc.assert(fc.property(fc.nat(23), fc.array(fc.nat(3 * HOUR), { maxLength: 10 }), (hour, steps) => {
      const born = newborn(at(hour));
      const open = steps.reduce((pet, step) => advance(pet, when(pet.updatedAt + step)), born);
      expect(vitals(open)).toEqual(vitals(advance(born, when(open.updatedAt))).map((vital) => expect.closeTo(vital, 4)));
    }));
  });

  test("a year away counts as a day or so, and ends with a greeting", () => {
    const full = { ...newborn(at(12)), fullness: 10, meals: 7 };
    expect(after(full, at(12, 366), visit("content"))).toMatchObject({ fullness: expect.closeTo(6.2, 0), meals: 7, last: { kind: "greeted" } });
  });

  test("a clock set back, or another time zone, does no harm", () => {
    const napping = after(newborn(at(12, 20)), at(12, 20), bed);
    const back = after(napping, at(12));
    expect(vitals(back)).toEqual(vitals(napping));
    expect(isAsleep(back, when(at(14)))).toBe(false);
    onTestFinished(() => vi.unstubAllEnvs());
    vi.stubEnv("TZ", "Pacific/Kiritimati");
    expect(after(back, back.updatedAt)).toEqual(back);
  });

  test("a clock that goes back a day and returns costs nothing, and gains no day of care", () => {
    const pet = after(newborn(at(10, 2)), at(10, 2), pat);
    const back = after(after(pet, at(10, 1), pat), at(10, 2), pat);
    expect([back.fullness, back.careDays]).toEqual([pet.fullness, 1]);
  });

  test("it sleeps at night, can be woken, and dozes off again", () => {
    const pet = newborn(at(12));
    expect([22, 23, 6, 7].map((hour) => isAsleep(pet, when(at(hour, 2))))).toEqual([false, true, true, false]);
    const woken = after(pet, at(2, 2), bed);
    expect([isAsleep(woken, when(at(2, 2) + MINUTE)), isAsleep(woken, when(at(3, 2)))]).toEqual([false, true]);
  });

  test("a pet without needs wants for nothing, and never declines a meal", () => {
    const pet = applyChange({ ...newborn(at(1)), fullness: 10, happiness: 0 }, feed, when(at(20, 9), false));
    expect([Math.min(...vitals(pet)) >= 8, pet.meals]).toEqual([true, 1]);
  });
});

describe("coins", () => {
  const now = at(12);
  const pet = newborn(now);

  test("a meal costs 10, is free for a pet that is broke, and is declined by a full one", () => {
    expect(after(pet, now, feed)).toMatchObject({ coins: 90, meals: 1, fullness: 8 });
    expect(after({ ...pet, coins: 4 }, now, feed)).toMatchObject({ coins: 4, meals: 1, fullness: 8 });
    expect(after({ ...pet, fullness: 10 }, now, feed)).toMatchObject({ coins: 100, meals: 0, last: { kind: "declined" } });
  });

  test("the exact price buys a meal or a ware, and a coin less does not", () => {
    const ball = buy({ id: "ball", kind: "toy", price: 30 }, []);
    expect(after({ ...pet, coins: 10 }, now, feed)).toMatchObject({ coins: 0, last: { kind: "fed", coins: -10 } });
    expect(after({ ...pet, coins: 30 }, now, ball)).toMatchObject({ coins: 0, owned: ["ball"], last: { kind: "bought", item: "ball" } });
    expect(after({ ...pet, coins: 29 }, now, ball)).toMatchObject({ coins: 29, owned: [], last: { kind: "short", item: "ball" } });
  });

  test("earnings have a daily cap", () => {
    const rich = after(pet, now, play(25), ...Array(50).fill(work("a")));
    expect(rich.coins).toBe(100 + DAILY_CAP);
    expect(after(rich, at(12, 2), work("a")).coins).toBeGreaterThan(rich.coins);
  });

  test("two screens earn no more than one", () => {
    expect(after(pet, now, work("a"), work("b"), work("a"), work("b")).coins).toBe(after(pet, now, work("a"), work("a")).coins);
  });

  test("one hat is worn at a time, and nothing is bought twice or on credit", () => {
    const hat = (id, price) => buy({ id, kind: "hat", price }, ["a", "b", "c"]);
    expect(after(pet, now, hat("a", 40), hat("b", 40), hat("c", 40), hat("a", 40))).toMatchObject({ coins: 20, owned: ["a", "b"], shown: ["a"] });
  });
});

describe("care", () => {
  const now = at(12);
  const pet = newborn(now);

  test("a nap lasts an hour", () => {
    const napping = after(pet, now, bed);
    expect([isAsleep(napping, when(now + HOUR - 1)), isAsleep(napping, when(now + HOUR)), napping.last]).toMatchObject([true, false, { kind: "slept", count: 1 }]);
  });

  test("a game cheers and tires it, and only a better score is the best", () => {
    const played = after(pet, now, play(9));
    expect([vitals(played), played.bestScore, after(played, now, play(4)).bestScore]).toEqual([[7.5, 9, 5], 9, 9]);
  });

  test("a treat is eaten and paid for each time, and never owned", () => {
    const cake = buy({ id: "cake", kind: "treat", price: 15 }, []);
    const fed = after(pet, now, cake);
    expect([vitals(fed), fed.owned, fed.last.item, after(fed, now, cake).coins]).toEqual([[8, 9, 6], [], "cake", 70]);
  });

  test("what it owns is put away and brought out for free, and a hat leaves the toys out", () => {
    const item = (id, kind) => buy({ id, kind, price: 10 }, ["cap", "bow"]);
    const shown = (...changes) => after(pet, now, item("cap", "hat"), item("ball", "toy"), item("kite", "toy"), ...changes);
    expect([shown(), shown(item("ball", "toy")), shown(item("bow", "hat"))].map((state) => [state.coins, ...state.shown])).toEqual([
      [70, "kite", "ball", "cap"], [70, "kite", "cap"], [60, "bow", "kite", "ball"],
    ]);
  });

  test("it earns a coin for each whole hour away, up to a day's worth", () => {
    const coinsAfter = (hours) => after(pet, now + hours * HOUR, visit("content")).coins - 100;
    expect([0.9, 1, 5.5, 99].map(coinsAfter)).toEqual([0, 1, 5, 24]);
    expect(after(pet, now + 0.9 * HOUR, visit("sad"))).toMatchObject({ emotion: "sad", last: { kind: "born" } });
  });

  test("a screen that closes hands its job on, but not that of another", () => {
    const coins = (closing) => after(pet, now, work("a"), leave(closing, "happy"), work("b")).coins;
    expect([coins("a"), coins("c"), after(pet, now, leave("a", "sad")).emotion]).toEqual([106, 103, "sad"]);
  });

  test("a clock that was far ahead is not waited for", () => {
    const ahead = after(newborn(at(12, 20)), at(12, 20), play(60));
    const back = after(ahead, now, play(5));
    expect([back.updatedAt, back.coins, back.careDay]).toEqual([now, 165, "2030-06-01"]);
  });
});
