import { regionsAt } from "../../src/embedded/choose.js";
import { bodyOf, linesIn } from "../../src/embedded/passage.js";
import { bytesWith } from "../../src/embedded/write-back.js";
import { hostFile, lines } from "./support.js";

export const BOX = ["+---+", "| a |", "+---+"];

/** Each passage that has lines, as its kind and its text without the margins. */
export function partsOf(name, text) {
  const file = hostFile(name, text);
  return file.passages
    .filter(({ start, end }) => start !== end)
    .map((passage) => `${passage.kind}: ${bodyOf(linesIn(file.lines, passage), passage).join("\n")}`);
}

/** The text after these rows were drawn in the place of the diagram that a line names. */
export function drawnAt(name, text, line, rows) {
  const file = hostFile(name, text);
  const [region] = regionsAt(file, line);
  return bytesWith(file, [region.changeTo(Buffer.from(lines(rows)))]).toString();
}
