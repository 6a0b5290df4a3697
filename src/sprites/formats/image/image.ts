// What the codecs have in common.

import { InputError } from "../../../base/errors.js";
import type { Size } from "../../../base/geometry.js";
import type { Raster } from "./raster.js";

/** One picture of an image file. A reader may use the same raster again for the next. */
export interface ImageFrame {
  readonly raster: Raster;
  /** Undefined for a still. */
  readonly milliseconds?: number | undefined;
}

/** An image of which only the header is known, so that its limits can be checked. */
export interface Image extends Size {
  readonly count: number;
  /** What it says that its size was before it was enlarged: see `trueSizeNote`. */
  readonly trueSize?: Size | undefined;
  /** Whether its colours are only near those that were saved, as in a JPEG. */
  readonly isLossy?: boolean;
  /** Those of a GIF, which an edited copy keeps. */
  readonly comments?: readonly Uint8Array[];
  /** What it has that is not read, such as `16-bit colour`. */
  readonly extras?: readonly string[];
  /** Throws `InputError`. */
  frames(): Iterable<ImageFrame>;
}

const NOTE = /^doodlebuddy.pixels (\d{1,5})x(\d{1,5})$/s;

/** The comment by which pixel art that we wrote comes back as it was, however wide or blocky it is. */
export const trueSizeNote = ({ width, height }: Size, separator: string): string =>
  `doodlebuddy${separator}pixels ${width}x${height}`;

export function readTrueSizeNote(text: string): Size | undefined {
  const [, width, height] = NOTE.exec(text) ?? [];
  return width ? { width: Number(width), height: Number(height) } : undefined;
}

export const cutOff = (kind: string): InputError =>
  new InputError(`this ${kind} is cut off; download or export it again`);

export const unreadable = (kind: string, why = "is damaged"): InputError =>
  new InputError(`this ${kind} ${why}; if another program opens it, save it again from there`);
