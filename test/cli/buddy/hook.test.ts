// The hook in each real shell that is installed, in a pty.
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, ctrl, openProgram, run, scratch } from "../../support/commands.js";

const NAME = "100%d $(date) `id` \\w !";

const testIn = (shell) => test.skipIf(spawnSync(shell, ["--version"]).status !== 0);

const SHELLS = [
  { shell: "bash", args: ["--norc"], code: "$?", hook: `set -u; eval "$(buddy init bash)"`, prompt: `PS1='$BUDDY_PROMPT [$?] > '`, other: `PROMPT_COMMAND='seen=$?'; trap 'last=$BASH_COMMAND' DEBUG`, skip: "SECONDS=$((SECONDS + 60))" },
  { shell: "zsh", args: ["-f"], code: "$?", hook: `set -u; eval "$(buddy init zsh)"`, prompt: `setopt prompt_subst; PS1='$BUDDY_PROMPT [%?] > '`, other: "precmd() { seen=$? }; preexec() { last=$1 }", skip: "SECONDS=$((SECONDS + 60))" },
  { shell: "fish", args: ["-N"], code: "$status", hook: "buddy init fish | source", prompt: 'function fish_prompt; echo -n "$BUDDY_PROMPT [$status] > "; end', other: "function a --on-event fish_postexec; set -g seen $status; end; function b --on-event fish_preexec; set -g last $argv; end" },
];

/** `buddy` is the real one, but logs how it was called. `make` and the others end with the status in their last word. */
async function hooked(spec, { before = "true", real = true } = {}) {
  const exits = '#!/bin/sh\nfor last; do :; done\ncase $last in [0-9]*) exit $last;; hang) echo hanging; sleep 50;; esac\n';
  const buddy = `#!/bin/sh\necho "$*" >> "$HOME/log"; env >> "$HOME/environment"\n${real ? "" : '[ "$1" = init ] || exit 0\n'}exec '${process.execPath}' '${bin("buddy")}' "$@"\n`;
  const cwd = scratch({ "bin/buddy": buddy, ...Object.fromEntries(["make", "npm", "git", "cargo", "sudo", "vim", "uv", "test.sh"].map((name) => [`bin/${name}`, exits])) });
  for (const name of readdirSync(join(cwd, "bin"))) chmodSync(join(cwd, "bin", name), 0o755);
  run("buddy", ["adopt", NAME], { cwd });
  const app = openProgram(spec.shell, spec.args, { cwd, cols: 150, rows: 200, env: { PATH: `${cwd}/bin:/usr/bin:/bin`, HOME: cwd, HISTFILE: "/dev/null", fish_history: "" } });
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
  const log = (isAll = false) => readFileSync(join(cwd, "log"), "utf8").trim().split("\n").slice(1).filter((line) => isAll || line !== "prompt");
  return { ...app, enter, log, prompt: () => prompts().at(-1) };
}

