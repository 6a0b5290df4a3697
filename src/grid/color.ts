import { clamp } from "../base/geometry.js";
import { loosely, unknownWord } from "../base/suggest.js";

const BASE_NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"] as const;
type BaseName = (typeof BASE_NAMES)[number];

/** One of the terminal's sixteen colours, as its theme shows them. */
export type ColorName = BaseName | `bright-${BaseName}`;

/** A name, a palette index from 0 to 255, `#rgb`, `#rrggbb`, or the result of `rgb()`. */
export type Color = ColorName | `#${string}` | number;

/** The sixteen names, in palette order. */
export const COLOR_NAMES: readonly ColorName[] = [
  ...BASE_NAMES,
  ...BASE_NAMES.map((name) => `bright-${name}` as const),
];

/** Set in every number that `rgb()` returns, and in no palette index. */
export const RGB_FLAG = 0x1000000;

const INDEX_BY_NAME = new Map<string, number>(COLOR_NAMES.map((name, index) => [name, index]));

/** A 24-bit colour from channels of 0 to 255. */
export function rgb(red: number, green: number, blue: number): number {
  return RGB_FLAG | (clamp(red, 0, 255) << 16) | (clamp(green, 0, 255) << 8) | clamp(blue, 0, 255);
}

/** Reads a colour as people type it, into a palette index or an `rgb()` number. Throws `InputError`. */
export function parseColor(text: string): number {
  const exact = INDEX_BY_NAME.get(text);
  if (exact !== undefined) return exact;
  const word = text.trim();
  if (/^\d{1,3}$/.test(word) && Number(word) < 256) return Number(word);
  if (/^#[\da-f]{6}$/i.test(word)) return RGB_FLAG | Number.parseInt(word.slice(1), 16);
  if (/^#[\da-f]{3}$/i.test(word)) return RGB_FLAG | Number.parseInt(word.slice(1).replace(/./g, "$&$&"), 16);
  const name = loosely(word)
    .replace(/^gr[ae]y$/, "brightblack")
    .replace(/^light(?!gr[ae]y)/, "bright");
  const index = COLOR_NAMES.findIndex((candidate) => loosely(candidate) === name);
  if (index >= 0) return index;
  throw unknownWord("colour", text, COLOR_NAMES, { otherwise: "use a name such as bright-red, 0-255, or #rrggbb" });
}

/** The shortest spelling that `parseColor` reads back. */
export function formatColor(color: number): string {
  return color & RGB_FLAG ? hexOf(color) : (COLOR_NAMES[color] ?? String(color));
}

/** What the sixteen colours look like where no terminal theme decides: in SVG and HTML. */
const THEME = [
  0x000000, 0xcd3131, 0x0dbc79, 0xe5c510, 0x2f7fe0, 0xbc3fbc, 0x11a8cd, 0xcccccc, 0x767676, 0xf14c4c, 0x23d18b,
  0xf5f543, 0x5aa5ff, 0xd670d6, 0x29c8eb, 0xffffff,
];

/** A colour as 0xRRGGBB. Indexes from 16 are xterm's 6×6×6 cube and grey ramp. */
export function channelsOf(color: number): number {
  if (color & RGB_FLAG) return color & 0xffffff;
  if (color < 16) return THEME[color] ?? 0;
  if (color >= 232) return (8 + 10 * (color - 232)) * 0x010101;
  const level = (step: number): number => (step === 0 ? 0 : 55 + 40 * step);
  const cube = color - 16;
  return (level(Math.floor(cube / 36)) << 16) | (level(Math.floor(cube / 6) % 6) << 8) | level(cube % 6);
}

/** From 0 to 255. */
export function lightnessOf(color: number): number {
  const channels = channelsOf(color);
  return 0.3 * (channels >> 16) + 0.59 * ((channels >> 8) & 255) + 0.11 * (channels & 255);
}

/** Black or white, whichever can be read on a colour. */
export const contrastTo = (color: number): number => (lightnessOf(color) > 110 ? rgb(0, 0, 0) : rgb(255, 255, 255));

/** A colour as `#rrggbb`. */
export function hexOf(color: number): string {
  return `#${channelsOf(color).toString(16).padStart(6, "0")}`;
}
