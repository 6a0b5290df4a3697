// A figure floats above the picture, and can be moved, sized or typed until it is stamped down.

import { contains, isSamePoint, type Point, type Rect, wholePoint } from "../../base/geometry.js";
import {
  type Brush,
  boundsOfFigure,
  type Figure,
  isShape,
  kindOf,
  labelOffset,
  movedIntoSight,
  type Placed,
  type TextFigure,
} from "../../primitives/figures/figure.js";
import {
  fillsItsBounds,
  hasCorners,
  isChain,
  isPath,
  nextBend,
  type ShapeFigure,
  type ShapeKind,
  shapeKindOf,
} from "../../primitives/figures/shapes.js";
import type { Axis } from "../../primitives/flip.js";
import { endingAt, hasLooseEnd, pinned, unpinned } from "../model/chain.js";
import type { Editor } from "../model/editor.js";
import { canBeDiagram, joinsDiagram } from "../model/objects/adding.js";
import { placeForLabel } from "../model/objects/arrows.js";
import { flatten } from "../model/objects/cell-edits.js";
import { canTurn, grownBy, TURN_STEP } from "../model/objects/handles.js";
import { dragged, endMoved, flipped, recolored, resized, turnedBy, withNextTips } from "../model/reshape.js";
import { type CanvasPress, EditorState, type Gesture, type PressAnswer, type Said } from "../model/state.js";
import { Chosen } from "./chosen.js";
import { beginConnector } from "./connecting.js";
import { growAsDiagram, labelNewWire } from "./diagram-edits.js";
import { ARROWS, COLOR, DROP, type DrawHint, FLIP, HELP, MOVE, PEN, QUIT, SHIFT_ARROWS, SIZE, STAMP } from "./hints.js";
import { carryGesture, checkFloats, chooseStamped, nudged, stampDown } from "./stamping.js";
import { Typing } from "./typing.js";

function shapeHints({ kind }: ShapeFigure, arrows: DrawHint[]): DrawHint[] {
  const bend: DrawHint[] = isPath(kind) ? [["Bend", "Bend"]] : hasCorners(kind) ? [["Turn", "Bend"]] : [];
  const tips: DrawHint[] = kind === "star" ? [["Points", "Star"]] : [];
  return [STAMP, ...arrows, ...bend, QUIT, PEN, ...tips, COLOR, ["Solid", "ToggleSolid"], DROP, HELP];
}

export abstract class Floating<Own extends Figure = Figure> extends EditorState {
  protected readonly editor: Editor;
  protected readonly figure: Own;
  /** The shape as a key first floated it. While it is that, another takes its place, and is not added to it. */
  protected readonly fresh: Figure | undefined;

  /** Throws `InputError` for a figure past the size limit, so that whatever floats can always be stamped down. */
  constructor(editor: Editor, figure: Own, fresh?: Figure | true) {
    super();
    this.editor = editor;
    this.figure = figure === fresh ? figure : editor.medium.adopted(figure);
    this.fresh = fresh === true ? this.figure : fresh;
    checkFloats(editor, this.figure);
  }

  override get floating(): Figure {
    return this.figure;
  }

  override get pending(): readonly Placed[] {
    return [{ figure: this.figure, brush: this.editor.brushFor(this.figure) }];
  }

  /** Whether it was neither moved nor sized, so that nothing is lost if it goes. */
  get isReplaceable(): boolean {
    return isShape(this.figure) && isShape(this.fresh) && this.figure.points === this.fresh.points;
  }

  get activity(): readonly [string, Rect] {
    return [this.figure.kind === "clip" ? "block" : kindOf(this.figure), this.editor.boundsOf(this.figure)];
  }

  /** Goes on in the same state with another figure. */
  protected abstract become(figure: Own): void;

  protected carry(figure: Figure): void {
    this.editor.enter(new Moving(this.editor, figure, this.fresh));
  }

  private turn(degrees: number): Said {
    const { figure, editor } = this;
    if (!canTurn(figure)) return "Text and sprites do not turn.";
    return this.carry(movedIntoSight(turnedBy(figure, degrees), editor.brushFor("brush")));
  }

