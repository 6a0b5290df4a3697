import { chownSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { installedName, installPet, nameFor, petKeeper } from "../../../src/game/packs/install.js";
import { feed, pat } from "../../../src/game/rules/care.js";
import { HOUR, newborn, parseName } from "../../../src/game/rules/state.js";
import { FileStore } from "../../../src/game/save/file-store.js";
import { readSave } from "../../../src/game/save/read-save.js";
import { fromSave, toSave } from "../../../src/game/save/save-format.js";
import { applyChange } from "../../../src/game/save/store.js";
import { exportPet, importPet, whyNotReplace } from "../../../src/game/save/transfer.js";
import { updateSave } from "../../../src/game/save/write-save.js";
import { InputError } from "../../../src/index.js";
import { scratch } from "../../support/commands.js";
import { at, shipped } from "../support.js";

const MOMENT = { now: at(12), needs: true };
const PET = newborn(MOMENT.now);
const text = (changes = {}) => JSON.stringify({ ...toSave(PET), ...changes });
const art = (files) => new Map(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]));

function home(files = {}) {
  const folder = scratch(files);
  vi.stubEnv("DOODLEBUDDY_HOME", folder);
  onTestFinished(() => vi.unstubAllEnvs());
  const path = (name) => join(folder, name);
  const file = path("save.json");
  return {
    file,
    path,
    read: (name) => readFileSync(path(name), "utf8"),
    names: (prefix) => readdirSync(folder).filter((name) => name.startsWith(prefix)).sort(),
    change: (change = pat) => updateSave(file, (old) => applyChange(old, change, MOMENT)),
    exportAs(name, changes, files = {}) {
      const encoded = Object.fromEntries(Object.entries(files).map(([key, content]) => [key, btoa(content)]));
      writeFileSync(path(name), JSON.stringify({ format: "doodlebuddy-pet", version: 1, save: { ...toSave(PET), ...changes }, art: encoded }));
      return path(name);
    },
  };
}

describe("one schema checks what is read and what is written", () => {
  test("any name and any look that is accepted loads again", () => {
    const words = fc.string({ unit: fc.constantFrom(" ", "\u0301", "\u200d", "\u200b", "\x1b", "[", "m", ".", "/", "a", "猫", "\u00a0", "\ud800", "x".repeat(99)), maxLength: 6 });
    fc.assert(fc.property(words, (word) => {
      let name = "Refused";
      try {
        name = parseName(word);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      const pet = { ...PET, name, pet: installedName(word) };
      expect(fromSave(JSON.parse(JSON.stringify(toSave(pet))), "f")).toEqual(pet);
    }), { numRuns: 1000 });
  });

  test.each([
    { name: "x".repeat(33) }, { pet: "../a" }, { emotion: "glum" }, { energy: 10.5 }, { fullness: -1 }, { coins: -1 }, { meals: 9e15 },
    { seenAt: Number.NaN }, { owned: [1] }, { last: { count: 1 } }, { careDay: 3 },
  ])("%j is neither written nor read", (fault) => {
    const [field] = Object.keys(fault);
    const { file, read, change } = home({ "save.json": text() });
    expect(() => change((pet) => ({ ...pet, ...fault }))).toThrow(`"${field}" cannot be saved`);
    expect([read("save.json"), existsSync(`${file}.bak`), existsSync(`${file}.lock`)]).toEqual([text(), false, false]);
    expect(() => fromSave(JSON.parse(text(fault)), "f")).toThrow(`f: its "${field}" is missing or wrong`);
  });

  test("only the required fields must be there", () => {
    const required = Object.keys(toSave(PET)).filter((field) => {
      try {
        return !fromSave(JSON.parse(text({ [field]: undefined })), "f");
      } catch {
        return true;
      }
    });
    expect(required).toEqual(["version", "name", "pet", "energy", "happiness", "fullness", "coins", "bornAt"]);
  });

  test("saves that version 1.0 wrote and could not read open whole", () => {
    const pet = "x".repeat(205);
    expect(fromSave(JSON.parse(text({ name: "\u0301", pet, pats: 9 })), "f")).toMatchObject({ name: "Buddy", pet, pats: 9 });
  });
});

describe("damage", () => {
  test("with no good copy, both the save and its .bak are kept", () => {
    const { read, names, change } = home({ "save.json": "{one", "save.json.bak": "{two" });
    expect(change().notice).toMatch(/not valid JSON\. There was no good copy.* kept as .*save\.json\.damaged-/);
    expect([...names("save.json.damaged"), ...names("save.json.bak.damaged")].map(read)).toEqual(["{one", "{two"]);
  });

  test("a missing save comes back from its .bak, and nothing is set aside", () => {
    const { file, names, change } = home({ "save.json.bak": text({ pats: 4 }), ".save.json.9.tmp": "", ".other.tmp": "" });
    expect(readSave(file)).toMatchObject({ state: { pats: 4 }, damage: "it is missing" });
    expect(change()).toMatchObject({ state: { pats: 5 }, notice: "The save was damaged: it is missing. The last good copy was restored." });
    expect([names(""), change().notice]).toEqual([[".other.tmp", "save.json", "save.json.bak"], undefined]);
  });

  test("a save from a newer version is no damage, and is not touched", () => {
    const { read, change } = home({ "save.json": text({ version: 2 }), "save.json.bak": text() });
    expect(change).toThrow("newer doodlebuddy (version 2)");
    expect(read("save.json")).toBe(text({ version: 2 }));
  });

  test("the newest copy stays even if the clock went back", () => {
    const future = Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map((day) => [`save.json.damaged-2999-01-0${day}T00-00-00-000Z`, ""]));
    const { read, names, change } = home({ "save.json": "{now", "save.json.damaged-2000-01-01T00-00-00-000Z": "", ...future });
    change();
    expect(names("save.json.damaged").map(read)).toEqual(["", "{now", "", "", "", ""]);
  });

  test("of many damaged saves, the first and the newest five are kept", () => {
    const { file, read, names, change } = home({ "save.json.bak": text(), "save.json.damaged-mine": "" });
    for (let round = 1; round <= 9; round++) {
      writeFileSync(file, `{${round}`);
      change();
    }
    expect(names("save.json.damaged").map(read)).toEqual(["{1", "{5", "{6", "{7", "{8", "{9", ""]);
  });
});

