import { contains } from "../base/geometry.js";
import { isClick, type MouseEvent, type TerminalEvent } from "../terminal/input/events.js";
import { chordOf } from "./keys/chord.js";
import { both, CHANGED, changedIf, type Outcome, route, UNUSED } from "./outcome.js";
import { descendants, type Widget } from "./widget.js";

const STEPS = new Map([
  ["Tab", 1],
  ["Down", 1],
  ["Right", 1],
  ["Shift-Tab", -1],
  ["Up", -1],
  ["Left", -1],
]);

/** The focus among the widgets of one view or dialog, and the routing of events to them. */
export class FocusGroup {
  private readonly root: Widget;
  /** The widget that a press began on, which gets the drag and the release too. */
  private captor: Widget | undefined;

  constructor(root: Widget) {
    this.root = root;
  }

  get order(): Widget[] {
    const place = ({ options }: Widget): number => options.index ?? Number.MAX_SAFE_INTEGER;
    return descendants(this.root)
      .filter(({ focusable }) => focusable)
      .sort((a, b) => place(a) - place(b));
  }

  /** The widget with the focus. If none has it yet, the first gets it. */
  ensureFocus(): Widget | undefined {
    const { order } = this;
    const current = order.find(({ focused }) => focused) ?? order[0];
    if (current) current.focused = true;
    return current;
  }

  focus(widget: Widget): void {
    for (const other of this.order) other.focused = other === widget;
  }

  move(step: number): Outcome {
    const { order } = this;
    const current = this.ensureFocus();
    if (!current) return UNUSED;
    this.focus(order.at((order.indexOf(current) + step) % order.length) as Widget);
    return changedIf(order.length > 1);
  }

  handle(event: TerminalEvent, now: number): Outcome<string> {
    if (event.type === "mouse") return this.handleMouse(event, now);
    const step = STEPS.get(chordOf(event) ?? "");
    return route(
      () => this.ensureFocus()?.handle(event, now),
      () => (step ? this.move(step) : undefined),
    );
  }

  private handleMouse(event: MouseEvent, now: number): Outcome<string> {
    const under = descendants(this.root).findLast(({ area }) => contains(area, event));
    const target = event.kind === "drag" || event.kind === "release" ? this.captor : under;
    if (event.kind === "press") this.captor = under;
    if (event.kind === "release") this.captor = undefined;
    if (!target) return UNUSED;
    const refocuses = isClick(event) && target.focusable && !target.focused;
    if (refocuses) this.focus(target);
    return both(refocuses ? CHANGED : UNUSED, target.handle(event, now));
  }
}
