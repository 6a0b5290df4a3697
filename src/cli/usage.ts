// Reading what was typed on the command line. Every fault here is wrong usage, with exit code 2.
import { InputError, UsageError } from "../base/errors.js";
import { printable } from "../base/printable.js";

/** A name that fits nothing, or too much. What it could be follows the message, a line each. */
export class ChoiceError extends UsageError {
  readonly choices: readonly string[];

  constructor(reason: string, choices: readonly string[]) {
    super(reason);
    this.choices = choices;
  }
}

/** Makes the faults that `parse` finds count as wrong usage. */
export function asUsage<Input, Output>(parse: (input: Input) => Output): (input: Input) => Output {
  return (input) => {
    try {
      return parse(input);
    } catch (error) {
      throw error instanceof InputError ? new UsageError(error.message) : error;
    }
  };
}

/** Text as it must be typed in a shell, for a hint. */
export function shellWord(text: string): string {
  return printable(/^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);
}
