import { inset, type Rect, type Size } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import type { LinePen } from "../../grid/line-glyphs.js";
import { textWidth, truncate } from "../../grid/text-width.js";
import type { Widget } from "../widget.js";
import { Stack, type StackOptions } from "./stack.js";

interface BlockOptions extends StackOptions {
  readonly title?: string | undefined;
  /** Default: `single`. */
  readonly border?: LinePen | "none" | undefined;
  /** Blank columns inside the left and right edge. */
  readonly padding?: number | undefined;
}

/** A `Stack` with a border and a title. */
export class Block extends Stack {
  title: string;
  private readonly border: LinePen | "none";
  private readonly edge: number;
  private readonly side: number;

  constructor(children: readonly Widget[] = [], options: BlockOptions = {}) {
    super(children, options);
    this.title = options.title ?? "";
    this.border = options.border ?? "single";
    this.edge = this.border === "none" ? 0 : 1;
    this.side = this.edge + (options.padding ?? 0);
  }

  /** The row that a title takes where there is no border to stand in. */
  private get heading(): number {
    return this.title && !this.edge ? 1 : 0;
  }

  override measure(width: number): Size {
    const inner = super.measure(Math.max(0, width - 2 * this.side));
    return {
      width: Math.max(inner.width, textWidth(this.title)) + 2 * this.side,
      height: inner.height + 2 * this.edge + this.heading,
    };
  }

  protected override inner(): Rect {
    const inner = inset(this.area, this.side, this.edge);
    return { ...inner, y: inner.y + this.heading, height: Math.max(0, inner.height - this.heading) };
  }

  protected override paint(grid: Grid): void {
    if (this.border !== "none") grid.putBorder(grid.area, this.border, this.style);
    grid.putString(this.edge, 0, truncate(this.title, grid.width - 2 * this.edge), this.style);
  }
}