describe.each(SHELLS)("$shell", (spec) => {
  const inShell = testIn(spec.shell);

  inShell("shows the pet in the prompt, with its name as text, and each outcome at once", async () => {
    const app = await hooked(spec);
    expect(app.prompt()).toContain(`) ${NAME} content ♥7 ¤100 [0] >`);
    await app.enter("make 2");
    expect(app.prompt()).toMatch(/: it failed ♥7 ¤100 \[2\] >/);
    await app.until(() => expect(app.log()).toHaveLength(2));
    await app.until(() => expect(run("buddy", ["status", "--format", "{reaction}"], { cwd: app.cwd }).stdout).toBe("fail\n"));
    await app.enter("buddy pat");
    expect(app.prompt()).toContain("loving");
  });

  inShell("tells of tests, builds and commits, and of nothing else, without a word or their text", async () => {
    const app = await hooked(spec, { real: false });
    const rows = app.screen().filter(Boolean).length;
    const CASES = [
      ["true", ""], ["", ""], ["git log make", ""], ["npm install", ""], ["true 'x; make'", ""], ["git commit 1", ""],
      ["make secret", "busy pass"], ["npm test 1", "busy fail"], ["A=1 sudo ./bin/cargo build", "busy pass"], ["uv run pytest 1", "busy fail"],
      ["cd . && npm run test:unit 3", "busy fail"], ["make 2 2>&1 | cat", "busy fail"], ["true | make | cat", "busy pass"],
      ["make | grep x", "busy pass"], ["make 2 | cat", "busy fail"], ["make 2 | cat", "busy fail"], ["A='b c' B=\"d e\" timeout 5 make 1", "busy fail"],
      ["make 1; true | cat", spec.shell === "bash" ? "busy fail" : "busy done"], ["make; false | cat", spec.shell === "bash" ? "busy pass" : "busy done"],
      ["./bin/test.sh 1", "busy fail"], ["npm -s test 1", "busy fail"], ["npm --prefix x run --silent build", "busy pass"], ["./bin/cargo +nightly test", "busy pass"], ["git -c a=b commit", "commit"],
      ["git commit -m secret", "commit"], ["make && git commit", "busy commit"], ["make 130", "busy done"],
      ["make 1 || true", spec.shell === "bash" ? "busy fail" : "busy done"],
      ...(spec.skip ? [[spec.skip, "done"], [`vim; ${spec.skip}`, ""]] : []),
      ["make", "busy pass"],
    ];
    let count = 0;
    for (const [line, wanted] of CASES) {
      await app.enter(line);
      await app.until(() => expect([line, app.log().slice(count).sort().join(" ").replaceAll("react ", "")]).toEqual([line, wanted]));
      count = app.log().length;
    }
    expect(app.screen().filter(Boolean)).toHaveLength(rows + CASES.length);
    expect(readFileSync(join(app.cwd, "environment"), "utf8")).not.toContain("secret");
  });

  inShell("follows a command onto its next line", async () => {
    const app = await hooked(spec, { real: false });
    await app.enter("make \\\r1");
    await app.until(() => expect(app.log().sort()).toEqual(["react busy", "react fail"]));
  });

  inShell("an interrupted build is no failure", async () => {
    const app = await hooked(spec, { real: false });
    app.type("make hang\r");
    await app.see("hanging");
    app.type(ctrl("c"));
    await app.until(() => expect(app.log().sort()).toEqual(["react busy", "react done"]));
  });

  inShell("keeps the status and other hooks as they were, also when it is run twice", async () => {
    const app = await hooked(spec, { before: spec.other, real: false });
    await app.enter(spec.hook);
    await app.enter("make 3");
    await app.enter(`echo "got ${spec.code} $seen $last"`);
    expect(app.text()).toMatch(/\ngot 3 3 echo "got/);
    await app.until(() => expect(app.log().sort()).toEqual([`init ${spec.shell}`, "react busy", "react fail"]));
  });

  inShell("renews an old line in the background, and asks only once", async () => {
    const app = await hooked(spec, { real: false });
    const before = app.log(true).length;
    writeFileSync(join(app.cwd, "home/prompt"), "1\nold news\n");
    for (const line of ["true", "true", "git commit"]) await app.enter(line);
    await app.until(() => expect(app.log(true).slice(before).sort()).toEqual(["prompt", "react commit"]));
    expect(app.text()).toContain("old news [0] >");
    expect(run("buddy", ["prompt"], { cwd: app.cwd })).toEqual({ status: 0, stdout: "", stderr: "" });
    await app.enter("true");
    expect(app.prompt()).toContain(NAME);
  });

  inShell("is harmless once buddy and its data are gone", async () => {
    const app = await hooked({ ...spec, hook: spec.hook.replace(/buddy init \w+/, "$& | sed s/buddy.cjs/gone.cjs/") });
    for (const path of ["bin/buddy", "home"]) rmSync(join(app.cwd, path), { recursive: true });
    await app.enter(spec.shell === "fish" ? "true" : "hash -r");
    const rows = app.screen().filter(Boolean).length;
    for (const line of ["make 1", "git commit"]) await app.enter(line);
    expect(app.screen().filter(Boolean).slice(rows - 1).map((row) => row.trim())).toEqual(["[0] > make 1", "[1] > git commit", "[0] >"]);
    expect(existsSync(join(app.cwd, "home"))).toBe(false);
  });
});

testIn("bash")("bash keeps $_, $!, PIPESTATUS and BASH_REMATCH, for an earlier trap too", async () => {
  const app = await hooked(SHELLS[0], { real: false, before: `trap 'saw="$? $_"; : "\${saw#* }"' DEBUG` });
  await app.enter('make word 4; echo "trap $saw"');
  expect(app.text()).toContain("\ntrap 4 4\n");
  await app.enter("sleep 0 & disown; pid=$!");
  await app.enter("[[ ab =~ a(.) ]]; make 2 | make word");
  await app.enter(`echo "got \${PIPESTATUS[*]} \${BASH_REMATCH[1]} $((pid - $!))"; make word; echo "got $_"`);
  expect(app.text()).toContain("\ngot 2 0 b 0\ngot word\n");
});

testIn("bash")("in bash, a hook that calls ours only once a line does not make it wrong", async () => {
  const app = await hooked(SHELLS[0], { real: false });
  await app.enter(`trap '[[ $BASH_COMMAND != make* ]] || __buddy_debug 0 0' DEBUG`);
  await app.enter("make 1");
  await app.until(() => expect(app.log().sort()).toEqual(["react busy", "react fail"]));
});

testIn("bash")("in bash, an earlier trap hears nothing of the hook, which outlives a reload and is quiet in a trace", async () => {
  const app = await hooked(SHELLS[0], { real: false });
  writeFileSync(join(app.cwd, "rc"), `trap 'echo "$BASH_COMMAND" >> heard' DEBUG\n${SHELLS[0].hook}\n`);
  await app.enter("source rc");
  writeFileSync(join(app.cwd, "heard"), "");
  await app.enter("make 1");
  await app.until(() => expect(app.log().sort()).toEqual(["init bash", "react busy", "react fail"]));
  expect(readFileSync(join(app.cwd, "heard"), "utf8")).toBe("make 1\n");
  for (const line of ["set -x", "true", "set +x"]) await app.enter(line);
  expect(app.screen().filter((row) => row.startsWith("+")).length).toBeLessThan(15);
});