describe("an open pane", () => {
  test("makes its changes on top of those of other processes", () => {
    const { file, change } = home({ "save.json": text() });
    const pane = new FileStore(file, MOMENT);
    change(feed);
    pane.apply(pat, MOMENT);
    expect([readSave(file).state, pane.state]).toMatchObject(Array(2).fill({ meals: 1, pats: 1, coins: 90 }));
    change(pat);
    pane.sync(MOMENT);
    expect([pane.state.pats, pane.behind]).toEqual([2, false]);
  });

  test("loses none of its own, or theirs, however long the lock is held", () => {
    const { file } = home({ "save.json": text() });
    const pane = new FileStore(file, MOMENT);
    mkdirSync(`${file}.lock`);
    for (let count = 0; count < 1005; count++) {
      utimesSync(`${file}.lock`, new Date(), new Date());
      pane.apply(pat, MOMENT);
    }
    expect([pane.state.pats, pane.behind, pane.error]).toEqual([1005, true, undefined]);
    writeFileSync(file, text({ meals: 3 }));
    rmSync(`${file}.lock`, { recursive: true });
    pane.sync(MOMENT);
    expect(readSave(file).state).toMatchObject({ pats: 1005, meals: 3 });
  });

  test("opens on the saved pet, and saves that again if the save is deleted", () => {
    const { file } = home({ "save.json": text({ name: "Tom" }) });
    const pane = new FileStore(file, MOMENT);
    rmSync(file);
    pane.apply(pat, MOMENT);
    expect([readSave(file).state, pane.notices]).toMatchObject([{ name: "Tom", pats: 1 }, []]);
  });

  test("says why it cannot save, and what it had to mend", () => {
    const { file } = home({ "save.json": text() });
    const pane = new FileStore(file, MOMENT);
    writeFileSync(file, text({ version: 2 }));
    pane.apply(pat, MOMENT);
    expect(pane.error).toMatch(/^Not saved: this is from a newer/);
    writeFileSync(file, "");
    pane.sync(MOMENT);
    expect([pane.error, pane.notices, readSave(file).state.pats]).toEqual([undefined, [expect.stringContaining("it is empty")], 1]);
  });

  test("is not shut out for ever by a lock that is dated in the future, nor takes one that may be held", () => {
    const { file } = home({ "save.json": text() });
    const pane = new FileStore(file, MOMENT);
    const tomorrow = new Date(Date.now() + 24 * HOUR);
    mkdirSync(`${file}.lock`);
    utimesSync(`${file}.lock`, tomorrow, tomorrow);
    pane.apply(feed, MOMENT);
    expect([pane.behind, statSync(`${file}.lock`).isDirectory()]).toEqual([true, true]);
    pane.sync(MOMENT, 4000);
    expect(readSave(file).state.meals).toBe(1);
  });
});

