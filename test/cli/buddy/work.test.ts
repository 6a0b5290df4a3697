import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, open, openProgram, ROOT, run, scratch } from "../../support/commands.js";

const CAT = " /\\_/\\\n( o.o )\n > ^ <\n";
const DAY = 86_400_000;
const ago = (time) => new Date(Date.now() - time).toISOString();

/** A home whose pet is awake, with a function that runs `buddy` in it. */
function owner(files = {}, save = undefined) {
  const base = { version: 1, name: "Pip", pet: "buddy", coins: 100, energy: 8, happiness: 7, fullness: 5, bornAt: ago(0), updatedAt: ago(0) };
  const cwd = scratch({ ...files, ...(save && { "home/save.json": JSON.stringify({ ...base, ...save }) }) });
  const buddy = (line, options = {}) => run("buddy", Array.isArray(line) ? line : line.split(" "), { cwd, ...options });
  return Object.assign(buddy, { cwd, field: (name) => buddy(["status", "--format", `{${name}}`]).stdout.trim() });
}

test("an open pane acts a reaction out, has the pet's name as its title, and gives the old one back", async () => {
  const buddy = owner({}, {});
  const app = open("buddy", [], { cwd: buddy.cwd });
  await app.see("q: Exit");
  expect(buddy("react fail")).toEqual({ status: 0, stdout: "", stderr: "" });
  await app.see("it failed");
  expect(buddy("status --line").stdout).toMatch(/Pip \w+: it failed ♥7 ¤100\n$/);
  buddy("adopt Fern");
  await app.see("═ Fern ═");
  app.type("q");
  await app.exited;
  expect(app.output().match(/\x1b(\[2[23];2t|\]2;\w+)/g).map((sequence) => sequence.slice(1))).toEqual(["[22;2t", "]2;Pip", "]2;Fern", "[23;2t"]);
});

test("a pack overrides the odds of a reaction, and a fault in them is found", () => {
  const buddy = owner({ "cat/idle.txt": CAT, "cat/pet.toml": "[reactions]\npass = { bored = 1 }", "dog/idle.txt": "x", "dog/pet.toml": "[reactions]\npas = { bored = 1 }" });
  buddy("adopt --pet cat");
  buddy("react pass");
  expect(buddy("status --line").stdout).toBe("(¬.¬) Buddy bored: it passed ♥7 ¤102\n");
  expect(buddy("status --line --ascii").stdout).toContain("(-.-)");
  expect(run("draw", ["check", "dog"], { cwd: buddy.cwd }).stderr).toContain('pet.toml:2: unknown reaction "pas"; did you mean "pass"?');
  expect(buddy("react pas")).toMatchObject({ status: 2, stderr: 'buddy: unknown event "pas"; did you mean "pass"?\n' });
});

test("--format takes every field of --json, and a name stays as it is", () => {
  const buddy = owner({}, { name: "{coins} $& %d", fullness: 1, bornAt: ago(12.5 * DAY), careDays: 3 });
  const fields = JSON.parse(buddy("status --json").stdout);
  expect(fields).toMatchObject({ face: "◕‿◕", need: "hungry", feeling: "content, but hungry", age: 12, next: "a new trick after 1 more day of care" });
  const format = Object.keys(fields).map((name) => `{${name}}`).join("|");
  expect(buddy(["status", "--format", `{{${format}}}`]).stdout).toBe(`{${Object.values(fields).join("|")}}\n`);
  expect(buddy("status --format {nam}")).toMatchObject({ status: 2, stderr: 'buddy: unknown field "nam"; did you mean "name"?\n' });
  expect(buddy("status").stdout).toContain("It is 12 days old.\nNext: a new trick after 1 more day of care.\n");
});

test("care by command earns, tells of growth once, and can shop", () => {
  const buddy = owner({}, { careDays: 1, careDay: "2020-01-01", seenAt: ago(5.5 * 3_600_000), coins: 50 });
  expect(buddy("pat").stdout).toBe([
    "(^ω^) Pip loves that. Happiness 9/10.",
    "It earned 5 coins while you were away.",
    "It learned a new trick! See it with: buddy show juggle",
    "Its plant grew, to stage 2 of 5.\n",
  ].join("\n"));
  expect(buddy("feed").stdout).toBe("(^o^) Pip eats for 10 coins, with 45 left. Fullness 8/10.\n");
  expect(buddy("shop crown")).toMatchObject({ status: 1, stdout: expect.stringContaining("and Pip has 45.") });
  expect(buddy("shop bow").stdout).toContain("Bow for Pip, with 5 coins left.");
  expect(buddy("shop").stdout).toMatch(/^bow +worn /m);
  expect(buddy("shop bow").stdout).toContain("Bow is now put away.");
});

