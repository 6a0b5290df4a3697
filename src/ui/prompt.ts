import { type KeyEvent, typedText } from "../terminal/input/events.js";
import { Dialog } from "./dialog.js";
import type { Outcome } from "./outcome.js";
import { Label } from "./widgets/label.js";
import { Stack } from "./widgets/stack.js";
import { TextInput } from "./widgets/text-input.js";
/** A field whose first letter replaces what it holds, and whose keys `intercept` sees first. */
export function replacingInput(
  label: string,
  value: string,
  intercept: (event: KeyEvent) => Outcome | undefined = () => undefined,
): TextInput {
  const input = new TextInput(label, { value });
  const edit = input.handleKey.bind(input);
  let fresh = true;
  input.handleKey = (event): Outcome<string> => {
    const outcome = intercept(event);
    if (!outcome && fresh && typedText(event) !== undefined) input.value = "";
    fresh = outcome !== undefined;
    return outcome ?? edit(event);
  };
  return input;
}

/** Asks for one line of text. `note` stands above the field. */
export function promptDialog(
  title: string,
  label: string,
  value: string,
  onAnswer: (text: string) => void,
  note?: string,
): Dialog {
  const input = replacingInput(label, value);
  return new Dialog({
    title,
    body: note ? new Stack([new Label(note, { style: { dim: true } }), input], { gap: 1 }) : input,
    buttons: ["OK", "Cancel"],
    onClose(action) {
      if (action === "OK") onAnswer(input.value);
    },
  });
}
