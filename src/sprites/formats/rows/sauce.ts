// SAUCE, the record at the end of classic art: https://www.acid.org/info/sauce/sauce.htm

/** What a SAUCE record says about how to show the art. */
export interface Sauce {
  readonly width: number | undefined;
  /** Whether blink means a bright background. */
  readonly ice: boolean;
}

const RECORD_BYTES = 128;
const COMMENT_BYTES = 64;
const SIZE_FIELD = 90;
const CHARACTER_DATA = 1;
/** ASCII, ANSi and ANSiMation: the file types that have a width and flags. */
const LAST_ANSI_TYPE = 2;

/** The bytes before any record and its comments, and what the record says. */
export function splitSauce(bytes: Buffer): { art: Buffer; sauce?: Sauce } {
  const tail = Math.max(0, bytes.length - 2 * RECORD_BYTES);
  const found = bytes.subarray(tail).lastIndexOf("SAUCE00", undefined, "latin1");
  if (found < 0) return { art: bytes };
  const start = tail + found;
  const record = bytes.subarray(start);
  // Every record has a zero somewhere, and art that merely holds the word has none.
  if (!record.includes(0)) return { art: bytes };
  // A text editor has been at this one, so its fields have moved.
  if (record.length < RECORD_BYTES) return { art: bytes.subarray(0, start), sauce: { width: undefined, ice: false } };
  const comments = start - COMMENT_BYTES * record.readUInt8(104) - "COMNT".length;
  const hasComments = comments >= 0 && bytes.toString("latin1", comments, comments + 5) === "COMNT";
  const isAnsi = record[94] === CHARACTER_DATA && record.readUInt8(95) <= LAST_ANSI_TYPE;
  return {
    art: bytes.subarray(0, hasComments ? comments : start),
    sauce: {
      width: (isAnsi && record.readUInt16LE(96)) || undefined,
      ice: isAnsi && (record.readUInt8(105) & 1) === 1,
    },
  };
}

/** A file's trailer, after its art grew by some bytes. A record states the size of the art. */
export function resizeSauce(trailer: Buffer, growth: number): Buffer {
  const start = trailer.lastIndexOf("SAUCE00", undefined, "latin1");
  if (start < 0 || trailer.length - start < RECORD_BYTES) return trailer;
  const copy = Buffer.from(trailer);
  const size = copy.readUInt32LE(start + SIZE_FIELD);
  if (size > 0) copy.writeUInt32LE(Math.max(0, size + growth) >>> 0, start + SIZE_FIELD);
  return copy;
}
