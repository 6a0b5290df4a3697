// asciicast v2: https://docs.asciinema.org/manual/asciicast/v2/

import { printable } from "../../base/printable.js";
import { toAnsi } from "../../grid/ansi/ansi-text.js";
import { meanDuration } from "../duration.js";
import type { Sprite } from "../sprite.js";
import type { FileFormat, WriteOptions } from "./format.js";

const HIDE_CURSOR_AND_CLEAR = "\x1b[?25l\x1b[H\x1b[2J";
const SHOW_CURSOR = "\x1b[?25h";

/** A recording of one loop, in which each frame redraws the rows that changed. */
function writeCast({ frames }: Sprite, { title }: WriteOptions): string {
  const width = Math.max(1, frames[0].grid.width);
  const height = Math.max(1, frames[0].grid.height);
  const events: [number, "o", string][] = [];
  let shown: string[] = [];
  let time = 0;
  for (const { grid, duration } of frames) {
    const rows = toAnsi(grid).split("\n");
    // Erasing comes first: after a row that fills the width, it would take the last cell with it.
    const changes = rows.map((row, y) => (row === (shown[y] ?? "") ? "" : `\x1b[${y + 1}H\x1b[K${row}`));
    events.push([time / 1000, "o", (time === 0 ? HIDE_CURSOR_AND_CLEAR : "") + changes.join("")]);
    shown = rows;
    time += meanDuration(duration);
  }
  // Players stop at the last event, so this one gives the last frame its time.
  events.push([time / 1000, "o", SHOW_CURSOR]);
  const header = { version: 2, width, height, duration: time / 1000, title: title && printable(title) };
  return [header, ...events].map((line) => `${JSON.stringify(line)}\n`).join("");
}

export const cast = {
  name: "cast",
  label: "an asciicast",
  extensions: [".cast"],
  holds: ["colors", "frames"],
  write: writeCast,
} as const satisfies FileFormat;
