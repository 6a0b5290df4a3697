import { stripVTControlCharacters } from "node:util";
import { UsageError } from "../../base/errors.js";
import { readTextFile } from "../../files/read-file.js";
import { textRequest } from "../../script/table.js";
import { BITMAP_FONT } from "../../sprites/font.js";
import { warn } from "../stdio.js";
import { drawShape } from "./compose.js";
import type { DrawFlags } from "./flags.js";

function pipedText({ on }: DrawFlags): string {
  if (on === "-") throw new UsageError("stdin cannot give both the words and the art for --on; type the words");
  if (process.stdin.isTTY) throw new UsageError('give some words, as in "draw text Hello", or pipe them in');
  return stripVTControlCharacters(readTextFile("-", { onWarning: warn })).replace(/\n$/, "");
}

export function drawText(words: readonly string[], flags: DrawFlags): Promise<void> {
  return drawShape(textRequest(words.length > 0 ? words.join(" ") : pipedText(flags), flags, BITMAP_FONT), flags);
}
