// Tab, pressed in each real shell that is installed.
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, ctrl, openProgram, scratch } from "../support/commands.js";

const SHELLS = [
  { shell: "bash", args: ["--norc"], load: `set -u; eval "$(draw completion bash)"; eval "$(buddy completion bash)"` },
  { shell: "zsh", args: ["-f"], load: `bindkey -e; unsetopt automenu; autoload compinit; compinit -uD; eval "$(draw completion zsh)"; eval "$(buddy completion zsh)"` },
  { shell: "fish", args: ["-N"], load: "set fish_autosuggestion_enabled 0; draw completion fish | source; buddy completion fish | source" },
];

/** The real command, but for a line that ends in RAN, whose words it only writes down. */
const wrapper = (name) =>
  `#!/bin/sh\nfor last; do :; done\ncase $last in *RAN) printf '%s\\n' "$@" > "$HOME/new"; exec mv "$HOME/new" "$HOME/$last";; esac\nexec '${process.execPath}' '${bin(name)}' "$@"\n`;

async function completing({ shell, args, load }, files = {}) {
  const cwd = scratch({ "bin/draw": wrapper("draw"), "bin/buddy": wrapper("buddy"), ...files });
  for (const name of ["draw", "buddy"]) chmodSync(join(cwd, "bin", name), 0o755);
  const app = openProgram(shell, args, { cwd, cols: 200, rows: 100, env: { PATH: `${cwd}/bin:/usr/bin:/bin`, HOME: cwd, HISTFILE: "/dev/null", fish_history: "" } });
  let count = 0;
  /** The arguments that the command gets after these keys. */
  const enter = async (keys) => {
    const mark = `${++count}RAN`;
    app.type(`${keys} ${mark}\r`);
    await app.until(() => expect(existsSync(join(cwd, mark)), app.text().trim()).toBe(true));
    return readFileSync(join(cwd, mark), "utf8").split("\n").slice(0, -2);
  };
  await enter(`${load}; draw`);
  /** Each line is typed, and its last word is expected. */
  const completes = async (cases) => {
    const got = {};
    for (const typed of Object.keys(cases)) got[typed] = (await enter(`${typed}\t`)).at(-1);
    expect(got).toEqual(cases);
  };
  return { ...app, enter, completes };
}

describe.each(SHELLS)("$shell", (spec) => {
  const inShell = test.skipIf(spawnSync(spec.shell, ["--version"]).status !== 0);

  inShell("a value completes after = as after a space", async () => {
    const app = await completing(spec, { "notes.txt": "" });
    await app.completes({
      "draw box --pen=ro": "--pen=rounded",
      "draw box --pen ro": "rounded",
      "draw box --color=red --bg=mag": "--bg=magenta",
      "draw text --align=ce": "--align=center",
      "draw box --format=sv": "--format=svg",
      "draw new app x --template=sh": "--template=shell",
      "draw box --output=note": "--output=notes.txt",
      "draw box -po note": "notes.txt",
    });
  });

  inShell("pets are offered, also one that was made after the script was loaded", async () => {
    const app = await completing(spec, { "zebra.txt": "" });
    mkdirSync(join(app.cwd, "home/pets/fern"), { recursive: true });
    await app.completes({
      "buddy adopt Pip --pet moc": "mochi",
      "buddy play --pet=fer": "--pet=fern",
      "buddy show happy --pet fer": "fern",
      "buddy simulate --pet zeb": "zebra.txt",
      "buddy --pet ear": "earl",
    });
  });

  inShell("the name of a pet stays text", async () => {
    const names = ["a1 two words", "a2$(touch owned)", "a3`touch owned`", `a4'it's"`, "a5!x!", "a6;touch owned", "a7*[x]{y,z}", "a8:b=c@d", "a9é 猫"];
    const app = await completing(spec, Object.fromEntries(names.map((name) => [`home/pets/${name}/idle.txt`, "x"])));
    for (const opening of ["", '"', "'"]) await app.completes(Object.fromEntries(names.map((name) => [`buddy play --pet ${opening}${name.slice(0, 2)}`, name])));
    await app.completes({ "buddy play --pet=a1\\ t": "--pet=a1 two words", "buddy play --pet=a2": "--pet=a2$(touch owned)", "buddy play --pet a8:b=c": "a8:b=c@d" });
    app.type(`buddy play --seed "$(touch owned)" --pet a\t\t`);
    await app.see(/a7.*\[x/);
    await app.enter(`${ctrl("e")}${ctrl("u")}buddy`);
    expect(existsSync(join(app.cwd, "owned"))).toBe(false);
  });

  inShell("shipped sprites are offered beside files", async () => {
    const app = await completing(spec, { "my art/one.txt": "" });
    await app.completes({
      "draw sprite table-f": "table-flip",
      "draw sprite --frame 1 stamps/ro": "stamps/rocket",
      "draw sprite stam\tfro": "stamps/frog",
      "draw box --on=datab": "--on=database",
      "buddy place envel": "envelope",
      "draw sprite my\to": "my art/one.txt",
      "draw sprite ~/my\to": join(app.cwd, "my art/one.txt"),
    });
    writeFileSync(join(app.cwd, "rock pool.txt"), "");
    app.type("draw sprite rock\t\t");
    await app.see(/rock\\? pool.txt/);
    await app.see(/(?<!\/)rocket/);
  });

  inShell("flags and words are those of the real subcommand", async () => {
    const app = await completing(spec);
    await app.completes({
      "draw tri": "triangle",
      "draw new sprite --wat": "--wat",
      "draw new sprite --te": "--template",
      "draw text box --tit": "--tit",
      "draw diagram add --af": "--after",
      "draw diagram show add --be": "--be",
      "draw diagram conn": "connect",
      "draw diagram show conn": "conn",
      "draw help diag": "diagram",
      "draw new --template shell ap": "app",
      "draw new pet spr": "spr",
      "draw box -- --tit": "--tit",
      "buddy show --ascii lov": "loving",
      "buddy shop party": "party-hat",
      "draw script spi": "spin",
      "draw completion --repl": "--repl",
    });
  });
});
