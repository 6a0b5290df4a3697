import { quote } from "../../base/errors.js";
import type { Size } from "../../base/geometry.js";
import { checkSize } from "../../sprites/limits.js";
import { stillSprite } from "../../sprites/sprite.js";
import { sizeOf } from "../../terminal/size.js";
import { MarkupView, readMarkupFile } from "../../ui/markup/markup-view.js";
import { EXIT } from "../main.js";
import { emit } from "../show/output.js";
import type { OutputFlags } from "../show/output-flags.js";
import { runWatching } from "../show/watching.js";
import { note, print, whyNoScreen } from "../stdio.js";
import { asUsage, UsageError } from "../usage.js";

export interface UiFlags extends OutputFlags {
  readonly size?: Size;
  readonly set?: Record<string, string>;
  readonly watch?: boolean;
}

/** A pipe on stdout is no reason to print: it is how a script gets the answer. */
export async function drawUi(file: string, flags: UiFlags): Promise<void> {
  const prints = flags.print || flags.format !== undefined || flags.output !== undefined;
  if (flags.size && !prints) throw new UsageError("--size goes with --print");
  if (flags.watch && (prints || file === "-")) throw new UsageError("--watch needs a file, and cannot go with --print");
  const view = MarkupView.load(file, { state: flags.set });
  for (const warning of view.warnings) note(`warning: ${warning}`);
  for (const [id, value] of Object.entries(view.values())) {
    const given = flags.set?.[id];
    if (typeof value === "string" && given !== undefined && given !== value)
      note(`warning: ${id} cannot be ${quote(given)}; it is ${quote(value)}`);
  }
  if (prints) {
    const size = flags.size ?? sizeOf(whyNoScreen() ? {} : process.stdout);
    asUsage(checkSize)(size);
    return emit(stillSprite(view.render(size.width, size.height)), flags);
  }
  const result = await runWatching(view, flags.watch ? file : undefined, () => view.setTemplate(readMarkupFile(file)));
  if (result.action === undefined) process.exitCode = EXIT.cancelled;
  else print(`${JSON.stringify(result)}\n`);
}
