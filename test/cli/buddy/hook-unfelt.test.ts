// A shell with the hook must do just what it does without, whatever its options and its other hooks.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { ctrl, ROOT } from "../../support/commands.js";
import { hooked, NAME, SHELLS, testIn } from "../../support/shells.js";

const [BASH, ZSH, FISH] = SHELLS;
const evalHook = (shell) => (shell === "fish" ? FISH.hook : `eval "$(buddy init ${shell})"`);
const withHook = (spec, hook = evalHook(spec.shell)) => ({ ...spec, hook });
const afterMark = (app) => app.text().split("mark\n").at(-1).replace(/^.*(?=\[\d+\] >)/gm, "").trimEnd();

/** Types the same in two shells, with `setUp` before or after the hook, and compares their screens but for the pet. */
async function expectUnfelt(spec, setUp, isAfter, lines) {
  const apps = await Promise.all([withHook(spec, "/bin/true"), withHook(spec)].map(async (each) => {
    const app = await hooked(each, { before: isAfter ? "true" : setUp, real: false });
    if (isAfter) await app.enter(setUp);
    for (const line of ["/bin/echo mark", ...lines]) await app.enter(line);
    return app;
  }));
  const [plain, app] = apps;
  expect(afterMark(app)).toBe(afterMark(plain));
  expect(app.text().split("mark\n")[0]).not.toMatch(/^(bash|zsh|fish|\(eval\)|__buddy\w*):/m);
  expect(app.prompt()).toContain(NAME.slice(5, 12));
  await app.until(() => expect(app.log().sort()).toEqual(["react busy", "react busy", "react fail", "react pass"]));
  expect(readFileSync(join(app.cwd, "environment"), "utf8")).not.toMatch(/secret|^(BASH_FUNC_)?__buddy/m);
}

const LINES = [
  "/bin/test -f nope && /bin/echo y", "", "", "make secret 2 && /bin/echo y", '/bin/echo "$?" word', '/bin/echo "$_"', "make -n", "pytest -v",
  "/usr/bin/env | /bin/grep -ci 'buddy_[a-gi-z]' && /bin/echo leaked",
];
const FAKES = "read printf echo test local command trap shopt declare set unset date true".split(" ");
const aliases = (names) => `alias ${names.map((name) => `${name}='/bin/echo alias'`).join(" ")}`;
const functions = (names) => names.map((name) => `function ${name} { /bin/echo function; }`).join("; ");
const bothWays = (setUps) => setUps.flatMap((setUp) => [[setUp, "before"], [setUp, "after"]]);

