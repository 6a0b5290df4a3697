import { ask } from "../messenger.js";
import type { Storage } from "./storage.js";

/** How a playground ended. A drawing without a file is for the caller to print. */
export type Ending = "done" | "kept-for-recovery" | "cancelled";

/** Calls `finish` once the drawing is in its file, in a backup, or given up by an answer. */
export function quit(storage: Storage, finish: (ending: Ending) => void, preface = ""): void {
  const { store, writer, editor, saver, messenger } = storage;
  const { file } = saver;
  const discard = (): void => {
    writer.remove();
    saver.dropRecovered();
    finish("done");
  };
  const tryAgain = (isSaved: boolean): void => quit(storage, finish, isSaved ? "" : "That was only an export. ");
  const askFirst = (question: string): void => {
    const save = (): void => (file?.isExport ? saver.saveAs(tryAgain) : saver.save(tryAgain));
    ask(messenger, "Quit", preface + question, { Save: save, Discard: discard });
  };

  if (file) {
    const { name } = file;
    if (saver.unsaved) askFirst(`${name} has unsaved changes.`);
    else if (file.wasWritten && !file.isExport && !file.isAsWeLeftIt)
      askFirst(`${name} has changed on the disk since you saved it.`);
    else discard();
    return;
  }
  // The scrollback holds a still picture, but not an animation.
  const isAnimation = editor.frames.length > 1;
  if (!writer.flush()) {
    if (isAnimation) askFirst(`This animation has no file, and no backup: ${writer.failure}.`);
    else finish("done");
    return;
  }
  const { path } = writer;
  if (path !== undefined) saver.dropRecovered();
  if (path !== undefined && !isAnimation) store.markPrinted(path);
  finish(path !== undefined && isAnimation ? "kept-for-recovery" : "done");
}
