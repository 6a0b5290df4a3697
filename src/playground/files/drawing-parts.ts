import type { Editor } from "../model/editor.js";
import type { BackupStore } from "./backup-store.js";
import type { BackupWriter } from "./backup-writer.js";
import type { Messenger, Saver } from "./saver.js";

/** A drawing, and all that keeps it safe. */
export interface DrawingParts {
  readonly editor: Editor;
  readonly saver: Saver;
  readonly store: BackupStore;
  readonly writer: BackupWriter;
  readonly messenger: Messenger;
}
