// Real shells in a pty, with the hook. They are found on the PATH, so another version can be put in front.
import { spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bin, openProgram, run, scratch } from "./commands.js";

export const pathOf = (program) => spawnSync("sh", ["-c", `command -v ${program}`], { encoding: "utf8" }).stdout.trim();

const PROGRAMS = "make npm git cargo sudo vim uv test.sh gcc pytest go javac ninja mvn jest";

export const NAME = "100%d $(date) `id` \\w !";

export const testIn = (program) => test.skipIf(pathOf(program) === "");

export const SHELLS = [
  { shell: "bash", args: ["--norc"], code: "$?", hook: `set -u; eval "$(buddy init bash)"`, prompt: `PS1='$BUDDY_PROMPT [$?] > '`, other: `PROMPT_COMMAND='seen=$?'; trap 'last=$BASH_COMMAND' DEBUG`, skip: "SECONDS=$((SECONDS + 60))" },
  { shell: "zsh", args: ["-f"], code: "$?", hook: `set -u; eval "$(buddy init zsh)"`, prompt: `setopt prompt_subst; PS1='$BUDDY_PROMPT [%?] > '`, other: "precmd() { seen=$? }; preexec() { last=$1 }", skip: "SECONDS=$((SECONDS + 60))" },
  { shell: "fish", args: ["-N"], code: "$status", hook: "buddy init fish | source", prompt: 'function fish_prompt; echo -n "$BUDDY_PROMPT [$status] > "; end', other: "function a --on-event fish_postexec; set -g seen $status; end; function b --on-event fish_preexec; set -g last $argv; end" },
];

/**
 * `buddy` is the real one, but logs how it was called, and holds news back while there is a file `hold-NEWS`.
 * `make` and the others end with the status in their last word.
 */
export async function hooked(spec, { before = "true", real = true, files = {} } = {}) {
  const exits = '#!/bin/sh\nfor last; do :; done\ncase $last in [0-9]*) exit $last;; hang) echo hanging; sleep 50;; esac\n';
  const buddy = `#!/bin/sh\necho "$*" >> "$HOME/log"; env >> "$HOME/environment"\nwhile [ -e "$HOME/hold-$2" ]; do sleep 0.05; done\n${real ? "" : '[ "$1" != init ] ||\n'}'${process.execPath}' '${bin("buddy")}' "$@"\necho "$*" >> "$HOME/ended"\n`;
  const cwd = scratch({ ...files, "bin/buddy": buddy, log: "", ended: "", ...Object.fromEntries(PROGRAMS.split(" ").map((name) => [`bin/${name}`, exits])) });
  for (const name of readdirSync(join(cwd, "bin"))) chmodSync(join(cwd, "bin", name), 0o755);
  run("buddy", ["adopt", NAME], { cwd });
  run("buddy", ["prompt"], { cwd });
  const app = openProgram(pathOf(spec.shell), spec.args, { cwd, cols: 150, rows: 250, env: { PATH: `${cwd}/bin:/usr/bin:/bin`, HOME: cwd, HISTFILE: "/dev/null", fish_history: "" } });
  // News that is still on its way would write to the folder while that is removed.
  const linesIn = (file) => readFileSync(join(cwd, file), "utf8").split("\n").slice(0, -1);
  onTestFinished(() => app.until(() => expect(linesIn("ended")).toHaveLength(linesIn("log").length)));
  const prompts = () => app.screen().filter((row) => /\[\d+\] >/.test(row));
  const enter = async (line) => {
    const count = prompts().length;
    app.type(`${line}\r`);
    await app.until(() => expect(prompts().length).toBeGreaterThan(count));
    await app.until(() => expect(prompts().at(-1)).toMatch(/> ?$/));
  };
  app.type(`${spec.prompt.replace("PS1=", "BUDDY_PROMPT=; PS1=")}\r`);
  await app.until(() => expect(prompts().at(-1)).toMatch(/^ \[0\] > ?$/));
  for (const line of [before, spec.hook]) await enter(line);
  // The line must not grow old in the middle of a test, as it does every five minutes.
  const keepFresh = () => writeFileSync(join(cwd, "home/prompt"), readFileSync(join(cwd, "home/prompt"), "utf8").replace(/\d+/, String(Math.floor(Date.now() / 1000) + 500)));
  keepFresh();
  await enter("true");
  const log = (isAll = false) => linesIn("log").filter((line) => isAll || line.startsWith("react"));
  /** Types each line, and waits for just the news that stands beside it. */
  const expectNews = async (cases) => {
    for (const [line, wanted] of cases) {
      const count = log().length;
      await enter(line);
      await app.until(() => expect(`${line}: ${log().slice(count).sort().join(" ").replaceAll("react ", "")}`).toBe(`${line}: ${wanted}`));
    }
  };
  return { ...app, enter, log, expectNews, prompt: () => prompts().at(-1) };
}
