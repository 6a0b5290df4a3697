import { homedir } from "node:os";
import { basename, extname, join } from "node:path";
import { InputError } from "../primitives/errors.js";
import type { Sprite } from "../sprites/sprite.js";
import { Dialog } from "../ui/dialog.js";
import { toSprite } from "./document.js";
import { DrawingFile } from "./drawing-file.js";
import type { Editor } from "./editor.js";
import { STAR_COLOR } from "./figure.js";
import { promptDialog } from "./pickers.js";

/** How the questions and results of a save reach the user. */
export interface Voice {
  open(dialog: Dialog): void;
  tell(message: string): void;
}

/** Saves a drawing, asking first whenever something would be lost. `then` runs only once it is safely written. */
export class Saver {
  file: DrawingFile | undefined;
  private readonly editor: Editor;
  private readonly voice: Voice;

  constructor(editor: Editor, file: DrawingFile | undefined, voice: Voice) {
    this.editor = editor;
    this.file = file;
    this.voice = voice;
  }

  get unsaved(): boolean {
    return !this.editor.document.history.isSaved || this.editor.floating !== undefined;
  }

  /** The drawing as it is kept. One that began blank has no margin worth keeping. */
  get sprite(): Sprite {
    const { source } = this.editor.document;
    return toSprite(this.editor.frames, source, source === undefined);
  }

  save(then?: () => void): void {
    if (!this.file || this.file.isFolder) this.saveAs(then);
    else if (!this.unsaved && this.file.isAsWeLeftIt) this.voice.tell("No changes to save.");
    else this.saveTo(this.file, then);
  }

  saveAs(
    then?: () => void,
    suggestion = `${(this.file?.path ?? "doodle").replace(/\.\w+$|[/\\]+$/, "")}.sprite`,
  ): void {
    const answer = (typed: string): void => {
      const path = typed.trim().replace(/^~(?=[/\\])(.*)/, (_, rest: string) => join(homedir(), rest));
      if (path === "") return;
      this.saveTo(this.file?.is(path) ? this.file : new DrawingFile(extname(path) ? path : `${path}.sprite`), then);
    };
    this.voice.open(promptDialog("Save as .sprite .txt .ans .svg .html .cast", "File:", suggestion, answer));
  }

  /** Asks before leaving a named file with changes. */
  confirmQuit(quit: () => void): void {
    if (!this.file || !this.unsaved) quit();
    else {
      const question = `${basename(this.file.path)} has unsaved changes.`;
      this.ask("Quit", question, { Save: () => this.save(quit), Discard: quit });
    }
  }

  private ask(title: string, body: string, answers: Record<string, () => void>): void {
    const buttons = [...Object.keys(answers), "Cancel"];
    this.voice.open(new Dialog({ title, body, buttons, onClose: (answer) => answers[answer ?? ""]?.() }));
  }

  private saveTo(file: DrawingFile, then?: () => void): void {
    const { sprite } = this;
    const name = basename(file.path);
    const loss = file.loss(sprite, {
      blueWasChosen: this.editor.brush.fg === STAR_COLOR,
      isOnlyCopy: file === this.file,
    });
    const elsewhere = { "Save as": (): void => this.saveAs(then, `${file.path.replace(/\.\w+$/, "")}.sprite`) };
    const write = (): void => this.write(file, sprite, loss, then);
    const checkDisk = (): void => {
      const conflict = file.conflict();
      if (conflict) this.ask("Overwrite?", `${name} ${conflict}.`, { ...elsewhere, Overwrite: write });
      else write();
    };
    if (loss)
      this.ask(`Save ${name}?`, loss, {
        ...elsewhere,
        Proceed: checkDisk,
      });
    else checkDisk();
  }

  private write(file: DrawingFile, sprite: Sprite, loss: string | undefined, then?: () => void): void {
    try {
      file.write(sprite, loss);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.ask("Not saved", `${error.message}. Your drawing is still here.`, {
        "Save as": () => this.saveAs(then, file.path),
      });
      return;
    }
    // An export, or a copy that holds less than the drawing, does not take the place of the file being edited.
    const isCopy = file !== this.file && (file.isExport || loss !== undefined);
    if (!isCopy) {
      this.file = file;
      this.editor.document.history.markSaved();
    }
    this.voice.tell(`${isCopy ? "Exported" : "Saved"} ${file.path}`);
    then?.();
  }
}
