// Just how much each thing does to a pet, and on which side of each limit.
import { describe, expect, test } from "vitest";
import { outdoorsAt } from "../../../src/game/rules/calendar.js";
import { bed, buy, collect, dayOf, feed, pat, pay, play, stageOf, tended, visit, work } from "../../../src/game/rules/care.js";
import { CatchGame } from "../../../src/game/rules/catch-game.js";
import { addDrawing, fetched, keepSpots, moveThing, roused, setOut, wishOf, withDrawingsRenamed } from "../../../src/game/rules/garden.js";
import { nextEmotion, reasonFor, simulate, unmetNeed } from "../../../src/game/rules/graph.js";
import { ageOf, describeAge, milestonesOf } from "../../../src/game/rules/growth.js";
import { react, reactionAt } from "../../../src/game/rules/reactions.js";
import { DEPTHS, HOUR, isPetName, isPlainFileName, MINUTE, newborn, parseName } from "../../../src/game/rules/state.js";
import { emotionAt, statusHoldsUntil, statusLine, statusOf } from "../../../src/game/rules/status.js";
import { adjust, advance, hourOf, isAsleep } from "../../../src/game/rules/vitals.js";
import { at } from "../support.js";

const now = at(12);
const NOON = { now, needs: true };
const pet = (changes = {}) => ({ ...newborn(now), energy: 5, happiness: 5, fullness: 5, ...changes });
const vitalsOf = ({ energy, happiness, fullness }) => [energy, happiness, fullness].map((vital) => Number(vital.toFixed(6)));

test("a newborn is rested, a little hungry, has 100 coins, and has done nothing yet", () => {
  expect(newborn(now)).toMatchObject({
    energy: 8, happiness: 7, fullness: 5, coins: 100, awakeUntil: now + HOUR, asleepUntil: 0,
    meals: 0, pats: 0, careDays: 0, toldDays: 0, earned: 0, bestScore: 0, last: { count: 0, coins: 0 },
  });
});

test.each([
  ["a meal", feed, [5.5, 5.5, 8], "eating", -10],
  ["a pat", pat, [5, 7, 5], "loving", 0],
  ["a game", play(4), [4.5, 7, 5], "playful", 4],
  ["a treat", buy({ id: "cake", kind: "treat", price: 7 }, []), [5, 7, 6], "eating", -7],
  ["a toy", buy({ id: "ball", kind: "toy", price: 7 }, []), [5, 5, 5], "excited", -7],
  ["fetching", fetched, [4.9, 6, 5], "playful", 0],
  ["being picked up", roused, [5, 5, 5], "curious", 0],
  ["a drawing", addDrawing("a.txt"), [5, 7, 5], "excited", 0],
  ["a wish", addDrawing("a.txt", "fish"), [5, 9, 5], "excited", 0],
])("what %s does", (_, change, vitals, emotion, coins) => {
  const after = change(pet({ awakeUntil: 0, asleepUntil: now + 1, reaction: "fail" }), NOON);
  expect(vitalsOf(after)).toEqual(vitals);
  expect(after).toMatchObject({ emotion, coins: 100 + coins, careDays: 1, reaction: "", asleepUntil: 0, awakeUntil: now + 30 * MINUTE });
});

test("each event is counted once, and says what it was about", () => {
  const ball = { id: "ball", kind: "toy", price: 101 };
  expect(buy(ball, [])(pet(), NOON).last).toEqual({ count: 1, kind: "short", item: "ball", coins: 0 });
  expect(buy(ball, [])(pet({ coins: 101 }), NOON).last).toEqual({ count: 1, kind: "bought", item: "ball", coins: -101 });
  expect(buy({ ...ball, kind: "treat" }, [])(pet({ coins: 101 }), NOON).last).toMatchObject({ kind: "fed", item: "ball" });
  expect(addDrawing("a.txt")(pat(pet(), NOON), NOON).last).toEqual({ count: 2, kind: "placed", item: "a.txt", coins: 0 });
});

