import { InputError, quote } from "../base/errors.js";
import { SPRITE_LIMITS } from "./limits.js";
import type { Range } from "./sprite.js";

const TIME = /^(\d+(?:[.,]\d+)?|\.\d+) ?(ms|msecs?|milliseconds?|s|secs?|seconds?)?$/;
const LONGEST_SPELLING = 64;

/** The one or two ends of `A..B`, which people also type with three dots, a dash or "to". */
export function splitRange(text: string): string[] {
  return text.split(/\.{2,3}|[-–…]|\bto\b/).map((part) => part.trim());
}

/** Reads `350ms`, `1.5s` or `1s..4s` into milliseconds. Throws `InputError`. */
export function parseDuration(text: string): Range {
  const bad = (advice: string): InputError => new InputError(`bad time ${quote(text.trim())}; ${advice}`);
  const typed = text.trim().toLowerCase().replace(/\s+/g, " ");
  const ends = splitRange(typed.slice(0, LONGEST_SPELLING)).map((end) => TIME.exec(end));
  const first = ends[0];
  const last = ends.at(-1);
  if (!first || !last || ends.length > 2 || typed.length > LONGEST_SPELLING) throw bad("write 350ms, 2s or 1s..4s");
  const lastUnit = last[2];
  if (lastUnit === undefined) throw bad(`did you mean "${typed}${Number(last[1]) >= 20 ? "ms" : "s"}"?`);
  const milliseconds = ([, number = "", unit = lastUnit]: RegExpExecArray): number =>
    Math.round(Number(number.replace(",", ".")) * (unit.startsWith("m") ? 1 : 1000));
  const min = milliseconds(first);
  const max = milliseconds(last);
  if (min > max) throw bad("put the shorter time first");
  if (min < 1) throw bad("the shortest is 1ms");
  if (max > SPRITE_LIMITS.milliseconds) throw bad(`the longest is ${formatTime(SPRITE_LIMITS.milliseconds)}`);
  return { min, max };
}

/** The nearest time that a file can hold. */
export function wholeMilliseconds(time: number): number {
  return Math.min(SPRITE_LIMITS.milliseconds, Math.max(1, Math.round(time) || 1));
}

function formatTime(time: number): string {
  const whole = wholeMilliseconds(time);
  return whole >= 1000 && whole % 100 === 0 ? `${whole / 1000}s` : `${whole}ms`;
}

/** The spelling that `parseDuration` reads back. */
export function formatDuration({ min, max }: Range): string {
  return min === max ? formatTime(min) : `${formatTime(min)}..${formatTime(max)}`;
}

/** The time to use where it cannot be drawn anew, as in an SVG. */
export function meanDuration({ min, max }: Range): number {
  return wholeMilliseconds((min + max) / 2);
}
