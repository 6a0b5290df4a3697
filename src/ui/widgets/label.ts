import type { Size } from "../../primitives/geometry.js";
import type { Grid } from "../../primitives/grid.js";
import { type Align, text } from "../../primitives/text.js";
import { splitLines, textWidth, wrapText } from "../../primitives/text-width.js";
import { Widget, type WidgetOptions } from "../widget.js";

/** Text, aligned, and wrapped unless `wrap` is false. */
export class Label extends Widget {
  text: string;
  private readonly align: Align;
  private readonly wrap: boolean;

  constructor(content: string, options: WidgetOptions & { readonly align?: Align; readonly wrap?: boolean } = {}) {
    super(options);
    this.text = content;
    this.align = options.align ?? "left";
    this.wrap = options.wrap ?? true;
  }

  override measure(width: number): Size {
    const lines = this.wrap ? wrapText(this.text, width) : splitLines(this.text);
    return { width: lines.reduce((widest, line) => Math.max(widest, textWidth(line)), 0), height: lines.length };
  }

  protected override paint(grid: Grid): void {
    text(grid, grid.area, this.text, { align: this.align, wrap: this.wrap, style: this.style });
  }
}