describe("limits", () => {
  test("a meal is declined above 9.5", () => {
    expect([9.5, 9.6].map((fullness) => feed(pet({ fullness }), NOON).last.kind)).toEqual(["fed", "declined"]);
  });

  test("vitals stay from 0 to 10", () => {
    expect(vitalsOf(adjust(pet(), { energy: 9, happiness: -9 }))).toEqual([10, 0, 5]);
  });

  test("stages begin after 2, 7, 14 and 30 days of care", () => {
    expect([0, 1, 2, 6, 7, 13, 14, 29, 30].map((careDays) => stageOf(pet({ careDays })))).toEqual([1, 1, 2, 2, 3, 3, 4, 4, 5]);
    expect(milestonesOf(new Map([["spin", 5]]), 2, 7)).toEqual([{ days: 5, trick: "spin" }, { days: 7, stage: 3 }]);
  });

  test("a day's earnings stop at 60, and begin again from nothing", () => {
    const paid = (earned, day) => pay(pet({ earned, earnedDay: dayOf(at(12, day)), coins: 0 }), at(12, 5), "earned", 3);
    expect([paid(58, 5), paid(70, 5), paid(58, 4)]).toMatchObject([{ coins: 2, earned: 60 }, { coins: 0 }, { coins: 3, earned: 3 }]);
  });

  test("a day of care that is up to two days ahead still stands", () => {
    const dayAfter = (day) => tended(pet({ careDay: dayOf(at(0, day)) }), at(23, 1), "happy").careDay;
    expect([3, 4].map(dayAfter)).toEqual(["2030-06-03", "2030-06-01"]);
  });

  test("a screen earns 3, and holds the job for ten minutes", () => {
    const hired = work("one")(pet({ coins: 0 }), NOON);
    expect([-1, 0].map((late) => work("two")(hired, { now: now + 10 * MINUTE + late }).coins)).toEqual([3, 6]);
  });

  test.each([[collect, "earned"], [visit("happy"), "greeted"]])("time away pays from the first whole hour to the 24th: %#", (change, kind) => {
    const after = [HOUR - 1, HOUR, 25 * HOUR].map((away) => change(pet(), { now: now + away }).last);
    expect(after).toMatchObject([{ kind: "born" }, { kind, coins: 1 }, { kind, coins: 24 }]);
  });

  test("a name is up to 32 columns, and a file's up to 255 characters", () => {
    expect([32, 33].map((length) => isPetName("x".repeat(length)))).toEqual([true, false]);
    expect(parseName("猫".repeat(16))).toBe("猫".repeat(16));
    expect(() => parseName(`x${"猫".repeat(16)}`)).toThrow("at most 32 columns");
    expect([255, 256].map((length) => isPlainFileName("x".repeat(length)))).toEqual([true, false]);
  });
});