  private flip(axis: Axis): void {
    const { editor } = this;
    const figure = editor.medium.flippable(this.figure, editor.brushFor(this.figure));
    const mirror = flipped(figure, axis, editor.brushFor(figure));
    if (mirror.kind === this.figure.kind) this.become(mirror as Own);
    else this.carry(mirror);
  }

  /** The label of a shape or a line, or else text beside it. */
  private label(): void {
    const { editor, figure } = this;
    const { document, medium, cursor } = editor;
    const type = (at: Point, box?: Rect): void =>
      editor.enter(new TypingText(editor, { kind: "text", at, text: "", box }));
    const shape = isShape(figure) && medium.keepsThings ? figure : undefined;
    const around = shape && fillsItsBounds(shape.kind) ? boundsOfFigure(shape) : undefined;
    const inside = around && { x: around.x + labelOffset(around).x, y: around.y + labelOffset(around).y };
    if (shape && isPath(shape.kind)) {
      const { drawing } = document;
      editor.finish();
      const { item } = editor.lastStamp ?? {};
      // A line that has a label is a diagram.
      if (item && canBeDiagram(document, item)) flatten(document, [item]);
      if (!labelNewWire(editor, drawing))
        type(placeForLabel(item && isShape(item.figure) ? item.figure : shape, editor.brushFor(shape)));
    } else if (
      inside &&
      shape?.kind === "box" &&
      !shape.title &&
      !shape.label &&
      joinsDiagram(document, this.pending[0] as Placed)
    ) {
      // A plain box floats on, and grows to fit.
      editor.cancel();
      type(inside, around);
    } else {
      editor.finish();
      const item = around && editor.lastStamp?.item;
      if (item) new Chosen(editor, [item]).editWords();
      else type(inside ?? cursor);
    }
  }

  override get actions(): Partial<Record<string, () => Said>> {
    const { editor, figure } = this;
    const drop = (): void => editor.rest();
    const copy = (clip: Figure & { kind: "clip" }) => (): string => {
      editor.clipboard = { clip };
      return "Copied.";
    };
    const cut = (clip: Figure & { kind: "clip" }) => (): void => {
      copy(clip)();
      drop();
    };
    const asChosen = (action: string) => (): Said => {
      editor.finish();
      return chooseStamped(editor) ? editor.state.actions[action]?.() : undefined;
    };
    return {
      ...Object.fromEntries(
        ["Duplicate", "Forward", "Backward", "ToFront", "ToBack"].map((action) => [action, asChosen(action)]),
      ),
      ...(figure.kind === "star" && {
        Star: () => this.become(movedIntoSight(withNextTips(figure), editor.brushFor("brush")) as Own),
      }),
      ...(figure.kind === "clip" && { Copy: copy(figure), Cut: cut(figure) }),
      Text: () => this.label(),
      Bend: () =>
        isShape(figure) && isPath(figure.kind)
          ? this.become({ ...figure, bend: nextBend(figure.bend) })
          : this.turn(TURN_STEP),
      TurnRight: () => this.turn(TURN_STEP),
      TurnLeft: () => this.turn(-TURN_STEP),
      FlipHorizontal: () => this.flip("horizontal"),
      FlipVertical: () => this.flip("vertical"),
      Delete: drop,
      DeleteBack: drop,
    };
  }

  stretch(dx: number, dy: number): void {
    const { editor, figure } = this;
    const grown = isShape(figure) ? resized(figure, dx, dy) : grownBy(figure, dx, dy);
    if (!grown) this.move(dx, dy);
    else this.become(grown as Own);
    if (isShape(grown)) editor.viewport.reveal(wholePoint(grown.points.at(-1) as Point), editor.medium.size);
  }

  confirm(): void {
    this.editor.finish();
  }

