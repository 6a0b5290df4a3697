import type { Cells } from "../../grid/cells.js";

/** The rows from `top` to `bottom` of the new frame stood `shift` rows lower in the old one. */
export interface Scroll {
  readonly top: number;
  readonly bottom: number;
  readonly shift: number;
}

/** A scroll must save this many cells to pay for its own bytes. */
const LEAST_SAVING = 24;
const PROBES = [0.5, 0.2, 0.8];

const bytesOf = ({ buffer, byteOffset, byteLength }: Int32Array): Buffer => Buffer.from(buffer, byteOffset, byteLength);

function sameCell(a: Int32Array, at: number, b: Int32Array, other: number): boolean {
  return a[at] === b[other] && a[at + 1] === b[other + 1] && a[at + 2] === b[other + 2];
}

/**
 * Looks for a band of rows that moved up or down. It tries a few of the changed rows against the old frame, starting
 * at their first changed cell, where a row that does not match is found out at once.
 */
export function findScroll(
  cells: Cells,
  shown: Int32Array,
  changedRows: Int32Array,
  count: number,
): Scroll | undefined {
  const { words, height, dirty } = cells;
  const stride = cells.width * 3 * words.BYTES_PER_ELEMENT;
  const [now, before] = [bytesOf(words), bytesOf(shown)];
  const exists = (y: number): boolean => y >= 0 && y < height;
  // Whole rows are compared natively, which is many times faster than a loop.
  const moved = (y: number, shift: number): boolean =>
    exists(y) &&
    exists(y + shift) &&
    now.compare(before, (y + shift) * stride, (y + shift + 1) * stride, y * stride, (y + 1) * stride) === 0;
  for (const probe of PROBES) {
    const y = changedRows[Math.floor(probe * count)] as number;
    const x = dirty[2 * y] as number;
    for (let attempt = 2; attempt < 2 * height; attempt++) {
      const shift = attempt & 1 ? -(attempt >> 1) : attempt >> 1;
      if (!exists(y + shift) || !sameCell(words, cells.at(x, y), shown, cells.at(x, y + shift)) || !moved(y, shift))
        continue;
      let top = y;
      let bottom = y;
      while (moved(top - 1, shift)) top--;
      while (moved(bottom + 1, shift)) bottom++;
      if (pays(cells, shown, { top, bottom, shift })) return { top, bottom, shift };
      break;
    }
  }
  return undefined;
}

/** The rows that a scroll leaves blank, from the first up to the one after the last. */
export function exposedRows({ top, bottom, shift }: Scroll): [from: number, to: number] {
  return shift > 0 ? [bottom + 1, bottom + 1 + shift] : [top + shift, top];
}

function pays(cells: Cells, shown: Int32Array, scroll: Scroll): boolean {
  const { words } = cells;
  const [from, to] = exposedRows(scroll);
  let saving = 0;
  for (let at = cells.at(0, from); at < cells.at(0, to); at += 3) {
    if (!cells.isBlank(at)) saving--;
    if (!sameCell(words, at, shown, at)) saving++;
  }
  const end = cells.at(0, scroll.bottom + 1);
  for (let at = cells.at(0, scroll.top); at < end && saving < LEAST_SAVING; at += 3) {
    if (!sameCell(words, at, shown, at)) saving++;
  }
  return saving >= LEAST_SAVING;
}
