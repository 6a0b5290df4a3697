import { createHash } from "node:crypto";
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, extname, resolve } from "node:path";
import { InputError, locate } from "../../base/errors.js";
import { harmToBlocks } from "../../embedded/guard.js";
import { HostFile } from "../../embedded/host-file.js";
import { artLimit, readBytes } from "../../files/read-file.js";
import { attempt, isFolder } from "../../files/system.js";
import { writeAtomic } from "../../files/write-file.js";
import type { Grid } from "../../grid/grid.js";
import { formatStyle } from "../../grid/style.js";
import { STAR_COLORS } from "../../primitives/figures/figure.js";
import type { Feature } from "../../sprites/formats/format.js";
import { openImage } from "../../sprites/formats/image/images.js";
import type { OpenedImage } from "../../sprites/formats/image/resave.js";
import { rowKeys } from "../../sprites/formats/rows/row-keys.js";
import { type ReadOptions, Source } from "../../sprites/formats/source.js";
import { formatOfFile, PLAIN_TEXT, recognize, type WritableFormat } from "../../sprites/formats/table.js";
import { loadSprite, readSource } from "../../sprites/read.js";
import { type Rewrite, rewrite, rewriteImage, targetOf, writeAnew } from "../../sprites/rewrite.js";
import type { Sprite } from "../../sprites/sprite.js";
import type { Document } from "../model/document.js";

/** What a save would write, and what it would lose: `losses` are whole sentences. */
export interface SavePlan {
  readonly bytes: Uint8Array;
  readonly losses: readonly string[];
  /** The parts of the drawing that the file cannot hold, such as `colours`. */
  readonly lacking: readonly string[];
  /** Whether the file would open as the whole drawing. */
  readonly holdsDrawing: boolean;
}

const FRAMES = "more than one frame";

