import { contains, isSamePoint, type Point, type Rect } from "../../base/geometry.js";
import { Refusal } from "../../diagram/draft/refusal.js";
import {
  type Brush,
  type Figure,
  isShape,
  kindOf,
  movedIntoSight,
  type Placed,
} from "../../primitives/figures/figure.js";
import { fillsItsBounds, isPath, nextBend } from "../../primitives/figures/shapes.js";
import type { Axis } from "../../primitives/flip.js";
import type { Editor } from "../model/editor.js";
import {
  type ALIGNMENTS,
  addCopies,
  aligned,
  copiesOf,
  mirrored,
  movedItem,
  type Reordering,
  reorder,
  withFigure,
} from "../model/objects/arrange.js";
import { canTurn, cornersOfRect, grownBy, handlesOf, type ObjectHandle, TURN_STEP } from "../model/objects/handles.js";
import { objectAt } from "../model/objects/pick.js";
import { boundsOfAll, replaceThings, restyleThings } from "../model/objects/replace.js";
import { turnedBy, withNextTips } from "../model/reshape.js";
import { boundsOfItem, type SceneItem } from "../model/scene.js";
import {
  type CanvasPress,
  EditorState,
  type Gesture,
  type PressAnswer,
  type Said,
  type StateMarks,
} from "../model/state.js";
import { copyThings, isSameThing, nextThing, thingToChoose } from "./choosing.js";
import { editLabel } from "./diagram-edits.js";
import { ARROWS, COLOR, type DrawHint, HELP, MOVE, PEN, SIZE } from "./hints.js";
import { Retyping } from "./typing.js";

/** A handle that is held: the one that it was when it was taken, and where it is now. */
interface HeldHandle {
  readonly index: number;
  readonly handle: ObjectHandle;
  readonly at: Point;
}

const hasWords = ({ figure, loose }: SceneItem): boolean =>
  loose !== "box" && (figure.kind === "text" || fillsItsBounds(figure.kind));

/** One or more things are chosen. Moving and sizing them is one step until it is put down; each other change is its own. */
export class Chosen extends EditorState {
  private readonly editor: Editor;
  /** As they were when the open step began, as they should be now, and as they last could be shown. */
  private before: readonly SceneItem[];
  private wanted: readonly SceneItem[];
  private shown: readonly SceneItem[];
  /** How many edits of the open step were made before they were chosen. */
  private kept: number;
  private why: string | undefined;
  private grip: HeldHandle | undefined;

  /** With `areNew`, the open step has added them, and goes on until they are put down. */
  constructor(editor: Editor, things: readonly SceneItem[], areNew = false) {
    super();
    this.kept = areNew ? editor.document.history.openLength : 0;
    this.editor = editor;
    this.before = this.wanted = this.shown = things;
  }

  get count(): number {
    return this.wanted.length;
  }

  private get only(): SceneItem | undefined {
    return this.wanted.length === 1 ? this.wanted[0] : undefined;
  }

  override get subject(): Placed | undefined {
    return this.wanted.at(-1);
  }

  override get refusal(): string | undefined {
    return this.why;
  }

  override get marks(): StateMarks {
    const { only, grip, wanted } = this;
    const own = only ? handlesOf(only) : [];
    const corners = own.length > 0 ? [] : wanted.flatMap((item) => cornersOfRect(boundsOfItem(item)));
    const handles = [
      ...own.map(({ at, kind }, index) => ({ at, kind, isHeld: index === grip?.index })),
      ...corners.map((at) => ({ at, kind: "corner" })),
    ];
    return { handles, outline: this.why ? boundsOfAll(wanted) : undefined };
  }

  get activity(): readonly [string, Rect] {
    const { only, wanted } = this;
    const name = only?.figure.kind === "clip" ? (only.figure.of ? "sprite" : "block") : only && kindOf(only.figure);
    return [name ?? `${wanted.length} things`, boundsOfAll(wanted)];
  }

  get hints(): DrawHint[] {
    const { only, grip, editor } = this;
    const done: DrawHint = ["Done", "Confirm"];
    if (grip) {
      const verb = { corner: "Size", point: "Move point", turn: "Turn" }[grip.handle.kind];
      return [done, [verb, ...ARROWS], ["Next handle", "Grab"], ["Put back", "Cancel"], HELP];
    }
    const order: DrawHint = ["Forward, back", "Forward", "Backward"];
    const rest: DrawHint[] = [["Copy", "Duplicate"], ["Delete", "Delete"], PEN, HELP];
    if (!only) return [done, MOVE, ["Align", "Align"], COLOR, order, ...rest];
    if (only.loose === "box") return [done, MOVE, ["Label", "Text"], ["Arrow", "Arrow"], SIZE, COLOR, ...rest];
    const handle: DrawHint[] = handlesOf(only).length > 0 ? [["Handles", "Grab"]] : [];
    const words: DrawHint[] = hasWords(only) ? [[only.figure.kind === "text" ? "Edit" : "Label", "Text"]] : [];
    const next: DrawHint[] = editor.tool === "move" ? [["Next", "NextPen"]] : [];
    return [done, MOVE, ...handle, COLOR, order, ...next, ...words, ...(handle.length > 0 ? [SIZE] : []), ...rest];
  }

