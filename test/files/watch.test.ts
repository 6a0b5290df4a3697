import { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { watchPath } from "../../src/files/watch.js";
import { scratch } from "../support/commands.js";

function watching(name, files, prepare = (_) => {}) {
  const folder = scratch(files);
  const at = (path) => join(folder, path);
  prepare(at);
  const onChange = vi.fn();
  const stop = watchPath(at(name), onChange);
  onTestFinished(stop);
  const callsAfter = async (change, wait) => {
    onChange.mockClear();
    change();
    await wait();
    return onChange.mock.calls.length;
  };
  return {
    at,
    stop,
    notices: (change) => callsAfter(change, () => vi.waitFor(() => expect(onChange).toHaveBeenCalled(), { timeout: 10_000 })),
    ignores: async (change) => expect(await callsAfter(change, () => sleep(150))).toBe(0),
  };
}

test("a file is followed through saves by rename, deletion and return", async () => {
  const { at, notices, ignores, stop } = watching("cat.txt", { "cat.txt": "a" });
  for (const text of ["bb", "ccc"]) {
    await notices(() => {
      writeFileSync(at("new"), text);
      renameSync(at("new"), at("cat.txt"));
    });
  }
  await notices(() => rmSync(at("cat.txt")));
  expect(await notices(() => { for (const text of ["d", "ee", "fff"]) writeFileSync(at("cat.txt"), text); })).toBe(1);
  await ignores(() => writeFileSync(at("dog.txt"), "x"));
  stop();
  await ignores(() => writeFileSync(at("cat.txt"), "x"));
});

test("a folder is followed, without its swap files, even when it is made again", async () => {
  const { at, notices, ignores } = watching("pets/cat", { "pets/cat/idle.txt": "a" });
  await notices(() => writeFileSync(at("pets/cat/happy.txt"), "b"));
  await ignores(() => writeFileSync(at("pets/cat/.idle.txt.swp"), "x"));
  await notices(() => rmSync(at("pets"), { recursive: true }));
  await notices(() => mkdirSync(at("pets/cat"), { recursive: true }));
  await notices(() => writeFileSync(at("pets/cat/idle.txt"), "c"));
});

test.skipIf(process.platform === "win32")("a link is followed, also when it is pointed elsewhere", async () => {
  const { at, notices } = watching("link", { "a/cat.txt": "a", "b/cat.txt": "b" }, (at) => symlinkSync("a/cat.txt", at("link")));
  await notices(() => writeFileSync(at("a/cat.txt"), "aa"));
  await notices(() => {
    rmSync(at("link"));
    symlinkSync("b/cat.txt", at("link"));
  });
  await notices(() => writeFileSync(at("b/cat.txt"), "bb"));
});
