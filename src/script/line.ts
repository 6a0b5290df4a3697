// The words of one command: which are its operands, and what its flags say.

import { InputError } from "../base/errors.js";
import { isFlag } from "../base/numbers.js";
import { nearest, unknownWord } from "../base/suggest.js";
import type { Placed } from "../primitives/figures/figure.js";
import { type LineSetting, placedBy, type ScriptCommand, type ScriptWorld } from "./command.js";
import { FLAGS, type FlagSpec } from "./flags.js";
import { SCRIPT_COMMANDS } from "./table.js";

/** A flag as it was typed. `from` and `to` are the indexes of its first word, and of the one after its last. */
export interface TypedFlag {
  readonly spec: FlagSpec;
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

export interface TypedCommand {
  readonly command: ScriptCommand;
  /** The indexes of words. */
  readonly name: number;
  readonly operands: readonly number[];
  readonly flags: readonly TypedFlag[];
}

const FOR_THE_WHOLE = /^(-[op]|--(?:output|print|format|font|scale|watch))\b/;

const COMMANDS = new Map(
  SCRIPT_COMMANDS.map((command) => [
    command.name,
    { command, specs: new Map(command.flags.map((spec) => [`--${spec.name}`, spec])) },
  ]),
);

/** Flags of one shape, whichever are given, are much quicker to read. */
const NO_FLAGS = Object.fromEntries(Object.values(FLAGS).map(({ name }) => [name, undefined]));

/** A line may begin with `draw`, as it does in a shell. */
export const indexOfName = (words: readonly string[]): number => (words[0] === "draw" && words.length > 1 ? 1 : 0);

function unknownFlag(word: string, known: readonly string[]): InputError {
  if (/^--on\b/.test(word)) return new InputError('a script has no --on; draw the art first, with "sprite FILE"');
  const whole = FOR_THE_WHOLE.exec(word)?.[0];
  if (whole) return new InputError(`${whole} is not for one line; give it to "draw script"`);
  const near = nearest(word.replace(/=.*/s, ""), known);
  return new InputError(`unknown option '${word}'${near ? `; did you mean ${near}?` : ""}`);
}

function checkOperands({ name, operands }: ScriptCommand, count: number): void {
  const usage = operands?.[0] ?? "";
  if (count === 0 && usage.startsWith("<"))
    throw new InputError(`missing required argument '${usage.slice(1, -1).replace("...", "")}'`);
  if (count > (usage.includes("...") ? Infinity : Number(usage !== "")))
    throw new InputError(`too many arguments; "${name}" takes ${usage || "only flags"}`);
}

/** Throws `InputError`. */
export function sortWords(words: readonly string[]): TypedCommand {
  const name = indexOfName(words);
  const { command, specs } = COMMANDS.get(words[name] as string) ?? {};
  if (!command || !specs) {
    const names = [...COMMANDS.keys(), "frame"];
    throw unknownWord("command", words[name] as string, names, {
      otherwise: `a line begins with one of: ${names.join(", ")}`,
    });
  }
  const operands: number[] = [];
  const flags: TypedFlag[] = [];
  let hasFlags = true;
  for (let index = name + 1; index < words.length; index++) {
    const word = words[index] as string;
    if (!hasFlags || !isFlag(word)) operands.push(index);
    else if (word === "--") hasFlags = false;
    else {
      const split = word.indexOf("=");
      const spec = specs.get(split < 0 ? word : word.slice(0, split));
      if (!spec || (split >= 0 && !spec.value)) throw unknownFlag(word, [...specs.keys()]);
      const from = index;
      const text = !spec.value ? "" : split < 0 ? words[++index] : word.slice(split + 1);
      if (text === undefined) throw new InputError(`option '${word} <${spec.value}>' argument missing`);
      flags.push({ spec, text, from, to: index + 1 });
    }
  }
  checkOperands(command, operands.length);
  return { command, name, operands, flags };
}

function readFlag({ spec: { name, value, parse, choices }, text }: TypedFlag): unknown {
  if (choices && !choices.includes(text))
    throw new InputError(`--${name} is one of ${choices.join(", ")}, not '${text}'`);
  return value ? (parse?.(text) ?? text) : true;
}

/** What the words of a command draw. Throws `InputError`. */
export function readLine(words: readonly string[], setting: LineSetting, world: ScriptWorld): Placed {
  const { command, operands, flags } = sortWords(words);
  const given: Record<string, unknown> = { ...NO_FLAGS };
  for (const flag of flags) given[flag.spec.name] = readFlag(flag);
  return placedBy(
    command.read(
      operands.map((index) => words[index] as string),
      given,
      { frame: setting.frame, size: setting.size, world },
    ),
    given,
  );
}
