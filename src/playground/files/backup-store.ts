// Copies of unsaved work on the disk. Each is a sprite file, which any command can open, with a note and its objects beside it.
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import * as v from "valibot";
import { locate } from "../../base/errors.js";
import { makeUserFolder } from "../../files/folders.js";
import { attempt, withFile } from "../../files/system.js";
import { writeAtomic } from "../../files/write-file.js";
import { isSpriteFile, readSpriteFile } from "../../sprites/formats/sprite-file/read.js";
import { parseSprite } from "../../sprites/read.js";
import type { Sprite } from "../../sprites/sprite.js";
import { identityOf } from "./process-identity.js";

const NOTE = v.partial(
  v.object({
    /** The file that it is a drawing of, the fingerprint of that when it was opened, and how it was read. */
    file: v.string(),
    stamp: v.string(),
    /** What a drawing without a file was for. */
    title: v.string(),
    /** Where it begins, if it is only a part of that file, and what stands before its rows. Release 1.1 kept no prefix. */
    line: v.number(),
    prefix: v.string(),
    options: v.partial(
      v.object({
        encoding: v.string(),
        width: v.number(),
        fastfetch: v.boolean(),
        sheet: v.object({ width: v.number(), height: v.number() }),
      }),
    ),
    /** The drawing's own `@sprite` header, with one empty frame. */
    header: v.string(),
    /** The playground that wrote it. */
    process: v.string(),
    /** The name of the backup that this work was recovered from, which stays until the work is saved. */
    replaces: v.string(),
  }),
);

/** What a backup is a drawing of. */
export type Note = v.InferOutput<typeof NOTE>;

export interface Backup extends Note {
  readonly path: string;
  readonly time: Date;
  /** Whether its playground quit in good order and printed it, so that it is not lost work. */
  readonly wasPrinted: boolean;
}

const NAME = /^\d+-\d+\.sprite$/;
const PRINTED_KEPT = 20;
const DAY_MS = 86_400_000;
const PRIVATE = 0o700;

const noteFileOf = (path: string): string => `${path}.json`;
export const objectsFileOf = (path: string): string => `${path}.objects`;
const namesIn = (folder: string): string[] => attempt(() => readdirSync(folder)) ?? [];

/** Without its note, a drawing is still worth offering, as an unnamed one. */
function readNote(path: string): Note {
  return attempt(() => v.parse(NOTE, JSON.parse(readFileSync(noteFileOf(path), "utf8")))) ?? {};
}

function backupsIn(folder: string, wasPrinted: boolean): Backup[] {
  const paths = namesIn(folder).flatMap((name) => (NAME.test(name) ? [join(folder, name)] : []));
  const backups = paths.flatMap(
    (path) => attempt(() => ({ ...readNote(path), path, time: statSync(path).mtime, wasPrinted })) ?? [],
  );
  return backups.sort((a, b) => Number(b.time) - Number(a.time) || (a.path < b.path ? 1 : -1));
}

/** Where it cannot be told, the work counts as lost: offering it twice is better than hiding it. */
function isInUse(backup: Backup): boolean {
  const pid = Number.parseInt(basename(backup.path), 10);
  if (backup.wasPrinted || pid === process.pid) return false;
  return backup.process !== undefined && backup.process === identityOf(pid);
}

/** A backup may be larger than a user's file may be. Throws `InputError`. */
export function readBackup({ path }: Backup): Sprite {
  const text = withFile(path, "read", () => readFileSync(path, "utf8"));
  return locate({ file: path }, () => (isSpriteFile(text) ? readSpriteFile(text).sprite : parseSprite(text)));
}

/** Names are made of the time, and this keeps two in one millisecond apart. */
let lastNumber = 0;

/** The folders `recovery`, for work that was not saved, and `printed`, for the last drawings without a name. */
export class BackupStore {
  private readonly recovery: string;
  private readonly printed: string;

  constructor(dataFolder: string) {
    this.recovery = join(dataFolder, "recovery");
    this.printed = join(dataFolder, "printed");
  }

  /** What other playgrounds have left: lost work, then printed drawings, the newest of each first. */
  list(ownPath?: string): Backup[] {
    const all = this.all().filter(({ path }) => path !== ownPath);
    const replaced = new Set(all.map(({ replaces }) => replaces));
    return all.filter((backup) => !replaced.has(basename(backup.path)) && !isInUse(backup));
  }

  /** Writes the note of a new backup, and returns the path for its sprite. Throws `InputError`. */
  begin(note: Note): string {
    lastNumber = Math.max(lastNumber + 1, Date.now());
    const path = join(this.recovery, `${process.pid}-${lastNumber}.sprite`);
    withFile(this.recovery, "write", () => makeUserFolder(this.recovery, PRIVATE));
    this.sweep();
    const text = JSON.stringify({ version: 1, ...note, process: identityOf(process.pid) });
    writeAtomic(noteFileOf(path), text, { ownedLikeFolder: true });
    return path;
  }

  /** Keeps the objects of a backup, or says that it has none. Throws `InputError`. */
  keepObjects(path: string, text: string | undefined): void {
    if (text === undefined) attempt(() => rmSync(objectsFileOf(path)));
    else writeAtomic(objectsFileOf(path), text, { ownedLikeFolder: true });
  }

  /** A backup that cannot be removed is offered again, which does no harm. */
  remove(path: string): void {
    for (const file of [path, noteFileOf(path), objectsFileOf(path)]) attempt(() => rmSync(file));
  }

  /** Removes a backup whose work was saved or given up, and the one that the work was recovered from. */
  removeWithOlder(backup: Backup): void {
    this.removeOlder(backup);
    this.remove(backup.path);
  }

  removeOlder({ replaces }: Note): void {
    const older = this.all().find(({ path }) => basename(path) === replaces);
    if (older) this.remove(older.path);
  }

  /** Moves a backup among the printed drawings, and drops the oldest of those. If that fails, it stays lost work. */
  markPrinted(path: string): void {
    attempt(() => {
      makeUserFolder(this.printed, PRIVATE);
      for (const file of [path, noteFileOf(path), objectsFileOf(path)].filter(existsSync))
        renameSync(file, join(this.printed, basename(file)));
    });
    for (const old of backupsIn(this.printed, true).slice(PRINTED_KEPT)) this.remove(old.path);
  }

  private all(): Backup[] {
    return [...backupsIn(this.recovery, false), ...backupsIn(this.printed, true)];
  }

  /** Removes what killed playgrounds left half-written: temporary files, and notes without a sprite. */
  private sweep(): void {
    const names = new Set(namesIn(this.recovery));
    for (const name of names) {
      const isStray = name.endsWith(".tmp") || (/\.sprite\.\w+$/.test(name) && !names.has(name.replace(/\.\w+$/, "")));
      const path = join(this.recovery, name);
      const age = isStray ? attempt(() => Date.now() - statSync(path).mtimeMs) : undefined;
      if (age !== undefined && age > DAY_MS) attempt(() => rmSync(path));
    }
  }
}
