import type { Point, Rect } from "../../base/geometry.js";
import type { Brush } from "../../primitives/figures/figure.js";
import type { Editor } from "../model/editor.js";
import { ArrowGrab, BoxGrab, type Grab } from "../model/grab.js";
import { EditorState, type Gesture, type PressAnswer, type Said, type StateMarks } from "../model/state.js";
import { labelNewWire, removeThing } from "./diagram-edits.js";
import { ARROWS, type DrawHint, HELP, MOVE, SIZE, STAMP } from "./hints.js";

/** A box, a line or some text of a diagram is lifted, and the rest of the diagram follows it. */
export class Grabbing extends EditorState {
  private readonly editor: Editor;
  private readonly edit: Grab;
  /** Makes it a chosen thing, for what only those can do. Returns whether it could. */
  private readonly choose: () => boolean;

  constructor(editor: Editor, edit: Grab, choose: () => boolean = () => false) {
    super();
    this.editor = editor;
    this.edit = edit;
    this.choose = choose;
  }

  override get cursor(): Point {
    return this.edit.cursor;
  }

  override get refusal(): string | undefined {
    return this.edit.refusal;
  }

  override get marks(): StateMarks {
    return { outline: this.edit.area };
  }

  get activity(): readonly [string, Rect | undefined] {
    return [this.edit.what, this.edit.what === "box" ? this.edit.area : undefined];
  }

  get hints(): DrawHint[] {
    const { edit } = this;
    const cancel: DrawHint = ["Cancel", "Cancel"];
    if (edit.what === "arrow")
      return [STAMP, ["Aim at a box", ...ARROWS], ["Label", "Text"], ["Bend", "Bend"], cancel, HELP];
    const isSizing = edit instanceof BoxGrab && edit.isSizing;
    const size: DrawHint[] = edit.what !== "box" ? [] : isSizing ? [["Move", "Toggle"]] : [SIZE];
    return [["Put down", "Confirm"], isSizing ? ["Size", ...ARROWS] : MOVE, ...size, cancel, HELP];
  }

  override get actions(): Partial<Record<string, () => Said>> {
    const { editor, edit } = this;
    const remove = (): void => {
      editor.cancel();
      if (edit.what !== "arrow") removeThing(editor, true);
    };
    const asChosen = (action: string) => (): Said => {
      editor.finish();
      return this.choose() ? editor.state.actions[action]?.() : undefined;
    };
    const toggleSizing = (box: BoxGrab) => (): void => {
      box.isSizing = !box.isSizing;
    };
    return {
      ...Object.fromEntries(
        ["Duplicate", "Forward", "Backward", "ToFront", "ToBack"].map((action) => [action, asChosen(action)]),
      ),
      Grab: () => editor.finish(),
      Delete: remove,
      DeleteBack: remove,
      ...(edit instanceof BoxGrab && { Toggle: toggleSizing(edit) }),
      ...(edit instanceof ArrowGrab && { Bend: () => edit.nextBend() }),
      ...(edit instanceof ArrowGrab && !edit.isUntouched && { Text: () => void labelNewWire(editor, edit.drawing) }),
    };
  }

  /** What was lifted stays under the pointer, even after the edge of the picture has held it back. A click chooses it. */
  get gesture(): Gesture {
    const { editor } = this;
    return {
      drag: (to) => {
        const [dx, dy] = [to.x - editor.cursor.x, to.y - editor.cursor.y];
        if (editor.state === this && (dx !== 0 || dy !== 0)) this.move(dx, dy);
      },
      release: () => {
        if (editor.state !== this) return;
        const { isUntouched } = this.edit;
        editor.finish();
        if (isUntouched) this.choose();
      },
    };
  }

  move(dx: number, dy: number): void {
    this.edit.carry(dx, dy);
    this.editor.enter(this);
  }

  stretch(dx: number, dy: number): void {
    this.edit.stretch(dx, dy);
    this.editor.enter(this);
  }

  confirm(): void {
    this.editor.finish();
  }

  /** An arrow that a key has only just begun gives way to the one that is dragged. */
  press(): PressAnswer {
    const { editor, edit } = this;
    if (edit.what === "arrow" && edit.isUntouched) {
      editor.cancel();
      editor.tool = "arrow";
    } else editor.finish();
    return "pass";
  }

  override restyle(change: Brush): void {
    const { editor, edit } = this;
    if (edit instanceof ArrowGrab) edit.useBrush({ ...editor.brush, ...change });
    else {
      editor.finish();
      if (this.choose()) editor.state.restyle(change);
    }
  }

  override finish(): void {
    this.editor.notice = this.edit.settle();
    this.editor.goTo(this.edit.cursor);
  }

  override cancel(): void {
    this.editor.goTo(this.edit.start);
  }
}