export const hashOf = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("base64");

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
    const isDefault =
      wanted.getChar(x, y) === "*" &&
      Object.values(STAR_COLORS).some((fg) => style === formatStyle({ fg })) &&
      !blueWasChosen;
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
  private isFolder = false;
  protected format: WritableFormat;
  /** Every save is made from this, so that undoing all edits gives these bytes back. */
  protected original: Source | undefined;
  /** In place of `original`, for an image. */
  private image: OpenedImage | undefined;
  /** An image that is to show the drawing as the screen does, rather than hold its pixels. */
  private isPicture = false;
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
      const source = new Source(readBytes(path, artLimit), path, { ...options, toEdit: true });
      file.fingerprint = hashOf(source.bytes);
      if (source.bytes.length === 0 && file.isImage) return { file };
      file.image = openImage(source, recognize(source));
      file.original = file.image ? undefined : source;
      file.format = targetOf(source);
      return { file, sprite: file.image?.sprite ?? readSource(source) };
    });
  }

  /** What to call it on the screen. */
  get name(): string {
    return basename(this.path);
  }

  /** The line that the drawing begins at, if it is only a part of the file. */
  get line(): number | undefined {
    return undefined;
  }

  /** What stands before each of its rows, if it is only a part of the file. */
  get prefix(): string | undefined {
    return undefined;
  }

  /** Whether work that began at this line of the file, or on all of it, was on this drawing. */
  isAt(line: number | undefined): boolean {
    return line === undefined;
  }

  /** Whether it is only an export, which cannot be opened again. */
  get isExport(): boolean {
    return this.format.read === undefined || this.isPicture;
  }

  get isImage(): boolean {
    return this.format.open !== undefined;
  }

  /** Whether what was opened cannot be written, as a folder of frames, a JPEG or an XBin file cannot. */
  get needsNewName(): boolean {
    const own = this.image?.format ?? (this.original && recognize(this.original));
    return this.isFolder || (own !== undefined && !own.write && !own.edit && own.extensions.length > 0);
  }

  /** The same image file, as an export. */
  asPicture(): DrawingFile {
    const picture = new DrawingFile(this.path);
    picture.isPicture = true;
    return picture;
  }

  get options(): ReadOptions | undefined {
    return (this.image?.source ?? this.original)?.options;
  }

  get isAsWeLeftIt(): boolean {
    return this.fingerprint !== "" && this.fingerprint === this.fingerprintNow();
  }

  protected fingerprintNow(): string {
    return fingerprintOf(this.path);
  }

  is(path: string): boolean {
    const real = (name: string): string => attempt(() => realpathSync(name)) ?? resolve(name);
    return real(path) === real(this.path);
  }

  /** Another file to save to. One that can be a copy of this one is, with its encoding, its tabs and all else. */
  saveAs(path: string): DrawingFile {
    const other = new DrawingFile(path);
    if (!this.original || other.isExport || other.isImage) return other;
    const own = recognize(this.original);
    const isSameKind = extname(path) === extname(this.path) && (formatOfFile(path) ?? this.format) === this.format;
    const holdsAsMuch = own.write !== undefined && own.holds.every((feature) => other.format.holds.includes(feature));
    if (isSameKind) other.format = this.format;
    if (isSameKind || holdsAsMuch) other.original = this.original;
    return other;
  }

  /** Why writing would replace something that the user has not seen, if the drawing began from what had `fingerprint`. */
  conflict(fingerprint: string = this.fingerprint): string | undefined {
    const now = this.fingerprintNow();
    if (now === "" || now === fingerprint || fingerprint === statFingerprintOf(this.path)) return undefined;
    if (fingerprint === "") return "already exists";
    return `has changed on the disk since ${fingerprint === this.fingerprint ? "you opened it" : "this work was lost"}`;
  }

  /** Losses that were agreed to are left out. */
  plan(sprite: Sprite, blueWasChosen: boolean, { script }: Document): SavePlan {
    const { format, path, original } = this;
    const { bytes, held, losses, lacking: unheld = [] } = this.rewritten(sprite);
    const lacks = (feature: Feature): boolean => !this.isExport && !format.holds.includes(feature);
    const losesColor = held.frames.some(({ grid }, index) =>
      lacksColor(sprite.frames[index]?.grid ?? grid, grid, blueWasChosen),
    );
    const namesAnImage = path !== original?.file && format === PLAIN_TEXT && /\.(jpe?g|webp|pdf)$/i.test(path);
    const lacking = [
      losesColor && (lacks("colors") ? "colours" : "some of these colours"),
      ...unheld,
      lacks("frames") && sprite.frames.length > (this.isImage ? held.frames.length : 1) && FRAMES,
      lacks("header") && sprite.header !== undefined && "the @sprite header",
    ].filter((part) => part !== false);
    const faults = [
      namesAnImage && "Whatever its name says, it would be plain text; .png makes an image.",
      !this.isExport && bytes.length > artLimit(bytes) && "It would be too large to open again.",
    ].filter((fault) => fault !== false);
    const isNew = (loss: string): boolean => !this.accepted.has(loss);
    return {
      bytes,
      losses: [...losses, ...this.harmsOf(bytes), ...faults].filter(isNew),
      lacking: lacking.filter(isNew),
      holdsDrawing: !this.isExport && !script && lacking.length + faults.length === 0,
    };
  }

  /** A picture that is drawn on all of a Markdown or source file may run over a fence, or the end of a comment. */
  private harmsOf(bytes: Uint8Array): string[] {
    const { original } = this;
    const before = original?.file ? new HostFile(original.bytes, original.file, original.options) : undefined;
    const harm = before && attempt(() => harmToBlocks(before, before.withBytes(bytes)));
    return harm ? [harm] : [];
  }

  private rewritten(sprite: Sprite): Rewrite {
    const { format, original } = this;
    if (this.isImage && !this.isPicture) return rewriteImage(sprite, format, this.image);
    return original ? rewrite(original, sprite, format) : writeAnew(sprite, format);
  }

  /** Throws `InputError`, and then the old file is whole. */
  write({ bytes, losses, lacking }: SavePlan): void {
    this.fingerprint = this.store(bytes);
    this.wasWritten = true;
    // Frames are asked about every time, since each save would drop whole new drawings.
    for (const loss of [...losses, ...lacking]) if (loss !== FRAMES) this.accepted.add(loss);
  }

  /** Puts the drawing's bytes on the disk, and returns their fingerprint. */
  protected store(bytes: Uint8Array): string {
    writeAtomic(this.path, bytes);
    return hashOf(bytes);
  }
}
