import { describe, expect, test } from "vitest";
import { seededRandom } from "../../../src/base/random.js";
import { loadCatalog } from "../../../src/game/packs/catalog.js";
import { reactionsOf } from "../../../src/game/packs/graph-file.js";
import { loadPack } from "../../../src/game/packs/pack.js";
import { readPetToml } from "../../../src/game/packs/pet-toml.js";
import { bed, collect, DAILY_CAP, feed, pat, stageOf } from "../../../src/game/rules/care.js";
import { comingNext, milestonesOf, told } from "../../../src/game/rules/growth.js";
import { react } from "../../../src/game/rules/reactions.js";
import { HOUR, MINUTE, newborn } from "../../../src/game/rules/state.js";
import { emotionAt, feelingOf, statusHoldsUntil, statusOf } from "../../../src/game/rules/status.js";
import { advance, isAsleep } from "../../../src/game/rules/vitals.js";
import { applyChange, MemoryStore } from "../../../src/game/save/store.js";
import { at, playing, shipped } from "../support.js";

const ODDS = reactionsOf(readPetToml(undefined));
const when = (now, bedtime = undefined) => ({ now, needs: true, bedtime });
const after = (state, now, ...changes) => changes.reduce((pet, change) => applyChange(pet, change, when(now)), advance(state, when(now)));
const tell = (reaction, job = "", times = {}) => react(reaction, ODDS, { job, ...times });
const statusAt = (saved, now) => statusOf(advance(saved, when(now)), emotionAt(saved, when(now)), when(now));
const feeling = (saved, now) => feelingOf(statusAt(saved, now));
const vitals = ({ energy, happiness, fullness }) => [energy, happiness, fullness].map((vital) => vital.toFixed(6));
const NOON = at(12);
const PET = newborn(NOON);

describe("a reaction", () => {
  test("shows for two minutes, and work until it is done or half an hour has gone", () => {
    const [passed, busy] = ["pass", "busy"].map((reaction) => after(PET, NOON, tell(reaction)));
    expect([1, 3].map((minutes) => feeling(passed, NOON + minutes * MINUTE))).toEqual([expect.stringMatching(/^(excited|happy): it passed$/), expect.not.stringContaining("passed")]);
    expect([29, 31].map((minutes) => statusAt(busy, NOON + minutes * MINUTE).reaction)).toEqual(["busy", null]);
    expect(feeling(after(busy, NOON + MINUTE, tell("done")), NOON + MINUTE)).toContain(": done");
    expect(statusHoldsUntil(passed, NOON)).toBe(NOON + 2 * MINUTE);
    expect(feeling(after(passed, NOON, pat), NOON)).toMatch(/^loving: well loved$/);
  });

  test("to the start of a command is dropped if its end came first", () => {
    expect(["7.1", "7.2", ""].map((job) => after(PET, NOON, tell("fail", "7.1"), tell("busy", job)).reaction)).toEqual(["fail", "busy", "busy"]);
  });

  test("to an earlier command of the same shell is dropped, but still earns", () => {
    const pet = after(PET, NOON, tell("fail", "7.10"), tell("pass", "7.9"));
    expect(pet).toMatchObject({ reaction: "fail", coins: 102 });
  });

  test.each([
    ["happened earlier in another shell", "8.9", { happenedAt: NOON - 1 }, "fail"],
    ["happened later in another shell", "8.0", { happenedAt: NOON + 1 }, "pass"],
    ["happened later in a shell that counts anew", "7.0", { happenedAt: NOON + 1 }, "pass"],
    ["happened in the same millisecond, a command earlier", "7.4", { happenedAt: NOON }, "fail"],
    ["a script sent earlier", "", { sentAt: NOON - 1 }, "fail"],
    ["a later command sent earlier", "7.6", { sentAt: NOON - 1 }, "pass"],
  ])("to what %s is put in order", (_, job, times, wanted) => {
    const failed = after(PET, NOON + 500, tell("fail", "7.5", { happenedAt: NOON }));
    expect(after(failed, NOON + 900, tell("pass", job, times)).reaction).toBe(wanted);
  });

  test("is heard after the clock was put back, or from a later shell with the same number", () => {
    const failed = after(PET, NOON, tell("fail", "7.5"));
    expect(after(failed, NOON - HOUR, tell("pass", "7.0")).reaction).toBe("pass");
    expect(after(failed, NOON + HOUR, tell("pass", "7.0")).reaction).toBe("pass");
  });

  test("to success earns, at most once a minute and up to the daily cap", () => {
    const every = (gap, count) => Array.from({ length: count }).reduce((pet, _, index) => after(pet, NOON + index * gap, tell("pass")), PET).coins - PET.coins;
    expect([every(1000, 1), every(1000, 59), every(MINUTE, 5), every(MINUTE, 100)]).toEqual([2, 2, 10, DAILY_CAP]);
    expect(after(PET, NOON, tell("commit")).coins).toBe(103);
  });

  test("to failure costs nothing, by day or by night", () => {
    let pet = PET;
    for (let time = NOON; time < at(6, 2); time += 10 * MINUTE) pet = after(pet, time, tell("fail"));
    const left = after(PET, pet.updatedAt);
    expect([pet.coins, ...vitals(pet)]).toEqual([left.coins, ...vitals(left)]);
  });

  test("at night keeps it up for half an hour, unless it was put to bed", () => {
    const night = at(2, 2);
    const late = after(PET, night, tell("commit"));
    expect([0, 29, 31].map((minutes) => isAsleep(late, when(night + minutes * MINUTE)))).toEqual([false, false, true]);
    expect(feeling(after(late, night, bed, tell("pass")), night + MINUTE)).toMatch(/^sleeping/);
  });
});

