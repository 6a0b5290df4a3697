import { clamp, type Point, type Rect, type Size } from "../../base/geometry.js";
import { PICTURE_LIMITS } from "../../base/limits.js";

/** The part of a picture that is on the screen. */
export class Viewport implements Rect {
  x = 0;
  y = 0;
  width = 80;
  height = 20;

  get rect(): Rect {
    return { x: this.x, y: this.y, width: this.width, height: this.height };
  }

  resize({ width, height }: Size): void {
    this.width = Math.max(1, width);
    this.height = Math.max(1, height);
  }

  /** Scrolls, but not past the edges of a picture of this size. */
  scrollBy(dx: number, dy: number, within: Size = { width: PICTURE_LIMITS.side, height: PICTURE_LIMITS.side }): void {
    this.x = clamp(this.x + dx, 0, within.width - this.width);
    this.y = clamp(this.y + dy, 0, within.height - this.height);
  }

  /** The nearest cell that is in sight. */
  nearest({ x, y }: Point): Point {
    return { x: clamp(x, this.x, this.x + this.width - 1), y: clamp(y, this.y, this.y + this.height - 1) };
  }

  reveal(at: Point, within?: Size): void {
    const near = this.nearest(at);
    this.scrollBy(at.x - near.x, at.y - near.y, within);
  }
}
