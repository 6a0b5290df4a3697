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

/** The lines of a file as bytes, and what stands before and after them. */
export function storedLinesOf({ bytes, encoding, dropCr }: TextFile): {
  head: Buffer;
  stored: StoredLine[];
  tail: Buffer;
} {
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

/** New lines for those from `start` up to `end`. */
interface Splice {
  readonly start: number;
  readonly end: number;
  readonly lines: readonly string[];
}

/** The bytes of a file with some changes, which are in order. One that changes all of it can give it another `encoding`. */
export function spliceLines(file: TextFile, splices: readonly Splice[], encoding: string = file.encoding): Buffer {
  const { head, stored, tail } = storedLinesOf(file);
  const all: StoredLine[] = [];
  let next = 0;
  const keepUpTo = (end: number): void => {
    while (next < end) all.push(stored[next++] as StoredLine);
  };
  for (const { start, end, lines } of splices) {
    keepUpTo(start);
    const [old, oldStored] = [file.lines.slice(start, end), stored.slice(start, end)];
    const indexOfText = new Map(old.map((line, index) => [line, index]));
    let usualEnd = stored[start]?.end || all.findLast(({ end }) => end)?.end || "\n";
    if (all.at(-1)?.end === "" && lines.length > 0) all.push({ ...(all.pop() as StoredLine), end: usualEnd });
    const lacksLastEnd = end === stored.length && stored.at(-1)?.end === "";
    align(old, lines).forEach((place, index) => {
      const line = lines[index] as string;
      const same = place !== undefined && old[place] === line ? place : indexOfText.get(line);
      const body = same === undefined || encoding !== file.encoding ? undefined : oldStored[same]?.body;
      usualEnd = (place !== undefined && oldStored[place]?.end) || usualEnd;
      all.push({
        body: body ?? encodeAs(line, encoding),
        end: lacksLastEnd && index === lines.length - 1 ? "" : usualEnd,
      });
    });
    next = end;
  }
  keepUpTo(stored.length);
  return Buffer.concat([head, ...all.flatMap(({ body, end }) => [body, encodeAs(end, encoding)]), tail]);
}
