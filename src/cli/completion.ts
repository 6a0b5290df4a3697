import type { Command, Option } from "commander";
import { SuggestingOption } from "./suggesting-option.js";

/** What can follow one subcommand. The program itself is the one with no name. */
interface Entry {
  readonly name: string;
  readonly description: string;
  readonly options: readonly Option[];
  readonly words: readonly string[];
}

function entriesOf(program: Command): Entry[] {
  const help = program.createHelp();
  const names = help.visibleCommands(program).map((command) => command.name());
  // A command with commands of its own offers their names, and the flags of them all.
  const inner = (command: Command): readonly Command[] => (command === program ? [] : command.commands);
  const optionsOf = (command: Command): Option[] => {
    const all = [command, ...inner(command)].flatMap((each) => help.visibleOptions(each));
    return [...new Map(all.map((option) => [option.long, option])).values()];
  };
  const wordsOf = (command: Command): readonly string[] => {
    if (command === program || command.name() === "help") return names;
    return command.registeredArguments[0]?.argChoices ?? inner(command).map((each) => each.name());
  };
  return [program, ...help.visibleCommands(program)].map((command) => ({
    name: command === program ? "" : command.name(),
    description: command.description(),
    options: optionsOf(command),
    words: wordsOf(command),
  }));
}

const valuesOf = (option: Option): string =>
  (option instanceof SuggestingOption ? option.suggestions : (option.argChoices ?? [])).join(" ");

const flagsOf = ({ short, long }: Option): string[] => [short, long].filter((flag) => flag !== undefined);

/** A POSIX `case` that sets `choices`, given `command`, `previous` and `current`. Empty choices mean files. */
function caseStatement(entries: readonly Entry[]): string {
  const valued = entries.flatMap(({ name, options }) =>
    options
      .filter(({ required }) => required)
      .map(
        (option) =>
          `    ${flagsOf(option)
            .map((flag) => `${name}:${flag}:*`)
            .join("|")}) choices="${valuesOf(option)}" ;;`,
      ),
  );
  const flags = entries.map(
    ({ name, options }) => `    ${name}:*:-*) choices="${options.flatMap(flagsOf).join(" ")}" ;;`,
  );
  const words = entries
    .filter(({ words }) => words.length > 0)
    .map(({ name, words }) => `    ${name}:${name || "*"}:*) choices="${words.join(" ")}" ;;`);
  return ['  case "$command:$previous:$current" in', ...valued, ...flags, ...words, "  esac"].join("\n");
}

const bash = (name: string, entries: readonly Entry[]): string => `_${name}_complete() {
  local current="\${COMP_WORDS[COMP_CWORD]}" previous="\${COMP_WORDS[COMP_CWORD-1]}" command="" choices=""
  [ "$COMP_CWORD" -gt 1 ] && command="\${COMP_WORDS[1]}"
${caseStatement(entries)}
  COMPREPLY=($(compgen -W "$choices" -- "$current"))
}
complete -o default -F _${name}_complete ${name}
`;

const zsh = (name: string, entries: readonly Entry[]): string => `_${name}_complete() {
  local current="\${words[CURRENT]}" previous="\${words[CURRENT-1]}" command="" choices=""
  (( CURRENT > 2 )) && command="\${words[2]}"
${caseStatement(entries)}
  compadd -- \${=choices} || _files
}
compdef _${name}_complete ${name}
`;

function fish(program: string, entries: readonly Entry[]): string {
  const quoted = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;
  const lines = entries.flatMap(({ name, description, options, words }) => {
    const when = `complete -c ${program} -n ${quoted(name ? `__fish_seen_subcommand_from ${name}` : "__fish_use_subcommand")}`;
    return [
      ...(name ? [`complete -c ${program} -n __fish_use_subcommand -f -a ${name} -d ${quoted(description)}`] : []),
      ...(name && words.length > 0 ? [`${when} -f -a ${quoted(words.join(" "))}`] : []),
      ...options.map((option) => {
        const { short, long = "", required, description: about } = option;
        const value = valuesOf(option) ? ` -x -a ${quoted(valuesOf(option))}` : required ? " -r" : "";
        return `${when}${short ? ` -s ${short.slice(1)}` : ""} -l ${long.slice(2)}${value} -d ${quoted(about)}`;
      }),
    ];
  });
  return `${lines.join("\n")}\n`;
}

/** A completion script made from the program's own definitions, so that it cannot fall behind them. */
export function completionScript(program: Command, shell: "bash" | "zsh" | "fish"): string {
  return { bash, zsh, fish }[shell](program.name(), entriesOf(program));
}
