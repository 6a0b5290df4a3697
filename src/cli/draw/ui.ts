import { quote, UsageError } from "../../base/errors.js";
import type { Size } from "../../base/geometry.js";
import { nearest, unknownWord } from "../../base/suggest.js";
import { checkSize } from "../../sprites/limits.js";
import { stillSprite } from "../../sprites/sprite.js";
import { sizeOf } from "../../terminal/size.js";
import { Terminal } from "../../terminal/terminal.js";
import { MarkupView, readMarkupFile } from "../../ui/markup/markup-view.js";
import type { State } from "../../ui/markup/template.js";
import { List } from "../../ui/widgets/list.js";
import { TextInput } from "../../ui/widgets/text-input.js";
import { EXIT } from "../main.js";
import { emit } from "../show/output.js";
import type { OutputFlags } from "../show/output-flags.js";
import { runWatching } from "../show/watching.js";
import { print, warn, whyNoScreen } from "../stdio.js";
import { asUsage } from "../usage.js";

export interface UiFlags extends OutputFlags {
  readonly size?: Size;
  readonly set?: Record<string, string>;
  readonly get?: string;
  readonly inline?: boolean;
  readonly watch?: boolean;
}

/** What `--get` takes for the button that was pressed, unless a field has that id. */
const ACTION = "action";

function warnOfSettings(view: MarkupView, settings: Readonly<Record<string, string>>): void {
  for (const [key, given] of Object.entries(settings)) {
    const value = view.values()[key];
    const field = view.find(key);
    if (!view.stateKeys.includes(key)) {
      const guess = nearest(key, view.stateKeys);
      warn(`nothing in the markup is named ${quote(key)}${guess ? `; did you mean "${guess}"?` : ""}`);
    } else if (typeof value !== "string" || given === value) continue;
    else if (field instanceof TextInput) warn(`${key} holds one line of text, so what it was given is changed`);
    else if (!(field instanceof List && field.items.includes(given)))
      warn(`${key} cannot be ${quote(given)}; it is ${quote(value)}`);
  }
}

function checkId(view: MarkupView, id: string): void {
  const ids = [...Object.keys(view.values()), ACTION];
  if (!ids.includes(id)) throw unknownWord("id", id, ids);
}

/** A pipe on stdout is no reason to print: it is how a script gets the answer. */
export async function drawUi(file: string, flags: UiFlags): Promise<void> {
  const { get, inline } = flags;
  const prints = flags.print || flags.format !== undefined || flags.output !== undefined;
  if (flags.size && !prints) throw new UsageError("--size goes with --print");
  if (flags.watch && (prints || file === "-")) throw new UsageError("--watch needs a file, and cannot go with --print");
  if (prints && (inline || get !== undefined))
    throw new UsageError(`${inline ? "--inline" : "--get"} is for asking, and cannot go with --print`);
  const view = MarkupView.load<State>(file, { state: flags.set });
  for (const warning of view.warnings) warn(warning);
  warnOfSettings(view, flags.set ?? {});
  if (get !== undefined) asUsage((id: string) => checkId(view, id))(get);
  if (prints) {
    const size = flags.size ?? sizeOf(whyNoScreen() ? {} : process.stdout);
    asUsage(checkSize)(size);
    return emit(stillSprite(view.render(size.width, size.height)), flags);
  }
  const reload = (): void => view.setTemplate(readMarkupFile(file));
  const terminal = Terminal.controlling();
  const result = await runWatching(view, flags.watch ? file : undefined, reload, { terminal, inline }).finally(() =>
    terminal.close(),
  );
  if (result.action === undefined) process.exitCode = EXIT.cancelled;
  else if (get === undefined) print(`${JSON.stringify(result)}\n`);
  else print(`${Object.hasOwn(result.values, get) ? result.values[get] : result.action}\n`);
}
