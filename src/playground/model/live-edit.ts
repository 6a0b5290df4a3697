import type { Point } from "../../base/geometry.js";
import { Refusal } from "../../diagram/draft/refusal.js";
import type { Drawing } from "../../diagram/model.js";
import type { Grid } from "../../grid/grid.js";
import type { Document } from "./document.js";

/**
 * A change to a diagram that shows while it is being made. Each step starts again from the picture as it was, so going
 * back undoes it exactly, and all the steps are one undo.
 */
export abstract class LiveEdit {
  /** Why the latest step cannot be done. The picture then shows the last one that could. */
  refusal: string | undefined;
  /** As it was before. */
  readonly drawing: Drawing;
  private readonly document: Document;

  constructor(document: Document) {
    this.document = document;
    this.drawing = document.drawing;
  }

  /** Where the cursor stands. */
  abstract get cursor(): Point;

  /** Makes the picture final. Returns what the user should know, if it is not what was last asked for. */
  abstract settle(): string | undefined;

  /** Returns whether the picture could be made. */
  protected show(make: () => Grid): boolean {
    try {
      const picture = make();
      this.document.sizeWith(picture.area);
      this.document.history.rollBack();
      this.document.become(picture);
      this.refusal = undefined;
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refusal = error.reason;
      return false;
    }
  }
}
