import type { Rect, Size } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import type { LinePen } from "../../grid/line-glyphs.js";
import { textWidth, truncate } from "../../grid/text-width.js";
import type { Widget } from "../widget.js";
import { Stack, type StackOptions } from "./stack.js";

export const SIDES = ["top", "right", "bottom", "left"] as const;
type Side = (typeof SIDES)[number];

/** What a `Block` is made with. */
export interface BlockOptions extends StackOptions {
  readonly title?: string | undefined;
  /** Default: `single`. */
  readonly border?: LinePen | "none" | undefined;
  /** @internal The sides that have the border. Default: all four. */
  readonly sides?: readonly ("top" | "right" | "bottom" | "left")[] | undefined;
  /** Blank columns inside the left and right edge. */
  readonly padding?: number | undefined;
}

/** A `Stack` with a border and a title. */
export class Block extends Stack {
  title: string;
  private readonly border: LinePen | "none";
  readonly #sides: readonly Side[];
  readonly #padding: number;

  constructor(children: readonly Widget[] = [], options: BlockOptions = {}) {
    super(children, options);
    this.title = options.title ?? "";
    this.border = options.border ?? "single";
    this.#sides = this.border === "none" ? [] : (options.sides ?? SIDES);
    this.#padding = options.padding ?? 0;
  }

  #edge(side: Side): number {
    return Number(this.#sides.includes(side));
  }

  /** A title takes a row even where there is no border for it to stand in. */
  get #top(): number {
    return this.title ? 1 : this.#edge("top");
  }

  /** The cells that are not its widgets'. */
  get #frame(): Size {
    return {
      width: this.#edge("left") + this.#edge("right") + 2 * this.#padding,
      height: this.#top + this.#edge("bottom"),
    };
  }

  override measure(width: number): Size {
    const frame = this.#frame;
    const inner = super.measure(Math.max(0, width - frame.width));
    return { width: Math.max(inner.width, textWidth(this.title)) + frame.width, height: inner.height + frame.height };
  }

  /** @internal */
  override leastHeight(width: number, window: number): number {
    const frame = this.#frame;
    return super.leastHeight(Math.max(0, width - frame.width), window) + frame.height;
  }

  protected override inner(): Rect {
    const { x, y, width, height } = this.area;
    const frame = this.#frame;
    return {
      x: x + this.#edge("left") + this.#padding,
      y: y + this.#top,
      width: Math.max(0, width - frame.width),
      height: Math.max(0, height - frame.height),
    };
  }

  protected override paint(grid: Grid): void {
    const [top, right, bottom, left] = SIDES.map((side) => 1 - this.#edge(side)) as [number, number, number, number];
    // A side that is left out lies just outside the grid.
    const box = { x: -left, y: -top, width: grid.width + left + right, height: grid.height + top + bottom };
    if (this.border !== "none" && this.#sides.length > 0) grid.putBorder(box, this.border, this.style);
    grid.putString(1 - left, 0, truncate(this.title, grid.width - 2 + left + right), this.style);
  }
}