  press({ at, isRight }: CanvasPress): PressAnswer {
    const { editor, figure } = this;
    const isFresh = figure === this.fresh && !isRight;
    // A new shape covers most of a canvas of a set size, which would leave nowhere to begin a drag.
    if (!isRight && contains(editor.boundsOf(figure), at) && !(isFresh && editor.medium.whole)) {
      this.carry(figure);
      return carryGesture(editor, at);
    }
    const kind = shapeKindOf(editor.tool);
    if (isFresh && kind) return drawGesture(editor, kind, at);
    editor.finish();
    editor.goTo(at);
    // The click that puts something down does nothing else, unless it begins more of the kind.
    return kind || editor.tool === "text" || editor.tool === "select" ? "pass" : undefined;
  }

  override restyle(change: Brush): void {
    const { editor, figure } = this;
    checkFloats(editor, figure, change);
    if (figure.kind === "clip") this.carry(recolored(figure, change));
  }

  override finish(): void {
    stampDown(this.editor, this.figure);
  }
}

/** The arrows move it. */
export class Moving extends Floating {
  override get cursor(): Point {
    return wholePoint(isShape(this.figure) ? (this.figure.points[0] as Point) : this.figure.at);
  }

  get hints(): DrawHint[] {
    const { figure } = this;
    if (isShape(figure)) return shapeHints(figure, [MOVE, SIZE]);
    if (kindOf(figure) === "letters") return [STAMP, MOVE, SIZE, PEN, ["Type", "Toggle"], COLOR, DROP, HELP];
    return [STAMP, MOVE, FLIP, DROP, QUIT, HELP];
  }

  override get actions(): Partial<Record<string, () => Said>> {
    const { editor, figure, fresh } = this;
    const Toggle = (): void =>
      editor.enter(
        isShape(figure)
          ? new Sizing(editor, figure, fresh)
          : figure.kind === "text"
            ? new TypingText(editor, figure)
            : this,
      );
    return { ...super.actions, Toggle };
  }

  protected become(figure: Figure): void {
    this.carry(figure);
  }

  move(dx: number, dy: number): void {
    this.carry(nudged(this.editor, this.figure, dx, dy));
  }
}

/** The arrows move its last point. A polygon or a curve is made so, a point at a time. */
export class Sizing extends Floating<ShapeFigure> {
  override get cursor(): Point {
    return wholePoint(this.figure.points.at(-1) as Point);
  }

  get hints(): DrawHint[] {
    const { figure } = this;
    if (!isChain(figure.kind))
      return shapeHints(figure, [
        ["Size", ...ARROWS],
        ["Move", "Toggle"],
      ]);
    const first: DrawHint[] = hasLooseEnd(figure) ? [["Pin it", "Confirm"]] : figure.points.length > 2 ? [STAMP] : [];
    return [...first, ["Next point", ...ARROWS], ["Move", "Toggle"], PEN, ["Unpin", "DeleteBack"], DROP, HELP];
  }

  override get actions(): Partial<Record<string, () => Said>> {
    const { figure } = this;
    const canUnpin = isChain(figure.kind) && (figure.points.length > 2 || hasLooseEnd(figure));
    return {
      ...super.actions,
      Toggle: () => this.carry(figure),
      ...(canUnpin && { DeleteBack: () => this.become(unpinned(figure)) }),
    };
  }

  protected become(figure: ShapeFigure): void {
    this.editor.enter(new Sizing(this.editor, figure, this.fresh));
  }

  move(dx: number, dy: number): void {
    this.become(isChain(this.figure.kind) ? endMoved(this.figure, dx, dy) : resized(this.figure, dx, dy));
  }

  override confirm(): void {
    if (isChain(this.figure.kind) && hasLooseEnd(this.figure)) this.become(pinned(this.figure));
    else this.editor.finish();
  }

  override press(press: CanvasPress): PressAnswer {
    const { figure } = this;
    if (!isChain(figure.kind) || press.isRight) return super.press(press);
    return chainGesture(
      this.editor,
      figure === this.fresh ? { ...figure, points: [press.at, press.at] } : figure,
      press.at,
    );
  }
}

/** New text, big letters, or a plain box that grows round its label. */
export class TypingText extends Typing {
  private readonly figure: TextFigure;

