/** What a handler did with an event. Routing stops at the first that used it, and only `changed` redraws. */
export interface Outcome<Value = never> {
  readonly kind: "unused" | "unchanged" | "changed";
  /** Something to tell the caller, such as the action of a button that was pressed. */
  readonly value?: Value;
}

/** The event is not for this handler. */
export const UNUSED: Outcome = { kind: "unused" };
/** The event was used, and the screen stays as it is. */
export const UNCHANGED: Outcome = { kind: "unchanged" };
/** The event was used, and the screen must be drawn again. */
export const CHANGED: Outcome = { kind: "changed" };

export const changedIf = (changed: boolean): Outcome => (changed ? CHANGED : UNCHANGED);

/** Calls the handlers in turn, up to the first that uses the event, and returns its outcome. */
export function route<Value>(...handlers: (() => Outcome<Value> | undefined)[]): Outcome<Value> {
  for (const handler of handlers) {
    const outcome = handler();
    if (outcome && outcome.kind !== "unused") return outcome;
  }
  return UNUSED;
}

/** The outcome of two things done one after the other. */
export function both<Value>(first: Outcome<Value>, second: Outcome<Value>): Outcome<Value> {
  return second.kind === "changed" || first.kind === "unused" ? { ...first, ...second } : first;
}
