// Copies of unsaved work, which outlive a playground that did not quit.
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { errorCode, withFile, writeAtomic } from "../sprites/files.js";
import { parseSprite } from "../sprites/read.js";
import { readTextFile } from "../sprites/read-file.js";
import type { Sprite } from "../sprites/sprite.js";
import { formatSprite } from "../sprites/write.js";
import type { DrawingFile } from "./drawing-file.js";

/** Work that a playground left behind. */
export interface Orphan {
  /** A sprite file, which any command can open. Beside it, `PATH.json` says what it was a drawing of. */
  readonly path: string;
  readonly time: Date;
  readonly file?: string | undefined;
  readonly stamp?: string | undefined;
}

const NAME = /^(\d+)-\d+\.sprite$/;

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

function aboutOf(path: string): Pick<Orphan, "file" | "stamp"> {
  try {
    const { file, stamp }: Record<string, unknown> = JSON.parse(readTextFile(`${path}.json`));
    return typeof file === "string" && typeof stamp === "string" ? { file, stamp } : {};
  } catch {
    // Without its note, the drawing is still worth offering, as an unnamed one.
    return {};
  }
}

/** What playgrounds that no longer run have left in `folder`, the newest first. */
export function findOrphans(folder: string): Orphan[] {
  try {
    return (existsSync(folder) ? readdirSync(folder) : [])
      .filter((name) => NAME.test(name) && !isRunning(Number.parseInt(name, 10)))
      .map((name) => join(folder, name))
      .map((path) => ({ path, time: statSync(path).mtime, ...aboutOf(path) }))
      .sort((a, b) => Number(b.time) - Number(a.time));
  } catch {
    // A folder that cannot be read must not keep anyone from drawing.
    return [];
  }
}

export const readOrphan = ({ path }: Orphan): Sprite => parseSprite(readTextFile(path), { file: path });

export function discard({ path }: Pick<Orphan, "path">): void {
  withFile(path, "write", () => {
    for (const file of [path, `${path}.json`]) if (existsSync(file)) rmSync(file);
  });
}

/** This playground's own copy. */
export class Backup {
  readonly path: string;
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
    this.path = join(folder, `${process.pid}-${Date.now()}.sprite`);
  }

  /** Throws `InputError`. */
  write(sprite: Sprite, file: DrawingFile | undefined): void {
    withFile(this.folder, "write", () => mkdirSync(this.folder, { recursive: true, mode: 0o700 }));
    if (file)
      writeAtomic(`${this.path}.json`, JSON.stringify({ version: 1, file: resolve(file.path), stamp: file.stamp }));
    writeAtomic(this.path, formatSprite(sprite, "sprite"));
  }
}