  constructor(editor: Editor, figure: TextFigure) {
    super(editor);
    this.figure = figure;
    checkFloats(editor, figure);
  }

  override get floating(): Figure {
    return this.figure;
  }

  override get pending(): readonly Placed[] {
    return [{ figure: this.figure, brush: this.editor.brushFor(this.figure) }];
  }

  override get cursor(): Point {
    return this.editor.medium.caretOf(this.figure, this.editor.brushFor(this.figure));
  }

  override get activity(): readonly [string, Rect] {
    return ["TYPING", this.editor.boundsOf(this.figure)];
  }

  override get hints(): DrawHint[] {
    return super.hints.toSpliced(1, 0, ["Move the text", ...SHIFT_ARROWS]);
  }

  /** Big letters float on, to be moved and sized. Backspace at the start goes on into older text. */
  override get actions(): Partial<Record<string, () => Said>> {
    const { editor, figure } = this;
    const isAtStart = !figure.box && !figure.letters && (figure.caret ?? figure.text.length) === 0;
    return {
      ...super.actions,
      ...(figure.letters && figure.text && { Cancel: () => editor.enter(new Moving(editor, figure)) }),
      ...(isAtStart && {
        DeleteBack: () => this.become({ ...figure, at: editor.medium.eraseTextBefore(figure.at) ?? figure.at }),
      }),
    };
  }

  private become(figure: TextFigure): void {
    this.editor.enter(new TypingText(this.editor, figure));
  }

  override retype(change: (typed: TextFigure) => TextFigure): void {
    const changed = change(this.figure);
    if (!growAsDiagram(this.editor, this.figure, changed)) this.become(changed);
  }

  override stretch(dx: number, dy: number): void {
    this.become(nudged(this.editor, this.figure, dx, dy));
  }

  override press(press: CanvasPress): PressAnswer {
    const { editor, figure } = this;
    if (!press.isRight && contains(editor.boundsOf(figure), press.at)) return carryGesture(editor, press.at, "stretch");
    if (figure.letters && figure.text === "") editor.tool = "letters";
    return super.press(press);
  }

  override restyle(change: Brush): void {
    checkFloats(this.editor, this.figure, change);
  }

  override finish(): void {
    stampDown(this.editor, this.figure);
  }
}

/** A click adds a point to a polygon or a curve. One on its last point, or on its first, ends it. */
function chainGesture(editor: Editor, chain: ShapeFigure, at: Point): Gesture {
  const ends = chain.points.length > 2 ? [chain.points[0], chain.points.at(-2)] : [];
  let longer = chain;
  const drag = (to: Point): void => {
    editor.enter(new Sizing(editor, endingAt(chain, to)));
    longer = endingAt(chain, to);
  };
  drag(at);
  return {
    drag,
    release() {
      if (!(editor.state instanceof Sizing)) return;
      if (!ends.some((end) => isSamePoint(end, editor.cursor))) editor.enter(new Sizing(editor, pinned(longer)));
      else {
        editor.finish();
        chooseStamped(editor);
      }
    },
  };
}

/** Draws a shape from a press, in place of one that floats. It stays chosen. */
export function drawGesture(editor: Editor, kind: ShapeKind, from: Point): Gesture {
  if (isChain(kind)) return chainGesture(editor, { kind, points: [from, from] }, from);
  const { state } = editor;
  if (kind === "arrow") {
    editor.cancel();
    editor.goTo(from);
    const connector = beginConnector(editor);
    if (connector) return connector.gesture;
    editor.enter(state);
  }
  let hasMoved = false;
  return {
    drag(to) {
      hasMoved = true;
      editor.enter(new Moving(editor, dragged(kind, from, to, editor.medium.columns > 1)));
      editor.goTo(to);
    },
    release() {
      const { floating } = editor;
      if (hasMoved) {
        editor.finish();
        chooseStamped(editor);
      } else if (isShape(floating)) {
        // A click without a drag brings the new shape there.
        const { x, y } = wholePoint(floating.points[0] as Point);
        editor.state.move(from.x - x, from.y - y);
      }
    },
  };
}
