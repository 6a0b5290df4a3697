import { isSamePoint, type Point } from "../../base/geometry.js";
import type { MouseEvent } from "../../terminal/input/events.js";
import type { Editor } from "../model/editor.js";
import type { CanvasPress, Gesture } from "../model/state.js";
import { startLetters, startText } from "../states/beginning.js";

const WHEEL_STEP = 3;
const DOUBLE_CLICK_MS = 400;

/** Columns and rows to scroll by for a turn of the wheel; Shift turns it sideways. */
export function wheelScroll({ button, shift }: MouseEvent): [dx: number, dy: number] {
  const step = button === "wheelup" || button === "wheelleft" ? -WHEEL_STEP : WHEEL_STEP;
  return shift || button === "wheelleft" || button === "wheelright" ? [2 * step, 0] : [0, step];
}

/** Gives presses on the canvas to the editor's state, and drags to the gesture that it answers with. */
export class Pointer {
  private readonly editor: Editor;
  private gesture: Gesture | undefined;
  /** The last press, unless it has become a drag or a key has come since. */
  private click: { readonly at: Point; readonly time: number } | undefined;

  constructor(editor: Editor) {
    this.editor = editor;
  }

  forgetClick(): void {
    this.click = undefined;
  }

  /** `at` is the event's cell in the picture. Returns whether the event was used. */
  handle(event: MouseEvent, at: Point, isOnCanvas: boolean, now: number): boolean {
    const { gesture, click } = this;
    if (event.kind === "drag") {
      if (!isSamePoint(click?.at, at)) this.click = undefined;
      gesture?.drag({ x: Math.max(0, at.x), y: Math.max(0, at.y) });
    } else if (event.kind === "release") {
      this.gesture = undefined;
      gesture?.release?.();
    } else if (event.kind === "wheel") this.scroll(event);
    else if (event.kind === "press" && isOnCanvas) {
      const isRight = event.button === "right";
      // Many terminals keep Shift and a click for their own selection, so Alt and Ctrl do as well.
      const isShift = event.shift || event.alt || event.ctrl;
      const isDouble =
        !isRight && !isShift && click !== undefined && isSamePoint(click.at, at) && now - click.time <= DOUBLE_CLICK_MS;
      this.click = isDouble || isRight ? undefined : { at, time: now };
      this.gesture = undefined;
      this.gesture = this.press({ at, isRight, isShift, isDouble });
    } else return false;
    return gesture !== undefined || (event.kind !== "drag" && event.kind !== "release");
  }

  private press(press: CanvasPress): Gesture | undefined {
    const answer = this.editor.state.press(press);
    return answer === "pass" ? this.press(press) : answer === "type" ? this.typeAt(press) : answer;
  }

  /** Typing goes on where the click is. If that turns out to be a drag, it is the tool's. */
  private typeAt(press: CanvasPress): Gesture {
    const { editor } = this;
    editor.goTo(press.at);
    (editor.tool === "letters" ? startLetters : startText)(editor);
    return {
      drag: (to) => {
        if (isSamePoint(to, press.at) || editor.tool === "text" || editor.tool === "letters") return;
        editor.cancel();
        this.gesture = this.press(press);
        this.gesture?.drag(to);
      },
    };
  }

  private scroll(event: MouseEvent): void {
    const { editor } = this;
    editor.viewport.scrollBy(...wheelScroll(event), editor.medium.size);
    if (editor.isIdle) editor.goTo(editor.viewport.nearest(editor.cursor));
  }
}
