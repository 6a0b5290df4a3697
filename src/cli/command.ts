import { readFileSync } from "node:fs";
import { Argument, Command, CommanderError, Option, type ParseOptionsResult } from "commander";
import { isFlag } from "../base/numbers.js";
import { printable } from "../base/printable.js";
import { oneOf } from "../base/suggest.js";
import { packagePath } from "../files/folders.js";
import type { Shell } from "./completion/scripts.js";
import { colorsFor, print, printError } from "./stdio.js";
import { asUsage } from "./usage.js";

/** A command that takes `-5,3` for a coordinate, where commander sees an unknown option. */
export class CoordinateCommand extends Command {
  override createCommand(name?: string): Command {
    return new CoordinateCommand(name);
  }

  override parseOptions(args: string[]): ParseOptionsResult {
    const { operands, unknown } = super.parseOptions(args);
    if (this.commands.length > 0) return { operands, unknown };
    const end = unknown.includes("--") ? unknown.indexOf("--") : unknown.length;
    const before = unknown.slice(0, end);
    return {
      operands: [...operands, ...before.filter((arg) => !isFlag(arg)), ...unknown.slice(end + 1)],
      unknown: before.filter(isFlag),
    };
  }
}

/** One of commander's messages, as one line like our own. `wordsTo` gives what is typed to reach a command. */
export function inOurWords(message: string, wordsTo: (command: string) => string[]): string {
  return message
    .trim()
    .replace(/^error: /, "")
    .replace(/\n\(Did (.*)\)$/, "; did $1")
    .replace(
      /^too many arguments for '(\w+)'.*/,
      (_, command: string) => `too many arguments; "${wordsTo(command).join(" ")} --help" shows what it takes`,
    );
}

/** The heading of the last group of commands in a program's help. */
export const SETUP = "Set up:";

/** A program with our help, errors and exit codes, which its subcommands inherit. */
export function createProgram(name: string, description: string): Command {
  const wordsTo = (command: string): string[] => [
    name,
    ...process.argv.slice(2, process.argv.indexOf(command, 2)),
    command,
  ];
  return new CoordinateCommand(name)
    .description(description)
    .exitOverride()
    .configureOutput({
      writeOut: print,
      writeErr: printError,
      outputError: (text, write) => write(errorLine(name, inOurWords(text, wordsTo))),
      getOutHasColors: () => colorsFor("stdout").isColorSupported,
      getErrHasColors: () => colorsFor("stderr").isColorSupported,
    })
    .configureHelp({
      styleTitle: (text) => colorsFor("stdout").bold(text),
      styleSubcommandText: (text) => colorsFor("stdout").cyan(text),
      styleOptionText: (text) => colorsFor("stdout").cyan(text),
      subcommandTerm: (command) => `${command.name()} ${command.usage().replace(/ ?\[options\] ?/, "")}`.trim(),
    })
    .helpOption("-h, --help", "show this help")
    .commandsGroup(SETUP)
    .helpCommand("help [COMMAND]", "show the help of a command")
    .enablePositionalOptions()
    .option("-V, --version", "show the version")
    .on("option:version", () => {
      print(`${JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version}\n`);
      throw new CommanderError(0, "commander.version", "");
    });
}

export function errorLine(program: string, message: string): string {
  const colors = colorsFor("stderr");
  return `${colors.bold(colors.red(`${program}:`))} ${printable(message)}\n`;
}

export function withExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText(
    "after",
    () => `\n${colorsFor("stdout").bold("Examples:")}\n${examples.map((line) => `  ${line}`).join("\n")}`,
  );
}

/** An argument that is one of some words. Help and completion list them, and a slip gets the nearest. */
export function choiceArgument(name: string, description: string, what: string, choices: readonly string[]): Argument {
  return new Argument(name, description)
    .choices(choices)
    .argParser(asUsage((word: string) => oneOf(what, word, choices)));
}

/** `usual` is the subcommand that runs when none is named. */
export function addCompletion(program: Command, usual: Command = program): void {
  const name = program.name();
  const command = program
    .command("completion")
    .description("print a completion script for your shell")
    .addArgument(choiceArgument("<SHELL>", "the shell", "shell", ["bash", "zsh", "fish"]))
    .addOption(new Option("--reply", "for the script alone: answer a Tab").hideHelp())
    .action(async (shell: Shell, { reply }: { reply?: boolean }) => {
      if (!reply) return print((await import("./completion/scripts.js")).SCRIPTS[shell](name));
      print(await (await import("./completion/reply.js")).replyTo(readFileSync(0, "utf8"), shell, program, usual));
    });
  withExamples(
    command,
    `eval "$(${name} completion bash)"    # in ~/.bashrc`,
    `eval "$(${name} completion zsh)"     # in ~/.zshrc, after compinit`,
    `${name} completion fish | source     # in ~/.config/fish/config.fish`,
  );
}
