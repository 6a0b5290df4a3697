import { type Point, type Rect, wholePoint } from "../../base/geometry.js";
import { textWidth } from "../../grid/text-width.js";
import { type Figure, isShape, labelArea, shapeIn, type TextFigure } from "../../primitives/figures/figure.js";
import { measureText, SHARE } from "../../primitives/text.js";
import type { Editor } from "../model/editor.js";
import type { LabelEdit } from "../model/label-edit.js";
import { withFigure } from "../model/objects/arrange.js";
import { replaceThings } from "../model/objects/replace.js";
import { boundsOfItem, type SceneItem } from "../model/scene.js";
import { type CanvasPress, EditorState, type PressAnswer, type Said } from "../model/state.js";
import { caretMoved, caretOf, deleted } from "../model/typing.js";
import type { DrawHint } from "./hints.js";

/** Keys are text. */
export abstract class Typing extends EditorState {
  /** Whether a click goes on typing there. After a double click began it, a click only ends it. */
  followsClicks = true;
  protected readonly editor: Editor;

  constructor(editor: Editor) {
    super();
    this.editor = editor;
  }

  override get isTyping(): boolean {
    return true;
  }

  get activity(): readonly [string, (Rect | undefined)?] {
    return ["TYPING"];
  }

  get hints(): DrawHint[] {
    return [
      ["New line", "NewLine"],
      ["Done", "Cancel"],
    ];
  }

  override get actions(): Partial<Record<string, () => Said>> {
    return {
      Cancel: () => this.editor.finish(),
      Delete: () => this.retype((typed) => deleted(typed, "after")),
      DeleteBack: () => this.retype((typed) => deleted(typed, "before")),
    };
  }

  move(dx: number, dy: number): void {
    this.retype((typed) => caretMoved(typed, dx, dy));
  }

  stretch(_dx: number, _dy: number): void {}

  confirm(): void {
    this.editor.finish();
  }

  press({ isRight }: CanvasPress): PressAnswer {
    this.editor.finish();
    return this.followsClicks && !isRight ? "type" : "pass";
  }
}

/** The label of a box or a line of a diagram, which makes room for it at each key. */
export class Labelling extends Typing {
  private readonly edit: LabelEdit;

  constructor(editor: Editor, edit: LabelEdit) {
    super(editor);
    this.edit = edit;
  }

  override get cursor(): Point {
    return this.edit.cursor;
  }

  override get refusal(): string | undefined {
    return this.edit.refusal;
  }

  override retype(change: (typed: TextFigure) => TextFigure): void {
    this.edit.retype(change(this.edit.typed));
    this.editor.enter(this);
  }

  override finish(): void {
    this.editor.notice = this.edit.settle();
  }
}

/** The words of a text object, or the label of a shape, where it stands among the others. */
export class Retyping extends Typing {
  private readonly item: SceneItem;
  private typed: TextFigure;

  constructor(editor: Editor, item: SceneItem) {
    super(editor);
    const { figure } = item;
    this.item = item;
    this.typed =
      figure.kind === "text"
        ? figure
        : { kind: "text", at: { x: 0, y: 0 }, text: (isShape(figure) && figure.label) || "" };
  }

  /** A shape grows to hold its label. */
  private figureWith({ text }: TextFigure): Figure {
    const { figure } = this.item;
    if (!isShape(figure)) return { ...this.typed, text, caret: undefined };
    const bounds = boundsOfItem({ figure: { ...figure, turn: undefined }, brush: {} });
    const { width, height } = measureText(text);
    const size = { width: Math.max(bounds.width, width + 4), height: Math.max(bounds.height, height + 2) };
    const hasGrown = text !== "" && (size.width > bounds.width || size.height > bounds.height);
    return {
      ...figure,
      points: hasGrown ? shapeIn("box", { ...bounds, ...size }).points : figure.points,
      label: text || undefined,
    };
  }

  override get cursor(): Point {
    const { typed, item } = this;
    const figure = this.figureWith(typed);
    if (!isShape(figure)) return caretOf(typed, item.brush);
    const area = labelArea(figure);
    const caret = caretOf(typed);
    const spare = area.width - textWidth(typed.text.split("\n")[caret.y] ?? "");
    return wholePoint({ x: area.x + spare * SHARE[figure.align ?? "center"] + caret.x, y: area.y + caret.y });
  }

  override retype(change: (typed: TextFigure) => TextFigure): void {
    const { editor, item } = this;
    const typed = change(this.typed);
    if (typed.text !== this.typed.text) {
      const now = withFigure(item, this.figureWith(typed));
      editor.document.sizeWith(boundsOfItem(now));
      editor.document.history.rollBack();
      replaceThings(
        editor.document,
        new Map([[item, typed.text.trim() === "" && !isShape(now.figure) ? undefined : now]]),
      );
    }
    this.typed = typed;
    editor.enter(this);
  }
}