test("a save of the first release has no old news to tell", () => {
  const old = JSON.parse(readFileSync(join(ROOT, "test/fixtures/release-1.0/save-v1.json"), "utf8"));
  const buddy = owner({}, { ...old, careDays: 8, careDay: "2020-01-01" });
  expect(buddy("pat").stdout).not.toMatch(/trick|stage/);
  expect(JSON.parse(buddy("export").stdout).save).toMatchObject({ name: old.name, owned: old.owned, careDays: 9, toldDays: 9 });
});

test.each([['"01:30"', 0], ['"11 pm"', 0], ["23", 0], ["22:15:00", 0], ['"25:00"', 1], ['"late"', 1], ["23.5", 1]])("bedtime = %s exits with %i", (time, status) => {
  const { status: found, stderr } = owner({ "home/config.toml": `[buddy]\nbedtime = ${time}` })("status");
  expect([found, stderr]).toEqual([status, status ? expect.stringContaining('config.toml:2: bedtime must be a time of day in quotes, such as "23:30"') : ""]);
});

test("it sleeps from its bedtime, for eight hours", () => {
  const hour = (by) => (new Date().getHours() + by + 24) % 24;
  const isAsleep = (settings) => owner({ "home/config.toml": `[buddy]\n${settings}` }, { awakeUntil: ago(DAY) }).field("asleep");
  expect([`bedtime = ${hour(-6)}`, `bedtime = ${hour(-9)}`].map(isAsleep)).toEqual(["true", "false"]);
});

test("the card has the pet with its hat and its milestones, in any format", () => {
  const buddy = owner({}, { bornAt: ago(9.5 * DAY), careDays: 7, meals: 12, pats: 1, bestScore: 9, owned: ["crown"], shown: ["crown"] });
  expect(buddy("card").stdout).toMatchInlineSnapshot(`
    "╭─────────────────────────────────────────────╮
    │               Pip                           │
    │   ▄ ▄ ▄       9 days old, content           │
    │   █▀█▀█   (   7 days of care, stage 3 of 5  │
    │  ╭∩───∩╮  )   12 meals, 1 pat               │
    │ ╭(·◕‿◕·)─c█   Best catch: 9                 │
    │  ╰─∪─∪─╯      Tricks: juggle, bubbles, kite │
    ╰─────────────────────────────────────────────╯
    "
  `);
  expect(buddy("card --ascii").stdout).toMatch(/^[ -~\n]+$/);
  expect(buddy("card --format svg").stdout).toContain("@keyframes");
  expect(buddy("card -o card.png")).toEqual({ status: 0, stdout: "", stderr: "" });
});

