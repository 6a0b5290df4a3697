import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { bin, openProgram, ROOT, run, scratch } from "../../support/commands.js";
import { pathOf, testIn } from "../../support/shells.js";

const RECIPE = readFileSync(join(ROOT, "docs/work.md"), "utf8").match(/^set -g status-right.*$/gm).join("\n");

testIn("tmux").each(["R#D2", "a##b ###", "#[fg=red]x ##[y", "#(echo hi) #{pid}", "100%d %% #, #} #"])("the manual's recipe for tmux shows %s as it is", async (name) => {
  const cwd = scratch({ "tmux.conf": `${RECIPE}\n`, "bin/buddy": `#!/bin/sh\nexec '${process.execPath}' '${bin("buddy")}' "$@"\n` });
  chmodSync(join(cwd, "bin/buddy"), 0o755);
  run("buddy", ["adopt", name], { cwd });
  const socket = ["-S", join(cwd, "socket")];
  const app = openProgram(pathOf("tmux"), [...socket, "-f", "tmux.conf", "new", "cat"], { cwd, cols: 120, env: { PATH: `${cwd}/bin:/usr/bin:/bin` } });
  onTestFinished(() => void spawnSync("tmux", [...socket, "kill-server"]));
  await app.see("¤100");
  expect(app.screen().at(-1)).toContain(`) ${name} content ♥7 ¤100`);
});
