import { homedir } from "node:os";
import { join } from "node:path";
import { InputError } from "../../base/errors.js";
import { writableExtensions } from "../../sprites/formats/table.js";
import type { Sprite } from "../../sprites/sprite.js";
import { promptDialog } from "../../ui/prompt.js";
import { ask, type Messenger } from "../messenger.js";
import { toSprite } from "../model/as-sprite.js";
import { framesOfScript } from "../model/document.js";
import type { Editor } from "../model/editor.js";
import type { Backup, BackupStore } from "./backup-store.js";
import type { DrawingFile, SavePlan } from "./drawing-file.js";
import { fileToSaveAs } from "./open-file.js";
import { ScriptFile } from "./script-file.js";

/** What goes on once a file is written. `isSaved` is false after an export, or a copy that holds less. */
type AfterWrite = (isSaved: boolean) => void;

const withExtension = (path: string, extension: string): string => path.replace(/\.\w+$|[/\\]+$/, "") + extension;

const WHY_SCRIPT =
  "In a .draw file the shapes stay shapes, to move and change later. The others keep only the picture.";

/** Saves a drawing, asking first whenever something would be lost. */
export class Saver {
  file: DrawingFile | undefined;
  /** The backup that the drawing was recovered from, which stays on the disk until the drawing is saved. */
  recovered: Backup | undefined;
  private readonly editor: Editor;
  private readonly store: BackupStore;
  private readonly messenger: Messenger;

  constructor(editor: Editor, file: DrawingFile | undefined, store: BackupStore, messenger: Messenger) {
    this.editor = editor;
    this.file = file;
    this.store = store;
    this.messenger = messenger;
  }

  get unsaved(): boolean {
    return !this.editor.document.history.isSaved || this.editor.floating !== undefined;
  }

  /** The drawing as it is kept. One that began blank has no margin worth keeping. */
  get sprite(): Sprite {
    const { source } = this.editor.document;
    return toSprite(this.editor.frames, source, source === undefined);
  }

  save(then?: AfterWrite): void {
    const { file } = this;
    if (!file || file.needsNewName) this.saveAs(then);
    else if (!this.unsaved && file.isAsWeLeftIt) {
      this.messenger.tell("No changes to save.");
      then?.(true);
    } else this.saveTo(file, then);
  }

  private get hasObjects(): boolean {
    const { script, frames, source } = this.editor.document;
    return script !== undefined || (!source?.pixels && frames.some(({ scene }) => scene.items.length > 0));
  }

  saveAs(
    then?: AfterWrite,
    suggestion = withExtension(this.file?.path ?? "doodle", this.hasObjects ? ".draw" : ".sprite"),
  ): void {
    const answer = (typed: string): void => {
      const path = typed.trim().replace(/^~(?=[/\\])(.*)/, (_, rest: string) => join(homedir(), rest));
      if (path !== "") this.chooseKind(fileToSaveAs(path, this.file), then);
    };
    const title = `Save as ${[".draw", ...writableExtensions()].join(" ")}`;
    this.messenger.open(promptDialog(title, "File:", suggestion, answer, this.hasObjects ? WHY_SCRIPT : undefined));
  }

  /** The drawing is saved, printed or given up, so the backup that it came from has served. */
  dropRecovered(): void {
    if (this.recovered) this.store.remove(this.recovered.path);
    this.recovered = undefined;
  }

  /** A new image is a picture to show others, unless the drawing is pixel art and the user wants just its pixels. */
  private chooseKind(file: DrawingFile, then?: AfterWrite): void {
    const asPicture = (): void => this.saveTo(file.asPicture(), then);
    const asItIs = (): void => this.saveTo(file, then);
    if (!file.isImage || file === this.file) asItIs();
    else if (!this.editor.document.source?.pixels) asPicture();
    else {
      const body =
        "Pixels: at their true size and on nothing, to edit again or for a game. Large picture: as a terminal shows it, with any text, to show.";
      const [pixels, picture] = [{ Pixels: asItIs }, { "Large picture": asPicture }];
      const hasText = file.plan(this.sprite, false, this.editor.document).lacking.includes("text");
      ask(
        this.messenger,
        `Save ${file.name} as`,
        body,
        hasText ? { ...picture, ...pixels } : { ...pixels, ...picture },
      );
    }
  }

  private saveTo(file: DrawingFile, then?: AfterWrite): void {
    const { name } = file;
    const isOwn = file === this.file;
    const plan = file.plan(this.sprite, this.editor.blueWasChosen, this.editor.document);
    const isOnlyCopy = isOwn && file.isExport && !file.wasWritten;
    const warnings = [
      ...(isOnlyCopy ? [`${name} cannot be opened again to edit; a .sprite file can.`] : []),
      ...plan.losses,
      ...(plan.lacking.length > 0 ? [`This file cannot hold ${plan.lacking.join(" or ")}; a .sprite file can.`] : []),
    ];
    const elsewhere = { "Save as": (): void => this.saveAs(then, withExtension(file.path, ".sprite")) };
    const write = (): void => this.write(file, plan, then);
    const checkDisk = (): void => {
      // Recovered work began from the file as it was then, and must not silently replace a later save.
      const conflict = file.conflict(isOwn ? this.recovered?.stamp : undefined);
      if (conflict) ask(this.messenger, "Overwrite?", `${name} ${conflict}.`, { ...elsewhere, Overwrite: write });
      else write();
    };
    if (warnings.length > 0)
      ask(this.messenger, `Save ${name}?`, warnings.join(" "), { ...elsewhere, Proceed: checkDisk });
    else checkDisk();
  }

  private write(file: DrawingFile, plan: SavePlan, then?: AfterWrite): void {
    const isFlat =
      file === this.file &&
      !file.wasWritten &&
      this.hasObjects &&
      !(file instanceof ScriptFile) &&
      file.line === undefined;
    try {
      file.write(plan);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      ask(this.messenger, "Not saved", `${error.message}. Your drawing is still here.`, {
        "Save as": () => this.saveAs(then, file.line === undefined ? file.path : `${file.path}.txt`),
      });
      return;
    }
    // An export, or a copy that holds less than the drawing, does not take the place of the file being edited.
    const isSaved = plan.holdsDrawing || (file === this.file && !file.isExport);
    const { document } = this.editor;
    if (isSaved) {
      // From now on its cells are objects too, and its objects are lines of this file.
      const script =
        file instanceof ScriptFile && (file !== this.file || !document.script) ? file.parse(file.lines) : undefined;
      if (script) document.replaceFrames(framesOfScript(script), script);
      this.file = file;
      document.history.markSaved();
      this.dropRecovered();
    }
    this.messenger.tell(
      `${isSaved ? "Saved" : "Exported"} ${file.path}${isFlat ? ". Save as .draw to keep its shapes as shapes." : ""}`,
    );
    then?.(isSaved);
  }
}
