// What can come next on a command line. It is read from the program's own definitions, and so cannot fall behind them.

import { readdirSync } from "node:fs";
import type { Argument, Command, Option } from "commander";
import { isFlag } from "../../base/numbers.js";
import { packagePath } from "../../files/folders.js";
import { attempt } from "../../files/system.js";
import { SuggestingOption } from "../suggesting-option.js";
import { type NameKind, namesTakenBy } from "./taking-names.js";

export interface Offer {
  /** One that ends in `/` is only the beginning of a word. */
  readonly word: string;
  readonly description?: string;
}

export interface Offers {
  /** Whether they match what is typed is for the shell to say. */
  readonly words: readonly Offer[];
  readonly takesFiles: boolean;
  /** The `--flag=` that the word begins with, if they are for what follows it. */
  readonly flag?: string;
}

/** Where the finished words have led. */
interface Position {
  readonly command: Command;
  readonly operands: number;
  readonly takesFlags: boolean;
  /** The option whose value is next. */
  readonly option: Option | undefined;
}

const subcommandsOf = (command: Command): Command[] => command.createHelp().visibleCommands(command);
const optionsOf = (command: Command): Option[] => command.createHelp().visibleOptions(command);
const optionNamed = (command: Command, flag: string): Option | undefined =>
  optionsOf(command).find(({ short, long }) => flag === short || flag === long);

/** In a run of short flags such as `-po`, the first that takes a value has the rest of the word, or else the next. */
function awaitingValue(command: Command, word: string): Option | undefined {
  const flags = word.startsWith("--") ? [word] : [...word.slice(1)].map((letter) => `-${letter}`);
  const options = flags.map((flag) => optionNamed(command, flag));
  return options.findIndex((option) => option?.required) === flags.length - 1 ? options.at(-1) : undefined;
}

function advance(position: Position, word: string): Position {
  const { command, operands, takesFlags, option } = position;
  if (option) return { ...position, option: undefined };
  if (takesFlags && word === "--") return { ...position, takesFlags: false };
  if (takesFlags && isFlag(word)) return { ...position, option: awaitingValue(command, word) };
  if (operands > 0) return { ...position, operands: operands + 1 };
  if (word === "help" && command.commands.length > 0) return position;
  const inner = command.commands.find((each) => each.name() === word);
  return inner ? { ...position, command: inner } : { ...position, operands: 1 };
}

/** Names such as `pets/cat/idle` come a folder at a time, as files do. */
function toDepthOf(typed: string, names: readonly string[]): string[] {
  const depth = typed.split("/").length;
  const cut = names.flatMap((name) => {
    const parts = name.split(/(?<=\/)/);
    return parts.length < depth ? [] : parts.slice(0, depth).join("");
  });
  return [...new Set(cut)].filter((name) => !(name.endsWith("/") && cut.includes(name.slice(0, -1))));
}

async function namesOf(kind: NameKind, typed: string): Promise<string[]> {
  switch (kind) {
    case "pets":
      return (attempt((await import("../../game/packs/pets.js")).knownPets) ?? []).map(({ name }) => name);
    case "sprites":
      return toDepthOf(typed, (await import("../../sprites/shipped.js")).shippedNames());
    case "scripts":
      return readdirSync(packagePath("examples")).flatMap((file) => /^\w+(?=\.draw$)/.exec(file) ?? []);
    case "items":
      return (await import("../../game/packs/catalog.js")).loadCatalog().map(({ id }) => id);
  }
}

async function valuesOf(taker: Argument | Option | undefined, typed: string): Promise<Offers> {
  if (!taker) return { words: [], takesFiles: false };
  const kind = namesTakenBy(taker);
  const listed = taker instanceof SuggestingOption ? taker.suggestions : taker.argChoices;
  const words = kind ? await namesOf(kind, typed) : (listed ?? []);
  return { words: words.map((word) => ({ word })), takesFiles: !listed && kind !== "items" };
}

function flagsOf(commands: readonly Command[]): Offers {
  const words = commands
    .flatMap(optionsOf)
    .flatMap(({ short, long, description }) => [short ?? [], long ?? []].flat().map((word) => ({ word, description })));
  return { words, takesFiles: false };
}

/** What `typed` can become after the words `before`. Flags that come before any command are those of `usual`. */
export async function offersFor(
  program: Command,
  usual: Command,
  before: readonly string[],
  typed: string,
): Promise<Offers> {
  const start = {
    command: isFlag(before[0] ?? "") ? usual : program,
    operands: 0,
    takesFlags: true,
    option: undefined,
  };
  const { command, operands, takesFlags, option } = before.reduce<Position>(advance, start);
  if (option) return valuesOf(option, typed);
  if (takesFlags && typed.startsWith("-")) {
    const owner = before.length === 0 ? usual : command;
    const [flag] = /^--[^=]+=/.exec(typed) ?? [];
    if (flag === undefined) return flagsOf([command, owner]);
    const named = optionNamed(owner, flag.slice(0, -1));
    return { ...(await valuesOf(named?.required ? named : undefined, typed.slice(flag.length))), flag };
  }
  if (command.commands.length > 0 && operands === 0) {
    const words = subcommandsOf(command).map((each) => ({ word: each.name(), description: each.description() }));
    return { words, takesFiles: false };
  }
  const last = command.registeredArguments.at(-1);
  return valuesOf(command.registeredArguments[operands] ?? (last?.variadic ? last : undefined), typed);
}