describe("an export replaces a file", () => {
  const later = { last: { ...PET.last, count: 5 }, name: "Tom", meals: 2, pats: 2, careDays: 2, owned: ["ball"] };

  test.each([
    ["of the same pet", {}, undefined],
    ["of the same pet with less progress", { meals: 1, owned: [] }, undefined],
    ["of a pet that no one has touched", { ...toSave(PET), bornAt: 5 }, undefined],
    ["not of another pet", { bornAt: 5 }, "another pet, Tom"],
    ["not of one that was only named", { ...toSave(PET), name: "Ann", bornAt: 5 }, "another pet, Ann"],
    ["not of one that only got a look", { ...toSave(PET), pet: "earl", bornAt: 5 }, "another pet"],
    ["not of one that was only patted", { ...toSave(PET), last: later.last, bornAt: 5 }, "another pet"],
    ...[{ meals: 3 }, { pats: 3 }, { careDays: 3 }, { owned: ["ball", "hat"] }].map((more) => [`not with ${JSON.stringify(more)}`, more, "holds progress"]),
    ["not from a newer version", { version: 2 }, "not an earlier export"],
  ])("%s", (_, changes, why) => {
    const file = home().exportAs("pet.json", { ...later, ...changes });
    expect(whyNotReplace(file, { ...PET, ...later })).toEqual(why && expect.stringContaining(why));
  });

  test("not a save, and not the last copy of its art", () => {
    const { file, exportAs } = home({ "save.json": text() });
    const packed = exportAs("pet.json", { pet: "cat" }, { "idle.txt": "o" });
    expect([whyNotReplace(file, PET), whyNotReplace(packed, { ...PET, pet: "cat" })]).toEqual([expect.stringContaining("not an earlier"), expect.stringContaining("gone from this machine")]);
    installPet("cat", art({ "idle.txt": "o" }));
    expect([whyNotReplace(packed, { ...PET, pet: "cat" }), whyNotReplace(packed, PET)]).toEqual([undefined, undefined]);
  });
});

describe("an import", () => {
  test("keeps the pet that was here with its art, though the new art has the same name", () => {
    const { file, read, exportAs } = home({ "save.json": text({ name: "Old", pet: "cat" }), "pets/cat/idle.txt": "OLD", "pets/cat/pet.toml": "" });
    const { replaced, art: installed } = importPet(exportAs("new.json", { name: "New", pet: "cat" }, { "idle.txt": "NEW" }), file);
    expect([readSave(file).state.name, read("pets/cat/idle.txt"), readFileSync(join(installed.replaced, "idle.txt"), "utf8")]).toEqual(["New", "NEW", "OLD"]);
    importPet(replaced, file);
    expect([readSave(file).state.name, read("pets/cat/idle.txt"), read("pets/cat/pet.toml")]).toEqual(["Old", "OLD", ""]);
  });

  test.each([
    [{ "idle.txt": " " }, "(the pet's picture is blank)"],
    [{ "happy.txt": "o" }, "needs a sprite named idle"],
    [{ "idle.txt": "o", "pet.toml": "\n[faces" }, "(pet.toml:2: "],
    [{ "idle.txt": "o", "../a": "" }, "may not have this name"],
  ])("of the art %j changes nothing", (files, message) => {
    const { file, path, read, names, exportAs } = home({ "save.json": text(), "pets/cat/idle.txt": "OLD" });
    const packed = exportAs("new.json", { name: "New", pet: "cat" }, files);
    expect(() => importPet(packed, file)).toThrow(message);
    expect([read("save.json"), names("save"), readdirSync(path("pets"), { recursive: true })]).toEqual([text(), ["save.json"], ["cat", join("cat", "idle.txt")]]);
    expect(importPet(packed, file, { withoutArt: true }).state).toMatchObject({ name: "New", pet: "cat" });
  });

  test("takes a bare save, and nothing else that is JSON", () => {
    const { file, path } = home({ "bare.json": text({ pet: "cat" }), "other.json": "{}", "newer.json": '{"format":"doodlebuddy-pet","version":2}' });
    expect(importPet(path("bare.json"), file)).toMatchObject({ state: { pet: "cat" }, replaced: undefined });
    expect(() => importPet(path("other.json"), file)).toThrow('not a file from "buddy export"');
    expect(() => importPet(path("newer.json"), file)).toThrow("newer doodlebuddy");
  });

  test("over and over keeps few copies, but some of every pet", () => {
    const { file, read, names, exportAs } = home({ "save.json": text({ name: "A" }) });
    importPet(exportAs("b.json", { name: "B", bornAt: 1 }), file);
    for (let round = 0; round < 9; round++) importPet(exportAs("c.json", { name: `C${round}`, bornAt: 2 }), file);
    expect(names("save.json.replaced").map((name) => JSON.parse(read(name)).save.name)).toEqual(["A", "B", "C0", "C3", "C4", "C5", "C6", "C7"]);
  });
});