  override get actions(): Partial<Record<string, () => Said>> {
    const { editor, only } = this;
    const { figure } = only ?? {};
    const order = (how: Reordering) => (): Said => this.reorder(how);
    const flip = (axis: Axis) => (): void => this.asOneStep(() => this.show(mirrored(this.wanted, axis)));
    const remove = (): void => this.remove();
    return {
      ...(editor.tool === "move" && { NextPen: () => this.step(1), PreviousPen: () => this.step(-1) }),
      ...(only && hasWords(only) && { Text: () => void this.editWords() }),
      ...(only &&
        figure?.kind === "star" && {
          Star: () => this.asOneStep(() => this.reshape(movedIntoSight(withNextTips(figure), only.brush))),
        }),
      Grab: () => this.hold((this.grip?.index ?? -1) + 1),
      Toggle: () => this.hold(this.grip ? Infinity : 0),
      Bend: () =>
        isShape(figure) && isPath(figure.kind) && figure.points.length === 2
          ? this.asOneStep(() => this.reshape({ ...figure, bend: nextBend(figure.bend) }))
          : this.turn(1),
      TurnRight: () => this.turn(1),
      TurnLeft: () => this.turn(-1),
      Forward: order("forward"),
      Backward: order("back"),
      ToFront: order("front"),
      ToBack: order("bottom"),
      FlipHorizontal: flip("horizontal"),
      FlipVertical: flip("vertical"),
      Duplicate: () => this.duplicate(),
      Delete: remove,
      DeleteBack: remove,
      Copy: () => {
        this.settle();
        copyThings(editor, this.wanted);
        return "Copied.";
      },
      Cut: () => {
        this.settle();
        copyThings(editor, this.wanted);
        remove();
      },
    };
  }

  /** Shows them so, from the picture as it was. Where a diagram cannot be made so, it shows the last that could. */
  private show(things: readonly SceneItem[]): void {
    const { document } = this.editor;
    const put = (now: readonly SceneItem[]): void =>
      document.atOnce(() => {
        document.history.rollBack(this.kept);
        if (now !== this.before) replaceThings(document, new Map(this.before.map((old, index) => [old, now[index]])));
      });
    try {
      put(things);
      [this.wanted, this.shown, this.why] = [things, things, undefined];
    } catch (error) {
      put(this.shown);
      if (!(error instanceof Refusal)) throw error;
      [this.wanted, this.why] = [things, error.reason];
    }
  }

  private reshape(figure: Figure): void {
    if (this.only) this.show([withFigure(this.only, figure)]);
  }

  /** Ends the open step. They stay chosen. */
  private settle(things: readonly SceneItem[] = this.shown): void {
    if (this.why) this.editor.notice = `Left where it last fitted: ${this.why}.`;
    this.editor.document.history.commit();
    this.before = this.wanted = this.shown = things;
    this.why = this.grip = undefined;
    this.kept = 0;
  }

  private asOneStep(change: () => void): void {
    this.settle();
    change();
    this.settle();
  }

  /** Takes the handle of this index; past the last, it holds the whole thing again. */
  hold(index: number): Said {
    this.settle();
    const handle = this.only && handlesOf(this.only)[index];
    this.grip = handle && { index, handle, at: handle.at };
    if (handle) this.editor.goTo(handle.at);
    return handle || index > 0 ? undefined : "This has no handles. The arrows move it.";
  }

  private dragHandle(grip: HeldHandle, to: Point): void {
    const at = { x: Math.max(0, to.x), y: Math.max(0, to.y) };
    this.reshape(grip.handle.draggedTo(at));
    this.grip = { ...grip, at };
    this.editor.goTo(at);
  }

  private turnBy(steps: number): boolean {
    const { only } = this;
    if (!only || !canTurn(only.figure)) return false;
    this.reshape(movedIntoSight(turnedBy(only.figure, steps * TURN_STEP), only.brush));
    return true;
  }

  private turn(steps: number): Said {
    this.settle();
    const hasTurned = this.turnBy(steps);
    this.settle();
    return hasTurned ? undefined : "Only one shape at a time turns, and text and sprites do not.";
  }

  private reorder(how: Reordering): Said {
    const { document } = this.editor;
    this.settle();
    const things = reorder(document, this.wanted, how);
    if (!things) document.history.rollBack();
    this.settle(things);
    return things ? undefined : `Nothing is ${how === "forward" || how === "front" ? "in front of" : "behind"} it.`;
  }