describe("any art", () => {
  test("adopting says which face was found, and --face overrules it", () => {
    const buddy = owner({ "cat.txt": `${CAT}[a b]\n` });
    expect(buddy("adopt --pet cat.txt").stdout).toContain(`Its face is "o.o", in row 2. If that is wrong: buddy adopt --pet cat --face 'EYE TO EYE', or --face none\n`);
    const faces = ["a b", "none"].map((face) => [buddy(["adopt", ...(face === "none" ? [] : ["--pet", "cat"]), "--face", face]), buddy.field("face")][1]);
    expect(faces).toEqual(["a b", "◕‿◕"]);
    expect(readFileSync(join(buddy.cwd, "home/pets/cat/pet.toml"), "utf8")).toBe('face = "none"\n');
    expect(buddy("adopt --pet cat.txt --face x.x")).toMatchObject({ status: 1, stderr: expect.stringContaining('cat.txt: the face "x.x" is not in the art') });
  });

  test("comes from stdin, while the keys come from the terminal", async () => {
    const buddy = owner({ "cat.txt": CAT });
    expect(buddy("show sleeping --pet -", { input: CAT }).stdout).toContain("( -.- )");
    expect(buddy("adopt --pet -", { input: "\n" })).toMatchObject({ status: 1, stderr: "buddy: stdin: the pet's picture is blank\n" });
    expect(buddy("adopt --pet -", { input: CAT }).stdout).toContain("looks like my-pet");
    const app = openProgram("sh", ["-c", 'cat cat.txt | "$0" "$1" play --pet -', process.execPath, bin("buddy")], { cwd: buddy.cwd });
    await app.see("/\\_/\\");
    app.type("p");
    await app.see("( ^.^ )");
    await openProgram("sh", ["-c", 'cat cat.txt | "$0" "$1" show sad --pet /dev/stdin -p', process.execPath, bin("buddy")], { cwd: buddy.cwd }).see("( T.T )");
  });

  test("draw check says what size tall art needs", () => {
    const cwd = scratch({ "tall.txt": "MM\n".repeat(21), "short.txt": "MM\n".repeat(18) });
    expect(["tall.txt", "short.txt"].map((file) => run("draw", ["check", file], { cwd }))).toEqual([
      { status: 0, stdout: "ok\n", stderr: "note: tall.txt: As a pet it needs a window of 2x21 to be seen whole, and of 42x27 for its garden.\n" },
      { status: 0, stdout: "ok\n", stderr: "" },
    ]);
  });

  test("show takes every name", () => {
    const buddy = owner({ "cat.txt": CAT });
    for (const name of ["walk", "idle", "pass"]) expect(buddy(`show ${name} --pet cat.txt`).stdout).toBe(CAT);
    expect(buddy("show fail").stdout).toBe(buddy("show table-flip").stdout);
  });
});

describe("a gift", () => {
  function giftFrom(flags) {
    const giver = owner({ "cat.txt": CAT }, { name: "Giver", coins: 999 });
    giver("adopt --pet cat.txt");
    return giver(`export -${flags}`).stdout;
  }

  test.each(["", " --look"])("from export%s changes only the look, and replaces no art", (flags) => {
    const friend = owner({ "gift.json": giftFrom(flags), "cat.txt": "MINE" }, {});
    friend("adopt --pet cat.txt");
    expect(friend("show idle --pet gift.json").stdout).toBe(CAT);
    for (const _ of [1, 2]) expect(friend("adopt --pet gift.json").stdout).toContain("Your pet is Pip, and looks like cat-2.");
    expect([friend("show idle").stdout, friend.field("coins"), readdirSync(join(friend.cwd, "home/pets"))]).toEqual([CAT, "100", ["cat", "cat-2"]]);
  });

  test("that is only a look says nothing of the pet, is not imported, and overwrites no other file", () => {
    const gift = giftFrom(" --look");
    expect(Object.keys(JSON.parse(gift))).toEqual(["format", "version", "name", "art"]);
    const friend = owner({ "gift.json": gift }, {});
    expect(friend("import gift.json")).toMatchObject({ status: 1, stderr: expect.stringContaining('"buddy adopt --pet FILE"') });
    friend("export pet.json");
    expect(["gift.json", "pet.json", "new.json", "new.json"].map((file) => friend(`export --look ${file}`).status)).toEqual([1, 1, 0, 0]);
    expect(owner()("adopt --pet -", { input: readFileSync(join(friend.cwd, "new.json")) }).stdout).toContain("looks like buddy");
  });

  test("that is damaged never becomes the pet's picture", () => {
    const gift = JSON.parse(giftFrom(" --look"));
    const friend = owner({}, {});
    const faultOf = (content) => [writeFileSync(join(friend.cwd, "gift.json"), content), friend("adopt --pet gift.json").stderr][1];
    expect([JSON.stringify(gift).slice(0, -9), `// from a chat\n${JSON.stringify(gift)}`, ...[{ version: 2 }, { name: "owl", art: {} }, { art: { "../x": "" } }, { art: { "idle.sprite": btoa("@sprite\nbad") } }].map((change) => JSON.stringify({ ...gift, ...change }))].map(faultOf)).toEqual(
      ["gift.json: it is not valid JSON", "gift.json: it is not valid JSON", "gift.json: this is from a newer", "does not hold its art", "may not have this name", "gift.json: idle.sprite:2: "].map((words) => expect.stringContaining(words)),
    );
    expect(friend.field("pet")).toBe("buddy");
  });
});
