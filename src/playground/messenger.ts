import { Dialog } from "../ui/dialog.js";
/** How questions and results reach the user. */
export interface Messenger {
  open(dialog: Dialog): void;
  tell(message: string): void;
  redraw(): void;
}

/** Asks a question whose answers are its buttons, beside Cancel. Enter gives the first. */
export function ask(messenger: Messenger, title: string, body: string, answers: Record<string, () => void>): void {
  const buttons = [...Object.keys(answers), "Cancel"];
  messenger.open(new Dialog({ title, body, buttons, onClose: (answer) => answers[answer ?? ""]?.() }));
}
