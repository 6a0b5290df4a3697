import type { Point } from "../../base/geometry.js";
import type { Labelled } from "../../diagram/edit/rename.js";
import { textWidth } from "../../grid/text-width.js";
import type { TextFigure } from "../../primitives/figures/figure.js";
import type { Document } from "./document.js";
import { LiveEdit } from "./live-edit.js";

/** The label of a box or a connector while it is typed. The diagram makes room for it at each key. */
export class LabelEdit extends LiveEdit {
  /** What is typed, and the caret in it. */
  typed: TextFigure;
  private readonly write: (text: string) => Labelled;
  private written: string | undefined;
  private starts: readonly Point[] = [];

  /** `write` makes the edit from the drawing as it is now. */
  constructor(document: Document, typed: TextFigure, write: (text: string) => Labelled) {
    super(document);
    this.typed = typed;
    this.write = write;
  }

  retype(typed: TextFigure): void {
    this.typed = typed;
    if (typed.text === this.written && !this.refusal) return;
    this.show(() => {
      const { drawing, starts } = this.write(typed.text);
      this.starts = starts;
      this.written = typed.text;
      return drawing.grid;
    });
  }

  /** Blanks at the ends of a label are not drawn, so the caret may be beyond what is. */
  get cursor(): Point {
    const { text, caret = text.length, at } = this.typed;
    const lines = text.slice(0, caret).replace(/^\s+/, "").split("\n");
    const start = this.starts[lines.length - 1];
    const width = textWidth((lines.at(-1) as string).trimStart());
    if (start) return { x: start.x + width, y: start.y };
    const last = this.starts.at(-1) ?? at;
    return { x: last.x + width, y: last.y + lines.length - Math.max(1, this.starts.length) };
  }

  settle(): string | undefined {
    return this.refusal && `The label is as it last fitted: ${this.refusal}.`;
  }
}