describe("time", () => {
  test("an hour awake, and an hour asleep", () => {
    const later = { now: now + HOUR, needs: true };
    expect(vitalsOf(advance(pet(), later))).toEqual([4.65, 4.85, 4.85]);
    expect(vitalsOf(advance(bed(pet(), NOON), later))).toEqual([6.5, 5, 4.925]);
  });

  test("the night is from 23 to 7", () => {
    const times = [at(23) - MINUTE, at(23), at(7, 2) - MINUTE, at(7, 2)];
    expect(times.map((now) => isAsleep(pet(), { now }))).toEqual([false, true, true, false]);
    expect(hourOf(at(6) + 45 * MINUTE)).toBe(6.75);
  });

  test("a nap, staying up and keeping company each end on the moment", () => {
    const around = (state, time) => [time - 1, time].map((now) => isAsleep(pet(state), { now }));
    expect(around({ asleepUntil: at(13) }, at(13))).toEqual([true, false]);
    expect(around({ awakeUntil: at(24) }, at(24))).toEqual([false, true]);
    expect(around({ reaction: "busy", reactedAt: at(24) }, at(24) + 30 * MINUTE)).toEqual([false, true]);
  });

  test("only the last 30 hours of an absence count, and a clock that is set back no further is waited for", () => {
    const after = (hours) => vitalsOf(advance(pet({ happiness: 10, fullness: 10, updatedAt: now - hours * HOUR, awakeUntil: 0 }), NOON));
    expect(after(99)).toEqual(after(30));
    expect(after(30)).not.toEqual(after(29));
    expect([0, 1].map((more) => advance(pet({ updatedAt: now + 30 * HOUR + more }), NOON).updatedAt)).toEqual([now + 30 * HOUR, now]);
  });

  test("a pet without needs stays at 8 or above", () => {
    expect(vitalsOf(advance(pet({ happiness: 9 }), { now, needs: false }))).toEqual([8, 9, 8]);
  });

  test("its age is in whole days", () => {
    const ages = [-HOUR, 24 * HOUR - 1, 24 * HOUR, 48 * HOUR].map((time) => describeAge(ageOf(pet(), now + time)));
    expect(ages).toEqual(["less than a day old", "less than a day old", "1 day old", "2 days old"]);
  });

  test("each season is three whole months, and the weather holds for three hours", () => {
    const seasons = (isSouthern) => Array.from({ length: 12 }, (_, month) => outdoorsAt(new Date(2030, month, 1).getTime(), pet(), isSouthern).season.slice(0, 2)).join(" ");
    expect(seasons(false)).toBe("wi wi sp sp sp su su su au au au wi");
    expect(seasons(true)).toBe("su su au au au wi wi wi sp sp sp su");
    const weather = Array.from({ length: 24 * 20 }, (_, hour) => outdoorsAt(at(hour), pet(), true).weather);
    const changes = weather.flatMap((each, hour) => (hour > 0 && each !== weather[hour - 1] ? hour % 3 : []));
    expect(new Set(changes)).toEqual(new Set([0]));
    expect(outdoorsAt(at(6) + 45 * MINUTE, pet(), false).hour).toBe(6.75);
  });
});

/** How many of each there are in every `whole`, to the nearest one. */
function sharesOf(values, whole) {
  const share = (wanted) => Math.round((whole * values.filter((value) => value === wanted).length) / values.length);
  return Object.fromEntries([...new Set(values)].map((value) => [value, share(value)]));
}

describe("odds", () => {
  test.each([
    [3, 10, { clear: 6, cloudy: 2, rain: 2 }],
    [6, 10, { clear: 7, cloudy: 2, rain: 1 }],
    [9, 9, { clear: 4, cloudy: 3, rain: 2 }],
    [0, 9, { clear: 3, cloudy: 2, snow: 4 }],
  ])("of the weather in month %i", (month, whole, shares) => {
    const times = Array.from({ length: 20 * 200 }, (_, spell) => new Date(2031 + Math.floor(spell / 200), month, 2, 3 * (spell % 200)).getTime());
    expect(sharesOf(times.map((time) => outdoorsAt(time, { bornAt: now }, false).weather), whole)).toEqual(shares);
  });

  test("of the moods of a pet that nobody watches", () => {
    const moods = Array.from({ length: 4000 }, (_, bornAt) => emotionAt(pet({ bornAt, updatedAt: now - 6 * MINUTE }), NOON));
    expect(sharesOf(moods, 14)).toEqual({ content: 4, happy: 2, curious: 2, creative: 2, busy: 2, playful: 1, cheeky: 1 });
  });
});

