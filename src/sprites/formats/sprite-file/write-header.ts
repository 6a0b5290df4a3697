import { formatSides } from "../../../base/geometry.js";
import type { Range } from "../../sprite.js";
import { parseHeader, type Settings } from "./header.js";

const formatLoops = ({ min, max }: Range): string => (min === max ? `${min}` : `${min}..${max}`);

/** The value for each header key, as it would be typed. */
function settingTexts({ loops, slots = {}, spaces, pixels, anchor, when, weight }: Settings): Map<string, string> {
  const entries: (readonly [string, string | undefined])[] = [
    ["when", when?.join(", ")],
    ["weight", weight?.toString()],
    ["loops", typeof loops === "object" ? formatLoops(loops) : loops],
    ["pixels", pixels && formatSides(pixels)],
    ["spaces", spaces],
    ["anchor", anchor && `${Math.floor(anchor.x)},${Math.floor(anchor.y)}`],
    ...Object.entries(slots).map(([name, text]) => [`slot ${name}`, text] as const),
  ];
  return new Map(entries.filter((entry): entry is [string, string] => Boolean(entry[1])));
}

/**
 * A header's lines, changed as little as it takes to hold `settings` and `changes`. A change to undefined removes its
 * key. New keys go below the last line that is not blank.
 */
export function updateHeader(
  lines: readonly string[],
  settings: Settings,
  changes: ReadonlyMap<string, string | undefined>,
): string[] {
  const old = parseHeader(lines, 0);
  const before = settingTexts(old.settings);
  const after = settingTexts(settings);
  const edits = new Map(changes);
  for (const key of [...before.keys(), ...after.keys()]) {
    if (before.get(key) !== after.get(key)) edits.set(key, after.get(key));
  }
  const kept: (string | undefined)[] = [...lines];
  const added: string[] = [];
  for (const [key, value] of edits) {
    const text = value === undefined ? undefined : `${key}: ${value}`.replace(/[\r\n]/g, " ");
    const line = old.header.lineOf[key];
    if (line !== undefined) kept[line - 1] = text;
    else if (text !== undefined) added.push(text);
  }
  kept.splice(lines.findLastIndex((line) => line.trim() !== "") + 1, 0, ...added);
  return kept.filter((line) => line !== undefined);
}