  align(how: keyof typeof ALIGNMENTS): void {
    this.asOneStep(() => this.show(aligned(this.wanted, how)));
  }

  private duplicate(): void {
    const { editor } = this;
    this.settle();
    const { x, y } = boundsOfAll(this.wanted);
    this.settle(addCopies(editor.document, copiesOf(editor.document, this.wanted), { x: x + 2, y: y + 1 }));
    editor.goTo({ x: editor.cursor.x + 2, y: editor.cursor.y + 1 });
  }

  private remove(): void {
    this.settle();
    replaceThings(this.editor.document, new Map(this.wanted.map((item) => [item, undefined])));
    this.editor.rest();
  }

  private step(by: 1 | -1): void {
    this.settle();
    const next = nextThing(this.editor, this.only, by);
    if (next) this.settle([next]);
  }

  /** Returns the state that types them, if it has any. */
  editWords(): Retyping | undefined {
    const { editor } = this;
    this.settle();
    const { only } = this;
    if (!only || !hasWords(only)) return undefined;
    const state = new Retyping(editor, only);
    editor.enter(state);
    return state;
  }

  /** They stop at the top and the left edge. */
  private carry(dx: number, dy: number): void {
    const { editor, wanted } = this;
    const { x, y } = boundsOfAll(wanted);
    const by = { x: Math.max(dx, Math.min(0, -x)), y: Math.max(dy, Math.min(0, -y)) };
    if (by.x === 0 && by.y === 0) return;
    this.show(wanted.map((item) => movedItem(item, by)));
    editor.goTo({ x: editor.cursor.x + by.x, y: editor.cursor.y + by.y });
  }

  move(dx: number, dy: number): void {
    const { grip } = this;
    if (!grip) this.carry(dx, dy);
    else if (grip.handle.kind === "turn") this.turnBy(Math.sign(dx + dy));
    else this.dragHandle(grip, { x: grip.at.x + dx, y: grip.at.y + dy });
  }

  stretch(dx: number, dy: number): void {
    const figure = this.grip ? undefined : this.only && grownBy(this.only.figure, dx, dy);
    if (figure) this.reshape(figure);
    else this.move(dx, dy);
  }

  confirm(): void {
    this.editor.finish();
  }

  /** Dragging them by a cell that the cursor is on. */
  get gesture(): Gesture {
    const { editor } = this;
    return {
      drag: (to) => {
        if (editor.state !== this) return;
        if (this.grip) this.dragHandle(this.grip, to);
        else this.carry(to.x - editor.cursor.x, to.y - editor.cursor.y);
      },
      release: () => (editor.state === this ? this.settle() : undefined),
    };
  }

  private toggle(thing: SceneItem): void {
    const others = this.wanted.filter((item) => !isSameThing(item, thing));
    this.settle(others.length < this.wanted.length ? others : [...others, thing]);
    if (this.wanted.length === 0) this.editor.rest();
  }

  press({ at, isRight, isShift, isDouble }: CanvasPress): PressAnswer {
    const { editor } = this;
    this.settle();
    const { only, wanted } = this;
    const isPicking = editor.tool === "move" || editor.tool === "select";
    const thing = isRight || !isPicking ? undefined : thingToChoose(editor, at);
    const handle = only && !isRight && !isDouble ? handlesOf(only).findIndex((each) => isSamePoint(each.at, at)) : -1;
    if (isShift && thing) {
      editor.goTo(at);
      this.toggle(thing);
      return undefined;
    }
    // Once it is chosen, the gaps in a thing are a part of it, unless something smaller shows there.
    const areaOf = (item: SceneItem): number => boundsOfItem(item).width * boundsOfItem(item).height;
    const isOn = (item: SceneItem): boolean =>
      contains(boundsOfItem(item), at) && (!thing || isSameThing(item, thing) || areaOf(item) < areaOf(thing));
    const isOnThem = wanted.some(isOn);
    // One box of a diagram is dragged by the diagram's own, quicker way.
    const isOwnWay = only?.loose === "box" && editor.tool === "move";
    if (!isOwnWay && (handle >= 0 || (isPicking && isOnThem && !isRight && !isShift && !isDouble))) {
      editor.goTo(at);
      if (handle >= 0) this.hold(handle);
      return this.gesture;
    }
    editor.finish();
    return "pass";
  }

  override restyle(change: Brush): void {
    this.settle();
    this.settle(restyleThings(this.editor.document, this.wanted, change));
    this.editor.blueWasChosen ||= "fg" in change;
  }

  override finish(): void {
    this.settle();
  }
}

/** Begins to type the words of what is at the cursor: a text, or the label of a shape or of a part of a diagram. */
export function editWordsAt(editor: Editor): boolean {
  const object = editor.medium.keepsThings ? objectAt(editor.document.scene, editor.cursor) : undefined;
  if (!object) return editLabel(editor);
  return new Chosen(editor, [object]).editWords() !== undefined;
}
