import { parse } from "smol-toml";
import { printable } from "../base/printable.js";
import type { Keymap } from "../ui/keys/keymap.js";
import { applyBindings, formatBindings } from "../ui/keys/keymap-config.js";
import { type Config, loadConfig } from "./config.js";
import { print } from "./stdio.js";

type App = keyof Config["keys"];

/** Prints the bindings in the language of the user's config file. */
export async function printKeys<Action extends string>(app: App, defaults: Keymap<Action>): Promise<void> {
  const { file, keys } = await loadConfig();
  const toml = formatBindings(applyBindings(defaults, keys[app]), app);
  const isJson = file.endsWith(".json");
  const heading = [
    `The keys of ${app}. Put the lines that you change in ${printable(file)}`,
    'The action "None" unbinds a key.',
  ];
  print(heading.map((line) => `${isJson ? "//" : "#"} ${line}\n`).join(""));
  print(isJson ? `${JSON.stringify(parse(toml), null, 2)}\n` : `\n${toml}`);
}
