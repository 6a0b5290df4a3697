// gifenc cannot write a part of a frame, and omggif takes 1.9 s to pack 100 frames of 80×24 cells.

import { type Rect, type Size, unionOf } from "../../../../base/geometry.js";
import type { ImageFrame } from "../image.js";
import { blankRaster, boundsWhere, clearRect, type Raster } from "../raster.js";
import { APPLICATION, COMMENT, CONTROL, DISPOSAL, EXTENSION, LOOP_FOR_EVER, PICTURE, TRAILER } from "./gif-codes.js";
import { pack } from "./lzw.js";
import { quantize } from "./quantize.js";

const MOST_COLORS = 256;
/** In hundredths of a second. Browsers show a shorter frame for a tenth. */
const DELAY = { least: 2, most: 65_535 } as const;
const ONE_PIXEL = { x: 0, y: 0, width: 1, height: 1 } as const;

const words = (...values: number[]): number[] => values.flatMap((value) => [value & 255, value >> 8]);

/** Data in pieces, each with its length before it. */
function inPieces(...parts: (string | Uint8Array)[]): Buffer {
  const pieces: Uint8Array[] = [];
  for (const part of parts) {
    const data = typeof part === "string" ? Buffer.from(part, "latin1") : part;
    for (let at = 0; at < data.length; at += 255)
      pieces.push(Buffer.of(Math.min(255, data.length - at)), data.subarray(at, at + 255));
  }
  return Buffer.concat([...pieces, Buffer.of(0)]);
}

const extension = (label: number, ...parts: (string | Uint8Array)[]): Buffer =>
  Buffer.concat([Buffer.of(EXTENSION, label), inPieces(...parts)]);

/** The pixels of a box as numbers into a list of its colours. What `shown` has already becomes transparent. */
function indexed({ width, pixels }: Raster, box: Rect, shown?: Raster): { colors: number[]; numbers: Uint32Array } {
  const numbers = new Uint32Array(box.width * box.height);
  const known = new Map<number, number>();
  const old = shown?.pixels;
  const colorAt = (at: number): number => (old && old[at] === pixels[at] ? 0 : (pixels[at] as number) | 0);
  let [last, number] = [1, 0];
  for (let y = 0, to = 0; y < box.height; y++) {
    for (let x = 0, at = (box.y + y) * width + box.x; x < box.width; x++, at++, to++) {
      const color = colorAt(at);
      if (color !== last) {
        last = color;
        // Most of a cell is like the row above it, which is quicker to ask than the map.
        number =
          y > 0 && colorAt(at - width) === color ? (numbers[to - box.width] as number) : (known.get(color) ?? -1);
        if (number < 0) number = known.set(color, known.size).size - 1;
      }
      numbers[to] = number;
    }
  }
  return { colors: [...known.keys()], numbers };
}

/** A palette in which 0 is transparent, and indexes into it. */
interface Paletted {
  readonly palette: readonly number[];
  readonly indexes: Uint8Array;
  readonly isExact: boolean;
}

function paletted(raster: Raster, box: Rect, shown: Raster): Paletted {
  const changed = indexed(raster, box, shown);
  // Writing what has not changed too frees the place of the transparent colour.
  const whole = changed.colors.length === MOST_COLORS + 1 ? indexed(raster, box) : changed;
  const exact = [changed, whole].find(({ colors }) => colors.length <= MOST_COLORS);
  if (exact) return { palette: exact.colors, indexes: new Uint8Array(exact.numbers), isExact: true };
  const { colors, numbers } = changed;
  const { palette, places } = quantize(
    colors.filter(Boolean).map((color) => color >>> 0),
    MOST_COLORS - 1,
  );
  const placeOf = Uint8Array.from(colors, (color) => places.get(color >>> 0) ?? palette.length);
  const indexes = new Uint8Array(numbers.length);
  for (let at = 0; at < numbers.length; at++) indexes[at] = placeOf[numbers[at] as number] as number;
  return { palette: [...palette, 0], indexes, isExact: false };
}

/** Writes an animation a frame at a time, of which it stores only what changes. */
export class GifWriter {
  /** Whether no frame so far had more colours than a GIF holds. */
  isExact = true;
  private readonly parts: Buffer[];
  private readonly area: Rect;
  /** What a viewer has on its screen before the next frame. */
  private readonly shown: Raster;
  /** The time that the frames should have taken, and the time that was written, so that rounding does not add up. */
  private wanted = 0;
  private written = 0;

  constructor(size: Size, isAnimated: boolean, comments: readonly (string | Uint8Array)[]) {
    this.area = { x: 0, y: 0, ...size };
    this.shown = blankRaster(size);
    this.parts = [
      Buffer.from("GIF89a"),
      Buffer.from([...words(size.width, size.height), 0x70, 0, 0]),
      ...(isAnimated ? [extension(APPLICATION, ...LOOP_FOR_EVER)] : []),
      ...comments.map((comment) => extension(COMMENT, comment)),
    ];
  }

  /** `next` is the picture that follows, which after the last is the first. */
  add({ raster, milliseconds = 0 }: ImageFrame, next: Raster): void {
    const { shown, area } = this;
    const [now, old, coming] = [raster.pixels, shown.pixels, next.pixels];
    const changed = this.written === 0 ? area : boundsWhere(area, area, (at) => now[at] !== old[at]);
    // A frame cannot make a pixel transparent; only the one before it can, by clearing its own box.
    const vanishing = coming.includes(0)
      ? boundsWhere(area, area, (at) => coming[at] === 0 && now[at] !== 0)
      : undefined;
    this.wanted += milliseconds / 10;
    let delay = Math.max(DELAY.least, Math.round(this.wanted - this.written));
    this.written += delay;
    let box = changed;
    for (; delay > DELAY.most; delay -= DELAY.most - DELAY.least, box = undefined)
      this.put(raster, box ?? ONE_PIXEL, DELAY.most - DELAY.least, DISPOSAL.keep);
    if (vanishing) box = unionOf([box ?? vanishing, vanishing]);
    this.put(raster, box ?? ONE_PIXEL, delay, vanishing ? DISPOSAL.clear : DISPOSAL.keep);
  }

  end(): Buffer {
    return Buffer.concat([...this.parts, Buffer.of(TRAILER)]);
  }

  private put(raster: Raster, box: Rect, delay: number, disposal: number): void {
    const { palette: used, indexes, isExact } = paletted(raster, box, this.shown);
    // Some viewers clear to a colour, unless the frame has a transparent one.
    const palette = disposal === DISPOSAL.clear ? [...used, 0].slice(0, MOST_COLORS) : used;
    const bits = Math.max(2, Math.ceil(Math.log2(palette.length)));
    const transparent = palette.indexOf(0);
    const table = Buffer.alloc(3 << bits);
    for (const [index, color] of palette.entries()) table.writeUIntBE(color & 0xffffff, 3 * index, 3);
    this.parts.push(
      extension(
        CONTROL,
        Buffer.of((disposal << 2) | Number(transparent >= 0), ...words(delay), Math.max(0, transparent)),
      ),
      Buffer.of(PICTURE, ...words(box.x, box.y, box.width, box.height), 0x80 | (bits - 1)),
      table,
      Buffer.of(bits),
      inPieces(pack(indexes, bits)),
    );
    this.isExact &&= isExact;
    this.shown.pixels.set(raster.pixels);
    if (disposal === DISPOSAL.clear) clearRect(this.shown, box);
  }
}
