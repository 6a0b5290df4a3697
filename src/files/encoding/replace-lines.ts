// Gives a text file new lines, and leaves every other byte: its encoding, byte-order mark and line ends.
import { encodeAs } from "./encode.js";

/** A text file as it was read. */
export interface TextFile {
  readonly bytes: Buffer;
  readonly encoding: string;
  /** Whether a CR on its own was no line end. */
  readonly dropCr: boolean;
  readonly lines: readonly string[];
}

/** The bytes of one line, and its line end as text. */
interface StoredLine {
  readonly body: Buffer;
  readonly end: string;
}

/** How far to look for the place where two lists of lines meet again. */
const LOOK_AHEAD = 500;

/** The file with one character for each code unit, so that a place in it is easy to turn into a place in the bytes. */
function unitsOf(bytes: Buffer, encoding: string, unitSize: number): string {
  if (unitSize === 1) return bytes.toString("latin1");
  const units = Buffer.alloc(Math.floor(bytes.length / unitSize));
  for (let index = 0; index < units.length; index++) {
    const at = index * unitSize;
    const unit = encoding.endsWith("be") ? bytes.readUIntBE(at, unitSize) : bytes.readUIntLE(at, unitSize);
    units[index] = Math.min(unit, 0xff);
  }
  return units.toString("latin1");
}

function split({ bytes, encoding, dropCr }: TextFile): { head: Buffer; stored: StoredLine[]; tail: Buffer } {
  const unitSize = encodeAs("\n", encoding).length;
  const mark = encoding.startsWith("utf") ? encodeAs("\ufeff", encoding) : undefined;
  let start = 0;
  while (mark?.equals(bytes.subarray(start, start + mark.length))) start += mark.length;
  // DOS editors end a file with Ctrl-Z.
  const units = unitsOf(bytes.subarray(start), encoding, unitSize).replace(/\x1a$/, "");
  const slice = (from: number, to: number): Buffer => bytes.subarray(start + from * unitSize, start + to * unitSize);
  const stored: StoredLine[] = [];
  let next = 0;
  for (const { 0: end, index } of units.matchAll(dropCr ? /\r{0,2}\n/g : /\r{0,2}\n|\r/g)) {
    stored.push({ body: slice(next, index), end });
    next = index + end.length;
  }
  if (next < units.length) stored.push({ body: slice(next, units.length), end: "" });
  return { head: bytes.subarray(0, start), stored, tail: slice(units.length, Infinity) };
}

/** For each new line, the index of the old one whose place it has. A line that was inserted has none. */
function align(old: readonly string[], lines: readonly string[]): (number | undefined)[] {
  const distanceTo = (line: string, list: readonly string[], from: number, most: number): number =>
    list.slice(from, from + 1 + Math.min(most, LOOK_AHEAD)).indexOf(line);
  const matching = (oldIndex: number, index: number): number => {
    let count = 0;
    while (count < LOOK_AHEAD && oldIndex + count < old.length && old[oldIndex + count] === lines[index + count])
      count++;
    return count;
  };
  let next = 0;
  return lines.map((line, index) => {
    const wanted = old[next];
    if (wanted === undefined) return undefined;
    if (wanted === line) return next++;
    // The line is taken as edited, unless more of what follows matches with lines inserted or deleted here.
    const ifEdited = matching(next + 1, index + 1);
    const surplus = lines.length - index - (old.length - next);
    const inserted = surplus > 0 ? distanceTo(wanted, lines, index, surplus) : -1;
    const deleted = surplus < 0 ? distanceTo(line, old, next, -surplus) : -1;
    if (inserted > 0 && matching(next, index + inserted) > ifEdited) return undefined;
    if (deleted > 0 && matching(next + deleted, index) > ifEdited) next += deleted;
    return next++;
  });
}

/** The bytes of a file that has `lines` in place of its own. A legacy one can be given another `encoding`. */
export function replaceLines(file: TextFile, lines: readonly string[], encoding: string = file.encoding): Buffer {
  const { head, stored, tail } = split(file);
  const isRecoded = encoding !== file.encoding;
  const indexOfText = new Map(file.lines.map((line, index) => [line, index]));
  const lacksLastEnd = stored.at(-1)?.end === "";
  let usualEnd = stored[0]?.end || "\n";
  const parts = align(file.lines, lines).flatMap((place, index) => {
    const line = lines[index] as string;
    const same = place !== undefined && file.lines[place] === line ? place : indexOfText.get(line);
    const body = same === undefined || isRecoded ? undefined : stored[same]?.body;
    usualEnd = (place !== undefined && stored[place]?.end) || usualEnd;
    const end = lacksLastEnd && index === lines.length - 1 ? "" : usualEnd;
    return [body ?? encodeAs(line, encoding), encodeAs(end, encoding)];
  });
  return Buffer.concat([head, ...parts, tail]);
}
