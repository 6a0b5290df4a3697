/** For each number below 256: its digits and a `;`, as one little-endian word. */
const PARAMETERS = Int32Array.from({ length: 256 }, (_, value) => {
  const text = `${value};`;
  return text.charCodeAt(0) | (text.charCodeAt(1) << 8) | (text.charCodeAt(2) << 16) | (text.charCodeAt(3) << 24);
});

const LENGTHS = Uint8Array.from({ length: 256 }, (_, value) => `${value};`.length);

/** `ESC [`, as a little-endian word. */
export const CSI = 0x5b1b;

/** Writes a number below 256 and a `;`, and returns where the next thing goes. */
export function putParameter(view: DataView, at: number, value: number): number {
  view.setInt32(at, PARAMETERS[value] as number, true);
  return at + (LENGTHS[value] as number);
}

/** A reusable buffer for terminal output. Only `reserve` and `text` check for room. */
export class ByteWriter {
  length = 0;
  private bytes = new Uint8Array(1024);
  view = new DataView(this.bytes.buffer);

  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }

  byte(value: number): void {
    this.bytes[this.length++] = value;
  }

  private four(a: number, b: number, c: number, d: number): void {
    this.view.setInt32(this.length, a | (b << 8) | (c << 16) | (d << 24), true);
    this.length += 4;
  }

  /** Starts a control sequence: `ESC [`. */
  csi(): void {
    this.view.setUint16(this.length, CSI, true);
    this.length += 2;
  }

  /** Adds a number and a `;` to a control sequence. */
  parameter(value: number): void {
    if (value < 256) this.length = putParameter(this.view, this.length, value);
    else for (const digit of `${value};`) this.byte(digit.charCodeAt(0));
  }

  /** Puts the final byte of a control sequence in the place of its last `;`. */
  endSequence(final: number): void {
    this.bytes[this.length - 1] = final;
  }

  /** Adds a code point as UTF-8. */
  codePoint(code: number): void {
    if (code < 0x80) {
      this.byte(code);
      return;
    }
    const last = 0x80 | (code & 63);
    const middle = 0x80 | ((code >> 6) & 63);
    if (code >= 0x10000) this.four(0xf0 | (code >> 18), 0x80 | ((code >> 12) & 63), middle, last);
    else if (code >= 0x800) {
      this.four(0xe0 | (code >> 12), middle, last, 0);
      this.length--;
    } else {
      this.byte(0xc0 | (code >> 6));
      this.byte(last);
    }
  }

  text(text: string): void {
    this.reserve(3 * text.length + 4);
    for (const char of text) this.codePoint(char.codePointAt(0) as number);
  }

  /** A copy of what was written; the writer is then empty. */
  take(): Uint8Array {
    const taken = this.bytes.slice(0, this.length);
    this.length = 0;
    return taken;
  }
}
