import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { InputError } from "../../base/errors.js";
import { attempt } from "../../files/system.js";
import type { Messenger } from "../messenger.js";
import type { Editor } from "../model/editor.js";
import { BackupJob } from "./backup-job.js";
import { objectsToKeep } from "./backup-objects.js";
import type { BackupStore, Note } from "./backup-store.js";
import type { Saver } from "./saver.js";
import { Snapshot } from "./snapshot.js";

/** From a change to its backup, and from a backup that failed to the next try. */
const DELAY_MS = 1000;
const RETRY_MS = 3000;

/** A backup's place on the disk, and its note as text. */
interface Slot {
  readonly path: string;
  readonly note: string;
}

/** Backs up unsaved work a moment after each change. */
export class BackupWriter {
  /** Why the latest backup failed. */
  failure: string | undefined;
  /** What the drawing is for, to list it by if it has no file. */
  title: string | undefined;
  private readonly store: BackupStore;
  private readonly editor: Editor;
  private readonly saver: Saver;
  private readonly messenger: Messenger;
  /** The backup that is whole, and the one that is being written. They differ only when the note has changed. */
  private written: Slot | undefined;
  private next: Slot | undefined;
  private job: BackupJob | undefined;
  private dueAt = Infinity;
  private seen: readonly unknown[] = [];

  constructor(store: BackupStore, editor: Editor, saver: Saver, messenger: Messenger) {
    this.store = store;
    this.editor = editor;
    this.saver = saver;
    this.messenger = messenger;
    editor.document.beforeChange = (grid, top, bottom): void => this.job?.snapshot.preserve(grid, top, bottom);
  }

  /** Where the backup is, if there is one. */
  get path(): string | undefined {
    return this.written?.path;
  }

  get deadline(): number {
    if (!this.job) return this.dueAt;
    return this.job.state === "syncing" ? Infinity : 0;
  }

  tick(now: number): void {
    this.notice(now);
    if (!this.saver.unsaved) this.remove();
    else if (this.job || now >= this.dueAt) this.work(now, true);
  }

  /** Brings the backup up to date at once. Returns whether all work is safe. */
  flush(): boolean {
    this.notice(0);
    if (this.written && !existsSync(this.written.path)) {
      this.next = undefined;
      this.dueAt = 0;
    }
    if (!this.saver.unsaved) this.remove();
    else if (this.job || this.dueAt !== Infinity) {
      this.abandonJob();
      do this.work(0, false);
      while (this.job);
    }
    return this.failure === undefined;
  }

  /** The work was saved or given up. */
  remove(): void {
    this.abandonJob();
    for (const slot of [this.written, this.next]) if (slot) this.store.remove(slot.path);
    this.written = undefined;
    this.next = undefined;
    this.failure = undefined;
    this.dueAt = Infinity;
  }

  private notice(now: number): void {
    const { document, floating, brush } = this.editor;
    const { file, recovered, unsaved } = this.saver;
    const marks = [document.revision, floating, floating && brush, unsaved, file, recovered];
    if (marks.some((mark, index) => mark !== this.seen[index])) this.dueAt = Math.min(this.dueAt, now + DELAY_MS);
    this.seen = marks;
  }

  private work(now: number, mayWait: boolean): void {
    try {
      this.job ??= this.startJob();
      this.job.step(mayWait);
      if (this.job.state === "done") this.finishJob(this.job);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.abandonJob();
      // The folder itself may be what is gone, so the next try begins afresh.
      if (this.next && this.next !== this.written) this.store.remove(this.next.path);
      this.next = undefined;
      if (this.failure === undefined) this.messenger.tell(`No backup of unsaved work: ${error.reason}`);
      this.failure = error.reason;
      this.dueAt = now + RETRY_MS;
    }
  }

  /** A new note gets a new backup, so that no crash can pair a picture with the file of another. */
  private startJob(): BackupJob {
    const note = this.note();
    const text = JSON.stringify(note);
    if (this.next?.note !== text) this.next = { path: this.store.begin(note), note: text };
    this.dueAt = Infinity;
    this.store.keepObjects(this.next.path, objectsToKeep(this.editor, this.saver.file?.path));
    return new BackupJob(this.next.path, new Snapshot(this.editor), () => this.messenger.redraw());
  }

  private finishJob({ snapshot }: BackupJob): void {
    const { written, next, dueAt } = this;
    if (written && written !== next) this.store.remove(written.path);
    if (this.failure !== undefined) this.messenger.tell("Unsaved work is backed up again.");
    this.written = next;
    this.job = undefined;
    this.failure = undefined;
    // A blank drawing is worth keeping only as a change to a file.
    if (!snapshot.hasInk && !this.saver.file) this.remove();
    this.dueAt = dueAt;
  }

  private abandonJob(): void {
    attempt(() => this.job?.abandon());
    this.job = undefined;
  }

  private note(): Note {
    const { file, recovered } = this.saver;
    const header = this.editor.document.source?.header;
    return {
      ...(file && {
        file: resolve(file.path),
        stamp: recovered?.stamp ?? file.fingerprint,
        line: file.line,
        prefix: file.prefix,
        options: file.options,
      }),
      title: this.title,
      header: header && [...header.opening, ...header.lines, `${header.marker} frame\n`].join("\n"),
      replaces: recovered && basename(recovered.path),
    };
  }
}
