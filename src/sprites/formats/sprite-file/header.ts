// The `key: value` lines at the top of an `@sprite` file.
import { InputError, locate, quote } from "../../../base/errors.js";
import { type Point, parseSides, type Size } from "../../../base/geometry.js";
import { tooLarge } from "../../../base/limits.js";
import { oneOf, unknownWord } from "../../../base/suggest.js";
import { type CellStyle, parseStyle } from "../../../grid/style.js";
import { textWidth } from "../../../grid/text-width.js";
import { parseDuration, splitRange } from "../../duration.js";
import { checkSize, SPRITE_LIMITS } from "../../limits.js";
import { cellsFor, type Header, type Range, type Sprite } from "../../sprite.js";
import { DEFAULT_MARKER, readMarker } from "./markers.js";

/** What a header says about the sprite as a whole. */
export type Settings = Pick<Sprite, "loops" | "slots" | "spaces" | "pixels" | "anchor" | "when" | "weight">;

/** What the lines of a header say by themselves. */
export type HeaderSettings = Omit<Header, "opening" | "source">;

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

interface Draft {
  readonly settings: Mutable<Settings>;
  readonly inkTexts: Map<string, string>;
  color?: CellStyle;
  delay?: Range;
  marker: string;
}

const KEYS = [
  "color",
  "delay",
  "loops",
  "slot",
  "ink",
  "spaces",
  "pixels",
  "anchor",
  "when",
  "weight",
  "marker",
] as const;
type Key = (typeof KEYS)[number];

/** The mask letters that need no `ink` line, in palette order. */
export const BUILT_IN_LETTERS = "krgybmcwKRGYBMCW";

/** The style of an ink. It adds to the sprite's `color`, unless it has the word `default`, which starts afresh. */
export function resolveInk(text: string, color: CellStyle | undefined): CellStyle {
  return /\bdefault\b/i.test(text) ? parseStyle(text) : { ...color, ...parseStyle(text) };
}

/** Every letter that a mask may use. */
export function allInks({ color, inks }: Pick<Header, "color" | "inks">): Record<string, CellStyle> {
  return { ...Object.fromEntries([...BUILT_IN_LETTERS].map((letter, fg) => [letter, { ...color, fg }])), ...inks };
}

function parseLoops(text: string): Range | "forever" {
  if (/^[a-z]+$/i.test(text)) {
    if (text.toLowerCase() === "forever") return "forever";
    throw unknownWord("number of loops", text, ["forever"], { otherwise: "write 3, 2..4 or forever" });
  }
  const ends = splitRange(text);
  const [min = 0, max = min] = ends.map((end) => (/^\d{1,9}$/.test(end) ? Number(end) : 0));
  if (ends.length <= 2 && min >= 1 && max >= min) return { min, max };
  throw new InputError(`bad number of loops ${quote(text)}; write 3, 2..4 or forever`);
}

function parseAnchor(text: string): Point {
  const match = /^(-?\d{1,6})(?:\s*,\s*|\s+)(-?\d{1,6})$/.exec(text);
  if (!match) throw new InputError(`bad anchor ${quote(text)}; write a column and a row, such as 3,2`);
  return { x: Number(match[1]), y: Number(match[2]) };
}

function parsePixels(text: string): Size {
  const size = parseSides(text);
  if (!size) throw new InputError(`bad size ${quote(text)}; write a width and a height, such as 16x16`);
  checkSize(cellsFor(size));
  return size;
}

function parseWeight(text: string): number {
  const weight = /^[\d.,e+-]+$/.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
  if (Number.isFinite(weight) && weight >= 0) return weight;
  throw new InputError(`bad weight ${quote(text)}; write a number from 0 up, such as 2 or 0.5`);
}

function applySetting(draft: Draft, key: Key, name: string, value: string): void {
  const { settings } = draft;
  if (key === "color") draft.color = parseStyle(value);
  else if (key === "delay") draft.delay = parseDuration(value);
  else if (key === "marker") draft.marker = value;
  else if (key === "loops") settings.loops = parseLoops(value);
  else if (key === "slot") settings.slots = { ...settings.slots, [name]: value };
  else if (key === "spaces") settings.spaces = oneOf("kind of spaces", value, ["edges", "clear", "solid"] as const);
  else if (key === "pixels") settings.pixels = parsePixels(value);
  else if (key === "anchor") settings.anchor = parseAnchor(value);
  else if (key === "when") settings.when = value.toLowerCase().match(/[^\s,;]+/g) ?? [];
  else if (key === "weight") settings.weight = parseWeight(value);
  else {
    // Checked now for the sake of the line number; resolved at the end, as `color` may stand below it.
    parseStyle(value);
    draft.inkTexts.set(name, value);
  }
}

function checkName(key: Key, name: string): void {
  if (key === "ink") {
    if (name.length === 1 && name !== "." && textWidth(name) === 1) return;
    throw new InputError('an ink needs one letter, as in "ink o: #ff8800"');
  }
  if (key === "slot" && !/^[\p{L}\d_-]+$/u.test(name)) {
    throw new InputError('a slot needs a name of one word, as in "slot face: o.o"');
  }
  if (key !== "slot" && name !== "")
    throw new InputError(`unexpected ${quote(name)}; put a colon right after "${key}"`);
}

function splitSetting(line: string, marker: string): { key: Key; name: string; value: string } {
  if (line.length > SPRITE_LIMITS.settingLength) throw tooLarge(SPRITE_LIMITS.settingLength, "characters in a setting");
  const [, word = "", typedName = "", colon, rest = ""] = /^([a-z]*)([^:]*)(:?)(.*)$/is.exec(line) ?? [];
  const key = KEYS.find((candidate) => candidate === word.toLowerCase().replace("colour", "color"));
  if (key && !colon) throw new InputError(`"${key}" needs a colon before its value`);
  if (!word || !colon) throw new InputError(`expected "key: value"; put a line "${marker} frame" above the art`);
  if (!key) throw unknownWord("key", word, KEYS);
  const name = key === "slot" ? typedName.trim().toLowerCase() : typedName.trim();
  checkName(key, name);
  const value = (key === "slot" || key === "marker" ? rest : rest.replace(/\s#(\s.*)?$/s, "")).trim();
  if (value === "") throw new InputError(`"${key}" needs a value after its colon`);
  return { key, name, value };
}

/** Reads the header that starts at `lines[start]` and runs to the first marker. */
export function parseHeader(lines: readonly string[], start: number): { settings: Settings; header: HeaderSettings } {
  const draft: Draft = { settings: {}, inkTexts: new Map(), marker: DEFAULT_MARKER };
  const lineOf: Record<string, number> = {};
  let index = start;
  for (; index < lines.length; index++) {
    const text = (lines[index] as string).trim();
    if (readMarker(text, draft.marker)) break;
    if (index - start >= SPRITE_LIMITS.headerLines) throw tooLarge(SPRITE_LIMITS.headerLines, "lines in the header");
    if (text === "" || text.startsWith("#")) continue;
    const line = index + 1;
    locate({ line }, () => {
      const { key, name, value } = splitSetting(text, draft.marker);
      const id = `${key} ${name}`.trim();
      if (lineOf[id]) throw new InputError(`"${id}" is already set on line ${lineOf[id]}`);
      lineOf[id] = line;
      applySetting(draft, key, name, value);
    });
  }
  const { settings, color, delay, marker, inkTexts } = draft;
  const inks = Object.fromEntries([...inkTexts].map(([letter, text]) => [letter, resolveInk(text, color)]));
  return { settings, header: { lines: lines.slice(start, index), lineOf, color, delay, inks, marker } };
}
