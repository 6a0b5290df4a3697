import { createHash } from "node:crypto";
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { extname, resolve } from "node:path";
import { InputError, locate } from "../../base/errors.js";
import { readBytes } from "../../files/read-file.js";
import { attempt, isFolder } from "../../files/system.js";
import { writeAtomic } from "../../files/write-file.js";
import type { Grid } from "../../grid/grid.js";
import { formatStyle } from "../../grid/style.js";
import { STAR_COLOR } from "../../primitives/figure.js";
import type { Feature } from "../../sprites/formats/format.js";
import { rowKeys } from "../../sprites/formats/rows/rewrite-rows.js";
import { type ReadOptions, Source } from "../../sprites/formats/source.js";
import type { WritableFormat } from "../../sprites/formats/table.js";
import { formatOfFile, PLAIN_TEXT } from "../../sprites/formats/table.js";
import { SPRITE_LIMITS } from "../../sprites/limits.js";
import { loadSprite, readSource } from "../../sprites/read.js";
import { rewrite, targetOf, writeAnew } from "../../sprites/rewrite.js";
import type { Sprite } from "../../sprites/sprite.js";

/** What a save would write, and what it would lose, in sentences. */
export interface SavePlan {
  readonly bytes: Uint8Array;
  readonly losses: readonly string[];
  /** Whether the file would open as the whole drawing. */
  readonly holdsDrawing: boolean;
}

const LOSES_FRAMES = "This file cannot hold more than one frame; a .sprite file can.";

const hashOf = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("base64");

/** Text that differs whenever a file's content does; empty if there is no file. */
function fingerprintOf(path: string): string {
  if (!existsSync(path)) return "";
  return attempt(() => (statSync(path).isFile() ? hashOf(readFileSync(path)) : undefined)) ?? "unreadable";
}

/** The fingerprint in the backups of version 1.0. */
function statFingerprintOf(path: string): string | undefined {
  const stats = attempt(() => statSync(path));
  return stats && [stats.ino, stats.size, stats.mtimeMs].join();
}

/** Whether `held` lacks a style of `wanted`. The blue that `*` has when no colour was chosen does not count. */
function lacksColor(wanted: Grid, held: Grid, blueWasChosen: boolean): boolean {
  const heldRows = rowKeys(held, true);
  const lacksAt = (x: number, y: number): boolean => {
    if (wanted.isBlank(x, y)) return false;
    const style = formatStyle(wanted.getStyle(x, y));
    const isDefault = wanted.getChar(x, y) === "*" && style === formatStyle({ fg: STAR_COLOR }) && !blueWasChosen;
    return style !== "default" && !isDefault && style !== formatStyle(held.getStyle(x, y));
  };
  const columns = Array.from({ length: wanted.width }, (_, x) => x);
  return rowKeys(wanted, true).some((row, y) => row !== heldRows[y] && columns.some((x) => lacksAt(x, y)));
}

/** A file that a drawing is saved to. */
export class DrawingFile {
  readonly path: string;
  /** What was on the disk when we last read or wrote it. Empty if we did neither: any file there is someone else's. */
  fingerprint = "";
  /** Whether a save has gone to it. */
  wasWritten = false;
  isFolder = false;
  private format: WritableFormat;
  /** Every save is made from this, so that undoing all edits gives these bytes back. */
  private original: Source | undefined;
  /** The losses that the user has agreed to. */
  private readonly accepted = new Set<string>();

  constructor(path: string) {
    this.path = path;
    this.format = formatOfFile(path) ?? PLAIN_TEXT;
  }

  /** Reads a file to edit; `sprite` is undefined for one that is not there yet. Throws `InputError`. */
  static open(path: string, options: ReadOptions = {}): { file: DrawingFile; sprite?: Sprite } {
    const file = new DrawingFile(path);
    if (!existsSync(path)) return { file };
    file.isFolder = isFolder(path);
    if (file.isFolder) return { file, sprite: loadSprite(path, options) };
    if (file.isExport) {
      const reason = "this is an export, which cannot be edited; open the .sprite or .txt that it was made from";
      throw new InputError(reason, { file: path });
    }
    return locate({ file: path }, () => {
      const source = new Source(readBytes(path), path, options);
      file.original = source;
      file.format = targetOf(source);
      file.fingerprint = hashOf(source.bytes);
      return { file, sprite: readSource(source) };
    });
  }

  /** Whether it is only an export, which cannot be opened again. */
  get isExport(): boolean {
    return this.format.read === undefined;
  }

  get options(): ReadOptions | undefined {
    return this.original?.options;
  }

  get isAsWeLeftIt(): boolean {
    return this.fingerprint !== "" && this.fingerprint === fingerprintOf(this.path);
  }

  is(path: string): boolean {
    const real = (name: string): string => attempt(() => realpathSync(name)) ?? resolve(name);
    return real(path) === real(this.path);
  }

  /** Another file to save to. One of the same kind is a copy of this one, with its encoding and all else. */
  saveAs(path: string): DrawingFile {
    const other = new DrawingFile(path);
    const isSameKind = extname(path) === extname(this.path) && (formatOfFile(path) ?? this.format) === this.format;
    if (!isSameKind || !this.original) return other;
    other.original = this.original;
    other.format = this.format;
    return other;
  }

  /** Why writing would replace something that the user has not seen, if the drawing began from what had `fingerprint`. */
  conflict(fingerprint: string = this.fingerprint): string | undefined {
    const now = fingerprintOf(this.path);
    if (now === "" || now === fingerprint || fingerprint === statFingerprintOf(this.path)) return undefined;
    return fingerprint === "" ? "already exists" : "has changed on the disk since you opened it";
  }

  /** Losses that were agreed to are left out. */
  plan(sprite: Sprite, blueWasChosen: boolean): SavePlan {
    const { format, path, original } = this;
    const { bytes, held, losses } = original ? rewrite(original, sprite, format) : writeAnew(sprite, format);
    const lacks = (feature: Feature): boolean => !this.isExport && !format.holds.includes(feature);
    const losesColor = held.frames.some(({ grid }, index) =>
      lacksColor(sprite.frames[index]?.grid ?? grid, grid, blueWasChosen),
    );
    const namesAnImage = !original && format === PLAIN_TEXT && /\.(png|jpe?g|gif|webp|pdf)$/i.test(path);
    const shortfalls = [
      namesAnImage && "Whatever its name says, it would be plain text; .svg makes an image.",
      losesColor && `This file cannot hold ${lacks("colors") ? "" : "some of these "}colours; a .sprite file can.`,
      lacks("frames") && sprite.frames.length > 1 && LOSES_FRAMES,
      lacks("header") && sprite.header !== undefined && "This file cannot hold the @sprite header; a .sprite file can.",
      !this.isExport && bytes.length > SPRITE_LIMITS.bytes && "It would be too large to open again.",
    ].filter((shortfall) => shortfall !== false);
    return {
      bytes,
      losses: [...losses, ...shortfalls].filter((loss) => !this.accepted.has(loss)),
      holdsDrawing: !this.isExport && shortfalls.length === 0,
    };
  }

  /** Throws `InputError`, and then the old file is whole. */
  write({ bytes, losses }: SavePlan): void {
    writeAtomic(this.path, bytes);
    this.fingerprint = hashOf(bytes);
    this.wasWritten = true;
    // Frames are asked about every time, since each save would drop whole new drawings.
    for (const loss of losses) if (loss !== LOSES_FRAMES) this.accepted.add(loss);
  }
}
