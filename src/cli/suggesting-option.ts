import { Option } from "commander";
import { asUsage } from "./usage.js";

/** An option with words for completion to offer, which are not all that it takes. */
export class SuggestingOption extends Option {
  readonly suggestions: readonly string[];

  constructor(flags: string, description: string, suggestions: readonly string[], parse: (text: string) => unknown) {
    super(flags, description);
    this.suggestions = suggestions;
    this.argParser(asUsage(parse));
  }
}
