/** A source of numbers from 0 up to, but not including, 1. */
export type Random = () => number;

/** A repeatable source: a Weyl sequence through a 32-bit integer hash. */
export function seededRandom(seed: number): Random {
  let state = Math.imul(seed | 0, 0x2c1b3c6d) ^ Math.floor(seed / 2 ** 32);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** A whole number from `min` to `max`, both included. */
export function between(random: Random, min: number, max: number): number {
  return min + Math.floor(random() * (max - min + 1));
}

/** One of `items`, with odds in proportion to its weight; undefined when none has any. */
export function pick<T>(random: Random, items: readonly T[], weigh: (item: T) => number = () => 1): T | undefined {
  const candidates = items.filter((item) => weigh(item) > 0);
  let left = random() * candidates.reduce((sum, item) => sum + weigh(item), 0);
  for (const item of candidates) {
    left -= weigh(item);
    if (left < 0) return item;
  }
  return candidates.at(-1);
}
