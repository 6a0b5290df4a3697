// `buddy init SHELL`: the script in templates/hooks/, with this machine's paths and the commands to look out for.

import { readFileSync } from "node:fs";
import { InputError } from "../../../base/errors.js";
import { packagePath } from "../../../files/folders.js";
import { loadConfig } from "../../config.js";
import { note, print } from "../../stdio.js";
import { COMMANDS, COMMITTERS, OWN_QUERIES, QUERIES } from "./known-commands.js";
import { promptFile, writePrompt } from "./prompt-file.js";

export type Shell = "bash" | "zsh" | "fish";

/** Quotes that keep any text as it is. */
function quoted(text: string, shell: Shell): string {
  return `'${shell === "fish" ? text.replace(/['\\]/g, "\\$&") : text.replaceAll("'", "'\\''")}'`;
}

/** What follows `case` in fish, or comes before its `)` in the others. */
function casePatterns(globs: readonly string[], shell: Shell): string {
  return shell === "fish" ? globs.map((glob) => `'${glob}'`).join(" ") : globs.join("|").replaceAll(" ", "\\ ");
}

/** The same, but a regular expression for fish, whose patterns have no `[...]`. */
function flagPatterns(globs: readonly string[], shell: Shell): string {
  if (shell !== "fish") return casePatterns(globs, shell);
  const expression = globs.join("|").replace(/[.+]/g, "\\$&").replaceAll("*", ".*").replaceAll("[!", "[^");
  return quoted(`^(?:${expression})$`, shell);
}

/** For a quick first look: the programs between spaces, or for fish a regular expression that finds any in a line. */
function programsPattern(shell: Shell): string {
  const commands = Object.values(COMMANDS).flat();
  const names = (name: RegExp): (string | undefined)[] => [...new Set(commands.map((each) => name.exec(each)?.[0]))];
  return shell === "fish" ? `\\b(${names(/\w+/).join("|")})\\b` : ` ${names(/\S+/).join(" ")} `;
}

/** Without its comments, as an interactive zsh has none. */
const template = (name: string): string =>
  readFileSync(packagePath("templates/hooks", name), "utf8").replace(/^\s*#.*\n/gm, "");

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
    PROGRAMS: quoted(programsPattern(shell), shell),
    COMMITTERS: casePatterns(
      COMMITTERS.map((program) => `${program}:*`),
      shell,
    ),
    QUERIES: flagPatterns(QUERIES, shell),
    OWN_QUERIES: flagPatterns(OWN_QUERIES, shell),
  };
  for (const [name, commands] of Object.entries(COMMANDS)) {
    const globs = commands.map((command) => `${command} *`);
    values[name] = casePatterns(globs, shell);
  }
  const script = template(`hook.${shell}`)
    .replace("@COMMON@", () => template("common.sh"))
    .replace(/@([A-Z_]+)@/g, (_, name: string) => values[name] ?? "");
  print(shell === "zsh" ? `\\builtin emulate zsh -o no_aliases -c ${quoted(script, shell)}\n` : script);
}
