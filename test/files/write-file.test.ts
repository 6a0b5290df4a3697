import { chmodSync, chownSync, linkSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { makeUserFolder } from "../../src/files/folders.js";
import { writeAtomic } from "../../src/files/write-file.js";
import { scratch } from "../support/commands.js";

/** For a function of `node:fs`, the error codes that its next calls fail with; undefined lets one through. */
const faults = vi.hoisted(() => ({ next: {} }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const failing = (name) => (...args) => {
    const code = faults.next[name]?.shift();
    if (code) throw Object.assign(new Error(code), { code });
    return fs[name](...args);
  };
  // Root may write to anything, so this answers as the system does for anyone else.
  const accessSync = (path, mode) => {
    if (mode === fs.constants.W_OK && !(fs.statSync(path).mode & 0o200)) throw Object.assign(new Error("EACCES"), { code: "EACCES" });
  };
  return { ...fs, accessSync, ...Object.fromEntries(["renameSync", "writeSync", "writeFileSync", "fchownSync", "ftruncateSync"].map((name) => [name, failing(name)])) };
});
beforeEach(() => {
  faults.next = {};
});

const isRoot = process.getuid?.() === 0;
const NOBODY = 65_534;

function place(files = { "a.txt": "old" }) {
  const folder = scratch(files);
  const path = (name) => join(folder, name);
  return { path, read: (name) => readFileSync(path(name), "utf8"), list: () => readdirSync(folder).sort() };
}

test.each([0o600, 0o755, 0o666])("a file keeps its mode, %o", (mode) => {
  const { path, read, list } = place();
  chmodSync(path("a.txt"), mode);
  writeAtomic(path("a.txt"), "new");
  expect([read("a.txt"), statSync(path("a.txt")).mode & 0o777, list()]).toEqual(["new", mode, ["a.txt"]]);
});

test("a read-only file is refused", () => {
  const { path, read } = place();
  chmodSync(path("a.txt"), 0o444);
  expect(() => writeAtomic(path("a.txt"), "new")).toThrow("a.txt: cannot write: permission denied");
  expect(read("a.txt")).toBe("old");
});

test.each([["a.txt"], ["later.txt"]])("links to %s stay links, through a folder that is one too", (target) => {
  const { path, read } = place({ "real/a.txt": "old", "real/deep/x": "" });
  symlinkSync("real/deep", path("short"));
  symlinkSync(`../${target}`, path("short/second"));
  symlinkSync("short/second", path("first"));
  writeAtomic(path("first"), "new");
  expect([read(`real/${target}`), ...["first", "short/second"].map((name) => lstatSync(path(name)).isSymbolicLink())]).toEqual(["new", true, true]);
});

test("the longest name that a file can have is written", () => {
  const { path, read } = place();
  writeAtomic(path("x".repeat(255)), "new");
  expect(read("x".repeat(255))).toBe("new");
});

test("a folder is not replaced", () => {
  const { path } = place({ "sub/a.txt": "" });
  expect(() => writeAtomic(path("sub"), "new")).toThrow("it is a folder");
});

test("links that go round in a circle are an error", () => {
  const { path } = place();
  symlinkSync("loop", path("loop"));
  expect(() => writeAtomic(path("loop"), "new")).toThrow("go round in a circle");
});

test("an ordinary file is replaced in one step, so that a reader never sees half of it", () => {
  const { path } = place();
  const { ino } = statSync(path("a.txt"));
  writeAtomic(path("a.txt"), "new");
  expect(statSync(path("a.txt")).ino).not.toBe(ino);
});

describe("a file with hard links", () => {
  test.each(["x", "much longer"])("keeps them", (text) => {
    const { path, read, list } = place();
    linkSync(path("a.txt"), path("b.txt"));
    writeAtomic(path("a.txt"), text);
    expect([read("a.txt"), read("b.txt"), list()]).toEqual([text, text, ["a.txt", "b.txt"]]);
  });

  test.each([[{ writeSync: ["ENOSPC"] }], [{ writeSync: [undefined, "ENOSPC"] }], [{ ftruncateSync: ["ENOSPC"] }]])("is left as it was when the disk fills up", (next) => {
    const { path, read, list } = place();
    linkSync(path("a.txt"), path("b.txt"));
    faults.next = next;
    expect(() => writeAtomic(path("a.txt"), "much longer")).toThrow("the disk is full");
    expect([read("b.txt"), list()]).toEqual(["old", ["a.txt", "b.txt"]]);
  });
});

test.each(["EPERM", "EACCES", "EBUSY"])("a rename that fails with %s, as on Windows, is tried again", (code) => {
  const { path, read } = place();
  faults.next = { renameSync: [code, code, code] };
  writeAtomic(path("a.txt"), "new");
  expect(read("a.txt")).toBe("new");
});

test.each([
  [{ renameSync: Array(99).fill("EBUSY") }, "another program has it open"],
  [{ renameSync: ["EROFS"] }, "read-only"],
  [{ writeFileSync: ["ENOSPC"] }, "the disk is full"],
])("a write that fails leaves the old file and nothing else", (next, cause) => {
  const { path, read, list } = place();
  faults.next = next;
  expect(() => writeAtomic(path("a.txt"), "new")).toThrow(cause);
  expect([read("a.txt"), list()]).toEqual(["old", ["a.txt"]]);
});

describe.runIf(isRoot)("as root", () => {
  const ownerOf = (path) => [statSync(path).uid, statSync(path).gid];

  test.each([[{}, NOBODY, 7], [{}, 0, 7], [{}, NOBODY, 0], [{ fchownSync: ["EPERM"] }, NOBODY, 7]])("a file keeps its owner and group, also if they cannot be set", (next, ...owner) => {
    const { path, read } = place();
    chownSync(path("a.txt"), ...owner);
    faults.next = next;
    writeAtomic(path("a.txt"), "new");
    expect([read("a.txt"), ownerOf(path("a.txt"))]).toEqual(["new", owner]);
  });

  test("what is made in a user's data is that user's, and any other new file is root's", () => {
    const { path } = place();
    mkdirSync(path("home"));
    chownSync(path("home"), NOBODY, 7);
    makeUserFolder(path("home/share/data"));
    writeAtomic(path("home/share/data/save"), "", { ownedLikeFolder: true });
    writeAtomic(path("home/picture"), "");
    expect(["share", "share/data", "share/data/save", "picture"].map((name) => ownerOf(path(`home/${name}`))[0])).toEqual([NOBODY, NOBODY, NOBODY, 0]);
  });
});
