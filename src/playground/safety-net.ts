import { existsSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "../primitives/errors.js";
import { loadSprite } from "../sprites/read.js";
import { Dialog } from "../ui/dialog.js";
import { List } from "../ui/widgets/list.js";
import { inkOf, toSprite } from "./document.js";
import { DrawingFile } from "./drawing-file.js";
import type { Editor } from "./editor.js";
import { Backup, discard, findOrphans, type Orphan, readOrphan } from "./recovery.js";
import type { Saver, Voice } from "./saver.js";

/** Milliseconds from a change to its backup. A picture that is slow to write waits longer, up to the second figure. */
const DELAY = { least: 1000, most: 4000 } as const;

const describe = ({ file, time }: Orphan): string =>
  `${file ? basename(file) : "A doodle"}, ${time.toDateString().slice(4, 10)} ${time.toTimeString().slice(0, 5)}`;

/** Backs up unsaved work a moment after each change, and offers back what an earlier playground left. */
export class SafetyNet {
  deadline = Infinity;
  /** What can be recovered here: work on the same file, or on anything if this drawing has no name. */
  orphans: Orphan[];
  private readonly editor: Editor;
  private readonly saver: Saver;
  private readonly voice: Voice;
  private readonly backup: Backup;
  private delay: number = DELAY.least;
  private seen: readonly unknown[];
  private failed = false;

  constructor(folder: string, editor: Editor, saver: Saver, voice: Voice) {
    this.editor = editor;
    this.saver = saver;
    this.voice = voice;
    this.backup = new Backup(folder);
    this.orphans = findOrphans(folder).filter(({ file }) => !saver.file || (file !== undefined && saver.file.is(file)));
    this.seen = this.marks;
  }

  /** What differs after any change that a backup should follow. */
  private get marks(): readonly unknown[] {
    const { document, floating, brush } = this.editor;
    return [document.revision, floating, floating && brush, this.saver.unsaved];
  }

  tick(now: number): void {
    this.notice(now);
    if (now < this.deadline) return;
    const start = performance.now();
    this.flush();
    this.delay = Math.min(DELAY.most, DELAY.least + 10 * (performance.now() - start));
  }

  private notice(now: number): void {
    const { marks, seen } = this;
    this.seen = marks;
    if (marks.some((mark, index) => mark !== seen[index])) this.deadline = Math.min(this.deadline, now + this.delay);
  }

  /** Writes the backup now, if one is due at all. Returns whether all work is safe. */
  flush(): boolean {
    this.notice(0);
    if (this.deadline === Infinity) return true;
    this.deadline = Infinity;
    try {
      const { frames, document } = this.editor;
      const worthKeeping = this.saver.unsaved && (this.saver.file !== undefined || inkOf(frames).width > 0);
      if (worthKeeping) this.backup.write(toSprite(frames, document.source, false), this.saver.file);
      else discard(this.backup);
      this.failed = false;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!this.failed) this.voice.tell(`No backup of unsaved work: ${error.reason}`);
      this.failed = true;
    }
    return !this.failed;
  }

  /** The user has quit, so the work is saved, printed or given up. */
  close(): void {
    this.deadline = Infinity;
    this.seen = this.marks;
    discard(this.backup);
  }

  offer(): void {
    const { orphans } = this;
    if (orphans.length === 0) {
      this.voice.tell("There is no lost work to recover.");
      return;
    }
    const list = new List(orphans.map(describe), { action: "Recover" });
    const onClose = (answer: string | undefined): void => {
      const orphan = orphans[list.selected] as Orphan;
      if (answer !== "Recover" && answer !== "Delete") return;
      if (answer === "Delete" || this.recover(orphan)) discard(orphan);
      this.orphans = orphans.filter((other) => other !== orphan);
    };
    this.voice.open(
      new Dialog({ title: "Unsaved work was found", body: list, buttons: ["Recover", "Delete", "Later"], onClose }),
    );
  }

  /** It takes the place of the frames, as a step that can be undone. Returns whether it is backed up anew. */
  private recover(orphan: Orphan): boolean {
    const { editor, saver } = this;
    const { file: path, stamp = "" } = orphan;
    const sprite = readOrphan(orphan);
    editor.settle();
    editor.document.replaceFrames(sprite);
    if (path !== undefined && !saver.file) {
      editor.document.source = existsSync(path) ? loadSprite(path) : undefined;
      saver.file = new DrawingFile(path, editor.document.source?.origin);
    }
    // If the file was saved again in the meantime, saving over it must ask.
    if (saver.file && path !== undefined) saver.file.stamp = stamp;
    this.voice.tell("Recovered.");
    return this.flush();
  }
}
