import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { watchPath } from "../../src/files/watch.js";
import { scratch } from "../support/commands.js";

/** Runs once, just before the system begins to watch. */
const race = vi.hoisted(() => ({ before: undefined }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const watch = (...args) => {
    race.before?.();
    race.before = undefined;
    return fs.watch(...args);
  };
  return { ...fs, watch };
});

test.each([
  ["its folder is made", (folder) => mkdirSync(join(folder, "home")), true],
  ["it is saved", (folder) => writeFileSync(join(folder, "save.json"), "1"), false],
])("a file is followed though %s while the watch is being set up", async (_, meanwhile, savesAfter) => {
  const folder = scratch();
  const file = join(folder, savesAfter ? "home/save.json" : "save.json");
  const changed = vi.fn();
  race.before = () => meanwhile(folder);
  onTestFinished(watchPath(file, changed));
  if (savesAfter) writeFileSync(file, "1");
  await vi.waitFor(() => expect(changed).toHaveBeenCalled(), 3000);
});
