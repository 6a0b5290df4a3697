// The pixels are left to jpeg-js. The size and the Exif orientation are read here, before it takes any memory.

import type { Size } from "../../../../base/geometry.js";
import { attempt } from "../../../../files/system.js";
import { cutOff, type Image, unreadable } from "../image.js";
import { blankRaster, type Raster, rasterOfBytes } from "../raster.js";
import { load } from "./load.js";

const [EXIF, ADOBE, START_OF_SCAN] = [0xe1, 0xee, 0xda];
const END = Buffer.of(0xff, 0xd9);
const ORIENTATION_TAG = 0x112;
/** Baseline, extended and progressive. The other starts of a frame are lossless or arithmetic coding. */
const READABLE = [0xc0, 0xc1, 0xc2];
const startsFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

interface Segment {
  readonly marker: number;
  readonly data: Buffer;
}

/** The segments before the pixels, and where those begin. */
function headerOf(bytes: Buffer): { segments: Segment[]; end: number } {
  const segments: Segment[] = [];
  for (let at = 2; ; ) {
    at = bytes.indexOf(0xff, at);
    while (at >= 0 && bytes[at + 1] === 0xff) at++;
    if (at < 0 || at + 4 > bytes.length) throw cutOff("JPEG");
    const marker = bytes.readUInt8(at + 1);
    const end = at + 2 + bytes.readUInt16BE(at + 2);
    if (marker === START_OF_SCAN) return { segments, end };
    segments.push({ marker, data: bytes.subarray(at + 4, end) });
    at = end;
  }
}

/** From 1 to 8. Throws `RangeError` for a table that is not all there. */
function orientationIn(exif: Buffer): number | undefined {
  const tiff = new DataView(exif.buffer, exif.byteOffset + 6, exif.length - 6);
  const isLittle = tiff.getUint8(0) === 0x49;
  const table = tiff.getUint32(4, isLittle);
  for (let entry = 0; entry < tiff.getUint16(table, isLittle); entry++) {
    const at = table + 2 + 12 * entry;
    if (tiff.getUint16(at, isLittle) === ORIENTATION_TAG) return tiff.getUint16(at + 8, isLittle);
  }
  return undefined;
}

const isSideways = (orientation: number): boolean => orientation >= 5 && orientation <= 8;

const turnedSize = ({ width, height }: Size, orientation: number): Size =>
  isSideways(orientation) ? { width: height, height: width } : { width, height };

function upright(stored: Raster, orientation: number): Raster {
  if (!(orientation >= 2 && orientation <= 8)) return stored;
  const { width, height, pixels } = stored;
  const result = blankRaster(turnedSize(stored, orientation));
  const across = [2, 3, 7, 8].includes(orientation) ? -1 : 1;
  const down = [3, 4, 6, 7].includes(orientation) ? -width : width;
  const corner = (across < 0 ? width - 1 : 0) + (down < 0 ? (height - 1) * width : 0);
  const [perColumn, perRow] = isSideways(orientation) ? [down, across] : [across, down];
  for (let y = 0, at = 0; y < result.height; y++) {
    for (let x = 0; x < result.width; x++) result.pixels[at++] = pixels[corner + y * perRow + x * perColumn] as number;
  }
  return result;
}

function decode(bytes: Buffer, { width, height }: Size, isRgb: boolean): Raster {
  // The size has been checked, and no later header may claim more.
  const limits = { maxResolutionInMP: (width * height + 1) / 1e6, maxMemoryUsageInMB: Infinity };
  const codec = load("jpeg-js");
  const jpeg = attempt(() =>
    codec.decode(bytes, { ...limits, colorTransform: isRgb ? false : undefined, useTArray: true }),
  );
  if (!jpeg) throw unreadable("JPEG");
  return rasterOfBytes(jpeg, jpeg.data);
}

export function openJpeg(bytes: Buffer): Image {
  const { segments, end } = headerOf(bytes);
  const [frame, ...more] = segments.filter(({ marker }) => startsFrame(marker));
  if (!frame || frame.data.length < 6 || more.length > 0) throw unreadable("JPEG");
  if (!READABLE.includes(frame.marker) || frame.data[0] !== 8 || frame.data.readUInt8(5) > 4)
    throw unreadable("JPEG", "has a rare kind of coding");
  const size = { width: frame.data.readUInt16BE(3), height: frame.data.readUInt16BE(1) };
  const segment = (wanted: number, name: string): Buffer | undefined =>
    segments.find(({ marker, data }) => marker === wanted && data.toString("latin1", 0, name.length) === name)?.data;
  const exif = segment(EXIF, "Exif\0");
  const orientation = (exif && attempt(() => orientationIn(exif))) ?? 1;
  let raster: Raster | undefined;
  return {
    ...turnedSize(size, orientation),
    count: 1,
    isLossy: true,
    frames() {
      // Each block of 8×8 takes at least a bit, so a few bytes cannot ask for the memory of a photo.
      if (bytes.indexOf(END, end) < 0 || 8 * (bytes.length - end) < (size.width * size.height) / 64)
        throw cutOff("JPEG");
      raster ??= upright(decode(bytes, size, segment(ADOBE, "Adobe")?.[11] === 0), orientation);
      return [{ raster }];
    },
  };
}
