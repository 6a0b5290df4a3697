import { oneOf } from "../../base/suggest.js";
import type { Field } from "../../files/data-file.js";
import { padEnd } from "../../grid/text-width.js";
import { Keymap, MAIN } from "./keymap.js";

/** Applies a table such as `[keys.draw]`, and then its tables for single modes, such as `[keys.draw.text]`. */
export function applyBindings<Action extends string>(keymap: Keymap<Action>, table: Field): Keymap<Action> {
  const bind = (field: Field, mode?: string): void => field.read(() => keymap.bind(field.key, field.text(), mode));
  for (const field of table.fields()) if (!field.isTable) bind(field);
  for (const section of table.fields().filter((field) => field.isTable)) {
    const mode = section.read(() => oneOf("mode", section.key, keymap.modes));
    for (const field of section.fields()) bind(field, mode);
  }
  return keymap;
}

/** The live bindings as TOML that `applyBindings` turns the defaults back into. */
export function formatBindings<Action extends string>(keymap: Keymap<Action>, app: string): string {
  const replay = new Keymap(keymap.table);
  return keymap.modes
    .map((mode) => {
      const live = keymap.bindingsOf(mode);
      const inherited = replay.bindingsOf(mode);
      const shown = (keys: string, action: Action): boolean =>
        mode === MAIN || !keymap.modesOf(action).includes(MAIN) || inherited.get(keys) !== action;
      const rows: [keys: string, action: string, help: string][] = [];
      for (const action of keymap.actions) {
        for (const keys of keymap.keysOf(action, mode)) {
          if (shown(keys, action)) rows.push([keys, action, keymap.table[action].help]);
        }
      }
      for (const keys of inherited.keys()) if (!live.has(keys)) rows.push([keys, "None", "unbound"]);
      const lines = rows.map(([keys, action, help]) => {
        const written = keys.replace(/\S+/g, "<$&>").replaceAll(" ", "");
        replay.bind(written, action, mode === MAIN ? undefined : mode);
        return `${padEnd(`${JSON.stringify(written)} = "${action}"`, 37)} # ${help}\n`;
      });
      const spare = keymap.actions.filter(
        (action) => keymap.modesOf(action)[0] === mode && !keymap.keysOf(action, mode)[0],
      );
      const note = spare.length > 0 ? `# Without a key: ${spare.join(", ")}\n` : "";
      return `[keys.${app}${mode === MAIN ? "" : `.${mode}`}]\n${lines.join("")}${note}`;
    })
    .join("\n");
}
