// The compression of GIF: https://www.w3.org/Graphics/GIF/spec-gif89a.txt, appendix F.

const CODES = 4096;
const LONGEST_CODE = 12;

/** Unpacks `count` indexes; undefined if the data is not that. `bits` is the size of an index. */
export function unpack(data: Uint8Array, bits: number, count: number): Uint8Array | undefined {
  const output = new Uint8Array(count);
  const clear = 1 << bits;
  // Each code stands for a stretch of what has been unpacked.
  const [starts, lengths] = [new Int32Array(CODES), new Int32Array(CODES)];
  let [size, next, pending, pendingBits, read, written, lastLength] = [bits + 1, clear + 2, 0, 0, 0, 0, 0];
  while (written < count) {
    for (; pendingBits < size; pendingBits += 8) {
      if (read === data.length) return undefined;
      pending |= (data[read++] as number) << pendingBits;
    }
    const code = pending & ((1 << size) - 1);
    pending >>= size;
    pendingBits -= size;
    if (code === clear) {
      [size, next, lastLength] = [bits + 1, clear + 2, 0];
      continue;
    }
    if (lastLength > 0 && next < CODES) {
      starts[next] = written - lastLength;
      lengths[next++] = lastLength + 1;
    }
    if (code === clear + 1 || code >= next) return undefined;
    lastLength = code < clear ? 1 : Math.min(lengths[code] as number, count - written);
    if (code < clear) output[written++] = code;
    else
      for (let at = starts[code] as number, end = at + lastLength; at < end; )
        output[written++] = output[at++] as number;
    if (next >= 1 << size && size < LONGEST_CODE) size++;
  }
  return output;
}

export function pack(indexes: Uint8Array, bits: number): Uint8Array {
  // At worst a code for each index, and a few more.
  const output = new Uint8Array(2 * indexes.length + 8);
  const clear = 1 << bits;
  // For a code and the index after it, the code of both.
  const longer = new Uint16Array(CODES << bits);
  let [size, next, pending, pendingBits, written] = [bits + 1, clear + 2, 0, 0, 0];
  const put = (code: number): void => {
    pending |= code << pendingBits;
    for (pendingBits += size; pendingBits >= 8; pendingBits -= 8, pending >>= 8) output[written++] = pending;
    if (next >= 1 << size && size < LONGEST_CODE) size++;
  };
  put(clear);
  let code = indexes[0] as number;
  for (let at = 1; at < indexes.length; at++) {
    const index = indexes[at] as number;
    const key = (code << bits) | index;
    const known = longer[key] as number;
    if (known > 0) {
      code = known;
      continue;
    }
    put(code);
    code = index;
    if (next < CODES) longer[key] = next++;
    else {
      put(clear);
      longer.fill(0);
      [size, next] = [bits + 1, clear + 2];
    }
  }
  put(code);
  put(clear + 1);
  if (pendingBits > 0) output[written++] = pending;
  return output.subarray(0, written);
}
