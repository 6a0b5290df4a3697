import { channelsOf, RGB_FLAG } from "../color.js";

/** How many colours a display shows. With `"none"`, bold, reverse and the other attributes remain. */
export type ColorDepth = (typeof COLOR_DEPTHS)[number];
export const COLOR_DEPTHS = ["truecolor", "256", "16", "none"] as const;

const cubeStep = (channel: number): number => (channel < 48 ? 0 : channel < 115 ? 1 : Math.floor((channel - 35) / 40));

function gap(a: number, b: number): number {
  return ((a >> 16) - (b >> 16)) ** 2 + (((a >> 8) & 255) - ((b >> 8) & 255)) ** 2 + ((a & 255) - (b & 255)) ** 2;
}

/** The nearest index in the fixed part of the 256-colour palette. Indexes pass through. */
export function to256(color: number): number {
  if (!(color & RGB_FLAG)) return color;
  const channels = color & 0xffffff;
  const red = channels >> 16;
  const green = (channels >> 8) & 255;
  const blue = channels & 255;
  const cube = 16 + 36 * cubeStep(red) + 6 * cubeStep(green) + cubeStep(blue);
  const grey = 232 + Math.max(0, Math.min(23, Math.round(((red + green + blue) / 3 - 8) / 10)));
  return gap(channels, channelsOf(grey)) < gap(channels, channelsOf(cube)) ? grey : cube;
}

/** The nearest of the sixteen colours. It goes by hue, as themes differ and plain distance turns pastels grey. */
export function to16(color: number): number {
  if (color < 16) return color;
  const channels = channelsOf(color);
  const red = channels >> 16;
  const green = (channels >> 8) & 255;
  const blue = channels & 255;
  const high = Math.max(red, green, blue);
  const low = Math.min(red, green, blue);
  if (high < 48) return 0;
  if (high - low < high / 4) return high < 150 ? 8 : high < 225 ? 7 : 15;
  const middle = low + 0.3 * (high - low);
  const hue = (red > middle ? 1 : 0) | (green > middle ? 2 : 0) | (blue > middle ? 4 : 0);
  return high > 215 ? hue + 8 : hue;
}
