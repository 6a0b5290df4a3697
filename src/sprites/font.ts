// The bitmap font, which scripts/font.js makes from GNU Unifont.

import { readFileSync } from "node:fs";
import { inflateRawSync } from "node:zlib";
import { packagePath } from "../files/folders.js";
import { withFile } from "../files/system.js";
import type { Bitmap, Font } from "../primitives/lettering/bitmap.js";

const ROWS = 16;
const GLYPH_BYTES = 1 + 2 * ROWS;
const PAGE = 256;

let table: Buffer | undefined;
const pages = new Map<number, Buffer>();

function pageOf(index: number): Buffer {
  const path = packagePath("dist", "font", "glyphs.bin");
  table ??= withFile(path, "read", () => readFileSync(path));
  const packed = table.subarray(table.readUInt32BE(4 * index), table.readUInt32BE(4 * index + 4));
  return packed.length > 0 ? inflateRawSync(packed) : Buffer.alloc(PAGE * GLYPH_BYTES);
}

/** Nothing is read before the first glyph is asked for, and then only its page is unpacked. */
export const BITMAP_FONT: Font = {
  glyphOf(codePoint): Bitmap | undefined {
    const index = Math.floor(codePoint / PAGE);
    const page = pages.get(index) ?? pageOf(index);
    pages.set(index, page);
    const at = (codePoint % PAGE) * GLYPH_BYTES;
    const width = page.readUInt8(at);
    const row = (bits: number): number[] => Array.from({ length: width }, (_, x) => (bits >> (15 - x)) & 1);
    return width > 0 ? Array.from({ length: ROWS }, (_, y) => row(page.readUInt16BE(at + 1 + 2 * y))) : undefined;
  },
};
