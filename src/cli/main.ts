import { type Command, CommanderError } from "commander";
import { InputError, UsageError } from "../base/errors.js";
import { unknownWord } from "../base/suggest.js";
import { errorLine } from "./command.js";
import { note, printError } from "./stdio.js";
import { ChoiceError } from "./usage.js";

export const EXIT = { done: 0, fault: 1, usage: 2, cancelled: 130 } as const;

const ASKS_FOR_HELP = /^(help|completion|--help|-[a-z]*h)$/;

function report(name: string, error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  if (error instanceof InputError) {
    printError(errorLine(name, error.message));
    if (error instanceof ChoiceError) error.choices.forEach(note);
    return error instanceof UsageError ? EXIT.usage : EXIT.fault;
  }
  printError(errorLine(name, `this is a bug in doodlebuddy: ${error}`));
  printError(
    process.env.DOODLEBUDDY_DEBUG && error instanceof Error
      ? `${error.stack}\n`
      : "Set DOODLEBUDDY_DEBUG=1 to see where.\n",
  );
  return EXIT.fault;
}

/** Runs a program on the process's arguments, and turns any failure into a line or two and an exit code. */
export async function main(program: Command): Promise<void> {
  const name = program.name();
  process.on("uncaughtException", (error) => {
    // An open terminal restores itself on `exit`, and the message must come after that.
    process.once("exit", () => report(name, error));
    process.exit(EXIT.fault);
  });
  try {
    const [first] = process.argv.slice(2);
    const commands = [...program.commands.map((command) => command.name()), "help"];
    if (first !== undefined && !first.startsWith("-") && !commands.includes(first)) {
      const isFile = name === "draw" && /[./]/.test(first);
      const openers = /\.draw$/i.test(first)
        ? '"draw script FILE" or "draw edit FILE"'
        : '"draw edit FILE" or "draw sprite FILE"';
      const otherwise = isFile ? `to open a file, use ${openers}` : `"${name} --help" lists them`;
      throw new UsageError(unknownWord("command", first, isFile ? [] : commands, { otherwise }).reason);
    }
    if (process.argv.some((word) => ASKS_FOR_HELP.test(word)))
      (await import("./show/write-output.js")).listFormats(program);
    await program.parseAsync();
  } catch (error) {
    process.exitCode = report(name, error);
  }
  // With nothing left to wait for, Node would still collect garbage on its way out, while a shell prompt waits.
  if (process.getActiveResourcesInfo().length === 0) process.exit();
}
