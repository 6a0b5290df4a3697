// https://www.w3.org/Graphics/GIF/spec-gif89a.txt
// Of 300 files with one byte changed, omggif hung on 3 and printed to stdout on 251, and gifuct-js and modern-gif told
// of no fault in any.

import { grownToHold, type Rect, type Size } from "../../../../base/geometry.js";
import { cutOff, type Image, type ImageFrame, readTrueSizeNote, unreadable } from "../image.js";
import { blankRaster, clearRect, opaque, type Raster, rowOf } from "../raster.js";
import { APPLICATION, COMMENT, CONTROL, DISPOSAL, EXTENSION, LOOP_FOR_EVER, PICTURE, TRAILER } from "./gif-codes.js";
import { unpack } from "./lzw.js";

/** What browsers make of a delay under 20 ms. */
const DEFAULT_MILLISECONDS = 100;

interface Control {
  readonly disposal?: number;
  readonly hundredths?: number;
  readonly transparent?: number | undefined;
}

interface Picture extends Control, Rect {
  readonly palette: Buffer | undefined;
  readonly isInterlaced: boolean;
  readonly bits: number;
  readonly data: Buffer;
}

class Reader {
  private readonly bytes: Buffer;
  private at = 0;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  get isDone(): boolean {
    return this.at === this.bytes.length;
  }

  take(length: number): Buffer {
    this.at += length;
    if (this.at > this.bytes.length) throw cutOff("GIF");
    return this.bytes.subarray(this.at - length, this.at);
  }

  byte(): number {
    return this.take(1).readUInt8();
  }

  palette(flags: number): Buffer | undefined {
    return flags & 0x80 ? this.take(3 * (2 << (flags & 7))) : undefined;
  }

  /** Data that is stored in pieces, each with its length before it. */
  pieces(): Buffer {
    const pieces: Buffer[] = [];
    for (let length = this.byte(); length > 0; length = this.byte()) pieces.push(this.take(length));
    return Buffer.concat(pieces);
  }
}

function controlOf(data: Buffer): Control {
  if (data.length < 4) return {};
  const flags = data.readUInt8();
  return { disposal: (flags >> 2) & 7, hundredths: data.readUInt16LE(1), transparent: flags & 1 ? data[3] : undefined };
}

function readPicture(reader: Reader, control: Control, shared: Buffer | undefined): Picture {
  const head = reader.take(9);
  const [x = 0, y = 0, width = 0, height = 0] = [0, 2, 4, 6].map((at) => head.readUInt16LE(at));
  const flags = head.readUInt8(8);
  const palette = reader.palette(flags) ?? shared;
  const bits = reader.byte();
  return { ...control, x, y, width, height, palette, isInterlaced: (flags & 0x40) > 0, bits, data: reader.pieces() };
}

/** The rows of a picture in the order that they are stored. */
function rowOrder({ height, isInterlaced }: Picture): number[] {
  const rows = Array.from({ length: height }, (_, y) => y);
  const passOf = (y: number): number => [8, 4, 2, 1].findIndex((step) => y % step === 0);
  return isInterlaced ? rows.sort((a, b) => passOf(a) - passOf(b)) : rows;
}

function paint(screen: Raster, picture: Picture): void {
  const { width, height, palette, bits, data, transparent } = picture;
  const indexes = palette && bits >= 1 && bits <= 11 ? unpack(data, bits, width * height) : undefined;
  if (!palette || !indexes) throw unreadable("GIF");
  const colors = Uint32Array.from({ length: 1 << bits }, (_, index) =>
    opaque(3 * index < palette.length ? palette.readUIntBE(3 * index, 3) : 0),
  );
  rowOrder(picture).forEach((y, stored) => {
    const row = rowOf(screen, picture, y);
    for (let x = 0; x < row.length; x++) {
      const index = indexes[stored * width + x] as number;
      if (index !== transparent) row[x] = colors[index] as number;
    }
  });
}

function* play(size: Size, pictures: readonly Picture[]): Generator<ImageFrame> {
  const raster = blankRaster(size);
  for (const picture of pictures) {
    const { disposal, hundredths = 0 } = picture;
    const before = disposal === DISPOSAL.restore ? raster.pixels.slice() : undefined;
    paint(raster, picture);
    const milliseconds = hundredths < 2 ? DEFAULT_MILLISECONDS : 10 * hundredths;
    yield { raster, milliseconds: pictures.length > 1 ? milliseconds : undefined };
    if (before) raster.pixels.set(before);
    else if (disposal === DISPOSAL.clear) clearRect(raster, picture);
  }
}

const noteIn = (comment: Buffer): Size | undefined => readTrueSizeNote(comment.toString("latin1"));

export function openGif(bytes: Buffer): Image {
  const reader = new Reader(bytes);
  const head = reader.take(13);
  const shared = reader.palette(head.readUInt8(10));
  const pictures: Picture[] = [];
  let control: Control = {};
  const comments: Buffer[] = [];
  let isEndless = false;
  for (let kind = reader.byte(); kind !== TRAILER; kind = reader.byte()) {
    if (kind === PICTURE) {
      pictures.push(readPicture(reader, control, shared));
      control = {};
      // Some programs leave the trailer out.
      if (reader.isDone) break;
    } else if (kind === EXTENSION) {
      const [label, data] = [reader.byte(), reader.pieces()];
      if (label === CONTROL) control = controlOf(data);
      if (label === COMMENT) comments.push(data);
      if (label === APPLICATION) isEndless ||= data.toString("latin1") === LOOP_FOR_EVER.join("");
    } else if (kind !== 0) throw unreadable("GIF");
  }
  if (pictures.length === 0) throw unreadable("GIF");
  // A picture that reaches past the screen makes it larger, so that the limits cover it too.
  const size = pictures.reduce<Size>(grownToHold, { width: head.readUInt16LE(6), height: head.readUInt16LE(8) });
  return {
    ...size,
    count: pictures.length,
    trueSize: comments.map(noteIn).find(Boolean),
    comments: comments.filter((comment) => !noteIn(comment)),
    extras: pictures.length > 1 && !isEndless ? ["number of loops"] : [],
    frames: () => play(size, pictures),
  };
}