describe("the garden", () => {
  const [here, there] = [{ x: 1, depth: 0 }, { x: 2, depth: 1 }];

  test("a spot that was found for a new thing gives way to one that is saved, and a move does not", () => {
    const state = pet({ spots: { ball: here } });
    expect(keepSpots({ ball: there, pond: there })(state, NOON).spots).toEqual({ ball: here, pond: there });
    expect(moveThing("ball", there)(state, NOON).spots).toEqual({ ball: there });
  });

  test("depths keep the numbers that saves have", () => {
    expect(DEPTHS).toEqual({ front: 0, middle: 1, back: 2, sky: 3 });
  });

  test("a thing is out once, and the latest comes first", () => {
    const shownAfter = (id, isOut) => setOut(id, isOut)(pet({ shown: ["a", "b"] }), NOON).shown;
    expect([shownAfter("c", true), shownAfter("b", true), shownAfter("a", false)]).toEqual([["c", "a", "b"], ["a", "b"], ["b"]]);
  });

  test("placing a drawing again cheers it no more, unless that grants a wish", () => {
    const placed = pet({ drawings: [{ file: "a.txt", wish: "", day: "2030-05-01" }] });
    expect(addDrawing("a.txt")(placed, NOON)).toMatchObject({ happiness: 5, drawings: placed.drawings });
    expect(addDrawing("a.txt", "fish")(placed, NOON)).toMatchObject({ happiness: 9, drawings: [{ wish: "fish", day: "2030-06-01" }] });
  });

  test("a wish that was granted on another day can be granted again", () => {
    const drawings = [{ file: "a.txt", wish: "fish", day: "2030-05-01" }, { file: "b.txt", wish: "", day: "2030-06-01" }];
    expect(wishOf(pet({ drawings }), [{ id: "fish" }], now)).toEqual({ id: "fish" });
    expect(addDrawing("c.txt", "fish")(pet({ drawings }), NOON).drawings[2].wish).toBe("fish");
  });

  test("a drawing that is renamed stays out, where it was", () => {
    const state = addDrawing("a.txt")(pet({ shown: ["ball"], spots: { ball: here, "garden/a.txt": there } }), NOON);
    const { drawings, shown, spots, last } = withDrawingsRenamed(state, (file) => `my-${file}`);
    expect([drawings[0].file, last.item, shown]).toEqual(["my-a.txt", "my-a.txt", ["garden/my-a.txt", "ball"]]);
    expect(spots).toEqual({ ball: here, "garden/my-a.txt": there });
  });
});

