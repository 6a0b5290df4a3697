// The lines that part an `@sprite` file: `--- frame` and `--- colors`.
import { distance } from "fastest-levenshtein";

export const DEFAULT_MARKER = "---";

/** A line that is, or seems meant to be, a marker. */
export interface MarkerLine {
  readonly kind: "frame" | "colors";
  /** The word as it was typed, if it is a slip of the fingers. */
  readonly misspelt?: string;
  readonly rest: string;
}

const KINDS = ["frame", "colors"] as const;
const sorted = (word: string): string => [...word].sort().join("");

/** Undefined for a line of art. */
export function readMarker(line: string, marker: string): MarkerLine | undefined {
  const trimmed = line.trimStart();
  if (!trimmed.startsWith(marker)) return undefined;
  const match = /^\s*([a-z]{4,7})\b:?/i.exec(trimmed.slice(marker.length));
  if (!match) return undefined;
  const word = (match[1] as string).toLowerCase();
  const rest = trimmed.slice(marker.length + match[0].length).trim();
  if (word === "frame") return { kind: "frame", rest };
  if (/^colou?rs?$/.test(word)) return { kind: "colors", rest };
  if (!/^(\d|$)/.test(rest)) return undefined;
  const kind = KINDS.find((name) => distance(word.replace("ou", "o"), name) <= 1 || sorted(word) === sorted(name));
  return kind && { kind, misspelt: word, rest };
}
