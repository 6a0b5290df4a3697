// The hook in each real shell that is installed, in a pty.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { ctrl, ROOT, run } from "../../support/commands.js";
import { hooked, NAME, SHELLS, testIn } from "../../support/shells.js";

const reactionIn = (cwd) => run("buddy", ["status", "--format", "{reaction}"], { cwd }).stdout.trim();
const untilEnded = (app, news) => app.until(() => expect(readFileSync(join(app.cwd, "ended"), "utf8")).toContain(`react ${news}`));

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
    await app.expectNews(CASES);
    expect(app.screen().filter(Boolean)).toHaveLength(rows + CASES.length);
    expect(readFileSync(join(app.cwd, "environment"), "utf8")).not.toContain("secret");
  });

  inShell("a command that only prints something is no test, and one with a like flag still is", async () => {
    const app = await hooked(spec, { real: false });
    const QUERIES = [
      "make --version", "make -v", "make -h", "make -C x --help", "make -n all", "make -kn", "make -j4 --dry-run", "make -q", "make help", "make '--version'",
      "A=1 env ./bin/make --version", "make --version | cat", "command -v make", "sudo -l make", "gcc -v", "gcc -v 2>&1 | cat", "gcc -v >/dev/null", "gcc -dumpversion", "pytest -V", "pytest --collect-only",
      "npm test -v", "npm test -- --help", "cargo test -h", "cargo test -- --list", "go test -n", "ninja -n", "mvn -v", "jest -v", "javac -version",
      "./bin/test.sh --help", "git commit --help", "git commit -h", "git commit a.vim --dry-run", "git commit -m 'a b' --dry-run", `make ${"x".repeat(250)} -n`,
    ];
    const CHECKS = [
      "gcc -v a.c", "pytest -v", "pytest -n auto", "go test -v", "cargo test -v", "ninja -v", "mvn -V test", "javac -h out A.java", "npm test -- -v",
      "npm test --dry-run", "make -Cnew", "make a-n", "make A='b -n c'", "make --version; make",
    ];
    const COMMITS = ["git commit -n", "git commit -v", "git commit -m 'add --help text'", 'git commit -m "a \\" --dry-run b"', "git commit -m --help", "git commit -am '-h'"];
    await app.expectNews([...QUERIES.map((line) => [line, ""]), ...CHECKS.map((line) => [line, "busy pass"]), ...COMMITS.map((line) => [line, "commit"])]);
    expect(app.log()).toHaveLength(CHECKS.length * 2 + COMMITS.length);
  });

  inShell("tells apart a failure, a signal, and a pipe whose reader had enough", async () => {
    const app = await hooked(spec, { real: false });
    await app.expectNews([
      ["make 141 | cat", "busy pass"], ["sudo 141 | make", "busy pass"], ["git commit 141 | cat", "commit"], ["make 139", "busy fail"], ["make 126", "busy fail"],
      ...[127, 129, 131, 143, 148].map((code) => [`make ${code}`, "busy done"]), ["make && make", "busy pass"],
    ]);
  });

  inShell("a build in the background is no pass", async () => {
    const app = await hooked(spec, { real: false });
    app.type("make 1 &\r");
    await app.until(() => expect(app.log().sort()).toEqual(["react busy", "react done"]));
  });

  inShell("news that is held up does not overtake later news, even of another shell", async () => {
    const app = await hooked(spec, { files: { "hold-busy": "", "hold-fail": "" } });
    await app.enter("make 1");
    run("buddy", ["react", "commit"], { cwd: app.cwd, env: { BUDDY_JOB: "1.0" } });
    for (const news of ["fail", "busy"]) {
      rmSync(join(app.cwd, `hold-${news}`));
      await untilEnded(app, news);
      expect(reactionIn(app.cwd)).toBe("commit");
    }
  });

  inShell("the prompt does not go back to older news while its own is on the way", async () => {
    const app = await hooked(spec, { files: { "hold-fail": "" } });
    await app.enter("make 1");
    await untilEnded(app, "busy");
    await app.enter("true");
    expect(app.prompt()).toContain("it failed");
    rmSync(join(app.cwd, "hold-fail"));
    await untilEnded(app, "fail");
    await app.enter("buddy react pass");
    expect(app.prompt()).toContain("it passed");
  });

  inShell("the hook of release 1.1 still works, and gives way to this one", async () => {
    const app = await hooked({ ...spec, hook: `source ${join(ROOT, "test/fixtures/release-1.1", `hook.${spec.shell}`)}` });
    await app.expectNews([["make 1", "busy fail"]]);
    expect(app.prompt()).toContain("it failed");
    for (const news of ["busy", "fail"]) await untilEnded(app, news);
    expect(reactionIn(app.cwd)).toBe("fail");
    await app.expectNews([[spec.hook, ""], ["make -v", ""], ["make", "busy pass"]]);
    await app.until(() => expect(reactionIn(app.cwd)).toBe("pass"));
  });

  if (spec.skip) inShell("a command is long from ten seconds on, unless it is interrupted", async () => {
    const app = await hooked(spec, { real: false });
    await app.expectNews([["SECONDS=$((SECONDS + 5))", ""], [`${spec.skip}; sudo 130`, ""], [`${spec.skip}; git commit 1`, ""], ["SECONDS=$((SECONDS + 11))", "done"], ["git commit", "commit"]]);
    expect(app.log()).toHaveLength(2);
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
    await app.until(() => expect(app.log().sort()).toEqual(["react busy", "react fail"]));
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

  if (spec.skip) inShell("renews a line from the future, as after the clock was put back", async () => {
    const app = await hooked(spec, { real: false });
    const before = app.log(true).length;
    writeFileSync(join(app.cwd, "home/prompt"), "99999999999\nold news\n");
    await app.enter("true");
    await app.until(() => expect(app.log(true).slice(before)).toEqual(["prompt"]));
  });

  inShell("gives up on news that has not arrived after a minute", async () => {
    const app = await hooked(spec, { real: false });
    await app.enter("make 1");
    await app.enter(`${spec.shell === "fish" ? "set __buddy_told " : "__buddy_told="}${Date.now() - 62_000}`);
    expect(app.prompt()).not.toContain("it failed");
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

testIn("bash")("in bash, an earlier trap hears nothing of the hook, which outlives a reload and is quiet in a trace", async () => {
  const app = await hooked(SHELLS[0], { real: false });
  writeFileSync(join(app.cwd, "rc"), `trap 'echo "$BASH_COMMAND" >> heard' DEBUG\n${SHELLS[0].hook}\n`);
  await app.enter("source rc");
  writeFileSync(join(app.cwd, "heard"), "");
  await app.enter("make 1");
  await app.until(() => expect(app.log().sort()).toEqual(["react busy", "react fail"]));
  expect(readFileSync(join(app.cwd, "heard"), "utf8")).toBe("make 1\n");
  for (const line of ["set -x", "true", "set +x"]) await app.enter(line);
  expect(app.screen().filter((row) => row.startsWith("+")).length).toBeLessThan(15);
});
