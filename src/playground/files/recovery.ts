import { statSync } from "node:fs";
import { basename } from "node:path";
import type { Size } from "../../base/geometry.js";
import { attempt } from "../../files/system.js";
import { textGrid } from "../../primitives/text.js";
import { isScriptName } from "../../sprites/formats/draw.js";
import { parseSprite } from "../../sprites/read.js";
import { type Sprite, stillSprite } from "../../sprites/sprite.js";
import { Dialog } from "../../ui/dialog.js";
import { List } from "../../ui/widgets/list.js";
import { SpriteView } from "../../ui/widgets/sprite-view.js";
import { Stack } from "../../ui/widgets/stack.js";
import { toSprite, withCanvas } from "../model/as-sprite.js";
import { recoveredFrames } from "./backup-objects.js";
import { type Backup, readBackup } from "./backup-store.js";
import { DrawingFile } from "./drawing-file.js";
import { type OpenedFile, openFile } from "./open-file.js";
import { RegionFile } from "./region-file.js";
import { ScriptFile } from "./script-file.js";
import type { Storage } from "./storage.js";

const PREVIEW = { width: 28, height: 7, bytes: 200_000 } as const;

function describe({ file, line, title, time, wasPrinted }: Backup): string {
  const unnamed = title ?? (wasPrinted ? "A printed doodle" : "A doodle");
  const what = file ? basename(file) + (line ? `:${line}` : "") : unnamed;
  return `${what}, ${time.toDateString().slice(4, 10)} ${time.toTimeString().slice(0, 5)}`;
}

function previewOf(backup: Backup): Sprite {
  const sprite = attempt(() => (statSync(backup.path).size > PREVIEW.bytes ? undefined : readBackup(backup)));
  const grid = sprite ? toSprite([sprite.frames[0]], undefined, true).frames[0].grid : textGrid("(no preview)");
  const shown = { width: Math.min(grid.width, PREVIEW.width), height: Math.min(grid.height, PREVIEW.height) };
  return stillSprite(grid.view({ x: 0, y: 0, ...shown }).clone());
}

/** Offers back what earlier playgrounds left. */
export class Recovery {
  private readonly storage: Storage;

  constructor(storage: Storage) {
    this.storage = storage;
  }

  /** What can be recovered here: work on the same file, or on anything if this drawing has no name. */
  get backups(): Backup[] {
    const { store, writer, saver } = this.storage;
    const own = saver.file;
    // Lines may have been added above a part since, or the part itself may have been changed.
    const isSamePart = ({ line, stamp }: Backup): boolean =>
      own?.isAt(line) || (line !== undefined && stamp === own?.fingerprint);
    const belongs = (backup: Backup): boolean =>
      !own || (backup.file !== undefined && own.is(backup.file) && isSamePart(backup));
    return store.list(writer.path).filter((backup) => belongs(backup) && backup.path !== saver.recovered?.path);
  }

  offer(): void {
    const { backups } = this;
    const { messenger } = this.storage;
    const [newest] = backups;
    if (!newest) {
      messenger.tell("There is no lost work to recover.");
      return;
    }
    const preview = new SpriteView(previewOf(newest), { constraint: { max: PREVIEW.width } });
    preview.measure = (): Size => PREVIEW;
    const onSelect = (index: number): void => {
      preview.sprite = previewOf(backups[index] as Backup);
    };
    const list = new List(backups.map(describe), { action: "Recover", constraint: { min: 20 }, onSelect });
    const onClose = (answer: string | undefined): void => {
      const chosen = backups[list.selected] as Backup;
      if (answer === "Recover") this.recover(chosen);
      if (answer === "Delete") this.confirmDelete(chosen);
    };
    messenger.open(
      new Dialog({
        title: newest.wasPrinted ? "Recover" : "Unsaved work was found",
        body: new Stack([list, preview], { direction: "horizontal", gap: 1, constraint: { min: 1 } }),
        buttons: ["Recover", "Delete", "Later"],
        maxWidth: 70,
        onClose,
      }),
    );
  }

  /** Neither `d` again nor Enter answers this, since the first `d` may have been meant for the brush. */
  private confirmDelete(backup: Backup): void {
    const { store, messenger } = this.storage;
    const onClose = (answer: string | undefined): void => {
      if (answer === "Yes, delete it") store.removeWithOlder(backup);
      if (this.backups.length > 0) this.offer();
    };
    const body = `${describe(backup)}. This cannot be undone.`;
    messenger.open(new Dialog({ title: "Delete this work?", body, buttons: ["Keep it", "Yes, delete it"], onClose }));
  }

  /** One undo takes back all of it: the frames, the file that they belong to, and the claim on the backup. */
  private recover(backup: Backup): void {
    const { store, writer, editor, saver, messenger } = this.storage;
    const { document } = editor;
    const sprite = readBackup(backup);
    // Work on a part of a file goes back to the very lines that it was, which may be more than are open now.
    const isOpen =
      saver.file &&
      (backup.line === undefined || backup.stamp === saver.file.fingerprint) &&
      backup.prefix === saver.file.prefix;
    const opened = isOpen ? { file: saver.file, source: document.source } : openFileOf(backup);
    const source = sprite.pixels ? withCanvas(opened.source, sprite.pixels) : opened.source;
    let other = { ...opened, source, recovered: backup as Backup | undefined };
    const swap = (): void => {
      const { file, source, recovered } = other;
      other = { file: saver.file, source: document.source, recovered: saver.recovered };
      saver.file = file;
      document.source = source;
      saver.recovered = recovered;
    };
    editor.finish();
    const { frames, script } = recoveredFrames(backup.path, sprite);
    document.index = 0;
    document.replaceFrames(frames, script ?? document.script, { bytes: 0, undo: swap, redo: swap });
    if (sprite.pixels) editor.usePixels(true);
    store.removeOlder(backup);
    messenger.tell("Recovered.");
    writer.flush();
  }
}

/** The file that a backup belongs to. If that no longer opens, the work is still recovered, and a save asks first. */
function openFileOf({ file: path, line, prefix, stamp, options, header }: Backup): {
  file?: DrawingFile;
  source?: Sprite;
} {
  const open = (name: string): OpenedFile =>
    line === undefined ? openFile(name, options) : RegionFile.reopen(name, { line, prefix, stamp }, options);
  const opened = path === undefined ? undefined : attempt(() => open(path));
  return {
    // A part whose place is gone must never be saved over the whole file.
    file:
      opened?.file ??
      (path === undefined || line !== undefined
        ? undefined
        : isScriptName(path)
          ? new ScriptFile(path)
          : new DrawingFile(path)),
    source: opened?.sprite ?? (header === undefined ? undefined : attempt(() => parseSprite(header))),
  };
}
