import type { Messenger } from "../messenger.js";
import type { Editor } from "../model/editor.js";
import { BackupStore } from "./backup-store.js";
import { BackupWriter } from "./backup-writer.js";
import type { DrawingFile } from "./drawing-file.js";
import { Saver } from "./saver.js";
import { ScriptSync } from "./script-sync.js";

/** A drawing, and all that keeps it safe. */
export interface Storage {
  readonly editor: Editor;
  readonly saver: Saver;
  readonly store: BackupStore;
  readonly writer: BackupWriter;
  readonly sync: ScriptSync;
  readonly messenger: Messenger;
}

export function createStorage(
  editor: Editor,
  file: DrawingFile | undefined,
  dataFolder: string,
  messenger: Messenger,
): Storage {
  const store = new BackupStore(dataFolder);
  const saver = new Saver(editor, file, store, messenger);
  return {
    editor,
    saver,
    store,
    writer: new BackupWriter(store, editor, saver, messenger),
    sync: new ScriptSync(editor, saver, messenger),
    messenger,
  };
}
