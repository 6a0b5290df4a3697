import { clamp, contains, type Point, type Size } from "../../../base/geometry.js";
import type { Grid } from "../../../grid/grid.js";
import type { Style } from "../../../grid/style.js";
import { isClick, type MouseEvent } from "../../../terminal/input/events.js";
import { type Outcome, UNCHANGED, UNUSED } from "../../../ui/outcome.js";
import { Widget } from "../../../ui/widget.js";

/** One choice: how it is typed, and how it looks. */
export interface Swatch {
  readonly value: string;
  readonly glyph: string;
  readonly style?: Style;
}

/** Rows of colours or glyphs. A click gives the action `pick`, on its release. */
export class Swatches extends Widget {
  private readonly rows: readonly (readonly Swatch[])[];
  private readonly longest: number;
  private at: Point;
  private held = false;

  constructor(rows: readonly (readonly Swatch[])[], current: string) {
    super({ constraint: { min: 0 } });
    this.rows = rows;
    this.longest = Math.max(...rows.map(({ length }) => length));
    const y = Math.max(
      0,
      rows.findIndex((row) => row.some(({ value }) => value === current)),
    );
    this.at = { x: Math.max(0, rows[y]?.findIndex(({ value }) => value === current) ?? 0), y };
  }

  override get value(): string {
    return this.rows[this.at.y]?.[this.at.x]?.value ?? "";
  }

  private pitch(width: number): number {
    return width >= 2 * this.longest ? 2 : 1;
  }

  override measure(width: number): Size {
    return { width: this.longest * this.pitch(width), height: this.rows.length };
  }

  move(dx: number, dy: number): void {
    const y = clamp(this.at.y + dy, 0, this.rows.length - 1);
    this.at = { x: clamp(this.at.x + dx, 0, (this.rows[y]?.length ?? 1) - 1), y };
  }

  protected override paint(grid: Grid): void {
    const pitch = this.pitch(grid.width);
    const mark = pitch === 2 ? "<>" : "X";
    this.rows.forEach((row, y) => {
      row.forEach(({ glyph, style }, x) => {
        const chosen = x === this.at.x && y === this.at.y;
        // A colour is a patch that a mark replaces, since reversing it would hide it.
        const patch = chosen ? mark : glyph.repeat(pitch);
        const shown = style ? patch : glyph;
        grid.putString(x * pitch, y, shown, { ...style, reverse: chosen });
      });
    });
  }

  override handleMouse(event: MouseEvent): Outcome<string> {
    if (event.kind === "release" && this.held) return { kind: "changed", value: "pick" };
    if (!isClick(event) || !contains(this.area, event)) return UNUSED;
    const at = { x: Math.floor((event.x - this.area.x) / this.pitch(this.area.width)), y: event.y - this.area.y };
    this.held = this.rows[at.y]?.[at.x] !== undefined;
    if (this.held) this.at = at;
    return UNCHANGED;
  }
}
