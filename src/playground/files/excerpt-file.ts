import { existsSync } from "node:fs";
import { basename } from "node:path";
import { locate } from "../../base/errors.js";
import { readBytes } from "../../files/read-file.js";
import { attempt } from "../../files/system.js";
import { type Change, type Excerpt, excerptAt, excerptsOf, withChanges } from "../../sprites/excerpt.js";
import { type ReadOptions, Source } from "../../sprites/formats/source.js";
import { readSource } from "../../sprites/read.js";
import { targetOf } from "../../sprites/rewrite.js";
import type { Sprite } from "../../sprites/sprite.js";
import { DrawingFile, hashOf, type SavePlan } from "./drawing-file.js";

const fingerprintOf = (lines: readonly string[]): string => hashOf(Buffer.from(lines.join("\n")));

/** A drawing that is a part of a text file. The rest of the file may be edited elsewhere in the meantime. */
export class ExcerptFile extends DrawingFile {
  private readonly excerpt: Excerpt;
  /** The file as we last saw it, and the lines of it that are ours. */
  private host: Source;
  private own: Change;
  private planned: { readonly plan: SavePlan; readonly own: Change } | undefined;

  private constructor(path: string, host: Source, excerpt: Excerpt) {
    super(path);
    const { start, end } = excerpt.block;
    this.excerpt = excerpt;
    this.host = host;
    this.own = { start, end, lines: excerpt.lines };
    this.original = excerpt.source;
    this.format = targetOf(this.original);
    this.fingerprint = fingerprintOf(excerpt.lines);
  }

  /** Opens the part that has a line, or the part that had this fingerprint wherever it is now. Throws `InputError`. */
  static openAt(
    path: string,
    line: number,
    options: ReadOptions = {},
    fingerprint?: string,
  ): { file: DrawingFile; sprite: Sprite } {
    return locate({ file: path }, () => {
      const host = new Source(existsSync(path) ? readBytes(path) : new Uint8Array(), path, options);
      const known =
        fingerprint === undefined
          ? undefined
          : excerptsOf(host).find(({ lines }) => fingerprintOf(lines) === fingerprint);
      const file = new ExcerptFile(path, host, known ?? excerptAt(host, line));
      return { file, sprite: readSource(file.original as Source) };
    });
  }

  override get line(): number {
    return this.own.start + 1;
  }

  override get name(): string {
    return `${basename(this.path)}:${this.line}`;
  }

  override get options(): ReadOptions {
    return this.host.options;
  }

  /** Finds our lines in the file as it is now, and returns whether they are there, and only once or where they were. */
  private follow(): boolean {
    const now = attempt(() => new Source(readBytes(this.path), this.path, this.host.options));
    const lines = now && attempt(() => now.lines);
    if (!now || !lines) return false;
    if (now.bytes.equals(this.host.bytes)) return true;
    // The lines round them tell an empty block, and a block that has grown, from what only looks like it.
    const { start, end } = this.own;
    const wanted = this.host.lines.slice(Math.max(0, start - 1), end + 1);
    const places = lines.flatMap((_, index) =>
      wanted.every((line, offset) => lines[index + offset] === line) ? index + Math.min(start, 1) : [],
    );
    const [place] = places.length > 1 ? places.filter((index) => index === start) : places;
    if (place === undefined || wanted.length === 0) return false;
    this.host = now;
    this.own = { ...this.own, start: place, end: place + end - start };
    return true;
  }

  protected override fingerprintNow(): string {
    return this.follow() ? fingerprintOf(this.own.lines) : super.fingerprintNow();
  }

  override plan(sprite: Sprite, blueWasChosen: boolean): SavePlan {
    this.follow();
    const picture = super.plan(sprite, blueWasChosen);
    const lines = locate({ file: this.path }, () => this.excerpt.linesFor(picture.bytes));
    const { bytes, losses } = withChanges(this.host, [{ ...this.own, lines }]);
    const plan = { ...picture, bytes, losses: [...picture.losses, ...losses] };
    this.planned = { plan, own: { start: this.own.start, end: this.own.start + lines.length, lines } };
    return plan;
  }

  override write(plan: SavePlan): void {
    super.write(plan);
    this.host = new Source(plan.bytes, this.path, this.host.options);
    this.own = this.planned?.own ?? this.own;
    this.fingerprint = fingerprintOf(this.own.lines);
  }
}
