import type { Rect, Size } from "../base/geometry.js";

/** A number for each cell of a picture. Outside it, every cell reads as 0. */
export class Plane {
  readonly width: number;
  readonly height: number;
  readonly values: Uint8Array | Uint16Array | Int32Array;

  constructor({ width, height }: Size, kind: new (length: number) => Plane["values"]) {
    this.width = width;
    this.height = height;
    this.values = new kind(width * height);
  }

  get(x: number, y: number): number {
    return x >= 0 && y >= 0 && x < this.width && y < this.height ? (this.values[y * this.width + x] as number) : 0;
  }

  set(x: number, y: number, value: number): void {
    if (x >= 0 && y >= 0 && x < this.width && y < this.height) this.values[y * this.width + x] = value;
  }

  /** Adds bits to those that a cell has. */
  add(x: number, y: number, bits: number): void {
    this.set(x, y, this.get(x, y) | bits);
  }

  /** `rect` lies within the plane. */
  fill({ x, y, width, height }: Rect, value: number): void {
    for (let row = y; row < y + height; row++)
      this.values.fill(value, row * this.width + x, row * this.width + x + width);
  }

  /** Copies a box that lies within `source` to a place that lies within this plane. */
  copy(source: Plane, from: Rect, x: number, y: number): void {
    for (let row = 0; row < from.height; row++) {
      const start = (from.y + row) * source.width + from.x;
      this.values.set(source.values.subarray(start, start + from.width), (y + row) * this.width + x);
    }
  }
}