describe("bash", () => {
  const inBash = testIn("bash");

  inBash.each(bothWays([
    "set -eu", "set -E; trap '/bin/echo ERR' ERR", "set -o posix -u", "set -afCk", "set -T; trap '/bin/echo RETURN' RETURN", "shopt -s extdebug",
    "shopt -s nocasematch extglob failglob; IFS=0123e", "HISTCONTROL=ignoreboth:erasedups HISTTIMEFORMAT='%F '; set +o history",
    aliases([...FAKES, "return", "builtin"]), functions([...FAKES, "[", ":"]),
    `PROMPT_COMMAND='/bin/echo "hook $? \${_:0:9} \${PIPESTATUS[*]}"'`, `trap '/bin/echo "trap $? $_" >> heard' DEBUG`,
  ]))("is unfelt with %s, %s it", (setUp, when) => expectUnfelt(BASH, setUp, when === "after", LINES));

  inBash("leaves an exported PROMPT_COMMAND working, in a child too", async () => {
    const setUp = `export PS0 PS1 PROMPT_COMMAND='echo "hook $? \${_:0:9} \${PIPESTATUS[*]}"'`;
    await expectUnfelt(BASH, setUp, false, ["make 2 | cat", "make", "BUDDY_PROMPT= $BASH --norc -eu", "false && true", "exit 0"]);
  });

  inBash.each(["readonly PROMPT_COMMAND=true", "readonly PS0=", "shopt -u promptvars; PS1='[0] > '"])("says nothing with %s", async (before) => {
    const app = await hooked(withHook(BASH), { before, real: false });
    await app.enter("make");
    expect(app.screen().filter(Boolean).slice(2).filter((row) => !row.includes("] >"))).toEqual([]);
  });

  inBash("is no more than its own line in a trace", async () => {
    const app = await hooked(BASH, { real: false });
    for (const line of ["set -x", "make", "set +x", "set -v", "true", "set +v"]) await app.enter(line);
    expect(app.screen().filter((row) => row.startsWith("+"))).toEqual(["+ make", "+ set +x"]);
    expect(app.text()).not.toContain("__buddy_see");
    await app.expectNews([["make 1", "busy fail"]]);
  });

  inBash("an empty line and Ctrl-C at the prompt tell nothing again", async () => {
    const app = await hooked(BASH, { before: "HISTCONTROL=ignoreboth", real: false });
    await app.expectNews([["make 1", "busy fail"], ["make 1", "busy fail"], [" true", ""], ["", ""]]);
    app.type("make");
    await app.see(/> make$/m);
    app.type(ctrl("c"));
    await app.see("[130] >");
    await app.expectNews([[" git commit", "commit"]]);
    expect(app.log()).toHaveLength(5);
  });

  inBash.each(["true", "set -T", "trap : DEBUG"])("lets a loop run without it, and is back for the next line, after %s", async (before) => {
    const app = await hooked(BASH, { before, real: false });
    await app.enter("looks=0; __buddy_note() { ((++looks < 0)); }; loop() { for ((i = 0; i < 500; i++)); do :; done; }");
    for (const line of ["for i in {1..500}; do :; done", "i=0; while ((i++ < 500)); do :; done", "loop"]) await app.enter(line);
    await app.enter('echo "calls $looks"');
    expect(Number(/^calls (\d+)/m.exec(app.text())[1])).toBeLessThan(60);
    await app.enter(evalHook("bash"));
    await app.expectNews([
      ["make 1; for i in {1..99}; do :; done", "busy fail"], ["for i in a b; do make; done", "busy pass"],
      ["make; for i in {1..99}; do :; done; make 1", "busy done"], ["make", "busy pass"],
    ]);
  });

  inBash("with set -T, begins no work in a subshell, whose end it would never hear of", async () => {
    const app = await hooked(BASH, { before: "set -T", real: false });
    await app.expectNews([["(make 1; true)", ""], ["git commit", "commit"]]);
    expect(app.log()).toEqual(["react commit"]);
  });

  inBash("shows the user only their own trap, and follows when they change it", async () => {
    const app = await hooked(BASH, { before: "trap ': one' DEBUG", real: false });
    const show = 'echo "is $(trap -p DEBUG)."';
    await app.expectNews([[show, ""], ["trap ': two' DEBUG", ""], ["make", "busy pass"], [show, ""], ["trap - DEBUG", ""], ["make", "busy pass"], [show, ""]]);
    expect(app.screen().filter((row) => row.startsWith("is"))).toEqual(["is trap -- ': one' DEBUG.", "is trap -- ': two' DEBUG.", "is ."]);
  });

  inBash.each([["true", ""], ["trap ': mine' DEBUG", "trap -- ': mine' DEBUG"]])("takes the trap of release 1.1 away, after %s", async (before, left) => {
    const old = `source ${join(ROOT, "test/fixtures/release-1.1/hook.bash")}`;
    const app = await hooked(withHook(BASH, old), { before, real: false, files: { rc: evalHook("bash") } });
    await app.expectNews([["source rc", ""], ["make", "busy pass"], [`echo "is $(trap -p DEBUG)."; echo "$PS0 \${PROMPT_COMMAND[*]}"`, ""]]);
    expect(app.text()).toContain(`\nis ${left}.\n`);
    expect(app.text()).not.toMatch(/__buddy_(none|trapped)/);
  });

  // As bash-preexec 0.5 does, this takes the first command after its own prompt hook for the user's.
  const PREEXEC = `preexec() { [[ -t 1 && -n $ready ]] || return 0; ready=; echo "$BASH_COMMAND" >> heard; }
    trap preexec DEBUG; PROMPT_COMMAND+=$'\\nready=1'`;

  inBash.each(["ready=; source preexec; HOOK", "ready=; HOOK; source preexec"])("leaves another tool the start of each line: %s", async (line) => {
    const app = await hooked(withHook(BASH, line.replace("HOOK", () => evalHook("bash"))), { real: false, files: { preexec: PREEXEC } });
    await app.expectNews([["make 1", "busy fail"], ["cd .", ""]]);
    expect(readFileSync(join(app.cwd, "heard"), "utf8")).toBe("true\nmake 1\ncd .\n");
  });

  inBash("keeps the user's trap when another hook moves it into a function", async () => {
    const app = await hooked(BASH, { before: "trap 'last=$BASH_COMMAND' DEBUG", real: false });
    await app.enter(`moved=\${PROMPT_COMMAND[*]}; unset PROMPT_COMMAND; theirs() { eval "$moved"; }; PROMPT_COMMAND=theirs; trap -p`);
    await app.enter("");
    await app.expectNews([["make", "busy pass"], ['echo "saw $last"', ""]]);
    expect(app.text()).toContain("\nsaw echo");
  });
});

describe("zsh", () => {
  const inZsh = testIn("zsh");

  inZsh.each(bothWays([
    "setopt sh_glob", "setopt ksh_arrays sh_word_split no_unset; IFS=0123e", "setopt err_exit", "setopt err_return warn_create_global warn_nested_var",
    "emulate sh", "emulate ksh", "TRAPZERR() { /bin/echo ERR }", "setopt all_export rc_quotes extended_glob no_clobber ignore_braces glob_subst",
    `${aliases([...FAKES, "return", "emulate"])}; alias -g done=oops`, functions([...FAKES, "emulate", "zmodload"]),
    `precmd() { /bin/echo "hook $? \${pipestatus[*]}" }`, `later() { /bin/echo "hook $? \${pipestatus[*]}" }; precmd_functions+=(later)`,
  ]))("is unfelt with %s, %s it", (setUp, when) => expectUnfelt(ZSH, setUp, when === "after", LINES));

  inZsh("is silent in a trace, and leaves the options as they were", () =>
    expectUnfelt(ZSH, "setopt xtrace ksh_arrays", true, ["make 2", "make", "setopt"]));

  inZsh.each(["setopt prompt_bang", "emulate sh"])("keeps the name as text with %s", async (before) => {
    expect((await hooked(ZSH, { before })).prompt()).toContain(NAME);
  });
});

testIn("fish")("fish is unfelt with functions named like builtins", () =>
  expectUnfelt(FISH, "for f in echo math contains path; function $f -V f; status stack-trace | string match -q '*__buddy*'; and /bin/echo function >&2; builtin $f $argv; end; end", false,
    ["make 2 | cat", "/bin/echo $pipestatus", "make"]));
