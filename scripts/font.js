// Turns GNU Unifont, whose outlines are pixel squares, into the table of bitmaps that src/sprites/font.ts reads.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";

const PACKAGE = "node_modules/@fontsource/unifont";
const FONT = `${PACKAGE}/files/unifont-latin-400-normal.woff2`;
const CACHE = "node_modules/.cache/doodlebuddy";
const ROWS = 16;
const ROWS_ABOVE_BASELINE = 14;
const GLYPH_BYTES = 1 + 2 * ROWS;
const PAGE = 256;
const PAGES = 0x110000 / PAGE;

/** Each upright edge of an outline flips the pixels to its right. The leftmost pixel is the highest bit. */
function rowsOf(glyph, pixel, shift) {
  const rows = new Uint16Array(ROWS);
  let start;
  let last;
  for (const { command, args } of glyph.path.commands) {
    const next = command === "closePath" ? start : args.slice(-2).map((units) => Math.round(units / pixel));
    if (command === "moveTo") start = next;
    else {
      for (let y = Math.min(last[1], next[1]); y < Math.max(last[1], next[1]); y++)
        rows[ROWS_ABOVE_BASELINE - 1 - y] ^= 0xffff >> Math.max(0, next[0] + shift);
    }
    last = next;
  }
  return rows;
}

/** Where each page of 256 code points begins, and the pages, each deflated. A glyph is its width and its rows. */
async function table() {
  const font = (await import("fontkit")).openSync(FONT);
  const pixel = font.unitsPerEm / ROWS;
  const pages = [];
  for (const code of font.characterSet) {
    const glyph = font.glyphForCodePoint(code);
    if (glyph.id === 0) continue;
    pages[code >> 8] ??= Buffer.alloc(PAGE * GLYPH_BYTES);
    const page = pages[code >> 8];
    const at = (code % PAGE) * GLYPH_BYTES;
    // An accent has no width, and reaches back over the letter before it.
    const shift = glyph.advanceWidth > 0 ? 0 : glyph.bbox.minX < -8 * pixel ? 16 : 8;
    page[at] = shift || Math.round(glyph.advanceWidth / pixel);
    for (const [y, bits] of rowsOf(glyph, pixel, shift).entries()) page.writeUInt16BE(bits, at + 1 + 2 * y);
  }
  const packed = Array.from({ length: PAGES }, (_, index) =>
    pages[index] ? deflateRawSync(pages[index], { level: 9 }) : Buffer.alloc(0),
  );
  const starts = Buffer.alloc(4 * (PAGES + 1));
  let start = starts.length;
  for (let index = 0; index <= PAGES; start += packed[index++]?.length) starts.writeUInt32BE(start, 4 * index);
  return Buffer.concat([starts, ...packed]);
}

/** Making the table takes seconds, so it is kept until the font or this file changes. */
export async function writeFont(folder) {
  const hash = createHash("sha256").update(readFileSync(FONT)).update(readFileSync("scripts/font.js")).digest("hex");
  const cached = `${CACHE}/${hash}.bin`;
  if (!existsSync(cached)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${cached}.tmp`, await table());
    renameSync(`${cached}.tmp`, cached);
  }
  mkdirSync(folder, { recursive: true });
  copyFileSync(cached, `${folder}/glyphs.bin`);
  copyFileSync(`${PACKAGE}/LICENSE`, `${folder}/LICENSE.txt`);
}
