import { basename } from "node:path";
import { locate } from "../../base/errors.js";
import { checkAllowed, regionsAt } from "../../embedded/choose.js";
import { follow } from "../../embedded/follow.js";
import { HostFile } from "../../embedded/host-file.js";
import { type LineRange, linesIn } from "../../embedded/passage.js";
import { fingerprintOfLines, type LostRegion, regionThatWas } from "../../embedded/refind.js";
import type { LineChange, Region } from "../../embedded/region.js";
import { bytesAt, bytesWith, writeBack } from "../../embedded/write-back.js";
import { attempt } from "../../files/system.js";
import type { ReadOptions } from "../../sprites/formats/source.js";
import { targetOf } from "../../sprites/rewrite.js";
import type { Sprite } from "../../sprites/sprite.js";
import { DrawingFile } from "./drawing-file.js";

/** A drawing that is a part of a text file. The rest of the file may be edited elsewhere in the meantime. */
export class RegionFile extends DrawingFile {
  /** As it was opened, which every save is made from. */
  private readonly region: Region;
  /** The file as we last read or wrote it, and the lines of it that are ours. */
  private host: HostFile;
  private own: LineRange;

  private constructor(path: string, host: HostFile, region: Region) {
    super(path);
    this.region = region;
    this.host = host;
    this.own = region;
    this.original = region.source;
    this.format = targetOf(region.source);
    this.fingerprint = fingerprintOfLines(region.lines);
  }

  private static of(
    path: string,
    options: ReadOptions,
    find: (host: HostFile) => Region,
  ): { file: DrawingFile; sprite: Sprite } {
    return locate({ file: path }, () => {
      const host = new HostFile(bytesAt(path), path, options);
      const region = find(host);
      checkAllowed(host, region, "edit", true);
      return { file: new RegionFile(path, host, region), sprite: region.sprite };
    });
  }

  /** Opens the diagram that a line names. Throws `InputError`. */
  static openAt(path: string, line: number, options: ReadOptions = {}): { file: DrawingFile; sprite: Sprite } {
    return RegionFile.of(path, options, (host) => regionsAt(host, line)[0]);
  }

  /** Opens the lines that lost work began from, wherever they are now. Throws `InputError`. */
  static reopen(path: string, lost: LostRegion, options: ReadOptions = {}): { file: DrawingFile; sprite: Sprite } {
    return RegionFile.of(path, options, (host) => regionThatWas(host, lost));
  }

  override get line(): number {
    return this.own.start + 1;
  }

  override get prefix(): string {
    return this.region.margins.prefix;
  }

  override get name(): string {
    return `${basename(this.path)}:${this.line}`;
  }

  override get options(): ReadOptions {
    return this.host.source.options;
  }

  override isAt(line: number | undefined): boolean {
    // Release 1.1 opened all of a comment, and so noted its first line.
    const { home, start } = this.region.passage;
    return line === this.line || (home !== undefined && line === start + 1);
  }

  protected override fingerprintNow(): string {
    const { host, own, path } = this;
    const isIntact = attempt(() => {
      const bytes = bytesAt(path);
      return host.source.bytes.equals(bytes) || follow(host, own, host.withBytes(bytes)) !== undefined;
    });
    return isIntact ? this.fingerprint : "";
  }

  /** A diagram that has changed on the disk is never overwritten, as its lines are no longer known. `write` refuses. */
  protected override store(picture: Uint8Array): string {
    const { start, end } = this.own;
    const changes = [
      { ...locate({ file: this.path, line: this.line }, () => this.region.changeTo(picture)), start, end },
    ];
    const written = writeBack(this.path, {
      before: this.host,
      bytes: bytesWith(this.host, changes),
      changes,
      losses: [],
    });
    const [change] = written.changes as [LineChange];
    this.host = written.before.withBytes(written.bytes);
    this.own = { start: change.start, end: change.start + change.lines.length };
    return fingerprintOfLines(linesIn(this.host.lines, this.own));
  }
}
