import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, scratch } from "./support/commands.js";

const binding = (changes) => ({ version: "1.2.3", os: [process.platform], cpu: [process.arch], ...changes });

/** Runs the script beside an npm and a build that only say that they ran. */
function prepare(installed, preload = "") {
  const packages = {
    "node_modules/@rolldown/binding-other-os": binding({ os: ["other"] }),
    "node_modules/@rolldown/binding-other-cpu": binding({ cpu: ["other"] }),
    "node_modules/@rolldown/binding-other-libc": binding({ libc: ["other"] }),
    "node_modules/@rolldown/binding-here": binding(),
  };
  const cwd = scratch({
    "package.json": '{ "type": "module" }',
    "package-lock.json": JSON.stringify({ packages }),
    "scripts/prepare.js": readFileSync(join(ROOT, "scripts/prepare.js")),
    "scripts/build.js": 'console.log("built");',
    "preload.cjs": preload,
    "bin/npm": '#!/bin/sh\necho npm "$1" "$2" "$3"',
  });
  chmodSync(join(cwd, "bin/npm"), 0o755);
  for (const name of installed) mkdirSync(join(cwd, "node_modules", name), { recursive: true });
  const env = { PATH: join(cwd, "bin") + delimiter + process.env.PATH };
  return spawnSync(process.execPath, ["-r", "./preload.cjs", "scripts/prepare.js"], { cwd, env, encoding: "utf8" });
}

describe.skipIf(process.platform === "win32")("before a build", () => {
  test("the bundler's native code is fetched if npm skipped it, and only then", () => {
    expect(prepare(["rolldown", "typescript"]).stdout).toBe("npm install @rolldown/binding-here@1.2.3 --no-save\nbuilt\n");
    expect(prepare(["rolldown", "typescript", "@rolldown/binding-here"]).stdout).toBe("built\n");
  });

  test("a Node that is too old is told so in one line", () => {
    const { status, stdout, stderr } = prepare([], 'delete require("util").styleText;');
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr).toMatch(/^doodlebuddy: building needs Node 20\.12.*\n$/);
  });
});
