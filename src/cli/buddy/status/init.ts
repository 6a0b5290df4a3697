// `buddy init SHELL`: the script in templates/hooks/, with this machine's paths and the commands to look out for.

import { readFileSync } from "node:fs";
import { InputError } from "../../../base/errors.js";
import { packagePath } from "../../../files/folders.js";
import { loadConfig } from "../../config.js";
import { note, print } from "../../stdio.js";
import { promptFile, writePrompt } from "./prompt-file.js";

export type Shell = "bash" | "zsh" | "fish";

const each = (programs: string, ...verbs: string[]): string[] =>
  programs.split(" ").flatMap((program) => (verbs.length > 0 ? verbs.map((verb) => `${program} ${verb}`) : program));

/** The same, also with flags before the verb. */
const withFlags = (programs: string, ...verbs: string[]): string[] =>
  each(programs, ...verbs, ...verbs.map((verb) => `-* ${verb}`));

const SCRIPTS = ["test*", "build*", "lint*", "check*", "typecheck*"];

/** The words that each kind of command begins with. */
const COMMANDS = {
  /** What only runs the command after it. */
  WRAPPERS: [
    ...each("sudo doas time timeout env nice command npx bunx"),
    ...each("uv poetry pipenv", "run"),
    ...each("bundle pnpm", "exec"),
  ],
  CHECKS: [
    ...each(
      "make gmake ninja ctest cc gcc g++ clang clang++ rustc javac tsc jest vitest mocha pytest tox nox rspec rake phpunit",
    ),
    ...each("mvn mvnw gradle gradlew sbt"),
    ...each("test.sh tests.sh run-tests.sh run_tests.sh build.sh check.sh"),
    ...withFlags("npm pnpm yarn bun", "t", ...SCRIPTS),
    ...each("npm pnpm yarn bun", ...SCRIPTS.flatMap((script) => [`run ${script}`, `run -* ${script}`])),
    ...withFlags("cargo go deno dotnet mix zig swift bazel stack cabal just docker rails", "test", "build"),
    ...withFlags("cargo", "check", "clippy", "nextest", "t", "b"),
    ...each("cargo", "+* test", "+* build", "+* check", "+* clippy"),
    ...each("python python3", "-m pytest", "-m unittest"),
    ...["go vet", "node --test", "cmake --build", "meson test", "meson compile"],
  ],
  COMMITS: [...each("git hg jj svn", "commit", "ci"), "git -C * commit", "git -c * commit"],
  /** These take long because someone is using them. */
  SESSIONS: each(
    "vi vim nvim nano emacs hx micro less more man top htop btop watch tail ssh mosh tmux screen su bash zsh fish fg buddy draw",
  ),
};

/** Quotes that keep any text as it is. */
function quoted(text: string, shell: Shell): string {
  return `'${shell === "fish" ? text.replace(/['\\]/g, "\\$&") : text.replaceAll("'", "'\\''")}'`;
}

/** Patterns for a command with a space after it. */
function patterns(commands: readonly string[], shell: Shell): string {
  const globs = commands.map((command) => `${command} *`);
  return shell === "fish" ? globs.map((glob) => `'${glob}'`).join(" ") : globs.join("|").replaceAll(" ", "\\ ");
}

/** A regular expression for a line that may have any of the commands in it. */
function programsPattern(): string {
  const { CHECKS, COMMITS, SESSIONS } = COMMANDS;
  const programs = new Set([...CHECKS, ...COMMITS, ...SESSIONS].map((command) => /\w+/.exec(command)?.[0]));
  return `\\b(${[...programs].join("|")})\\b`;
}

export async function init(shell: Shell): Promise<void> {
  try {
    await writePrompt(await loadConfig());
  } catch (error) {
    // The shell is still hooked, and shows the pet once this is mended.
    if (!(error instanceof InputError)) throw error;
    note(`buddy: ${error.message}`);
  }
  const values: Record<string, string> = {
    FILE: quoted(promptFile(), shell),
    NODE: quoted(process.execPath, shell),
    BUDDY: quoted(packagePath("dist/bin/buddy.cjs"), shell),
    PROGRAMS: quoted(programsPattern(), shell),
    ...Object.fromEntries(Object.entries(COMMANDS).map(([name, commands]) => [name, patterns(commands, shell)])),
  };
  const parts = shell === "fish" ? ["hook.fish"] : ["common.sh", `hook.${shell}`];
  const script = parts.map((name) => readFileSync(packagePath("templates/hooks", name), "utf8")).join("\n");
  // An interactive zsh has no comments.
  print(script.replace(/^\s*#.*\n/gm, "").replace(/@([A-Z]+)@/g, (_, name: string) => values[name] ?? ""));
}
