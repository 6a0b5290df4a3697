import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Grid } from "../primitives/grid.js";
import { writeAtomic } from "../sprites/files.js";
import { type Format, formatOfFile } from "../sprites/formats.js";
import type { Origin, Sprite } from "../sprites/sprite.js";
import { formatSprite } from "../sprites/write.js";
import { STAR_COLOR } from "./figure.js";

/** Formats that we read but do not write. */
const FOREIGN: Partial<Record<Origin["format"], string>> = {
  "ansi-art": "classic ANSI art",
  "3a": "3a",
  logo: "a logo with colour marks",
};

/** Text that differs after any save to a file; empty if there is none. */
function stampOf(path: string): string {
  const stats = existsSync(path) ? statSync(path) : undefined;
  return stats ? [stats.ino, stats.size, stats.mtimeMs].join() : "";
}

function formatFor(path: string, origin: Origin | undefined): Format {
  const byName = formatOfFile(path) ?? "text";
  if (!origin) return byName;
  if (origin.format === "plain") return byName === "sprite" || byName === "ansi" ? byName : "text";
  return origin.format === "sprite" || origin.format === "3a" || byName === "sprite" ? "sprite" : "ansi";
}

/** Whether any cell has a style, other than the blue that `*` has when no colour was chosen. */
function hasChosenColor(grid: Grid, blueWasChosen: boolean): boolean {
  for (let y = 0; y < grid.height; y++) {
    for (let x = 0; x < grid.width; x++) {
      if (grid.isBlank(x, y)) continue;
      const { fg, ...others } = grid.getStyle(x, y);
      const unasked = fg === undefined || (fg === STAR_COLOR && grid.getChar(x, y) === "*" && !blueWasChosen);
      if (!unasked || Object.keys(others).length > 0) return true;
    }
  }
  return false;
}

/** A file that a drawing is saved to, and what saving would lose. */
export class DrawingFile {
  readonly path: string;
  readonly format: Format;
  /** What was on the disk when we last read or wrote it. */
  stamp: string;
  private origin: Origin | undefined;
  /** The losses that the user has agreed to. */
  private accepted = "";

  /** `origin` is what was read from it; without one, any file that is there belongs to someone else. */
  constructor(path: string, origin?: Origin) {
    this.path = path;
    this.origin = origin;
    this.format = formatFor(path, origin);
    this.stamp = origin ? stampOf(path) : "";
  }

  /** Whether it is only an export, which cannot be opened again. */
  get isExport(): boolean {
    return this.format === "svg" || this.format === "html" || this.format === "cast";
  }

  get isFolder(): boolean {
    return this.origin?.format === "frames";
  }

  get isAsWeLeftIt(): boolean {
    return this.stamp !== "" && this.stamp === stampOf(this.path);
  }

  is(path: string): boolean {
    return resolve(path) === resolve(this.path);
  }

  /** Why writing would replace something that the user has not seen. */
  conflict(): string | undefined {
    const now = stampOf(this.path);
    if (now === this.stamp || now === "") return undefined;
    return this.stamp === "" ? "already exists" : "has changed on the disk since you opened it";
  }

  /** What this file cannot hold of a sprite, in a sentence; undefined if nothing, or if that was agreed to. */
  loss(
    sprite: Sprite,
    { blueWasChosen, isOnlyCopy }: { blueWasChosen: boolean; isOnlyCopy: boolean },
  ): string | undefined {
    const { format, origin } = this;
    const flat = format === "text" || format === "ansi";
    const lost = [
      format === "text" && hasChosenColor(sprite.frames[0].grid, blueWasChosen) && "colours",
      flat && sprite.frames.length > 1 && "more than one frame",
      flat && sprite.header && "the @sprite header",
    ].filter(Boolean);
    const was =
      origin && (FOREIGN[origin.format] ?? (origin.encoding === "utf-8" ? undefined : `in ${origin.encoding}`));
    const sentences = [
      this.isExport && isOnlyCopy && `A .${format} file cannot be opened again to edit; a .sprite file can.`,
      !origin &&
        this.stamp === "" &&
        /\.(png|jpe?g|gif|webp|pdf)$/i.test(this.path) &&
        "Whatever its name says, it would be plain text; .svg makes an image.",
      was && `It is ${was}, and would become UTF-8 ${format === "ansi" ? "text with colour escapes" : format}.`,
      lost.length > 0 &&
        `A file of ${format === "text" ? "plain text" : "colour escapes"} cannot hold ${lost.join(" or ")}; a .sprite file can.`,
    ].filter(Boolean);
    const loss = sentences.join(" ");
    return loss === "" || this.accepted.includes(loss) ? undefined : loss;
  }

  /** Throws `InputError`, and then the old file is whole. */
  write(sprite: Sprite, acceptedLoss = ""): void {
    writeAtomic(this.path, formatSprite(sprite, this.format));
    this.stamp = stampOf(this.path);
    this.origin = undefined;
    this.accepted += acceptedLoss;
  }
}
