import { existsSync, linkSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { updateFile } from "../../src/files/update-file.js";
import { Replacement, renameWithRetry, writeAtomic } from "../../src/files/write-file.js";
import { scratch } from "../support/commands.js";

/** Above any system's highest process number. */
const NO_PROCESS = 999_999_999;

function place(files = { "a.txt": "old" }) {
  const folder = scratch(files);
  const path = (name = "a.txt") => join(folder, name);
  return { path, read: (name) => readFileSync(path(name), "utf8"), list: () => readdirSync(folder).sort() };
}

describe("a replacement", () => {
  test("is written beside the file in pieces, and shows only once it is committed", async () => {
    const { path, read, list } = place();
    const replacement = new Replacement(path());
    replacement.write("ne");
    replacement.write(Buffer.from("w"));
    await new Promise((done) => replacement.flushInBackground(done));
    expect([read(), list()]).toEqual(["old", [`.a.txt.${process.pid}.tmp`, "a.txt"]]);
    expect(replacement.commit()).toBe(true);
    replacement.close();
    expect([read(), list()]).toEqual(["new", ["a.txt"]]);
  });

  test("that is not wanted at the last moment leaves the old file", () => {
    const { path, read, list } = place();
    const replacement = new Replacement(path());
    replacement.write("new");
    expect(replacement.commit(() => false)).toBe(false);
    replacement.close();
    expect([read(), list()]).toEqual(["old", ["a.txt"]]);
  });

  test("that is given up leaves nothing, and takes no more", () => {
    const { path, list } = place({});
    const replacement = new Replacement(path());
    replacement.close();
    expect(() => replacement.write("new")).toThrow(/EBADF/);
    expect(list()).toEqual([]);
  });

  test("of a file with hard links has a name that is never swept while it is copied in", () => {
    const { path, read, list } = place();
    linkSync(path(), path("b.txt"));
    const replacement = new Replacement(path());
    replacement.write("longer");
    replacement.commit();
    expect([read("b.txt"), list()]).toEqual(["longer", [`.a.txt.${process.pid}.saved`, "a.txt", "b.txt"]]);
    replacement.close();
    expect(list()).toEqual(["a.txt", "b.txt"]);
  });

  test("of a new file has the mode that any new file has", () => {
    const { path } = place();
    writeAtomic(path("b.txt"), "new");
    expect(statSync(path("b.txt")).mode).toBe(statSync(path()).mode);
  });
});

test.each([
  ["clears what a killed run left", `.a.txt.${NO_PROCESS}.tmp`, false],
  ["clears what an earlier process with our number left", `.a.txt.${process.pid}.tmp`, false],
  ["leaves what a running process is writing", `.a.txt.${process.ppid}.tmp`, true],
  ["leaves what is another file's", `.b.txt.${NO_PROCESS}.tmp`, true],
  ["leaves the whole copy from a crash", `.a.txt.${NO_PROCESS}.saved`, true],
  ["leaves a name with more before the number", `.a.txt.x${NO_PROCESS}.tmp`, true],
  ["leaves a name with more at its end", `.a.txt.${NO_PROCESS}.tmp.bak`, true],
])("a write %s", (_, name, stays) => {
  const { path } = place({ [name]: "left" });
  writeAtomic(path(), "new");
  expect(existsSync(path(name))).toBe(stays);
});

test("a rename that cannot work says why", () => {
  const { path } = place();
  expect(() => renameWithRetry(path("gone"), path())).toThrow(/ENOENT/);
});

test("a failed write names the file", () => {
  expect(() => writeAtomic(place().path("no/a.txt"), "new")).toThrow(/a\.txt: cannot write/);
});

describe("an update", () => {
  const locksDuring = (path, list) => {
    let names;
    updateFile(path, readFileSync, (bytes) => {
      names = list().filter((name) => name.endsWith(".lock"));
      return bytes;
    });
    return names;
  };

  test("through a link locks the file that it leads to", () => {
    const { path, list } = place();
    symlinkSync(path(), path("link.txt"));
    expect(locksDuring(path("link.txt"), list)).toEqual([".a.txt.draw.lock"]);
  });

  test("has a lock even for the longest name", () => {
    const name = "n".repeat(255);
    const { path, list } = place({ [name]: "old" });
    expect(locksDuring(path(name), list)).toHaveLength(1);
  });

  test("may make the file", () => {
    const { path, read, list } = place({});
    updateFile(path(), () => new Uint8Array(), () => Buffer.from("new"));
    expect([read(), list()]).toEqual(["new", ["a.txt"]]);
  });

  test("names the file that it cannot write", () => {
    const { path } = place();
    mkdirSync(path("b"));
    expect(() => updateFile(path("b"), readFileSync, (bytes) => bytes)).toThrow(/b: cannot write: it is not a plain file/);
    expect(() => updateFile(path("no/a.txt"), readFileSync, (bytes) => bytes)).toThrow(/a\.txt: cannot write/);
  });

  test("gives up after five tries, and leaves only what the other program wrote", () => {
    const { path, read, list } = place();
    let tries = 0;
    const change = () => {
      writeFileSync(path(), `other ${++tries}`);
      return Buffer.from("new");
    };
    expect(() => updateFile(path(), readFileSync, change)).toThrow(/a\.txt: another program keeps changing it; try again/);
    expect([read(), list()]).toEqual(["other 5", ["a.txt"]]);
  });
});
