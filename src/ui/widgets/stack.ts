import type { Rect, Size } from "../../base/geometry.js";
import type { Grid } from "../../grid/grid.js";
import { split } from "../layout.js";
import { Widget, type WidgetOptions } from "../widget.js";

/** How a `Stack` or a `Block` lays out its widgets. */
export interface StackOptions extends WidgetOptions {
  /** Default: vertical. */
  readonly direction?: "vertical" | "horizontal" | undefined;
  /** Cells between two widgets. */
  readonly gap?: number | undefined;
}

/** Widgets one below the other, or side by side, each by its `constraint`. */
export class Stack extends Widget {
  private readonly across: boolean;
  private readonly gap: number;

  constructor(children: readonly Widget[] = [], options: StackOptions = {}) {
    super(options);
    this.children = [...children];
    this.across = options.direction === "horizontal";
    this.gap = options.gap ?? 0;
  }

  /** Adds a widget at the end, and returns it. */
  add<Added extends Widget>(widget: Added): Added {
    this.children.push(widget);
    return widget;
  }

  private get gaps(): number {
    return this.gap * Math.max(0, this.children.length - 1);
  }

  override measure(width: number): Size {
    return this.measureAll(width);
  }

  private measureAll(width: number): Size {
    let along = this.gaps;
    let beside = 0;
    for (const child of this.children) {
      const size = child.measure(width);
      const { constraint } = child.options;
      along += Math.max(this.across ? size.width : size.height, typeof constraint === "number" ? constraint : 0);
      beside = Math.max(beside, this.across ? size.height : size.width);
    }
    return this.across ? { width: along, height: beside } : { width: beside, height: along };
  }

  protected override paint(_grid: Grid): void {}

  /** The part of its area that its widgets share. */
  protected inner(): Rect {
    return this.area;
  }

  override draw(grid: Grid, area: Rect = grid.area): void {
    super.draw(grid, area);
    const { across, children } = this;
    const inner = this.inner();
    const total = across ? inner.width : inner.height;
    const needs = children.map(
      (child) => child.options.constraint ?? child.measure(inner.width)[across ? "width" : "height"],
    );
    // When cells are short, the gaps go first.

    const gap = across || (this.gap > 0 && this.measureAll(inner.width).height <= total) ? this.gap : 0;
    const last = children.at(-1);
    const stretch = last && (last.stretches || (across && !last.focusable)) ? children.length - 1 : -1;
    let offset = 0;
    split(Math.max(0, total - (gap ? this.gaps : 0)), needs, stretch).forEach((size, index) => {
      const part = across ? { x: inner.x + offset, width: size } : { y: inner.y + offset, height: size };
      children[index]?.draw(grid, { ...inner, ...part });
      offset += size + gap;
    });
  }
}
