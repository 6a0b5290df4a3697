// write-file-atomic 7 and atomically 2 both ignore a short write: under `ulimit -f`, as on a disk that fills up, they
// rename a truncated file over the good one and report success.
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { attempt, errorCode, isRunning, sleep, withFile } from "./system.js";

/** What Windows answers to a rename while any program has the file open. */
const BUSY_CODES = ["EPERM", "EACCES", "EBUSY"];
const RETRY_PAUSES_MS = [5, 10, 20, 40, 75, 150, 300, 400];

export interface WriteFileOptions {
  /** Gives a new file to the owner of its folder, so that `sudo` leaves nothing in a user's data that is not theirs. */
  readonly ownedLikeFolder?: boolean;
}

/** Renames, and tries again for a second if the file is in use. */
export function renameWithRetry(from: string, to: string): void {
  for (const pause of RETRY_PAUSES_MS) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!BUSY_CODES.includes(errorCode(error) ?? "")) throw error;
      sleep(pause);
    }
  }
  renameSync(from, to);
}

/** Where a path leads through its links, even if nothing is there yet. The caller has ruled out a circle. */
function followLinks(path: string): string {
  const link = attempt(() => readlinkSync(path));
  return link === undefined ? path : followLinks(resolve(realpathSync(dirname(path)), link));
}

/** Returns whether the open file now has that owner and group. Only root may give a file away. */
function setOwner(descriptor: number, { uid, gid }: Stats): boolean {
  const own = fstatSync(descriptor);
  if (own.uid === uid && own.gid === gid) return true;
  try {
    fchownSync(descriptor, uid, gid);
    return true;
  } catch {
    return false;
  }
}

function writeRange(descriptor: number, data: Uint8Array, from: number, to: number): void {
  for (let at = from; at < to; ) at += writeSync(descriptor, data, at, to - at, at);
}

/** Changes a file's content and nothing else. It grows first, so that a full disk fails before any old byte is gone. */
function overwrite(file: string, data: Uint8Array): void {
  const descriptor = openSync(file, "r+");
  const old = readFileSync(descriptor);
  try {
    writeRange(descriptor, data, old.length, data.length);
    writeRange(descriptor, data, 0, Math.min(old.length, data.length));
    ftruncateSync(descriptor, data.length);
    fsyncSync(descriptor);
  } catch (error) {
    ftruncateSync(descriptor, old.length);
    attempt(() => writeRange(descriptor, old, 0, old.length));
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

/** Removes the temporary files of one file that killed processes left. Their names begin with `stem`. */
function sweep(folder: string, stem: string): void {
  for (const name of attempt(() => readdirSync(folder)) ?? []) {
    const pid = name.startsWith(stem) ? /^(\d{1,9})\.tmp$/.exec(name.slice(stem.length))?.[1] : undefined;
    if (pid && (Number(pid) === process.pid || !isRunning(Number(pid)))) attempt(() => rmSync(join(folder, name)));
  }
}

/** The next content of a file. It is written beside the file, piece by piece, and takes its place once it is whole. */
export class Replacement {
  private readonly target: string;
  private temporary: string;
  private readonly descriptor: number;
  /** A rename would cut the file's hard links or change its owner, so the content is copied into it instead. */
  private readonly inPlace: boolean;
  private open = true;

  /** This and each method throw system errors, after which `close` leaves the old file as it was. */
  constructor(file: string, { ownedLikeFolder = false }: WriteFileOptions = {}) {
    const old = statSync(file, { throwIfNoEntry: false });
    if (old) accessSync(file, constants.W_OK);
    this.target = followLinks(file);
    const folder = dirname(this.target);
    const owner = old ?? (ownedLikeFolder ? statSync(folder) : undefined);
    const stem = `.${basename(this.target).slice(0, 48)}.`;
    this.temporary = join(folder, `${stem}${process.pid}.tmp`);
    sweep(folder, stem);
    this.descriptor = openSync(this.temporary, "wx", old ? 0o600 : 0o666);
    const hasOwner = owner === undefined || setOwner(this.descriptor, owner);
    this.inPlace = old !== undefined && (old.nlink > 1 || !hasOwner);
    // Some file systems have no modes, and refuse to set one.
    if (old) attempt(() => fchmodSync(this.descriptor, old.mode));
  }

  write(data: string | Uint8Array): void {
    writeFileSync(this.descriptor, data);
  }

  /** Waits for the disk off the main thread, so that `commit` is quick. `commit` reports any failure. */
  flushInBackground(done: () => void): void {
    fsync(this.descriptor, () => done());
  }

  /** `isWanted` is asked at the last moment, after the wait for the disk. Returns its answer. */
  commit(isWanted: () => boolean = () => true): boolean {
    fsyncSync(this.descriptor);
    this.closeDescriptor();
    if (!isWanted()) return false;
    if (this.inPlace) this.copyIn();
    else renameWithRetry(this.temporary, this.target);
    return true;
  }

  /** A crash in the middle of this leaves the only whole copy beside the file, under a name that is never swept. */
  private copyIn(): void {
    const whole = this.temporary.replace(/tmp$/, "saved");
    renameSync(this.temporary, whole);
    this.temporary = whole;
    overwrite(this.target, readFileSync(whole));
  }

  /** Cleans up, after a commit or instead of one. */
  close(): void {
    this.closeDescriptor();
    rmSync(this.temporary, { force: true });
  }

  private closeDescriptor(): void {
    if (!this.open) return;
    this.open = false;
    closeSync(this.descriptor);
  }
}

/** Replaces a file whole or not at all, keeping its mode, its owner and every link to it. Throws `InputError`. */
export function writeAtomic(file: string, data: string | Uint8Array, options: WriteFileOptions = {}): void {
  withFile(file, "write", () => {
    // A device or a pipe, such as /dev/stdout, must be written to rather than replaced.
    if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) return writeFileSync(file, data);
    const replacement = new Replacement(file, options);
    try {
      replacement.write(data);
      replacement.commit();
    } finally {
      replacement.close();
    }
  });
}
