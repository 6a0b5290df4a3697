// The commands that the shell hook looks out for. `*` and `[...]` are as in a shell's patterns.

const each = (programs: string, ...verbs: string[]): string[] =>
  programs.split(" ").flatMap((program) => (verbs.length > 0 ? verbs.map((verb) => `${program} ${verb}`) : program));

/** The same, also with flags before the verb. */
const withFlags = (programs: string, ...verbs: string[]): string[] =>
  each(programs, ...verbs, ...verbs.map((verb) => `-* ${verb}`));

const SCRIPTS = ["test*", "build*", "lint*", "check*", "typecheck*"];

const WRAPPERS = "sudo doas time timeout env nice command npx bunx";

/** The words that each kind of command begins with. */
export const COMMANDS = {
  /** A wrapper that does not run the command after it. */
  LOOKUPS: [...each("command", "-v", "-V", "-pv", "-pV"), "sudo -l", ...each(WRAPPERS, "--help", "--version")],
  /** What only runs the command after it. */
  WRAPPERS: [...each(WRAPPERS), ...each("uv poetry pipenv", "run"), ...each("bundle pnpm", "exec")],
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

/** Programs for which the word after `-m` is a message, even if it looks like a flag. */
export const COMMITTERS = ["git", "hg", "jj", "svn"];

/** Patterns for `program: words `, where any of the words is one of `flags`. */
const having = (programs: string, flags: string): string[] =>
  programs.split(" ").flatMap((program) => flags.split(" ").map((flag) => `${program}:* ${flag} *`));

/** The same, where it is the only word. `gcc -v` prints a version, and `gcc -v a.c` builds. */
const alone = (programs: string, flags: string): string[] =>
  programs.split(" ").flatMap((program) => flags.split(" ").map((flag) => `${program}: ${flag} `));

const COMPILERS = "cc gcc g++ clang clang++";
/** Those of make's flags that take no value, and so can have another joined on. */
const MAKE_FLAG = "[BdeikprRsSw]";

/** A known command that tests, builds and commits nothing, wherever in it the flag stands. */
export const QUERIES = [
  ...having("*", "--help --help=* --version"),
  // All but javac, whose `-h DIR` writes headers.
  ...having("[!j]* j[!a]*", "-h"),
  ...having("cargo", "--list"),
  ...having("cmake", "-n"),
];

/** The same, for flags before any `--`. `-v` and `-n` are listed only where they mean a version and a dry run. */
export const OWN_QUERIES = [
  ...having("make gmake", `-[nqvh]* -${MAKE_FLAG}[nqvh]* -${MAKE_FLAG}${MAKE_FLAG}[nqvh]*`),
  ...having("make gmake", "--dry-run --just-print --recon --question"),
  ...alone("make gmake", "help"),
  ...having("ninja", "-n -nv -vn -t"),
  ...having("ctest", "-N --show-only* --print-labels --list-presets --help-* -help -version"),
  ...having("meson", "--list"),
  ...having(COMPILERS, "-[#][#][#] -dumpversion -dumpfullversion -dumpmachine -dumpspecs -print-* --print-*"),
  ...alone(`${COMPILERS} rustc`, "-v"),
  ...having("rustc", "-V -vV -Vv --print --print=* --explain"),
  ...having("cargo", "-V -vV"),
  ...alone("cargo", "nextest"),
  "cargo:* nextest list *",
  ...having("javac", "-help --help-extra"),
  ...alone("javac", "-version"),
  ...having("tsc", "-v --all --init --showConfig --listFilesOnly --dry"),
  ...having("jest", "-v --init --listTests --showConfig --clearCache"),
  ...having("vitest", "-v"),
  ...each("vitest:", "list *", "init *"),
  ...having("mocha", "-V --dry-run --list-*"),
  ...having("npm node", "-v"),
  ...each("pnpm: yarn: bun:", "-v *"),
  ...having("pytest python python3", "-V -VV --co --collect-only --collectonly --fixtures --markers --setup-plan"),
  ...having("tox", "-l -a -av -lv --listenvs* --showconfig --notest"),
  ...each("tox:", "list *", "l *", "config *", "c *"),
  ...having("nox", "-l --list --list-sessions"),
  ...having("rspec", "-v --dry-run --init"),
  ...having("rake", "-[nDHPTVW] -AT --dry-run --tasks --describe --prereqs --where"),
  ...having("phpunit", "--list-* --check-version"),
  ...having("mvn mvnw", "-v -version help:*"),
  ...having("gradle gradlew", "-v -version -m --dry-run --status --stop"),
  ...each("gradle: gradlew:", "help *", "tasks *"),
  ...having("sbt", "-V -version -help --numeric-version --script-version"),
  ...having("go", "-n -help -list -list=*"),
  ...having("dotnet", "--list-tests"),
  "dotnet: test* -t *",
  ...having("swift", "-help -l --list-tests --show-bin-path"),
  "swift: test list *",
  ...having("zig", "-l --list-steps"),
  ...having("bazel", "--nobuild"),
  ...having("just", "-n -l -s -V --dry-run --list --show"),
  ...having("stack cabal deno *.sh", "--dry-run"),
  ...having("git", "--dry-run --short --porcelain --long"),
];
