import type { Command, Option } from "commander";
import { CoordinateCommand, inOurWords } from "../command.js";

type Action = Parameters<Command["action"]>[0];

/**
 * A command that is read from a line of a file, thousands of times. Commander's own parsing would take most of the time
 * that a script needs, so a plain line is read straight from the definitions. Commander gets the rest, and the faults.
 */
export class LineCommand extends CoordinateCommand {
  private handler: Action | undefined;
  private flags: Map<string, { readonly name: string; readonly option: Option }> | undefined;

  /** The parent of such commands. They have no help, and `fail` must throw. */
  static program(fail: (message: string) => never): Command {
    return new LineCommand()
      .helpOption(false)
      .configureOutput({ outputError: (text) => fail(inOurWords(text, (command) => ["draw", command])) });
  }

  override createCommand(name?: string): Command {
    return new LineCommand(name);
  }

  override action(handler: Action): this {
    this.handler = handler;
    return super.action(handler);
  }

  /** Calls the action with what `words` say. */
  run(words: readonly string[]): void {
    const values = this.plainValues(words);
    if (values) this.handler?.apply(this, values);
    else this.parse(words, { from: "user" });
  }

  /** The argument, if the command has one, and the flags. Undefined unless each word is a known flag or an operand. */
  private plainValues(words: readonly string[]): unknown[] | undefined {
    this.flags ??= new Map(this.options.map((option) => [option.long ?? "", { name: option.attributeName(), option }]));
    const flags: Record<string, unknown> = {};
    const operands: string[] = [];
    for (let index = 0; index < words.length; index++) {
      const word = words[index] as string;
      if (!word.startsWith("-")) {
        operands.push(word);
        continue;
      }
      const { name, option } = this.flags.get(word) ?? {};
      const value = option?.required ? words[++index] : "";
      if (!name || !option || value === undefined || option.argChoices?.includes(value) === false) return undefined;
      flags[name] = option.required ? (option.parseArg?.(value, undefined) ?? value) : true;
    }
    const [argument] = this.registeredArguments;
    const [first] = operands;
    if (!argument) return first === undefined ? [flags] : undefined;
    if (first === undefined ? argument.required : operands.length > 1 && !argument.variadic) return undefined;
    if (argument.variadic) return [operands, flags];
    return [first === undefined ? first : (argument.parseArg?.(first, undefined) ?? first), flags];
  }
}
