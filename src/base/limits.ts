import { InputError } from "./errors.js";

/** A stated limit on one picture, shared by everything that makes one from a user's numbers. */
export const PICTURE_LIMITS = { side: 10_000, cells: 4_000_000 } as const;

/** The most that is read from a file or a pipe: room for 1,000×1,000 cells that each have two 24-bit colours. */
export const MOST_BYTES = 40_000_000;

/** A photo of 24 megapixels is some 50 MB as a PNG. */
export const MOST_IMAGE_BYTES = 200_000_000;

/** An export is one JSON text, and this is the longest string that Node can make or parse. */
export const MOST_EXPORT_BYTES = 2 ** 29 - 24;

/** `too large: more than 10,000 columns`. */
export function tooLarge(limit: number, unit: string): InputError {
  return new InputError(`too large: more than ${String(limit).replace(/\B(?=(\d{3})+$)/g, ",")} ${unit}`);
}

export function tooManyBytes(limit: number): InputError {
  return limit % 1e6 === 0 ? tooLarge(limit / 1e6, "MB") : tooLarge(limit, "bytes");
}
