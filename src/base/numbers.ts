// Numbers, places and sizes as people type them. Every fault here is a `UsageError`.
import { quote, UsageError } from "./errors.js";
import { type Point, parseSides, type Size } from "./geometry.js";

export function wholeNumber(
  name: string,
  min: number,
  max: number = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text) => {
    const value = /^[-+]?\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
    if (value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER && !(value > max) ? `${min} or more` : `from ${min} to ${max}`;
    throw new UsageError(`${name} must be a whole number, ${range}, not ${quote(text)}`);
  };
}

/** Programs such as awk write a very small number with an exponent. */
const NUMBER = String.raw`[-+]?(?:\d{1,15}(?:\.\d*)?|\.\d+)(?:e-\d{1,3})?`;
const ONE_NUMBER = new RegExp(`^\\s*${NUMBER}\\s*$`, "i");

const pairOf = (separator: string): RegExp => new RegExp(`^\\s*(${NUMBER})\\s*${separator}\\s*(${NUMBER})\\s*$`, "i");
const [COORDINATE, EXTENT] = [pairOf(","), pairOf("[x×]")];

export function anyNumber(name: string, min: number = -Infinity): (text: string) => number {
  return (text) => {
    if (ONE_NUMBER.test(text) && Number(text) >= min) return Number(text);
    throw new UsageError(`${name} must be a number${min > -Infinity ? `, ${min} or more` : ""}, not ${quote(text)}`);
  };
}

/** A cell; or, if it was written with a fraction, even `.0`, a place within one. */
export interface Coordinate extends Point {
  readonly exact: boolean;
}

export function parseCoordinate(text: string): Coordinate {
  const pair = COORDINATE.exec(text);
  if (pair) return { x: Number(pair[1]), y: Number(pair[2]), exact: /[.e]/i.test(text) };
  throw new UsageError(`bad coordinate ${quote(text)}; write it as X,Y in cells, such as 3,1 or 3.5,1.25`);
}

/** A size that may have fractions. */
export function parseExtent(text: string): Size {
  const pair = EXTENT.exec(text);
  const size = { width: Number(pair?.[1]), height: Number(pair?.[2]) };
  return size.width >= 1 && size.height >= 1 ? size : parseSize(text);
}

export function parsePoint(text: string): Point {
  const [, x, y] = /^\s*([-+]?\d{1,15})\s*,\s*([-+]?\d{1,15})\s*$/.exec(text) ?? [];
  if (x === undefined)
    throw new UsageError(`bad coordinate ${quote(text)}; write it as X,Y in whole cells, such as 3,1`);
  return { x: Number(x), y: Number(y) };
}

export function parseSize(text: string): Size {
  const size = parseSides(text);
  if (!size) throw new UsageError(`bad size ${quote(text)}; write it as WxH, each 1 or more, such as 20x5`);
  return size;
}

/** `-` is stdin, and `-5,3` a coordinate. */
export const isFlag = (word: string): boolean => /^-(?!\.?\d)./.test(word);
