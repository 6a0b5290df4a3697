import { contains, type Point } from "../../base/geometry.js";
import type { Brush, Placed } from "../../primitives/figures/figure.js";
import type { Editor } from "../model/editor.js";
import { EditorState, type Gesture, type PressAnswer, type Said } from "../model/state.js";
import { ARROWS, type DrawHint, HELP } from "./hints.js";

/** The brush or the eraser is down, so that moves draw. All of it is one step. */
export class PenDown extends EditorState {
  private readonly editor: Editor;
  private readonly isErasing: boolean;
  /** A stroke has one brush, so a new colour begins another. */
  private readonly strokes: { readonly points: Point[]; readonly brush: Brush }[] = [];
  private isRestyled = true;

  constructor(editor: Editor, at: Point, isErasing: boolean) {
    super();
    this.editor = editor;
    this.isErasing = isErasing;
    this.drawTo(at);
  }

  private placed(points: readonly Point[], brush: Brush): Placed {
    return { figure: { kind: this.isErasing ? "erase" : "stroke", points }, brush: this.isErasing ? {} : brush };
  }

  private drawTo(to: Point): void {
    const { editor, strokes } = this;
    const from = strokes.at(-1)?.points.at(-1) ?? to;
    const brush = editor.brushFor("brush");
    editor.medium.trace(this.placed([from, to], brush));
    if (this.isRestyled) strokes.push({ points: [from], brush });
    this.isRestyled = false;
    strokes.at(-1)?.points.push(to);
    if (!this.isErasing) editor.noteColor();
  }

  override get pending(): readonly Placed[] {
    return this.strokes.map(({ points, brush }) => this.placed(points, brush));
  }

  get activity(): readonly [string] {
    return [this.editor.tool];
  }

  get hints(): DrawHint[] {
    return [[this.isErasing ? "Erase" : "Draw", ...ARROWS], ["Pen up", "Toggle"], HELP];
  }

  override get actions(): Partial<Record<string, () => Said>> {
    return { Cancel: () => this.editor.finish() };
  }

  /** A stroke of the mouse that leaves a canvas of a set size does not run along its edge. */
  get gesture(): Gesture {
    const { editor } = this;
    return {
      drag: (to) => {
        if (editor.state !== this) return;
        editor.goTo(to);
        this.drawTo(editor.medium.whole && !contains(editor.medium.whole, to) ? to : editor.cursor);
      },
      release: () => editor.finish(),
    };
  }

  move(dx: number, dy: number): void {
    const { editor } = this;
    editor.goTo({ x: editor.cursor.x + dx, y: editor.cursor.y + dy });
    this.drawTo(editor.cursor);
  }

  stretch(dx: number, dy: number): void {
    this.editor.finish();
    this.editor.state.stretch(dx, dy);
  }

  confirm(): void {
    this.editor.finish();
  }

  press(): PressAnswer {
    this.editor.finish();
    return "pass";
  }

  override restyle(): void {
    this.isRestyled = true;
  }

  override finish(): void {
    this.editor.medium.endStroke(this.pending);
  }
}
