import { distance } from "fastest-levenshtein";
import { InputError, type Place, quote } from "./errors.js";

const MOST_LISTED = 12;

const sorted = (word: string): string => [...word].sort().join("");

/** The valid word that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, valid: readonly string[]): string | undefined {
  const typed = word.toLowerCase().slice(0, 64);
  let best: string | undefined;
  let bestScore = typed.length <= 4 ? 1.5 : Math.max(2, typed.length / 3);
  for (const candidate of valid) {
    const lower = candidate.toLowerCase();
    const abbreviated =
      typed.length >= 3 && (lower.startsWith(typed) || (lower.length >= 3 && typed.startsWith(lower)));
    const swapped = sorted(lower) === sorted(typed);
    const score = Math.min(distance(typed, lower), swapped ? 0.9 : Infinity, abbreviated ? 1.5 : Infinity);
    if (score < Math.max(typed.length, lower.length) && (score < bestScore || (score === bestScore && !best))) {
      best = candidate;
      bestScore = score;
    }
  }
  return best;
}

type Advice = Place & { readonly otherwise?: string };

/** `unknown pen "dubble"; did you mean "double"?`, or else with `otherwise`, which defaults to the valid words. */
export function unknownWord(
  what: string,
  word: string,
  valid: readonly string[],
  { otherwise, ...place }: Advice = {},
): InputError {
  const guess = nearest(word, valid);
  const list = `use one of: ${valid.slice(0, MOST_LISTED).join(", ")}${valid.length > MOST_LISTED ? ", …" : ""}`;
  const advice = guess ? `did you mean "${guess}"?` : (otherwise ?? list);
  return new InputError(`unknown ${what} ${quote(word)}; ${advice}`, place);
}

/** Forgets letter case, spaces, `-` and `_`, so that names match as people type them. */
export function loosely(word: string): string {
  return word.toLowerCase().replace(/[\s_-]/g, "");
}

/** The entry of `valid` that `word` spells, loosely. Throws an error that suggests the nearest. */
export function oneOf<T extends string>(what: string, word: string, valid: readonly T[], place?: Advice): T {
  const found =
    valid.find((candidate) => candidate === word) ?? valid.find((candidate) => loosely(candidate) === loosely(word));
  if (found === undefined) throw unknownWord(what, word, valid, place);
  return found;
}
