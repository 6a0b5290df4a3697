import { type Command, Option } from "commander";
import { FLAGS, type FlagSpec, PLACING_FLAGS, READING_FLAGS, type ShapeFlags } from "../../script/flags.js";
import type { ReadOptions } from "../../sprites/formats/source.js";
import { takingNames } from "../completion/taking-names.js";
import type { OutputFlags } from "../show/output-flags.js";
import { SuggestingOption } from "../suggesting-option.js";

/** The flags of every command that draws something. */
export interface DrawFlags extends OutputFlags, ShapeFlags, Pick<ReadOptions, "onWarning"> {
  readonly on?: string;
}

function optionOf({ name, value, about, parse, choices, suggestions }: FlagSpec): Option {
  const flags = value ? `--${name} <${value}>` : `--${name}`;
  if (parse)
    return suggestions
      ? new SuggestingOption(flags, about, suggestions, parse)
      : new Option(flags, about).argParser(parse);
  return choices ? new Option(flags, about).choices(choices) : new Option(flags, about);
}

export function withFlags(command: Command, specs: readonly FlagSpec[]): Command {
  for (const spec of specs) command.addOption(optionOf(spec));
  return command;
}

export const withPlacingFlags = (command: Command): Command => withFlags(command, PLACING_FLAGS);
export const withFrameFlag = (command: Command): Command => withFlags(command, [FLAGS.frame]);
export const withEncodingFlag = (command: Command): Command => withFlags(command, [FLAGS.encoding]);
export const withReadFlags = (command: Command): Command => withFlags(command, READING_FLAGS);

export const withOnFlag = (command: Command): Command =>
  command.addOption(takingNames("sprites", new Option("--on <FILE>", "art to draw on top of; - is stdin")));