describe("installed art", () => {
  test("keeps its first version and its newest five, for each look", () => {
    const { path } = home();
    for (const [name, rounds] of [["dog", 2], ["cat", 10]]) {
      for (let round = 0; round < rounds; round++) installPet(name, art({ "idle.txt": `${name}${round}` }));
    }
    const kept = readdirSync(path("pets/.replaced")).sort().map((time) => path(`pets/.replaced/${time}`));
    const contents = kept.flatMap((folder) => readdirSync(folder).map((name) => readFileSync(join(folder, name, "idle.txt"), "utf8")));
    expect([contents, kept.length <= 7]).toEqual([["dog0", "cat0", "cat4", "cat5", "cat6", "cat7", "cat8"], true]);
  });

  test("is not replaced by the same files, but is by fewer, and a lone file makes way for a folder", () => {
    const { path } = home({ "pets/cat.txt": "o" });
    expect(installPet("cat", art({ "idle.txt": "o" })).replaced).toBeUndefined();
    expect(basename(installPet("cat", art({ "idle.txt": "o", "sad.txt": "x" })).replaced)).toBe("cat.txt");
    expect(basename(installPet("cat", art({ "idle.txt": "o" })).replaced)).toBe("cat");
    expect([readdirSync(path("pets")), nameFor("cat"), nameFor("dog")]).toEqual([[".replaced", "cat"], "cat-2", "dog"]);
  });

  test("is replaced when just one of its files differs, and a shipped pet is not copied", () => {
    const { read } = home({ "pets/cat/idle.txt": "o", "pets/cat/sad.txt": "old" });
    installPet("cat", art({ "idle.txt": "o", "sad.txt": "new" }));
    expect([read("pets/cat/sad.txt"), petKeeper(shipped("mochi"))()]).toMatchObject(["new", { name: "mochi", shipped: true }]);
  });

  test("gets a name that is safe, and that hides no shipped pet", () => {
    const { path } = home({ "Mochi.SPRITE": "o", "pets/own/idle.txt": "o" });
    expect([".a/b:c", "\x1b", "猫".repeat(99)].map(installedName)).toEqual(["-a-b-c", "pet", "猫".repeat(66)]);
    expect(readdirSync(petKeeper(path("Mochi.SPRITE"))().path)).toEqual(["idle.SPRITE"]);
    expect([petKeeper(path("pets/own"))().name, readdirSync(path("pets"))]).toEqual(["own", ["my-Mochi", "own"]]);
  });

  test("that cannot be read is left out of an export, with a warning", () => {
    const { path } = home({ secret: "x", "pets/cat/idle.txt": "o" });
    symlinkSync("../../secret", path("pets/cat/sad.txt"));
    const warnings = [];
    const { art: files } = JSON.parse(exportPet({ ...PET, pet: "cat" }, ({ reason }) => warnings.push(reason)));
    expect([files, warnings]).toEqual([{ "idle.txt": btoa("o") }, [expect.stringContaining("leads out of")]]);
    expect(JSON.parse(exportPet(PET, expect.unreachable)).art).toEqual({});
  });
});

test.runIf(process.getuid?.() === 0)("sudo leaves nothing in a user's data that is not theirs", () => {
  const { path, exportAs } = home();
  const packed = ["1", "2"].map((picture) => exportAs(`${picture}.json`, { pet: "cat" }, { "idle.txt": picture }));
  mkdirSync(path("user"));
  chownSync(path("user"), 65_534, 65_534);
  vi.stubEnv("DOODLEBUDDY_HOME", path("user/data"));
  for (const file of packed) importPet(file, path("user/data/save.json"));
  const owners = readdirSync(path("user"), { recursive: true }).map((name) => statSync(path(`user/${name}`)).uid);
  expect(owners).toEqual(Array(11).fill(65_534));
});