describe("feelings", () => {
  const status = (changes, emotion = "content") => statusOf(pet(changes), emotion, NOON);

  test("a need begins below 4, and hunger comes first", () => {
    const needs = [[4, 4, 4], [3.9, 3.9, 3.9], [3.9, 3.9, 4], [3.9, 4, 4]].map(([energy, happiness, fullness]) => unmetNeed({ energy, happiness, fullness })?.reason);
    expect(needs).toEqual([undefined, "hungry", "wants a pat", "needs a nap"]);
  });

  test("it is well loved above 8, unless it is hungry", () => {
    const reasons = [[8, 4], [8.1, 4], [10, 3.9]].map(([happiness, fullness]) => reasonFor("happy", { energy: 5, happiness, fullness }, false));
    expect(reasons).toEqual([undefined, "well loved", undefined]);
  });

  test.each([
    ["starving", { fullness: 0 }, false, 2 / 3],
    ["half starved", { fullness: 2 }, false, 1 / 2],
    ["adored", { happiness: 10 }, false, 2 / 7],
    ["up late", {}, true, 1 / 5],
  ])("how often a pet that is %s shows it", (_, vitals, isNight, share) => {
    const moods = Array.from({ length: 420 }, (_, step) => nextEmotion({ content: { content: 3 } }, "content", pet(vitals), isNight, () => (step + 0.5) / 420));
    expect(moods.filter((mood) => mood !== "content")).toHaveLength(Math.round(420 * share));
  });

  test("a mood lasts five minutes and a meal one, and a prompt is told when either ends", () => {
    for (const [emotion, lasts] of [["eating", MINUTE], ["sad", 5 * MINUTE]]) {
      const saved = pet({ emotion, updatedAt: now - 1000 });
      const end = saved.updatedAt + lasts;
      expect([end - 1, end].map((now) => emotionAt(saved, { now, needs: true }) === emotion)).toEqual([true, false]);
      expect([now, end].map((time) => statusHoldsUntil(saved, time))).toEqual([end, now + 5 * MINUTE]);
    }
  });

  test("a reaction sets its mood for as long as it shows", () => {
    const saved = pet({ emotion: "sad", reaction: "pass", reactedAs: "excited", reactedAt: now });
    expect([2 * MINUTE - 1, 2 * MINUTE].map((later) => emotionAt(saved, { now: now + later, needs: true }))).toEqual(["excited", "sad"]);
  });

  test("a simulation takes just so many steps", () => {
    expect(simulate({ content: { happy: 1 }, happy: { content: 1 } }, 3, () => 0)).toEqual({ content: { happy: 2 }, happy: { content: 1 } });
  });

  test("the status rounds to a tenth, and its line to a whole heart", () => {
    expect(status({ energy: 5.26, happiness: 6.55, fullness: 7.04 })).toMatchObject({ energy: 5.3, happiness: 6.6, fullness: 7 });
    expect(statusLine(status({ happiness: 6.6 }), "o.o", true)).toBe("(o.o) Buddy content <3 7 $100");
  });

  test("a sleeping pet needs no nap, but may be hungry", () => {
    const needOf = (changes) => status({ asleepUntil: now + 1, ...changes }).need;
    expect([needOf({ energy: 1 }), needOf({ fullness: 1 }), status({ energy: 1 }).need]).toEqual([null, "hungry", "needs a nap"]);
  });

  test("a pass earns 2 and a commit 3, a minute apart or more", () => {
    const earned = (reaction, ago) => react(reaction, {})(pet({ coins: 0, rewardedAt: now - ago }), NOON).coins;
    expect([earned("pass", MINUTE), earned("commit", MINUTE), earned("pass", MINUTE - 1)]).toEqual([2, 3, 0]);
  });

  test("news from a clock that is less than a minute ahead shows", () => {
    expect([1, 0].map((less) => reactionAt(pet({ reaction: "pass", reactedAt: now + MINUTE - less }), now))).toEqual(["pass", undefined]);
  });
});

describe("the game of catch", () => {
  /** Plays it through without moving from where `strides` lead. Each drop is of one kind, and falls on `x`. */
  function played(kind, x, strides = 0) {
    let calls = 0;
    const game = new CatchGame(() => (calls++ % 2 === 0 ? { heart: 0.19, star: 0.2 }[kind] : (x + 15.5) / 31), 0);
    for (let stride = 0; stride < Math.abs(strides); stride++) game.move(strides);
    while (game.advance(game.deadline));
    return game;
  }

  test("lasts twenty seconds, in which 15 things fall", () => {
    expect(new CatchGame(Math.random, 0).secondsLeft).toBe(20);
    expect(played("star", 0)).toMatchObject({ score: 15, deadline: 20_000, secondsLeft: 0, falling: [] });
    expect(played("heart", 0).score).toBe(45);
  });

  test("catches what is up to four columns away, and runs three at a time to the edge", () => {
    expect([-5, -4, 4, 5].map((x) => played("star", x).score)).toEqual([0, 15, 15, 0]);
    expect([1, -2, 9, -9].map((strides) => played("star", 0, strides).x)).toEqual([3, -6, 15, -15]);
  });

  test.each([[0.5, 11], [0, 14]])("a drop that is caught goes above the ground, and one that is missed lands: %#", (place, steps) => {
    const game = new CatchGame(() => place, 0);
    const heights = Array.from({ length: 16 }, () => game.advance(game.deadline) && game.falling[0].height);
    expect(heights.slice(0, steps + 1)).toEqual(Array.from({ length: steps + 1 }, (_, age) => 1 - age / 14));
    expect(heights[steps + 1]).toBeGreaterThan(heights[steps]);
    expect([game.secondsLeft, game.advance(game.deadline - 1)]).toEqual([17, false]);
  });
});
