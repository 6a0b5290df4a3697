import { existsSync, renameSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lock } from "../../src/files/lock.js";
import { scratch } from "../support/commands.js";

function heldFor(seconds, pid = process.pid) {
  const file = join(scratch(), "a");
  lock(file, 0);
  renameSync(join(`${file}.lock`, String(process.pid)), join(`${file}.lock`, String(pid)));
  const since = Date.now() / 1000 - seconds;
  utimesSync(`${file}.lock`, since, since);
  return file;
}

test("a slow holder keeps its lock", () => {
  expect(() => lock(heldFor(30), 0)).toThrow("holds it");
});

test.each([[5, 999_999_999], [90, process.pid]])("a lock of %i seconds is taken from the process %i, and then freed", (seconds, pid) => {
  const file = heldFor(seconds, pid);
  lock(file, 0)();
  expect(existsSync(`${file}.lock`)).toBe(false);
});
