// A file that may have diagrams in it. Nothing else decides which of its lines those are.

import { InputError } from "../base/errors.js";
import { imageKindOf } from "../files/image-kind.js";
import { type ReadOptions, Source } from "../sprites/formats/source.js";
import { recognize } from "../sprites/formats/table.js";
import { diagramRows } from "./diagram-rows.js";
import { type Host, hostOfFile, TEXT, UNKNOWN } from "./hosts/table.js";
import { marginsOf, marginsWithin } from "./margins.js";
import { bodyOf, type LineRange, linesIn, type Passage } from "./passage.js";
import { listPassages } from "./passages.js";
import { isBlank } from "./prefix.js";
import { Region } from "./region.js";

/** The top of a box in any pen. Most files have none, and are not read any further. */
const MAY_HAVE_BOX = /[\u2500-\u259f\u2800-\u28ff]|[+.,/#*][-=~ ]?[-=~]|\+\+|([#*.])\1\1|---/;
/** An escape that is no colour, after which a line is no longer a row. */
const MOVES_CURSOR = /\x1b(?!\[[\d;:]*[mK]|[\]\\])/;

const countInked = (lines: readonly string[]): number => lines.filter((line) => !isBlank(line)).length;

function hostOf(source: Source): Host | undefined {
  if (imageKindOf(source.bytes)) return undefined;
  const format = recognize(source).name;
  const isRows = format === "text" || format === "logo" || (format === "ansi" && !MOVES_CURSOR.test(source.text));
  const byName = hostOfFile(source.file);
  if (!isRows && (byName === TEXT || byName === UNKNOWN)) return undefined;
  const host = hostOfFile(source.file, source.lines[0]);
  if (host !== UNKNOWN || source.lines[0]?.startsWith("#!")) return host;
  // A plain picture may have any extension.
  const drawn = diagramRows(source.lines).flatMap((range) => linesIn(source.lines, range));
  const isPlain = listPassages(source.lines, TEXT).every(({ kind }) => kind === "prose");
  return isPlain && countInked(drawn) === countInked(source.lines) ? TEXT : UNKNOWN;
}

export class HostFile {
  readonly source: Source;
  /** Undefined for art in a format of its own, such as `@sprite` or an image, which has no parts. */
  readonly host: Host | undefined;
  private passagesOnce: readonly Passage[] | undefined;
  private readonly regionsOnce = new Map<Passage, readonly Region[]>();

  /** This and each method throw `InputError`. */
  constructor(bytes: Uint8Array, name: string, options: ReadOptions = {}, host?: Host) {
    this.source = new Source(bytes, name, { ...options, toEdit: true });
    this.host = host ?? hostOf(this.source);
  }

  get name(): string {
    return this.source.file;
  }

  get lines(): readonly string[] {
    return this.source.lines;
  }

  /** Whether it is plain text or art, which is as much one picture as several. */
  get isPlain(): boolean {
    return this.host === undefined || this.host === TEXT;
  }

  get passages(): readonly Passage[] {
    this.passagesOnce ??= this.host ? listPassages(this.lines, this.host) : [];
    return this.passagesOnce;
  }

  /** All that looks drawn, whether or not it has a box. */
  get regions(): Region[] {
    return this.host && MAY_HAVE_BOX.test(this.source.text)
      ? this.passages.flatMap((passage) => this.regionsIn(passage))
      : [];
  }

  /** The same file with other bytes. */
  withBytes(bytes: Uint8Array, options: ReadOptions = {}): HostFile {
    return new HostFile(bytes, this.name, { ...this.source.options, onWarning: undefined, ...options }, this.host);
  }

  /** Some lines of a passage as a region, with no more margin than the passage has. */
  regionOf(passage: Passage, range: LineRange = passage): Region {
    return new Region(this.source, passage, range, marginsWithin(passage, range));
  }

  regionsIn(passage: Passage): readonly Region[] {
    const known = this.regionsOnce.get(passage);
    if (known) return known;
    const lines = linesIn(this.lines, passage);
    const body = lines.some((line) => MAY_HAVE_BOX.test(line)) ? bodyOf(lines, passage) : [];
    let above = 0;
    const regions = diagramRows(body).map(({ start: top, end }) => {
      const text = body.slice(above, top).findLastIndex((row) => !isBlank(row));
      // One blank line parts a diagram from a sentence. More are room that it was moved out of, and can move back into.
      const isFirst = text < 0 && above === 0 && passage.kind !== "docstring" && !passage.setOff;
      const start = isFirst ? 0 : Math.min(top, above + text + 2);
      const range = { start: passage.start + start, end: passage.start + end };
      const sentence = text < 0 ? undefined : body[above + text];
      above = end;
      return new Region(this.source, passage, range, marginsOf(this.lines, passage, range, sentence));
    });
    this.regionsOnce.set(passage, regions);
    return regions;
  }

  /** For text that an editor sends through us: the one comment or block that is all of it, if it is that. */
  get onlyRegion(): Region | undefined {
    const [only, ...others] = this.passages.filter(({ home }) => home);
    const isAll =
      only?.home && others.length === 0 && countInked(linesIn(this.lines, only.home)) === countInked(this.lines);
    return only && isAll ? this.regionOf(only) : undefined;
  }

  /** Throws unless it has lines, and this one, counted from 1, is one of them or the next. */
  checkLine(line: number): void {
    if (!this.host)
      throw new InputError(`this is ${recognize(this.source).label}, which opens only as a whole; leave out the line`);
    const count = this.lines.length;
    if (line < 1 || line > count + 1) throw new InputError(`there is no line ${line}; the file has ${count}`);
  }
}