test.each([[1.5, [2, 9]], [21, [21, 23, 1, 2]], [9, [9, 10]]])("from a bedtime of %d it sleeps and rests for eight hours", (bedtime, asleep) => {
  expect([21, 23, 1, 2, 9, 10].filter((hour) => isAsleep(PET, when(at(hour, 3), bedtime)))).toEqual(asleep);
  const start = { ...newborn(at(Math.ceil(bedtime), 3)), awakeUntil: 0, energy: 2 };
  expect(advance(start, when(start.bornAt + 2 * HOUR, bedtime)).energy).toBeCloseTo(5);
});

test("the status always shows an unmet need", () => {
  const starving = { ...PET, fullness: 0 };
  const day = Array.from({ length: 24 * 12 }, (_, index) => feeling(starving, NOON + index * 5 * MINUTE));
  expect(day.filter((words) => !words.includes("hungry"))).toEqual([]);
  expect(day.slice(1).filter((words) => words.startsWith("content"))).toEqual([]);
  expect(feeling(after(starving, NOON, pat), NOON)).toBe("loving, but hungry");
  expect(feeling(after(starving, NOON, tell("busy")), NOON)).toBe("busy: at work, but hungry");
  expect([{ happiness: 1 }, { energy: 1 }, {}].map((low) => statusAt({ ...PET, ...low }, NOON).need)).toEqual(["wants a pat", "needs a nap", null]);
});

test("commands that come often earn as much as one", () => {
  const often = Array.from({ length: 15 }).reduce((pet, _, index) => after(pet, NOON + (index + 1) * 20 * MINUTE, collect), PET);
  expect([often.coins, after(PET, NOON + 5 * HOUR, collect).coins]).toEqual([105, 105]);
});

test("it says what comes next", () => {
  const { lessons } = loadPack(shipped("buddy"));
  expect([0, 3, 12, 30].map((careDays) => comingNext(lessons, { ...PET, careDays }))).toEqual([
    "a new trick and stage 2 after 2 more days of care", "a new trick after 1 more day of care", "stage 4 after 2 more days of care", undefined,
  ]);
});

describe("over 120 days", () => {
  const DAYS = 120;
  const { lessons } = loadPack(shipped("buddy"));
  const dearest = Math.max(...loadCatalog().map(({ price }) => price));

  /** `visit` gets the pet and a time, and returns it afterwards. Each day has one at some hour, but for one day in ten. */
  function lifeOf(visit) {
    const random = seededRandom(3);
    const days = [];
    for (let day = 1, pet = newborn(at(8)); day <= DAYS; day++) {
      if (random() < 0.1) continue;
      pet = visit(pet, at(8 + Math.floor(random() * 13), day));
      days.push(pet);
    }
    return days;
  }

  function expectThriving(days) {
    const last = days.at(-1);
    const share = (holds) => days.filter(holds).length / days.length;
    expect(Math.min(...days.map(({ coins }) => coins))).toBeGreaterThanOrEqual(50);
    expect(last.coins).toBeGreaterThan(dearest);
    expect([stageOf(last), last.toldDays]).toEqual([5, last.careDays]);
    expect(share((pet) => Math.min(pet.energy, pet.happiness, pet.fullness) >= 4)).toBeGreaterThan(0.95);
  }

  /** A meal and a pat, and another if it says that it needs one. */
  const needs = (pet) => [feed, pat, ...(pet.fullness < 3 ? [feed] : []), ...(pet.happiness < 3 ? [pat] : [])];

  test("an owner who only uses commands does well, and hears of each trick and stage once", () => {
    const heard = [];
    const days = lifeOf((old, now) => needs(after(old, now)).reduce((pet, change) => {
      const cared = after(pet, now, collect, change);
      heard.push(...milestonesOf(lessons, pet.toldDays, cared.careDays).map(({ trick, stage }) => trick ?? stage));
      return after(cared, now, told);
    }, old));
    expectThriving(days);
    expect(heard).toEqual(["juggle", 2, "bubbles", "kite", 3, "drums", 4, "magic", "fireworks", 5]);
  });

  test("so does one who opens the screen for a minute a day, and has no hook", () => {
    expectThriving(lifeOf((state, time) => {
      const app = playing({ store: new MemoryStore(advance(state, when(time))), time, pet: shipped("inch") });
      app.type(...needs(app.store.state).map((change) => (change === feed ? "f" : "p")));
      app.wait(MINUTE);
      return app.store.state;
    }));
  });
});
