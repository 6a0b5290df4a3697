// https://www.w3.org/TR/png-3/. The pixels are left to pngjs, and the chunks round them are read here.

import { inflateSync } from "node:zlib";
import type { Size } from "../../../../base/geometry.js";
import { attempt } from "../../../../files/system.js";
import { cutOff, type Image, readTrueSizeNote, trueSizeNote, unreadable } from "../image.js";
import { bytesOfRaster, type Raster, rasterOfBytes } from "../raster.js";
import { load } from "./load.js";

interface Chunk {
  readonly type: string;
  readonly data: Buffer;
  /** With its length, its type and its checksum. */
  readonly whole: Buffer;
}

const SIGNATURE_BYTES = 8;
const HEADER_BYTES = 13;
/** By colour type. */
const CHANNELS: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** The first column and row of each pass of an interlaced image, and its steps. */
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;
const NEEDED = /^(IHDR|PLTE|tRNS|IDAT|IEND)$/;
/** What stays true when the pixels are edited: colour space, resolution and text. */
const LASTING = /^(gAMA|cHRM|sRGB|iCCP|pHYs|tEXt|zTXt|iTXt|eXIf)$/;

/** Up to the last, or to where the file stops. */
function chunksOf(bytes: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE_BYTES; at + 12 <= bytes.length && chunks.at(-1)?.type !== "IEND"; ) {
    const end = at + 12 + bytes.readUInt32BE(at);
    if (end > bytes.length) break;
    const whole = bytes.subarray(at, end);
    chunks.push({ type: whole.toString("latin1", 4, 8), data: whole.subarray(8, -4), whole });
    at = end;
  }
  return chunks;
}

const noteIn = ({ type, data }: Chunk): Size | undefined =>
  type === "tEXt" ? readTrueSizeNote(data.toString("latin1")) : undefined;

/** The bytes that an image's data must unpack to. */
function unpackedLength(header: Buffer): number {
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const bits = header.readUInt8(8) * (CHANNELS[header.readUInt8(9)] ?? 0);
  const passes = header.readUInt8(12) ? PASSES : ([[0, 0, 1, 1]] as const);
  let length = 0;
  for (const [x, y, across, down] of passes) {
    const columns = Math.ceil((width - x) / across);
    if (columns > 0) length += Math.ceil((height - y) / down) * (1 + Math.ceil((columns * bits) / 8));
  }
  return length;
}

function decode(bytes: Buffer, chunks: readonly Chunk[], header: Buffer): Raster {
  if (chunks.at(-1)?.type !== "IEND") throw cutOff("PNG");
  const length = unpackedLength(header);
  const packed = Buffer.concat(chunks.flatMap(({ type, data }) => (type === "IDAT" ? [data] : [])));
  // pngjs takes data that is too short from memory that was never set, and unpacks any that is too long.
  if (attempt(() => inflateSync(packed, { maxOutputLength: length }).length) !== length) throw unreadable("PNG");
  const needed = chunks.flatMap(({ type, whole }) => (NEEDED.test(type) ? [whole] : []));
  const { PNG } = load("pngjs");
  const png = attempt(() => PNG.sync.read(Buffer.concat([bytes.subarray(0, SIGNATURE_BYTES), ...needed])));
  if (!png) throw unreadable("PNG");
  return rasterOfBytes(png, png.data);
}

export function openPng(bytes: Buffer): Image {
  const chunks = chunksOf(bytes);
  const [first] = chunks;
  if (!first) throw cutOff("PNG");
  if (first.type !== "IHDR" || first.data.length !== HEADER_BYTES) throw unreadable("PNG");
  const header = first.data;
  let raster: Raster | undefined;
  return {
    width: header.readUInt32BE(0),
    height: header.readUInt32BE(4),
    count: 1,
    trueSize: chunks.map(noteIn).find(Boolean),
    extras: [
      ...(header.readUInt8(8) === 16 ? ["16-bit colour"] : []),
      ...(chunks.some(({ type }) => type === "acTL") ? ["animation"] : []),
    ],
    frames() {
      raster ??= decode(bytes, chunks, header);
      return [{ raster }];
    },
  };
}

/** Node has its own only from 20.15 on. */
function crc32(bytes: Buffer): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function textChunk(text: string): Buffer {
  const chunk = Buffer.from(`....tEXt${text}....`, "latin1");
  chunk.writeUInt32BE(text.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** The chunks of a PNG that belong in an edited copy. A grey image's colour profile would not fit one. */
function lastingChunks(bytes: Buffer): Buffer[] {
  const chunks = chunksOf(bytes);
  const isGrey = ((chunks[0]?.data[9] ?? 0) & 2) === 0;
  const lasts = (chunk: Chunk): boolean =>
    LASTING.test(chunk.type) && !noteIn(chunk) && !(isGrey && chunk.type === "iCCP");
  return chunks.filter(lasts).map(({ whole }) => whole);
}

/** `original` is the PNG that it is to replace. */
export function encodePng(raster: Raster, trueSize?: Size, original?: Buffer): Buffer {
  const { PNG } = load("pngjs");
  const png = Object.assign(new PNG(), { width: raster.width, height: raster.height, data: bytesOfRaster(raster) });
  // Cells repeat, which plain deflate finds better than any filter does.
  const bytes = PNG.sync.write(png, { filterType: 0, deflateStrategy: 0, deflateLevel: 6 });
  const afterHeader = SIGNATURE_BYTES + 12 + HEADER_BYTES;
  return Buffer.concat([
    bytes.subarray(0, afterHeader),
    ...(original ? lastingChunks(original) : []),
    ...(trueSize ? [textChunk(trueSizeNote(trueSize, "\0"))] : []),
    bytes.subarray(afterHeader),
  ]);
}
