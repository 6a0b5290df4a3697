import { withFile } from "../../files/system.js";
import { Replacement } from "../../files/write-file.js";
import type { Snapshot } from "./snapshot.js";

/** The writing of one backup, in steps that are each too short to hold up a key. */
export class BackupJob {
  readonly path: string;
  readonly snapshot: Snapshot;
  /** While `syncing`, the disk has the text and `step` has nothing to do. */
  state: "writing" | "syncing" | "synced" | "done" = "writing";
  private readonly pieces: Generator<string, string>;
  private readonly file: Replacement;
  private readonly wake: () => void;
  private steps = 0;
  private isAbandoned = false;

  /** `wake` is called when `step` has work again after a wait. This and each method throw `InputError`. */
  constructor(path: string, snapshot: Snapshot, wake: () => void) {
    this.path = path;
    this.snapshot = snapshot;
    this.pieces = snapshot.pieces();
    this.wake = wake;
    this.file = withFile(path, "write", () => new Replacement(path, { ownedLikeFolder: true }));
  }

  /** With `mayWait`, a large file goes to the disk off the main thread. */
  step(mayWait: boolean): void {
    withFile(this.path, "write", () => {
      if (this.state === "synced") this.commit();
      if (this.state !== "writing") return;
      const { value, done } = this.pieces.next();
      this.file.write(value);
      if (!done) this.steps++;
      else if (mayWait && this.steps > 0) this.syncInBackground();
      else this.commit();
    });
  }

  /** Leaves the backup before this one in its place. */
  abandon(): void {
    this.isAbandoned = true;
    this.file.close();
  }

  private syncInBackground(): void {
    this.state = "syncing";
    this.file.flushInBackground(() => {
      this.state = "synced";
      if (!this.isAbandoned) this.wake();
    });
  }

  private commit(): void {
    this.file.commit();
    this.file.close();
    this.state = "done";
  }
}
